//! Nothing is lost, and nothing goes wrong in silence.

use springprox::Family;
use springprox::dump::CardFile;
use springprox::emulator::cards::Departure;

use crate::harness::*;

const KEYS: &str = "-k 111111111111 -k 222222222222";

fn protect(desk: &Desk, block: u8, access: &str) {
    desk.ok(&format!("write {block} 111111111111 {access}69 222222222222 --trailers"));
}

#[test]
fn a_partial_dump_is_saved_beside_a_whole_one() {
    let desk = Desk::with("classic-1k");
    desk.ok("dump -o card.nfc");
    let whole = desk.file("card.nfc");
    for name in ["card.partial.nfc", "card.partial-2.nfc"] {
        desk.emulator()
            .with_card(0, |card| {
                card.present();
                card.leave_at(Some(Departure::AfterFrame(60)));
            })
            .unwrap();
        assert_has(&desk.fails("dump -o card.nfc --force", NO_CARD, "the dump lacks").err, &[name]);
        assert!(CardFile::load(desk.path(name)).unwrap().memory.unknown_bytes() > 0);
        assert_eq!(desk.file("card.nfc"), whole);
    }
}

#[test]
fn a_restore_names_the_keys_that_it_cannot_set_and_masks_the_others() {
    let (source, desk) = (Desk::with("classic-mini"), Desk::with("classic-mini"));
    [7, 15].into_iter().for_each(|block| protect(&source, block, "787788"));
    Run::of(source.command("dump -k 111111111111 -o").arg(desk.path("card.json")), "").ends(0, "");

    assert_has(
        &desk.ok("restore card.json --trailers -n --show-keys"),
        &["-> 11111111111178778869FFFF"],
    );
    assert!(!desk.ok("restore card.json --trailers -n --json").contains("111111"));
    assert!(!desk.run("restore card.json").err.contains("key B"));
    let run = desk.fails("restore card.json --trailers", 0, "does not know key B of sectors 1, 3;");
    assert_has(&run.out, &["-> ************78778869************"]);
    assert!(!run.out.contains("FFFFFFFFFFFF"));
}

#[test]
fn a_command_that_writes_does_not_pick_one_of_two_cards() {
    let two = |card| [card, "uid=04010203040506", card, "uid=040A0B0C0D0E0F"];
    for (family, card, data) in
        [(Family::SpringProx, "classic-1k", BLOCK), (Family::Inside, "ntag213", "00112233")]
    {
        let desk = Desk::serving(family, &two(card));
        desk.fails(&format!("write 4 {data}"), USAGE, "there are 2 cards on the reader");
        desk.fails("restore mini.bin", USAGE, "--uid");
        for (number, uid) in [(0, "04010203040506"), (1, "040A0B0C0D0E0F")] {
            let writes =
                || desk.emulator().with_card(number, |card| card.activity().writes).unwrap();
            assert_eq!(writes(), 0, "{family}");
            desk.ok(&format!("write 4 {data} --uid {uid}"));
            assert_eq!(writes(), 1, "{family}");
        }
    }
    Desk::named("sim:classic-1k,icode-slix").fails("value 4 set 1", USAGE, "--uid");
    let rss = Desk::named("rss:sim:classic-1k,uid=01020304,classic-1k,uid=0A0B0C0D");
    rss.fails(&format!("write 4 {BLOCK}"), USAGE, "--uid");
    for uid in ["01020304", "0A0B0C0D"] {
        assert_eq!(rss.json(&format!("write 4 {BLOCK} --uid {uid}"))["uid"], uid);
    }
}

#[test]
fn keys_are_the_cure_only_where_they_can_help() {
    let desk = Desk::with("classic-mini");
    // Block 4 is closed to all, and block 5 can only be read.
    protect(&desk, 7, "4E169B");
    for (words, cause) in [
        ("dump", "the access bits let no key read block 4"),
        ("read 4", "let no key read block 4"),
        (&format!("write 5 {BLOCK}"), "let no key write block 5"),
    ] {
        let run = desk.fails(&format!("{words} {KEYS}"), REFUSED, cause);
        assert!(!run.err.contains("--key"), "{}", run.err);
    }
    desk.fails("dump", REFUSED, "sector 1; pass its keys");

    for card in ["ultralight", "ntag213"] {
        let desk = Desk::with(card);
        desk.ok("write 2 00001000 --one-way");
        desk.fails("write 4 01020304", REFUSED, "the page is locked\n");
    }
}

#[test]
fn a_restore_of_trailers_is_resumed_on_an_rss_reader() {
    for access in ["787788", "7F0788"] {
        let source = Desk::with("classic-mini");
        source.ok(&format!("write 8 {BLOCK}"));
        [3, 7, 11, 15].into_iter().for_each(|block| protect(&source, block, access));
        // The restore was cut after its second trailer.
        let mut desk = Desk::with("classic-mini");
        [3, 7].into_iter().for_each(|block| protect(&desk, block, access));
        Run::of(source.command(&format!("dump {KEYS} -o")).arg(desk.path("wanted.json")), "")
            .ends(0, "");
        desk.ok(&format!("dump {KEYS} -o cut.json"));
        desk.device = "rss:sim:cut.json".into();
        let done = desk.ok("restore wanted.json --trailers");
        assert_has(
            &done,
            &["done     block 8 ", "done     block 11 ", "done     block 15 ", "3 done"],
        );

        desk.device = "rss:sim:wanted.json".into();
        assert_has(&desk.ok("restore wanted.json --trailers"), &["already holds"]);
    }
}
