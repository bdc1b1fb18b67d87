use serde_json::json;

use crate::card::{self, CardArgs};
use crate::context::{self, Context};
use crate::failure::Outcome;
use crate::output::{self, BOLD, paint};

const UNKNOWN: &str = "unknown";

/// Tell a card's chip, maker, UID and memory size, and what can be done with it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox identify
  sprox -d sim:ntag215 identify --json")]
pub struct Args {
    #[command(flatten)]
    card: CardArgs,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let mut coupler = context.open()?;
    let mut job = context::job(&mut coupler);
    let seen = args.card.select(&mut job)?;
    let identity = job.identify(&seen)?;
    let (chip, maker) =
        (identity.chip.as_deref().unwrap_or(UNKNOWN), identity.maker.unwrap_or(UNKNOWN));
    let abilities: Vec<String> =
        identity.abilities.iter_names().map(|(name, _)| name.to_lowercase()).collect();

    let memory = identity.memory_size.map_or(UNKNOWN.into(), |size| output::count(size, "byte"));
    let can =
        if abilities.is_empty() { "nothing but be found".into() } else { abilities.join(", ") };
    let text = [
        output::field("Chip", paint(BOLD, chip)),
        output::field("Maker", maker),
        output::field("UID", seen.uid()),
        output::field("Protocol", seen.card.protocol.name().unwrap_or(UNKNOWN)),
        output::field("Memory", memory),
        output::field("Can", can),
    ];
    let mut json = card::json(&seen);
    (json["chip"], json["maker"]) = (chip.into(), maker.into());
    (json["memory_size"], json["abilities"]) = (json!(identity.memory_size), abilities.into());
    context.report(&json, &text.concat())
}
