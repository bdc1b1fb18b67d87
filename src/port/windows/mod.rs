//! Ports on Windows.
