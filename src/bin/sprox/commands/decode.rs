use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use serde_json::json;
use springprox::Family;

use crate::context::Context;
use crate::decoder::{Decoder, Direction, Item, Named};
use crate::failure::{Exit, Failure, Outcome};
use crate::input;
use crate::output::{self, BOLD, DIM, GREEN, RED, escape, paint};

/// A longer line is taken in pieces, so that a file with no line ends cannot fill the memory.
const LONGEST_LINE: u64 = 1 << 24;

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
    let (mut source, mut decoder) = (open(&args.input)?, Decoder::new(args.reader));
    let (mut frames, mut bad_lines, mut first_bad, mut line) = (0, 0, None, Vec::new());
    for number in 1.. {
        line.clear();
        if source.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        match decoder.feed(&String::from_utf8_lossy(&line)) {
            Ok((time, items)) => frames += show(context, time, items)?,
            Err(why) => {
                bad_lines += 1;
                first_bad.get_or_insert(format!("line {number}: {why}"));
            }
        }
    }
    frames += show(context, None, decoder.finish())?;
    if let Some(first) = first_bad {
        output::warn(&format!(
            "skipped {} with neither a trace nor bytes; {first}",
            output::count(bad_lines, "line")
        ));
    }
    if frames == 0 {
        let message = "the input has no whole frame; for sniffed bytes, check --reader";
        return Err(Failure::new(Exit::Failed, message));
    }
    Ok(())
}

fn open(words: &[String]) -> Outcome<Box<dyn BufRead>> {
    let text = words.join(" ");
    let is_bytes = text.starts_with(['$', '+', '<', '>']) || input::hex(&text).is_ok();
    Ok(match words {
        _ if text.is_empty() || text == "-" => Box::new(io::stdin().lock()),
        [path] if Path::new(path).exists() || !is_bytes => {
            let file = File::open(path)
                .map_err(|cause| Failure::from(cause).during(format!("cannot read {path}")))?;
            Box::new(BufReader::new(file))
        }
        _ => Box::new(Cursor::new(text)),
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
    text += &format!(
        "  {} {}",
        paint(DIM, format_args!("[{}]", output::spaced(&frame.head))),
        data.join(" ")
    );
    let json = json!({
        "direction": direction,
        "name": frame.name,
        "status": frame.status.as_ref().map(|status| &status.words),
        "head": hex::encode_upper(&frame.head),
        "data": data.concat(),
    });
    (json, text)
}
