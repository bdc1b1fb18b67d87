//! A card that answers each command by the first pattern that fits it.

use crate::card::MAX_DATA;
use crate::emulator::cards::chips::apdu::UNKNOWN_INSTRUCTION;
use crate::emulator::cards::{ApduApplication, Meter};
use crate::text::hex_bytes;

/// Bytes of which some digits are open. Each is a value, and the mask of its open bits.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Template(Vec<(u8, u8)>);

impl Template {
    /// Hexadecimal, in which `?` is an open digit and `XX` an open byte.
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.to_ascii_lowercase().replace("xx", "??");
        let with = |digit| hex_bytes(&text.replace('?', digit)).map_err(|error| error.to_string());
        let (least, most) = (with("0")?, with("F")?);
        if least.len() > MAX_DATA {
            return Err(format!("it has over {MAX_DATA} bytes, which is the limit"));
        }
        Ok(Self(least.into_iter().zip(most).map(|(least, most)| (least, least ^ most)).collect()))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn fits(&self, bytes: &[u8]) -> bool {
        bytes.len() == self.0.len()
            && self.0.iter().zip(bytes).all(|(&(value, open), byte)| byte & !open == value)
    }

    fn filled_at_random(&self, meter: &mut Meter) -> Vec<u8> {
        let fill = |&(value, open): &(u8, u8)| match open {
            0 => value,
            _ => value | meter.random::<1>()[0] & open,
        };
        self.0.iter().map(fill).collect()
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Pattern {
    start: Template,
    /// What follows the `*`, if there is one.
    end: Option<Template>,
}

impl Pattern {
    pub fn parse(text: &str) -> Result<Self, String> {
        let (start, end) = text.split_once('*').map_or((text, None), |(a, b)| (a, Some(b)));
        if end.is_some_and(|end| end.contains('*')) {
            return Err("it may have only one *".into());
        }
        let (start, end) = (Template::parse(start)?, end.map(Template::parse).transpose()?);
        if start.is_empty() && end.is_none() {
            return Err("it is missing; * stands for any command".into());
        }
        Ok(Self { start, end })
    }

    fn fits(&self, command: &[u8]) -> bool {
        let Some(end) = &self.end else { return self.start.fits(command) };
        command.split_at_checked(self.start.0.len()).is_some_and(|(start, rest)| {
            self.start.fits(start) && end.fits(&rest[rest.len().saturating_sub(end.0.len())..])
        })
    }
}

pub struct Rule {
    pub pattern: Pattern,
    /// Given in turn, and the last from then on. `None` is silence.
    pub answers: Vec<Option<Template>>,
    /// The index of the next answer.
    pub turn: usize,
}

pub struct Rules(pub Vec<Rule>);

impl ApduApplication for Rules {
    fn execute(&mut self, command: &[u8], meter: &mut Meter) -> Option<Vec<u8>> {
        let Some(rule) = self.0.iter_mut().find(|rule| rule.pattern.fits(command)) else {
            return Some(UNKNOWN_INSTRUCTION.to_vec());
        };
        let answer = &rule.answers[rule.turn];
        rule.turn = (rule.turn + 1).min(rule.answers.len() - 1);
        answer.as_ref().map(|answer| answer.filled_at_random(meter))
    }

    fn reset(&mut self) {
        self.0.iter_mut().for_each(|rule| rule.turn = 0);
    }
}
