//! Cards that are made of what a user types: a description, or a passport's holder.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use zeroize::Zeroizing;

use super::VirtualCard;
use super::chips::described;
use super::chips::passport::{self, Holder, Mrz, Picture};
use crate::text::{brief, decode};

const LONGEST_DESCRIPTION: usize = 1 << 20;

impl VirtualCard {
    /// The card that the file at `path` describes. `None` if it is some other kind of file, or
    /// cannot be read, which whoever opens it as a dump then reports.
    pub(in crate::emulator) fn described_in(
        path: &Path,
        uid: Option<&[u8]>,
    ) -> Option<Result<Self, String>> {
        // A pipe cannot be read a second time.
        let bytes = path.is_file().then(|| start_of(path, LONGEST_DESCRIPTION))?;
        let bytes = Zeroizing::new(bytes.ok()?);
        let text = decode(&bytes);
        described::is_description(&text).then(|| {
            if bytes.len() > LONGEST_DESCRIPTION {
                return Err("the file is over 1 MiB, which is the limit".into());
            }
            described::card(&text, uid).map(|chip| Self::new(described::NAME, chip))
        })
    }

    /// This passport, issued to someone else. What is not given is the specimen's.
    pub(in crate::emulator) fn reissued(
        self,
        mrz: Option<&str>,
        picture: Option<&Path>,
    ) -> Result<Self, String> {
        let load = |path: &Path| {
            let bytes = start_of(path, Picture::MAX_BYTES).map_err(|error| error.to_string());
            let picture = bytes.and_then(Picture::parse);
            picture.map_err(|why| format!("{}: {why}", brief(&path.to_string_lossy())))
        };
        let holder = Holder {
            mrz: mrz.map(Mrz::parse).transpose()?.unwrap_or_default(),
            picture: picture.map(load).transpose()?.unwrap_or_default(),
        };
        Ok(Self::new(self.name(), passport::card(self.uid(), &holder)))
    }
}

/// At most one byte more than `limit`.
fn start_of(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(limit as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}
