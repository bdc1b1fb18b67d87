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
