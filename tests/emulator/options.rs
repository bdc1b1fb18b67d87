//! The options of a `sim:` name, and handling cards.

use springprox::emulator::Emulator;
use springprox::{Family, Status};

use crate::rig::{emulator, play};

fn cards(emulator: &Emulator) -> Vec<String> {
    emulator.with_field(|field| {
        field.cards().iter().filter(|card| card.is_present()).map(ToString::to_string).collect()
    })
}

#[test]
fn cards_are_named_in_order() {
    assert_eq!(cards(&emulator("")), ["classic-1k 5C102401"]);
    assert_eq!(cards(&emulator("uid=01:02:03:04")), ["classic-1k 01020304"]);
    assert_eq!(cards(&emulator("empty")), [""; 0]);
    assert_eq!(
        cards(&emulator("Classic-4K, classic-4k,card=type4-b,uid=0a0b0c0d")),
        ["classic-4k 5E409601", "classic-4k 5E409602", "type4-b 0A0B0C0D"]
    );
}

#[test]
fn a_bad_option_is_named() {
    for (options, words) in [
        ("ntag231", "the cards are classic-mini, "),
        ("no/such.nfc", "no/such.nfc"),
        ("colour=red", "no option \"colour\"; the options with a value are model, "),
        ("model=K999", "expected K531, K632, CSB4, K663, CSB3"),
        ("firmware=1.7", "such as 1.79"),
        ("firmware=+1.+5", "a version such as"),
        ("firmware=1.AB", "a version such as"),
        ("model=CSB3,firmware=1.56", "no firmware version"),
        ("model=CSB3,address=1", "no Bus framing"),
        ("without=repeat+brakes", "expected repeat, "),
        ("speed=9600", "38400 or 115200"),
        ("speed=115200,without=115200", "cannot run at"),
        ("uid=123", "not bytes"),
        ("ntag213,uid=01020304", "7 bytes, not 4"),
        ("empty,ntag213", "contradicts"),
        ("ntag213,empty", "contradicts"),
        ("empty,uid=01020304", "no card"),
        ("address=255", "1 to 254"),
        ("address=1,address=0x01", "two couplers"),
        ("seed=x", "whole number"),
        ("fault=explode", "is not a fault"),
        ("fault=lose:200%", "0% to 100%"),
    ] {
        let error = Emulator::from_name(Family::SpringProx, options).unwrap_err();
        assert_eq!(error.status(), Status::BAD_DEVICE_NAME);
        assert!(error.to_string().contains(words), "{error}");
    }
    let error = Emulator::from_name(Family::Rss, "address=1").unwrap_err();
    assert!(error.to_string().contains("bus address"), "{error}");
}

#[test]
fn a_name_brings_a_removed_card_back_with_its_memory() {
    let mut rig = play("", "40 = 0 *; 4B 04 11*16 = 0");
    let events = rig.emulator.events();
    assert!(rig.emulator.present_again().is_err());
    rig.emulator.remove();
    assert_eq!(rig.emulator.present("classic-1k").unwrap(), 0);
    rig.play("40 = 0 *; 49 04 = 0 11*16");
    assert_eq!(rig.emulator.present("classic-1k").unwrap(), 1);
    let seen: Vec<_> = events.try_iter().map(|event| event.to_string()).collect();
    let expected = ["removed 0 classic-1k 5C102401", "presented 0 classic-1k 5C102401"];
    assert_eq!(seen[..2], expected.map(|what| format!("card {what}")));
    assert_eq!(seen[2..], ["card presented 1 classic-1k 5C102402"]);
    assert!(rig.emulator.with_card(2, |_| ()).is_err());
}

#[test]
fn a_stream_of_new_cards_takes_bounded_room() {
    let emulator = emulator("empty");
    for uid in 0..1000 {
        emulator.present(&format!("type4-b,uid={uid:08X}")).unwrap();
        emulator.remove();
    }
    assert_eq!(emulator.with_field(|field| field.cards().len()), 64);
    (0..64).for_each(|_| _ = emulator.present("ntag213").unwrap());
    assert!(emulator.present("ntag213").unwrap_err().to_string().contains("at most 64"));
}

#[test]
fn a_file_changes_only_when_a_card_is_saved_to_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a,b=c.eml");
    play("uid=01020304", "40 = 0 *; 4B 04 11*16 = 0").emulator.save_card(0, &path).unwrap();
    let saved = std::fs::read(&path).unwrap();
    play(path.to_str().unwrap(), "40 = 0 01020304 *; 49 04 = 0 11*16; 4B 04 22*16 = 0");
    assert_eq!(std::fs::read(&path).unwrap(), saved);
    let error = emulator("type4-b").save_card(0, &path).unwrap_err();
    assert!(error.to_string().contains("type4-b"), "{error}");
}
