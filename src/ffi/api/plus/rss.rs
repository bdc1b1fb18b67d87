//! RSS readers. Open one as "rss:PORT"; on any other reader these calls give
//! MI_FUNCTION_NOT_AVAILABLE. A `tag_id` is the 4 bytes that SPROX_Find or a Tag Present event gave.
//! Sectors run from 0 to 15 and key slots from 0 to 31; others give MI_WRONG_PARAMETER. The Mifare
//! calls give MI_NOTAGERR if the card has gone, and MI_AUTHERR if it refuses the key or the access.

use std::time::Duration;

use crate::card::mad::{Aid, Mad};
use crate::card::mifare::{Key, ValueOperation};
use crate::driver::rss::Rss;
use crate::ffi::api::classic::outputs::Buffer;
use crate::ffi::api::prelude::*;

/// The most data in one message.
pub const SPROX_RSS_MAX_DATA: WORD = 1016;
/// The timeout of a wait that only an event or a cancel ends.
pub const SPROX_RSS_FOREVER: DWORD = 0xFFFFFFFF;

/// The reader uses its LED display as it likes.
pub const SPROX_RSS_LED_AUTO: BYTE = 0x00;
/// The LED display is dark.
pub const SPROX_RSS_LED_OFF: BYTE = 0x01;
/// The LED display is lit.
pub const SPROX_RSS_LED_ON: BYTE = 0x02;
/// The LED display flashes fast.
pub const SPROX_RSS_LED_FAST: BYTE = 0x03;
/// The LED display flashes at a medium rate.
pub const SPROX_RSS_LED_MEDIUM: BYTE = 0x04;
/// The LED display flashes slowly.
pub const SPROX_RSS_LED_SLOW: BYTE = 0x05;

/// A card has come. The data is its SPROX_RSS_TAG_ type, its Tag ID (4 bytes), its CID, and then
/// what it told the reader, in no documented layout.
pub const SPROX_RSS_EVENT_TAG: BYTE = 0x30;
/// The data is ASCII text, with no NUL. A reader that starts sends three of these.
pub const SPROX_RSS_EVENT_INFORMATION: BYTE = 0x70;
/// The data is an error code of 2 bytes, high byte first: 1000 to 1FFF for an internal error, 2000
/// to 3FFF for a minor one and 4000 to 5FFF for a major one.
pub const SPROX_RSS_EVENT_ERROR: BYTE = 0x71;

/// A type A card with a protocol of its own, such as an Ultralight.
pub const SPROX_RSS_TAG_A: BYTE = 0x00;
/// A type B card with a protocol of its own.
pub const SPROX_RSS_TAG_B: BYTE = 0x01;
/// A type A card that takes APDUs.
pub const SPROX_RSS_TAG_TCL_A: BYTE = 0x02;
/// A type B card that takes APDUs.
pub const SPROX_RSS_TAG_TCL_B: BYTE = 0x03;
/// A Mifare Classic.
pub const SPROX_RSS_TAG_MIFARE: BYTE = 0x04;
/// A Mifare Classic with an application directory.
pub const SPROX_RSS_TAG_MIFARE_MAD: BYTE = 0x05;

/// Subtracts from a counter.
pub const SPROX_RSS_DECREMENT: BYTE = 0xC0;
/// Adds to a counter.
pub const SPROX_RSS_INCREMENT: BYTE = 0xC1;
/// Copies a counter.
pub const SPROX_RSS_RESTORE: BYTE = 0xC2;

/// Asks whether the reader is well. MI_INTERFACEERR means that it reports a major error.
pub fn SPROX_Rss_Status(c: &mut Coupler) -> Result<()> {
    c.driver::<Rss>()?.status()
}

/// Sets the LED display to an SPROX_RSS_LED_ value.
pub fn SPROX_Rss_ControlLed(instance: &Instance, display: BYTE) -> Result<()> {
    instance.lock_pausing()?.driver::<Rss>()?.set_led(display.try_into()?)
}

/// Takes the oldest message that the reader has sent unasked, and stores its SPROX_RSS_EVENT_ type,
/// its data and the data's length. Any output may be NULL.
///
/// If there is none, it waits for `timeout_ms`, which may be 0 or SPROX_RSS_FOREVER, and then gives
/// MI_QUIT. SPROX_FindWaitCancel ends the wait in the same way. The newest 64 events are kept,
/// whether or not the program is in a call. SPROX_Find neither needs nor consumes them.
///
/// @waits
pub fn SPROX_Rss_WaitEvent(
    instance: &Instance,
    timeout_ms: DWORD,
    r#type: Var<BYTE>,
    data: Out<1016>,
    len: Var<WORD>,
) -> Result<()> {
    let (mut c, ticket) = instance.lock_for_wait()?;
    let timeout =
        (timeout_ms != SPROX_RSS_FOREVER).then(|| Duration::from_millis(timeout_ms.into()));
    let event = c.driver::<Rss>()?.next_message(timeout, &ticket)?;
    let event = event.ok_or(Error::declined(Status::QUIT, "the wait ended without an event"))?;
    r#type.set(event.kind);
    data.set(event.data());
    len.set(event.data().len() as WORD);
    Ok(())
}

