//! The order of the reference: by task, with the calls that most programs need first.

use super::Result;
use super::model::{Api, Header, Section};

/// Each task, and for each of its sections the module under `ffi::api` and a short heading.
const TASKS: &[(&str, &[(&str, &str)])] = &[
    (
        "Open a reader and find a card",
        &[
            ("classic::open", "Opening and closing"),
            ("classic::find", "Finding a card"),
            ("plus::cards", "Identifying, watching and dumping"),
        ],
    ),
    (
        "Handle a failure",
        &[
            ("plus::detail", "Why a call failed"),
            ("host::library", "The library's name and messages"),
            ("host::trace", "The trace"),
        ],
    ),
    (
        "Read, write and debit a Mifare card",
        &[
            ("classic::mifare_memory", "Blocks, pages and sectors"),
            ("classic::mifare_counters", "Counters"),
            ("classic::mifare_keys", "Keys and authentication"),
            ("classic::mifare_select", "Selecting a Mifare card"),
        ],
    ),
    (
        "Put a link or a text on a tag",
        &[("plus::ndef", "NDEF messages"), ("plus::ndef_records", "NDEF records")],
    ),
    (
        "Exchange APDUs",
        &[("classic::tcl", "ISO 14443-4"), ("classic::contact", "Contact card slots")],
    ),
    (
        "Control the reader",
        &[
            ("classic::controls", "LEDs, buzzer, field, pins and resets"),
            ("classic::reader", "Identity, configuration and storage"),
            ("capabilities", "Capability bits"),
        ],
    ),
    (
        "Use several readers",
        &[("host::instances", "Instances"), ("host::enumeration", "Listing ports")],
    ),
    ("Test without hardware", &[("plus::emulator", "The emulator")]),
    (
        "Work with other cards, or with raw frames",
        &[
            ("classic::vicinity", "ISO 15693"),
            ("classic::type_a", "ISO 14443-3 type A"),
            ("classic::type_b", "ISO 14443-3 type B"),
            ("classic::pico", "PicoPass frames"),
            ("classic::icode1", "ICODE1"),
            ("classic::innovatron", "Innovatron"),
            ("classic::nfc", "NFC initiator"),
        ],
    ),
    (
        "Use what only one family of readers has",
        &[
            ("plus::springprox", "More SpringProx commands"),
            ("classic::raw", "Raw SpringProx commands"),
            ("classic::fingerprint", "The fingerprint module"),
            ("plus::inside", "INSIDE couplers"),
            ("plus::rss", "RSS readers"),
        ],
    ),
    ("Look up a constant or a helper", &[("constants", "Constants"), ("host::helpers", "Helpers")]),
    (
        "Maintain an older program",
        &[
            ("classic::pegoda_chip", "Pegoda calls for the reader"),
            ("classic::pegoda_cards", "Pegoda calls for cards"),
            ("host::attach", "Attaching an open port"),
            ("host::ciphers", "DES and MD5"),
            ("older_constants", "Constants of the 1.41 and 1.52 headers"),
        ],
    ),
];

pub struct Task<'a> {
    pub title: &'static str,
    /// Each with its heading.
    pub sections: Vec<(&'static str, &'a Section)>,
}

/// Every section but the statuses, which have a page of their own.
pub fn of(api: &Api) -> Result<Vec<Task<'_>>> {
    let mut left: Vec<_> = api.sections.iter().filter(|s| s.header != Header::Statuses).collect();
    let mut tasks = Vec::new();
    for &(title, modules) in TASKS {
        let mut sections = Vec::new();
        for &(module, heading) in modules {
            let path = format!("crate::ffi::api::{module}");
            let index = left.iter().position(|section| section.path == path);
            let index = index.ok_or(format!("{} names {path}, which exports nothing", file!()))?;
            sections.push((heading, left.remove(index)));
        }
        tasks.push(Task { title, sections });
    }
    match left.first() {
        Some(section) => Err(format!("give {} a place in {}", section.path, file!())),
        None => Ok(tasks),
    }
}
