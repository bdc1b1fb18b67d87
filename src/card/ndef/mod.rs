//! NFC Forum data on cards.
