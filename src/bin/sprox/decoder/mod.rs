//! From trace lines and sniffed bytes to named frames, with their keys masked.

mod inside;
mod line;
mod rss;
mod springprox;

use std::ops::Range;

use ::springprox::Family;
use line::Line;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Sent,
    Received,
}

/// A frame in words.
pub struct Named {
    pub direction: Direction,
    /// The command, or the one that is answered.
    pub name: String,
    pub status: Option<Verdict>,
    /// The card protocols that a search asks for, or the one in which it found a card.
    pub protocols: Vec<String>,
    /// The sequence number or token and the code; or the header, or the status word.
    pub head: Vec<u8>,
    /// `None` is a masked byte.
    pub data: Vec<Option<u8>>,
}

/// A reply's status.
pub struct Verdict {
    pub is_ok: bool,
    pub words: String,
}

pub enum Item {
    Frame(Named),
    /// Anything else. Bytes that form no frame are only counted, since they may hold a key.
    Note(String),
}

/// Sniffed bytes, each with its direction if the input tells it.
#[derive(Default)]
struct Backlog {
    bytes: Vec<u8>,
    directions: Vec<Option<Direction>>,
    skipped: usize,
}

/// What a family makes of the start of the backlog.
enum Progress {
    NeedsMore,
    /// This many bytes are dealt with.
    Took(usize, Vec<Item>),
    Noise,
}

trait Dialect {
    /// Names a frame that a trace shows.
    fn name(&mut self, direction: Direction, head: &[u8], data: &[u8]) -> Named;

    /// Scans sniffed bytes, of which there is at least one.
    fn scan(&mut self, bytes: &[u8], direction: Option<Direction>) -> Progress;

    /// Whether the input ended inside a frame that [`Dialect::scan`] has taken.
    fn is_in_frame(&self) -> bool {
        false
    }
}

pub struct Decoder {
    sniffed: Family,
    springprox: springprox::SpringProx,
    inside: inside::Inside,
    rss: rss::Rss,
    backlog: Backlog,
}

impl Decoder {
    /// `sniffed` is the family of any sniffed bytes. Trace lines name their own.
    pub fn new(sniffed: Family) -> Self {
        let (springprox, inside, rss, backlog) = Default::default();
        Self { sniffed, springprox, inside, rss, backlog }
    }

    /// The line's time, if it has one, and what it completes.
    pub fn feed<'a>(&mut self, text: &'a str) -> Result<(Option<&'a str>, Vec<Item>), String> {
        Ok(match line::parse(text)? {
            Line::Event { time, text } => (Some(time), vec![Item::Note(text.into())]),
            Line::Frame { time, family, direction, head, data } => {
                let filled: Vec<u8> = data.iter().map(|byte| byte.unwrap_or(0)).collect();
                let mut named = self.dialect(family).name(direction, &head, &filled);
                named
                    .data
                    .iter_mut()
                    .zip(data)
                    .for_each(|(shown, traced)| *shown = shown.and(traced));
                (Some(time), vec![Item::Frame(named)])
            }
            Line::Sniffed { direction, bytes } => {
                self.backlog.directions.extend(bytes.iter().map(|_| direction));
                self.backlog.bytes.extend(bytes);
                (None, self.drain(false))
            }
        })
    }

    pub fn finish(&mut self) -> Vec<Item> {
        let mut items = self.drain(true);
        items.extend(self.backlog.take_skipped());
        if self.dialect(self.sniffed).is_in_frame() {
            items.push(Item::Note("the input ends inside a frame".into()));
        }
        items
    }

    fn drain(&mut self, at_end: bool) -> Vec<Item> {
        let mut backlog = std::mem::take(&mut self.backlog);
        let (mut items, mut start) = (Vec::new(), 0);
        while start < backlog.bytes.len() {
            match self
                .dialect(self.sniffed)
                .scan(&backlog.bytes[start..], backlog.directions[start])
            {
                Progress::NeedsMore if !at_end => break,
                Progress::NeedsMore | Progress::Noise => {
                    backlog.skipped += 1;
                    start += 1;
                }
                Progress::Took(used, found) => {
                    if !found.is_empty() {
                        items.extend(backlog.take_skipped().into_iter().chain(found));
                    }
                    start += used.max(1);
                }
            }
        }
        backlog.bytes.drain(..start);
        backlog.directions.drain(..start);
        self.backlog = backlog;
        items
    }

    fn dialect(&mut self, family: Family) -> &mut dyn Dialect {
        match family {
            Family::SpringProx => &mut self.springprox,
            Family::Inside => &mut self.inside,
            Family::Rss => &mut self.rss,
        }
    }
}

impl Backlog {
    fn take_skipped(&mut self) -> Option<Item> {
        let skipped = Some(std::mem::take(&mut self.skipped)).filter(|&skipped| skipped > 0)?;
        Some(Item::Note(format!(
            "{} outside any whole frame",
            crate::output::count(skipped, "byte")
        )))
    }
}

impl Named {
    fn new(direction: Direction, name: Option<&str>, head: &[u8], data: &[u8]) -> Self {
        let (name, head) = (name.unwrap_or("Unknown").to_owned(), head.to_vec());
        let data = data.iter().copied().map(Some).collect();
        Self { direction, name, status: None, protocols: Vec::new(), head, data }
    }

    fn masking(mut self, secret: Range<usize>) -> Self {
        self.data.iter_mut().take(secret.end).skip(secret.start).for_each(|byte| *byte = None);
        self
    }

    fn with_status(self, is_ok: bool, words: impl Into<String>) -> Self {
        Self { status: Some(Verdict { is_ok, words: words.into() }), ..self }
    }
}

/// All of a frame's data.
const EVERYTHING: Range<usize> = 0..usize::MAX;
