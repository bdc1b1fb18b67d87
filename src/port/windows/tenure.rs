//! Windows has no fork, so a device is its opener's alone.

use std::io;
use std::sync::Arc;

use super::Alarm;
use crate::port::handover::Found;

pub fn in_one_turn<T>(call: impl FnOnce() -> T) -> T {
    call()
}

pub fn revoke_all() {}

pub struct Tenure;

impl Tenure {
    pub fn new(_register: &Arc<Alarm>, _descriptors: Vec<i32>) -> io::Result<Self> {
        Ok(Self)
    }

    pub fn take_turn(&mut self) -> io::Result<Found> {
        Ok(Found::AsLeft)
    }

    pub fn is_closed(&self) -> bool {
        false
    }

    pub fn is_anothers(&self) -> bool {
        false
    }

    pub fn end(&mut self) -> bool {
        true
    }
}
