//! Faults on the line: nothing runs twice, no reply goes to another command, and the link heals.

use std::time::Duration;

use springprox::card::Protocols;
use springprox::driver::Blocks;
use springprox::driver::inside::{Protocol, Space, Transmission};
use springprox::emulator::cards::Departure;
use springprox::settings::Settings;
use springprox::{Error, Result, Status};

use crate::bench::{Bench, debit};

const FAULTS: [&str; 7] =
    ["lose", "cut", "damage", "ignore", "late 1300", "late 2500", "late 4000"];
/// More than a one-call read or write has.
const COMMANDS: usize = 9;

fn each_fault(test: impl Fn(&str, u8)) {
    for fault in FAULTS {
        for spared in 0..COMMANDS {
            (0..4).for_each(|seed| test(&format!("{fault} after {spared}"), seed));
        }
    }
}

#[test]
fn a_write_runs_at_most_once_whichever_command_a_fault_strikes() {
    each_fault(|fault, seed| {
        for card in ["picopass", "picopass-open", "picopass,firmware=old"] {
            let mut bench = Bench::new(&format!("{card},seed={seed}"));
            bench.inject(fault);
            let result = bench.write(7, [seed; 8]);
            let context = format!("{card}, {fault}, seed {seed}: {result:?}");
            match result {
                Ok(()) => assert_eq!(bench.writes(), 1, "{context}"),
                Err(Error::OutcomeUnknown(_)) => assert!(bench.writes() <= 1, "{context}"),
                Err(_) => assert_eq!(bench.writes(), 0, "{context}"),
            }
            bench.emulator.clear_faults();
            let expected = if bench.writes() == 1 { [seed; 8] } else { [0xFF; 8] };
            assert_eq!(bench.read(7).expect(&context), expected, "{context}");
        }
    });
}

#[test]
fn a_read_is_sent_again_and_returns_the_cards_data() {
    each_fault(|fault, seed| {
        let mut bench = Bench::new(&format!("seed={seed}"));
        let written: Vec<_> = (6..15).map(|block| [block; 8]).collect();
        bench.inside().write_pico(&debit(), 6, &written).unwrap();
        bench.inject(fault);
        let mut read = [[0; 8]; 9];
        match bench.inside().read_pico(&debit(), 6, &mut read) {
            Ok(()) => assert_eq!(read[..], written, "{fault}"),
            // A flipped bit can turn one status word, or protocol number, into another.
            Err(error) => assert!(fault.starts_with("damage"), "{fault}: {error}"),
        }
    });
}

#[test]
fn a_lost_reply_to_a_write_says_that_the_card_may_have_executed_it() {
    let mut bench = Bench::new("picopass-open");
    bench.coupler.find(Protocols::PICO_15693).unwrap();
    bench.inject("lose");
    let write = Transmission::new(Protocol::Pico15693, b"\x87\x0812345678", 8);
    let error = bench.inside().transmit(&write.with_options(0xE0).unwrap()).unwrap_err();
    assert!(error.to_string().contains("may have executed"), "{error}");
    assert_eq!((bench.writes(), bench.coupler.counters().retries), (1, 0));
}

#[test]
fn a_late_reply_is_not_credited_to_the_next_command() {
    for delay in (1210..6000).step_by(37) {
        let mut bench = Bench::new("picopass");
        bench.inside().set_status(Space::Ram, 0x50, 0xAA).unwrap();
        bench.inside().set_status(Space::Ram, 0x51, 0xBB).unwrap();
        bench.inject(&format!("late {delay}"));
        bench.inject(&format!("late {} after 1", delay / 4));
        bench.inside().raw(&[0x80, 0xF2, 0x03, 0x50, 0x01]).unwrap_err();
        let mut read = || bench.inside().read_status(Space::Ram, 0x51);
        // The longest delays outlast one search for the coupler.
        let value = read().or_else(|error| if delay > 4000 { read() } else { Err(error) });
        assert_eq!(value.unwrap(), 0xBB, "{delay}");
    }
}

#[test]
fn a_lost_echo_does_not_make_the_probe_a_value() {
    let mut bench = Bench::closed("picopass");
    let mut settings = Settings::default();
    // Shorter than the time for which the coupler awaits the rest of a command.
    settings.reply_timeout = Duration::from_millis(200);
    bench.open(settings).unwrap();
    bench.tap().lose_byte = Some(0);
    let error = bench.inside().set_status(Space::Eeprom, 0x70, 0x42).unwrap_err();
    assert!(matches!(error, Error::OutcomeUnknown(_)), "{error}");
    assert_eq!(bench.inside().read_status(Space::Eeprom, 0x70).unwrap(), 0x42);
}

