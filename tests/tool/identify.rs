//! `identify`, and the chip that `watch` adds.

use serde_json::json;

use crate::harness::*;

#[test]
fn each_card_is_named_as_far_as_it_shows() {
    const BLOCKS: &str = "read write dump";
    const TAG: &str = "read write dump ndef";
    const CLASSIC: &str = "read write dump count ndef";
    for (device, chip, maker, size, can) in [
        ("sim:classic-1k", "Mifare Classic 1K", "unknown", Some(1024), CLASSIC),
        ("sim:classic-4k,uid=04112233445566", "Mifare Classic 4K", "NXP", Some(4096), CLASSIC),
        ("sim:ultralight", "Mifare Ultralight", "NXP", Some(64), TAG),
        ("sim:ultralight-c", "Mifare Ultralight C", "NXP", Some(192), TAG),
        ("sim:ntag216", "NTAG216", "NXP", Some(924), TAG),
        ("sim:icode-slix", "ICODE SLIX", "NXP", Some(112), TAG),
        ("sim:iso15693", "unknown", "Texas Instruments", Some(256), TAG),
        ("sim:icode1", "ICODE1", "NXP", Some(64), BLOCKS),
        ("sim:sri512", "ST SRI512", "STMicroelectronics", Some(64), BLOCKS),
        ("sim:picopass", "PicoPass", "INSIDE Secure", Some(256), BLOCKS),
        ("sim:innovatron", "Calypso (Innovatron)", "unknown", None, "read write dump apdu"),
        ("sim:type4-b", "NFC Forum Type 4 tag", "unknown", None, "dump apdu ndef"),
        ("sim:desfire-8k", "Mifare DESFire EV1 8K", "NXP", Some(8192), "dump apdu ndef"),
        ("sim:topaz", "Jewel/Topaz", "Innovision", None, ""),
        ("sim:topaz,firmware=1.79", "Jewel/Topaz", "Innovision", None, ""),
        ("sim:felica,model=K663,firmware=1.79", "FeliCa", "unknown", None, ""),
        ("inside:sim:ntag213", "NTAG213", "NXP", Some(180), TAG),
        ("inside:sim:ultralight-c", "Mifare Ultralight C", "NXP", Some(192), TAG),
        ("inside:sim:classic-1k", "unknown", "unknown", None, ""),
        ("inside:sim:type4-b", "unknown", "unknown", None, ""),
        ("rss:sim:classic-4k", "Mifare Classic", "unknown", None, CLASSIC),
        ("rss:sim:desfire", "Mifare DESFire EV1 4K", "NXP", Some(4096), "dump apdu ndef"),
        ("rss:sim:ntag213", "unknown", "unknown", None, ""),
    ] {
        let card = Desk::named(device).json("identify");
        let shown = json!([card["chip"], card["maker"], card["memory_size"], card["abilities"]]);
        let can: Vec<&str> = can.split_whitespace().collect();
        assert_eq!(shown, json!([chip, maker, size, can]), "{device}");
    }
}

#[test]
fn nothing_is_written_and_the_text_has_it_all() {
    let desk = Desk::with("ntag213");
    assert_has(&desk.ok("identify"), &["NTAG213", "NXP", "04021300015080", "180 bytes", "ndef"]);
    assert_eq!(desk.writes(), 0);
    Desk::named("sim:empty").fails("identify", NO_CARD, "there is no card");
}

#[test]
fn watch_names_the_chip_of_a_card_that_arrives() {
    let card = Desk::named("sim:desfire").json("watch --once");
    assert_eq!(
        json!([card["type"], card["chip"]]),
        json!(["ISO 14443-4 type A", "Mifare DESFire EV1 4K"])
    );
    assert_eq!(Desk::named("sim:topaz").json("watch --once")["type"], "Jewel/Topaz");
}
