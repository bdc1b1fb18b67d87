use std::net::TcpListener;

use springprox::emulator::Server;
use springprox::framing::Framing;
use springprox::port::Channel;
use springprox::{Family, Status};

use crate::{UID, emulator, open, settings, uid_at};

fn reaches_a_coupler_on(loopback: &str) {
    let server = Server::tcp(&emulator(Family::SpringProx), format!("{loopback}:0")).unwrap();
    for prefix in ["TCP", "tcp"] {
        let name = format!("{prefix}:{}", server.address().unwrap());
        let mut coupler = open(&name, settings()).unwrap();
        assert_eq!(coupler.device(), name);
        assert_eq!(coupler.connection().unwrap().framing, Some(Framing::Tcp));
        assert_eq!(uid_at(&mut coupler), UID);
    }
}

#[test]
fn tcp_works_over_ipv4() {
    reaches_a_coupler_on("127.0.0.1");
}

#[test]
fn tcp_works_over_ipv6() {
    match TcpListener::bind("[::1]:0") {
        Ok(_) => reaches_a_coupler_on("[::1]"),
        Err(cause) => eprintln!("skipped, as this machine has no IPv6: {cause}"),
    }
}

#[test]
fn a_refused_connection_names_the_device() {
    // The port of a client is taken, and nothing listens on it.
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let client = std::net::TcpStream::connect(listener.local_addr().unwrap()).unwrap();
    let name = format!("TCP:{}", client.local_addr().unwrap());
    let error = open(&name, settings()).err().unwrap();
    assert_eq!(error.status(), Status::CONNECT_FAILED);
    assert!(error.to_string().contains(&name), "{error}");
}

#[test]
fn other_readers_work_behind_a_device_server() {
    for (family, prefix) in [(Family::Inside, "inside:socket"), (Family::Rss, "rss:TCP")] {
        let server = Server::tcp(&emulator(family), "127.0.0.1:0").unwrap();
        let name = format!("{prefix}:{}", server.address().unwrap());
        let mut coupler = open(&name, settings()).unwrap();
        assert_eq!(coupler.connection().unwrap().channel, Channel::Socket);
        coupler.ping().unwrap();
    }
}

#[cfg(unix)]
mod device_server {
    use std::thread;
    use std::time::{Duration, Instant};

    use springprox::port::{Port, PortResult, net, serial};

    use super::*;

    fn pass_on(from: &mut dyn Port, to: &mut dyn Port) -> PortResult<()> {
        let mut bytes = [0; 256];
        let count = from.read(&mut bytes, Some(Instant::now() + Duration::from_millis(1)))?;
        to.write(&bytes[..count])
    }

    /// Joins one client to a line that stays at 38400 bit/s, until the client leaves.
    fn relay(listener: &TcpListener, path: &str) -> PortResult<()> {
        let mut line = serial::open(path, 38400)?;
        let mut client = net::accepted(listener.accept().unwrap().0, Channel::Socket)?;
        loop {
            pass_on(&mut *client, &mut *line)?;
            pass_on(&mut *line, &mut *client)?;
        }
    }

    #[test]
    fn every_serial_framing_passes_through_it_with_no_change_of_speed() {
        for framing in [Framing::Fast, Framing::Bus, Framing::Osi, Framing::Ascii] {
            let server = Server::pty(&emulator(Family::SpringProx)).unwrap();
            let listener = TcpListener::bind("127.0.0.1:0").unwrap();
            let name = format!("socket:{}", listener.local_addr().unwrap());
            let path = server.device().to_owned();
            let relay = thread::spawn(move || relay(&listener, &path));

            let mut settings = settings();
            settings.framings = vec![framing];
            let mut coupler = open(&name, settings).unwrap();
            let connection = coupler.connection().unwrap();
            assert_eq!((connection.channel, connection.framing), (Channel::Socket, Some(framing)));
            assert_eq!(uid_at(&mut coupler), UID);
            coupler.close();
            relay.join().unwrap().expect_err("closing ends the connection");
        }
    }
}
