use springprox::emulator::cards::Departure;

use crate::harness::*;

#[test]
fn a_classic_gets_its_data_and_then_on_request_its_trailers() {
    let desk = Desk::with("classic-mini");
    let plan = desk.ok("restore mini.bin --dry-run --trailers");
    assert_has(
        &plan,
        &[
            "planned  block 1 ",
            "-> 47617465",
            "skipped  block 0   holds the UID",
            "3 planned, 1 skipped",
        ],
    );
    assert_eq!(desk.writes(), 0);
    assert_has(&desk.ok("restore mini.bin"), &["needs --trailers", "2 done, 2 skipped"]);
    assert_eq!(desk.card(112..118), "FFFFFFFFFFFF");
    assert_eq!(desk.json("restore mini.bin --trailers")["changes"][1]["state"], "done");
    assert_eq!(desk.card(16..320), hex::encode_upper(&desk.file("mini.bin")[16..]));
    assert_eq!(desk.writes(), 3);
}

#[test]
fn the_files_keys_open_the_card_and_its_unknown_bytes_change_nothing() {
    let desk = Desk::with("mini.bin");
    desk.ok(&format!("write 9 {BLOCK}"));
    desk.ok("value 4 sub 5 --keys site.keys");
    assert_has(&desk.ok("restore mini.mct --trailers"), &["done     block 4 ", "Changes: 1 done."]);
    assert_eq!((desk.card(64..68), desk.card(144..160)), ("87D61200".into(), BLOCK.into()));
    assert_has(&desk.ok("restore mini.mct"), &["already holds"]);
}

#[test]
fn an_ntag_is_locked_and_protected_last() {
    let source = Desk::with("ntag213.bin");
    source.ok("write 2 0000F0FF --one-way");
    source.ok("write 43 12345678 --one-way");
    source.ok("write 41 04000003 --one-way --password 12345678");
    let desk = Desk::with("ntag213");
    Run::of(source.command("dump --password 12345678 -o").arg(desk.path("locked.nfc")), "")
        .ends(0, "");
    assert_has(&desk.ok("restore locked.nfc"), &["page 2   holds lock bits, and needs --one-way"]);
    assert_eq!((desk.card(10..12), desk.card(16..160)), ("0000".into(), source.card(16..160)));
    desk.ok("restore locked.nfc --one-way");
    assert_eq!(desk.card(10..180), source.card(10..180));
}

#[test]
fn iso_15693_blocks_are_locked_on_request() {
    let desk = Desk::with("icode-slix");
    let run = desk.fails("restore slix-v4.nfc", 0, "DSFID or AFI differs");
    assert_has(&run.out, &["skipped  block 27"]);
    assert_eq!(desk.card(0..4), "E1400E00");
    desk.ok("restore slix-v4.nfc --one-way");
    desk.fails("write 27 01020304", REFUSED, "cannot write block 27");
}

#[test]
fn an_rss_reader_restores_a_classic() {
    assert_has(&Desk::named("rss:sim:classic-1k").ok("restore mini.bin --trailers"), &["3 done"]);
}

#[test]
fn a_dump_that_does_not_suit_writes_nothing() {
    let desk = Desk::with("ntag215");
    desk.fails("restore mini.bin", FAILED, "does not fit the card (NTAG215, 540 bytes)");
    desk.fails("restore ntag213.bin", FAILED, "does not fit");
    desk.fails("restore absent.bin", FAILED, "cannot read absent.bin");
    assert_eq!(desk.writes(), 0);

    let desk = Desk::with("classic-mini");
    let mut ruinous = desk.file("mini.bin");
    ruinous[310] ^= 1;
    std::fs::write(desk.path("ruinous.bin"), ruinous).unwrap();
    desk.fails("restore ruinous.bin --trailers", USAGE, "would lock the sector for good");
    assert_eq!(desk.writes(), 0);
}

#[test]
fn a_card_that_is_pulled_shows_how_far_it_got() {
    let desk = Desk::with("classic-mini");
    desk.emulator().with_card(0, |card| card.leave_at(Some(Departure::BeforeCommit))).unwrap();
    let run = desk.fails(
        "restore mini.bin",
        NO_CARD,
        "block 1 may or may not have been written: the card left",
    );
    assert_has(&run.out, &["not done block 1 ", "2 not done"]);
}
