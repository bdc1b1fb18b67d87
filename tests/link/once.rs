//! What is sent again, and what never is.

use std::time::Duration;

use springprox::framing::{Framing, fast};
use springprox::settings::Settings;
use springprox::{Counters, Error, Status};

use crate::rig::{COUNTER, KEY, Rig};

const MODERN: &str = "firmware=1.79";
const NO_REPEAT: &str = "firmware=1.79,without=repeat";

/// The number that the next Fast command will bear.
fn next_seq(rig: &Rig) -> u8 {
    let Some(crate::rig::Seen::Write(last)) = rig.seen().pop() else { panic!("nothing was sent") };
    last[1] + 1
}

#[test]
fn repeat_brings_a_debits_lost_reply() {
    for fault in ["lose", "damage", "cut"] {
        let mut rig = Rig::with_counter(MODERN);
        rig.commands();
        rig.fault(fault);
        rig.debit().unwrap();
        assert_eq!((rig.balance(), rig.commands()), (90, vec![0x57, 0x80]), "{fault}");
    }
}

#[test]
fn without_repeat_the_outcome_is_unknown_and_the_error_says_so() {
    let mut rig = Rig::with_counter(NO_REPEAT);
    rig.fault("lose");
    let error = rig.debit().unwrap_err();
    assert!(matches!(error, Error::OutcomeUnknown(_)));
    assert_eq!(error.status(), Status::NO_RESPONSE);
    assert!(error.to_string().contains("the card may have executed"));
    assert_eq!(rig.balance(), 90);
}

#[test]
fn a_read_is_sent_again() {
    let mut rig = Rig::with_counter(NO_REPEAT);
    rig.commands();
    rig.fault("lose");
    assert_eq!(rig.coupler.mifare().unwrap().read_counter(COUNTER, &KEY).unwrap(), 100);
    assert_eq!(rig.commands(), [0x49, 0x49]);
}

#[test]
fn noise_that_is_a_perfect_nak_does_not_debit_twice() {
    for options in [MODERN, NO_REPEAT] {
        let mut rig = Rig::with_counter(options);
        rig.fault("slow 300ms");
        rig.socket.lock().noise = vec![0x15, 0x0B];
        rig.debit().unwrap();
        rig.pause(Duration::from_secs(1));
        assert_eq!(rig.balance(), 90, "{options}");
    }
}

#[test]
fn a_real_nak_is_confirmed_before_the_debit_is_sent_again() {
    for (options, commands) in [(MODERN, &[0x57, 0x80, 0x57][..]), (NO_REPEAT, &[0x57, 0x57])] {
        let mut rig = Rig::with_counter(options);
        rig.commands();
        rig.fault("ignore");
        rig.socket.lock().noise = vec![0x15, 0x0B];
        rig.debit().unwrap();
        assert_eq!((rig.balance(), &rig.commands()[..]), (90, commands), "{options}");
    }
}

#[test]
fn a_doubled_seq_does_not_turn_a_debit_into_a_refusal() {
    let mut rig = Rig::with_counter(MODERN);
    let seq = next_seq(&rig);
    rig.fault("lose");
    rig.socket.lock().noise = vec![0x16, seq, seq, 0, 0, seq];
    rig.debit().unwrap();
    assert_eq!(rig.balance(), 90);
}

#[test]
fn time_extensions_hold_a_call_for_a_minute_at_most() {
    let mut rig = Rig::with_counter(MODERN);
    rig.fault("slow 50s");
    rig.debit().unwrap();
    rig.fault("slow 100s");
    let start = rig.now();
    assert!(matches!(rig.debit(), Err(Error::OutcomeUnknown(_))));
    assert_eq!((rig.now() - start).as_secs(), 60);
}

#[test]
fn the_callers_own_timeout_outlasts_that_minute() {
    let mut rig = Rig::open(MODERN);
    rig.fault("slow 100s");
    let error = rig.coupler.springprox().unwrap().fingerprint_exchange(&[], 120_000).unwrap_err();
    assert_eq!(
        error.refusal(),
        Some(Status::UNKNOWN_FUNCTION),
        "the coupler's own answer must come"
    );
}

