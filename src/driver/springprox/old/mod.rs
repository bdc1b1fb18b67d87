//! What the host does for firmware that lacks a command, or numbers things in an older way.

mod blocks;
mod csb3;
mod dialect;
mod find;
mod iso14443;
mod mifare;

use arrayvec::ArrayVec;

/// What those fallbacks have to remember.
#[derive(Default)]
pub(super) struct State {
    /// What the last search on the host learnt of its card.
    pub protocol_bytes: ArrayVec<u8, 11>,
    /// Whether a CSB3 may still be authenticated with the remembered card.
    in_session: bool,
    /// The key index of the last authentication with a RAM key, which a CSB3 cannot tell.
    pub last_key: u8,
    /// The block number of ISO 14443-4, as a bit.
    block_number: u8,
    /// Whether a caller has asked for ISO 15693's standard rate, and not the fast one.
    standard_vicinity: bool,
    pub fast_icode1: bool,
    /// Whether the coupler has refused the older number of the Innovatron mode.
    refuses_innovatron: bool,
    /// Whether the coupler has shown that it reads and writes blocks only in the manual's forms.
    pub manual_blocks: bool,
}
