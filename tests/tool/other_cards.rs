//! SRx, ICODE1 and Innovatron cards, and a Mifare Plus that passes for a 1K.

use springprox::Family;
use springprox::dump::{CardFile, Classic, ClassicSize, Kind, Memory};
use springprox::emulator::cards::Departure;

use crate::harness::*;

#[test]
fn they_are_written_read_dumped_and_restored() {
    for (card, block, size) in [("sri512", 8, 4), ("icode1", 8, 4), ("innovatron", 5, 29)] {
        let (desk, data) = (Desk::with(card), "5A".repeat(size));
        let blank = desk.emulator().with_card(0, |card| card.memory()).unwrap();
        assert_eq!(desk.json("dump -o card.json")["complete"], true, "{card}");
        assert_eq!(CardFile::load(desk.path("card.json")).unwrap().memory.bytes(), blank, "{card}");

        desk.ok(&format!("write {block} {data}"));
        assert_eq!(desk.card(block * size..(block + 1) * size), data, "{card}");
        assert_eq!(
            desk.json(&format!("read {block}"))["blocks"][block.to_string()],
            data,
            "{card}"
        );
        assert_has(&desk.ok("restore card.json"), &["Changes: 1 done."]);
        assert_eq!(desk.emulator().with_card(0, |card| card.memory()).unwrap(), blank, "{card}");
    }
}

#[test]
fn their_one_way_blocks_need_the_flag() {
    let desk = Desk::with("sri512");
    for block in [0, 5, 16, 255] {
        desk.fails(&format!("write {block} 00000000"), USAGE, "needs --one-way");
    }
    desk.ok("write 255 FFFF7FFF --one-way");
    assert_has(&desk.ok("read 255"), &["FF FF 7F FF"]);
    desk.fails("write 7 01020304", REFUSED, "locked");
    desk.fails("read 17", USAGE, "no block 17");
    Desk::with("icode1").fails("write 2 00000000", USAGE, "needs --one-way");
}

#[test]
fn one_that_is_pulled_is_not_called_complete() {
    for (card, frames) in [("sri512", 14), ("innovatron", 8)] {
        let desk = Desk::with(card);
        let departure = Some(Departure::AfterFrame(frames));
        desk.emulator().with_card(0, |card| card.leave_at(departure)).unwrap();
        assert_eq!(desk.run("dump").code, NO_CARD, "{card}");
    }
}

#[test]
fn a_2k_with_the_sak_of_a_1k_is_dumped_whole() {
    let mut desk = Desk::named("sim:classic-4k");
    desk.ok("dump -o large.json");
    let mut card = CardFile::load(desk.path("large.json")).unwrap();
    card.memory = Memory::known(&card.memory.filled(0)[..2048], 16);
    card.kind = Kind::Classic(Classic { size: ClassicSize::K2, atqa: [4, 0], sak: 8 });
    card.save(desk.path("plus.json")).unwrap();

    // The older firmware has no RATS of its own.
    for device in ["sim:plus.json", "sim:plus.json,firmware=1.11"] {
        desk.device = device.into();
        assert_eq!(desk.json("dump")["blocks"].as_array().unwrap().len(), 128, "{device}");
    }
    desk.device = "sim:plus.json".into();
    assert_eq!(desk.json("identify")["chip"], "Mifare Plus 2K, security level 1");
    let true_1k = Desk::serving(Family::SpringProx, &["classic-1k"]).json("dump");
    assert_eq!(
        (true_1k["blocks"].as_array().unwrap().len(), &true_1k["complete"]),
        (64, &true.into())
    );
}
