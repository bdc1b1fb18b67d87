//! Saving a dump, and saying what its file does not keep.

use std::path::Path;

use zeroize::Zeroizing;

use super::{CardFile, DumpError, Format, Kind, file};

impl CardFile {
    /// Saves the dump atomically, in the format of the path's extension, over any file there.
    /// On Unix, a file that may hold keys is readable by its owner only.
    ///
    /// Returns a warning for each thing that the format cannot hold.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Vec<String>, DumpError> {
        self.store(path.as_ref(), true)
    }

    /// [`CardFile::save`], but fails if the file exists.
    pub fn save_new(&self, path: impl AsRef<Path>) -> Result<Vec<String>, DumpError> {
        self.store(path.as_ref(), false)
    }

    fn store(&self, path: &Path, replace: bool) -> Result<Vec<String>, DumpError> {
        let unsuitable = |why: &str| DumpError::Unsuitable { path: path.into(), why: why.into() };
        let bytes = Zeroizing::new(Format::of_path(path)?.encode(self).map_err(unsuitable)?);
        file::write(path, &bytes, self.may_hold_keys(), replace)
            .map_err(|cause| DumpError::Write { path: path.into(), cause })?;
        Ok(self.lost_in(&bytes))
    }

    fn may_hold_keys(&self) -> bool {
        match self.kind {
            Kind::Classic(_) | Kind::Pico | Kind::Desfire(_) => true,
            Kind::Ultralight(_) => self.memory.block_count() > 16,
            _ => false,
        }
    }

    fn lost_in_bare_memory(&self) -> Option<String> {
        let zeros = match self.memory.unknown_bytes() {
            // A Type 4 tag's message is all that it holds for its user.
            0 if matches!(self.kind, Kind::Type4(_)) => return None,
            0 => String::new(),
            count => format!(", with zeros for {count} unknown bytes"),
        };
        Some(format!(
            "the file holds the memory alone{zeros}, and does not tell what card it is of; .json \
             keeps everything"
        ))
    }

    // Loading the file back finds every loss, whatever the format.
    fn lost_in(&self, file: &[u8]) -> Vec<String> {
        let back = Self::parse(file)
            .ok()
            .filter(|back| back.memory.block_size() == self.memory.block_size());
        let Some(back) = back else {
            return self.lost_in_bare_memory().into_iter().collect();
        };
        let pairs = || self.memory.bytes().iter().zip(back.memory.bytes());
        let zeroed = pairs().filter(|pair| matches!(pair, (None, Some(_)))).count();
        let dropped = pairs().filter(|pair| matches!(pair, (Some(_), None))).count();
        let details = match self.kind {
            Kind::Classic(_) => "size, ATQA or SAK",
            Kind::Ultralight(_) => "version, signature, counters, ATQA or SAK",
            Kind::Vicinity(_) => "DSFID, AFI or locks",
            _ => "type",
        };
        [
            (
                zeroed > 0,
                format!("{zeroed} unknown bytes were saved as zeros; .json keeps them unknown"),
            ),
            (dropped > 0, format!("{dropped} known bytes will load as unknown; .json keeps them")),
            (back.uid != self.uid, "the file gives the card another UID".to_owned()),
            (
                back.kind != self.kind || back.memory.block_count() < self.memory.block_count(),
                format!("this format does not keep the card's {details}"),
            ),
        ]
        .into_iter()
        .filter_map(|(lost, warning)| lost.then_some(warning))
        .collect()
    }
}
