//! The T=0-style exchanges of INSIDE couplers.
