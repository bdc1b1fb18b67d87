//! A PicoPass, and the keys for it.

use springprox::Family;
use springprox::emulator::cards::Departure;

use crate::harness::*;

const DATA: &str = "0011223344556677";

/// An INSIDE coupler with the card's debit key in slot 1, and its credit key in slot 9.
fn with_both_keys(card: &str) -> Desk {
    let desk = Desk::serving(Family::Inside, &[card]);
    desk.ok("load-key 9 FFFFFFFFFFFFFFFF");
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
    desk.fails("dump --credit-slot 9 -o card.bin", 0, "16 unknown bytes");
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

#[test]
fn a_dump_is_restored_but_for_its_keys() {
    for (family, card, name) in [
        (Family::SpringProx, "picopass-open", "card.bin"),
        (Family::Inside, "picopass", "card.bin"),
        (Family::Inside, "picopass", "card.json"),
    ] {
        let desk = if family == Family::Inside { with_both_keys(card) } else { Desk::with(card) };
        let before = desk.card(0..256);
        desk.ok(&format!("dump --credit-slot 9 -o {name}"));
        desk.ok(&format!("write 18 {DATA} {DATA} --credit-slot 9"));
        match card {
            "picopass" => drop(desk.ok(&format!("write 2 {DATA} --one-way"))),
            _ => drop(desk.fails(&format!("write 2 {DATA} --one-way"), REFUSED, "locked")),
        }
        assert_has(
            &desk.ok(&format!("restore {name} --credit-slot 9 --one-way")),
            &["done     block 19"],
        );
        assert_eq!(desk.card(0..256), before, "{card}, {name}");
    }
}

#[test]
fn an_open_chips_dump_does_not_fit_a_secured_one() {
    let mut desk = Desk::named("sim:picopass-open");
    desk.ok("dump -o open.json");
    desk.device = "inside:sim:picopass".into();
    desk.fails("restore open.json --one-way", FAILED, "does not fit");
}

#[test]
fn keys_are_loaded_under_the_exchange_key() {
    let desk = Desk::serving(Family::Inside, &["picopass"]);
    desk.fails(&format!("load-key 0 {DATA}"), USAGE, "needs --one-way");
    desk.ok(&format!("load-key 0 {DATA} --one-way"));
    desk.fails("load-key 2 FFFFFFFFFFFFFFFF", REFUSED, "--exchange-key");
    desk.fails("read 19", REFUSED, "--credit-slot");
    let lines = format!("FFFFFFFFFFFFFFFF\r\n{DATA}\n");
    Run::of(&mut desk.command("load-key 2 - --exchange-key -"), &lines).ends(0, "");
    desk.ok("read 19");
    Desk::named("sim:").fails(&format!("load-key 1 {DATA}"), UNSUPPORTED, "SpringProx");
}
