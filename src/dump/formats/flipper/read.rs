use super::others::identity;
use super::{FILE_TYPE, PICOPASS_FILE_TYPE, model_name, others};
use crate::card::mifare::{BLOCK_SIZE, data_blocks};
use crate::dump::assemble::{self, MAX_PAGES, PAGE_SIZE};
use crate::dump::formats::desfire;
use crate::dump::formats::fields::{Fields, Result};
use crate::dump::text::{Line, quoted};
use crate::dump::{
    CardFile, Classic, ClassicSize, Kind, Memory, Ultralight, UltralightModel, Vicinity,
};

pub fn parse(text: &str) -> Result<CardFile> {
    let loose = Fields::first_of_each(text);
    let is_felica =
        loose.get("Device type").is_some_and(|line| line.text.eq_ignore_ascii_case("FeliCa"));
    let fields = if is_felica { loose } else { Fields::new(text)? };
    let file_type = fields.require("Filetype")?;
    if file_type.text.eq_ignore_ascii_case(PICOPASS_FILE_TYPE) {
        return others::picopass(&fields);
    }
    if !file_type.text.eq_ignore_ascii_case(FILE_TYPE) {
        return Err(file_type.error(format!("a {} file is no card dump", quoted(file_type.text))));
    }
    if let Some(version) =
        fields.get("Version").filter(|line| !["2", "3", "4"].contains(&line.text))
    {
        return Err(version.error("only versions 2 to 4 of this format are supported"));
    }
    let device = fields.require("Device type")?;
    match device.text.to_ascii_lowercase().as_str() {
        "mifare classic" => classic(&fields),
        "iso15693" | "iso15693-3" | "slix" => vicinity(&fields),
        "uid" | "iso14443-3a" | "iso14443-4a" => others::type_a(&fields),
        "iso14443-3b" | "iso14443-4b" => others::type_b(&fields),
        "mifare desfire" => {
            let (uid, greeting) = others::greeting_a(&fields)?;
            desfire::parse(&uid, greeting, &fields)
        }
        "felica" => others::felica(&fields),
        "st25tb" => others::st25tb(&fields, device),
        name if name.starts_with("ntag") || name.starts_with("mifare ultralight") => {
            ultralight(&fields, fields.get("NTAG/Ultralight type").unwrap_or(device).text)
        }
        _ => Err(device.error(format!("the device type {} is not supported", quoted(device.text)))),
    }
}

fn classic(fields: &Fields) -> Result<CardFile> {
    let identity = identity(fields)?;
    let named = |line: Line| {
        let is_named = |size: &ClassicSize| {
            size.name().rsplit(' ').next().is_some_and(|name| name.eq_ignore_ascii_case(line.text))
        };
        let size = ClassicSize::ALL.into_iter().find(is_named);
        size.ok_or_else(|| line.error("the type must be MINI, 1K, 2K or 4K"))
    };
    let stated = fields.get("Mifare Classic type").map(named).transpose()?;
    // The two sectors of an EV1's maker follow the blocks that Flipper reads.
    let is_ev1 = stated == Some(ClassicSize::K1) && fields.get("Block 71").is_some();
    let limit =
        if is_ev1 { Classic::EV1_BLOCKS } else { stated.unwrap_or(ClassicSize::K4).blocks() };
    let blocks = fields.numbered("block", limit, BLOCK_SIZE)?;
    let (size, mut memory) = match stated {
        Some(size) => (size, blocks.memory(limit, BLOCK_SIZE)),
        None => blocks.classic(identity.sak),
    };
    if blocks.end() < size.blocks() {
        return Err(fields.cut_short(&format!("block {} of a {}", blocks.end(), size.name())));
    }
    if let (Some(a), Some(b)) = (fields.array("Key A map")?, fields.array("Key B map")?) {
        forget_unmapped(&mut memory, [a, b].map(u64::from_be_bytes));
    }
    let mut dump = assemble::classic(size, memory, identity);
    dump.warnings.extend(blocks.missing(size.blocks(), "blocks"));
    Ok(dump)
}

