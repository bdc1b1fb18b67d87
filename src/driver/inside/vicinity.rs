//! ISO 15693 cards, through protocol 3.
//!
//! The coupler must be told each answer's length beforehand. So a read is repeated with each length
//! that its answer may have, and a write that gets another length is checked by reading.

use super::Inside;
use super::card_commands::MAX_FRAME;
use super::radio::{Air, is_mute, is_other_length, unanswered_write};
use super::status::{Answer, fixed};
use crate::card::vicinity::{OPTION, error_status, is_tag_it};
use crate::card::{Data, MAX_DATA};
use crate::driver::{Blocks, FrameExchange, Vicinity, VicinityUid};
use crate::{Error, LinkFault, Resend, Result, Status};

const ADDRESSED: u8 = 0x22;

const STAY_QUIET: u8 = 0x02;
const READ: u8 = 0x20;
const WRITE: u8 = 0x21;
const LOCK: u8 = 0x22;
const READ_MULTIPLE: u8 = 0x23;
const SELECT: u8 = 0x25;
const SYSTEM_INFORMATION: u8 = 0x2B;
/// Turns a block command into the one with 16-bit numbers.
const EXTENDED: u8 = 0x10;

/// The sizes that blocks have, the commonest first.
const BLOCK_SIZES: [usize; 6] = [4, 8, 1, 2, 16, 32];
/// The lengths of the system information, the commonest first.
const INFORMATION_LENGTHS: [usize; 6] = [14, 12, 13, 11, 10, 9];
/// The most bytes of blocks in one answer, beside its flags and its CRC.
const MAX_BLOCK_BYTES: usize = 32;

/// What is remembered of ISO 15693 cards.
#[derive(Default)]
pub(super) struct Memory {
    /// The card that commands go to.
    current: VicinityUid,
    /// The card last selected by a call for that purpose.
    selected: VicinityUid,
    block_size: Option<usize>,
}

impl Memory {
    fn turn_to(&mut self, uid: VicinityUid) {
        if std::mem::replace(&mut self.current, uid) != uid {
            self.block_size = None;
        }
    }

    fn frame(&self, flags: u8, command: u8) -> Answer {
        [flags, command].into_iter().chain(self.current.into_iter().rev()).collect()
    }

    /// The frame of a command for the block `numbers[0]`, and for `numbers[1]` more.
    fn block_frame(&self, flags: u8, command: u8, extended: bool, numbers: &[u16]) -> Answer {
        let mut frame = self.frame(flags, if extended { command | EXTENDED } else { command });
        for number in numbers {
            frame.extend(number.to_le_bytes().into_iter().take(1 + usize::from(extended)));
        }
        frame
    }
}

/// The numbers of `blocks`.
fn numbers(blocks: Blocks) -> Result<std::ops::RangeInclusive<u16>> {
    let limit = if blocks.extended { u16::MAX } else { u8::MAX.into() };
    let more = blocks.count.unwrap_or(1).checked_sub(1).ok_or(Error::argument("the count is 0"))?;
    match blocks.first.checked_add(more) {
        Some(last) if last <= limit => Ok(blocks.first..=last),
        _ => {
            Err(Error::declined(Status::ACCESS_DENIED, format!("there is no block after {limit}")))
        }
    }
}

/// The data of an answer, or the card's error.
fn data_of(mut answer: Answer) -> Result<Answer> {
    match answer[..] {
        [flags, ..] if flags & 0x01 == 0 => {
            answer.remove(0);
            Ok(answer)
        }
        [_, code] => Err(error_status(code).into()),
        _ => Err(Status::CODING.into()),
    }
}

impl Inside {
    /// Finds the one card in the field, which becomes the current one.
    pub(super) fn inventory(&mut self, afi: u8) -> Result<VicinityUid> {
        self.use_vicinity(true)?;
        let frame: &[u8] = if afi == 0 { &[0x26, 0x01, 0] } else { &[0x36, 0x01, afi, 0] };
        let answer = self.ask(Air::Vicinity, frame, 10, Resend::Harmless)?;
        let [_dsfid, mut uid @ ..] = fixed::<9>(&data_of(answer)?)?;
        uid.reverse();
        self.vicinity.turn_to(uid);
        Ok(uid)
    }

    /// Sends a harmless frame until its answer has one of the `lengths` of data, or is an error.
    fn query(&mut self, frame: &[u8], lengths: &[usize]) -> Result<Answer> {
        let error_length = (!lengths.contains(&1)).then_some(&1);
        let mut failure = Status::CRC.into();
        let possible = lengths.iter().filter(|&&length| length <= MAX_BLOCK_BYTES);
        for &length in possible.chain(error_length) {
            match self.ask(Air::Vicinity, frame, 1 + length, Resend::Harmless) {
                Ok(answer) => match data_of(answer)? {
                    data if lengths.contains(&data.len()) => return Ok(data),
                    _ => return Err(Status::BYTE_COUNT.into()),
                },
                // A coupler may also cut or pad an answer to the length that it was given.
                Err(error @ Error::Link(LinkFault::Checksum)) => failure = error,
                Err(error) if is_other_length(&error) => {}
                Err(error) => return Err(error),
            }
        }
        Err(failure)
    }

    /// Reads one block, after its lock byte if `flags` has [`OPTION`].
    fn read_block(&mut self, flags: u8, extended: bool, block: u16) -> Result<Answer> {
        let lock_byte = usize::from(flags & OPTION != 0);
        let frame = self.vicinity.block_frame(flags, READ, extended, &[block]);
        let data = match self.vicinity.block_size {
            Some(size) => self.query(&frame, &[lock_byte + size])?,
            None => self.query(&frame, &BLOCK_SIZES.map(|size| lock_byte + size))?,
        };
        self.vicinity.block_size = Some(data.len() - lock_byte);
        Ok(data)
    }

