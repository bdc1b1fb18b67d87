//! Cards that run an application of the user's own over ISO 14443-4.

use std::any::Any;

use super::error::check_uid;
use super::{CardError, Meter};
use crate::dump::Memory;

/// What a card does with the commands that reach it over ISO 14443-4. The card around it does the
/// selection, the CIDs, the chaining and the repeats, so each command arrives whole and once.
///
/// ```
/// use springprox::emulator::Emulator;
/// use springprox::emulator::cards::{ApduApplication, Meter, TypeAIdentity, VirtualCard};
///
/// struct Tickets(u8);
///
/// impl ApduApplication for Tickets {
///     fn execute(&mut self, command: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
///         Some(match command {
///             [0x80, 0x30, 0, 0] if self.0 > 0 => {
///                 meter.write()?;
///                 self.0 -= 1;
///                 vec![self.0, 0x90, 0x00]
///             }
///             _ => vec![0x69, 0x85],
///         })
///     }
/// }
///
/// let emulator = Emulator::from_name(springprox::Family::SpringProx, "empty")?;
/// let card = VirtualCard::running_a("tickets", TypeAIdentity::new(&[1, 2, 3, 4]), Tickets(10))?;
/// let number = emulator.present_card(card)?;
/// let left = emulator.with_card(number, |card| card.application().map(|Tickets(left)| *left))?;
/// assert_eq!(left, Some(10));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait ApduApplication: Any + Send {
    /// Answers an APDU, with its status word, or a native frame of any form, even an empty one.
    /// With `None` the card stays mute.
    ///
    /// It asks `meter` before it stores anything, so that it can be torn, and for random bytes. It
    /// must not call the emulator.
    fn execute(&mut self, command: &[u8], meter: &mut Meter) -> Option<Vec<u8>>;

    /// Forgets what belongs to one activation, after a DESELECT or a loss of power.
    fn reset(&mut self) {}

    /// Lets a type A card show something else from its next power-on, such as a random UID.
    /// `identity` comes as the card was made, and a change that no card could show is ignored.
    fn power_on(&mut self, identity: &mut TypeAIdentity, meter: &mut Meter) {
        let _ = (identity, meter);
    }

    /// What [`VirtualCard::memory`](super::VirtualCard::memory) shows, if the application has a memory with addresses.
    fn memory(&self) -> Option<&Memory> {
        None
    }
}

/// What a type A card shows while it is activated.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TypeAIdentity {
    /// 4, 7 or 10 bytes.
    pub uid: Vec<u8>,
    /// Low byte first.
    pub atqa: [u8; 2],
    /// The SAK of the last cascade level.
    pub sak: u8,
    /// Length byte first, and without a CRC. The card keeps to the frame size that it announces.
    pub ats: Vec<u8>,
}

impl TypeAIdentity {
    /// The longest ATS: what fits a frame of 256 bytes.
    const MAX_ATS: usize = 254;

    /// That of `type4-a`: every bit rate, frames of 64 bytes, a waiting time of 77 ms, and a CID.
    pub fn new(uid: &[u8]) -> Self {
        let size = (uid.len() / 3).clamp(1, 3) as u8 - 1;
        let ats = vec![0x05, 0x75, 0x77, 0x81, 0x02];
        Self { uid: uid.to_vec(), atqa: [0x04 | size << 6, 0x00], sak: 0x20, ats }
    }

    pub(super) fn check(&self, name: &'static str) -> Result<(), CardError> {
        check_uid(name, &self.uid, &[4, 7, 10])?;
        let length = self.ats.len();
        if length > Self::MAX_ATS || self.ats.first() != Some(&(length as u8)) {
            return Err(CardError::AtsLength { name, length });
        }
        Ok(())
    }
}

/// What a type B card shows in its ATQB.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TypeBIdentity {
    /// Its identifier.
    pub pupi: [u8; 4],
    /// The first byte is its application family.
    pub application_data: [u8; 4],
    /// Bit rates, frame size and waiting time.
    pub protocol_info: [u8; 3],
}

impl TypeBIdentity {
    /// That of `type4-b`: every bit rate, frames of 64 bytes, a waiting time of 77 ms, and a CID.
    pub fn new(pupi: [u8; 4]) -> Self {
        Self { pupi, application_data: [0; 4], protocol_info: [0x77, 0x51, 0x81] }
    }
}
