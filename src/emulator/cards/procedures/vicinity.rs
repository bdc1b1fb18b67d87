//! ISO 15693. A UID has E0 first here, and goes on the air the other way round.

use super::{single_out, sized, unanswered};
use crate::Status;
use crate::card::Data;
use crate::card::vicinity::error_status;
use crate::emulator::cards::air::joined;
use crate::emulator::cards::{Carrier, Field};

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
        uid.reverse();
        let request: [&[u8]; 3] = [&[ADDRESSED, command], &uid, parameters];
        match self.exchange_parts(Carrier::Vicinity, &request)?.as_slice() {
            [0x00, data @ ..] => Ok(joined(&[data])),
            [_, code] => Err(error_status(*code)),
            _ => Err(Status::CODING),
        }
    }

    /// STAY QUIET. Silence is success, so it succeeds with no card too.
    pub fn stay_quiet(&mut self, uid: [u8; 8]) -> Result<(), Status> {
        unanswered(self.vicinity_command(uid, 0x02, &[]))
    }
}
