//! The driver for this family of readers.

use super::Driver;
use crate::port::Port;
use crate::settings::Settings;
use crate::{Error, Family, Result};

/// Connects to the reader on `port`.
pub(crate) fn connect(_port: Box<dyn Port>, _settings: &Settings) -> Result<Box<dyn Driver>> {
    Err(Error::NotAvailable { reader: Family::Inside, operation: "being opened" })
}
