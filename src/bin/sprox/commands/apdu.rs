use serde_json::json;
use springprox::jobs::Response;

use crate::card::CardArgs;
use crate::context::{self, Context};
use crate::failure::{Failure, Outcome};
use crate::input;
use crate::output::{self, GREEN, RED, paint};

/// Send an APDU to an ISO 14443-4 card, and print its response
///
/// A status word other than 9000, 61xx, 9100 or 91AF gives exit code 5.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprox apdu 00 A4 04 00 07 D2760000850101 00
  sprox apdu 00A4040007D276000085010100 --then 00A4000C02E103 --then 00B000000F")]
pub struct Args {
    /// The command, in hexadecimal
    #[arg(required = true, value_name = "HEX")]
    apdu: Vec<String>,
    /// Another APDU, sent in the same session if all went well so far; may be repeated
    #[arg(long, value_name = "HEX")]
    then: Vec<String>,
    #[command(flatten)]
    card: CardArgs,
}

pub fn run(context: &Context, args: Args) -> Outcome {
    let texts = [args.apdu.join(" ")].into_iter().chain(args.then);
    let apdus =
        texts.map(|text| input::hex_words("the APDU", &[text])).collect::<Outcome<Vec<_>>>()?;
    if apdus.iter().any(Vec::is_empty) {
        return Err(Failure::usage("an APDU is empty"));
    }
    let mut coupler = context.open()?;
    coupler.tcl()?;
    let mut job = context::job(&mut coupler);
    let seen = args.card.select(&mut job)?;
    job.with_apdus(&seen, |card| apdus.iter().try_for_each(|apdu| report(context, card(apdu)?)))
}

fn report(context: &Context, response: Response) -> Outcome {
    let (data, status) = (&response.data, response.status.as_slice().as_flattened());
    let colour = if response.refusal().is_some() { RED } else { GREEN };
    let text = format!("{} {}", output::spaced(data), paint(colour, output::spaced(status)));
    context.report(
        &json!({"data": hex::encode_upper(data), "status": hex::encode_upper(status)}),
        text.trim_start(),
    )?;
    Ok(response.accepted().map(drop)?)
}
