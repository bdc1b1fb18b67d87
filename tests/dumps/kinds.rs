//! The kinds of card and of file beyond the usual Classic, NTAG and ISO 15693.

use springprox::dump::{self, CardFile, ClassicSize, Greeting, Kind, OpenedFile, UltralightModel};

use crate::saving::round_trip;
use crate::{bytes, field_bytes, field_path, path};

fn load(name: &str) -> CardFile {
    CardFile::load(field_path(name)).unwrap()
}

fn parse(file: impl AsRef<[u8]>) -> CardFile {
    CardFile::parse(file.as_ref()).unwrap()
}

fn text(name: &str) -> String {
    String::from_utf8(field_bytes(name)).unwrap()
}

#[track_caller]
fn refused(file: impl AsRef<[u8]>, expected: &str) {
    let message = CardFile::parse(file.as_ref()).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

fn model(version: &str) -> Option<&'static UltralightModel> {
    UltralightModel::with_version(&hex::decode(version).unwrap().try_into().unwrap())
}

#[test]
fn a_conversion_keeps_the_card() {
    for (name, extensions) in [
        ("ev1-72-blocks.json", &["json", "eml", "nfc", "mct", "bin"][..]),
        ("i2c-1k.nfc", &["json", "eml", "nfc", "bin"]),
        ("i2c-plus-2k.nfc", &["json", "eml", "nfc", "bin"]),
        ("protected-3des.nfc", &["json", "eml", "nfc"]),
        ("proxmark-2332.bin", &["json", "nfc"]),
        ("st25tb-512.nfc", &["json", "nfc"]),
        ("open.picopass", &["json", "eml", "picopass", "bin"]),
        ("secured.picopass", &["json", "eml", "picopass"]),
        ("uid-only-v2.nfc", &["json", "nfc"]),
        ("uid-only-type-b.nfc", &["json", "nfc"]),
        ("felica.nfc", &["json", "nfc"]),
    ] {
        let card = load(name);
        for extension in extensions {
            let expected = (Some(card.clone()), String::new());
            assert_eq!(round_trip(&card, extension), expected, "{name} as {extension}");
        }
    }
}

#[test]
fn the_stored_samples_of_our_own_json() {
    for (fixture, name, uid, known_bytes) in [
        ("own-v1-srx.json", "ST SRx", "D002180000010001", 68),
        ("own-v1-icode1.json", "ICODE1", "1C0DE10000010001", 64),
        ("own-v1-innovatron.json", "Innovatron", "0CA10001", 232),
        ("own-v1-type4.json", "NFC Forum Type 4 tag", "04444A00015080", 16),
        ("own-v1-uid.json", "ISO 14443-B card", "9F40D62B", 0),
    ] {
        let card = CardFile::load(path(fixture)).unwrap();
        let known = card.memory.bytes().iter().flatten().count();
        assert_eq!((card.name(), &*hex::encode_upper(&card.uid), known), (name, uid, known_bytes));
        assert_eq!(round_trip(&card, "json"), (Some(card), String::new()));
        assert!(dump::load(path(fixture)).unwrap_err().to_string().contains("use CardFile"));
    }
    let sample = crate::text("own-v1-type4.json");
    refused(sample.replace("springprox v1", "springprox v2"), "\"springprox v2\" is not supported");
    refused(sample.replace("\"0800\"", "\"0011\""), "do not fit a file of this size");
}

#[test]
fn json_has_no_double_dash() {
    let folder = tempfile::tempdir().unwrap();
    CardFile::load(path("mini.mct")).unwrap().save(folder.path().join("card.json")).unwrap();
    let saved = std::fs::read_to_string(folder.path().join("card.json")).unwrap();
    assert!(saved.contains("????????????") && !saved.contains("--"));
}

#[test]
fn a_copy_has_the_layout_of_its_storage_size() {
    for (version, pages) in [
        ("0034210101000B03", Some(20)),
        ("0034210101000E03", Some(41)),
        ("0053040201000F03", Some(45)),
        ("0005340201001103", Some(135)),
        ("001D040201001303", Some(231)),
        ("0004040204000F03", None),
        ("0004040502011503", Some(485)),
        ("0004040502021303", Some(236)),
    ] {
        assert_eq!(model(version).map(|model| model.pages), pages, "{version}");
    }
}

#[test]
fn where_an_ntag_i2c_has_the_pages_of_its_file() {
    let (old_1k, old_2k) = (model("0004040502011303").unwrap(), model("0004040502011503").unwrap());
    let plus_2k = model("0004040502021503").unwrap();
    for (model, page, address) in [
        (old_1k, 226, (0, 226)),
        (old_1k, 227, (0, 232)),
        (old_1k, 230, (3, 249)),
        (old_2k, 480, (1, 224)),
        (old_2k, 481, (1, 232)),
        (plus_2k, 235, (0, 237)),
        (plus_2k, 491, (1, 255)),
    ] {
        assert_eq!(model.address(page), Some(address));
        assert_eq!(model.page_at(address.0, address.1), Some(page));
    }
    assert_eq!((old_1k.page_at(0, 227), old_1k.address(231)), (None, None));
    assert_eq!((old_1k.password_page(), plus_2k.password_page()), (None, Some(229)));
    assert!(plus_2k.is_user_page(236) && !plus_2k.is_user_page(235) && old_2k.is_user_page(479));
}

