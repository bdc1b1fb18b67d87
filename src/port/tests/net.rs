use std::net::TcpListener;

use super::*;
use crate::port::net;

fn connected(host: &str, listener: &TcpListener) -> (Box<dyn Port>, Box<dyn Port>) {
    let port = net::open("test", host, listener.local_addr().unwrap().port(), Channel::Tcp);
    (port.unwrap(), accept(listener))
}

fn accept(listener: &TcpListener) -> Box<dyn Port> {
    net::accepted(listener.accept().unwrap().0, Channel::Socket).unwrap()
}

#[test]
fn a_connection_keeps_the_contract_by_address_and_by_name() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    for host in ["127.0.0.1", "localhost"] {
        let (mut port, mut peer) = connected(host, &listener);
        assert_eq!((port.name(), port.channel()), ("test", Channel::Tcp));
        keeps_the_contract(&mut *port, &mut *peer);
    }
}

#[test]
fn ipv6_works_where_the_machine_has_it() {
    let listener = match TcpListener::bind("[::1]:0") {
        Ok(listener) => listener,
        Err(cause) => {
            // Written past the harness, which hides what a passing test prints.
            let notice = format!("SKIPPED: the IPv6 test, since [::1] cannot be bound: {cause}\n");
            return std::io::Write::write_all(&mut std::io::stderr(), notice.as_bytes()).unwrap();
        }
    };
    let (mut port, mut peer) = connected("::1", &listener);
    keeps_the_contract(&mut *port, &mut *peer);
}

#[test]
fn a_closed_connection_fails_until_it_is_reopened() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let (mut port, mut peer) = connected("127.0.0.1", &listener);
    peer.write(b"last").unwrap();
    peer.release();
    assert!(peer.reopen().is_err());

    assert_eq!(receive(&mut *port, 4).unwrap(), b"last");
    assert!(matches!(receive(&mut *port, 1), Err(PortError::Io { .. })));
    assert!(port.write(b"x").is_err());
    port.reopen().unwrap();
    keeps_the_contract(&mut *port, &mut *accept(&listener));
}

#[test]
fn a_refused_connection_is_unreachable() {
    // Bound, so that nobody else has the number, but not listening.
    let socket = socket2::Socket::new(socket2::Domain::IPV4, socket2::Type::STREAM, None).unwrap();
    socket.bind(&std::net::SocketAddr::from(([127, 0, 0, 1], 0)).into()).unwrap();
    let number = socket.local_addr().unwrap().as_socket().unwrap().port();
    let result = net::open("test", "127.0.0.1", number, Channel::Tcp);
    assert!(matches!(result, Err(PortError::Unreachable { .. })));
}

#[test]
fn an_unknown_host_is_a_bad_name() {
    // The NUL makes the name fail before any name server is asked.
    let result = net::open("test", "no\0host", 3999, Channel::Tcp);
    assert!(matches!(result, Err(PortError::BadName { .. })));
}
