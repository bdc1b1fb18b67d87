//! Several couplers on one RS-485 line, each with an instance and a thread of its own.

use std::thread;
use std::time::{Duration, Instant};

use springprox::card::Protocols;
use springprox::driver::Wait;
use springprox::emulator::{Emulator, Server};
use springprox::framing::Framing;
use springprox::port::serial;
use springprox::{Coupler, Error, Family, Status};

use crate::{open, settings, uid_at};

fn line() -> (Emulator, Server) {
    let emulator = Emulator::from_name(Family::SpringProx, "empty,address=1,address=2,address=3");
    let emulator = emulator.unwrap();
    let server = Server::pty(&emulator).unwrap();
    (emulator, server)
}

fn present(line: &Emulator, address: u8) {
    line.at(address).unwrap().present(&format!("classic-1k,uid=0A0B0C{address:02X}")).unwrap();
}

fn join(path: &str, address: u8) -> Coupler {
    let mut settings = settings();
    settings.framings = vec![Framing::Bus];
    settings.address = Some(address);
    open(path, settings).unwrap()
}

fn work(coupler: &mut Coupler, address: u8) {
    for _ in 0..50 {
        coupler.controls().unwrap().set_field(0).unwrap();
        assert_eq!(uid_at(coupler), [0x0A, 0x0B, 0x0C, address]);
    }
}

#[test]
fn threads_that_open_at_once_each_reach_their_own_coupler() {
    let (emulator, server) = line();
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("line");
    std::os::unix::fs::symlink(server.device(), &link).unwrap();
    thread::scope(|scope| {
        for (address, path) in (1..).zip([server.device(), server.device(), link.to_str().unwrap()])
        {
            present(&emulator, address);
            scope.spawn(move || work(&mut join(path, address), address));
        }
    });
    serial::open(server.device(), 38400).expect("the last close lets go of the port");
}

#[test]
fn the_line_outlives_the_instance_that_opened_it() {
    let (emulator, server) = line();
    let (first, mut second) = (join(server.device(), 1), join(server.device(), 2));
    drop(first);
    present(&emulator, 2);
    work(&mut second, 2);
}

#[test]
fn a_wait_on_one_coupler_leaves_the_others_usable() {
    let (emulator, server) = line();
    let [mut served, mut cancelled, mut worker] = [1, 2, 3].map(|at| join(server.device(), at));
    let wait = Wait { interval_ms: Some(5), ..Wait::new(Protocols::ANY, 120) };
    let cancellers = [served.canceller(), cancelled.canceller()];
    thread::scope(|scope| {
        let served = scope.spawn(|| served.wait(&wait));
        let cancelled = scope.spawn(|| cancelled.wait(&wait));
        while !cancellers.iter().all(|canceller| canceller.is_waiting()) {
            assert!(!served.is_finished() && !cancelled.is_finished());
            thread::yield_now();
        }
        present(&emulator, 3);
        work(&mut worker, 3);

        present(&emulator, 1);
        assert_eq!(served.join().unwrap().unwrap().uid[..], [0x0A, 0x0B, 0x0C, 1]);
        assert!(cancellers[1].cancel());
        assert!(matches!(cancelled.join().unwrap(), Err(Error::Cancelled)));
    });
}

#[test]
fn a_coupler_that_joins_during_a_wait_is_served() {
    let (emulator, server) = line();
    let mut first = join(server.device(), 1);
    let canceller = first.canceller();
    thread::scope(|scope| {
        let waiting = scope.spawn(|| first.wait(&Wait::new(Protocols::ANY, 120)));
        while !canceller.is_waiting() && !waiting.is_finished() {
            thread::yield_now();
        }
        present(&emulator, 2);
        work(&mut join(server.device(), 2), 2);
        present(&emulator, 1);
        assert_eq!(waiting.join().unwrap().unwrap().uid[..], [0x0A, 0x0B, 0x0C, 1]);
    });
}

#[test]
fn a_thread_that_keeps_calling_a_dead_coupler_seldom_takes_the_line() {
    let (emulator, server) = line();
    let [mut live, mut dead] = [1, 2].map(|at| join(server.device(), at));
    present(&emulator, 1);
    emulator.at(2).unwrap().inject_described("ignore 100%").unwrap();
    let (start, before) = (Instant::now(), dead.counters().exchanges);
    thread::scope(|scope| {
        let working = scope.spawn(|| (0..10).for_each(|_| work(&mut live, 1)));
        while !working.is_finished() {
            assert_eq!(dead.ping().unwrap_err().status(), Status::NO_RESPONSE);
        }
    });
    // Five to find it gone, and then one at each speed, at most once a second.
    let probes = dead.counters().exchanges - before;
    assert!(probes <= 5 + 2 * start.elapsed().as_secs(), "{probes} in {:?}", start.elapsed());

    emulator.at(2).unwrap().clear_faults();
    let back = Instant::now();
    while dead.ping().is_err() {
        assert!(back.elapsed() < Duration::from_secs(20), "its return was not noticed");
        thread::sleep(Duration::from_millis(20));
    }
}
