use std::ops::RangeInclusive;

use serde_json::{Map, json};
use springprox::card::Data;
use springprox::driver::Controls;
use springprox::jobs::if_present;

use crate::context::Context;
use crate::failure::{Exit, Failure, Outcome};
use crate::{input, interrupt, output};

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
    let reader = coupler.controls()?;
    let mut values = Vec::new();
    if let Some(register) = args.register {
        if args.erase || !value.is_empty() {
            reader.write_register(register, &value)?;
        }
        values.push((register, reader.read_register(register)?));
    } else {
        for register in registers(reader)? {
            interrupt::check()?;
            let value =
                if_present(reader.read_register(register))?.filter(|value| !value.is_empty());
            values.extend(value.map(|value| (register, value)));
        }
    }
    if values.is_empty() {
        output::note("no register is set");
    }
    let line = |(register, value): &(u8, Data)| match &value[..] {
        [] => format!("{register:02X}: not set\n"),
        value => format!("{register:02X}: {}\n", output::spaced(value)),
    };
    let member = |(register, value): &(u8, Data)| {
        (format!("{register:02X}"), json!(hex::encode_upper(value)))
    };
    let json: Map<_, _> = values.iter().map(member).collect();
    context.report(&json.into(), &values.iter().map(line).collect::<String>())
}

/// The registers to list, on a reader that has any.
fn registers(reader: &mut dyn Controls) -> Outcome<RangeInclusive<u8>> {
    match reader.read_register(0x70).map_err(Failure::from) {
        Err(failure) if failure.exit != Exit::Refused => Err(failure),
        _ => Ok(reader.registers()?),
    }
}
