//! The CRCs that cards use. The 16-bit ones go on the air low byte first.

use crc::{Algorithm, CRC_8_MIFARE_MAD, CRC_16_IBM_SDLC, CRC_16_ISO_IEC_14443_3_A, Crc};

// The crate wants the preset E012 unreflected.
const PICO: Algorithm<u16> =
    Algorithm { init: 0xE012_u16.reverse_bits(), check: 0x5D04, ..CRC_16_ISO_IEC_14443_3_A };

/// The CRC of ISO 14443-A.
pub fn iso14443a(data: &[u8]) -> u16 {
    static CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_ISO_IEC_14443_3_A);
    CRC.checksum(data)
}

/// The CRC of ISO 14443-B, which ISO 15693 and ST SRx use too.
pub fn iso14443b(data: &[u8]) -> u16 {
    static CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_IBM_SDLC);
    CRC.checksum(data)
}

/// The CRC of PicoPass. In a command it does not cover the command byte.
pub fn pico(data: &[u8]) -> u16 {
    static CRC: Crc<u16> = Crc::<u16>::new(&PICO);
    CRC.checksum(data)
}

/// The CRC of a Mifare Application Directory, over its bytes 1 to 31.
pub fn mad(data: &[u8]) -> u8 {
    static CRC: Crc<u8> = Crc::<u8>::new(&CRC_8_MIFARE_MAD);
    CRC.checksum(data)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_frames() {
        assert_eq!(iso14443a(&[0x30, 0x04]).to_le_bytes(), [0x26, 0xEE]);
        assert_eq!(iso14443b(&[0x05, 0x00, 0x08]).to_le_bytes(), [0x39, 0x73]);
        assert_eq!(iso14443b(&[0x26, 0x01, 0x00]).to_le_bytes(), [0xF6, 0x0A]);
        assert_eq!(pico(&[0x01]).to_le_bytes(), [0xFA, 0x22]);
        assert_eq!(pico(b"123456789").to_le_bytes(), [0x04, 0x5D]);
        assert_eq!(mad(&[0; 31]), 0xCE);
    }
}
