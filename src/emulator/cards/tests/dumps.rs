use super::*;
use crate::card::mifare::{Key, KeyType};
use crate::dump::{Dump, Memory};
use crate::emulator::cards::{CardError, VirtualCard};

fn dump_of(name: &str) -> Dump {
    VirtualCard::named(name, None).unwrap().to_dump().unwrap()
}

fn field_from(dump: &Dump) -> Field {
    let mut field = Field::default();
    field.add(VirtualCard::from_dump(dump, None).unwrap());
    field
}

#[test]
fn a_dump_comes_back_unchanged() {
    let cards = VirtualCard::names().map(|name| VirtualCard::named(name, None).unwrap());
    let dumps: Vec<_> = cards.filter_map(|card| Some((card.name(), card.to_dump()?))).collect();
    assert_eq!(dumps.len(), 11);
    for (name, mut dump) in dumps {
        dump.memory.block_mut(5)[1] = None;
        let card = VirtualCard::from_dump(&dump, None).unwrap();
        assert_eq!((card.name(), card.to_dump()), (name, Some(dump)));
    }
}

#[test]
fn what_a_classic_dump_lacks_is_refused_until_it_is_written() {
    let mut dump = dump_of("classic-1k");
    dump.memory.block_mut(4)[3] = None;
    dump.memory.block_mut(11)[..6].fill(None);
    let mut field = field_from(&dump);
    reselect(&mut field);
    assert_eq!(
        field.mifare_authenticate(KeyType::A, 8, &Key::new([0; 6])),
        Err(Status::AUTH_FAILED)
    );
    for expected in [Err(Status::CARD_NAK), Ok([9; 16])] {
        reselect(&mut field);
        field.mifare_authenticate(KeyType::A, 4, &Key::TRANSPORT).unwrap();
        assert_eq!(field.mifare_read(4), expected);
        reselect(&mut field);
        field.mifare_authenticate(KeyType::A, 4, &Key::TRANSPORT).unwrap();
        field.mifare_write(4, &[9; 16]).unwrap();
    }
    assert_eq!(field.cards()[0].to_dump().unwrap().memory.unknown_bytes(), 6);
}

#[test]
fn an_ntag_whose_last_pages_are_unknown_is_open() {
    let mut dump = dump_of("ntag213");
    (40..45).for_each(|page| dump.memory.block_mut(page).fill(None));
    let script = "
        select
        A2 27 01020304 + > ACK
        30 27 + > 01020304 00000000 00000000 00000000 +
        30 28 + > NAK 0
        select
        1B 00000000 + > NAK 0";
    play(&mut field_from(&dump), Carrier::TypeA, script);
}

#[test]
fn a_uid_is_replaced_everywhere_and_never_made_up_in_a_dump() {
    for name in ["classic-1k", "ntag215"] {
        let uid = bytes("04A81D12DE5F80");
        let renamed = VirtualCard::from_dump(&dump_of(name), Some(&uid)).unwrap();
        assert_eq!(renamed.to_dump(), VirtualCard::named(name, Some(&uid)).unwrap().to_dump());
    }
    let nameless = Dump { uid: Vec::new(), ..dump_of("classic-1k") };
    let card = VirtualCard::from_dump(&nameless, None).unwrap();
    assert_eq!(card.uid(), bytes("5C102401"));
    assert_eq!(card.to_dump(), Some(nameless));
}

#[test]
fn a_memory_of_the_wrong_shape_is_refused() {
    for name in ["classic-1k", "ultralight", "icode-slix"] {
        let dump = Dump { memory: Memory::unknown(3, 40), ..dump_of(name) };
        let error = VirtualCard::from_dump(&dump, None).unwrap_err();
        assert!(matches!(error, CardError::MemorySize { blocks: 3, block_size: 40, .. }));
    }
}
