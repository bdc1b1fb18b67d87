//! The commands that a Mifare Plus has beyond a Classic's.

use super::session::{Challenge, MAC_SIZE, Opening, Session, Transaction, mac};
use super::store::{
    Checked, INSTALLATION, LEVEL_1_KEY, LEVEL_2_KEY, LEVEL_3_KEY, POLLING_KEY, POLLING_MAC_KEY,
    Place, Refusal, Store,
};
use crate::card::mifare::{BLOCK_SIZE, Block};
use crate::dump::ClassicSize;
use crate::emulator::cards::chips::cipher::Cipher;
use crate::emulator::cards::{ApduApplication, Meter};

const DONE: u8 = 0x90;
/// The bits of the code of a read or a write.
const SIGNED_ANSWER: u8 = 0x01;
const PLAIN: u8 = 0x02;
const UNSIGNED_COMMAND: u8 = 0x04;
const MOST_BLOCKS_WRITTEN: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Zero,
    One,
    Two,
    Three,
}

impl Level {
    pub fn sak(self, size: ClassicSize) -> u8 {
        match (self, size) {
            (Self::Zero | Self::Three, _) => 0x20,
            (Self::One, ClassicSize::K4) => 0x18,
            (Self::One, _) => 0x08,
            (Self::Two, ClassicSize::K4) => 0x11,
            (Self::Two, _) => 0x10,
        }
    }
}

#[derive(Default)]
enum Authentication {
    #[default]
    None,
    Begun(Challenge),
    Done(Session),
}

pub struct Commands {
    pub store: Store,
    /// The level since the power came.
    pub level: Level,
    /// The level from the next power-on.
    pub stored_level: Level,
    authentication: Authentication,
}

impl ApduApplication for Commands {
    fn execute(&mut self, command: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
        Some(self.answer(command, true, meter).unwrap_or_else(|refusal| vec![refusal as u8]))
    }
}

impl Commands {
    pub fn new(store: Store) -> Self {
        let level = Level::Zero;
        Self { store, level, stored_level: level, authentication: Authentication::None }
    }

    pub fn end_authentication(&mut self) {
        self.authentication = Authentication::None;
    }

    /// `None` for a refusal.
    pub fn outside_tcl(&mut self, command: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
        self.answer(command, false, meter).ok()
    }

    /// The authentication ends, unless the command succeeds and is one that keeps it.
    fn answer(&mut self, command: &[u8], in_tcl: bool, meter: &mut Meter) -> Checked<Vec<u8>> {
        use Authentication::{Begun, Done};
        let before = std::mem::take(&mut self.authentication);
        let (&code, body) = command.split_first().ok_or(Refusal::Length)?;
        let data = match (self.level, code, before) {
            (Level::Zero, 0xA8, _) => self.write_perso(body, meter)?,
            (Level::Zero, 0xAA, _) => self.commit_perso(body, meter)?,
            (_, 0x72, Begun(challenge)) => self.conclude(challenge, body, meter)?,
            (Level::One | Level::Two, 0x76, _) => self.begin_below_3(body, in_tcl, meter)?,
            (Level::Zero | Level::One | Level::Two, ..) => return Err(Refusal::NotNow),
            (_, 0x70, _) => self.begin_first(body, meter)?,
            (_, 0x76, Done(session)) => {
                self.begin(address(body)?, Opening::Following(session.transaction), meter)?
            }
            (_, 0x30..=0x37 | 0xA0..=0xA3, Done(mut session)) => {
                let data = match code {
                    0x30..=0x37 => self.read(&mut session, code, body)?,
                    _ => self.write(&mut session, code, body, meter)?,
                };
                self.authentication = Done(session);
                data
            }
            (_, 0x30..=0x37 | 0xA0..=0xA3, _) => return Err(Refusal::Denied),
            (_, 0x48 | 0x78, _) => expect_length(body, 0)?,
            (_, 0x42, _) => expect_length(body, BLOCK_SIZE)?,
            (_, 0x4B, _) => self.poll(body, meter)?,
            _ => return Err(Refusal::NotNow),
        };
        Ok([&[DONE], &data[..]].concat())
    }

    fn write_perso(&mut self, body: &[u8], meter: &mut Meter) -> Checked<Vec<u8>> {
        let (head, data) = body.split_last_chunk().ok_or(Refusal::Length)?;
        let address = address(head)?;
        if self.store.place(address)? == Place::Block(0) {
            return Err(Refusal::Denied);
        }
        meter.write().ok_or(Refusal::Other)?;
        self.store.put(address, data);
        Ok(Vec::new())
    }

    fn commit_perso(&mut self, body: &[u8], meter: &mut Meter) -> Checked<Vec<u8>> {
        expect_length(body, 0)?;
        if !self.store.has_needed_keys() {
            return Err(Refusal::NotNow);
        }
        self.switch_to(Level::One, meter).map(|()| Vec::new())
    }

    fn switch_to(&mut self, level: Level, meter: &mut Meter) -> Checked<()> {
        // A switch to level 2 cannot undo one to level 3 that is yet to show.
        if self.stored_level != Level::Three {
            meter.write().ok_or(Refusal::Other)?;
            self.stored_level = level;
        }
        Ok(())
    }

    fn begin_below_3(&mut self, body: &[u8], in_tcl: bool, meter: &mut Meter) -> Checked<Vec<u8>> {
        let key = address(body)?;
        self.store.key(key)?;
        match (self.level, key, in_tcl) {
            (Level::One, LEVEL_1_KEY, false)
            | (Level::One, LEVEL_2_KEY, true)
            | (_, LEVEL_3_KEY, true) => {
                self.begin(key, Opening::Following(Transaction::default()), meter)
            }
            _ => Err(Refusal::NotNow),
        }
    }

