//! The files of other tools in `tests/dumps/field`, each with the result that its row expects.
#![cfg(unix)]

use std::process::Command;

#[test]
fn every_row_holds() {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/dumps/field/play_rows.py");
    let output = Command::new("python3").args([script, env!("CARGO_BIN_EXE_sprox")]).output();
    let output = output.expect("python3 is on the PATH");
    let printed = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "\n{}", String::from_utf8_lossy(&printed));
}
