//! Each message's layout, and what each reply means.

use springprox::card::Protocols;
use springprox::card::mad::Aid;
use springprox::card::mifare::{AccessBits, Key, ValueOperation, trailer};
use springprox::driver::rss::{LedDisplay, Rss};
use springprox::{Result, Status};

use crate::script::{Script, TAG};
use crate::{open, rss, status};

fn check<T>(request: &str, call: impl Fn(&mut Rss) -> Result<T>, replies: &[(&str, Status)]) {
    for &(reply, expected) in replies {
        let mut coupler = open(Script::opened().hears(1, request).says(1, reply));
        assert_eq!(status(call(rss(&mut coupler))), expected, "{request} -> {reply}");
    }
}

#[test]
fn status_and_led() {
    let replies = [
        ("A0 00", Status::OK),
        ("A0 FF", Status::HARDWARE),
        ("A0 01", Status::COMMAND_FAILED),
        ("A0", Status::RESPONSE_INVALID),
    ];
    check("20 00", Rss::status, &replies);
    check("21 03", |rss| rss.set_led(LedDisplay::Fast), &[("A1", Status::OK)]);
}

#[test]
fn directory() {
    let whole = format!("D0 {}", "00".repeat(32));
    let replies =
        [(&*whole, Status::OK), ("D0 00", Status::READ_FAILED), ("D0 FF", Status::NO_CARD)];
    check("50 01A062BD", |rss| rss.read_mad(TAG), &replies);
    let update = |rss: &mut Rss| rss.update_mad(TAG, 9, 4, Aid::NDEF);
    check("51 01A062BD 09 04 E1 03", update, &[("D1 00", Status::OK)]);
}

#[test]
fn sectors() {
    let replies = [("D2 F6", Status::AUTH_FAILED), ("D2 00", Status::RESPONSE_INVALID)];
    check("52 01A062BD 0F 1F", |rss| rss.read_sector(TAG, 15, 31), &replies);

    let fields = format!("01A062BD 04 05 {}", "AB".repeat(48));
    let replies = [("D3 00", Status::OK), ("D3 F1", Status::WRITE_FAILED)];
    check(&format!("53 {fields}"), |rss| rss.rewrite_sector(TAG, 4, 5, &[0xAB; 48]), &replies);

    let block = trailer(&Key::PUBLIC_A, AccessBits::TRANSPORT, 0x69, &Key::PUBLIC_B);
    let request = format!("54 {fields} A0A1A2A3A4A5 FF078069 B0B1B2B3B4B5");
    check(
        &request,
        |rss| rss.write_sector(TAG, 4, 5, &[0xAB; 48], &block),
        &[("D4 00", Status::OK)],
    );
}

#[test]
fn values_and_keys() {
    let increment = |rss: &mut Rss| rss.value_transaction(TAG, 9, ValueOperation::increment(30, 1));
    check("55 01A062BD 09 01 07 02 02 01000000", increment, &[("D5 00", Status::OK)]);
    let restore = |rss: &mut Rss| rss.value_transaction(TAG, 9, ValueOperation::restore(4, 5));
    check("55 01A062BD 09 02 01 00 01 00000000", restore, &[("D5 FF", Status::NO_CARD)]);

    let replies = [
        ("D6 00", Status::OK),
        ("D6 01", Status::WRONG_PARAMETER),
        ("D6 02", Status::WRONG_LENGTH),
    ];
    check("56 1F A0A1A2A3A4A5", |rss| rss.load_key(31, &Key::PUBLIC_A), &replies);
}

#[test]
fn an_apdus_body_is_kept_out_of_the_trace() {
    use springprox::framing::rss::kind::{APDU, REPLY, describe};
    let verify = [7, 0, 0x00, 0x20, 0x00, 0x01, 0x02, 0x12, 0x34];
    assert_eq!(describe(APDU, &verify).1, 4..verify.len());
    assert!(describe(APDU, &verify[..1]).1.is_empty());
    assert!(describe(APDU | REPLY, &verify).1.is_empty());
}

#[test]
fn apdu_and_deselect() {
    let replies =
        [("E0 9000", Status::OK), ("E0 FF", Status::NO_CARD), ("71 0002", Status::CID_NOT_ACTIVE)];
    check("60 07 00 00B00000", |rss| rss.send_apdu(7, &[0x00, 0xB0, 0x00, 0x00]), &replies);
    check(
        "61 07",
        |rss| rss.send_deselect(7),
        &[("E1 00", Status::OK), ("E1 FF", Status::NO_CARD)],
    );
}

#[test]
fn error_messages() {
    let replies = [
        ("71 0000", Status::UNKNOWN_FUNCTION),
        ("71 0001", Status::WRONG_PARAMETER),
        ("71 0002", Status::WRONG_MODE),
        ("71 0003", Status::UNKNOWN_FUNCTION),
        ("71 0004", Status::COMMAND_FAILED),
        ("71 1FFF", Status::READER_INTERNAL),
        ("71 2000", Status::COMMAND_FAILED),
        ("71 5FFF", Status::HARDWARE),
        ("71 6000", Status::COMMAND_FAILED),
    ];
    check("21 01", |rss| rss.set_led(LedDisplay::Off), &replies);
}

#[test]
fn a_reader_that_echoes_tokens_and_gives_no_select_data() {
    let script = Script::opened().hears(1, "20 00").says(0x40, "30 04 01A062BD 00").hears(2, "B0");
    let mut coupler = open(script.says(1, "A0 00").hears(3, "50 01A062BD").says(3, "D0 00"));
    assert_eq!(coupler.find(Protocols::ANY).unwrap().uid[..], TAG);
}
