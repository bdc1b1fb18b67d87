//! How the shared library is linked.

use std::env;

/// Tells cargo the linker's flags.
pub fn configure() {
    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        // The vendor's file name, which installed programs ask for.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libspringprox.so");
        // An unload must not unmap code that a reader's thread is running.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
}
