//! Where a card's random bytes come from. They are for tests, and protect nothing.

use std::collections::VecDeque;
use std::hash::{BuildHasher, RandomState};

pub(super) enum Randoms {
    /// Different in every run. The seed is drawn at the first use, as most cards need none.
    Fresh(Option<fastrand::Rng>),
    Seeded(fastrand::Rng),
    /// These bytes, round and round. There is at least one.
    Supplied(VecDeque<u8>),
}

impl Default for Randoms {
    fn default() -> Self {
        Self::Fresh(None)
    }
}

impl Randoms {
    /// The UID takes part, so that two cards with one seed differ.
    pub fn seeded(seed: u64, uid: &[u8]) -> Self {
        let mix = |seed, &byte: &u8| fastrand::Rng::with_seed(seed ^ u64::from(byte)).u64(..);
        Self::Seeded(fastrand::Rng::with_seed(uid.iter().fold(seed, mix)))
    }

    pub fn supplied(bytes: &[u8]) -> Self {
        if bytes.is_empty() { Self::default() } else { Self::Supplied(bytes.to_vec().into()) }
    }

    pub fn next(&mut self) -> u8 {
        match self {
            Self::Fresh(generator) => {
                let new = || fastrand::Rng::with_seed(RandomState::new().hash_one(()));
                generator.get_or_insert_with(new).u8(..)
            }
            // Drawn from 64 bits, which gives the same bytes on every platform.
            Self::Seeded(generator) => generator.u64(..) as u8,
            Self::Supplied(bytes) => {
                let byte = bytes[0];
                bytes.rotate_left(1);
                byte
            }
        }
    }
}
