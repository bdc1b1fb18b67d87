//! `encode`, with an operator who waits for the reader's beep.

mod files;
mod interruptions;

use std::io::{BufRead, BufReader, Read};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use springprox::Family;
use springprox::card::ndef::{self, Content, TagType};
use springprox::emulator::cards::VirtualCard;
use springprox::emulator::{EventKind, Led};

use crate::harness::*;

const ROWS: &str = "name,uri\nAda,https://a.org/1\nBo,https://a.org/2\nCy,https://a.org/3\n";
const ENCODE: &str = "encode rows.csv --log done.csv";
const PATIENCE: Duration = Duration::from_secs(120);

fn desk_with(family: Family, rows: &str) -> Desk {
    let desk = Desk::serving(family, &["empty"]);
    std::fs::write(desk.path("rows.csv"), rows).unwrap();
    desk
}

/// A running `encode`, and the lines of both its streams.
struct Operator<'a> {
    desk: &'a Desk,
    running: Running,
    lines: Receiver<String>,
}

impl<'a> Operator<'a> {
    fn start(desk: &'a Desk, options: &str) -> Self {
        let mut child = desk.command(&format!("{ENCODE} {options}")).spawn().unwrap();
        let (sender, lines) = channel();
        let out: Box<dyn Read + Send> = Box::new(child.stdout.take().unwrap());
        for stream in [out, Box::new(child.stderr.take().unwrap())] {
            let (sender, mut lines) = (sender.clone(), BufReader::new(stream).lines());
            std::thread::spawn(move || lines.try_for_each(|line| sender.send(line.ok()?).ok()));
        }
        Self { desk, running: Running { child, lines: None }, lines }
    }

    /// The next line that has these words.
    #[track_caller]
    fn hears(&self, words: &str) -> String {
        let mut passed = String::new();
        while let Ok(line) = self.lines.recv_timeout(PATIENCE) {
            if line.contains(words) {
                return line;
            }
            passed += &format!("{line}\n");
        }
        panic!("{words:?} did not come after:\n{passed}");
    }

    /// Swaps the card on the reader for this one, and waits for the tool to say these words.
    #[track_caller]
    fn offers(&self, card: &str, words: &str) -> String {
        self.desk.emulator().remove();
        self.desk.emulator().present(card).unwrap();
        self.hears(words)
    }

    fn ends(mut self) {
        assert_eq!(self.running.child.wait().unwrap().code(), Some(0));
    }
}

/// The NTAG whose UID ends in this number.
fn tag(number: u8) -> String {
    format!("ntag213,uid={}", uid(number))
}

fn uid(number: u8) -> String {
    format!("041122334455{number:02X}")
}

/// The link or text on each NTAG that has one, by the last byte of its UID.
fn on_cards(desk: &Desk) -> Vec<(u8, String)> {
    let content = |card: &VirtualCard| {
        let message = ndef::message_in_memory(TagType::Type2, &card.bytes()).ok()??;
        match ndef::records(&message).unwrap().first()?.content() {
            Content::Uri(text) | Content::Text { text, .. } => Some((*card.uid().last()?, text)),
            other => panic!("{other:?}"),
        }
    };
    desk.emulator().with_field(|field| field.cards().iter().filter_map(content).collect())
}

fn links(pairs: &[(u8, u8)]) -> Vec<(u8, String)> {
    pairs.iter().map(|&(card, row)| (card, format!("https://a.org/{row}"))).collect()
}

/// The log's lines, without their sums and times.
fn logged(desk: &Desk) -> Vec<String> {
    let log = String::from_utf8(desk.file("done.csv")).unwrap();
    let shorten = |line: &str| {
        let cells: Vec<&str> = line.splitn(5, ',').collect();
        format!("{},{},{}", cells[0], cells[1], cells[4])
    };
    log.lines().map(shorten).collect()
}

