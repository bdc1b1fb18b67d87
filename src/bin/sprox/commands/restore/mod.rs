mod plan;

use std::path::PathBuf;

use serde_json::{Value, json};
use springprox::dump;

use self::plan::{Action, Step};
use crate::context::Context;
use crate::failure::Outcome;
use crate::field::CardArgs;
use crate::output::{self, DIM, GREEN, RED, paint};
use crate::tag::{self, KeyArgs, Permissions, Tag};
use crate::{interrupt, view};

/// Write a dump back to a card, and verify it
///
/// Only the blocks that differ are written. The file's own keys are tried on the card too.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox restore card.nfc --dry-run
  sprox restore card.nfc --trailers")]
pub struct Args {
    /// A dump in any format
    file: PathBuf,
    /// Show the changes, and write nothing
    #[arg(short = 'n', long)]
    dry_run: bool,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
    #[command(flatten)]
    permissions: Permissions,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let (wanted, mut keys) = (dump::load(&args.file)?, args.keys.load()?);
    wanted.warnings.iter().for_each(|warning| output::warn(warning));
    keys.learn(&wanted);
    let mut coupler = context.open()?;
    let seen = args.card.select(&mut coupler)?;
    let mut tag = tag::open(&mut coupler, &seen, keys)?;
    let mut present = tag.blank_dump()?;
    plan::check_fit(&wanted, &present)?;
    tag.fill(&mut present).map_err(|failure| failure.during("nothing was written"))?;
    let steps = plan::steps(&*tag, &wanted, &present, &args.permissions)?;

    let mut done = 0;
    let outcome = if args.dry_run { Ok(()) } else { carry_out(&mut *tag, &steps, &mut done) };
    let state = |(place, step): (usize, &Step)| match step.action {
        Action::Skip(_) => "skipped",
        _ if place < done => "done",
        _ if args.dry_run => "planned",
        _ => "not done",
    };
    let states: Vec<&str> = steps.iter().enumerate().map(state).collect();
    let rows = || steps.iter().zip(states.iter().copied());
    let changes: Value = rows().map(|(step, state)| step_json(step, state)).collect();
    let text: String = rows().map(|(step, state)| step_text(tag.unit(), step, state)).collect();
    let shown = context
        .report(&json!({"uid": seen.uid(), "changes": changes}), &(text + &summary(&states)));
    outcome.and(shown)
}

/// Stops at the first failure. `done` counts the steps before it.
fn carry_out(tag: &mut dyn Tag, steps: &[Step], done: &mut usize) -> Outcome {
    let progress = output::progress(steps.len(), "changes");
    for step in steps {
        interrupt::check()?;
        match &step.action {
            Action::Write(data) => tag.write_and_verify(step.block, data)?,
            Action::Lock => tag
                .lock(step.block)
                .map_err(|failure| failure.during(format!("cannot lock block {}", step.block)))?,
            Action::Skip(_) => {}
        }
        *done += 1;
        progress.inc(1);
    }
    Ok(())
}

fn step_text(unit: &str, step: &Step, state: &str) -> String {
    let detail = match &step.action {
        Action::Write(data) => {
            format!("{} -> {}", paint(DIM, view::cells(&step.before)), hex::encode_upper(data))
        }
        Action::Lock => "lock for good".into(),
        Action::Skip(why) => paint(DIM, why),
    };
    let style = match state {
        "done" => GREEN,
        "not done" => RED,
        _ => output::PLAIN,
    };
    format!("{} {unit} {:<3} {detail}\n", paint(style, format_args!("{state:<8}")), step.block)
}

fn step_json(step: &Step, state: &str) -> Value {
    let mut json =
        json!({"block": step.block, "state": state, "before": view::cells(&step.before)});
    match &step.action {
        Action::Write(data) => json["after"] = hex::encode_upper(data).into(),
        Action::Lock => json["lock"] = true.into(),
        Action::Skip(why) => json["reason"] = why.as_str().into(),
    }
    json
}

fn summary(states: &[&str]) -> String {
    let tally = |state| {
        let count = states.iter().filter(|&&other| other == state).count();
        (count > 0).then(|| format!("{count} {state}"))
    };
    let tallies: Vec<String> =
        ["done", "planned", "not done", "skipped"].into_iter().filter_map(tally).collect();
    if tallies.is_empty() {
        "The card already holds the dump.".into()
    } else {
        format!("Changes: {}.", tallies.join(", "))
    }
}
