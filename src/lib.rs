//! Drives SpringProx, INSIDE and RSS contactless readers over a serial line.
//!
//! The C API, a replacement for SpringCard's `springprox.dll`, is a thin layer over this one.
//! Start with [`Coupler`]. The device `sim:` is an emulated coupler with a Mifare Classic on it:
//!
//! ```
//! use springprox::Coupler;
//! use springprox::card::Protocols;
//! use springprox::card::mifare::{Key, KeySource};
//!
//! let mut coupler = Coupler::new();
//! coupler.open("sim:")?;
//! let card = coupler.find(Protocols::ANY)?;
//! assert_eq!(card.protocol, Protocols::ISO_14443_A);
//!
//! let key = KeySource::Given(Key::TRANSPORT);
//! coupler.mifare()?.write_block(4, b"sixteen bytes...", &key)?;
//! assert_eq!(&coupler.mifare()?.read_block(4, &key)?, b"sixteen bytes...");
//! # Ok::<(), springprox::Error>(())
//! ```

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
mod error_kind;
mod family;
mod ffi;
pub mod framing;
mod host;
#[cfg(unix)]
mod ifd;
#[cfg(feature = "dumps")]
pub mod jobs;
mod link;
pub mod port;
mod released;
pub mod settings;
mod status;
pub mod text;
mod trace;

pub use cancel::{Canceller, Ticket};
#[cfg(feature = "emulator")]
pub use coupler::EmulatorSlot;
pub use coupler::{Coupler, Mifare};
pub use error::{Error, LinkFault, PortError, Result};
pub use error_kind::ErrorKind;
pub use family::{Family, ReaderKind};
pub use link::{Counters, Resend};
pub use status::{Status, StatusInfo};
