use serde_json::json;
use springprox::card::mifare::{ValueOperation, is_trailer, sector_of};
use springprox::jobs::Classic;

use crate::card::{CardArgs, KeyArgs};
use crate::context::{self, Context};
use crate::failure::{Failure, Outcome};
use crate::input;

/// Read or change a Mifare Classic counter, and print its value
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox value 4
  sprox value 4 set 100
  sprox value 4 sub 30 --key A0A1A2A3A4A5
  sprox value 4 copy 5")]
pub struct Args {
    /// The block that holds the counter
    #[arg(value_parser = input::byte)]
    block: u8,
    #[arg(value_enum, requires = "number")]
    action: Option<Action>,
    /// The value, the amount, or the block to copy to
    #[arg(allow_negative_numbers = true)]
    number: Option<i32>,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Action {
    /// Make the block a counter with this value
    Set,
    /// Increment it
    #[value(alias = "increment", alias = "inc")]
    Add,
    /// Decrement it
    #[value(alias = "decrement", alias = "dec")]
    Sub,
    /// Copy it to another block of its sector
    #[value(alias = "restore")]
    Copy,
}

enum Change {
    None,
    Set(i32),
    Work(ValueOperation),
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let change = args.change()?;
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let mut job = context::job(&mut coupler);
    let seen = match change {
        Change::None => args.card.select(&mut job)?,
        _ => args.card.select_to_write(&mut job)?,
    };
    let mut card = Classic::new(&mut job, &seen, keys)?;
    let (block, value) = match change {
        Change::None => (args.block, card.counter(args.block)?),
        Change::Set(value) => {
            card.set_counter(args.block, value)?;
            (args.block, value)
        }
        Change::Work(operation) => (operation.target, card.change_counter(operation)?),
    };
    context.report(&json!({"uid": seen.uid(), "block": block, "value": value}), &value.to_string())
}

impl Args {
    fn change(&self) -> Outcome<Change> {
        let block = data_block(self.block.into())?;
        let (Some(action), Some(number)) = (self.action, self.number) else {
            return Ok(Change::None);
        };
        let amount =
            || u32::try_from(number).map_err(|_| Failure::usage("an amount cannot be negative"));
        Ok(match action {
            Action::Set => Change::Set(number),
            Action::Add => Change::Work(ValueOperation::increment(block, amount()?)),
            Action::Sub => Change::Work(ValueOperation::decrement(block, amount()?)),
            Action::Copy => match data_block(number)? {
                target if sector_of(target) == sector_of(block) => {
                    Change::Work(ValueOperation::restore(block, target))
                }
                _ => return Err(Failure::usage("a counter can be copied only within its sector")),
            },
        })
    }
}

fn data_block(number: i32) -> Outcome<u8> {
    let block = u8::try_from(number).ok().filter(|&block| block != 0 && !is_trailer(block));
    block.ok_or_else(|| {
        Failure::usage(format!("block {number} is no data block, so it cannot hold a counter"))
    })
}
