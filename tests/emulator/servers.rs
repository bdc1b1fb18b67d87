//! The servers, with clients that speak bytes in real time.

use std::time::{Duration, Instant};

use springprox::emulator::Server;
use springprox::port::{Channel, Port, net};

use crate::rig::{bytes, emulator, fast};

const PATIENCE: Duration = Duration::from_secs(60);

/// Reads until the bytes end in `expected`. Gives whether they did in time.
fn arrives(port: &mut dyn Port, expected: &[u8], within: Duration) -> bool {
    let deadline = Instant::now() + within;
    let (mut received, mut buffer) = (Vec::new(), [0; 256]);
    while !received.ends_with(expected) && Instant::now() < deadline {
        let length = port.read(&mut buffer, Some(deadline)).unwrap();
        received.extend(&buffer[..length]);
    }
    received.ends_with(expected)
}

#[track_caller]
pub fn answers(port: &mut dyn Port, sent: &[u8], expected: &[u8]) {
    port.write(sent).unwrap();
    assert!(arrives(port, expected, PATIENCE), "no answer to {sent:02X?}");
}

/// For a coupler that may be deaf, or in the middle of a frame, for a while.
#[cfg(unix)]
#[track_caller]
fn answers_in_the_end(port: &mut dyn Port) {
    let answered = (0..100).any(|_| {
        port.write(&fast("7F 55")).unwrap();
        arrives(port, &fast("00 55"), Duration::from_millis(600))
    });
    assert!(answered);
}

pub fn connect(port: u16) -> Box<dyn Port> {
    net::open("test", "127.0.0.1", port, Channel::Tcp).unwrap()
}

#[test]
fn tcp_serves_one_client_after_another_in_either_framing() {
    let emulator = emulator("empty");
    let server = Server::tcp(&emulator, "127.0.0.1:0").unwrap();
    let number = server.address().unwrap().port();
    answers(&mut *connect(number), &bytes("29 01 7F 0001 AA 29 02"), &bytes("28 01 00 0001 AA"));
    let mut client = connect(number);
    answers(&mut *client, &fast("60 FFFF FFFF 00 0001"), &fast("14"));
    emulator.present("classic-1k").unwrap();
    answers(&mut *client, &[], &fast("00 0001 5C102401"));
    drop(server);
    assert!(client.read(&mut [0], Some(Instant::now() + PATIENCE)).is_err());
}

#[test]
fn a_connection_that_is_left_open_shuts_nobody_out() {
    let server = Server::tcp(&emulator(""), "127.0.0.1:0").unwrap();
    let echoed = |_| {
        let mut client = connect(server.address().unwrap().port());
        answers(&mut *client, &fast("7F AA"), &fast("00 AA"));
        client
    };
    let mut leaked: Vec<_> = (0..40).map(echoed).collect();
    answers(&mut *leaked[38], &fast("7F BB"), &fast("00 BB"));
    let oldest = leaked[0].read(&mut [0], Some(Instant::now() + PATIENCE));
    assert!(oldest.is_err(), "it was not closed");
}

#[test]
fn a_silent_connection_takes_no_reply_from_a_waiting_client() {
    let emulator = emulator("empty");
    let server = Server::tcp(&emulator, "127.0.0.1:0").unwrap();
    let number = server.address().unwrap().port();
    let mut waiting = connect(number);
    answers(&mut *waiting, &fast("60 FFFF FFFF 00 0001"), &fast("14"));
    let _silent = connect(number);
    emulator.present("classic-1k").unwrap();
    answers(&mut *waiting, &[], &fast("00 0001 5C102401"));
}

#[cfg(unix)]
mod pty {
    use springprox::port::serial;

    use super::*;

    #[test]
    fn the_speed_outlasts_a_client() {
        let server = Server::pty(&emulator("")).unwrap();
        let open = |speed| serial::open(server.device(), speed).unwrap();
        answers(&mut *open(38_400), &fast("580B 73"), &fast("00"));
        answers_in_the_end(&mut *open(115_200));
        let mut slow = open(38_400);
        slow.write(&fast("7F AA")).unwrap();
        assert!(!arrives(&mut *slow, &fast("00 AA"), Duration::from_millis(100)));
    }

    #[test]
    fn garbage_neither_crashes_nor_wedges_it() {
        let server = Server::pty(&emulator("")).unwrap();
        let mut client = serial::open(server.device(), 38_400).unwrap();
        let (mut random, mut garbage) = (fastrand::Rng::with_seed(3), [0; 1024]);
        for _ in 0..256 {
            random.fill(&mut garbage);
            client.write(&garbage).unwrap();
            client.read(&mut garbage, Some(Instant::now() + Duration::from_millis(2))).unwrap();
        }
        answers_in_the_end(&mut *client);
    }

    #[test]
    fn two_servers_take_turns() {
        let emulator = emulator("");
        let (pty, tcp) = (Server::pty(&emulator), Server::tcp(&emulator, "127.0.0.1:0"));
        let (pty, tcp) = (pty.unwrap(), tcp.unwrap());
        let mut near = serial::open(pty.device(), 38_400).unwrap();
        answers(&mut *near, &fast("580D 01 AA"), &fast("00"));
        answers(&mut *connect(tcp.address().unwrap().port()), &fast("580E 01"), &fast("00 AA"));
        answers(&mut *near, &fast("580E 01"), &fast("00 AA"));
    }
}
