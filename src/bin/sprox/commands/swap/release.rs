//! Which of the vendor's releases a library is.

use super::binary::Binary;

/// The value of `COMPAT` that stands for no older release.
pub const CURRENT: &str = "1.99";
/// The values of `COMPAT`, oldest first. Each has the first version that is no longer like it
/// (inferred), and calls that the later releases dropped.
pub const OLDER: [(&str, &str, &[&str]); 2] = [
    ("1.41", "1.50", &["DES_Init", "3DES_Init", "MD5_Init"]),
    ("1.52", "1.56", &["ControlUserIO", "Iso15693_ReadMultipleBytes"]),
];
/// What comes before the version in the text of `SPROX_GetLibrary`.
const TITLE: &[u8] = b"SPRINGPROX API ";

pub struct Release {
    /// As the library's own text has it, or else as its exports suggest.
    pub version: String,
    pub compat: &'static str,
    /// Why `compat` may be wrong.
    pub doubt: Option<String>,
}

impl Release {
    pub fn of(library: &Binary) -> Self {
        let by_exports =
            OLDER.iter().find(|(.., calls)| calls.iter().any(|call| library.has(call)));
        let by_exports = by_exports.map(|&(compat, ..)| compat);
        let Some(version) = stated_version(&library.bytes) else {
            let compat = by_exports.unwrap_or(CURRENT);
            let doubt = format!("it states no version, and its exports are those of {compat}");
            return Self { version: compat.into(), compat, doubt: Some(doubt) };
        };
        let by_text = OLDER.iter().find(|&&(_, end, _)| version.as_str() < end);
        let compat = by_text.map_or(CURRENT, |&(compat, ..)| compat);
        let doubt = match by_exports.filter(|&other| other != compat) {
            Some(other) => Some(format!("it says {version}, but has the exports of {other}")),
            None if version != compat => {
                Some(format!("version {version} is not known, and is taken to be like {compat}"))
            }
            None => None,
        };
        Self { version, compat, doubt }
    }
}

/// The `M.mm` of the library's text, whose characters may have one, two or four bytes.
fn stated_version(bytes: &[u8]) -> Option<String> {
    let narrow: Vec<u8> = bytes.iter().copied().filter(|&byte| byte != 0).collect();
    narrow.windows(TITLE.len() + 4).find_map(|text| match text.strip_prefix(TITLE)? {
        version @ [b'0'..=b'9', b'.', b'0'..=b'9', b'0'..=b'9'] => {
            Some(String::from_utf8_lossy(version).into())
        }
        _ => None,
    })
}
