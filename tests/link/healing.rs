//! After a restart or a replugged adapter, a harmless call repairs the link and succeeds.

use std::time::Duration;

use springprox::card::Protocols;
use springprox::card::mifare::{AccessBits, Key, KeyIndex, KeySource, KeyType};
use springprox::driver::springprox::rf_mode;
use springprox::{ErrorKind, Result, Status};

use crate::rig::{FRAMINGS, KEY, Rig, Seen};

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
fn a_search_succeeds_within_half_a_second_of_a_restart() {
    for (framing, options) in FRAMINGS {
        for idle in [0, 300] {
            let mut rig = Rig::speaking(framing, options);
            rig.emulator.reboot();
            rig.pause(Duration::from_millis(idle));
            let (card, took) = rig.timed(|coupler| coupler.find(Protocols::ANY));
            let is_in_time = card.is_ok() && took < Duration::from_millis(500);
            assert!(is_in_time, "{framing}, {options}, {idle} ms: {card:?} after {took:?}");
        }
    }
}

#[test]
fn so_does_one_that_the_host_carries_out_for_old_firmware() {
    for options in ["paced,model=CSB3", "paced,firmware=1.40"] {
        let mut rig = Rig::open(options);
        reboot(&rig);
        let (card, took) = rig.timed(|coupler| coupler.find(Protocols::ANY));
        assert!(card.is_ok() && took < Duration::from_millis(500), "{options}: {card:?}, {took:?}");
    }
}

#[test]
fn a_restart_whose_banner_is_lost_only_takes_longer() {
    for (framing, options) in FRAMINGS {
        let mut rig = Rig::speaking(framing, options);
        reboot(&rig);
        rig.drop_input();
        let (card, took) = rig.timed(|coupler| coupler.find(Protocols::ANY));
        assert!(card.is_ok() && took < Duration::from_secs(3), "{framing}: {card:?}, {took:?}");
    }
}

#[test]
fn a_call_for_the_selected_card_finds_it_gone_and_the_link_sound() {
    let mut rig = Rig::with_counter("firmware=1.79");
    reboot(&rig);
    assert!(!rig.coupler.mifare().unwrap().read_block(4, &KEY).unwrap_err().is_link_failure());
    rig.coupler.find(Protocols::ANY).unwrap();
    reboot(&rig);
    assert!(!rig.debit().unwrap_err().is_link_failure());
    assert_eq!(rig.balance(), 100);
}

#[test]
fn a_debit_that_a_restart_interrupts_is_not_sent_again() {
    let mut rig = Rig::with_counter("firmware=1.79");
    rig.commands();
    rig.fault("lose");
    rig.after(Duration::from_millis(10), |emulator, _| emulator.reboot());
    assert_eq!(rig.debit().unwrap_err().kind(), ErrorKind::MayHaveExecuted);
    rig.coupler.find(Protocols::ANY).unwrap();
    assert_eq!(rig.commands().iter().filter(|&&code| code == 0x57).count(), 1);
    assert_eq!(rig.balance(), 90);
}

#[test]
fn a_dead_coupler_is_given_up_within_four_seconds() {
    let mut rig = Rig::open("");
    rig.fault("ignore 100%");
    let (result, took) = rig.timed(|coupler| coupler.ping());
    assert_eq!((result.unwrap_err().status(), took.as_secs()), (Status::NO_RESPONSE, 3));
}

#[test]
fn the_speed_and_the_keys_come_back() {
    let mut rig = with_ram_key("");
    reboot(&rig);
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
    read(&mut rig).unwrap();
}
