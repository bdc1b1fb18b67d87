//! The Mifare Application Directory.
