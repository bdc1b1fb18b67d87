use std::path::{Path, PathBuf};

use springprox::dump::{self, Chip, Dump, Format};

use crate::context::Context;
use crate::failure::{Exit, Failure, Outcome};
use crate::field::{CardArgs, Seen};
use crate::output;
use crate::session::{self, Exchange};
use crate::tag::{self, KeyArgs, Tag, Type4};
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
        return save_and_show(context, &args, &dump::load(path)?, Ok(()));
    }
    let (keys, mut coupler) = (args.keys.load()?, context.open()?);
    let seen = args.card.select(&mut coupler)?;
    if seen.has_files() {
        return session::run(&mut coupler, &seen, |card| show_type4(context, &args, &seen, card));
    }
    let (dump, outcome) = read_card(&mut *tag::open(&mut coupler, &seen, keys)?, &seen)?;
    // The port is free again before a pager holds the output.
    drop(coupler);
    save_and_show(context, &args, &dump, outcome)
}

fn show_type4(context: &Context, args: &Args, seen: &Seen, card: Exchange) -> Outcome {
    let mut tag = Type4::open(card)?;
    if args.output.is_some() {
        let why = "no dump format holds a Type 4 tag; leave out -o, and pass --json for its bytes";
        return Err(Failure::new(Exit::Unsupported, why));
    }
    let outcome = tag.fill(card).map_err(|failure| failure.during("cannot read the whole message"));
    outcome.and(context.report(&type4::json(seen, &tag), &type4::text(seen, &tag, args.all)))
}

/// A failure to save comes before `outcome`, that of the reading, and a failure to show after it.
fn save_and_show(context: &Context, args: &Args, dump: &Dump, outcome: Outcome) -> Outcome {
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

fn refusal(chip: &Chip) -> Failure {
    let cure = match chip {
        Chip::Classic(_) => "; pass its keys with --key or --keys",
        Chip::Ultralight(_) => "; pass its --password",
        _ => "",
    };
    Failure::new(Exit::Refused, format!("the card refused{cure}"))
}

/// What was read, and why that is not all.
fn read_card(tag: &mut dyn Tag, seen: &Seen) -> Outcome<(Dump, Outcome)> {
    let mut dump = tag.blank_dump()?;
    let outcome = tag.fill(&mut dump);
    let unread = view::unread_blocks(&dump);
    let failure = match outcome {
        Ok(()) if unread == 0 => return Ok((dump, Ok(()))),
        Ok(()) => refusal(&dump.chip),
        Err(failure) => failure,
    };
    // An empty dump must not take the place of an earlier file.
    if dump.memory.bytes().iter().all(Option::is_none) {
        return Err(failure.during(format!(
            "nothing could be read from {} {}",
            dump.name(),
            seen.uid()
        )));
    }
    let lack = format!("the dump lacks {}", output::count(unread, tag.unit()));
    Ok((dump, Err(failure.during(lack))))
}
