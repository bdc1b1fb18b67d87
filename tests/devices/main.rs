//! Device names and auto-detection, against emulators on pseudo-terminals and loopback sockets.
#![cfg(feature = "emulator")]

#[cfg(unix)]
mod bus;
#[cfg(unix)]
mod detection;
mod emulated;
mod jobs;
mod ndef;
mod network;
mod toy;

use springprox::card::Protocols;
use springprox::emulator::Emulator;
use springprox::settings::Settings;
use springprox::{Coupler, Family, Result};

/// The UID of the card that [`emulator`] presents.
const UID: [u8; 4] = [1, 2, 3, 4];

fn emulator(family: Family) -> Emulator {
    Emulator::from_name(family, "classic-1k,uid=01020304").unwrap()
}

/// The defaults, but for an empty list of ports, so that no test can reach a real one.
fn settings() -> Settings {
    let mut settings = Settings::default();
    settings.ports = Some(Vec::new());
    settings
}

fn open(name: &str, settings: Settings) -> Result<Coupler> {
    let mut coupler = Coupler::new();
    coupler.open_with(name, settings)?;
    Ok(coupler)
}

#[track_caller]
fn uid_at(coupler: &mut Coupler) -> Vec<u8> {
    coupler.find(Protocols::ANY).unwrap().uid.to_vec()
}
