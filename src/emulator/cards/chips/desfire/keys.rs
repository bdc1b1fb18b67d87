//! Keys and key settings.

use super::access::{MASTER_KEY, NOBODY};
use super::reply::Reply;
use super::session::Mode;
use super::status::{Outcome, Status};
use super::{Ev1, exactly, store};
use crate::dump::desfire::{Application, Key, KeyType};
use crate::emulator::cards::Meter;

/// In the settings' high nibble: each key is changed by itself.
const ITSELF: u8 = 0x0E;

impl Ev1 {
    pub(super) fn key(&self, number: u8) -> Outcome<&Key> {
        self.level().keys.get(usize::from(number)).ok_or(Status::NoSuchKey)
    }

    pub(super) fn key_settings(&self, parameters: &[u8]) -> Outcome<Reply> {
        exactly::<0>(parameters)?;
        self.require_master_key_unless(Application::FREE_LISTING)?;
        let Application { settings, key_type, keys, .. } = self.level();
        Ok(Reply::plain(vec![*settings, *key_type as u8 | keys.len() as u8]))
    }

    pub(super) fn key_version(&self, parameters: &[u8]) -> Outcome<Reply> {
        let [number] = exactly(parameters)?;
        Ok(Reply::plain(vec![self.key(number)?.version]))
    }

    pub(super) fn change_key_settings(
        &mut self,
        command: &[u8],
        meter: &mut Meter,
    ) -> Outcome<Reply> {
        self.require_key(MASTER_KEY)?;
        self.require_setting(Application::SETTINGS_CHANGEABLE)?;
        let [settings] = exactly(&self.open(Mode::Enciphered, command, 1, 1)?)?;
        store(meter)?;
        self.level_mut().settings = settings;
        Reply::DONE
    }

    pub(super) fn change_key(&mut self, command: &[u8], meter: &mut Meter) -> Outcome<Reply> {
        let (header, sent) = command.split_at_checked(2).ok_or(Status::WrongLength)?;
        let number = header[1] & 0x3F;
        let old = self.key(number)?.bytes.clone();
        let key_type = match self.state.selected {
            None => KeyType::from_bits(header[1]).ok_or(Status::WrongParameter)?,
            Some(_) => self.level().key_type,
        };
        self.require_right_to_change(number)?;

        let is_own = self.authenticated_key() == Some(number);
        let session = self.session()?;
        let plain = session.decipher(sent)?;
        let length = key_type.length() + usize::from(key_type == KeyType::Aes);
        let mut new = plain.get(..length).ok_or(Status::WrongLength)?.to_vec();
        // Whoever changes another key proves that they know it: it masks the new one.
        let mut second_crc = Vec::new();
        if !is_own {
            new.iter_mut().zip(old.ok_or(Status::Corrupt)?).for_each(|(new, old)| *new ^= old);
            second_crc = session.crc(&new[..key_type.length()]);
        }
        session.check_deciphered(header, &plain, length, &second_crc)?;

        store(meter)?;
        let level = self.level_mut();
        level.keys[usize::from(number)] = Key::new(key_type, &new, new[length - 1]);
        level.key_type = key_type;
        self.state.session.take_if(|_| is_own);
        Reply::DONE
    }

    fn require_right_to_change(&self, number: u8) -> Outcome<()> {
        if number == MASTER_KEY {
            self.require_key(MASTER_KEY)?;
            return self.require_setting(Application::MASTER_KEY_CHANGEABLE);
        }
        match self.level().settings >> 4 {
            NOBODY => Err(Status::Denied),
            ITSELF => self.require_key(number),
            changer if changer == number => self.require_key(MASTER_KEY),
            changer => self.require_key(changer),
        }
    }
}
