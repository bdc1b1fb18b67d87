//! Files of bare memory, whose kind only the card that they are meant for can tell.

use std::fmt;
use std::path::{Path, PathBuf};

use zeroize::Zeroizing;

use super::assemble::ultralight_uid;
use super::{CardFile, DumpError, Kind, MAX_MIB, Memory, ParseError, Vicinity, file, formats};

/// A card file that has been read, before it is known which card it is meant for.
///
/// The bare memory of an ISO 15693 card has no UID and no block size, and may have the size of a
/// Mifare Classic. [`CardFile::load`] can only refuse it or take it for that.
pub struct OpenedFile {
    path: PathBuf,
    card: Result<CardFile, ParseError>,
    /// The file's bytes, unless they show that they are something other than bare memory.
    bare: Option<Zeroizing<Vec<u8>>>,
}

impl OpenedFile {
    /// Reads a file. One that is neither a card file nor possibly bare memory is refused.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, DumpError> {
        let path = path.as_ref();
        file::load(path, MAX_MIB, |bytes| {
            file::check_size(bytes.len() as u64, MAX_MIB)?;
            let card = formats::parse(bytes);
            let may_be_bare =
                formats::may_be_bare(bytes) && !card.as_ref().is_ok_and(shows_its_kind);
            let bare = may_be_bare.then(|| Zeroizing::new(bytes.to_vec()));
            match card {
                Err(cause) if bare.is_none() => Err(cause),
                card => Ok(Self { path: path.into(), card, bare }),
            }
        })
    }

    /// The card that the file shows by itself, as [`CardFile::load`] gives it.
    pub fn card(&self) -> Result<CardFile, DumpError> {
        self.card.clone().map_err(|cause| self.invalid(cause))
    }

    /// The card in the file, when it is meant for `target`. Bare memory takes the target's kind and
    /// block size. It has no UID, and locks nothing.
    pub fn card_for(&self, target: &CardFile) -> Result<CardFile, DumpError> {
        let Some(bare) = &self.bare else { return self.card() };
        let (size, count) = (target.memory.block_size(), bare.len() / target.memory.block_size());
        let kind = match &target.kind {
            Kind::Vicinity(chip) => Kind::Vicinity(Vicinity {
                dsfid_locked: false,
                afi_locked: false,
                locked: vec![false; count],
                ..*chip
            }),
            kind @ (Kind::Srx(_) | Kind::Icode1 | Kind::Innovatron) => kind.clone(),
            _ => return self.card(),
        };
        if !bare.len().is_multiple_of(size) || count > Vicinity::MAX_BLOCKS {
            let (length, most) = (bare.len(), Vicinity::MAX_BLOCKS);
            return Err(self.invalid(ParseError::new(format!(
                "{length} bytes are not a whole number of blocks of {size} bytes, up to {most}"
            ))));
        }
        Ok(CardFile::new(&[], kind, Memory::known(bare, size)))
    }

    /// The card in the file, when it is meant to have this UID. One of 8 bytes that begins with E0
    /// makes bare memory that of an ISO 15693 card with blocks of 4 bytes.
    pub fn card_with_uid(&self, uid: &[u8]) -> Result<CardFile, DumpError> {
        let [0xE0, _, _, _, _, _, _, _] = uid else { return self.card() };
        let kind = Kind::Vicinity(Vicinity::default());
        self.card_for(&CardFile::new(uid, kind, Memory::unknown(0, 4)))
    }

    fn invalid(&self, cause: ParseError) -> DumpError {
        DumpError::Invalid { path: self.path.clone(), cause }
    }
}

/// Whether more than its size told what a raw file is.
fn shows_its_kind(card: &CardFile) -> bool {
    match &card.kind {
        Kind::Classic(chip) => {
            (0..chip.size.sectors()).filter_map(|sector| card.memory.access_bits(sector)).count()
                > 1
        }
        Kind::Ultralight(_) => ultralight_uid(card.memory.bytes()).is_some_and(|uid| uid.1),
        _ => true,
    }
}

// The content stays out, as it may hold keys.
impl fmt::Debug for OpenedFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "OpenedFile({})", self.path.display())
    }
}
