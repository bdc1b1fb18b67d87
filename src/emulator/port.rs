//! The emulator as a port in the same process.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::task::{Wake, Waker};
use std::time::{Duration, Instant};

use super::Emulator;
use crate::port::{Channel, CharacterFormat, Port, PortResult};

pub(super) struct EmulatedPort {
    emulator: Emulator,
    alarm: Arc<Alarm>,
}

/// Ends a blocked read.
struct Alarm {
    emulator: Emulator,
    rung: AtomicBool,
}

impl Wake for Alarm {
    fn wake(self: Arc<Self>) {
        self.rung.store(true, SeqCst);
        self.emulator.shared.changed.ring();
    }
}

impl EmulatedPort {
    pub fn open(emulator: &Emulator) -> Self {
        emulator.change(|world| world.connect(emulator.shared.channel, None));
        let alarm = Arc::new(Alarm { emulator: emulator.clone(), rung: AtomicBool::new(false) });
        Self { emulator: emulator.clone(), alarm }
    }
}

impl Port for EmulatedPort {
    fn name(&self) -> &str {
        &self.emulator.shared.name
    }

    fn channel(&self) -> Channel {
        self.emulator.shared.channel
    }

    fn now(&self) -> Instant {
        let world = self.emulator.shared.world.lock();
        if world.skips_time { world.now } else { Instant::now() }
    }

    fn skips_time(&self) -> bool {
        self.emulator.shared.world.lock().skips_time
    }

    fn pause(&mut self, duration: Duration) {
        if self.skips_time() {
            self.emulator.change(|world| world.advance(world.now + duration));
        } else {
            std::thread::sleep(duration);
        }
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        self.emulator.change(|world| world.write(bytes));
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        let changed = &self.emulator.shared.changed;
        loop {
            let seen = changed.rings();
            let mut world = self.emulator.world();
            let count = world.inbox.take(buffer);
            let expired = deadline.is_some_and(|deadline| deadline <= world.now);
            if count > 0 || buffer.is_empty() || expired || self.alarm.rung.swap(false, SeqCst) {
                return Ok(count);
            }
            match world.next_event().into_iter().chain(deadline).min() {
                Some(next) if world.skips_time => world.advance(next),
                next => {
                    drop(world);
                    changed.wait(seen, next);
                }
            }
        }
    }

    fn waker(&self) -> Waker {
        Arc::clone(&self.alarm).into()
    }

    fn set_speed(&mut self, speed: u32) -> PortResult<()> {
        if self.channel() == Channel::Serial {
            self.emulator.world().host.speed = Some(speed);
        }
        Ok(())
    }

    fn set_format(&mut self, format: CharacterFormat) -> PortResult<()> {
        if self.channel() == Channel::Serial {
            self.emulator.world().host.format = Some(format);
        }
        Ok(())
    }

    fn drain(&mut self) -> PortResult<()> {
        let world = self.emulator.world();
        let remaining = world.written_by().saturating_duration_since(world.now);
        drop(world);
        self.pause(remaining);
        Ok(())
    }
}
