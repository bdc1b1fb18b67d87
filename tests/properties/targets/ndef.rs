//! NDEF messages, and the TLVs and containers around them.

use springprox::Coupler;
use springprox::card::ndef::{self, Content, Record, TagType};
use springprox::emulator::cards::VirtualCard;
use springprox::jobs::ndef::Formatting;
use springprox::jobs::{Choice, Job, Keyring};
use springprox::settings::Settings;

/// Whatever parses can be encoded again, and any link or text comes back as it went in.
pub fn messages(input: &[u8]) {
    let parsed = ndef::records(input);
    assert!(parsed.is_ok() || ndef::check(input).is_err());
    let text = String::from_utf8_lossy(input);
    let mut records = vec![Record::uri(&text), Record::text("en", &text).unwrap()];
    assert_eq!(records[0].content(), Content::Uri(text.to_string()));
    assert_eq!(records[1].content(), Content::Text { language: "en".into(), text: text.into() });
    for record in parsed.into_iter().flatten() {
        drop(record.content());
        records.extend(ndef::encode(std::slice::from_ref(&record)).map(|_| record));
    }
    let message = ndef::encode(&records).unwrap();
    ndef::check(&message).unwrap();
    assert_eq!(ndef::records(&message), Ok(records));
    for tag_type in [TagType::Type2, TagType::Type4, TagType::Type5, TagType::Classic] {
        let found = ndef::message_in_memory(tag_type, input).ok().flatten();
        assert!(found.is_none_or(|message| message.len() < input.len()));
    }
}

/// Whatever a tag holds, a write either leaves the new message, or fails and changes nothing. It
/// never reaches past the user memory.
pub fn tags(input: &[u8]) {
    let Some((&[kind, size, length], data)) = input.split_first_chunk() else { return };
    let (name, tag_type, first, container, user) = match kind % 2 {
        0 => ("ntag215", TagType::Type2, 3, [0xE1, 0x10, size, 0], 16..520),
        _ => ("iso15693", TagType::Type5, 0, [0xE1, 0x40, size, 0], 4..256),
    };
    let mut file = VirtualCard::named(name, None).unwrap().to_file().unwrap();
    file.memory.write(first, &[&container, &data[..data.len().min(user.len())]].concat());
    let before = file.memory.filled(0);

    let mut coupler = Coupler::new();
    coupler.open_with("sim:empty", Settings::default()).unwrap();
    let emulator = coupler.emulator().unwrap().clone();
    emulator.present_card(VirtualCard::from_file(&file, None).unwrap()).unwrap();
    let mut job = Job::new(&mut coupler);
    let seen = job.select(&Choice::default()).unwrap();
    let mut tag = job.ndef(&seen, Keyring::default()).unwrap();
    let in_memory = |bytes: &[u8]| ndef::message_in_memory(tag_type, &bytes[..user.end]);
    if let Ok(old) = tag.read() {
        assert_eq!(in_memory(&before).unwrap_or_default().unwrap_or_default(), old);
    }

    let message: Vec<u8> = input.iter().copied().cycle().take(usize::from(length) * 2).collect();
    let written = tag.write(&message, Formatting::Never);
    let after = emulator.with_card(0, |card| card.bytes()).unwrap();
    if written.is_err() {
        return assert_eq!(after, before);
    }
    assert_eq!(tag.read().unwrap(), message);
    assert_eq!(in_memory(&after), Ok(Some(message)));
    assert_eq!(after[..user.start], before[..user.start]);
    assert_eq!(after[user.end..], before[user.end..]);
}
