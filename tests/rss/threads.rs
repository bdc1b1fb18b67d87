//! The link's own thread, in real time.

use std::thread;
use std::time::{Duration, Instant};

use springprox::card::Protocols;
use springprox::driver::Wait;
use springprox::{Error, Status};

use crate::tap::Desk;
use crate::{rss, status};

const FOREVER: Wait = Wait::new(Protocols::ANY, Wait::FOREVER);

fn until(condition: impl Fn() -> bool) {
    let start = Instant::now();
    while !condition() {
        assert!(start.elapsed() < Duration::from_secs(60), "it never happened");
        thread::sleep(Duration::from_millis(2));
    }
}

#[test]
fn a_tag_is_answered_while_the_program_makes_no_call() {
    let desk = Desk::with("empty");
    let _coupler = desk.open_in_real_time();
    desk.emulator.present("classic-1k").unwrap();
    until(|| desk.sent(0xB0).len() == 1);
}

#[test]
fn an_idle_link_sleeps() {
    let desk = Desk::with("empty");
    let _coupler = desk.open_in_real_time();
    let before = desk.cable().reads;
    // A slow machine can only lower the count. The thread may not have begun its long read yet.
    thread::sleep(Duration::from_millis(1200));
    assert!(desk.cable().reads - before <= 2);
}

#[test]
fn a_card_ends_a_wait() {
    let desk = Desk::with("empty");
    let mut coupler = desk.open_in_real_time();
    thread::scope(|scope| {
        let waiter = scope.spawn(|| coupler.wait(&FOREVER));
        until(|| desk.sent(0x20).len() >= 2);
        desk.emulator.present("classic-1k,uid=01020304").unwrap();
        assert_eq!(waiter.join().unwrap().unwrap().uid[..], [1, 2, 3, 4]);
    });
}

#[test]
fn a_cancel_ends_its_wait_and_no_later_one() {
    let mut coupler = Desk::with("empty").open_in_real_time();
    let canceller = coupler.canceller();
    thread::scope(|scope| {
        let waiter = scope.spawn(|| coupler.wait(&FOREVER));
        until(|| canceller.cancel());
        assert!(matches!(waiter.join().unwrap(), Err(Error::Cancelled)));
    });
    let brief = Some(Duration::from_millis(20));
    assert_eq!(rss(&mut coupler).next_event(brief, &canceller.ticket()).unwrap(), None);
}

#[test]
fn a_cancel_ends_a_look_that_the_reader_does_not_answer() {
    let desk = Desk::with("empty");
    let mut coupler = desk.open_in_real_time();
    let (canceller, asked) = (coupler.canceller(), desk.sent(0x20).len());
    desk.emulator
        .inject("ignore 100%".parse::<springprox::emulator::Injection>().unwrap())
        .unwrap();
    thread::scope(|scope| {
        let waiter = scope.spawn(|| coupler.wait(&FOREVER));
        until(|| desk.sent(0x20).len() > asked);
        canceller.cancel();
        assert!(matches!(waiter.join().unwrap(), Err(Error::Cancelled)));
    });
    desk.emulator.clear_faults();
    coupler.ping().unwrap();
}

#[test]
fn an_unplugged_adapter_ends_a_wait() {
    let desk = Desk::with("empty");
    let mut coupler = desk.open_in_real_time();
    thread::scope(|scope| {
        let waiter = scope.spawn(|| status(coupler.wait(&Wait::new(Protocols::FELICA, 60))));
        until(|| desk.sent(0x20).len() >= 2);
        desk.cable().unplugged = true;
        desk.emulator.reboot();
        assert_eq!(waiter.join().unwrap(), Status::PORT_ACCESS);
    });
}

#[test]
fn close_ends_the_thread_whatever_the_ports_state() {
    for unplugged in [false, true] {
        let desk = Desk::new("");
        let mut coupler = desk.open_in_real_time();
        desk.cable().unplugged = unplugged;
        assert_eq!(coupler.ping().is_err(), unplugged);
        coupler.close();
        assert!(desk.cable().port_is_dropped);
    }
}

#[cfg(unix)]
#[test]
fn one_program_after_another_finds_the_card_on_a_pty() {
    use springprox::emulator::Server;

    let desk = Desk::with("empty");
    let server = Server::pty(&desk.emulator).unwrap();
    let open =
        || crate::open(desk.tap(springprox::port::serial::open(server.device(), 9600).unwrap()));
    // This one leaves the reader with the token that the next one starts with.
    drop(open());
    desk.emulator.present("classic-1k,uid=01020304").unwrap();
    for _ in 0..3 {
        assert_eq!(open().find(Protocols::ANY).unwrap().uid[..], [1, 2, 3, 4]);
    }
}
