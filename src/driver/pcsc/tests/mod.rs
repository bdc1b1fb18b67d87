//! The driver against fakes of the service and of each maker's reader.

mod profiles;
mod promises;
mod reader;
mod service;

use std::time::Duration;

use reader::Model;
use service::Fake;

use super::Pcsc;
use crate::card::Protocols;
use crate::card::mifare::{Key, KeySource};
use crate::settings::{Settings, ValueOrder};
use crate::{Coupler, Result, Status};

const TRANSPORT: KeySource = KeySource::Given(Key::TRANSPORT);
const SELECT_NDEF: &[u8] = b"\x00\xA4\x04\x00\x07\xD2\x76\x00\x00\x85\x01\x01\x00";

/// With time to spare on a busy machine, and the order of the fake SpringCard's amounts.
fn settings() -> Settings {
    Settings {
        pcsc_timeout: Duration::from_secs(60),
        pcsc_value_order: Some(ValueOrder::HighFirst),
        ..Settings::default()
    }
}

fn open(fake: &Fake, settings: Settings) -> Result<Coupler> {
    let mut coupler = Coupler::new();
    coupler.open_driver(Box::new(Pcsc::open(fake.establish(), "", &settings)?), settings);
    Ok(coupler)
}

/// A reader whose card has been found.
fn desk_with(model: Model, card: &str, settings: Settings) -> (Fake, Coupler) {
    let fake = Fake::new(model, card);
    let mut coupler = open(&fake, settings).unwrap();
    coupler.find(Protocols::ANY).unwrap();
    (fake, coupler)
}

fn desk(model: Model, card: &str) -> (Fake, Coupler) {
    desk_with(model, card, settings())
}

fn status<T>(result: Result<T>) -> Status {
    result.map_or_else(|error| error.status(), |_| Status::OK)
}
