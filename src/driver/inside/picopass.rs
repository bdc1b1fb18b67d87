//! PicoPass chips: reading and writing in one call, and their frames one by one.

use arrayvec::ArrayVec;

use super::radio::{Air, READ_TIME, WRITE_TIME, is_mute, unanswered_write};
use super::status::fixed;
use super::{
    Inside, PageSelection, PicoAccess, PicoBlock, PicoConfiguration, Protocol, ProtocolSet,
    Selection, Transmission,
};
use crate::card::Data;
use crate::driver::{FrameExchange, Pico, PicoCarrier, PicoMemory};
use crate::{Error, Resend, Result, Status};

const READ: u8 = 0x0C;
const READ4: u8 = 0x06;
const SELECT: u8 = 0x81;
const UPDATE: u8 = 0x87;

/// A page that is selected, with its blocks 0 to 3.
struct Page {
    air: Air,
    header: [PicoBlock; 4],
}

impl Page {
    fn configuration(&self) -> PicoConfiguration {
        PicoConfiguration(self.header[usize::from(PicoConfiguration::BLOCK)])
    }
}

impl Inside {
    /// Selects a chip and its page, authenticates, and fills `blocks` from block `first` on.
    /// The keys of a secured page, blocks 3 and 4, read as FF.
    pub fn read_pico(
        &mut self,
        access: &PicoAccess,
        first: u8,
        blocks: &mut [PicoBlock],
    ) -> Result<()> {
        let page = self.open_page(access, first, blocks.len(), false)?;
        let known = page.header.get(first.into()..).unwrap_or_default();
        let (from_header, rest) = blocks.split_at_mut(known.len().min(blocks.len()));
        from_header.copy_from_slice(&known[..from_header.len()]);
        let starts = (first..=u8::MAX).skip(from_header.len()).step_by(4);
        for (run, start) in rest.chunks_mut(4).zip(starts) {
            if run.len() == 4 {
                run.copy_from_slice(&self.read_four(page.air, start)?);
                continue;
            }
            for (block, address) in run.iter_mut().zip(start..=u8::MAX) {
                *block = fixed(&self.ask(page.air, &[READ, address], 8, Resend::Harmless)?)?;
            }
        }
        Ok(())
    }

    /// Selects a chip and its page, authenticates, and writes `blocks` from block `first` on, each
    /// at most once. After a failure, the blocks before the one that failed are written.
    pub fn write_pico(
        &mut self,
        access: &PicoAccess,
        first: u8,
        blocks: &[PicoBlock],
    ) -> Result<()> {
        if first == 0 {
            return Err(Error::argument("block 0 is the serial number, which cannot be written"));
        }
        let page = self.open_page(access, first, blocks.len(), true)?;
        for (address, &data) in (first..=u8::MAX).zip(blocks) {
            let stored = self.update(&page, address, &data).map_err(|e| explained(e, address))?;
            if stored != page.configuration().shown(address, data) {
                let why = format!("the chip stored other bytes in block {address} than were sent");
                return Err(Error::declined(Status::WRITE_FAILED, why));
            }
        }
        Ok(())
    }

    /// Returns the block as the chip now shows it.
    fn update(&mut self, page: &Page, address: u8, data: &PicoBlock) -> Result<PicoBlock> {
        let frame: ArrayVec<u8, 10> = [UPDATE, address].into_iter().chain(*data).collect();
        if !page.configuration().is_secured() {
            return fixed(&self.ask(page.air, &frame, 8, Resend::Never)?);
        }
        let signed = Transmission { sign: true, ..self.prepare(page.air, &frame, 10, WRITE_TIME)? };
        let mut answer = self.transmit_as(&signed, Resend::Never, Some(page.air.intact()))?;
        answer.truncate(8);
        fixed(&answer)
    }

