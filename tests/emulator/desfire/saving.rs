//! Flipper's files, and cards that are saved and loaded again.

use std::fs;
use std::path::{Path, PathBuf};

use springprox::dump::CardFile;
use springprox::emulator::cards::VirtualCard;

use super::host::Host;
use super::{K16, K24, N16};

/// Makes a card that has some of everything.
fn personalised() -> Host {
    let mut host = Host::new("desfire-8k,uid=04112233445566");
    host.play(&format!(
        "CA 010203 0B A2 10E1 'APP'; CA 0A0B0C EF 41; 5A 010203; auth AA 00 00*16
         C4 01 key {N16} 42 / 00*16; CD 01 03E1 03 1011 030000; CB 02 04E1 00 EEEE 020000
         CC 0A 01 EEEE F6FFFFFF 64000000 05000000 03; C1 04 05E1 00 EEEE 020000 020000
         C0 05 06E1 00 EEEE 010000 030000; 3D 02 000000 020000 ABCD; DC 0A 07000000
         3B 05 000000 010000 01; C7; 3B 05 000000 010000 02; C7
         auth AA 01 {N16}; 3D 01 000000 030000 enc 010203; DC 0A 01000000
         5A 000000; auth 1A 00 00*16; 5C 01 enc {K24} 2A; 5C 02 enc 06 75778102 99; 5C 00 enc 03
         C4 80 key {K16} 07"
    ));
    host
}

fn sample(name: &str) -> PathBuf {
    let is_ours = name.starts_with("saved");
    let folder =
        if is_ours { "tests/emulator/desfire/samples" } else { "tests/dumps/field/inputs" };
    Path::new(env!("CARGO_MANIFEST_DIR")).join(folder).join(name)
}

fn load(path: &Path) -> Host {
    Host::new(path.to_str().unwrap())
}

fn is_the_personalised_card(path: &Path) {
    let mut host = load(path);
    let (uid, ats) = host.tap();
    assert_eq!((&uid[..2], &ats[..]), ("08", "7577810299"));
    host.play(&format!(
        "6E > 00 C01D00; 6D > 00 010203 10E1 'APP'; 64 00 > 00 07; auth AA 00 {K16}
         51 > 00 enc 04112233445566; FC > 9D; CA 020000 0F 81; 5A 020000; 64 00 > 00 2A; auth AA 00 {K16}
         5A 0A0B0C; 45 > 00 EF41; auth 1A 00 00*24
         5A 010203; 45 > 00 0B82; 61 > 00 03E1 04E1 05E1 06E1; BD 01 00*6 > AE; 64 01 > 00 42
         BD 02 00*6 > 00 ABCD; 6C 0A > 00 FEFFFFFF; F5 0A > 00 02 01 EEEE F6FFFFFF 64000000 07000000 03
         BB 04 00*6 > BE; BB 05 00*6 > 00 0102; auth AA 01 {N16}; BD 01 00*6 > 00 enc 010203"
    ));
}

#[test]
fn a_saved_card_comes_back_whole() {
    let (host, folder) = (personalised(), tempfile::tempdir().unwrap());
    let card = host.emulator.with_card(0, |card| card.to_file()).unwrap();
    for name in ["saved-v1.json", "saved-v1.nfc"] {
        let path = folder.path().join(name);
        assert_eq!(host.emulator.save_card(0, &path).unwrap(), [""; 0]);
        assert_eq!(CardFile::load(&path).ok(), card);
        is_the_personalised_card(&path);
        #[cfg(unix)]
        assert_eq!(std::os::unix::fs::MetadataExt::mode(&path.metadata().unwrap()) & 0o777, 0o600);
    }
    for name in ["card.bin", "card.eml", "card.mct"] {
        let refusal = host.emulator.save_card(0, folder.path().join(name)).unwrap_err();
        assert!(refusal.to_string().contains(".json"), "{refusal}");
    }
    assert!(!format!("{card:?}").contains("17, 34, 51, 68, 85, 102, 119"), "a key shows");
}

#[test]
fn the_files_of_version_1_load() {
    is_the_personalised_card(&sample("saved-v1.json"));
    is_the_personalised_card(&sample("saved-v1.nfc"));
}

