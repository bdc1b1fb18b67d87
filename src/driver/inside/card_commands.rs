//! The commands that reach a card: SELECT CARD, SELECT PAGE and TRANSMIT.

use std::time::Duration;

use super::status::{Answer, answer, fixed, request};
use super::{Inside, KeyKind, KeySlot, Protocol, ProtocolSet};
use crate::card::Data;
use crate::framing::t0::{self, Command, Reply, StatusWord, ins};
use crate::link::inside::Request;
use crate::{Error, LinkFault, Resend, Result, Status, Ticket};

/// The longest frame that TRANSMIT takes.
pub(super) const MAX_FRAME: usize = 32;
/// The longest answer that TRANSMIT brings back.
pub(super) const MAX_ANSWER: usize = 35;

/// The bits of SELECT CARD's P1.
const WAIT: u8 = 0x01;
const HALT: u8 = 0x02;
const LOOP: u8 = 0x04;
const PRESELECT: u8 = 0x08;
const AS_CREDIT: u8 = 0x10;
const AS_DEBIT: u8 = 0x30;

/// The bits of TRANSMIT's P1.
const SIGN: u8 = 0x08;
const CHECK_CRC: u8 = 0x40;
const ADD_CRC: u8 = 0x80;

/// The parameters of SELECT CARD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selection {
    /// The protocols to try, from the lowest number on.
    pub protocols: ProtocolSet,
    /// Goes on until a card comes, in silence.
    pub wait: bool,
    /// Halts the card once it is selected, so that the next selection finds another.
    pub halt: bool,
    /// Goes on until a card comes, with a wait byte after each round.
    pub looping: bool,
    /// Uses the anticollision for more than five chips.
    pub preselect: bool,
    /// Authenticates the current key as this key of the chip.
    pub authenticate: Option<KeyKind>,
}

impl Selection {
    /// One search with no options.
    pub const fn new(protocols: ProtocolSet) -> Self {
        let off = false;
        Self { protocols, wait: off, halt: off, looping: off, preselect: off, authenticate: None }
    }

    /// The selection whose P1 is `options`.
    pub fn with_options(protocols: ProtocolSet, options: u8) -> Result<Self> {
        let authenticate = match options & 0xF0 {
            0 => None,
            AS_CREDIT => Some(KeyKind::Credit),
            AS_DEBIT => Some(KeyKind::Debit),
            _ => return Err(unknown_options(options)),
        };
        let [wait, halt, looping, preselect] =
            [WAIT, HALT, LOOP, PRESELECT].map(|b| options & b != 0);
        Ok(Self { protocols, wait, halt, looping, preselect, authenticate })
    }

    /// Whether the coupler goes on until a card comes.
    pub const fn goes_on(&self) -> bool {
        self.wait || self.looping
    }

    fn command(&self) -> Result<Command<'static>> {
        if self.protocols == ProtocolSet::NONE {
            return Err(Error::argument("no protocol is given"));
        }
        let key = match self.authenticate {
            Some(KeyKind::Debit) => AS_DEBIT,
            Some(KeyKind::Credit) => AS_CREDIT,
            None => 0,
        };
        let p1 = key
            | bit(self.wait, WAIT)
            | bit(self.halt, HALT)
            | bit(self.looping, LOOP)
            | bit(self.preselect, PRESELECT);
        Ok(Command::fetch(ins::SELECT_CARD, p1, self.protocols.bits(), 9))
    }

    fn selected(&self, reply: Reply) -> Result<Selected> {
        let [number, serial @ ..] = fixed::<9>(&answer(reply, self.authenticate.is_some())?)?;
        match Protocol::new(number) {
            Ok(protocol) if self.protocols.contains(protocol) => Ok(Selected { protocol, serial }),
            _ => Err(LinkFault::Protocol.into()),
        }
    }

    fn selected_in_time(&self, reply: Reply) -> Result<Selected> {
        match reply.status {
            StatusWord::NO_CARD => Err(Status::QUIT.into()),
            _ => self.selected(reply),
        }
    }
}

/// The card that SELECT CARD found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selected {
    /// The protocol that it answered in.
    pub protocol: Protocol,
    /// Its serial number.
    pub serial: [u8; 8],
}

/// The parameters of SELECT PAGE.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PageSelection {
    /// The protocol that the chip was selected in.
    pub protocol: Protocol,
    /// The page to turn to, 0 to 7; or `None` to stay on the present one.
    pub page: Option<u8>,
    /// Authenticates the key in this slot, diversified beforehand, as this key of the page.
    pub key: Option<(KeySlot, KeyKind)>,
}

/// The parameters of TRANSMIT.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Transmission<'a> {
    /// The protocol that the card was selected in.
    pub protocol: Protocol,
    /// The frame: 1 to 32 bytes, without what the coupler adds.
    pub frame: &'a [u8],
    /// The exact length of the answer: at most 35, without a CRC that the coupler checks.
    pub answer_length: usize,
    /// The coupler adds the CRC.
    pub add_crc: bool,
    /// The coupler checks the answer's CRC, and strips it.
    pub check_crc: bool,
    /// The coupler adds the signature that an UPDATE of a secured page needs.
    pub sign: bool,
    /// Which of the coupler's four timeouts to use, 0 to 3.
    pub timeout_slot: u8,
}

