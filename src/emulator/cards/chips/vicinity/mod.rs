//! An ISO 15693 card: its states, its inventory and its addressing.

mod storage;

use storage::{Code, Storage, UNSPECIFIED};

use super::Chip;
use crate::card::Data;
use crate::card::vicinity::{OPTION, is_tag_it};
use crate::dump::{self, CardFile, Memory};
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::meter::Meter;

const INVENTORY: u8 = 0x04;
// The next two bits mean one thing in an inventory, and another outside.
const HAS_AFI: u8 = 0x10;
const ONE_SLOT: u8 = 0x20;
const FOR_SELECTED: u8 = 0x10;
const ADDRESSED: u8 = 0x20;

#[derive(Clone, Copy, PartialEq)]
enum State {
    Ready,
    Quiet,
    Selected,
}

pub struct Vicinity {
    /// E0 first.
    uid: Vec<u8>,
    storage: Storage,
    state: State,
    /// In an inventory of 16 slots, how many must still end before its own.
    slots_to_wait: Option<u8>,
    /// The answer to a write, which waits for the reader's end of frame.
    held: Option<Answer>,
}

/// A card of zeros, with blocks of 4 bytes.
pub fn blank(uid: &[u8], blocks: usize) -> CardFile {
    let chip =
        dump::Vicinity { ic_reference: 1, locked: vec![false; blocks], ..Default::default() };
    CardFile::new(uid, dump::Kind::Vicinity(chip), Memory::known(&vec![0; blocks * 4], 4))
}

/// Whether the UID is of NXP's ICODE SLI family, which has fewer commands and one error code.
pub fn is_icode(uid: &[u8]) -> bool {
    uid.starts_with(&[0xE0, 0x04])
}

/// Whether the command stores something.
pub fn is_write(command: u8) -> bool {
    matches!(command, 0x21 | 0x22 | 0x24 | 0x27..=0x2A | 0x31 | 0x32 | 0x34)
}

/// Whether the UID is of a Tag-it that the emulator holds to its rules. The others, such as the
/// catalog's card, are written in either way.
fn needs_option(uid: &[u8]) -> bool {
    is_tag_it(uid) && uid[2] >= 0xC0
}

impl Vicinity {
    /// `uid` has 8 bytes.
    pub fn new(uid: Vec<u8>, chip: dump::Vicinity, memory: Memory) -> Self {
        let storage = Storage::new(chip, memory, is_icode(&uid));
        Self { uid, storage, state: State::Ready, slots_to_wait: None, held: None }
    }

    fn uid_on_air(&self) -> [u8; 8] {
        std::array::from_fn(|i| self.uid[7 - i])
    }

    fn inventory(&mut self, flags: u8, rest: &[u8]) -> Option<Answer> {
        let (afi, rest) = rest.split_at_checked(usize::from(flags & HAS_AFI != 0))?;
        let (&bits, mask) = rest.split_first()?;
        if self.state == State::Quiet || bits > 64 || mask.len() != usize::from(bits.div_ceil(8)) {
            return None;
        }
        let own = u128::from(u64::from_le_bytes(self.uid_on_air()));
        let mask = mask.iter().rfold(0, |mask, &byte| mask << 8 | u128::from(byte));
        let in_family = afi.iter().all(|&wanted| in_family(self.storage.chip.afi, wanted));
        let slot = if flags & ONE_SLOT == 0 { (own >> bits) as u8 & 0x0F } else { 0 };
        self.open_slot(Some(slot).filter(|_| in_family && (own ^ mask) & ((1 << bits) - 1) == 0))
    }

    fn open_slot(&mut self, slots_to_wait: Option<u8>) -> Option<Answer> {
        self.slots_to_wait = slots_to_wait?.checked_sub(1);
        let answer: [&[u8]; 2] = [&[0x00, self.storage.chip.dsfid], &self.uid_on_air()];
        self.slots_to_wait.is_none().then(|| Carrier::Vicinity.answer(&answer))
    }

    /// The parameters of a request, if it is for this card.
    fn accept<'a>(&mut self, flags: u8, command: u8, rest: &'a [u8]) -> Option<&'a [u8]> {
        if flags & ADDRESSED != 0 {
            let parameters = rest.strip_prefix(&self.uid_on_air());
            if parameters.is_none() && command == 0x25 && self.state == State::Selected {
                self.state = State::Ready;
            }
            return parameters;
        }
        let listens = match self.state {
            State::Selected => true,
            State::Ready => flags & FOR_SELECTED == 0,
            State::Quiet => false,
        };
        Some(rest).filter(|_| listens && !matches!(command, 0x02 | 0x25))
    }

    fn request(
        &mut self,
        flags: u8,
        command: u8,
        rest: &[u8],
        meter: &mut Meter,
    ) -> Option<Answer> {
        let defers = is_write(command) && needs_option(&self.uid);
        let outcome = match (command, self.accept(flags, command, rest)?) {
            _ if defers && flags & OPTION == 0 => Err(storage::WRONG_OPTION),
            (0x02, []) => {
                self.state = State::Quiet;
                return None;
            }
            (0x25, []) => self.enter(State::Selected),
            (0x26, []) => self.enter(State::Ready),
            (0x2B, []) => Ok(self.storage.system_information(self.uid_on_air())),
            (_, parameters) => {
                self.storage.command(command, flags & OPTION != 0, parameters, meter)
            }
        };
        let refusal = |code| Carrier::Vicinity.answer(&[&[0x01, code]]);
        let answer = match outcome {
            Ok(data) => Carrier::Vicinity.answer(&[&[0x00], &data]),
            Err(code) if !is_icode(&self.uid) => refusal(code),
            Err(_) if flags & (ADDRESSED | FOR_SELECTED) != 0 => refusal(UNSPECIFIED),
            Err(_) => return None,
        };
        if defers && flags & OPTION != 0 {
            self.held = Some(answer);
            return None;
        }
        Some(answer)
    }

    fn enter(&mut self, state: State) -> Result<Data, Code> {
        self.state = state;
        Ok(Data::new())
    }
}

/// 00 asks for every family, and a low nibble of 0 for every branch of one.
fn in_family(own: u8, wanted: u8) -> bool {
    wanted == 0 || wanted == own || wanted == own & 0xF0
}

impl Chip for Vicinity {
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer> {
        let (slots_to_wait, held) = (self.slots_to_wait.take(), self.held.take());
        if let Signal::Frame(Carrier::Vicinity, []) = signal {
            return held.or_else(|| self.open_slot(slots_to_wait));
        }
        match *signal.command(Carrier::Vicinity)? {
            [flags, 0x01, ref rest @ ..] if flags & INVENTORY != 0 => self.inventory(flags, rest),
            [flags, command, ref rest @ ..] if flags & INVENTORY == 0 => {
                self.request(flags, command, rest, meter)
            }
            _ => None,
        }
    }

    fn reset(&mut self) {
        (self.state, self.slots_to_wait, self.held) = (State::Ready, None, None);
    }

    fn uid(&self) -> &[u8] {
        &self.uid
    }

    fn memory(&self) -> &Memory {
        &self.storage.memory
    }

    fn description(&self) -> Option<dump::Kind> {
        Some(dump::Kind::Vicinity(self.storage.chip.clone()))
    }
}
