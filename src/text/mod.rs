//! Text as people save and type it: its encoding, its lines, and hexadecimal.
//!
//! ```
//! use springprox::text;
//!
//! assert_eq!(text::decode(b"\xFF\xFEo\0k\0"), "ok");
//! assert_eq!(text::hex_bytes("0x0A, b1:FF")?, [0x0A, 0xB1, 0xFF]);
//! assert_eq!(text::hex_cells("0A??")?, [Some(0x0A), None]);
//! # Ok::<(), text::HexError>(())
//! ```

mod lines;
mod shorten;

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};
pub use lines::Lines;
pub use shorten::brief;
pub(crate) use shorten::squeezed;

/// The text in `bytes`: UTF-8, or what its byte-order mark says. Bytes that the encoding does not
/// allow become U+FFFD.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    decode_as(UTF_8, bytes)
}

/// [`decode`], with another encoding for text that has no byte-order mark.
pub(crate) fn decode_as<'a>(unmarked: &'static Encoding, bytes: &'a [u8]) -> Cow<'a, str> {
    unmarked.decode(bytes).0
}

/// Why text is not hexadecimal. It never quotes the digits, which may be a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum HexError {
    /// A character is neither a digit nor a separator.
    #[error("{0:?} is not a hexadecimal digit")]
    Stray(char),
    /// A group has an odd number of digits.
    #[error("a byte has two digits, and one is missing")]
    HalfByte,
}

/// Hexadecimal in either case. Blanks, colons, commas and dashes may part it into groups, and each
/// group may begin with `0x`.
pub fn hex_bytes(text: &str) -> Result<Vec<u8>, HexError> {
    let mut bytes = Vec::new();
    scan_hex(text, &[], |cell| bytes.extend(cell)).map(|()| bytes)
}

/// [`hex_bytes`] as card files have it, where `??` and `--` are a byte that is not known.
pub fn hex_cells(text: &str) -> Result<Vec<Option<u8>>, HexError> {
    let mut cells = Vec::new();
    scan_hex(text, &['?', '-'], |cell| cells.push(cell)).map(|()| cells)
}

/// Hands each byte to `take`, or `None` for one that has a digit from `unknown`.
fn scan_hex(
    text: &str,
    unknown: &[char],
    mut take: impl FnMut(Option<u8>),
) -> Result<(), HexError> {
    let parts =
        |c: char| (c.is_whitespace() || matches!(c, ':' | ',' | '-')) && !unknown.contains(&c);
    let digit = |c: u8| char::from(c).to_digit(16).map(|value| value as u8);
    for group in text.split(parts) {
        let prefixed = without_0x(group);
        let digits = prefixed.unwrap_or(group);
        if let Some(stray) = digits.chars().find(|c| !c.is_ascii_hexdigit() && !unknown.contains(c))
        {
            return Err(HexError::Stray(stray));
        }
        match digits.as_bytes().as_chunks() {
            ([], &[only]) if prefixed.is_some() => take(digit(only)),
            (pairs, []) => pairs.iter().for_each(|&[high, low]| {
                take(digit(high).zip(digit(low)).map(|(h, l)| h << 4 | l))
            }),
            _ => return Err(HexError::HalfByte),
        }
    }
    Ok(())
}

/// A number in decimal, or in hexadecimal after `0x`.
pub fn number(text: &str) -> Option<u32> {
    without_0x(text).map_or_else(|| text.parse(), |digits| u32::from_str_radix(digits, 16)).ok()
}

fn without_0x(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mark_decides_the_encoding_and_is_dropped() {
        for bytes in
            [&b"\xC3\xA9"[..], b"\xEF\xBB\xBF\xC3\xA9", b"\xFF\xFE\xE9\0", b"\xFE\xFF\0\xE9"]
        {
            assert_eq!(decode(bytes), "é");
        }
        assert_eq!(decode(b"d\xE9j\xE0"), "d\u{FFFD}j\u{FFFD}");
    }

    #[test]
    fn hexadecimal_as_people_type_it() {
        for text in ["0aB1ff", "0A B1 FF", "0a:b1:ff", "0x0AB1FF", "0xA, 0XB1, 0xff", " 0A-B1-FF\n"]
        {
            assert_eq!(hex_bytes(text), Ok(vec![0x0A, 0xB1, 0xFF]), "{text}");
        }
        for text in ["0AB", "A B1", "0G", "0Aé", "0A??"] {
            assert!(hex_bytes(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_dash_in_a_card_file_is_an_unknown_digit() {
        assert_eq!(hex_cells("0A--?? b?"), Ok(vec![Some(0x0A), None, None, None]));
        assert_eq!(hex_cells("0A-B1"), Err(HexError::HalfByte));
    }
}
