use springprox::card::mifare::Key;
use springprox::dump::KeyList;

use crate::{bytes, path};

#[test]
fn a_list_with_comments() {
    let list = KeyList::load(path("site.keys")).unwrap();
    assert_eq!(list.keys[1..], [Key::new([0xC0, 0xFF, 0xEE, 0x12, 0x34, 0x56]), Key::TRANSPORT]);
    assert!(list.skipped_lines.is_empty());
}

#[test]
fn bad_lines_are_skipped_and_repeats_dropped() {
    let file =
        "\u{FEFF}a0a1a2a3a4a5\r\n12345678\r\n 0xA0A1A2A3A4A5\r\n------------\r\nB0:B1:B2:B3:B4:B5";
    let expected = KeyList { keys: vec![Key::PUBLIC_A, Key::PUBLIC_B], skipped_lines: vec![2, 4] };
    assert_eq!(KeyList::parse(file.as_bytes()), Ok(expected));
}

#[test]
fn a_file_with_no_key_is_refused() {
    assert_eq!(KeyList::parse(&bytes("mini.eml")).unwrap_err().line, Some(1));
    assert!(KeyList::parse(&bytes("mini.bin")).unwrap_err().cause.contains("not text"));
}

#[test]
fn a_list_may_be_larger_than_a_dump() {
    let file: String = (0..100_000).map(|key| format!("{key:012X}\n")).collect();
    assert_eq!(KeyList::parse(file.as_bytes()).unwrap().keys.len(), 100_000);
}
