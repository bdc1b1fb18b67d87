//! `read`, `write` and `value`.

use springprox::Family;
use springprox::emulator::cards::Departure;

use crate::harness::*;

const TRAILER: &str = "1111111111117F078869222222222222";

#[test]
fn what_is_written_is_read_on_every_card_and_reader() {
    for (family, card, size) in [
        (Family::SpringProx, "classic-4k", 16),
        (Family::SpringProx, "ntag215", 4),
        (Family::SpringProx, "ultralight", 4),
        (Family::SpringProx, "icode-slix", 4),
        (Family::SpringProx, "picopass-open", 8),
        (Family::Inside, "ntag213", 4),
        (Family::Inside, "iso15693", 4),
        (Family::Inside, "picopass-open", 8),
    ] {
        let desk = Desk::serving(family, &[card]);
        desk.ok(&format!("write 8 {BLOCK}"));
        assert_eq!(desk.card(8 * size..8 * size + 16), BLOCK, "{family}, {card}");
        assert_eq!(desk.json("read 8-9")["blocks"]["8"], BLOCK[..2 * size], "{family}, {card}");
    }
}

#[test]
fn an_rss_reader_writes_and_counts() {
    let desk = Desk::named("rss:sim:mini.bin");
    assert_has(&desk.ok(&format!("write 8 {BLOCK}")), &["00 11 22"]);
    assert_eq!(desk.ok("value 4 sub 7 --keys site.keys"), "1234560\n");
}

#[test]
fn a_key_is_needed_and_never_echoed() {
    let desk = Desk::named("sim:mini.bin");
    let partial = desk.fails("read 2-5", REFUSED, "block 4: no known key allows that in sector 1");
    assert_eq!(partial.out.lines().count(), 2);
    assert_has(&desk.ok("read 4 --key 1a:2b:3c:4d:5e:6f"), &["87 D6 12 00"]);
    for (key, message) in [("1A2B3C4D5E", "6 bytes, not 5"), ("1A2B3C4D5E6G", "'G'")] {
        assert!(!desk.fails(&format!("read 4 --key {key}"), USAGE, message).err.contains("1A2B"));
    }
    desk.fails("read 4 --keys absent.dic", FAILED, "cannot read absent.dic");
    desk.fails(&format!("write 5 {BLOCK} --key 1A2B3C4D5E6F"), REFUSED, "cannot write block 5");
}

#[test]
fn keys_in_the_reader_are_used_on_request() {
    let desk = Desk::with("mini.bin");
    desk.ok("raw A8 60 05 1A2B3C4D5E6F");
    desk.fails("read 4", REFUSED, "no known key");
    assert_eq!(desk.ok("value 4 --reader-keys"), "1234567\n");
}

#[test]
fn cards_that_are_absent_or_out_of_reach() {
    Desk::named("sim:empty").fails("read 4", NO_CARD, "there is no card");
    Desk::named("sim:empty").fails("read 4 --wait 200ms", NO_CARD, "there is no card");
    Desk::named("sim:").fails("read 64", USAGE, "the card's last is 63");
    Desk::named("sim:type4-a").fails("read 4", UNSUPPORTED, "try `sprox apdu`");
    Desk::named("sim:ask-cts").fails("read 4", UNSUPPORTED, "that can be reached\n");
    Desk::named("sim:ntag213").fails("value 4", UNSUPPORTED, "no Mifare Classic");
    Desk::named("inside:sim:classic-1k").fails("read 4", UNSUPPORTED, "no Ultralight");
    Desk::named("rss:sim:ntag213").fails("read 4", UNSUPPORTED, "RSS reader");
}

#[test]
fn a_uid_picks_one_card_of_several() {
    let desk = Desk::serving(
        Family::SpringProx,
        &["classic-1k", "uid=01020304", "classic-1k", "uid=0A0B0C0D"],
    );
    for uid in ["01020304", "0A0B0C0D"] {
        assert!(
            desk.json(&format!("read 0 --uid {uid}"))["blocks"]["0"]
                .as_str()
                .unwrap()
                .starts_with(uid)
        );
    }
    desk.fails("read 0 --uid 99999999", NO_CARD, "no card with the UID 99999999");
}

