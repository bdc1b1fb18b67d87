use std::fs::File;
use std::os::unix::fs::OpenOptionsExt;
use std::sync::Arc;

use parking_lot::Mutex;

use super::*;
use crate::port::serial;

fn plugged() -> (Box<dyn Port>, Pty) {
    let pty = Pty::open().unwrap();
    (serial::open(pty.path(), 38400).unwrap(), pty)
}

#[test]
fn both_ends_of_a_pty_keep_the_contract() {
    let (mut port, mut pty) = plugged();
    keeps_the_contract(&mut *port, &mut pty);
    keeps_the_contract(&mut pty, &mut *port);
}

#[test]
fn a_port_without_modem_lines_works() {
    let (mut port, mut pty) = plugged();
    port.set_line(ModemLine::Rts, false);
    port.set_format(CharacterFormat::EvenParity2Stop).unwrap();
    assert_eq!(port.clear_to_send(), None);
    port.release();
    port.reopen().unwrap();
    keeps_the_contract(&mut *port, &mut pty);
}

/// Unlike the library, it discards nothing.
fn open_as_it_is(pty: &Pty) -> File {
    let flags = libc::O_NOCTTY | libc::O_NONBLOCK;
    File::options().read(true).custom_flags(flags).open(pty.path()).unwrap()
}

#[cfg(target_os = "linux")]
#[test]
fn a_client_of_a_pty_gets_nothing_from_before_it_came() {
    use std::io::Read;

    let mut pty = Pty::open().unwrap();
    let earlier_clients = [open_as_it_is(&pty), open_as_it_is(&pty)];
    pty.write(b"unread").unwrap();
    drop(earlier_clients);
    pty.write(b"unheard").unwrap();
    let mut client = open_as_it_is(&pty);
    drop(open_as_it_is(&pty));
    pty.write(b"fresh").unwrap();
    let mut received = Vec::new();
    let deadline = std::time::Instant::now() + std::time::Duration::from_secs(60);
    while received.len() < 5 && std::time::Instant::now() < deadline {
        drop(client.read_to_end(&mut received));
    }
    assert_eq!(received, b"fresh");
}

#[test]
fn stale_input_is_discarded() {
    let mut pty = Pty::open().unwrap();
    let _earlier_client = open_as_it_is(&pty);
    pty.write(b"stale").unwrap();
    let mut port = serial::open(pty.path(), 38400).unwrap();
    pty.write(b"fresh").unwrap();
    assert_eq!(receive(&mut *port, 5).unwrap(), b"fresh");
}

#[test]
fn a_held_port_is_busy_and_stays_as_it_is() {
    let (mut port, mut pty) = plugged();
    pty.write(b"kept").unwrap();
    for _ in 0..2 {
        assert!(matches!(serial::open(pty.path(), 9600), Err(PortError::Busy(_))));
    }
    assert_eq!(pty.client_speed().unwrap(), 38400);
    assert_eq!(receive(&mut *port, 4).unwrap(), b"kept");
    drop(port);
    serial::open(pty.path(), 9600).unwrap();
}

#[test]
fn what_is_not_a_port_is_named_as_such() {
    assert!(matches!(serial::open("/nonexistent/tty", 9600), Err(PortError::Missing(_))));
    let file = tempfile::NamedTempFile::new().unwrap();
    let error = serial::open(file.path().to_str().unwrap(), 9600).err().unwrap();
    assert!(error.to_string().ends_with("it is not a serial port"), "{error}");
}

#[test]
fn a_replugged_port_is_located_again_and_keeps_its_speed_and_waker() {
    let first = Pty::open().unwrap();
    let path = Arc::new(Mutex::new(first.path().to_owned()));
    let located = Arc::clone(&path);
    let mut port =
        serial::open_located("USB:1", 38400, move || Ok(located.lock().clone())).unwrap();
    let waker = port.waker();
    port.set_speed(115_200).unwrap();
    assert_eq!(first.client_speed().unwrap(), 115_200);

    let mut second = Pty::open().unwrap();
    drop(first);
    assert!(
        matches!(receive(&mut *port, 1), Err(PortError::Io { device, .. }) if device == "USB:1")
    );
    assert!(port.write(b"x").is_err());

    *path.lock() = second.path().to_owned();
    port.reopen().unwrap();
    assert_eq!(second.client_speed().unwrap(), 115_200);
    waker.wake();
    assert_eq!(port.read(&mut [0], None).unwrap(), 0);
    keeps_the_contract(&mut *port, &mut second);
}

#[test]
fn a_write_that_nobody_takes_fails_and_frees_the_port() {
    let (mut port, pty) = plugged();
    let error = port.write(&vec![0; 1 << 20]).unwrap_err();
    assert!(error.to_string().contains("does not take"), "{error}");
    serial::open(pty.path(), 38400).unwrap();
}

#[test]
fn a_pty_drops_what_nobody_reads() {
    let mut pty = Pty::open().unwrap();
    pty.write(&vec![0; 1 << 20]).unwrap();
    keeps_the_contract(&mut *serial::open(pty.path(), 38400).unwrap(), &mut pty);
}
