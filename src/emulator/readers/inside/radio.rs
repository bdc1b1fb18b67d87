//! The commands that reach a card.

use std::time::Duration;

use super::{Bytes, Coupler, InOut, Outcome, bytes};
use crate::Status;
use crate::card::Wake;
use crate::emulator::cards::{Answer, Carrier, Field, PicoKey};
use crate::framing::t0::{self, StatusWord};

/// The bits of SELECT CARD's P1.
pub(super) const WAIT: u8 = 0x01;
const HALT: u8 = 0x02;
pub(super) const LOOP: u8 = 0x04;
const AUTHENTICATE: u8 = 0x10;
const DEBIT_KEY: u8 = 0x20;

/// The bits of SELECT PAGE's P1 and P2.
const TURN_PAGE: u8 = 0x04;
const AUTHENTICATE_PAGE: u8 = 0x08;
const CREDIT_KEY: u8 = 0x08;

/// The bits of TRANSMIT's P1.
const SIGN: u8 = 0x08;
const CHECK_CRC: u8 = 0x40;
const ADD_CRC: u8 = 0x80;

fn status_word(status: Status) -> StatusWord {
    if status == Status::NO_CARD { StatusWord::NO_CARD } else { StatusWord::NOT_IDENTIFIED }
}

/// Selects a card that is not halted. A shorter identifier is padded with zeros.
fn select(field: &mut Field, carrier: Carrier) -> Option<[u8; 8]> {
    let padded = |uid: &[u8]| std::array::from_fn(|i| uid.get(i).copied().unwrap_or(0));
    match carrier {
        Carrier::Pico14443 | Carrier::Pico15693 => field.pico_select(carrier).ok(),
        Carrier::TypeB => Some(padded(&field.activate_b(Wake::Idle, 0).ok()?[..4])),
        Carrier::TypeA => Some(padded(&field.activate_a(Wake::Idle).ok()?.uid)),
        _ => None,
    }
}

/// How long a card takes to answer this frame. Only programming counts.
fn answer_time(carrier: Carrier, frame: &[u8]) -> Duration {
    Duration::from_millis(match (carrier, frame) {
        (Carrier::Pico14443 | Carrier::Pico15693, [0x87, ..]) => 15,
        (Carrier::Vicinity, [_, 0x21 | 0x22 | 0x24 | 0x27..=0x2A | 0x31 | 0x32 | 0x34, ..]) => 6,
        (Carrier::TypeA, [0xA2, ..]) => 4,
        _ => 0,
    })
}

impl Coupler {
    pub(super) fn select_card(&mut self, options: u8, protocols: u8, field: &mut Field) -> Outcome {
        let key = (options & AUTHENTICATE != 0).then(|| self.security.current_key()).transpose()?;
        let found = (0..4).filter(|number| protocols >> number & 1 != 0).find_map(|number| {
            let carrier = self.memory.carrier(number)?;
            Some((number, carrier, select(field, carrier)?))
        });
        let (number, carrier, serial) = found.ok_or(StatusWord::NO_CARD)?;
        if let Some(key) = key {
            let which = if options & DEBIT_KEY != 0 { PicoKey::Debit } else { PicoKey::Credit };
            field.pico_authenticate(which, &key).or(Err(StatusWord::NOT_IDENTIFIED))?;
        }
        if options & HALT != 0 {
            let [a, b, c, d, ..] = serial;
            let halted = match carrier {
                Carrier::TypeA => field.halt_a(),
                Carrier::TypeB => field.halt_b([a, b, c, d]),
                _ => field.pico_halt(carrier),
            };
            halted.map_err(status_word)?;
        }
        Ok([number].into_iter().chain(serial).collect())
    }

    pub(super) fn select_page(&mut self, p1: u8, p2: u8, field: &mut Field) -> Outcome {
        let carrier = self.memory.carrier(p1).ok_or(StatusWord::NO_CARD)?;
        let configuration = if p1 & TURN_PAGE != 0 {
            field.pico_select_page(carrier, p2 & 0x07)
        } else {
            field.pico_read(carrier, 1)
        };
        let configuration = configuration.map_err(status_word)?;
        if p1 & AUTHENTICATE_PAGE != 0 {
            let serial = field.pico_read(carrier, 0).map_err(status_word)?;
            let key = self.security.diversified_key((p2 >> 4) + 1, serial)?;
            let which = if p2 & CREDIT_KEY != 0 { PicoKey::Credit } else { PicoKey::Debit };
            field.pico_authenticate(which, &key).map_err(status_word)?;
        }
        Ok(bytes(&configuration))
    }

    pub(super) fn transmit(
        &mut self,
        p1: u8,
        length: u8,
        frame: &[u8],
        field: &mut Field,
    ) -> Outcome {
        self.buffer.clear();
        let carrier = self.memory.carrier(p1).ok_or(StatusWord::NO_CARD)?;
        let answer = if p1 & SIGN != 0 {
            match frame.split_last_chunk() {
                Some((&[0x87, block], data)) => field.pico_signed_update(block, data),
                _ => Err(Status::NO_CARD),
            }
        } else if p1 & ADD_CRC != 0 {
            field.send(carrier, frame)
        } else {
            field.transceive(carrier, frame)
        };
        if answer_time(carrier, frame) > self.memory.timeout(p1 >> 4, carrier) {
            return Err(StatusWord::NO_CARD);
        }
        let Answer::Frame(answer) = answer.map_err(status_word)? else {
            return Err(StatusWord::NOT_IDENTIFIED);
        };
        let data =
            if p1 & CHECK_CRC != 0 { carrier.checked_answer(&answer) } else { Some(&answer[..]) };
        let data = data.filter(|data| data.len() == usize::from(length));
        self.buffer = bytes(data.ok_or(StatusWord::NOT_IDENTIFIED)?);
        let at_once = p1 & t0::IN_OUT != 0 && self.in_out == InOut::Honoured;
        Ok(if at_once { self.buffer.clone() } else { Bytes::new() })
    }
}
