//! The conversation with an INSIDE coupler, which is modelled on T=0 of ISO 7816-3.
//!
//! The host sends five bytes. The coupler echoes the instruction before each run of data, whichever
//! way that goes, and ends with a status word. Nothing has a checksum or a sequence number.

use std::fmt;

use arrayvec::ArrayVec;

use crate::LinkFault;

/// The first byte of every command.
pub const CLASS: u8 = 0x80;
/// The byte with which the coupler asks for more time.
pub const WAIT: u8 = 0x60;

/// The instructions.
pub mod ins {
    /// SELECT CURRENT KEY and DIVERSIFY KEY.
    pub const SELECT_KEY: u8 = 0x52;
    /// ASK RANDOM.
    pub const ASK_RANDOM: u8 = 0x84;
    /// SELECT CARD.
    pub const SELECT_CARD: u8 = 0xA4;
    /// SELECT PAGE.
    pub const SELECT_PAGE: u8 = 0xA6;
    /// DISABLE COUPLER.
    pub const DISABLE: u8 = 0xAD;
    /// ENABLE COUPLER.
    pub const ENABLE: u8 = 0xAE;
    /// GET RESPONSE.
    pub const GET_RESPONSE: u8 = 0xC0;
    /// TRANSMIT.
    pub const TRANSMIT: u8 = 0xC2;
    /// GET CONFIG (inferred).
    pub const GET_CONFIG: u8 = 0xCA;
    /// LOAD KEY FILE.
    pub const LOAD_KEY_FILE: u8 = 0xD8;
    /// READ STATUS.
    pub const READ_STATUS: u8 = 0xF2;
    /// SET STATUS.
    pub const SET_STATUS: u8 = 0xF4;

    /// Whether the instruction is known to be followed by P3 bytes from the host.
    pub const fn takes_data(instruction: u8) -> bool {
        matches!(instruction, TRANSMIT | SET_STATUS | LOAD_KEY_FILE | SELECT_KEY)
    }
}

/// The bit of TRANSMIT's P1 that has the card's answer come back in the same exchange.
pub const IN_OUT: u8 = 0x04;

/// The speeds in bit/s, each with the value that selects it at the coupler's address 6D.
pub const SPEEDS: [(u32, u8); 5] =
    [(9600, 0x57), (19200, 0x2D), (38400, 0x15), (57600, 0x0E), (115_200, 0x06)];

/// The faster ones, which only some couplers have. The manual gives no values for them, so these
/// follow the others' rule of about 847,500 / (value + 1) bit/s (inferred).
pub const HIGH_SPEEDS: [(u32, u8); 2] = [(212_000, 0x03), (424_000, 0x01)];

/// The value that selects `speed`.
pub fn speed_code(speed: u32) -> Option<u8> {
    SPEEDS.iter().chain(&HIGH_SPEEDS).find(|row| row.0 == speed).map(|row| row.1)
}

/// The speed that `code` selects.
pub fn speed_of(code: u8) -> Option<u32> {
    SPEEDS.iter().chain(&HIGH_SPEEDS).find(|row| row.1 == code).map(|row| row.0)
}

/// The two bytes that end every exchange.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct StatusWord(pub u16);

macro_rules! status_words {
    ($($name:ident = $word:literal, $meaning:literal;)*) => {
        impl StatusWord {
            $(
                #[doc = concat!("It means: ", $meaning, ".")]
                pub const $name: Self = Self($word);
            )*

            /// What the word means, if it is known.
            pub const fn meaning(self) -> Option<&'static str> {
                match self.0 {
                    $($word => Some($meaning),)*
                    _ => None,
                }
            }
        }
    };
}

status_words! {
    OK = 0x9000, "success";
    RESET = 0x3B00, "the coupler has restarted, or woken up";
    EEPROM = 0x6200, "the EEPROM could not be written";
    WRONG_LENGTH = 0x6700, "P3 is wrong";
    NOT_IDENTIFIED = 0x6982, "the card's answer has a wrong length or CRC, or a key is wrong";
    NO_CARD = 0x6A82, "no card answered";
    WRONG_PARAMETER = 0x6B00, "P1 or P2 is wrong, or the key is deactivated";
    UNKNOWN_INSTRUCTION = 0x6D00, "unknown instruction, or ENABLE to a coupler that is awake";
    WRONG_CLASS = 0x6E00, "the first byte is not 80";
    WRONG_ORDER = 0x9835, "another command has to come first";
}

