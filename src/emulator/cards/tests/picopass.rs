use super::*;
use crate::emulator::cards::PicoKey::{Credit, Debit};

const CARRIER: Carrier = Carrier::Pico15693;
const DEBIT_KEY: [u8; 8] = [0xF0, 0xE1, 0xD2, 0xC3, 0xB4, 0xA5, 0x96, 0x87];
const BLANK: [u8; 8] = [0xFF; 8];

fn authenticated(name: &str) -> Field {
    let mut field = field_of(&[name]);
    field.pico_select(CARRIER).unwrap();
    field.pico_authenticate(Debit, &DEBIT_KEY).unwrap();
    field
}

/// The block as stored, or `None` if the card stays mute.
fn update(field: &mut Field, block: u8, data: [u8; 8]) -> Option<[u8; 8]> {
    CARRIER.checked_answer(field.pico_signed_update(block, &data).ok()?.bytes())?.try_into().ok()
}

#[test]
fn selection_and_the_free_blocks_on_both_carriers() {
    let script = "
        0C > mute
        0A >
        0C > 40 80 01 E0 FE 5F 02 3C +
        81 40 80 01 E0 FE 5F 02 3C > 01 02 0C 00 F7 FF 12 E0 +
        0C 01 FA 22 > 12 FF FF FF 7F 1F FF 3C +
        0C 01 00 00 > mute
        0C 03 + > FF FF FF FF FF FF FF FF EA F5
        88 02 > FE FF FF FF FF FF FF FF
        05 00000000 00000000 > mute
        87 06 0102030405060708 + > mute
        84 01 + > mute
        0C 20 + > mute
        00 >
        0A > mute
        81 01 02 0C 00 F7 FF 12 E0 > 01 02 0C 00 F7 FF 12 E0 +";
    for carrier in [Carrier::Pico14443, Carrier::Pico15693] {
        play(&mut field_of(&["picopass"]), carrier, script);
    }
}

#[test]
fn an_open_page_takes_plain_updates_until_it_is_locked() {
    let mut field = field_of(&["picopass-open"]);
    field.pico_select(CARRIER).unwrap();
    assert_eq!(field.pico_authenticate(Credit, &BLANK), Err(Status::AUTH_FAILED));
    let script = "
        87 03 0102030405060708 + > 0102030405060708 +
        06 01 + > 12FFFFFF7F1FFF2D FFFFFFFFFFFFFFFF 0102030405060708 FFFFFFFFFFFFFFFF +
        87 00 0102030405060708 + > mute
        87 01 00FF0FFE000055FF + > 12FF0FFE7F1F552D +
        87 06 0102030405060708 + > mute
        87 07 0102030405060708 + > 0102030405060708 +
        87 01 FFFFFF7FFFFFFFFF + > 12FF0F7E7F1FFF2D +
        87 07 0102030405060708 + > mute";
    play(&mut field, CARRIER, script);
}

#[test]
fn each_key_opens_its_own_area() {
    let mut field = authenticated("picopass");
    assert_eq!(update(&mut field, 0x12, [1; 8]), Some([1; 8]));
    assert_eq!(update(&mut field, 0x13, [2; 8]), None);
    assert_eq!(update(&mut field, 5, [2; 8]), None);
    field.pico_authenticate(Credit, &BLANK).unwrap();
    assert_eq!(update(&mut field, 0x13, [2; 8]), Some([2; 8]));
    assert_eq!(field.pico_read(CARRIER, 0x12), Ok(BLANK));
    assert_eq!(field.pico_authenticate(Debit, &BLANK), Err(Status::AUTH_FAILED));
    assert_eq!(field.pico_read(CARRIER, 0x13), Ok(BLANK));
}

#[test]
fn the_purse_swaps_its_halves_and_a_key_is_changed_by_xor() {
    let mut field = authenticated("picopass");
    assert_eq!(update(&mut field, 2, array("F0FFFFFF FFFFFFFF")), Some(array("FFFFFFFF F0FFFFFF")));
    assert_eq!(update(&mut field, 3, [1; 8]), Some(BLANK));
    assert_eq!(field.pico_authenticate(Debit, &DEBIT_KEY), Err(Status::AUTH_FAILED));
    field.pico_authenticate(Debit, &DEBIT_KEY.map(|byte| byte ^ 1)).unwrap();
    update(&mut field, 1, array("FFFFFFFFFFFFFFF7")).unwrap();
    assert_eq!(update(&mut field, 3, [1; 8]), None);
}

#[test]
fn pages_have_their_own_memory_and_authentication() {
    let mut field = authenticated("picopass-16k");
    update(&mut field, 6, [1; 8]).unwrap();
    assert_eq!(field.pico_select_page(CARRIER, 7), Ok(array("12FFFFFF6F9FFF3C")));
    assert_eq!(update(&mut field, 6, [7; 8]), None);
    field.pico_authenticate(Debit, &DEBIT_KEY).unwrap();
    update(&mut field, 6, [7; 8]).unwrap();
    let memory = field.cards()[0].bytes();
    assert_eq!((memory[6 * 8], memory[(7 * 32 + 6) * 8]), (1, 7));
    assert_eq!(field.pico_select_page(CARRIER, 8), Err(Status::NO_CARD));
}
