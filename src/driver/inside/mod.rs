//! The driver for INSIDE Contactless couplers.
//!
//! [`Inside`] has each of the coupler's commands as a method, and reads or writes a PicoPass in
//! one call. Reach it with `Coupler::driver::<Inside>()`.

mod card_commands;
mod controls;
mod describe;
mod iso14443;
mod keys;
mod picopass;
mod protocol;
mod radio;
mod reader_commands;
mod status;
mod vicinity;

use std::time::Instant;

pub use card_commands::{PageSelection, Selected, Selection, Transmission};
pub use describe::{Description, describe};
pub use protocol::{Protocol, ProtocolSet};
pub use reader_commands::Space;

use super::{
    Connection, Controls, Driver, Factory, Habits, Pico, PicoMemory, Polled, Request, TypeA, TypeB,
    Ultralight, Vicinity, Wait,
};
pub use crate::card::pico::{KeyKind, KeySlot, PicoAccess, PicoBlock, PicoConfiguration};
use crate::card::{Card, Protocols, Uid};
use crate::link::inside::Link;
use crate::port::Channel;
use crate::{Counters, ReaderKind, Result, Status, Ticket};

/// `SPROX_WITH_ISO_14443`, `_ISO_15693`, `_BAUDRATE_115200` and `_STORAGE`.
const FEATURES: u32 = 0x0000_0001 | 0x0000_0002 | 0x0000_4000 | 0x0080_0000;

/// What SELECT CARD can find, by the coupler's protocol.
const SELECTABLE: [(Protocol, Protocols); 4] = [
    (Protocol::Pico14443, Protocols::PICO_14443),
    (Protocol::Pico15693, Protocols::PICO_15693),
    (Protocol::TypeB, Protocols::ISO_14443_B),
    (Protocol::User, Protocols::ISO_14443_A),
];

/// An open INSIDE coupler. Dropping it restores the speed and the RAM bytes that it changed.
pub struct Inside {
    link: Link,
    /// What the EEPROM sets protocol 3 to, once that has been read.
    user_protocol: Option<[u8; 2]>,
    /// The type A card last selected.
    type_a_uid: Option<Uid>,
    /// The type B card last selected.
    pupi: Option<[u8; 4]>,
    vicinity: vicinity::Memory,
}

pub(crate) struct InsideFactory;

impl Factory for InsideFactory {
    fn kind(&self) -> ReaderKind {
        ReaderKind::INSIDE
    }

    fn open(&self, request: Request) -> Result<Box<dyn Driver>> {
        // It has no network framing, so a `TCP:` name is a device server's.
        let port = request.port.open(9600, Channel::Socket)?;
        Ok(Box::new(Inside {
            link: Link::open(port, request.settings)?,
            user_protocol: None,
            type_a_uid: None,
            pupi: None,
            vicinity: vicinity::Memory::default(),
        }))
    }
}

impl Inside {
    /// Runs `operation` so that a cancel of `ticket` ends it.
    fn watching<T>(&mut self, ticket: &Ticket, operation: impl FnOnce(&mut Self) -> T) -> T {
        self.link.watch(Some(ticket));
        let result = operation(self);
        self.link.watch(None);
        result
    }

    /// One SELECT CARD for those of the `wanted` protocols that it can find.
    fn select_among(&mut self, wanted: Protocols) -> Result<Card> {
        let mut protocols = ProtocolSet::NONE;
        for (protocol, mask) in SELECTABLE {
            if wanted.intersects(mask) && (protocol != Protocol::User || self.use_type_a()?) {
                protocols = protocols.with(protocol);
            }
        }
        if protocols == ProtocolSet::NONE {
            return Err(Status::NO_CARD.into());
        }
        let Selected { protocol, serial } = self.select_card(&Selection::new(protocols))?;
        // A shorter identifier is taken to come first, padded with zeros.
        let length = match (protocol, serial) {
            (Protocol::TypeB, _) | (Protocol::User, [.., 0, 0, 0, 0]) => 4,
            (Protocol::User, _) => 7,
            _ => 8,
        };
        let uid: Uid = serial[..length].iter().copied().collect();
        match protocol {
            Protocol::User => self.type_a_uid = Some(uid.clone()),
            Protocol::TypeB => self.pupi = serial.first_chunk().copied(),
            _ => {}
        }
        Ok(Card { protocol: SELECTABLE[protocol as usize].1, uid })
    }
}

impl Driver for Inside {
    fn kind(&self) -> ReaderKind {
        ReaderKind::INSIDE
    }

    fn connection(&self) -> Option<Connection> {
        Some(self.link.connection())
    }

    fn counters(&self) -> Counters {
        self.link.counters()
    }

    fn stays_open(&mut self) -> bool {
        !self.ping().is_err_and(|error| error.is_link_failure())
    }

    fn firmware(&mut self) -> Result<String> {
        const NAME: &str = "INSIDE COUPLER";
        match self.get_config() {
            Ok(config) => Ok(format!("{NAME} {}", hex::encode_upper(config))),
            // The command's layout is a guess, so only a coupler that has gone is a failure.
            Err(_) => self.ping().map(|()| NAME.to_owned()),
        }
    }

    fn features(&mut self) -> Result<u32> {
        Ok(FEATURES)
    }

    fn ping(&mut self) -> Result<()> {
        self.read_status(Space::Ram, crate::link::inside::SPEED_ADDRESS).map(drop)
    }

    fn find(&mut self, wanted: Protocols) -> Result<Card> {
        let findable = SELECTABLE.iter().fold(Protocols::ISO_15693, |all, row| all | row.1);
        if !wanted.intersects(findable) {
            return Err(self.lacks("any of those protocols"));
        }
        match self.select_among(wanted) {
            Err(error)
                if error.refusal() == Some(Status::NO_CARD)
                    && wanted.intersects(Protocols::ISO_15693) =>
            {
                let uid = self.inventory(0)?.into_iter().collect();
                Ok(Card { protocol: Protocols::ISO_15693, uid })
            }
            result => result,
        }
    }

    fn wait(&mut self, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        self.watching(ticket, |inside| wait.poll(inside, inside.link.now(), ticket))
    }

    fn habits(&self) -> Habits {
        Habits { confirms_pages_by_reading: true, longest_answer: 34, ..Habits::default() }
    }

    fn controls(&mut self) -> Option<&mut dyn Controls> {
        Some(self)
    }

    fn type_a(&mut self) -> Option<&mut dyn TypeA> {
        Some(self)
    }

    fn type_b(&mut self) -> Option<&mut dyn TypeB> {
        Some(self)
    }

    fn ultralight(&mut self) -> Option<&mut dyn Ultralight> {
        Some(self)
    }

    fn vicinity(&mut self) -> Option<&mut dyn Vicinity> {
        Some(self)
    }

    fn pico_memory(&mut self) -> Option<&mut dyn PicoMemory> {
        Some(self)
    }

    fn pico(&mut self) -> Option<&mut dyn Pico> {
        Some(self)
    }
}

impl Polled for Inside {
    fn now(&self) -> Instant {
        self.link.now()
    }

    fn look(&mut self, wanted: Protocols) -> Result<Card> {
        self.find(wanted)
    }

    fn rest(&mut self, until: Instant, _: &Ticket) -> Result<()> {
        self.link.rest(until);
        Ok(())
    }
}
