use hex::encode_upper as hex;
use serde_json::{Value, json};

use super::own;
use crate::card::mifare::data_blocks;
use crate::dump::{CardFile, Kind, Ultralight, Vicinity, text};

pub fn encode(dump: &CardFile) -> String {
    let (file_type, card) = match &dump.kind {
        Kind::Classic(chip) => (
            "mfc v2",
            json!({"UID": hex(&dump.uid), "ATQA": hex(chip.atqa), "SAK": hex([chip.sak])}),
        ),
        Kind::Ultralight(chip) => ("mfu", ultralight(dump, chip)),
        Kind::Vicinity(chip) => {
            let is_large = dump.memory.block_count() > u8::MAX.into();
            (if is_large { "15693 v5" } else { "15693 v4" }, vicinity(dump, chip))
        }
        Kind::Pico => ("iclass", json!({"CSN": hex(&dump.uid)})),
        _ => (own::FILE_TYPE, own::describe(dump).unwrap_or_default()),
    };
    let mut file = json!({"Created": "springprox", "FileType": file_type, "Card": card});
    if !matches!(dump.kind, Kind::Type4(_) | Kind::Desfire(_) | Kind::UidOnly(_)) {
        let blocks = dump.memory.blocks().enumerate();
        file["blocks"] =
            blocks.map(|(number, block)| (number.to_string(), digits(block))).collect();
    }
    if let Kind::Classic(chip) = &dump.kind {
        file["SectorKeys"] =
            (0..chip.size.sectors()).filter_map(|sector| keys(dump, sector)).collect();
    }
    format!("{file:#}\n")
}

/// Unknown bytes are not dashes here, as Proxmark3 takes `--` for the end of the file.
fn digits(cells: &[Option<u8>]) -> Value {
    text::hex(cells, "??", "").into()
}

fn keys(dump: &CardFile, sector: u8) -> Option<(String, Value)> {
    let trailer = dump.memory.block(data_blocks(sector)?.end.into());
    let keys = json!({
        "KeyA": digits(trailer.get(..6)?),
        "KeyB": digits(trailer.get(10..)?),
        "AccessConditions": digits(trailer.get(6..10)?),
    });
    Some((sector.to_string(), keys))
}

fn ultralight(dump: &CardFile, chip: &Ultralight) -> Value {
    let mut card = json!({
        "UID": hex(&dump.uid),
        "Version": hex(chip.version.unwrap_or_default()),
        "TBO_0": "0000",
        "TBO_1": "00",
        "Signature": hex(chip.signature.unwrap_or_default()),
    });
    for i in 0..3 {
        card[format!("Counter{i}")] = hex(&chip.counters[i].to_le_bytes()[..3]).into();
        card[format!("Tearing{i}")] = hex([chip.tearing[i]]).into();
    }
    card
}

fn vicinity(dump: &CardFile, chip: &Vicinity) -> Value {
    let count = dump.memory.block_count();
    json!({
        "uid": hex(dump.uid.iter().rev().copied().collect::<Vec<u8>>()),
        "dsfid": hex([chip.dsfid]),
        "dsfidlock": hex([u8::from(chip.dsfid_locked)]),
        "afi": hex([chip.afi]),
        "afilock": hex([u8::from(chip.afi_locked)]),
        "bytesperpage": hex([dump.memory.block_size() as u8]),
        "pagescount": u8::try_from(count).map_or(hex((count as u16).to_le_bytes()), |count| hex([count])),
        "ic": hex([chip.ic_reference]),
        "locks": hex(chip.locked.iter().map(|&locked| locked.into()).collect::<Vec<u8>>()),
        "random": "0000",
        "privacypasswd": "00000000",
        "state": "00",
    })
}
