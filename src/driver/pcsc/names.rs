//! Choosing a reader by its name.

use crate::{PortError, Result};

/// Models that have no contact slot, or whose slot says so in its name.
const MODELS: [&str; 22] = [
    "contactless",
    "springprox",
    "prox'n'roll",
    "csb6",
    "crazywriter",
    "h663",
    "h512",
    "puck",
    "m519",
    "springcore",
    "acr122",
    "acr1252",
    "acr1552",
    "5022",
    "5023",
    "5427",
    "scl01",
    "scl37",
    "3700 f",
    "3720 f",
    "picc",
    "nfc",
];
/// What marks the other slots of a reader that has several.
const CONTACT_WORDS: [&str; 3] = ["sam", "icc", "contact"];

/// Whether the name is that of a contactless reader, or of the contactless slot of a dual one.
pub(super) fn is_contactless(name: &str) -> bool {
    let name = name.to_lowercase();
    let words = || name.split(|c: char| !c.is_alphabetic());
    !words().any(|word| CONTACT_WORDS.contains(&word))
        && (words().any(|word| word == "cl") || MODELS.iter().any(|model| name.contains(model)))
}

/// The reader that was opened, which a replug may give other numbers.
pub(super) struct Chosen {
    pub name: String,
    /// The readers that were there beside it, and so must never be taken for it.
    others: Vec<String>,
}

impl Chosen {
    /// The reader whose name holds `part`, or the first contactless one if that is empty.
    pub fn among(mut readers: Vec<String>, part: &str) -> Result<Self> {
        let wanted = part.to_lowercase();
        let rank = |name: &str| match name.to_lowercase() {
            whole if whole == wanted => Some(0),
            whole if !whole.contains(&wanted) => None,
            _ if is_contactless(name) => Some(1),
            _ => (!wanted.is_empty()).then_some(2),
        };
        let best = readers.iter().zip(0..).filter_map(|(name, at)| Some((rank(name)?, at))).min();
        let Some((_, at)) = best else { return Err(none_suits(&readers, part).into()) };
        Ok(Self { name: readers.remove(at), others: readers })
    }

    /// Finds the reader again in a new list. Returns whether it is there.
    pub fn follow(&mut self, mut readers: Vec<String>) -> bool {
        let is_renumbered =
            |name: &String| stem(name) == stem(&self.name) && !self.others.contains(name);
        let same = readers.iter().position(|name| *name == self.name);
        let Some(at) = same.or_else(|| readers.iter().position(is_renumbered)) else {
            return false;
        };
        *self = Self { name: readers.remove(at), others: readers };
        true
    }
}

/// A name without the numbers that the service adds: ` 00 00`, or ` 0` on Windows.
pub(super) fn stem(name: &str) -> &str {
    let is_number = |word: &str| word.len() <= 2 && word.bytes().all(|b| b.is_ascii_hexdigit());
    (0..2).fold(name, |name, _| match name.rsplit_once(' ') {
        Some((rest, last)) if is_number(last) => rest,
        _ => name,
    })
}

fn none_suits(readers: &[String], part: &str) -> PortError {
    let cure = "put a part of the reader's name after pcsc:";
    let (cause, cure) = match (readers, part) {
        ([], _) => ("the PC/SC service has no reader".into(), "plug one in"),
        (_, "") => {
            (format!("none of the PC/SC readers {readers:?} is known to be contactless"), cure)
        }
        _ => (format!("none of the PC/SC readers {readers:?} has {part:?} in its name"), cure),
    };
    PortError::Pcsc { cause, cure }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn list(names: &[&str]) -> Vec<String> {
        names.iter().map(|&name| name.into()).collect()
    }

    #[test]
    fn contact_slots_and_sams_are_passed_over() {
        for (contact, contactless) in [
            (
                "ACS ACR1252 1S CL Reader [ACR1252 1S CL Reader SAM] 00 01",
                "ACS ACR1252 1S CL Reader PICC 0",
            ),
            ("ACS ACR1281 1S Dual Reader ICC 0", "ACS ACR1281 1S Dual Reader PICC 0"),
            (
                "HID Global OMNIKEY 5422 Smartcard Reader 0",
                "HID Global OMNIKEY 5422CL Smartcard Reader 0",
            ),
            ("OMNIKEY CardMan 5x21 0", "OMNIKEY CardMan 5x21-CL 0"),
            ("SpringCard CSB6 Family Contact 0", "SpringCard CSB6 Family Contactless 0"),
            ("Identiv uTrust 4701 F Contact Reader 0", "Identiv uTrust 4701 F CL Reader 0"),
            ("Yubico YubiKey OTP+FIDO+CCID 00 00", "ACS ACR122U 00 00"),
        ] {
            assert_eq!(Chosen::among(list(&[contact, contactless]), "").unwrap().name, contactless);
            let alone = Chosen::among(list(&[contact]), "").err().unwrap().to_string();
            assert!(alone.contains(contact) && alone.contains("contactless"), "{alone}");
        }
    }

    #[test]
    fn a_part_of_the_name_chooses_in_any_letter_case() {
        let readers = list(&["Virtual PCD 00 00", "ACS Dual SAM 0", "ACS Dual PICC 0"]);
        let chosen = |part| Chosen::among(readers.clone(), part).map(|chosen| chosen.name);
        assert_eq!(chosen("virtual").unwrap(), "Virtual PCD 00 00");
        assert_eq!(chosen("ACS").unwrap(), "ACS Dual PICC 0");
        assert_eq!(chosen("acs dual sam 0").unwrap(), "ACS Dual SAM 0");
        assert!(chosen("Omnikey").unwrap_err().to_string().contains("Virtual PCD"));
    }

    #[test]
    fn a_reader_is_followed_to_its_new_number_but_not_mistaken_for_its_twin() {
        let mut chosen = Chosen::among(list(&["ACR122U 00 00", "ACR122U 01 00"]), "").unwrap();
        assert!(!chosen.follow(list(&["ACR122U 01 00", "SCL011 00 00"])));
        assert!(chosen.follow(list(&["ACR122U 01 00", "ACR122U 02 00"])));
        assert_eq!(chosen.name, "ACR122U 02 00");
    }
}