/// Stores the number of events that were dropped unread since the reader was opened.
pub fn SPROX_Rss_GetLostEvents(c: &mut Coupler, count: Var<DWORD>) -> Result<()> {
    count.required()?.set(c.driver::<Rss>()?.events_lost()?);
    Ok(())
}

/// Stores the SPROX_RSS_TAG_ type, the Tag ID and the CID of the card that SPROX_Find or a select
/// call last gave. Any output may be NULL. Nothing is sent. MI_NOTAGERR if it is known to have gone.
pub fn SPROX_Rss_GetTag(
    c: &mut Coupler,
    r#type: Var<BYTE>,
    tag_id: Out<4>,
    cid: Var<BYTE>,
) -> Result<()> {
    let tag = c.driver::<Rss>()?.selected_tag()?;
    r#type.set(tag.tag_type as BYTE);
    tag_id.set(&tag.id);
    cid.set(tag.cid);
    Ok(())
}

/// Stores the reader's version (`index` 0), serial number (1) or protocol version (2), cut to fit
/// `len` with its NUL. The reader says these only when it starts, so the text is empty unless that
/// happened while it was open.
///
/// @sizes text: len
pub fn SPROX_Rss_GetInformation<C: Char>(
    c: &mut Coupler,
    index: BYTE,
    text: OutStr<C>,
    len: WORD,
) -> Result<()> {
    let (text, lines) = (text.with_room(len)?, c.driver::<Rss>()?.information()?);
    let line = lines.get(usize::from(index)).ok_or(Error::argument("index is 0, 1 or 2"))?;
    text.set(line, len.into());
    Ok(())
}

/// Reads a card's application directory, which is its blocks 1 and 2. It needs no key. A card that
/// has none gives MI_READERR. The CRC is not checked: SPROX_Rss_GetMadEntry does that.
pub fn SPROX_Rss_ReadMad(c: &mut Coupler, tag_id: In<4>, mad: Out<32>) -> Result<()> {
    mad.required()?.set(&c.driver::<Rss>()?.read_mad(tag_id.required()?)?);
    Ok(())
}

/// Gives `sector`, from 0 to 15, to the application `aid` in the card's directory. The high byte of
/// `aid` is the function cluster, so NDEF is 0xE103. The key in `slot` must be able to write sector 0.
/// That sector's own entry is the CRC and the info byte, so for it the high byte of `aid` becomes
/// the info byte (inferred).
pub fn SPROX_Rss_UpdateMad(
    c: &mut Coupler,
    tag_id: In<4>,
    slot: BYTE,
    sector: BYTE,
    aid: WORD,
) -> Result<()> {
    c.driver::<Rss>()?.update_mad(tag_id.required()?, slot, sector, Aid(aid))
}

/// Stores the application that owns `sector`, from 1 to 15, in a directory; 0 means that it is free.
/// A directory whose CRC is wrong gives MI_CRCERR. It needs no reader.
pub fn SPROX_Rss_GetMadEntry(mad: In<32>, sector: BYTE, aid: Var<WORD>) -> Result<()> {
    let owner = Mad::parse(&mad.required()?)?.owner(sector);
    let no_entry = Error::declined(Status::WRONG_PARAMETER, "a MAD covers sectors 1 to 15");
    aid.required()?.set(owner.ok_or(no_entry)?.0);
    Ok(())
}

/// Stores the sectors that the application `aid` owns in a directory, with bit n for sector n, as
/// SPROX_MifStReadTag768 takes them. A wrong CRC gives MI_CRCERR. It needs no reader.
pub fn SPROX_Rss_FindMadSectors(mad: In<32>, aid: WORD, sectors: Var<WORD>) -> Result<()> {
    let mad = Mad::parse(&mad.required()?)?;
    sectors.required()?.set(mad.sectors(Aid(aid)).map(|sector| 1 << sector).sum());
    Ok(())
}

/// Stores the CRC of a directory's bytes 1 to 31, which belongs in its byte 0. It needs no reader.
pub fn SPROX_Rss_ComputeMadCrc(mad: In<32>, crc: Var<BYTE>) -> Result<()> {
    crc.required()?.set(crate::card::crc::mad(&mad.required()?[1..]));
    Ok(())
}

/// Reads a sector with the key in `slot`: 48 data bytes, then the trailer, in which the keys that
/// the card hides are zeros. Never write that trailer back.
pub fn SPROX_Rss_ReadSector(
    c: &mut Coupler,
    tag_id: In<4>,
    sector: BYTE,
    slot: BYTE,
    data: Out<64>,
) -> Result<()> {
    let (tag, data) = (tag_id.required()?, data.required()?);
    data.set(c.driver::<Rss>()?.read_sector(tag, sector, slot)?.as_flattened());
    Ok(())
}

