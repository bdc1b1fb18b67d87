//! What programs that were built against the vendor's older DLLs pass, and expect back.

pub mod arguments;
