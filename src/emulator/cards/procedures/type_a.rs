//! ISO 14443-3 type A.

use super::{single_out, sized, unanswered};
use crate::Status;
use crate::card::{TypeACard, Wake};
use crate::emulator::cards::chips::type_a::{
    HLTA, LEVELS, MORE_LEVELS, REQA, WUPA, cascade_part, check_byte, level_count,
};
use crate::emulator::cards::{Carrier, Field};

const SAK_CLASSIC: u8 = 0x08;

impl Field {
    /// REQA or WUPA, once: a card that is being selected, or is selected, only falls back to rest.
    /// Gives the first ATQA.
    pub fn request_a(&mut self, wake: Wake) -> Result<[u8; 2], Status> {
        let command = if wake == Wake::Any { WUPA } else { REQA };
        sized(self.first_answer(Carrier::TypeA, &[command])?.bytes())
    }

    /// Anticollision at `level` (93, 95 or 97). Gives one card's 4 bytes of that level.
    pub fn anticollision_a(&mut self, level: u8) -> Result<[u8; 4], Status> {
        single_out(32, |prefix, known| {
            let mut frame = [level, 0x20 + known / 8 * 16 + known % 8, 0, 0, 0, 0];
            frame[2..].copy_from_slice(&prefix.to_le_bytes()[..4]);
            let sent = &frame[..2 + usize::from(known.div_ceil(8))];
            let answer = self.transceive(Carrier::TypeA, sent)?;
            let whole = &frame[2..2 + usize::from(known / 8)];
            let mut bytes = whole.iter().chain(answer.bytes()).copied();
            Ok(std::array::from_fn(|_| bytes.next().unwrap_or_default()))
        })
    }

    /// SELECT at `level`. Gives the SAK.
    pub fn select_level_a(&mut self, level: u8, part: [u8; 4]) -> Result<u8, Status> {
        let command: [&[u8]; 3] = [&[level, 0x70], &part, &[check_byte(&part)]];
        let [sak] = sized(&self.exchange_parts(Carrier::TypeA, &command)?)?;
        self.sessions.needs_authentication = sak & SAK_CLASSIC != 0;
        let uid = &mut self.sessions.selected_a;
        uid.truncate(LEVELS.iter().take_while(|&&earlier| earlier != level).count() * 3);
        let bytes = &part[usize::from(sak & MORE_LEVELS != 0)..];
        uid.try_extend_from_slice(bytes).map_err(|_| Status::CASCADE_LEVEL)?;
        Ok(sak)
    }

    /// Selects one card, through all its cascade levels. The card that was selected takes part,
    /// unless it is in T=CL.
    pub fn activate_a(&mut self, wake: Wake) -> Result<TypeACard, Status> {
        let atqa = self.restart_a(wake)?;
        for level in LEVELS {
            let part = self.anticollision_a(level)?;
            let sak = self.select_level_a(level, part)?;
            if sak & MORE_LEVELS == 0 {
                return Ok(self.selected_a(atqa, sak));
            }
        }
        Err(Status::CASCADE_LEVEL)
    }

    /// Wakes and selects the card with this UID of 4, 7 or 10 bytes, even out of T=CL.
    pub fn select_a(&mut self, uid: &[u8]) -> Result<TypeACard, Status> {
        if !matches!(uid.len(), 4 | 7 | 10) {
            return Err(Status::WRONG_LENGTH);
        }
        self.release_type_a(uid);
        let atqa = self.restart_a(Wake::Any)?;
        let mut sak = 0;
        for (index, level) in LEVELS.into_iter().enumerate().take(level_count(uid)) {
            sak = self.select_level_a(level, cascade_part(uid, index))?;
        }
        // A shorter UID may be the start of a card's own.
        if sak & MORE_LEVELS == 0 { Ok(self.selected_a(atqa, sak)) } else { Err(Status::NO_CARD) }
    }

    /// HLTA. Silence is success, so it succeeds with no card too.
    pub fn halt_a(&mut self) -> Result<(), Status> {
        unanswered(self.send(Carrier::TypeA, &HLTA))
    }

    fn restart_a(&mut self, wake: Wake) -> Result<[u8; 2], Status> {
        // A frame that means nothing sends every card back to rest, so that all hear the request.
        let _ = self.transceive(Carrier::TypeA, &[0]);
        self.request_a(wake)
    }

    /// The card just selected. `atqa` may have come from another card, so its own is preferred.
    fn selected_a(&self, atqa: [u8; 2], sak: u8) -> TypeACard {
        let uid = self.sessions.selected_a.clone();
        let mut known = self.cards().iter().filter_map(|card| card.type_a());
        let atqa = known.find(|known| known.uid == uid).map_or(atqa, |known| known.atqa);
        TypeACard { uid, atqa, sak }
    }
}
