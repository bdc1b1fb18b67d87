use std::path::PathBuf;

use springprox::dump::CardFile;
use springprox::jobs::{Destination, Reading};

use crate::card::{CardArgs, KeyArgs};
use crate::context::{self, Context};
use crate::failure::Outcome;
use crate::{output, view};

/// Read a whole card, show its memory map, and save it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox dump
  sprox dump --keys site.dic -o card.nfc
  sprox dump --from card.nfc -o card.mfd")]
pub struct Args {
    /// Save in the format of the extension: .json holds any card, and .bin, .mfd, .eml, .nfc and
    /// .mct hold some
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace the file if it exists; a partial dump is saved beside it instead
    #[arg(short, long, requires = "output")]
    force: bool,
    /// Show or convert this dump file, with no reader
    #[arg(long, value_name = "FILE", conflicts_with_all = ["CardArgs", "KeyArgs"])]
    from: Option<PathBuf>,
    /// Show repeated blocks and sectors too
    #[arg(short, long)]
    all: bool,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let destination =
        args.output.as_ref().map(|path| Destination::new(path, args.force)).transpose()?;
    let reading = match &args.from {
        Some(path) => CardFile::load(path)?.into(),
        None => read_card(context, &args)?,
    };
    // Saved first, so that a closed pipe loses nothing.
    let saved = destination.map(|destination| destination.save(&reading)).transpose();
    let shown = context.report(&view::json(&reading), &view::text(&reading, args.all));
    reading.dump.warnings.iter().for_each(|warning| output::warn(warning));
    // A failure to save comes before that of the reading, and a failure to show after it.
    saved?.iter().flat_map(|saved| &saved.warnings).for_each(|warning| output::warn(warning));
    reading.shortfall.map_or(shown, |why| Err(why.into()))
}

/// The port is free again afterwards, before a pager holds the output.
fn read_card(context: &Context, args: &Args) -> Outcome<Reading> {
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let mut job = context::job(&mut coupler);
    let seen = args.card.select(&mut job)?;
    Ok(job.dump(&seen, keys)?)
}
