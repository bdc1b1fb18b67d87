//! The room in a find's UID buffer. The vendor ignores `*uidlen`, so programs set it once or never,
//! and it mostly holds the length that their last find left there.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};

use super::arguments::is_older_caller;
use crate::Coupler;
use crate::ffi::args::{BYTE, OutBytes, Var};

/// No UID is shorter, so a smaller number is a variable that was never set.
const SHORTEST_UID: BYTE = 4;

/// What the latest finds left, each as its [`Place`], the length and the room. They belong to no
/// reader or thread, since a program may use one variable with several, and they take no lock.
static NOTES: [AtomicU64; 64] = [const { AtomicU64::new(0) }; 64];
static NEXT_NOTE: AtomicUsize = AtomicUsize::new(0);

/// A hash of the addresses of a buffer and of its length, with the low 16 bits clear. The same
/// length with another buffer says nothing of that buffer's room.
#[derive(Clone, Copy)]
struct Place(u64);

impl Place {
    fn of(uid: OutBytes, length: Var<BYTE>) -> Self {
        // Fibonacci hashing, since the standard hasher would be a tenth of a find's own work.
        let mix = |hash: u64, at: usize| {
            (hash.rotate_left(32) ^ at as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        };
        Self(mix(mix(0, uid.location()), length.location()) & !0xFFFF)
    }

    fn note(self) -> Option<&'static AtomicU64> {
        NOTES.iter().find(|note| note.load(Relaxed) & !0xFFFF == self.0)
    }

    /// The room that was stated before a find left `length` here. Any other length is the
    /// program's own, and blanks the note.
    fn earlier_room(self, length: BYTE) -> Option<BYTE> {
        let note = self.note()?;
        let [.., left, room] = note.load(Relaxed).to_be_bytes();
        if left != length {
            note.store(self.0, Relaxed);
        }
        (left == length && room > 0).then_some(room)
    }
}

/// The room in one find's buffer.
pub struct Room {
    pub bytes: BYTE,
    place: Place,
}

/// The room that the caller has stated for `uid`, now or earlier, or else the documented one.
pub fn of(c: &mut Coupler, uid: OutBytes, length: Var<BYTE>) -> Room {
    // Where the vendor's library searches by itself, it does heed the length.
    let mut is_heeded = || c.springprox().is_ok_and(|coupler| coupler.finds_on_host());
    let place = Place::of(uid, length);
    let room = length.get().and_then(|given| {
        let is_stated = given >= SHORTEST_UID || given > 0 && is_heeded();
        place.earlier_room(given).or(is_stated.then_some(given))
    });
    Room { bytes: room.unwrap_or_else(|| if is_older_caller(c) { 12 } else { 10 }), place }
}

/// Takes note that what `length` now holds is a find's result, and stands for `room`.
pub fn remember(length: Var<BYTE>, Room { bytes, place }: Room) {
    if let Some(left) = length.get() {
        let oldest = || &NOTES[NEXT_NOTE.fetch_add(1, Relaxed) % NOTES.len()];
        let note = place.0 | u64::from(u16::from_be_bytes([left, bytes]));
        place.note().unwrap_or_else(oldest).store(note, Relaxed);
    }
}
