//! A session of APDUs with the selected card, over ISO 14443-4 or Innovatron.

use super::{Job, JobError, Outcome, Seen, if_present};
use crate::card::Protocols;
use crate::driver::{CardType, NO_CID};

/// Sends one APDU, and gives the card's response.
pub type Exchange<'a> = &'a mut dyn FnMut(&[u8]) -> Outcome<Response>;

/// A card's response to an APDU.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Response {
    /// What comes before the status word.
    pub data: Vec<u8>,
    /// A card in a native mode may answer with no status word.
    pub status: Option<[u8; 2]>,
}

impl Job<'_> {
    /// Activates the selected card for the time of `work`.
    pub fn with_apdus<T, E: From<JobError>>(
        &mut self,
        seen: &Seen,
        work: impl FnOnce(Exchange) -> Result<T, E>,
    ) -> Result<T, E> {
        self.activate(seen)?;
        let outcome = work(&mut |apdu| self.transmit(seen, apdu));
        self.deactivate(seen);
        outcome
    }

    /// Readies the selected card for APDUs. Gives a type A card's ATS from T0 on, where the reader
    /// tells it.
    pub fn activate(&mut self, seen: &Seen) -> Outcome<Option<Vec<u8>>> {
        let (protocol, uid) = (seen.card.protocol, seen.card.uid.first_chunk().copied());
        let is_active = self.coupler.habits().activates_tcl;
        match protocol {
            // A Mifare Plus in level 1 or 2 answers RATS, although its SAK denies that.
            Protocols::ISO_14443_A if seen.type_a.is_some_and(|(_, sak)| sak != 0) => {
                match self.coupler.tcl()?.request_ats(NO_CID) {
                    Ok(ats) => return Ok(Some(ats.to_vec())),
                    Err(error) if error.is_link_failure() => return Err(error.into()),
                    Err(_) if !seen.speaks_tcl() => return Err(no_apdus(seen)),
                    Err(error) if is_active && error.is_lacking() => {}
                    Err(error) => return Err(error.into()),
                }
            }
            Protocols::ISO_14443_B if is_active => {}
            Protocols::ISO_14443_B => self.coupler.tcl()?.attrib(uid, NO_CID, 0, 0)?,
            Protocols::INNOVATRON => {
                self.coupler.innovatron()?.begin_session(uid.unwrap_or_default())?
            }
            _ => return Err(no_apdus(seen)),
        }
        Ok(None)
    }

    /// Sends one APDU to the active card, at most once.
    pub fn transmit(&mut self, seen: &Seen, apdu: &[u8]) -> Outcome<Response> {
        self.check()?;
        Ok(Response::new(&match seen.card.protocol {
            Protocols::INNOVATRON => self.coupler.innovatron()?.transmit(apdu)?,
            Protocols::ISO_14443_B => self.coupler.tcl()?.transmit(CardType::B, apdu)?,
            _ => self.coupler.tcl()?.transmit(CardType::A, apdu)?,
        }))
    }

    /// Ends the session, after which the card must be selected again. It cannot fail, because the
    /// responses stand even if the card has left by now.
    pub fn deactivate(&mut self, seen: &Seen) {
        let _ = match seen.card.protocol {
            Protocols::INNOVATRON => self.coupler.innovatron().and_then(|card| card.end_session()),
            _ if self.coupler.habits().activates_tcl => Ok(()),
            _ => self.coupler.tcl().and_then(|card| card.deselect(NO_CID, None)),
        };
    }

    /// Ends the session, and selects the card again.
    pub(super) fn end_session(&mut self, seen: &Seen) -> Outcome {
        self.deactivate(seen);
        if self.coupler.habits().activates_tcl { Ok(()) } else { self.reselect(seen) }
    }

    /// The ATS of a card whose SAK is a Classic's, if it has one. The card stays selected.
    pub(super) fn hidden_ats(&mut self, seen: &Seen) -> Outcome<Option<Vec<u8>>> {
        if self.coupler.habits().activates_tcl || self.coupler.tcl().is_err() {
            return Ok(None);
        }
        let ats = if_present(self.coupler.tcl()?.request_ats(NO_CID))?;
        if ats.is_some() {
            self.deactivate(seen);
        }
        self.reselect(seen).map(|()| ats.map(|ats| ats.to_vec()))
    }
}

fn no_apdus(seen: &Seen) -> JobError {
    JobError::unsupported(format!("this card ({}) does not speak ISO 14443-4", seen.name()))
}

impl Response {
    /// Splits the card's bytes.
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
        let Some(status @ [high, low]) = self.refusal() else { return Ok(self.data) };
        Err(JobError::refused(format!("the card answered {high:02X} {low:02X}{}", meaning(status))))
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
