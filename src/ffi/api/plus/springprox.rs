//! SpringProx couplers.
