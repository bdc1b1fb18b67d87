//! ISO 15693. A UID has E0 first here, and goes on the air the other way round.

use super::{single_out, sized, unanswered};
use crate::Status;
use crate::card::Data;
use crate::card::vicinity::{OPTION, error_status, is_tag_it};
use crate::emulator::cards::air::joined;
use crate::emulator::cards::chips::vicinity::is_write;
use crate::emulator::cards::field::unsealed;
use crate::emulator::cards::{Answer, Carrier, Field};

/// The flags of an inventory at the high rate, with one slot and an application family.
const INVENTORY: u8 = 0x36;
/// The flags of an addressed command at the high rate.
const ADDRESSED: u8 = 0x22;

impl Field {
    /// Finds one card that is not quiet, of this application family; 0 is any.
    pub fn inventory(&mut self, afi: u8) -> Result<[u8; 8], Status> {
        let answer = single_out(64, |prefix, known| {
            let mask = &prefix.to_le_bytes()[..usize::from(known.div_ceil(8))];
            self.exchange_parts(Carrier::Vicinity, &[&[INVENTORY, 0x01, afi, known], mask])
        })?;
        let [_flags, _dsfid, mut uid @ ..] = sized::<10>(&answer)?;
        uid.reverse();
        Ok(uid)
    }

    /// Sends an addressed command, such as 20 (read), 21 (write), 22 (lock), 25 (select) or 2B
    /// (system information). Gives the answer without its flags, or the status for its error code.
    pub fn vicinity_command(
        &mut self,
        mut uid: [u8; 8],
        command: u8,
        parameters: &[u8],
    ) -> Result<Data, Status> {
        let option = if is_tag_it(&uid) && is_write(command) { OPTION } else { 0 };
        uid.reverse();
        let request = [&[ADDRESSED | option, command], &uid[..], parameters].concat();
        match unsealed(Carrier::Vicinity, self.send_vicinity(&request)?)?.as_slice() {
            [0x00, data @ ..] => Ok(joined(&[data])),
            [_, code] => Err(error_status(*code)),
            _ => Err(Status::CODING),
        }
    }

    /// Sends a request with its CRC added, and after a write with the option flag the lone end of
    /// frame that the card may wait for.
    pub(in crate::emulator) fn send_vicinity(&mut self, request: &[u8]) -> Result<Answer, Status> {
        match (self.send(Carrier::Vicinity, request), request) {
            (Err(Status::NO_CARD), &[flags, command, ..])
                if flags & OPTION != 0 && is_write(command) =>
            {
                self.transceive(Carrier::Vicinity, &[])
            }
            (answer, _) => answer,
        }
    }

    /// STAY QUIET. Silence is success, so it succeeds with no card too.
    pub fn stay_quiet(&mut self, uid: [u8; 8]) -> Result<(), Status> {
        unanswered(self.vicinity_command(uid, 0x02, &[]))
    }
}
