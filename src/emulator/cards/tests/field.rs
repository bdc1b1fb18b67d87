use std::collections::BTreeSet;

use super::*;
use crate::card::Protocols;
use crate::card::mifare::{Key, KeyType};
use crate::emulator::cards::VirtualCard;

fn uids(field: &Field) -> BTreeSet<Vec<u8>> {
    field.cards().iter().map(|card| card.uid().to_vec()).collect()
}

fn protocol_of(name: &str) -> Protocols {
    match name {
        "type4-b" | "calypso" => Protocols::ISO_14443_B,
        "icode-slix" | "iso15693" => Protocols::ISO_15693,
        "icode1" => Protocols::ICODE1,
        "picopass" | "picopass-open" | "picopass-16k" => {
            Protocols::PICO_14443 | Protocols::PICO_15693
        }
        "sri512" => Protocols::ST_SR,
        "ask-cts" => Protocols::ASK_CTS,
        "innovatron" => Protocols::INNOVATRON,
        "topaz" => Protocols::JEWEL,
        "kovio" => Protocols::KOVIO,
        "felica" => Protocols::FELICA,
        _ => Protocols::ISO_14443_A,
    }
}

#[test]
fn each_card_is_found_again_and_again_in_its_own_protocols_only() {
    for name in VirtualCard::names() {
        let mut field = field_of(&[name]);
        let uid = field.cards()[0].uid().to_vec();
        for protocol in (0..16).map(|bit| Protocols(1 << bit)) {
            let expected = protocol.intersects(protocol_of(name)).then(|| (protocol, uid.clone()));
            for wake in [Wake::Idle, Wake::Idle, Wake::Any] {
                let card = field.find(protocol, wake).ok().map(|found| found.card);
                assert_eq!(card.map(|card| (card.protocol, card.uid.to_vec())), expected, "{name}");
            }
        }
    }
}

#[test]
fn two_of_every_type_are_found_one_by_one() {
    let names: Vec<_> = VirtualCard::names().chain(VirtualCard::names()).collect();
    let mut field = field_of(&names);
    assert_eq!(uids(&field).len(), names.len());
    for _ in names {
        let found = field.find(Protocols::ANY, Wake::Idle).unwrap();
        let index = field.cards().iter().position(|card| *card.uid() == *found.card.uid).unwrap();
        field.take(index).unwrap();
    }
    assert_eq!(field.find(Protocols::ANY, Wake::Any), Err(Status::NO_CARD));
}

#[test]
fn halting_each_card_in_turn_lists_them_all() {
    let mut field = field_of(&["classic-1k", "classic-1k", "classic-4k", "ntag213", "ntag213"]);
    field.add_named("type4-a", Some(&bytes("04021300015080010203"))).unwrap();
    for name in ["type4-b", "icode-slix", "picopass", "icode1"].repeat(5) {
        field.add_named(name, None).unwrap();
    }
    let mut listed = BTreeSet::new();
    while let Ok(found) = field.find(Protocols::ANY, Wake::Idle) {
        let uid = &found.card.uid[..];
        assert!(listed.insert(uid.to_vec()), "{found:?} came twice");
        match found.carrier {
            Carrier::TypeA => field.halt_a(),
            Carrier::TypeB => field.halt_b(uid.try_into().unwrap()),
            Carrier::Vicinity => field.stay_quiet(uid.try_into().unwrap()),
            Carrier::Icode1 => field.icode1_halt(),
            pico => field.pico_halt(pico),
        }
        .unwrap();
    }
    assert_eq!(listed, uids(&field));
    assert!(field.find(Protocols::ANY, Wake::Any).is_ok());
}

#[test]
fn answers_that_differ_collide() {
    let mut field = field_of(&["classic-1k", "classic-4k", "type4-b", "type4-b"]);
    let script = "
        26 > collision
        93 20 > collision
        93 21 00 > collision
        93 22 02 > 5E 40 96 01 89
        93 30 5C > 10 24 01 69";
    play(&mut field, Carrier::TypeA, script);
    assert_eq!(field.request_b(Wake::Any, 0), Err(Status::COLLISION));
    let card = field.select_a(&bytes("5E409601")).unwrap();
    assert_eq!((card.atqa, card.sak), ([0x02, 0x00], 0x18));
    assert_eq!(field.select_a(&bytes("5E409602")), Err(Status::NO_CARD));
}

#[test]
fn the_first_level_of_a_long_uid_is_not_a_uid() {
    assert_eq!(field_of(&["ntag213"]).select_a(&bytes("88040213")), Err(Status::NO_CARD));
}

#[test]
fn a_card_loses_its_state_with_the_field_and_keeps_its_memory() {
    let mut field = selected("ultralight");
    field.mifare_write_page(4, &[7; 4]).unwrap();
    field.halt_a().unwrap();
    field.set_power(false);
    assert_eq!(field.activate_a(Wake::Any), Err(Status::NO_CARD));
    field.set_power(true);
    field.activate_a(Wake::Idle).unwrap();
    assert_eq!(field.mifare_read(4).unwrap()[..4], [7; 4]);
}

#[test]
fn a_free_uid_keeps_the_bytes_that_name_the_chip() {
    let field = field_of(&["icode-slix"]);
    let uid = |series| field.card_with_free_uid("icode-slix", series).unwrap().uid().to_vec();
    assert_eq!(uid(0), bytes("E004015000020001"));
    assert_eq!(uid(9), bytes("E004015009010001"));
}

#[test]
fn a_bad_name_or_uid_is_explained() {
    let refusal = |name, uid| VirtualCard::named(name, uid).unwrap_err().to_string();
    assert!(
        refusal("ntag", None)
            .starts_with("no card is called \"ntag\"; the names are classic-mini, ")
    );
    assert_eq!(
        refusal("Classic-1K", Some(&[0; 5])),
        "the UID of classic-1k has 4 or 7 bytes, not 5"
    );
}

#[test]
fn no_frame_upsets_a_card() {
    let mut random = fastrand::Rng::with_seed(1);
    for name in VirtualCard::names() {
        let mut field = field_of(&[name]);
        let size = field.cards()[0].memory().len();
        let carrier = field.find(Protocols::ANY, Wake::Any).unwrap().carrier;
        for round in 0..4000 {
            if round % 2 == 0 && field.find(Protocols::ANY, Wake::Any).is_ok() {
                let _ = field.mifare_authenticate(KeyType::A, random.u8(..), &Key::TRANSPORT);
            }
            let limit = [0x07, 0x3F, 0xFF][round % 3];
            let frame: Vec<u8> = (0..random.usize(..8)).map(|_| random.u8(..=limit)).collect();
            let _ = if round % 4 == 3 {
                field.transceive(carrier, &frame)
            } else {
                field.send(carrier, &frame)
            };
        }
        assert_eq!(field.cards()[0].memory().len(), size);
        assert!(field.find(Protocols::ANY, Wake::Any).is_ok(), "{name}");
    }
}
