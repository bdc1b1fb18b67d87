//! Puts this library in the place of the vendor's, in a program's folder, and takes it out again.
//!
//! There is no journal. Each run reads the folder and plans what is still to do, and each step is
//! atomic, so a run that was cut short is finished or undone by the next.

mod binary;
mod convention;
mod folder;
mod forward;
mod ini;
mod ours;
mod plan;
mod release;
#[cfg(all(test, target_os = "linux"))]
mod tests;
mod trouble;
mod undo;

use std::path::PathBuf;

use serde_json::{Value, json};

use self::folder::Folder;
use self::plan::Plan;
use crate::context::Context;
use crate::failure::Outcome;
use crate::output;

/// Replace the vendor's library in a program's folder with this one
#[derive(clap::Args)]
#[command(after_help = r"Examples:
  sprox swap C:\Kiosk --dry-run    say what would be done
  sprox swap C:\Kiosk              keep the old DLL as springprox.dll.vendor, and set COMPAT
  sprox swap C:\Kiosk --undo")]
pub struct Args {
    /// The folder that holds springprox.dll, springprox_ex.dll or libspringprox.so
    folder: PathBuf,
    /// Say what would be done, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// Put the vendor's files back
    #[arg(long)]
    undo: bool,
    /// Where the new libraries are: the unpacked archive, or dist [default: beside this tool]
    #[arg(long, value_name = "FOLDER", conflicts_with = "undo")]
    from: Option<PathBuf>,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let folder = Folder::read(&args.folder)?;
    let plan = match args.undo {
        true => undo::plan(&folder)?,
        false => forward::plan(&folder, args.from.as_deref())?,
    };
    plan.warnings.iter().for_each(|warning| output::warn(warning));
    if !args.dry_run {
        plan.carry_out()?;
    }
    context.report(&as_json(&plan, &args), &as_text(&plan, &args))
}

fn as_json(plan: &Plan, args: &Args) -> Value {
    let libraries = plan.found.iter().map(|found| {
        json!({
            "name": found.name,
            "version": found.release.version,
            "compat": found.release.compat,
            "bits": found.build.bits,
            "convention": found.build.convention.name(),
        })
    });
    json!({
        "folder": args.folder.to_string_lossy(),
        "dry_run": args.dry_run,
        "libraries": libraries.collect::<Vec<_>>(),
        "actions": plan.actions,
        "warnings": plan.warnings,
    })
}

fn as_text(plan: &Plan, args: &Args) -> String {
    let line = |label: &str, text: &str| output::field(label, output::escape(text));
    let verb = if args.dry_run { "Would do" } else { "Done" };
    let mut text: String =
        plan.found.iter().map(|found| line("Found", &found.to_string())).collect();
    text.extend(plan.actions.iter().map(|action| line(verb, action)));
    if plan.actions.is_empty() {
        let why = if args.undo { "no swap was made here" } else { "the folder is already swapped" };
        text += &format!("Nothing to do: {why}.\n");
    }
    text
}
