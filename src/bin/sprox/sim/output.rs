//! Standard output, on a thread of its own, so that nothing waits for a pipe that nobody reads.

use std::fmt::Display;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};
use springprox::emulator::{CardInfo, Event, EventKind};

use crate::output::{escape, print, print_json};

/// The lines that may wait to be printed. Later ones are lost.
const BACKLOG: usize = 4096;
/// How long the exit waits for them.
const LAST_CALL: Duration = Duration::from_secs(2);

/// Takes each line as text and as JSON, and prints the form that was asked for.
#[derive(Clone)]
pub struct Output(SyncSender<(String, Value)>);

/// The printing thread, which ends after the last [`Output`].
pub struct Printer(Receiver<()>);

pub fn start(as_json: bool) -> (Output, Printer) {
    let (sender, lines) = sync_channel::<(String, Value)>(BACKLOG);
    let (running, ended) = sync_channel(0);
    thread::spawn(move || {
        _ = lines.iter().try_for_each(|(text, json)| match as_json {
            true => print_json(&json),
            false => print(&escape(&text)),
        });
        drop(running);
    });
    (Output(sender), Printer(ended))
}

impl Printer {
    pub fn finish(self) {
        _ = self.0.recv_timeout(LAST_CALL);
    }
}

impl Output {
    /// Prints `events` for as long as their emulator lasts.
    pub fn follow(&self, events: Receiver<Event>) {
        let output = self.clone();
        thread::spawn(move || events.iter().for_each(|event| output.line(&event, as_json(&event))));
    }

    pub fn ready(&self, device: &str) {
        self.line(format_args!("ready {device}"), json!({"event": "ready", "device": device}));
    }

    pub fn ok(&self) {
        self.line("ok", json!({"event": "ok"}));
    }

    /// `kind` is `error` or `warning`.
    pub fn message(&self, kind: &str, message: &str) {
        self.line(format_args!("{kind}: {message}"), json!({"event": kind, "message": message}));
    }

    pub fn card(&self, card: &CardInfo, present: bool) {
        let mut json = about("card", card);
        json["present"] = present.into();
        self.line(format_args!("{card} {}", if present { "present" } else { "away" }), json);
    }

    fn line(&self, text: impl Display, json: Value) {
        _ = self.0.try_send((text.to_string(), json));
    }
}

fn as_json(event: &Event) -> Value {
    let mut json = match &event.kind {
        EventKind::Leds(leds) => {
            let [red, green, yellow, blue] = leds.map(|led| led.to_string());
            json!({"event": "led", "red": red, "green": green, "yellow": yellow, "blue": blue})
        }
        EventKind::Buzzer(time) => json!({"event": "buzzer", "ms": time.as_millis() as u64}),
        EventKind::Presented(card) => about("presented", card),
        EventKind::Removed(card) => about("removed", card),
        EventKind::Rebooted => json!({"event": "rebooted"}),
        EventKind::Fault(fault) => json!({"event": "fault", "fault": fault.to_string()}),
        _ => json!({"event": "other", "message": event.to_string()}),
    };
    if let Some(address) = event.address {
        json["address"] = address.into();
    }
    json
}

fn about(event: &str, card: &CardInfo) -> Value {
    let uid = hex::encode_upper(&card.uid);
    json!({"event": event, "number": card.number, "name": card.name, "uid": uid})
}
