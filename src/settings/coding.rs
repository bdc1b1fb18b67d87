//! How values are written: each kind reads its text, writes it back, and says what it accepts.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

pub(super) use crate::text::number;

pub(super) trait Coding {
    type Value;

    fn parse(&self, text: &str) -> Option<Self::Value>;
    fn show(&self, value: &Self::Value) -> String;
    /// What may be written, to follow the word "expected".
    fn accepts(&self) -> String;
}

/// Whether two names differ only in letter case and in what joins their words.
pub(super) fn same_word(one: &str, other: &str) -> bool {
    fn letters(word: &str) -> impl Iterator<Item = u8> {
        word.bytes().filter(|byte| !b"_- ".contains(byte)).map(|byte| byte.to_ascii_lowercase())
    }
    letters(one).eq(letters(other))
}

/// One of a few words. A value's first word is its own, and later ones are synonyms.
pub(super) struct Word<T: 'static>(pub &'static [(&'static str, T)]);

pub(super) const SWITCH: Word<bool> = Word(&[
    ("on", true),
    ("off", false),
    ("yes", true),
    ("no", false),
    ("true", true),
    ("false", false),
    ("1", true),
    ("0", false),
]);

impl<T: Copy + PartialEq> Word<T> {
    fn choices(&self) -> impl Iterator<Item = (&'static str, T)> {
        self.0.iter().copied().filter(|(word, value)| *word == self.show(value))
    }
}

impl<T: Copy + PartialEq> Coding for Word<T> {
    type Value = T;

    fn parse(&self, text: &str) -> Option<T> {
        self.0.iter().find(|(word, _)| same_word(word, text)).map(|&(_, value)| value)
    }

    fn show(&self, value: &T) -> String {
        self.0.iter().find(|(_, known)| known == value).map_or("?", |(word, _)| word).to_owned()
    }

    fn accepts(&self) -> String {
        let words: Vec<_> = self.choices().map(|(word, _)| word).collect();
        format!("one of {}", words.join(", "))
    }
}

/// At least one of a few words. The values come in the order of the choices.
pub(super) struct Words<T: 'static>(pub Word<T>);

impl<T: Copy + PartialEq> Coding for Words<T> {
    type Value = Vec<T>;

    fn parse(&self, text: &str) -> Option<Vec<T>> {
        let words = text.split([',', ' ', '+']).filter(|word| !word.is_empty());
        let given: Vec<T> = words.map(|word| self.0.parse(word)).collect::<Option<_>>()?;
        let values = self.0.choices().map(|(_, value)| value);
        (!given.is_empty()).then(|| values.filter(|value| given.contains(value)).collect())
    }

    fn show(&self, values: &Vec<T>) -> String {
        values.iter().map(|value| self.0.show(value)).collect::<Vec<_>>().join(",")
    }

    fn accepts(&self) -> String {
        self.0.accepts().replacen("one of", "a list of", 1)
    }
}

/// A set of bits, written as words.
pub(super) struct Flags(pub Words<u8>);

impl Coding for Flags {
    type Value = u8;

    fn parse(&self, text: &str) -> Option<u8> {
        Some(self.0.parse(text)?.into_iter().fold(0, |all, bits| all | bits))
    }

    fn show(&self, bits: &u8) -> String {
        let choices = || self.0.0.choices().map(|(_, flag)| flag);
        if choices().any(|flag| flag == *bits) {
            return self.0.0.show(bits);
        }
        self.0.show(&choices().filter(|flag| flag.is_power_of_two() && bits & flag != 0).collect())
    }

    fn accepts(&self) -> String {
        self.0.accepts()
    }
}

pub(super) struct Byte(pub RangeInclusive<u8>);

impl Coding for Byte {
    type Value = u8;

    fn parse(&self, text: &str) -> Option<u8> {
        u8::try_from(number(text)?).ok().filter(|byte| self.0.contains(byte))
    }

    fn show(&self, value: &u8) -> String {
        value.to_string()
    }

    fn accepts(&self) -> String {
        format!("{} to {}, in decimal or after 0x", self.0.start(), self.0.end())
    }
}

pub(super) struct Time;

impl Coding for Time {
    type Value = Duration;

    fn parse(&self, text: &str) -> Option<Duration> {
        let time = match text.parse() {
            Ok(milliseconds) => Duration::from_millis(milliseconds),
            Err(_) => humantime::parse_duration(&text.to_ascii_lowercase()).ok()?,
        };
        // The lower limit catches seconds written without their unit.
        (Duration::from_millis(10)..=Duration::from_secs(3600)).contains(&time).then_some(time)
    }

    fn show(&self, value: &Duration) -> String {
        match value.subsec_millis() {
            0 => format!("{}s", value.as_secs()),
            _ => format!("{}ms", value.as_millis()),
        }
    }

    fn accepts(&self) -> String {
        "a time from 10ms to 1h; a bare number is in ms".into()
    }
}

/// A count of bytes.
pub(super) struct Size;

impl Size {
    const UNITS: [(&str, u64); 4] = [("G", 1 << 30), ("M", 1 << 20), ("K", 1 << 10), ("", 1)];
}

impl Coding for Size {
    type Value = u64;

    fn parse(&self, text: &str) -> Option<u64> {
        let text = text.to_ascii_uppercase();
        let text = text.strip_suffix("IB").or(text.strip_suffix('B')).unwrap_or(&text);
        let (count, unit) =
            Self::UNITS.iter().find_map(|(name, unit)| Some((text.strip_suffix(name)?, unit)))?;
        count.trim().parse::<u64>().ok()?.checked_mul(*unit).filter(|size| *size >= 4 << 10)
    }

    fn show(&self, value: &u64) -> String {
        let whole = Self::UNITS.into_iter().find(|(_, unit)| value.is_multiple_of(*unit));
        whole.map(|(name, unit)| format!("{}{name}", value / unit)).unwrap_or_default()
    }

    fn accepts(&self) -> String {
        "4K or more, in bytes or with K, M or G".into()
    }
}

pub(super) struct DeviceName;

impl Coding for DeviceName {
    type Value = String;

    fn parse(&self, text: &str) -> Option<String> {
        Some(text.to_owned())
    }

    fn show(&self, value: &String) -> String {
        value.clone()
    }

    fn accepts(&self) -> String {
        "a device name".into()
    }
}

pub(super) struct FileName;

impl Coding for FileName {
    type Value = PathBuf;

    fn parse(&self, text: &str) -> Option<PathBuf> {
        Some(text.into())
    }

    fn show(&self, value: &PathBuf) -> String {
        value.display().to_string()
    }

    fn accepts(&self) -> String {
        "a file name".into()
    }
}

pub(super) struct DeviceNames;

impl Coding for DeviceNames {
    type Value = Vec<String>;

    fn parse(&self, text: &str) -> Option<Vec<String>> {
        let names = text.split(',').map(str::trim).filter(|name| !name.is_empty());
        (!text.contains(';')).then(|| names.map(str::to_owned).collect())
    }

    fn show(&self, value: &Vec<String>) -> String {
        value.join(",")
    }

    fn accepts(&self) -> String {
        "device names with commas between them".into()
    }
}

/// A value, or a word that stands for none.
pub(super) struct Or<C>(pub C, pub &'static str);

impl<C: Coding> Coding for Or<C> {
    type Value = Option<C::Value>;

    fn parse(&self, text: &str) -> Option<Self::Value> {
        if text.eq_ignore_ascii_case(self.1) { Some(None) } else { self.0.parse(text).map(Some) }
    }

    fn show(&self, value: &Self::Value) -> String {
        value.as_ref().map_or_else(|| self.1.to_owned(), |value| self.0.show(value))
    }

    fn accepts(&self) -> String {
        format!("{}, or {}", self.0.accepts(), self.1)
    }
}