#[test]
fn a_write_that_is_not_allowed_in_full_writes_nothing() {
    let desk = Desk::with("classic-1k");
    desk.fails("write 4 0011", USAGE, "has 16 bytes, and the data has 2");
    desk.fails(&format!("write 0 {BLOCK} --one-way --trailers"), USAGE, "holds the UID");
    desk.fails(&format!("write 6 {BLOCK} {TRAILER} --one-way"), USAGE, "needs --trailers");
    desk.fails(&format!("write 6 {BLOCK} {BLOCK} --trailers"), USAGE, "lock the sector for good");
    desk.fails(&format!("write 63 {TRAILER} {BLOCK} --trailers"), USAGE, "no block 64");
    assert_eq!(desk.writes(), 0);
    desk.ok(&format!("write 7 {TRAILER} --trailers"));
    assert_eq!(desk.card(112..128), TRAILER);
}

#[test]
fn one_way_pages_need_their_flag() {
    let desk = Desk::with("ntag213");
    for page in [2, 3, 40, 41, 42, 43, 44] {
        desk.fails(&format!("write {page} 00000000 --trailers"), USAGE, "needs --one-way");
    }
    assert_eq!(desk.writes(), 0);
    desk.fails("write 3 00000000 --one-way", REFUSED, "bits that cannot be cleared");
    desk.ok("write 2 00001000 --one-way");
    desk.fails("write 4 01020304", REFUSED, "locked");
}

#[test]
fn counters() {
    let desk = Desk::with("classic-1k");
    desk.fails("value 4 add 1", REFUSED, "holds no counter");
    for (words, value) in
        [("4 set -5", -5), ("4 add 105", 100), ("4 sub 30", 70), ("4 copy 5", 70), ("5", 70)]
    {
        assert_eq!(desk.json(&format!("value {words}"))["value"], value, "{words}");
    }
    desk.fails("value 4 add 2147483647", USAGE, "would overflow");
    desk.fails("value 4 sub -1", USAGE, "cannot be negative");
    desk.fails("value 4 copy 8", USAGE, "within its sector");
    desk.fails("value 7 set 1", USAGE, "no data block");
    desk.fails("value 4 add", USAGE, "<NUMBER>");
    assert_eq!(desk.card(64..68), "46000000");
}

#[test]
fn a_debit_whose_card_is_torn_away_is_not_tried_again() {
    let desk = Desk::with("mini.bin");
    desk.emulator().with_card(0, |card| card.leave_at(Some(Departure::AfterCommit))).unwrap();
    desk.fails(
        "value 4 sub 1 --keys site.keys",
        NO_CARD,
        "the counter was 1234567: the counter may have changed",
    );
    assert_eq!(desk.card(64..68), "86D61200");
}

#[test]
fn a_trailer_is_verified_by_using_both_keys() {
    let desk = Desk::with("classic-1k");
    // Key B may change the access bits, and nobody the keys.
    desk.ok("write 7 111111111111 F7878069 222222222222 --trailers");
    let new_key_b = "write 7 111111111111 F7878069 333333333333 --trailers";
    desk.fails(&format!("{new_key_b} -k 222222222222"), REFUSED, "reads back otherwise");
}

#[test]
fn pages_that_read_back_otherwise_are_written_through_an_inside_coupler() {
    let desk = Desk::serving(Family::Inside, &["ntag213"]);
    desk.ok("write 43 11223344 55660000 --one-way");
    assert_eq!(desk.card(43 * 4..45 * 4), "1122334455660000");
    desk.ok("write 40 01000000 --one-way");
    desk.fails("write 16 01020304", REFUSED, "the card refuses");
    assert_eq!(desk.card(64..68), "00000000");
}
