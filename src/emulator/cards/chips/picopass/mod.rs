//! PicoPass: its states and its frames, which are the same on both of its carriers.

mod rules;

use rules::{Block, CONFIGURATION, CREDIT_KEY, Configuration, DEBIT_KEY, PURSE};

use super::{Chip, filled};
use crate::card::pico::PicoConfiguration;
use crate::dump::{Kind, Memory};
use crate::emulator::cards::air::{Answer, Carrier, PicoKey, Signal};
use crate::emulator::cards::meter::Meter;

const PAGE_BLOCKS: u8 = 32;
/// The debit key that the maker publishes.
const FACTORY_KEY: Block = [0xF0, 0xE1, 0xD2, 0xC3, 0xB4, 0xA5, 0x96, 0x87];
/// Either carrier gives an answer the same CRC.
const CARRIER: Carrier = Carrier::Pico15693;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// One secured page.
    Secured,
    /// One page that needs no key.
    Open,
    /// Eight secured pages.
    Paged,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Idle,
    Active,
    Selected,
    Halted,
}

pub struct PicoPass {
    serial: Block,
    memory: Memory,
    state: State,
    page: u8,
    key: Option<PicoKey>,
}

impl PicoPass {
    pub fn new(serial: Block, layout: Layout) -> Self {
        let mut page = [[0xFF; 8]; PAGE_BLOCKS as usize];
        page[0] = serial;
        page[usize::from(CONFIGURATION)] = match layout {
            Layout::Secured => [0x12, 0xFF, 0xFF, 0xFF, 0x7F, 0x1F, 0xFF, 0x3C],
            Layout::Open => [0x12, 0xFF, 0xFF, 0xFF, 0x7F, 0x1F, 0xFF, 0x2D],
            Layout::Paged => [0x12, 0xFF, 0xFF, 0xFF, 0x6F, 0x9F, 0xFF, 0x3C],
        };
        if layout != Layout::Open {
            page[usize::from(PURSE)][0] = 0xFE;
            page[usize::from(DEBIT_KEY)] = FACTORY_KEY;
        }
        let pages = if layout == Layout::Paged { 8 } else { 1 };
        Self::holding(serial, Memory::known(&page.as_flattened().repeat(pages), 8))
    }

    /// A chip with this memory, of one page or of eight.
    pub fn holding(serial: Block, memory: Memory) -> Self {
        Self { serial, memory, state: State::Idle, page: 0, key: None }
    }

    fn enter(&mut self, state: State) {
        (self.state, self.page, self.key) = (state, 0, None);
    }

    /// The serial number that stands for the real one during anticollision.
    fn alias(&self) -> Block {
        u64::from_le_bytes(self.serial).rotate_right(3).to_le_bytes()
    }

    /// A large chip has eight small pages, or one that fills it.
    fn page_blocks(&self) -> usize {
        let first_page = PicoConfiguration(filled(&self.memory, CONFIGURATION.into()));
        first_page.blocks().min(self.memory.block_count())
    }

    fn place(&self, block: u8) -> usize {
        usize::from(self.page) * self.page_blocks() + usize::from(block)
    }

    fn stored(&self, block: u8) -> Block {
        filled(&self.memory, self.place(block))
    }

    fn configuration(&self) -> Configuration {
        Configuration(self.stored(CONFIGURATION))
    }

    /// `None` past the end of the page, and for a block that the card's file does not know.
    fn shown(&self, block: u8) -> Option<Block> {
        if usize::from(block) >= self.page_blocks() {
            return None;
        }
        let may_read = self.configuration().may_read(block, self.key);
        if may_read { self.memory.read(self.place(block), 0) } else { Some([0xFF; 8]) }
    }

    /// The blocks after the first go on from block 0 at the end of the page.
    fn read(&self, first: u8, count: usize) -> Option<Answer> {
        let mut blocks = [self.shown(first)?; 4];
        for (i, block) in blocks.iter_mut().enumerate().take(count).skip(1) {
            *block = self.shown(((usize::from(first) + i) % self.page_blocks()) as u8)?;
        }
        Some(CARRIER.answer(&[blocks[..count].as_flattened()]))
    }

    fn update(
        &mut self,
        block: u8,
        data: Block,
        signed: bool,
        meter: &mut Meter,
    ) -> Option<Answer> {
        let rules = self.configuration();
        if usize::from(block) >= self.page_blocks()
            || signed != rules.is_secured()
            || !rules.may_write(block, self.key)
        {
            return None;
        }
        meter.write()?;
        self.memory.write(self.place(block), &rules.updated(block, self.stored(block), data));
        self.read(block, 1)
    }

    fn select(&mut self, serial: &[u8]) -> Option<Answer> {
        if serial == self.serial || self.state == State::Active && serial == self.alias() {
            self.enter(State::Selected);
            return Some(CARRIER.answer(&[&self.serial]));
        }
        if self.state == State::Selected {
            self.enter(State::Idle);
        }
        None
    }

    fn select_page(&mut self, page: u8) -> Option<Answer> {
        let pages = self.memory.block_count() / self.page_blocks();
        (pages > 1 && usize::from(page) < pages).then(|| {
            (self.page, self.key) = (page, None);
            self.read(CONFIGURATION, 1)
        })?
    }

    fn authenticate(&mut self, which: PicoKey, key: &Block) -> Answer {
        let block = if which == PicoKey::Debit { DEBIT_KEY } else { CREDIT_KEY };
        let own = self.memory.read(self.place(block), 0);
        self.key = Some(which).filter(|_| self.configuration().takes_keys() && own == Some(*key));
        if self.key.is_some() { Answer::ACK } else { Answer::Nibble(0) }
    }

    /// The frames that have no CRC come first.
    fn frame(&mut self, frame: &[u8], meter: &mut Meter) -> Option<Answer> {
        match (self.state, frame) {
            (_, [0x81, serial @ ..]) => self.select(serial),
            (State::Halted, _) => None,
            (_, [0x0A]) => self.acknowledge(State::Active),
            (State::Active, [0x0C]) => Some(CARRIER.answer(&[&self.alias()])),
            (State::Idle | State::Active, _) => None,
            (_, [0x00]) => self.acknowledge(State::Halted),
            (_, &[0x88 | 0x18, block]) => Some(Answer::bare(&self.shown(block)?)),
            _ => match *CARRIER.checked_command(frame)? {
                [0x0C, block] => self.read(block, 1),
                [0x06, block] => self.read(block, 4),
                [0x84, page] => self.select_page(page),
                [0x87, block, ref data @ ..] => {
                    self.update(block, data.try_into().ok()?, false, meter)
                }
                _ => None,
            },
        }
    }

    /// Enters a state, and answers with a bare start of frame.
    fn acknowledge(&mut self, state: State) -> Option<Answer> {
        self.enter(state);
        Some(Answer::bare(&[]))
    }
}

impl Chip for PicoPass {
    fn hear(&mut self, signal: Signal, meter: &mut Meter) -> Option<Answer> {
        match signal {
            Signal::Frame(carrier, frame) if carrier.is_pico() => self.frame(frame, meter),
            _ if self.state != State::Selected => None,
            Signal::PicoAuthentication(which, key) => Some(self.authenticate(which, key)),
            Signal::PicoSignedUpdate(block, data) => self.update(block, *data, true, meter),
            _ => None,
        }
    }

    fn reset(&mut self) {
        self.enter(State::Idle);
    }

    fn uid(&self) -> &[u8] {
        &self.serial
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn description(&self) -> Option<Kind> {
        Some(Kind::Pico)
    }
}
