use springprox::Family;
use springprox::dump::{self, Chip};
use springprox::emulator::cards::Departure;

use crate::harness::*;

#[test]
fn through_nfc_and_the_emulator_a_card_comes_back_byte_for_byte() {
    for original in ["mini.bin", "ntag213.bin"] {
        let mut desk = Desk::named(&format!("sim:{original}"));
        desk.ok("dump --keys site.keys -o card.nfc");
        desk.device = "sim:card.nfc".into();
        desk.ok("dump --keys site.keys -o card.bin");
        assert_eq!(desk.file("card.bin"), desk.file(original), "{original}");
    }
}

#[test]
fn a_dump_is_the_cards_memory() {
    let springprox =
        ["classic-mini", "classic-1k", "classic-4k", "ultralight", "ultralight-ev1", "ntag213"];
    let springprox =
        [&springprox[..], &["ntag215", "ntag216", "icode-slix", "iso15693", "slix-v4.nfc"]]
            .concat();
    let inside = vec!["ultralight", "ntag216", "slix-v4.nfc"];
    for (family, cards) in [(Family::SpringProx, springprox), (Family::Inside, inside)] {
        for card in cards {
            let desk = Desk::serving(family, &[card]);
            desk.ok("dump -o card.json");
            let expected = desk.emulator().with_card(0, |card| card.to_dump()).unwrap().unwrap();
            let saved = dump::load(desk.path("card.json")).unwrap();
            assert_eq!(
                (&saved.uid, saved.memory.bytes()),
                (&expected.uid, expected.memory.bytes()),
                "{family}, {card}"
            );
            if let (Chip::Vicinity(saved), Chip::Vicinity(expected)) = (saved.chip, expected.chip) {
                assert_eq!((saved.afi, saved.locked), (expected.afi, expected.locked));
            }
        }
    }
}

#[test]
fn the_map_explains_the_card() {
    let map = Desk::named("sim:mini.bin").ok("dump --keys site.keys");
    let rights = "4-6: A or B may read, decrement; B may write, increment";
    assert_has(
        &map,
        &[
            "Classic Mini",
            "5A3C19E7",
            "Gate 4, level 2",
            "value 1234567",
            rights,
            "Sectors 3 to 4 are the same",
        ],
    );
    let desk = Desk::named("sim:ntag213.json");
    assert_has(
        &desk.ok("dump"),
        &["NTAG213", "URI  https://example.com/tag", "Text (en)  Hello, tag"],
    );
    assert_has(&desk.ok("dump --all"), &["\n 30  00 00 00 00"]);
    let json = desk.json("dump");
    assert_eq!(json["ndef"][1]["text"], "Hello, tag");
    assert!(json["signature"].as_str().unwrap().starts_with("010203"));
    assert_has(&Desk::named("sim:slix-v4.nfc").ok("dump"), &["Book 7", "locked"]);
}

#[test]
fn ndef_on_a_classic_follows_the_directory() {
    let desk = Desk::with("classic-1k");
    desk.ok("write 1 00010000 03E10000 00000000 00000000");
    desk.ok("write 8 030AD101 06550461 2E6F7267 FE000000");
    assert_eq!(desk.json("dump")["ndef"][0]["uri"], "https://a.org");
}

#[test]
fn text_from_a_card_cannot_drive_the_terminal() {
    let desk = Desk::with("ntag215");
    // ESC [2J, the one-byte CSI, and a right-to-left override.
    desk.ok("write 4 0310D101 0C540265 6E1B5B32 4AC29BE2 80AEFE00");
    assert_has(&desk.ok("dump"), &[r"\u{1b}[2J\u{9b}\u{202e}"]);
    assert!(
        desk.ok("dump --json").bytes().all(|byte| byte == b'\n' || (b' '..=b'~').contains(&byte))
    );
    assert_eq!(desk.json("dump")["ndef"][0]["text"], "\u{1b}[2J\u{9b}\u{202e}");
}

#[test]
fn only_keys_that_worked_or_were_read_are_saved() {
    let keys = |desk: &Desk, words: &str| {
        let json = desk.json(&format!("dump {words}"));
        ["key_a", "key_b"]
            .map(|key| json["sectors"][1][key].as_str().unwrap_or("unknown").to_owned())
    };
    let desk = Desk::named("sim:mini.bin");
    assert_eq!(keys(&desk, "-k 1A2B3C4D5E6F"), ["1A2B3C4D5E6F", "unknown"]);
    assert_eq!(keys(&desk, "-k C0FFEE123456"), ["unknown", "C0FFEE123456"]);
    assert_eq!(keys(&desk, "-k C0FFEE123456 -k 1A2B3C4D5E6F"), ["1A2B3C4D5E6F", "C0FFEE123456"]);
    for (trailer, expected) in [
        ("111111111111 FF078069 222222222222", "222222222222"),
        ("111111111111 78778869 111111111111", "111111111111"),
        ("111111111111 78778869 FFFFFFFFFFFF", "FFFFFFFFFFFF"),
    ] {
        let desk = Desk::with("classic-1k");
        desk.ok(&format!("write 7 {trailer} --trailers"));
        assert_eq!(keys(&desk, "-k 111111111111"), ["111111111111", expected], "{trailer}");
    }
}

