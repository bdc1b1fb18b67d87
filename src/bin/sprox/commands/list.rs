use serde_json::{Value, json};
use springprox::connect;
use springprox::driver::pcsc::{self, ReaderInfo};
use springprox::port::{self, PortInfo};
use springprox::settings::Settings;

use crate::context::{self, Context};
use crate::failure::{Failure, Outcome};
use crate::interrupt;
use crate::output::{self, BOLD, DIM, GREEN, escape, paint};

/// List the serial ports and the PC/SC readers, and mark those that look like couplers
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox list
  sprox list --probe")]
pub struct Args {
    /// Send a probe to each port that auto-detection would try, or to the one given with -d
    #[arg(long)]
    probe: bool,
}

struct Entry {
    port: PortInfo,
    pcsc: Option<ReaderInfo>,
    /// The reader's firmware, or why none answered.
    probe: Option<Result<String, String>>,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let ports =
        port::list().map_err(|cause| Failure::from(cause).during("cannot list the ports"))?;
    let mut entries: Vec<Entry> =
        ports.into_iter().map(|port| Entry { port, pcsc: None, probe: None }).collect();
    // Most machines have no PC/SC service, which is no fault here. `doctor` explains one.
    let readers = pcsc::readers(&Settings::load().unwrap_or_default());
    entries.extend(readers.unwrap_or_default().into_iter().map(Entry::of_reader));
    if args.probe {
        let settings = Settings::load()?;
        for device in context.candidates(&settings)? {
            interrupt::check()?;
            let path =
                connect::os_path(&device, &settings).ok().flatten().unwrap_or(device.clone());
            let listed = entries.iter().position(|entry| entry.port.path == path);
            let place = listed.unwrap_or_else(|| {
                entries.push(Entry {
                    port: PortInfo { path, ..PortInfo::default() },
                    pcsc: None,
                    probe: None,
                });
                entries.len() - 1
            });
            // A port is tried once for each family, until one answers.
            if !matches!(entries[place].probe, Some(Ok(_))) {
                let firmware = context::open(&device).and_then(|mut coupler| coupler.firmware());
                entries[place].probe = Some(firmware.map_err(|error| error.to_string()));
            }
        }
    }
    if entries.is_empty() {
        output::note(
            "this machine has no serial port and no PC/SC reader; `sprox -d sim: info` needs none",
        );
    }
    context.report(
        &entries.iter().map(Entry::json).collect(),
        &entries.iter().map(Entry::line).collect::<String>(),
    )
}

impl Entry {
    fn of_reader(reader: ReaderInfo) -> Self {
        let (path, driver) = (format!("pcsc:{}", reader.name), "PC/SC".into());
        Self {
            port: PortInfo { path, driver, ..PortInfo::default() },
            pcsc: Some(reader),
            probe: None,
        }
    }

    fn usb_id(&self) -> Option<String> {
        self.port.usb.map(|id| format!("{:04x}:{:04x}", id.vendor, id.product))
    }

    fn line(&self) -> String {
        let PortInfo { path, manufacturer, product, serial_number, driver, .. } = &self.port;
        let words = [manufacturer, product, serial_number, driver].map(String::as_str);
        let words: Vec<&str> = words.into_iter().filter(|word| !word.is_empty()).collect();
        let contactless = self.pcsc.as_ref().filter(|reader| reader.is_contactless);
        let verdict = match &self.probe {
            Some(Ok(firmware)) => paint(GREEN, escape(firmware)),
            Some(Err(why)) => paint(DIM, escape(why)),
            None if connect::looks_like_coupler(&self.port) => paint(GREEN, "looks like a coupler"),
            None if self.port.is_console => paint(DIM, "the system's console"),
            None => contactless.map_or(String::new(), |reader| {
                paint(GREEN, format_args!("contactless, with the profile {}", reader.profile))
            }),
        };
        let path = paint(BOLD, format_args!("{:<16}", escape(path)));
        format!(
            "{path} {:<9}  {}  {verdict}\n",
            self.usb_id().unwrap_or("-".into()),
            escape(&words.join(", "))
        )
    }

    fn json(&self) -> Value {
        json!({
            "port": self.port.path,
            "usb_id": self.usb_id(),
            "manufacturer": self.port.manufacturer,
            "product": self.port.product,
            "serial_number": self.port.serial_number,
            "driver": self.port.driver,
            "looks_like_coupler": connect::looks_like_coupler(&self.port),
            "pcsc": self.pcsc.as_ref().map(|reader| {
                json!({"contactless": reader.is_contactless, "profile": reader.profile.to_string()})
            }),
            "firmware": self.probe.as_ref().and_then(|probe| probe.as_ref().ok()),
            "error": self.probe.as_ref().and_then(|probe| probe.as_ref().err()),
        })
    }
}
