//! The DESFire, through the library and a host that has its own ciphering.

mod applications;
mod files;
mod host;
mod iso;
mod keys;
mod protection;
mod readers;
mod saving;
mod secure;
mod transactions;
mod vectors;

const ZEROS: &str = "00*16";
const K16: &str = "00112233445566778899AABBCCDDEEFF";
const K24: &str = "00112233445566778899AABBCCDDEEFF0123456789ABCDEF";
const N16: &str = "0F1E2D3C4B5A69788796A5B4C3D2E1F0";
const N24: &str = "0F1E2D3C4B5A69788796A5B4C3D2E1F0FEDCBA9876543210";

/// Each authentication's code, the second settings byte for two keys that suit it, and three such
/// keys, of which the first is a new application's.
const SCHEMES: [(&str, &str, [&str; 3]); 4] = [
    ("0A", "02", [ZEROS, K16, N16]),
    ("1A", "02", [ZEROS, K16, N16]),
    ("1A", "42", ["00*24", K24, N24]),
    ("AA", "82", [ZEROS, K16, N16]),
];
