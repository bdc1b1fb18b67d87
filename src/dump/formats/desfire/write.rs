use std::fmt::Display;

use super::{OWN_FIELDS, SETTINGS, prefix_of};
use crate::dump::desfire::{Application, Content, Desfire, File, Value};
use crate::dump::text;

/// Names and values. Those that have no value are left out.
#[derive(Default)]
struct List(Vec<(String, String)>);

impl List {
    fn put(&mut self, name: impl Display, value: impl Display) {
        self.0.extend(Some((name.to_string(), value.to_string())).filter(|it| !it.1.is_empty()));
    }

    fn put_bytes(&mut self, name: impl Display, bytes: &[u8]) {
        self.put_cells(name, &text::known(bytes));
    }

    fn put_cells(&mut self, name: impl Display, cells: &[Option<u8>]) {
        self.put(name, text::hex(cells, "??", " "));
    }

    fn put_iso_id(&mut self, prefix: &str, id: Option<u16>) {
        self.put_bytes(
            format!("{prefix} ISO ID"),
            id.map(u16::to_be_bytes).as_slice().as_flattened(),
        );
    }
}

/// Flipper reads its fields in a fixed order, and stops before ours.
#[derive(Default)]
struct Lists {
    flipper: List,
    own: List,
}

/// All that follows the card's UID and greeting.
pub fn fields(card: &Desfire) -> Vec<(String, String)> {
    let mut lists = Lists::default();
    lists.own.put(OWN_FIELDS.0, OWN_FIELDS.1);
    lists.flipper.put_bytes("PICC Version", &card.version);
    lists.flipper.put("PICC Free Memory", card.free_memory);
    lists.application(&card.root);
    let ids: Vec<u8> = card.applications.iter().flat_map(|application| application.id).collect();
    lists.flipper.put("Application Count", card.applications.len());
    lists.flipper.put_bytes("Application IDs", &ids);
    card.applications.iter().for_each(|application| lists.application(application));
    // These come last and are required, so that a file which is cut short is refused.
    lists.own.put_bytes("Default Key", &card.default_key.0);
    lists.own.put_bytes("Default Key Version", &[card.default_key.1]);
    lists.own.put("Format Disabled", card.format_is_disabled);
    lists.own.put("Random UID", card.uid_is_random);
    [lists.flipper.0, lists.own.0].concat()
}

impl Lists {
    fn application(&mut self, application: &Application) {
        let prefix = &prefix_of(application.id);
        if application.is_known {
            self.keys(prefix, application);
        }
        self.own.put_iso_id(prefix, application.iso_id);
        self.own.put_bytes(format!("{prefix} DF Name"), &application.name);
        let numbers: Vec<u8> = application.files.iter().map(|file| file.number).collect();
        self.flipper.put_bytes(format!("{prefix} File IDs"), &numbers);
        for file in &application.files {
            self.file(&format!("{prefix} File {}", file.number), file);
        }
    }

    fn keys(&mut self, prefix: &str, application: &Application) {
        let Application { settings, key_type, ref keys, files_have_iso_ids, .. } = *application;
        self.flipper.put_bytes(format!("{prefix} Change Key ID"), &[settings >> 4]);
        for (name, bit) in SETTINGS {
            self.flipper.put(format!("{prefix} {name}"), settings & bit != 0);
        }
        let iso = if files_have_iso_ids { Application::ISO_FILE_IDS } else { 0 };
        self.flipper.put_bytes(format!("{prefix} Flags"), &[(key_type as u8 | iso) >> 4]);
        self.flipper.put_bytes(format!("{prefix} Max Keys"), &[keys.len() as u8]);
        for (number, key) in keys.iter().enumerate() {
            self.flipper.put_bytes(format!("{prefix} Key {number} Version"), &[key.version]);
            let cells = key.bytes.as_deref().map_or(vec![None; key_type.length()], text::known);
            self.own.put_cells(format!("{prefix} Key {number}"), &cells);
        }
    }

    fn file(&mut self, prefix: &str, file: &File) {
        let Some(code) = file.content.code() else { return };
        let (name, flipper) = (|name| format!("{prefix} {name}"), &mut self.flipper);
        flipper.put_bytes(name("Type"), &[code]);
        flipper.put_bytes(name("Communication Settings"), &[file.communication]);
        flipper.put_bytes(name("Access Rights"), &file.rights.to_le_bytes());
        self.own.put_iso_id(prefix, file.iso_id);
        match file.content {
            Content::Data { ref bytes, .. } => {
                flipper.put(name("Size"), bytes.len());
                self.content(prefix, bytes);
            }
            Content::Value(Value { lower, upper, value, limited_credit, options }) => {
                flipper.put(name("Hi Limit"), upper.cast_unsigned());
                flipper.put(name("Lo Limit"), lower.cast_unsigned());
                flipper.put(name("Limited Credit Value"), limited_credit.cast_unsigned());
                flipper.put(name("Limited Credit Enabled"), options & Value::LIMITED_CREDIT != 0);
                flipper.put_bytes(prefix, value.map(i32::to_le_bytes).as_slice().as_flattened());
                self.own.put_bytes(name("Options"), &[options]);
            }
            Content::Records(ref records) => {
                flipper.put(name("Size"), records.size);
                flipper.put(name("Max"), records.most);
                flipper.put(name("Cur"), records.count());
                self.content(prefix, &records.bytes);
            }
            Content::TransactionMac { key_option, key_version, counter_limit } => {
                flipper.put_bytes(name("Key Option"), &[key_option]);
                flipper.put_bytes(name("Key Version"), &[key_version]);
                counter_limit
                    .into_iter()
                    .for_each(|limit| flipper.put(name("Counter Limit"), limit));
            }
            Content::Unknown => {}
        }
    }

    /// Flipper has a file's content whole or not at all.
    fn content(&mut self, prefix: &str, cells: &[Option<u8>]) {
        if !cells.contains(&None) {
            self.flipper.put_cells(prefix, cells);
        } else if cells.iter().any(Option::is_some) {
            self.own.put_cells(format!("{prefix} Known Part"), cells);
        }
    }
}