#[test]
fn wait_bytes_hold_a_call_up_to_the_limit() {
    let mut bench = Bench::new("picopass");
    bench.inject("slow 50s");
    bench.coupler.ping().unwrap();
    assert_eq!(bench.coupler.counters().retries, 0);

    bench.inject("slow 61s");
    let (result, time) = bench.timed(|bench| bench.coupler.ping());
    assert_eq!((result.unwrap_err().status(), time.as_secs()), (Status::LINK_TIMEOUT, 60));
    bench.read(6).unwrap();
}

#[test]
fn a_restart_costs_no_call_and_speed_and_ram_come_back() {
    for boot in ["awake", "asleep"] {
        let mut bench = Bench::new(&format!("iso15693,boot={boot}"));
        bench.coupler.find(Protocols::ISO_15693).unwrap();
        bench.emulator.reboot();
        let block = bench.coupler.vicinity().unwrap().read(None, Blocks::single(0)).unwrap();
        assert_eq!(block[..], [0; 4]);
        assert_eq!(bench.coupler.connection().unwrap().speed, Some(115_200));
        assert_eq!(bench.coupler.counters().reconnections, 1);
    }
}

#[test]
fn a_replugged_adapter_costs_only_the_calls_made_without_it() {
    let mut bench = Bench::new("picopass");
    bench.tap().unplugged = true;
    let error = bench.write(6, [1; 8]).unwrap_err();
    assert!(matches!(error, Error::Port(_)), "{error}");
    bench.tap().unplugged = false;
    bench.emulator.reboot();
    bench.write(6, [2; 8]).unwrap();

    bench.tap().broken = true;
    bench.write(6, [3; 8]).unwrap();
    assert_eq!((bench.writes(), bench.coupler.counters().reconnections), (2, 2));
}

#[test]
fn a_call_on_a_dead_line_ends_and_the_next_one_works() {
    let mut bench = Bench::new("picopass");
    bench.tap().cut = true;
    let (result, time) = bench.timed(|bench| bench.read(6));
    assert_eq!(result.unwrap_err().status(), Status::NO_RESPONSE);
    assert!(time < Duration::from_secs(6), "{time:?}");
    bench.tap().cut = false;
    bench.read(6).unwrap();
}

#[test]
fn a_call_on_a_line_of_endless_garbage_ends_and_the_next_one_works() {
    for burst in [1, 3, 100, 450, 10_000] {
        for gap in [20, 45, 70, 150, 250, 1000] {
            let mut bench = Bench::new("picopass");
            let mut random = fastrand::Rng::with_seed(gap);
            let pause = |i| Duration::from_millis(if i % burst == 0 { gap } else { 1 });
            bench.tap().garbage = (0..100_000).map(|i| (pause(i), random.u8(..))).collect();
            bench.tap().cut = true;
            let (result, time) = bench.timed(|bench| bench.read(6));
            let context = format!("{burst} bytes, then {gap} ms: {result:?} after {time:?}");
            assert!(result.is_err(), "{context}");
            assert!(time < Duration::from_secs(12), "{context}");
            *bench.tap() = Default::default();
            bench.read(6).expect(&context);
        }
    }
}

#[test]
fn a_write_that_the_card_does_not_answer_may_have_run() {
    for (card, write) in [
        ("picopass", (|bench| bench.write(6, [1; 8])) as fn(&mut Bench) -> Result<()>),
        ("iso15693", |bench| bench.coupler.vicinity()?.write(None, Blocks::single(6), &[1; 4])),
        ("iso15693", |bench| bench.coupler.vicinity()?.lock(None, Blocks::single(6))),
        ("ntag213", |bench| bench.coupler.ultralight()?.write_page(None, 6, [1; 4])),
    ] {
        let mut bench = Bench::new(card);
        bench.coupler.find(Protocols::ANY).unwrap();
        bench.emulator.with_card(0, |card| card.leave_at(Some(Departure::AfterCommit))).unwrap();
        let error = write(&mut bench).unwrap_err();
        assert!(error.to_string().contains("may have"), "{card}: {error}");
        assert_eq!(bench.writes(), 1, "{card}");
    }
}

#[test]
fn the_counters_count() {
    let mut bench = Bench::new("picopass");
    bench.inject("lose");
    bench.coupler.ping().unwrap();
    bench.tap().lose_byte = Some(0);
    bench.coupler.ping().unwrap();
    let counted = bench.coupler.counters();
    assert_eq!((counted.exchanges, counted.retries), (2, 2));
    assert_eq!((counted.checksum_errors, counted.reconnections), (1, 2));
}
