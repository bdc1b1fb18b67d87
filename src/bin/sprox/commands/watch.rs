use std::time::{Duration, Instant, SystemTime};

use springprox::card::{Card, Protocols};

use crate::context::Context;
use crate::failure::{Exit, Failure, Outcome};
use crate::field::{self, LOOK_INTERVAL, Seen};
use crate::input;
use crate::output::{BOLD, DIM, GREEN, YELLOW, paint};

/// A card at the edge of the field misses a look now and then.
const MISSES_TO_LEAVE: u8 = 2;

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

struct Present {
    seen: Seen,
    misses: u8,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let mut coupler = context.open()?;
    let (start, mut present, mut any_came) = (Instant::now(), Vec::<Present>::new(), false);
    loop {
        let cards = field::all(&mut coupler)?;
        for known in &mut present {
            let is_there = cards.iter().any(|seen| is_same(&seen.card, &known.seen.card));
            known.misses = if is_there { 0 } else { known.misses + 1 };
        }
        for gone in present.extract_if(.., |known| known.misses == MISSES_TO_LEAVE) {
            announce(context, false, &gone.seen)?;
        }
        for seen in cards {
            if present.iter().all(|known| !is_same(&seen.card, &known.seen.card)) {
                announce(context, true, &seen)?;
                if args.once {
                    return Ok(());
                }
                present.push(Present { seen, misses: 0 });
                any_came = true;
            }
        }
        if args.timeout.is_some_and(|timeout| start.elapsed() >= timeout) {
            return if any_came {
                Ok(())
            } else {
                Err(Failure::new(Exit::NoCard, "no card came in time"))
            };
        }
        std::thread::sleep(LOOK_INTERVAL);
    }
}

/// Phones and passports draw a new UID, which begins with 08, at each look.
fn is_same(a: &Card, b: &Card) -> bool {
    let is_random = |card: &Card| {
        card.protocol == Protocols::ISO_14443_A && matches!(card.uid[..], [0x08, _, _, _])
    };
    a.uid == b.uid || (is_random(a) && is_random(b))
}

fn announce(context: &Context, arrived: bool, seen: &Seen) -> Outcome {
    let (event, style) = if arrived { ("arrived", GREEN) } else { ("left", YELLOW) };
    let time =
        humantime::format_rfc3339_millis(SystemTime::now().max(SystemTime::UNIX_EPOCH)).to_string();
    let event_text = paint(style, format_args!("{event:<7}"));
    let text =
        format!("{} {event_text} {} {}", paint(DIM, &time), paint(BOLD, seen.uid()), seen.name());
    let mut json = seen.json();
    (json["event"], json["time"]) = (event.into(), time.into());
    context.report(&json, &text)
}
