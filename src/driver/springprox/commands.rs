//! Every command's code and name, whether it may be sent twice, and which of its bytes are secret.

use std::ops::Range;

use arrayvec::ArrayVec;

use crate::Resend::{self, Harmless, Never};
use crate::card::mifare::is_trailer;

/// The most data that a command holds.
pub const MAX_COMMAND: usize = 1043;

macro_rules! commands {
    ($module:ident, $table:ident: $($constant:ident = $code:literal, $resend:ident, $name:literal;)*) => {
        pub(super) mod $module {
            $(pub const $constant: u8 = $code;)*
        }

        fn $table(byte: u8) -> Option<(&'static str, Resend)> {
            match byte {
                $($module::$constant => Some(($name, $resend)),)*
                _ => None,
            }
        }
    };
}

commands! { code, command:
    SLOT_NATIVE = 0x10, Never, "Contact chip command";
    SLOT_EXCHANGE = 0x11, Never, "Contact APDU";
    SLOT_CONTROL = 0x12, Harmless, "Contact slot control";
    FINGERPRINT_EXCHANGE = 0x15, Never, "Fingerprint message";
    FINGERPRINT_POWER = 0x16, Harmless, "Fingerprint power";
    READ_EXTENDED = 0x36, Harmless, "Extended read";
    WRITE_EXTENDED = 0x37, Never, "Extended write";
    SYSTEM_INFORMATION = 0x39, Harmless, "Get system information";
    ACTIVATE_ANY = 0x40, Harmless, "Activate any";
    CSB3_REQUEST = 0x41, Harmless, "Request (CSB3)";
    CSB3_ANTICOLLISION = 0x42, Harmless, "Anticollision (CSB3)";
    CSB3_SELECT = 0x43, Harmless, "Select (CSB3)";
    ACTIVATE_AGAIN = 0x44, Harmless, "Activate again";
    HALT = 0x45, Harmless, "Halt";
    READ = 0x46, Harmless, "Read";
    WRITE = 0x47, Never, "Write";
    READ_SECTOR = 0x48, Harmless, "Read sector";
    READ_BLOCK = 0x49, Harmless, "Read block";
    WRITE_SECTOR = 0x4A, Never, "Write sector";
    WRITE_BLOCK = 0x4B, Never, "Write block";
    LOAD_RAM_KEY = 0x4C, Harmless, "Load key in RAM";
    ACTIVATE_IDLE = 0x4D, Harmless, "Activate idle";
    CHIP_RESET = 0x4E, Harmless, "Reset RF chip";
    IDENTITY = 0x4F, Harmless, "Get firmware information";
    FEATURES = 0x50, Harmless, "Get capabilities";
    AUTH_RAM = 0x56, Harmless, "Authenticate with a RAM key";
    COUNTER = 0x57, Never, "Counter operation";
    CONTROL = 0x58, Never, "Control";
    LOCK = 0x59, Never, "Lock block";
    FIND = 0x60, Harmless, "Find";
    FIND_INFO = 0x61, Harmless, "Card information, or end of wait";
    STORAGE = 0x62, Harmless, "Storage";
    LPCD = 0x63, Harmless, "Low-power card detection";
    ECHO = 0x7F, Harmless, "Echo";
    REPEAT = 0x80, Never, "Repeat";
    TCL = 0x81, Never, "T=CL";
    APDU = 0x82, Never, "APDU";
    NFC_EXCHANGE = 0x84, Never, "NFC exchange";
    REQUEST = 0x8A, Harmless, "Request";
    SELECT = 0x8B, Harmless, "Select";
    AUTH_EEPROM = 0x8C, Harmless, "Authenticate with an EEPROM key";
    AUTH_KEY = 0x8D, Harmless, "Authenticate with a given key";
    CARD_READ = 0x8E, Never, "Card read";
    CARD_WRITE = 0x8F, Never, "Card write";
    VALUE = 0x90, Never, "Value operation and transfer";
    VALUE_DEBIT = 0x91, Never, "Value operation";
    ANTICOLLISION = 0x93, Harmless, "Anticollision";
    FRAME_A = 0x94, Never, "Type A frame";
    ACTIVATE_IDLE_A = 0x95, Harmless, "Activate idle type A";
    ACTIVATE_WAKEUP = 0x96, Harmless, "Activate by UID";
    FRAME_B = 0x97, Never, "Type B frame";
    FRAME_15693 = 0x98, Never, "ISO 15693 frame";
    BITS_A = 0x99, Never, "Type A bits";
    CHIP_CONFIG = 0x9E, Harmless, "Set RF chip up";
    RESET = 0x9F, Never, "Reset";
    LOAD_EEPROM_KEY = 0xA8, Harmless, "Load key in EEPROM";
    READ_REGISTER = 0xAB, Harmless, "Read chip register";
    // A chip register can start a transmission, or be a queue.
    WRITE_REGISTER = 0xAC, Never, "Write chip register";
    CLEAR_BITS = 0xAD, Never, "Clear chip register bits";
    SET_BITS = 0xAE, Never, "Set chip register bits";
    CHIP_TIMEOUT = 0xAF, Harmless, "Set chip timeout";
    BYTE_STREAM = 0xB0, Never, "Chip byte stream";
    DEFAULT_RATES = 0xB2, Harmless, "Default bit rates";
    SET_RATES = 0xB3, Harmless, "Set bit rates";
    GET_RATES = 0xB4, Harmless, "Get bit rates";
    FRAME_DELAY = 0xFE, Harmless, "Get frame delay";
}

