//! Dump files and key lists.
#![cfg(feature = "dumps")]

mod keys;
mod kinds;
mod loading;
mod mutation;
mod refusals;
mod saving;

use std::path::{Path, PathBuf};

use springprox::dump::{self, Dump};

const TEXT_FIXTURES: [&str; 8] = [
    "mini.eml",
    "mini.json",
    "mini.mct",
    "mini-v4.nfc",
    "ntag213.eml",
    "ntag213.json",
    "ntag213-v3.nfc",
    "slix-v4.nfc",
];

fn path(fixture: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/dumps/fixtures").join(fixture)
}

/// A file that stands for those of another tool.
fn field_path(name: &str) -> PathBuf {
    path("../field/inputs").join(name)
}

fn field_bytes(name: &str) -> Vec<u8> {
    std::fs::read(field_path(name)).unwrap()
}

fn bytes(fixture: &str) -> Vec<u8> {
    std::fs::read(path(fixture)).unwrap()
}

fn text(fixture: &str) -> String {
    String::from_utf8(bytes(fixture)).unwrap()
}

fn load(fixture: &str) -> Dump {
    dump::load(path(fixture)).unwrap()
}

fn parse(file: impl AsRef<[u8]>) -> Dump {
    dump::parse(file.as_ref()).unwrap()
}

/// A fixture without the lines that begin with one of `starts`.
fn without(fixture: &str, starts: &[&str]) -> String {
    let kept = |line: &&str| !starts.iter().any(|start| line.trim().starts_with(start));
    text(fixture).split_inclusive('\n').filter(kept).collect()
}
