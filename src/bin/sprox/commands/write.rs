use serde_json::json;

use crate::context::Context;
use crate::failure::{Failure, Outcome};
use crate::field::CardArgs;
use crate::tag::{self, KeyArgs, Permissions, Tag};
use crate::{input, interrupt, view};

/// Write whole blocks, or pages, and read them back
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox write 4 00112233445566778899AABBCCDDEEFF
  sprox -d sim:ntag213 write 4 03 00 FE 00")]
pub struct Args {
    /// The first block
    #[arg(value_parser = input::byte)]
    block: u8,
    /// The bytes of one block or of several, in hexadecimal
    #[arg(required = true, value_name = "HEX")]
    data: Vec<String>,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
    #[command(flatten)]
    permissions: Permissions,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let data = input::hex_words("the data", &args.data)?;
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let seen = args.card.select(&mut coupler)?;
    let mut tag = tag::open(&mut coupler, &seen, keys)?;
    let blocks = check(&*tag, &args, &data)?;
    let mut text = String::new();
    for &(block, data) in &blocks {
        interrupt::check()?;
        tag.write_and_verify(block, data).map_err(|failure| match block - args.block {
            0 => failure,
            _ => failure.during(format!("the {}s before {block} were written", tag.unit())),
        })?;
        text += &view::block(block.into(), data);
    }
    let written: Vec<u8> = blocks.iter().map(|(block, _)| *block).collect();
    context.report(&json!({"uid": seen.uid(), "written": written}), &text)
}

/// The blocks to write. If one may not be, none is.
fn check<'a>(tag: &dyn Tag, args: &Args, data: &'a [u8]) -> Outcome<Vec<(u8, &'a [u8])>> {
    let (unit, size, length) = (tag.unit(), tag.block_size(), data.len());
    if length == 0 || !length.is_multiple_of(size) {
        return Err(Failure::usage(format!(
            "a {unit} of this card has {size} bytes, and the data has {length}"
        )));
    }
    tag.check_range(usize::from(args.block) + length / size - 1)?;
    let blocks: Vec<_> = (args.block..=u8::MAX).zip(data.chunks(size)).collect();
    for &(block, data) in &blocks {
        if let Some(objection) = args.permissions.objection(&tag.rule(block)) {
            return Err(Failure::usage(format!("{unit} {block} {objection}; nothing was written")));
        }
        tag.check_data(block, data)?;
    }
    Ok(blocks)
}
