//! The headers suit old compilers, and declare the legacy API exactly.

use std::fs;
use std::process::Command;

use super::toolchain::{self, OrShow};
use super::{files_in, generated, programs, repository};

/// Compiles each header alone, and twice over.
fn compile_as(language: &str, standard: &str) {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("user.c");
    for header in files_in(&generated("include")) {
        let include = format!("#include \"{}\"\n", header.display());
        fs::write(&source, format!("{include}{include}int main(void) {{ return 0; }}\n")).unwrap();
        let mut compiler = toolchain::compiler();
        compiler.args(["-x", language, &format!("-std={standard}"), "-pedantic", "-fsyntax-only"]);
        toolchain::build(compiler.arg(&source)).or_show();
    }
}

#[test]
fn they_compile_as_c89() {
    compile_as("c", "c89");
}

#[test]
fn they_compile_as_c99() {
    compile_as("c", "c99");
}

#[test]
fn they_compile_as_cxx() {
    if toolchain::has_cxx() {
        compile_as("c++", "c++98");
        compile_as("c++", "c++17");
    }
}

/// In C89, where a type may not be defined twice even alike.
fn compiles_with(before: &str, after: &str) {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("user.c");
    fs::write(&source, format!("{before}\n#include \"springprox_plus.h\"\n{after}\n")).unwrap();
    let mut compiler = toolchain::compiler();
    toolchain::build(compiler.args(["-std=c89", "-pedantic", "-fsyntax-only"]).arg(&source))
        .or_show();
}

#[test]
fn a_program_may_bring_its_own_types() {
    let types = "#define HAS_LIB_C_TYPES
        typedef unsigned char BOOL, BYTE; typedef signed char SBYTE; typedef char TCHAR;
        typedef unsigned short WORD; typedef short SWORD;
        typedef unsigned int DWORD; typedef int SDWORD;";
    compiles_with(types, "SWORD f(LONG *v) { return SPROX_MifStReadCounter(0, 4, v, 0); }");
}

#[test]
fn the_older_names_give_way_to_a_program_s_own() {
    compiles_with("#define TCL_ERROR 1", "typedef char is_kept[TCL_ERROR];");
    let own = "typedef long LONG; enum { TCL_OK, PROTO_UID };";
    compiles_with("#define SPRINGPROX_NO_OLDER_NAMES", own);
}

#[test]
fn every_legacy_function_and_constant_is_as_it_was() {
    let script = repository("tests/conformance/declarations.py");
    let program = toolchain::run(Command::new("python3").arg(script)).or_show();
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("declarations.c");
    fs::write(&source, program).unwrap();
    programs::test(&source).or_show();
}
