//! The RSS reader.

use super::Reader;
use crate::emulator::options::{Parsed, ReaderOptions};

pub(super) fn new(_options: &mut ReaderOptions) -> Parsed<Box<dyn Reader>> {
    Err("the RSS reader is not emulated".into())
}
