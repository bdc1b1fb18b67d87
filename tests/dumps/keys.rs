use springprox::card::mifare::Key;
use springprox::dump::KeyList;

use crate::{bytes, field_path, path};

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

#[test]
fn the_files_of_other_tools_skip_no_line() {
    let site_key = Key::new([0x3B, 0x82, 0x35, 0xB8, 0xF6, 0xC2]);
    for (name, count) in [
        ("comma-notes.dic", 4),
        ("proxmark-key.bin", 5),
        ("table-old.txt", 5),
        ("table-new.txt", 5),
        ("flipper-cache.keys", 5),
        ("pairs.txt", 5),
    ] {
        let list = KeyList::load(field_path(name)).unwrap();
        assert!(list.keys.contains(&site_key), "{name}");
        assert_eq!((list.keys.len(), list.skipped_lines), (count, vec![]), "{name}");
    }
}

#[test]
fn a_spoilt_key_beside_a_good_one_is_reported() {
    let file = "A0A1A2A3A4A5:B0B1B2B3B4B\n|1| FFFFFFFFFFFO |\n\x1B[32mFFFFFFFFFFFF\x1B[0m:------------\n;;\n";
    let expected = KeyList { keys: vec![Key::PUBLIC_A, Key::TRANSPORT], skipped_lines: vec![1, 2] };
    assert_eq!(KeyList::parse(file.as_bytes()), Ok(expected));
}

#[test]
fn a_binary_file_of_any_known_size_and_no_text_of_that_size() {
    for size in [60, 84, 192, 204, 216, 384, 480] {
        assert_eq!(KeyList::parse(&vec![0xFF; size]).unwrap().keys, [Key::TRANSPORT]);
        assert!(KeyList::parse(&vec![b'x'; size]).unwrap_err().cause.contains("holds no key"));
        let list = format!("{:size$}", "A0A1A2A3A4A5\n");
        assert_eq!(KeyList::parse(list.as_bytes()).unwrap().keys, [Key::PUBLIC_A]);
    }
}

#[test]
fn repeats_far_apart_are_dropped_and_the_order_stays() {
    let file: String = (0..200_000).map(|n| format!("{:012X}\n", 69_999 - n % 70_000)).collect();
    let keys = KeyList::parse(file.as_bytes()).unwrap().keys;
    assert_eq!(keys.len(), 70_000);
    assert!(keys.is_sorted_by(|one, next| one.bytes() > next.bytes()));
}

#[test]
fn the_limits() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len((64 << 20) + 1).unwrap();
    assert!(KeyList::load(file.path()).unwrap_err().to_string().contains("over 64 MiB"));
    #[cfg(unix)]
    assert!(KeyList::load("/dev/zero").unwrap_err().to_string().contains("line is over 1 MiB"));
    let junk = "FFFFFFFFFFFF\n".to_owned() + &"x\n".repeat(1_000_001);
    assert!(KeyList::parse(junk.as_bytes()).unwrap_err().cause.contains("over 1000000 lines"));
}
