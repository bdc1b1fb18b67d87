//! Numbers, times and hexadecimal, as people type them.

use std::ops::RangeInclusive;
use std::time::Duration;

use crate::failure::{Failure, Outcome};

/// Bytes from one argument. Clap would take a plain `Vec` for many arguments.
#[derive(Clone)]
pub struct Bytes(pub Vec<u8>);

/// Hexadecimal in either case, in groups that may begin with `0x`. Errors never quote the text,
/// which may be a key.
pub fn hex(text: &str) -> Result<Bytes, String> {
    let mut bytes = Vec::new();
    for group in text.split(|c: char| c.is_whitespace() || ":,-".contains(c)) {
        let digits = without_0x(group).unwrap_or(group);
        if let Some(stray) = digits.chars().find(|c| !c.is_ascii_hexdigit()) {
            return Err(format!("{stray:?} is not a hexadecimal digit"));
        }
        let padding = if digits.len() == 1 && digits != group { "0" } else { "" };
        let decoded = hex::decode(format!("{padding}{digits}"));
        bytes.extend(decoded.map_err(|_| "a byte has two digits, and one is missing")?);
    }
    Ok(Bytes(bytes))
}

/// The bytes of several arguments, so that spaces need no quotes.
pub fn hex_words(what: &str, words: &[impl AsRef<str>]) -> Outcome<Vec<u8>> {
    let text = words.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(" ");
    hex(&text).map(|bytes| bytes.0).map_err(|why| Failure::usage(why).during(what))
}

/// A key or a password. Clap does not parse these, because its errors quote the argument.
pub fn secret<const N: usize>(what: &str, text: &str) -> Outcome<[u8; N]> {
    hex_words(what, &[text])?.try_into().map_err(|bytes: Vec<u8>| {
        Failure::usage(format!("{what} takes {N} bytes, not {}", bytes.len()))
    })
}

/// A number from 0 to 255, in decimal or after `0x`.
pub fn byte(text: &str) -> Result<u8, String> {
    let number = without_0x(text).map_or_else(|| text.parse(), |hex| u8::from_str_radix(hex, 16));
    number.map_err(|_| "expected 0 to 255, or 0x00 to 0xFF".into())
}

/// One byte in hexadecimal, with or without `0x`.
pub fn hex_byte(text: &str) -> Result<u8, String> {
    u8::from_str_radix(without_0x(text).unwrap_or(text), 16).map_err(|_| "expected 00 to FF".into())
}

/// `4` or `4-7`.
pub fn range(text: &str) -> Result<RangeInclusive<u8>, String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let range = byte(first)?..=byte(last)?;
    if range.is_empty() { Err("the first block comes after the last".into()) } else { Ok(range) }
}

/// Seconds, or a time with its unit.
pub fn duration(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let time = seconds.or_else(|| humantime::parse_duration(text).ok());
    time.ok_or_else(|| "expected seconds, or a time such as 500ms or 2min".into())
}

/// A time for a reader, which counts milliseconds in 16 bits.
pub fn milliseconds(text: &str) -> Result<u16, String> {
    let with_unit = || u16::try_from(humantime::parse_duration(text).ok()?.as_millis()).ok();
    let time = text.parse().ok().or_else(with_unit);
    time.ok_or_else(|| "expected milliseconds up to 65535, or a time such as 2s".into())
}

fn without_0x(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hexadecimal_as_people_type_it() {
        for text in ["0aB1ff", "0A B1 FF", "0a:b1:ff", "0x0AB1FF", "0xA, 0XB1, 0xff", " 0A-B1-FF\n"]
        {
            assert_eq!(hex(text).unwrap().0, [0x0A, 0xB1, 0xFF], "{text}");
        }
        for text in ["0AB", "A B1", "0G", "0Aé"] {
            assert!(hex(text).is_err(), "{text}");
        }
    }

    #[test]
    fn numbers_and_times() {
        assert_eq!((range("4-0x10"), range("7")), (Ok(4..=16), Ok(7..=7)));
        assert!(range("5-4").is_err() && range("256").is_err());
        assert_eq!(duration("0.5"), duration("500ms"));
        assert!(duration("-1").is_err() && duration("inf").is_err());
        assert_eq!((milliseconds("2s"), milliseconds("150")), (Ok(2000), Ok(150)));
        assert!(milliseconds("2min").is_err());
    }
}
