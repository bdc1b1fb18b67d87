//! Card dump files and key lists.
