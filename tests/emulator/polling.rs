//! Finding cards, and waiting for them.

use std::thread;

use crate::rig::{Rig, emulator, fast, play};

const FOUND: &str = "00 0001 5C102401";
const TIME_IS_UP: &str = "1E";

#[test]
fn a_find_leaves_the_card_selected_and_remembers_it() {
    play(
        "",
        "61 01 = -1; 60 FFFE = -1; 580C 02 = 0; 60 FFFF = 0 0001 5C102401; 49 01 = 0 00*16
         61 01 = 0 0001 5C102401; 61 02 = 0 0400 08; 61 = 0; 61 03 = -60; 61 0102 = -125
         60 = -125; 60 FFFF 00 = -125; 60 FFFF 0001 00 00 = -125",
    );
    play("type4-b", "60 0003 = 0 0002 B44B0001; 61 02 = 0 B44B0001 *; 580C 02 = 0; 8120 FF = 0 *");
    play("icode-slix", "60 FFFF = 0 0004 E004015000010001; 61 02 = 0; 46 00 00 = 0 *");
}

#[test]
fn a_find_prefers_cards_that_are_not_halted() {
    let cards = "classic-1k,uid=00000000,classic-1k,uid=01000000";
    let (first, second) = ("60 0001 = 0 0001 00000000", "60 0001 = 0 0001 01000000");
    play(cards, &[first, first, "45 = 0", second, "45 = 0", first].join(";"));
}

#[test]
fn the_upper_mask_bits_depend_on_the_firmware() {
    play("topaz", "60 FFFF = 0 1000 70BA0001; 60 0400 = -1");
    play("topaz,firmware=1.70", "60 FFFF = 0 0400 70BA0001; 60 1000 = -1");
    play("icode-slix", "60 0400 = 0 0400 E0 *");
    play("felica,firmware=1.79", "60 FFFF = -1");
    play("felica,firmware=1.79,model=K663", "60 FFFF = 0 1000 012EFE1C00010001");
}

#[test]
fn a_wait_ends_with_a_card_at_the_next_look() {
    let mut rig = play("empty", "60 FFFF FFFF 00 0064 = -20; 4F = -20; 60 FFFF = -20");
    rig.pause(86_400_030);
    rig.emulator.present("classic-1k").unwrap();
    rig.expect_at(86_400_100, &[FOUND]);
    rig.play("49 01 = 0 00*16");
}

#[test]
fn a_wait_has_a_first_delay_and_a_timeout() {
    let mut rig = Rig::new("");
    rig.port.write(&fast("60 FFFF 0005")).unwrap();
    rig.expect_at(0, &["14", FOUND]);
    rig.play("60 FFFF 0005 60 = -20");
    rig.expect_at(1500, &[FOUND]);
    rig.play("60 0002 0005 = -20");
    rig.expect_at(6500, &[TIME_IS_UP]);
    rig.play("60 FFFF 0001 F0 = -60; 60 FFFF 0001 04 = -60; 60 FFFF 0001 00 FFFF = -60");
}

#[test]
fn over_tcp_the_replies_of_a_wait_never_come_together() {
    for (options, second) in [("tcp", FOUND), ("tcp,empty", TIME_IS_UP)] {
        let mut rig = Rig::new(options);
        rig.port.write(&fast("60 FFFF 0000")).unwrap();
        rig.expect_at(0, &["14"]);
        rig.expect_at(100, &[second]);
    }
}

#[test]
fn a_wait_for_several_cards_repeats_until_its_timeout() {
    let mut rig = play("", "60 FFFF 0001 10 00FA 0000 = -60; 60 FFFF 0001 10 00FA 0032 = -20");
    rig.expect_at(50, &[FOUND]);
    rig.expect_at(100, &[FOUND]);
    rig.emulator.remove();
    rig.expect_at(1000, &[TIME_IS_UP]);
}

#[test]
fn every_way_to_cancel() {
    let wait = "60 FFFF FFFF = -20";
    for cancel in ["61 = 0", "60 0000 = 0", "61 01 = -1"] {
        let mut rig = play("empty", &[wait, cancel, "7F = 0"].join(";"));
        rig.emulator.present("classic-1k").unwrap();
        assert_eq!(rig.receive(1000), b"");
    }
    let mut rig = play("empty", wait);
    rig.on_the_line("1B", "16 07 1E 00 19");
    rig.play(wait);
    rig.on_the_line("00*14 FF 00*14", "");
    rig.on_the_line("00", "16 07 1E 00 19");
}

#[test]
fn a_coupler_that_saves_power_does_not_listen() {
    let mut rig = play("empty", "60 FFFF 0002 01 = -20");
    rig.on_the_line("16 08 61 00 69 1B", "");
    rig.expect_at(2000, &[TIME_IS_UP]);
    rig.play("7F = 0");
}

#[test]
fn another_thread_ends_a_blocked_read() {
    let emulator = emulator("empty");
    let mut port = emulator.port();
    let mut buffer = [0; 64];
    port.write(&fast("60 FFFF FFFF 00 0001")).unwrap();
    assert_eq!(port.read(&mut buffer, None).unwrap(), fast("14").len());
    let waker = port.waker();
    thread::spawn(move || waker.wake());
    assert_eq!(port.read(&mut buffer, None).unwrap(), 0);
    thread::spawn(move || emulator.present("classic-1k").unwrap());
    let length = port.read(&mut buffer, None).unwrap();
    assert_eq!(buffer[..length], fast(FOUND));
}
