//! Authentication by the three commands of ISO 7816-4, which must follow one another.

use super::Ev1;
use super::authentication::Handshake;
use super::iso::expected_length;
use crate::dump::desfire::KeyType;
use crate::emulator::cards::Meter;
use crate::emulator::cards::chips::apdu::{self, Command, Outcome, StatusWord, WRONG_STATE};

/// How far it has come.
pub enum Step {
    /// The card has given this random.
    Challenged(Vec<u8>),
    /// The host has proved itself, and given this random.
    HostProved(Handshake, Vec<u8>),
}

impl Ev1 {
    pub(super) fn get_challenge(&mut self, command: &Command, meter: &mut Meter) -> Outcome {
        self.state.session = None;
        let Some(length @ (8 | 16)) = expected_length(command)? else {
            return Err(apdu::WRONG_LENGTH);
        };
        if command.parameters != [0, 0] {
            return Err(apdu::WRONG_PARAMETERS);
        }
        let challenge = meter.random_bytes(length);
        self.state.iso_step = Some(Step::Challenged(challenge.clone()));
        Ok((challenge, apdu::SUCCESS))
    }

    pub(super) fn external_authenticate(
        &mut self,
        command: &Command,
        step: Option<Step>,
    ) -> Outcome {
        let Some(Step::Challenged(challenge)) = step else { return Err(WRONG_STATE) };
        let mut handshake = self.handshake(self.named_key(command)?)?;
        let length = handshake.random_length();
        if challenge.len() != length || command.data.len() != 2 * length {
            return Err(apdu::WRONG_LENGTH);
        }
        let mut host_random = command.data.to_vec();
        handshake.cipher.decrypt(&mut handshake.iv, &mut host_random);
        if host_random.split_off(length) != challenge || !handshake.key_is_known {
            return Err(apdu::DENIED);
        }
        self.state.iso_step = Some(Step::HostProved(handshake, host_random));
        apdu::DONE
    }

    pub(super) fn internal_authenticate(
        &mut self,
        command: &Command,
        step: Option<Step>,
        meter: &mut Meter,
    ) -> Outcome {
        let Some(Step::HostProved(mut handshake, host_random)) = step else {
            return Err(WRONG_STATE);
        };
        if self.named_key(command)? != handshake.key_number {
            return Err(apdu::WRONG_PARAMETERS);
        }
        let length = handshake.random_length();
        if command.data.len() != length
            || !command.le.is_some_and(|le| le == 0 || usize::from(le) == 2 * length)
        {
            return Err(apdu::WRONG_LENGTH);
        }
        handshake.card_random = meter.random_bytes(length);
        let mut proof = [&handshake.card_random, command.data].concat();
        handshake.cipher.encrypt(&mut handshake.iv, &mut proof);
        self.state.session = Some(handshake.into_session(&host_random));
        Ok((proof, apdu::SUCCESS))
    }

    /// The key in P2, if it is of the selected level and suits the algorithm in P1.
    fn named_key(&self, command: &Command) -> Result<u8, StatusWord> {
        let [algorithm, reference] = command.parameters;
        let own = match self.level().key_type {
            KeyType::Des => 0x02,
            KeyType::ThreeKeyDes => 0x04,
            KeyType::Aes => 0x09,
        };
        let suits = [0x00, own].contains(&algorithm)
            && (reference >= 0x80) == self.state.selected.is_some();
        if suits { Ok(reference & 0x7F) } else { Err(apdu::WRONG_PARAMETERS) }
    }
}
