//! Serves an emulator to other programs, on a pseudo-terminal or a TCP port.

use std::io;
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener, TcpStream, ToSocketAddrs};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::task::Waker;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::Emulator;
use crate::port::{Channel, Port, net};

const WAKE_UP_LIMIT: Duration = Duration::from_secs(2);

/// A thread that serves an [`Emulator`] to one client after another. Dropping it stops it.
///
/// As with a real reader, each client finds it as the last one left it: at the same speed, in the
/// same framing and with the same keys. If an emulator has several servers, the client that last
/// connected or spoke has the line.
#[derive(Debug)]
pub struct Server {
    service: Service,
    device: String,
    address: Option<SocketAddr>,
    thread: Option<JoinHandle<()>>,
}

#[derive(Clone, Debug)]
struct Service {
    emulator: Emulator,
    control: Arc<Control>,
}

/// How other threads reach a server's.
#[derive(Debug, Default)]
pub(super) struct Control {
    stopped: AtomicBool,
    waker: Mutex<Option<Waker>>,
}

impl Control {
    pub fn wake(&self) {
        self.waker.lock().iter().for_each(Waker::wake_by_ref);
    }
}

impl Server {
    /// Serves on a new pseudo-terminal. A client whose speed is not the reader's gets garbage.
    #[cfg(unix)]
    pub fn pty(emulator: &Emulator) -> io::Result<Self> {
        let mut pty = crate::port::Pty::open()?;
        Self::start(emulator, pty.path().to_owned(), None, move |service| {
            service.serve(&mut pty, Channel::Serial, |pty| pty.client_speed().ok());
        })
    }

    /// Serves on a TCP port; port 0 picks a free one. It takes the serial framings, as a serial
    /// device server passes them on, and a SpringProx coupler's TCP framing.
    pub fn tcp(emulator: &Emulator, address: impl ToSocketAddrs) -> io::Result<Self> {
        let listener = TcpListener::bind(address)?;
        let address = listener.local_addr()?;
        Self::start(emulator, format!("tcp:{address}"), Some(address), move |service| {
            for client in listener.incoming().take_while(|_| !service.is_stopped()) {
                match client.ok().and_then(|client| net::accepted(client, Channel::Tcp).ok()) {
                    Some(mut port) => service.serve(&mut *port, Channel::Tcp, |_| None),
                    // The process may be out of descriptors for a while.
                    None => thread::sleep(Duration::from_millis(10)),
                }
            }
        })
    }

    /// The pseudo-terminal's path, or `tcp:` and the address: a SpringProx coupler's device name.
    pub fn device(&self) -> &str {
        &self.device
    }

    /// Where a TCP server listens.
    pub fn address(&self) -> Option<SocketAddr> {
        self.address
    }

    fn start(
        emulator: &Emulator,
        device: String,
        address: Option<SocketAddr>,
        run: impl FnOnce(Service) + Send + 'static,
    ) -> io::Result<Self> {
        let service = Service { emulator: emulator.clone(), control: Arc::default() };
        let its_own = service.clone();
        let thread = thread::Builder::new().name("emulator".into()).spawn(|| run(its_own))?;
        Ok(Self { service, device, address, thread: Some(thread) })
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.service.control.stopped.store(true, SeqCst);
        self.service.control.wake();
        if self.address.is_none_or(wake_listener)
            && let Some(thread) = self.thread.take()
        {
            let _ = thread.join();
        }
    }
}

/// Only a connection ends a blocked `accept`. Gives whether the thread will now end.
fn wake_listener(mut address: SocketAddr) -> bool {
    if address.ip().is_unspecified() {
        let loopback = match address {
            SocketAddr::V4(_) => Ipv4Addr::LOCALHOST.into(),
            SocketAddr::V6(_) => Ipv6Addr::LOCALHOST.into(),
        };
        address.set_ip(loopback);
    }
    TcpStream::connect_timeout(&address, WAKE_UP_LIMIT).is_ok()
}

impl Service {
    fn is_stopped(&self) -> bool {
        self.control.stopped.load(SeqCst)
    }

    /// Carries bytes both ways, until the port fails or the server stops.
    fn serve<P: Port + ?Sized>(
        &self,
        port: &mut P,
        channel: Channel,
        client_speed: impl Fn(&P) -> Option<u32>,
    ) {
        *self.control.waker.lock() = Some(port.waker());
        self.emulator.world().connect(channel, Some(Arc::clone(&self.control)));
        let (mut incoming, mut outgoing) = ([0; 1024], Vec::new());
        let mut received = 0;
        while !self.is_stopped() {
            let next_event =
                self.step(channel, client_speed(port), &incoming[..received], &mut outgoing);
            let sent = if outgoing.is_empty() { Ok(()) } else { port.write(&outgoing) };
            match sent.and_then(|()| port.read(&mut incoming, next_event)) {
                Ok(count) => received = count,
                Err(_) => break,
            }
        }
        *self.control.waker.lock() = None;
    }

    /// Trades bytes with the emulator, and gives the time at which it will next have some.
    fn step(
        &self,
        channel: Channel,
        speed: Option<u32>,
        incoming: &[u8],
        outgoing: &mut Vec<u8>,
    ) -> Option<Instant> {
        outgoing.clear();
        let mut world = self.emulator.shared.world.lock();
        if !world.server.as_ref().is_some_and(|server| Arc::ptr_eq(server, &self.control)) {
            if incoming.is_empty() {
                return None;
            }
            world.catch_up();
            world.connect(channel, Some(Arc::clone(&self.control)));
        }
        world.host.speed = speed;
        world.catch_up();
        world.write(incoming);
        world.inbox.take_all(outgoing);
        world.next_event()
    }
}
