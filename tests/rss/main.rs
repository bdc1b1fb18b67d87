//! The RSS reader's link and driver, through the Rust API.
#![cfg(feature = "emulator")]

mod keys;
mod link;
mod recovery;
mod repair;
mod replies;
mod script;
mod tap;
mod threads;

use springprox::driver::rss::Rss;
use springprox::port::Port;
use springprox::settings::Settings;
use springprox::{Coupler, Family, Result, Status};

fn open_with(port: impl Port + 'static, settings: Settings) -> Result<Coupler> {
    let mut coupler = Coupler::new();
    coupler.open_port(Family::Rss, Box::new(port), settings)?;
    Ok(coupler)
}

fn open(port: impl Port + 'static) -> Coupler {
    open_with(port, Settings::default()).unwrap()
}

fn rss(coupler: &mut Coupler) -> &mut Rss {
    coupler.driver().unwrap()
}

fn status<T>(result: Result<T>) -> Status {
    result.map_or_else(|error| error.status(), |_| Status::OK)
}
