use serde_json::json;

use crate::card::{CardArgs, KeyArgs, RiskArgs};
use crate::context::{self, Context};
use crate::failure::Outcome;
use crate::{input, view};

/// Write whole blocks, or pages, and read them back
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox write 4 00112233445566778899AABBCCDDEEFF
  sprox -d sim:ntag213 write 4 03 00 FE 00")]
pub struct Args {
    /// The first block
    #[arg(value_parser = input::block)]
    block: usize,
    /// The bytes of one block or of several, in hexadecimal
    #[arg(required = true, value_name = "HEX")]
    data: Vec<String>,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
    #[command(flatten)]
    risks: RiskArgs,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let data = input::hex_words("the data", &args.data)?;
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let mut job = context::job(&mut coupler);
    let seen = args.card.select_to_write(&mut job)?;
    let mut tag = job.open(&seen, keys)?;
    tag.write_blocks(args.block, &data, args.risks.permissions())?;
    let blocks = (args.block..).zip(data.chunks(tag.block_size()));
    let (written, text): (Vec<usize>, String) =
        blocks.map(|(block, data)| (block, view::block(block, data))).unzip();
    context.report(&json!({"uid": seen.uid(), "written": written}), &text)
}