/// The first data format has no `??`. It has a bit for each key that was found.
fn forget_unmapped(memory: &mut Memory, maps: [u64; 2]) {
    for (sector, blocks) in (0..).map_while(data_blocks).enumerate() {
        let [has_a, has_b] = maps.map(|map| map >> sector & 1 != 0);
        for block in blocks.start..=blocks.end {
            let unknown = match (has_a, has_b, block == blocks.end) {
                (false, false, _) => 0..BLOCK_SIZE,
                (false, true, true) => 0..6,
                (true, false, true) => 10..BLOCK_SIZE,
                _ => continue,
            };
            memory.block_mut(block.into()).get_mut(unknown).unwrap_or_default().fill(None);
        }
    }
}

fn ultralight(fields: &Fields, name: &str) -> Result<CardFile> {
    let named =
        UltralightModel::ALL.iter().find(|model| model_name(model).eq_ignore_ascii_case(name));
    let (version, signature) = (fields.array("Mifare version")?, fields.array("Signature")?);
    // Its size alone would make an NTAG I2C 1K an NTAG216.
    let version = version
        .filter(|version| *version != [0; 8])
        .or(named.filter(|model| model.is_i2c()).and_then(|model| model.version));
    let mut chip = Ultralight { version, signature, ..Ultralight::default() };
    for i in 0..3 {
        chip.counters[i] = fields.decimal(&format!("Counter {i}"), 0xFF_FFFF)?.unwrap_or(0) as u32;
        chip.tearing[i] = fields.byte(&format!("Tearing {i}"))?.unwrap_or(0);
    }
    let stated = fields.decimal("Pages total", MAX_PAGES)?.filter(|&total| total > 0);
    let pages = fields.numbered("page", stated.unwrap_or(MAX_PAGES), PAGE_SIZE)?;
    let total = stated.unwrap_or(pages.end().max(named.map_or(4, |model| model.pages)));
    let read = fields.decimal("Pages read", MAX_PAGES)?.map_or(total, |read| read.min(total));
    // Generators leave out the configuration pages, and only those.
    let needed = UltralightModel::with_pages(total).map_or(total, |model| model.user_pages.end);
    if pages.end() < needed.min(read) {
        return Err(fields.cut_short(&format!("page {} of {total}", pages.end())));
    }
    let mut cells = pages.memory(read, PAGE_SIZE).bytes().to_vec();
    cells.resize(total * PAGE_SIZE, None);
    let mut dump = assemble::ultralight(chip, &cells, identity(fields)?);
    dump.warnings.extend(pages.missing(read, "pages"));
    Ok(dump)
}

fn vicinity(fields: &Fields) -> Result<CardFile> {
    let uid: [u8; 8] = fields.require("UID")?.array()?;
    let size = usize::from(fields.byte("Block Size")?.unwrap_or(4));
    if !(1..=32).contains(&size) {
        return Err(fields.require("Block Size")?.error("a block has 1 to 32 bytes"));
    }
    let content = fields.require("Data Content")?;
    let stated = fields.decimal("Block Count", Vicinity::MAX_BLOCKS)?;
    let count = stated.unwrap_or(content.cells()?.len().div_ceil(size).min(Vicinity::MAX_BLOCKS));
    let memory = Memory::from_cells(content.block(count * size)?, size);
    let locked = match fields.get("Security Status") {
        None => vec![false; count],
        // Version 3 puts a byte of its own first.
        Some(line) => match line.bytes()? {
            status if (count..=count + 1).contains(&status.len()) => {
                status[status.len() - count..].iter().map(|byte| byte & 1 != 0).collect()
            }
            _ => return Err(line.error(format!("{count} bytes belong here, one for each block"))),
        },
    };
    let flag = |key| fields.get(key).is_some_and(|line| line.text.eq_ignore_ascii_case("true"));
    let chip = Vicinity {
        dsfid: fields.byte("DSFID")?.unwrap_or(0),
        afi: fields.byte("AFI")?.unwrap_or(0),
        ic_reference: fields.byte("IC Reference")?.unwrap_or(0),
        dsfid_locked: flag("Lock DSFID"),
        afi_locked: flag("Lock AFI"),
        locked,
    };
    Ok(CardFile::new(&uid, Kind::Vicinity(chip), memory))
}
