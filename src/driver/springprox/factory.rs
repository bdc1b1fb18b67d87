//! Opening a SpringProx coupler, on a line of its own or on a bus.

use std::any::Any;
use std::mem;

use super::SpringProx;
use super::connect::first_framing;
use crate::driver::{Driver, Factory, Request};
use crate::framing::Framing;
use crate::link::springprox::LineHandle;
use crate::port::Channel;
use crate::{ReaderKind, Result};

pub(crate) struct SpringProxFactory;

impl Factory for SpringProxFactory {
    fn kind(&self) -> ReaderKind {
        ReaderKind::SPRINGPROX
    }

    fn open(&self, Request { settings, port, closed, .. }: Request) -> Result<Box<dyn Driver>> {
        let bus = (first_framing(settings) == Framing::Bus).then(|| port.line_id()).flatten();
        let mut open = || port.open(115_200, Channel::Tcp);
        let line = match bus {
            Some(id) => LineHandle::join(id, open)?,
            None => LineHandle::private(open()?),
        };
        // Programs count on what the vendor's library remembers across a close.
        let mut fresh = SpringProx::default();
        let driver = (closed as &mut dyn Any).downcast_mut().unwrap_or(&mut fresh);
        driver.open(line, settings)?;
        Ok(Box::new(mem::take(driver)))
    }
}
