//! The operations that more than one family of readers has.

mod contact;
mod controls;
mod habits;
mod innovatron;
mod iso14443;
mod mifare;
mod steps;
mod vicinity;

pub use contact::{ContactSlots, SlotStatus};
pub use controls::{Controls, RawReply};
pub use habits::Habits;
pub use innovatron::Innovatron;
pub use iso14443::{CardType, FrameExchange, NO_CID, Tcl, TclRoute, TypeA, TypeB};
pub use mifare::{MifareDriver, Target, Ultralight, WHOLE_CARD};
pub(crate) use mifare::{blocks_of, read_by_sector, write_by_sector};
pub use steps::MifareSteps;
pub use vicinity::{Blocks, Icode1, Pico, PicoCarrier, PicoMemory, Vicinity, VicinityUid};
