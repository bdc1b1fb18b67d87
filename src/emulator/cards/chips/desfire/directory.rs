//! The card as a whole: its identity, its configuration and its applications.

use super::access::MASTER_KEY;
use super::reply::Reply;
use super::session::{END_MARKER, Mode};
use super::status::{Outcome, Status};
use super::{Ev1, exactly, store, three_bytes};
use crate::dump::desfire::{Application, Key, KeyType};
use crate::emulator::cards::Meter;

const CARD_LEVEL: [u8; 3] = [0; 3];
const MOST_APPLICATIONS: usize = 28;
const AIDS_IN_A_FRAME: usize = 19;
const LONGEST_ATS: usize = 20;

const DISABLE_FORMAT: u8 = 0x01;
const RANDOM_UID: u8 = 0x02;

impl Ev1 {
    pub(super) fn version(&self, parameters: &[u8]) -> Outcome<Reply> {
        exactly::<0>(parameters)?;
        let mut version = self.stored.version;
        if self.stored.uid_is_random {
            version[14..21].fill(0);
        }
        Ok(Reply::in_frames(&[&version[..7], &version[7..14], &version[14..]]))
    }

    pub(super) fn free_memory(&self, parameters: &[u8]) -> Outcome<Reply> {
        exactly::<0>(parameters)?;
        Ok(Reply::plain(three_bytes(self.stored.free_memory).to_vec()))
    }

    pub(super) fn card_uid(&mut self, parameters: &[u8]) -> Outcome<Reply> {
        exactly::<0>(parameters)?;
        self.session()?;
        Ok(Reply::protected(self.stored.uid.to_vec(), Mode::Enciphered))
    }

    pub(super) fn select(&mut self, parameters: &[u8]) -> Outcome<Reply> {
        self.state.session = None;
        let id = exactly(parameters)?;
        self.enter(if id == CARD_LEVEL { None } else { Some(self.index_of(id)?) });
        Reply::DONE
    }

    pub(super) fn application_ids(&self, parameters: &[u8]) -> Outcome<Reply> {
        let ids = |group: &[Application]| group.iter().flat_map(|it| it.id).collect::<Vec<_>>();
        let frames: Vec<_> = self.listed(parameters)?.chunks(AIDS_IN_A_FRAME).map(ids).collect();
        Ok(Reply::in_frames(&frames))
    }

    pub(super) fn application_names(&self, parameters: &[u8]) -> Outcome<Reply> {
        let entry =
            |it: &Application| Some([&it.id[..], &it.iso_id?.to_le_bytes(), &it.name].concat());
        let frames: Vec<_> = self.listed(parameters)?.iter().filter_map(entry).collect();
        Ok(Reply::in_frames(&frames))
    }

    fn listed(&self, parameters: &[u8]) -> Outcome<&[Application]> {
        exactly::<0>(parameters)?;
        self.require_card_level()?;
        self.require_master_key_unless(Application::FREE_LISTING)?;
        Ok(&self.stored.applications)
    }

    pub(super) fn create_application(
        &mut self,
        parameters: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Reply> {
        let (&[a, b, c, settings, keys], iso) =
            parameters.split_first_chunk().ok_or(Status::WrongLength)?;
        let (iso_id, name) = match *iso {
            [] => (None, iso),
            [low, high, ref name @ ..] if name.len() <= Application::LONGEST_NAME => {
                (Some(u16::from_le_bytes([low, high])), name)
            }
            _ => return Err(Status::WrongLength),
        };
        self.require_card_level()?;
        self.require_master_key_unless(Application::FREE_CREATION)?;
        let (id, count) = ([a, b, c], keys & 0x0F);
        let key_type = KeyType::from_bits(keys).ok_or(Status::WrongParameter)?;
        Status::WrongParameter.unless(id != CARD_LEVEL && count <= Application::MOST_KEYS)?;
        let clashes = |other: &Application| {
            other.id == id
                || iso_id.is_some() && other.iso_id == iso_id
                || !name.is_empty() && other.name == name
        };
        Status::Duplicate.unless(!self.stored.applications.iter().any(clashes))?;
        Status::TooManyApplications.unless(self.stored.applications.len() < MOST_APPLICATIONS)?;
        let (key, version) = &self.stored.default_key;
        let application = Application {
            keys: vec![Key::new(key_type, key, *version); count.into()],
            iso_id,
            name: name.to_vec(),
            files_have_iso_ids: keys & Application::ISO_FILE_IDS != 0,
            ..Application::new(id, settings, key_type)
        };
        self.allocate(application.cost(), meter)?;
        self.stored.applications.push(application);
        Reply::DONE
    }

    pub(super) fn delete_application(
        &mut self,
        parameters: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Reply> {
        let id = exactly(parameters)?;
        let from_inside = self.state.selected.is_some();
        let may_delete_itself = self.stored.root.settings & Application::FREE_CREATION != 0;
        self.require_key(MASTER_KEY)?;
        Status::NotAuthenticated
            .unless(!from_inside || may_delete_itself && self.level().id == id)?;
        Status::WrongParameter.unless(id != CARD_LEVEL)?;
        let index = self.index_of(id)?;
        store(meter)?;
        self.stored.applications.remove(index);
        Ok(Reply { ends_selection: from_inside, ..Reply::DONE? })
    }

    pub(super) fn format(&mut self, parameters: &[u8], meter: &mut Meter) -> Outcome<Reply> {
        exactly::<0>(parameters)?;
        self.require_card_level()?;
        self.require_key(MASTER_KEY)?;
        Status::Denied.unless(!self.stored.format_is_disabled)?;
        store(meter)?;
        self.stored.applications.clear();
        self.stored.free_memory = self.stored.capacity();
        Reply::DONE
    }

    pub(super) fn configure(&mut self, command: &[u8], meter: &mut Meter) -> Outcome<Reply> {
        let (header, sent) = command.split_at_checked(2).ok_or(Status::WrongLength)?;
        self.require_card_level()?;
        self.require_key(MASTER_KEY)?;
        match header[1] {
            0x00 => {
                let [bits] = exactly(&self.open(Mode::Enciphered, command, 2, 1)?)?;
                Status::WrongParameter.unless(bits & !(DISABLE_FORMAT | RANDOM_UID) == 0)?;
                store(meter)?;
                self.stored.format_is_disabled |= bits & DISABLE_FORMAT != 0;
                self.stored.uid_is_random |= bits & RANDOM_UID != 0;
            }
            0x01 => {
                let [key @ .., version] =
                    exactly::<25>(&self.open(Mode::Enciphered, command, 2, 25)?)?;
                store(meter)?;
                self.stored.default_key = (key, version);
            }
            0x02 => {
                let session = self.session()?;
                let plain = session.decipher(sent)?;
                let length = usize::from(plain[0]);
                // The length is part of the cryptogram, so a wrong one shows a wrong key or IV.
                let checked = session.check_deciphered(header, &plain, length, &[END_MARKER]);
                checked.map_err(|_| Status::Corrupt)?;
                Status::WrongParameter.unless((1..=LONGEST_ATS).contains(&length))?;
                store(meter)?;
                self.stored.ats = plain[..length].to_vec();
            }
            _ => return Err(Status::WrongParameter),
        }
        Reply::DONE
    }

    fn index_of(&self, id: [u8; 3]) -> Outcome<usize> {
        let index = self.stored.applications.iter().position(|application| application.id == id);
        index.ok_or(Status::NoSuchApplication)
    }
}
