use super::*;
use crate::card::mifare::KeyType::{self, A, B};
use crate::card::mifare::{AccessBits, Key, ValueBlock, ValueOperation, trailer};
use crate::emulator::cards::Departure;

const COUNTER: ValueBlock = ValueBlock { value: 100, address: 4 };

fn open(field: &mut Field, key_type: KeyType) -> &mut Field {
    let key = if key_type == A { Key::PUBLIC_A } else { Key::PUBLIC_B };
    reselect(field);
    field.mifare_authenticate(key_type, 4, &key).unwrap();
    field
}

/// A card whose sector 1 has the published keys, these conditions, and a counter in block 4.
fn formatted(conditions: [u8; 4]) -> Field {
    let mut field = selected("classic-1k");
    field.mifare_authenticate(A, 4, &Key::TRANSPORT).unwrap();
    field.mifare_write(4, &COUNTER.encode()).unwrap();
    let trailer = trailer(&Key::PUBLIC_A, AccessBits(conditions), 0x69, &Key::PUBLIC_B);
    field.mifare_write(7, &trailer).unwrap();
    field
}

fn stored(field: &Field, block: usize) -> [u8; 16] {
    field.cards()[0].bytes().as_chunks().0[block]
}

#[test]
fn each_size_shows_its_identity_and_ends_where_it_should() {
    for (name, uid, block_0, last) in [
        ("classic-mini", "01A062BD", "01A062BD 7E 09 0400", 19),
        ("classic-1k", "01A062BD", "01A062BD 7E 08 0400", 63),
        ("classic-1k", "04A81D12DE5F80", "04A81D12DE5F80 08 4400", 63),
        ("classic-4k", "01A062BD", "01A062BD 7E 18 0200", 255),
        ("classic-4k", "04A81D12DE5F80", "04A81D12DE5F80 18 4200", 255),
    ] {
        let mut field = field_with_uid(name, uid);
        let card = field.activate_a(Wake::Idle).unwrap();
        assert_eq!(*card.uid, bytes(uid));
        assert!(bytes(block_0).ends_with(&[card.sak, card.atqa[0], card.atqa[1]]));
        assert!(stored(&field, 0).starts_with(&bytes(block_0)));
        assert_eq!(field.mifare_authenticate(A, last, &Key::TRANSPORT), Ok(()));
        if let Some(beyond) = last.checked_add(1) {
            assert_eq!(
                field.mifare_authenticate(A, beyond, &Key::TRANSPORT),
                Err(Status::AUTH_FAILED)
            );
        }
    }
}

#[test]
fn frames_of_a_write_and_a_debit() {
    let mut field = selected("classic-1k");
    field.mifare_authenticate(A, 4, &Key::TRANSPORT).unwrap();
    let script = "
        30 04 26 EE > 00000000 00000000 00000000 00000000 37 49
        30 07 + > 000000000000 FF078069 FFFFFFFFFFFF +
        A0 04 + > ACK
        87D61200 7829EDFF 87D61200 11EE11EE + > ACK
        C0 04 + > ACK
        07 00 00 00 + > mute
        30 04 + > 87D61200 7829EDFF 87D61200 11EE11EE +
        B0 05 + > ACK
        30 05 + > 80D61200 7F29EDFF 80D61200 11EE11EE +
        30 08 + > NAK 4
        30 04 + > mute";
    play(&mut field, Carrier::TypeA, script);
}

#[test]
fn a_refusal_needs_a_new_selection_and_a_new_key() {
    let mut field = selected("classic-1k");
    assert_eq!(field.mifare_authenticate(A, 4, &Key::PUBLIC_A), Err(Status::AUTH_FAILED));
    assert_eq!(field.mifare_authenticate(A, 4, &Key::TRANSPORT), Err(Status::NO_CARD));
    reselect(&mut field);
    assert_eq!(field.mifare_read(4), Err(Status::NOT_AUTHENTICATED));
}

#[test]
fn block_0_cannot_change() {
    let mut field = selected("classic-1k");
    field.mifare_authenticate(A, 0, &Key::TRANSPORT).unwrap();
    field.mifare_write(1, &COUNTER.encode()).unwrap();
    assert_eq!(field.mifare_value(ValueOperation::restore(1, 0)), Err(Status::CARD_NAK));
    reselect(&mut field);
    field.mifare_authenticate(A, 0, &Key::TRANSPORT).unwrap();
    assert_eq!(field.mifare_write(0, &[0; 16]), Err(Status::CARD_NAK));
}

