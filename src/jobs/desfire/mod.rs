//! What a Mifare DESFire shows without a key.

use super::{Exchange, Outcome};

const GET_VERSION: u8 = 0x60;
const MORE: u8 = 0xAF;
/// The frames of the longest answer, a file of 32 KiB, with room to spare.
const MOST_FRAMES: usize = 1024;

/// The three answers to GetVersion, if the card has that command.
pub(super) fn version(card: Exchange) -> Outcome<Option<[u8; 28]>> {
    Ok(ask(card, GET_VERSION, &[])?.and_then(|version| version.first_chunk().copied()))
}

/// The chip, if the version is a DESFire's.
pub(super) fn name(version: &[u8; 28]) -> Option<&'static str> {
    let [0x04, product, _, major, ..] = *version else { return None };
    (product & 0x0F == 0x01).then_some(match major {
        0x01 => "Mifare DESFire EV1",
        0x12 => "Mifare DESFire EV2",
        0x33 => "Mifare DESFire EV3",
        _ => "Mifare DESFire",
    })
}

/// The whole answer to a command, or `None` if the card refuses it. The command is wrapped in an
/// APDU, which every reader passes on and any other card can refuse.
fn ask(card: Exchange, code: u8, parameters: &[u8]) -> Outcome<Option<Vec<u8>>> {
    let mut command = match parameters.len() {
        0 => vec![0x90, code, 0, 0, 0],
        length => [&[0x90, code, 0, 0, length as u8], parameters, &[0]].concat(),
    };
    let mut answer = Vec::new();
    for _ in 0..MOST_FRAMES {
        let response = card(&command)?;
        answer.extend(response.data);
        match response.status {
            Some([0x91, 0x00]) => return Ok(Some(answer)),
            Some([0x91, MORE]) => command = vec![0x90, MORE, 0, 0, 0],
            _ => break,
        }
    }
    Ok(None)
}
