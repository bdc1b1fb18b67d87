use springprox::framing::rss::{Frame, Message};
use springprox::framing::{ascii, bus, fast, osi, tcp};

use crate::harness::*;

const KEY: [u8; 6] = [0x1A, 0x2B, 0x3C, 0x4D, 0x5E, 0x6F];

fn decode(options: &str, input: &str) -> Run {
    Run::of(&mut Desk::named("").bare(&format!("decode {options}")), input)
}

#[test]
fn the_trace_of_every_family() {
    for (device, words, expected) in [
        (
            "sim:mini.bin",
            "read 4 -k 1A2B3C4D5E6F",
            ["> Read block  [", "04 ** ** ** ** ** **", "< Read block: Success"],
        ),
        (
            "rss:sim:mini.bin",
            "read 4 -k 1A2B3C4D5E6F",
            ["> Load Key", "** ** ** ** ** **", "< Read Sector: Success"],
        ),
        (
            "inside:sim:picopass-open",
            "read 4",
            ["> SELECT CARD", "> TRANSMIT", "< TRANSMIT: success"],
        ),
    ] {
        let desk = Desk::named(device);
        Run::of(desk.command(words).env("SPRINGPROX_LOG", desk.path("trace.log")), "").ends(0, "");
        let decoded = desk.ok("decode trace.log");
        assert_has(&decoded, &expected);
        assert!(!decoded.contains("1A 2B") && !decoded.contains("Unknown"), "{decoded}");
    }
}