#[test]
fn every_data_condition() {
    // The keys that read, write, increment and decrement.
    let table = [
        "AB AB AB AB",
        "AB - - AB",
        "AB - - -",
        "B B - -",
        "AB B - -",
        "B - - -",
        "AB B B AB",
        "- - - -",
    ];
    for (condition, row) in (0..).zip(table) {
        let mut field = formatted([condition, 0, 0, 3]);
        for (key, letter) in [(A, 'A'), (B, 'B')] {
            let allowed = [
                open(&mut field, key).mifare_read(4).is_ok(),
                open(&mut field, key).mifare_write(4, &COUNTER.encode()).is_ok(),
                open(&mut field, key).mifare_value(ValueOperation::increment(4, 1)).is_ok(),
                open(&mut field, key).mifare_value(ValueOperation::decrement(4, 1)).is_ok(),
            ];
            let expected: Vec<bool> = row.split(' ').map(|keys| keys.contains(letter)).collect();
            assert_eq!(allowed[..], expected, "condition {condition}, key {letter}");
        }
    }
}

#[test]
fn a_key_b_that_can_be_read_grants_nothing() {
    let mut field = formatted([0, 0, 0, 1]);
    assert_eq!(open(&mut field, B).mifare_read(4), Err(Status::CARD_NAK));
    let mut field = formatted([0, 0, 0, 3]);
    assert_eq!(open(&mut field, B).mifare_read(7), Ok(array("000000000000 7F078869 000000000000")));
}

#[test]
fn a_trailer_write_changes_only_the_parts_that_it_may() {
    let new = array("111111111111 7F078800 222222222222");
    for (condition, expected) in [
        (3, "111111111111 7F078800 222222222222"),
        (4, "111111111111 F78F0069 222222222222"),
        (5, "A0A1A2A3A4A5 7F078800 B0B1B2B3B4B5"),
    ] {
        let mut field = formatted([0, 0, 0, condition]);
        assert_eq!(open(&mut field, A).mifare_write(7, &new), Err(Status::CARD_NAK));
        open(&mut field, B).mifare_write(7, &new).unwrap();
        assert_eq!(stored(&field, 7), array(expected));
    }
}

#[test]
fn contradictory_access_bits_lock_the_sector() {
    let mut field = formatted([0, 0, 0, 1]);
    let good = stored(&field, 7);
    open(&mut field, A).mifare_write(7, &array("A0A1A2A3A4A5 FF078169 B0B1B2B3B4B5")).unwrap();
    assert_eq!(open(&mut field, A).mifare_read(4), Err(Status::CARD_NAK));
    assert_eq!(open(&mut field, A).mifare_write(7, &good), Err(Status::CARD_NAK));
}

#[test]
fn value_operations_need_a_counter_and_a_target_in_the_sector() {
    let mut field = formatted([0, 0, 0, 1]);
    for (operation, refusal) in [
        (ValueOperation::decrement(5, 1), Status::NOT_A_VALUE),
        (ValueOperation::restore(4, 8), Status::CARD_NAK),
        (ValueOperation::restore(4, 7), Status::CARD_NAK),
    ] {
        assert_eq!(open(&mut field, A).mifare_value(operation), Err(refusal));
    }
    play(open(&mut field, A), Carrier::TypeA, "B0 04 + > NAK 4");
    assert_eq!(field.cards()[0].activity().transfers, 0);
}

#[test]
fn a_debit_torn_at_each_step() {
    for (departure, value) in [
        (Departure::BeforeFrame(1), 100),
        (Departure::AfterFrame(2), 100),
        (Departure::BeforeFrame(3), 100),
        (Departure::BeforeCommit, 100),
        (Departure::AfterFrame(3), 70),
        (Departure::AfterCommit, 70),
    ] {
        let mut field = formatted([6, 6, 6, 3]);
        open(&mut field, A).cards_mut()[0].leave_at(Some(departure));
        assert_eq!(field.mifare_value(ValueOperation::decrement(4, 30)), Err(Status::NO_CARD));
        let card = &mut field.cards_mut()[0];
        assert!(!card.is_present());
        assert_eq!(card.activity().transfers, u64::from(value == 70));
        card.present();
        let block = open(&mut field, A).mifare_read(4).unwrap();
        assert_eq!(ValueBlock::decode(&block).unwrap().value, value, "{departure:?}");
    }
}
