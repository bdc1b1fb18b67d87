//! Applies the sources one over another, and remembers where each value came from.

use std::collections::HashMap;
use std::io::ErrorKind;
use std::path::Path;

use super::coding::same_word;
use super::file::{self, Line};
use super::log;
use super::preference::Preference;
use super::sources::{PREFIX, Sources};
use super::table::{Setting, TABLE};
use super::values::Values;
use super::vendor::{self, Alias};
use super::{Compat, InForce};
use crate::{Error, Result, Status};

const ENVIRONMENT: &str = "the environment";

/// One `key=value`, and where it stands.
struct Assignment {
    origin: String,
    key: String,
    value: String,
}

impl Assignment {
    fn new(origin: impl Into<String>, key: &str, value: &str) -> Self {
        Self { origin: origin.into(), key: key.into(), value: value.into() }
    }

    fn invalid(self, expected: impl Into<String>) -> Error {
        let Self { origin, key, value } = self;
        Error::Setting { origin, key, value, expected: expected.into() }
    }
}

/// Whose file it is. The vendor's may hold lines that are not ours to judge.
#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Us,
    Vendor,
}

#[derive(Default)]
pub(super) struct Resolved {
    pub values: Values,
    /// The assignment that won, by the setting's name.
    winners: HashMap<&'static str, Assignment>,
    /// The last `ForceBaudrate`, which counts or not by a setting that may come later.
    forced_speed: Option<Assignment>,
    pub first_fault: Option<Error>,
}

impl From<&Sources> for Resolved {
    fn from(sources: &Sources) -> Self {
        let mut resolved = Self::default();
        for (origin, values) in &sources.registry {
            for (key, value) in values {
                resolved.assign(Assignment::new(origin, key, file::unquote(value)), Owner::Vendor);
            }
        }
        resolved.optional_file(sources.vendor_file.as_deref(), Owner::Vendor);
        resolved.prefer(sources.preference);
        resolved.optional_file(sources.beside_library.as_deref(), Owner::Us);
        resolved.named_file(sources.named_file.as_deref());
        for (key, value) in &sources.environment {
            resolved.assign(Assignment::new(ENVIRONMENT, key, file::unquote(value)), Owner::Us);
        }
        resolved.values.settings.wiring = vendor::wiring(resolved.values.wiring);
        resolved.settle_log_level();
        resolved.settle_forced_speed();
        resolved
    }
}

impl Resolved {
    /// Fails on the first thing that was wrong in any source.
    pub fn checked(mut self) -> Result<Self> {
        if let Some(fault) = self.first_fault.take() {
            return Err(fault);
        }
        // The library prints nothing, so this is the one way to say why there will be no trace.
        if !self.is_set_by_alias("LOG")
            && let Err(cause) = self.values.log.check_file()
            && let Some(assignment) = self.winners.remove("LOG")
        {
            return Err(assignment.invalid(format!("a file that can be written ({cause})")));
        }
        Ok(self)
    }

    pub fn listing(&self) -> Vec<InForce> {
        let describe = |setting: &Setting| InForce {
            name: setting.name,
            meaning: setting.meaning,
            value: (setting.show)(&self.values),
            origin: self.winners.get(setting.name).map(|winner| winner.origin.clone()),
        };
        TABLE.iter().map(describe).collect()
    }

    fn is_set_by_alias(&self, name: &str) -> bool {
        let winner = self.winners.get(name).and_then(|winner| look_up(&winner.key));
        winner.is_some_and(|(_, alias)| alias.is_some())
    }

    /// The vendor's `DebugLevel` belongs to its `DebugFile`: that file alone starts no trace, and a
    /// level of 0 left in the registry does not silence `SPRINGPROX_LOG`.
    fn settle_log_level(&mut self) {
        if self.is_set_by_alias("LOG") {
            if !self.winners.contains_key("LOG_LEVEL") {
                self.values.log.level = 0;
            }
        } else if self.is_set_by_alias("LOG_LEVEL") {
            self.values.log.level = log::ALL;
            self.winners.remove("LOG_LEVEL");
        }
    }

    /// Only the DLL of 2009 obeys `ForceBaudrate`. Our own `SPEED`, and the program's, are stronger.
    fn settle_forced_speed(&mut self) {
        if let Some(forced) = self.forced_speed.take_if(|forced| forced.value == "38400")
            && self.values.settings.compat == Compat::V1_52
            && (!self.winners.contains_key("SPEED") || self.is_set_by_alias("SPEED"))
        {
            self.values.settings.speeds = vec![38400];
            self.winners.insert("SPEED", forced);
        }
    }

    fn fail(&mut self, fault: Error) {
        self.first_fault.get_or_insert(fault);
    }

