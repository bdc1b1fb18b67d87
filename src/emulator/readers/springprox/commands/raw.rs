//! Frames that the host composes: commands `94`, `97`, `98` and `99`.

use super::{Outcome, WRONG_LENGTH, WRONG_MODE, reply, word};
use crate::Status;
use crate::emulator::cards::{Answer, Carrier, Field};

pub(super) fn exchange(code: u8, data: &[u8], mode: Carrier, field: &mut Field) -> Outcome {
    let suits = match mode {
        Carrier::TypeA | Carrier::Jewel | Carrier::Kovio | Carrier::Felica => {
            matches!(code, 0x94 | 0x99)
        }
        Carrier::TypeB | Carrier::Innovatron | Carrier::Pico14443 => code == 0x97,
        Carrier::Vicinity | Carrier::Icode1 | Carrier::Pico15693 => code == 0x98,
    };
    match code {
        _ if !suits => WRONG_MODE,
        0x99 => exchange_bits(data, mode, field),
        _ => exchange_bytes(data, mode, field),
    }
}

/// The room that the host states is its own to enforce, and no card needs the timeout.
fn exchange_bytes(data: &[u8], mode: Carrier, field: &mut Field) -> Outcome {
    let &[high, low, _, _, with_crc, _, _, ref frame @ ..] = data else {
        return WRONG_LENGTH;
    };
    if usize::from(word(high, low)) != frame.len() {
        return WRONG_LENGTH;
    }
    if with_crc == 0 {
        return counted(field.transceive(mode, frame)?.bytes());
    }
    let (command, _placeholder) = frame.split_last_chunk::<2>().ok_or(Status::WRONG_LENGTH)?;
    let answer = match mode {
        Carrier::Vicinity => field.send_vicinity(command)?,
        _ => field.send(mode, command)?,
    };
    checked(mode, &answer)?;
    counted(answer.bytes())
}

fn exchange_bits(data: &[u8], mode: Carrier, field: &mut Field) -> Outcome {
    match *data {
        [_, _, high, low, _, _, ref frame @ ..]
            if usize::from(word(high, low).div_ceil(8)) == frame.len() =>
        {
            let answer = field.transceive(mode, frame)?;
            reply(&[&(answer.bits() as u16).to_be_bytes(), answer.bytes()])
        }
        _ => WRONG_LENGTH,
    }
}

/// The answer without its CRC. A 4-bit ACK has none, and so fails too.
pub(super) fn checked(mode: Carrier, answer: &Answer) -> Result<&[u8], Status> {
    mode.checked_answer(answer.bytes()).ok_or(Status::CRC)
}

/// A reply of these bytes, after their count.
pub(super) fn counted(bytes: &[u8]) -> Outcome {
    reply(&[&(bytes.len() as u16).to_be_bytes(), bytes])
}
