//! A PC/SC service with one reader, which a test can upset in every way that a real one is.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::super::service::{Establish, Fault, Outcome, Service, State};
use super::reader::{Model, Reader};
use crate::host::{Bell, Mutex, MutexGuard};

/// What becomes of an APDU.
#[derive(Clone, Copy)]
pub enum Mishap {
    /// The card executes it, and the call fails with `SCARD_E_NOT_TRANSACTED`.
    ReplyLost,
    /// The card executes it, and the reader answers with this status.
    AckLost(u16),
    /// The card executes it, and leaves.
    CardLeaves,
    /// The call blocks until [`World::hangs`] is cleared.
    Hang,
}

pub struct World {
    pub reader: Reader,
    pub name: Option<String>,
    pub is_running: bool,
    /// How often the service has restarted, a card has come or gone, and another has reset it.
    pub restarts: u32,
    pub events: u32,
    pub resets: u32,
    /// Whether every call blocks.
    pub hangs: bool,
    /// What another program does to the reader whenever no transaction keeps it out.
    pub intruder: Option<fn(&mut Reader)>,
    pub in_transaction: bool,
    pub contexts: usize,
    /// Befalls the next APDU that starts with these bytes.
    pub mishap: Option<(&'static [u8], Mishap)>,
    pub apdus: Vec<Vec<u8>>,
}

#[derive(Clone)]
pub struct Fake(Arc<(Mutex<World>, Bell)>);

struct Context {
    fake: Fake,
    restarts: u32,
    /// The counts of events and resets that the handle knows.
    handle: Option<(u32, u32)>,
}

impl Fake {
    pub fn new(model: Model, card: &str) -> Self {
        // A serial number of its own keeps the keys that one test loads from the others.
        let name = Some(format!("{} (#{}) 00 00", model.name(), fastrand::u64(..)));
        let world = World {
            reader: Reader::new(model),
            name,
            is_running: true,
            restarts: 0,
            events: 0,
            resets: 0,
            hangs: false,
            intruder: None,
            in_transaction: false,
            contexts: 0,
            mishap: None,
            apdus: Vec::new(),
        };
        let fake = Self(Arc::new((Mutex::new(world), Bell::new())));
        fake.change(|world| world.present(card));
        fake
    }

    pub fn change<T>(&self, change: impl FnOnce(&mut World) -> T) -> T {
        let result = change(&mut self.0.0.lock());
        self.0.1.ring();
        result
    }

    #[track_caller]
    pub fn await_that(&self, holds: impl Fn(&World) -> bool) {
        let deadline = Instant::now() + Duration::from_secs(60);
        assert!(self.0.1.wait_until(Some(deadline), || holds(&self.0.0.lock())));
    }

    pub fn establish(&self) -> Establish {
        let fake = self.clone();
        Arc::new(move || {
            let restarts = fake.change(|world| {
                world.contexts += 1;
                world.restarts
            });
            let context = Context { fake: fake.clone(), restarts, handle: None };
            drop(context.world()?);
            Ok(Box::new(context))
        })
    }
}

impl World {
    /// Takes the card away, and lays down the one with this name, if any.
    pub fn present(&mut self, card: &str) {
        self.reader.present(card);
        self.events += 1;
    }

    pub fn count(&self, start: &[u8]) -> usize {
        self.apdus.iter().filter(|apdu| apdu.starts_with(start)).count()
    }

    fn flags(&self) -> u32 {
        self.events << 16 | if self.reader.atr().is_some() { State::PRESENT } else { 0x10 }
    }
}

impl Context {
    fn world(&self) -> Outcome<MutexGuard<'_, World>> {
        let (world, bell) = &*self.fake.0;
        bell.wait_until(None, || !world.lock().hangs);
        let world = world.lock();
        if world.is_running && world.restarts == self.restarts {
            Ok(world)
        } else {
            Err(Fault::NoService)
        }
    }

    fn at(&self, reader: &str) -> Outcome<MutexGuard<'_, World>> {
        Some(self.world()?)
            .filter(|world| world.name.as_deref() == Some(reader))
            .ok_or(Fault::NoReader)
    }

    fn card(&self) -> Outcome<MutexGuard<'_, World>> {
        let world = self.world()?;
        match self.handle {
            _ if world.name.is_none() => Err(Fault::NoReader),
            Some((events, resets)) if events == world.events && resets == world.resets => Ok(world),
            Some((events, _)) if events == world.events => Err(Fault::Reset),
            _ => Err(Fault::NoCard),
        }
    }
}

impl Service for Context {
    fn readers(&mut self) -> Outcome<Vec<String>> {
        Ok(self.world()?.name.iter().cloned().collect())
    }

    fn state(&mut self, reader: &str, known: u32, patience: Duration) -> Outcome<State> {
        let (world, bell) = &*self.fake.0;
        bell.wait_until(Some(Instant::now() + patience), || world.lock().flags() != known);
        let world = self.at(reader)?;
        Ok(State { flags: world.flags(), atr: world.reader.atr().unwrap_or_default() })
    }

    fn connect(&mut self, reader: &str) -> Outcome {
        let handle = self
            .at(reader)
            .map(|world| world.reader.atr().map(|_| (world.events, world.resets)))?;
        self.handle = Some(handle.ok_or(Fault::NoCard)?);
        Ok(())
    }

    fn reconnect(&mut self, reset: bool) -> Outcome {
        let mut world = self.world()?;
        if self.handle.is_none_or(|(events, _)| events != world.events) {
            return Err(Fault::NoCard);
        }
        if reset {
            world.reader.activate();
            // Only pcsc-lite keeps a transaction across a reset.
            world.in_transaction &= cfg!(target_os = "linux");
        }
        let handle = Some((world.events, world.resets));
        drop(world);
        self.handle = handle;
        Ok(())
    }

    fn disconnect(&mut self) {
        self.handle = None;
    }

    fn begin(&mut self) -> Outcome {
        let mut world = self.card()?;
        world.intruder.inspect(|intrude| intrude(&mut world.reader));
        world.in_transaction = true;
        Ok(())
    }

    fn end(&mut self) {
        self.fake.change(|world| world.in_transaction = false);
    }

    fn transmit(&mut self, apdu: &[u8]) -> Outcome<Vec<u8>> {
        let mut world = self.card()?;
        if !world.in_transaction {
            return Err(Fault::Shared);
        }
        world.apdus.push(apdu.into());
        let reply = world.reader.execute(apdu);
        match world.mishap.take_if(|(start, _)| apdu.starts_with(start)).map(|(_, mishap)| mishap) {
            None => Ok(reply),
            Some(Mishap::AckLost(status)) => Ok(status.to_be_bytes().into()),
            Some(Mishap::ReplyLost) => Err(Fault::of(0x8010_0016)),
            Some(Mishap::CardLeaves) => {
                world.present("");
                Err(Fault::of(0x8010_0016))
            }
            Some(Mishap::Hang) => {
                world.hangs = true;
                drop(world);
                self.world().map(|_| reply)
            }
        }
    }

    fn escape(&mut self, reader: &str, _code: u32, command: &[u8]) -> Outcome<Vec<u8>> {
        self.at(reader)?.reader.escape(command).ok_or(Fault::Unsupported)
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        self.fake.change(|world| world.contexts -= 1);
    }
}
