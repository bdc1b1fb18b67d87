mod finding;
mod link;
mod pcsc;
mod system;

use std::path::Path;

use serde_json::{Value, json};
use springprox::settings::Settings;
use springprox::{Error, PortError, connect};

use self::finding::{Finding, Verdict};
use self::system::System;
use crate::commands::info;
use crate::context::{self, Context};
use crate::failure::{Exit, Failure, Outcome};
use crate::interrupt;

/// Find out whether the port, the reader or the card is at fault, and how to cure it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox doctor
  sprox -d /dev/ttyUSB0 doctor --count 1000")]
pub struct Args {
    /// How many exchanges to time
    #[arg(long, default_value_t = 100, value_parser = clap::value_parser!(u32).range(1..))]
    count: u32,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let mut findings = Vec::new();
    let exit = examine(context, args.count, &mut findings)?;
    if exit == Some(Exit::NoReader) {
        findings.extend(pcsc::alternative());
    }
    let json = json!({"ok": exit.is_none(), "findings": findings.iter().map(Finding::json).collect::<Value>()});
    context.report(&json, &findings.iter().map(Finding::text).collect::<String>())?;
    exit.map_or(Ok(()), |exit| Err(Failure::new(exit, "the doctor found a problem")))
}

/// The exit code, if there is a problem.
fn examine(context: &Context, count: u32, findings: &mut Vec<Finding>) -> Outcome<Option<Exit>> {
    let found =
        Settings::load().and_then(|settings| Ok((context.candidates(&settings)?, settings)));
    let (devices, settings) = match found {
        Ok(found) => found,
        Err(error) => {
            findings.push(explain(&error));
            return Ok(Some(Failure::from(error).exit));
        }
    };
    for device in &devices {
        interrupt::check()?;
        let first = findings.len();
        if examine_device(device, &settings, count, findings)? {
            // What kept other ports from being the reader's is no fault.
            findings.drain(..first);
            return Ok(findings
                .iter()
                .any(|finding| finding.verdict == Verdict::Problem)
                .then_some(Exit::Failed));
        }
    }
    Ok(Some(Exit::NoReader))
}

/// Whether a reader answered.
fn examine_device(
    device: &str,
    settings: &Settings,
    count: u32,
    findings: &mut Vec<Finding>,
) -> Outcome<bool> {
    let system = System::at(Path::new("/"));
    let path = connect::os_path(device, settings).ok().flatten();
    let path =
        path.as_deref().map(Path::new).filter(|path| cfg!(target_os = "linux") && path.exists());
    if let Some(path) = path {
        findings.extend([system.holders(path), system.modem_manager(path)]);
        // Not every program locks its port, and a probe would upset its exchanges.
        if findings[findings.len() - 2].verdict == Verdict::Problem {
            return Ok(false);
        }
    }
    let opened = context::open(device).and_then(|mut coupler| Ok((coupler.firmware()?, coupler)));
    let (firmware, mut coupler) = match (opened, path) {
        (Ok(opened), _) => opened,
        (Err(error), path) => {
            let denied = path.filter(|_| matches!(error, Error::Port(PortError::Denied(_))));
            findings.push(denied.map_or_else(|| explain(&error), |path| system.denial(path)));
            return Ok(false);
        }
    };
    findings.push(Finding::ok("port", format!("{device} opens")));
    findings.extend(path.and_then(|path| system.latency(path)));
    findings.push(Finding::ok("reader", format!("{firmware}; {}", info::link(&coupler))));
    findings.extend(pcsc::profile(&coupler, &firmware));
    findings.extend(link::exercise(&mut coupler, count)?);
    findings.push(link::card(&mut coupler)?);
    Ok(true)
}

/// The library's errors end in their cure, after a semicolon.
fn explain(error: &Error) -> Finding {
    let (check, usual_cure) = match error {
        Error::Setting { .. } => ("settings", "correct or remove that setting"),
        Error::Port(PortError::Unreachable { .. }) => {
            ("port", "check the address, the network, and that no other client is connected")
        }
        Error::Port(PortError::Pcsc { cause, cure, .. }) => {
            return Finding::problem("PC/SC", cause, *cure);
        }
        Error::Port(_) => ("port", "`sprox list` shows the ports; name one with -d"),
        _ => ("reader", "check the cable and the power, then switch the reader off and on"),
    };
    let text = error.to_string();
    let states_cure = matches!(
        error,
        Error::NoReader { .. }
            | Error::Port(
                PortError::Missing(_)
                    | PortError::Denied(_)
                    | PortError::Busy(_)
                    | PortError::NothingDetected(_)
            )
    );
    let (detail, cure) =
        text.rsplit_once("; ").filter(|_| states_cure).unwrap_or((&text, usual_cure));
    let other_families = "; for another kind of reader, put inside: or rss: before the name";
    let addition = if matches!(error, Error::NoReader { .. }) { other_families } else { "" };
    Finding::problem(check, detail, format!("{cure}{addition}"))
}
