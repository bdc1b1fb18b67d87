use springprox::dump;

use crate::{bytes, text, without};

#[track_caller]
fn refused(file: impl AsRef<[u8]>, expected: &str) {
    let message = dump::parse(file.as_ref()).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

fn head(fixture: &str, lines: usize) -> String {
    text(fixture).split_inclusive('\n').take(lines).collect()
}

#[test]
fn files_that_are_cut_short() {
    refused("", "empty");
    refused(&bytes("mini.bin")[..300], "300 bytes are no Mifare Classic");
    refused(&bytes("mini.bin")[..64], "cut short");
    refused(&bytes("ntag213.bin")[..176], "no Ultralight or NTAG has 44 pages");
    refused(head("mini.eml", 19), "line 19: the file ends after 19 blocks");
    refused(&text("mini.eml")[..320], "line 10: a byte has only one digit");
    refused(head("ntag213.eml", 30), "line 30: the file has 64 bytes of pages where 180 belong");
    refused(head("mini.json", 12), "line 12: the JSON is cut short");
    refused(head("mini.mct", 8), "line 8: sector 1 is cut short before block 6");
    refused(head("mini-v4.nfc", 20), "line 20: the file ends without block 11");
    refused(head("ntag213-v3.nfc", 37), "line 37: the file ends without page 20 of 45");
    refused(head("slix-v4.nfc", 11), "line 11: the file ends without a \"Data Content\" line");
    refused(text("slix-v4.nfc").replace("Count: 28", "Count: 29"), "line 12: there are 112 bytes");
}

#[test]
fn files_that_are_ambiguous() {
    refused(text("mini.mct").repeat(2), "line 26: sector 0 comes twice");
    refused(text("mini-v4.nfc") + "UID: 01 02 03 04\n", "line 30: \"uid\" is given twice");
    refused(text("mini-v4.nfc").replace("Block 2:", "Block 01:"), "block 1 is given twice");
    refused(
        text("mini.json").replace("\"2\":", "\"1\":"),
        "line 9: something in \"blocks\" is given twice",
    );
    refused(text("mini.json").replace("ATQA", "UID"), "line 4: something in \"Card\"");
    refused(
        text("mini-v4.nfc").replace("Block 19", "Block 20"),
        "line 29: on this card, the block",
    );
}

#[test]
fn damaged_lines() {
    refused(
        format!("{:1024}", text("mini.eml").replace("87D6", "87\0D6")),
        "line 5: this line has a control",
    );
    refused(text("mini.eml").replace("87D6", "87O6"), "line 5: 'O' is not a hexadecimal digit");
    refused(text("mini.json").replace("87D6", "87"), "line 24: there are 14 bytes where 16 belong");
    refused(text("mini.json").replace("\"09\"", "9"), "line 7: \"SAK\" must be a string");
    refused(text("mini.mct").replace("Sector: 4", "Sector: 40"), "line 21: the sector must be");
    refused(without("mini.mct", &["+Sector: 1"]), "line 6: a \"+Sector: n\" line belongs here");
    refused(text("mini-v4.nfc").replace("UID: 5A", "UID:"), "line 5: the UID has 3 bytes");
}

#[test]
fn files_of_other_kinds_are_named() {
    refused(text("site.keys"), "line 2: this is a list of keys");
    refused([0xFF; 192], "key file");
    refused("Dear reader".repeat(100).split_at(1024).0, "line 1: this begins no known dump");
    refused(text("mini.json").replace("mfcard", "iclass"), "line 3: the file type \"iclass\"");
    refused("{}", "no \"FileType\"");
    refused("Filetype: Flipper NFC keys\n", "a \"Flipper NFC keys\" file is no card dump");
    refused(
        text("mini-v4.nfc").replace("Version: 4", "Version: 5"),
        "line 2: only versions 2 to 4",
    );
    refused(text("slix-v4.nfc").replace("SLIX", "ST25TB"), "line 3: the device type \"ST25TB\"");
}

#[test]
fn a_large_file_is_not_read_to_its_end() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(1 << 26).unwrap();
    assert!(dump::load(file.path()).unwrap_err().to_string().contains("over 1 MiB"));
    #[cfg(unix)]
    assert!(dump::load("/dev/zero").unwrap_err().to_string().contains("over 1 MiB"));
}

#[test]
fn keys_stay_out_of_messages() {
    let error = dump::parse(text("mini.eml").replace("123456", "1234").as_bytes()).unwrap_err();
    let shown = format!("{error:?} {:?}", crate::load("mini.bin")).to_uppercase();
    assert!(!shown.contains("1A2B") && !shown.contains("26, 43") && !shown.contains("SOME(26)"));
}
