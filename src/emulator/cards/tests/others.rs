use super::*;
use crate::card::Protocols;

#[test]
fn sri512_states() {
    let script = "
        0B + > mute
        06 00 + > CA +
        08 07 + > mute
        06 04 + > mute
        A6 + > CA +
        0E CA + > CA +
        0B + > 01 00 01 00 00 18 02 D0 +
        0E 00 + > mute
        0B + > mute
        0E CA + > CA +
        08 10 + > mute
        0F + > mute
        0E CA + > mute
        06 00 + > mute";
    play(&mut field_of(&["sri512"]), Carrier::TypeB, script);
}

#[test]
fn sri512_otp_counters_and_locks() {
    let mut field = field_of(&["sri512"]);
    field.find(Protocols::ST_SR, Wake::Any).unwrap();
    let script = "
        09 00 0FFFFFFF + > mute
        09 00 F3FFFFFF + > mute
        08 00 + > 03FFFFFF +
        09 05 FFFFFFFF + > mute
        08 05 + > FEFFFFFF +
        09 05 10000000 + > mute
        08 05 + > 10000000 +
        09 06 FFFFDFFF + > mute
        09 00 F3FFFFFF + > mute
        08 00 + > F3FFFFFF +
        09 07 01020304 + > mute
        09 FF FFFF7FFF + > mute
        09 FF FFFFFFFF + > mute
        09 07 05060708 + > mute
        08 07 + > 01020304 +";
    play(&mut field, Carrier::TypeB, script);
}

#[test]
fn icode1_is_read_unselected_and_written_selected() {
    let mut field = field_of(&["icode1"]);
    assert_eq!(*field.icode1_read(0, 3).unwrap(), bytes("1C0DE100 00010001 F0FFFFFF"));
    assert_eq!(field.icode1_read(15, 2), Err(Status::NO_CARD));
    assert_eq!(field.icode1_write(5, &[1; 4]), Err(Status::NO_CARD));
    field.icode1_select().unwrap();
    field.icode1_write(5, &[1; 4]).unwrap();
    field.icode1_write(2, &array("FFF3FFFF")).unwrap();
    for block in [1, 5, 16] {
        assert_eq!(field.icode1_write(block, &[2; 4]), Err(Status::WRITE_FAILED));
    }
    assert_eq!(*field.icode1_read(5, 1).unwrap(), [1; 4]);
    field.icode1_halt().unwrap();
    assert_eq!(field.icode1_select(), Err(Status::NO_CARD));
}

#[test]
fn innovatron_takes_apdus_between_attrib_and_disc() {
    let script = format!(
        "01 0B 3F 80 + > 01 07 0CA10001 C140 3B6F0000805A080304000200 0CA10001 829000 +
        01 02 06 94B2013C1D + > mute
        01 0F 0CA10001 + > 01 01 +
        01 02 08 94DC024C02ABCD + > 01 02 03 9000 +
        01 02 06 94B2024C1D + > 01 02 20 ABCD {} 9000 +
        01 02 06 94B2023C1D + > 01 02 03 6A83 +
        01 02 06 94B201541D + > 01 02 03 6A82 +
        01 03 + > 01 01 +
        01 02 06 94B2013C1D + > mute",
        "00".repeat(27)
    );
    play(&mut field_of(&["innovatron"]), Carrier::Innovatron, &script);
}

#[test]
fn cards_that_can_only_be_found() {
    let mut field = field_of(&["ask-cts", "topaz", "felica"]);
    play(&mut field, Carrier::TypeB, "9F FF FF + > C7 50 + \n C4 + > 00 01 + \n 05 00 00 + > mute");
    play(&mut field, Carrier::Jewel, "26 > 00 0C \n 78 00 00 00000000 + > 11 48 70BA0001 +");
    play(
        &mut field,
        Carrier::Felica,
        "06 00 FF FF 00 00 09 21 > 12 01 012EFE1C00010001 00F1000000014300 +",
    );
}
