use super::{Record, TypeFormat, records};
use crate::{Error, Result};

/// What the first byte of a URI record stands for.
#[rustfmt::skip]
const URI_PREFIXES: [&str; 36] = [
    "", "http://www.", "https://www.", "http://", "https://", "tel:", "mailto:",
    "ftp://anonymous:anonymous@", "ftp://ftp.", "ftps://", "sftp://", "smb://", "nfs://", "ftp://",
    "dav://", "news:", "telnet://", "imap:", "rtsp://", "urn:", "pop:", "sip:", "sips:", "tftp:",
    "btspp://", "btl2cap://", "btgoep://", "tcpobex://", "irdaobex://", "file://", "urn:epc:id:",
    "urn:epc:tag:", "urn:epc:pat:", "urn:epc:raw:", "urn:epc:", "urn:nfc:",
];

const TEXT_UTF16: u8 = 0x80;
const TEXT_LANGUAGE_LENGTH: u8 = 0x3F;

/// What a record means. Its texts are the tag's, so escape them before showing them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    /// A link.
    Uri(String),
    /// A text.
    Text {
        /// Its language, such as `en`.
        language: String,
        /// The text.
        text: String,
    },
    /// A smart poster: a link with titles and the like.
    Poster(Vec<Record>),
    /// Anything else, or a damaged record of the kinds above.
    Other,
}

impl Record {
    /// A link. A common beginning, such as `https://`, is stored in one byte.
    pub fn uri(uri: &str) -> Self {
        let shortened =
            (0..).zip(URI_PREFIXES).filter_map(|(code, it)| Some((code, uri.strip_prefix(it)?)));
        let (code, rest) = shortened.min_by_key(|(_, rest)| rest.len()).unwrap_or((0, uri));
        Self::well_known(b"U", [&[code], rest.as_bytes()].concat())
    }

    /// A text, in a language such as `en` or `fr-CA`.
    pub fn text(language: &str, text: &str) -> Result<Self> {
        let is_tag = language.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        if !is_tag || !(1..=TEXT_LANGUAGE_LENGTH.into()).contains(&language.len()) {
            return Err(Error::argument(
                "a language is 1 to 63 letters, digits and hyphens, such as en or fr-CA",
            ));
        }
        let payload = [&[language.len() as u8], language.as_bytes(), text.as_bytes()].concat();
        Ok(Self::well_known(b"T", payload))
    }

    fn well_known(type_name: &[u8], payload: Vec<u8>) -> Self {
        Self { format: TypeFormat::WellKnown, type_name: type_name.into(), id: Vec::new(), payload }
    }

    /// What the record means.
    pub fn content(&self) -> Content {
        let content = match (self.format, &self.type_name[..]) {
            (TypeFormat::WellKnown, b"U") => uri(&self.payload),
            (TypeFormat::WellKnown, b"T") => text(&self.payload),
            (TypeFormat::WellKnown, b"Sp") => records(&self.payload).ok().map(Content::Poster),
            (TypeFormat::AbsoluteUri, uri) => Some(Content::Uri(utf8(uri))),
            _ => None,
        };
        content.unwrap_or(Content::Other)
    }
}

fn uri(payload: &[u8]) -> Option<Content> {
    let (&code, rest) = payload.split_first()?;
    let prefix = URI_PREFIXES.get(usize::from(code)).unwrap_or(&"");
    Some(Content::Uri(format!("{prefix}{}", utf8(rest))))
}

fn text(payload: &[u8]) -> Option<Content> {
    let (&status, rest) = payload.split_first()?;
    let (language, text) = rest.split_at_checked((status & TEXT_LANGUAGE_LENGTH).into())?;
    // UTF-16 with no byte-order mark is big-endian.
    let text = match status & TEXT_UTF16 {
        0 => utf8(text),
        _ => crate::text::decode_as(encoding_rs::UTF_16BE, text).into_owned(),
    };
    Some(Content::Text { language: utf8(language), text })
}

fn utf8(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}
