//! Each profile does its work on its maker's reader, and on no other.

use super::reader::Model::{self, *};
use super::{SELECT_NDEF, TRANSPORT, desk, desk_with, open, settings, status};
use crate::card::mifare::{AccessBits, Key, KeyIndex, KeySource, KeyType, ValueOperation};
use crate::card::{Protocols, Wake};
use crate::driver::{Blocks, NO_CID};
use crate::settings::{PcscProfile, Settings, ValueOrder};
use crate::{Coupler, ErrorKind, Result, Status};

fn direct(card: &str) -> Coupler {
    let mut coupler = Coupler::new();
    coupler.open_with(&format!("sim:{card}"), settings()).unwrap();
    coupler
}

#[test]
fn a_card_is_found_as_a_coupler_finds_it() -> Result<()> {
    for card in ["classic-1k", "classic-4k", "ntag213", "desfire", "type4-b", "icode-slix"] {
        let found = |mut coupler: Coupler| {
            (coupler.find(Protocols::ANY).unwrap(), coupler.card_info().unwrap())
        };
        let expected = found(direct(card));
        for model in Model::ALL {
            assert_eq!(found(desk(model, card).1), expected, "{card} on {model:?}");
        }
    }
    let (_, mut coupler) = desk(Generic, "classic-1k");
    assert_eq!(status(coupler.find(Protocols::ISO_14443_B)), Status::NO_CARD);
    coupler.type_a()?.halt()?;
    assert_eq!(status(coupler.type_a()?.select(Wake::Idle)), Status::NO_CARD);
    assert_eq!(status(coupler.type_a()?.select_again(Some(&[1, 2, 3, 4]))), Status::NO_CARD);
    coupler.controls()?.set_field(0)?;
    coupler.type_a()?.select(Wake::Idle).map(drop)
}

#[test]
fn classic_blocks_sectors_and_keys() -> Result<()> {
    let (key_a, key_b) = (Key::new(*b"key A."), Key::new(*b"key B."));
    // The data blocks are read with either key, and written with key B alone.
    let access = AccessBits::from_trailer(b"......\x78\x77\x88.......").unwrap();
    for model in Model::ALL {
        let (_, mut coupler) = desk(model, "classic-4k");
        let mut card = coupler.mifare()?;
        card.write_sector(33, &[7; 240], &TRANSPORT)?;
        assert_eq!(card.read_sector(33, &KeySource::Stored)?[..], [7; 240]);
        assert_eq!(card.last_key()?, KeyIndex::eeprom(KeyType::A, 1));

        card.write_trailer(1, [&key_a, &key_b], access, &TRANSPORT)?;
        let lost = card.read_block(4, &KeySource::Stored).unwrap_err();
        assert_eq!(lost.status(), Status::AUTH_FAILED);
        assert!(lost.to_string().contains("SPRINGPROX_PCSC_KEYS"), "{lost}");
        let only_reads = KeySource::Given(key_a.clone());
        assert_eq!(status(card.write_block(4, &[1; 16], &only_reads)), Status::AUTH_FAILED);
        card.load_key(KeyIndex::ram(KeyType::B, 2), &key_b)?;
        card.write_block(4, &[2; 16], &KeySource::Stored)?;
        assert_eq!(card.last_key()?, KeyIndex::ram(KeyType::B, 2));
        assert_eq!(card.read_block(4, &only_reads)?, [2; 16], "{model:?}");
    }
    Ok(())
}

#[test]
fn counters_move_by_the_amount() -> Result<()> {
    for model in Model::ALL {
        let (_, mut coupler) = desk(model, "classic-1k");
        let mut card = coupler.mifare()?;
        card.write_counter(5, 1000, &TRANSPORT)?;
        card.change_value(ValueOperation::increment(5, 0x0102), &TRANSPORT)?;
        card.change_value(ValueOperation::decrement(5, 8), &TRANSPORT)?;
        assert_eq!(card.read_counter(5, &TRANSPORT)?, 1250, "{model:?}");
        let copy = card.change_value(ValueOperation::restore(5, 6), &TRANSPORT);
        match model {
            Omnikey5022 | Identiv => assert_eq!(status(copy), Status::NOT_AVAILABLE),
            _ => assert_eq!(copy.and_then(|()| card.read_counter(6, &TRANSPORT))?, 1250),
        }
        let no_counter = card.change_value(ValueOperation::decrement(4, 1), &TRANSPORT);
        assert_eq!(status(no_counter), Status::NOT_A_VALUE);
    }
    Ok(())
}

