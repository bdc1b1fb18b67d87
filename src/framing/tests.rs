//! Literal bytes, so that the driver and the emulator cannot share a mistake.

use super::*;

fn spelt(bytes: impl Iterator<Item = u8>) -> String {
    hex::encode_upper(bytes.collect::<Vec<_>>())
}

fn frame(seq: u8, code: u8, data: &[u8], used: usize) -> Scan {
    Scan::Frame(Frame { seq, code, data: data.try_into().unwrap() }, used)
}

#[test]
fn commands_on_the_wire() {
    assert_eq!(spelt(fast::encode(0, 0x60, &[0xFF, 0xFF])), "16006002FFFF62");
    assert_eq!(spelt(bus::encode(5, 1, 0x4F, &[])), "010506014F004E");
    assert_eq!(spelt(osi::encode_body(2, 0x81, &[0x10, 0x03])), "028102101003921003");
    assert_eq!(spelt(tcp::encode(tcp::COMMAND, 7, 0x58, &[0x0C, 1])), "29075800020C01");
    assert!(ascii::encode_command(0x58, &[0x0A, 1]).eq(*b"$58020A01\n"));
    assert!(ascii::encode_reply(0x01, &[]).eq(*b"0100\r\n"));
}

#[test]
fn replies_on_the_wire() {
    assert_eq!(fast::scan(b"\x16\x09\x00\x01\xAA\xA2\xFF"), frame(9, 0, &[0xAA], 6));
    assert_eq!(bus::scan(bus::HOST, b"\x01\x00\x06\x09\x01\x00\x08"), frame(9, 1, &[], 7));
    assert_eq!(osi::scan_body(b"\x10\x10\x00\x01\x10\x02\x13\x10\x03"), frame(0x10, 0, &[2], 9));
    assert_eq!(tcp::scan(tcp::REPLY, b"\x28\x03\x00\x00\x01\x55"), frame(3, 0, &[0x55], 6));
    assert_eq!(ascii::scan_line(b"00 02 aB cD\r\n"), frame(0, 0, &[0xAB, 0xCD], 12));
}

#[test]
fn long_lengths() {
    for (length, field) in [(127, "7F"), (128, "8000"), (256, "808000"), (300, "80802C")] {
        let data = vec![0xEE; length];
        assert!(spelt(fast::encode(0, 0x7F, &data)).starts_with(&format!("16007F{field}EE")));
        let bytes: Vec<u8> = fast::encode(0, 0x7F, &data).collect();
        assert_eq!(fast::scan(&bytes), frame(0, 0x7F, &data, bytes.len()));
    }
}

#[test]
fn damage_is_named() {
    use LinkFault::{Checksum, Length, Protocol, TooLong};
    let endless: Vec<u8> = [0x16, 0, 0].into_iter().chain([0x80; 20]).collect();
    assert_eq!(fast::scan(&endless), Scan::Damaged(TooLong, 12));
    assert_eq!(fast::scan(b"\x16\x00\x00\x90\xFF\xFF\xFF\xFF"), Scan::Damaged(Length, 8));
    assert_eq!(fast::scan(b"\x16\x09\x00\x00\x08"), Scan::Damaged(Checksum, 5));
    assert_eq!(fast::scan(b"\x16\x09\x00\x00"), Scan::Incomplete);
    assert_eq!(bus::scan(bus::HOST, b"\x01\x05\x06"), Scan::Damaged(Protocol, 1));
    assert_eq!(osi::scan_body(b"\x00\x00\x05\x05\x10\x03"), Scan::Damaged(Length, 6));
    assert_eq!(ascii::scan_line(b"0002AB\r"), Scan::Damaged(Length, 7));
    assert_eq!(ascii::scan_line(b"0001ABC\r"), Scan::Damaged(Length, 8));
    assert_eq!(tcp::scan(tcp::REPLY, b"\x28\x00\x00\xFF\xFF"), Scan::Damaged(TooLong, 5));
}