    fn prefer(&mut self, Preference { framing, speed, rs485 }: Preference) {
        let mut forced = |name| {
            self.winners.insert(name, Assignment::new("SPROX_ReaderSetDeviceSettings", name, ""));
        };
        if let Some(framing) = framing {
            self.values.settings.framings = vec![framing];
            forced("FRAMING");
        }
        if let Some(speed) = speed {
            self.values.settings.speeds = vec![speed];
            forced("SPEED");
        }
        if rs485 {
            self.values.wiring |= vendor::RS485;
            forced("WIRING");
        }
    }

    fn optional_file(&mut self, path: Option<&Path>, owner: Owner) {
        let Some(path) = path else { return };
        match file::read(path) {
            Ok(text) => self.file(path, &text, owner),
            Err(cause) if cause.kind() == ErrorKind::NotFound => {}
            Err(cause) => {
                let why = format!("cannot read the settings in {}: {cause}", path.display());
                self.fail(Error::declined(Status::BAD_CALL, why));
            }
        }
    }

    fn named_file(&mut self, path: Option<&Path>) {
        let Some(path) = path else { return };
        match file::read(path) {
            Ok(text) => self.file(path, &text, Owner::Us),
            Err(cause) => self.fail(
                Assignment::new(ENVIRONMENT, "SPRINGPROX_CONFIG", &path.to_string_lossy())
                    .invalid(format!("a file that can be read ({cause})")),
            ),
        }
    }

    fn file(&mut self, path: &Path, text: &str, owner: Owner) {
        let mut seen = HashMap::new();
        for (number, line) in file::lines(text) {
            let origin = format!("{}, line {number}", path.display());
            match line {
                Line::Assignment { key, value } => {
                    let assignment = Assignment::new(origin, key, value);
                    let name =
                        look_up(key).map(|(ours, alias)| alias.map_or(ours.name, |a| a.name));
                    // Windows lets the first line win and a shell the last, so neither is assumed.
                    match name.map(|name| *seen.entry(name).or_insert((number, value))) {
                        Some((first, other)) if other != value && owner == Owner::Us => {
                            let expected = format!("one value, and line {first} gives {other:?}");
                            self.fail(assignment.invalid(expected));
                        }
                        _ => self.assign(assignment, owner),
                    }
                }
                Line::Other(line) if owner == Owner::Us || sets_something(line) => {
                    let why = format!(
                        "{origin}: {:?} is not a setting; expected NAME=VALUE with any quotes \
                         closed, or a comment after #",
                        line.chars().take(80).collect::<String>()
                    );
                    self.fail(Error::declined(Status::BAD_CALL, why));
                }
                Line::Other(_) => {}
            }
        }
    }

    fn assign(&mut self, assignment: Assignment, owner: Owner) {
        if same_word(&assignment.key, vendor::FORCE_BAUDRATE) {
            self.forced_speed = Some(assignment);
            return;
        }
        let Some((setting, alias)) = look_up(&assignment.key) else {
            if owner == Owner::Us {
                let names: Vec<_> = TABLE.iter().map(|setting| setting.name).collect();
                self.fail(assignment.invalid(format!("one of the names {}", names.join(", "))));
            }
            return;
        };
        let value = assignment.value.as_str();
        // Scripts leave a variable empty to unset it, but no ports must not turn into all of them.
        if value.is_empty() && setting.name != "PORTS" {
            return;
        }
        if value.contains(char::REPLACEMENT_CHARACTER) {
            return self.fail(assignment.invalid("text in UTF-8 or UTF-16"));
        }
        let set = alias.map_or(setting.set, |alias| alias.set);
        if set(&mut self.values, value).is_none() {
            let expected = alias.map_or_else(setting.accepts, |alias| alias.accepts.into());
            return self.fail(assignment.invalid(expected));
        }
        self.winners.insert(setting.name, assignment);
    }
}

/// The setting that `key` names, and the vendor's alias if it is one.
pub(super) fn look_up(key: &str) -> Option<(&'static Setting, Option<&'static Alias>)> {
    let key = match key.split_at_checked(PREFIX.len()) {
        Some((start, rest)) if same_word(start, PREFIX) => rest,
        _ => key,
    };
    TABLE.iter().find_map(|setting| {
        let alias = setting.aliases.iter().find(|alias| same_word(alias.name, key));
        (alias.is_some() || same_word(setting.name, key)).then_some((setting, alias))
    })
}

/// Whether a malformed line was meant to set one of the settings.
fn sets_something(line: &str) -> bool {
    line.split_once('=').is_some_and(|(key, _)| look_up(key.trim()).is_some())
}
