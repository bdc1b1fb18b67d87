use std::ops::RangeInclusive;

use serde_json::json;

use crate::card::{CardArgs, KeyArgs};
use crate::context::{self, Context};
use crate::failure::Outcome;
use crate::{input, interrupt, view};

/// Read blocks, or the pages of an Ultralight or NTAG
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox read 4
  sprox read 4-6 --key A0:A1:A2:A3:A4:A5")]
pub struct Args {
    /// A number, or a range such as 4-6
    #[arg(value_parser = input::range)]
    blocks: RangeInclusive<usize>,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let mut job = context::job(&mut coupler);
    let seen = args.card.select(&mut job)?;
    let mut tag = job.open(&seen, keys)?;
    tag.check_range(*args.blocks.end())?;
    let (mut blocks, mut text) = (serde_json::Map::new(), String::new());
    let outcome = args.blocks.into_iter().try_for_each(|block| {
        interrupt::check()?;
        let data = tag
            .read(block)
            .map_err(|error| error.during(format!("cannot read {} {block}", tag.unit())))?;
        blocks.insert(block.to_string(), hex::encode_upper(&data).into());
        text += &view::block(block, &data);
        Ok(())
    });
    // What was read before a failure is still worth having.
    if !blocks.is_empty() {
        context.report(&json!({"uid": seen.uid(), "blocks": blocks}), &text)?;
    }
    outcome
}
