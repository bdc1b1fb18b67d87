//! A reader with no port, written against the driver traits alone.

use springprox::card::mifare::{self, Block, Key, KeyIndex, KeySource, KeyType, ValueOperation};
use springprox::card::{Card, Data, Protocols};
use springprox::driver::{Driver, MifareDriver, Target, Wait};
use springprox::jobs::{Choice, Job, Keyring};
use springprox::{Coupler, ReaderKind, Result, Status};

use crate::{UID, settings};

/// A Mifare Classic 1K that never leaves, and opens with each sector's key A.
struct Toy {
    blocks: [Block; 64],
}

impl Toy {
    fn unlock(&mut self, block: u8, key: &KeySource) -> Result<&mut Block> {
        let trailer = self.blocks.get(usize::from(mifare::trailer_of(block)));
        match (trailer, key) {
            (Some(trailer), KeySource::Given(key)) if trailer[..6] == *key.bytes() => {
                Ok(&mut self.blocks[usize::from(block)])
            }
            _ => Err(Status::AUTH_FAILED.into()),
        }
    }
}

impl Driver for Toy {
    fn kind(&self) -> ReaderKind {
        ReaderKind::new("toy", "toy reader")
    }

    fn firmware(&mut self) -> Result<String> {
        Ok("TOY 1.0".into())
    }

    fn find(&mut self, wanted: Protocols) -> Result<Card> {
        let card = Card { protocol: Protocols::ISO_14443_A, uid: UID.into_iter().collect() };
        if wanted.intersects(card.protocol) { Ok(card) } else { Err(Status::NO_CARD.into()) }
    }

    fn card_info(&mut self) -> Result<Data> {
        Ok([0x04, 0x00, 0x08].into_iter().collect())
    }

    fn mifare(&mut self) -> Option<&mut dyn MifareDriver> {
        Some(self)
    }
}

impl MifareDriver for Toy {
    fn read_block(&mut self, _: Target, block: u8, key: &KeySource) -> Result<Block> {
        self.unlock(block, key).copied()
    }

    fn write_block(&mut self, _: Target, block: u8, data: &Block, key: &KeySource) -> Result<()> {
        self.unlock(block, key).map(|stored| *stored = *data)
    }

    fn last_key(&mut self) -> Result<KeyIndex> {
        Ok(KeyIndex::given(KeyType::A))
    }
}

fn blocks() -> [Block; 64] {
    let trailer = *b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x07\x80\x69\xFF\xFF\xFF\xFF\xFF\xFF";
    let mut blocks = std::array::from_fn(|n| if n % 4 == 3 { trailer } else { [n as u8; 16] });
    blocks[0][..8].copy_from_slice(&[1, 2, 3, 4, 4, 0x08, 0x04, 0x00]);
    blocks
}

fn toy() -> Coupler {
    let mut coupler = Coupler::new();
    coupler.open_driver(Box::new(Toy { blocks: blocks() }), settings());
    coupler
}

#[test]
fn it_finds_and_waits() {
    let mut coupler = toy();
    assert_eq!(coupler.find(Protocols::ANY).unwrap().uid[..], UID);
    assert_eq!(coupler.wait(&Wait::new(Protocols::ANY, 1)).unwrap().uid[..], UID);
    let absent = coupler.wait(&Wait::new(Protocols::ISO_15693, 0));
    assert_eq!(absent.unwrap_err().status(), Status::QUIT);
    coupler.close();
    assert_eq!(coupler.find(Protocols::ANY).unwrap_err().status(), Status::PORT_ACCESS);
}

#[test]
fn it_has_the_mifare_calls_and_names_what_it_lacks() -> Result<()> {
    let (mut coupler, key) = (toy(), KeySource::Given(Key::TRANSPORT));
    let mut card = coupler.mifare()?;
    card.write_sector(2, &[7; 48], &key)?;
    assert_eq!(card.read_sector(2, &key)?[..], [7; 48]);
    card.write_counter(5, 100, &key)?;
    assert_eq!(card.read_counter(5, &key)?, 100);
    let wrong = card.read_block(4, &KeySource::Given(Key::PUBLIC_A));
    assert_eq!(wrong.unwrap_err().status(), Status::AUTH_FAILED);
    let lacking = card.change_value(ValueOperation::decrement(5, 1), &key).unwrap_err();
    assert_eq!(lacking.status(), Status::NOT_AVAILABLE);
    assert_eq!(lacking.to_string(), "this toy reader does not support value operations");
    Ok(())
}

#[test]
fn it_gives_a_whole_dump() {
    let mut coupler = toy();
    let mut job = Job::new(&mut coupler);
    let seen = job.select(&Choice::default()).unwrap();
    let reading = job.dump(&seen, Keyring::default()).unwrap();
    assert!(reading.shortfall.is_none(), "{:?}", reading.shortfall);
    let expected: Vec<_> = blocks().as_flattened().iter().copied().map(Some).collect();
    assert_eq!(reading.dump.memory.bytes(), expected);
}
