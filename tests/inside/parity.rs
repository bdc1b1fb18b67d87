//! A character with the wrong parity spoils its exchange.

use std::time::Duration;

use springprox::Status;
use springprox::driver::inside::Space;

use crate::bench::Bench;

fn damage_byte(bench: &Bench, place: usize) {
    let mut tap = bench.tap();
    (tap.reports_parity, tap.lose_byte) = (true, Some(place));
}

#[test]
fn a_harmless_command_is_sent_again_at_once_whichever_byte_was_damaged() {
    // The echo of the instruction, the value, and the status word.
    for place in 0..4 {
        let mut bench = Bench::new("picopass");
        bench.coupler.controls().unwrap().write_storage(0, &[0x5A]).unwrap();
        let before = bench.coupler.counters();
        damage_byte(&bench, place);
        let (value, time) = bench.timed(|bench| bench.inside().read_status(Space::Eeprom, 0x70));
        assert_eq!(value.unwrap(), 0x5A);
        assert_eq!(bench.coupler.counters().checksum_errors, before.checksum_errors + 1);
        assert!(time < Duration::from_millis(200), "{time:?}");
    }
}

#[test]
fn any_other_command_fails_as_damaged() {
    let mut bench = Bench::new("picopass");
    damage_byte(&bench, 1);
    let error = bench.coupler.controls().unwrap().write_storage(0, &[1]).unwrap_err();
    assert_eq!(error.status(), Status::LINK_CHECKSUM);
    bench.coupler.ping().unwrap();
}

#[test]
fn damaged_characters_do_not_end_the_search_for_the_coupler() {
    let mut bench = Bench::closed("picopass");
    damage_byte(&bench, 0);
    bench.open(Default::default()).unwrap();
}
