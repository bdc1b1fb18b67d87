use serde_json::json;
use springprox::card::Protocols;
use springprox::driver::NO_CID;
use springprox::{Coupler, Family};

use crate::context::Context;
use crate::failure::{Exit, Failure, Outcome};
use crate::field::{CardArgs, Seen};
use crate::output::{self, GREEN, RED, paint};
use crate::{input, interrupt};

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
    let seen = args.card.select(&mut coupler)?;
    // An RSS reader activates a card by itself, and cannot wake one that was deselected.
    let is_ours = coupler.family() != Family::Rss;
    if is_ours {
        activate(&mut coupler, &seen)?;
    }
    let outcome = apdus.iter().try_for_each(|apdu| exchange(context, &mut coupler, apdu));
    if is_ours {
        // The responses stand even if the card has left by now.
        let _ = coupler.tcl()?.deselect(NO_CID, None);
    }
    outcome
}

fn activate(coupler: &mut Coupler, seen: &Seen) -> Outcome {
    match seen.card.protocol {
        Protocols::ISO_14443_A if seen.speaks_tcl() => drop(coupler.tcl()?.request_ats(NO_CID)?),
        Protocols::ISO_14443_B => {
            coupler.tcl()?.attrib(seen.card.uid.first_chunk().copied(), NO_CID, 0, 0)?
        }
        _ => {
            let message = format!("this card ({}) does not speak ISO 14443-4", seen.name());
            return Err(Failure::new(Exit::Unsupported, message));
        }
    }
    Ok(())
}

fn exchange(context: &Context, coupler: &mut Coupler, apdu: &[u8]) -> Outcome {
    interrupt::check()?;
    let response = coupler.tcl()?.exchange(NO_CID, apdu)?;
    // A card in a native mode may answer with no status word.
    let (data, status) = response.split_at(response.len().checked_sub(2).unwrap_or(response.len()));
    let is_ok = matches!(status, [] | [0x90, 0x00] | [0x61, _] | [0x91, 0x00 | 0xAF]);
    let text = format!(
        "{} {}",
        output::spaced(data),
        paint(if is_ok { GREEN } else { RED }, output::spaced(status))
    );
    context.report(
        &json!({"data": hex::encode_upper(data), "status": hex::encode_upper(status)}),
        text.trim_start(),
    )?;
    if is_ok {
        Ok(())
    } else {
        Err(Failure::new(
            Exit::Refused,
            format!("the card answered {}{}", output::spaced(status), meaning(status)),
        ))
    }
}

fn meaning(status: &[u8]) -> &'static str {
    match status {
        [0x67, 0x00] | [0x6C, _] => " (wrong length)",
        [0x69, 0x82] => " (access denied)",
        [0x69, 0x86] => " (no file is selected)",
        [0x6A, 0x82] => " (no such file or application)",
        [0x6A, 0x86] | [0x6B, 0x00] => " (wrong P1 or P2)",
        [0x6D, 0x00] => " (unknown instruction)",
        [0x6E, 0x00] => " (unknown class)",
        _ => "",
    }
}
