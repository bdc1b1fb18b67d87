//! Serves an emulator to other programs, on a pseudo-terminal or a TCP port.

use std::io;
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener, TcpStream, ToSocketAddrs};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::Emulator;
use crate::port::{Channel, Port, net};

const WAKE_UP_LIMIT: Duration = Duration::from_secs(2);

/// A thread that serves an [`Emulator`] to one client after another. Dropping it stops it.
///
/// As with a real reader, each client finds it as the last one left it: at the same speed, in the
/// same framing and with the same keys.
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
    stopped: Arc<AtomicBool>,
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
            for client in listener.incoming().take_while(|_| !service.stopped.load(SeqCst)) {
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
        let service = Service { emulator: emulator.clone(), stopped: Arc::default() };
        let its_own = service.clone();
        let thread = thread::Builder::new().name("emulator".into()).spawn(|| run(its_own))?;
        Ok(Self { service, device, address, thread: Some(thread) })
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.service.emulator.change(|_| self.service.stopped.store(true, SeqCst));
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
    /// Carries bytes both ways, until the port fails or the server stops.
    fn serve<P: Port + ?Sized>(
        &self,
        port: &mut P,
        channel: Channel,
        client_speed: impl Fn(&P) -> Option<u32>,
    ) {
        self.emulator.change(|world| {
            world.connect(channel);
            world.server = Some(port.waker());
        });
        let (mut incoming, mut outgoing) = ([0; 1024], Vec::new());
        let mut received = 0;
        while !self.stopped.load(SeqCst) {
            let next_event = {
                let mut world = self.emulator.shared.world.lock();
                world.host.speed = client_speed(port);
                world.catch_up();
                world.write(&incoming[..received]);
                world.inbox.take_all(&mut outgoing);
                world.next_event()
            };
            let sent = if outgoing.is_empty() { Ok(()) } else { port.write(&outgoing) };
            match sent.and_then(|()| port.read(&mut incoming, next_event)) {
                Ok(count) => received = count,
                Err(_) => break,
            }
        }
        self.emulator.world().server = None;
    }
}
