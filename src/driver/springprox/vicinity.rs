//! ISO 15693 and ICODE1.

use super::SpringProx;
use super::commands::code;
use super::exchange::check_length;
use super::frames::{CRC_PLACEHOLDER, MAX_COUNTED_FRAME};
use super::vicinity_blocks::Span;
use crate::card::Data;
use crate::driver::{Blocks, FrameExchange, Icode1, Vicinity, VicinityUid};
use crate::{Error, Result};

const MAX_WRITE_COMMAND: usize = 256;
/// The form of the read command that counts bytes.
const COUNT_BYTES: u8 = 0x01;

impl Vicinity for SpringProx {
    fn select_any(&mut self, afi: u8) -> Result<VicinityUid> {
        self.select_vicinity_mode()?;
        // Older firmware takes no AFI to mean any family.
        let afi: &[u8] = if self.traits.old_dialect && afi == 0 { &[] } else { &[afi] };
        self.vicinity_uid = self.ask_array(code::ACTIVATE_ANY, &[afi])?;
        Ok(self.vicinity_uid)
    }

    fn select_again(&mut self, uid: Option<VicinityUid>) -> Result<()> {
        self.select_vicinity_mode()?;
        let uid = uid.unwrap_or(self.vicinity_uid);
        self.run(code::ACTIVATE_AGAIN, &[&uid])?;
        self.vicinity_uid = uid;
        Ok(())
    }

    fn last_uid(&self) -> VicinityUid {
        self.vicinity_uid
    }

    fn halt(&mut self) -> Result<()> {
        self.select_vicinity_mode()?;
        self.run(code::HALT, &[])
    }

    fn read(&mut self, uid: Option<VicinityUid>, blocks: Blocks) -> Result<Data> {
        let span = Span::of(blocks)?;
        self.address_card(uid)?;
        self.read_span(span, self.traits.old_dialect)
    }

    fn write(&mut self, uid: Option<VicinityUid>, blocks: Blocks, data: &[u8]) -> Result<()> {
        let span = Span::of(blocks)?;
        let limit = MAX_WRITE_COMMAND - if blocks.extended { 4 } else { 2 };
        if data.len() > limit {
            return Err(Error::argument(format!("this write takes {limit} bytes at most")));
        }
        self.address_card(uid)?;
        self.write_span(span, data)
    }

    fn write_either_way(&mut self, uid: Option<VicinityUid>, block: u8, data: &[u8]) -> Result<()> {
        match self.write(uid, Blocks::single(block), data) {
            Err(first) if first.refusal().is_some() && !self.traits.old_dialect => {
                let second = self.write(uid, Blocks::extended(block.into(), None), data);
                second.map_err(|second| {
                    if second.is_link_failure() {
                        second.beside(&first)
                    } else {
                        first.beside(&second)
                    }
                })
            }
            result => result,
        }
    }

    fn lock(&mut self, uid: Option<VicinityUid>, block: Blocks) -> Result<()> {
        self.address_card(uid)?;
        self.run(code::LOCK, &[&block.first.to_be_bytes()[usize::from(!block.extended)..]])
    }

    fn system_information(&mut self, uid: Option<VicinityUid>) -> Result<Data> {
        self.address_card(uid)?;
        self.ask(code::SYSTEM_INFORMATION, &[])
    }

    fn exchange(&mut self, frame: &[u8], room: u16, timeout_etu: u16) -> Result<Data> {
        check_length(frame.len(), MAX_COUNTED_FRAME)?;
        let frame: Data = frame.iter().copied().chain(CRC_PLACEHOLDER).collect();
        let exchange = FrameExchange { frame: &frame, append_crc: 1, room, timeout_etu };
        self.exchange_counted(code::FRAME_15693, self.vicinity_mode(), &exchange)
    }
}

impl Icode1 for SpringProx {
    fn read_icode1(&mut self, first: u8, count: u8) -> Result<Data> {
        self.icode1_read(first, count)
    }

    fn write_icode1(&mut self, block: u8, data: [u8; 4]) -> Result<()> {
        self.icode1_write(block, data)
    }
}

impl SpringProx {
    /// Reads `count` bytes of an ISO 15693 card, from the start of `block` on.
    pub fn read_vicinity_bytes(
        &mut self,
        uid: Option<VicinityUid>,
        block: u8,
        count: u8,
    ) -> Result<Data> {
        self.address_card(uid)?;
        self.ask_direct(code::READ, &[&[block, COUNT_BYTES, count]])
    }

    /// Selects an ICODE1 card. `fast` counts only before firmware 1.54, which has a mode for it.
    pub fn icode1_select(&mut self, fast: bool) -> Result<[u8; 8]> {
        self.old.fast_icode1 = fast;
        self.select_icode1_mode()?;
        self.ask_array(code::ACTIVATE_ANY, &[])
    }

    /// Reads `count` blocks of the one ICODE1 card in the field.
    pub fn icode1_read(&mut self, block: u8, count: u8) -> Result<Data> {
        self.select_icode1_mode()?;
        self.read_span(Span::Short { first: block, count }, false)
    }

    /// Writes one block of an ICODE1 card.
    pub fn icode1_write(&mut self, block: u8, data: [u8; 4]) -> Result<()> {
        self.select_icode1_mode()?;
        self.run(code::WRITE, &[&[block], &data])
    }

    /// Halts the selected ICODE1 card.
    pub fn icode1_halt(&mut self) -> Result<()> {
        self.select_icode1_mode()?;
        self.run(code::HALT, &[])
    }

    fn select_vicinity_mode(&mut self) -> Result<()> {
        self.select_mode(self.vicinity_mode())
    }

    fn select_icode1_mode(&mut self) -> Result<()> {
        let mode = self.icode1_mode();
        if self.traits.old_dialect { self.prefer_mode(mode) } else { self.select_mode(mode) }
    }

    fn address_card(&mut self, uid: Option<VicinityUid>) -> Result<()> {
        match uid {
            Some(_) => Vicinity::select_again(self, uid),
            None => self.select_vicinity_mode(),
        }
    }
}
