use serde_json::{Value, json};
use springprox::Coupler;
use springprox::port::Channel;
use springprox::settings::{InForce, Settings};

use crate::context::Context;
use crate::failure::Outcome;
use crate::output::{self, BOLD, DIM, escape, paint};

const CAPABILITIES: [(u32, &str); 25] = [
    (0x1, "ISO 14443"),
    (0x2, "ISO 15693"),
    (0x4, "FeliCa"),
    (0x8, "ISO 18092"),
    (0x10, "NFC target"),
    (0x20, "contact slots"),
    (0x40, "125 kHz or a fingerprint module"),
    (0x80, "card emulation"),
    (0x100, "ASCII framing"),
    (0x200, "Fast framing"),
    (0x400, "RS-485 logic"),
    (0x800, "Bus framing"),
    (0x1000, "RS-485 driver"),
    (0x2000, "Repeat"),
    (0x4000, "115200 bit/s"),
    (0x8000, "1024-byte frames"),
    (0x1_0000, "USB serial"),
    (0x2_0000, "USB CCID"),
    (0x4_0000, "USB HID"),
    (0x10_0000, "several antennas or a configuration EEPROM"),
    (0x20_0000, "I2C"),
    (0x40_0000, "configuration registers"),
    (0x80_0000, "storage"),
    (0x100_0000, "console"),
    (0x200_0000, "customer variant"),
];

/// Show the reader's firmware and capabilities, the link, and the settings in force
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox info
  sprox -d inside:COM3 info --json")]
pub struct Args {}

pub fn run(context: &Context) -> Outcome {
    let mut coupler = context.open()?;
    let (firmware, features) = (coupler.firmware()?, coupler.features()?);
    let capabilities = capabilities(features);
    let (family, connection) = (coupler.kind(), coupler.connection());
    let settings = Settings::explain()?;
    let json = json!({
        "device": coupler.device(),
        "reader": family.keyword(),
        "firmware": firmware,
        "features": features,
        "capabilities": capabilities,
        "framing": connection.and_then(|link| link.framing).map(|framing| framing.to_string()),
        "speed": connection.and_then(|link| link.speed),
        "settings": settings.iter().map(setting_json).collect::<Value>(),
    });
    let mut text = output::field("Device", escape(coupler.device()));
    text += &output::field("Reader", family);
    text += &output::field("Firmware", escape(&firmware));
    text += &output::field("Link", link(&coupler));
    text += &output::field(
        "Capabilities",
        if features == 0 { "none stated".into() } else { capabilities.join(", ") },
    );
    text += &format!("\n{}\n", paint(BOLD, "Settings"));
    text.extend(settings.iter().map(setting_line));
    context.report(&json, &text)
}

fn capabilities(features: u32) -> Vec<String> {
    let name = |bit: u32| match CAPABILITIES.iter().find(|row| row.0 == bit) {
        Some((_, name)) => (*name).to_owned(),
        None => format!("unknown {bit:#X}"),
    };
    (0..32).map(|shift| 1 << shift).filter(|bit| features & bit != 0).map(name).collect()
}

/// The link in words.
pub fn link(coupler: &Coupler) -> String {
    let Some(link) = coupler.connection() else {
        return if coupler.is_open() { "the system's service" } else { "closed" }.into();
    };
    let channel = match link.channel {
        Channel::Serial => "serial",
        Channel::Usb => "USB (D2XX)",
        Channel::Socket => "serial device server",
        Channel::Tcp => "network",
    };
    let framing = link.framing.map(|framing| format!(", {framing} framing"));
    let speed = link.speed.map(|speed| format!(", {speed} bit/s"));
    format!("{channel}{}{}", framing.unwrap_or_default(), speed.unwrap_or_default())
}

fn setting_line(setting: &InForce) -> String {
    let origin = setting
        .origin
        .as_ref()
        .map_or_else(|| paint(DIM, "default"), |origin| paint(BOLD, escape(origin)));
    format!("  {:<22} {:<20} {origin}\n", setting.name, escape(&setting.value))
}

fn setting_json(setting: &InForce) -> Value {
    json!({"name": setting.name, "value": setting.value, "origin": setting.origin})
}
