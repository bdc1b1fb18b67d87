//! The INSIDE coupler.

use super::Reader;
use crate::emulator::options::{Parsed, ReaderOptions};

pub(super) fn new(_options: &mut ReaderOptions) -> Parsed<Box<dyn Reader>> {
    Err("the INSIDE coupler is not emulated".into())
}
