//! Tags that the emulator does not have.

use super::*;
use crate::jobs::ErrorKind;
use crate::jobs::Response;

const CONTAINER: &str = "000F20003B00340406E10408000000";

/// Reads a tag that gives these responses in turn. Also gives the commands.
fn read_tag(responses: &[&str]) -> (Outcome<Type4>, Vec<String>) {
    let mut commands = Vec::new();
    let card: Exchange = &mut |apdu| {
        commands.push(hex::encode_upper(apdu));
        Ok(Response::new(&hex::decode(responses[commands.len() - 1].replace(' ', "")).unwrap()))
    };
    let tag = Type4::open(card).and_then(|mut tag| tag.fill(card).map(|()| tag));
    (tag, commands)
}

#[test]
fn version_1_is_selected_its_own_way_and_may_answer_in_pieces() {
    let container = "000F10003B00340406E10508000000 9000";
    let (tag, commands) = read_tag(&[
        "6A82",
        "9000",
        "9000",
        container,
        "9000",
        "0003 9000",
        "D0 9000",
        "0000FF 9000",
    ]);
    assert_eq!(tag.unwrap().whole_message().unwrap(), [0xD0, 0, 0]);
    let selects = ["00A4040007D276000085010100", "00A4040007D276000085010000"];
    assert_eq!(commands[..2], selects);
    assert_eq!(commands[2..5], ["00A4000002E103", "00B000000F", "00A4000002E105"]);
    assert_eq!(commands[5..], ["00B0000002", "00B0000203", "00B0000302"]);
}

#[test]
fn each_flaw_of_a_tag_is_named() {
    let good = format!("{CONTAINER} 9000");
    let version_3 = good.replace("0406E104", "0608E104");
    for (responses, exit, words) in [
        (&["6A82", "6A82"][..], ErrorKind::Unsupported, "no NDEF application"),
        (&["1C", "1C"], ErrorKind::Unsupported, "no NDEF application"),
        (&["9000", "9000", "000F20 9000"], ErrorKind::Failed, "cut short"),
        (&["9000", "9000", &version_3], ErrorKind::Unsupported, "version 1 or 2"),
        (&["9000", "9000", &good, "9000", "6982"], ErrorKind::Refused, "access denied"),
        (&["9000", "9000", &good, "9000", "00 9000"], ErrorKind::Failed, "no length"),
        (&["9000", "9000", &good, "9000", "07FF 9000"], ErrorKind::Failed, "exceeds its file"),
        (&["9000", "9000", &good, "9000", "07FE 9000", "9000"], ErrorKind::Failed, "ends before"),
    ] {
        let error = read_tag(responses).0.err().unwrap();
        assert!(error.kind == exit && error.message.contains(words), "{error:?}");
    }
}
