//! The `sprox` tool.

mod failure;
mod sim;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Work with SpringProx, INSIDE and RSS contactless readers
#[derive(Parser)]
#[command(name = "sprox", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Sim(sim::Args),
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Sim(args) => sim::run(args),
    };
    outcome.map_or_else(
        |failure| {
            eprintln!("sprox: {}", failure.message);
            ExitCode::from(failure.exit as u8)
        },
        |()| ExitCode::SUCCESS,
    )
}
