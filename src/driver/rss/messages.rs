//! One method for each message that the host can send.

use super::{Rss, TagId};
use crate::card::mad::{Aid, Mad};
use crate::card::mifare::{self, Block, Key, ValueOperation};
use crate::framing::rss::{Message, kind};
use crate::{Error, PortError, Resend, Result, Status};

/// The slots in the reader's key memory.
pub const SLOTS: u8 = 32;
/// The bytes in a sector's three data blocks.
pub const SECTOR_DATA: usize = 48;

const SECTORS: u8 = 16;
const CIDS: u8 = 16;
const APDU_HEADER: usize = 4;

/// What the reader's LED display shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LedDisplay {
    /// Whatever the reader likes.
    Automatic = 0,
    /// Dark.
    Off = 1,
    /// Lit.
    On = 2,
    /// Flashing fast.
    Fast = 3,
    /// Flashing at a medium rate.
    Medium = 4,
    /// Flashing slowly.
    Slow = 5,
}

impl TryFrom<u8> for LedDisplay {
    type Error = Error;

    fn try_from(code: u8) -> Result<Self> {
        let all = [Self::Automatic, Self::Off, Self::On, Self::Fast, Self::Medium, Self::Slow];
        Ok(all[usize::from(below("LED display", code, all.len() as u8)?)])
    }
}

impl Rss {
    /// Sends any request unchecked, and returns the data of its reply. An Error message that comes
    /// instead is an error. A type that is not known to be harmless is sent at most once.
    pub fn request(&mut self, kind: u8, data: &[u8]) -> Result<Vec<u8>> {
        if kind >= kind::REPLY {
            return Err(Error::argument(format!(
                "{kind:02X} is a reply's type; requests end at 7F"
            )));
        }
        Ok(self.ask(kind, &[data])?.data().to_vec())
    }

    /// Asks whether the reader is well. A major error is `MI_INTERFACEERR`.
    pub fn status(&mut self) -> Result<()> {
        match sized(&self.ask(kind::STATUS, &[&[0]])?)? {
            [0x00] => Ok(()),
            [0xFF] => Err(Status::HARDWARE.into()),
            [other] => Err(unknown_result(other)),
        }
    }

    /// Sets the LED display.
    pub fn set_led(&mut self, display: LedDisplay) -> Result<()> {
        sized(&self.ask(kind::LED, &[&[display as u8]])?).map(|[]| ())
    }

    /// Reads a card's application directory, for [`Mad::parse`]. None is `MI_READERR`.
    pub fn read_mad(&mut self, tag: TagId) -> Result<[u8; Mad::SIZE]> {
        let reply = self.ask(kind::READ_MAD, &[&tag])?;
        if reply.data() == [0x00] {
            return Err(Error::declined(Status::READ_FAILED, "the card has no MAD"));
        }
        self.card_data(tag, &reply)
    }

    /// Gives `sector`, from 0 to 15, to `aid` in the directory. The key in `slot` must be able to
    /// write sector 0. That sector's own entry is the CRC and the info byte, so the function
    /// cluster of its `aid` becomes the info byte (inferred).
    pub fn update_mad(&mut self, tag: TagId, slot: u8, sector: u8, aid: Aid) -> Result<()> {
        let place = [check_slot(slot)?, check_sector(sector)?];
        self.change_card(kind::UPDATE_MAD, tag, &[&place, &aid.0.to_be_bytes()])
    }

    /// Reads a sector's four blocks with the key in `slot`. Hidden keys read as zeros.
    pub fn read_sector(&mut self, tag: TagId, sector: u8, slot: u8) -> Result<[Block; 4]> {
        let reply = self.ask(kind::READ_SECTOR, &[&tag, &place(sector, slot)?])?;
        let bytes: [u8; 64] = self.card_data(tag, &reply)?;
        Ok(std::array::from_fn(|block| bytes.as_chunks().0[block]))
    }