    fn begin_first(&mut self, body: &[u8], meter: &mut Meter) -> Checked<Vec<u8>> {
        let (key, rest) = body.split_at_checked(2).ok_or(Refusal::Length)?;
        self.begin(address(key)?, Opening::First(capabilities(rest)?), meter)
    }

    fn begin(&mut self, key: u16, opening: Opening, meter: &mut Meter) -> Checked<Vec<u8>> {
        let (challenge, answer) =
            Challenge::new(key, &self.store.key(key)?, meter.random(), opening);
        self.authentication = Authentication::Begun(challenge);
        Ok(answer)
    }

    fn conclude(&mut self, begun: Challenge, proof: &[u8], meter: &mut Meter) -> Checked<Vec<u8>> {
        let (session, answer) = begun.conclude(proof, || meter.random())?;
        match (self.level, session.key) {
            (Level::Three, _) => self.authentication = Authentication::Done(session),
            (_, LEVEL_2_KEY) => self.switch_to(Level::Two, meter)?,
            (_, LEVEL_3_KEY) => self.switch_to(Level::Three, meter)?,
            _ => {}
        }
        Ok(answer)
    }

    fn read(&self, session: &mut Session, code: u8, body: &[u8]) -> Checked<Vec<u8>> {
        let (is_signed, counter) = (code & UNSIGNED_COMMAND == 0, session.transaction.reads);
        expect_length(body, if is_signed { 3 + MAC_SIZE } else { 3 })?;
        let request = if is_signed { session.verify(code, counter, body)? } else { body };
        let mut data = Vec::new();
        for address in self.store.run(address(&request[..2])?, request[2].into())? {
            data.extend(self.store.read(session.key, address)?);
        }
        let counter = counter.checked_add(1).ok_or(Refusal::TooManyCommands)?;
        session.transaction.reads = counter;
        if code & PLAIN == 0 {
            session.cipher.encrypt(&mut session.transaction.answer_iv(), &mut data);
        }
        if code & SIGNED_ANSWER != 0 {
            data.extend(session.sign(DONE, counter, &[request, &data].concat()));
        }
        Ok(data)
    }

    fn write(
        &mut self,
        session: &mut Session,
        code: u8,
        body: &[u8],
        meter: &mut Meter,
    ) -> Checked<Vec<u8>> {
        let count = (body.len() / BLOCK_SIZE).clamp(1, MOST_BLOCKS_WRITTEN);
        expect_length(body, 2 + count * BLOCK_SIZE + MAC_SIZE)?;
        let counter = session.transaction.writes;
        let (first, data) = session.verify(code, counter, body)?.split_at(2);
        let (first, mut data) = (address(first)?, data.to_vec());
        if code & PLAIN == 0 {
            session.cipher.decrypt(&mut session.transaction.command_iv(), &mut data);
        } else if !matches!(self.store.place(first)?, Place::Block(_)) {
            return Err(Refusal::Denied);
        }
        let mut changes: Vec<(u16, Block)> = Vec::new();
        for (address, data) in self.store.run(first, count)?.into_iter().zip(data.as_chunks().0) {
            changes.push((address, self.store.after_write(session.key, address, data)?));
        }
        let counter = counter.checked_add(1).ok_or(Refusal::TooManyCommands)?;
        meter.write().ok_or(Refusal::Other)?;
        changes.iter().for_each(|(address, data)| self.store.put(*address, data));
        session.transaction.writes = counter;
        let is_signed = code & SIGNED_ANSWER != 0;
        Ok(if is_signed { session.sign(DONE, counter, &[]).to_vec() } else { Vec::new() })
    }

    /// Tells its UID to a reader of its own installation. Any other cannot tell that from noise.
    fn poll(&self, body: &[u8], meter: &mut Meter) -> Checked<Vec<u8>> {
        let (installation, rest) = body.split_first_chunk().ok_or(Refusal::Length)?;
        let (random, rest) = rest.split_at_checked(12).ok_or(Refusal::Length)?;
        let capabilities: [u8; 3] = capabilities(rest)?;
        if *installation != self.store.configuration(INSTALLATION) {
            return Ok(meter.random_bytes(BLOCK_SIZE + MAC_SIZE));
        }
        let uid = &self.store.uid[..];
        let mut answer = [&[if uid.len() == 4 { 0x83 } else { 0x03 }, 0, 0], uid].concat();
        answer.extend(meter.random_bytes(BLOCK_SIZE - answer.len()));
        Cipher::aes(&self.store.key(POLLING_KEY)?).encrypt_blocks(&mut answer);
        let signer = Cipher::aes(&self.store.key(POLLING_MAC_KEY)?);
        answer.extend(mac(&signer, &[&[DONE], &capabilities, &answer, random]));
        Ok(answer)
    }
}

fn address(bytes: &[u8]) -> Checked<u16> {
    bytes.try_into().map(u16::from_le_bytes).map_err(|_| Refusal::Length)
}

/// A count and that many bytes, filled with zeros.
fn capabilities<const N: usize>(counted: &[u8]) -> Checked<[u8; N]> {
    match counted {
        [count, bytes @ ..] if bytes.len() == usize::from(*count) && bytes.len() <= N => {
            Ok(std::array::from_fn(|i| bytes.get(i).copied().unwrap_or(0)))
        }
        _ => Err(Refusal::Length),
    }
}

/// An answer without data, if `body` has this length.
fn expect_length(body: &[u8], length: usize) -> Checked<Vec<u8>> {
    (body.len() == length).then(Vec::new).ok_or(Refusal::Length)
}