#[test]
fn a_flipper_file_serves_what_it_knows_and_no_more() {
    let mut host = load(&sample("transit-v4.nfc"));
    host.play(
        "60 > 00 04010101001805 04010101041805 04C2581BE97A36 520FF5D5D4 2119; 6E > 00 E00500
         45 > 00 0B01; 6A > 00 3412F5 0200A7; 5A 0200A7; BD 0F 0C0000 000000 > 00 EA2E3202
         5A 3412F5; 6F > 00 010204; 6C 04 > 00 E2040000; BD 01 000000 020000 > 00 2335
         BD 02 00*6 > AE; auth 0A 00 00*16; BD 02 00*6 > 9D
         3D 02 010000 010000 77; BD 02 010000 010000 > 00 77; BD 02 000000 020000 > 9D",
    );
    let folder = tempfile::tempdir().unwrap();
    host.emulator.save_card(0, folder.path().join("card.nfc")).unwrap();
    let saved = CardFile::load(folder.path().join("card.nfc")).unwrap();
    assert_eq!(saved.warnings, ["the file lacks the content of 1 of the card's files"]);
    assert_eq!(
        saved.kind,
        host.emulator.with_card(0, |card| card.to_file()).unwrap().unwrap().kind
    );
    // Flipper's own lines are written as it writes them.
    let text = fs::read_to_string(folder.path().join("card.nfc")).unwrap();
    assert!(text.starts_with(&fs::read_to_string(sample("transit-v4.nfc")).unwrap()), "{text}");

    load(&sample("badge-v2.nfc"))
        .play("6A > 00 5100F4; 5A 5100F4; 6F > AE; auth 0A 00 00*16 > AE; 6C 00 > 9D");
    Host::new(&format!("{},uid=04010203040506", sample("badge-v2.nfc").display()))
        .play("60 > 00 04010101001605 04010101041605 04010203040506 88D8A8F0F7 2119");
}

#[test]
fn later_generations_and_changed_keys_load() {
    let text = fs::read_to_string(sample("transit-v4.nfc"))
        .unwrap()
        .replace("PICC Free Memory: 1504\n", "")
        .replace("PICC Key 0 Version: 00", "PICC Key 0 Version: 01")
        .replace("File 1 Access Rights: 00 E0", "File 1 Access Rights: 00 E0 FF FF")
        .replace("File 2 Type: 00", "File 2 Type: 05\nApplication 3412f5 File 2 Key Option: 02")
        .replace("Lo Limit: 0", "Lo Limit: 4294967295")
        .replace("3412f5", "3412F5");
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("card.nfc"), text).unwrap();
    load(&folder.path().join("card.nfc")).play(
        "6E > 00 C01100; 64 00 > 00 01; auth 0A 00 00*16 > AE; 5A 3412F5; F5 01 > 00 00 00 00E0 200000
         F5 02 > 00 05 00 0010 0200; BD 02 00*6 > 9D; F5 04 > 00 02 00 00E0 FFFFFFFF 88130000 00*5",
    );
}

#[test]
fn a_damaged_file_is_refused_with_its_cause() {
    let text = fs::read_to_string(sample("saved-v1.nfc")).unwrap();
    for (right, wrong, cause) in [
        ("Springprox Version: 1", "Springprox Version: 2", "only version 1"),
        ("Application Count: 2", "Application Count: 3", "6 bytes for 3 AIDs"),
        ("IDs: 01 02 03 0A 0B 0C", "IDs: 01 02 03 01 02 03", "given twice"),
        ("File IDs: 01 02", "File IDs: 01 01", "file 01 is given twice"),
        ("Max Keys: 02", "Max Keys: 0F", "at most 14 keys"),
        ("Changeable: true", "Changeable: yes", "true or false"),
        ("File 1 Type: 00", "File 1 Type: 09", "from 00 to 05"),
        ("File 1 Size: 3", "File 1 Size: 4", "3 bytes where 4 belong"),
        ("File 1 Size: 3", "File 1 Size: 16000000", "from 0 to 131072"),
        ("File 4 Max: 2", "File 4 Max: 99999", "over 128 KiB"),
        ("File 4 Size: 2", "File 4 Size: 0", "at least one byte"),
        ("File 5 Cur: 2", "File 5 Cur: 4", "from 0 to 3"),
        ("Random UID: true\n", "", "cut short"),
    ] {
        assert!(text.contains(right), "{right}");
        let refusal = CardFile::parse(text.replacen(right, wrong, 1).as_bytes()).unwrap_err();
        assert!(refusal.to_string().contains(cause), "{wrong}: {refusal}");
    }
}

#[test]
fn a_file_with_any_line_lost_or_altered_is_refused_or_saves_as_it_loads() {
    let (mut random, folder) = (fastrand::Rng::with_seed(1), tempfile::tempdir().unwrap());
    let mut loaded = 0;
    for name in ["saved-v1.json", "saved-v1.nfc", "transit-v4.nfc"] {
        let text = fs::read_to_string(sample(name)).unwrap();
        for line in text.lines() {
            let digit = random.choice(["0", "1", "9", "F", "?"]).unwrap();
            let at = line.rfind(|c: char| c.is_ascii_digit()).unwrap_or(0);
            let altered = [&line[..at], digit, &line[at + 1..]].concat();
            for instead in ["", &altered] {
                let Ok(card) = CardFile::parse(text.replacen(line, instead, 1).as_bytes()) else {
                    continue;
                };
                VirtualCard::from_file(&card, None).unwrap();
                // A warning would say that the card did not come back the same.
                if random.u8(..8) == 0 {
                    assert_eq!(card.save(folder.path().join(name)).unwrap(), [""; 0], "{instead}");
                }
                loaded += 1;
            }
        }
    }
    assert!(loaded > 100, "only {loaded} loaded");
}