impl StatusWord {
    /// SW1 and SW2.
    pub const fn bytes(self) -> [u8; 2] {
        self.0.to_be_bytes()
    }

    fn can_begin_with(byte: u8) -> bool {
        matches!(byte, 0x3B | 0x61..=0x6F | 0x90..=0x9F)
    }
}

impl fmt::Debug for StatusWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [first, second] = self.bytes();
        write!(f, "{first:02X} {second:02X}")
    }
}

/// A command, in any of the four cases.
#[derive(Clone, Copy)]
pub struct Command<'a> {
    /// Class, instruction, P1, P2 and P3.
    pub header: [u8; 5],
    /// What the host sends once the header is acknowledged.
    pub data: &'a [u8],
    /// How many bytes of data the coupler sends.
    pub answer: u8,
}

impl<'a> Command<'a> {
    /// Case 1: no data either way, whatever `p3` is.
    pub const fn bare(ins: u8, p1: u8, p2: u8, p3: u8) -> Self {
        Self { header: [CLASS, ins, p1, p2, p3], data: &[], answer: 0 }
    }

    /// Case 2: the coupler sends `answer` bytes.
    pub const fn fetch(ins: u8, p1: u8, p2: u8, answer: u8) -> Self {
        Self { answer, ..Self::bare(ins, p1, p2, answer) }
    }

    /// Case 3: the host sends `data`, of at most 255 bytes.
    pub const fn send(ins: u8, p1: u8, p2: u8, data: &'a [u8]) -> Self {
        Self { data, ..Self::bare(ins, p1, p2, data.len() as u8) }
    }

    /// Case 4: the host sends `data`, and the coupler `answer` bytes.
    pub const fn send_and_fetch(ins: u8, p1: u8, data: &'a [u8], answer: u8) -> Self {
        Self { answer, ..Self::send(ins, p1, answer, data) }
    }

    /// The command with this header and this data, in the case that they imply.
    pub const fn of(header: [u8; 5], data: &'a [u8]) -> Self {
        let answer = match header {
            [_, ins::TRANSMIT, p1, p2, _] if p1 & IN_OUT != 0 => p2,
            [_, ins::DISABLE | ins::ENABLE, ..] => 0,
            [.., p3] if data.is_empty() => p3,
            _ => 0,
        };
        Self { header, data, answer }
    }

    /// The instruction.
    pub const fn ins(&self) -> u8 {
        self.header[1]
    }
}

/// What the coupler sent, apart from its echoes and wait bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reply {
    /// All the data that the command asked for, or none.
    pub data: ArrayVec<u8, 255>,
    /// The status word.
    pub status: StatusWord,
    /// Whether the coupler refused the header, so that the command's data never left.
    pub to_header: bool,
}

/// What the host does next.
#[derive(Clone, Debug, PartialEq, Eq)]
#[expect(clippy::large_enum_variant, reason = "boxing the reply would allocate on every exchange")]
pub enum Step {
    /// Reads another byte.
    Listen,
    /// Sends the command's data, then reads on.
    SendData,
    /// Has its reply.
    Done(Reply),
}

/// The host's side of one exchange, from the moment that the header has left.
pub struct Conversation<'a> {
    command: Command<'a>,
    data_sent: bool,
    answering: bool,
    data: ArrayVec<u8, 255>,
    sw1: Option<u8>,
}

impl<'a> Conversation<'a> {
    /// The conversation that follows `command`'s header.
    pub fn new(command: Command<'a>) -> Self {
        Self { command, data_sent: false, answering: false, data: ArrayVec::new(), sw1: None }
    }

    /// Whether the command has data that the coupler has not asked for yet.
    pub fn owes_data(&self) -> bool {
        !self.data_sent && !self.command.data.is_empty()
    }

    /// Takes the coupler's next byte.
    pub fn take(&mut self, byte: u8) -> Result<Step, LinkFault> {
        if let Some(sw1) = self.sw1 {
            return self.finish(StatusWord(u16::from_be_bytes([sw1, byte])));
        }
        if self.answering && self.data.len() < self.command.answer.into() {
            self.data.push(byte);
        } else if !self.answering && byte == self.command.ins() {
            if self.owes_data() {
                self.data_sent = true;
                return Ok(Step::SendData);
            }
            self.answering = true;
        } else if StatusWord::can_begin_with(byte) {
            self.sw1 = Some(byte);
        } else if self.answering || byte != WAIT {
            // After the data, a 60 is a last byte that a repeated one has pushed out.
            return Err(LinkFault::Protocol);
        }
        Ok(Step::Listen)
    }

