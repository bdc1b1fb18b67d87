//! `read`, `write` and `dump` on a PicoPass.

use springprox::driver::inside::{Inside, KeySlot};
use springprox::emulator::cards::Departure;
use springprox::settings::Settings;
use springprox::{Coupler, Family};

use crate::harness::*;

const DATA: &str = "0011223344556677";

/// An INSIDE coupler with the card's debit key in slot 1, and its credit key in slot 9.
fn with_both_keys(card: &str) -> Desk {
    let desk = Desk::serving(Family::Inside, &[card]);
    let mut coupler = Coupler::new();
    coupler.open_with(&desk.device, Settings::default()).unwrap();
    let exchange_key = 0x5CBC_F1DA_45D5_FB5F_u64.to_be_bytes();
    let inside = coupler.driver::<Inside>().unwrap();
    inside.load_key(KeySlot::new(9).unwrap(), &[0xFF; 8], &exchange_key).unwrap();
    desk
}

#[test]
fn each_application_opens_with_the_key_in_its_slot() {
    let desk = with_both_keys("picopass");
    desk.ok(&format!("write 18 {DATA}"));
    desk.fails(&format!("write 19 {DATA}"), REFUSED, "--credit-slot");
    desk.ok(&format!("write 19 {DATA} --credit-slot 9"));
    assert_eq!(desk.card(18 * 8..20 * 8), DATA.repeat(2));
    assert_eq!(desk.json("read 18-19 --credit-slot 9")["blocks"]["19"], DATA);
    desk.fails("read 6 --debit-slot 9", REFUSED, "--debit-slot");
    desk.fails("read 6 --debit-slot 0", USAGE, "1..=16");
    assert_eq!(desk.writes(), 2);
}

#[test]
fn the_header_is_guarded() {
    let desk = with_both_keys("picopass");
    for (block, why) in [(0, "serial"), (1, "--one-way"), (2, "--one-way"), (5, "--one-way")] {
        desk.fails(&format!("write {block} {DATA}"), USAGE, why);
    }
    desk.fails(&format!("write 3 {DATA} --one-way"), USAGE, "holds a key");
    assert_eq!(desk.writes(), 0);
    desk.ok(&format!("write 2 {DATA} --one-way"));
    assert_eq!(desk.card(16..24), "4455667700112233");
}

#[test]
fn a_dump_shows_what_the_keys_open_and_is_saved_raw() {
    let desk = with_both_keys("picopass");
    let partial = desk.fails("dump", REFUSED, "lacks 13 blocks: no slot that was tried");
    assert_has(&partial.out, &["PicoPass", "purse", "?? ??  ........  debit key", "credit key"]);
    assert_eq!(desk.json("dump --credit-slot 9")["complete"], true);
    desk.fails("dump --credit-slot 9 -o card.bin", 0, "zeros for 16 unknown bytes");
    let keyless = desk.card(0..24) + &"00".repeat(16) + &desk.card(40..256);
    assert_eq!(hex::encode_upper(desk.file("card.bin")), keyless);
    desk.fails("dump --credit-slot 9 -o card.mct", USAGE, "use .json");
    assert!(!desk.path("card.mct").exists());
}

#[test]
fn the_blocks_of_eight_pages_are_numbered_on() {
    let desk = with_both_keys("picopass-16k");
    desk.ok(&format!("write 102 {DATA}"));
    assert_eq!(desk.card(102 * 8..103 * 8), DATA);
    let dump = desk.json("dump --credit-slot 9");
    assert_eq!((&dump["blocks"][102], &dump["complete"]), (&DATA.into(), &true.into()));
    assert_has(&desk.ok("dump --credit-slot 9"), &["page 7: serial number"]);
    // The file has the size of a Classic 2K.
    desk.ok("dump --credit-slot 9 -o card.bin");
    assert_eq!(desk.json("dump --from card.bin")["type"], "PicoPass");
}

#[test]
fn a_springprox_coupler_reads_what_needs_no_key() {
    for family in [Family::SpringProx, Family::Inside] {
        let desk = Desk::serving(family, &["picopass-open"]);
        desk.ok(&format!("write 3 {DATA}"));
        desk.ok("dump -o card.bin");
        assert_eq!(hex::encode_upper(desk.file("card.bin")), desk.card(0..256));
    }
    let run = Desk::named("sim:picopass-16k").fails("dump", REFUSED, "only an INSIDE coupler");
    assert_has(&run.out, &["page 7: serial number"]);
}

#[test]
fn a_card_that_is_pulled_keeps_its_first_pages() {
    let desk = with_both_keys("picopass-16k");
    desk.emulator().with_card(0, |card| card.leave_at(Some(Departure::AfterFrame(120)))).unwrap();
    desk.fails("dump --credit-slot 9 -o card.bin", NO_CARD, "the dump lacks");
    assert_eq!(hex::encode_upper(&desk.file("card.bin")[..24]), desk.card(0..24));
}
