use std::path::PathBuf;

use serde_json::{Value, json};
use springprox::dump::OpenedFile;
use springprox::jobs::{Action, Step};

use crate::card::{CardArgs, KeyArgs, RiskArgs};
use crate::context::{self, Context};
use crate::failure::{Failure, Outcome};
use crate::output::{self, DIM, GREEN, RED, paint};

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
    /// Show the keys and passwords among the changes, which are otherwise masked
    #[arg(long)]
    show_keys: bool,
    #[command(flatten)]
    card: CardArgs,
    #[command(flatten)]
    keys: KeyArgs,
    #[command(flatten)]
    risks: RiskArgs,
}

/// One step, and how far it got.
struct Change<'a> {
    step: &'a Step,
    state: &'static str,
    show_keys: bool,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let (file, keys) = (OpenedFile::open(&args.file)?, args.keys.load()?);
    let mut coupler = context.open()?;
    let mut job = context::job(&mut coupler);
    let seen = args.card.select_to_write(&mut job)?;
    let mut restore = job.plan_restore_of_file(&seen, &file, keys, args.risks.permissions())?;
    let outcome = if args.dry_run { Ok(()) } else { restore.run().map_err(Failure::from) };

    let change = |(place, step)| {
        let state = match step {
            &Step { action: Action::Skip(_), .. } => "skipped",
            _ if place < restore.done() => "done",
            _ if args.dry_run => "planned",
            _ => "not done",
        };
        Change { step, state, show_keys: args.show_keys }
    };
    let changes: Vec<Change> = restore.steps().iter().enumerate().map(change).collect();
    let json: Value = changes.iter().map(Change::json).collect();
    let text: String = changes.iter().map(|change| change.text(restore.unit())).collect();
    let shown =
        context.report(&json!({"uid": seen.uid(), "changes": json}), &(text + &summary(&changes)));
    outcome.and(shown)
}

impl Change<'_> {
    fn text(&self, unit: &str) -> String {
        let detail = match &self.step.action {
            Action::Write(data) => format!("{} -> {}", paint(DIM, self.before()), self.after(data)),
            Action::Skip(why) => paint(DIM, Failure::from(why.clone()).message),
            _ => "lock for good".into(),
        };
        let style = match self.state {
            "done" => GREEN,
            "not done" => RED,
            _ => output::PLAIN,
        };
        let state = paint(style, format_args!("{:<8}", self.state));
        format!("{state} {unit} {:<3} {detail}\n", self.step.block)
    }

    fn json(&self) -> Value {
        let mut json =
            json!({"block": self.step.block, "state": self.state, "before": self.before()});
        match &self.step.action {
            Action::Write(data) => json["after"] = self.after(data).into(),
            Action::Skip(why) => json["reason"] = Failure::from(why.clone()).message.into(),
            _ => json["lock"] = true.into(),
        }
        json
    }

    fn before(&self) -> String {
        self.masked(self.step.before.iter().copied())
    }

    fn after(&self, data: &[u8]) -> String {
        self.masked(data.iter().copied().map(Some))
    }

    fn masked(&self, cells: impl Iterator<Item = Option<u8>>) -> String {
        let is_masked =
            |i| !self.show_keys && self.step.rule.secrets.iter().any(|secret| secret.contains(&i));
        let show = |(i, cell): (usize, Option<u8>)| match cell {
            Some(_) if is_masked(i) => "**".into(),
            _ => output::cell(&cell),
        };
        cells.enumerate().map(show).collect()
    }
}

fn summary(changes: &[Change]) -> String {
    let tally = |state| {
        let count = changes.iter().filter(|change| change.state == state).count();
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
