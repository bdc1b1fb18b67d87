//! The cards against literal frames, and the field's procedures against the cards.

mod application;
mod classic;
mod dumps;
mod field;
mod files;
mod others;
mod picopass;
mod type4;
mod ultralight;
mod ultralight_c;
mod vicinity;

use super::{Answer, Carrier, Field};
use crate::Status;
use crate::card::Wake;

fn bytes(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

fn array<const N: usize>(text: &str) -> [u8; N] {
    bytes(text).try_into().unwrap()
}

fn field_of(names: &[&str]) -> Field {
    let mut field = Field::default();
    for name in names {
        field.add_named(name, None).unwrap();
    }
    field
}

fn field_with_uid(name: &str, uid: &str) -> Field {
    let mut field = Field::default();
    field.add_named(name, Some(&bytes(uid))).unwrap();
    field
}

/// A field whose one card, of type A, is selected.
fn selected(name: &str) -> Field {
    let mut field = field_of(&[name]);
    reselect(&mut field);
    field
}

fn reselect(field: &mut Field) {
    field.activate_a(Wake::Any).unwrap();
}

/// Plays lines of `frame > answer`. A frame may end in `+` for its CRC. An answer is such a frame,
/// `ACK`, `NAK n`, `mute` or `collision`. The line `select` activates a type A card.
#[track_caller]
fn play(field: &mut Field, carrier: Carrier, script: &str) {
    for line in script.lines().map(str::trim).filter(|line| !line.is_empty()) {
        if line == "select" {
            reselect(field);
            continue;
        }
        let (frame, expected) = line.split_once('>').unwrap();
        let answer = match frame.trim().strip_suffix('+') {
            Some(command) => field.send(carrier, &bytes(command)),
            None => field.transceive(carrier, &bytes(frame)),
        };
        assert_eq!(answer, outcome(carrier, expected.trim()), "{line}");
    }
}

fn outcome(carrier: Carrier, text: &str) -> Result<Answer, Status> {
    match (text, text.strip_prefix("NAK "), text.strip_suffix('+')) {
        ("mute", ..) => Err(Status::NO_CARD),
        ("collision", ..) => Err(Status::COLLISION),
        ("ACK", ..) => Ok(Answer::Nibble(0x0A)),
        (_, Some(code), _) => Ok(Answer::Nibble(code.parse().unwrap())),
        (_, _, Some(data)) => Ok(carrier.answer(&[&bytes(data)])),
        _ => Ok(Answer::bare(&bytes(text))),
    }
}
