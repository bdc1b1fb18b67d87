use serde_json::json;
use springprox::driver::RawReply;

use crate::context::Context;
use crate::failure::{Exit, Failure, Outcome};
use crate::{input, output};

/// Send one command to the reader itself, and print its reply's data
///
/// SpringProx: the command's code, then its data. INSIDE: 80 INS P1 P2 P3, then any data.
/// RSS: the message's type, then its data. Lengths and checksums are added, and nothing is checked.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox raw 4F
  sprox -d inside:/dev/ttyUSB0 raw 80 F2 03 6D 01
  sprox -d rss:/dev/ttyUSB0 raw 20 00")]
pub struct Args {
    /// The command, in hexadecimal
    #[arg(required = true, value_name = "HEX")]
    command: Vec<String>,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let command = input::hex_words("the command", &args.command)?;
    if command.is_empty() {
        return Err(Failure::usage("the command is empty"));
    }
    let RawReply { status, data, refusal, .. } =
        context.open()?.controls()?.raw_command(&command)?;
    let json = json!({"status": hex::encode_upper(status), "data": hex::encode_upper(&data)});
    context.report(&json, &output::spaced(&data))?;
    refusal.map_or(Ok(()), |words| Err(Failure::new(Exit::Refused, words)))
}
