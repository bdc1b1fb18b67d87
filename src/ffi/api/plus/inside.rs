//! INSIDE couplers.
