use crate::context::Context;
use crate::failure::Outcome;
use crate::input;

/// Sound the reader's buzzer
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox buzz
  sprox buzz 1s")]
pub struct Args {
    /// Milliseconds, or a time such as 1s; 0 stops it
    #[arg(default_value = "200", value_parser = input::milliseconds)]
    time: u16,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    Ok(context.open()?.controls()?.buzz(args.time)?)
}
