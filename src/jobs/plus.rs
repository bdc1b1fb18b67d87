//! Mifare Plus.

/// The kinds of Mifare Plus that an ATS tells apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Plus {
    /// It has 2K or 4K.
    Full,
    /// It has 1K.
    Se,
}

impl Plus {
    pub fn of_ats(ats: &[u8]) -> Option<Self> {
        ats.windows(4).find_map(|historical| match historical {
            [0xC1, 0x05, 0x2F, 0x2F] => Some(Self::Full),
            [0xC1, 0x05, 0x21, 0x30] => Some(Self::Se),
            _ => None,
        })
    }
}
