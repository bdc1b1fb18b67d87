//! What the library changes in the coupler's RAM: put back after a restart, and undone on close.

use std::time::Duration;

use super::{Link, Request, Standing, disable};
use crate::framing::t0::{self, Command, Reply, StatusWord, ins};
use crate::{Error, Family, LinkFault, Resend, Result};

/// The P1 of READ STATUS and SET STATUS for each of the coupler's spaces.
pub(crate) const EEPROM: u8 = 0x00;
pub(crate) const IO: u8 = 0x01;
pub(crate) const RAM: u8 = 0x03;

/// Where the speed is, in RAM and in EEPROM.
pub(crate) const SPEED_ADDRESS: u8 = 0x6D;

/// The fastest speed that every coupler has.
pub(super) const FASTEST: u32 = 115_200;

/// How long closing may spend on a coupler that does not answer.
const CLOSE_LIMIT: Duration = Duration::from_secs(1);

/// A byte of RAM that the library has changed.
#[derive(Clone, Copy)]
struct Borrowed {
    address: u8,
    original: u8,
    wanted: u8,
}

pub(super) struct Changes {
    /// The speed at which the coupler was found.
    pub home_speed: u32,
    /// The speed to work at; `None` for wherever the coupler is.
    wanted_speed: Option<u32>,
    ram: Vec<Borrowed>,
}

impl Changes {
    pub fn new(home_speed: u32) -> Self {
        Self { home_speed, wanted_speed: None, ram: Vec::new() }
    }

    /// A coupler that was found at a higher speed still stays there.
    pub fn want_fastest(&mut self) {
        self.wanted_speed = Some(FASTEST.max(self.home_speed));
    }
}

pub(super) fn unknown_speed() -> Error {
    Error::argument(
        "an INSIDE coupler's speed is 9600, 19200, 38400, 57600, 115200, 212000 or 424000 bit/s",
    )
}

impl Link {
    /// Allows the coupler to be at `speed` from now on, if the port can follow it there.
    pub fn expect_at(&mut self, speed: u32) -> Result<()> {
        t0::speed_code(speed).ok_or_else(unknown_speed)?;
        if !self.sets_speed() {
            let operation = "a change of speed behind a device server";
            return Err(Error::NotAvailable { reader: Family::Inside, operation });
        }
        self.line.port.reopen()?;
        // Before the coupler goes where the port cannot follow.
        self.line.port.set_speed(speed)?;
        self.line.port.set_speed(self.search.speed)?;
        self.search.allow(speed);
        Ok(())
    }

    /// Works at `speed` until the close.
    pub fn set_speed(&mut self, speed: u32) -> Result<()> {
        self.expect_at(speed)?;
        self.counters.exchanges += 1;
        self.make_ready()?;
        let before = self.changes.wanted_speed.replace(speed);
        self.standing = Standing::Lost;
        let applied = self.apply_changes();
        if applied.is_err() || self.search.speed != speed {
            self.changes.wanted_speed = before;
            return applied.and(Err(LinkFault::Protocol.into()));
        }
        Ok(())
    }

    /// Notes that the coupler has loaded its RAM from its EEPROM, speed included.
    pub fn reloaded(&mut self) {
        self.search.speed = self.changes.home_speed;
        self.unsettle();
    }

    /// Makes `speed` the one that a reload leads to, and that the close restores.
    pub fn move_home(&mut self, speed: u32) {
        self.changes.home_speed = speed;
    }

    /// The value that the library has given to a byte of RAM.
    pub fn borrowed(&self, address: u8) -> Option<u8> {
        self.changes.ram.iter().find(|byte| byte.address == address).map(|byte| byte.wanted)
    }

