//! A Mifare Plus 2K in level 1, which answers a search as a 1K does.

use super::Classic;
use crate::jobs::Outcome;

impl Classic<'_> {
    pub(super) fn measure(&mut self) -> Outcome {
        Ok(())
    }
}
