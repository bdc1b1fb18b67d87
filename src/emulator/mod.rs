//! Readers and cards in software.

pub mod cards;
