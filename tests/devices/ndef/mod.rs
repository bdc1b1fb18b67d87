//! NDEF on every type of tag, through every reader that can reach it.

mod cuts;
mod layouts;
mod refusals;

use springprox::card::ndef::{self, Record};
use springprox::dump::CardFile;
use springprox::emulator::Emulator;
use springprox::emulator::cards::VirtualCard;
use springprox::jobs::ndef::{Formatting, Ndef};
use springprox::jobs::{Choice, Job, JobError, Keyring, Outcome};
use springprox::{Coupler, Family};

/// Each reader and card, with the longest message that the card takes once it is formatted.
const CAPACITIES: [(&str, &str, usize); 24] = [
    ("", "ultralight", 46),
    ("", "ultralight-ev1", 46),
    ("", "ultralight-c", 137),
    ("", "ntag213", 137),
    ("", "ntag215", 492),
    ("", "ntag216", 868),
    ("", "type4-a", 2046),
    ("", "type4-b", 2046),
    ("", "desfire-2k", 2046),
    ("", "icode-slix", 102),
    ("", "iso15693", 246),
    ("", "classic-mini", 190),
    ("", "classic-1k", 716),
    ("", "classic-4k", 3356),
    ("inside:", "ultralight", 46),
    ("inside:", "ntag216", 868),
    ("inside:", "icode-slix", 102),
    ("inside:", "iso15693", 246),
    ("rss:", "type4-a", 2046),
    ("rss:", "type4-b", 2046),
    ("rss:", "desfire-2k", 2046),
    ("rss:", "classic-mini", 190),
    ("rss:", "classic-1k", 716),
    // This reader reaches only the first 16 sectors.
    ("rss:", "classic-4k", 716),
];

/// A reader with one card on it.
struct Bench {
    coupler: Coupler,
    emulator: Emulator,
    keys: Keyring,
}

impl Bench {
    fn new(reader: &str, card: &str) -> Self {
        Self::holding(reader, VirtualCard::named(card, None).unwrap())
    }

    /// A new card, with these changes.
    fn edited(reader: &str, card: &str, edit: impl FnOnce(&mut CardFile)) -> Self {
        let mut file = VirtualCard::named(card, None).unwrap().to_file().unwrap();
        edit(&mut file);
        Self::of_file(reader, &file)
    }

    fn of_file(reader: &str, file: &CardFile) -> Self {
        Self::holding(reader, VirtualCard::from_file(file, None).unwrap())
    }

    fn holding(reader: &str, card: VirtualCard) -> Self {
        let family = match reader {
            "inside:" => Family::Inside,
            "rss:" => Family::Rss,
            _ => Family::SpringProx,
        };
        let (emulator, mut coupler) =
            (Emulator::from_name(family, "empty").unwrap(), Coupler::new());
        // The pauses of thousands of searches cost nothing in virtual time. An RSS reader has a
        // thread of its own, and no such pauses.
        let port = if family == Family::Rss { emulator.port() } else { emulator.virtual_port() };
        coupler.open_port(family, port, crate::settings()).unwrap();
        emulator.present_card(card).unwrap();
        Self { coupler, emulator, keys: Keyring::default() }
    }

    fn with<T>(&mut self, work: impl FnOnce(&mut Ndef) -> Outcome<T>) -> Outcome<T> {
        let mut job = Job::new(&mut self.coupler);
        let seen = job.select(&Choice::default())?;
        let mut tag = job.ndef(&seen, self.keys.clone())?;
        work(&mut tag)
    }

    fn read(&mut self) -> Outcome<Vec<u8>> {
        self.with(|tag| tag.read())
    }

    fn write(&mut self, message: &[u8]) -> Outcome {
        self.with(|tag| tag.write(message, Formatting::IfBlank))
    }

    /// The error of a write that must leave the card as it was.
    #[track_caller]
    fn refusal(&mut self, message: &[u8], formatting: Formatting) -> JobError {
        let before = self.file();
        let error = self.with(|tag| tag.write(message, formatting)).unwrap_err();
        assert!(self.file() == before, "the card changed: {error}");
        error
    }

    fn card<T>(&self, look: impl FnOnce(&mut VirtualCard) -> T) -> T {
        self.emulator.with_card(0, look).unwrap()
    }

    fn file(&self) -> CardFile {
        self.card(|card| card.to_file().unwrap())
    }

    fn hex(&self, first: usize, count: usize) -> String {
        self.card(|card| hex::encode_upper(&card.bytes()[first..][..count]))
    }
}

/// Bytes that no other seed shares at any place, and that include those which TLVs use.
fn pattern(seed: u8, length: usize) -> Vec<u8> {
    (0..length).map(|index| ((index % 251) as u8).wrapping_mul(7).wrapping_add(seed)).collect()
}

fn link() -> Vec<u8> {
    ndef::encode(&[Record::uri("https://a.org")]).unwrap()
}

#[test]
fn messages_of_every_telling_length_come_back() {
    for (reader, card, capacity) in CAPACITIES {
        let mut bench = Bench::new(reader, card);
        let lengths = [1, capacity, 254, 255, 0, capacity - 1, 20];
        for (seed, length) in (0..).zip(lengths).filter(|&(_, length)| length <= capacity) {
            let message = pattern(seed, length);
            bench.write(&message).unwrap_or_else(|error| panic!("{reader}{card}: {error}"));
            assert!(bench.read().unwrap() == message, "{reader}{card}, {length} bytes");
        }
        let info = bench.with(|tag| tag.info()).unwrap();
        assert_eq!((info.capacity, info.is_writable), (capacity, true), "{reader}{card}");
    }
}

#[test]
fn a_read_stops_at_the_end_of_the_message() {
    for (small, large) in [
        ("ntag213", "ntag216"),
        ("icode-slix", "iso15693"),
        ("classic-mini", "classic-1k"),
        ("desfire-2k", "desfire-8k"),
    ] {
        let frames = |card, length| {
            let mut bench = Bench::new("", card);
            bench.write(&pattern(0, length)).unwrap();
            let emulator = bench.emulator.clone();
            let heard = || emulator.with_card(0, |card| card.activity().frames).unwrap();
            let count = |tag: &mut Ndef| {
                let before = heard();
                tag.read().map(|_| heard() - before)
            };
            bench.with(count).unwrap()
        };
        assert_eq!(frames(small, 20), frames(large, 20), "{large}");
        assert!(frames(large, 20) < frames(large, 240), "{large}");
    }
}

#[test]
fn the_fullest_ntag216_is_read_in_few_exchanges() {
    let mut bench = Bench::new("", "ntag216");
    bench.write(&pattern(0, 868)).unwrap();
    let before = bench.coupler.counters().exchanges;
    bench.read().unwrap();
    let exchanges = bench.coupler.counters().exchanges - before;
    assert!(exchanges <= 30, "{exchanges}");
}
