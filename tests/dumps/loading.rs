use springprox::dump::{Chip, Classic, ClassicSize, Ultralight};

use crate::{TEXT_FIXTURES, bytes, load, parse, text, without};

/// A raw Classic of `length` bytes whose block 0 begins with `maker`.
fn raw_classic(maker: &str, length: usize) -> Vec<u8> {
    let mut file = bytes("mini.bin")[48..64].repeat(length / 16);
    file[..maker.len() / 2].copy_from_slice(&hex::decode(maker).unwrap());
    file
}

#[test]
fn every_format_gives_the_same_classic() {
    let mut expected = load("mini.bin");
    assert_eq!(expected.uid, [0x5A, 0x3C, 0x19, 0xE7]);
    assert_eq!(
        expected.chip,
        Chip::Classic(Classic { size: ClassicSize::Mini, atqa: [4, 0], sak: 9 })
    );
    assert_eq!(expected.memory.read(1, 0), Some(*b"Gate 4, level 2 "));
    assert!(expected.warnings.is_empty());
    expected.memory.block_mut(9).fill(None);
    expected.memory.block_mut(11)[10..].fill(None);
    for fixture in ["mini.eml", "mini.json", "mini.mct", "mini-v4.nfc"] {
        assert_eq!(load(fixture), expected, "{fixture}");
    }
}

#[test]
fn every_format_gives_the_same_ntag() {
    let mut expected = load("ntag213.bin");
    assert_eq!((expected.name(), hex::encode(&expected.uid)), ("NTAG213", "04c1d2e3f40581".into()));
    assert_eq!(expected.memory.read(3, 0), Some([0xE1, 0x10, 0x12, 0]));
    expected.chip = Chip::Ultralight(Ultralight {
        version: Some([0, 4, 4, 2, 1, 0, 0x0F, 3]),
        signature: Some(std::array::from_fn(|i| i as u8 + 1)),
        counters: [0, 0, 258],
        tearing: [0xBD; 3],
        ..Ultralight::default()
    });
    for fixture in ["ntag213.eml", "ntag213.json", "ntag213-v3.nfc"] {
        assert_eq!(load(fixture), expected, "{fixture}");
    }
    assert_eq!(parse(hex::decode(text("ntag213.eml").replace('\n', "")).unwrap()), expected);
    let version_2 = text("ntag213-v3.nfc").replace("Version: 3", "Version: 2");
    assert_eq!(parse(version_2.replace("ATQA: 00 44", "ATQA: 44 00")), expected);
    assert_eq!(parse(version_2), expected, "an ATQA in the wrong order");
}

#[test]
fn the_old_raw_header() {
    let header = [&[0, 4, 4, 2, 1, 0, 0x0F, 3, 0, 0, 1, 2, 3, 0, 0, 0][..], &[7; 32]].concat();
    let dump = parse([header, bytes("ntag213.bin")].concat());
    assert_eq!(dump.memory, load("ntag213.bin").memory);
    let Chip::Ultralight(chip) = dump.chip else { panic!("not an Ultralight") };
    assert_eq!((chip.signature, chip.tearing), (Some([7; 32]), [1, 2, 3]));
}

#[test]
fn an_iso_15693_card() {
    let dump = load("slix-v4.nfc");
    assert_eq!(hex::encode(&dump.uid), "e004015012345678");
    assert_eq!(
        (dump.memory.block_count(), dump.memory.read(0, 0)),
        (28, Some([0xE1, 0x40, 0x0E, 0]))
    );
    let Chip::Vicinity(chip) = dump.chip else { panic!("not ISO 15693") };
    assert_eq!((chip.dsfid, chip.afi, chip.afi_locked, chip.dsfid_locked), (2, 7, true, false));
    assert_eq!(chip.locked.iter().position(|&locked| locked), Some(27));
}

#[test]
fn the_way_a_text_was_saved_changes_nothing() {
    for fixture in TEXT_FIXTURES {
        let plain = text(fixture);
        let utf16 = format!("\u{FEFF}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let variants: [Vec<u8>; 10] = [
            plain.replace('\n', "\r\n").into(),
            plain.replace('\n', "\r").into(),
            plain.replace('\n', " \t\n\n").into(),
            format!("\u{FEFF}{plain}").into(),
            plain.to_lowercase().into(),
            plain.trim_end().into(),
            plain.replace(' ', "\u{A0}").into(),
            [b"# caf\xE9\n", plain.as_bytes()].concat(),
            plain.replace('\n', "\n # note: 1\n").into(),
            utf16,
        ];
        for (number, variant) in variants.iter().enumerate() {
            assert_eq!(parse(variant), load(fixture), "{fixture}, variant {number}");
        }
    }
}

