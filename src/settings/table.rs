//! The one table of settings. A test holds `docs/settings.md` to it.

use super::Compat;
use super::coding::{
    Byte, Coding, DeviceName, DeviceNames, FileName, Flags, Or, SWITCH, Size, Time, Word, Words,
};
use super::log::{self, TargetName};
use super::pcsc::{PROFILES, VALUE_ORDERS};
use super::values::Values;
use super::vendor::{self, Alias};
use crate::Family;
use crate::framing::Framing;
use crate::port::CharacterFormat;

pub(super) struct Setting {
    pub name: &'static str,
    pub aliases: &'static [Alias],
    pub meaning: &'static str,
    /// Gives `None` for a text that is not a value of this setting.
    pub set: fn(&mut Values, &str) -> Option<()>,
    pub show: fn(&Values) -> String,
    pub accepts: fn() -> String,
}

macro_rules! table {
    ($($name:ident $(or $($alias:ident),+)?: $($field:ident).+ = $coding:expr, $meaning:literal;)*) => {
        pub(super) static TABLE: &[Setting] = &[$(Setting {
            name: stringify!($name),
            aliases: &[$($(vendor::$alias),+)?],
            meaning: $meaning,
            set: |values, text| $coding.parse(text).map(|value| values.$($field).+ = value),
            show: |values| $coding.show(&values.$($field).+),
            accepts: || $coding.accepts(),
        }),*];
    };
}

table! {
    DEVICE or DEVICE_NAME: settings.device = Or(DeviceName, "auto"),
        "What auto-detection opens. No other port is touched.";
    REDIRECT: settings.redirect = Or(DeviceName, "none"),
        "What is opened, whatever the program names.";
    SCAN: settings.scan = SWITCH,
        "Whether auto-detection may try ports.";
    PORTS: settings.ports = Or(DeviceNames, "all"),
        "What auto-detection tries, in this order, in place of the machine's ports.";
    SCAN_FOR: settings.scan_for = FAMILIES,
        "The readers that auto-detection probes for.";
    COMPAT: settings.compat = RELEASES,
        "The vendor's release to behave like.";
    FRAMING or PROTOCOLS: settings.framings = FRAMINGS,
        "The framings allowed with a SpringProx coupler on a serial line.";
    SPEED or BAUDRATES: settings.speeds = SPEEDS,
        "The speeds allowed with a SpringProx coupler, in bit/s.";
    ADDRESS: settings.address = Or(Byte(0..=255), "none"),
        "The bus address, until the program selects one.";
    WIRING or SET_OPTIONS, OPTIONS: wiring = WIRING,
        "What the port and its modem lines control.";
    REPLY_TIMEOUT: settings.reply_timeout = Time,
        "How long a reader may take to begin its reply.";
    EXCHANGE_LIMIT: settings.exchange_limit = Time,
        "How long a reader that asks for more time may hold one exchange.";
    ALLOW_BAD_ACCESS_BITS: settings.allow_bad_access_bits = SWITCH,
        "Whether access bits that lock a Mifare sector for good may be written.";
    INSIDE_SPEED: settings.inside_speed = Or(INSIDE_SPEEDS, "auto"),
        "The only speed at which to look for an INSIDE coupler.";
    INSIDE_FORMAT: settings.inside_format = Or(FORMATS, "auto"),
        "The only character format in which to look for an INSIDE coupler.";
    RSS_KEY_SLOT: settings.rss_key_slot = Byte(0..=31),
        "The RSS reader's slot that is overwritten with keys passed by value.";
    RSS_HANDSHAKE: settings.rss_handshake = SWITCH,
        "Whether to wait for CTS before each message to an RSS reader.";
    RSS_REPLY_TIMEOUT: settings.rss_reply_timeout = Time,
        "How long an RSS reader may take to answer a request that it has acknowledged.";
    RSS_APDU_TIMEOUT: settings.rss_apdu_timeout = Time,
        "How long an RSS reader may take to answer an APDU.";
    PCSC_PROFILE: settings.pcsc_profile = Or(PROFILES, "auto"),
        "The commands for a PC/SC reader, if its name does not tell them.";
    PCSC_KEYS: settings.pcsc_keys = Or(FileName, "none"),
        "The keys that stand in for a coupler's stored ones, on a PC/SC reader.";
    PCSC_VALUE_ORDER: settings.pcsc_value_order = Or(VALUE_ORDERS, "unknown"),
        "The order of an amount's bytes on a SpringCard PC/SC reader.";
    PCSC_TIMEOUT: settings.pcsc_timeout = Time,
        "How long one call to the PC/SC service may take.";
    LOG or DEBUG_FILE: log.target = TargetName,
        "Where the trace goes.";
    LOG_LEVEL or DEBUG_LEVEL: log.level = TOPICS,
        "What the trace shows.";
    LOG_SIZE: log.size = Size,
        "The size at which a trace file is renamed to NAME.1 and begun again.";
}

const FAMILIES: Words<Family> = Words(Word(&[
    (Family::SpringProx.keyword(), Family::SpringProx),
    (Family::Inside.keyword(), Family::Inside),
    (Family::Rss.keyword(), Family::Rss),
]));

const RELEASES: Word<Compat> = Word(&[
    ("1.99", Compat::Current),
    ("1.52", Compat::V1_52),
    ("1.41", Compat::V1_41),
    ("current", Compat::Current),
]);

const FRAMINGS: Words<Framing> = Words(Word(&[
    ("fast", Framing::Fast),
    ("bus", Framing::Bus),
    ("osi", Framing::Osi),
    ("ascii", Framing::Ascii),
    ("osi3964r", Framing::Osi),
]));

const SPEEDS: Words<u32> = Words(Word(&[("38400", 38400), ("115200", 115_200)]));

const WIRING: Flags = Flags(Words(Word(&[
    ("rs485", vendor::RS485),
    ("power-on-dtr", vendor::POWER_ON_DTR),
    ("power-follows-port", vendor::POWER_FOLLOWS_PORT),
    ("reset-on-rts", vendor::RESET_ON_RTS),
    ("none", 0),
])));

const INSIDE_SPEEDS: Word<u32> = Word(&[
    ("9600", 9600),
    ("19200", 19200),
    ("38400", 38400),
    ("57600", 57600),
    ("115200", 115_200),
    ("212000", 212_000),
    ("424000", 424_000),
]);

const FORMATS: Word<CharacterFormat> =
    Word(&[("8E2", CharacterFormat::EvenParity2Stop), ("8N1", CharacterFormat::NoParity1Stop)]);

const TOPICS: Flags = Flags(Words(Word(&[
    ("call", log::CALL),
    ("device", log::DEVICE),
    ("link", log::LINK),
    ("all", log::ALL),
    ("none", 0),
])));
