//! The Sagem MorphoSmart fingerprint module of some couplers.

use std::time::Duration;

use super::SpringProx;
use super::commands::code;
use super::exchange::accepted;
use crate::card::Data;
use crate::link::springprox::Effort;
use crate::{Error, LinkFault, Result};

const POWER_UP: u8 = 0x01;
const POWER_DOWN: u8 = 0x02;
const DESCRIBE: [u8; 4] = [0x05, 0x01, 0x00, 0x2F];
const DESCRIBE_TIMEOUT_MS: u32 = 1000;
const PRODUCT: u8 = 0x29;
const FIRMWARE: u8 = 0x2A;
const SENSOR: u8 = 0x2B;

/// What a fingerprint module says of itself, in a character set of its own. A text that
/// it leaves out is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FingerprintModule {
    /// The product.
    pub product: Vec<u8>,
    /// Its firmware.
    pub firmware: Vec<u8>,
    /// Its sensor.
    pub sensor: Vec<u8>,
}

impl FingerprintModule {
    /// The first byte of a message that only reports progress.
    pub const PROGRESS: u8 = 0x71;
}

impl SpringProx {
    /// Powers the module up, and asks who it is.
    pub fn fingerprint_open(&mut self) -> Result<FingerprintModule> {
        self.run(code::FINGERPRINT_POWER, &[&[POWER_UP]])?;
        let reply = self.fingerprint_request(&DESCRIBE, DESCRIBE_TIMEOUT_MS)?;
        let invalid = || Error::ReplyInvalid(reply.len());
        let mut module = FingerprintModule::default();
        let mut rest = reply.get(DESCRIBE.len()..).ok_or_else(invalid)?;
        while !rest.is_empty() {
            let (&[tag, low, high], after) = rest.split_first_chunk().ok_or_else(invalid)?;
            let value;
            (value, rest) = after
                .split_at_checked(u16::from_le_bytes([low, high]).into())
                .ok_or_else(invalid)?;
            match tag {
                PRODUCT => module.product = value.to_vec(),
                FIRMWARE => module.firmware = value.to_vec(),
                SENSOR => module.sensor = value.to_vec(),
                _ => {}
            }
        }
        Ok(module)
    }

    /// Powers the module down.
    pub fn fingerprint_close(&mut self) -> Result<()> {
        self.run(code::FINGERPRINT_POWER, &[&[POWER_DOWN]])
    }

    /// Sends `message`, which may be empty, and returns the module's next one.
    pub fn fingerprint_exchange(&mut self, message: &[u8], timeout_ms: u32) -> Result<Data> {
        let effort = Effort::Full(Duration::from_millis(timeout_ms.into()));
        accepted(self.exchange_with(
            effort,
            code::FINGERPRINT_EXCHANGE,
            &[&timeout_ms.to_be_bytes(), message],
        )?)
        .cloned()
    }

    /// Sends `message`, and returns the first answer that is not a report of progress.
    pub fn fingerprint_request(&mut self, message: &[u8], timeout_ms: u32) -> Result<Data> {
        let limit = self.link.now()
            + Duration::from_millis(timeout_ms.into())
            + self.settings.exchange_limit;
        let mut reply = self.fingerprint_exchange(message, timeout_ms)?;
        while reply.first() == Some(&FingerprintModule::PROGRESS) {
            if self.link.now() > limit {
                return Err(LinkFault::Overdue.into());
            }
            reply = self.fingerprint_exchange(&[], timeout_ms)?;
        }
        Ok(reply)
    }
}
