//! The vendor's keys in the registry.

use winreg::RegKey;
use winreg::enums::{HKEY_CURRENT_USER, HKEY_LOCAL_MACHINE};
use winreg::types::FromRegValue;

pub(super) use crate::port::library_path;

/// The vendor's older name comes first.
const KEYS: [&str; 2] = [r"Software\Pro-Active\SpringProx", r"Software\SpringCard\SpringProx"];

/// The path and the values of each key that exists, the weakest first.
pub(super) fn registry() -> Vec<(String, Vec<(String, String)>)> {
    let mut found = Vec::new();
    for path in KEYS {
        for (root_name, root) in [("HKCU", HKEY_CURRENT_USER), ("HKLM", HKEY_LOCAL_MACHINE)] {
            if let Ok(key) = RegKey::predef(root).open_subkey(path) {
                found.push((format!(r"{root_name}\{path}"), values(&key)));
            }
        }
    }
    found
}

/// Texts as they are, and numbers in decimal.
fn values(key: &RegKey) -> Vec<(String, String)> {
    let named_text = |(name, value)| {
        let number = |_| u32::from_reg_value(&value).map(|number| number.to_string());
        Some((name, String::from_reg_value(&value).or_else(number).ok()?))
    };
    key.enum_values().map_while(Result::ok).filter_map(named_text).collect()
}
