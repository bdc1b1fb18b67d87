//! The command parsers of the Mifare Plus, the Calypso and the passport, on commands that are mostly
//! near to right.

use springprox::card::{Protocols, Wake};
use springprox::emulator::cards::{Field, VirtualCard};

use super::desfire::{alter, frames};

/// Runs of frames, which `+` joins. The proofs suit the keys and the randoms of the worked vectors.
const PLUS: &str = "
    A8009000112233445566778899AABBCCDDEEFF+A8019000112233445566778899AABBCCDDEEFF+\
    A8029000112233445566778899AABBCCDDEEFF+A8039000112233445566778899AABBCCDDEEFF+\
    A8024000112233445566778899AABBCCDDEEFF+AA
    760390+72CF086A82C0B745A749DAABB28A7A8DB332272F9E5FDC37A4746064F25B7C2CA7
    70024000+72CF086A82C0B745A749DAABB28A7A8DB332272F9E5FDC37A4746064F25B7C2CA7+\
    A30400000102030405060708090A0B0C0D0E0F1169B312187E95DB+330400015BC5085DED8BF01E+\
    A10500DE1838A76B4702D95DFD16EF79FF819F480A9DA3F9451AE9+35040003+36070001+760540
    4B00000000000000000000000000000000A0A1A2A3A4A5A6A7A8A9AAAB03000000+48+78";
const CALYPSO: &str = "
    00A4040008315449432E494341 00A40000022000 00A40200022010+00B201041D 00A408000420002069
    0084000008 008A0B3904B0B1B2B3 008A030104B0B1B2B3 008E000000 008E80000401020304 94B2044C00
    00DC024C02F00F 00D2024C020101 00E200400101 003209C803FFFFFF 003009C803000001";
const PASSPORT: &str = "
    00A4040C07A0000002471001+0084000008+\
    008200002872C29C2371CC9BDB65B779B8E8D37B29ECC154AA56A8799FAE2F498F76ED92F25F1448EEA8AD90A728+\
    0CA4020C158709016375432908C044F68E08BF8B92D635FF24F800+\
    0CB000000D9701048E08ED6705417E96BA5500+0CB000040D9701128E082EA28A70F3C7B53500
    00A4020C02011E+00B0810000";

/// The first byte chooses the card.
pub fn commands(input: &[u8]) {
    match input {
        [choice, rest @ ..] if choice % 3 == 0 => plus(rest),
        [choice, rest @ ..] if choice % 3 == 1 => calypso(rest),
        _ => passport(input),
    }
}

/// An answer is 90 and its data or one error byte, and only the first kind changes a block.
fn plus(input: &[u8]) {
    let mut stored = VirtualCard::named("plus-2k", None).unwrap().bytes();
    let randoms = "B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF11223344";
    run("plus-2k", PLUS, randoms, true, input, |field, _, answer| {
        let before = std::mem::replace(&mut stored, field.cards()[0].bytes());
        matches!(answer, [0x90, ..]) || matches!(answer, [0x06..=0x0F]) && before == stored
    });
}

/// A refusal has no data, and without a SAM no change outlasts its session.
fn calypso(input: &[u8]) {
    let mut field = run("calypso", CALYPSO, "B0", false, input, |_, _, answer| {
        matches!(answer, [.., 0x90, 0x00] | [0x64..=0x6E, _])
    });
    tap(&mut field);
    for read in frames("00B2024C00 00B2014400 00B201CC00") {
        assert_eq!(*field.apdu(0, &read).unwrap(), [&[0; 29][..], &[0x90, 0x00]].concat());
    }
}

/// No file is read in plain, and a protected answer with data ends in its MAC.
fn passport(input: &[u8]) {
    let randoms = "4608F919887022120B4F80323EB3191CB04970CB4052790B";
    run("passport", PASSPORT, randoms, false, input, |_, frame, answer| match (frame, answer) {
        (_, [0x63..=0x6E, _]) | ([0x00, 0xA4 | 0x82 | 0x84, ..], [.., 0x90, 0x00]) => true,
        ([0x0C, ..], _) => {
            answer.len() >= 16 && answer[answer.len() - 12..].starts_with(&[0x8E, 8])
        }
        _ => false,
    });
}

/// Plays the runs that `input` chooses and alters, with a new tap before each if `taps` is set.
fn run(
    name: &str,
    runs: &str,
    randoms: &str,
    taps: bool,
    input: &[u8],
    mut holds: impl FnMut(&Field, &[u8], &[u8]) -> bool,
) -> Field {
    let (mut field, mut input) = (Field::default(), input.iter().copied());
    let (runs, randoms) = (runs.split_whitespace().collect::<Vec<_>>(), frames(randoms).next());
    field.add_named(name, None).unwrap();
    tap(&mut field);
    while let Some(choice) = input.next() {
        if taps {
            tap(&mut field);
        }
        field.cards_mut()[0].supply_randoms(randoms.as_ref().unwrap());
        for mut frame in frames(runs[usize::from(choice & 0x7F) % runs.len()]) {
            // Whole runs take the card to its deeper states.
            if choice & 0x80 != 0 {
                alter(&mut frame, &mut input);
            }
            let answer = field.apdu(0, &frame).unwrap();
            assert!(holds(&field, &frame, &answer), "{frame:02X?} gave {answer:02X?}");
        }
    }
    field
}

fn tap(field: &mut Field) {
    field.cycle_power();
    let card = field.find(Protocols::ANY, Wake::Any).unwrap().card;
    match card.protocol {
        Protocols::ISO_14443_A => field.rats(0),
        _ => field.attrib(card.uid[..].try_into().unwrap(), 0, 0, 0),
    }
    .unwrap();
}
