//! Serves an emulator to other programs, on a pseudo-terminal or a TCP port.

use std::collections::VecDeque;
use std::io;
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener, TcpStream, ToSocketAddrs};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::task::Waker;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::Emulator;
use crate::host::{self, Mutex};
use crate::port::{Channel, Port, net};

const WAKE_UP_LIMIT: Duration = Duration::from_secs(2);
/// Beyond this many TCP connections, the oldest is closed.
const MOST_CONNECTIONS: usize = 32;

/// A thread that serves an [`Emulator`] to one client after another. Dropping it stops it.
///
/// As with a real reader, each client finds it as the last one left it: at the same speed, in the
/// same framing and with the same keys. Of several clients, on one server or more, the one that
/// last spoke has the line. So a connection that a program has leaked shuts nobody out.
#[derive(Debug)]
pub struct Server {
    worker: Worker,
    device: String,
    address: Option<SocketAddr>,
}

/// A thread that is stopped, and waited for, when this is dropped.
#[derive(Debug)]
struct Worker {
    control: Arc<Control>,
    thread: Option<JoinHandle<()>>,
}

/// What a worker's thread holds.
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

    fn stop(&self) {
        self.stopped.store(true, SeqCst);
        self.wake();
    }

    fn is_stopped(&self) -> bool {
        self.stopped.load(SeqCst)
    }
}

impl Server {
    /// Serves on a new pseudo-terminal. A client whose speed is not the reader's gets garbage.
    #[cfg(unix)]
    pub fn pty(emulator: &Emulator) -> io::Result<Self> {
        let mut pty = crate::port::Pty::open()?;
        let device = pty.path().to_owned();
        let worker = Worker::start(emulator, move |service| {
            service.serve(&mut pty, Channel::Serial, |pty| pty.client_speed().ok());
        })?;
        Ok(Self { worker, device, address: None })
    }

    /// Serves on a TCP port; port 0 picks a free one. It takes the serial framings, as a serial
    /// device server passes them on, and a SpringProx coupler's TCP framing.
    pub fn tcp(emulator: &Emulator, address: impl ToSocketAddrs) -> io::Result<Self> {
        let listener = host::above_stdio(TcpListener::bind(address)?)?;
        let address = listener.local_addr()?;
        let worker = Worker::start(emulator, move |service| service.listen(&listener))?;
        Ok(Self { worker, device: format!("tcp:{address}"), address: Some(address) })
    }

    /// The pseudo-terminal's path, or `tcp:` and the address: a SpringProx coupler's device name.
    pub fn device(&self) -> &str {
        &self.device
    }

    /// Where a TCP server listens.
    pub fn address(&self) -> Option<SocketAddr> {
        self.address
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.worker.control.stop();
        if !self.address.is_none_or(wake_listener) {
            // It cannot be waited for.
            self.worker.thread = None;
        }
    }
}

impl Worker {
    fn start(emulator: &Emulator, run: impl FnOnce(Service) + Send + 'static) -> io::Result<Self> {
        let control = Arc::<Control>::default();
        let service = Service { emulator: emulator.clone(), control: Arc::clone(&control) };
        let thread = host::spawn("emulator", || run(service))?;
        Ok(Self { control, thread: Some(thread) })
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.control.stop();
        if let Some(thread) = self.thread.take() {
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
    /// Gives each connection a worker, until the server stops.
    fn listen(&self, listener: &TcpListener) {
        let mut clients = VecDeque::<Worker>::new();
        for stream in listener.incoming().take_while(|_| !self.control.is_stopped()) {
            clients.retain(|client| !client.control.is_stopped());
            match stream.ok().and_then(|stream| self.welcome(stream)) {
                Some(client) => clients.push_back(client),
                // The process may be out of descriptors for a while.
                None => thread::sleep(Duration::from_millis(10)),
            }
            if clients.len() > MOST_CONNECTIONS {
                clients.pop_front();
            }
        }
    }

    fn welcome(&self, stream: TcpStream) -> Option<Worker> {
        let mut port = net::accepted(stream, Channel::Tcp).ok()?;
        let serve = move |service: Self| service.serve(&mut *port, Channel::Tcp, |_| None);
        Worker::start(&self.emulator, serve).ok()
    }

    /// Carries bytes both ways, until the port fails or the server stops.
    fn serve<P: Port + ?Sized>(
        &self,
        port: &mut P,
        channel: Channel,
        client_speed: impl Fn(&P) -> Option<u32>,
    ) {
        *self.control.waker.lock() = Some(port.waker());
        let mut world = self.emulator.world();
        if world.server.as_ref().is_none_or(|holder| holder.is_stopped()) {
            world.connect(channel, Some(Arc::clone(&self.control)));
        }
        drop(world);
        let (mut incoming, mut outgoing) = ([0; 1024], Vec::new());
        let mut received = 0;
        while !self.control.is_stopped() {
            let next_event =
                self.step(channel, client_speed(port), &incoming[..received], &mut outgoing);
            let sent = if outgoing.is_empty() { Ok(()) } else { port.write(&outgoing) };
            match sent.and_then(|()| port.read(&mut incoming, next_event)) {
                Ok(count) => received = count,
                Err(_) => break,
            }
        }
        *self.control.waker.lock() = None;
        self.control.stop();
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
