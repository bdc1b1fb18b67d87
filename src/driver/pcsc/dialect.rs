//! What differs between the makers. The same bytes mean different things to them, so a reader is
//! known by its name or by a setting, and never by trying a command.

use crate::card::mifare::KeyType;
use crate::settings::PcscProfile;

/// How one kind of reader is spoken to.
#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub keys: KeySlots,
    pub values: Values,
    pub frames: Frames,
    pub signals: Signals,
    pub queries: Queries,
    /// Whether it is known to select a card again by itself, after the card has refused something.
    pub reselects: bool,
    /// Whether it adds 90 00 to a card's answer of one byte.
    pub pads_short_answers: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum KeySlots {
    /// This slot, which forgets its key.
    Volatile(u8),
    /// Slot 0, which is in the reader's EEPROM.
    Lasting,
    /// The slot tells the key's type.
    SpringCard,
    /// A key is loaded under its type, and used as slot 1.
    Identiv,
}

/// The command that works a counter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Values {
    Part3,
    SpringCard,
    Acs,
    Omnikey,
    Identiv,
    /// Identiv's, on a model whose manual swaps the codes of increment and decrement.
    Disputed,
}

/// How a frame reaches a storage card.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Frames {
    None,
    /// The transparent session of part 3.
    Transparent,
    SpringCard,
    /// Through the reader's PN532.
    Acr122,
}

/// The commands for the LEDs and the buzzer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Signals {
    None,
    /// SpringCard's, with a coupler's four LEDs.
    Handler,
    SpringCard,
    Acr122,
    Acr1252,
}

/// What GET DATA tells beyond the UID.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Queries {
    None,
    /// The ATS.
    Acs,
    /// The ATQA and the SAK.
    SpringCard,
    /// Those, and the ATS or the ATQB.
    Handler,
}

/// The first row whose text is in a reader's name counts.
const NAMES: [(&str, PcscProfile); 19] = [
    ("springprox", PcscProfile::SpringProx),
    ("springcard", PcscProfile::SpringCard),
    ("prox'n'roll", PcscProfile::SpringCard),
    ("springcore", PcscProfile::SpringCard),
    ("crazywriter", PcscProfile::SpringCard),
    ("csb6", PcscProfile::SpringCard),
    ("acr1222", PcscProfile::Generic),
    ("acr122", PcscProfile::Acr122),
    ("acr1252", PcscProfile::Acr1252),
    ("acr1552", PcscProfile::Acr1252),
    ("acr128", PcscProfile::Acr128),
    ("omnikey 5023", PcscProfile::Omnikey5023),
    ("omnikey", PcscProfile::Omnikey),
    ("scm3712", PcscProfile::Scm3712),
    ("scl3712", PcscProfile::Scm3712),
    ("identiv", PcscProfile::Identiv),
    ("utrust", PcscProfile::Identiv),
    ("scm", PcscProfile::Identiv),
    ("scl01", PcscProfile::Identiv),
];

pub(super) fn profile_of(reader: &str) -> PcscProfile {
    let name = reader.to_lowercase();
    NAMES.iter().find(|(part, _)| name.contains(part)).map_or(PcscProfile::Generic, |row| row.1)
}

impl Dialect {
    const GENERIC: Self = Self {
        keys: KeySlots::Volatile(0),
        values: Values::Part3,
        frames: Frames::Transparent,
        signals: Signals::None,
        queries: Queries::None,
        reselects: false,
        pads_short_answers: false,
    };
    const ACS: Self = Self { values: Values::Acs, queries: Queries::Acs, ..Self::GENERIC };
    const OMNIKEY: Self = Self { keys: KeySlots::Lasting, ..Self::GENERIC };
    const IDENTIV: Self = Self { keys: KeySlots::Identiv, frames: Frames::None, ..Self::GENERIC };

    pub fn of(profile: PcscProfile) -> Self {
        match profile {
            PcscProfile::Generic => Self::GENERIC,
            PcscProfile::SpringProx => Self {
                signals: Signals::Handler,
                queries: Queries::Handler,
                reselects: true,
                ..Self::GENERIC
            },
            PcscProfile::SpringCard => Self {
                keys: KeySlots::SpringCard,
                values: Values::SpringCard,
                frames: Frames::SpringCard,
                signals: Signals::SpringCard,
                queries: Queries::SpringCard,
                ..Self::GENERIC
            },
            PcscProfile::Acr122 => Self {
                frames: Frames::Acr122,
                signals: Signals::Acr122,
                pads_short_answers: true,
                ..Self::ACS
            },
            PcscProfile::Acr1252 => Self { signals: Signals::Acr1252, ..Self::ACS },
            PcscProfile::Acr128 => {
                Self { keys: KeySlots::Volatile(0x20), frames: Frames::None, ..Self::ACS }
            }
            PcscProfile::Omnikey => Self { values: Values::Omnikey, ..Self::OMNIKEY },
            PcscProfile::Omnikey5023 => Self::OMNIKEY,
            PcscProfile::Identiv => Self { values: Values::Identiv, ..Self::IDENTIV },
            PcscProfile::Scm3712 => Self { values: Values::Disputed, ..Self::IDENTIV },
        }
    }
}

impl KeySlots {
    /// P1 and P2 of LOAD KEYS, and the key type and slot of GENERAL AUTHENTICATE.
    pub fn bytes(self, key_type: KeyType) -> ([u8; 2], [u8; 2]) {
        let command = key_type as u8;
        match self {
            Self::Volatile(slot) => ([0x00, slot], [command, slot]),
            Self::Lasting => ([0x20, 0x00], [command, 0x00]),
            Self::SpringCard => {
                let slot = if key_type == KeyType::A { 0x00 } else { 0x10 };
                ([0x00, slot], [0x00, slot])
            }
            Self::Identiv => ([0x00, command], [command, 0x01]),
        }
    }
}
