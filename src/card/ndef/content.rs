use super::{Record, TypeFormat, records};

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
    let text = match text {
        _ if status & TEXT_UTF16 == 0 => utf8(text),
        [0xFF, 0xFE, units @ ..] => utf16(units, u16::from_le_bytes),
        [0xFE, 0xFF, units @ ..] | units => utf16(units, u16::from_be_bytes),
    };
    Some(Content::Text { language: utf8(language), text })
}

fn utf8(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
}
