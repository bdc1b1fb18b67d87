//! Ending a wait from another thread.

use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use springprox::card::Protocols;
use springprox::driver::Wait;
use springprox::driver::inside::{ProtocolSet, Selection};
use springprox::settings::Settings;
use springprox::{Error, Result, Status, Ticket};

use crate::bench::Bench;

/// Longer than any test may take, so that only a cancel can end what waits for it.
const AGES: Duration = Duration::from_secs(3600);

/// Cancels `wait` once it has sent something.
fn cancelled<T>(bench: &mut Bench, wait: impl FnOnce(&mut Bench, &Ticket) -> Result<T>) {
    let (canceller, await_bytes) = (bench.coupler.canceller(), bench.watcher());
    let ticket = canceller.ticket();
    let result = thread::scope(|scope| {
        scope.spawn(|| {
            await_bytes();
            canceller.cancel();
        });
        wait(bench, &ticket).map(drop)
    });
    assert!(matches!(result, Err(Error::Cancelled)), "{result:?}");
}

fn patient_bench() -> Bench {
    let mut bench = Bench::in_real_time("empty");
    let mut settings = Settings::default();
    (settings.reply_timeout, settings.exchange_limit) = (AGES, AGES);
    bench.open(settings).unwrap();
    bench
}

fn assert_works(bench: &mut Bench) {
    bench.emulator.present("picopass").unwrap();
    bench.coupler.wait(&Wait::new(Protocols::ANY, 60)).unwrap();
}

#[test]
fn a_cancel_ends_a_wait_between_two_looks_and_on_a_dead_line() {
    let wait = Wait { interval_ms: Some(u16::MAX), ..Wait::new(Protocols::ANY, Wait::FOREVER) };
    for cut in [false, true] {
        let mut bench = patient_bench();
        bench.tap().cut = cut;
        cancelled(&mut bench, |bench, ticket| bench.coupler.wait_with(&wait, ticket));
        bench.tap().cut = false;
        assert_works(&mut bench);
    }
}

#[test]
fn a_cancel_stops_the_couplers_own_search() {
    for options in [0x01, 0x04] {
        let selection = Selection::with_options(ProtocolSet::PICO, options).unwrap();
        let mut bench = patient_bench();
        cancelled(&mut bench, |bench, ticket| {
            bench.inside().select_card_within(&selection, Duration::MAX, ticket)
        });
        assert_works(&mut bench);
    }
}

#[test]
fn waits_end_at_their_timeouts() {
    let mut bench = Bench::new("empty");
    let (found, time) = bench.timed(|bench| bench.coupler.wait(&Wait::new(Protocols::ANY, 90)));
    assert_eq!((found.unwrap_err().status(), time.as_secs()), (Status::QUIT, 90));
    for options in [0x01, 0x04] {
        let selection = Selection::with_options(ProtocolSet::PICO, options).unwrap();
        let (found, time) = bench.timed(|bench| bench.inside().select_card(&selection));
        assert_eq!((found.unwrap_err().status(), time.as_secs()), (Status::QUIT, 60));
    }
    assert_works(&mut bench);
}

#[test]
fn the_couplers_own_search_ends_when_a_card_comes() {
    let mut bench = patient_bench();
    let (emulator, await_bytes) = (bench.emulator.clone(), bench.watcher());
    let presenter = thread::spawn(move || {
        await_bytes();
        emulator.present("picopass,uid=0102030405060708").unwrap();
    });
    let selection = Selection { looping: true, ..Selection::new(ProtocolSet::PICO) };
    assert_eq!(bench.inside().select_card(&selection).unwrap().serial, [1, 2, 3, 4, 5, 6, 7, 8]);
    presenter.join().unwrap();
}

#[test]
fn a_cancel_takes_under_200_ms_whatever_the_link_is_doing() {
    // On a dead line, these writes span the look and the whole search for the coupler.
    for writes in 0..18 {
        let mut bench = Bench::new("empty");
        let (canceller, clock) = (bench.coupler.canceller(), bench.emulator.port());
        let (sender, cancelled_at) = mpsc::channel();
        let mut countdown = 0..writes;
        bench.tap().cut = true;
        bench.tap().on_write = Some(Box::new(move || {
            if countdown.next().is_none() && canceller.cancel() {
                sender.send(clock.now()).unwrap();
            }
        }));
        let result = bench.coupler.wait(&Wait::new(Protocols::ANY, Wait::FOREVER));
        assert!(matches!(result, Err(Error::Cancelled)), "{result:?}");
        let delay = bench.emulator.port().now() - cancelled_at.recv().unwrap();
        assert!(delay < Duration::from_millis(200), "{delay:?} after {writes} writes");
    }
}
