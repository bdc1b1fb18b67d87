//! Generates the C API from its one definition.

fn main() {}