/// Writes a sector's three data blocks with the key in `slot`. In sector 0 the first 16 bytes are
/// ignored. After MI_WRITEERR or MI_NOTAGERR the sector may be partly written.
pub fn SPROX_Rss_RewriteSector(
    c: &mut Coupler,
    tag_id: In<4>,
    sector: BYTE,
    slot: BYTE,
    data: In<48>,
) -> Result<()> {
    c.driver::<Rss>()?.rewrite_sector(tag_id.required()?, sector, slot, &data.required()?)
}

/// As SPROX_Rss_RewriteSector, and writes the trailer too: key A, 4 access bytes, key B. If the card
/// refuses the key in `slot`, the reader tries FFFFFFFFFFFF and B0B1B2B3B4B5. Access bits that would
/// lock the sector for good give MI_WRONG_PARAMETER, and nothing is sent.
pub fn SPROX_Rss_WriteSector(
    c: &mut Coupler,
    tag_id: In<4>,
    sector: BYTE,
    slot: BYTE,
    data: In<48>,
    trailer: In<16>,
) -> Result<()> {
    let (tag, data, trailer) = (tag_id.required()?, data.required()?, trailer.required()?);
    c.driver::<Rss>()?.write_sector(tag, sector, slot, &data, &trailer)
}

/// Applies SPROX_RSS_DECREMENT, SPROX_RSS_INCREMENT or SPROX_RSS_RESTORE to the counter in block
/// `source`, and stores the result in block `target`, which may be the same. Blocks count from the
/// start of the card, and both must be data blocks of one sector. A restore ignores `amount`.
///
/// It runs at most once. MI_TRANSERR means that the card did not complete it, as when `source` holds
/// no counter. After an MI_SER_ error or MI_NOTAGERR, read the counter before trying again.
pub fn SPROX_Rss_ValueTransaction(
    c: &mut Coupler,
    tag_id: In<4>,
    slot: BYTE,
    operation: BYTE,
    source: BYTE,
    target: BYTE,
    amount: DWORD,
) -> Result<()> {
    let operation = ValueOperation { opcode: operation, source, amount, target };
    c.driver::<Rss>()?.value_transaction(tag_id.required()?, slot, operation)
}

/// Stores a key in a slot of the reader, where it stays after a close. The classic calls overwrite
/// slot 31, or the one that SPRINGPROX_RSS_KEY_SLOT names, with the keys that they are given.
pub fn SPROX_Rss_LoadKey(c: &mut Coupler, slot: BYTE, key: In<6>) -> Result<()> {
    c.driver::<Rss>()?.load_key(slot, &Key::new(key.required()?))
}

/// Sends an APDU of 4 bytes or more, at most once, to the card that was announced with `cid`.
///
/// `*response_len` gives the room in `response`, and takes the response's length, SW1 and SW2
/// included. Too little room gives MI_RESPONSE_OVERFLOW, after the card has run the command. A card
/// that has gone gives MI_CID_NOT_ACTIVE or MI_NOTAGERR.
///
/// @sizes apdu: apdu_len, response: *response_len
pub fn SPROX_Rss_SendApdu(
    c: &mut Coupler,
    cid: BYTE,
    apdu: InBytes,
    apdu_len: WORD,
    response: OutBytes,
    response_len: Var<WORD>,
) -> Result<()> {
    let (apdu, response) = (apdu.copy(apdu_len.into())?, Buffer::required(response, response_len)?);
    response.strict(&c.driver::<Rss>()?.send_apdu(cid, &apdu)?)
}

/// Ends ISO 14443-4 with the card that was announced with `cid`. It then stays silent until it is
/// presented again. MI_NOTAGERR if it has gone.
pub fn SPROX_Rss_SendDeselect(c: &mut Coupler, cid: BYTE) -> Result<()> {
    c.driver::<Rss>()?.send_deselect(cid)
}

/// Sends any request, of a `type` up to 0x7F, without checking its data, and stores the data of the
/// reply without interpreting it. `*reply_len` gives the room in `reply`, and takes the length.
///
/// If the reader sends an Error message instead, the status is MI_UNKNOWN_FUNCTION for its codes 0
/// and 3, MI_WRONG_PARAMETER for 1 and MI_WRONG_MODE for 2, and SPROX_GetLastErrorDetail has the code.
///
/// @sizes data: data_len, reply: *reply_len
pub fn SPROX_Rss_Request(
    c: &mut Coupler,
    r#type: BYTE,
    data: InBytes,
    data_len: WORD,
    reply: OutBytes,
    reply_len: Var<WORD>,
) -> Result<()> {
    let (data, reply) = (data.copy(data_len.into())?, Buffer::required(reply, reply_len)?);
    reply.strict(&c.driver::<Rss>()?.request(r#type, &data)?)
}
