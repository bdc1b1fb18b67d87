//! What the SpringProx manual has and the vendor's API never offered, and the link's counters.

use std::time::Duration;

use crate::driver::Wait;
use crate::driver::springprox::CardStream;
use crate::ffi::api::classic::find::{polling, wait};
use crate::ffi::api::classic::outputs::{Buffer, Found};
use crate::ffi::api::classic::type_a::store_card;
use crate::ffi::api::prelude::*;

/// An option of a wait: the coupler saves power, and does not listen until the wait ends.
pub const SPROX_WAIT_POWER_SAVING: BYTE = 0x01;
/// ISO 15693 at its low rate, on the firmware of manual revision CA.
pub const CFG_MODE_ISO_15693_SLOW: BYTE = 0x14;
/// ICODE1 at its low rate, on the same firmware.
pub const CFG_MODE_ICODE1_SLOW: BYTE = 0x15;

const INFO_ROOM: DWORD = 32;

/// SPROX_FindWait with options. `delay_ms` passes before the first look, and must be 0, 50, 100,
/// 250, 500, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 10000, 30000 or 60000. `options` is 0 or
/// SPROX_WAIT_POWER_SAVING, which has the limits of SPROX_FindLpcd. Any other value of either gives
/// MI_LIB_CALL_ERROR.
///
/// @sizes uid: found(*uidlen)
/// @waits
pub fn SPROX_FindWaitOptions(
    instance: &Instance,
    want_protos: WORD,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
    timeout_s: WORD,
    interval_ms: WORD,
    delay_ms: WORD,
    options: BYTE,
) -> Result<()> {
    let wanted = with_options(polling(want_protos, timeout_s, interval_ms), delay_ms, options)?;
    wait(instance, &wanted, Found::new(got_proto, uid, uidlen))
}

/// Starts the manual's Wait Multiple Cards, whose cards SPROX_FindStreamNext takes. The coupler
/// looks every `interval_ms`, and reports a card that stays every `present_interval_ms`, until
/// `timeout_s` (0xFFFF is never) or SPROX_FindWaitCancel. Meanwhile other commands give MI_POLLING.
/// `delay_ms` and `options` are those of SPROX_FindWaitOptions.
pub fn SPROX_FindStreamStart(
    c: &mut Coupler,
    want_protos: WORD,
    timeout_s: WORD,
    interval_ms: WORD,
    present_interval_ms: WORD,
    delay_ms: WORD,
    options: BYTE,
) -> Result<()> {
    let wait = with_options(polling(want_protos, timeout_s, interval_ms), delay_ms, options)?;
    let ticket = c.canceller().ticket();
    c.springprox()?.start_stream(&CardStream { wait, present_interval_ms }, &ticket)
}

/// Takes the stream's next card, with the outputs of SPROX_Find. Gives MI_NOTAGERR if none comes
/// within `wait_ms` (0xFFFFFFFF is no limit), and the stream goes on. Gives MI_QUIT once the stream
/// has ended, by its timeout or by SPROX_FindWaitCancel from any thread.
///
/// @sizes uid: found(*uidlen)
/// @waits
pub fn SPROX_FindStreamNext(
    instance: &Instance,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
    wait_ms: DWORD,
) -> Result<()> {
    let (mut c, ticket) = instance.lock_for_wait()?;
    let patience = (wait_ms != DWORD::MAX).then(|| Duration::from_millis(wait_ms.into()));
    let outcome = c.springprox()?.next_card(patience, &ticket);
    Found::new(got_proto, uid, uidlen).store(&mut c, outcome)
}

/// Asks the coupler again for the card last found, with the outputs of SPROX_Find. It also ends a
/// stream.
///
/// @sizes uid: found(*uidlen)
pub fn SPROX_FindGetUid(
    c: &mut Coupler,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
) -> Result<()> {
    let outcome = c.springprox()?.last_card();
    Found::new(got_proto, uid, uidlen).store(c, outcome)
}

