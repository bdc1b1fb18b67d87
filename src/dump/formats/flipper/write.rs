use std::fmt::Display;

use super::{FILE_TYPE, model_name};
use crate::card::mifare::BLOCK_SIZE;
use crate::dump::formats::ONLY_JSON;
use crate::dump::{CardFile, Classic, ClassicSize, Kind, Ultralight, Vicinity, text};

/// A file in the making. Flipper reads its keys in a fixed order.
struct File(String);

pub fn encode(dump: &CardFile) -> Result<String, &'static str> {
    let mut file = File(String::new());
    file.put("Filetype", FILE_TYPE);
    file.put("Version", 4);
    match &dump.kind {
        Kind::Classic(chip) => file.classic(dump, chip),
        Kind::Ultralight(chip) => file.ultralight(dump, chip),
        Kind::Vicinity(chip) => file.vicinity(dump, chip),
        _ => return Err(ONLY_JSON),
    }
    Ok(file.0)
}

impl File {
    fn put(&mut self, key: impl Display, value: impl Display) {
        self.0 += &format!("{key}: {value}\n");
    }

    fn put_bytes(&mut self, key: impl Display, bytes: &[u8]) {
        self.put(key, text::hex(&text::known(bytes), "", " "));
    }

    fn device(&mut self, device: &str, uid: &[u8], usual_length: usize) {
        self.put("Device type", device);
        self.put_bytes("UID", if uid.is_empty() { &[0; 8][..usual_length] } else { uid });
    }

    fn type_a(&mut self, [low, high]: [u8; 2], sak: u8) {
        self.put_bytes("ATQA", &[high, low]);
        self.put_bytes("SAK", &[sak]);
    }

    fn classic(&mut self, dump: &CardFile, chip: &Classic) {
        self.device("Mifare Classic", &dump.uid, 4);
        self.type_a(chip.atqa, chip.sak);
        let (name, size) = match chip.size {
            ClassicSize::Mini => ("MINI", chip.size),
            ClassicSize::K1 => ("1K", chip.size),
            // Flipper has no 2K.
            ClassicSize::K2 | ClassicSize::K4 => ("4K", ClassicSize::K4),
        };
        self.put("Mifare Classic type", name);
        self.put("Data format version", 2);
        let blocks = dump.memory.blocks().chain(std::iter::repeat(&[None; BLOCK_SIZE][..]));
        for (number, block) in blocks.take(size.blocks()).enumerate() {
            self.put(format_args!("Block {number}"), text::hex(block, "??", " "));
        }
    }

    fn ultralight(&mut self, dump: &CardFile, chip: &Ultralight) {
        self.device("NTAG/Ultralight", &dump.uid, 7);
        self.type_a(chip.atqa, chip.sak);
        self.put("Data format version", 2);
        let name = dump.ultralight_model().map_or("Mifare Ultralight", model_name);
        self.put("NTAG/Ultralight type", name);
        self.put_bytes("Signature", &chip.signature.unwrap_or_default());
        self.put_bytes("Mifare version", &chip.version.unwrap_or_default());
        for i in 0..3 {
            self.put(format_args!("Counter {i}"), chip.counters[i]);
            self.put_bytes(format_args!("Tearing {i}"), &[chip.tearing[i]]);
        }
        self.put("Pages total", dump.memory.block_count());
        // Only a tail can be unknown here. Zeros for a hole lose less than an earlier tail would.
        let last_read = dump.memory.bytes().iter().rposition(Option::is_some);
        self.put("Pages read", last_read.map_or(0, |byte| byte / dump.memory.block_size() + 1));
        for (number, page) in dump.memory.blocks().enumerate() {
            self.put(format_args!("Page {number}"), text::hex(page, "00", " "));
        }
        self.put("Failed authentication attempts", 0);
    }

    fn vicinity(&mut self, dump: &CardFile, chip: &Vicinity) {
        self.device("ISO15693-3", &dump.uid, 8);
        self.put_bytes("DSFID", &[chip.dsfid]);
        self.put_bytes("AFI", &[chip.afi]);
        self.put_bytes("IC Reference", &[chip.ic_reference]);
        self.put("Lock DSFID", chip.dsfid_locked);
        self.put("Lock AFI", chip.afi_locked);
        self.put("Block Count", dump.memory.block_count());
        self.put_bytes("Block Size", &[dump.memory.block_size() as u8]);
        self.put_bytes("Data Content", &dump.memory.filled(0));
        let status: Vec<u8> = chip.locked.iter().map(|&locked| locked.into()).collect();
        self.put_bytes("Security Status", &status);
    }
}
