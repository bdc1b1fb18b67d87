//! The cards that only a file can make.

use super::*;
use crate::card::mifare::{Key, KeyType};
use crate::dump::{CardFile, Kind, Memory};
use crate::emulator::cards::VirtualCard;

fn load(name: &str) -> CardFile {
    CardFile::load(format!("{}/tests/dumps/field/inputs/{name}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

fn field_from(file: &CardFile) -> Field {
    let mut field = Field::default();
    field.add(VirtualCard::from_file(file, None).unwrap());
    field
}

#[track_caller]
fn check(file: &CardFile, script: &str) {
    play(&mut field_from(file), Carrier::TypeA, script);
}

#[test]
fn every_kind_comes_back_unchanged() {
    let named = ["sri512", "icode1", "innovatron", "picopass-16k", "type4-a", "type4-b", "felica"];
    let named = named.map(|name| VirtualCard::named(name, None).unwrap().to_file().unwrap());
    let loaded = ["st25tb-512.nfc", "secured.picopass", "uid-only-v2.nfc", "uid-only-type-b.nfc"];
    for file in named.into_iter().chain(loaded.map(load)) {
        assert_eq!(VirtualCard::from_file(&file, None).unwrap().to_file(), Some(file));
    }
}

#[test]
fn an_ntag_i2c_has_gaps_and_sectors() {
    let script = "
        select
        30 E1 + > E2F714C6 00000000 00000000 00000000 +
        30 E8 + > 0100F848 08010000 00000000 00000000 +
        C2 FF + > ACK
        03 000000 + > mute
        3A F8 F9 + > 0100F848 08010100 +
        A2 F8 00000000 + > NAK 0
        select
        30 E3 + > NAK 0
        select
        C2 FF + > ACK
        01 000000 + > NAK 0
        select
        1B FFFFFFFF + > NAK 0";
    check(&load("i2c-1k.nfc"), script);
}

#[test]
fn an_ntag_i2c_plus_guards_its_second_sector_only_when_told_to() {
    let mut file = load("i2c-plus-2k.nfc");
    file.memory.write(227, &bytes("00000010 80000000 01020304 0A0B0000 00000000"));
    let script = "
        select
        30 10 + > NAK 0
        select
        C2 FF + > ACK
        01 000000 + > mute
        A2 FF 11223344 + > ACK
        30 FF + > 11223344 00000000 00000000 00000000 +
        60 00 + > mute
        select
        1B 01020304 + > 0A0B +
        3A E5 E6 + > 00000000 00000000 +
        A2 E7 08000000 + > ACK
        A2 EC 00000000 + > NAK 0
        select
        C2 FF + > ACK
        01 000000 + > mute
        30 FF + > NAK 0";
    check(&file, script);
}

#[test]
fn an_ultralight_c_whose_key_is_unknown_takes_none() {
    let mut field = field_from(&load("protected-3des.nfc"));
    field.cards_mut()[0].supply_randoms(&[0xB0]);
    let script = "
        select
        30 0F + > C66818CD 045F9043 C27B1D84 20480000 +
        A2 10 00000000 + > NAK 0
        select
        1A 00 + > AF B0B0B0B0B0B0B0B0 +
        AF B0B0B0B0B0B0B0B0B0B0B0B0B0B0B0B0 + > NAK 0";
    play(&mut field, Carrier::TypeA, script);
}

#[test]
fn only_a_plus_answers_rats() {
    check(&load("plus-2k-sak08.json"), "select\nE0 50 + > 0C75778002C1052F2F01BCD6 +");
    check(&load("site-card.eml"), "select\nE0 50 + > NAK 4");
    check(&load("uid-only-v2.nfc"), "select\nE0 50 + > mute");
}

#[test]
fn the_makers_sectors_of_an_ev1_give_only_the_signature() {
    let mut file = load("ev1-72-blocks.json");
    let open = file.memory.read::<16>(3, 0).unwrap();
    let mut field = field_from(&file);
    reselect(&mut field);
    field.mifare_authenticate(KeyType::B, 69, &Key::new(array("4B791BEA7BCC"))).unwrap();
    assert_eq!(field.mifare_read(69), Ok(array("A2A7B3ADC82789E163AF4AB1C7D0E765")));

    [67, 71].into_iter().for_each(|trailer| file.memory.write(trailer, &open));
    let mut field = field_from(&file);
    reselect(&mut field);
    field.mifare_authenticate(KeyType::A, 64, &Key::TRANSPORT).unwrap();
    assert_eq!(field.mifare_read(64), Err(Status::CARD_NAK));
    reselect(&mut field);
    field.mifare_authenticate(KeyType::A, 68, &Key::TRANSPORT).unwrap();
    assert!(field.mifare_write(68, &[0; 16]).is_err());
}

#[test]
fn an_st25tb_follows_its_type() {
    let mut file = load("st25tb-512.nfc");
    let chip_id = file.uid.iter().fold(0, |sum, byte| sum ^ byte);
    let select = format!("06 00 + > {chip_id:02X} +\n0E {chip_id:02X} + > {chip_id:02X} +\n");
    let plain = "09 00 FFFFFFFF + > mute\n08 00 + > FFFFFFFF +\n08 10 + > mute";
    play(&mut field_from(&file), Carrier::TypeB, &(select.clone() + plain));

    file.memory = Memory::known(&[0xFF; 129 * 4], 4);
    let large = "
        09 FF FFFFFFFE + > mute
        09 07 00000000 + > mute
        09 7F 01020304 + > mute
        08 07 + > FFFFFFFF +
        08 7F + > 01020304 +
        08 80 + > mute";
    play(&mut field_from(&file), Carrier::TypeB, &(select + large));
}

#[test]
fn a_type_4_tag_keeps_to_its_access_conditions() {
    let mut file = VirtualCard::named("type4-a", None).unwrap().to_file().unwrap();
    let Kind::Type4(tag) = &mut file.kind else { unreachable!() };
    (tag.file, tag.file_size, tag.write_access) = ([0x00, 0x01], 32, 0xFF);
    let script = "
        select
        E0 50 + > 0575778102 +
        02 00A4040007D276000085010100 + > 02 9000 +
        03 00A4000C02E103 + > 03 9000 +
        02 00B0000906 + > 02 0001 0020 00FF 9000 +
        03 00A4000C020001 + > 03 9000 +
        02 00B0000003 + > 02 0010D1 9000 +
        03 00D60000020000 + > 03 6982 +";
    check(&file, script);
}
