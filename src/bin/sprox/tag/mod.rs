//! Cards with a memory, behind one interface for `read`, `write`, `dump` and `restore`.

mod classic;
mod keyring;
mod pico;
mod rules;
mod type4;
mod ultralight;
mod vicinity;

pub use classic::Classic;
pub use keyring::{KeyArgs, Keyring};
pub use pico::Place as PicoPlace;
pub use rules::{Permissions, Rule};
use springprox::Coupler;
use springprox::card::Protocols;
use springprox::dump::Dump;
pub use type4::Type4;
pub use ultralight::is_secret;

use crate::failure::{Exit, Failure, Outcome};
use crate::field::Seen;

/// The selected card's memory, in blocks. An Ultralight's blocks are its pages.
pub trait Tag {
    /// What the card's blocks are called.
    fn unit(&self) -> &'static str {
        "block"
    }

    fn block_size(&self) -> usize;

    fn block_count(&self) -> usize;

    fn read(&mut self, block: u8) -> Outcome<Vec<u8>>;

    /// Writes a whole block.
    fn write(&mut self, block: u8, data: &[u8]) -> Outcome;

    /// Locks a block for good, on a card that has a command for that.
    fn lock(&mut self, _block: u8) -> Outcome {
        Err(Failure::new(Exit::Unsupported, "this card has no command that locks a block"))
    }

    /// What a write to this block risks.
    fn rule(&self, block: u8) -> Rule;

    /// Whether the block now holds `data`, as far as the card lets that be seen.
    fn holds(&mut self, block: u8, data: &[u8]) -> Outcome<bool> {
        reads_as(self, block, data)
    }

    /// Refuses data that would ruin the card.
    fn check_data(&self, _block: u8, _data: &[u8]) -> Outcome {
        Ok(())
    }

    /// A dump in which nothing is known yet.
    fn blank_dump(&self) -> Outcome<Dump>;

    /// Reads all that the card allows. After a failure, `dump` keeps what was read before it.
    fn fill(&mut self, dump: &mut Dump) -> Outcome;

    /// Refuses a block that the card does not have.
    fn check_range(&self, block: usize) -> Outcome {
        let (unit, count) = (self.unit(), self.block_count());
        if block >= count {
            let last = count.saturating_sub(1);
            return Err(Failure::usage(format!(
                "there is no {unit} {block}; the card's last is {last}"
            )));
        }
        Ok(())
    }

    fn write_and_verify(&mut self, block: u8, data: &[u8]) -> Outcome {
        let place = format!("{} {block}", self.unit());
        self.write(block, data).map_err(|failure| match failure.exit {
            Exit::NoCard => failure.during(format!("{place} may or may not have been written")),
            _ => failure.during(format!("cannot write {place}")),
        })?;
        match self.holds(block, data) {
            Ok(true) => Ok(()),
            Ok(false) => Err(Failure::new(
                Exit::Refused,
                format!(
                    "{place} reads back otherwise than it was written; it may be locked, or have bits that cannot be cleared"
                ),
            )),
            Err(failure) => {
                Err(failure.during(format!("{place} was written, and cannot be read back")))
            }
        }
    }
}

/// The memory of the card that was just selected.
pub fn open<'a>(
    coupler: &'a mut Coupler,
    seen: &Seen,
    keys: Keyring,
) -> Outcome<Box<dyn Tag + 'a>> {
    Ok(if seen.classic_size().is_some() {
        Box::new(Classic::new(coupler, seen, keys)?)
    } else if seen.may_be_ultralight() {
        Box::new(ultralight::Ultralight::new(coupler, seen, keys.password)?)
    } else if seen.card.protocol == Protocols::ISO_15693 {
        Box::new(vicinity::Vicinity::new(coupler, seen)?)
    } else if seen.is_pico() {
        Box::new(pico::Pico::new(coupler, seen, keys)?)
    } else {
        let cure = if seen.has_files() { "; try `sprox apdu` or `sprox dump`" } else { "" };
        let message =
            format!("this card ({}) has no blocks that sprox can reach{cure}", seen.name());
        return Err(Failure::new(Exit::Unsupported, message));
    })
}

fn reads_as(tag: &mut (impl Tag + ?Sized), block: u8, data: &[u8]) -> Outcome<bool> {
    let bytes = tag.rule(block).bytes;
    Ok(tag.read(block)?.get(bytes.clone()) == data.get(bytes))
}

fn card_left() -> Failure {
    Failure::new(Exit::NoCard, "the card left the reader")
}
