//! What the options of readers and of cards share.

use crate::text::brief;

/// A value, or the reason why an option is refused.
pub(crate) type Parsed<T> = Result<T, String>;

pub(super) fn parse_seed(text: &str) -> Parsed<u64> {
    text.parse().map_err(|_| expected("seed", text, "a whole number"))
}

pub(super) fn expected(key: &str, value: &str, what: &str) -> String {
    format!("{key}={} is not valid; expected {what}", brief(value))
}
