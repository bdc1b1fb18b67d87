//! `springprox.hpp` passes its tests, and the programs that its manual shows succeed.

use std::fs;
use std::path::Path;

use super::repository;
use super::toolchain::{self, OrShow};

/// Gives what the program printed.
fn run(source: &Path, standard: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("program");
    let mut compiler = toolchain::compiler();
    compiler.args([standard, "-pedantic", "-I"]).arg(repository("include")).arg(source);
    compiler.arg(toolchain::shared_library()).args(["-lstdc++", "-pthread", "-o"]).arg(&program);
    toolchain::build(&mut compiler).or_show();
    toolchain::run(&mut toolchain::command(&program)).or_show()
}

#[test]
fn the_wrapper_passes_as_cxx11() {
    if toolchain::has_cxx() {
        run(&repository("c-tests/wrapper.cpp"), "-std=c++11");
    }
}

#[test]
fn the_manual_s_programs_run_as_cxx17() {
    if !toolchain::has_cxx() {
        return;
    }
    let manual = fs::read_to_string(repository("docs/cpp.md")).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let (source, mut printed) = (folder.path().join("shown.cpp"), String::new());
    for block in manual.split("```cpp").skip(1) {
        fs::write(&source, block.split_once("```").unwrap().0).unwrap();
        printed += &run(&source, "-std=c++17");
    }
    assert!(printed.contains(" https://example.org/\n"), "{printed}");
}
