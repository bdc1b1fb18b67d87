//! The vendor's names for settings, and its numeric codings.

use super::Wiring;
use super::coding::{Coding, DeviceName, Or, number};
use super::log::{self, Target};
use super::values::Values;
use crate::framing::Framing;

/// A vendor's name for one of the settings.
pub(super) struct Alias {
    pub name: &'static str,
    pub accepts: &'static str,
    pub set: fn(&mut Values, &str) -> Option<()>,
}

pub(super) const POWER_FOLLOWS_PORT: u8 = 0x01;
pub(super) const POWER_ON_DTR: u8 = 0x02;
pub(super) const RESET_ON_RTS: u8 = 0x04;
pub(super) const RS485: u8 = 0x80;

pub(super) fn wiring(bits: u8) -> Wiring {
    Wiring {
        power_follows_port: bits & POWER_FOLLOWS_PORT != 0,
        power_on_dtr: bits & POWER_ON_DTR != 0,
        reset_on_rts: bits & RESET_ON_RTS != 0,
        rs485: bits & RS485 != 0,
    }
}

pub(super) const DEVICE_NAME: Alias = Alias {
    name: "DeviceName",
    accepts: "a device name, or auto",
    set: |values, text| Or(DeviceName, "auto").parse(text).map(|to| values.settings.device = to),
};

pub(super) const PROTOCOLS: Alias = Alias {
    name: "Protocols",
    accepts: "a sum of 1 (osi), 2 (ascii), 4 (fast) and 8 (bus); 0 is fast",
    set: |values, text| {
        let bits = [(4, Framing::Fast), (8, Framing::Bus), (1, Framing::Osi), (2, Framing::Ascii)];
        chosen(text, &bits, 4).map(|framings| values.settings.framings = framings)
    },
};

pub(super) const BAUDRATES: Alias = Alias {
    name: "Baudrates",
    accepts: "a sum of 1 (38400) and 2 (115200); 0 is both",
    set: |values, text| {
        chosen(text, &[(1, 38400), (2, 115_200)], 3).map(|speeds| values.settings.speeds = speeds)
    },
};

pub(super) const FORCE_BAUDRATE: &str = "ForceBaudrate";

pub(super) const SET_OPTIONS: Alias = Alias {
    name: "SetOptions",
    accepts: "a sum of 1 (power-follows-port), 2 (power-on-dtr), 4 (reset-on-rts) and 128 (rs485)",
    set: |values, text| set_options(values, 0, options(text)?),
};

pub(super) const OPTIONS: Alias = Alias {
    name: "Options",
    accepts: "a sum of 2 (power-on-dtr), 4 (reset-on-rts) and 128 (rs485); 1 is ignored",
    set: |values, text| set_options(values, 1, options(text)? & !POWER_FOLLOWS_PORT),
};

pub(super) const DEBUG_FILE: Alias = Alias {
    name: "DebugFile",
    accepts: "a file name, stdout or stderr",
    set: |values, text| {
        values.log.target = Target::from_name(text);
        Some(())
    },
};

pub(super) const DEBUG_LEVEL: Alias = Alias {
    name: "DebugLevel",
    accepts: "a sum of 2 (link), 4 (device) and 16 (call); other bits are allowed",
    set: |values, text| number(text).map(|level| values.log.level = log::topics(level as u8)),
};

/// The choices whose bits are in the sum `text`, where 0 stands for `zero`.
fn chosen<T: Copy>(text: &str, choices: &[(u32, T)], zero: u32) -> Option<Vec<T>> {
    let known: u32 = choices.iter().map(|(bit, _)| bit).sum();
    let sum = number(text).filter(|sum| sum & !known == 0)?;
    let sum = if sum == 0 { zero } else { sum };
    Some(choices.iter().filter(|(bit, _)| sum & bit != 0).map(|&(_, choice)| choice).collect())
}

fn options(text: &str) -> Option<u8> {
    let known = POWER_FOLLOWS_PORT | POWER_ON_DTR | RESET_ON_RTS | RS485;
    u8::try_from(number(text)?).ok().filter(|sum| sum & !known == 0)
}

fn set_options(values: &mut Values, which: usize, bits: u8) -> Option<()> {
    values.vendor_options[which] = bits;
    values.wiring = values.vendor_options[0] | values.vendor_options[1];
    Some(())
}