    /// Gives a byte of RAM a value until the close.
    pub fn borrow(&mut self, address: u8, wanted: u8) -> Result<()> {
        if self.borrowed(address).is_none() {
            let read = Command::fetch(ins::READ_STATUS, RAM, address, 1);
            let original = self.insist(read)?.data[0];
            self.changes.ram.push(Borrowed { address, original, wanted });
        }
        for byte in self.changes.ram.iter_mut().filter(|byte| byte.address == address) {
            byte.wanted = wanted;
        }
        let value = [wanted];
        let write = Command::send(ins::SET_STATUS, RAM, address, &value);
        self.insist(write).map(drop)
    }

    /// Runs a harmless command that no coupler refuses, and once more if the line made it seem so.
    fn insist(&mut self, command: Command) -> Result<Reply> {
        let request = Request::new(command, Resend::Harmless);
        accepted(self.exchange(&request)?).or_else(|_| {
            self.counters.retries += 1;
            accepted(self.exchange(&request)?)
        })
    }

    /// Leaves a byte of RAM to the program from now on.
    pub fn disown(&mut self, address: u8) {
        self.changes.ram.retain(|byte| byte.address != address);
    }

    /// Brings a coupler that has just been found to the wanted speed and RAM bytes.
    pub(super) fn apply_changes(&mut self) -> Result<()> {
        if let Some(speed) = self.changes.wanted_speed
            && speed != self.search.speed
            && !self.switch_speed(speed)?
        {
            self.find_coupler()?;
        }
        for index in 0..self.changes.ram.len() {
            let Borrowed { address, wanted, .. } = self.changes.ram[index];
            self.write_ram(address, wanted)?;
        }
        self.standing = Standing::InStep;
        Ok(())
    }

    /// Returns whether the coupler answers at the new speed.
    fn switch_speed(&mut self, speed: u32) -> Result<bool> {
        match self.write_speed(speed) {
            Ok(()) => {}
            Err(Error::Link(_)) => return Ok(false),
            Err(error) => return Err(error),
        }
        self.search.speed = speed;
        self.line.port.set_speed(speed)?;
        self.reach(self.patience.byte, self.now() + self.patience.byte * 2)
    }

    fn write_speed(&mut self, speed: u32) -> Result<()> {
        self.write_ram(SPEED_ADDRESS, t0::speed_code(speed).ok_or_else(unknown_speed)?)
    }

    /// One attempt, on a line that is known to be in step.
    fn write_ram(&mut self, address: u8, value: u8) -> Result<()> {
        let value = [value];
        let command = Command::send(ins::SET_STATUS, RAM, address, &value);
        accepted(self.line.converse(command, 0..0, self.patience)?).map(drop)
    }

    /// Leaves the coupler as it was found, but asleep if it was told to sleep.
    fn undo_changes(&mut self) -> Result<()> {
        if self.changes.ram.is_empty() && self.changes.wanted_speed.is_none() {
            return Ok(());
        }
        let standing = self.standing;
        let home = self.changes.home_speed;
        self.changes.wanted_speed = None;
        let borrowed = std::mem::take(&mut self.changes.ram);
        self.make_ready()?;
        for byte in borrowed {
            self.write_ram(byte.address, byte.original)?;
        }
        if self.search.speed != home {
            self.write_speed(home)?;
            self.line.port.set_speed(home)?;
        }
        if let Standing::Asleep(Some(p2)) = standing {
            self.line.converse(disable(p2), 0..0, self.patience)?;
        }
        Ok(())
    }
}

/// Every coupler has these addresses, so a refusal means that the line damaged the command.
fn accepted(reply: Reply) -> Result<Reply> {
    if reply.status == StatusWord::OK { Ok(reply) } else { Err(LinkFault::Protocol.into()) }
}

impl Drop for Link {
    fn drop(&mut self) {
        if self.line.port.is_anothers() {
            return;
        }
        self.line.watch(None);
        self.line.give_up_after(CLOSE_LIMIT);
        // Nobody is left to tell, and the next open copes with whatever remains.
        let _ = self.undo_changes();
    }
}
