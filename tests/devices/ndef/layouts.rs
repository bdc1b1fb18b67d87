//! The bytes that end up on each type of tag.

use springprox::card::mifare::Key;
use springprox::card::ndef::TagType;
use springprox::dump::{Kind, Memory};

use super::*;

const LINK_TLV: &str = "030AD101065504612E6F7267FE";

fn bytes(digits: &str) -> Vec<u8> {
    springprox::text::hex_bytes(digits).unwrap()
}

#[test]
fn a_blank_card_gets_its_container() {
    for (card, first, expected) in [
        ("ultralight", 12, "E1100600"),
        ("ultralight-c", 12, "E11012000103A01044"),
        ("icode-slix", 0, "E1400D00"),
    ] {
        let mut bench = Bench::new("", card);
        bench.write(&link()).unwrap();
        let expected = format!("{expected}{LINK_TLV}");
        assert_eq!(bench.hex(first, expected.len() / 2), expected);
    }
}

#[test]
fn a_long_message_has_a_length_of_three_bytes() {
    let mut bench = Bench::new("", "ntag215");
    bench.write(&[7; 254]).unwrap();
    assert_eq!((bench.hex(16, 3), bench.hex(18 + 253, 2)), ("03FE07".into(), "07FE".into()));
    bench.write(&[7; 255]).unwrap();
    assert_eq!((bench.hex(16, 5), bench.hex(20 + 254, 2)), ("03FF00FF07".into(), "07FE".into()));
}

#[test]
fn lock_bytes_reserved_bytes_and_other_tlvs_stay() {
    // Nine lock bits at byte 35, between the tag and the length; five reserved bytes at 41.
    let before = "01032309 04020329 0504FD02 AAAA0000 000003C1 C200FE00 00D1D2D3 D4D50000";
    let mut bench = Bench::edited("", "ntag213", |card| card.memory.write(4, &bytes(before)));
    bench.write(&bytes("1112131415")).unwrap();
    let after = "01032309 04020329 0504FD02 AAAA0000 000003C1 C2051112 13D1D2D3 D4D51415 FE";
    assert_eq!(bench.hex(16, 33), after.replace(' ', ""));
    assert_eq!(bench.read().unwrap(), bytes("1112131415"));
    assert_eq!(bench.with(|tag| tag.info()).unwrap().capacity, 144 - 18 - 2 - 7);
}

#[test]
fn a_container_that_overstates_the_memory_does_not_reach_the_configuration() {
    let mut bench = Bench::edited("", "ntag213", |card| card.memory.write(3, &bytes("E1106D00")));
    let configuration = bench.hex(160, 20);
    bench.refusal(&[0xFF; 138], Formatting::Never);
    bench.write(&[0xFF; 137]).unwrap();
    assert_eq!(bench.hex(160, 20), configuration);
}

#[test]
fn type_5_blocks_of_any_size_and_the_long_container() {
    for (size, count, container) in
        [(1, 64, "E1400700"), (8, 32, "E1401F00"), (32, 128, "E1400000000001FF")]
    {
        let mut bench = Bench::edited("", "iso15693", |card| {
            card.memory = Memory::known(&vec![0xFF; size * count], size);
        });
        bench.write(&link()).unwrap();
        let expected = format!("{container}{LINK_TLV}");
        assert_eq!(bench.hex(0, expected.len() / 2), expected);
        let fullest = pattern(0, bench.with(|tag| tag.info()).unwrap().capacity);
        bench.write(&fullest).unwrap();
        assert!(bench.read().unwrap() == fullest);
    }
}

#[test]
fn a_type_5_tag_is_used_past_its_block_255() {
    for reader in ["", "inside:"] {
        let mut bench = Bench::edited(reader, "iso15693", |card| {
            card.memory = Memory::known(&[0; 4 * 300], 4);
        });
        let fullest = pattern(0, 149 * 8 - 4);
        bench.with(|tag| tag.write_read_only(&fullest, Formatting::IfBlank)).unwrap();
        assert_eq!(bench.hex(0, 8), "E243950003FF04A4");
        assert!(bench.read().unwrap() == fullest);
        let mut job = Job::new(&mut bench.coupler);
        let seen = job.select(&Choice::default()).unwrap();
        let dump = job.dump(&seen, Keyring::default()).unwrap().dump;
        assert!(dump == bench.file(), "{reader}");
    }
}

