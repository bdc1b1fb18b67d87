use std::path::PathBuf;

use clap::CommandFactory;

use crate::cli::Cli;
use crate::failure::{Failure, Outcome};

/// Print the manual page, or write it and one for each command
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox man | man -l -
  sprox man --folder /usr/local/share/man/man1")]
pub struct Args {
    /// Write sprox.1, sprox-dump.1 and so on into this folder, over any that are there
    #[arg(long)]
    folder: Option<PathBuf>,
}

pub fn run(args: Args) -> Outcome {
    let Some(folder) = args.folder else {
        return Ok(clap_mangen::Man::new(Cli::command()).render(&mut std::io::stdout())?);
    };
    std::fs::create_dir_all(&folder)
        .and_then(|()| clap_mangen::generate_to(Cli::command(), &folder))
        .map_err(|cause| {
            Failure::from(cause).during(format!("cannot write to {}", folder.display()))
        })
}
