//! A card that leaves before it hears a frame, and after it has obeyed one, at every frame.

use springprox::Status;
use springprox::emulator::cards::Departure;

use super::*;

const TAGS: [(&str, &str); 11] = [
    ("", "ntag215"),
    ("", "type4-a"),
    ("", "type4-b"),
    ("", "desfire-2k"),
    ("", "iso15693"),
    ("", "classic-1k"),
    ("inside:", "ntag215"),
    ("inside:", "icode-slix"),
    ("rss:", "type4-b"),
    ("rss:", "desfire-2k"),
    ("rss:", "classic-1k"),
];

/// Runs `work` on a copy of the card for each cut, and then `check` on that card, which is back.
fn at_every_cut(
    reader: &str,
    card: &CardFile,
    work: impl Fn(&mut Ndef) -> Outcome,
    mut check: impl FnMut(&mut Bench, Outcome, String),
) {
    let mut bench = Bench::of_file(reader, card);
    for frame in 1.. {
        for cut in [Departure::AfterFrame(frame), Departure::BeforeFrame(frame)] {
            bench.emulator.remove();
            bench.card(|old| *old = VirtualCard::from_file(card, None).unwrap());
            let emulator = bench.emulator.clone();
            let outcome = bench.with(|tag| {
                emulator.with_card(0, |card| card.leave_at(Some(cut))).unwrap();
                work(tag)
            });
            if bench.card(|card| card.is_present()) {
                assert!(frame > 2 && outcome.is_ok(), "{reader}{} {outcome:?}", card.name());
                return;
            }
            bench.card(VirtualCard::present);
            check(&mut bench, outcome, format!("{reader}{} at {cut:?}", card.name()));
        }
    }
}

fn holding(card: &str, message: &[u8]) -> CardFile {
    let mut bench = Bench::new("", card);
    bench.write(message).unwrap();
    bench.file()
}

fn replace_at_every_cut(reader: &str, card: &CardFile, old: &[u8], new: &[u8]) {
    let announced = std::cell::Cell::new(false);
    let write = |tag: &mut Ndef| {
        announced.set(false);
        tag.write_announcing(new, Formatting::Never, || {
            announced.set(true);
            Ok(())
        })
    };
    let mut has_seen = [false; 2];
    at_every_cut(reader, card, write, |bench, outcome, cut| {
        let left = bench.read().unwrap_or_else(|error| panic!("{cut}: {error}"));
        assert!(left == old || left.is_empty() || left == new, "{cut}: a mixture");
        assert!(left == new || outcome.is_err(), "{cut}: success without the message");
        assert!(left != new || announced.get(), "{cut}: in force before it was announced");
        has_seen[usize::from(left == new)] = true;
    });
    assert_eq!(has_seen, [true; 2]);
}

#[test]
fn a_write_leaves_the_old_message_an_empty_one_or_the_new_one() {
    for (reader, card) in TAGS {
        // Where the card has room, the length changes its form.
        let long = if card.starts_with('i') { 70 } else { 260 };
        for (old, new) in [(long, 30), (30, long), (5, 6)] {
            let (old, new) = (pattern(1, old), pattern(2, new));
            replace_at_every_cut(reader, &holding(card, &old), &old, &new);
        }
    }
}

#[test]
fn so_it_does_wherever_the_length_lies_in_its_page() {
    for padding in 0..4 {
        for start in [&[0x03, 0x01, 0x55][..], &[0xFE, 0x09, 0x55], &[]] {
            let mut card = holding("ntag215", &[]);
            card.memory.write(4, &[0; 8]);
            card.memory.write(4, &[&vec![0; padding], start].concat());
            let old = if start.first() == Some(&0x03) { &[0x55][..] } else { &[] };
            replace_at_every_cut("", &card, old, &pattern(2, 256));
        }
    }
}

#[test]
fn formatting_can_always_be_finished() {
    for (reader, card) in [
        ("", "ultralight"),
        ("", "ultralight-c"),
        ("", "desfire-2k"),
        ("", "icode-slix"),
        ("", "classic-mini"),
        ("inside:", "ultralight"),
        ("rss:", "desfire-2k"),
        ("rss:", "classic-mini"),
    ] {
        let mut whole = Bench::new(reader, card);
        let blank = whole.file();
        whole.write(&link()).unwrap();
        let write = |tag: &mut Ndef| tag.write(&link(), Formatting::IfBlank);
        at_every_cut(reader, &blank, write, |bench, _, cut| {
            match bench.read() {
                Ok(left) => assert!(left.is_empty() || left == link(), "{cut}"),
                Err(error) => assert_eq!(error.status, Status::CARD_UNSUPPORTED, "{cut}: {error}"),
            }
            bench.write(&link()).unwrap_or_else(|error| panic!("{cut}: {error}"));
            assert_eq!(bench.read().unwrap(), link(), "{cut}");
            assert!(bench.file().memory == whole.file().memory, "{cut}");
        });
    }
}

#[test]
fn making_a_tag_read_only_can_always_be_finished() {
    for (reader, card) in [
        ("", "ntag213"),
        ("", "desfire-2k"),
        ("", "icode-slix"),
        ("", "classic-mini"),
        ("inside:", "ntag213"),
        ("inside:", "icode-slix"),
        ("rss:", "desfire-2k"),
        ("rss:", "classic-mini"),
    ] {
        let (before, lock) = (holding(card, &link()), |tag: &mut Ndef| {
            tag.write_read_only(&link(), Formatting::Never)
        });
        let mut whole = Bench::of_file(reader, &before);
        whole.with(lock).unwrap();
        at_every_cut(reader, &before, lock, |bench, _, cut| {
            bench.with(lock).unwrap_or_else(|error| panic!("{cut}: {error}"));
            assert!(bench.file() == whole.file(), "{cut}");
        });
    }
}