#[test]
fn a_classic_gets_the_directory_and_the_keys_that_phones_expect() {
    for reader in ["", "rss:"] {
        let mut bench = Bench::new(reader, "classic-1k");
        bench.write(&link()).unwrap();
        assert_eq!(bench.hex(16, 32), format!("1401{}", "03E1".repeat(15)));
        assert_eq!(bench.hex(48, 16), "A0A1A2A3A4A5787788C1FFFFFFFFFFFF");
        assert_eq!(bench.hex(64, 13), LINK_TLV);
        for sector in 1..16 {
            assert_eq!(bench.hex(64 * sector + 48, 16), "D3F7D3F7D3F77F078840FFFFFFFFFFFF");
        }
    }
    let mut bench = Bench::new("", "classic-4k");
    bench.write(&link()).unwrap();
    assert_eq!(bench.hex(54, 4), "787788C2");
    assert_eq!(bench.hex(1024, 58), format!("E801{}A0A1A2A3A4A5787788C2", "03E1".repeat(23)));
}

#[test]
fn a_classic_message_keeps_to_its_own_sectors() {
    use springprox::card::mad::{Aid, Mad};
    let mut aids = [Aid(0x4801); 15];
    (aids[2], aids[4]) = (Aid::NDEF, Aid::NDEF);
    let mut bench = Bench::edited("", "classic-1k", |card| {
        card.memory.write(1, &Mad { info: 0, aids }.encode());
        card.memory.write(12, &[0x03, 0x00, 0xFE]);
        card.memory.write(16, &[0x5A; 48]);
        card.memory.write(23, &bytes("010203040506FF078069010203040506"));
    });
    let error = bench.refusal(&[1; 94], Formatting::Never);
    assert_eq!(error.cure, Some(springprox::jobs::Cure::Keys), "{error}");
    bench.keys = Keyring::new([Key::new([1, 2, 3, 4, 5, 6])]);
    bench.write(&[1; 94]).unwrap();
    assert_eq!(bench.hex(256, 48), "5A".repeat(48));
    assert_eq!(bench.hex(320, 48), "01".repeat(48));
    bench.with(|tag| tag.make_read_only()).unwrap();
    assert_eq!(bench.hex(368, 16), "010203040506078F0F43010203040506");
    assert_eq!(bench.hex(54, 4), "FF078069", "the other applications' directory is left open");
}

#[test]
fn a_desfire_keeps_its_other_applications() {
    let mut bench = Bench::new("", "desfire");
    let send = |bench: &mut Bench, apdus: &[&str]| {
        let mut job = Job::new(&mut bench.coupler);
        let seen = job.select(&Choice::default()).unwrap();
        let each = |card: springprox::jobs::Exchange| {
            apdus.iter().map(|apdu| card(&bytes(apdu))?.accepted()).collect::<Outcome<Vec<_>>>()
        };
        job.with_apdus(&seen, each).map(|mut all| hex::encode_upper(all.pop().unwrap()))
    };
    send(&mut bench, &["90CA0000 05 010000 0F01 00"]).unwrap();
    bench.write(&link()).unwrap();
    assert_eq!(send(&mut bench, &["906A000000"]).unwrap(), "010000020000");
    let select = "00A4040007D276000085010100";
    let container = [select, "00A4000C02E103", "00B000000F"];
    assert_eq!(send(&mut bench, &container).unwrap(), "000F20003A00340406E10404000000");
    assert_eq!(bench.with(|tag| tag.info()).unwrap().tag_type, TagType::Type4);

    bench.with(|tag| tag.make_read_only()).unwrap();
    assert_eq!(send(&mut bench, &container).unwrap(), "000F20003A00340406E104040000FF");
    for file in ["00A4000C02E103", "00A4000C02E104"] {
        assert!(send(&mut bench, &[select, file, "00D60000020000"]).is_err());
    }
}

#[test]
fn a_read_only_tag_refuses_raw_writes_too() {
    for (reader, card, data) in [
        ("", "ultralight", 3..16),
        ("", "ultralight-c", 3..16),
        ("", "ntag213", 3..40),
        ("", "ntag215", 3..130),
        ("inside:", "ntag216", 3..226),
        ("", "iso15693", 0..63),
        ("", "classic-4k", 1..256),
        ("rss:", "classic-1k", 1..64),
    ] {
        let mut bench = Bench::new(reader, card);
        bench.with(|tag| tag.write_read_only(&link(), Formatting::IfBlank)).unwrap();
        assert!(!bench.with(|tag| tag.info()).unwrap().is_writable);
        assert_eq!(bench.read().unwrap(), link());
        let before = bench.file();
        let mut job = Job::new(&mut bench.coupler);
        let seen = job.select(&Choice::default()).unwrap();
        let mut tag = job.open(&seen, Keyring::default()).unwrap();
        for block in data {
            let same = before.memory.block(block).iter().flatten().copied().collect::<Vec<u8>>();
            assert!(tag.write(block, &same).is_err(), "{reader}{card}, block {block}");
        }
        if let Kind::Classic(_) = before.kind {
            let sector_1 = before.memory.read::<16>(7, 0).map(hex::encode_upper);
            assert_eq!(sector_1.unwrap(), "D3F7D3F7D3F7078F0F43FFFFFFFFFFFF");
        }
    }
}
