//! `dump` of a Type 4 tag.

use springprox::Family;
use springprox::emulator::cards::Departure;

use crate::harness::*;

const SELECT_MESSAGE: &str = "00A4040007D276000085010100 --then 00A4000C02E104";

/// Stores a text record of 204 bytes, which takes several reads, and gives it.
fn store_long_text(desk: &Desk) -> String {
    let message = format!("D101C85402656E{}", "61".repeat(197));
    desk.ok(&format!("apdu {SELECT_MESSAGE} --then 00D60000CE00CC{message}"));
    message
}

#[test]
fn the_file_and_its_records_are_shown() {
    for device in ["sim:type4-a", "sim:type4-b", "rss:sim:type4-a", "rss:sim:type4-b"] {
        let shown = Desk::named(device).ok("dump");
        assert_has(&shown, &["Type 4", "E104", "2048", "free", "URI  https://example.com"]);
    }
}

#[test]
fn a_long_and_an_empty_message_are_read_whole() {
    let desk = Desk::with("type4-a");
    let message = store_long_text(&desk);
    let dump = desk.json("dump");
    assert_eq!((&dump["message"], &dump["complete"]), (&message.into(), &true.into()));
    assert_eq!(dump["ndef"][0]["text"], "a".repeat(197));

    desk.ok(&format!("apdu {SELECT_MESSAGE} --then 00D60000020000"));
    assert_has(&desk.ok("dump"), &["NDEF\n  empty"]);
}

#[test]
fn a_tag_that_is_pulled_keeps_what_was_read() {
    let partly_read = (1..30).filter(|&frames| {
        let desk = Desk::with("type4-a");
        let message = store_long_text(&desk);
        let departure = Some(Departure::AfterFrame(frames));
        desk.emulator().with_card(0, |card| card.leave_at(departure)).unwrap();
        let run = desk.run("--json dump");
        let dump: serde_json::Value = serde_json::from_str(&run.out).unwrap_or_default();
        let read = dump["message"].as_str().unwrap_or_default();
        let known = read.trim_end_matches('?');
        assert!(message.starts_with(known), "{frames}: {read}");
        assert_eq!(run.code, if known == message { 0 } else { NO_CARD }, "{frames}: {}", run.err);
        !known.is_empty() && known != read
    });
    assert!(partly_read.count() > 0);
}

#[test]
fn a_message_is_saved_raw_or_with_its_tag() {
    for card in ["type4-a", "type4-b"] {
        let mut desk = Desk::with(card);
        let message = store_long_text(&desk);
        desk.ok("dump -o message.bin");
        assert_eq!(hex::encode_upper(desk.file("message.bin")), message);
        let shown = desk.json("dump -o tag.json");
        desk.device = "sim:tag.json".into();
        assert_eq!(desk.json("dump"), shown, "{card}");
    }
}

#[test]
fn a_reader_without_apdus_is_refused() {
    Desk::serving(Family::Inside, &["type4-b"]).fails("dump", UNSUPPORTED, "INSIDE");
}
