//! `ndef read` and `ndef write`.

use springprox::Family;

use crate::harness::*;

#[test]
fn a_link_is_written_and_read_on_every_reader() {
    for (family, card) in [
        (Family::SpringProx, "ntag213"),
        (Family::SpringProx, "desfire"),
        (Family::Inside, "icode-slix"),
        (Family::Rss, "classic-1k"),
    ] {
        let desk = Desk::serving(family, &[card]);
        assert_has(&desk.ok("ndef write --format --uri https://a.org/é"), &["writable"]);
        assert_has(&desk.ok("ndef read"), &["URI  https://a.org/é"]);
    }
}

#[test]
fn a_raw_message_goes_from_one_tag_to_another() {
    let desk = Desk::with("ntag213");
    desk.ok("ndef write --text Grüezi --language de-CH");
    let read = desk.json("ndef read -o message.bin");
    assert_eq!((&read["ndef"][0]["text"], &read["capacity"]), (&"Grüezi".into(), &137.into()));
    assert_eq!(desk.file("message.bin"), b"\xD1\x01\x0DT\x05de-CHGr\xC3\xBCezi");

    let other = Desk::with("type4-b");
    other.ok(&format!("ndef write --file {}", desk.path("message.bin").display()));
    assert_eq!(other.json("ndef read")["message"], read["message"]);

    desk.ok("ndef write --uri tel:1");
    desk.fails("ndef read -o message.bin", FAILED, "--force");
    desk.ok("ndef read -o message.bin --force");
    assert_eq!(desk.file("message.bin"), b"\xD1\x01\x02U\x051");
}

#[test]
fn each_refusal_names_its_cause_and_writes_nothing() {
    let desk = Desk::with("ultralight");
    std::fs::write(desk.path("link.txt"), "https://a.org").unwrap();
    desk.fails("ndef write", USAGE, "required");
    desk.fails("ndef write --uri a:b --text c", USAGE, "cannot be used with");
    desk.fails("ndef write --text a --language é", USAGE, "a language is");
    desk.fails("ndef write --file link.txt", USAGE, "no NDEF message");
    desk.fails("ndef write --uri a:b", UNSUPPORTED, "--format");
    desk.fails("ndef read", UNSUPPORTED, "not formatted");
    desk.fails(&format!("ndef write --format --text {}", "a".repeat(40)), REFUSED, "at most 46");
    desk.emulator().present("ntag213").unwrap();
    desk.fails("ndef write --format --uri a:b", USAGE, "--uid");
    assert_eq!(desk.writes(), 0);
}

#[cfg(unix)]
#[test]
fn an_endless_file_is_refused() {
    Desk::named("sim:ntag213").fails("ndef write --file /dev/zero", FAILED, "the limit is 65534");
}

#[test]
fn only_its_own_flag_makes_a_tag_read_only() {
    let desk = Desk::with("ntag213");
    desk.ok("ndef write --uri tel:1");
    assert_eq!(desk.json("ndef write --format")["message"], "D10102550531");
    assert_eq!((desk.card(10..16), desk.card(160..163)), ("0000E1101200".into(), "000000".into()));
    assert_eq!(desk.json("ndef write --read-only")["writable"], false);
    assert_eq!((desk.card(10..16), desk.card(160..163)), ("FFFFE110120F".into(), "FF0F00".into()));
    desk.fails("ndef write --uri tel:2", REFUSED, "read-only");
}

#[test]
fn a_tag_cannot_steer_the_terminal_or_pass_for_whole() {
    let desk = Desk::with("ntag213");
    desk.ok("write 4 0308D101 0455001B 5B48FE00");
    assert_has(&desk.ok("ndef read"), &[r"\u{1b}[H"]);
    desk.ok("write 4 0308D101 0955001B");
    desk.fails("ndef read -o saved.bin", FAILED, "malformed");
    assert_eq!(desk.file("saved.bin").len(), 8);
}

#[test]
fn a_dump_passes_over_reserved_bytes_too() {
    let desk = Desk::with("ntag213");
    desk.ok("write 4 02031C04 040300FE");
    desk.ok("ndef write --uri https://example.com");
    assert_has(&desk.ok("dump"), &["URI  https://example.com"]);
}