#[test]
fn the_last_good_key_goes_first() {
    let desk = Desk::with("classic-1k");
    for sector in 0..16 {
        desk.ok(&format!("write {} 111111111111FF078069222222222222 --trailers", sector * 4 + 3));
    }
    let commands = |code| exchanges(&desk, "dump -k 999999999999 -k 111111111111", code);
    assert_eq!((commands(" 49 |"), commands(" 48 |")), (17, 16));
}

/// How many commands with this code a run sends.
pub fn exchanges(desk: &Desk, words: &str, code: &str) -> usize {
    let trace = Run::of(desk.command(words).env("SPRINGPROX_LOG", "stderr"), "").ends(0, "").err;
    trace.lines().filter(|line| line.contains(" > ") && line.contains(code)).count()
}

#[test]
fn the_search_for_a_hidden_key_repeats_no_key() {
    let desk = Desk::with("classic-mini");
    desk.ok("write 19 111111111111 78778869 222222222222 --trailers");
    let list = |keys: &mut dyn Iterator<Item = u64>| {
        let text: String = keys.map(|key| format!("{key:012X}\n")).collect();
        std::fs::write(desk.path("list.dic"), text).unwrap();
        exchanges(&desk, "dump --keys list.dic", " 49 |")
    };
    let good = [0x1111_1111_1111, 0x2222_2222_2222];
    assert_eq!(list(&mut (1..=40).chain(good)), list(&mut good.into_iter()) + 40);
}

#[test]
fn a_sector_with_no_key_stays_unknown() {
    for device in ["sim:mini.bin", "sim:mini.bin,firmware=1.79"] {
        let desk = Desk::named(device);
        let run = desk.fails("dump -o card.bin", REFUSED, "the dump lacks 3 blocks");
        assert_has(&run.err, &["64 unknown bytes were saved as zeros"]);
        assert_has(&run.out, &["  4  ?? ??", " 11  FF FF"]);
    }
}

#[test]
fn an_rss_reader_dumps_a_1k() {
    let desk = Desk::named("rss:sim:classic-1k");
    desk.fails("dump -o rss.bin", 0, "does not say whether a key is A or B");
    let direct = Desk::named("sim:classic-1k");
    direct.ok("dump -o card.bin");
    assert_eq!(desk.file("rss.bin"), direct.file("card.bin"));
}

#[test]
fn a_card_that_is_pulled_keeps_what_was_read() {
    for (card, frames) in [("classic-1k", 60), ("ntag216", 15), ("iso15693", 12)] {
        let desk = Desk::with(card);
        let whole = desk.emulator().with_card(0, |card| {
            card.leave_at(Some(Departure::AfterFrame(frames)));
            card.memory()
        });
        desk.fails("dump -o card.json", NO_CARD, "the card left the reader");
        let memory = dump::load(desk.path("card.json")).unwrap().memory;
        let known = memory.bytes().iter().take_while(|byte| byte.is_some()).count();
        assert!(known >= 32 && memory.bytes().last() == Some(&None), "{card}: {known} bytes");
        assert_eq!(memory.bytes()[..known], whole.unwrap()[..known], "{card}");
    }
}

#[test]
fn protected_pages_are_unknown_rather_than_wrapped() {
    let desk = Desk::with("ntag213");
    desk.ok("write 43 12345678 --one-way");
    desk.ok("write 42 80050000 --one-way");
    desk.ok("write 41 0400000A --one-way --password 12345678");
    let run =
        desk.fails("dump --json", REFUSED, "lacks 33 pages: the card refused; pass its --password");
    assert_has(&run.out, &[r#""00000000","????????""#, r#""complete":false"#]);
    desk.fails("dump --password 00000000", REFUSED, "refused the password");
    assert_eq!(desk.json("dump --password 12345678")["blocks"][43], "12345678");
}

#[test]
fn no_password_is_guessed_where_attempts_are_limited() {
    let desk = Desk::with("ntag213");
    desk.ok("write 42 03050000 --one-way");
    assert_eq!(desk.json("dump")["blocks"][43], "????????");
}

#[test]
fn no_file_is_replaced_unasked() {
    let desk = Desk::named("sim:");
    let before = desk.file("mini.bin");
    desk.fails("dump -o mini.bin", FAILED, "pass --force");
    desk.fails("dump -o card.txt", USAGE, "the name must end in");
    Desk::named("sim:ntag213").fails("dump -o card.mct", USAGE, "Mifare Classic only");
    std::fs::create_dir(desk.path("folder.bin")).unwrap();
    for (words, why) in [("absent/card.bin", "no folder absent"), ("folder.bin -f", "is a folder")]
    {
        assert_eq!(desk.fails(&format!("dump -o {words}"), FAILED, why).out, "");
    }
    assert_eq!(desk.file("mini.bin"), before);
    desk.ok("dump -o mini.bin --force");
    assert_eq!(desk.file("mini.bin").len(), 1024);
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(desk.path("mini.bin").metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }
}

#[test]
fn a_file_is_converted_with_no_reader() {
    let desk = Desk::named("no-such-port");
    assert_has(&desk.ok("dump --from mini-v4.nfc -o card.mct"), &["  9  ?? ??"]);
    assert_eq!(desk.file("card.mct"), desk.file("mini.mct"));
    desk.fails("dump --from site.keys", FAILED, "site.keys: line 2: this is a list of keys");
    desk.fails("dump", NO_READER, "no-such-port");
}
