//! The text file in which a user describes a card, by its UID, its ATS and what it answers.

mod rules;

use std::collections::{BTreeMap, HashMap};

use super::{Chip, layer4_a};
use crate::emulator::cards::TypeAIdentity;
use crate::text::{brief, hex_bytes};
use rules::{Pattern, Rule, Rules, Template};

/// The type's name in events and lists.
pub const NAME: &str = "described";
const HEADER: &str = "springprox apdu card";
const VERSION: &str = "1";
const MOST_RULES: usize = 4096;
const USUAL_UID: [u8; 7] = [0x04, 0xDE, 0x5C, 0x00, 0x01, 0x50, 0x80];

/// Whether `text` is meant as a description, and not as a dump. It may still have mistakes.
pub fn is_description(text: &str) -> bool {
    let is_rule = |line| as_rule(line).is_some_and(|(pattern, _)| Pattern::parse(pattern).is_ok());
    !text.contains('\0') && lines(text).any(|(_, line)| is_header(line) || is_rule(line))
}

/// The card that `text` describes. `uid` replaces its own.
pub fn card(text: &str, uid: Option<&[u8]>) -> Result<Box<dyn Chip>, String> {
    // What comes before both the header and the first field or rule is a title.
    let is_title = |line: &str| !is_header(line) && !is_known(line);
    let has_header = lines(text).any(|(_, line)| is_header(line));
    let mut description = Description::default();
    for (number, line) in lines(text).skip_while(|(_, line)| has_header && is_title(line)) {
        description.take(line).map_err(|why| format!("line {number}: {why}"))?;
    }
    let identity = description.identity(uid);
    identity.check("the described card").map_err(|error| error.to_string())?;
    Ok(layer4_a::card(identity, Rules(description.rules)))
}

#[derive(Default)]
struct Description {
    fields: BTreeMap<String, Vec<u8>>,
    rules: Vec<Rule>,
    /// Where each pattern is among the rules.
    places: HashMap<Pattern, usize>,
    rule_lines: usize,
}

impl Description {
    fn take(&mut self, line: &str) -> Result<(), String> {
        if let Some((pattern, answer)) = as_rule(line) {
            return self.add_rule(pattern, answer);
        }
        let Some((name, value)) = as_field(line) else {
            return Err(
                "expected a rule such as \"00 A4 * -> 90 00\", or UID, ATS, ATQA or SAK".into()
            );
        };
        if name == HEADER {
            let unknown = || format!("version {:?} is not known; expected {VERSION}", brief(value));
            return (value == VERSION).then_some(()).ok_or_else(unknown);
        }
        let name = name.to_uppercase();
        let bytes = hex_bytes(value).map_err(|why| format!("in the {name}, {why}"))?;
        match (&name[..], &bytes[..]) {
            ("ATQA", [_, _]) | ("UID" | "ATS", _) => {}
            ("ATQA", _) => return Err("an ATQA has 2 bytes".into()),
            (_, [sak]) if sak & 0x04 == 0 => {}
            _ => return Err("a SAK is one byte, without bit 04, which announces more UID".into()),
        }
        let before = self.fields.insert(name.clone(), bytes);
        before.map_or(Ok(()), |_| Err(format!("the {name} is given twice")))
    }

    fn add_rule(&mut self, pattern: &str, answer: &str) -> Result<(), String> {
        self.rule_lines += 1;
        if self.rule_lines > MOST_RULES {
            return Err(format!("there are over {MOST_RULES} rules, which is the limit"));
        }
        let pattern = Pattern::parse(pattern).map_err(|why| format!("in the command, {why}"))?;
        let is_mute = answer.trim().eq_ignore_ascii_case("mute");
        let answer = (!is_mute).then(|| Template::parse(answer)).transpose();
        let answer = answer.map_err(|why| format!("in the answer, {why}"))?;
        if answer.as_ref().is_some_and(Template::is_empty) {
            return Err("the answer is missing; write mute for a card that gives none".into());
        }
        let place = *self.places.entry(pattern.clone()).or_insert(self.rules.len());
        match self.rules.get_mut(place) {
            Some(rule) => rule.answers.push(answer),
            None => self.rules.push(Rule { pattern, answers: vec![answer], turn: 0 }),
        }
        Ok(())
    }

    fn identity(&self, uid: Option<&[u8]>) -> TypeAIdentity {
        let field = |name: &str| self.fields.get(name).map(Vec::as_slice);
        let usual = TypeAIdentity::new(uid.or(field("UID")).unwrap_or(&USUAL_UID));
        TypeAIdentity {
            atqa: field("ATQA").map_or(usual.atqa, |atqa| [atqa[0], atqa[1]]),
            sak: field("SAK").map_or(usual.sak, |sak| sak[0]),
            ats: field("ATS").map_or(usual.ats, <[u8]>::to_vec),
            uid: usual.uid,
        }
    }
}

/// The lines that say something, with their numbers and without their comments.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text.lines().flat_map(|line| line.split('\r'));
    let bare = lines.map(|line| {
        let comment = ["#", ";", "//"].into_iter().filter_map(|mark| line.find(mark)).min();
        line[..comment.unwrap_or(line.len())].trim()
    });
    (1..).zip(bare).filter(|(_, line)| !line.is_empty())
}

fn as_rule(line: &str) -> Option<(&str, &str)> {
    ["-->", "->", "=>", "→"].into_iter().find_map(|arrow| line.split_once(arrow))
}

/// A field's name, and its value after a colon, an equals sign or a blank.
fn as_field(line: &str) -> Option<(&'static str, &str)> {
    [HEADER, "uid", "ats", "atqa", "sak"].into_iter().find_map(|name| {
        let (start, rest) = line.split_at_checked(name.len())?;
        let value = rest.trim_start_matches([':', '=', ' ', '\t']);
        let is_it =
            start.eq_ignore_ascii_case(name) && (value.len() < rest.len() || rest.is_empty());
        is_it.then_some((name, value))
    })
}

fn is_header(line: &str) -> bool {
    as_field(line).is_some_and(|(name, _)| name == HEADER)
}

fn is_known(line: &str) -> bool {
    as_field(line).is_some() || as_rule(line).is_some()
}
