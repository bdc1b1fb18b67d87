use std::time::{Duration, Instant, SystemTime};

use springprox::jobs::{CardEvent, ErrorKind, Job, Seen, Watcher};

use crate::context::{self, Context};
use crate::failure::{Exit, Failure, Outcome};
use crate::output::{BOLD, DIM, GREEN, YELLOW, paint};
use crate::{card, input};

/// Print a line as each card arrives and leaves
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox watch
  sprox watch --once --timeout 10 --json")]
pub struct Args {
    /// End at the first card
    #[arg(long)]
    once: bool,
    /// End after this long, with exit code 4 if no card came: seconds, or a time such as 500ms
    #[arg(long, value_name = "TIME", value_parser = input::duration)]
    timeout: Option<Duration>,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let mut coupler = context.open()?;
    let (mut job, mut watcher) = (context::job(&mut coupler), Watcher::default());
    let (start, mut any_came) = (Instant::now(), false);
    let time_left = || args.timeout.map(|timeout| timeout.saturating_sub(start.elapsed()));
    while let Some(event) = watcher.next(&mut job, time_left())? {
        match event {
            CardEvent::Arrived(seen) => announce(context, true, &seen, chip(&mut job, &seen)?)?,
            CardEvent::Left(seen) => announce(context, false, &seen, None)?,
            _ => continue,
        }
        any_came = true;
        if args.once {
            break;
        }
    }
    if any_came { Ok(()) } else { Err(Failure::new(Exit::NoCard, "no card came in time")) }
}

/// The card has arrived even if it leaves before it has told its chip.
fn chip(job: &mut Job, seen: &Seen) -> Outcome<Option<String>> {
    match job.reselect(seen).and_then(|()| job.identify(seen)) {
        Err(error) if error.kind == ErrorKind::Cancelled => Err(error.into()),
        identity => Ok(identity.ok().and_then(|identity| identity.chip)),
    }
}

fn announce(context: &Context, arrived: bool, seen: &Seen, chip: Option<String>) -> Outcome {
    let (event, style) = if arrived { ("arrived", GREEN) } else { ("left", YELLOW) };
    let time =
        humantime::format_rfc3339_millis(SystemTime::now().max(SystemTime::UNIX_EPOCH)).to_string();
    let event_text = paint(style, format_args!("{event:<7}"));
    let mut text =
        format!("{} {event_text} {} {}", paint(DIM, &time), paint(BOLD, seen.uid()), seen.name());
    let mut json = card::json(seen);
    (json["event"], json["time"]) = (event.into(), time.into());
    if let Some(chip) = chip {
        if chip != seen.name() {
            text += &format!(": {chip}");
        }
        json["chip"] = chip.into();
    }
    context.report(&json, &text)
}
