//! Faults that a harmless call does not show.

use std::thread;
use std::time::Duration;

use springprox::Status;
use springprox::card::Protocols;
use springprox::driver::Wait;
use springprox::emulator::Injection;

use crate::tap::{Desk, ID};
use crate::{rss, status};

#[test]
fn a_search_succeeds_within_half_a_second_of_a_restart() {
    for idle in [0, 300] {
        let desk = Desk::new("paced");
        let mut clock = desk.emulator.virtual_port();
        let mut coupler = desk.open();
        coupler.find(Protocols::ANY).unwrap();
        desk.emulator.reboot();
        clock.pause(Duration::from_millis(idle));
        let start = clock.now();
        assert_eq!(coupler.find(Protocols::ANY).unwrap().uid[..], ID, "{idle} ms");
        assert!(clock.now() - start < Duration::from_millis(500), "{idle} ms");
    }
}

#[test]
fn a_wait_goes_on_through_a_restart_and_a_replugged_adapter() {
    let desk = Desk::with("empty");
    let mut coupler = desk.open_in_real_time();
    let status_requests = || desk.sent(0x20).len();
    let after_the_open = status_requests();
    thread::scope(|scope| {
        let waiting = scope.spawn(|| coupler.wait(&Wait::new(Protocols::ANY, 60)));
        while status_requests() == after_the_open {
            thread::yield_now();
        }
        thread::sleep(Duration::from_millis(300));
        desk.cable().unplugged = true;
        desk.emulator.reboot();
        thread::sleep(Duration::from_millis(300));
        desk.cable().unplugged = false;
        desk.emulator.present("classic-1k,uid=11223344").unwrap();
        assert_eq!(waiting.join().unwrap().unwrap().uid[..], ID);
    });
}

#[test]
fn replies_in_pieces_cost_no_retry() {
    let desk = Desk::new("paced");
    let mut coupler = desk.open();
    desk.emulator.inject("split 50ms 100%".parse::<Injection>().unwrap()).unwrap();
    (0..10).for_each(|_| _ = rss(&mut coupler).read_sector(ID, 1, 1).unwrap());
    assert_eq!(coupler.counters().retries, 0);
}

#[test]
fn a_second_open_notices_that_the_reader_has_gone() {
    let desk = Desk::new("");
    let mut coupler = desk.open();
    let connection = coupler.connection().unwrap();
    coupler.open("tap").unwrap();
    desk.cable().unplugged = true;
    assert_eq!(status(coupler.open("tap")), Status::PORT_ACCESS);
    assert_eq!(coupler.connection(), Some(connection));
}
