//! Standard output, on a thread of its own, so that nothing waits for a pipe that nobody reads.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

use springprox::emulator::Event;

/// The lines that may wait to be printed. Later ones are lost.
const BACKLOG: usize = 4096;

#[derive(Clone)]
pub struct Output(SyncSender<String>);

impl Output {
    pub fn line(&self, line: impl Display) {
        _ = self.0.try_send(line.to_string());
    }
}

/// Starts printing `events`, and any lines given to the result.
pub fn start(events: Receiver<Event>) -> Output {
    let (sender, lines) = sync_channel::<String>(BACKLOG);
    thread::spawn(move || lines.iter().try_for_each(|line| writeln!(io::stdout(), "{line}")));
    let output = Output(sender);
    let for_events = output.clone();
    thread::spawn(move || events.iter().for_each(|event| for_events.line(event)));
    output
}
