//! What a PicoPass page's configuration block says.

use super::{KeyKind, PicoBlock};
use crate::{Error, Result, Status};

/// Block 1 of a PicoPass page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PicoConfiguration(pub PicoBlock);

impl PicoConfiguration {
    /// The number of this block.
    pub const BLOCK: u8 = 1;
    /// On a secured page, the block of the purse.
    pub const PURSE: u8 = 2;
    /// On a secured page, the block of the debit key.
    pub const DEBIT_KEY: u8 = 3;
    /// On a secured page, the block of the credit key.
    pub const CREDIT_KEY: u8 = 4;
    /// On a secured page, the issuer's block, which is the last before the applications.
    pub const ISSUER: u8 = 5;

    /// Whether the chip has eight pages, and not one.
    pub const fn is_one_of_eight(self) -> bool {
        self.0[4] & 0x10 == 0
    }

    /// Whether the page has a purse, keys and applications.
    pub const fn is_secured(self) -> bool {
        self.0[7] & 0x18 != 0x08
    }

    /// Whether the fuses allow an authentication. A secured page with none can at most be read.
    pub const fn takes_keys(self) -> bool {
        self.0[7] & 0x10 != 0
    }

    /// How many blocks the page has.
    pub const fn blocks(self) -> usize {
        if self.0[5] & 0x80 != 0 && !self.is_one_of_eight() { 256 } else { 32 }
    }

    /// Whether the block holds a key, which reads as FF.
    pub const fn is_key(self, block: u8) -> bool {
        self.is_secured() && matches!(block, Self::DEBIT_KEY | Self::CREDIT_KEY)
    }

    /// Whether the block may be read, or written, with this key or with none. A chip answers a
    /// read that it does not allow with FF, and ignores such a write, so only this gives the reason.
    pub fn check(self, block: u8, key: Option<KeyKind>, writing: bool) -> Result<()> {
        if usize::from(block) >= self.blocks() {
            let why = format!("there is no block {block} in a page of {}", self.blocks());
            return Err(Error::declined(Status::ACCESS_DENIED, why));
        }
        let in_application = block > Self::ISSUER;
        if !self.is_secured() || !(writing || in_application) {
            return Ok(());
        }
        if !self.takes_keys() {
            let is_free = !writing && self.0[7] & 0x01 != 0;
            let why = "the page's fuses forbid that access, whatever the key";
            return is_free.then_some(()).ok_or(Error::declined(Status::ACCESS_DENIED, why));
        }
        let Some(key) = key else {
            let why = format!("block {block} is in a secured page, and no key is given");
            return Err(Error::declined(Status::NOT_AUTHENTICATED, why));
        };
        let needed = match (self.0[5] & 0x01 != 0, writing) {
            _ if !in_application => key,
            (true, _) if block <= self.0[0] => KeyKind::Debit,
            (true, _) | (false, true) => KeyKind::Credit,
            (false, false) => key,
        };
        if key != needed {
            let why = format!("block {block} needs the page's {} key", needed.name());
            return Err(Error::declined(Status::AUTH_FAILED, why));
        }
        Ok(())
    }

    /// What the chip shows of a block once it has taken `data`.
    pub fn shown(self, block: u8, mut data: PicoBlock) -> PicoBlock {
        if self.is_key(block) {
            data.fill(0xFF);
        } else if self.is_secured() && block == Self::PURSE {
            data.rotate_left(4);
        }
        data
    }
}