#[test]
fn each_card_gets_the_next_row_a_light_and_a_beep() {
    let desk = desk_with(Family::SpringProx, ROWS);
    let events = desk.emulator().events();
    let operator = Operator::start(&desk, "");
    operator.offers(&tag(1), "row 1");
    assert_eq!(desk.emulator().leds()[..2], [Led::Off, Led::On]);
    operator.offers("ultralight", "goes to the next card: this card is not formatted");
    assert_eq!(desk.emulator().leds()[..2], [Led::Fast, Led::Off]);
    operator.offers(&tag(2), "row 2");
    operator.offers(&tag(1), "in the log already, with row 1");
    operator.offers("type4-a,uid=08010203", "a new UID each time");
    operator.offers(&tag(3), "row 3");
    drop(operator);
    assert_eq!(on_cards(&desk), links(&[(1, 1), (2, 2), (3, 3)]));
    let expected = [
        "row,uid,name,uri",
        "1,'04112233445501,Ada,https://a.org/1",
        "2,'04112233445502,Bo,https://a.org/2",
        "3,'04112233445503,Cy,https://a.org/3",
    ];
    assert_eq!(logged(&desk), expected);
    let beeps = events.try_iter().filter_map(|event| match event.kind {
        EventKind::Buzzer(time) => Some(time.as_millis()),
        _ => None,
    });
    assert_eq!(beeps.collect::<Vec<_>>(), [80, 600, 80, 600, 600, 80]);
    // A batch that is done needs no reader.
    Run::of(&mut desk.bare(ENCODE), "").ends(0, "3 of 3 rows done");
}

#[test]
fn every_reader_encodes_the_cards_that_it_can_reach() {
    for (family, cards) in [
        (Family::SpringProx, ["desfire", "type4-b", "classic-4k"]),
        (Family::Inside, ["ntag213", "icode-slix", "ultralight"]),
        (Family::Rss, ["type4-a", "classic-1k", "type4-b"]),
    ] {
        let desk = desk_with(family, ROWS);
        let operator = Operator::start(&desk, "--format --json");
        operator.hears("present the next card");
        for (row, card) in (1..).zip(cards) {
            operator.offers(card, &format!(r#""uri":"https://a.org/{row}""#));
        }
        operator.ends();
        assert_eq!(logged(&desk).len(), 4);
    }
}

#[test]
fn a_card_must_leave_before_the_next_is_written() {
    let desk = desk_with(Family::SpringProx, ROWS);
    let operator = Operator::start(&desk, "");
    operator.offers(&tag(1), "row 1");
    desk.emulator().present(&tag(2)).unwrap();
    operator.hears("several cards");
    assert_eq!(on_cards(&desk), links(&[(1, 1)]));
    desk.emulator().with_card(0, VirtualCard::remove).unwrap();
    operator.hears("row 2");
}

#[test]
fn equal_rows_get_a_card_each_and_one_that_is_too_long_is_announced() {
    let desk = desk_with(Family::SpringProx, &format!("text\na\na\n{}\n", "b".repeat(200)));
    let operator = Operator::start(&desk, "");
    operator.offers(&tag(1), "too few for 1 row, from line 4 on");
    operator.offers(&tag(2), "row 2");
    operator.offers(&tag(3), "too long");
    operator.offers("ntag215", "row 3");
    drop(operator);
    assert_eq!(on_cards(&desk), [(1, "a".into()), (2, "a".into()), (0x80, "b".repeat(200))]);
}

#[test]
fn one_batch_runs_once_at_a_time_and_may_time_out() {
    let desk = desk_with(Family::SpringProx, ROWS);
    let operator = Operator::start(&desk, "");
    operator.hears("present the next card");
    desk.fails(ENCODE, FAILED, "another sprox encode is using done.csv");
    drop(operator);
    desk.fails(&format!("{ENCODE} --timeout 0.2"), NO_CARD, "0 of 3 rows done");
}
