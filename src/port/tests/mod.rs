//! Real ports, on loopback sockets and ptys that the tests create.

mod device;
mod net;
#[cfg(unix)]
mod serial;

use std::time::{Duration, Instant};

use super::*;

/// Far longer than anything here takes, even on a busy machine.
const PATIENCE: Duration = Duration::from_secs(30);

fn patiently() -> Option<Instant> {
    Some(Instant::now() + PATIENCE)
}

fn receive(port: &mut dyn Port, count: usize) -> PortResult<Vec<u8>> {
    let (mut bytes, mut filled, deadline) = (vec![0; count], 0, patiently());
    while filled < count {
        assert!(Some(Instant::now()) < deadline, "only {filled} of {count} bytes came");
        filled += port.read(&mut bytes[filled..], deadline)?;
    }
    Ok(bytes)
}

/// What every kind of port promises.
fn keeps_the_contract(port: &mut dyn Port, peer: &mut dyn Port) {
    let every_byte: Vec<u8> = (0..=255).collect();
    port.write(&every_byte).unwrap();
    assert_eq!(receive(peer, 256).unwrap(), every_byte);
    port.drain().unwrap();
    peer.write(&every_byte).unwrap();
    assert_eq!(receive(port, 256).unwrap(), every_byte);

    assert_eq!(port.read(&mut [0], Some(Instant::now())).unwrap(), 0);
    a_wake_ends_one_read(port);
}

fn a_wake_ends_one_read(port: &mut dyn Port) {
    let (waker, deadline) = (port.waker(), patiently());
    for _ in 0..1000 {
        waker.wake_by_ref();
    }
    assert_eq!(port.read(&mut [0], deadline).unwrap(), 0);

    let (start, wait) = (Instant::now(), Duration::from_millis(50));
    assert_eq!(port.read(&mut [0], Some(start + wait)).unwrap(), 0);
    assert!(start.elapsed() >= wait / 2, "a spent wake ended a second read");

    std::thread::scope(|scope| {
        scope.spawn(|| waker.wake());
        assert_eq!(port.read(&mut [0], deadline).unwrap(), 0);
    });
    assert!(Some(Instant::now()) < deadline, "a read was not woken");
}
