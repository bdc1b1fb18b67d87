//! The RF chip: its mode, its registers and the commands that drive it directly.

use super::raw::{self, counted};
use super::{Outcome, WRONG_LENGTH, WRONG_PARAMETER, done, reply, word};
use crate::Status;
use crate::card::Data;
use crate::emulator::cards::{Carrier, Field};

/// The only register that has an effect here, through these two bits.
const REDUNDANCY: usize = 0x22;
const SEND_CRC: u8 = 0x04;
const CHECK_CRC: u8 = 0x08;
/// Frames of 256 bytes and all four bit rates, each way and independently.
const ATTRIBUTES: [u8; 5] = [8, 8, 0x0F, 0x0F, 0];

const RECEIVE: u8 = 0x16;
const TRANSMIT: u8 = 0x1A;
const TRANSCEIVE: u8 = 0x1E;

pub(super) struct Chip {
    pub mode: Carrier,
    /// Whether mode 03 is in force on firmware where it stands for two protocols.
    pub in_old_mode_03: bool,
    registers: [u8; 64],
    /// The answer to a bare transmission, until it is fetched.
    received: Option<Box<Data>>,
}

impl Default for Chip {
    fn default() -> Self {
        let mut registers = [0; 64];
        // Odd parity, and no CRC.
        registers[REDUNDANCY] = 0x03;
        Self { mode: Carrier::TypeA, in_old_mode_03: false, registers, received: None }
    }
}

impl Chip {
    pub fn select(&mut self, mode: Carrier) {
        (self.mode, self.in_old_mode_03) = (mode, false);
    }

    /// The DLL of 2009 means ISO 15693 by mode 03, and later ones Innovatron, whatever the
    /// firmware. The command shows which is meant; for `40`, which both send, the cards do.
    pub fn suit_mode_to(&mut self, code: u8, field: &mut Field) {
        if self.in_old_mode_03 {
            let innovatron = matches!(code, 0x81 | 0x82 | 0x97)
                || code == 0x40 && field.innovatron_apgen().is_ok();
            self.mode = if innovatron { Carrier::Innovatron } else { Carrier::Vicinity };
        }
    }

    pub fn run(&mut self, code: u8, data: &[u8], field: &mut Field) -> Outcome {
        match (code, data) {
            (0x4E | 0x9E | 0x9F, []) => {
                *self = Self::default();
                field.cycle_power();
                done(())
            }
            (0x9F, [_, _, _, _]) => WRONG_PARAMETER,
            (0xAB, &[address]) => reply(&[&[*self.register(address)?]]),
            (0xAB | 0xAC, &[address, value]) => self.update(address, |_| value),
            (0xAD, &[address, mask]) => self.update(address, |old| old & !mask),
            (0xAE, &[address, mask]) => self.update(address, |old| old | mask),
            (0xB0, &[command, high, low, _, _, ref frame @ ..])
                if usize::from(word(high, low)) == frame.len() =>
            {
                self.stream(command, frame, field)
            }
            // Timeouts and bit rates change nothing, since cards answer at once.
            (0xAF, [_, _, _, _]) | (0xB2, []) | (0xB3, [0..4, 0..4]) => done(()),
            (0xB3, [_, _]) => WRONG_PARAMETER,
            (0xB4, []) => reply(&[&ATTRIBUTES]),
            _ => WRONG_LENGTH,
        }
    }

    fn register(&mut self, address: u8) -> Result<&mut u8, Status> {
        self.registers.get_mut(usize::from(address)).ok_or(Status::WRONG_PARAMETER)
    }

    fn update(&mut self, address: u8, change: impl FnOnce(u8) -> u8) -> Outcome {
        let register = self.register(address)?;
        *register = change(*register);
        done(())
    }

    fn stream(&mut self, command: u8, frame: &[u8], field: &mut Field) -> Outcome {
        match command {
            TRANSCEIVE => counted(&self.transceive(frame, field)?),
            TRANSMIT => {
                self.received = self.transceive(frame, field).ok().map(Box::new);
                counted(&[])
            }
            RECEIVE => counted(&self.received.take().ok_or(Status::NO_CARD)?),
            _ => Err(Status::CHIP_COMMAND),
        }
    }

    fn transceive(&self, frame: &[u8], field: &mut Field) -> Outcome {
        let redundancy = self.registers[REDUNDANCY];
        let answer = match redundancy & SEND_CRC {
            0 => field.transceive(self.mode, frame)?,
            _ => field.send(self.mode, frame)?,
        };
        match redundancy & CHECK_CRC {
            0 => reply(&[answer.bytes()]),
            _ => reply(&[raw::checked(self.mode, &answer)?]),
        }
    }
}
