use super::*;

const UID: &str = "83 60 79 3E 98 80 07 E0";

#[track_caller]
fn check(script: &str) {
    let mut field = field_with_uid("iso15693", "E00780983E796083");
    play(&mut field, Carrier::Vicinity, &script.replace("UID", UID));
}

#[test]
fn inventories_by_family_mask_and_slot() {
    check(
        "02 29 01 + > 00 +
        26 01 00 F6 0A > 00 01 UID D4 33
        02 27 31 + > 00 +
        36 01 30 00 + > 00 01 UID +
        36 01 32 00 + > mute
        26 01 09 83 00 + > 00 01 UID +
        26 01 09 83 01 + > mute
        06 01 00 + > mute
        > mute
        > mute
        > 00 01 UID +
        > mute",
    );
}

#[test]
fn ready_quiet_and_selected() {
    check(
        "12 20 00 + > mute
        22 02 UID + > mute
        26 01 00 + > mute
        02 20 00 + > mute
        22 20 UID 00 + > 00 00000000 +
        22 25 UID + > 00 +
        12 2B + > 00 0F UID 00 00 3F 03 01 +
        22 25 0000000000000000 + > mute
        12 20 00 + > mute
        26 01 00 + > 00 00 UID +",
    );
}

#[test]
fn writes_locks_and_their_error_codes() {
    check(
        "02 24 01 01 11111111 22222222 + > 00 +
        02 22 02 + > 00 +
        42 23 01 01 + > 00 00 11111111 01 22222222 +
        02 2C 01 02 + > 00 00 01 00 +
        02 24 01 01 33333333 33333333 + > 01 12 +
        02 30 0100 + > 00 11111111 +
        02 22 02 + > 01 11 +
        02 23 3F 01 + > 01 10 +
        02 33 0001 0000 + > 01 10 +
        02 21 03 1122 + > 01 02 +
        02 28 + > 00 +
        02 27 01 + > 01 12 +
        02 A2 + > 01 01 +",
    );
}

#[test]
fn a_slix_has_one_error_code_and_only_when_addressed() {
    let mut field = field_of(&["icode-slix"]);
    let uid = field.inventory(0).unwrap();
    assert_eq!(uid, array("E004015000010001"));
    play(&mut field, Carrier::Vicinity, "02 20 1B + > 00 00000000 + \n 02 20 1C + > mute");
    assert_eq!(field.vicinity_command(uid, 0x20, &[28]), Err(Status::CARD_OTHER));
    assert_eq!(field.vicinity_command(uid, 0x24, &[0; 6]), Err(Status::CARD_OTHER));
}
