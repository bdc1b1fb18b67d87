//! Names for commands, and the bytes of theirs that must stay out of logs.

use std::ops::Range;

use super::Protocol;
use crate::framing::t0::ins;

/// What a command is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    /// Its name, if it is known.
    pub name: Option<&'static str>,
    /// The bytes of its data that hold a key, a password or a cryptogram.
    pub secret: Range<usize>,
}

/// Describes the command with this header and this data.
pub fn describe(header: &[u8; 5], data: &[u8]) -> Description {
    let &[_, instruction, p1, p2, _] = header;
    let name = match instruction {
        ins::SELECT_CARD => Some("SELECT CARD"),
        ins::SELECT_PAGE => Some("SELECT PAGE"),
        ins::TRANSMIT => Some("TRANSMIT"),
        ins::GET_RESPONSE => Some("GET RESPONSE"),
        ins::READ_STATUS => Some("READ STATUS"),
        ins::SET_STATUS => Some("SET STATUS"),
        ins::DISABLE if p2 == 0xDA => Some("DISABLE COUPLER"),
        ins::DISABLE => Some("DISABLE COUPLER ENHANCED"),
        ins::ENABLE => Some("ENABLE COUPLER"),
        ins::ASK_RANDOM => Some("ASK RANDOM"),
        ins::LOAD_KEY_FILE => Some("LOAD KEY FILE"),
        ins::SELECT_KEY if data.iter().all(|&byte| byte == 0) => Some("SELECT CURRENT KEY"),
        ins::SELECT_KEY => Some("DIVERSIFY KEY"),
        ins::GET_CONFIG => Some("GET CONFIG"),
        _ => None,
    };
    let start = match instruction {
        ins::TRANSMIT => secret_in_frame(Protocol::from_bits(p1), data),
        ins::LOAD_KEY_FILE => Some(0),
        _ => name.is_none().then_some(0),
    };
    // A secret runs to the end, since a CRC after it gives a part of it away.
    let secret = start.filter(|&start| start < data.len()).map_or(0..0, |start| start..data.len());
    Description { name, secret }
}

/// Where the secret in a frame for a card begins.
fn secret_in_frame(protocol: Protocol, frame: &[u8]) -> Option<usize> {
    match (protocol, frame) {
        (Protocol::Pico14443 | Protocol::Pico15693, &[opcode, block, ..]) => match opcode & 0x0F {
            // UPDATE of a key block, and CHECK.
            0x07 if matches!(block, 3 | 4) => Some(2),
            0x05 => Some(1),
            _ => None,
        },
        // Type A: PWD_AUTH, and a write to the password or the key of an Ultralight or an NTAG.
        (Protocol::User, [0x1B, ..]) => Some(1),
        (Protocol::User, [0xA2, 18 | 39 | 43..=47 | 133 | 229, ..]) => Some(2),
        // ISO 15693: the password commands of ICODE and ST cards.
        (Protocol::User, [_, 0xB1 | 0xB3 | 0xB4, ..]) => Some(2),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_secret_and_data_is_not() {
        let secret = |header, data: &[u8]| describe(&header, data).secret;
        assert_eq!(secret([0x80, 0xD8, 0, 1, 12], &[7; 12]), 0..12);
        assert_eq!(secret([0x80, 0xC2, 0x6D, 8, 4], &[0x87, 3, 1, 2]), 2..4);
        assert_eq!(secret([0x80, 0xC2, 0x6D, 8, 4], &[0x87, 6, 1, 2]), 0..0);
        assert_eq!(secret([0x80, 0xC2, 0xD7, 2, 5], &[0x1B, 1, 2, 3, 4]), 1..5);
        assert_eq!(secret([0x80, 0xC2, 0xD7, 2, 1], &[0x1B]), 0..0);
        assert_eq!(secret([0x80, 0x11, 0, 0, 2], &[1, 2]), 0..2);
    }

    #[test]
    fn the_data_tells_the_two_key_commands_apart() {
        let name = |data: &[u8]| describe(&[0x80, 0x52, 0, 1, 8], data).name;
        assert_eq!(name(&[0; 8]), Some("SELECT CURRENT KEY"));
        assert_eq!(name(&[1; 8]), Some("DIVERSIFY KEY"));
    }
}
