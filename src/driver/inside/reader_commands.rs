//! The commands about the coupler itself.

use super::status::{answer, fixed, request};
use super::{Inside, ProtocolSet};
use crate::framing::t0::{self, Command, Reply, StatusWord, ins};
use crate::link::inside::{EEPROM, IO, RAM, SPEED_ADDRESS, UNTIL_ENABLED};
use crate::{Error, Resend, Result};

/// The bits of SET STATUS's P1 that do something else than store a byte.
const RESET: u8 = 0x80;
const RESET_FIELD: u8 = 0x40;

/// Where a byte of the coupler's status is. The values are those of P1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Space {
    /// The settings at power-on, and 14 free bytes from 70 on.
    Eeprom = EEPROM,
    /// The pins, at 05 to 07.
    Io = IO,
    /// The settings in force, at 50 to 6F.
    Ram = RAM,
}

impl Space {
    /// The space with this value of P1.
    pub fn new(code: u8) -> Result<Self> {
        let space = [Self::Eeprom, Self::Io, Self::Ram].into_iter().find(|&s| s as u8 == code);
        space.ok_or_else(|| Error::argument("the space is not 0 (EEPROM), 1 (I/O) or 3 (RAM)"))
    }
}

fn speed_of(code: u8) -> Result<u32> {
    let why = "the value at 6D selects the speed, and is 57, 2D, 15, 0E, 06, 03 or 01";
    t0::speed_of(code).ok_or(Error::argument(why))
}

impl Inside {
    /// READ STATUS.
    pub fn read_status(&mut self, space: Space, address: u8) -> Result<u8> {
        let command = Command::fetch(ins::READ_STATUS, space as u8, address, 1);
        fixed(&self.run(command, Resend::Harmless)?).map(|[value]| value)
    }

    /// SET STATUS. The port follows a change of speed. A write to the EEPROM makes the coupler
    /// load its RAM from there.
    pub fn set_status(&mut self, space: Space, address: u8, value: u8) -> Result<()> {
        let speed = match (space, address) {
            (Space::Ram, SPEED_ADDRESS) => return self.set_speed(speed_of(value)?),
            (Space::Eeprom, SPEED_ADDRESS) => Some(speed_of(value)?),
            _ => None,
        };
        speed.map(|speed| self.link.expect_at(speed)).transpose()?;
        let resend = if space == Space::Eeprom { Resend::Never } else { Resend::Harmless };
        self.run(Command::send(ins::SET_STATUS, space as u8, address, &[value]), resend)?;
        if space != Space::Io {
            self.link.disown(address);
        }
        if let Some(speed) = speed {
            self.link.move_home(speed);
        }
        if space == Space::Eeprom {
            self.user_protocol = None;
            self.link.reloaded();
        }
        Ok(())
    }

    /// Works at `speed`, in bit/s, until the close.
    pub fn set_speed(&mut self, speed: u32) -> Result<()> {
        self.link.set_speed(speed)
    }

    /// Cuts the field for 20 ms, so that every card starts afresh.
    pub fn reset_field(&mut self) -> Result<()> {
        self.run(Command::send(ins::SET_STATUS, RESET_FIELD, 0, &[0]), Resend::Harmless).map(drop)
    }

    /// Restarts the coupler. The next command finds it again, and wakes it if need be.
    pub fn restart(&mut self) -> Result<()> {
        // The command may also store its byte, so it carries the one that is there.
        let speed = [self.read_status(Space::Ram, SPEED_ADDRESS)?];
        let command = Command::send(ins::SET_STATUS, RESET | RAM, SPEED_ADDRESS, &speed);
        let reply = self.link.exchange(&request(command, Resend::Never))?;
        if reply.status != StatusWord::RESET {
            answer(reply, false)?;
        }
        self.link.reloaded();
        Ok(())
    }

    /// DISABLE COUPLER: the field goes off and the coupler sleeps. Any later command wakes it.
    pub fn disable(&mut self) -> Result<()> {
        answer(self.link.sleep(UNTIL_ENABLED)?, false).map(drop)
    }

    /// DISABLE COUPLER ENHANCED: the coupler also wakes by itself, when a card answers in one of
    /// `protocols` or, if there is none, when anything disturbs the field. It can then pulse OUT1.
    pub fn disable_until_card(&mut self, protocols: ProtocolSet, pulse: bool) -> Result<()> {
        answer(self.link.sleep(u8::from(pulse) << 4 | protocols.bits())?, false).map(drop)
    }

    /// ENABLE COUPLER, sent twice. A coupler that is awake already is no error.
    pub fn enable(&mut self) -> Result<()> {
        self.link.wake()
    }

    /// GET CONFIG: an identifier of 8 bytes and a code byte (inferred).
    pub fn get_config(&mut self) -> Result<[u8; 9]> {
        fixed(&self.run(Command::fetch(ins::GET_CONFIG, 0, 0, 9), Resend::Harmless)?)
    }

    /// Sends any command, at most once: five bytes of header, then P3 bytes of data or none.
    /// A refusal is a reply like any other.
    pub fn raw(&mut self, command: &[u8]) -> Result<Reply> {
        let Some((&header, data)) = command.split_first_chunk::<5>() else {
            return Err(Error::argument("a command begins with five bytes: 80 INS P1 P2 P3"));
        };
        let [_, instruction, _, _, p3] = header;
        if (ins::takes_data(instruction) || !data.is_empty()) && data.len() != usize::from(p3) {
            let why = format!("P3 announces {p3} bytes of data, and {} follow", data.len());
            return Err(Error::argument(why));
        }
        let reply = self.link.exchange(&request(Command::of(header, data), Resend::Never))?;
        if matches!(instruction, ins::SET_STATUS | ins::DISABLE) {
            self.user_protocol = None;
            self.link.unsettle();
        }
        Ok(reply)
    }
}
