//! The card's half of each protocol: one state machine for each kind of chip.

mod apdu;
pub(super) mod beacon;
pub(super) mod block;
pub(super) mod calypso;
mod cipher;
pub(super) mod classic;
pub(super) mod described;
pub(super) mod desfire;
pub(super) mod icode1;
pub(super) mod innovatron;
pub(super) mod layer4_a;
pub(super) mod layer4_b;
pub(super) mod ndef_application;
pub(super) mod passport;
pub(super) mod picopass;
pub(super) mod plus;
pub(super) mod sri512;
pub(super) mod type_a;
pub(super) mod uid_only;
pub(super) mod ultralight;
pub(super) mod vicinity;

use once_cell::race::OnceBox;

use super::ApduApplication;
use super::air::{Answer, Signal};
use super::meter::Meter;
use crate::card::TypeACard;
use crate::dump::{self, Memory};

/// The memory of a card whose content has no addresses.
fn no_memory() -> &'static Memory {
    // Filled without a lock, which a fork could catch.
    static NONE: OnceBox<Memory> = OnceBox::new();
    NONE.get_or_init(|| Box::new(Memory::unknown(0, 1)))
}

/// A card's chip.
pub(super) trait Chip: Send {
    /// Acts on what the reader sent, and answers or stays mute. It asks `meter` before it stores.
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer>;

    /// Loses all that needs power.
    fn reset(&mut self);

    /// Settles what it will show when it next has power.
    fn power_on(&mut self, _meter: &mut Meter) {}

    /// Its identifier, as a search reports it unless the card shows a random one.
    fn uid(&self) -> &[u8];

    /// Its memory, in the order of its addresses.
    fn memory(&self) -> &Memory;

    /// What a dump holds besides its memory, if a dump can hold this kind of card.
    fn description(&self) -> Option<dump::Kind> {
        None
    }

    /// What it shows during selection, if it is of type A.
    fn type_a(&self) -> Option<&TypeACard> {
        None
    }

    /// What it runs over ISO 14443-4.
    fn application(&self) -> Option<&dyn ApduApplication> {
        None
    }
}

/// The first `N` bytes of a block, with zeros for those that are unknown or missing.
fn filled<const N: usize>(memory: &Memory, block: usize) -> [u8; N] {
    let stored = memory.block(block);
    std::array::from_fn(|i| stored.get(i).copied().flatten().unwrap_or(0))
}
