//! The fields of one application or file.

use crate::dump::formats::fields::{Fields, Result};
use crate::dump::text::Line;

/// Of all files together: four times the largest DESFire's memory.
pub const MOST_BYTES: usize = 128 << 10;

/// The fields whose names begin alike.
pub struct Scope<'a> {
    pub fields: &'a Fields<'a>,
    prefix: String,
}

impl<'a> Scope<'a> {
    /// All of the fields.
    pub fn top(fields: &'a Fields<'a>) -> Self {
        Self { fields, prefix: String::new() }
    }

    pub fn within(&self, name: &str) -> Self {
        Self { fields: self.fields, prefix: self.name(name) }
    }

    fn name(&self, name: &str) -> String {
        format!("{} {name}", self.prefix).trim().to_owned()
    }

    pub fn get(&self, name: &str) -> Option<Line<'a>> {
        self.fields.get(&self.name(name))
    }

    pub fn require(&self, name: &str) -> Result<Line<'a>> {
        self.fields.require(&self.name(name))
    }

    pub fn byte(&self, name: &str) -> Result<u8> {
        self.require(name)?.array().map(|[byte]| byte)
    }

    pub fn optional_byte(&self, name: &str) -> Result<Option<u8>> {
        self.fields.byte(&self.name(name))
    }

    pub fn flag(&self, name: &str) -> Result<bool> {
        let line = self.require(name)?;
        let flag = line.text.to_ascii_lowercase().parse();
        flag.map_err(|_| line.error(format!("{name} must be true or false")))
    }

    pub fn iso_id(&self) -> Result<Option<u16>> {
        Ok(self.fields.array(&self.name("ISO ID"))?.map(u16::from_be_bytes))
    }
}
