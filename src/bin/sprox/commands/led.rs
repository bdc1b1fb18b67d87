use crate::context::Context;
use crate::failure::Outcome;
use crate::input;

/// Set the reader's LEDs
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox led off on              red off, green on
  sprox led fast --for 2s
  sprox led auto auto           give them back to the reader")]
pub struct Args {
    /// Red, green, yellow and blue, in this order. Green is off unless it is given
    #[arg(required = true, num_args = 1..=4, value_name = "STATE", ignore_case = true)]
    leds: Vec<State>,
    /// Only for this long: milliseconds, or a time such as 2s
    #[arg(long = "for", value_name = "TIME", value_parser = input::milliseconds)]
    duration: Option<u16>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum State {
    Off = 0,
    On = 1,
    Slow = 2,
    Auto = 3,
    Fast = 4,
    Heartbeat = 5,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let mut leds: Vec<u8> = args.leds.iter().map(|&state| state as u8).collect();
    // A reader takes at least two, and all four with a time.
    leds.resize(leds.len().max(if args.duration.is_some() { 4 } else { 2 }), State::Off as u8);
    Ok(context.open()?.controls()?.set_leds(&leds, args.duration)?)
}
