//! The DESFire's command parser, on commands that are mostly near to right.

use springprox::card::Wake;
use springprox::emulator::cards::{Field, VirtualCard};

/// Two applications, with DES and AES keys, and in the first a file of each type.
const PERSONALISATION: &str = "
    CA0200000F82 CA0100000F2210E141 5A010000 CD0000E100EEEE400000 CB0101E100EEEE400000
    CC0200EEEE00000000640000003200000001 C10303E100EEEE040000020000 C00404E100EEEE040000030000
    CD0505E1030000200000 CD0606E1010000200000";

/// Runs of frames, which `+` joins. The proofs suit keys of zeros, and randoms that are all B0.
const RUNS: &str = "
    0A00+AFF56450A20CA220840DC0FE895C0F77D6 1A00+AFFBC927E056AB68BACCAF7533F880CEEE
    5A020000+AA00+AFE2BE00E0491DA37BC81DEE2EF52D20EBA6CABB607128D1FCBE7424ABFFA57E8C
    5A010000 5A010000 5A000000 60+AF+AF 6E 51 6A 6D 45 6400 6F 61 F502 AF C7 C7 A7 FC DA010000 DF01
    CA0300000F4120E142 CD0707E100EEEE100000 C00808E100EEEE010000020000 5F0100EEEE
    CC0900EEEE00000080FFFFFF7F0000000003 540000000000000000 5C020000000000000000
    C401000000000000000000000000000000000000000000000000 BD00000000000000+AF BD05000000100000
    BD06000000000000 3D000000000400000102+AF0304 3D013F000001000001+C7 3D050000000100000000000000000000
    6C02 0C0201000000 DC0201000000+C7 1C0201000000 3B030000000400000102030F+C7 3B0401000001000001+C7
    BB03000000000000 BB04000000010000 EB03 00A4040C0141 00A4000C023F00 00A4020C02E100 00B0810000
    00B0003F02 00D68100020102 00B2002500 00E20020020102 0084000008+0082028010F56450A20CA220840DC0FE895C0F77D6
    0088028008000000000000000010";

pub(super) fn frames(text: &str) -> impl Iterator<Item = Vec<u8>> {
    let byte = |digits: &[u8]| u8::from_str_radix(str::from_utf8(digits).unwrap(), 16).unwrap();
    let texts = text.split(|c: char| c == '+' || c.is_whitespace()).filter(|it| !it.is_empty());
    texts.map(move |frame| frame.as_bytes().chunks(2).map(byte).collect())
}

/// Whatever comes, the card answers in the command's form, and stores nothing unless it says so.
pub fn commands(input: &[u8]) {
    let (mut field, mut card) = (Field::default(), VirtualCard::named("desfire-2k", None).unwrap());
    card.supply_randoms(&[0xB0]);
    field.add(card);
    field.activate_a(Wake::Any).and_then(|_| field.rats(0)).unwrap();
    frames(PERSONALISATION).for_each(|frame| assert_eq!(*field.apdu(0, &frame).unwrap(), [0]));

    let runs: Vec<&str> = RUNS.split_whitespace().collect();
    let mut stored = (field.cards()[0].to_file(), field.cards()[0].activity());
    let mut input = input.iter().copied();
    while let Some(choice) = input.next() {
        for mut frame in frames(runs[usize::from(choice) % runs.len()]) {
            alter(&mut frame, &mut input);
            let answer = field.apdu(0, &frame).unwrap();
            let is_done = match (frame.first(), &answer[..]) {
                (Some(0x90), [data @ .., 0x91, status]) => is_native_success(*status, data),
                (Some(0x00), [_, .., 0x90, 0x00] | [0x90, 0x00] | [.., 0x62, 0x82]) => true,
                (_, [0x67..=0x6E, _]) => false,
                (Some(0x00 | 0x90), _) | (_, []) => panic!("{frame:02X?} gave {answer:02X?}"),
                (_, [status, data @ ..]) => is_native_success(*status, data),
            };
            let (file, done) = (field.cards()[0].to_file(), field.cards()[0].activity());
            let asked = done.writes + done.transfers > stored.1.writes + stored.1.transfers;
            assert!(file == stored.0 || is_done && asked, "{frame:02X?} gave {answer:02X?}");
            stored = (file, done);
        }
    }
}

fn is_native_success(status: u8, data: &[u8]) -> bool {
    assert!(data.len() <= if matches!(status, 0x00 | 0xAF) { 59 } else { 0 });
    status == 0x00
}

pub(super) fn alter(frame: &mut Vec<u8>, input: &mut impl Iterator<Item = u8>) {
    let mut next = || input.next().unwrap_or(0);
    match next() % 16 {
        1..=4 => {
            let at = usize::from(next()) % frame.len();
            frame[at] = next();
        }
        5 => frame.truncate(usize::from(next()) % frame.len()),
        6 => frame.extend((0..next() % 70).map(|_| next())),
        7 => *frame = (0..next() % 70).map(|_| next()).collect(),
        8 | 9 => {
            let length = (frame.len() > 1).then_some(frame.len() as u8 - 1);
            *frame = [&[0x90, frame[0], 0, 0], length.as_slice(), &frame[1..], &[0]].concat();
        }
        _ => {}
    }
}