    fn finish(&mut self, status: StatusWord) -> Result<Step, LinkFault> {
        let contradiction =
            if status == StatusWord::OK { self.owes_data() } else { !self.data.is_empty() };
        if contradiction {
            return Err(LinkFault::Protocol);
        }
        Ok(Step::Done(Reply { data: self.data.take(), status, to_header: self.owes_data() }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Plays the coupler's bytes. Returns the whole exchange in line order, and its result.
    fn play(command: Command, coupler: &str) -> (String, Result<Reply, LinkFault>) {
        let mut line = command.header.to_vec();
        let mut conversation = Conversation::new(command);
        for byte in hex::decode(coupler.replace(' ', "")).unwrap() {
            line.push(byte);
            match conversation.take(byte) {
                Ok(Step::Listen) => {}
                Ok(Step::SendData) => line.extend(command.data),
                Ok(Step::Done(reply)) => return (hex::encode_upper(line), Ok(reply)),
                Err(fault) => return (hex::encode_upper(line), Err(fault)),
            }
        }
        (hex::encode_upper(line), Err(LinkFault::Interrupted))
    }

    #[track_caller]
    fn check(command: Command, coupler: &str, line: &str, data: &[u8], status: u16) {
        let (played, reply) = play(command, coupler);
        let reply = reply.unwrap();
        assert_eq!(played, line.replace(' ', ""));
        assert_eq!((&reply.data[..], reply.status), (data, StatusWord(status)));
    }

    const PROBE: Command = Command::fetch(ins::READ_STATUS, 0x03, 0x6D, 1);
    const SPEED: Command = Command::send(ins::SET_STATUS, 0x03, 0x6D, &[0x06]);
    const READ: Command = Command::send_and_fetch(ins::TRANSMIT, 0xC5, &[0x0C, 0x01], 8);

    #[test]
    fn the_four_cases() {
        let disable = Command::bare(ins::DISABLE, 0xBC, 0xDA, 1);
        check(disable, "9000", "80ADBCDA01 9000", &[], 0x9000);
        check(PROBE, "F2 57 9000", "80F2036D01 F2 57 9000", &[0x57], 0x9000);
        check(SPEED, "F4 9000", "80F4036D01 F4 06 9000", &[], 0x9000);
        let block = [0x12, 0xFF, 0xFF, 0xFF, 0x7F, 0x1F, 0xFF, 0x3C];
        let line = "80C2C50802 C2 0C01 C2 12FFFFFF7F1FFF3C 9000";
        check(READ, "C2 C2 12FFFFFF7F1FFF3C 9000", line, &block, 0x9000);
    }

    #[test]
    fn an_error_takes_the_place_of_either_echo() {
        check(READ, "6B00", "80C2C50802 6B00", &[], 0x6B00);
        check(READ, "C2 6A82", "80C2C50802 C2 0C01 6A82", &[], 0x6A82);
        assert!(play(READ, "6B00").1.unwrap().to_header);
        assert!(!play(READ, "C2 6B00").1.unwrap().to_header);
        let enable = Command::bare(ins::ENABLE, 0xDA, 0xBC, 0);
        check(enable, "3B00", "80AEDABC00 3B00", &[], 0x3B00);
    }

    #[test]
    fn wait_bytes_are_skipped_except_in_data() {
        check(PROBE, "6060 F2 60 9000", "80F2036D01 6060 F2 60 9000", &[0x60], 0x9000);
        check(SPEED, "60 F4 60 9000", "80F4036D01 60 F4 06 60 9000", &[], 0x9000);
    }

    #[test]
    fn bytes_out_of_place_are_a_fault() {
        for (command, coupler) in [
            (PROBE, "A4"),
            (PROBE, "F2 F2 57 9000"),
            (PROBE, "F2 60 60 9000"),
            (PROBE, "F2 57 6A82"),
            (SPEED, "9000"),
        ] {
            assert_eq!(play(command, coupler).1, Err(LinkFault::Protocol), "{coupler}");
        }
    }

    #[test]
    fn speed_codes() {
        assert_eq!(speed_code(9600), Some(0x57));
        assert_eq!(speed_of(0x06), Some(115_200));
        assert_eq!((speed_code(4800), speed_of(0x80)), (None, None));
    }
}
