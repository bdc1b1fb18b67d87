//! An ISO 14443-4 session with the selected card.

use springprox::card::Protocols;
use springprox::driver::NO_CID;
use springprox::{Coupler, Family};

use crate::failure::{Exit, Failure, Outcome};
use crate::field::Seen;
use crate::{interrupt, output};

/// Sends one APDU, and gives the card's response.
pub type Exchange<'a> = &'a mut dyn FnMut(&[u8]) -> Outcome<Response>;

pub struct Response {
    pub data: Vec<u8>,
    /// A card in a native mode may answer with no status word.
    pub status: Option<[u8; 2]>,
}

/// Activates the card for the time of `work`.
pub fn run<T>(
    coupler: &mut Coupler,
    seen: &Seen,
    work: impl FnOnce(Exchange) -> Outcome<T>,
) -> Outcome<T> {
    // An RSS reader activates a card by itself, and cannot wake one that was deselected.
    let is_ours = coupler.family() != Family::Rss;
    if is_ours {
        activate(coupler, seen)?;
    }
    let outcome = work(&mut |apdu| {
        interrupt::check()?;
        Ok(Response::new(&coupler.tcl()?.exchange(NO_CID, apdu)?))
    });
    if is_ours {
        // The responses stand even if the card has left by now.
        let _ = coupler.tcl()?.deselect(NO_CID, None);
    }
    outcome
}

fn activate(coupler: &mut Coupler, seen: &Seen) -> Outcome {
    match seen.card.protocol {
        Protocols::ISO_14443_A if seen.speaks_tcl() => drop(coupler.tcl()?.request_ats(NO_CID)?),
        Protocols::ISO_14443_B => {
            coupler.tcl()?.attrib(seen.card.uid.first_chunk().copied(), NO_CID, 0, 0)?
        }
        _ => {
            let message = format!("this card ({}) does not speak ISO 14443-4", seen.name());
            return Err(Failure::new(Exit::Unsupported, message));
        }
    }
    Ok(())
}

impl Response {
    pub fn new(bytes: &[u8]) -> Self {
        match bytes.split_last_chunk() {
            Some((data, status)) => Self { data: data.to_vec(), status: Some(*status) },
            None => Self { data: bytes.to_vec(), status: None },
        }
    }

    /// The status word, if it reports a failure.
    pub fn refusal(&self) -> Option<[u8; 2]> {
        self.status
            .filter(|status| !matches!(status, [0x90, 0x00] | [0x61, _] | [0x91, 0x00 | 0xAF]))
    }

    /// The data, unless the card refused.
    pub fn accepted(self) -> Outcome<Vec<u8>> {
        let Some(status) = self.refusal() else { return Ok(self.data) };
        let message = format!("the card answered {}{}", output::spaced(&status), meaning(status));
        Err(Failure::new(Exit::Refused, message))
    }
}

fn meaning(status: [u8; 2]) -> &'static str {
    match status {
        [0x67, 0x00] | [0x6C, _] => " (wrong length)",
        [0x69, 0x82] => " (access denied)",
        [0x69, 0x86] => " (no file is selected)",
        [0x6A, 0x82] => " (no such file or application)",
        [0x6A, 0x86] | [0x6B, 0x00] => " (wrong P1 or P2)",
        [0x6D, 0x00] => " (unknown instruction)",
        [0x6E, 0x00] => " (unknown class)",
        _ => "",
    }
}
