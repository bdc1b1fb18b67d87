//! The key slots.

use springprox::card::mifare::{
    AccessBits, Key, KeyIndex, KeySource, KeyType, ValueBlock, ValueOperation, trailer,
};
use springprox::driver::{MifareDriver, WHOLE_CARD};
use springprox::settings::Settings;
use springprox::{Coupler, Status};

use crate::script::{Script, TAG};
use crate::tap::{Desk, ID};
use crate::{open, open_with, rss, status};

const LOAD_KEY: u8 = 0x56;
const TRANSPORT: KeySource = KeySource::Given(Key::TRANSPORT);
const KEY_A: Key = Key::new([0xA5; 6]);
const KEY_B: Key = Key::new([0xB5; 6]);

fn mifare(coupler: &mut Coupler) -> &mut dyn MifareDriver {
    rss(coupler)
}

/// Key A reads and decrements; key B does everything.
fn protect(coupler: &mut Coupler, sector: u8) {
    let block = trailer(&KEY_A, AccessBits([6, 6, 6, 3]), 0, &KEY_B);
    rss(coupler).write_sector(ID, sector, 0, &[sector; 48], &block).unwrap();
}

#[test]
fn a_key_is_loaded_only_when_it_changes() {
    let desk = Desk::new("");
    let mut coupler = desk.open();
    for (key, expected) in [(TRANSPORT, Status::OK), (KeySource::Given(KEY_A), Status::AUTH_FAILED)]
    {
        for sector in 0..16 {
            assert_eq!(status(mifare(&mut coupler).read_sector(None, sector, &key)), expected);
        }
    }
    assert_eq!(desk.sent(LOAD_KEY).len(), 2);
}

#[test]
fn the_programs_own_load_displaces_the_scratch_key() {
    let mut coupler = Desk::new("").open();
    mifare(&mut coupler).read_block(None, 4, &TRANSPORT).unwrap();
    rss(&mut coupler).request(LOAD_KEY, &[31, 1, 2, 3, 4, 5, 6]).unwrap();
    mifare(&mut coupler).read_block(None, 4, &TRANSPORT).unwrap();
}

#[test]
fn the_scratch_slot_can_be_moved() {
    let (desk, mut settings) = (Desk::new(""), Settings::default());
    settings.rss_key_slot = 5;
    let mut coupler = open_with(desk.tap(desk.emulator.virtual_port()), settings).unwrap();
    let driver = mifare(&mut coupler);
    driver.read_block(None, 4, &TRANSPORT).unwrap();
    driver.load_key(KeyIndex::eeprom(KeyType::B, 15), &KEY_B).unwrap();
    let refused = driver.load_key(KeyIndex::eeprom(KeyType::A, 5), &KEY_A);
    assert_eq!(status(refused), Status::WRONG_PARAMETER);
    assert_eq!(desk.sent(LOAD_KEY).iter().map(|load| load.data()[0]).collect::<Vec<_>>(), [5, 31]);
}

#[test]
fn a_search_starts_with_the_key_that_worked_last() {
    let desk = Desk::new("");
    let mut coupler = desk.open();
    (0..16).for_each(|sector| protect(&mut coupler, sector));
    let driver = mifare(&mut coupler);
    driver.load_key(KeyIndex::ram(KeyType::A, 0), &Key::PUBLIC_A).unwrap();
    driver.load_key(KeyIndex::ram(KeyType::A, 3), &KEY_A).unwrap();
    let (mut sectors, mut data) = (0xFFFF, [0; WHOLE_CARD]);
    driver.read_card(None, &mut sectors, &mut data).unwrap();
    assert_eq!((sectors, data[767], driver.last_key().unwrap()), (0xFFFF, 15, KeyIndex(0x83)));
    assert_eq!((desk.sent(LOAD_KEY).len(), desk.sent(0x52).len()), (2, 17));
}

#[test]
fn stored_keys_serve_a_reader_that_reads_with_a_and_writes_with_b() {
    let desk = Desk::new("key-types=strict");
    let mut coupler = desk.open();
    protect(&mut coupler, 1);
    let driver = mifare(&mut coupler);
    driver.load_key(KeyIndex::eeprom(KeyType::A, 7), &KEY_A).unwrap();
    driver.load_key(KeyIndex::eeprom(KeyType::B, 7), &KEY_B).unwrap();
    let counter = |value| ValueBlock { value, address: 5 }.encode();
    driver.write_block(None, 5, &counter(10), &KeySource::Stored).unwrap();
    driver.change_value(None, ValueOperation::increment(5, 3), &KeySource::Stored).unwrap();
    let sector = driver.read_sector(None, 1, &KeySource::Stored).unwrap();
    assert_eq!(sector[..], [[1; 16], counter(13), [1; 16]].concat());
    assert_eq!(status(driver.read_block(None, 5, &KeySource::Given(KEY_B))), Status::AUTH_FAILED);
}

#[test]
fn a_ram_key_is_withheld_from_another_reader_until_its_own_is_back() {
    // In the last start, the version's message is lost.
    let starts: [(&[_], u8); 3] = [
        (&["70 56", "70 41", "70 31"], 0),
        (&["70 56", "70 42", "70 31"], 0),
        (&["70 41", "70 31"], 1),
    ];
    let mut script = Script::opened();
    for ((lines, first), token) in starts.into_iter().zip([1, 3, 5]) {
        script = script.hears(token, "20 00");
        script = lines.iter().zip(first..).fold(script, |script, (line, n)| script.says(n, line));
        script = script.says(3, "A0 00").hears(token + 1, "20 00").says(4, "A0 00");
    }
    let script = script.hears(7, "56 1F A5A5A5A5A5A5").says(5, "D6 00");
    let mut coupler = open(script.hears(8, "52 01A062BD 01 1F").says(6, "D2 FF"));

    let index = KeyIndex::ram(KeyType::A, 0);
    coupler.ping().unwrap();
    coupler.firmware().unwrap();
    mifare(&mut coupler).load_key(index, &KEY_A).unwrap();
    for expected in [Status::AUTH_FAILED, Status::NO_CARD] {
        coupler.ping().unwrap();
        let read = mifare(&mut coupler).read_block(Some(TAG), 4, &KeySource::Index(index));
        assert_eq!(status(read), expected);
    }
}

#[test]
fn a_gap_in_the_readers_tokens_has_the_key_loaded_again() {
    let (load, read) = ("56 1F FFFFFFFFFFFF", "52 01A062BD 01 1F");
    let script = Script::opened().hears(1, load).says(1, "D6 00").hears(2, read).says(9, "D2 F6");
    let mut coupler =
        open(script.hears(3, load).says(10, "D6 00").hears(4, read).says(11, "D2 FF"));
    let read = mifare(&mut coupler).read_block(Some(TAG), 4, &TRANSPORT);
    assert_eq!(status(read), Status::NO_CARD);
}