#[test]
fn a_disputed_value_command_needs_its_setting_and_a_wrong_one_is_reported() -> Result<()> {
    let debit = |model, settings| {
        let (fake, mut coupler) = desk_with(model, "classic-1k", settings);
        coupler.mifare().unwrap().write_counter(5, 100, &TRANSPORT).unwrap();
        let error =
            coupler.mifare().unwrap().change_value(ValueOperation::decrement(5, 1), &TRANSPORT);
        (
            error.unwrap_err(),
            fake.change(|world| world.count(&[0xFF, 0xF5]) + world.count(&[0xFF, 0xF0])),
        )
    };
    let (unset, sent) = debit(SpringCard, Settings { pcsc_value_order: None, ..settings() });
    assert_eq!((unset.status(), sent), (Status::NOT_AVAILABLE, 0));
    assert!(unset.to_string().contains("SPRINGPROX_PCSC_VALUE_ORDER"), "{unset}");
    let (swapped, sent) =
        debit(Identiv, Settings { pcsc_profile: Some(PcscProfile::Scm3712), ..settings() });
    assert_eq!((swapped.status(), sent), (Status::NOT_AVAILABLE, 0));

    let (wrong, sent) =
        debit(SpringCard, Settings { pcsc_value_order: Some(ValueOrder::LowFirst), ..settings() });
    assert_eq!((wrong.kind(), sent), (ErrorKind::MayHaveExecuted, 1));
    assert!(wrong.to_string().contains("holds -16777116 where 99 was expected"), "{wrong}");
    Ok(())
}

#[test]
fn a_reader_refuses_another_makers_profile() {
    for model in [SpringCard, Acr1281, Omnikey5022, Identiv] {
        let generic = Settings { pcsc_profile: Some(PcscProfile::Generic), ..settings() };
        let (_, mut coupler) = desk_with(model, "classic-1k", generic);
        assert!(coupler.mifare().unwrap().read_block(4, &TRANSPORT).is_err(), "{model:?}");
    }
}

#[test]
fn a_key_that_wears_the_reader_is_loaded_once_for_a_sector() -> Result<()> {
    let (fake, mut coupler) = desk(Omnikey5022, "classic-4k");
    coupler.mifare()?.read_sector(32, &TRANSPORT)?;
    assert_eq!(fake.change(|world| world.reader.key_loads), 1);
    Ok(())
}

#[test]
fn the_key_file_fills_the_table_and_eeprom_keys_outlive_a_close() -> Result<()> {
    let (in_file, loaded) = (Key::new([1, 2, 3, 4, 5, 6]), Key::new(*b"loaded"));
    let (fake, mut coupler) = desk(Generic, "classic-1k");
    let transport = AccessBits::from_trailer(b"......\xFF\x07\x80.......").unwrap();
    coupler.mifare()?.write_trailer(1, [&in_file; 2], transport, &TRANSPORT)?;
    coupler.mifare()?.write_trailer(2, [&loaded; 2], transport, &TRANSPORT)?;
    coupler.mifare()?.load_key(KeyIndex::eeprom(KeyType::A, 9), &loaded)?;
    coupler.close();

    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/devices/keys-version-1.ini");
    let mut coupler = open(&fake, Settings { pcsc_keys: Some(file.into()), ..settings() })?;
    coupler.find(Protocols::ANY)?;
    for (block, number) in [(4, 0), (8, 9)] {
        coupler.mifare()?.read_block(block, &KeySource::Stored)?;
        assert_eq!(coupler.mifare()?.last_key()?, KeyIndex::eeprom(KeyType::A, number));
    }
    let missing = open(&fake, Settings { pcsc_keys: Some("no such file".into()), ..settings() });
    assert!(missing.err().unwrap().to_string().contains("no such file of SPRINGPROX_PCSC_KEYS"));
    Ok(())
}

