//! `dump` of a DESFire.

use serde_json::json;

use crate::harness::*;

/// Sends native commands, wrapped, in one session.
fn send(desk: &Desk, commands: &[&str]) {
    let wrap = |command: &&str| match command.replace(' ', "").split_at(2) {
        (code, "") => format!("90{code}000000"),
        (code, data) => format!("90{code}0000{:02X}{data}00", data.len() / 2),
    };
    desk.ok(&format!("apdu {}", commands.iter().map(wrap).collect::<Vec<_>>().join(" --then ")));
}

/// An application with a standard file of 200 bytes, a value and two records, all open.
fn with_open_files() -> Desk {
    let desk = Desk::with("desfire");
    send(
        &desk,
        &[
            "CA 563412 0F 01",
            "5A 563412",
            "CD 01 00 EEEE C80000",
            "3D 01 C00000 040000 47617465",
            "CC 02 00 EEEE 00000000 E8030000 2A000000 00",
            "C0 03 00 EEEE 020000 040000",
            "3B 03 000000 020000 0102",
            "C7",
            "3B 03 000000 020000 0304",
            "C7",
        ],
    );
    desk
}

#[test]
fn open_files_are_shown_and_saved() {
    let mut desk = with_open_files();
    assert_has(&desk.ok("dump"), &["Application 123456", "File 1: standard", "Gate", "value 42"]);
    let dump = desk.json("dump -o card.json");
    let files = &dump["applications"][0]["files"];
    assert_eq!(files[0]["data"], format!("{}4761746500000000", "00".repeat(192)));
    assert_eq!(
        json!([files[1]["value"], files[2]["data"], dump["complete"]]),
        json!([42, "01020304", true])
    );
    for device in ["sim:card.json", "rss:sim:card.json"] {
        desk.device = device.into();
        assert_eq!(desk.json("dump"), dump, "{device}");
    }
    assert_eq!(desk.json("dump --from card.json"), dump);
}

#[test]
fn a_file_that_needs_a_key_makes_the_dump_partial() {
    let desk = with_open_files();
    send(&desk, &["5A 563412", "CD 04 03 0000 200000"]);
    let run =
        desk.fails("dump --json", REFUSED, "lacks 1 file: the card shows no more without a key");
    assert_has(&run.out, &[r#""complete":false"#, r#""value":42"#, "read: key 0"]);
}

#[test]
fn an_open_file_is_found_in_an_application_that_does_not_list_it() {
    let desk = Desk::with("desfire");
    send(
        &desk,
        &["CA 010000 0D 01", "5A 010000", "CD 07 00 EEEE 040000", "3D 07 000000 040000 47617465"],
    );
    let run = desk.fails("dump", REFUSED, "lacks the lists of 1 application");
    assert_has(&run.out, &["has not listed its files", "File 7: unknown", "Gate"]);
}
