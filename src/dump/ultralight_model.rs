//! The layouts of the Ultralights and NTAGs.

use std::ops::Range;

/// The layout of one model of Ultralight or NTAG.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UltralightModel {
    /// Its name.
    pub name: &'static str,
    /// Its answer to GET_VERSION, if it has that command.
    pub version: Option<[u8; 8]>,
    /// How many pages it has.
    pub pages: usize,
    /// The pages that hold the user's data, up to the lock bits. For those of an NTAG I2C plus 2K,
    /// which go on in its second sector, see [`UltralightModel::is_user_page`].
    pub user_pages: Range<usize>,
}

// The places in an answer to GET_VERSION.
const MAKER: usize = 1;
const PRODUCT: usize = 2;
const MAJOR: usize = 4;
const MINOR: usize = 5;
const STORAGE: usize = 6;

const NTAG: u8 = 4;
const I2C_MAJOR: u8 = 2;
const PLUS_MINOR: u8 = 2;
const STORAGE_1K: u8 = 0x13;
const STORAGE_2K: u8 = 0x15;
const ULTRALIGHT_C_PAGES: usize = 48;
const PLUS_PASSWORD: usize = 229;
/// Where the second sector of an NTAG I2C plus 2K begins in a card file.
const PLUS_SECOND_SECTOR: usize = 236;

/// Pages that follow each other on the card: their sector, the first, and how many they are.
type Run = (u8, u8, usize);

impl UltralightModel {
    /// The known models. Of two with the same size, the more common comes first.
    pub const ALL: &[Self] = &[
        Self::new("Mifare Ultralight", None, 16, 16),
        Self::new("Mifare Ultralight EV1 11", Some([3, 1, 0x0B]), 20, 16),
        Self::new("Mifare Ultralight EV1 21", Some([3, 1, 0x0E]), 41, 36),
        Self::new("Mifare Ultralight C", None, ULTRALIGHT_C_PAGES, 40),
        Self::new("NTAG203", None, 42, 40),
        Self::new("NTAG210", Some([NTAG, 1, 0x0B]), 20, 16),
        Self::new("NTAG212", Some([NTAG, 1, 0x0E]), 41, 36),
        Self::new("NTAG213", Some([NTAG, 2, 0x0F]), 45, 40),
        Self::new("NTAG215", Some([NTAG, 2, 0x11]), 135, 130),
        Self::new("NTAG216", Some([NTAG, 2, 0x13]), 231, 226),
        Self::i2c("NTAG I2C 1K", 1, STORAGE_1K, 231, 226),
        Self::i2c("NTAG I2C 2K", 1, STORAGE_2K, 485, 480),
        Self::i2c("NTAG I2C Plus 1K", PLUS_MINOR, STORAGE_1K, 236, 226),
        Self::i2c("NTAG I2C Plus 2K", PLUS_MINOR, STORAGE_2K, 492, 226),
    ];

    const fn new(name: &'static str, id: Option<[u8; 3]>, pages: usize, user_end: usize) -> Self {
        let version = match id {
            Some([product, subtype, storage]) => Some([0, 4, product, subtype, 1, 0, storage, 3]),
            None => None,
        };
        Self { name, version, pages, user_pages: 4..user_end }
    }

    const fn i2c(name: &'static str, minor: u8, storage: u8, pages: usize, end: usize) -> Self {
        let version = Some([0, 4, NTAG, 5, I2C_MAJOR, minor, storage, 3]);
        Self { name, version, pages, user_pages: 4..end }
    }