commands! { control, control_command:
    FIELD = 0x0A, Harmless, "RF field";
    SPEED = 0x0B, Never, "Change speed";
    MODE = 0x0C, Harmless, "Select RF mode";
    WRITE_SETTING = 0x0D, Harmless, "Write configuration register";
    READ_SETTING = 0x0E, Harmless, "Read configuration register";
    CONSTANTS = 0x0F, Harmless, "Configuration word";
    BUZZER = 0x1C, Harmless, "Buzzer";
    MODE_PIN = 0x1D, Harmless, "MODE pin";
    LEDS = 0x1E, Harmless, "LEDs";
    USER_PIN = 0x1F, Harmless, "USER pin";
    LAST_KEY = 0x33, Harmless, "Get last key";
    SAM_SPEED = 0xC0, Never, "SAM speed";
}

/// The card's own command that reads a block.
pub(super) const CARD_READ_BLOCK: u8 = 0x30;
/// The bytes before the frame in a frame exchange.
pub(super) const FRAME_HEADER: usize = 7;

/// What is known about a command from its bytes alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CommandInfo {
    /// Its name, if it is a known one.
    pub name: Option<&'static str>,
    /// Whether it may be sent again while its outcome is unknown.
    pub resend: Resend,
    /// The bytes of its data that may hold a key.
    pub secret: Range<usize>,
    /// The same for its reply. The range may reach past the reply's end.
    pub reply_secret: Range<usize>,
}

/// Describes the command `code` with this data. An unknown one is taken to be secret, and unsafe
/// to send twice.
pub fn describe(code: u8, data: &[u8]) -> CommandInfo {
    let known = look_up(code, data);
    let secret_from = if known.is_some() { secret_from(code, data) } else { Some(0) };
    let reply_is_secret = known.is_none() || reply_is_secret(code, data);
    CommandInfo {
        name: known.map(|(name, _)| name),
        resend: known.map_or(Never, |(_, resend)| resend),
        secret: secret_from.map_or(0..0, |start| start.min(data.len())..data.len()),
        reply_secret: 0..if reply_is_secret { crate::card::MAX_DATA } else { 0 },
    }
}

/// Only the first two bytes of `data` count.
fn look_up(code: u8, data: &[u8]) -> Option<(&'static str, Resend)> {
    match (code, data) {
        (code::CONTROL, [sub, ..]) => control_command(*sub),
        (code::CARD_READ, [CARD_READ_BLOCK, ..]) => Some(("Card read", Harmless)),
        (code::RESET, []) => Some(("Reset RF interface", Harmless)),
        (code::READ_REGISTER, [_, _, ..]) => command(code::WRITE_REGISTER),
        _ => command(code),
    }
}

/// [`CommandInfo::resend`], for a command whose data is still in pieces.
pub(super) fn resend_of(code: u8, parts: &[&[u8]]) -> Resend {
    let head: ArrayVec<u8, 2> = parts.iter().copied().flatten().copied().take(2).collect();
    look_up(code, &head).map_or(Never, |(_, resend)| resend)
}

