//! TCP connections, to a coupler or to a serial device server.

use std::io;
use std::net::{IpAddr, SocketAddr, TcpStream, ToSocketAddrs};
use std::sync::Arc;
use std::time::{Duration, Instant};

use socket2::{SockRef, TcpKeepalive};

use super::device::{DevicePort, LineSettings, disconnected, failure, time_until};
use super::system::Socket;
use super::{Channel, Port, PortResult, pin_library};
use crate::PortError;
use crate::host::{self, Bell, Mutex, above_stdio};

const RESOLVE_LIMIT: Duration = Duration::from_secs(5);
const CONNECT_LIMIT: Duration = Duration::from_secs(5);
/// A peer that loses power in a long wait sends nothing: only these probes find it gone.
const KEEPALIVE: TcpKeepalive =
    TcpKeepalive::new().with_time(Duration::from_secs(10)).with_interval(Duration::from_secs(2));

/// Connects to `host`, which is a name or an IPv4 or IPv6 address without brackets. The port goes
/// by `name`, and reports `channel`.
pub fn open(name: &str, host: &str, port: u16, channel: Channel) -> PortResult<Box<dyn Port>> {
    let (device, host) = (name.to_owned(), host.to_owned());
    DevicePort::open(name, channel, LineSettings::default(), move |_| {
        let addresses = resolve(&device, &host, port)?;
        connect(&addresses).and_then(prepare).map_err(|cause| unreachable(&device, cause))
    })
}

/// Makes a port of a connection that a server has accepted. It cannot be reopened.
pub fn accepted(stream: TcpStream, channel: Channel) -> PortResult<Box<dyn Port>> {
    let name = stream.peer_addr().map_or_else(|_| "a client".into(), |peer| peer.to_string());
    let (device, mut stream) = (name.clone(), Some(stream));
    DevicePort::open(&name, channel, LineSettings::default(), move |_| {
        let stream = stream.take().ok_or_else(disconnected);
        stream.and_then(above_stdio).and_then(prepare).map_err(|cause| failure(&device, cause))
    })
}

fn unreachable(device: &str, cause: io::Error) -> PortError {
    PortError::Unreachable { device: device.into(), cause }
}

/// The system's resolver has no time limit, so it runs on a thread that can be left behind.
fn resolve(device: &str, host: &str, port: u16) -> PortResult<Vec<SocketAddr>> {
    if let Ok(address) = host.parse::<IpAddr>() {
        return Ok(vec![(address, port).into()]);
    }
    let shared = Arc::new((Mutex::new(None), Bell::new()));
    let (query, reply) = ((host.to_owned(), port), Arc::clone(&shared));
    let look_up = move || {
        let answer = query.to_socket_addrs();
        *reply.0.lock() = Some(answer);
        reply.1.ring();
    };
    let resolver =
        host::spawn("springprox-dns", look_up).map_err(|cause| unreachable(device, cause))?;
    let (answer, answered) = &*shared;
    answered.wait_until(Some(Instant::now() + RESOLVE_LIMIT), || answer.lock().is_some());
    let Some(answer) = answer.lock().take() else {
        pin_library();
        let cause = io::Error::new(io::ErrorKind::TimedOut, "the name server does not answer");
        return Err(unreachable(device, cause));
    };
    drop(resolver.join());
    answer.map(Vec::from_iter).map_err(|cause| PortError::BadName {
        name: device.into(),
        why: format!("the host {host:?} is unknown ({cause})"),
    })
}

/// Each address gets a share of the time, so that a dead one does not hide the next.
fn connect(addresses: &[SocketAddr]) -> io::Result<TcpStream> {
    let deadline = Instant::now() + CONNECT_LIMIT;
    let mut last_error = io::ErrorKind::AddrNotAvailable.into();
    for (tried, address) in addresses.iter().enumerate() {
        let share = time_until(deadline) / (addresses.len() - tried) as u32;
        match connect_to(*address, share.max(Duration::from_millis(1))) {
            Ok(stream) => return Ok(stream),
            Err(error) => last_error = error,
        }
    }
    Err(last_error)
}

#[cfg(unix)]
fn connect_to(address: SocketAddr, limit: Duration) -> io::Result<TcpStream> {
    use socket2::{Domain, Type};
    let socket = socket2::Socket::new(Domain::for_address(address), Type::STREAM, None)?;
    let socket = above_stdio(socket)?;
    socket.connect_timeout(&address.into(), limit)?;
    Ok(socket.into())
}

/// socket2 would use `WSAPoll`, which misses a refusal on older Windows.
#[cfg(windows)]
fn connect_to(address: SocketAddr, limit: Duration) -> io::Result<TcpStream> {
    TcpStream::connect_timeout(&address, limit)
}

fn prepare(stream: TcpStream) -> io::Result<Socket> {
    stream.set_nodelay(true)?;
    stream.set_nonblocking(true)?;
    // A system that cannot tune its probes still carries the traffic.
    drop(SockRef::from(&stream).set_tcp_keepalive(&KEEPALIVE));
    Socket::new(stream)
}
