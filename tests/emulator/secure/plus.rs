use springprox::card::Wake;
use springprox::card::mifare::{Key, KeyType, data_blocks};
use springprox::emulator::cards::{Carrier, Departure, Field};
use springprox::{Family, Status};

use super::gate::Gate;
use super::plus_host::Host;
use crate::rig::{bytes, spelt};

const K: &str = "00112233445566778899AABBCCDDEEFF";
const N: &str = "0F1E2D3C4B5A69788796A5B4C3D2E1F0";
const NEW: &str = "FF*16";
const RANDOM: &str = "random B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF 11223344";
const CHALLENGE: &str = "90 EAB6822FE368D5BC9895FB2558B38DDE";
const PROOF: &str = "72 CF086A82C0B745A749DAABB28A7A8DB332272F9E5FDC37A4746064F25B7C2CA7";
const ACCEPTED: &str = "90 FBAE35C700F17ED70F7092C91C78728F";

/// Takes a new card to level 1, with the keys of the worked vectors and whatever `more` writes.
fn personalise(gate: &mut Gate, more: &str) {
    for address in ["0090", "0190", "0290", "0390", "0490", "0240", "0540", "80A0"] {
        gate.play(&format!("A8 {address} {K} > 90"));
    }
    gate.play(&format!(
        "A8 81A0 {N} > 90; A8 01B0 'SpringCard' 2020 'test' > 90; {more}; AA > 90; 48 > 0B; tap"
    ));
}

fn switch(gate: &mut Gate, key: &str) {
    gate.play(&format!("{RANDOM}; 76 {key} > {CHALLENGE}; {PROOF} > {ACCEPTED}; 48 > 0B; tap"));
}

fn in_level_3(card: &str, more: &str) -> Host {
    let mut gate = Gate::new(card);
    personalise(&mut gate, more);
    switch(&mut gate, "0390");
    Host::new(gate)
}

/// Selects the card, without T=CL. `action` also gets its ATQA and its SAK.
fn selected<T>(gate: &mut Gate, action: impl FnOnce(&mut Field, String) -> T) -> T {
    gate.present_afresh();
    gate.emulator.with_field(|field| {
        let card = field.activate_a(Wake::Any).unwrap();
        action(field, spelt(&[card.atqa[0], card.atqa[1], card.sak]))
    })
}

#[test]
fn the_worked_vectors_on_every_reader() {
    const CARD: &str = "plus-2k,uid=04112233445566";
    Gate::on_every_reader(CARD, |gate| {
        // That reader carries no command of under 4 bytes, and no answer of one.
        let is_rss = gate.emulator.family() == Family::Rss;
        if is_rss {
            let issued = in_level_3(CARD, "").gate.emulator.with_field(|field| field.take(0));
            gate.card(|card| *card = issued.unwrap());
            gate.tap();
        } else {
            personalise(gate, "");
            switch(gate, "0390");
        }
        gate.play(&format!(
            "{RANDOM}; 4B 'SpringCard' 2020 'test' A0A1A2A3A4A5A6A7A8A9AAAB 03 000000 > \
                90 346ECC6C36C6881BA8054B196DF7A1B4 A07B9B48C43DFA14
            {RANDOM}; 70024000 > {CHALLENGE}
            {PROOF} > 90 4E08E447D74810052CAA1C5B6C60343F51F6E901AD171E677B100D3A34C925E4
            A30400 000102030405060708090A0B0C0D0E0F 1169B312187E95DB > 90 6EC3BD788F1A8F05
            33040001 5BC5085DED8BF01E > 90 000102030405060708090A0B0C0D0E0F 95B6A987D06F66DD
            A10500 DE1838A76B4702D95DFD16EF79FF819F 480A9DA3F9451AE9 > 90 DF5CCE0A8DE918B0
            31050001 7C61388450C9265F > 90 98E0CCCA109A0DBC9785101949D0F7A8 8C1685A2A71041F0"
        ));
        if is_rss {
            return;
        }
        gate.play(
            "760540 > 90 5C2675527378DD6225B43A3306D47D68
            72 27E207E0AA378264AB76053E2C389F103E0E46A0D6B0BB5951E4382E56D89DD1 > \
                90 C48D91F81105B0D4463DF1861AD622EA",
        );
    });
}

#[test]
fn each_level_shows_its_sak_and_the_same_ats() {
    for (size, shown) in [(2, ["440020", "440008", "440010"]), (4, ["420020", "420018", "420011"])]
    {
        let mut gate = Gate::new(&format!("plus-{size}k"));
        for level in 0..4 {
            assert_eq!(selected(&mut gate, |_, shown| shown), shown[level % 3]);
            assert_eq!(gate.chip(), format!("Mifare Plus {size}K, security level {level}"));
            assert_eq!(gate.tap().1, "75778002C1052F2F01BCD6");
            match level {
                0 => personalise(&mut gate, ""),
                1 => switch(&mut gate, "0290"),
                2 => switch(&mut gate, "0390"),
                _ => gate.play("A8 0100 00*16 > 0B; AA > 0B; 48 > 90"),
            }
        }
    }
}

