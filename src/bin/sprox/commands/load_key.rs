use std::io::{BufRead, Read};

use serde_json::json;
use springprox::Status;
use springprox::driver::inside::{Inside, KeySlot};
use zeroize::Zeroizing;

use crate::context::Context;
use crate::failure::{Exit, Failure, Outcome};
use crate::input;

/// The exchange key of a new coupler.
const FACTORY_EXCHANGE_KEY: &str = "5CBCF1DA45D5FB5F";

/// Load a PicoPass master key into a slot of an INSIDE coupler
///
/// The coupler keeps it without power, and never shows it again.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox -d inside:COM3 load-key 1 F0E1D2C3B4A59687
  sprox -d inside:COM3 load-key 2 - < credit.key")]
pub struct Args {
    /// 1 and 2 are the debit and credit keys of page 0, 3 and 4 those of page 1, and so on; 0 is
    /// the exchange key
    #[arg(value_name = "0-16", value_parser = clap::value_parser!(u8).range(0..=16))]
    slot: u8,
    /// The key's 8 bytes, or - to take them from a line of standard input
    #[arg(value_name = "HEX")]
    key: String,
    /// The coupler's present exchange key, or - for the next line [default: the factory's]
    #[arg(long, value_name = "HEX")]
    exchange_key: Option<String>,
    /// Allow slot 0. If that key is lost, the coupler takes no key ever again
    #[arg(long)]
    one_way: bool,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let slot = KeySlot::new(args.slot)?;
    if slot == KeySlot::EXCHANGE && !args.one_way {
        return Err(Failure::usage("slot 0 holds the exchange key, and needs --one-way"));
    }
    let key = secret("the key", &args.key)?;
    let exchange_key =
        secret("--exchange-key", args.exchange_key.as_deref().unwrap_or(FACTORY_EXCHANGE_KEY))?;
    match context.open()?.driver::<Inside>()?.load_key(slot, &key, &exchange_key) {
        Err(error) if error.status() == Status::AUTH_FAILED => {
            let why = "the coupler has another exchange key; pass it with --exchange-key";
            Err(Failure::new(Exit::Refused, why))
        }
        Err(error) => Err(error.into()),
        Ok(()) => {
            context.report(&json!({"slot": args.slot}), &format!("Slot {} is loaded.", args.slot))
        }
    }
}

fn secret(what: &str, argument: &str) -> Outcome<Zeroizing<[u8; 8]>> {
    let mut text = Zeroizing::new(argument.to_owned());
    if argument == "-" {
        text.clear();
        std::io::stdin().lock().take(256).read_line(&mut text)?;
    }
    input::secret(what, &text).map(Zeroizing::new)
}
