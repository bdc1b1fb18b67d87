//! Reads the files of an ST25TB, of a PicoPass, and of cards with a UID alone.

use super::INTERFACE_BYTES;
use crate::dump::assemble::Identity;
use crate::dump::formats::fields::{Fields, Result};
use crate::dump::formats::pico;
use crate::dump::text::Line;
use crate::dump::{CardFile, Greeting, Kind, Srx, assemble};

/// The frame size code of an ATS that leaves it out.
const USUAL_FSCI: u8 = 2;

pub fn type_a(fields: &Fields) -> Result<CardFile> {
    greeting_a(fields).map(|(uid, greeting)| CardFile::uid_only(&uid, greeting))
}

/// A type A card's UID, and the rest of what it shows.
pub fn greeting_a(fields: &Fields) -> Result<(Vec<u8>, Greeting)> {
    let uid = assemble::type_a_uid(fields.require("UID")?)?;
    let identity = identity(fields)?;
    let atqa = identity.atqa.ok_or_else(|| fields.cut_short("an \"ATQA\" line"))?;
    let sak = identity.sak.ok_or_else(|| fields.cut_short("a \"SAK\" line"))?;
    Ok((uid, Greeting::TypeA { atqa, sak, ats: ats(fields)? }))
}

/// The ATS, given whole or in its parts. Empty if the file has neither.
pub fn ats(fields: &Fields) -> Result<Vec<u8>> {
    if let Some(whole) = fields.get("ATS") {
        return assemble::ats(whole);
    }
    let (format, mut rest) = (fields.byte("T0")?, Vec::new());
    let mut t0 = format.map_or(USUAL_FSCI, |t0| t0 & 0x0F);
    for (key, announcement) in INTERFACE_BYTES {
        if let Some(byte) = fields.byte(key)? {
            t0 |= announcement;
            rest.push(byte);
        }
    }
    if let Some(historical) = fields.get("T1...Tk") {
        rest.extend(historical.bytes()?);
        assemble::check_ats(historical, rest.len() + 1)?;
    }
    if format.is_none() && rest.is_empty() {
        return Ok(Vec::new());
    }
    Ok([&[rest.len() as u8 + 2, t0], &rest[..]].concat())
}

pub fn type_b(fields: &Fields) -> Result<CardFile> {
    let pupi: [u8; 4] = fields.require("UID")?.array()?;
    let application_data = fields.array("Application data")?.unwrap_or_default();
    let protocol_info = fields.require("Protocol info")?.array()?;
    Ok(CardFile::uid_only(&pupi, Greeting::TypeB { application_data, protocol_info }))
}

pub fn felica(fields: &Fields) -> Result<CardFile> {
    let idm: [u8; 8] = fields.require("UID")?.array()?;
    let pmm = fields.require("Manufacture parameter")?.array()?;
    let mut card = CardFile::uid_only(&idm, Greeting::Felica { pmm });
    if fields.get("Block 0").or(fields.get("Blocks total")).is_some() {
        card.warnings
            .push("only the IDm and the PMm of a FeliCa are loaded, not its blocks".into());
    }
    Ok(card)
}

pub fn st25tb(fields: &Fields, device: Line) -> Result<CardFile> {
    let uid: [u8; 8] = fields.require("UID")?.array()?;
    let blocks = fields.numbered("block", Srx::SYSTEM_BLOCK.into(), 4)?;
    if blocks.end() == 0 {
        return Err(device.error("the device type \"ST25TB\" has blocks, and this file has none"));
    }
    let name = fields.get("ST25TB Type").map(|line| line.text.to_ascii_uppercase());
    let count = blocks.end().max(match name.as_deref() {
        Some("2K") => 64,
        Some("4K") => 128,
        _ => 16,
    });
    if blocks.end() < count {
        return Err(fields.cut_short(&format!("block {} of {count}", blocks.end())));
    }
    let mut memory = blocks.memory(count + 1, 4);
    if let Some(system) = fields.get("System OTP Block") {
        memory.block_mut(count).copy_from_slice(&system.block(4)?);
    }
    let chip = name.map_or(Srx::of_uid(&uid).0, |name| Srx { has_otp: name != "512AT" });
    let mut card = CardFile::new(&uid, Kind::Srx(chip), memory);
    card.warnings.extend(blocks.missing(count, "blocks"));
    Ok(card)
}

pub fn picopass(fields: &Fields) -> Result<CardFile> {
    if let Some(version) = fields.get("Version").filter(|line| line.text != "1") {
        return Err(version.error("only version 1 of this format is supported"));
    }
    fields.require("Block 0")?;
    let blocks = fields.numbered("block", pico::MAX_BLOCKS, pico::BLOCK_SIZE)?;
    Ok(pico::card(blocks.memory(blocks.end(), pico::BLOCK_SIZE).bytes()))
}

/// What any card of type A shows.
pub fn identity(fields: &Fields) -> Result<Identity> {
    let low_byte_first = fields.get("Version").is_some_and(|version| version.text == "2");
    let in_order = |[a, b]: [u8; 2]| assemble::atqa(if low_byte_first { [a, b] } else { [b, a] });
    Ok(Identity {
        uid: fields.get("UID").map(assemble::type_a_uid).transpose()?,
        atqa: fields.array("ATQA")?.map(in_order),
        sak: fields.byte("SAK")?,
    })
}
