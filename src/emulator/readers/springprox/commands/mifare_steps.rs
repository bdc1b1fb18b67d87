//! Mifare commands that take one step each: loading a key, authenticating, or one card command.

use super::{Firmware, Outcome, WRONG_LENGTH, WRONG_PARAMETER, done, exactly, reply};
use crate::Status;
use crate::card::mifare::{Key, KeyIndex, KeyType, ValueOperation};
use crate::emulator::cards::{Answer, Carrier, Field};
use crate::emulator::readers::springprox::keys::ram_slot;
use crate::emulator::readers::springprox::model::since;

const READ: u8 = 0x30;
const WRITE_BLOCK: u8 = 0xA0;
const WRITE_PAGE: u8 = 0xA2;

impl Firmware {
    pub(super) fn load_key(&mut self, code: u8, data: &[u8]) -> Outcome {
        let (place, key) = data.split_last_chunk().ok_or(Status::WRONG_LENGTH)?;
        let index = match (code, place) {
            (0x4C, &[slot, _, _, _, _, _, _, _]) => ram_slot(slot),
            (0xA8, &[0x00 | 0x60, number]) => KeyIndex::eeprom(KeyType::A, number),
            (0xA8, &[0x01 | 0x61, number]) => KeyIndex::eeprom(KeyType::B, number),
            (0xA8, [_, _]) => return WRONG_PARAMETER,
            _ => return WRONG_LENGTH,
        };
        self.keys.store(index, Key::new(*key)).and_then(done)
    }

    pub(super) fn step(&mut self, code: u8, data: &[u8], field: &mut Field) -> Outcome {
        self.require_mode(Carrier::TypeA)?;
        match code {
            0x56 | 0x8C | 0x8D => self.authenticate(code, data, field),
            _ => card_command(code, data, field),
        }
    }

    /// The UID in `8C` and `8D` is ignored: hosts get it wrong after a find, and for long UIDs.
    fn authenticate(&mut self, code: u8, data: &[u8], field: &mut Field) -> Outcome {
        let key_type = |byte| KeyType::from_command(byte).ok_or(Status::WRONG_PARAMETER);
        let ((index, key), block) = match (code, data) {
            (0x56, &[slot, _, block]) => (self.keys.get(ram_slot(slot))?, block),
            (0x8C, &[kind, _, _, _, _, number, block]) => {
                (self.keys.get(KeyIndex::eeprom(key_type(kind)?, number))?, block)
            }
            (0x8D, &[kind, _, _, _, _, ref key @ .., block]) => {
                ((KeyIndex::given(key_type(kind)?), self.given_key(key)?), block)
            }
            _ => return WRONG_LENGTH,
        };
        field.mifare_authenticate(index.key_type(), block, &key)?;
        self.ram.last_key = Some(index);
        done(())
    }

    fn given_key(&self, bytes: &[u8]) -> Result<Key, Status> {
        if bytes.len() == 6 && self.model.version >= since::PLAIN_KEY {
            return exactly(bytes).map(Key::new);
        }
        let coded: [u8; 12] = exactly(bytes)?;
        let key = Key::new(std::array::from_fn(|i| coded[2 * i] << 4 | coded[2 * i + 1] & 0x0F));
        (key.coded() == coded).then_some(key).ok_or(Status::WRONG_PARAMETER)
    }
}

/// A command in the present authentication, if the card needs one.
fn card_command(code: u8, data: &[u8], field: &mut Field) -> Outcome {
    match (code, data) {
        (0x46, &[address]) => read(READ, address, 16, field),
        (0x8E, &[opcode, address, count]) => read(opcode, address, count.into(), field),
        (0x47, [page, data @ ..]) if data.len() == 4 => write(WRITE_PAGE, *page, data, field),
        (0x47, [block, data @ ..]) => write(WRITE_BLOCK, *block, data, field),
        (0x8F, [opcode, address, count, data @ ..]) if usize::from(*count) == data.len() => {
            write(*opcode, *address, data, field)
        }
        (0x90 | 0x91, &[opcode, source, a, b, c, d, ref rest @ ..]) => {
            let amount = u32::from_le_bytes([a, b, c, d]);
            let operation = |target| ValueOperation { opcode, source, amount, target };
            match (code, rest) {
                (0x90, &[target]) => field.mifare_value(operation(target)).and_then(done),
                (0x91, []) => field.mifare_compute(operation(source)).and_then(done),
                _ => WRONG_LENGTH,
            }
        }
        _ => WRONG_LENGTH,
    }
}

fn read(opcode: u8, address: u8, count: usize, field: &mut Field) -> Outcome {
    let answer = match opcode {
        READ => reply(&[&field.mifare_read(address)?]),
        _ => field.exchange(Carrier::TypeA, &[opcode, address]),
    };
    // An answer too short to have a CRC is the card's NAK.
    let answer = answer.map_err(|s| if s == Status::CRC { Status::CARD_NAK } else { s })?;
    reply(&[answer.get(..count).ok_or(Status::BYTE_COUNT)?])
}

fn write(opcode: u8, address: u8, data: &[u8], field: &mut Field) -> Outcome {
    match opcode {
        WRITE_BLOCK => field.mifare_write(address, &exactly(data)?).and_then(done),
        WRITE_PAGE => field.mifare_write_page(address, &exactly(data)?).and_then(done),
        // Such as a bare transfer. The card must acknowledge the command, and then any data.
        _ => {
            for frame in [&[opcode, address], data].into_iter().filter(|frame| !frame.is_empty()) {
                if field.send(Carrier::TypeA, frame)? != Answer::ACK {
                    return Err(Status::CARD_NAK);
                }
            }
            done(())
        }
    }
}
