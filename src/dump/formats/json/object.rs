use serde_json::Value;

use crate::dump::ParseError;
use crate::dump::assemble::Numbered;
use crate::dump::text::{Line, quoted};

pub type Result<T> = std::result::Result<T, ParseError>;

/// A JSON object, with its text, in which the lines of its members are looked up.
pub struct Object<'a> {
    value: &'a Value,
    text: &'a str,
    start: usize,
}

impl<'a> Object<'a> {
    pub fn root(value: &'a Value, text: &'a str) -> Self {
        Self { value, text, start: 0 }
    }

    fn offset_of(&self, name: &str) -> usize {
        self.start + self.text[self.start..].find(&format!("\"{name}\"")).unwrap_or(0)
    }

    pub fn line_of(&self, name: &str) -> usize {
        self.text[..self.offset_of(name)].matches('\n').count() + 1
    }

    fn member(&self, name: &str) -> &'a Value {
        let mut members = self.value.as_object().into_iter().flatten();
        members
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
            .map_or(&Value::Null, |found| found.1)
    }

    /// A member that is an object with no others inside it.
    pub fn child(&self, name: &str) -> Result<Self> {
        let child = Self { value: self.member(name), text: self.text, start: self.offset_of(name) };
        // Of two members with one name the parser keeps the last, so count the names in the text.
        let body = child.text[child.start..].split(['{', '}']).nth(1).unwrap_or_default();
        let names = body.split('"').step_by(2).filter(|between| between.contains(':')).count();
        if child.start > 0 && child.value.as_object().is_some_and(|members| names > members.len()) {
            return Err(ParseError::at(
                self.line_of(name),
                format!("something in \"{name}\" is given twice"),
            ));
        }
        Ok(child)
    }

    /// A member's text. One that is null or empty counts as missing.
    pub fn field(&self, name: &str) -> Result<Option<Line<'a>>> {
        let number = self.line_of(name);
        match self.member(name) {
            Value::Null => Ok(None),
            Value::String(text) => {
                Ok(Some(Line { number, text: text.trim() }).filter(|_| !text.is_empty()))
            }
            _ => Err(ParseError::at(number, format!("{} must be a string", quoted(name)))),
        }
    }

    /// Every member's name and text. Their lines are found in one pass.
    pub fn fields(&self) -> Result<Vec<(&'a str, Line<'a>)>> {
        let (before, mut rest) = self.text.split_at(self.start);
        let mut number = before.matches('\n').count() + 1;
        let field = |(name, value): (&'a String, &'a Value)| {
            let passed;
            (passed, rest) = rest.split_once(&format!("\"{name}\"")).unwrap_or_default();
            number += passed.matches('\n').count();
            let not_text = || ParseError::at(number, format!("{} must be a string", quoted(name)));
            Ok((&name[..], Line { number, text: value.as_str().ok_or_else(not_text)?.trim() }))
        };
        self.value.as_object().into_iter().flatten().map(field).collect()
    }

    pub fn require(&self, name: &str) -> Result<Line<'a>> {
        let missing = || ParseError::at(self.line_of(name), format!("there is no \"{name}\""));
        self.field(name)?.ok_or_else(missing)
    }

    /// A member's bytes. One that is missing has none.
    pub fn bytes(&self, name: &str) -> Result<Vec<u8>> {
        Ok(self.field(name)?.map(Line::bytes).transpose()?.unwrap_or_default())
    }

    pub fn array<const N: usize>(&self, name: &str) -> Result<Option<[u8; N]>> {
        self.field(name)?.map(Line::array).transpose()
    }

    pub fn byte(&self, name: &str) -> Result<Option<u8>> {
        Ok(self.array(name)?.map(|[byte]| byte))
    }

    pub fn numbered(&self, limit: usize, size: usize) -> Result<Numbered> {
        let at_start = |cause| ParseError::at(self.line_of("blocks"), cause);
        let members = self.value.as_object().filter(|members| !members.is_empty());
        let members =
            members.ok_or_else(|| at_start("there is no \"blocks\" object with blocks"))?;
        let mut blocks = Numbered::default();
        for (name, value) in members {
            // Finding the line takes a search, which only an error is worth.
            let locate = |error: ParseError| ParseError::at(self.line_of(name), error.cause);
            let line = |text| Line { number: 0, text };
            let number = line(name).decimal("a block's name", limit - 1).map_err(locate)?;
            let text = value
                .as_str()
                .ok_or_else(|| locate(ParseError::new("a block must be a string")))?;
            blocks.insert(number, line(text), size).map_err(locate)?;
        }
        Ok(blocks)
    }
}
