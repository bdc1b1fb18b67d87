//! Listing ports.
