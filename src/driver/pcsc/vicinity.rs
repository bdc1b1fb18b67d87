//! ISO 15693. Part 3 reads and writes blocks; the rest needs raw frames.

use std::ops::RangeInclusive;

use super::Pcsc;
use super::apdu::WRONG_LENGTH;
use crate::card::vicinity::error_status;
use crate::card::{Data, MAX_DATA, Protocols, Wake};
use crate::driver::{Blocks, Driver, FrameExchange, Vicinity, VicinityUid};
use crate::{Error, Result, Status};

const ADDRESSED: u8 = 0x22;
const LOCK: u8 = 0x22;
const EXTENDED_LOCK: u8 = 0x32;
const SYSTEM_INFORMATION: u8 = 0x2B;
const USUAL_BLOCK: u8 = 4;
const LARGEST_BLOCK: usize = 32;

impl Vicinity for Pcsc {
    fn select_any(&mut self, afi: u8) -> Result<VicinityUid> {
        if afi != 0 {
            return Err(self.lacks("choosing cards by application family"));
        }
        self.let_service_settle()?;
        let uid = self.search(Protocols::ISO_15693, Wake::Idle)?.card.uid;
        self.vicinity_uid = uid[..].try_into().map_err(|_| Error::ReplyInvalid(uid.len()))?;
        Ok(self.vicinity_uid)
    }

    fn select_again(&mut self, uid: Option<VicinityUid>) -> Result<()> {
        self.reselect(Protocols::ISO_15693, uid.as_ref().map(|uid| &uid[..]))?;
        self.vicinity_uid = uid.unwrap_or(self.vicinity_uid);
        Ok(())
    }

    fn last_uid(&self) -> VicinityUid {
        self.vicinity_uid
    }

    fn halt(&mut self) -> Result<()> {
        self.halt_on_host()
    }

    fn read(&mut self, uid: Option<VicinityUid>, blocks: Blocks) -> Result<Data> {
        let numbers = numbers(blocks)?;
        self.address(uid)?;
        self.with_card(|pcsc| {
            let mut data = Data::new();
            for number in numbers {
                let block = pcsc.read_vicinity_block(number)?;
                let too_long =
                    Error::ReplyTooLong { length: data.len() + block.len(), limit: MAX_DATA };
                data.try_extend_from_slice(&block).map_err(|_| too_long)?;
            }
            Ok(data)
        })
    }

    fn write(&mut self, uid: Option<VicinityUid>, blocks: Blocks, data: &[u8]) -> Result<()> {
        let numbers = numbers(blocks)?;
        let size = data.len() / numbers.len();
        if size * numbers.len() != data.len() || !(1..=LARGEST_BLOCK).contains(&size) {
            return Err(Error::declined(
                Status::WRONG_LENGTH,
                "the data does not make that many blocks",
            ));
        }
        self.address(uid)?;
        let written = self.with_card(|pcsc| {
            numbers
                .zip(data.chunks(size))
                .try_for_each(|(number, block)| pcsc.update(number, block))
        });
        written.map_err(|error| named(error, Status::WRITE_FAILED))
    }

    fn lock(&mut self, uid: Option<VicinityUid>, block: Blocks) -> Result<()> {
        let number = block.first.to_le_bytes();
        let (command, number) =
            if block.extended { (EXTENDED_LOCK, &number[..]) } else { (LOCK, &number[..1]) };
        self.command(uid, command, number).map(drop).map_err(Error::after_change)
    }

    fn system_information(&mut self, uid: Option<VicinityUid>) -> Result<Data> {
        self.command(uid, SYSTEM_INFORMATION, &[])
    }

    fn exchange(&mut self, frame: &[u8], room: u16, timeout_etu: u16) -> Result<Data> {
        let frame = &[frame, &[0, 0]].concat();
        self.exchange_frame(
            Protocols::ISO_15693,
            &FrameExchange { frame, append_crc: 1, room, timeout_etu },
        )
    }
}

impl Pcsc {
    /// Selects the card if one is named, and gives the UID of the card that is then selected.
    fn address(&mut self, uid: Option<VicinityUid>) -> Result<crate::card::Uid> {
        if uid.is_some() {
            Vicinity::select_again(self, uid)?;
        }
        let card = self.selected.as_ref().filter(|card| card.protocol == Protocols::ISO_15693);
        Ok(card.ok_or(Status::NO_CARD)?.uid.clone())
    }

    /// Leaves the length to the reader, unless it wants one or takes that for the whole card.
    fn read_vicinity_block(&mut self, number: u16) -> Result<Vec<u8>> {
        let mut reply = self.read_binary(number, 0)?;
        if reply.status == WRONG_LENGTH || reply.data.len() > LARGEST_BLOCK {
            reply = self.read_binary(number, USUAL_BLOCK)?;
        }
        match reply.is_ok() {
            true => Ok(reply.data),
            false => Err(named(self.refusal(&reply), Status::ACCESS_DENIED)),
        }
    }

    /// Sends an addressed command, and gives the data of its answer.
    fn command(
        &mut self,
        uid: Option<VicinityUid>,
        command: u8,
        parameters: &[u8],
    ) -> Result<Data> {
        let mut uid = self.address(uid)?;
        uid.reverse();
        let frame = [&[ADDRESSED, command], &uid[..], parameters].concat();
        match &Vicinity::exchange(self, &frame, u16::MAX, 0)?[..] {
            [flags, data @ .., _, _] if flags & 0x01 == 0 => Ok(data.iter().copied().collect()),
            [_, code, _, _] => Err(error_status(*code).into()),
            _ => Err(Status::CODING.into()),
        }
    }
}

fn numbers(blocks: Blocks) -> Result<RangeInclusive<u16>> {
    let last =
        blocks.count.unwrap_or(1).checked_sub(1).and_then(|more| blocks.first.checked_add(more));
    Ok(blocks.first..=last.ok_or(Error::argument("there are no such blocks"))?)
}

/// A reader does not pass on the card's own error code, so a refusal gets the likeliest.
fn named(error: Error, status: Status) -> Error {
    if error.refusal() == Some(Status::CARD_NAK) { status.into() } else { error }
}
