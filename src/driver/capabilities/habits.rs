/// How a reader goes about its capabilities, where that changes how a card must be treated.
///
/// The default suits a plain reader: one card at a time, and no raw frames.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Habits {
    /// It can cut its field and halt a card, and so find each of several cards in turn.
    pub tells_cards_apart: bool,
    /// It knows only of the cards that arrived while it was open.
    pub finds_only_arrivals: bool,
    /// It takes a card into ISO 14443-4 by itself, and cannot wake one that was deselected.
    pub activates_tcl: bool,
    /// It writes each Mifare key that it is given to its own memory, which wears.
    pub stores_given_keys: bool,
    /// It does not say whether a Mifare key worked as key A or as key B.
    pub hides_key_type: bool,
    /// Its ATQA and SAK are made up from a coarse type, in which any Mifare Classic is a 1K.
    pub hides_card_type: bool,
    /// It confirms the write of a page by reading it back, which a password or a lock page defeats.
    pub confirms_pages_by_reading: bool,
    /// The longest answer to a raw frame that it is sure to hold, CRC included; 0 if it passes none.
    pub longest_answer: usize,
}
