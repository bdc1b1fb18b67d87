//! The commands that `sprox sim` takes on standard input.

use std::io::{self, BufRead, Read};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;

use springprox::emulator::cards::VirtualCard;
use springprox::emulator::{CardInfo, Emulator};

use super::output::Output;
use crate::failure::{Failure, Outcome};

const COMMANDS: &str = "the commands are present [CARD], remove [NUMBER], cards, fault FAULT, \
    reboot, save [NUMBER] FILE and quit";

const LONGEST_LINE: usize = 8192;

enum Input {
    Line(String),
    TooLong,
    Signal,
}

/// Standard input and the signals that stop the service.
pub struct Console {
    sender: SyncSender<Input>,
    inputs: Receiver<Input>,
}

impl Console {
    /// From here on a signal only ends [`Console::run`], so that the caller can clean up.
    pub fn catching_signals() -> io::Result<Self> {
        let (sender, inputs) = sync_channel(0);
        let on_signal = sender.clone();
        let catch = || ctrlc::set_handler(move || _ = on_signal.send(Input::Signal));
        #[cfg(unix)]
        let catch = || super::unix::fit_for_the_background(catch);
        catch().map_err(io::Error::other)?;
        Ok(Self { sender, inputs })
    }

    /// Obeys commands until `quit` or a signal. The end of the input is neither.
    pub fn run(self, emulator: &Emulator, output: &Output) {
        thread::spawn(move || std::iter::from_fn(read_line).try_for_each(|l| self.sender.send(l)));
        for input in self.inputs {
            let outcome = match input {
                Input::Signal => return,
                Input::TooLong => Err(Failure::usage("that line is too long for a command")),
                Input::Line(line) => match line.trim() {
                    "" => continue,
                    "quit" => return,
                    line => obey(emulator, line, output),
                },
            };
            match outcome {
                Ok(()) => output.ok(),
                Err(failure) => output.message("error", &failure.message),
            }
        }
    }
}

fn read_line() -> Option<Input> {
    let (mut stdin, mut line) = (io::stdin().lock(), Vec::new());
    match (&mut stdin).take(LONGEST_LINE as u64).read_until(b'\n', &mut line).ok()? {
        0 => None,
        LONGEST_LINE if !line.ends_with(b"\n") => {
            stdin.skip_until(b'\n').ok().map(|_| Input::TooLong)
        }
        _ => Some(Input::Line(String::from_utf8_lossy(&line).into_owned())),
    }
}

fn obey(emulator: &Emulator, line: &str, output: &Output) -> Outcome {
    let (emulator, line) = match line.strip_prefix('@').map(first_word) {
        Some((address, line)) => (&emulator.at(number(address, "a bus address")?)?, line),
        None => (emulator, line),
    };
    let card_number = |text| number(text, "a card's number; `cards` lists them");
    match first_word(line) {
        ("present", "") => emulator.present_again()?,
        ("present", card) => match card.parse() {
            Ok(number) => emulator.with_card(number, VirtualCard::present)?,
            Err(_) => _ = emulator.present(card)?,
        },
        ("remove", "") => emulator.remove(),
        ("remove", card) => emulator.with_card(card_number(card)?, VirtualCard::remove)?,
        ("cards", "") => list_cards(emulator, output),
        ("fault", fault) => emulator.inject_described(fault)?,
        ("reboot", "") => emulator.reboot(),
        ("save", rest) if !rest.is_empty() => {
            let (card, path) = first_word(rest);
            let (card, path) = card.parse().map_or((0, rest), |card| (card, path));
            for warning in emulator.save_card(card, path)? {
                output.message("warning", &warning);
            }
        }
        _ => return Err(Failure::usage(format!("cannot do {line:?}; {COMMANDS}"))),
    }
    Ok(())
}

fn list_cards(emulator: &Emulator, output: &Output) {
    emulator.with_field(|field| {
        for (number, card) in field.cards().iter().enumerate() {
            output.card(&CardInfo::of(number, card), card.is_present());
        }
    });
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(char::is_whitespace).map_or((text, ""), |(word, rest)| (word, rest.trim()))
}

fn number<T: std::str::FromStr>(text: &str, what: &str) -> Outcome<T> {
    text.parse().map_err(|_| Failure::usage(format!("{text:?} is not {what}")))
}
