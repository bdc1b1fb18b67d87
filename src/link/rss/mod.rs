//! Exchanges with an RSS reader.
