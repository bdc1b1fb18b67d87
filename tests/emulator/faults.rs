//! Faults on request.

use springprox::emulator::cards::Departure;
use springprox::emulator::{EventKind, Fault};

use crate::rig::{Rig, bytes, fast, play};

const WRITE: &str = "4B 04 11*16";

/// Sends a write that this fault strikes.
fn struck_by(fault: &str) -> Rig {
    let mut rig = play("", "40 = 0 *");
    rig.emulator.inject_described(fault).unwrap();
    rig.port.write(&fast(WRITE)).unwrap();
    rig
}

fn writes(rig: &Rig) -> u64 {
    rig.emulator.with_card(0, |card| card.activity().writes).unwrap()
}

#[test]
fn a_lost_reply_has_run_and_an_ignored_command_has_not() {
    for (fault, executed) in [("lose", 1), ("ignore", 0)] {
        let mut rig = struck_by(fault);
        assert_eq!((rig.receive(60_000), writes(&rig)), (vec![], executed));
        rig.play(if executed == 1 { "80 = 0" } else { "80 = 0 5C102401 *" });
    }
}

#[test]
fn damaged_cut_and_late_replies() {
    let good = fast("00");
    let damaged = struck_by("damage").receive(0);
    assert_eq!(damaged.iter().zip(&good).map(|(a, b)| (a ^ b).count_ones()).sum::<u32>(), 1);
    let cut = struck_by("cut").receive(0);
    assert!((1..good.len()).contains(&cut.len()) && good.starts_with(&cut));
    struck_by("late 1500").expect_at(1500, &["00"]);
}

#[test]
fn a_late_reply_reaches_the_next_host_on_a_serial_line_only() {
    for (options, expected) in [("fault=late:5s", fast("00")), ("fault=late:5s,tcp", vec![])] {
        let mut rig = Rig::new(options);
        rig.port.write(&fast("7F")).unwrap();
        rig.port = rig.emulator.port();
        assert_eq!(rig.receive(60_000), expected);
    }
}

#[test]
fn a_slow_command_asks_for_time_in_every_framing() {
    let mut rig = struck_by("slow 1500");
    rig.expect_at(700, &["80"]);
    rig.expect_at(1400, &["80"]);
    rig.expect_at(1500, &["00"]);
    for (command, extension) in [
        ("'$7F00' 0A", "'+'"),
        ("02 01 7F 00 7E 10 03", "10"),
        ("01 FF 06 09 7F 00 76", "01 00 06 09 80 00 89"),
        ("29 07 7F 0000", "28 07 80 0000"),
    ] {
        let mut rig = Rig::new("tcp,fault=slow:1s");
        rig.exchange(&bytes(command));
        assert_eq!(rig.receive(1000), bytes(extension));
    }
}

#[test]
fn a_card_leaves_before_or_after_it_stores() {
    for (step, stored) in [(Departure::BeforeCommit, 0), (Departure::AfterCommit, 1)] {
        let mut rig = play("", "40 = 0 *");
        let events = rig.emulator.events();
        rig.emulator.inject(Fault::Tear(step)).unwrap();
        rig.play(&format!("49 04 = 0 00*16; {WRITE} = -1; 40 = -1"));
        assert_eq!(writes(&rig), stored);
        assert!(matches!(events.try_iter().last().unwrap().kind, EventKind::Removed(_)));
        rig.emulator.present_again().unwrap();
        rig.play(&format!("49 04 = 0 {stored}{stored}*16"));
    }
}

#[test]
fn a_seed_repeats_a_run() {
    let run = |seed: u32| {
        let mut rig = Rig::new(&format!("seed={seed},fault=lose:20%,fault=damage:20%"));
        (0..200).map(|_| rig.exchange(&fast("60 FFFF"))).collect::<Vec<_>>()
    };
    assert_eq!(run(5), run(5));
    assert_ne!(run(5), run(6));
}

#[test]
fn faults_can_be_withdrawn() {
    let mut rig = play("fault=tear:after-write,fault=lose:after:1", "40 = 0 *");
    rig.emulator.inject_described("none").unwrap();
    rig.play(&format!("{WRITE} = 0"));
}

/// Random commands reach every decoder, with cards that answer.
#[test]
fn no_command_crashes_the_coupler_or_goes_unanswered() {
    let mut random = fastrand::Rng::with_seed(1);
    let cards = "classic-4k,ntag213,type4-a,type4-b,iso15693,icode1,innovatron,picopass,sri512";
    let mut rig = Rig::new(&format!("model=K663,firmware=1.79,{cards}"));
    let likely = bytes("00*6 01*3 02 03 04 05 07 0C 10 11 12 20 30 60 93 C0 FC FF*3");
    for _ in 0..60_000 {
        let length = if random.u8(..20) == 0 { random.usize(..1044) } else { random.usize(..10) };
        let mut command = vec![random.u8(..)];
        command.extend((0..length).map(|_| likely[random.usize(..likely.len())]));
        let setup = match random.u8(..8) {
            0 => format!("60 {:04X}", 1 << random.u8(..8)),
            _ => "61".into(),
        };
        assert_ne!(rig.exchange(&fast(&setup)), b"");
        rig.port.write(&fast(&hex::encode(&command))).unwrap();
        assert_ne!(rig.receive(500), b"", "{command:02X?}");
        if command[0] == 0x60 {
            rig.emulator.reboot();
        }
    }
}

#[test]
fn no_garbage_wedges_the_coupler() {
    let mut random = fastrand::Rng::with_seed(2);
    let controls = bytes("01 02 03 06 10 16 24 29 0A 0D 30 80 FF");
    for options in ["", "paced", "tcp", "address=1,address=2"].repeat(50) {
        let mut rig = Rig::new(options);
        let mut byte = || if random.bool() { random.u8(..) } else { controls[random.usize(..13)] };
        for _ in 0..20 {
            rig.port.write(&[(); 150].map(|()| byte())).unwrap();
            rig.pause(2);
        }
        while !rig.receive(2000).is_empty() {}
        rig.port.write(&fast("7F 55")).unwrap();
        rig.pause(100);
        assert_eq!(rig.receive(0), fast("00 55"), "{options}");
    }
}
