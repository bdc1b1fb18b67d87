//! Exchanges with an INSIDE coupler.
