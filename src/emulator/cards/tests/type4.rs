use super::*;

const SELECT_APPLICATION: &str = "00 A4 04 00 07 D2760000850101 00";

fn apdu(field: &mut Field, cid: u8, command: &str) -> String {
    hex::encode_upper(field.apdu(cid, &bytes(command)).unwrap())
}

fn open_message(field: &mut Field, cid: u8) {
    assert_eq!(apdu(field, cid, SELECT_APPLICATION), "9000");
    assert_eq!(apdu(field, cid, "00 A4 00 0C 02 E104"), "9000");
}

#[test]
fn blocks_with_a_cid_chaining_and_recovery() {
    let mut field = selected("type4-a");
    let script = "
        E0 03 + > 05 75 77 81 02 +
        D3 11 05 + > D3 +
        D3 11 00 + > mute
        02 00A4000C02E103 + > mute
        0A 02 00A4000C02E103 + > mute
        1A 03 00A4040007D276 + > AA 03 +
        0B 03 000085010100 + > 0B 03 9000 +
        BB 03 + > 0B 03 9000 +
        BA 03 + > AB 03 +
        0A 03 00A4000C02E103 00 00 > mute
        0A 03 00A4000C02E103 + > 0A 03 9000 +
        0B 03 00B000000F + > 1B 03 000F20003B00340406E10408 +
        AB 03 + > 1B 03 000F20003B00340406E10408 +
        AA 03 + > 0A 03 000000 9000 +
        52 > mute
        50 00 + > mute
        CA 03 + > CA 03 +
        26 > mute
        52 > 44 00";
    play(&mut field, Carrier::TypeA, script);
    assert_eq!(field.cards()[0].activity().apdus, 3);
}

#[test]
fn type_b_states() {
    let script = "
        05 10 00 + > mute
        1D 820DE174 00 08 01 00 + > mute
        05 00 08 39 73 > 50 820DE174 00000000 775181 +
        50 820DE174 + > 00 +
        05 00 00 + > mute
        05 00 08 + > 50 820DE174 00000000 775181 +
        1D 820DE175 00 08 01 00 + > mute
        1D 820DE174 00 08 01 00 + > 00 +
        05 00 08 + > mute
        02 00A4040007D276000085010100 + > 02 9000 +
        C2 + > C2 +
        05 00 00 + > mute";
    play(&mut field_with_uid("type4-b", "820DE174"), Carrier::TypeB, script);
}

#[test]
fn the_application_refuses_with_the_usual_words() {
    let mut field = selected("type4-a");
    field.rats(0xFF).unwrap();
    for (command, response) in [
        ("00 A4 00 0C 02 E104", "6A82"),
        ("00 A4 04 00 02 A000", "6A82"),
        (SELECT_APPLICATION, "9000"),
        ("00 B0 00 00 02", "6986"),
        ("00 A4 00 0C 02 E103", "9000"),
        ("00 D6 00 00 01 00", "6982"),
        ("00 A4 00 0C 02 E104", "9000"),
        ("00 B0 00 00 07", "0010D1010C55049000"),
        ("00 B0 07 FF 02", "006282"),
        ("00 B0 08 00 01", "6B00"),
        ("00 D6 07 FF 02 0102", "6700"),
        ("00 D6 00 00 03 0102", "6700"),
        ("00 B0", "6700"),
        ("00 CA 00 00 00", "6D00"),
        ("90 60 00 00 00", "6E00"),
    ] {
        assert_eq!(apdu(&mut field, 0xFF, command), response, "{command}");
    }
    assert_eq!(apdu(&mut field, 0xFF, &"00".repeat(900)), "6700");
    assert_eq!(field.cards()[0].activity().writes, 0);
}

#[test]
fn three_cards_under_their_own_cids() {
    let mut field = field_of(&["type4-a", "type4-a", "type4-b"]);
    for cid in [1, 2] {
        field.activate_a(Wake::Idle).unwrap();
        assert_eq!(*field.rats(cid).unwrap(), bytes("75 77 81 02"));
        assert_eq!(field.pps(cid, 1, 1), Ok(()));
    }
    let [a, b, c, d, ..] = field.activate_b(Wake::Idle, 0).unwrap();
    assert_eq!(field.attrib([a, b, c, d], 2, 0, 0), Err(Status::CID_IN_USE));
    field.attrib([a, b, c, d], 3, 0, 0).unwrap();
    for cid in 1..=3 {
        open_message(&mut field, cid);
        let data = format!("{cid:02X}").repeat(255);
        assert_eq!(apdu(&mut field, cid, &format!("00 D6 00 00 FF {data}")), "9000");
    }
    for cid in 1..=3 {
        let data = format!("{cid:02X}").repeat(255);
        assert_eq!(apdu(&mut field, cid, "00 B0 00 00 00"), data + "009000");
        assert_eq!(field.deselect(cid), Ok(()));
        assert_eq!(field.apdu(cid, &[0; 4]), Err(Status::CID_NOT_ACTIVE));
    }
}

#[test]
fn a_cid_is_freed_by_a_failure_a_new_selection_or_the_power() {
    let uid = bytes("04444A00015080");
    let mut field = selected("type4-a");
    field.rats(1).unwrap();
    field.select_a(&uid).unwrap();
    field.rats(1).unwrap();
    field.cycle_power();
    field.select_a(&uid).unwrap();
    field.rats(1).unwrap();
    field.cards_mut()[0].remove();
    assert_eq!(field.apdu(1, &[0; 4]), Err(Status::NO_CARD));
    assert!(!field.cid_is_active(1));
    assert_eq!(selected("classic-1k").rats(0), Err(Status::NO_CARD));
}

#[test]
fn the_cid_of_a_card_that_has_left_goes_to_the_next() {
    for name in ["type4-a", "type4-b"] {
        let mut field = field_of(&[name]);
        for _ in 0..2 {
            if let Ok([a, b, c, d, ..]) = field.activate_b(Wake::Idle, 0) {
                field.attrib([a, b, c, d], 0, 0, 0).unwrap();
            } else {
                field.activate_a(Wake::Idle).unwrap();
                field.rats(0).unwrap();
            }
            open_message(&mut field, 0);
            assert_eq!(field.rats(0), Err(Status::CID_IN_USE));
            field.cards_mut()[0].remove();
            field.cards_mut()[0].present();
        }
    }
}
