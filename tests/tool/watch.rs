use springprox::Family;

use crate::harness::*;

#[test]
fn cards_arrive_and_leave_on_every_reader() {
    for (family, card, uid) in [
        (Family::SpringProx, "icode-slix", "E004015000010001"),
        (Family::Inside, "picopass", "01020C00F7FF12E0"),
        (Family::Rss, "classic-1k", "5C102401"),
    ] {
        let desk = Desk::serving(family, &["empty"]);
        let mut watch = desk.start("watch --json --timeout 60");
        for _ in 0..2 {
            desk.emulator().present(card).unwrap();
            assert_has(&watch.line(), &[r#""event":"arrived""#, uid]);
            desk.emulator().remove();
            assert_has(&watch.line(), &[r#""event":"left""#, uid]);
        }
    }
}

#[test]
fn several_cards_are_told_apart_and_announced_once() {
    let cards = "classic-1k,classic-1k,ntag213,type4-a,type4-b,type4-b,icode-slix,icode-slix,picopass,sri512";
    let lines = Desk::named(&format!("sim:{cards}")).ok("watch --timeout 500ms");
    assert_eq!((lines.lines().count(), lines.matches("arrived").count()), (10, 10), "{lines}");
    assert_has(&lines, &["5C102402 Mifare Classic 1K", "ISO 14443-4 type A", "ST SRx"]);
}

#[test]
fn once_and_timeout() {
    let card = Desk::named("sim:classic-4k").json("watch --once");
    assert_eq!((&card["type"], &card["sak"]), (&"Mifare Classic 4K".into(), &"18".into()));
    Desk::named("sim:empty").fails("watch --once --timeout 0.2", NO_CARD, "no card came");
    Desk::named("sim:").fails("watch --timeout soon", USAGE, "expected seconds");
}

#[test]
fn a_reader_that_goes_away_ends_the_watch() {
    let desk = Desk::with("classic-1k");
    let mut watch = desk.start("watch --timeout 60");
    watch.line();
    desk.emulator()
        .inject("ignore 100%".parse::<springprox::emulator::Injection>().unwrap())
        .unwrap();
    assert_eq!(watch.child.wait().unwrap().code(), Some(NO_READER));
}

#[test]
fn random_uids_count_as_one_card() {
    let desk = Desk::named("sim:type4-a,uid=08000001,type4-a,uid=08000002,type4-a,uid=09000001");
    assert_eq!(desk.ok("watch --timeout 300ms").lines().count(), 2);
}
