//! Lines that deliver replies in pieces, and buses on which a coupler has died.

use std::time::Duration;

use springprox::Status;
use springprox::card::Protocols;

use crate::rig::{FRAMINGS, KEY, Rig, inject};

const SECOND: Duration = Duration::from_secs(1);

#[test]
fn replies_in_pieces_cost_few_retries() {
    for (framing, options) in FRAMINGS {
        for gap in ["50ms", "150ms"] {
            let mut rig = Rig::speaking(framing, options);
            rig.coupler.find(Protocols::ANY).unwrap();
            rig.fault(&format!("split {gap} 100%"));
            for _ in 0..10 {
                rig.coupler.mifare().unwrap().read_block(4, &KEY).unwrap();
            }
            let counters = rig.coupler.counters();
            assert!(counters.retries <= 3, "{framing}, {gap}: {counters:?}");
            assert_eq!(counters.reconnections, 0, "{framing}, {gap}");
        }
    }
}

#[test]
fn a_late_piece_counts_even_if_the_repeated_reply_is_whole() {
    let mut rig = Rig::open("paced");
    for _ in 0..10 {
        rig.fault("split 50ms");
        rig.coupler.find(Protocols::ANY).unwrap();
    }
    assert_eq!(rig.coupler.counters().retries, 1);
}

#[test]
fn a_truncated_reply_is_mended_in_60_ms_once_the_line_is_normal() {
    let mut rig = Rig::open("paced");
    rig.fault("split 50ms");
    for _ in 0..10 {
        rig.coupler.ping().unwrap();
    }
    for _ in 0..50 {
        rig.fault("cut");
        let (_, took) = rig.timed(|coupler| coupler.find(Protocols::ANY).unwrap());
        assert!(took <= Duration::from_millis(60), "{took:?}");
    }
}

fn find_at(rig: &mut Rig, address: u8) -> Status {
    rig.coupler.springprox().unwrap().select_address(address);
    rig.coupler.find(Protocols::ANY).map_or_else(|error| error.status(), |_| Status::OK)
}

/// How often the coupler at 5 answers in five seconds, if each look is followed by `between`.
fn rate(rig: &mut Rig, between: impl Fn(&mut Rig)) -> usize {
    let end = rig.now() + 5 * SECOND;
    let look = || {
        assert_eq!(find_at(rig, 5), Status::OK);
        between(rig);
        (rig.now() < end).then_some(())
    };
    std::iter::from_fn(look).count()
}

#[test]
fn a_dead_coupler_leaves_the_bus_to_the_others_and_its_return_is_noticed() {
    let mut rig = Rig::on_a_bus_of_two();
    let alone = rate(&mut rig, |_| {});
    let other = rig.emulator.at(6).unwrap();
    inject(&other, "ignore 100%");
    let beside_the_dead = rate(&mut rig, |rig| assert_eq!(find_at(rig, 6), Status::NO_RESPONSE));
    assert!(beside_the_dead * 100 >= alone * 70, "{beside_the_dead} of {alone}");

    other.clear_faults();
    other.reboot();
    rig.pause(2 * SECOND);
    assert_eq!(find_at(&mut rig, 6), Status::OK);
}

#[test]
fn a_restart_is_repaired_even_if_a_neighbours_exchange_took_its_banner() {
    let mut rig = Rig::on_a_bus_of_two();
    rig.emulator.at(6).unwrap().reboot();
    rig.pause(Duration::from_millis(300));
    assert_eq!(find_at(&mut rig, 5), Status::OK);
    let start = rig.now();
    assert_eq!(find_at(&mut rig, 6), Status::OK);
    assert!(rig.now() - start < SECOND / 2);
}
