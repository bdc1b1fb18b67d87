//! Exchanges with a SpringProx coupler.
