//! ISO 14443-4 on a type A card: RATS, PPS, and then blocks.

use super::block::{BlockProtocol, DEFAULT_FSCI, Reply};
use super::type_a::{Application, Reaction, TypeA};
use super::{Chip, no_memory};
use crate::card::TypeACard;
use crate::dump::Memory;
use crate::emulator::cards::{ApduApplication, Carrier, Meter, TypeAIdentity};

pub const RATS: u8 = 0xE0;

/// A card that runs `application`. `identity` has been checked.
pub fn card(identity: TypeAIdentity, application: impl ApduApplication) -> Box<dyn Chip> {
    let TypeAIdentity { uid, atqa, sak, ats } = identity.clone();
    let application = Box::new(application);
    let card = Layer4A { identity, ats, protocol: ProtocolA::default(), application };
    Box::new(TypeA::new(&uid, atqa, sak, card))
}

/// A selected card's way into the block protocol. The default has not had a RATS.
#[derive(Default)]
pub struct ProtocolA {
    blocks: Option<BlockProtocol>,
    /// PPS must come before any block.
    takes_pps: bool,
}

impl ProtocolA {
    pub fn is_active(&self) -> bool {
        self.blocks.is_some()
    }

    /// Acts on a frame, and hands each whole command to `application`.
    pub fn command(
        &mut self,
        command: &[u8],
        ats: &[u8],
        application: &mut dyn ApduApplication,
        meter: &mut Meter,
    ) -> Reaction {
        let Some(blocks) = &mut self.blocks else { return self.activate(command, ats) };
        let reaction = match *command {
            [start, 0x01] | [start, 0x11, 0..=0x0F]
                if self.takes_pps && start == 0xD0 | blocks.cid =>
            {
                Reaction::data(&[start])
            }
            _ => match blocks.receive(command, application, meter) {
                Some(Reply::Block(block)) => Reaction::data(&block),
                Some(Reply::Last(block)) => Reaction::Halt(Carrier::TypeA.answer(&[&block])),
                None => return Reaction::Stay(None),
            },
        };
        self.takes_pps = false;
        reaction
    }

    fn activate(&mut self, command: &[u8], ats: &[u8]) -> Reaction {
        match *command {
            [RATS, parameter] if parameter & 0x0F != 0x0F => {
                let fsci = ats.get(1).map_or(DEFAULT_FSCI, |t0| t0 & 0x0F);
                self.blocks = Some(BlockProtocol::new(parameter & 0x0F, parameter >> 4, fsci));
                self.takes_pps = true;
                Reaction::data(ats)
            }
            _ => Reaction::Fail(None),
        }
    }
}

struct Layer4A {
    /// As the card was made.
    identity: TypeAIdentity,
    /// As it is shown since the power came.
    ats: Vec<u8>,
    protocol: ProtocolA,
    application: Box<dyn ApduApplication>,
}

impl Application for Layer4A {
    fn command(&mut self, command: &[u8], meter: &mut Meter) -> Reaction {
        self.protocol.command(command, &self.ats, &mut *self.application, meter)
    }

    fn deselect(&mut self) {
        if std::mem::take(&mut self.protocol).is_active() {
            self.application.reset();
        }
    }

    fn power_on(&mut self, shown: &mut TypeACard, meter: &mut Meter) {
        let mut identity = self.identity.clone();
        self.application.power_on(&mut identity, meter);
        if identity.check("").is_ok() {
            let TypeAIdentity { uid, atqa, sak, ats } = identity;
            (*shown, self.ats) = (TypeACard { uid: uid.into_iter().collect(), atqa, sak }, ats);
        }
    }

    fn memory(&self) -> &Memory {
        self.application.memory().unwrap_or(no_memory())
    }

    fn in_protocol(&self) -> bool {
        self.protocol.is_active()
    }

    fn application(&self) -> Option<&dyn ApduApplication> {
        Some(&*self.application)
    }
}
