//! The card layer from Rust: its reports, its cancellation, and a reader that has next to nothing.

use std::cell::RefCell;
use std::time::Duration;

use springprox::card::mifare::{Block, Key, KeyIndex, KeySource, KeyType};
use springprox::card::{Card, Protocols};
use springprox::driver::{Driver, MifareDriver, Target};
use springprox::emulator::Emulator;
use springprox::emulator::cards::{ApduApplication, Departure, Meter, TypeAIdentity, VirtualCard};
use springprox::jobs::{
    CardEvent, Choice, Cure, ErrorKind, Job, Keyring, Outcome, Report, Watcher,
};
use springprox::{Coupler, Family, Result, Status};

use crate::{UID, settings};

fn open(device: &str) -> Coupler {
    let mut coupler = Coupler::new();
    coupler.open_with(device, settings()).unwrap();
    coupler
}

#[test]
fn a_dump_reports_each_sector_and_a_cancel_keeps_what_was_read() -> Outcome {
    let mut coupler = open("sim:classic-1k");
    let (canceller, reports) = (coupler.canceller(), RefCell::new(Vec::new()));
    let observer = |report: Report| match report {
        Report::Progress { unit, done, total } => {
            reports.borrow_mut().push(format!("{done}/{total} {unit}"));
            if done == 3 {
                canceller.cancel();
            }
        }
        other => reports.borrow_mut().push(format!("{other:?}")),
    };
    let mut job = Job::new(&mut coupler).reporting(&observer);
    let card = job.select(&Choice::default())?;
    let reading = job.dump(&card, Keyring::default())?;
    assert_eq!(reading.dump.memory.unknown_bytes(), 13 * 64);
    assert!(!reading.is_complete());
    assert_eq!(reading.shortfall.unwrap().kind, ErrorKind::Cancelled);
    assert_eq!(
        *reports.borrow(),
        ["1/16 sectors", "2/16 sectors", "3/16 sectors", "Ended(\"sectors\")"]
    );
    Ok(())
}

#[test]
fn a_card_is_found_again_on_a_reader_that_cannot_cut_its_field() -> Outcome {
    let mut coupler = open("sim:classic-1k,model=csb3");
    let mut job = Job::new(&mut coupler);
    let mut choice = Choice::default();
    choice.alone = true;
    let seen = job.select(&choice)?;
    choice.uid = Some(seen.card.uid.to_vec());
    for _ in 0..2 {
        assert_eq!(job.select(&choice)?, seen);
    }
    choice.uid = Some(vec![1, 2, 3, 4]);
    assert_eq!(job.select(&choice).unwrap_err().kind, ErrorKind::NoCard);
    Ok(())
}

#[test]
fn on_such_a_reader_a_watched_card_leaves_only_when_it_is_taken() -> Outcome {
    let emulator = Emulator::from_name(Family::SpringProx, "classic-1k,model=csb3").unwrap();
    let (mut coupler, mut watcher) = (Coupler::new(), Watcher::default());
    coupler.open_port(Family::SpringProx, emulator.virtual_port(), settings()).unwrap();
    let mut job = Job::new(&mut coupler);
    let mut look = || watcher.next(&mut job, Some(Duration::ZERO)).unwrap();
    assert!(matches!(look(), Some(CardEvent::Arrived(_))));
    assert_eq!([look(), look(), look()], [None, None, None]);
    emulator.with_card(0, |card| card.remove()).unwrap();
    assert!(matches!([look(), look()], [None, Some(CardEvent::Left(_))]));
    Ok(())
}

#[test]
fn a_cancel_ends_a_watch_and_not_the_next_job() -> Outcome {
    let mut coupler = open("sim:ntag213");
    let (canceller, mut watcher) = (coupler.canceller(), Watcher::default());
    let mut job = Job::new(&mut coupler);
    assert!(matches!(watcher.next(&mut job, None)?, Some(CardEvent::Arrived(_))));
    let cancelling = std::thread::spawn(move || canceller.cancel());
    assert_eq!(watcher.next(&mut job, None).unwrap_err().kind, ErrorKind::Cancelled);
    assert!(cancelling.join().unwrap());
    drop(job);
    Job::new(&mut coupler).select(&Choice::default()).map(drop)
}

#[test]
fn a_wrong_length_or_number_writes_nothing() -> Outcome {
    for device in
        ["sim:classic-1k", "sim:ntag213", "sim:icode-slix", "sim:picopass-open", "sim:sri512"]
    {
        let mut coupler = open(device);
        let mut job = Job::new(&mut coupler);
        let card = job.select(&Choice::default())?;
        let mut tag = job.open(&card, Keyring::default())?;
        let block = vec![1; tag.block_size()];
        for (number, data) in [(8, &block[1..]), (256 + 8, &block)] {
            assert_eq!(
                tag.write(number, data).unwrap_err().kind,
                ErrorKind::BadRequest,
                "{device}"
            );
        }
        assert_ne!(tag.read(8)?, block, "{device}");
    }
    Ok(())
}

