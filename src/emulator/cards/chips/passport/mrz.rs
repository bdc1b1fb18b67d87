//! The machine-readable zone of a travel document.

use std::ops::Range;

const SPECIMEN: [&str; 2] = [
    "P<UTOERIKSSON<<ANNA<MARIA<<<<<<<<<<<<<<<<<<<",
    "L898902C<3UTO6908061F9406236ZE184226B<<<<<14",
];
const FIELD_NAMES: [&str; 3] = ["document number", "date of birth", "date of expiry"];

/// Its lines, end to end.
#[derive(Clone, Debug)]
pub struct Mrz(String);

impl Default for Mrz {
    /// The specimen of ICAO 9303.
    fn default() -> Self {
        Self(SPECIMEN.concat())
    }
}

impl Mrz {
    /// Reads all the lines, or a passport's second alone. Blanks and letter case do not count.
    pub fn parse(typed: &str) -> Result<Self, String> {
        let text = typed.split_whitespace().collect::<String>().to_ascii_uppercase();
        if let Some(stray) = text.chars().find(|&c| c != '<' && !c.is_ascii_alphanumeric()) {
            return Err(format!("an MRZ has only letters, digits and <, and not {stray:?}"));
        }
        let mrz = match text.len() {
            44 => Self([SPECIMEN[0], &text].concat()),
            72 | 88 | 90 => Self(text),
            length => {
                return Err(format!(
                    "an MRZ has 88 characters, or 44 as its second line alone, or 72 or 90 on an \
                     identity card; this one has {length}"
                ));
            }
        };
        for (name, field) in FIELD_NAMES.into_iter().zip(mrz.key_fields()) {
            let (value, given) = mrz.0[field.clone()].split_at(field.len() - 1);
            let due = check_digit(value).to_string();
            if given != due {
                return Err(format!(
                    "the check digit of the MRZ's {name} must be {due}, not {given}"
                ));
            }
        }
        Ok(mrz)
    }

    pub fn bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }

    /// What the document's keys are made of.
    pub fn key_text(&self) -> String {
        self.key_fields().map(|field| &self.0[field]).concat()
    }

    /// In the code of a face record.
    pub fn sex(&self) -> u8 {
        let [_, birth, _] = self.key_fields();
        match self.bytes()[birth.end] {
            b'M' => 1,
            b'F' => 2,
            _ => 0,
        }
    }

    /// Where the fields of [`FIELD_NAMES`] are, each with its check digit.
    fn key_fields(&self) -> [Range<usize>; 3] {
        let (number, birth) = match self.0.len() {
            90 => (5, 30),
            two_lines => (two_lines / 2, two_lines / 2 + 13),
        };
        [number..number + 10, birth..birth + 7, birth + 8..birth + 15]
    }
}

fn check_digit(field: &str) -> u32 {
    let values = field.chars().map(|c| c.to_digit(36).unwrap_or(0));
    values.zip([7, 3, 1].into_iter().cycle()).map(|(value, weight)| value * weight).sum::<u32>()
        % 10
}
