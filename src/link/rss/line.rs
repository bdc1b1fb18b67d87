use std::time::{Duration, Instant};

use zeroize::Zeroize;

use super::session::Session;
use crate::framing::rss::{MAX_FRAME, Receiver, SPEED};
use crate::host::Mutex;
use crate::port::{CharacterFormat, ModemLine, Port, PortResult};
use crate::trace::{self, Topic};
use crate::{Error, PortError};

const CTS_TIMEOUT: Duration = Duration::from_millis(100);

/// Moves bytes between a port and a session.
pub(super) struct Line {
    pub port: Box<dyn Port>,
    handshake: bool,
    output: Vec<u8>,
}

impl Line {
    pub fn new(mut port: Box<dyn Port>, handshake: bool) -> PortResult<Self> {
        port.set_speed(SPEED)?;
        port.set_format(CharacterFormat::NoParity1Stop)?;
        // It stays asserted: it is also the reader's leave to send, which it may want at any time.
        port.set_line(ModemLine::Rts, true);
        Ok(Self { port, handshake, output: Vec::new() })
    }

    /// Waits for bytes or for the session's next timer, until `limit` at most, and sends what
    /// follows from them. Returns whether any arrived.
    pub fn step(&mut self, session: &Mutex<Session>, limit: Option<Instant>) -> bool {
        self.try_step(session, limit).unwrap_or_else(|error| {
            trace::event(Topic::Connection, format_args!("{error}"));
            self.port.release();
            session.lock().disconnected(error.into());
            false
        })
    }

    pub fn reopen(&mut self, session: &Mutex<Session>) -> PortResult<()> {
        self.port.reopen()?;
        trace::event(Topic::Connection, format_args!("{} is open again", self.port.name()));
        self.port.set_line(ModemLine::Rts, true);
        // The reader must drop any frame that the failure cut, or our next bytes could complete it.
        self.port.pause(2 * Receiver::READER_GAP);
        session.lock().reconnected();
        Ok(())
    }

    fn try_step(&mut self, session: &Mutex<Session>, limit: Option<Instant>) -> PortResult<bool> {
        let deadline = session.lock().deadline(self.port.now());
        let mut input = [0; MAX_FRAME];
        let count = self.port.read(&mut input, deadline.into_iter().chain(limit).min())?;
        let mut locked = session.lock();
        locked.advance(&input[..count], self.port.now(), &mut self.output);
        input[..count].zeroize();
        if self.handshake && locked.wants_to_send(self.port.now()) {
            drop(locked);
            let clear = self.await_clear_to_send()?;
            locked = session.lock();
            if !clear {
                locked.blocked(self.not_clear());
            }
        }
        locked.transmit(self.port.now(), &mut self.output);
        drop(locked);
        self.flush()?;
        Ok(count > 0)
    }

    fn flush(&mut self) -> PortResult<()> {
        let result = if self.output.is_empty() { Ok(()) } else { self.port.write(&self.output) };
        self.output.as_mut_slice().zeroize();
        self.output.clear();
        result
    }

    fn await_clear_to_send(&mut self) -> PortResult<bool> {
        self.flush()?;
        let deadline = self.port.now() + CTS_TIMEOUT;
        while self.port.clear_to_send() == Some(false) {
            if self.port.now() >= deadline {
                return Ok(false);
            }
            self.port.pause(Duration::from_millis(1));
        }
        Ok(true)
    }

    fn not_clear(&self) -> Error {
        let why = "the RSS reader does not assert CTS; check the cable, or turn the handshake off";
        let cause = std::io::Error::new(std::io::ErrorKind::TimedOut, why);
        PortError::Io { device: self.port.name().to_owned(), cause }.into()
    }
}
