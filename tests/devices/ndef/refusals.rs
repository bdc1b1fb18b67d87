//! What must not be written, and the reason that is given.

use springprox::Status;
use springprox::dump::Kind;
use springprox::jobs::{Cure, ErrorKind};

use super::*;

type Edit = fn(&mut CardFile);

#[test]
fn one_byte_too_many_is_refused_before_anything_is_written() {
    for (reader, card, capacity) in CAPACITIES {
        let mut bench = Bench::new(reader, card);
        for _blank_then_formatted in 0..2 {
            let writes = bench.card(|card| card.activity().writes);
            let error = bench.refusal(&pattern(0, capacity + 1), Formatting::IfBlank);
            assert_eq!(error.status, Status::COMMAND_OVERFLOW, "{reader}{card}: {error}");
            assert_eq!(bench.card(|card| card.activity().writes), writes);
            bench.write(&link()).unwrap();
        }
    }
}

#[test]
fn a_blank_card_is_formatted_only_when_asked() {
    for card in ["ultralight", "desfire", "icode-slix", "classic-1k"] {
        let mut bench = Bench::new("", card);
        assert_eq!(bench.read().unwrap_err().cure, Some(Cure::Format), "{card}");
        assert_eq!(bench.refusal(&link(), Formatting::Never).cure, Some(Cure::Format), "{card}");
    }
}

#[test]
fn other_data_is_destroyed_only_when_asked() {
    for (card, block) in [("ultralight", 15), ("icode-slix", 27), ("classic-1k", 62)] {
        let mut bench = Bench::edited("", card, |card| card.memory.write(block, b"fare"));
        let error = bench.refusal(&link(), Formatting::IfBlank);
        assert!(error.message.contains(&format!(" {block} holds data")), "{error}");
        bench.with(|tag| tag.write(&link(), Formatting::Overwrite)).unwrap();
        assert_eq!(bench.read().unwrap(), link());
    }
    let mut ticket = Bench::edited("", "ultralight", |card| card.memory.write(3, &[0, 0, 0, 7]));
    assert!(ticket.refusal(&link(), Formatting::Overwrite).message.contains("cannot be cleared"));
    let mut badge = Bench::edited("", "classic-1k", |card| {
        card.memory.write(23, b"secret\x7F\x07\x88\x00secret");
    });
    assert_eq!(badge.refusal(&link(), Formatting::IfBlank).cure, Some(Cure::Keys));
}

#[test]
fn a_tag_that_says_it_is_read_only_is_believed() {
    let edits: [(&str, Edit); 3] = [
        ("ntag213", |card| card.memory.write(3, &[0xE1, 0x10, 0x12, 0x0F])),
        ("iso15693", |card| card.memory.write(0, &[0xE1, 0x43, 0x1F, 0, 0x03, 0, 0xFE])),
        ("type4-a", |card| match &mut card.kind {
            Kind::Type4(tag) => tag.write_access = 0xFF,
            _ => unreachable!(),
        }),
    ];
    for (card, edit) in edits {
        let mut bench = Bench::edited("", card, edit);
        assert_eq!(bench.refusal(&link(), Formatting::Overwrite).status, Status::LOCKED, "{card}");
        bench.read().unwrap();
    }
}

#[test]
fn a_lock_or_a_password_midway_costs_nothing() {
    let edits: [(&str, Edit); 3] = [
        ("ntag213", |card| card.memory.block_mut(2)[3] = Some(0x10)),
        ("ntag213", |card| card.memory.write(41, &[4, 0, 0, 12, 0, 5, 0, 0, 1, 2, 3, 4])),
        ("icode-slix", |card| match &mut card.kind {
            Kind::Vicinity(chip) => chip.locked[9] = true,
            _ => unreachable!(),
        }),
    ];
    for reader in ["", "inside:"] {
        for (card, edit) in edits {
            let mut bench = Bench::new("", card);
            bench.write(&pattern(1, 60)).unwrap();
            let mut file = bench.file();
            edit(&mut file);
            let error = Bench::of_file(reader, &file).refusal(&pattern(2, 70), Formatting::Never);
            assert!(error.message.contains("keeps its old message"), "{reader}{card}: {error}");
        }
    }
}

#[test]
fn a_protected_message_is_read_with_the_password_or_not_at_all() {
    let mut bench = Bench::new("", "ntag213");
    let message = pattern(1, 30);
    bench.write(&message).unwrap();
    for first_protected in 4..14 {
        let mut file = bench.file();
        file.memory.write(41, &[4, 0, 0, first_protected, 0x80, 5, 0, 0, 1, 2, 3, 4]);
        let mut bench = Bench::of_file("", &file);
        assert_eq!(bench.read().unwrap_err().cure, Some(Cure::Password), "{first_protected}");
        bench.keys.password = Some([1, 2, 3, 4]);
        assert_eq!(bench.read().unwrap(), message);
    }
}

#[test]
fn malformed_tlvs_are_named() {
    let with =
        |data: &'static [u8]| Bench::edited("", "ntag213", |card| card.memory.write(4, data));
    let mut too_long = with(&[0x03, 0xFF, 0x7F, 0xFF]);
    assert_eq!(too_long.read().unwrap_err().status, Status::READ_FAILED);
    too_long.write(&link()).unwrap();

    let mut lost = with(&[0xFD, 0xF0, 0, 0]);
    assert_eq!(lost.refusal(&link(), Formatting::IfBlank).status, Status::READ_FAILED);
    lost.with(|tag| tag.write(&link(), Formatting::Overwrite)).unwrap();
    assert_eq!(lost.read().unwrap(), link());
}

#[test]
fn what_a_card_or_a_reader_cannot_do() {
    for (reader, card) in
        [("", "picopass"), ("", "topaz"), ("inside:", "type4-b"), ("rss:", "ntag213")]
    {
        let error = Bench::new(reader, card).read().unwrap_err();
        assert_eq!(error.kind, ErrorKind::Unsupported, "{reader}{card}: {error}");
    }
    let error = Bench::new("", "type4-a").with(|tag| tag.make_read_only()).unwrap_err();
    assert_eq!(error.kind, ErrorKind::Unsupported, "{error}");
}