    /// Writes a sector's data blocks with the key in `slot`. Block 0 of the card is skipped.
    pub fn rewrite_sector(
        &mut self,
        tag: TagId,
        sector: u8,
        slot: u8,
        data: &[u8; SECTOR_DATA],
    ) -> Result<()> {
        self.change_card(kind::REWRITE_SECTOR, tag, &[&place(sector, slot)?, data])
    }

    /// Writes a sector's data and its trailer. If the key in `slot` is refused, the reader tries
    /// [`Key::TRANSPORT`] and [`Key::PUBLIC_B`].
    pub fn write_sector(
        &mut self,
        tag: TagId,
        sector: u8,
        slot: u8,
        data: &[u8; SECTOR_DATA],
        trailer: &Block,
    ) -> Result<()> {
        if !self.settings.allow_bad_access_bits {
            mifare::check_trailer(trailer)?;
        }
        self.change_card(kind::WRITE_SECTOR, tag, &[&place(sector, slot)?, data, trailer])
    }

    /// Works a counter, at most once. Both blocks are data blocks of one sector.
    pub fn value_transaction(
        &mut self,
        tag: TagId,
        slot: u8,
        operation: ValueOperation,
    ) -> Result<()> {
        let fields = value_fields(operation)?;
        let amount = operation.amount.to_le_bytes();
        self.change_card(kind::VALUE, tag, &[&[check_slot(slot)?], &fields, &amount])
    }

    /// Stores a key in the reader, where it stays after a close.
    pub fn load_key(&mut self, slot: u8, key: &Key) -> Result<()> {
        match sized(&self.ask(kind::LOAD_KEY, &[&[check_slot(slot)?], key.bytes()])?)? {
            [0x00] => Ok(()),
            [0x01] => Err(Status::WRONG_PARAMETER.into()),
            [0x02] => Err(Status::WRONG_LENGTH.into()),
            [other] => Err(unknown_result(other)),
        }
    }

    /// Sends an APDU, at most once, to the card that was announced with `cid`. The response ends
    /// in SW1 and SW2.
    pub fn send_apdu(&mut self, cid: u8, apdu: &[u8]) -> Result<Vec<u8>> {
        if apdu.len() < APDU_HEADER {
            let why = "an RSS reader takes only APDUs, which have at least 4 bytes";
            return Err(Error::declined(Status::WRONG_LENGTH, why));
        }
        let reply = self.ask(kind::APDU, &[&[below("CID", cid, CIDS)?, 0], apdu]);
        let response = reply.and_then(|reply| match reply.data() {
            [] | [_] => Err(Status::NO_CARD.into()),
            response => Ok(response.to_vec()),
        });
        if response.as_ref().is_err_and(is_card_gone) {
            self.tags.forget_cid(cid);
        }
        response.map_err(Error::after_change)
    }

    /// Ends ISO 14443-4 with a card, which then stays silent until it is presented again.
    pub fn send_deselect(&mut self, cid: u8) -> Result<()> {
        let reply = self.ask(kind::DESELECT, &[&[below("CID", cid, CIDS)?]]);
        let result = reply.and_then(|reply| card_result(sized::<1>(&reply)?[0]));
        if result.as_ref().err().is_none_or(is_card_gone) {
            self.tags.forget_cid(cid);
        }
        result
    }

    fn ask(&mut self, kind: u8, fields: &[&[u8]]) -> Result<Message> {
        // Now, so that a tag which this request shows to be gone is not added afterwards.
        self.absorb_news()?;
        let message = Message::new(kind, fields);
        if kind == kind::LOAD_KEY && message.data().first() == Some(&self.settings.rss_key_slot) {
            self.keys.in_scratch = None;
        }
        let resend = match kind {
            kind::STATUS | kind::LED | kind::READ_MAD | kind::READ_SECTOR | kind::LOAD_KEY => {
                Resend::Harmless
            }
            _ => Resend::Never,
        };
        let timeout = match kind {
            kind::APDU => self.settings.rss_apdu_timeout,
            _ => self.settings.rss_reply_timeout,
        };
        match self.link.exchange(&message, resend, timeout) {
            // This may be the first news of an adapter that was unplugged, and is back by now.
            Err(Error::Port(PortError::Io { .. })) if resend == Resend::Harmless => {
                self.link.exchange(&message, resend, timeout)
            }
            reply => reply,
        }
    }

