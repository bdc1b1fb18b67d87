//! What the reader sends unasked.

use std::time::Duration;

use super::Rss;
use crate::card::{Atqb, Card, Protocols, TypeACard};
use crate::framing::rss::{Message, kind};
use crate::{Result, Ticket};

/// The reader's name for a card: four bytes, even where its UID is longer.
pub type TagId = [u8; 4];

/// What kind of card the reader has found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TagType {
    /// Type A with a protocol of its own, such as an Ultralight. The reader can only name it.
    TypeA = 0,
    /// Type B with a protocol of its own.
    TypeB = 1,
    /// Type A with ISO 14443-4.
    TclA = 2,
    /// Type B with ISO 14443-4.
    TclB = 3,
    /// Mifare Classic.
    Mifare = 4,
    /// Mifare Classic with an application directory.
    MifareWithMad = 5,
}

impl TagType {
    const BY_CODE: [Self; 6] =
        [Self::TypeA, Self::TypeB, Self::TclA, Self::TclB, Self::Mifare, Self::MifareWithMad];

    /// ISO 14443-A or ISO 14443-B.
    pub const fn protocol(self) -> Protocols {
        match self {
            Self::TypeB | Self::TclB => Protocols::ISO_14443_B,
            _ => Protocols::ISO_14443_A,
        }
    }

    /// Whether the card takes APDUs.
    pub const fn is_tcl(self) -> bool {
        matches!(self, Self::TclA | Self::TclB)
    }

    /// Whether the card is a Mifare Classic.
    pub const fn is_mifare(self) -> bool {
        matches!(self, Self::Mifare | Self::MifareWithMad)
    }
}

/// A card that the reader has announced.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tag {
    /// Its kind.
    pub tag_type: TagType,
    /// What the Mifare messages address it by.
    pub id: TagId,
    /// What APDUs address it by.
    pub cid: u8,
    /// What it told the reader on entering the field. The layout is not documented.
    pub select_data: Vec<u8>,
}

impl Tag {
    pub(super) fn parse(data: &[u8]) -> Option<Self> {
        let (&[code, id @ .., cid], select_data) = data.split_first_chunk::<6>()?;
        let tag_type = *TagType::BY_CODE.get(usize::from(code))?;
        Some(Self { tag_type, id, cid, select_data: select_data.to_vec() })
    }

    pub(super) fn card(&self) -> Card {
        Card { protocol: self.tag_type.protocol(), uid: self.id.into_iter().collect() }
    }

    /// ATQA and SAK are made up from the tag's type.
    pub(super) fn type_a(&self) -> TypeACard {
        let sak = match self.tag_type {
            TagType::Mifare | TagType::MifareWithMad => 0x08,
            TagType::TclA => 0x20,
            _ => 0x00,
        };
        TypeACard { uid: self.id.into_iter().collect(), atqa: [0x04, 0x00], sak }
    }

    /// Only the PUPI and the ISO 14443-4 bit are known.
    pub(super) fn atqb(&self) -> Atqb {
        let [a, b, c, d] = self.id;
        [a, b, c, d, 0, 0, 0, 0, 0, self.tag_type.is_tcl().into(), 0]
    }
}

/// A message that the reader sent unasked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A card has entered the field. Nothing tells when it leaves.
    Tag(Tag),
    /// A line of text. A reader that starts sends three: see [`Rss::information`].
    Information(String),
    /// An error code that is not the answer to a request.
    Error(u16),
    /// Any other message, or one of those in a layout that is not known.
    Other {
        /// Its type.
        kind: u8,
        /// Its data.
        data: Vec<u8>,
    },
}

impl From<Message> for Event {
    fn from(message: Message) -> Self {
        let (kind, data) = (message.kind, message.data());
        let known = match (kind, data) {
            (kind::TAG_PRESENT, _) => Tag::parse(data).map(Self::Tag),
            (kind::INFORMATION, _) => Some(Self::Information(text(&message))),
            (kind::ERROR, &[high, low]) => Some(Self::Error(u16::from_be_bytes([high, low]))),
            _ => None,
        };
        known.unwrap_or_else(|| Self::Other { kind, data: data.to_vec() })
    }
}

/// Printable ASCII, without any terminator.
fn text(message: &Message) -> String {
    let printable = |&byte: &u8| match byte {
        b' '..=b'~' => char::from(byte),
        ..b' ' => ' ',
        _ => '?',
    };
    message.data().iter().map(printable).collect::<String>().trim().to_owned()
}

impl Rss {
    /// Takes the oldest event, waiting for one for `timeout`, or without end if that is `None`.
    ///
    /// The newest 64 are kept. Finding cards neither needs nor consumes them.
    pub fn next_event(
        &mut self,
        timeout: Option<Duration>,
        ticket: &Ticket,
    ) -> Result<Option<Event>> {
        Ok(self.next_message(timeout, ticket)?.map(Event::from))
    }

    /// [`Rss::next_event`], without interpreting the message.
    pub fn next_message(
        &mut self,
        timeout: Option<Duration>,
        ticket: &Ticket,
    ) -> Result<Option<Message>> {
        let deadline = timeout.and_then(|timeout| self.link.now().checked_add(timeout));
        self.link.wait(deadline, ticket, |inbox| inbox.events.pop_front())
    }

    /// How many events have been dropped unread since the reader was opened.
    pub fn events_lost(&self) -> Result<u32> {
        self.link.inbox(|inbox| inbox.events_lost)
    }

    /// The reader's version, serial number and protocol version. It cannot be asked for them, so
    /// they are empty unless it has started while the port was open.
    pub fn information(&self) -> Result<[String; 3]> {
        self.link.inbox(|inbox| {
            inbox.information.each_ref().map(|line| line.as_ref().map(text).unwrap_or_default())
        })
    }

    /// The card that a search last gave, unless it is known to have gone. Nothing is sent.
    pub fn selected_tag(&mut self) -> Result<Tag> {
        self.absorb_news()?;
        self.tags.selected().cloned()
    }
}
