//! Mifare DESFire EV1.

mod access;
mod authentication;
mod directory;
mod files;
mod iso;
mod iso_authentication;
mod keys;
mod native;
mod reply;
mod session;
mod status;
mod transaction;
mod transfers;

use std::collections::BTreeMap;

use std::collections::VecDeque;

use authentication::Handshake;
use session::Session;
use status::{Outcome, Status};
use transaction::Change;

use super::{Chip, apdu, layer4_a};
use crate::dump::desfire::{Application, Desfire};
use crate::emulator::cards::{ApduApplication, Meter, TypeAIdentity};

const ISO_CLASS: u8 = 0x00;
const WRAPPED_CLASS: u8 = 0x90;
/// Comes before the native status in a wrapped answer.
const WRAPPED_STATUS: u8 = 0x91;

/// A card as it leaves the factory. `size` is GetVersion's code for it.
pub fn blank(uid: [u8; 7], size: u8) -> Box<dyn Chip> {
    card(&uid, Desfire::new(uid, size))
}

/// The card that holds `stored`, under this UID of 7 bytes.
pub fn card(uid: &[u8], mut stored: Desfire) -> Box<dyn Chip> {
    if let Some(other) = uid.try_into().ok().filter(|uid| *uid != stored.uid) {
        stored.set_uid(other);
    }
    let Desfire { uid, atqa, sak, ref ats, .. } = stored;
    let identity = TypeAIdentity { uid: uid.to_vec(), atqa, sak, ats: ats.clone() };
    layer4_a::card(identity, Ev1 { stored, state: State::default() })
}

pub struct Ev1 {
    pub stored: Desfire,
    state: State,
}

/// What the next `AF` goes on with.
enum Chain {
    Authenticating(Handshake),
    /// A write, and the length at which it is whole.
    Receiving(Vec<u8>, usize),
    Answering(VecDeque<Vec<u8>>),
}

/// What lasts for one activation at most.
#[derive(Default)]
struct State {
    /// The index of the selected application; `None` at the card level.
    selected: Option<usize>,
    session: Option<Session>,
    chain: Option<Chain>,
    /// The transaction: what the commit will do to each file.
    changes: BTreeMap<u8, Change>,
    /// The file that ISO 7816 commands last named.
    iso_file: Option<u8>,
    iso_step: Option<iso_authentication::Step>,
    /// Whether the last frame was an APDU.
    speaks_apdus: bool,
}

impl ApduApplication for Ev1 {
    fn execute(&mut self, frame: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
        let class = frame.first().copied();
        let is_apdu = matches!(class, Some(ISO_CLASS | WRAPPED_CLASS))
            || self.state.speaks_apdus && frame.len() >= 4 && !native::is_command(frame[0]);
        let answer = match class {
            Some(WRAPPED_CLASS) => self.wrapped(frame, meter),
            _ if is_apdu => self.iso(frame, meter),
            _ => {
                let (status, data) = self.native(frame, meter);
                [&[status as u8], &data[..]].concat()
            }
        };
        self.state.speaks_apdus = is_apdu;
        Some(answer)
    }

    fn reset(&mut self) {
        self.state = State::default();
    }

    fn power_on(&mut self, identity: &mut TypeAIdentity, meter: &mut Meter) {
        identity.ats.clone_from(&self.stored.ats);
        if self.stored.uid_is_random {
            identity.uid = [&[0x08], &meter.random::<3>()[..]].concat();
            identity.atqa[0] &= 0x3F;
        }
    }
}

impl Ev1 {
    fn wrapped(&mut self, frame: &[u8], meter: &mut Meter) -> Vec<u8> {
        let (status, data) = match *frame {
            [_, code, 0, 0, 0] => self.native(&[code], meter),
            [_, code, 0, 0, length @ 1..=255, ref data @ .., 0]
                if data.len() == usize::from(length) =>
            {
                self.native(&[&[code], data].concat(), meter)
            }
            [_, _, p1, p2, ..] if [p1, p2] != [0, 0] => {
                self.fail();
                return apdu::WRONG_PARAMETERS.to_vec();
            }
            _ => {
                self.fail();
                (Status::WrongLength, Vec::new())
            }
        };
        [&data[..], &[WRAPPED_STATUS, status as u8]].concat()
    }

    /// What any refusal costs.
    fn fail(&mut self) {
        (self.state.chain, self.state.iso_step) = (None, None);
        self.state.changes.clear();
        self.state.session.take_if(|session| !session.is_legacy);
    }

    /// Selects an application or the card level, which ends the authentication and the transaction.
    fn enter(&mut self, selected: Option<usize>) {
        self.state = State { selected, ..State::default() };
    }

    /// The selected application, or the card level.
    fn level(&self) -> &Application {
        self.state.selected.map_or(&self.stored.root, |index| &self.stored.applications[index])
    }

    fn level_mut(&mut self) -> &mut Application {
        match self.state.selected {
            Some(index) => &mut self.stored.applications[index],
            None => &mut self.stored.root,
        }
    }

    /// Takes memory for something new, if the card stays to store it.
    fn allocate(&mut self, cost: usize, meter: &mut Meter) -> Outcome<()> {
        let left = self.stored.free_memory.checked_sub(cost).ok_or(Status::OutOfMemory)?;
        store(meter)?;
        self.stored.free_memory = left;
        Ok(())
    }
}

/// To be asked before anything is stored.
fn store(meter: &mut Meter) -> Outcome<()> {
    meter.write().ok_or(Status::Torn)
}

/// Parameters that must have exactly `N` bytes.
fn exactly<const N: usize>(parameters: &[u8]) -> Outcome<[u8; N]> {
    parameters.try_into().map_err(|_| Status::WrongLength)
}

/// A size, an offset or a count, as it travels.
fn number([low, middle, high]: [u8; 3]) -> usize {
    u32::from_le_bytes([low, middle, high, 0]) as usize
}

fn three_bytes(number: usize) -> [u8; 3] {
    let [low, middle, high, _] = (number as u32).to_le_bytes();
    [low, middle, high]
}
