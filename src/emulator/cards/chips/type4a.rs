//! An NFC Forum Type 4 tag of type A.

use super::block::{BlockProtocol, FSCI, Reply};
use super::ndef_application::NdefApplication;
use super::type_a::{Application, Reaction, TypeA, level_count};
use crate::dump::Memory;
use crate::emulator::cards::Carrier;
use crate::emulator::cards::meter::Meter;

/// Every bit rate, a waiting time of 77 ms, a CID, and no historical bytes.
const ATS: [u8; 5] = [0x05, 0x70 | FSCI, 0x77, 0x81, 0x02];

pub struct Type4A {
    ndef: NdefApplication,
    protocol: Option<BlockProtocol>,
    /// PPS must come before any block.
    takes_pps: bool,
}

impl Type4A {
    pub fn card(uid: &[u8]) -> TypeA<Self> {
        let atqa = [0x04 | (level_count(uid) as u8 - 1) << 6, 0x00];
        let tag = Self { ndef: NdefApplication::new(), protocol: None, takes_pps: false };
        TypeA::new(uid, atqa, 0x20, tag)
    }

    fn activate(&mut self, command: &[u8]) -> Reaction {
        match *command {
            [0xE0, parameter] if parameter & 0x0F != 0x0F => {
                self.protocol = Some(BlockProtocol::new(parameter & 0x0F, parameter >> 4));
                self.takes_pps = true;
                Reaction::data(&ATS)
            }
            _ => Reaction::Fail(None),
        }
    }
}

impl Application for Type4A {
    fn command(&mut self, command: &[u8], meter: &mut Meter) -> Reaction {
        let Some(protocol) = &mut self.protocol else { return self.activate(command) };
        let reaction = match *command {
            [start, 0x01] | [start, 0x11, 0..=0x0F]
                if self.takes_pps && start == 0xD0 | protocol.cid =>
            {
                Reaction::data(&[start])
            }
            _ => match protocol.receive(command, |apdu| self.ndef.execute(apdu, meter)) {
                Some(Reply::Block(block)) => Reaction::data(&block),
                Some(Reply::Last(block)) => Reaction::Halt(Carrier::TypeA.answer(&[&block])),
                None => return Reaction::Stay(None),
            },
        };
        self.takes_pps = false;
        reaction
    }

    fn deselect(&mut self) {
        self.protocol = None;
        self.ndef.deselect();
    }

    fn memory(&self) -> &Memory {
        &self.ndef.file
    }

    fn in_protocol(&self) -> bool {
        self.protocol.is_some()
    }
}
