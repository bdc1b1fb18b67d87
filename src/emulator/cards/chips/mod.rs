//! The card's half of each protocol: one state machine for each kind of chip.

pub(super) mod block;
pub(super) mod classic;
pub(super) mod icode1;
pub(super) mod innovatron;
pub(super) mod type_a;

use super::air::{Answer, Signal};
use super::meter::Meter;
use crate::card::TypeACard;

/// A card's chip.
pub(super) trait Chip: Send {
    /// Acts on what the reader sent, and answers or stays mute. It asks `meter` before it stores.
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer>;

    /// Loses all that needs power.
    fn reset(&mut self);

    /// Its identifier, as a search reports it.
    fn uid(&self) -> &[u8];

    /// Its memory, in the order of its addresses.
    fn memory(&self) -> Vec<Option<u8>>;

    /// What it shows during selection, if it is of type A.
    fn type_a(&self) -> Option<&TypeACard> {
        None
    }
}
