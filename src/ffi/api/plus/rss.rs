//! RSS readers.
