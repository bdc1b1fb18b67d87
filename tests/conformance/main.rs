//! Runs `check` and `mutate` against the shared library that cargo has just built.
#![cfg(unix)]

use std::env::{self, consts};
use std::process::Command;

fn check(options: &[&str]) {
    run("check", options);
}

fn run(tool: &str, options: &[&str]) {
    // The folder above may hold a stale library, from an earlier `cargo build`.
    let file = format!("{}springprox{}", consts::DLL_PREFIX, consts::DLL_SUFFIX);
    let library = env::current_exe().unwrap().with_file_name(file);
    let mut command = Command::new("python3");
    command.arg(format!("{}/tests/conformance/{tool}", env!("CARGO_MANIFEST_DIR")));
    // The user's own settings could send a case to a real port.
    command.env_clear();
    command.envs(
        env::vars_os().filter(|(name, _)| !name.to_string_lossy().starts_with("SPRINGPROX_")),
    );
    let output = command.arg(library).args(options).output().expect("python3 is on the PATH");
    let printed = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "\n{}", String::from_utf8_lossy(&printed));
}

#[test]
fn every_export_is_there() {
    check(&["--exports"]);
}

#[test]
fn cases_in_the_fast_framing() {
    check(&["--framing", "fast"]);
}

#[test]
fn cases_in_the_bus_framing() {
    check(&["--framing", "bus"]);
}

#[test]
fn cases_in_the_osi_framing() {
    check(&["--framing", "osi"]);
}

#[test]
fn cases_in_the_ascii_framing() {
    check(&["--framing", "ascii"]);
}

#[test]
fn cases_in_the_ascii_framing_without_echo() {
    check(&["--framing", "ascii-silent"]);
}

#[test]
fn cases_through_the_twins() {
    check(&["--instance"]);
}

#[test]
fn cases_with_their_replies_mutated() {
    run("mutate", &[]);
}
