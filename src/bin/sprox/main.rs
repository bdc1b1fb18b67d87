//! The `sprox` tool.

fn main() {}
