//! After a restart or a replugged adapter, at most the current call fails.

use std::time::Duration;

use springprox::card::Protocols;
use springprox::card::mifare::{AccessBits, Key, KeyIndex, KeySource, KeyType};
use springprox::driver::springprox::rf_mode;
use springprox::{Result, Status};

use crate::rig::{KEY, Rig, Seen};

const SECRET: Key = Key::new(*b"secret");
const INDEX: KeyIndex = KeyIndex::ram(KeyType::A, 1);
const LOAD_RAM_KEY: u8 = 0x4C;

/// With a RAM key that alone opens sector 1.
fn with_ram_key(options: &str) -> Rig {
    let mut rig = Rig::open(options);
    rig.coupler.find(Protocols::ANY).unwrap();
    let mut card = rig.coupler.mifare().unwrap();
    card.write_trailer(1, [&SECRET; 2], AccessBits::TRANSPORT, &KEY).unwrap();
    card.load_key(INDEX, &SECRET).unwrap();
    rig
}

fn read(rig: &mut Rig) -> Result<()> {
    rig.coupler.find(Protocols::ANY)?;
    rig.coupler.mifare()?.read_block(4, &KeySource::Index(INDEX)).map(drop)
}

fn reboot(rig: &Rig) {
    rig.emulator.reboot();
    rig.pause(Duration::from_secs(1));
}

#[test]
fn a_restart_costs_one_call_and_the_speed_and_keys_come_back() {
    let mut rig = with_ram_key("");
    reboot(&rig);
    assert!(rig.coupler.ping().unwrap_err().is_link_failure());
    read(&mut rig).unwrap();
    assert_eq!(rig.coupler.connection().unwrap().speed, Some(115_200));
    assert_eq!(rig.coupler.counters().reconnections, 1);
}

#[test]
fn at_one_speed_the_banner_shows_the_restart() {
    let mut rig = with_ram_key("without=115200");
    reboot(&rig);
    read(&mut rig).unwrap();
}

#[test]
fn the_rf_mode_comes_back() {
    let mut rig = Rig::open("type4-b");
    rig.coupler.controls().unwrap().set_mode(rf_mode::TYPE_B).unwrap();
    reboot(&rig);
    rig.coupler.ping().unwrap_err();
    // A raw command selects no mode, and in type A this one would be refused.
    assert_eq!(rig.coupler.springprox().unwrap().command(0x40, &[0]).unwrap()[0], 0x50);
}

#[test]
fn a_mode_that_a_search_has_replaced_does_not_come_back() {
    let mut rig = Rig::open("");
    rig.coupler.controls().unwrap().set_mode(rf_mode::TYPE_B).unwrap();
    rig.coupler.find(Protocols::ANY).unwrap();
    rig.fault("late 5s");
    rig.coupler.ping().unwrap_err();
    rig.pause(Duration::from_secs(5));
    rig.coupler.mifare().unwrap().read_block(4, &KEY).unwrap();
}

#[test]
fn only_the_same_coupler_gets_the_keys() {
    let mut rig = with_ram_key("");
    rig.seen();
    for (options, gets_keys) in [("model=K531", false), ("model=CSB3", false), ("", true)] {
        rig.replug(options);
        assert_eq!(rig.coupler.ping().unwrap_err().status(), Status::PORT_ACCESS);
        rig.coupler.ping().unwrap();
        let has_key = |seen: &Seen| matches!(seen, Seen::Write(bytes) if bytes.windows(6).any(|w| w == b"secret"));
        assert_eq!(rig.seen().iter().any(has_key), gets_keys, "{options:?}");
    }
}

#[test]
fn a_reset_that_was_asked_for_drops_the_keys() {
    let mut rig = with_ram_key("");
    rig.coupler.controls().unwrap().reset().unwrap();
    rig.commands();
    assert_eq!(read(&mut rig).unwrap_err().status(), Status::AUTH_FAILED);
    assert!(!rig.commands().contains(&LOAD_RAM_KEY));
}

#[test]
fn an_address_that_the_framing_ignores_does_not_cost_the_keys() {
    let mut rig = with_ram_key("");
    rig.coupler.springprox().unwrap().select_address(7);
    reboot(&rig);
    rig.coupler.ping().unwrap_err();
    read(&mut rig).unwrap();
}