    fn change_card(&mut self, kind: u8, tag: TagId, fields: &[&[u8]]) -> Result<()> {
        let reply = self.ask(kind, &[&[&tag[..]], fields].concat())?;
        let result = sized(&reply).and_then(|[code]| self.tag_result(tag, code));
        // A reply that means nothing does not show that the card is unchanged.
        result.map_err(|error| match error.refusal() {
            // Some of the sector's blocks may have been written.
            Some(Status::WRITE_FAILED) => error.unconfirmed(),
            Some(_) => error.after_change(),
            None => error.outcome_unknown(),
        })
    }

    /// A reply that holds either `N` bytes, or one that says why not.
    fn card_data<const N: usize>(&mut self, tag: TagId, reply: &Message) -> Result<[u8; N]> {
        if let &[code] = reply.data() {
            self.tag_result(tag, code)?;
        }
        sized(reply)
    }

    fn tag_result(&mut self, tag: TagId, code: u8) -> Result<()> {
        let result = card_result(code);
        if result.as_ref().is_err_and(is_card_gone) {
            self.tags.forget(tag);
        }
        result
    }
}

fn card_result(code: u8) -> Result<()> {
    Err(match code {
        0x00 => return Ok(()),
        0x84 => Status::TRANSFER_FAILED.into(),
        0xF1 => Status::WRITE_FAILED.into(),
        0xF6 => Status::AUTH_FAILED.into(),
        0xFF => Status::NO_CARD.into(),
        _ => unknown_result(code),
    })
}

fn unknown_result(code: u8) -> Error {
    Error::declined(Status::COMMAND_FAILED, format!("the RSS reader gave the result {code:02X}"))
}

fn is_card_gone(error: &Error) -> bool {
    matches!(error.status(), Status::NO_CARD | Status::CID_NOT_ACTIVE)
}

fn sized<const N: usize>(reply: &Message) -> Result<[u8; N]> {
    reply.data().try_into().map_err(|_| Error::ReplyInvalid(reply.data().len()))
}

/// The command, the sector and the two blocks of a Value Transaction.
pub(super) fn value_fields(operation: ValueOperation) -> Result<[u8; 4]> {
    let ValueOperation { opcode, source, target, .. } = operation;
    let command = match opcode {
        ValueOperation::DECREMENT => 0,
        ValueOperation::INCREMENT => 1,
        ValueOperation::RESTORE => 2,
        _ => return Err(out_of_range(format!("{opcode:02X} is not a value operation"))),
    };
    let sector = check_sector(mifare::sector_of(source))?;
    if mifare::sector_of(target) != sector || [source, target].into_iter().any(mifare::is_trailer) {
        let why = format!("blocks {source} and {target} are not data blocks of one sector");
        return Err(out_of_range(why));
    }
    Ok([command, sector, source % 4, target % 4])
}

fn place(sector: u8, slot: u8) -> Result<[u8; 2]> {
    Ok([check_sector(sector)?, check_slot(slot)?])
}

pub(super) fn check_sector(sector: u8) -> Result<u8> {
    below("sector", sector, SECTORS)
}

fn check_slot(slot: u8) -> Result<u8> {
    below("key slot", slot, SLOTS)
}

fn below(what: &str, value: u8, end: u8) -> Result<u8> {
    if value < end {
        return Ok(value);
    }
    Err(out_of_range(format!("an RSS reader has no {what} {value}; the last is {}", end - 1)))
}

pub(super) fn out_of_range(why: String) -> Error {
    Error::declined(Status::WRONG_PARAMETER, why)
}
