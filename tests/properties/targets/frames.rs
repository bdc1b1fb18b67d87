//! The frame decoders: no panic, no overreach, and nothing lost between encoding and decoding.

use std::time::{Duration, Instant};

use springprox::card::MAX_DATA;
use springprox::framing::{Scan, ascii, bus, fast, osi, rss, t0, tcp};

fn springprox(
    input: &[u8],
    numbered: bool,
    scan: impl Fn(&[u8]) -> Scan,
    encode: impl Fn(u8, u8, &[u8]) -> Vec<u8>,
) {
    let found = scan(input);
    match found {
        Scan::Frame(_, used) => {
            assert_eq!(scan(&input[..used]), found, "what follows must not matter")
        }
        Scan::Damaged(_, used) => assert!((1..=input.len()).contains(&used)),
        Scan::Incomplete => {
            assert!(input.len() < ascii::MAX_LINE, "a receiver's buffer must suffice")
        }
    }
    let [seq, code, data @ ..] = input else { return };
    let data = &data[..data.len().min(MAX_DATA)];
    let bytes = encode(*seq, *code, data);
    let Scan::Frame(frame, used) = scan(&bytes) else { panic!("a good frame was refused") };
    assert_eq!(
        (frame.seq, frame.code, &frame.data[..]),
        (if numbered { *seq } else { 0 }, *code, data)
    );
    assert_eq!(scan(&bytes[..usize::from(*seq) * used / 256]), Scan::Incomplete);
}

pub fn fast(input: &[u8]) {
    springprox(input, true, fast::scan, |seq, code, data| fast::encode(seq, code, data).collect());
}

pub fn bus(input: &[u8]) {
    let encode = |seq, code, data: &[u8]| bus::encode(bus::HOST, seq, code, data).collect();
    springprox(input, true, |bytes| bus::scan(bus::HOST, bytes), encode);
}

pub fn osi(input: &[u8]) {
    springprox(input, true, osi::scan_body, |seq, code, data| {
        osi::encode_body(seq, code, data).collect()
    });
}

pub fn ascii(input: &[u8]) {
    springprox(input, false, ascii::scan_line, |_, code, data| {
        ascii::encode_reply(code, data).collect()
    });
}

pub fn tcp(input: &[u8]) {
    let encode = |seq, code, data: &[u8]| tcp::encode(tcp::REPLY, seq, code, data).collect();
    springprox(input, true, |bytes| tcp::scan(tcp::REPLY, bytes), encode);
}

/// A header, as much data as it announces, then the coupler's bytes.
pub fn t0(input: &[u8]) {
    let Some((header, rest)) = input.split_first_chunk::<5>() else { return };
    let (data, line) = rest.split_at(usize::from(header[4] * (header[0] & 1)).min(rest.len()));
    let command = t0::Command::of(*header, data);
    let mut conversation = t0::Conversation::new(command);
    let mut sent = 0;
    for &byte in line {
        match conversation.take(byte) {
            Ok(t0::Step::Listen) => {}
            Ok(t0::Step::SendData) => sent += 1,
            Ok(t0::Step::Done(reply)) => return assert!(reply.data.len() <= command.answer.into()),
            Err(_) => return,
        }
        assert!(sent <= 1, "a command's data must leave once at most");
    }
}

/// Whatever came before, a good frame after a pause is heard as it was sent.
pub fn rss(input: &[u8]) {
    let (mut receiver, start) = (rss::Receiver::host(), Instant::now());
    for &byte in input {
        if let Some(rss::Heard::Frame(frame)) = receiver.push(byte, start) {
            assert!(frame.message.data().len() <= rss::MAX_DATA);
        }
    }
    let [token, kind, data @ ..] = input else { return };
    let later = start + Duration::from_secs(1);
    receiver.expire(later);
    let frame = rss::Frame {
        token: *token,
        message: rss::Message::new(*kind, &[&data[..data.len().min(400)]]),
    };
    let mut bytes = Vec::new();
    frame.encode(&mut bytes);
    let heard = bytes.iter().filter_map(|&byte| receiver.push(byte, later)).last();
    assert!(
        matches!(heard, Some(rss::Heard::Frame(got) | rss::Heard::Duplicate(got)) if got == frame)
    );
}
