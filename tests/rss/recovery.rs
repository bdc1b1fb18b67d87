//! Restarts, replugged adapters, handshakes and a bad line, on virtual time.

use springprox::card::Protocols;
use springprox::card::mifare::{Key, KeyIndex, KeySource, KeyType, ValueBlock, ValueOperation};
use springprox::driver::{MifareDriver, NO_CID, Wait};
use springprox::emulator::Injection;
use springprox::settings::Settings;
use springprox::{Coupler, Status};

use crate::tap::{Desk, ID};
use crate::{open_with, rss, status};

const KEY: KeySource = KeySource::Given(Key::TRANSPORT);

fn read(coupler: &mut Coupler, key: &KeySource) -> Status {
    status(rss(coupler).read_block(None, 4, key))
}

#[test]
fn a_restart_costs_no_call_and_no_ram_key() {
    let desk = Desk::new("slots=volatile");
    let (mut coupler, index) = (desk.open(), KeyIndex::ram(KeyType::A, 1));
    MifareDriver::load_key(rss(&mut coupler), index, &Key::TRANSPORT).unwrap();
    assert_eq!(coupler.firmware().unwrap(), "RSS ISO14443 Reader");
    // Whatever the host's token is then: a reader that has just started ignores FF.
    for _ in 0..300 {
        assert_eq!(read(&mut coupler, &KeySource::Index(index)), Status::OK);
        desk.emulator.reboot();
        coupler.ping().unwrap();
    }
    assert_eq!(coupler.firmware().unwrap(), "RSS ISO14443 Reader (emulated)");
}

#[test]
fn one_apdu_fails_to_tell_that_a_restart_ended_the_cards_session() {
    // On a paced line, the APDU has left before the restart is heard of.
    for (options, expected) in [("", Status::CID_NOT_ACTIVE), ("paced", Status::LINK_PROTOCOL)] {
        let desk = Desk::with(&format!("type4-a,{options}"));
        let mut coupler = desk.open();
        coupler.find(Protocols::ANY).unwrap();
        desk.emulator.reboot();
        let mut apdu = || status(coupler.tcl().unwrap().exchange(NO_CID, &[0, 0xB0, 0, 0, 1]));
        assert_eq!([apdu(), apdu()], [expected, Status::OK]);
    }
}

#[test]
fn a_replugged_adapter_is_opened_again() {
    for open in [Desk::open, Desk::open_in_real_time] {
        let desk = Desk::new("");
        let mut coupler = open(&desk);
        assert_eq!(read(&mut coupler, &KEY), Status::OK);
        desk.cable().unplugged = true;
        assert_eq!([read(&mut coupler, &KEY), read(&mut coupler, &KEY)], [Status::PORT_ACCESS; 2]);
        desk.cable().unplugged = false;
        assert_eq!(read(&mut coupler, &KEY), Status::OK);
        assert_eq!((coupler.counters().reconnections, desk.sent(0x56).len()), (1, 2));
    }
}

#[test]
fn only_the_handshake_needs_cts() {
    let (desk, mut settings) = (Desk::new(""), Settings::default());
    desk.cable().clear_to_send = Some(false);
    desk.open().ping().unwrap();

    settings.rss_handshake = true;
    desk.cable().clear_to_send = Some(true);
    let mut coupler = open_with(desk.tap(desk.emulator.virtual_port()), settings).unwrap();
    desk.cable().clear_to_send = Some(false);
    let error = rss(&mut coupler).send_deselect(0).unwrap_err().to_string();
    assert!(error.contains("CTS") && !error.contains("may have executed"), "{error}");
    assert!(desk.sent(0x61).is_empty());
    desk.cable().clear_to_send = Some(true);
    coupler.ping().unwrap();
}

#[test]
fn a_call_never_goes_to_the_card_that_came_next() {
    let desk = Desk::new("");
    let mut coupler = desk.open();
    assert_eq!(coupler.find(Protocols::ANY).unwrap().uid[..], ID);
    desk.emulator.remove();
    desk.emulator.present("classic-1k,uid=55667788").unwrap();
    assert_eq!([read(&mut coupler, &KEY), read(&mut coupler, &KEY)], [Status::NO_CARD; 2]);
    assert_eq!(coupler.find(Protocols::ANY).unwrap().uid[0], 0x55);
    assert_eq!(read(&mut coupler, &KEY), Status::OK);
}

#[test]
fn a_card_that_was_never_announced_is_reached_by_its_id() {
    let mut coupler = Desk::new("announce=arrival").open();
    assert_eq!(status(coupler.wait(&Wait::new(Protocols::ANY, 600))), Status::QUIT);
    assert_eq!(rss(&mut coupler).read_block(Some(ID), 0, &KEY).unwrap()[..4], ID);
}

#[test]
fn no_debit_runs_twice_on_a_bad_line() {
    let desk = Desk::new("seed=7,paced");
    let mut coupler = desk.open();
    let counter = ValueBlock { value: 0, address: 0 }.encode();
    rss(&mut coupler).write_block(None, 4, &counter, &KEY).unwrap();
    for fault in ["ignore 9%", "lose 20%", "damage 9%", "cut 9%", "late 3s 5%", "slow 3s 5%"] {
        desk.emulator.inject(fault.parse::<Injection>().unwrap()).unwrap();
    }
    let transfers = || desk.emulator.with_card(0, |card| card.activity().transfers).unwrap();
    let mut successes = 0;
    for round in 0..1000 {
        if round % 50 == 0 {
            desk.emulator.reboot();
        }
        let before = transfers();
        let result = rss(&mut coupler).change_value(None, ValueOperation::decrement(4, 1), &KEY);
        let ran = transfers() - before;
        assert!(ran == 1 || ran == 0 && result.is_err(), "{result:?} ran {ran} times");
        successes += usize::from(result.is_ok());
    }
    assert!((500..1000).contains(&successes), "{successes}");
}
