//! The Mifare Application Directory: which application owns each sector.
//!
//! Version 1 covers sectors 1 to 15. Version 2 adds a second part, for sectors 17 to 39.

use super::crc;
use crate::{Error, Result, Status};

/// An application identifier. The high byte is the function cluster, and the low byte the
/// application code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Aid(pub u16);

impl Aid {
    /// The sector is free.
    pub const FREE: Self = Self(0x0000);
    /// The sector is defective.
    pub const DEFECTIVE: Self = Self(0x0001);
    /// The sector is reserved.
    pub const RESERVED: Self = Self(0x0002);
    /// The sector describes the card's holder.
    pub const CARD_HOLDER: Self = Self(0x0004);
    /// The card has no such sector.
    pub const NOT_APPLICABLE: Self = Self(0x0005);
    /// The sector holds NDEF data.
    pub const NDEF: Self = Self(0xE103);
}

/// A directory, which fills blocks 1 and 2 of a card.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mad {
    /// The info byte, whose low six bits are the sector of the card's publisher.
    pub info: u8,
    /// The owners of sectors 1 to 15.
    pub aids: [Aid; 15],
}

impl Mad {
    /// The bytes in a directory.
    pub const SIZE: usize = 32;

    /// The directory in these bytes. A wrong CRC is `MI_CRCERR`.
    pub fn parse(bytes: &[u8; Self::SIZE]) -> Result<Self> {
        let (stored, computed) = (bytes[0], crc::mad(&bytes[1..]));
        if stored != computed {
            let why =
                format!("the MAD has the CRC {stored:02X}, and its content gives {computed:02X}");
            return Err(Error::declined(Status::CRC, why));
        }
        Ok(Self { info: bytes[1], aids: aids_in(bytes) })
    }

    /// The directory as a card stores it, with its CRC.
    pub fn encode(&self) -> [u8; Self::SIZE] {
        encode_part(self.info, &self.aids)
    }

    /// The owner of `sector`, if that is from 1 to 15.
    pub fn owner(&self, sector: u8) -> Option<Aid> {
        self.aids.get(usize::from(sector.checked_sub(1)?)).copied()
    }

    /// The sectors that belong to `aid`, in rising order.
    pub fn sectors(&self, aid: Aid) -> impl Iterator<Item = u8> {
        (1..).zip(self.aids).filter_map(move |(sector, owner)| (owner == aid).then_some(sector))
    }
}

/// The sector whose data blocks hold the second part of a directory of version 2.
pub const SECOND_SECTOR: u8 = 16;

/// The owners of sectors 17 to 39, from the second part. `None` if its CRC is wrong.
pub fn parse_second(bytes: &[u8; 48]) -> Option<[Aid; 23]> {
    (bytes[0] == crc::mad(&bytes[1..])).then(|| aids_in(bytes))
}

/// The second part as a card stores it. `info` is as [`Mad::info`].
pub fn encode_second(info: u8, aids: [Aid; 23]) -> [u8; 48] {
    encode_part(info, &aids)
}

fn aids_in<const N: usize>(part: &[u8]) -> [Aid; N] {
    std::array::from_fn(|i| Aid(u16::from_le_bytes([part[2 * i + 2], part[2 * i + 3]])))
}

fn encode_part<const SIZE: usize>(info: u8, aids: &[Aid]) -> [u8; SIZE] {
    let mut bytes = [info; SIZE];
    for (place, aid) in bytes[2..].chunks_exact_mut(2).zip(aids) {
        place.copy_from_slice(&aid.0.to_le_bytes());
    }
    bytes[0] = crc::mad(&bytes[1..]);
    bytes
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample() -> [u8; 32] {
        let digits = "8901010801080108000000000000040003100310021002100000000000001130";
        hex::decode(digits).unwrap().try_into().unwrap()
    }

    #[test]
    fn known_directories() {
        let mad = Mad::parse(&sample()).unwrap();
        assert_eq!(mad.sectors(Aid(0x0801)).collect::<Vec<_>>(), [1, 2, 3]);
        assert_eq!(mad.sectors(Aid::CARD_HOLDER).collect::<Vec<_>>(), [7]);
        assert_eq!((mad.info, mad.owner(15), mad.encode()), (1, Some(Aid(0x3011)), sample()));
        assert_eq!(Mad { info: 1, aids: [Aid::NDEF; 15] }.encode()[..4], [0x14, 1, 0x03, 0xE1]);
    }

    #[test]
    fn the_second_part_has_a_crc_of_its_own() {
        let mut bytes = encode_second(1, [Aid::NDEF; 23]);
        assert_eq!(bytes[..4], [0xE8, 1, 0x03, 0xE1]);
        assert_eq!(parse_second(&bytes), Some([Aid::NDEF; 23]));
        bytes[47] ^= 1;
        assert_eq!(parse_second(&bytes), None);
    }

    #[test]
    fn any_changed_byte_breaks_the_crc() {
        for damaged in 0..Mad::SIZE {
            let mut bytes = sample();
            bytes[damaged] ^= 0x20;
            assert!(Mad::parse(&bytes).is_err());
        }
    }
}
