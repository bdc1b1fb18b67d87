//! Selecting ISO 14443-A cards.

use super::{Firmware, Outcome, WRONG_LENGTH, WRONG_PARAMETER, done, exactly, reply, uid, wake_of};
use crate::Status;
use crate::card::{TypeACard, Wake};
use crate::emulator::cards::{Carrier, Field};

const FIRST_LEVEL: u8 = 0x93;
const MORE_LEVELS: u8 = 0x04;

impl Firmware {
    pub(super) fn type_a(&mut self, code: u8, data: &[u8], field: &mut Field) -> Outcome {
        self.require_mode(Carrier::TypeA)?;
        match (code, data) {
            (0x40 | 0x4D, []) => {
                let card = self.activate(wake_of(code), field)?;
                reply(&[&card.uid, &card.atqa, &[card.sak]])
            }
            (0x95, [0..4]) => {
                // The older DLLs send this with no mode selection, to a field that is off.
                field.set_power(true);
                let card = self.activate(Wake::Idle, field)?;
                reply(&[&card.atqa, &[card.sak, card.uid.len() as u8], &card.uid])
            }
            (0x96, [0..4, length, uid @ ..]) if usize::from(*length) == uid.len() => {
                let card = self.select(uid, field)?;
                reply(&[&card.atqa, &[card.sak]])
            }
            (0x44, []) => self.reselect(field).and_then(done),
            (0x44, uid) => self.select(uid, field).and_then(done),
            (0x45, []) => field.halt_a().and_then(done),
            (0x41 | 0x8A, [0x26]) => reply(&[&field.request_a(Wake::Idle)?]),
            (0x41 | 0x8A, [0x52]) => reply(&[&field.request_a(Wake::Any)?]),
            (0x42, [_, _, _, _, _]) => reply(&[&field.anticollision_a(FIRST_LEVEL)?]),
            (0x93, &[level, _known_bits]) => reply(&[&field.anticollision_a(checked(level)?)?]),
            (0x43, part) => self.select_level(FIRST_LEVEL, exactly(part)?, field),
            (0x8B, [level, part @ ..]) => self.select_level(*level, exactly(part)?, field),
            (0x41 | 0x8A | 0x95, [_]) | (0x96, [4..=0xFF, _, ..]) => WRONG_PARAMETER,
            _ => WRONG_LENGTH,
        }
    }

    /// Selects the last card again.
    pub(super) fn reselect(&mut self, field: &mut Field) -> Result<TypeACard, Status> {
        let uid = self.ram.last.type_a.clone();
        if matches!(uid.len(), 4 | 7 | 10) {
            self.select(&uid, field)
        } else {
            Err(Status::NO_CARD)
        }
    }

    fn selected_a(&mut self, card: &[u8]) {
        self.ram.last.type_a = uid(card);
    }

    fn activate(&mut self, wake: Wake, field: &mut Field) -> Result<TypeACard, Status> {
        field.activate_a(wake).inspect(|card| self.selected_a(&card.uid))
    }

    /// It succeeds for a card in any state, even one that the host's own frames took into T=CL.
    fn select(&mut self, uid: &[u8], field: &mut Field) -> Result<TypeACard, Status> {
        let mut selected = field.select_a(uid);
        let there = field.cards().iter().any(|card| card.is_present() && card.uid() == uid);
        if selected == Err(Status::NO_CARD) && there && field.is_on() {
            field.cycle_power();
            selected = field.select_a(uid);
        }
        selected.inspect(|card| self.selected_a(&card.uid))
    }

    /// Gathers the UID over the levels, so that the card can be selected again.
    fn select_level(&mut self, level: u8, part: [u8; 4], field: &mut Field) -> Outcome {
        let sak = field.select_level_a(checked(level)?, part)?;
        let known = usize::from(level - FIRST_LEVEL) / 2 * 3;
        let earlier = self.ram.last.type_a.get(..known).unwrap_or_default();
        let whole = [earlier, &part[usize::from(sak & MORE_LEVELS != 0)..]].concat();
        self.selected_a(&whole);
        reply(&[&[sak]])
    }
}

fn checked(level: u8) -> Result<u8, Status> {
    matches!(level, 0x93 | 0x95 | 0x97).then_some(level).ok_or(Status::WRONG_PARAMETER)
}
