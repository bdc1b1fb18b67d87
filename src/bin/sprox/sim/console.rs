//! The commands that `sprox sim` takes on standard input.

use std::io::{self, BufRead};
use std::sync::mpsc::Sender;
use std::thread;

use springprox::emulator::cards::VirtualCard;
use springprox::emulator::{CardInfo, Emulator};

use super::output::Output;
use crate::failure::{Failure, Outcome};

const COMMANDS: &str = "the commands are present [CARD], remove [NUMBER], cards, fault FAULT, \
    reboot, save [NUMBER] FILE and quit";

/// Obeys standard input until it ends, which does not end the service.
pub fn start(emulator: Emulator, output: Output, stop: Sender<()>) {
    #[cfg(unix)]
    super::unix::keep_running_in_the_background();
    thread::spawn(move || {
        for line in io::stdin().lock().split(b'\n').map_while(Result::ok) {
            match String::from_utf8_lossy(&line).trim() {
                "" => {}
                "quit" => _ = stop.send(()),
                line => match obey(&emulator, line, &output) {
                    Ok(()) => output.line("ok"),
                    Err(failure) => output.line(format_args!("error: {}", failure.message)),
                },
            }
        }
    });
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
                output.line(format_args!("warning: {warning}"));
            }
        }
        _ => return Err(Failure::usage(format!("cannot do {line:?}; {COMMANDS}"))),
    }
    Ok(())
}

fn list_cards(emulator: &Emulator, output: &Output) {
    emulator.with_field(|field| {
        for (number, card) in field.cards().iter().enumerate() {
            let place = if card.is_present() { "present" } else { "away" };
            output.line(format_args!("{} {place}", CardInfo::of(number, card)));
        }
    });
}

fn first_word(text: &str) -> (&str, &str) {
    text.split_once(char::is_whitespace).map_or((text, ""), |(word, rest)| (word, rest.trim()))
}

fn number<T: std::str::FromStr>(text: &str, what: &str) -> Outcome<T> {
    text.parse().map_err(|_| Failure::usage(format!("{text:?} is not {what}")))
}