#[test]
fn proxmark_saves_an_ntag_i2c_with_its_gaps() {
    let pages: String = (0..234).map(|page| format!(",\"{page}\":\"{page:08X}\"")).collect();
    let file = |version| {
        let card = format!(r#""Card":{{"Version":"{version}"}}"#);
        parse(format!(r#"{{"FileType":"mfu",{card},"blocks":{{{}}}}}"#, &pages[1..])).memory
    };
    let (old, plus) = (file("0004040502011303"), file("0004040502021503"));
    assert_eq!(
        (old.block_count(), old.read(227, 3), old.read::<1>(229, 0)),
        (231, Some([232]), None)
    );
    assert_eq!((plus.block_count(), plus.read(233, 3)), (492, Some([233])));
}

#[test]
fn any_ntag_may_lack_its_password_or_have_its_signature_after_it() {
    let whole = bytes("ntag213.bin");
    let short = parse(&whole[..172]);
    assert_eq!((short.name(), short.memory.unknown_bytes()), ("NTAG213", 8));
    let signed = parse([&whole[..], &[7; 32]].concat());
    assert_eq!(signed.memory, parse(&whole).memory);
    assert!(matches!(signed.kind, Kind::Ultralight(chip) if chip.signature == Some([7; 32])));
}

#[test]
fn a_larger_card_that_ends_after_sector_17_is_no_ev1() {
    let zeros = format!("{:032}\n", 0).repeat(3);
    let file = |trailer| parse(format!("+Sector: 17\n{zeros}FFFFFFFFFFFF{trailer}69FFFFFFFFFFFF"));
    assert_eq!(file("FF0780").name(), ClassicSize::K4.name());
    assert_eq!(file("70F0F8").name(), ClassicSize::K1.name());
}

#[test]
fn an_ats_whole_or_in_its_parts() {
    let start = text("uid-only-v4.nfc").replace("-3A", "-4A");
    for (lines, expected) in [
        ("ATS: 06 75 77 81 02 80", "067577810280"),
        ("T0: 75\nTA(1): 77\nTB(1): 81\nTC(1): 02\nT1...Tk: 80", "067577810280"),
        ("T0: 28\nTB(1): 81", "032881"),
        ("T1...Tk: C1 05", "0402C105"),
        ("", ""),
    ] {
        let Kind::UidOnly(Greeting::TypeA { ats, .. }) = parse(start.clone() + lines).kind else {
            panic!("{lines}");
        };
        assert_eq!(hex::encode_upper(ats), expected);
    }
    refused(start + "T1...Tk: " + &"00".repeat(300), "at most 253 bytes");
}

#[test]
fn an_st25tb_has_as_many_blocks_as_its_file() {
    let more: String = (16..128).map(|block| format!("Block {block}: 01 02 03 04\n")).collect();
    let large = parse(text("st25tb-512.nfc").replace("512AT", "X4K") + &more);
    assert_eq!(large.memory.read(128, 0), Some([0xFF, 0xFF, 0x7F, 0xFF]));
    assert!(matches!(large.kind, Kind::Srx(chip) if chip.has_otp));
    refused(text("st25tb-512.nfc").replace("512AT", "2K"), "without block 16 of 64");
}

#[test]
fn a_raw_picopass_may_stop_early() {
    let card = load("proxmark-iclass.json");
    assert_eq!(parse(&card.memory.filled(0)[..19 * 8]), card);
}

#[test]
fn a_proxmark_binary_with_an_impossible_size_is_refused() {
    let mut file = field_bytes("proxmark-2332.bin");
    file[14] = 3;
    refused(file, "768 blocks of 4 bytes");
}

#[test]
fn bare_memory_takes_the_kind_of_its_card_and_no_other_file_does() {
    let (slix, large_blocks) =
        (CardFile::load(path("slix-v4.nfc")).unwrap(), load("proxmark-2139.bin"));
    let bare = OpenedFile::open(field_path("memory-320.bin")).unwrap();
    assert_eq!(bare.card().unwrap().name(), "Mifare Classic Mini");
    assert_eq!(bare.card_for(&slix).unwrap().memory.block_count(), 80);
    assert_eq!(bare.card_for(&large_blocks).unwrap().memory.block_count(), 40);
    for fixture in ["mini.bin", "mini.eml", "ntag213.bin"] {
        let file = OpenedFile::open(path(fixture)).unwrap();
        assert_eq!(file.card_for(&slix).unwrap(), file.card().unwrap());
    }
}

#[test]
fn utf16_may_end_in_the_single_byte_that_dos_adds() {
    let saved = |text: String| {
        let units = "\u{FEFF}".encode_utf16().chain(text.trim_end().encode_utf16());
        units.flat_map(u16::to_le_bytes).chain([0x1A]).collect::<Vec<u8>>()
    };
    assert_eq!(parse(saved(text("site-card.eml"))), load("site-card.eml"));
    let keys = dump::KeyList::parse(&saved(crate::text("site.keys")));
    assert_eq!(keys, dump::KeyList::parse(&bytes("site.keys")));
}
