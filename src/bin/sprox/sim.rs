//! `sprox sim`: the emulator, served to other programs.

use crate::failure::{Failure, Outcome};

/// Serve an emulated reader on a pseudo-terminal or a TCP port
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Outcome {
    Err(Failure::usage("nothing to serve"))
}
