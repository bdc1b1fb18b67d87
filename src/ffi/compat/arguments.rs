//! Arguments that meant something else in the older DLLs. `COMPAT` says how the caller means them;
//! the driver then says it in its firmware's terms.

use crate::Coupler;
use crate::card::{Card, Protocols};
use crate::driver::springprox::SpringProx;
use crate::settings::Compat;

/// The bits that asked for a protocol at its fast rate, each with that protocol's usual bit.
const FAST_BITS: [(u16, Protocols); 2] =
    [(0x0400, Protocols::ISO_15693), (0x0800, Protocols::ICODE1)];

pub fn is_older_caller(c: &Coupler) -> bool {
    c.settings().compat != Compat::Current
}

/// The number that this reader has for the caller's RF mode.
pub fn mode(c: &mut Coupler, mode: u8) -> u8 {
    match (is_older_caller(c), c.springprox()) {
        (false, _) => mode,
        (true, Ok(coupler)) => coupler.adopt_older_mode(mode),
        (true, Err(_)) => SpringProx::later_mode(mode),
    }
}

/// The AFI in the first argument of an ISO 15693 selection, which for older callers is the rate.
pub fn afi(c: &mut Coupler, argument: u8) -> u8 {
    if !is_older_caller(c) {
        return argument;
    }
    if let Ok(coupler) = c.springprox() {
        coupler.use_fast_vicinity(argument != 0);
    }
    0
}

/// A search's mask, as the caller gave it and as the reader must get it.
#[derive(Clone, Copy)]
pub struct Mask {
    given: u16,
    pub wanted: Protocols,
}

impl Mask {
    pub fn new(c: &mut Coupler, given: u16) -> Self {
        let passes = given == Protocols::ANY.0
            || !is_older_caller(c)
            || c.springprox().is_ok_and(|coupler| coupler.takes_older_masks());
        let fast = FAST_BITS.iter().filter(|(bit, _)| !passes && given & bit != 0);
        Self {
            given,
            wanted: Protocols(fast.fold(given, |mask, (bit, usual)| mask & !bit | usual.0)),
        }
    }

    /// The card, with its protocol under the bit that the caller asked with.
    pub fn report(self, mut card: Card) -> Card {
        let only_fast = |(bit, usual): &(u16, Protocols)| {
            *usual == card.protocol && self.given & (bit | usual.0) == *bit
        };
        if let Some((bit, _)) = FAST_BITS.into_iter().find(only_fast) {
            card.protocol = Protocols(bit);
        }
        card
    }
}
