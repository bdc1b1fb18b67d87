//! The kinds for which Proxmark3 has no JSON. Their files have its shape, and a type of our own.

use hex::encode_upper as hex;
use serde_json::{Value, json};

use super::object::{Object, Result};
use crate::dump::formats::desfire;
use crate::dump::formats::fields::Fields;
use crate::dump::text::{self, quoted};
use crate::dump::{CardFile, Greeting, Kind, Memory, Srx, Type4, assemble};

pub const FILE_TYPE: &str = "springprox v1";

/// The `Card` of a file, or `None` for a kind that has a file type of its own.
pub fn describe(file: &CardFile) -> Option<Value> {
    let card = |kind: &str| json!({"Kind": kind, "UID": hex(&file.uid)});
    Some(match &file.kind {
        Kind::Srx(chip) => card(if chip.has_otp { "srx" } else { "srx without otp" }),
        Kind::Icode1 => card("icode1"),
        Kind::Innovatron => card("innovatron"),
        Kind::UidOnly(greeting) => with_greeting(card("uid"), greeting),
        Kind::Type4(tag) => {
            let mut card = with_greeting(card("type4"), &tag.greeting);
            card["Version"] = hex([tag.version]).into();
            card["File"] = hex(tag.file).into();
            card["FileSize"] = hex(tag.file_size.to_be_bytes()).into();
            card["ReadAccess"] = hex([tag.read_access]).into();
            card["WriteAccess"] = hex([tag.write_access]).into();
            card["Message"] = text::hex(file.memory.bytes(), "??", "").into();
            card
        }
        Kind::Desfire(chip) => {
            let greeting =
                Greeting::TypeA { atqa: chip.atqa, sak: chip.sak, ats: chip.ats.clone() };
            let mut card = with_greeting(card("desfire"), &greeting);
            desfire::fields(chip).into_iter().for_each(|(name, value)| card[name] = value.into());
            card
        }
        _ => return None,
    })
}

fn with_greeting(mut card: Value, greeting: &Greeting) -> Value {
    let fields: &[(&str, &[u8])] = match greeting {
        Greeting::TypeA { atqa, sak, ats } => {
            &[("ATQA", atqa), ("SAK", std::slice::from_ref(sak)), ("ATS", ats)]
        }
        Greeting::TypeB { application_data, protocol_info } => {
            &[("ApplicationData", application_data), ("ProtocolInfo", protocol_info)]
        }
        Greeting::Felica { pmm } => &[("PMm", pmm)],
    };
    for (name, bytes) in fields {
        card[name] = hex(bytes).into();
    }
    card
}

pub fn parse(card: &Object, blocks: &Object) -> Result<CardFile> {
    let (name, uid) = (card.require("Kind")?, card.bytes("UID")?);
    let fixed = |count, size| Ok(blocks.numbered(count, size)?.memory(count, size));
    let (kind, memory) = match name.text.to_ascii_lowercase().as_str() {
        srx @ ("srx" | "srx without otp") => {
            let blocks = blocks.numbered(256, 4)?;
            (Kind::Srx(Srx { has_otp: srx == "srx" }), blocks.memory(blocks.end(), 4))
        }
        "icode1" => (Kind::Icode1, fixed(16, 4)?),
        "innovatron" => (Kind::Innovatron, fixed(8, 29)?),
        "uid" => return Ok(CardFile::uid_only(&uid, greeting(card)?)),
        "desfire" => {
            let fields = Fields::from_pairs(card.fields()?);
            desfire::require_own_fields(&fields)?;
            return desfire::parse(&uid, greeting(card)?, &fields);
        }
        "type4" => type4(card)?,
        _ => return Err(name.error(format!("the kind {} is not supported", quoted(name.text)))),
    };
    Ok(CardFile::new(&uid, kind, memory))
}

fn greeting(card: &Object) -> Result<Greeting> {
    Ok(match (card.array("PMm")?, card.array("ProtocolInfo")?) {
        (Some(pmm), _) => Greeting::Felica { pmm },
        (_, Some(protocol_info)) => {
            let application_data = card.array("ApplicationData")?.unwrap_or_default();
            Greeting::TypeB { application_data, protocol_info }
        }
        _ => Greeting::TypeA {
            atqa: card.require("ATQA")?.array()?,
            sak: u8::from_be_bytes(card.require("SAK")?.array()?),
            ats: card.field("ATS")?.map(assemble::ats).transpose()?.unwrap_or_default(),
        },
    })
}

fn type4(card: &Object) -> Result<(Kind, Memory)> {
    let size = card.require("FileSize")?;
    let usual = Type4::new(greeting(card)?, u16::from_be_bytes(size.array()?));
    let tag = Type4 {
        version: card.byte("Version")?.unwrap_or(usual.version),
        file: card.array("File")?.unwrap_or(usual.file),
        read_access: card.byte("ReadAccess")?.unwrap_or(0),
        write_access: card.byte("WriteAccess")?.unwrap_or(0),
        ..usual
    };
    let message = card.field("Message")?.map(|line| line.cells()).transpose()?.unwrap_or_default();
    if message.len() + 2 > tag.file_size.into() {
        return Err(size.error("the message and its length do not fit a file of this size"));
    }
    Ok((Kind::Type4(tag), Memory::from_cells(message, 1)))
}
