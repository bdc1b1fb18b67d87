use std::time::Instant;

use super::*;

fn bytes(text: &str) -> Vec<u8> {
    hex::decode(text.replace(' ', "")).unwrap()
}

fn frame(token: u8, kind: u8, data: &str) -> Frame {
    Frame { token, message: Message::new(kind, &[&bytes(data)]) }
}

fn hear(receiver: &mut Receiver, line: &[u8]) -> Vec<Heard> {
    let now = Instant::now();
    line.iter().filter_map(|&byte| receiver.push(byte, now)).collect()
}

fn heard(line: &str) -> Vec<Heard> {
    hear(&mut Receiver::host(), &bytes(line))
}

const STATUS: &str = "02 00 20 00 01 00 03 21";

fn status() -> Heard {
    Heard::Frame(frame(0, 0x20, "00"))
}

#[test]
fn literal_frames() {
    for (frame, line) in [
        (frame(0x01, 0xA0, "10 41"), "02 01 A0 00 10 02 10 10 41 03 F2"),
        (frame(0x00, 0x20, "00"), STATUS),
        (frame(0x00, 0xA0, "00"), "02 00 A0 00 01 00 03 A1"),
        (frame(0x02, 0x21, "03"), "02 10 02 21 00 01 10 03 03 21"),
        (frame(0x01, 0xB0, ""), "02 01 B0 00 00 03 B1"),
        (frame(3, 0x52, "01A062BD 01 00"), "02 10 03 52 00 10 06 01 A0 62 BD 01 00 03 28"),
        (frame(0x15, 0x20, "00"), "02 10 15 20 00 01 00 03 34"),
        // Checksums that look like DLE, ACK and STX.
        (frame(0x31, 0x20, "00"), "02 31 20 00 01 00 03 10"),
        (frame(0x27, 0x20, "00"), "02 27 20 00 01 00 03 06"),
        (frame(0x23, 0x20, "00"), "02 23 20 00 01 00 03 02"),
    ] {
        let mut encoded = Vec::new();
        frame.encode(&mut encoded);
        assert_eq!(encoded, bytes(line));
        assert_eq!(heard(&format!("{line} 06")), [Heard::Frame(frame), Heard::Ack]);
    }
}

#[test]
fn each_bad_frame_gets_one_nak_and_spares_the_next() {
    for bad in [
        "02 01 A0 00 10 02 10 10 41 03 F3",
        "02 00 20 00",
        "00 20 00 10 06 10 15 03 02",
        "02 00 20 00 01 00 00 03 21",
        "02 00 20 00 01 10 00 03 21",
        "02 03 00",
    ] {
        assert_eq!(heard(&format!("{bad} {STATUS}")), [Heard::Damaged, status()], "{bad}");
    }
    assert_eq!(heard(&format!("41 54 0D 10 {STATUS}")), [status()]);
}

#[test]
fn signals_may_come_inside_a_frame() {
    assert_eq!(heard("02 00 06 20 00 01 15 00 03 21"), [Heard::Ack, Heard::Nak, status()]);
}

#[test]
fn the_longest_message() {
    for (length, fits) in [(1016, true), (1017, false)] {
        let mut line = Vec::new();
        frame(0, 0xE0, &"55".repeat(length)).encode(&mut line);
        assert_eq!(hear(&mut Receiver::host(), &line) != [Heard::Damaged], fits);
    }
}

#[test]
fn a_frame_that_stops_is_damaged() {
    let (mut receiver, start) = (Receiver::reader(), Instant::now());
    assert_eq!((receiver.push(STX, start), receiver.expire(start)), (None, None));
    assert_eq!(receiver.expire(start + Duration::from_millis(10)), Some(Heard::Damaged));
    assert_eq!(receiver.deadline(), None);
}

#[test]
fn the_reader_compares_tokens_and_the_host_whole_frames() {
    let line = bytes(&format!("02 FF 20 00 01 00 03 DE {STATUS} {STATUS} 02 00 B0 00 00 03 B0"));
    let duplicates = |mut receiver| -> Vec<bool> {
        hear(&mut receiver, &line).iter().map(|h| matches!(h, Heard::Duplicate(_))).collect()
    };
    assert_eq!(duplicates(Receiver::reader()), [true, false, true, true]);
    assert_eq!(duplicates(Receiver::host()), [false, false, true, false]);
}

/// Sends one message, with `react` after each transmission. Returns the tokens that went out.
fn transmissions(repeat: Repeat, react: impl Fn(&mut Sender, Instant)) -> Vec<u8> {
    let (mut sender, mut now, mut tokens) = (Sender::default(), Instant::now(), Vec::new());
    sender.push(Message::new(kind::VALUE, &[]), repeat);
    while let Some(deadline) = sender.deadline(now) {
        now = deadline;
        sender.expire(now);
        tokens.extend(sender.transmit(now).map(|(frame, _)| frame.token));
        react(&mut sender, now);
    }
    tokens
}

#[test]
fn repetitions() {
    assert_eq!(transmissions(Repeat::Always, |_, _| {}), [0; 4]);
    assert_eq!(transmissions(Repeat::Always, Sender::rejected), [0; 4]);
    assert_eq!(transmissions(Repeat::Always, |sender, _| _ = sender.acknowledged()), [0]);
    assert_eq!(transmissions(Repeat::WhenRejected, Sender::rejected), [0; 4]);
    assert_eq!(transmissions(Repeat::WhenRejected, |_, _| {}), [0]);
    let rejected_then_distrusted = |sender: &mut Sender, now| {
        sender.rejected(now);
        sender.distrust();
    };
    assert_eq!(transmissions(Repeat::WhenRejected, rejected_then_distrusted), [0]);
}

#[test]
fn tokens_roll_over() {
    let (mut sender, now) = (Sender::default(), Instant::now());
    for expected in (0..=255).chain([0]) {
        sender.push(Message::new(kind::STATUS, &[&[0]]), Repeat::Always);
        assert_eq!(sender.transmit(now).unwrap().0.token, expected);
        assert_eq!(sender.acknowledged(), Some(kind::STATUS));
    }
}

#[test]
fn keys_and_trailers_are_secret() {
    let secret = |kind, length| kind::describe(kind, &vec![0; length]).1;
    assert_eq!([secret(0x56, 7), secret(0x56, 6)], [1..7, 0..6]);
    assert_eq!([secret(0x54, 70), secret(0xD2, 64)], [54..70, 48..64]);
    assert!(secret(0xD2, 1).is_empty() && secret(0x53, 54).is_empty());
}