impl<'a> Transmission<'a> {
    /// A frame that goes as it is, with the longest timeout, and whose answer comes back whole.
    pub const fn new(protocol: Protocol, frame: &'a [u8], answer_length: usize) -> Self {
        let (add_crc, check_crc, sign) = (false, false, false);
        Self { protocol, frame, answer_length, add_crc, check_crc, sign, timeout_slot: 3 }
    }

    /// The same, with the options in the five high bits of TRANSMIT's P1.
    pub fn with_options(self, options: u8) -> Result<Self> {
        if options & 0x07 != 0 {
            return Err(unknown_options(options));
        }
        let [add_crc, check_crc, sign] = [ADD_CRC, CHECK_CRC, SIGN].map(|bit| options & bit != 0);
        Ok(Self { add_crc, check_crc, sign, timeout_slot: options >> 4 & 0x03, ..self })
    }

    pub(super) fn command(&self) -> Result<Command<'a>> {
        if self.frame.is_empty() {
            return Err(Error::argument("the frame is empty"));
        }
        if self.frame.len() > MAX_FRAME {
            return Err(Error::CommandTooLong { length: self.frame.len(), limit: MAX_FRAME });
        }
        if self.answer_length > MAX_ANSWER {
            let why = format!(
                "an INSIDE coupler needs the exact length of the card's answer, which is at most \
                 {MAX_ANSWER} bytes and not {}",
                self.answer_length
            );
            return Err(Error::declined(Status::COMMAND_OVERFLOW, why));
        }
        if self.timeout_slot > 3 {
            return Err(Error::argument("the timeout slot is not 0 to 3"));
        }
        let p1 = bit(self.add_crc, ADD_CRC)
            | bit(self.check_crc, CHECK_CRC)
            | self.timeout_slot << 4
            | bit(self.sign, SIGN)
            | bit(self.answer_length > 0, t0::IN_OUT)
            | self.protocol as u8;
        Ok(Command::send_and_fetch(ins::TRANSMIT, p1, self.frame, self.answer_length as u8))
    }
}

fn unknown_options(options: u8) -> Error {
    Error::argument(format!("the options {options:02X} have a bit that means nothing"))
}

fn bit(set: bool, mask: u8) -> u8 {
    if set { mask } else { 0 }
}

impl Inside {
    /// SELECT CARD. One that waits or loops is stopped at the limit on one exchange, with `MI_QUIT`.
    pub fn select_card(&mut self, selection: &Selection) -> Result<Selected> {
        if selection.goes_on() {
            return self.await_card(selection, self.link.exchange_limit());
        }
        // A second selection would pass over the card that the first one halted.
        let resend = if selection.halt { Resend::Never } else { Resend::Harmless };
        let reply = self.link.exchange(&request(selection.command()?, resend))?;
        selection.selected(reply)
    }

    /// [`Inside::select_card`], where `timeout` or a cancel of `ticket` ends a wait or a loop.
    pub fn select_card_within(
        &mut self,
        selection: &Selection,
        timeout: Duration,
        ticket: &Ticket,
    ) -> Result<Selected> {
        if selection.goes_on() {
            self.watching(ticket, |inside| inside.await_card(selection, timeout))
        } else {
            self.select_card(selection)
        }
    }

    fn await_card(&mut self, selection: &Selection, timeout: Duration) -> Result<Selected> {
        selection.selected_in_time(self.link.exchange_when_ready(selection.command()?, timeout)?)
    }

    /// SELECT PAGE. Returns the page's configuration block.
    pub fn select_page(&mut self, selection: &PageSelection) -> Result<[u8; 8]> {
        let &PageSelection { protocol, page, key } = selection;
        if page.is_none() && key.is_none() {
            return Err(Error::argument("neither a page nor a key is given"));
        }
        if page > Some(7) {
            return Err(Error::argument("the page is not 0 to 7"));
        }
        let p1 = bit(key.is_some(), 0x08) | bit(page.is_some(), 0x04) | protocol as u8;
        let mut p2 = page.unwrap_or(0);
        if let Some((slot, kind)) = key {
            p2 |= (slot.for_cards()? - 1) << 4 | bit(kind == KeyKind::Credit, 0x08);
        }
        let command = Command::fetch(ins::SELECT_PAGE, p1, p2, 8);
        fixed(&self.perform(&request(command, Resend::Harmless), key.is_some())?)
    }

    /// TRANSMIT, at most once, and GET RESPONSE where the firmware needs it. An answer of another
    /// length than the one given is `MI_CRCERR`.
    pub fn transmit(&mut self, transmission: &Transmission) -> Result<Data> {
        Ok(self.transmit_as(transmission, Resend::Never, None)?.into_iter().collect())
    }

    /// GET RESPONSE: the first `length` bytes of the card's last answer.
    pub fn get_response(&mut self, length: u8) -> Result<Data> {
        if !(1..=MAX_ANSWER).contains(&length.into()) {
            return Err(Error::argument(format!("the length is not 1 to {MAX_ANSWER}")));
        }
        let command = Command::fetch(ins::GET_RESPONSE, 0, 0, length);
        Ok(self.run(command, Resend::Harmless)?.into_iter().collect())
    }

    pub(super) fn transmit_as(
        &mut self,
        transmission: &Transmission,
        resend: Resend,
        intact: Option<fn(&[u8]) -> bool>,
    ) -> Result<Answer> {
        let request = Request { intact, ..request(transmission.command()?, resend) };
        self.perform(&request, transmission.sign)
    }
}
