//! Faults that a harmless call does not show.

use std::time::Duration;

use springprox::Status;
use springprox::card::Protocols;
use springprox::driver::Wait;

use crate::bench::Bench;

#[test]
fn a_search_succeeds_within_half_a_second_of_a_restart() {
    for options in ["paced", "paced,iso15693", "paced,speed=115200", "paced,boot=asleep"] {
        let mut bench = Bench::new(options);
        bench.coupler.find(Protocols::ANY).unwrap();
        bench.emulator.reboot();
        bench.emulator.port().pause(Duration::from_millis(300));
        let (card, took) = bench.timed(|bench| bench.coupler.find(Protocols::ANY));
        // One that starts asleep gives no sign, so its silence must first be waited out.
        let limit = Duration::from_millis(if options.ends_with("asleep") { 2000 } else { 500 });
        assert!(card.is_ok() && took < limit, "{options}: {card:?} after {took:?}");
    }
}

#[test]
fn the_field_comes_on_within_half_a_second_of_a_restart() {
    for was_off in [false, true] {
        let mut bench = Bench::new("paced");
        if was_off {
            bench.inside().disable().unwrap();
        }
        bench.emulator.reboot();
        bench.emulator.port().pause(Duration::from_millis(300));
        let (result, took) = bench.timed(|bench| bench.inside().enable());
        assert!(result.is_ok() && took < Duration::from_millis(500), "{result:?} after {took:?}");
        bench.coupler.find(Protocols::ANY).unwrap();
    }
}

#[test]
fn a_wait_goes_on_after_a_restart() {
    for options in ["empty", "empty,speed=115200"] {
        let mut bench = Bench::new(options);
        let (emulator, mut writes) = (bench.emulator.clone(), 0);
        bench.tap().on_write = Some(Box::new(move || {
            writes += 1;
            match writes {
                30 => emulator.reboot(),
                60 => drop(emulator.present("picopass").unwrap()),
                _ => {}
            }
        }));
        bench.coupler.wait(&Wait::new(Protocols::ANY, 60)).unwrap();
    }
}

#[test]
fn replies_in_pieces_cost_no_retry() {
    let mut bench = Bench::new("paced");
    bench.inject("split 50ms 100%");
    (0..10).for_each(|_| _ = bench.read(6).unwrap());
    assert_eq!(bench.coupler.counters().retries, 0);
}

#[test]
fn a_second_open_notices_that_the_reader_has_gone() {
    let mut bench = Bench::new("");
    bench.coupler.open("the adapter").unwrap();
    bench.tap().unplugged = true;
    assert_eq!(bench.coupler.open("the adapter").unwrap_err().status(), Status::PORT_ACCESS);
}

#[test]
fn the_connection_is_remembered_after_a_close() {
    let mut bench = Bench::new("");
    let connection = bench.coupler.connection().unwrap();
    bench.coupler.close();
    assert_eq!(bench.coupler.connection(), Some(connection));
}

#[test]
fn a_damaged_status_word_does_not_fail_the_set_up_of_a_search() {
    let mut bench = Bench::new("iso15693");
    let mut is_first = true;
    bench.tap().garble =
        Some(Box::new(
            move |byte| {
                if byte == 0x90 && std::mem::take(&mut is_first) { 0x91 } else { byte }
            },
        ));
    bench.coupler.find(Protocols::ISO_15693).unwrap();
}
