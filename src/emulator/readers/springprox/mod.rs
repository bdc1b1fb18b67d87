//! The SpringProx coupler.

mod link;
mod model;

use super::Reader;
use crate::emulator::options::{Parsed, ReaderOptions};

pub(super) fn new(_address: Option<u8>, _options: &mut ReaderOptions) -> Parsed<Box<dyn Reader>> {
    Err("the SpringProx coupler is not emulated".into())
}
