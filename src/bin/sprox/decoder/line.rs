//! One line of input: from a trace, or from a sniffer.

use springprox::Family;

use super::Direction;
use crate::input;

pub enum Line<'a> {
    Frame {
        time: &'a str,
        family: Family,
        direction: Direction,
        head: Vec<u8>,
        data: Vec<Option<u8>>,
    },
    Event {
        time: &'a str,
        text: &'a str,
    },
    Sniffed {
        direction: Option<Direction>,
        bytes: Vec<u8>,
    },
}

pub fn parse(text: &str) -> Result<Line<'_>, String> {
    let text = text.trim_start_matches('\u{FEFF}').trim();
    match text.split_once("] ").and_then(|(stamp, rest)| Some((stamp.rsplit_once(" [")?.0, rest))) {
        Some((time, text)) => Ok(frame(time, text).unwrap_or(Line::Event { time, text })),
        None => sniffed(text.split('#').next().unwrap_or(text)),
    }
}

/// `FAMILY DIRECTION HEAD | DATA`
fn frame<'a>(time: &'a str, text: &str) -> Option<Line<'a>> {
    let (family, rest) = text.split_once(' ')?;
    let (direction, rest) = split_direction(rest);
    let (head, data) = rest.split_once('|')?;
    let byte = |word| if word == "**" { Some(None) } else { input::hex_byte(word).ok().map(Some) };
    Some(Line::Frame {
        time,
        family: Family::from_keyword(family)?,
        direction: direction?,
        head: input::hex(head).ok()?.0,
        data: data.split_whitespace().map(byte).collect::<Option<_>>()?,
    })
}

fn sniffed(text: &str) -> Result<Line<'_>, String> {
    let (direction, text) = split_direction(text);
    // A terminal shows the ASCII framing as the text that it is.
    let is_ascii = text.starts_with(['$', '+']);
    let bytes = if is_ascii { format!("{text}\n").into_bytes() } else { input::hex(text)?.0 };
    Ok(Line::Sniffed { direction, bytes })
}

fn split_direction(text: &str) -> (Option<Direction>, &str) {
    use Direction::{Received, Sent};
    for (mark, direction) in [(">", Sent), ("TX", Sent), ("<", Received), ("RX", Received)] {
        if let Some((_, rest)) =
            text.split_at_checked(mark.len()).filter(|(start, _)| start.eq_ignore_ascii_case(mark))
        {
            return (Some(direction), rest.trim_start_matches(['>', '<', ':', ' ', '\t']));
        }
    }
    (None, text)
}
