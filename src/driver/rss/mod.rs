//! The RSS ISO14443 reader.
//!
//! It finds cards by itself and announces them, reads and writes Mifare Classic by whole sectors,
//! and passes APDUs on. [`Rss`] has a method for each of its messages, and builds the common
//! capabilities from those.

mod controls;
mod event;
mod iso14443;
mod keys;
mod messages;
mod mifare;
mod search;
mod tags;

pub use event::{Event, Tag, TagId, TagType};
use keys::Keys;
pub use messages::{LedDisplay, SECTOR_DATA, SLOTS};
use search::Watch;
use tags::Tags;

use super::{
    Connection, Controls, Driver, Factory, Habits, MifareDriver, Request, Tcl, TypeA, TypeB, Wait,
};
use crate::card::{Card, Data, Protocols, Wake};
use crate::framing::rss::SPEED;
pub use crate::framing::rss::kind::describe;
use crate::link::rss::{Inbox, Link};
use crate::port::{Channel, Port};
use crate::settings::Settings;
use crate::{Counters, Error, Family, LinkFault, ReaderKind, Result, Ticket};

/// `SPROX_WITH_ISO_14443`.
const FEATURES: u32 = 0x0000_0001;

/// An open RSS reader.
pub struct Rss {
    link: Link,
    channel: Channel,
    settings: Settings,
    tags: Tags,
    keys: Keys,
}

pub(crate) struct RssFactory;

impl Factory for RssFactory {
    fn kind(&self) -> ReaderKind {
        ReaderKind::RSS
    }

    fn open(&self, request: Request) -> Result<Box<dyn Driver>> {
        connect(request.port.open(SPEED, Channel::Socket)?, request.settings)
    }
}

/// Connects to the reader on `port`.
fn connect(port: Box<dyn Port>, settings: &Settings) -> Result<Box<dyn Driver>> {
    let (device, channel) = (port.name().to_owned(), port.channel());
    let mut link = Link::start(port, settings.rss_handshake, settings.rss_reply_timeout)?;
    link.settle().map_err(|error| match error {
        Error::Link(LinkFault::Silence) => {
            Error::NoReader { reader: Family::Rss, device, tried: format!("at {SPEED} bit/s") }
        }
        error => error,
    })?;
    let (tags, keys) = Default::default();
    Ok(Box::new(Rss { link, channel, settings: settings.clone(), tags, keys }))
}

impl Rss {
    /// Takes in what the reader has said unasked.
    fn absorb_news(&mut self) -> Result<()> {
        let news = self.link.inbox(Inbox::take_news)?;
        if news.restarted {
            self.tags.reader_restarted();
        }
        let announced = news.tags.iter().filter_map(|message| Tag::parse(message.data()));
        announced.for_each(|tag| self.tags.add(tag));
        if news.restarted || news.interrupted {
            let [_, serial_number, _] = self.information()?;
            self.keys.reader_restarted(serial_number);
        }
        Ok(())
    }

    /// Brings the link, the tags and the keys up to date, before an operation relies on them.
    fn refresh(&mut self) -> Result<()> {
        self.link.settle()?;
        self.absorb_news()
    }
}

impl Driver for Rss {
    fn kind(&self) -> ReaderKind {
        ReaderKind::RSS
    }

    fn connection(&self) -> Option<Connection> {
        let speed = matches!(self.channel, Channel::Serial | Channel::Usb).then_some(SPEED);
        Some(Connection { channel: self.channel, framing: None, speed })
    }

    fn counters(&self) -> Counters {
        self.link.counters()
    }

    fn stays_open(&mut self) -> bool {
        !self.ping().is_err_and(|error| error.is_link_failure())
    }

    fn firmware(&mut self) -> Result<String> {
        self.refresh()?;
        let [version, ..] = self.information()?;
        Ok(if version.is_empty() { "RSS ISO14443 Reader".to_owned() } else { version })
    }

    fn features(&mut self) -> Result<u32> {
        Ok(FEATURES)
    }

    fn ping(&mut self) -> Result<()> {
        self.status()
    }

    fn find(&mut self, wanted: Protocols) -> Result<Card> {
        Ok(self.search(Wake::Any, wanted)?.card())
    }

    fn card_info(&mut self) -> Result<Data> {
        let tag = self.selected_tag()?;
        Ok(if tag.tag_type.protocol() == Protocols::ISO_14443_A {
            let card = tag.type_a();
            card.atqa.into_iter().chain([card.sak]).collect()
        } else {
            tag.atqb().into_iter().collect()
        })
    }

    fn wait(&mut self, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        Watch::wait(self, wait, ticket)
    }

    fn habits(&self) -> Habits {
        Habits {
            finds_only_arrivals: true,
            activates_tcl: true,
            stores_given_keys: true,
            hides_key_type: true,
            hides_card_type: true,
            ..Habits::default()
        }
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

    fn tcl(&mut self) -> Option<&mut dyn Tcl> {
        Some(self)
    }

    fn mifare(&mut self) -> Option<&mut dyn MifareDriver> {
        Some(self)
    }
}
