use serde_json::Value;

use crate::card::mifare::BLOCK_SIZE;
use crate::dump::assemble::{self, Identity, MAX_PAGES, Numbered, PAGE_SIZE};
use crate::dump::text::{Line, quoted};
use crate::dump::{Chip, Dump, ParseError, Ultralight, Vicinity};

type Result<T> = std::result::Result<T, ParseError>;

/// A JSON object, with its text, in which the lines of its members are looked up.
struct Object<'a> {
    value: &'a Value,
    text: &'a str,
    start: usize,
}

pub fn parse(text: &str) -> Result<Dump> {
    let is_comment =
        |line: &str| ["#", "//"].iter().any(|mark| line.trim_start().starts_with(mark));
    let lines: Vec<&str> =
        text.lines().map(|line| if is_comment(line) { "" } else { line }).collect();
    let text = &lines.join("\n");
    let value: Value = serde_json::from_str(text).map_err(|error| {
        let cause =
            if error.is_eof() { "is cut short".into() } else { format!("is broken: {error}") };
        ParseError::at(error.line(), format!("the JSON {cause}"))
    })?;
    let root = Object { value: &value, text, start: 0 };
    let missing = || ParseError::at(1, "there is no \"FileType\", so this is no Proxmark3 dump");
    let file_type = root.field("FileType")?.ok_or_else(missing)?;
    let (card, blocks) = (root.child("Card")?, root.child("blocks")?);
    match file_type.text.to_ascii_lowercase().as_str() {
        "mfcard" | "mfc v2" | "mfc v3" => classic(&card, &blocks),
        "mfu" => ultralight(&card, &blocks),
        "15693" | "15693 v2" | "15693 v3" | "15693 v4" => vicinity(&card, &blocks),
        _ => {
            Err(file_type
                .error(format!("the file type {} is not supported", quoted(file_type.text))))
        }
    }
}

fn identity(card: &Object) -> Result<Identity> {
    Ok(Identity {
        uid: card.field("UID")?.map(assemble::type_a_uid).transpose()?,
        atqa: card.array("ATQA")?.map(assemble::atqa),
        sak: card.byte("SAK")?,
    })
}

fn classic(card: &Object, blocks: &Object) -> Result<Dump> {
    let (identity, blocks) = (identity(card)?, blocks.numbered(256, BLOCK_SIZE)?);
    let size = blocks.classic_size(identity.sak);
    Ok(assemble::classic(size, blocks.memory(size.blocks(), BLOCK_SIZE), identity))
}

fn ultralight(card: &Object, blocks: &Object) -> Result<Dump> {
    let (version, signature) = (card.array("Version")?, card.array("Signature")?);
    let mut chip = Ultralight { version, signature, ..Ultralight::default() };
    for i in 0..3 {
        let [low, middle, high] = card.array(&format!("Counter{i}"))?.unwrap_or_default();
        chip.counters[i] = u32::from_le_bytes([low, middle, high, 0]);
        chip.tearing[i] = card.byte(&format!("Tearing{i}"))?.unwrap_or(0);
    }
    let pages = blocks.numbered(MAX_PAGES, PAGE_SIZE)?;
    Ok(assemble::ultralight(chip, pages.memory(pages.end(), PAGE_SIZE).bytes(), identity(card)?))
}

fn vicinity(card: &Object, blocks: &Object) -> Result<Dump> {
    let first = blocks.field("0")?.map(Line::cells).transpose()?.map(|cells| cells.len());
    let size = card.byte("bytesperpage")?.map(usize::from).or(first).unwrap_or(4);
    if !(1..=32).contains(&size) {
        return Err(ParseError::at(card.line_of("bytesperpage"), "a block has 1 to 32 bytes"));
    }
    let blocks = blocks.numbered(Vicinity::MAX_BLOCKS, size)?;
    let stated = card.field("pagescount")?.map(Line::bytes).transpose()?.unwrap_or_default();
    let count = blocks.end().max(stated.first().copied().unwrap_or(0).into());
    let locks = card.field("locks")?.map(Line::bytes).transpose()?.unwrap_or_default();
    let byte = |name| Ok(card.byte(name)?.unwrap_or(0));
    let chip = Vicinity {
        dsfid: byte("dsfid")?,
        afi: byte("afi")?,
        ic_reference: byte("ic")?,
        dsfid_locked: byte("dsfidlock")? != 0,
        afi_locked: byte("afilock")? != 0,
        locked: (0..count).map(|block| locks.get(block).is_some_and(|&lock| lock != 0)).collect(),
    };
    let mut uid = card.array::<8>("uid")?.map(Vec::from).unwrap_or_default();
    // Proxmark3 keeps the order of the air, and people type E0 first.
    if uid.last() == Some(&0xE0) || uid.first() != Some(&0xE0) {
        uid.reverse();
    }
    Ok(Dump::new(&uid, Chip::Vicinity(chip), blocks.memory(count, size)))
}

impl<'a> Object<'a> {
    fn offset_of(&self, name: &str) -> usize {
        self.start + self.text[self.start..].find(&format!("\"{name}\"")).unwrap_or(0)
    }

    fn line_of(&self, name: &str) -> usize {
        self.text[..self.offset_of(name)].matches('\n').count() + 1
    }

    fn member(&self, name: &str) -> &'a Value {
        let mut members = self.value.as_object().into_iter().flatten();
        members
            .find(|(key, _)| key.eq_ignore_ascii_case(name))
            .map_or(&Value::Null, |found| found.1)
    }

    /// A member that is an object with no others inside it.
    fn child(&self, name: &str) -> Result<Self> {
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
    fn field(&self, name: &str) -> Result<Option<Line<'a>>> {
        let number = self.line_of(name);
        match self.member(name) {
            Value::Null => Ok(None),
            Value::String(text) => {
                Ok(Some(Line { number, text: text.trim() }).filter(|_| !text.is_empty()))
            }
            _ => Err(ParseError::at(number, format!("{} must be a string", quoted(name)))),
        }
    }

    fn array<const N: usize>(&self, name: &str) -> Result<Option<[u8; N]>> {
        self.field(name)?.map(Line::array).transpose()
    }

    fn byte(&self, name: &str) -> Result<Option<u8>> {
        Ok(self.array(name)?.map(|[byte]| byte))
    }

    fn numbered(&self, limit: usize, size: usize) -> Result<Numbered> {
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
