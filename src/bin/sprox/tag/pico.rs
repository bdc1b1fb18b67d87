//! PicoPass, as far as it can be reached without its keys.

use springprox::Coupler;
use springprox::card::Protocols;
use springprox::driver::{FrameExchange, PicoCarrier};
use springprox::dump::Dump;

use super::Tag;
use super::rules::{Risk, Rule};
use crate::failure::{Exit, Failure, Outcome};
use crate::field::Seen;

const BLOCK_SIZE: usize = 8;
const READ: u8 = 0x0C;
const UPDATE: u8 = 0x87;
/// About 20 ms, which covers a write.
const TIMEOUT_ETU: u16 = 2100;
const CONFIGURATION: u8 = 1;

pub struct Pico<'a> {
    coupler: &'a mut Coupler,
    carrier: PicoCarrier,
    configuration: Vec<u8>,
}

impl<'a> Pico<'a> {
    pub fn new(coupler: &'a mut Coupler, seen: &Seen) -> Outcome<Self> {
        let carrier = match seen.card.protocol {
            Protocols::PICO_14443 => PicoCarrier::Iso14443,
            _ => PicoCarrier::Iso15693,
        };
        let mut card = Self { coupler, carrier, configuration: Vec::new() };
        card.configuration = card.exchange(&[READ, CONFIGURATION])?;
        Ok(card)
    }

    fn exchange(&mut self, command: &[u8]) -> Outcome<Vec<u8>> {
        let frame = &[command, &[0, 0]].concat();
        let room = BLOCK_SIZE as u16 + 2;
        let exchange = FrameExchange { frame, append_crc: 1, room, timeout_etu: TIMEOUT_ETU };
        let answer = self.coupler.pico()?.exchange(self.carrier, &exchange)?;
        Ok(answer.get(..BLOCK_SIZE).ok_or(springprox::Error::ReplyInvalid(answer.len()))?.to_vec())
    }

    fn is_secured(&self) -> bool {
        self.configuration[7] & 0x18 != 0x08
    }

    fn needs_key() -> Failure {
        Failure::new(
            Exit::Refused,
            "this PicoPass is secured, and sprox does not authenticate to it",
        )
    }
}

impl Tag for Pico<'_> {
    fn block_size(&self) -> usize {
        BLOCK_SIZE
    }

    fn block_count(&self) -> usize {
        let is_one_large_page =
            self.configuration[5] & 0x80 != 0 && self.configuration[4] & 0x10 != 0;
        if is_one_large_page { 256 } else { 32 }
    }

    fn read(&mut self, block: u8) -> Outcome<Vec<u8>> {
        // The card would answer with FF bytes, which are not its data.
        if self.is_secured() && block > 5 {
            return Err(Self::needs_key());
        }
        self.exchange(&[READ, block])
    }

    fn write(&mut self, block: u8, data: &[u8]) -> Outcome {
        if self.is_secured() {
            return Err(Self::needs_key());
        }
        self.exchange(&[&[UPDATE, block], data].concat()).map(drop)
    }

    fn rule(&self, block: u8) -> Rule {
        let risk = match block {
            0 => Risk::ReadOnly("the serial number"),
            CONFIGURATION => Risk::OneWay("fuses and locks"),
            2 => Risk::OneWay("the issuer's data"),
            _ => Risk::None,
        };
        Rule::new(risk, 0..BLOCK_SIZE)
    }

    fn blank_dump(&self) -> Outcome<Dump> {
        let last = if self.is_secured() { 5 } else { self.block_count() - 1 };
        let message = format!("no dump format here holds a PicoPass; use `sprox read 0-{last}`");
        Err(Failure::new(Exit::Unsupported, message))
    }

    fn fill(&mut self, _dump: &mut Dump) -> Outcome {
        self.blank_dump().map(drop)
    }
}
