//! The space in front of an antenna.

use super::air::{Answer, Carrier, Signal};
use super::card::VirtualCard;
use super::procedures::Sessions;
use crate::Status;
use crate::card::Data;

/// Some cards, and the RF field that powers them. It starts empty and on.
///
/// Its methods are what a reader does on the air. They fail with the status that a reader would
/// give: [`Status::NO_CARD`] for silence, and [`Status::COLLISION`] for answers that differ.
#[derive(Debug, Default)]
pub struct Field {
    cards: Vec<VirtualCard>,
    off: bool,
    pub(super) sessions: Sessions,
}

impl Field {
    /// Adds a card, and gives its index in [`Field::cards`].
    pub fn add(&mut self, card: VirtualCard) -> usize {
        self.cards.push(card);
        self.cards.len() - 1
    }

    /// Forgets a card and hands it over, without power. Later cards move down by one.
    pub fn take(&mut self, index: usize) -> Option<VirtualCard> {
        let mut card = (index < self.cards.len()).then(|| self.cards.remove(index))?;
        card.lose_power();
        Some(card)
    }

    /// The cards, those that are out of range included.
    pub fn cards(&self) -> &[VirtualCard] {
        &self.cards
    }

    /// The cards, to present or remove them.
    pub fn cards_mut(&mut self) -> &mut [VirtualCard] {
        &mut self.cards
    }

    /// Whether the field is on.
    pub fn is_on(&self) -> bool {
        !self.off
    }

    /// Switches the field. Off, the cards lose their state and every CID is free again.
    pub fn set_power(&mut self, on: bool) {
        self.off = !on;
        if self.off {
            self.cards.iter_mut().for_each(VirtualCard::lose_power);
            self.sessions = Sessions::default();
        }
    }

    /// Switches the field off, then on.
    pub fn cycle_power(&mut self) {
        self.set_power(false);
        self.set_power(true);
    }

    /// Sends a frame as it is, and gives the answer as it came.
    pub fn transceive(&mut self, carrier: Carrier, frame: &[u8]) -> Result<Answer, Status> {
        self.signal(Signal::Frame(carrier, frame))
    }

    /// Sends a command with its CRC added, and gives the answer as it came.
    pub fn send(&mut self, carrier: Carrier, command: &[u8]) -> Result<Answer, Status> {
        self.transceive(carrier, &sealed(carrier, &[command])?)
    }

    /// Sends a command with its CRC added, checks the answer's CRC and leaves it out. An answer
    /// too short to have one, such as an ACK, is [`Status::CRC`].
    pub fn exchange(&mut self, carrier: Carrier, command: &[u8]) -> Result<Data, Status> {
        self.exchange_parts(carrier, &[command])
    }

    pub(super) fn exchange_parts(
        &mut self,
        carrier: Carrier,
        command: &[&[u8]],
    ) -> Result<Data, Status> {
        unsealed(carrier, self.transceive(carrier, &sealed(carrier, command)?)?)
    }

    /// For protocols whose time slots are not modelled: of several answers, the first card's wins.
    pub(super) fn first_answer(
        &mut self,
        carrier: Carrier,
        frame: &[u8],
    ) -> Result<Answer, Status> {
        self.broadcast(Signal::Frame(carrier, frame), false)
    }

    /// [`Field::exchange`], by the rule of [`Field::first_answer`].
    pub(super) fn exchange_with_first(
        &mut self,
        carrier: Carrier,
        command: &[u8],
    ) -> Result<Data, Status> {
        unsealed(carrier, self.first_answer(carrier, &sealed(carrier, &[command])?)?)
    }

    pub(super) fn signal(&mut self, signal: Signal) -> Result<Answer, Status> {
        self.broadcast(signal, true)
    }

    /// The first answer, unless answers `collide` and another differs from it.
    fn broadcast(&mut self, signal: Signal, collide: bool) -> Result<Answer, Status> {
        if self.off {
            return Err(Status::NO_CARD);
        }
        let mut cards = self.cards.iter_mut();
        while let Some(card) = cards.next() {
            let first = card.hear(signal);
            if first.is_none() {
                continue;
            }
            // Every card must hear the frame, so this cannot stop at the first difference.
            let mut differs = false;
            for other in cards {
                let answer = other.hear(signal);
                differs |= answer.is_some() && answer != first;
            }
            return if collide && differs {
                Err(Status::COLLISION)
            } else {
                first.ok_or(Status::NO_CARD)
            };
        }
        Err(Status::NO_CARD)
    }
}

/// The frame made of a command's parts and its CRC.
pub(super) fn sealed(carrier: Carrier, command: &[&[u8]]) -> Result<Data, Status> {
    let mut frame = Data::new();
    for part in command {
        frame.try_extend_from_slice(part).map_err(|_| Status::READER_OVERFLOW)?;
    }
    let crc = carrier.command_crc(&frame);
    frame.try_extend_from_slice(&crc).map_err(|_| Status::READER_OVERFLOW)?;
    Ok(frame)
}

pub(super) fn unsealed(carrier: Carrier, answer: Answer) -> Result<Data, Status> {
    let Answer::Frame(mut frame) = answer else { return Err(Status::CRC) };
    let length = carrier.checked_answer(&frame).ok_or(Status::CRC)?.len();
    frame.truncate(length);
    Ok(frame)
}
