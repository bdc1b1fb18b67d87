//! Generates the C API from its one definition, in `src/ffi/api`.

#[path = "src/codegen/mod.rs"]
mod codegen;
#[path = "src/ffi/compat/older_statuses.rs"]
mod older_statuses;
#[allow(dead_code, reason = "the generator reads only the table")]
#[path = "src/status.rs"]
mod status;

use std::env;
use std::path::PathBuf;

fn main() {
    println!("cargo::rerun-if-changed=src/ffi/api");
    // The C tests are compiled for the same target.
    println!("cargo::rustc-env=SPROX_TARGET={}", env::var("TARGET").expect("cargo sets TARGET"));
    codegen::linking::configure();

    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    if let Err(problem) = codegen::generate(&out) {
        println!("cargo::error={problem}");
    }
}
