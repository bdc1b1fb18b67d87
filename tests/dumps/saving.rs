use std::fs;

use springprox::dump::{CardFile, Classic, ClassicSize, Kind, Memory};

use crate::bytes;

fn load(fixture: &str) -> CardFile {
    crate::load(fixture).into()
}

/// What loads back, and the warnings of the save.
pub fn round_trip(dump: &CardFile, extension: &str) -> (Option<CardFile>, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("card").with_extension(extension);
    let warnings = dump.save(&path).unwrap_or_else(|refusal| vec![refusal.to_string()]);
    (CardFile::load(path).ok(), warnings.join("; "))
}

#[test]
fn formats_that_keep_everything() {
    let cases = [
        ("mini.bin", &["bin", "MFD"][..]),
        ("mini.mct", &["eml", "json", "nfc", "mct"]),
        ("ntag213.json", &["eml", "json", "nfc"]),
        ("ntag213.bin", &["bin"]),
        ("slix-v4.nfc", &["json", "nfc"]),
    ];
    for (fixture, extensions) in cases {
        for extension in extensions {
            let expected = (Some(load(fixture)), String::new());
            assert_eq!(round_trip(&load(fixture), extension), expected, "{fixture} as {extension}");
        }
    }
}

#[test]
fn every_size_of_classic_keeps_its_size_when_nothing_is_known() {
    for size in ClassicSize::ALL {
        let chip = Kind::Classic(Classic::usual(size, 4));
        let dump = CardFile::new(&[], chip, Memory::unknown(size.blocks(), 16));
        for extension in ["eml", "json", "mct"] {
            assert_eq!(round_trip(&dump, extension).0.as_ref(), Some(&dump));
        }
    }
}

#[test]
fn what_a_format_loses_is_said() {
    for (fixture, extension, warning) in [
        ("mini.mct", "bin", "22 unknown bytes were saved as zeros"),
        ("ntag213.json", "bin", "does not keep the card's version, signature"),
        ("slix-v4.nfc", "bin", "the memory alone"),
        ("slix-v4.nfc", "eml", "cannot hold an ISO 15693 card"),
        ("ntag213.json", "mct", "for Mifare Classic only"),
        ("mini.bin", "txt", "the name must end in"),
    ] {
        let (_, said) = round_trip(&load(fixture), extension);
        assert!(said.contains(warning), "{fixture} as {extension}: {said}");
    }
}

#[test]
fn a_file_is_replaced_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("card.bin");
    fs::write(&path, "earlier").unwrap();
    assert!(load("mini.bin").save_new(&path).is_err());
    assert_eq!(fs::read(&path).unwrap(), b"earlier");
    load("mini.bin").save(&path).unwrap();
    assert_eq!(fs::read(&path).unwrap(), bytes("mini.bin"));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1, "no temporary file stays");
}

#[cfg(unix)]
#[test]
fn keys_are_for_the_owner_only_and_a_link_stays_a_link() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let (target, link) = (folder.path().join("card.nfc"), folder.path().join("link.nfc"));
    symlink(&target, &link).unwrap();
    for fixture in ["mini.bin", "ntag213.bin"] {
        fs::write(&target, "").unwrap();
        fs::set_permissions(&target, fs::Permissions::from_mode(0o644)).unwrap();
        load(fixture).save(&link).unwrap();
        assert_eq!(fs::metadata(&target).unwrap().permissions().mode() & 0o777, 0o600);
        assert!(link.is_symlink());
    }
}
