//! The text of the trace's lines. `sprox decode` reads it back, so its form is fixed.

use std::fmt::{self, Write};
use std::ops::Range;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::{SystemTime, UNIX_EPOCH};

use super::{Direction, Topic};
use crate::Family;

/// `TIME [PROCESS.THREAD] TEXT` and a line feed. Threads are numbered as they first write.
pub(super) fn stamped(text: &str) -> String {
    static THREADS: AtomicU32 = AtomicU32::new(1);
    thread_local!(static THREAD: u32 = THREADS.fetch_add(1, Relaxed));
    let time = humantime::format_rfc3339_micros(SystemTime::now().max(UNIX_EPOCH));
    format!("{time} [{}.{}] {text}\n", std::process::id(), THREAD.with(|number| *number))
}

pub(super) fn event(topic: Topic, text: fmt::Arguments) -> String {
    let mut line = String::from(match topic {
        Topic::Link => "link ",
        Topic::Connection => "device ",
        Topic::Call => "call ",
    });
    // A name from outside must not break the line, or reach a terminal as a control code.
    for character in text.to_string().chars() {
        match character.is_control() {
            true => line.extend(character.escape_default()),
            false => line.push(character),
        }
    }
    line
}

pub(super) fn frame(
    family: Family,
    direction: Direction,
    head: &[u8],
    data: &[u8],
    secret: Range<usize>,
) -> String {
    let arrow = match direction {
        Direction::Sent => '>',
        Direction::Received => '<',
    };
    format!("{} {arrow}{} |{}", family.keyword(), masked(head, 0..0), masked(data, secret))
}

pub(super) fn masked(bytes: &[u8], secret: Range<usize>) -> String {
    let mut text = String::with_capacity(3 * bytes.len());
    for (index, byte) in bytes.iter().enumerate() {
        let _ = if secret.contains(&index) {
            text.write_str(" **")
        } else {
            write!(text, " {byte:02X}")
        };
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn frames_have_a_fixed_form_and_mask_their_secret() {
        let sent = |secret| {
            frame(Family::SpringProx, Direction::Sent, &[7, 0x4C], &[1, 0xA0, 0xA1], secret)
        };
        assert_eq!(sent(0..0), "springprox > 07 4C | 01 A0 A1");
        assert_eq!(sent(1..2), "springprox > 07 4C | 01 ** A1");
        assert_eq!(sent(1..usize::MAX), "springprox > 07 4C | 01 ** **");
        assert_eq!(frame(Family::Rss, Direction::Received, &[0xB0], &[], 0..9), "rss < B0 |");
    }

    #[test]
    fn an_event_stays_on_one_line() {
        let line = event(Topic::Connection, format_args!("open {}", "a\nb\x1B[2J é"));
        assert_eq!(line, r"device open a\nb\u{1b}[2J é");
    }

    #[test]
    fn a_line_begins_with_the_time_and_the_process() {
        let line = stamped("text");
        let (time, rest) = line.split_once(' ').unwrap();
        assert!(humantime::parse_rfc3339(time).is_ok(), "{line}");
        assert!(rest.starts_with(&format!("[{}.", std::process::id())), "{line}");
        assert!(rest.ends_with("] text\n"), "{line}");
    }
}