/// Fetches the protocol bytes of the card last found, as SPROX_FindEx does. `*infolen` gives the
/// room in `info`, where 0 or NULL means 32, and takes their length; too little room gives
/// MI_RESPONSE_OVERFLOW. It also ends a stream.
///
/// @sizes info: *infolen or 32
pub fn SPROX_FindGetInfo(c: &mut Coupler, info: OutBytes, infolen: Var<BYTE>) -> Result<()> {
    Buffer::optional(info, infolen).lenient(&c.card_info()?, INFO_ROOM)
}

/// SPROX_A_SelectIdle through the manual's own command, 0x4D.
///
/// @sizes snr: *snrlen or 10
pub fn SPROX_A_ActivateIdle(
    c: &mut Coupler,
    atq: Out<2>,
    snr: OutBytes,
    snrlen: Var<BYTE>,
    sak: Out<1>,
) -> Result<()> {
    store_card(&c.springprox()?.activate_idle_plainly()?, atq, Buffer::optional(snr, snrlen), sak)
}

/// Wakes and selects the last type B card again. Gives MI_NOTAGERR if it has gone.
pub fn SPROX_B_SelectAgain(c: &mut Coupler) -> Result<()> {
    c.springprox()?.select_b_again()
}

/// Reads four pages of the selected Ultralight through the manual's own command, 0x46. A NULL
/// `data` gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifUlReadPages(c: &mut Coupler, page: BYTE, data: Out<16>) -> Result<()> {
    data.required()?.set(&c.springprox()?.plain_read(page)?);
    Ok(())
}

/// Writes one page of the selected Ultralight through the manual's own command, 0x47. A NULL `data`
/// gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifUlWritePage(c: &mut Coupler, page: BYTE, data: In<4>) -> Result<()> {
    c.springprox()?.plain_write(page, &data.required()?)
}

/// Reads `count` bytes of an ISO 15693 card into `data`, from the start of block `addr` on. `snr`
/// may be NULL for the selected card; a NULL `data` gives MI_LIB_CALL_ERROR.
///
/// @sizes data: count
pub fn SPROX_Iso15693_ReadBytes(
    c: &mut Coupler,
    snr: In<8>,
    addr: BYTE,
    count: BYTE,
    data: OutBytes,
) -> Result<()> {
    let (data, read) =
        (data.required()?, c.springprox()?.read_vicinity_bytes(snr.get(), addr, count)?);
    if read.len() != usize::from(count) {
        return Err(Error::ReplyInvalid(read.len()));
    }
    data.with_room(count).set(&read)
}

/// Writes one block of the selected ICODE1 card, at most once. A NULL `data` gives
/// MI_LIB_CALL_ERROR.
pub fn SPROX_ICode1_WriteBlock(c: &mut Coupler, addr: BYTE, data: In<4>) -> Result<()> {
    c.springprox()?.icode1_write(addr, data.required()?)
}

/// Has the ISO 15693 and ICODE1 calls select CFG_MODE_ISO_15693_SLOW and CFG_MODE_ICODE1_SLOW from
/// now on, or their usual modes again. Nothing is sent.
pub fn SPROX_UseSlowModes(c: &mut Coupler, slow: BOOL) -> Result<()> {
    c.springprox()?.use_slow_modes(slow.is_set());
    Ok(())
}

/// Stores what the instance's link has been through since the instance was made: commands, frames
/// sent again, damaged frames, and connections that the library made again by itself. Each count
/// wraps at 2^32. Every pointer may be NULL.
pub fn SPROX_GetCounters(
    c: &mut Coupler,
    exchanges: Var<DWORD>,
    retries: Var<DWORD>,
    checksum_errors: Var<DWORD>,
    reconnections: Var<DWORD>,
) -> Result<()> {
    let counters = c.counters();
    exchanges.set(counters.exchanges as DWORD);
    retries.set(counters.retries as DWORD);
    checksum_errors.set(counters.checksum_errors as DWORD);
    reconnections.set(counters.reconnections as DWORD);
    Ok(())
}

fn with_options(wait: Wait, delay_ms: WORD, options: BYTE) -> Result<Wait> {
    if options & !SPROX_WAIT_POWER_SAVING != 0 {
        return Err(Error::argument("`options` must be 0 or SPROX_WAIT_POWER_SAVING"));
    }
    Wait { options, ..wait }.after(delay_ms)
}