#[test]
fn level_0_takes_only_its_personalisation() {
    Gate::new("plus-2k").play(
        "48 > 0B; 70004000 > 0B; 760390 > 0B; 33040001 > 0B; AA > 0B; A8 0100 00*15 > 0C
        A8 0000 00*16 > 06; A8 7F00 00*16 > 90; A8 8F00 00*16 > 09; A8 3F40 00*16 > 90
        A8 4040 00*16 > 09; A8 0590 00*16 > 09
        A8 0090 00*16 > 90; A8 0190 00*16 > 90; A8 0290 00*16 > 90; AA > 0B",
    );
    Gate::new("plus-4k")
        .play("A8 FF00 00*16 > 90; A8 0001 00*16 > 09; A8 4F40 00*16 > 90; A8 5040 00*16 > 09");
}

#[test]
fn only_level_1_is_a_classic_and_authenticates_outside_tcl() {
    let is_classic = |gate: &mut Gate| {
        selected(gate, |field, _| field.mifare_authenticate(KeyType::A, 4, &Key::TRANSPORT).is_ok())
    };
    let mut gate = Gate::new("plus-2k");
    assert!(!is_classic(&mut gate));
    gate.tap();
    personalise(&mut gate, "A8 0500 55*16 > 90");
    let wrong = PROOF.replace("2CA7", "2CA8");
    gate.play(&format!("760490 > 0B; 760240 > 0B; {RANDOM}; 760390 > {CHALLENGE}; {wrong} > 06"));
    gate.play(&format!("{PROOF} > 0B; {RANDOM}"));
    selected(&mut gate, |field, _| {
        for (command, answer) in [("760490", CHALLENGE), (PROOF, ACCEPTED)] {
            assert_eq!(*field.exchange(Carrier::TypeA, &bytes(command)).unwrap(), *bytes(answer));
        }
        field.mifare_authenticate(KeyType::A, 4, &Key::TRANSPORT).unwrap();
        assert_eq!(field.mifare_read(5), Ok([0x55; 16]));
        // Data that looks like a command.
        field
            .mifare_write(4, &[0x76; 16])
            .and_then(|()| field.mifare_write(6, &[0xE0; 16]))
            .unwrap();
        assert_eq!(field.mifare_read(8), Err(Status::CARD_NAK));
    });
    assert!(selected(&mut gate, |field, _| field
        .exchange(Carrier::TypeA, &bytes("760390"))
        .is_err()));
    gate.tap();
    switch(&mut gate, "0390");
    assert!(!is_classic(&mut gate));
    assert!(selected(&mut gate, |field, _| field.exchange(Carrier::TypeA, &[0x48]).is_err()));
    gate.tap();
    let mut host = Host::new(gate);
    host.authenticate(0x70, 0x4002, K).unwrap();
    assert_eq!(host.read(0x31, 4, 3), Ok(bytes("76*16 55*16 E0*16")));
}

#[test]
fn every_block_under_either_key() {
    for (card, sectors) in [("plus-2k", 32), ("plus-4k", 40)] {
        let mut host = in_level_3(card, &format!("A8 0240 {NEW} > 90; A8 0540 {NEW} > 90"));
        for b in [0, 1] {
            for sector in 0..sectors {
                let code = if sector == 0 { 0x70 } else { 0x76 };
                host.authenticate(code, 0x4000 + 2 * u16::from(sector) + b, NEW).unwrap();
                for block in data_blocks(sector).unwrap().filter(|&block| block > 0).map(u16::from)
                {
                    let before = if b == 0 { 0 } else { block as u8 };
                    assert_eq!(host.read(0x33, block, 1), Ok(vec![before; 16]));
                    host.write(0xA3, block, &format!("{block:02X}*16")).unwrap();
                }
            }
            assert_eq!(
                host.authenticate(0x76, 0x4000 + 2 * u16::from(sectors) + b, NEW),
                Err(0x09)
            );
        }
        host.authenticate(0x70, 0x4000, NEW).unwrap();
        host.authenticate(0x76, 0x9001, K)
            .and_then(|()| host.authenticate(0x76, 0x9000, K))
            .unwrap();
    }
}