#[test]
fn a_card_that_is_pulled_at_any_frame_is_never_dumped_wrongly() {
    let dump = |card: &str, departure| {
        let mut coupler = open(&format!("sim:{card}"));
        let emulator = coupler.emulator_slot().get().unwrap();
        emulator.with_card(0, |card| card.leave_at(departure)).unwrap();
        let mut job = Job::new(&mut coupler);
        job.select(&Choice::default()).and_then(|card| job.dump(&card, Keyring::default()))
    };
    let cards =
        "classic-mini ultralight ultralight-c ntag213 icode-slix icode1 sri512 innovatron desfire";
    let mut faults = Vec::new();
    for card in cards.split(' ') {
        let whole = dump(card, None).unwrap().dump;
        let ends = (1..200).any(|frames| {
            let outcome = dump(card, Some(Departure::AfterFrame(frames)));
            let is_whole = outcome.as_ref().is_ok_and(|reading| reading.dump == whole);
            let error = outcome.map_or_else(Some, |reading| reading.shortfall);
            if error.as_ref().map_or(!is_whole, |error| error.kind != ErrorKind::NoCard) {
                faults.push(format!(
                    "{card}, frame {frames}: {:?}",
                    error.as_ref().map(|it| &it.message)
                ));
            }
            error.is_none()
        });
        assert!(ends, "{card}");
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// A card that gives this answer to the commands that have these bytes in them.
struct Answering(&'static [u8], &'static [u8]);

impl ApduApplication for Answering {
    fn execute(&mut self, command: &[u8], _: &mut Meter) -> Option<Vec<u8>> {
        let is_known = command.windows(self.0.len()).any(|part| part == self.0);
        Some(if is_known { self.1.to_vec() } else { vec![0x6A, 0x82] })
    }
}

#[test]
fn a_card_is_named_after_its_ats_or_its_application() -> Outcome {
    const OK: &[u8] = &[0x90, 0x00];
    for (is_plus, application, chip) in [
        (true, Answering(&[0x48], &[0x0B]), Some("Mifare Plus 2K, security level 0")),
        (true, Answering(&[0x48], &[0x90]), Some("Mifare Plus 2K, security level 3")),
        (false, Answering(b"1TIC.ICA", OK), Some("Calypso")),
        (false, Answering(b"\xA0\x00\x00\x02\x47\x10\x01", OK), Some("ICAO passport")),
        (false, Answering(&[0xA4], OK), None),
        (false, Answering(b"nothing", OK), None),
    ] {
        let mut identity = TypeAIdentity::new(&UID);
        if is_plus {
            identity.ats = b"\x0C\x75\x77\x80\x02\xC1\x05\x2F\x2F\x01\xBC\xD6".into();
        }
        let mut coupler = open("sim:empty");
        let card = VirtualCard::running_a("test", identity, application).unwrap();
        let _ = coupler.emulator_slot().get().unwrap().present_card(card);
        let mut job = Job::new(&mut coupler);
        let card = job.select(&Choice::default())?;
        assert_eq!(job.identify(&card)?.chip.as_deref(), chip);
    }
    Ok(())
}

/// It tells no SAK, and can neither halt nor select. Its card has this many blocks, each filled
/// with its number, and a sector 1 that no key opens.
struct Bare(u8);

impl Driver for Bare {
    fn firmware(&mut self) -> Result<String> {
        Ok("BARE".into())
    }

    fn find(&mut self, _: Protocols) -> Result<Card> {
        Ok(Card { protocol: Protocols::ISO_14443_A, uid: UID.into_iter().collect() })
    }

    fn mifare(&mut self) -> Option<&mut dyn MifareDriver> {
        Some(self)
    }
}

impl MifareDriver for Bare {
    fn read_block(&mut self, _: Target, block: u8, key: &KeySource) -> Result<Block> {
        let opens = block < self.0 && block / 4 != 1 && *key == KeySource::Given(Key::PUBLIC_A);
        if opens { Ok([block; 16]) } else { Err(Status::AUTH_FAILED.into()) }
    }

    fn write_block(&mut self, _: Target, _: u8, _: &Block, _: &KeySource) -> Result<()> {
        Err(Status::AUTH_FAILED.into())
    }

    fn last_key(&mut self) -> Result<KeyIndex> {
        Ok(KeyIndex::given(KeyType::A))
    }
}

#[test]
fn a_bare_reader_finds_its_cards_size_by_a_key() -> Outcome {
    for blocks in [64, 128] {
        let mut coupler = Coupler::new();
        coupler.open_driver(Box::new(Bare(blocks)), settings());
        let mut job = Job::new(&mut coupler);
        let mut alone = Choice::default();
        alone.alone = true;
        let card = job.select(&alone)?;
        let reading = job.dump(&card, Keyring::default())?;
        let last = reading.dump.memory.block_count() - 2;
        assert_eq!(reading.dump.memory.read(last, 0), Some([blocks - 2; 16]));
        assert_eq!(reading.shortfall.unwrap().cure, Some(Cure::Keys));
    }
    Ok(())
}
