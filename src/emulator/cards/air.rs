//! What travels between a reader and its cards.

use ::crc::{CRC_16_XMODEM, Crc};

use crate::card::mifare::{Key, KeyType};
use crate::card::{Data, crc};

/// A modulation and framing. A card hears only its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Carrier {
    /// ISO 14443-A. REQA and WUPA are frames of one byte.
    TypeA,
    /// ISO 14443-B, which ST SRx and ASK CTS use too.
    TypeB,
    /// ISO 15693.
    Vicinity,
    /// NXP ICODE1.
    Icode1,
    /// Innovatron.
    Innovatron,
    /// PicoPass over ISO 14443-B.
    Pico14443,
    /// PicoPass over ISO 15693.
    Pico15693,
    /// Jewel and Topaz.
    Jewel,
    /// Kovio barcodes.
    Kovio,
    /// FeliCa.
    Felica,
}

impl Carrier {
    /// The CRC that ends this command. PicoPass leaves the command byte out of it.
    pub fn command_crc(self, command: &[u8]) -> [u8; 2] {
        self.crc(if self.is_pico() { command.get(1..).unwrap_or_default() } else { command })
    }

    /// A card's answer without its CRC, or `None` if the CRC is wrong.
    pub fn checked_answer(self, frame: &[u8]) -> Option<&[u8]> {
        let (answer, crc) = frame.split_last_chunk()?;
        (self.crc(answer) == *crc).then_some(answer)
    }

    pub(super) fn checked_command(self, frame: &[u8]) -> Option<&[u8]> {
        let (command, crc) = frame.split_last_chunk()?;
        (self.command_crc(command) == *crc).then_some(command)
    }

    /// The answer made of these parts and their CRC.
    pub(super) fn answer(self, parts: &[&[u8]]) -> Answer {
        let mut frame = joined(parts);
        let crc = self.crc(&frame);
        frame.extend(crc);
        Answer::Frame(frame)
    }

    pub(super) const fn is_pico(self) -> bool {
        matches!(self, Self::Pico14443 | Self::Pico15693)
    }

    fn crc(self, data: &[u8]) -> [u8; 2] {
        static FELICA: Crc<u16> = Crc::<u16>::new(&CRC_16_XMODEM);
        match self {
            Self::TypeA | Self::Kovio => crc::iso14443a(data).to_le_bytes(),
            Self::Pico14443 | Self::Pico15693 => crc::pico(data).to_le_bytes(),
            Self::Felica => FELICA.checksum(data).to_be_bytes(),
            _ => crc::iso14443b(data).to_le_bytes(),
        }
    }
}

/// What a card sends.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(
    clippy::large_enum_variant,
    reason = "a frame lives inline, so a search allocates nothing"
)]
pub enum Answer {
    /// Whole bytes, with their CRC if they have one. A bare start of frame has none.
    Frame(Data),
    /// The 4 bits of a memory card's ACK (A) or NAK.
    Nibble(u8),
}

impl Answer {
    /// The 4-bit acknowledgement.
    pub const ACK: Self = Self::Nibble(0x0A);

    /// The bytes that a reader's buffer would hold.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Frame(bytes) => bytes,
            Self::Nibble(nibble) => std::slice::from_ref(nibble),
        }
    }

    /// The length on the air, without parity.
    pub fn bits(&self) -> usize {
        match self {
            Self::Frame(bytes) => bytes.len() * 8,
            Self::Nibble(_) => 4,
        }
    }

    /// An answer that has no CRC.
    pub(super) fn bare(bytes: &[u8]) -> Self {
        Self::Frame(joined(&[bytes]))
    }
}

/// Which of a PicoPass page's two keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PicoKey {
    /// Kd, in block 3.
    Debit,
    /// Kc, in block 4.
    Credit,
}

/// What a reader sends. Ciphers are not modelled, so a step that needs one states its meaning.
#[derive(Clone, Copy)]
pub(super) enum Signal<'a> {
    Frame(Carrier, &'a [u8]),
    /// Answered by an ACK or a NAK, from the selected card.
    MifareAuthentication(KeyType, u8, &'a Key),
    /// Answered by an ACK or a NAK, from the selected card.
    PicoAuthentication(PicoKey, &'a [u8; 8]),
    /// An UPDATE of this block that ends in a valid signature.
    PicoSignedUpdate(u8, &'a [u8; 8]),
}

impl<'a> Signal<'a> {
    /// The command in a frame on `carrier` whose CRC is right.
    pub(super) fn command(self, carrier: Carrier) -> Option<&'a [u8]> {
        match self {
            Self::Frame(used, frame) if used == carrier => carrier.checked_command(frame),
            _ => None,
        }
    }
}

/// The parts end to end. The caller knows that they fit.
pub(super) fn joined(parts: &[&[u8]]) -> Data {
    let mut frame = Data::new();
    for part in parts {
        frame.try_extend_from_slice(part).expect("a card's answers are shorter than a reply");
    }
    frame
}
