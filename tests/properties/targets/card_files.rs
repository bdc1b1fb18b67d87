//! Card files of every format, and the frames that the chips made from them hear.

use springprox::card::Wake;
use springprox::dump::{CardFile, Kind, Memory, Ultralight, UltralightModel};
use springprox::emulator::cards::{Carrier, Field, VirtualCard};

/// The sizes that tell a binary format.
const SIZES: [usize; 10] = [152, 256, 532, 572, 944, 1152, 2048, 2139, 2235, 2332];
/// Starts that pass for the UID of an NTAG, of a PicoPass and of an ISO 15693 card.
const STARTS: [&[u8]; 3] =
    [b"\x04\x01\x02\x8F\x01\x02\x03\x04\x04", b"\x01\0\0\0\0\xFF\x12\xE0", b""];

/// The bytes as a file, and again with the size and the start of each binary format.
pub fn card_file(input: &[u8]) {
    check(input);
    let Some((&[size, start], rest)) = input.split_first_chunk() else { return };
    let mut file = [STARTS[usize::from(start) % STARTS.len()], rest].concat();
    file.resize(SIZES[usize::from(size) % SIZES.len()], 0);
    check(&file);
}

fn check(file: &[u8]) {
    let Ok(file) = CardFile::parse(file) else { return };
    let Ok(card) = VirtualCard::from_file(&file, None) else { return };
    assert_eq!(card.to_file().map(|back| back.memory), Some(file.memory));
}

/// Frames for each model of Ultralight and NTAG. None of them changes its UID.
pub fn ultralight(input: &[u8]) {
    const COMMANDS: [(u8, usize); 10] = [
        (0x30, 1),
        (0x3A, 2),
        (0xA2, 5),
        (0xA0, 1),
        (0x1A, 1),
        (0xAF, 16),
        (0x1B, 4),
        (0xC2, 1),
        (0x01, 3),
        (0, 15),
    ];
    let Some((&model, mut rest)) = input.split_first() else { return };
    let model = &UltralightModel::ALL[usize::from(model) % UltralightModel::ALL.len()];
    let kind = Kind::Ultralight(Ultralight { version: model.version, ..Ultralight::default() });
    let mut memory = Memory::known(&vec![0; model.pages * 4], 4);
    let guard = model.password_page().or(model.key_pages().map(|pages| pages.start));
    guard.into_iter().for_each(|page| memory.write(page - 2, &[0xFF; 4]));
    let mut field = Field::default();
    field.add(VirtualCard::from_file(&CardFile::new(&[4; 7], kind, memory), None).unwrap());
    while let Some((&choice, after)) = rest.split_first() {
        let (command, length) = COMMANDS[usize::from(choice) % COMMANDS.len()];
        let Some((parameters, after)) = after.split_at_checked(length) else { break };
        // Few random bytes would pass for these two parameters.
        let parameters = match command {
            0x1A => &[0x00],
            0xC2 => &[0xFF],
            0x01 => &[0; 3][..],
            _ => parameters,
        };
        let answer = field.send(Carrier::TypeA, &[&[command], parameters].concat());
        if command != 0x01
            && !answer.is_ok_and(|answer| answer.bits() > 4 || answer.bytes() == [0x0A])
        {
            drop(field.activate_a(Wake::Any));
        }
        rest = after;
    }
    assert_eq!(field.cards()[0].bytes()[..10], [0; 10]);
}
