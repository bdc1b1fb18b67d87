//! Activating the cards that enter the field.

use crate::card::{Wake, atqb_speaks_tcl};
use crate::emulator::cards::Field;

const CIDS: std::ops::Range<u8> = 0..15;
const SAK_CLASSIC: u8 = 0x08;

/// A card that the reader has activated.
pub(super) struct Tag {
    pub uid: Vec<u8>,
    pub tag_type: u8,
    /// Its CID, while it is in ISO 14443-4.
    pub cid: Option<u8>,
    pub select_data: Vec<u8>,
}

impl Tag {
    /// Of a longer UID, the last four bytes.
    pub fn id(&self) -> &[u8] {
        &self.uid[self.uid.len().saturating_sub(4)..]
    }
}

/// Forgets the tags that have left, and activates the cards that have come. Gives the new tags.
pub(super) fn update<'a>(tags: &'a mut Vec<Tag>, field: &mut Field) -> &'a [Tag] {
    let in_range = field.cards().iter().filter(|card| card.is_present());
    let present: Vec<Vec<u8>> = in_range.map(|card| card.shown_uid().to_vec()).collect();
    for gone in tags.extract_if(.., |tag| !present.contains(&tag.uid)) {
        // Nothing answers, and the CID is free again.
        _ = gone.cid.map(|cid| field.deselect(cid));
    }
    let known = tags.len();
    for uid in &present {
        if tags[..known].iter().all(|tag| tag.uid != *uid) {
            tags.extend(activate_a(field, uid).or_else(|| activate_b(field)));
        }
    }
    &tags[known..]
}

fn activate_a(field: &mut Field, uid: &[u8]) -> Option<Tag> {
    let card = field.select_a(uid).ok()?;
    let mut select_data = vec![card.atqa[0], card.atqa[1], card.sak];
    let (tag_type, cid) = if card.speaks_tcl() {
        let cid = free_cid(field)?;
        select_data.extend(field.rats(cid).ok()?);
        (0x02, Some(cid))
    } else if card.sak & SAK_CLASSIC == 0 {
        (0x00, None)
    } else {
        (if super::mifare::read_mad(field, uid).is_ok() { 0x05 } else { 0x04 }, None)
    };
    Some(Tag { uid: uid.to_vec(), tag_type, cid, select_data })
}

/// Takes any one new type B card, and leaves it deaf to the next request.
fn activate_b(field: &mut Field) -> Option<Tag> {
    let atqb = field.activate_b(Wake::Idle, 0).ok()?;
    let pupi = *atqb.first_chunk()?;
    let (tag_type, cid) = if atqb_speaks_tcl(&atqb) {
        let cid = free_cid(field)?;
        field.attrib(pupi, cid, 0, 0).ok()?;
        (0x03, Some(cid))
    } else {
        field.halt_b(pupi).ok()?;
        (0x01, None)
    };
    Some(Tag { uid: pupi.to_vec(), tag_type, cid, select_data: atqb.to_vec() })
}

fn free_cid(field: &Field) -> Option<u8> {
    CIDS.into_iter().find(|&cid| !field.cid_is_active(cid))
}
