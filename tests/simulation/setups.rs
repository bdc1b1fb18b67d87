//! The readers and framings that are simulated, and the faults that each cannot detect.

use springprox::Family;
use springprox::framing::Framing;

use crate::line::Side::{Host, Reader};
use crate::line::{Kind, Side};

pub struct Setup {
    pub name: &'static str,
    pub family: Family,
    pub framing: Option<Framing>,
    /// The emulator's options, beside its card.
    pub options: &'static str,
    /// The faults that are left out, by who sends the bytes.
    pub undetectable: &'static [(Side, Kind)],
}

/// A line that sends a whole command twice makes the reader run it twice, whatever the host does.
const ECHOED_COMMAND: &[(Side, Kind)] = &[(Host, Kind::RepeatAll)];

/// With no checksum, one digit can become another.
const NO_CHECKSUM: &[(Side, Kind)] =
    &[(Host, Kind::RepeatAll), (Host, Kind::Flip), (Reader, Kind::Flip)];

/// INSIDE replies carry the card's CRC, but nothing protects a command's header.
const BARE_HEADER: &[(Side, Kind)] =
    &[(Host, Kind::RepeatAll), (Host, Kind::Flip), (Host, Kind::RepeatOne), (Host, Kind::Noise)];

/// TCP delivers bytes as they were sent, or drops the connection.
const RELIABLE: &[(Side, Kind)] = &[
    (Host, Kind::DropOne),
    (Host, Kind::DropRest),
    (Host, Kind::Flip),
    (Host, Kind::RepeatOne),
    (Host, Kind::RepeatAll),
    (Host, Kind::Noise),
    (Reader, Kind::DropOne),
    (Reader, Kind::DropRest),
    (Reader, Kind::Flip),
    (Reader, Kind::RepeatOne),
    (Reader, Kind::RepeatAll),
    (Reader, Kind::Noise),
];

const fn springprox(
    name: &'static str,
    framing: Framing,
    options: &'static str,
    undetectable: &'static [(Side, Kind)],
) -> Setup {
    Setup { name, family: Family::SpringProx, framing: Some(framing), options, undetectable }
}

pub const SETUPS: [Setup; 12] = [
    springprox("fast", Framing::Fast, "firmware=1.79", ECHOED_COMMAND),
    springprox("fast, 1.56", Framing::Fast, "firmware=1.56,block-forms=manual", ECHOED_COMMAND),
    springprox("fast, no Repeat", Framing::Fast, "without=repeat+115200", ECHOED_COMMAND),
    springprox("fast, in pieces", Framing::Fast, "fault=split:50ms:50%", ECHOED_COMMAND),
    springprox("bus", Framing::Bus, "firmware=1.79,address=5", ECHOED_COMMAND),
    springprox("bus, shared", Framing::Bus, "firmware=1.79,address=5,address=6", ECHOED_COMMAND),
    springprox("osi", Framing::Osi, "firmware=1.79", ECHOED_COMMAND),
    springprox("osi, no Repeat", Framing::Osi, "without=repeat", ECHOED_COMMAND),
    springprox("ascii", Framing::Ascii, "firmware=1.79", NO_CHECKSUM),
    springprox("tcp", Framing::Tcp, "firmware=1.79,tcp", RELIABLE),
    Setup {
        name: "inside",
        family: Family::Inside,
        framing: None,
        options: "",
        undetectable: BARE_HEADER,
    },
    Setup {
        name: "rss",
        family: Family::Rss,
        framing: None,
        options: "",
        undetectable: ECHOED_COMMAND,
    },
];