#[test]
fn optional_fields_and_their_order_change_nothing() {
    let optional =
        ["ATQA", "SAK", "UID", "Data format", "Pages", "Mifare Classic type", "Mifare version"];
    for fixture in ["mini-v4.nfc", "ntag213-v3.nfc"] {
        assert_eq!(parse(without(fixture, &optional)), load(fixture), "{fixture}");
        let reversed: String = text(fixture).split_inclusive('\n').rev().collect();
        assert_eq!(parse(reversed), load(fixture), "{fixture}");
    }
    assert_eq!(parse(text("mini.json").replace("\"Card\"", "\"Other\"")), load("mini.json"));
}

#[test]
fn pages_that_were_not_read_are_unknown() {
    let dump = parse(text("ntag213-v3.nfc").replace("Pages read: 45", "Pages read: 43"));
    assert_eq!((dump.memory.unknown_bytes(), dump.memory.block(43)), (8, &[None; 4][..]));
    let dump = parse(without("ntag213-v3.nfc", &["Page 0", "Page 43", "Page 44"]));
    assert_eq!((dump.memory.unknown_bytes(), dump.uid.len()), (12, 7));
    assert_eq!(dump.warnings, ["the file has 42 of the card's 45 pages"]);
}

#[test]
fn key_maps_say_which_keys_are_known() {
    let file = text("mini-v4.nfc").replace("??", "00")
        + "Key A map: 000000000000000D\nKey B map: 0000000000000007\n";
    let memory = parse(file).memory;
    assert_eq!((memory.read::<1>(7, 0), memory.read(7, 10)), (None, Some([0xC0])));
    assert_eq!((memory.read(15, 0), memory.read::<1>(15, 10)), (Some([0xFF]), None));
    assert_eq!(memory.unknown_bytes(), 6 + 6 + 64);
}

#[test]
fn sectors_go_where_their_headers_say() {
    let large = "11".repeat(16) + "\n";
    let dump = parse(format!("+Sector: 39\n{}+Sector: 2\n*No keys found\n", large.repeat(16)));
    assert_eq!((dump.name(), dump.uid.len()), ("Mifare Classic 4K", 0));
    assert_eq!((dump.memory.read(240, 0), dump.memory.unknown_bytes()), (Some([0x11; 16]), 3840));
    assert!(dump.warnings.contains(&"the file has 2 of 40 sectors".into()));
}

#[test]
fn a_uid_of_seven_bytes() {
    let dump = parse(raw_classic("04112233445566184200", 4096));
    assert_eq!(hex::encode(dump.uid), "04112233445566");
    assert_eq!(
        dump.chip,
        Chip::Classic(Classic { size: ClassicSize::K4, atqa: [0x42, 0], sak: 0x18 })
    );
}

#[test]
fn a_raw_file_may_begin_like_a_text() {
    for maker in ["FFFE010202080400", "EFBBBF00EB080400", "7B22000059080400"] {
        assert_eq!(hex::encode_upper(parse(raw_classic(maker, 1024)).uid), maker[..8]);
    }
}

#[test]
fn odd_cards_load_with_a_warning() {
    let padded = |maker| [raw_classic(maker, 1024), vec![0; 3072]].concat();
    let cases = [
        (padded("0102030404880400"), "1K", "padded with zeros"),
        (padded("0102030404180200"), "4K", "invalid in sector 16, 17"),
        (raw_classic("0102030499080400", 1024), "1K", "wrong check byte"),
        (raw_classic(&"00".repeat(16), 1024), "1K", "all zeros"),
        (raw_classic("0102030404180200", 1024), "1K", "may be cut short"),
        (text("mini-v4.nfc").replace("UID: 5A", "UID: 5B").into(), "Mini", "stated UID"),
        (without("mini-v4.nfc", &["Block 5"]).into(), "Mini", "19 of the card's 20 blocks"),
    ];
    for (file, size, warning) in cases {
        let dump = parse(file);
        assert!(dump.name().ends_with(size) && dump.warnings[0].contains(warning), "{dump:?}");
    }
}
