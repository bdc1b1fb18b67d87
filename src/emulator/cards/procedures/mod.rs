//! The reader's half of each protocol, as methods of [`Field`](super::Field).

mod find;
mod icode1;
mod innovatron;
mod mifare;
mod pico;
mod tcl;
mod type_a;
mod type_b;
mod vicinity;

use arrayvec::ArrayVec;
pub use find::Found;

use crate::Status;

/// What a reader remembers of its cards while the field stays on.
#[derive(Debug, Default)]
pub(super) struct Sessions {
    /// By CID. The last is for the card that has none.
    tcl: [Option<tcl::Session>; 16],
    /// Whether the selected card is a Mifare Classic that has accepted no key yet.
    needs_authentication: bool,
    /// The UID of the type A card that was last selected, as far as its cascade has gone.
    selected_a: ArrayVec<u8, 10>,
}

/// An answer that must have exactly `N` bytes.
fn sized<const N: usize>(answer: &[u8]) -> Result<[u8; N], Status> {
    answer.try_into().map_err(|_| Status::BYTE_COUNT)
}

/// The outcome of a command that a card obeys in silence.
fn unanswered<T>(outcome: Result<T, Status>) -> Result<(), Status> {
    match outcome {
        Err(Status::NO_CARD) => Ok(()),
        _ => Err(Status::CARD_NAK),
    }
}

/// Singles out one card. `ask` addresses those whose identifier has the given value in its given
/// number of low bits, and the prefix grows until only one answers.
fn single_out<T>(
    width: u8,
    mut ask: impl FnMut(u64, u8) -> Result<T, Status>,
) -> Result<T, Status> {
    let (mut prefix, mut known) = (0, 0);
    loop {
        match ask(prefix, known) {
            Err(Status::COLLISION) if known < width => known += 1,
            Err(Status::NO_CARD) if known > 0 && prefix >> (known - 1) == 0 => {
                prefix |= 1 << (known - 1);
            }
            outcome => return outcome,
        }
    }
}