#[test]
fn sniffed_bytes_in_every_framing_whatever_the_line_breaks() {
    let read = &[&[4], &KEY[..]].concat();
    let handshake = |body: Vec<u8>| [&[osi::STX, osi::DLE], &body[..], &[osi::DLE]].concat();
    let captures: [Vec<u8>; 5] = [
        fast::encode(7, 0x49, read).chain(fast::encode(7, 4, &[])).collect(),
        bus::encode(3, 7, 0x49, read).chain([6]).chain(bus::encode(0, 7, 4, &[])).collect(),
        tcp::encode(tcp::COMMAND, 7, 0x49, read)
            .chain(tcp::encode(tcp::REPLY, 7, 4, &[]))
            .collect(),
        ascii::encode_command(0x49, read).chain(*b"+").chain(ascii::encode_reply(4, &[])).collect(),
        [
            handshake(osi::encode_body(0x10, 0x49, read).collect()),
            handshake(osi::encode_body(0x10, 4, &[]).collect()),
        ]
        .concat(),
    ];
    for capture in captures {
        for width in [1, 5, 100] {
            let lines: String =
                capture.chunks(width).map(|chunk| hex::encode(chunk) + "\r\n").collect();
            let decoded = decode("", &lines).ends(0, "").out;
            assert_has(
                &decoded,
                &[
                    "> Read block",
                    "04 ** ** ** ** ** **\n",
                    "< Read block: The card refused the key",
                ],
            );
            assert_eq!(decoded.lines().count(), 2, "{decoded}");
        }
    }
    assert_has(
        &decode("", "TX: $6002FFFF\nRX: +0100\n").out,
        &["> Find", "< Find: No card answered (MI_NOTAGERR)"],
    );
    assert_has(
        &decode("--json 16 00 60 02 FF FF 62", "").out,
        &[r#""name":"Find""#, r#""data":"FFFF""#],
    );
}

#[test]
fn sniffed_bytes_of_the_other_readers() {
    let capture =
        "80 F2 03 6D 01 F2 57 90 00\n> 80 D8 00 01 0C\n< D8\n> 91F275BACB4304207327FF01\n< 69 82\n";
    let decoded = decode("--reader inside", capture).ends(0, "").out;
    assert_has(
        &decoded,
        &[
            "< READ STATUS: success  [90 00] 57",
            "> LOAD KEY FILE  [80 D8 00 01 0C] ** **",
            "a key is wrong",
        ],
    );

    let mut line = Vec::new();
    Frame { token: 2, message: Message::new(0x56, &[&[0], &KEY]) }.encode(&mut line);
    line.push(6);
    Frame { token: 9, message: Message::new(0xD2, &[&[0xF6]]) }.encode(&mut line);
    let decoded = decode("--reader rss", &(hex::encode(line) + " 02 01")).ends(0, "").out;
    assert_has(
        &decoded,
        &[
            "> Load Key  [02 56] 00 ** ** ** ** ** **",
            "< Read Sector: The card refused",
            "ends inside a frame",
        ],
    );
}

#[test]
fn damaged_frames_are_counted_and_never_shown() {
    let good: Vec<u8> = fast::encode(1, 0x4C, &[&[0; 8], &KEY[..]].concat()).collect();
    let mut damaged = good.clone();
    damaged[5] ^= 1;
    let capture = [&[0xAA, 0xBB], &damaged[..], &good, &good[..16]].concat();
    let run = decode("", &format!("hello\n{}", hex::encode(capture))).ends(0, "line 1: 'h'");
    assert_has(
        &run.out,
        &["2 bytes outside", "wrong checksum", "> Load key in RAM", "outside any whole frame"],
    );
    assert!(!run.out.contains("1A") && !run.out.contains("3C"), "{}", run.out);
}

#[test]
fn bytes_that_form_no_frame_fail() {
    decode("", "AA BB").ends(FAILED, "no whole frame");
    decode("absent.log", "").ends(FAILED, "cannot read absent.log");
    let mut random = fastrand::Rng::with_seed(1);
    let noise = hex::encode((0..20_000).map(|_| random.u8(..)).collect::<Vec<_>>());
    for reader in ["springprox", "inside", "rss"] {
        let desk = Desk::named("");
        std::fs::write(desk.path("noise"), &noise).unwrap();
        assert!(
            Run::of(&mut desk.bare(&format!("decode noise --reader {reader}")), "").code <= FAILED
        );
    }
}

#[test]
fn a_trace_with_no_frame_is_no_failure() {
    let desk = Desk::named("sim:no-such-card");
    Run::of(desk.command("info").env("SPRINGPROX_LOG", desk.path("trace.log")), "");
    assert!(!desk.file("trace.log").is_empty());
    desk.run("decode trace.log").ends(0, "there is no frame");
    decode("", "").ends(0, "there is no frame");
}

#[test]
fn protocol_masks_are_named() {
    let capture = "> $60020105\n< +0006000201020304\n> $6002FFFF\n< +0100\n";
    assert_has(
        &decode("", capture).out,
        &[
            "> Find (ISO 14443-A, ISO 15693, bit 0100)",
            "(MI_OK) (ISO 14443-B)",
            "> Find (any protocol)",
            "(MI_NOTAGERR)  [",
        ],
    );
    assert_has(&decode("--json", "> $60020020").out, &[r#""protocols":["ST SRx"]"#]);
    let inside = decode("--reader inside", "80 A4 00 04 09 6A 82").out;
    assert_has(&inside, &["> SELECT CARD (ISO 14443-B)"]);
}

#[test]
fn endless_input_is_refused() {
    #[cfg(unix)]
    decode("/dev/zero", "").ends(FAILED, "cannot read /dev/zero: a line is over 16 MiB");
    let desk = Desk::named("");
    std::fs::write(desk.path("prose"), "no\n".repeat(100_001)).unwrap();
    Run::of(&mut desk.bare("decode prose"), "").ends(FAILED, "over 100000 lines in a row");
}

#[test]
fn a_long_name_leaves_room_for_the_cause() {
    let name = "folder/".repeat(200) + "card.nfc";
    for words in
        [format!("decode {name}"), format!("-d sim:{name} dump"), format!("-d /{name} info")]
    {
        let run = Run::of(&mut Desk::named("").bare(&words), "");
        assert!(run.code != 0 && run.err.len() < 512, "{}", run.err);
        assert_has(&run.err, &["folder/card.nfc"]);
    }
}