#[test]
fn every_form_of_read_and_write() {
    let mut host = in_level_3("plus-4k", "");
    host.authenticate(0x70, 0x4040, NEW).unwrap();
    for write in 0xA0..=0xA3 {
        let data = format!("{write:02X}*16 {K} {N}");
        host.write(write, 0x8C, &data).unwrap();
        (0x30..=0x37).for_each(|read| assert_eq!(host.read(read, 0x8C, 3), Ok(bytes(&data))));
    }
    assert_eq!(host.read(0x31, 0x80, 15).unwrap().len(), 240);
    assert_eq!(host.read(0x31, 0x8F, 1), Ok(bytes("00*6 FF078069 00*6")));
}

#[test]
fn a_refusal_changes_nothing_and_ends_the_authentication() {
    type Slip = fn(&mut Host) -> Option<u8>;
    let slips: [(Slip, u8); 13] = [
        (|host| host.read(0x33, 8, 1).err(), 0x06),
        (|host| host.read(0x33, 0x4002, 1).err(), 0x06),
        (|host| host.read(0x33, 0x80, 1).err(), 0x09),
        (|host| host.read(0x33, 0x7E, 2).err(), 0x0A),
        (|host| host.read(0x33, 4, 0).err(), 0x0C),
        (|host| host.write(0xA3, 6, "11*32").err(), 0x06),
        (|host| host.write(0xA3, 4, "11*64").err(), 0x0C),
        (|host| host.write(0xA3, 0x4002, N).err(), 0x06),
        (|host| host.write(0xA1, 0x9000, N).err(), 0x06),
        (|host| host.write(0xA3, 7, "00*16").err(), 0x0F),
        (|host| host.authenticate(0x76, 0x4002, N).err(), 0x06),
        (|host| host.gate.send(&bytes("A30400 11*24")).pop(), 0x08),
        (|host| host.gate.send(&bytes("B00400 11*24")).pop(), 0x0B),
    ];
    let mut host = in_level_3("plus-2k", "");
    let before = host.gate.card(|card| card.bytes());
    for (index, (slip, error)) in slips.into_iter().enumerate() {
        host.authenticate(0x70, 0x4002, K).unwrap();
        assert_eq!((slip(&mut host), host.read(0x37, 4, 1)), (Some(error), Err(0x06)), "{index}");
    }
    for end in ["48 > 90", "78 > 90", "42 00*16 > 90", "tap"] {
        host.authenticate(0x70, 0x4002, K).unwrap();
        host.gate.play(&format!("{end}; 37040001 > 06; 760240 > 0B"));
    }
    host.gate.play("random 5A; 4B 00*28 00 > 90 5A*24; 4B 00*28 04 00*4 > 0C; 70024007 00*7 > 0C");
    host.authenticate(0x70, 0x4000, NEW).unwrap();
    assert_eq!(host.write(0xA3, 0, K), Err(0x06));
    assert_eq!(host.gate.card(|card| card.bytes()), before);
}

#[test]
fn access_bits_and_key_changes() {
    // Either key reads, and only key B writes the data and the keys.
    let mut host = in_level_3("plus-2k", "A8 0700 FF*6 78778800 FF*6 > 90");
    for address in [4, 0x4002] {
        host.authenticate(0x70, 0x4002, K).unwrap();
        assert_eq!(host.write(0xA1, address, N), Err(0x06));
        host.authenticate(0x70, 0x4003, NEW).and_then(|()| host.write(0xA1, address, N)).unwrap();
    }
    assert_eq!(host.authenticate(0x70, 0x4002, K), Err(0x06));
    host.authenticate(0x70, 0x4002, N).unwrap();
    assert_eq!(host.read(0x31, 4, 1), Ok(bytes(N)));

    host.authenticate(0x70, 0x9001, K).unwrap();
    host.write(0xA1, 0xB003, "00AA 00*14").unwrap();
    host.write(0xA1, 0xB002, "0575778002 00*11").unwrap();
    assert_eq!(host.write(0xA1, 0x9000, N), Err(0x06));
    host.authenticate(0x70, 0x9000, K).and_then(|()| host.write(0xA1, 0x9000, N)).unwrap();
    host.gate.play("random 123456");
    assert_eq!(host.gate.tap(), ("08123456".into(), "75778002".into()));
    host.authenticate(0x70, 0x9000, N).unwrap();
}

#[test]
fn a_torn_commit_is_whole_or_absent() {
    for (departure, level) in [(Departure::BeforeCommit, "0"), (Departure::AfterCommit, "1")] {
        let mut gate = Gate::new("plus-2k");
        (0..4).for_each(|key| gate.play(&format!("A8 0{key}90 {K} > 90")));
        gate.card(|card| card.leave_at(Some(departure)));
        assert!(gate.try_send(&[0xAA]).is_err());
        assert!(gate.chip().ends_with(level));
    }
}
