//! ISO 14443-3 type B.

use super::SpringProx;
use super::commands::code;
use super::exchange::{Parts, at_most, optional};
use super::mode::mode;
use crate::card::{Atqb, Data, Wake};
use crate::driver::{FrameExchange, TypeB};
use crate::{Error, Result, Status};

const SLOTS: u8 = 16;

impl TypeB for SpringProx {
    fn select(&mut self, wake: Wake, afi: u8) -> Result<Atqb> {
        if !self.traits.type_b {
            return self.select_b_by_frame(wake, afi);
        }
        self.request_b(wake, &[&[afi]])
    }

    fn halt(&mut self, pupi: Option<[u8; 4]>) -> Result<()> {
        if !self.traits.type_b {
            return self.halt_b_by_frame(pupi);
        }
        self.select_mode(mode::TYPE_B)?;
        self.run(code::HALT, &[optional(&pupi)])
    }

    fn exchange(&mut self, exchange: &FrameExchange) -> Result<Data> {
        self.exchange_in_mode(code::FRAME_B, mode::TYPE_B, exchange)
    }
}

impl SpringProx {
    /// Opens a round of anticollision, which must have 16 `slots`, and reports the first slot.
    pub fn open_slots(&mut self, wake: Wake, slots: u8, afi: u8) -> Result<Atqb> {
        if slots != SLOTS {
            return Err(Error::declined(
                Status::UNKNOWN_FUNCTION,
                "type B anticollision needs 16 slots",
            ));
        }
        if !self.traits.type_b_slots {
            return TypeB::select(self, wake, afi);
        }
        self.request_b(wake, &[&[afi, 0]])
    }

    /// Reports slot 1 to 15 of the open round.
    pub fn read_slot(&mut self, slot: u8) -> Result<Atqb> {
        if !(1..SLOTS).contains(&slot) {
            return Err(Error::argument("the slot must be from 1 to 15"));
        }
        self.require_known(self.traits.type_b_slots, "type B slots before firmware 1.41.2")?;
        self.request_b(Wake::Any, &[&[0, slot]])
    }

    /// Wakes and selects the last type B card again.
    pub fn select_b_again(&mut self) -> Result<()> {
        self.select_mode(mode::TYPE_B)?;
        self.run(code::ACTIVATE_AGAIN, &[])
    }

    fn request_b(&mut self, wake: Wake, parts: Parts) -> Result<Atqb> {
        self.select_mode(mode::TYPE_B)?;
        let code = if wake == Wake::Any { code::ACTIVATE_ANY } else { code::ACTIVATE_IDLE };
        // Real couplers put the ATQB's leading 50 first, which the manual leaves out.
        let reply = at_most(self.ask(code, parts)?, 12)?;
        reply.last_chunk().copied().ok_or(Error::ReplyInvalid(reply.len()))
    }
}
