//! The file that stands in for a coupler's stored keys. It is written like a settings file.

use std::path::Path;

use zeroize::Zeroizing;

use super::coding::same_word;
use super::file::{self, Line};
use crate::card::mifare::{Key, KeyIndex, KeyType};
use crate::{Error, Result, Status, text};

const FORM: &str = "expected a key's place and its 12 digits, as in A0 = FFFFFFFFFFFF";

/// The keys in the file at `path`. No error quotes a line, which may hold a key.
pub(crate) fn read_key_table(path: &Path) -> Result<Vec<(KeyIndex, Key)>> {
    let text = file::read(path).map(Zeroizing::new).map_err(|cause| cause.to_string());
    text.and_then(|text| parse(&text)).map_err(|why| {
        let why = format!("cannot use the file {} of SPRINGPROX_PCSC_KEYS: {why}", path.display());
        Error::declined(Status::BAD_CALL, why)
    })
}

fn parse(text: &str) -> Result<Vec<(KeyIndex, Key)>, String> {
    let mut keys: Vec<(KeyIndex, Key)> = Vec::new();
    for (number, line) in file::lines(text) {
        let fail = |why: &str| format!("line {number}: {why}");
        let (name, value) = match line {
            Line::Assignment { key, value } => (key, value),
            Line::Other(line) => {
                line.split_once([',', ';', '\t', ' ']).ok_or_else(|| fail(FORM))?
            }
        };
        if same_word(name, "version") {
            (value.trim() == "1")
                .then_some(())
                .ok_or_else(|| fail("only version 1 can be read"))?;
            continue;
        }
        let index = index_of(name).ok_or_else(|| {
            fail("a key's place is A0 to A15, B0 to B15, RAM-A0 to RAM-A3 or RAM-B0 to RAM-B3")
        })?;
        let bytes = Zeroizing::new(text::hex_bytes(value).unwrap_or_default());
        let key = Key::new(bytes[..].try_into().map_err(|_| fail(FORM))?);
        if keys.iter().any(|(known, other)| *known == index && *other != key) {
            return Err(fail("an earlier line puts another key in that place"));
        }
        keys.push((index, key));
    }
    if keys.is_empty() { Err(format!("it holds no key; {FORM}")) } else { Ok(keys) }
}

fn index_of(name: &str) -> Option<KeyIndex> {
    let name = name.to_ascii_lowercase().replace([' ', '-', '_'], "");
    let (in_store, name): (fn(KeyType, u8) -> KeyIndex, _) = match name.strip_prefix("ram") {
        Some(rest) => (KeyIndex::ram, rest),
        None => (KeyIndex::eeprom, name.strip_prefix("eeprom").unwrap_or(&name)),
    };
    let index = match name.split_at_checked(1)? {
        ("a", number) => in_store(KeyType::A, number.parse().ok()?),
        ("b", number) => in_store(KeyType::B, number.parse().ok()?),
        _ => return None,
    };
    index.checked().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_sample_of_version_1_is_read() {
        let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/devices/keys-version-1.ini");
        let keys = read_key_table(Path::new(sample)).unwrap();
        let indexes: Vec<u8> = keys.iter().map(|(index, _)| index.0).collect();
        assert_eq!(indexes, [0x40, 0x6F, 0x83]);
        assert_eq!(keys[1].1, Key::new([0x11, 0x22, 0x33, 0x44, 0x55, 0x66]));
    }

    #[test]
    fn a_line_may_be_typed_in_many_ways() {
        for line in [
            "b2=A0A1A2A3A4A5",
            "\r\n[keys]\r\nEEPROM B 2 : a0 a1 a2 a3 a4 a5 ; the gate\r\n",
            "B2 = \"A0:A1:A2:A3:A4:A5\"",
            "B2\t0xA0A1A2A3A4A5",
            "B2;A0A1A2A3A4A5",
        ] {
            assert_eq!(parse(line).unwrap(), [(KeyIndex(0x62), Key::PUBLIC_A)], "{line}");
        }
    }

    #[test]
    fn a_mistake_is_named_by_its_line_and_no_key_is_quoted() {
        for (text, why) in [
            ("\nA1A2A3A4A5A6", "line 2: expected a key's place"),
            ("A0 = A1A2A3A4A5", "line 1: expected"),
            ("A16 = A1A2A3A4A5A6", "A0 to A15"),
            ("RAM-B4 = A1A2A3A4A5A6", "RAM-B3"),
            ("A0 = A1A2A3A4A5A6\nA0 = A1A2A3A4A5A7", "line 2: an earlier line"),
            ("version = 2", "only version 1"),
            ("; nothing", "no key"),
        ] {
            let error = parse(text).unwrap_err();
            assert!(error.contains(why) && !error.contains("A1A2"), "{error}");
        }
    }
}
