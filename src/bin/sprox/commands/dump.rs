use std::path::{Path, PathBuf};

use springprox::dump::{CardFile, Format};
use springprox::jobs::{Exchange, Seen, Type4};

use crate::card::{CardArgs, KeyArgs};
use crate::context::{self, Context};
use crate::failure::{Exit, Failure, Outcome};
use crate::output;
use crate::view::{self, type4};

/// Read a whole card, show its memory map, and save it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox dump
  sprox dump --keys site.dic -o card.nfc
  sprox dump --from card.nfc -o card.mfd")]
pub struct Args {
    /// Save in the format of the extension: .bin, .mfd, .eml, .json, .nfc or .mct; a PicoPass
    /// as .bin only
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace the file if it exists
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
    if let Some(path) = &args.output {
        check_output(path, args.force)?;
    }
    if let Some(path) = &args.from {
        return save_and_show(context, &args, &CardFile::load(path)?, Ok(()));
    }
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let mut job = context::job(&mut coupler);
    let seen = args.card.select(&mut job)?;
    if seen.has_files() {
        return job.with_apdus(&seen, |card| show_type4(context, &args, &seen, card));
    }
    let reading = job.dump(&seen, keys)?;
    // The port is free again before a pager holds the output.
    drop(job);
    drop(coupler);
    save_and_show(
        context,
        &args,
        &reading.dump,
        reading.shortfall.map_or(Ok(()), |why| Err(why.into())),
    )
}

fn show_type4(context: &Context, args: &Args, seen: &Seen, card: Exchange) -> Outcome {
    let mut tag = Type4::open(card)?;
    if args.output.is_some() {
        let why = "no dump format holds a Type 4 tag; leave out -o, and pass --json for its bytes";
        return Err(Failure::new(Exit::Unsupported, why));
    }
    let outcome =
        tag.fill(card).map_err(|error| error.during("cannot read the whole message").into());
    outcome.and(context.report(&type4::json(seen, &tag), &type4::text(seen, &tag, args.all)))
}

/// A failure to save comes before `outcome`, that of the reading, and a failure to show after it.
fn save_and_show(context: &Context, args: &Args, dump: &CardFile, outcome: Outcome) -> Outcome {
    // Saved first, so that a closed pipe loses nothing.
    let saved = args
        .output
        .as_ref()
        .map(|path| if args.force { dump.save(path) } else { dump.save_new(path) });
    let shown = context.report(&view::json(dump), &view::text(dump, args.all));
    dump.warnings.iter().for_each(|warning| output::warn(warning));
    saved.transpose()?.iter().flatten().for_each(|warning| output::warn(warning));
    outcome.and(shown)
}

/// Refuses before the card is read what would be refused after.
fn check_output(path: &Path, force: bool) -> Outcome {
    Format::of_path(path)?;
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let why = match folder {
        Some(folder) if !folder.is_dir() => format!("there is no folder {}", folder.display()),
        _ if path.is_dir() => "it is a folder".into(),
        _ if !force && path.symlink_metadata().is_ok() => {
            "it exists; pass --force to replace it".into()
        }
        _ => return Ok(()),
    };
    Err(Failure::new(Exit::Failed, why).during(format!("cannot write {}", path.display())))
}
