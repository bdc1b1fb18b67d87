use std::ops::RangeInclusive;

use serde_json::{Map, json};
use springprox::driver::inside::{Inside, Space};
use springprox::{Coupler, Error, Family};

use crate::context::Context;
use crate::failure::{Exit, Failure, Outcome};
use crate::field::if_present;
use crate::{input, interrupt, output};

/// On an INSIDE coupler, the registers with which it would start asleep or at another speed.
const INSIDE_VITAL: [u8; 2] = [0x42, 0x6D];

/// Read or write the reader's non-volatile configuration registers
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox config                  every register that is set
  sprox config 6F
  sprox config 6F 01 02
  sprox config 6F --erase")]
pub struct Args {
    /// The register, in hexadecimal
    #[arg(value_parser = input::hex_byte)]
    register: Option<u8>,
    /// Its new value, in hexadecimal
    #[arg(value_name = "HEX")]
    value: Vec<String>,
    /// Return the register to its default
    #[arg(long, requires = "register", conflicts_with = "value")]
    erase: bool,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let value = input::hex_words("the value", &args.value)?;
    let mut coupler = context.open()?;
    let mut values = Vec::new();
    if let Some(register) = args.register {
        if args.erase || !value.is_empty() {
            write(&mut coupler, register, &value)?;
        }
        values.push((register, read(&mut coupler, register)?));
    } else {
        for register in registers(&mut coupler)? {
            interrupt::check()?;
            let value = if_present(read(&mut coupler, register))?.filter(|value| !value.is_empty());
            values.extend(value.map(|value| (register, value)));
        }
    }
    if values.is_empty() {
        output::note("no register is set");
    }
    let line = |(register, value): &(u8, Vec<u8>)| match &value[..] {
        [] => format!("{register:02X}: not set\n"),
        value => format!("{register:02X}: {}\n", output::spaced(value)),
    };
    let member = |(register, value): &(u8, Vec<u8>)| {
        (format!("{register:02X}"), json!(hex::encode_upper(value)))
    };
    let json: Map<_, _> = values.iter().map(member).collect();
    context.report(&json.into(), &values.iter().map(line).collect::<String>())
}

/// The registers to list, on a reader that has any.
fn registers(coupler: &mut Coupler) -> Outcome<RangeInclusive<u8>> {
    let all = if coupler.family() == Family::Inside { 0x00..=0x7F } else { 0x00..=0xFF };
    match read(coupler, 0x70).map_err(Failure::from) {
        Err(failure) if failure.exit != Exit::Refused => Err(failure),
        _ => Ok(all),
    }
}

fn read(coupler: &mut Coupler, register: u8) -> springprox::Result<Vec<u8>> {
    match coupler.family() {
        Family::SpringProx => Ok(coupler.springprox()?.read_setting(register)?.to_vec()),
        Family::Inside => {
            Ok(vec![coupler.driver::<Inside>()?.read_status(Space::Eeprom, register)?])
        }
        reader => Err(Error::NotAvailable { reader, operation: "configuration registers" }),
    }
}

fn write(coupler: &mut Coupler, register: u8, value: &[u8]) -> Outcome {
    match (coupler.family(), value) {
        (Family::SpringProx, _) => Ok(coupler.springprox()?.write_setting(register, value)?),
        (Family::Inside, _) if INSIDE_VITAL.contains(&register) => Err(Failure::usage(format!(
            "a wrong value in register {register:02X} cuts the coupler off; `sprox raw` can write it"
        ))),
        (Family::Inside, &[byte]) => {
            Ok(coupler.driver::<Inside>()?.set_status(Space::Eeprom, register, byte)?)
        }
        (Family::Inside, _) => {
            Err(Failure::usage("a register of an INSIDE coupler holds exactly one byte"))
        }
        (Family::Rss, _) => Ok(read(coupler, register).map(drop)?),
    }
}
