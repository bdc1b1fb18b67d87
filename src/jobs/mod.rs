//! Whole jobs on a card, on any reader that has the capabilities for them.
//!
//! A [`Job`] borrows a [`Coupler`], reports its progress, and ends early when it is cancelled.
//!
//! ```
//! use springprox::Coupler;
//! use springprox::jobs::{Choice, Job, Keyring};
//!
//! let mut coupler = Coupler::new();
//! coupler.open("sim:ntag213")?;
//! let mut job = Job::new(&mut coupler);
//! let card = job.select(&Choice::default())?;
//! let mut tag = job.open(&card, Keyring::default())?;
//! tag.write_and_verify(4, b"page")?;
//! assert_eq!(tag.read(4)?, b"page");
//! # Ok::<(), springprox::jobs::JobError>(())
//! ```

mod desfire;
mod dump;
mod error;
mod field;
mod identify;
mod job;
mod keyring;
pub mod ndef;
mod plus;
mod restore;
mod save;
mod seen;
mod session;
mod tag;
mod watch;

pub use desfire::{DesfireApplication, DesfireFile};
pub use dump::Reading;
pub use error::{Cure, ErrorKind, JobError, Outcome, if_present};
pub use field::Choice;
pub use identify::{Abilities, Identity};
pub use job::{Job, Progress, Report};
pub use keyring::Keyring;
pub use ndef::Type4;
pub use restore::{Action, Restore, Step};
pub use save::{Destination, Saved};
pub use seen::Seen;
pub use session::{Exchange, Response};
pub use tag::{Classic, Permissions, PicoPlace, Risk, Rule, Tag};
pub use watch::{CardEvent, Watcher};

#[cfg(doc)]
use crate::Coupler;
