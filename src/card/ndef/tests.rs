use super::*;

fn contents(message: &[u8]) -> Vec<Content> {
    records(message).unwrap().iter().map(Record::content).collect()
}

fn text(language: &str, text: &str) -> Content {
    Content::Text { language: language.into(), text: text.into() }
}

#[test]
fn the_message_follows_padding_and_other_tlvs() {
    assert_eq!(find_message(b"\0\x01\x03\xA0\x0C\x34\x03\x02ab\xFE"), Ok(Some(&b"ab"[..])));
    assert_eq!(find_message(b"\x03\xFF\x00\x01a"), Ok(Some(&b"a"[..])));
    assert_eq!(find_message(b"\xFE\x03\x01a"), Ok(None));
    assert_eq!(find_message(b"\x03\x05a"), Err(NdefError::CutShort));
}

#[test]
fn links_and_texts() {
    let message = b"\x91\x01\x03U\x0512\x51\x01\x06T\x02fr\xC3\xA9!";
    assert_eq!(contents(message), [Content::Uri("tel:12".into()), text("fr", "é!")]);
    assert_eq!(contents(b"\xD1\x01\x07T\x82en\xFF\xFEh\0"), [text("en", "h")]);
    assert_eq!(contents(b"\xD1\x01\x05T\x82en\0h"), [text("en", "h")]);
    assert_eq!(contents(b"\xD1\x01\x02T\x09e"), [Content::Other]);
}

#[test]
fn a_long_record_with_an_id_in_a_poster() {
    let [Content::Poster(inner)] = &contents(b"\xD1\x02\x0BSp\xC9\x01\0\0\0\x02\x01Ui\0a")[..]
    else {
        panic!("not a poster");
    };
    assert_eq!((&inner[0].id[..], inner[0].content()), (&b"i"[..], Content::Uri("a".into())));
}

#[test]
fn chunks_are_joined() {
    assert_eq!(contents(b"\xB1\x01\x02U\0a\x56\0\x01b"), [Content::Uri("ab".into())]);
    assert_eq!(records(b"\xD6\0\x01b"), Err(NdefError::BadChunk));
    assert_eq!(records(b"\xB1\x01\x02U\0a"), Err(NdefError::CutShort));
}

#[test]
fn a_cut_anywhere_in_a_record_is_an_error() {
    let record = b"\xC9\x01\0\0\0\x02\x01Ui\0a";
    for length in 1..record.len() {
        assert_eq!(records(&record[..length]), Err(NdefError::CutShort));
    }
    assert_eq!(records(b"\xC1\x01\xFF\xFF\xFF\xFFU"), Err(NdefError::CutShort));
}

#[test]
fn links_and_texts_are_encoded() {
    let records = [Record::uri("https://www.a.org"), Record::text("fr", "é").unwrap()];
    assert_eq!(encode(&records).unwrap(), b"\x91\x01\x06U\x02a.org\x51\x01\x05T\x02fr\xC3\xA9");
    assert_eq!(Record::uri("urn:epc:id:x").payload, b"\x1Ex");
    assert_eq!(Record::uri("HTTP://a").payload, b"\0HTTP://a");
    for language in ["", "e n", "é", &"a".repeat(64)] {
        assert!(Record::text(language, "").is_err(), "{language}");
    }
}

#[test]
fn a_payload_of_256_bytes_takes_the_long_form() {
    let head = |length| encode(&[Record::uri(&"a".repeat(length))]).unwrap()[..6].to_vec();
    assert_eq!(head(254), b"\xD1\x01\xFFU\0a");
    assert_eq!(head(255), b"\xC1\x01\0\0\x01\0");
}

#[test]
fn a_record_that_no_message_can_hold_is_refused() {
    let link = Record::uri("a");
    assert!(encode(&[Record { id: vec![0; 256], ..link.clone() }]).is_err());
    assert!(encode(&[Record { type_name: Vec::new(), ..link.clone() }]).is_err());
    assert!(encode(&[Record { format: TypeFormat::Empty, ..link }]).is_err());
}

#[test]
fn only_exactly_one_message_passes_the_check() {
    assert!(check(b"").is_ok() && check(b"\xD0\0\0").is_ok());
    for (bytes, why) in [
        (&b"https://a.org"[..], "first byte"),
        (b"\x90\0\0", "marked as the last"),
        (b"\xD0\0\0\xFE", "more bytes"),
        (b"\xD1\x01\x09U", "cut short"),
    ] {
        assert!(check(bytes).unwrap_err().to_string().contains(why), "{why}");
    }
}

#[test]
fn a_type_2_message_passes_over_lock_and_reserved_bytes() {
    // Nine lock bits at byte 29, and three reserved bytes at 32.
    let data = b"\x01\x03\x1D\x09\x04\x02\x03\x20\x03\x04\x03\x03aLLbRRRc\xFE";
    let memory = [&[0; 12][..], b"\xE1\x10\x06\0", data].concat();
    assert_eq!(message_in_memory(TagType::Type2, &memory), Ok(Some(b"abc".to_vec())));
}

#[test]
fn a_type_5_container_has_four_bytes_or_eight() {
    assert_eq!(container::type_5(28, 4), b"\xE1\x40\x0D\0");
    let long = container::type_5(2048, 4);
    assert_eq!(long, b"\xE2\x40\0\0\0\0\x03\xFF");
    let memory = [&long[..], b"\x03\x01a"].concat();
    assert_eq!(message_in_memory(TagType::Type5, &memory), Ok(Some(b"a".to_vec())));
}

#[test]
fn the_capacity_allows_for_the_form_of_the_length() {
    let slot = |room| tlv::Area::plain(0..room).locate(&mut &tlv::EMPTY[..]).unwrap();
    assert_eq!([2, 256, 257, 258, 259].map(|room| slot(room).capacity()), [0, 254, 254, 254, 255]);
    assert!(slot(258).replacement(&[0; 255]).is_none());
    let filling = slot(259).replacement(&[7; 255]).unwrap().filling;
    assert_eq!(filling[..5], [(0, 3), (1, 0xFF), (2, 0), (3, 255), (4, 7)]);
    assert_eq!(filling.last(), Some(&(258, 7)));
}
