//! ISO 14443-3 type B.

use super::sized;
use crate::Status;
use crate::card::{Atqb, Wake};
use crate::emulator::cards::{Carrier, Field};

const ROUNDS: usize = 8;

impl Field {
    /// REQB or WUPB with one slot, for this application family; 0 is any.
    pub fn request_b(&mut self, wake: Wake, afi: u8) -> Result<Atqb, Status> {
        self.ask_atqb(&[0x05, afi, wake_bit(wake)])
    }

    /// REQB or WUPB with 16 slots. Gives the answer in slot 0.
    pub fn open_slots_b(&mut self, wake: Wake, afi: u8) -> Result<Atqb, Status> {
        self.ask_atqb(&[0x05, afi, wake_bit(wake) | 4])
    }

    /// The marker of `slot`, from 1 to 15.
    pub fn slot_b(&mut self, slot: u8) -> Result<Atqb, Status> {
        match slot {
            1..=15 => self.ask_atqb(&[slot << 4 | 0x05]),
            _ => Err(Status::WRONG_PARAMETER),
        }
    }

    /// Finds one card, with slots if several answer.
    pub fn activate_b(&mut self, wake: Wake, afi: u8) -> Result<Atqb, Status> {
        match self.request_b(wake, afi) {
            Err(Status::COLLISION) => {}
            outcome => return outcome,
        }
        let mut slots = (0..ROUNDS).flat_map(|_| 0..16);
        let alone = slots.find_map(|slot| match slot {
            0 => self.open_slots_b(wake, afi).ok(),
            _ => self.slot_b(slot).ok(),
        });
        alone.ok_or(Status::COLLISION)
    }

    /// HLTB.
    pub fn halt_b(&mut self, pupi: [u8; 4]) -> Result<(), Status> {
        self.exchange_parts(Carrier::TypeB, &[&[0x50], &pupi]).map(drop)
    }

    fn ask_atqb(&mut self, command: &[u8]) -> Result<Atqb, Status> {
        let [_, atqb @ ..] = sized::<12>(&self.exchange(Carrier::TypeB, command)?)?;
        Ok(atqb)
    }
}

fn wake_bit(wake: Wake) -> u8 {
    if wake == Wake::Any { 0x08 } else { 0 }
}
