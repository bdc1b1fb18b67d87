//! Results on standard output; messages and progress on standard error.
//!
//! Texts carry their colours, which the streams strip in a pipe and under NO_COLOR.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt::Display;
use std::io::Write;
use std::sync::LazyLock;

use anstyle::{AnsiColor, Style};
use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};
use serde_json::Value;
use springprox::jobs::Report;

use crate::failure::Outcome;

pub const PLAIN: Style = Style::new();
pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const RED: Style = AnsiColor::Red.on_default();
pub const GREEN: Style = AnsiColor::Green.on_default();
pub const YELLOW: Style = AnsiColor::Yellow.on_default();
pub const BLUE: Style = AnsiColor::Blue.on_default();
pub const MAGENTA: Style = AnsiColor::Magenta.on_default();
pub const CYAN: Style = AnsiColor::Cyan.on_default();

pub fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

/// Prints whole lines.
pub fn print(text: &str) -> Outcome {
    let mut stdout = anstream::stdout().lock();
    text.lines().try_for_each(|line| writeln!(stdout, "{}", line.trim_end()))?;
    Ok(stdout.flush()?)
}

/// Prints one value on one line.
pub fn print_json(value: &Value) -> Outcome {
    // JSON's own escapes stop at U+001F.
    let escape = |c: char| match is_unsafe(c) {
        true => c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")).collect(),
        false => c.to_string(),
    };
    print(&value.to_string().chars().map(escape).collect::<String>())
}

pub fn error(message: &str) {
    tell(RED, "error", message);
}

pub fn warn(message: &str) {
    tell(YELLOW, "warning", message);
}

pub fn note(message: &str) {
    tell(DIM, "note", message);
}

fn tell(style: Style, kind: &str, message: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(anstream::stderr(), "{}: {}", paint(style.bold(), kind), escape(message));
}

/// A bar on standard error, if a person is watching it. It goes when dropped.
pub fn progress(length: usize, unit: &'static str) -> ProgressBar {
    static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);
    if anstream::AutoStream::choice(&std::io::stderr()) == anstream::ColorChoice::Never {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {prefix}");
    BARS.add(ProgressBar::new(length as u64))
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_prefix(unit)
        .with_finish(ProgressFinish::AndClear)
}

/// Shows what a job tells, with a bar for each of its stages.
pub fn show_report(report: Report) {
    thread_local!(static STAGES: RefCell<HashMap<&'static str, ProgressBar>> = RefCell::default());
    STAGES.with_borrow_mut(|stages| match report {
        Report::Progress { unit, done, total } => {
            stages.entry(unit).or_insert_with(|| progress(total, unit)).set_position(done as u64)
        }
        Report::Ended(unit) => drop(stages.remove(unit)),
        Report::Warning(warning) => warn(warning),
        _ => {}
    });
}

/// Text from a card, a reader or a file, with nothing left that a terminal would act on.
pub fn escape(text: &str) -> String {
    let show = |c: char| if is_unsafe(c) { c.escape_default().to_string() } else { c.to_string() };
    text.chars().map(show).collect()
}

/// Control codes, and the invisible characters that reorder or hide text.
fn is_unsafe(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}')
        || matches!(c, '\u{2060}'..='\u{206F}' | '\u{FEFF}' | '\u{E0000}'..='\u{E007F}')
}

/// Bytes for people: `0A B1`.
pub fn spaced(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// A byte that may be unknown.
pub fn cell(cell: &Option<u8>) -> String {
    cell.map_or("??".into(), |byte| format!("{byte:02X}"))
}

/// One labelled line of a summary.
pub fn field(label: &str, value: impl Display) -> String {
    format!("{} {value}\n", paint(DIM, format_args!("{label:<12}")))
}

/// `1 block`, `2 blocks`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
