use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use serde_json::json;
use springprox::Family;
use springprox::text::{Lines, brief};

use crate::context::Context;
use crate::decoder::{Decoder, Direction, Item, Named};
use crate::failure::{Exit, Failure, Outcome};
use crate::input;
use crate::output::{self, BOLD, DIM, GREEN, RED, escape, paint};

const LONGEST_LINE_MIB: usize = 16;
/// After so many lines that are neither a trace nor bytes, with none between that is, it gives up.
const MOST_BAD_LINES: usize = 100_000;

/// Name the commands and statuses in a trace, or in a line sniffer's hexadecimal
///
/// Keys are masked. A sniffed line may begin with > or TX, or with < or RX.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox decode trace.log
  sprox decode 16 00 60 02 FF FF 62
  sprox decode --reader rss < capture.txt")]
pub struct Args {
    /// A file, or the bytes themselves [default: standard input]
    #[arg(value_name = "FILE|HEX")]
    input: Vec<String>,
    /// The kind of reader whose line was sniffed: springprox, inside or rss
    #[arg(long, default_value = "springprox", value_parser = family)]
    reader: Family,
}

fn family(word: &str) -> Result<Family, &'static str> {
    Family::from_keyword(word).ok_or("expected springprox, inside or rss")
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let (source, name) = open(&args.input)?;
    let unreadable = |cause| Failure::from(cause).during(format!("cannot read {name}"));
    let (mut lines, mut decoder) =
        (Lines::new(source, LONGEST_LINE_MIB), Decoder::new(args.reader));
    let (mut frames, mut is_trace) = (0, false);
    let (mut bad_lines, mut bad_in_a_row, mut first_bad) = (0, 0, None);
    for number in 1_u64.. {
        let Some(line) = lines.next_line().map_err(unreadable)? else { break };
        match decoder.feed(line) {
            Ok((_, items)) if items.is_empty() => {}
            Ok((time, items)) => {
                (is_trace, bad_in_a_row) = (is_trace || time.is_some(), 0);
                frames += show(context, time, items)?;
            }
            Err(_) if bad_in_a_row == MOST_BAD_LINES => {
                return Err(unreadable(io::Error::other(format!(
                    "over {MOST_BAD_LINES} lines in a row are neither a trace nor bytes, which is \
                     the limit"
                ))));
            }
            Err(why) => {
                (bad_lines, bad_in_a_row) = (bad_lines + 1, bad_in_a_row + 1);
                first_bad.get_or_insert_with(|| format!("line {number}: {why}"));
            }
        }
    }
    let rest = decoder.finish();
    let is_empty = rest.is_empty() && bad_lines == 0;
    frames += show(context, None, rest)?;
    if let Some(first) = first_bad {
        output::warn(&format!(
            "skipped {} with neither a trace nor bytes; {first}",
            output::count(bad_lines, "line")
        ));
    }
    match frames {
        0 if is_trace || is_empty => output::note("there is no frame in it"),
        0 => {
            let message = "the input has no whole frame; for sniffed bytes, check --reader";
            return Err(Failure::new(Exit::Failed, message));
        }
        _ => {}
    }
    Ok(())
}

/// The input, and its name for a message.
fn open(words: &[String]) -> Outcome<(Box<dyn Read>, String)> {
    let text = words.join(" ");
    let is_bytes = text.starts_with(['$', '+', '<', '>']) || input::hex(&text).is_ok();
    Ok(match words {
        _ if text.is_empty() || text == "-" => (Box::new(io::stdin()), "standard input".into()),
        [path] if Path::new(path).exists() || !is_bytes => {
            let name = brief(path).into_owned();
            let file = File::open(path)
                .map_err(|cause| Failure::from(cause).during(format!("cannot read {name}")))?;
            (Box::new(file), name)
        }
        _ => (Box::new(Cursor::new(text)), "the arguments".into()),
    })
}

/// Prints the items, and counts the frames among them.
fn show(context: &Context, time: Option<&str>, items: Vec<Item>) -> Outcome<usize> {
    let stamp = time.map_or(String::new(), |time| paint(DIM, escape(time)) + " ");
    for item in &items {
        let (mut json, text) = match item {
            Item::Note(note) => {
                (json!({"note": note}), paint(DIM, format_args!("  {}", escape(note))))
            }
            Item::Frame(frame) => describe(frame),
        };
        json["time"] = time.into();
        context.report(&json, &format!("{stamp}{text}"))?;
    }
    Ok(items.iter().filter(|item| matches!(item, Item::Frame(_))).count())
}

fn describe(frame: &Named) -> (serde_json::Value, String) {
    let (arrow, direction) =
        if frame.direction == Direction::Sent { ('>', "sent") } else { ('<', "received") };
    let data: Vec<String> =
        frame.data.iter().map(|byte| output::cell(byte).replace('?', "*")).collect();
    let mut text = format!("{arrow} {}", paint(BOLD, &frame.name));
    if let Some(status) = &frame.status {
        text += &format!(": {}", paint(if status.is_ok { GREEN } else { RED }, &status.words));
    }
    if !frame.protocols.is_empty() {
        text += &format!(" ({})", frame.protocols.join(", "));
    }
    text += &format!(
        "  {} {}",
        paint(DIM, format_args!("[{}]", output::spaced(&frame.head))),
        data.join(" ")
    );
    let mut json = json!({
        "direction": direction,
        "name": frame.name,
        "status": frame.status.as_ref().map(|status| &status.words),
        "head": hex::encode_upper(&frame.head),
        "data": data.concat(),
    });
    if !frame.protocols.is_empty() {
        json["protocols"] = json!(frame.protocols);
    }
    (json, text)
}
