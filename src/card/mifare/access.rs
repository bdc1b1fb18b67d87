use super::{Block, KeyType, is_trailer, sector_of, sector_size};

/// Which keys may do something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// Neither key.
    Never,
    /// Key A only.
    A,
    /// Key B only.
    B,
    /// Key A or key B.
    Either,
}

impl Access {
    /// Whether a key of this type is among them.
    pub const fn allows(self, key: KeyType) -> bool {
        matches!((self, key), (Self::Either, _) | (Self::A, KeyType::A) | (Self::B, KeyType::B))
    }
}

/// Who may do what to a data block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DataRights {
    /// Reading.
    pub read: Access,
    /// Writing.
    pub write: Access,
    /// Incrementing.
    pub increment: Access,
    /// Decrementing, restoring and transferring.
    pub decrement: Access,
}

/// Who may do what to a trailer. Key A can never be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TrailerRights {
    /// Writing both keys.
    pub write_keys: Access,
    /// Reading the access bytes.
    pub read_access: Access,
    /// Writing the access bytes.
    pub write_access: Access,
    /// Reading key B. A key B that can be read grants nothing.
    pub read_key_b: Access,
}

/// A sector's four conditions, each `C1 * 4 + C2 * 2 + C3`: three for its data, then its trailer's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AccessBits(pub [u8; 4]);

impl AccessBits {
    /// The conditions of a new card: key A does everything.
    pub const TRANSPORT: Self = Self([0, 0, 0, 1]);

    /// Bytes 6 to 8 of a trailer.
    pub fn encode(self) -> [u8; 3] {
        let nibble = |bit: u8| (0..4).fold(0, |sum, i| sum | (self.0[i] >> bit & 1) << i);
        let (c1, c2, c3) = (nibble(2), nibble(1), nibble(0));
        [!(c2 << 4 | c1), c1 << 4 | !c3 & 0x0F, c3 << 4 | c2]
    }

    /// The conditions in `trailer`. `None` if its bits contradict their inverses, which on a card
    /// locks the sector for good.
    pub fn from_trailer(trailer: &Block) -> Option<Self> {
        let (c1, c2, c3) = (trailer[7] >> 4, trailer[8] & 0x0F, trailer[8] >> 4);
        let bits =
            Self(std::array::from_fn(|i| (c1 >> i & 1) << 2 | (c2 >> i & 1) << 1 | c3 >> i & 1));
        (bits.encode() == trailer[6..9]).then_some(bits)
    }

    /// The rights on the data block with this absolute number. A trailer has none of them.
    pub fn data_rights(self, block: u8) -> DataRights {
        use Access::{B, Either, Never};
        let group = if sector_size(sector_of(block)) == 48 { block % 4 } else { block % 16 / 5 };
        let (read, write, increment, decrement) = match self.0[usize::from(group)] & 7 {
            _ if is_trailer(block) => (Never, Never, Never, Never),
            0 => (Either, Either, Either, Either),
            1 => (Either, Never, Never, Either),
            2 => (Either, Never, Never, Never),
            3 => (B, B, Never, Never),
            4 => (Either, B, Never, Never),
            5 => (B, Never, Never, Never),
            6 => (Either, B, B, Either),
            _ => (Never, Never, Never, Never),
        };
        DataRights { read, write, increment, decrement }
    }

    /// The rights on the trailer.
    pub const fn trailer_rights(self) -> TrailerRights {
        use Access::{A, B, Either, Never};
        let (write_keys, read_access, write_access, read_key_b) = match self.0[3] & 7 {
            0 => (A, A, Never, A),
            1 => (A, A, A, A),
            2 => (Never, A, Never, A),
            3 => (B, Either, B, Never),
            4 => (B, Either, Never, Never),
            5 => (Never, Either, B, Never),
            _ => (Never, Either, Never, Never),
        };
        TrailerRights { write_keys, read_access, write_access, read_key_b }
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Key, trailer};
    use super::*;

    #[test]
    fn known_encodings() {
        assert_eq!(AccessBits::TRANSPORT.encode(), [0xFF, 0x07, 0x80]);
        assert_eq!(AccessBits([4, 4, 4, 3]).encode(), [0x78, 0x77, 0x88]);
        assert_eq!(AccessBits([6, 6, 6, 3]).encode(), [0x08, 0x77, 0x8F]);
    }

    #[test]
    fn any_flipped_bit_is_a_contradiction() {
        let bits = AccessBits([1, 6, 4, 3]);
        let good = trailer(&Key::PUBLIC_A, bits, 0x69, &Key::PUBLIC_B);
        assert_eq!(AccessBits::from_trailer(&good), Some(bits));
        for bit in 0..24 {
            let mut bad = good;
            bad[6 + bit / 8] ^= 1 << (bit % 8);
            assert_eq!(AccessBits::from_trailer(&bad), None);
        }
    }

    #[test]
    fn a_large_sector_has_groups_of_five() {
        let bits = AccessBits([0, 7, 4, 1]);
        assert_eq!(bits.data_rights(132).write, Access::Either);
        assert_eq!(bits.data_rights(133).write, Access::Never);
        assert_eq!(bits.data_rights(142).write, Access::B);
    }
}
