//! The calls of the vendor's API that work on a reader.