    /// Writes `data` to a block, or locks it, at most once.
    fn program(&mut self, command: u8, extended: bool, block: u16, data: &[u8]) -> Result<()> {
        let is_tag_it = is_tag_it(&self.vicinity.current);
        let flags = if is_tag_it { ADDRESSED | OPTION } else { ADDRESSED };
        let mut frame = self.vicinity.block_frame(flags, command, extended, &[block]);
        let limit = MAX_FRAME - 2 - frame.len();
        if data.len() > limit {
            return Err(Error::CommandTooLong { length: data.len(), limit });
        }
        frame.extend(data.iter().copied());
        let has_objected = match self.ask(Air::Vicinity, &frame, 1, Resend::Never) {
            Err(error) if is_other_length(&error) => true,
            // It answers only after a lone end of frame, which the coupler is not known to send.
            Err(error) if is_tag_it && is_mute(&error) => false,
            answer => return data_of(answer.map_err(|e| unanswered_write(e, block))?).map(drop),
        };
        // The card's answer is lost, and asking again could write twice.
        let state = self.read_block(ADDRESSED | OPTION, extended, block);
        let unread = |error: Error| match error.refusal() {
            Some(_) => unanswered_write(error, block),
            None => error.outcome_unknown(),
        };
        match state.map_err(unread)?[..] {
            [lock, ..] if lock & 0x01 != 0 && command == LOCK && !has_objected => Ok(()),
            [lock, ..] if lock & 0x01 != 0 => Err(Status::LOCKED.into()),
            [_, ref stored @ ..] if command == WRITE && stored == data => Ok(()),
            _ => Err(Status::WRITE_FAILED.into()),
        }
    }

    fn address(&mut self, uid: Option<VicinityUid>) -> Result<()> {
        if uid.is_some() { Vicinity::select_again(self, uid) } else { Ok(()) }
    }
}

impl Vicinity for Inside {
    fn select_any(&mut self, afi: u8) -> Result<VicinityUid> {
        self.vicinity.selected = self.inventory(afi)?;
        Ok(self.vicinity.selected)
    }

    fn select_again(&mut self, uid: Option<VicinityUid>) -> Result<()> {
        let uid = uid.unwrap_or(self.vicinity.selected);
        let frame = Memory { current: uid, ..Memory::default() }.frame(ADDRESSED, SELECT);
        self.query(&frame, &[0])?;
        self.vicinity.turn_to(uid);
        self.vicinity.selected = uid;
        Ok(())
    }

    fn last_uid(&self) -> VicinityUid {
        self.vicinity.selected
    }

    fn halt(&mut self) -> Result<()> {
        self.tell(Air::Vicinity, &self.vicinity.frame(ADDRESSED, STAY_QUIET), Resend::Harmless)
    }

    fn read(&mut self, uid: Option<VicinityUid>, blocks: Blocks) -> Result<Data> {
        let numbers = numbers(blocks)?;
        self.address(uid)?;
        let size = match self.vicinity.block_size {
            Some(size) if numbers.len() > 1 => size,
            _ => match self.read_block(ADDRESSED, blocks.extended, blocks.first)? {
                block if numbers.len() == 1 => return Ok(block.into_iter().collect()),
                block => block.len(),
            },
        };
        if numbers.len() * size > MAX_DATA {
            return Err(Error::ReplyTooLong { length: numbers.len() * size, limit: MAX_DATA });
        }
        let (last, step) = (*numbers.end(), MAX_BLOCK_BYTES / size);
        let mut data = Data::new();
        for first in numbers.step_by(step) {
            let more = (last - first).min(step as u16 - 1);
            let frame = self.vicinity.block_frame(
                ADDRESSED,
                READ_MULTIPLE,
                blocks.extended,
                &[first, more],
            );
            data.extend(self.query(&frame, &[(usize::from(more) + 1) * size])?);
        }
        Ok(data)
    }

    fn write(&mut self, uid: Option<VicinityUid>, blocks: Blocks, data: &[u8]) -> Result<()> {
        let numbers = numbers(blocks)?;
        if data.is_empty() || !data.len().is_multiple_of(numbers.len()) {
            let why = format!("{} bytes do not make {} blocks", data.len(), numbers.len());
            return Err(Error::declined(Status::WRONG_LENGTH, why));
        }
        self.address(uid)?;
        // Block by block: few cards write several at once, and few blocks would fit a frame.
        let mut writes = data.chunks(data.len() / numbers.len()).zip(numbers);
        writes.try_for_each(|(data, block)| self.program(WRITE, blocks.extended, block, data))
    }

    fn lock(&mut self, uid: Option<VicinityUid>, block: Blocks) -> Result<()> {
        self.address(uid)?;
        self.program(LOCK, block.extended, block.first, &[])
    }

    fn system_information(&mut self, uid: Option<VicinityUid>) -> Result<Data> {
        self.address(uid)?;
        let frame = self.vicinity.frame(ADDRESSED, SYSTEM_INFORMATION);
        Ok(self.query(&frame, &INFORMATION_LENGTHS)?.into_iter().collect())
    }

    fn exchange(&mut self, frame: &[u8], room: u16, timeout_etu: u16) -> Result<Data> {
        let exchange = FrameExchange { frame, append_crc: 1, room, timeout_etu };
        self.pass_frame(Air::Vicinity, &exchange, room.into())
    }
}
