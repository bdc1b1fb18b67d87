//! The key slots of LOAD KEYS. They live on the host, and take the numbers of every maker.

use std::collections::BTreeMap;

use super::apdu::{self, Command, Outcome};
use crate::card::mifare::{Key, KeyType};

const NON_VOLATILE: u8 = 0x20;
/// Identiv loads a key under its type, 60 or 61, and then names it as this slot.
const IDENTIV_SLOT: u8 = 0x01;
/// SpringCard gives no type, and keeps B keys in the slots that have this bit.
const SPRINGCARD_B: u8 = 0x10;

#[derive(Default)]
pub struct Keys(BTreeMap<u8, Key>);

impl Keys {
    /// A non-volatile key is accepted, and lasts as long as the daemon.
    pub fn load(&mut self, command: &Command) -> Outcome<()> {
        let [0x00 | NON_VOLATILE, slot] = command.parameters else {
            return Err(apdu::WRONG_PARAMETERS.into());
        };
        check_slot(slot)?;
        let key = command.data.try_into().map_err(|_| apdu::BAD_KEY_LENGTH)?;
        if KeyType::from_command(slot).is_some() {
            self.0.remove(&IDENTIV_SLOT);
        }
        self.0.insert(slot, Key::new(key));
        Ok(())
    }

    /// The key that an authentication names.
    pub fn get(&self, key_type: u8, slot: u8) -> Outcome<(KeyType, Key)> {
        check_slot(slot)?;
        let key_type = match key_type {
            0x00 if slot & SPRINGCARD_B == 0 => KeyType::A,
            0x00 => KeyType::B,
            _ => KeyType::from_command(key_type).ok_or(apdu::UNKNOWN_KEY_TYPE)?,
        };
        let by_type = || self.0.get(&(key_type as u8)).filter(|_| slot == IDENTIV_SLOT);
        Ok((key_type, self.0.get(&slot).or_else(by_type).ok_or(apdu::SLOT_EMPTY)?.clone()))
    }
}

fn check_slot(slot: u8) -> Outcome<()> {
    if matches!(slot, 0x00..=0x20 | 0x60 | 0x61) { Ok(()) } else { Err(apdu::BAD_SLOT.into()) }
}
