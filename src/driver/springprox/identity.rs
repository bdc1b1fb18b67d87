//! Who the coupler is and what it can do, as last asked.

use super::SpringProx;
use super::commands::code;
use super::exchange::{accepted, at_most};
use super::traits::Traits;
use crate::card::Data;
use crate::framing::Frame;
use crate::settings::Compat;
use crate::{Error, Result, Status};

const SIZE: usize = 16;
const UP_TO_VERSION: usize = 7;

/// What a coupler says of itself. A CSB3 says nothing, which reads as all zeros.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Identity {
    /// Four letters, such as `K632`.
    pub product: [u8; 4],
    /// Major, minor and build, a byte each: 1.56 build 25 is `0x015619`.
    pub version: u32,
    /// The type of the RF chip.
    pub chip_type: [u8; 5],
    /// The serial number of the RF chip, which serves as the coupler's.
    pub chip_serial: [u8; 4],
}

impl Identity {
    pub(super) fn parse(reply: &Frame) -> Result<Self> {
        let data = data_or_nothing(reply, SIZE)?;
        if (1..UP_TO_VERSION).contains(&data.len()) {
            return Err(Error::ReplyInvalid(data.len()));
        }
        let at = |index: usize| data.get(index).copied().unwrap_or(0);
        Ok(Self {
            product: std::array::from_fn(at),
            version: u32::from_be_bytes([0, at(4), at(5), at(6)]),
            chip_type: std::array::from_fn(|i| at(7 + i)),
            chip_serial: std::array::from_fn(|i| at(12 + i)),
        })
    }

    pub(super) fn text(&self, compat: Compat) -> String {
        let maker = if compat == Compat::V1_41 { "PRO-ACTIVE" } else { "SPRINGCARD" };
        if self.version == 0 {
            return format!("{maker} CSB3");
        }
        let [_, major, minor, build] = self.version.to_be_bytes();
        let printable =
            |byte: u8| if (b' '..=b'~').contains(&byte) { char::from(byte) } else { '?' };
        let product: String = self.product.into_iter().map(printable).collect();
        format!("{maker} {product} {major:X}.{minor:02X} [{build}]")
    }
}

pub(super) fn parse_features(reply: &Frame) -> Result<u32> {
    let data = data_or_nothing(reply, 4)?;
    Ok(data.first_chunk().copied().map_or(0, u32::from_be_bytes))
}

/// Old firmware does not know these commands, which is an answer too.
fn data_or_nothing(reply: &Frame, limit: usize) -> Result<Data> {
    if Status::from_wire(reply.code) == Status::UNKNOWN_FUNCTION {
        return Ok(Data::new());
    }
    at_most(accepted(reply)?, limit).cloned()
}

impl SpringProx {
    /// The identity as last read; zeros at first.
    pub fn identity(&self) -> Identity {
        self.identity
    }

    /// Behaves as for this firmware version, until the identity is next read.
    pub fn assume_version(&mut self, version: u32) {
        self.store(Identity { version, ..self.identity }, self.features);
    }

    /// Behaves as for these capabilities, until they are next read.
    pub fn assume_features(&mut self, features: u32) {
        self.store(self.identity, features);
    }

    pub(super) fn read_identity(&mut self) -> Result<Identity> {
        let identity = Identity::parse(self.exchange(code::IDENTITY, &[])?)?;
        self.store(identity, self.features);
        self.loaded_keys().note_coupler(identity);
        Ok(identity)
    }

    pub(super) fn read_features(&mut self) -> Result<u32> {
        let features = parse_features(self.exchange(code::FEATURES, &[])?)?;
        self.store(self.identity, features);
        Ok(features)
    }

    /// The one place where identity and capabilities change, and with them the traits.
    pub(super) fn store(&mut self, identity: Identity, features: u32) {
        (self.identity, self.features) = (identity, features);
        self.traits = Traits::of(identity.version, features);
        self.link.peer.repeats = self.traits.repeats;
        let product = identity.product;
        self.link.peer.banner = product.iter().all(u8::is_ascii_graphic).then_some(product);
    }
}
