//! Tokens, acknowledgements and retries, byte for byte.

use std::time::Duration;

use springprox::card::mifare::ValueOperation;
use springprox::driver::rss::{Event, LedDisplay};
use springprox::settings::Settings;
use springprox::{Coupler, Error, Result, Status};

use crate::script::{ACK, NAK, Script, TAG, frame};
use crate::{open, open_with, rss, status};

const DEBIT: &str = "55 01A062BD 07 00 01 01 01 78563412";
const READ: &str = "52 01A062BD 01 00";
const STATUS: &str = "20 00";

fn debit(coupler: &mut Coupler) -> Result<()> {
    rss(coupler).value_transaction(TAG, 7, ValueOperation::decrement(5, 0x1234_5678))
}

fn read(coupler: &mut Coupler) -> Result<u8> {
    Ok(rss(coupler).read_sector(TAG, 1, 0)?[0][0])
}

fn sector_of(byte: &str) -> String {
    format!("D2 {}", byte.repeat(64))
}

fn assert_outcome_unknown(script: Script, expected: Status) {
    let error = debit(&mut open(script)).unwrap_err();
    assert!(matches!(error, Error::OutcomeUnknown(_)), "{error}");
    assert_eq!(error.status(), expected);
}

#[test]
fn open_gives_up_after_four_transmissions() {
    let script = Script::new().expect(&frame(0, STATUS).repeat(4));
    let error = open_with(script, Settings::default()).err().unwrap();
    assert!(error.to_string().contains("no RSS reader answered on script"), "{error}");
}

#[test]
fn open_survives_a_token_that_the_reader_saw_last() {
    let script = Script::new().hears(0, STATUS).hears(1, STATUS).says(9, "A0 00");
    // The first status may yet be answered, so a request of another type follows.
    open(script.hears(2, "50 00000000").says(10, "D0 FF"));
}

#[test]
fn open_skips_junk_and_the_last_programs_reply() {
    let script = Script::new().send("41 54 0D").hears(0, STATUS).says(7, "D5 00");
    let script = script.says(8, "A0 00").hears(1, DEBIT).says(9, "D5 F6");
    assert_eq!(status(debit(&mut open(script))), Status::AUTH_FAILED);
}

#[test]
fn four_naks_end_a_request() {
    let rejected = |script: Script, _| script.expect(&frame(1, "21 02")).send(NAK);
    let mut coupler = open((0..4).fold(Script::opened(), rejected));
    assert_eq!(status(rss(&mut coupler).set_led(LedDisplay::On)), Status::LINK_NAK);
    assert_eq!((coupler.counters().exchanges, coupler.counters().retries), (1, 3));
}

#[test]
fn a_damaged_or_cut_reply_gets_a_nak() {
    let script = Script::opened().hears(1, STATUS).send("02 01 A0 00 01 00 03 A1").expect(NAK);
    let mut coupler = open(script.send("02 01 A0").expect(NAK).says(1, "A0 00"));
    coupler.ping().unwrap();
    assert_eq!(coupler.counters().checksum_errors, 2);
}

#[test]
fn a_reply_may_come_in_bursts() {
    let script = Script::opened().hears(1, STATUS).send("02 01 A0").pause(90);
    open(script.send("00 01 00 03 A0").expect(ACK)).ping().unwrap();
}

#[test]
fn a_repeated_reply_is_not_the_next_ones() {
    let script = Script::opened().hears(1, READ).says(1, &sector_of("11"));
    let mut coupler =
        open(script.hears(2, READ).says(1, &sector_of("11")).says(2, &sector_of("22")));
    assert_eq!([read(&mut coupler).unwrap(), read(&mut coupler).unwrap()], [0x11, 0x22]);
}

#[test]
fn a_read_without_a_reply_is_asked_again() {
    let script = Script::opened().hears(1, READ).hears(2, STATUS).says(1, "A0 00");
    assert_eq!(read(&mut open(script.hears(3, READ).says(2, &sector_of("33")))).unwrap(), 0x33);
}