    fn open_page(
        &mut self,
        access: &PicoAccess,
        first: u8,
        count: usize,
        writing: bool,
    ) -> Result<Page> {
        if count == 0 || usize::from(first) + count > 256 {
            return Err(Error::argument("the blocks are none, or go beyond block 255"));
        }
        if access.page > 7 {
            return Err(Error::argument("the page is not 0 to 7"));
        }
        access.key.map(|(slot, _)| slot.for_cards()).transpose()?;
        let air = self.select_chip(access.serial)?;
        let protocol = air.protocol();
        let mut page = Page { air, header: self.read_four(air, 0)? };
        let serial = page.header[0];
        if access.serial.is_some_and(|wanted| wanted != serial) {
            return Err(Status::NO_CARD.into());
        }
        if page.configuration().is_one_of_eight() {
            self.select_page(&PageSelection { protocol, page: Some(access.page), key: None })?;
            page.header = self.read_four(air, 0)?;
        } else if access.page > 0 {
            return Err(Error::declined(Status::ACCESS_DENIED, "the chip has only page 0"));
        }
        let kind = access.key.map(|(_, kind)| kind);
        (first..=u8::MAX)
            .take(count)
            .try_for_each(|block| page.configuration().check(block, kind, writing))?;
        if let Some((slot, _)) = access.key.filter(|_| page.configuration().takes_keys()) {
            self.diversify_key(slot, &serial)?;
            let turn = page.configuration().is_one_of_eight().then_some(access.page);
            self.select_page(&PageSelection { protocol, page: turn, key: access.key })?;
        }
        Ok(page)
    }

    fn select_chip(&mut self, serial: Option<[u8; 8]>) -> Result<Air> {
        let found = self.select_card(&Selection::new(ProtocolSet::PICO));
        let serial = match (found, serial) {
            (Ok(chip), _) if serial.is_none_or(|serial| serial == chip.serial) => {
                let fast = chip.protocol == Protocol::Pico14443;
                return Ok(Air::Pico(if fast {
                    PicoCarrier::Iso14443
                } else {
                    PicoCarrier::Iso15693
                }));
            }
            (Err(error), _) if serial.is_none() || !is_mute(&error) => return Err(error),
            (_, serial) => serial.unwrap_or_default(),
        };
        // The chip is halted, or is not the one that won the anticollision.
        let frame: ArrayVec<u8, 9> = [SELECT].into_iter().chain(serial).collect();
        for air in [PicoCarrier::Iso14443, PicoCarrier::Iso15693].map(Air::Pico) {
            let select = self.prepare(air, &frame, 10, READ_TIME)?;
            match self.transmit_as(&select, Resend::Harmless, Some(air.intact())) {
                Err(error) if is_mute(&error) => {}
                result => return result.map(|_| air),
            }
        }
        Err(Status::NO_CARD.into())
    }

    fn read_four(&mut self, air: Air, address: u8) -> Result<[PicoBlock; 4]> {
        let answer = self.ask(air, &[READ4, address], 32, Resend::Harmless)?;
        answer.as_chunks().0.try_into().map_err(|_| Error::ReplyInvalid(answer.len()))
    }
}

/// The failure of an UPDATE, with what it means for the block.
fn explained(error: Error, block: u8) -> Error {
    match error.refusal() {
        Some(Status::CRC | Status::AUTH_FAILED) => error.outcome_unknown(),
        _ => unanswered_write(error, block.into()),
    }
}

/// The length of the answer to a command, CRC included.
fn answer_length(command: u8) -> Option<usize> {
    match command & 0x0F {
        0x00 | 0x0A => Some(0),
        0x05 => Some(4),
        0x08 => Some(8),
        0x01 | 0x04 | 0x07 | 0x0C => Some(10),
        0x06 => Some(34),
        _ => None,
    }
}

impl Pico for Inside {
    fn exchange(&mut self, carrier: PicoCarrier, exchange: &FrameExchange) -> Result<Data> {
        let room = exchange.room.into();
        let needed = exchange.frame.first().and_then(|&code| answer_length(code)).unwrap_or(room);
        // A room of 0 is one that the program has not stated.
        if needed > room && room > 0 {
            return Err(Error::BufferTooSmall { needed, room });
        }
        self.pass_frame(Air::Pico(carrier), exchange, needed)
    }
}

impl PicoMemory for Inside {
    fn read_in_page(
        &mut self,
        access: &PicoAccess,
        first: u8,
        blocks: &mut [PicoBlock],
    ) -> Result<()> {
        self.read_pico(access, first, blocks)
    }

    fn write_in_page(
        &mut self,
        access: &PicoAccess,
        first: u8,
        blocks: &[PicoBlock],
    ) -> Result<()> {
        self.write_pico(access, first, blocks)
    }
}
