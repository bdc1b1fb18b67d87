//! Raw frames for storage cards. The reader adds and checks the CRC, and the API shows it.

use super::Pcsc;
use super::apdu::{Command, Reply, object};
use super::atr::Memory;
use super::dialect::Frames;
use super::selection::Session;
use crate::card::{Data, MAX_DATA, Protocols, crc};
use crate::driver::{Driver, FrameExchange};
use crate::{Error, Result, Status};

/// The longest frame, either way, that is sure to fit a short APDU with its wrapping.
pub(super) const LONGEST: usize = 230;

const TRANSPARENT_START: &[u8] = &[0xFF, 0xC2, 0x00, 0x00, 0x02, 0x81, 0x00];
const TRANSPARENT_END: &[u8] = &[0xFF, 0xC2, 0x00, 0x00, 0x02, 0x82, 0x00];
const SUSPEND_TRACKING: &[u8] = &[0xFF, 0xFB, 0x01, 0x00];
const RESUME_TRACKING: &[u8] = &[0xFF, 0xFB, 0x00, 0x00];
/// Up to this time, 20 ms, the reader's own timeout is left in force.
const USUAL_TIMEOUT_ETU: u16 = 2120;

/// A card's answer.
enum Heard {
    /// Bytes whose CRC was right.
    Frame(Vec<u8>),
    /// An ACK or a NAK, which has no CRC.
    Nibble(u8),
}

impl Pcsc {
    pub(super) fn exchange_frame(
        &mut self,
        protocol: Protocols,
        exchange: &FrameExchange,
    ) -> Result<Data> {
        let check =
            if protocol == Protocols::ISO_14443_A { crc::iso14443a } else { crc::iso14443b };
        let (frame, _) = (exchange.frame.split_last_chunk::<2>())
            .filter(|(frame, crc)| exchange.append_crc != 0 || check(frame).to_le_bytes() == **crc)
            .ok_or_else(|| self.lacks("frames that do not end in a right CRC"))?;
        if !(1..=LONGEST).contains(&frame.len()) {
            return Err(Error::CommandTooLong { length: frame.len(), limit: LONGEST });
        }
        let answer = match self
            .with_frames(|pcsc| pcsc.send_frame(protocol, frame, exchange.timeout_etu))?
        {
            Heard::Frame(data) => [&data[..], &check(&data).to_le_bytes()].concat(),
            Heard::Nibble(nibble) if exchange.append_crc == 0 => vec![nibble],
            // As on a coupler, which looks for a CRC where it has added one.
            Heard::Nibble(_) => return Err(Status::CRC.into()),
        };
        let room = usize::from(exchange.room).min(MAX_DATA);
        if answer.len() > room {
            return Err(Error::BufferTooSmall { needed: answer.len(), room });
        }
        Ok(answer.into_iter().collect())
    }

    fn send_frame(&mut self, protocol: Protocols, frame: &[u8], timeout_etu: u16) -> Result<Heard> {
        let identity = &self.current()?.identity;
        if identity.card.protocol != protocol {
            // A card of another standard would stay silent. One with a protocol of its own may not.
            let standards = Protocols::ISO_14443_A | Protocols::ISO_14443_B | Protocols::ISO_15693;
            return Err(match identity.card.protocol.intersects(standards) {
                true => Status::NO_CARD.into(),
                false => self.lacks("raw frames for this kind of card"),
            });
        }
        if identity.memory == Memory::Apdus {
            return Err(self.lacks("raw frames for a card that it has taken into ISO 14443-4"));
        }
        let heard = match self.dialect.frames {
            Frames::Transparent => self.send_transparently(frame, timeout_etu)?,
            Frames::SpringCard => self.send_encapsulated(protocol, frame)?,
            Frames::Acr122 => self.send_through_pn532(frame)?,
            Frames::None => return Err(self.lacks("raw frames")),
        };
        // An ISO 15693 frame names its card, and leaves nothing behind in it.
        if protocol != Protocols::ISO_15693 {
            self.current()?.session = Session::Ours;
        }
        Ok(heard?)
    }

    /// Keeps the reader from looking for the card, which would upset a command of several frames.
    fn begin_frames(&mut self, start: &[u8], end: &'static [u8]) -> Result<()> {
        if !self.link.is_in_frames() {
            if !self.ask(&Command::new(&[start]))?.of_objects().is_ok() {
                return Err(self.lacks("raw frames"));
            }
            self.link.end_frames_with(end);
        }
        Ok(())
    }

    /// What follows a frame's first byte may be a password, and the answer a key.
    fn ask_frame(&mut self, command: Command) -> Result<Reply> {
        let reply = self.ask(&command.secret_if(true).changing_card())?.of_objects();
        if reply.is_unknown() { Err(self.lacks("raw frames")) } else { Ok(reply) }
    }

    fn send_transparently(
        &mut self,
        frame: &[u8],
        timeout_etu: u16,
    ) -> Result<Result<Heard, Status>> {
        self.begin_frames(TRANSPARENT_START, TRANSPARENT_END)?;
        let mut objects = object(0x95, frame);
        if timeout_etu > USUAL_TIMEOUT_ETU {
            let micros = u32::from(timeout_etu) * 944 / 100;
            objects.splice(..0, [0x5F, 0x46, 0x04].into_iter().chain(micros.to_le_bytes()));
        }
        let reply = self.ask_frame(Command::giving([0xC2, 0x00, 0x01], &objects))?;
        Ok(match (reply.object(0x92), reply.object(0x96), reply.object(0x97)) {
            _ if !reply.is_ok() => Err(Status::NO_CARD),
            (Some([4]), _, Some(&[nibble])) => Ok(Heard::Nibble(nibble)),
            (_, None | Some([0, ..]), Some(data)) => Ok(Heard::Frame(data.into())),
            (.., Some(_)) => Err(Status::CRC),
            (.., None) => Err(Status::NO_CARD),
        })
    }

    fn send_encapsulated(
        &mut self,
        protocol: Protocols,
        frame: &[u8],
    ) -> Result<Result<Heard, Status>> {
        self.begin_frames(SUSPEND_TRACKING, RESUME_TRACKING)?;
        // The codes of the three standards are their bits in a set of protocols.
        let header = [0xFF, 0xFE, protocol.0 as u8, 0x00, frame.len() as u8];
        let reply = self.ask_frame(Command::new(&[&header, frame, &[0]]))?;
        Ok(reply.accepted().map(|data| unframed(protocol, &data)).ok_or(Status::NO_CARD))
    }

    fn send_through_pn532(&mut self, frame: &[u8]) -> Result<Result<Heard, Status>> {
        let header = [0xFF, 0x00, 0x00, 0x00, frame.len() as u8 + 2, 0xD4, 0x42];
        Ok(match self.ask_frame(Command::new(&[&header, frame]))?.accepted().as_deref() {
            Some([0xD5, 0x43, 0x00, data @ ..]) => Ok(unframed(Protocols::ISO_14443_A, data)),
            Some([0xD5, 0x43, 0x02, ..]) => Err(Status::CRC),
            _ => Err(Status::NO_CARD),
        })
    }
}

/// For the readers that do not count an answer's bits.
fn unframed(protocol: Protocols, data: &[u8]) -> Heard {
    match *data {
        [nibble @ ..=0x0F] if protocol == Protocols::ISO_14443_A => Heard::Nibble(nibble),
        _ => Heard::Frame(data.into()),
    }
}
