//! The `sprox` tool.

mod card;
mod cli;
mod commands;
mod context;
mod decoder;
mod failure;
mod file;
mod input;
mod interrupt;
mod output;
mod sim;
mod view;

use std::process::ExitCode;

use clap::Parser;

use crate::failure::Exit;

fn main() -> ExitCode {
    let Err(failure) = cli::Cli::parse().run() else { return ExitCode::SUCCESS };
    if failure.exit != Exit::PipeClosed {
        output::error(&failure.message);
    }
    ExitCode::from(failure.exit as u8)
}
