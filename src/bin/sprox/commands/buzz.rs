use springprox::{Error, Family};

use crate::context::Context;
use crate::failure::Outcome;
use crate::input;

/// Sound the buzzer of a SpringProx coupler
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
    let mut coupler = context.open()?;
    match coupler.family() {
        Family::SpringProx => Ok(coupler.springprox()?.buzz(args.time)?),
        reader => Err(Error::NotAvailable { reader, operation: "a buzzer" }.into()),
    }
}
