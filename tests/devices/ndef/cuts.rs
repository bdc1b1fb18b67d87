//! A card that leaves before it hears a frame, and after it has obeyed one, at every frame.

use springprox::Status;
use springprox::dump::Kind;
use springprox::emulator::cards::Departure;

use super::*;

/// Runs `work` on a copy of the card for each cut, and then `check` on that card, which is back.
/// `stride` is the number of frames from one cut to the next.
fn at_cuts(
    reader: &str,
    card: &CardFile,
    stride: usize,
    work: impl Fn(&mut Ndef) -> Outcome,
    mut check: impl FnMut(&mut Bench, Outcome, String),
) {
    let mut bench = Bench::of_file(reader, card);
    for frame in (1..).step_by(stride) {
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
    at_cuts(reader, card, 1, write, |bench, outcome, cut| {
        let left = bench.read().unwrap_or_else(|error| panic!("{cut}: {error}"));
        assert!(left == old || left.is_empty() || left == new, "{cut}: a mixture");
        assert!(left == new || outcome.is_err(), "{cut}: success without the message");
        assert!(left != new || announced.get(), "{cut}: in force before it was announced");
        has_seen[usize::from(left == new)] = true;
    });
    assert_eq!(has_seen, [true; 2]);
}

/// The message grows and shrinks between `long` and a few bytes.
fn write(reader: &str, card: &str, long: usize) {
    for (old, new) in [(long, 20), (20, long), (5, 6)] {
        let (old, new) = (pattern(1, old), pattern(2, new));
        replace_at_every_cut(reader, &holding(card, &old), &old, &new);
    }
}

/// Runs `work` again on each state that a cut leaves, which must end as an uncut run does.
fn finish(reader: &str, before: &CardFile, work: impl Fn(&mut Ndef) -> Outcome) {
    let mut whole = Bench::of_file(reader, before);
    whole.with(&work).unwrap();
    let mut last_state = None;
    // On RSS most of a Classic's frames are a search for keys, and all cuts would take minutes.
    let is_slow = reader == "rss:" && matches!(before.kind, Kind::Classic(_));
    at_cuts(reader, before, if is_slow { 7 } else { 1 }, &work, |bench, _, cut| {
        let state = Some(bench.file());
        if std::mem::replace(&mut last_state, state) == last_state {
            return;
        }
        match bench.read() {
            Ok(left) => assert!(left.is_empty() || left == link(), "{cut}"),
            Err(error) => assert_eq!(error.status, Status::CARD_UNSUPPORTED, "{cut}: {error}"),
        }
        bench.with(&work).unwrap_or_else(|error| panic!("{cut}: {error}"));
        assert!(bench.file() == whole.file(), "{cut}");
    });
}

fn format(reader: &str, card: &str) {
    let blank = Bench::new(reader, card).file();
    finish(reader, &blank, |tag| tag.write(&link(), Formatting::IfBlank));
}

fn lock(reader: &str, card: &str) {
    finish(reader, &holding(card, &link()), |tag| tag.write_read_only(&link(), Formatting::Never));
}

macro_rules! cuts {
    ($($name:ident: $test:expr;)*) => {$(
        #[test]
        fn $name() {
            $test
        }
    )*};
}

// From 255 bytes on, the length changes its form.
cuts! {
    writing_type_2: write("", "ntag215", 255);
    writing_type_4_a: write("", "type4-a", 110);
    writing_type_4_b: write("", "type4-b", 110);
    writing_a_desfire: write("", "desfire-2k", 110);
    writing_type_5: write("", "iso15693", 50);
    writing_a_classic: write("", "classic-1k", 70);
    writing_type_2_on_inside: write("inside:", "ntag213", 40);
    writing_type_5_on_inside: write("inside:", "icode-slix", 40);
    writing_type_4_on_rss: write("rss:", "type4-b", 110);
    writing_a_desfire_on_rss: write("rss:", "desfire-2k", 60);
    writing_a_classic_on_rss: write("rss:", "classic-mini", 50);
    formatting_type_2: format("", "ultralight-c");
    formatting_a_desfire: format("", "desfire-2k");
    formatting_type_5: format("", "icode-slix");
    formatting_a_classic: format("", "classic-mini");
    formatting_type_2_on_inside: format("inside:", "ultralight");
    formatting_type_5_on_inside: format("inside:", "icode-slix");
    formatting_a_desfire_on_rss: format("rss:", "desfire-2k");
    formatting_a_classic_on_rss: format("rss:", "classic-mini");
    locking_type_2: lock("", "ntag213");
    locking_a_desfire: lock("", "desfire-2k");
    locking_type_5: lock("", "icode-slix");
    locking_a_classic: lock("", "classic-mini");
    locking_type_2_on_inside: lock("inside:", "ntag213");
    locking_type_5_on_inside: lock("inside:", "icode-slix");
    locking_a_desfire_on_rss: lock("rss:", "desfire-2k");
    locking_a_classic_on_rss: lock("rss:", "classic-mini");
}

#[test]
fn writing_wherever_the_length_lies_in_its_page() {
    for padding in 0..4 {
        // After the padding comes a message, the terminator, or nothing.
        for (start, length) in [(&[0x03, 0x01, 0x55][..], 255), (&[0xFE, 9, 0x55], 9), (&[], 9)] {
            let mut card = holding(if length == 255 { "ntag215" } else { "ultralight" }, &[]);
            card.memory.write(4, &[0; 8]);
            card.memory.write(4, &[&vec![0; padding], start].concat());
            let old = if length == 255 { &[0x55][..] } else { &[] };
            replace_at_every_cut("", &card, old, &pattern(2, length));
        }
    }
}
