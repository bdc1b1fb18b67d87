use super::read_files::files;
use super::scope::{MOST_BYTES, Scope};
use super::{OWN_FIELDS, SETTINGS, prefix_of};
use crate::dump::desfire::{Application, Content, Desfire, Key, KeyType};
use crate::dump::formats::fields::{Fields, Result};
use crate::dump::text::Line;
use crate::dump::{CardFile, Greeting};

/// Later generations have no limit of their own but their memory.
const MOST_APPLICATIONS: usize = 255;

/// For a format that is never without them.
pub fn require_own_fields(fields: &Fields) -> Result<()> {
    fields.require(OWN_FIELDS.0).map(drop)
}

/// The card with this UID and greeting, which are read as for any card of type A.
pub fn parse(uid: &[u8], greeting: Greeting, fields: &Fields) -> Result<CardFile> {
    let top = Scope::top(fields);
    let own = top.get(OWN_FIELDS.0);
    if let Some(line) = own.filter(|line| line.text != OWN_FIELDS.1) {
        return Err(line.error("only version 1 of a saved DESFire is supported"));
    }
    let version: [u8; 28] = top.require("PICC Version")?.array()?;
    // The shorter UID of a card that shows a random one is not its own.
    let stated = uid.try_into().ok();
    let mut card = Desfire::new(stated.unwrap_or(std::array::from_fn(|i| version[14 + i])), 0);
    (card.version, card.uid_is_random) = (version, stated.is_none());
    if let Greeting::TypeA { atqa: [low, high], sak, ats } = greeting {
        (card.atqa, card.sak) = ([low & 0x3F | 0x40, high], sak);
        card.ats = if ats.is_empty() { card.ats } else { ats };
    }

    let mut room = MOST_BYTES;
    let mut level = |id| application(id, &top.within(&prefix_of(id)), own.is_some(), &mut room);
    card.root = level([0; 3])?;
    card.applications = ids(&top)?.into_iter().map(level).collect::<Result<_>>()?;
    let used = card.applications.iter().map(Application::cost).sum::<usize>() + MOST_BYTES - room;
    let free = fields.decimal("PICC Free Memory", MOST_BYTES)?;
    card.free_memory = free.unwrap_or(card.capacity().saturating_sub(used));
    if own.is_some() {
        card.default_key = (top.require("Default Key")?.array()?, top.byte("Default Key Version")?);
        card.format_is_disabled = top.flag("Format Disabled")?;
        card.uid_is_random = top.flag("Random UID")?;
    }
    let warnings = warnings(&card);
    Ok(CardFile { warnings, ..card.into() })
}

fn ids(top: &Scope) -> Result<Vec<[u8; 3]>> {
    let count = top.fields.decimal("Application Count", MOST_APPLICATIONS)?;
    if count.unwrap_or(0) == 0 && top.get("Application IDs").is_none() {
        return Ok(Vec::new());
    }
    let line = top.require("Application IDs")?;
    let bytes = line.bytes()?;
    let (ids, odd) = bytes.as_chunks();
    let count = count.unwrap_or(ids.len().min(MOST_APPLICATIONS));
    if ids.len() != count || !odd.is_empty() {
        let found = bytes.len();
        return Err(line.error(format!("there are {found} bytes for {count} AIDs of 3 bytes")));
    }
    if (0..count).any(|i| ids[i] == [0; 3] || ids[..i].contains(&ids[i])) {
        return Err(line.error("an AID is 000000, or is given twice"));
    }
    Ok(ids.to_vec())
}

/// `room` is what the card's files may still take.
fn application(
    id: [u8; 3],
    scope: &Scope,
    has_keys: bool,
    room: &mut usize,
) -> Result<Application> {
    let is_root = id == [0; 3];
    // Without its settings, the card level lists what the file does, and nothing else is open.
    let closed = if is_root { Application::FREE_LISTING } else { 0 };
    let mut application = Application::new(id, closed, KeyType::Des);
    application.keys.push(Key { bytes: None, version: 0 });
    application.is_known = scope.get("Change Key ID").is_some();
    if application.is_known {
        application.settings = scope.byte("Change Key ID")? << 4;
        for (name, bit) in SETTINGS {
            application.settings |= if scope.flag(name)? { bit } else { 0 };
        }
        let second = scope.optional_byte("Flags")?.unwrap_or(0) << 4 | scope.byte("Max Keys")?;
        let count = if is_root { 1 } else { second & 0x0F };
        let key_type = KeyType::from_bits(second).filter(|_| count <= Application::MOST_KEYS);
        let Some(key_type) = key_type else {
            let why = "an application has at most 14 keys, all of one type";
            return Err(scope.require("Max Keys")?.error(why));
        };
        let key = |number| key(&scope.within(&format!("Key {number}")), key_type, has_keys);
        application.keys = (0..count).map(key).collect::<Result<_>>()?;
        application.key_type = key_type;
        application.files_have_iso_ids = second & Application::ISO_FILE_IDS != 0;
    }
    if !is_root {
        application.iso_id = scope.iso_id()?;
        application.name = scope.get("DF Name").map(name).transpose()?.unwrap_or_default();
        application.files = files(scope, room)?;
    }
    Ok(application)
}

fn name(line: Line) -> Result<Vec<u8>> {
    let name = Some(line.bytes()?).filter(|name| name.len() <= Application::LONGEST_NAME);
    name.ok_or_else(|| line.error("a DF name has at most 16 bytes"))
}

/// In a file that has no keys, one of version 00 is taken for a new card's.
fn key(scope: &Scope, key_type: KeyType, has_keys: bool) -> Result<Key> {
    let version = scope.optional_byte("Version")?;
    let bytes = if has_keys {
        scope.require("")?.block(key_type.length())?.into_iter().collect()
    } else {
        (version == Some(0)).then(|| vec![0; key_type.length()])
    };
    Ok(match bytes {
        Some(bytes) => Key::new(key_type, &bytes, version.unwrap_or(0)),
        None => Key { bytes: None, version: version.unwrap_or(0) },
    })
}

fn warnings(card: &Desfire) -> Vec<String> {
    let levels = || card.applications.iter().chain([&card.root]);
    let is_whole = |content: &Content| match content {
        Content::Data { bytes, .. } => !bytes.contains(&None),
        Content::Records(records) => !records.bytes.contains(&None),
        Content::Value(value) => value.value.is_some(),
        _ => false,
    };
    let files = levels().flat_map(|level| &level.files).filter(|file| !is_whole(&file.content));
    let keys = levels().flat_map(|level| &level.keys).filter(|key| key.bytes.is_none());
    [
        (levels().filter(|level| !level.is_known).count(), "the settings", "applications"),
        (files.count(), "the content", "files"),
        (keys.count(), "the value", "keys"),
    ]
    .into_iter()
    .filter(|(count, ..)| *count > 0)
    .map(|(count, part, things)| format!("the file lacks {part} of {count} of the card's {things}"))
    .collect()
}
