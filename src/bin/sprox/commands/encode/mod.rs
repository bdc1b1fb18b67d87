//! Encoding a batch of cards, each with one row of a spreadsheet.

mod batch;
mod journal;
mod log;
mod rows;
mod station;
mod table;
mod turn;

use std::path::PathBuf;
use std::time::Duration;

use serde_json::json;
use springprox::jobs::{ErrorKind, Keyring, Seen};

use self::batch::Batch;
use self::rows::{Kind, Rows};
use self::station::{Signal, Station};
use self::turn::Turn;
use super::ndef::WriteOptions;
use crate::card::KeyArgs;
use crate::context::{self, Context};
use crate::failure::{Exit, Failure, Outcome};
use crate::input::{self, Bytes};
use crate::output::{self, BOLD, GREEN, escape, paint};

/// Write each row of a spreadsheet to a card of its own
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox encode badges.csv --log done.csv
  sprox encode badges.csv --log done.csv --format

Stop it at any moment, and give the same command to go on.")]
pub struct Args {
    /// A CSV file with a column named uri or text
    #[arg(value_name = "ROWS.csv")]
    rows: PathBuf,
    /// The CSV file that lists the cards which are done. DONE.csv.journal is kept beside it
    #[arg(long, value_name = "DONE.csv")]
    log: PathBuf,
    /// The column to write, if rows have both
    #[arg(long, ignore_case = true)]
    column: Option<Kind>,
    #[command(flatten)]
    options: WriteOptions,
    /// Give this card's row to another card, because it is lost or destroyed; may be repeated
    #[arg(long, value_name = "UID", value_parser = input::hex)]
    release: Vec<Bytes>,
    /// End with exit code 4 if no card comes for this long: seconds, or a time such as 5min
    #[arg(long, value_name = "TIME", value_parser = input::duration)]
    timeout: Option<Duration>,
    #[command(flatten)]
    keys: KeyArgs,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let rows = Rows::load(&args.rows, args.column, &args.options.language)?;
    if args.log.canonicalize().is_ok_and(|log| args.rows.canonicalize().is_ok_and(|it| it == log)) {
        return Err(Failure::usage(
            "--log names the file of rows; the log needs a file of its own",
        ));
    }
    let keys = args.keys.load()?;
    let released: Vec<&[u8]> = args.release.iter().map(|uid| &uid.0[..]).collect();
    let mut batch = Batch::open(rows, &args.log, &released)?;
    if !batch.is_complete() {
        ask_for_cards_in_doubt(&batch);
        let mut coupler = context.open()?;
        let mut station = Station::new(context::job(&mut coupler));
        if let Err(failure) = encode(context, &args, &keys, &mut batch, &mut station) {
            if failure.exit != Exit::NoReader {
                station.signal(Signal::Ready);
            }
            return Err(failure.during(progress(&batch)));
        }
        station.sign_off();
    }
    output::note(&progress(&batch));
    Ok(())
}

fn encode(
    context: &Context,
    args: &Args,
    keys: &Keyring,
    batch: &mut Batch,
    station: &mut Station,
) -> Outcome {
    output::note(&format!("{}; present the next card", progress(batch)));
    let bar = output::progress(batch.rows().len(), "rows");
    let mut has_compared_sizes = false;
    while !batch.is_complete() {
        bar.set_position(batch.done() as u64);
        let seen = station.next_card(args.timeout)?;
        bar.suspend(|| batch.refresh())?;
        let turn = turn::take(&mut station.job, &seen, batch, keys, args.options.formatting())?;
        let is_done = matches!(turn, Turn::Done { .. });
        match &turn {
            Turn::Failed(error)
                if matches!(error.kind, ErrorKind::NoReader | ErrorKind::Cancelled) =>
            {
                return Err(error.clone().into());
            }
            Turn::Failed(error) if error.kind == ErrorKind::NoCard => station.expect_back(&seen),
            Turn::Done { capacity: Some(capacity), .. } if !has_compared_sizes => {
                has_compared_sizes = true;
                bar.suspend(|| warn_of_longer_rows(batch, *capacity));
            }
            _ => {}
        }
        station.signal(if is_done { Signal::Done } else { Signal::Failed });
        bar.suspend(|| tell(context, batch, &seen, turn))?;
    }
    Ok(())
}

fn tell(context: &Context, batch: &Batch, seen: &Seen, turn: Turn) -> Outcome {
    let uid = seen.uid();
    match turn {
        Turn::Done { row: index, .. } => {
            let (number, row) = (index + 1, &batch.rows()[index]);
            let label = paint(GREEN, format_args!("row {number}"));
            let text = format!("{label} {} {}", paint(BOLD, &uid), escape(&row.value));
            context
                .report(&json!({"row": number, "uid": uid, row.kind.name(): row.value}), &text)?;
        }
        Turn::Known(row) => output::warn(&format!(
            "card {uid} is in the log already, with row {}, and is not written again",
            row + 1
        )),
        Turn::NotNeeded => output::warn(&format!("no row is free for card {uid}")),
        Turn::Failed(error) => {
            let is_in_doubt = batch.row_of(&seen.card.uid).is_some();
            let row = if is_in_doubt { "" } else { ", and its row goes to the next card" };
            output::warn(&format!("card {uid} failed{row}: {}", Failure::from(error).message));
            if is_in_doubt {
                ask_for_cards_in_doubt(batch);
                return Ok(());
            }
        }
    }
    if batch.free().next().is_none() {
        ask_for_cards_in_doubt(batch);
    }
    Ok(())
}

fn ask_for_cards_in_doubt(batch: &Batch) {
    for (row, holder) in batch.holders().filter(|(_, holder)| !holder.is_sure) {
        let (number, uid) = (row + 1, hex::encode_upper(&holder.uid));
        output::warn(&format!(
            "row {number} may be on card {uid}, and no other card gets it; present that card \
             again, or if it is lost for good, start again with --release {uid}"
        ));
    }
}

/// The cards' size is not known before the first of them comes, and may differ from one to the next.
fn warn_of_longer_rows(batch: &Batch, capacity: usize) {
    let mut longer = batch.free().filter(|&row| batch.rows()[row].message.len() > capacity);
    if let Some(first) = longer.next() {
        let (rows, line) =
            (output::count(1 + longer.count(), "row"), batch.rows()[first].line.number);
        output::warn(&format!(
            "this card holds {capacity} bytes, which is too few for {rows}, from line {line} on"
        ));
    }
}

fn progress(batch: &Batch) -> String {
    format!("{} of {} done", batch.done(), output::count(batch.rows().len(), "row"))
}
