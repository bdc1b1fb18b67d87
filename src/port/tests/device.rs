//! What a port does when its device refuses a setting.

use std::io;
use std::sync::Arc;

use parking_lot::Mutex;

use super::*;
use crate::port::device::{Device, DevicePort, LineSettings};
use crate::port::system::Alarm;

/// An adapter's speed and format; `None` once it is unplugged.
type Uart = Arc<Mutex<Option<(u32, CharacterFormat)>>>;

/// It has no parity and stops at 115200, and says so only after it has taken the settings.
struct Adapter(Uart);

impl Device for Adapter {
    fn write(&mut self, _: &[u8]) -> io::Result<()> {
        Ok(())
    }

    fn read(&mut self, _: &mut [u8], _: Option<Duration>, _: &Alarm) -> io::Result<usize> {
        Ok(0)
    }

    fn configure(&mut self, &LineSettings { speed, format, .. }: &LineSettings) -> io::Result<()> {
        *self.0.lock().as_mut().ok_or(io::ErrorKind::NotFound)? = (speed, format);
        let supported = speed <= 115_200 && format == CharacterFormat::NoParity1Stop;
        if supported { Ok(()) } else { Err(io::Error::other("not supported")) }
    }
}

fn plugged() -> (Box<dyn Port>, Uart) {
    let uart = Arc::new(Mutex::new(Some((9600, CharacterFormat::NoParity1Stop))));
    let shared = Arc::clone(&uart);
    let connect = move |_: &LineSettings| Ok(Adapter(Arc::clone(&shared)));
    (DevicePort::open("adapter", Channel::Serial, LineSettings::at(9600), connect).unwrap(), uart)
}

#[test]
fn a_refused_setting_leaves_the_port_open_and_as_it_was() {
    let (mut port, uart) = plugged();
    let refusal = port.set_format(CharacterFormat::EvenParity2Stop).unwrap_err();
    assert_eq!(refusal.to_string(), "adapter cannot be set to 9600 bit/s, 8E2: not supported");
    assert!(matches!(port.set_speed(230_400), Err(PortError::Unsupported { .. })));
    assert_eq!(*uart.lock(), Some((9600, CharacterFormat::NoParity1Stop)));
    port.set_speed(38400).unwrap();
    assert_eq!(*uart.lock(), Some((38400, CharacterFormat::NoParity1Stop)));
    port.write(b"still open").unwrap();
}

#[test]
fn a_device_that_takes_no_setting_has_failed() {
    let (mut port, uart) = plugged();
    *uart.lock() = None;
    assert!(matches!(port.set_speed(38400), Err(PortError::Io { .. })));
    assert!(port.write(b"let go").is_err());
}