#[test]
fn pages_and_vicinity_blocks() -> Result<()> {
    for model in Model::ALL {
        let (_, mut coupler) = desk(model, "ntag213");
        let card = coupler.ultralight()?;
        assert_eq!(status(card.write_page(None, 0, [0; 4])), Status::CARD_NAK);
        card.write_page(None, 9, *b"page")?;
        assert_eq!(&card.read_pages(None, 8)?[4..8], b"page", "{model:?}");
    }
    for model in [Generic, SpringCard] {
        let (_, mut coupler) = desk(model, "icode-slix");
        let card = coupler.vicinity()?;
        card.write(None, Blocks::multiple(2, 2), b"two four")?;
        assert_eq!(&card.read(None, Blocks::multiple(2, 2))?[..], b"two four");
        card.lock(None, Blocks::single(2))?;
        assert_eq!(status(card.write(None, Blocks::single(2), b"late")), Status::WRITE_FAILED);
        assert_eq!(status(card.read(None, Blocks::single(200))), Status::ACCESS_DENIED);
    }
    Ok(())
}

#[test]
fn apdus_and_native_commands_come_back_as_from_a_coupler() -> Result<()> {
    for model in Model::ALL {
        let (fake, mut coupler) = desk(model, "type4-b");
        coupler.tcl()?.attrib(None, NO_CID, 0, 0)?;
        assert_eq!(coupler.tcl()?.exchange(NO_CID, SELECT_NDEF)?[..], [0x90, 0x00]);

        fake.change(|world| world.present("desfire"));
        coupler.find(Protocols::ANY)?;
        let card = coupler.tcl()?;
        assert_eq!(card.request_ats(NO_CID)?.last(), Some(&0x80));
        assert_eq!(card.exchange(NO_CID, &[0x5A, 0, 0, 0])?[..], [0x00], "{model:?}");
        assert_eq!(card.exchange_desfire(NO_CID, &[0x60])?[..2], [0xAF, 0x04]);
        // It must reach the card or nothing: the reader would answer with the UID.
        let own_class = card.exchange(NO_CID, &[0xFF, 0xCA, 0, 0, 0]);
        assert_eq!(status(own_class) == Status::NOT_AVAILABLE, model != SpringCard);
    }
    Ok(())
}

#[test]
fn signals_use_an_apdu_with_a_card_and_an_escape_without() -> Result<()> {
    for (model, card, leds, buzzer) in [
        (SpringCard, "ntag213", "1e000100", "1c012c"),
        (SpringCard, "", "1e000100", "1c012c"),
        (Acr122, "ntag213", "0e00000000", "0003000101"),
        (Acr122, "", "0e00000000", "0003000101"),
        (Acr1252, "", "290102", "28011e"),
    ] {
        let fake = super::Fake::new(model, card);
        let (mut coupler, signal) =
            (open(&fake, settings())?, || fake.change(|it| hex::encode(&it.reader.signal)));
        coupler.controls()?.set_leds(&[0, 1], None)?;
        assert_eq!(signal(), leds);
        coupler.controls()?.buzz(300)?;
        assert_eq!(signal(), buzzer);
    }
    Ok(())
}

#[test]
fn what_a_reader_lacks_names_it_and_sends_nothing() -> Result<()> {
    let (fake, mut coupler) = desk(Identiv, "classic-1k");
    let sent = fake.change(|world| world.apdus.len());
    let errors = [
        coupler.controls()?.buzz(1).err(),
        coupler.contact_slots().err(),
        coupler.springprox().err(),
    ];
    for error in errors.map(Option::unwrap) {
        assert_eq!(error.status(), Status::NOT_AVAILABLE);
        assert!(error.to_string().contains("PC/SC reader \"Identiv uTrust"), "{error}");
    }
    assert_eq!(fake.change(|world| world.apdus.len()), sent);
    Ok(())
}

#[test]
fn a_dump_equals_the_direct_one() {
    use crate::jobs::{Choice, Job, Keyring};

    let memory = |mut coupler: Coupler| {
        let mut job = Job::new(&mut coupler);
        let seen = job.select(&Choice::default()).unwrap();
        let reading = job.dump(&seen, Keyring::default()).unwrap();
        assert!(reading.shortfall.is_none(), "{:?}", reading.shortfall);
        reading.dump.memory
    };
    for (card, models) in [
        ("classic-1k", &Model::ALL[..]),
        ("ntag215", &[Generic, SpringCard, Acr122, Acr1252, Omnikey5023]),
        ("ultralight", &Model::ALL),
        ("icode-slix", &[Generic, SpringCard]),
    ] {
        let expected = memory(direct(card));
        for &model in models {
            assert!(memory(desk(model, card).1) == expected, "{card} on {model:?}");
        }
    }
}
