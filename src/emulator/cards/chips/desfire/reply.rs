//! What a native command answers.

use super::session::Mode;
use super::status::{Outcome, Status};

pub type Frame = (Status, Vec<u8>);

/// The answer to a command, before it is protected and cut.
pub struct Reply {
    pub data: Vec<u8>,
    pub mode: Mode,
    /// Whether the host left the length to the card.
    pub marks_end: bool,
    /// The lengths of the first frames, where they are fixed.
    pub cuts: Vec<usize>,
    /// Whether the card level is selected once the answer has its MAC.
    pub ends_selection: bool,
}

impl Reply {
    pub const DONE: Outcome<Self> = Ok(Self::plain(Vec::new()));

    pub const fn plain(data: Vec<u8>) -> Self {
        Self::protected(data, Mode::Plain)
    }

    pub const fn protected(data: Vec<u8>, mode: Mode) -> Self {
        Self { data, mode, marks_end: false, cuts: Vec::new(), ends_selection: false }
    }

    /// A plain answer that has one of these in each frame.
    pub fn in_frames(frames: &[impl AsRef<[u8]>]) -> Self {
        let data = frames.iter().flat_map(AsRef::as_ref).copied().collect();
        let mut cuts: Vec<usize> = frames.iter().map(|frame| frame.as_ref().len()).collect();
        // The MAC joins the last.
        cuts.pop();
        Self { cuts, ..Self::plain(data) }
    }
}
