use super::FrameExchange;
use crate::Result;
use crate::card::Data;
use crate::card::pico::{PicoAccess, PicoBlock};
use crate::driver::Driver;

/// An ISO 15693 UID, E0 first. Inside the card's own frames it is the other way round.
pub type VicinityUid = [u8; 8];

/// Some blocks of an ISO 15693 card.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Blocks {
    /// The first one.
    pub first: u16,
    /// How many, for the card's multiple-block commands; `None` for its single-block ones.
    pub count: Option<u16>,
    /// Whether to use the commands with 16-bit addresses. Without them, both numbers fit a byte.
    pub extended: bool,
}

impl Blocks {
    /// One block.
    pub const fn single(block: u8) -> Self {
        Self { first: block as u16, count: None, extended: false }
    }

    /// `count` blocks from `first` on.
    pub const fn multiple(first: u8, count: u8) -> Self {
        Self { first: first as u16, count: Some(count as u16), extended: false }
    }

    /// Blocks with 16-bit addresses.
    pub const fn extended(first: u16, count: Option<u16>) -> Self {
        Self { first, count, extended: true }
    }
}

/// ISO 15693. An operation that is given a UID selects that card first.
pub trait Vicinity: Driver {
    /// Selects one card of this application family; 0 is any.
    fn select_any(&mut self, afi: u8) -> Result<VicinityUid>;

    /// Selects the card with this UID, or the last one.
    fn select_again(&mut self, uid: Option<VicinityUid>) -> Result<()>;

    /// The UID of the card last selected; zeros at first.
    fn last_uid(&self) -> VicinityUid;

    /// Tells the selected card to stay quiet.
    fn halt(&mut self) -> Result<()>;

    /// Reads blocks.
    fn read(&mut self, uid: Option<VicinityUid>, blocks: Blocks) -> Result<Data>;

    /// Writes blocks.
    fn write(&mut self, uid: Option<VicinityUid>, blocks: Blocks, data: &[u8]) -> Result<()>;

    /// Writes one block, with the extended command too if the plain one is refused and the reader
    /// has it. If both fail, the first error counts.
    fn write_either_way(&mut self, uid: Option<VicinityUid>, block: u8, data: &[u8]) -> Result<()> {
        self.write(uid, Blocks::single(block), data)
    }

    /// Locks `block.first` for good.
    fn lock(&mut self, uid: Option<VicinityUid>, block: Blocks) -> Result<()>;

    /// The card's system information, from its information flags on.
    fn system_information(&mut self, uid: Option<VicinityUid>) -> Result<Data>;

    /// Exchanges one frame, which has no CRC. The answer has its flags and its CRC, and `room`
    /// and `timeout_etu` are as in [`FrameExchange`].
    fn exchange(&mut self, frame: &[u8], room: u16, timeout_etu: u16) -> Result<Data>;
}

/// The radio protocol that carries a PicoPass card's frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PicoCarrier {
    /// ISO 14443-B.
    Iso14443,
    /// ISO 15693.
    Iso15693,
}

/// The frames of PicoPass, PicoTag and iClass cards.
pub trait Pico: Driver {
    /// Exchanges one frame with the card.
    fn exchange(&mut self, carrier: PicoCarrier, exchange: &FrameExchange) -> Result<Data>;
}

/// The blocks of a PicoPass, on a reader that selects the page and authenticates by itself.
pub trait PicoMemory: Driver {
    /// Fills `blocks` from block `first` on.
    fn read_in_page(
        &mut self,
        access: &PicoAccess,
        first: u8,
        blocks: &mut [PicoBlock],
    ) -> Result<()>;

    /// Writes `blocks` from block `first` on, each at most once.
    fn write_in_page(&mut self, access: &PicoAccess, first: u8, blocks: &[PicoBlock])
    -> Result<()>;
}

/// The blocks of the ICODE1 card that a search left selected.
pub trait Icode1: Driver {
    /// Reads `count` blocks of 4 bytes.
    fn read_icode1(&mut self, first: u8, count: u8) -> Result<Data>;

    /// Writes one block, at most once.
    fn write_icode1(&mut self, block: u8, data: [u8; 4]) -> Result<()>;
}
