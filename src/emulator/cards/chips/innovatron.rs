//! An early Calypso card, with three record files that need no secure session.

use std::ops::Range;

use super::Chip;
use super::apdu::{self, Command, Outcome, StatusWord};
use crate::dump::{Kind, Memory};
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::meter::Meter;

/// The first byte of every frame.
pub const ADDRESS: u8 = 0x01;
pub const APGEN: u8 = 0x0B;
pub const ATTRIB: u8 = 0x0F;
pub const COM_R: u8 = 0x02;
pub const DISC: u8 = 0x03;
const REPGEN: u8 = 0x07;
const READY: u8 = 0x01;

const VERSION: [u8; 2] = [0xC1, 0x40];
/// The ATR is these, with the UID between them.
const ATR_START: [u8; 12] = [0x3B, 0x6F, 0, 0, 0x80, 0x5A, 0x08, 0x03, 0x04, 0x00, 0x02, 0x00];
const ATR_END: [u8; 3] = [0x82, 0x90, 0x00];

const RECORD_SIZE: usize = 29;
/// The short identifier and the records of the environment, the event log and the contracts.
const FILES: [(u8, Range<usize>); 3] = [(0x07, 0..1), (0x08, 1..4), (0x09, 4..8)];

pub struct Innovatron {
    uid: [u8; 4],
    records: Memory,
    attributed: bool,
}

impl Innovatron {
    pub fn new(uid: [u8; 4]) -> Self {
        Self::holding(uid, Memory::known(&[0; 8 * RECORD_SIZE], RECORD_SIZE))
    }

    pub fn holding(uid: [u8; 4], records: Memory) -> Self {
        Self { uid, records, attributed: false }
    }

    fn execute(&mut self, command: &Command, meter: &mut Meter) -> Outcome {
        match (command.instruction, command.data) {
            (0xA4, b"1TIC.ICA") => apdu::DONE,
            (0xA4, _) => Err(apdu::FILE_NOT_FOUND),
            (0xB2, []) => {
                let record = self.records.read::<RECORD_SIZE>(record(command)?, 0);
                Ok((record.ok_or(apdu::RECORD_NOT_FOUND)?.to_vec(), apdu::SUCCESS))
            }
            (0xDC, data) if (1..=RECORD_SIZE).contains(&data.len()) => {
                let record = record(command)?;
                meter.write().ok_or(apdu::MEMORY_FAILURE)?;
                self.records.write(record, &[0; RECORD_SIZE]);
                self.records.write(record, data);
                apdu::DONE
            }
            (0xB2 | 0xDC, _) => Err(apdu::WRONG_LENGTH),
            _ => Err(apdu::UNKNOWN_INSTRUCTION),
        }
    }
}

/// The record that P1 numbers, from 1, in the file that P2 names.
fn record(command: &Command) -> Result<usize, StatusWord> {
    let [number, file] = command.parameters;
    let (_, mut records) =
        FILES.into_iter().find(|(id, _)| id << 3 | 4 == file).ok_or(apdu::FILE_NOT_FOUND)?;
    number.checked_sub(1).and_then(|index| records.nth(index.into())).ok_or(apdu::RECORD_NOT_FOUND)
}

impl Chip for Innovatron {
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer> {
        let answer = |parts: &[&[u8]]| Some(Carrier::Innovatron.answer(parts));
        match *signal.command(Carrier::Innovatron)?.strip_prefix(&[ADDRESS])? {
            [APGEN, ..] => {
                self.reset();
                answer(&[&[ADDRESS, REPGEN], &self.uid, &VERSION, &ATR_START, &self.uid, &ATR_END])
            }
            [ATTRIB, ref uid @ ..] => {
                self.attributed = uid == self.uid;
                answer(&[&[ADDRESS, READY]]).filter(|_| self.attributed)
            }
            [COM_R, _length, ref apdu @ ..] if self.attributed => {
                meter.activity.apdus += 1;
                let response =
                    apdu::respond(apdu, &[0x00, 0x94], |command| self.execute(&command, meter));
                answer(&[&[ADDRESS, COM_R, response.len() as u8 + 1], &response])
            }
            [DISC] if self.attributed => {
                self.reset();
                answer(&[&[ADDRESS, READY]])
            }
            _ => None,
        }
    }

    fn reset(&mut self) {
        self.attributed = false;
    }

    fn uid(&self) -> &[u8] {
        &self.uid
    }

    fn memory(&self) -> &Memory {
        &self.records
    }

    fn description(&self) -> Option<Kind> {
        Some(Kind::Innovatron)
    }
}
