//! Drives SpringProx, INSIDE and RSS contactless readers over a serial line.

mod cancel;
pub mod card;
pub mod connect;
mod coupler;
pub mod driver;
#[cfg(feature = "dumps")]
pub mod dump;
#[cfg(feature = "emulator")]
pub mod emulator;
mod error;
mod family;
mod ffi;
pub mod framing;
mod link;
pub mod port;
pub mod settings;
mod status;
mod trace;

pub use cancel::{Canceller, Ticket};
pub use coupler::{Coupler, Mifare};
pub use error::{Error, LinkFault, PortError, Result};
pub use family::Family;
pub use link::{Counters, Resend};
pub use status::{Status, StatusInfo};
