use serde_json::json;
use springprox::driver::inside::Inside;
use springprox::driver::rss::Rss;
use springprox::framing::t0::StatusWord;
use springprox::{Coupler, Error, Family};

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

struct Reply {
    /// The status byte or word. An RSS reply has its result in its data.
    status: Vec<u8>,
    data: Vec<u8>,
    refusal: Option<String>,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let command = input::hex_words("the command", &args.command)?;
    if command.is_empty() {
        return Err(Failure::usage("the command is empty"));
    }
    let Reply { status, data, refusal } = exchange(&mut context.open()?, &command)?;
    let json = json!({"status": hex::encode_upper(status), "data": hex::encode_upper(&data)});
    context.report(&json, &output::spaced(&data))?;
    refusal.map_or(Ok(()), |words| Err(Failure::new(Exit::Refused, words)))
}

fn exchange(coupler: &mut Coupler, command: &[u8]) -> Outcome<Reply> {
    let (code, data) = (command[0], &command[1..]);
    Ok(match coupler.family() {
        Family::SpringProx => match coupler.springprox()?.command(code, data) {
            Ok(data) => Reply { status: vec![0], data: data.to_vec(), refusal: None },
            Err(Error::Refused { status, data }) => Reply {
                status: vec![status.to_wire()],
                data: data.unwrap_or_default(),
                refusal: Some(Error::from(status).to_string()),
            },
            Err(error) => return Err(error.into()),
        },
        Family::Inside => {
            let reply = coupler.driver::<Inside>()?.raw(command)?;
            let words =
                format!("{} ({:?})", reply.status.meaning().unwrap_or("refused"), reply.status);
            let refusal =
                (![StatusWord::OK, StatusWord::RESET].contains(&reply.status)).then_some(words);
            Reply { status: reply.status.bytes().into(), data: reply.data.to_vec(), refusal }
        }
        Family::Rss => Reply {
            status: Vec::new(),
            data: coupler.driver::<Rss>()?.request(code, data)?,
            refusal: None,
        },
    })
}