    /// The model that answers GET_VERSION so, or the one whose layout another maker's chip copies.
    /// The subtype, which is the antenna's, may differ.
    pub fn with_version(version: &[u8; 8]) -> Option<&'static Self> {
        let first_alike = |places: &[usize]| {
            let alike = |known: [u8; 8]| places.iter().all(|&i| known[i] == version[i]);
            Self::ALL.iter().find(|model| model.version.is_some_and(alike))
        };
        if version[MAJOR] == I2C_MAJOR {
            return first_alike(&[MAKER, PRODUCT, MAJOR, MINOR, STORAGE]);
        }
        first_alike(&[PRODUCT, MAJOR, STORAGE]).or_else(|| first_alike(&[MAJOR, STORAGE]))
    }

    /// The most common model with this many pages.
    pub fn with_pages(pages: usize) -> Option<&'static Self> {
        Self::ALL.iter().find(|model| model.pages == pages)
    }

    /// Whether it is an NTAG with GET_VERSION, and so has one counter and no tearing flags.
    pub fn is_ntag(&self) -> bool {
        self.version.is_some_and(|version| version[PRODUCT] == NTAG)
    }

    /// Whether it is an NTAG I2C, whose memory is in sectors.
    pub fn is_i2c(&self) -> bool {
        self.version.is_some_and(|version| version[MAJOR] == I2C_MAJOR)
    }

    /// The pages that hold the 3DES key of an Ultralight C. The two before them say which pages
    /// need it.
    pub fn key_pages(&self) -> Option<Range<usize>> {
        (self.pages == ULTRALIGHT_C_PAGES).then_some(self.pages - 4..self.pages)
    }

    /// The page that holds the password, if the model has one. PACK is in the next, and the two
    /// before it hold the configuration.
    pub fn password_page(&self) -> Option<usize> {
        if self.is_i2c() {
            return self.is_plus().then_some(PLUS_PASSWORD);
        }
        self.version.map(|_| self.pages - 2)
    }

    /// Whether a card never shows this page, as it holds a key, the password or PACK.
    pub fn is_secret(&self, page: usize) -> bool {
        let secrets = self.password_page().map(|first| first..first + 2).or(self.key_pages());
        secrets.is_some_and(|pages| pages.contains(&page))
    }

    /// Whether a page holds the user's data.
    pub fn is_user_page(&self, page: usize) -> bool {
        self.user_pages.contains(&page)
            || self.is_plus() && (PLUS_SECOND_SECTOR..self.pages).contains(&page)
    }

    /// Whether a page is a working copy of an NTAG I2C's configuration, which no reader can write.
    pub fn is_session_register(&self, page: usize) -> bool {
        self.is_i2c()
            && matches!(self.address(page), Some((3, _)) | Some((0, 236 | 237)))
            && !self.is_user_page(page)
    }

    /// The sector, and the page in it, at which the card has a page of its file. Only an NTAG I2C
    /// has sectors. Its file closes the gaps in them, and numbers the pages on.
    pub fn address(&self, mut page: usize) -> Option<(u8, u8)> {
        for (sector, first, count) in self.runs() {
            match page.checked_sub(count) {
                Some(rest) => page = rest,
                None => return Some((sector, first + page as u8)),
            }
        }
        None
    }

    /// The page of its file that the card has at an address. `None` in a gap and past the end.
    pub fn page_at(&self, sector: u8, page: u8) -> Option<usize> {
        let mut before = 0;
        for (own, first, count) in self.runs() {
            match page.checked_sub(first).map(usize::from) {
                Some(offset) if own == sector && offset < count => return Some(before + offset),
                _ => before += count,
            }
        }
        None
    }

    fn is_plus(&self) -> bool {
        self.is_i2c() && self.version.is_some_and(|version| version[MINOR] == PLUS_MINOR)
    }

    fn runs(&self) -> [Run; 4] {
        const NONE: Run = (0, 0, 0);
        match (self.is_i2c(), self.is_plus(), self.pages > 256) {
            (false, ..) => [(0, 0, self.pages.min(256)), NONE, NONE, NONE],
            (_, false, false) => [(0, 0, 227), (0, 232, 2), (3, 248, 2), NONE],
            (_, false, true) => [(0, 0, 256), (1, 0, 225), (1, 232, 2), (3, 248, 2)],
            (_, true, false) => [(0, 0, 234), (0, 236, 2), NONE, NONE],
            (_, true, true) => [(0, 0, 234), (0, 236, 2), (1, 0, 256), NONE],
        }
    }
}