#[test]
fn a_late_reply_is_not_credited_to_the_next_debit() {
    for late in ["D5 00", "71 0002"] {
        let script = Script::opened().hears(1, DEBIT).hears(2, STATUS).says(1, late);
        let mut coupler = open(script.says(2, "A0 00").hears(3, DEBIT).says(3, "D5 84"));
        assert_eq!(status(debit(&mut coupler)), Status::LINK_TIMEOUT);
        assert_eq!(status(debit(&mut coupler)), Status::TRANSFER_FAILED);
    }
}

#[test]
fn a_debit_is_repeated_under_its_token_after_a_nak() {
    let script = Script::opened().expect(&frame(1, DEBIT)).send(NAK).send(NAK);
    debit(&mut open(script.hears(1, DEBIT).says(1, "D5 00"))).unwrap();
}

#[test]
fn a_debit_whose_ack_is_lost_takes_its_reply() {
    debit(&mut open(Script::opened().expect(&frame(1, DEBIT)).pause(900).says(1, "D5 00")))
        .unwrap();
}

#[test]
fn a_debit_is_not_repeated_after_silence() {
    assert_outcome_unknown(Script::opened().expect(&frame(1, DEBIT)), Status::NO_RESPONSE);
    assert_outcome_unknown(Script::opened().hears(1, DEBIT), Status::LINK_TIMEOUT);
}

#[test]
fn a_meaningless_reply_leaves_a_debits_outcome_unknown() {
    let answered = |reply| Script::opened().hears(1, DEBIT).says(1, reply);
    assert_outcome_unknown(answered("D5 20"), Status::COMMAND_FAILED);
    assert_outcome_unknown(answered("D5"), Status::RESPONSE_INVALID);
}

#[test]
fn a_debit_is_not_repeated_to_a_reader_that_has_restarted() {
    let rejected = || Script::opened().expect(&frame(1, DEBIT)).send(NAK).pause(20);
    assert_outcome_unknown(rejected().says(0, "70 56"), Status::LINK_NAK);
    assert_outcome_unknown(rejected().send("70 00 01 56 03 27").expect(NAK), Status::LINK_NAK);
}

#[test]
fn unasked_messages_may_come_during_a_request() {
    let script = Script::opened().hears(1, READ).says(1, "30 04 01A062BD 00").hears(2, "B0");
    let script = script.says(1, "30 04 01A062BD 00").says(2, "71 2001").says(3, "70 5631 0D0A00");
    let mut coupler = open(script.says(4, &sector_of("44")));
    assert_eq!(read(&mut coupler).unwrap(), 0x44);

    let ticket = coupler.canceller().ticket();
    let mut next = || rss(&mut coupler).next_event(Some(Duration::ZERO), &ticket).unwrap();
    assert!(matches!(next(), Some(Event::Tag(tag)) if tag.id == TAG));
    assert_eq!(next(), Some(Event::Error(0x2001)));
    assert_eq!(next(), Some(Event::Information("V1".into())));
    assert_eq!(next(), None);
}

#[test]
fn the_event_queue_drops_its_oldest() {
    let error = |script: Script, n| script.says(n, &format!("71 20{n:02X}"));
    let mut coupler =
        open((1..=70).fold(Script::opened().hears(1, STATUS), error).says(71, "A0 00"));
    coupler.ping().unwrap();
    let ticket = coupler.canceller().ticket();
    assert_eq!(rss(&mut coupler).next_event(None, &ticket).unwrap(), Some(Event::Error(0x2007)));
    assert_eq!(rss(&mut coupler).events_lost().unwrap(), 6);
}

#[test]
fn a_frame_is_measured_with_its_escapes() {
    let mut coupler = open(Script::opened());
    assert_eq!(status(rss(&mut coupler).send_apdu(0, &[0x10; 510])), Status::COMMAND_OVERFLOW);
}
