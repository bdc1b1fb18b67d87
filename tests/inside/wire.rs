//! Each end against literal bytes, so that the two cannot share a mistake.

use springprox::Family;
use springprox::card::Protocols;
use springprox::driver::inside::{
    KeyKind, KeySlot, PageSelection, Protocol, ProtocolSet, Selection, Space, Transmission,
};
use springprox::emulator::Emulator;

use crate::bench::{Bench, by_hand};

#[track_caller]
fn assert_sent(bench: &Bench, bytes: &str) {
    assert_eq!(bench.sent(), bytes.replace(' ', ""));
}

#[track_caller]
fn play(options: &str, script: &[(&str, &str)]) {
    let emulator = Emulator::from_name(Family::Inside, options).unwrap();
    for (command, reply) in script {
        assert_eq!(by_hand(&emulator, 9600, command), reply.replace(' ', ""), "{command}");
    }
}

const SELECT: (&str, &str) = ("80A4000209", "A4 01 01020C00F7FF12E0 9000");

#[test]
fn the_emulator_answers_in_all_four_cases() {
    play(
        "picopass",
        &[
            ("80F2036D01", "F2 57 9000"),
            SELECT,
            ("80C2C50802 0C01", "C2 C2 12FFFFFF7F1FFF3C 9000"),
            ("80C2C10802 0C02", "C2 9000"),
            ("80C0000008", "C0 FEFFFFFFFFFFFFFF 9000"),
            ("80C2050A04 0C06 4556", "C2 C2 FFFFFFFFFFFFFFFF EAF5 9000"),
            ("8052000108 0000000000000000", "52 9000"),
            ("80A4300209", SELECT.1),
            ("80C26D080A 8706 0102030405060708", "C2 C2 0102030405060708 9000"),
            ("80F4400000", "9000"),
            ("80ADBCDA01", "9000"),
            ("80F2036D01", ""),
            ("80AEDABC00", ""),
            ("80AEDABC00 80AEDABC00", "3B00"),
            ("80AEDABC00", "6D00"),
            ("80F4836D01 57", "F4 3B00"),
            ("80F4036D01 06", "F4 9000"),
        ],
    );
}

#[test]
fn the_emulator_refuses_what_is_wrong() {
    play(
        "picopass",
        &[
            ("00F2036D01", "6E00"),
            ("8011000000", "6D00"),
            ("80F2034F01", "6B00"),
            ("80F2036D02", "6700"),
            ("80C2C50821", "6700"),
            ("80C2C52402", "6B00"),
            ("80D801000C", "6B00"),
            ("80D800010C 91F275BACB430420 7327FF01", "D8 9835"),
            ("80C2C50802 0C01", "C2 6A82"),
            SELECT,
            ("80C2C50702 0C01", "C2 6982"),
        ],
    );
    play("firmware=old", &[("80C2C50802", "6B00"), ("80CA000009", "6D00")]);
    play("firmware=old-lenient", &[SELECT, ("80C2C50802 0C01", "C2 9000")]);
}

#[test]
fn the_driver_sends_the_commands_about_cards() {
    let mut bench = Bench::new("picopass-16k");
    let slot = KeySlot::new(1).unwrap();
    bench.inside().select_key(slot).unwrap();
    assert_sent(&bench, "8052000108 0000000000000000");

    let plain = Selection::new(ProtocolSet::NONE.with(Protocol::Pico15693));
    let selection = Selection { preselect: true, authenticate: Some(KeyKind::Debit), ..plain };
    let serial = bench.inside().select_card(&selection).unwrap().serial;
    assert_sent(&bench, "80A4380209");

    bench.inside().diversify_key(slot, &serial).unwrap();
    assert_sent(&bench, "8052000108 03160C00F7FF12E0");

    let protocol = Protocol::Pico15693;
    let page = |kind| PageSelection { protocol, page: Some(5), key: Some((slot, kind)) };
    bench.inside().select_page(&page(KeyKind::Credit)).unwrap_err();
    bench.inside().select_page(&page(KeyKind::Debit)).unwrap();
    assert_sent(&bench, "80A60D0D08 80A60D0508");

    let read = Transmission::new(protocol, &[0x0C, 0x01], 8).with_options(0xC0).unwrap();
    bench.inside().transmit(&read).unwrap();
    bench.inside().get_response(8).unwrap();
    assert_sent(&bench, "80C2C50802 0C01 80C0000008");
}

#[test]
fn the_driver_sends_the_commands_about_the_coupler() {
    let mut bench = Bench::new("empty");
    let inside = bench.inside();
    inside.read_status(Space::Eeprom, 0x42).unwrap();
    inside.set_status(Space::Io, 0x05, 0x0C).unwrap();
    inside.reset_field().unwrap();
    inside.get_config().unwrap();
    inside.delete_key(KeySlot::new(16).unwrap()).unwrap();
    inside.disable().unwrap();
    let delete = "80D802100C 000000000000000000000000";
    let before = "80F2004201 80F4010501 0C 80F4400001 00 80CA000009";
    assert_sent(&bench, &format!("{before} {delete} 80ADBCDA01"));

    bench.inside().enable().unwrap();
    assert_sent(&bench, "80AEDABC00 80AEDABC00 80F2036D01 8084000008");
    bench.inside().disable_until_card(ProtocolSet::PICO, true).unwrap();
    assert_sent(&bench, "80ADBC1301");
}

#[test]
fn old_firmware_gets_its_answers_with_get_response() {
    for (firmware, first) in [("old", "80C2C50802 80C2C10802"), ("old-lenient", "80C2C50802")] {
        let mut bench = Bench::new(&format!("firmware={firmware}"));
        bench.coupler.find(Protocols::PICO_15693).unwrap();
        bench.sent();
        let read = Transmission::new(Protocol::Pico15693, &[0x0C, 0x01], 8);
        for headers in [first, "80C2C10802"] {
            let block = bench.inside().transmit(&read.with_options(0xC0).unwrap()).unwrap();
            assert_eq!(hex::encode_upper(block), "12FFFFFF7F1FFF3C");
            assert_sent(&bench, &format!("{headers} 0C01 80C0000008"));
        }
    }
}

#[test]
fn the_first_write_on_old_firmware_runs_once() {
    for firmware in ["old", "old-lenient"] {
        let mut bench = Bench::new(&format!("picopass-open,firmware={firmware}"));
        bench.coupler.find(Protocols::PICO_15693).unwrap();
        let write = Transmission::new(Protocol::Pico15693, b"\x87\x0812345678", 8);
        let stored = bench.inside().transmit(&write.with_options(0xE0).unwrap()).unwrap();
        assert_eq!((&stored[..], bench.writes()), (&b"12345678"[..], 1));
    }
}
