//! An electronic passport of ICAO 9303, with basic access control.

mod messaging;
mod mrz;
mod picture;

use sha1::{Digest, Sha1};

use super::apdu::{
    self, Command, DENIED, DONE, FILE_NOT_FOUND, NO_FILE_SELECTED, Outcome, SUCCESS, StatusWord,
    UNKNOWN_INSTRUCTION, WRONG_LENGTH, WRONG_OFFSET, WRONG_PARAMETERS, WRONG_STATE, tlv,
};
use super::{Chip, layer4_a};
use crate::emulator::cards::{ApduApplication, Meter, TypeAIdentity};
use messaging::{Keys, PROTECTED_CLASS, Session};
pub use mrz::Mrz;
pub use picture::Picture;

const APPLICATION: &[u8] = &[0xA0, 0x00, 0x00, 0x02, 0x47, 0x10, 0x01];
/// A reader looks for it to learn whether there is a newer access control than the basic one.
const CARD_ACCESS: &[u8] = &[0x01, 0x1C];
/// With more, a protected response would not fit 256 bytes.
const LONGEST_READ: usize = 231;
const AUTHENTICATION_FAILED: StatusWord = [0x63, 0x00];

const SELECT: u8 = 0xA4;
const READ_BINARY: u8 = 0xB0;
const GET_CHALLENGE: u8 = 0x84;
const MUTUAL_AUTHENTICATE: u8 = 0x82;

/// What a passport says of its holder. The default is the standard's specimen.
#[derive(Clone, Debug, Default)]
pub struct Holder {
    pub mrz: Mrz,
    pub picture: Picture,
}

struct Passport {
    keys: Keys,
    /// Each with its short ID, which is also the low byte of its ID.
    files: [(u8, Vec<u8>); 4],
    in_application: bool,
    /// The index of the selected file.
    selected: Option<usize>,
    challenge: Option<[u8; 8]>,
    session: Option<Session>,
}

pub fn card(uid: &[u8], holder: &Holder) -> Box<dyn Chip> {
    let passport = Passport {
        keys: Keys::of_document(holder.mrz.key_text().as_bytes()),
        files: holder.files(),
        in_application: false,
        selected: None,
        challenge: None,
        session: None,
    };
    layer4_a::card(TypeAIdentity::new(uid), passport)
}

impl Holder {
    /// EF.COM, DG1, DG2 and EF.SOD.
    fn files(&self) -> [(u8, Vec<u8>); 4] {
        const FACE_HEADER: &[u8] =
            b"\xA1\x0F\x80\x02\x01\x01\x81\x01\x02\x87\x02\x01\x01\x88\x02\0\x08";
        let common =
            tlv(&[0x60], &[b"\x5F\x01\x040106", b"\x5F\x36\x06040000", b"\x5C\x02\x61\x75"]);
        let zone = tlv(&[0x61], &[&tlv(&[0x5F, 0x1F], &[self.mrz.bytes()])]);
        let record = tlv(&[0x5F, 0x2E], &[&self.picture.face_record(self.mrz.sex())]);
        let template = tlv(&[0x7F, 0x60], &[FACE_HEADER, &record]);
        let face = tlv(&[0x75], &[&tlv(&[0x7F, 0x61], &[&[0x02, 0x01, 0x01], &template])]);
        // Nobody signs this list, so it only stands in for a real security object.
        let hash = |group, file: &[u8]| {
            tlv(&[0x30], &[&[0x02, 0x01, group], &tlv(&[0x04], &[&Sha1::digest(file)])])
        };
        let hashes = tlv(&[0x77], &[&tlv(&[0x30], &[&hash(1, &zone), &hash(2, &face)])]);
        [(0x1E, common), (0x01, zone), (0x02, face), (0x1D, hashes)]
    }
}

impl ApduApplication for Passport {
    fn execute(&mut self, command: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
        // Only a protected command that is whole and genuine puts the session back.
        let session = self.session.take();
        Some(apdu::respond(command, &[0x00, PROTECTED_CLASS], |parsed| match command[0] {
            PROTECTED_CLASS => self.protected(session.ok_or(DENIED)?, &parsed),
            _ => self.plain(&parsed, meter),
        }))
    }

