use std::fmt::Display;

use super::{FILE_TYPE, INTERFACE_BYTES, PICOPASS_FILE_TYPE, model_name};
use crate::card::mifare::BLOCK_SIZE;
use crate::dump::formats::{ONLY_JSON, desfire};
use crate::dump::{
    CardFile, Classic, ClassicSize, Desfire, Greeting, Kind, Srx, Ultralight, Vicinity, text,
};

/// A file in the making. Flipper reads its keys in a fixed order.
struct File(String);

pub fn encode(dump: &CardFile) -> Result<String, &'static str> {
    let mut file = File(String::new());
    let is_pico = dump.kind == Kind::Pico;
    file.put("Filetype", if is_pico { PICOPASS_FILE_TYPE } else { FILE_TYPE });
    file.put("Version", if is_pico { 1 } else { 4 });
    match &dump.kind {
        Kind::Classic(chip) => file.classic(dump, chip),
        Kind::Ultralight(chip) => file.ultralight(dump, chip),
        Kind::Vicinity(chip) => file.vicinity(dump, chip),
        Kind::Pico => file.picopass(dump),
        Kind::Srx(chip) => file.st25tb(dump, chip),
        Kind::UidOnly(greeting) => file.uid_only(&dump.uid, greeting),
        Kind::Desfire(card) => file.desfire(card),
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
        self.put_blocks(blocks.take(size.blocks().max(dump.memory.block_count())), "??");
    }

    fn put_blocks<'a>(&mut self, blocks: impl Iterator<Item = &'a [Option<u8>]>, unknown: &str) {
        for (number, block) in blocks.enumerate() {
            self.put(format_args!("Block {number}"), text::hex(block, unknown, " "));
        }
    }

    fn picopass(&mut self, dump: &CardFile) {
        self.put_bytes("Credential", &[0; 8]);
        self.put_blocks(dump.memory.blocks(), "??");
    }

    fn st25tb(&mut self, dump: &CardFile, chip: &Srx) {
        let count = dump.memory.block_count().saturating_sub(1);
        self.device("ST25TB", &dump.uid, 8);
        let name = match count {
            128.. => "4K",
            64.. => "2K",
            _ if chip.has_otp => "512AC",
            _ => "512AT",
        };
        self.put("ST25TB Type", name);
        self.put_blocks(dump.memory.blocks().take(count), "00");
        self.put("System OTP Block", text::hex(dump.memory.block(count), "FF", " "));
    }

    fn desfire(&mut self, card: &Desfire) {
        self.device("Mifare DESFire", card.uid(), 7);
        self.type_a(card.atqa, card.sak);
        self.ats(&card.ats);
        desfire::fields(card).into_iter().for_each(|(key, value)| self.put(key, value));
    }

    /// In its parts, if it has all those that it announces.
    fn ats(&mut self, ats: &[u8]) {
        let [_, t0 @ ..0x80, ref rest @ ..] = *ats else { return self.put_bytes("ATS", ats) };
        let keys = INTERFACE_BYTES.iter().filter(|(_, bit)| t0 & bit != 0);
        let Some((interface, historical)) = rest.split_at_checked(keys.clone().count()) else {
            return self.put_bytes("ATS", ats);
        };
        self.put_bytes("T0", &[t0]);
        keys.zip(interface).for_each(|((key, _), &byte)| self.put_bytes(key, &[byte]));
        if !historical.is_empty() {
            self.put_bytes("T1...Tk", historical);
        }
    }

    fn uid_only(&mut self, uid: &[u8], greeting: &Greeting) {
        match greeting {
            Greeting::TypeA { atqa, sak, ats } => {
                self.device(if ats.is_empty() { "ISO14443-3A" } else { "ISO14443-4A" }, uid, 4);
                self.type_a(*atqa, *sak);
                if !ats.is_empty() {
                    self.ats(ats);
                }
            }
            Greeting::TypeB { application_data, protocol_info } => {
                self.device("ISO14443-3B", uid, 4);
                self.put_bytes("Application data", application_data);
                self.put_bytes("Protocol info", protocol_info);
            }
            Greeting::Felica { pmm } => {
                self.device("FeliCa", uid, 8);
                self.put("Data format version", 1);
                self.put_bytes("Manufacture id", uid);
                self.put_bytes("Manufacture parameter", pmm);
            }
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
