//! Holds the library's imports to what docs/architecture.md says of them.

mod imports;

use std::path::Path;

use imports::{Library, Module};

const PAGE: &str = include_str!("../../docs/architecture.md");

fn library() -> Library {
    Library::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
}

/// The modules in the first column of the page's first table, from the top.
fn layers() -> Vec<&'static str> {
    let rows = PAGE.lines().skip_while(|line| !line.starts_with("| Module"));
    let cells = rows.map_while(|row| row.split('|').nth(1));
    cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
}

fn shown((from, to): &(Module, Module)) -> String {
    format!("{} imports {}", from.join("::"), to.join("::"))
}

/// An old path is a re-export from `released`, which is the one import that may point up.
fn pointing_up(library: &Library) -> Vec<String> {
    let layers = layers();
    let rank = |module: &String| {
        let rank = layers.iter().position(|layer| layer == module);
        rank.unwrap_or_else(|| panic!("{module} is not in the table of docs/architecture.md"))
    };
    let points_up = |(from, to): &&(Module, Module)| match (&from[..], &to[..]) {
        ([from, ..], [to, ..]) => rank(to) < rank(from) && to != "released",
        _ => false,
    };
    library.imports().iter().filter(points_up).map(shown).collect()
}

/// A module's file and the files inside it are one unit, which may refer to itself.
fn mutual(library: &Library) -> Vec<String> {
    let imports = library.imports();
    let is_mutual = |(from, to): &&(Module, Module)| {
        from < to && !to.starts_with(from) && imports.contains(&(to.clone(), from.clone()))
    };
    imports.iter().filter(is_mutual).map(shown).collect()
}

#[test]
fn imports_point_down_the_table() {
    assert_eq!(pointing_up(&library()), [""; 0]);
}

#[test]
fn no_two_files_import_each_other() {
    let tool = Library::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/bin/sprox"));
    assert_eq!([mutual(&library()), mutual(&tool)].concat(), [""; 0]);
}

#[test]
fn the_emulator_uses_no_driver_and_no_link() {
    let mut imports = library().imports();
    imports.retain(|(from, _)| from.first().is_some_and(|layer| layer == "emulator"));
    let uses = |layer: &str| imports.iter().any(|(_, to)| to.first().is_some_and(|it| it == layer));
    assert_eq!((uses("framing"), uses("driver"), uses("link")), (true, false, false));
}

#[test]
fn a_fault_is_seen_through_re_exports_and_globs() {
    let files = [
        ("", "pub use coupler::Coupler;"),
        ("coupler", "pub struct Coupler;"),
        ("port", "pub use parts::*;"),
        ("port parts", "pub use super::a::A; pub use super::b::{self, B as Other};"),
        ("port a", "use super::{Other, parts};\npub struct A;"),
        ("port b", "pub struct B; fn f(_: crate::port::A, _: &crate::Coupler) {} // crate::ffi"),
    ];
    let module = |name: &str| name.split_whitespace().map(String::from).collect();
    let library = Library::of(files.map(|(name, text)| (module(name), text.to_owned())));
    assert_eq!(pointing_up(&library), ["port::b imports coupler"]);
    assert!(mutual(&library).contains(&"port::a imports port::b".to_owned()));
}
