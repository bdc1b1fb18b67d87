use std::io::Write;

use clap::CommandFactory;

use crate::cli::Cli;
use crate::failure::Outcome;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox completions bash > ~/.local/share/bash-completion/completions/sprox")]
pub struct Args {
    shell: clap_complete::Shell,
}

pub fn run(args: Args) -> Outcome {
    // The generator panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "sprox", &mut script);
    Ok(std::io::stdout().write_all(&script)?)
}