    fn reset(&mut self) {
        self.in_application = false;
        (self.selected, self.challenge, self.session) = (None, None, None);
    }
}

impl Passport {
    fn plain(&mut self, command: &Command, meter: &mut Meter) -> Outcome {
        match (command.instruction, command.parameters, command.data) {
            (SELECT, [0x04, _], _) | (SELECT, [0x00, _], [] | [0x3F, 0x00]) => self.select(command),
            (SELECT, _, CARD_ACCESS) => Err(FILE_NOT_FOUND),
            (SELECT | READ_BINARY, ..) => Err(DENIED),
            (GET_CHALLENGE, ..) => {
                Ok((self.challenge.insert(apdu::challenge(command, meter)?).to_vec(), SUCCESS))
            }
            (MUTUAL_AUTHENTICATE, ..) => self.authenticate(command, meter),
            _ => Err(UNKNOWN_INSTRUCTION),
        }
    }

    fn authenticate(&mut self, command: &Command, meter: &mut Meter) -> Outcome {
        let challenge = self.challenge.take();
        if command.parameters != [0, 0] {
            return Err(WRONG_PARAMETERS);
        }
        let proof = command.data.try_into().map_err(|_| WRONG_LENGTH)?;
        let admitted = self.keys.admit(challenge.ok_or(WRONG_STATE)?, proof, meter);
        let (session, answer) = admitted.ok_or(AUTHENTICATION_FAILED)?;
        (self.session, self.selected) = (Some(session), None);
        Ok((answer, SUCCESS))
    }

    fn protected(&mut self, mut session: Session, outer: &Command) -> Outcome {
        let (data, le) = session.open(outer)?;
        let command = Command { data: &data, le, ..*outer };
        let outcome = match command.instruction {
            SELECT => self.select(&command),
            READ_BINARY => self.read(&command),
            GET_CHALLENGE | MUTUAL_AUTHENTICATE => Err(WRONG_STATE),
            _ => Err(UNKNOWN_INSTRUCTION),
        };
        let (data, status) = outcome.unwrap_or_else(|status| (Vec::new(), status));
        Ok((self.session.insert(session).seal(&data, status), status))
    }

    fn select(&mut self, command: &Command) -> Outcome {
        let [p1, 0x00 | 0x0C] = command.parameters else { return Err(WRONG_PARAMETERS) };
        (self.in_application, self.selected) = match (p1, command.data) {
            (0x04, APPLICATION) => (true, None),
            (0x00, [] | [0x3F, 0x00]) => (false, None),
            (0x00 | 0x02, &[0x01, short_id]) => (true, Some(self.find(short_id)?)),
            (0x04, _) | (0x00 | 0x02, [_, _]) => return Err(FILE_NOT_FOUND),
            (0x00 | 0x02, _) => return Err(WRONG_LENGTH),
            _ => return Err(WRONG_PARAMETERS),
        };
        DONE
    }

    fn find(&self, short_id: u8) -> Result<usize, StatusWord> {
        let index = self.files.iter().position(|(id, _)| *id == short_id);
        index.filter(|_| self.in_application).ok_or(FILE_NOT_FOUND)
    }

    fn read(&mut self, command: &Command) -> Outcome {
        let le = command.le.filter(|_| command.data.is_empty()).ok_or(WRONG_LENGTH)?;
        let offset = match command.parameters {
            [0x00..=0x7F, _] => u16::from_be_bytes(command.parameters),
            [p1 @ 0x80..=0x9F, offset] => {
                self.selected = Some(self.find(p1 & 0x1F)?);
                offset.into()
            }
            _ => return Err(WRONG_PARAMETERS),
        };
        let (_, file) = &self.files[self.selected.ok_or(NO_FILE_SELECTED)?];
        let rest = file.get(offset.into()..).filter(|rest| !rest.is_empty()).ok_or(WRONG_OFFSET)?;
        let wanted = if le == 0 { LONGEST_READ } else { LONGEST_READ.min(le.into()) };
        Ok((rest[..wanted.min(rest.len())].to_vec(), SUCCESS))
    }
}
