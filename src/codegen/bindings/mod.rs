//! The declarations for other languages. Each has the plain names only, whose text is of `char`.

pub mod csharp;
pub mod pascal;
pub mod python;

/// `lines`, each behind `prefix`.
fn prefixed(prefix: &str, lines: &[String]) -> String {
    lines.iter().map(|line| format!("{}\n", format!("{prefix}{line}").trim_end())).collect()
}

/// Whether `name` is one of the words in `reserved`.
fn is_among(reserved: &str, name: &str) -> bool {
    reserved.split_whitespace().any(|word| word == name)
}
