//! Numbers, times and hexadecimal, as people type them.

use std::ops::RangeInclusive;
use std::time::Duration;

use springprox::text;

use crate::failure::{Failure, Outcome};

/// Bytes from one argument. Clap would take a plain `Vec` for many arguments.
#[derive(Clone)]
pub struct Bytes(pub Vec<u8>);

/// Hexadecimal, as [`text::hex_bytes`] reads it.
pub fn hex(text: &str) -> Result<Bytes, String> {
    text::hex_bytes(text).map(Bytes).map_err(|error| error.to_string())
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
    let number = text::number(text).and_then(|number| number.try_into().ok());
    number.ok_or_else(|| "expected 0 to 255, or 0x00 to 0xFF".into())
}

/// A block's number, in decimal or after `0x`.
pub fn block(text: &str) -> Result<usize, String> {
    let number = text::number(text).and_then(|number| u16::try_from(number).ok());
    number.map(usize::from).ok_or_else(|| "expected a block's number, such as 4 or 0x04".into())
}

/// One byte in hexadecimal, with or without `0x`.
pub fn hex_byte(text: &str) -> Result<u8, String> {
    let byte = u8::from_str_radix(text, 16)
        .ok()
        .or_else(|| byte(text).ok().filter(|_| text.contains(['x', 'X'])));
    byte.ok_or_else(|| "expected 00 to FF".into())
}

/// `4` or `4-7`.
pub fn range(text: &str) -> Result<RangeInclusive<usize>, String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let range = block(first)?..=block(last)?;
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_times() {
        assert_eq!((range("4-0x10"), range("7")), (Ok(4..=16), Ok(7..=7)));
        assert!(range("5-4").is_err() && range("65536").is_err());
        assert_eq!(duration("0.5"), duration("500ms"));
        assert!(duration("-1").is_err() && duration("inf").is_err());
        assert_eq!((milliseconds("2s"), milliseconds("150")), (Ok(2000), Ok(150)));
        assert!(milliseconds("2min").is_err());
    }
}