/// Whether the command may change what a card holds, as far as the library knows its meaning.
pub(super) fn changes_card(code: u8, parts: &[&[u8]]) -> bool {
    match code {
        // These take a card into T=CL or out of it.
        code::TCL => !matches!(parts, [[0x10..=0x20, ..], ..]),
        code::WRITE
        | code::WRITE_EXTENDED
        | code::WRITE_BLOCK
        | code::WRITE_SECTOR
        | code::CARD_WRITE
        | code::COUNTER
        | code::VALUE
        | code::VALUE_DEBIT
        | code::LOCK
        | code::APDU
        | code::NFC_EXCHANGE => true,
        _ => false,
    }
}

/// Where the secret begins. What goes to a card in a form that the library does not interpret
/// may be a key or a password, so only its header shows.
fn secret_from(code: u8, data: &[u8]) -> Option<usize> {
    Some(match (code, data) {
        (code::READ_BLOCK | code::READ_SECTOR, _) if data.len() > 3 => 1,
        (code::WRITE_BLOCK, [block, ..]) => {
            if is_trailer(*block) {
                1
            } else {
                17
            }
        }
        (code::WRITE_SECTOR, _) => match data.len() {
            49 | 50 | 241 | 242 | 770 => return None,
            length @ (55 | 247) => length - 6,
            _ => 1,
        },
        (code::COUNTER, _) if data.len() != 8 => 7,
        (code::LOAD_RAM_KEY | code::WRITE | code::SLOT_NATIVE | code::NFC_EXCHANGE, _) => 1,
        (code::LOAD_EEPROM_KEY | code::WRITE_EXTENDED | code::CARD_WRITE, _) => 2,
        (code::CONTROL, [control::WRITE_SETTING | control::READ_SETTING, ..]) => 2,
        (code::WRITE_REGISTER | code::READ_REGISTER, _) => 1,
        (code::AUTH_KEY | code::STORAGE | code::BYTE_STREAM | code::FINGERPRINT_EXCHANGE, _) => 5,
        (code::APDU, _) => 3,
        (code::TCL, [0x10..=0x20, ..]) => return None,
        (code::TCL, _) => 3,
        (code::SLOT_EXCHANGE, _) => 6,
        (code::FRAME_A | code::FRAME_B | code::FRAME_15693, _) => FRAME_HEADER + 1,
        (code::BITS_A, _) => 7,
        _ => return None,
    })
}

fn reply_is_secret(code: u8, data: &[u8]) -> bool {
    match (code, data) {
        (code::READ_BLOCK | code::READ, [block, ..]) | (code::CARD_READ, [_, block, ..]) => {
            is_trailer(*block)
        }
        (code::FRAME_A, _) => {
            matches!(data.get(FRAME_HEADER..), Some([CARD_READ_BLOCK, block, ..]) if is_trailer(*block))
        }
        (code::CONTROL, [control::READ_SETTING, ..]) | (code::STORAGE, [_, ..]) => true,
        _ => matches!(code, code::BYTE_STREAM | code::BITS_A | code::REPEAT),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whatever_changes_a_card_is_never_sent_again() {
        for code in
            [0x11, 0x37, 0x47, 0x4A, 0x4B, 0x57, 0x59, 0x81, 0x82, 0x8F, 0x90, 0x91, 0x94, 0xEE]
        {
            assert_eq!(describe(code, &[0x04]).resend, Never, "{code:02X}");
        }
        assert_eq!(describe(0x8E, &[0x30, 4, 16]).resend, Harmless);
        assert_eq!(describe(0x8E, &[0xC0, 4, 16]).resend, Never);
    }

    #[test]
    fn keys_and_trailers_are_secret() {
        assert_eq!(describe(0x49, &[4; 7]).secret, 1..7);
        assert_eq!(describe(0x4B, &[4; 23]).secret, 17..23);
        assert_eq!(describe(0x4B, &[7; 23]).secret, 1..23);
        assert_eq!(describe(0x4A, &[1; 55]).secret, 49..55);
        assert_eq!(describe(0x57, &[1; 13]).secret, 7..13);
        assert_eq!(describe(0xEE, &[1; 3]).secret, 0..3);
        assert!(describe(0x49, &[4]).reply_secret.is_empty());
        assert!(describe(0x49, &[7]).reply_secret.contains(&15));
    }
}
