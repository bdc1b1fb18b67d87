//! The options that every command shares.

use serde_json::Value;
use springprox::jobs::Job;
use springprox::settings::Settings;
use springprox::{Coupler, connect};

use crate::failure::Outcome;
use crate::{interrupt, output};

#[derive(clap::Args)]
#[command(next_help_heading = "Global options")]
pub struct Context {
    /// The reader: a port, USB:SERIAL, TCP:HOST, inside:PORT, rss:PORT or sim:[CARD]
    /// [default: SPRINGPROX_DEVICE, or else auto-detection]
    #[arg(short, long, global = true)]
    device: Option<String>,
    /// Report in JSON
    #[arg(long, global = true)]
    json: bool,
}

impl Context {
    /// The device names that an open would try.
    pub fn candidates(&self, settings: &Settings) -> springprox::Result<Vec<String>> {
        let is_named = |name: &&String| !["", "auto"].contains(&&*name.trim().to_lowercase());
        match self.device.as_ref().filter(|name| is_named(name) && settings.redirect.is_none()) {
            Some(name) => Ok(vec![name.clone()]),
            None => connect::detection_order(settings),
        }
    }

    pub fn open(&self) -> Outcome<Coupler> {
        let coupler = open(self.device.as_deref().unwrap_or_default())?;
        if self.device.is_some() && coupler.settings().redirect.is_some() {
            output::warn(&format!(
                "SPRINGPROX_REDIRECT overrides -d; this is {}",
                coupler.device()
            ));
        }
        Ok(coupler)
    }

    /// Prints one result, in the form that was asked for.
    pub fn report(&self, json: &Value, text: &str) -> Outcome {
        if self.json { output::print_json(json) } else { output::print(text) }
    }
}

/// A job that shows its progress, and that Ctrl-C ends.
pub fn job(coupler: &mut Coupler) -> Job<'_> {
    Job::new(coupler).with_ticket(interrupt::ticket()).reporting(&output::show_report)
}

/// Opens a reader. From here on Ctrl-C lets the exchange in progress end.
pub fn open(device: &str) -> springprox::Result<Coupler> {
    interrupt::defer();
    let mut coupler = Coupler::new();
    coupler.open(device)?;
    Ok(coupler)
}
