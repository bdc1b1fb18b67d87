//! Reading and writing the NDEF message of a Type 2, Type 4 or Type 5 tag, or of a Mifare Classic.
//!
//! [`card::ndef`](crate::card::ndef) builds messages, and takes them apart.
//!
//! ```
//! use springprox::Coupler;
//! use springprox::card::ndef::{Content, Record, encode, records};
//! use springprox::jobs::ndef::Formatting;
//! use springprox::jobs::{Choice, Job, Keyring};
//!
//! let mut coupler = Coupler::new();
//! coupler.open("sim:classic-1k")?;
//! let mut job = Job::new(&mut coupler);
//! let card = job.select(&Choice::default())?;
//! let mut tag = job.ndef(&card, Keyring::default())?;
//! tag.write(&encode(&[Record::uri("https://a.org")])?, Formatting::IfBlank)?;
//! assert_eq!(records(&tag.read()?)?[0].content(), Content::Uri("https://a.org".into()));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod blocks;
mod classic;
mod refusals;
mod tlv_tag;
mod type2;
mod type4;
mod type5;

use tlv_tag::TlvTag;
pub use type4::Type4;

use super::tag::Ultralight;
use super::{Classic, Cure, Job, JobError, Keyring, Outcome, Seen};
use crate::card::Protocols;
use crate::card::ndef::TagType;

/// The NDEF side of one card, from [`Job::ndef`].
///
/// A card that is not formatted gives an error whose cure is [`Cure::Format`].
pub struct Ndef<'a> {
    store: Box<dyn Store + 'a>,
}

/// What a formatted tag offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Info {
    /// How it stores its message.
    pub tag_type: TagType,
    /// The longest message that it takes, in bytes.
    pub capacity: usize,
    /// Whether it says that it can be written. A password or a lock may still prevent that.
    pub is_writable: bool,
}

/// What a write does with a card that is not ready for NDEF. One that is ready is never formatted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Formatting {
    /// Refuse it.
    #[default]
    Never,
    /// Format it if that destroys no data.
    IfBlank,
    /// Format it whatever it holds, malformed NDEF data included.
    Overwrite,
}

impl Formatting {
    /// Whether a write would format a card whose [`Ndef::info`] failed so.
    pub fn cures(self, error: &JobError) -> bool {
        match error.cure {
            Some(Cure::Format) => self != Self::Never,
            _ => self == Self::Overwrite && refusals::is_malformed(error),
        }
    }
}

/// Runs just before the one write that puts a new message in force.
type BeforeCommit<'a> = &'a mut dyn FnMut() -> Outcome;

/// One way of storing a message.
trait Store {
    fn info(&mut self) -> Outcome<Info>;

    fn read(&mut self) -> Outcome<Vec<u8>>;

    /// The tag is writable, and the message fits.
    fn write(&mut self, message: &[u8], before_commit: BeforeCommit) -> Outcome;

    /// Leaves an empty message. It writes nothing unless one of `needed` bytes would then fit, and
    /// it can be run again after it was cut short.
    fn format(&mut self, needed: usize, overwrite: bool) -> Outcome;

    /// It can be run again after it was cut short.
    fn make_read_only(&mut self) -> Outcome;
}

impl Job<'_> {
    /// The NDEF side of the card that was just selected.
    pub fn ndef(&mut self, seen: &Seen, keys: Keyring) -> Outcome<Ndef<'_>> {
        let store: Box<dyn Store> = if Classic::suits(self, seen) {
            let layout = classic::Layout { tells_key_type: !self.coupler.habits().hides_key_type };
            Box::new(TlvTag::new(self.open(seen, keys)?, layout))
        } else if seen.may_be_ultralight() {
            let tag = Ultralight::new(self, seen, keys)?;
            let layout = type2::Layout { model: tag.version_and_model().1.cloned() };
            Box::new(TlvTag::new(Box::new(tag), layout))
        } else if seen.card.protocol == Protocols::ISO_15693 {
            Box::new(TlvTag::new(self.open(seen, keys)?, type5::Layout))
        } else if seen.has_files() {
            Box::new(type4::Session::begin(self.part(), seen)?)
        } else {
            return Err(JobError::unsupported(format!(
                "this card ({}) is no Type 2, Type 4 or Type 5 tag, and no Mifare Classic",
                seen.name()
            )));
        };
        Ok(Ndef { store })
    }
}

impl Ndef<'_> {
    /// The tag's type and capacity, and whether it is writable.
    pub fn info(&mut self) -> Outcome<Info> {
        self.store.info()
    }

    /// The message, which may be empty. Reading stops at its end.
    pub fn read(&mut self) -> Outcome<Vec<u8>> {
        self.store.read()
    }

    /// Replaces the message with these bytes, and reads them back.
    ///
    /// One that is too long is refused before anything is written. The length is written last, so
    /// a card that leaves holds the old message, an empty one or the new one.
    pub fn write(&mut self, message: &[u8], formatting: Formatting) -> Outcome {
        self.write_announcing(message, formatting, || Ok(()))
    }

    /// [`Ndef::write`], which calls `before_commit` just before the write that puts the message in
    /// force. Until that call has returned `Ok`, the card has not gained the message.
    pub fn write_announcing(
        &mut self,
        message: &[u8],
        formatting: Formatting,
        mut before_commit: impl FnMut() -> Outcome,
    ) -> Outcome {
        let overwrite = formatting == Formatting::Overwrite;
        let info = match self.info() {
            Err(error) if formatting.cures(&error) => {
                let formatted = self.store.format(message.len(), overwrite);
                formatted.map_err(|error| error.during("cannot format the card"))?;
                self.info()?
            }
            info => info?,
        };
        if !info.is_writable {
            return Err(refusals::read_only());
        }
        refusals::check_fit(message.len(), info.capacity)?;
        let mut is_committing = false;
        let written = self.store.write(message, &mut || {
            before_commit()?;
            is_committing = true;
            Ok(())
        });
        written.map_err(|error| match error.kind {
            super::ErrorKind::Refused => error,
            _ if is_committing => error.during("the message may or may not have been written"),
            _ => error.during("the tag holds its old message or an empty one"),
        })
    }

    /// [`Ndef::write`], then [`Ndef::make_read_only`]. If the card leaves meanwhile, call it again.
    pub fn write_read_only(&mut self, message: &[u8], formatting: Formatting) -> Outcome {
        // A tag that left while it was being locked has its message, and takes no write.
        let is_writable = self.info().map_or(true, |info| info.is_writable);
        if is_writable || self.read()? != message {
            self.write(message, formatting)?;
        }
        self.make_read_only().map_err(|error| error.during("the message is on the tag"))
    }

    /// Makes a blank card ready for NDEF, or empties the message of one that is ready.
    pub fn format(&mut self) -> Outcome {
        self.write(&[], Formatting::IfBlank)
    }

    /// Makes the tag read-only **for good**. If the card leaves meanwhile, call it again.
    pub fn make_read_only(&mut self) -> Outcome {
        self.info()?;
        self.store.make_read_only().map_err(|error| error.during("cannot make the tag read-only"))
    }
}