#[test]
fn the_counters_tell_what_happened() {
    let mut rig = Rig::open("");
    let Counters { exchanges, retries, .. } = rig.coupler.counters();
    rig.coupler.ping().unwrap();
    rig.fault("cut");
    rig.coupler.ping().unwrap();
    let expected = Counters {
        exchanges: exchanges + 2,
        retries: retries + 1,
        checksum_errors: 1,
        reconnections: 0,
    };
    assert_eq!(rig.coupler.counters(), expected);
}

#[test]
fn a_nak_is_believed_after_a_reply_that_repeat_has_mended() {
    let mut rig = Rig::with_counter(MODERN);
    rig.fault("cut");
    rig.coupler.ping().unwrap();
    rig.fault("ignore");
    rig.socket.lock().noise = vec![0x15, 0x0B];
    rig.debit().unwrap();
    assert_eq!(rig.balance(), 90);
}

#[test]
fn noise_does_not_make_the_host_talk_over_a_working_coupler() {
    let mut rig = Rig::with_counter(MODERN);
    rig.commands();
    rig.fault("slow 500ms");
    rig.socket.lock().noise = vec![0xFF, 0xFE, 0xA5, 0xFF];
    rig.debit().unwrap();
    assert_eq!(rig.commands(), [0x57]);
}

#[test]
fn a_nak_that_a_spare_copy_may_have_drawn_does_not_debit_twice() {
    let mut rig = Rig::with_counter(NO_REPEAT);
    rig.socket.lock().noise = vec![0x15, 0x0B];
    rig.coupler.ping().unwrap();
    rig.fault("lose");
    rig.socket.lock().noise = vec![0x15, 0x0E];
    assert!(matches!(rig.debit(), Err(Error::OutcomeUnknown(_))));
    assert_eq!(rig.balance(), 90);
}

#[test]
fn without_repeat_a_second_nak_may_be_for_the_first_copy() {
    let mut rig = Rig::with_counter(NO_REPEAT);
    rig.commands();
    rig.fault("ignore");
    rig.fault("lose");
    rig.socket.lock().noise = vec![0x15, 0x0E];
    rig.socket.lock().noise_after_writes = Some((2, vec![0x15, 0x0E]));
    assert!(matches!(rig.debit(), Err(Error::OutcomeUnknown(_))));
    assert_eq!(rig.commands(), [0x57, 0x57]);
    assert_eq!(rig.balance(), 90);
}

#[test]
fn a_nak_after_a_disturbed_osi_handshake_proves_nothing() {
    let debit_hearing = |noise: &[u8]| {
        let mut rig = Rig::speaking(Framing::Osi, NO_REPEAT);
        // After a Fast frame the coupler ignores OSI, so the noise is all that the host hears.
        rig.send_raw(&Vec::from_iter(fast::encode(0, 0x4F, &[])));
        rig.pause(Duration::from_millis(100));
        rig.drop_input();
        rig.socket.lock().noise = noise.to_vec();
        rig.debit().unwrap_err()
    };
    assert!(matches!(debit_hearing(&[0x10, 0x15, 0x0E]), Error::Link(_)));
    // Here the host asks for the floor twice, and the NAK may be for the first time.
    let contested = [0x02, 0xD6, 0x10, 0x03, 0x10, 0x15, 0x0E];
    assert!(matches!(debit_hearing(&contested), Error::OutcomeUnknown(_)));
}

#[test]
fn a_frame_inside_a_spoilt_replys_data_is_no_reply() {
    let mut rig = Rig::with_counter(NO_REPEAT);
    let seq = next_seq(&rig);
    let holds_a_refusal: Vec<u8> = fast::encode(seq, 0x04, &[]).chain([0x90, 0x00]).collect();
    rig.fault("lose");
    rig.socket.lock().noise = fast::encode(seq, 0, &holds_a_refusal).skip(1).collect();
    assert!(matches!(rig.debit(), Err(Error::OutcomeUnknown(_))));
    assert_eq!(rig.balance(), 90);
}

#[test]
fn the_end_of_a_broken_ascii_line_is_no_reply() {
    let mut rig = Rig::closed(MODERN);
    let mut settings = Settings::default();
    settings.framings = vec![Framing::Ascii];
    rig.open_with(settings).unwrap();
    rig.fault("ignore");
    rig.socket.lock().noise = b"+0002\r9000\r\n".to_vec();
    assert!(matches!(rig.debit(), Err(Error::OutcomeUnknown(_))));
}
