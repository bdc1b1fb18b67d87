//! For programs written for the Philips Pegoda reader: cards. These calls work on the selected
//! instance. Any output may be NULL; a NULL input gives MI_LIB_CALL_ERROR unless it says otherwise.

use zeroize::Zeroizing;

use super::mifare_counters::SPROX_MifStValue;
use super::mifare_keys::{SPROX_MifLoadKeyE2, SPROX_MifStAuthE2, SPROX_MifStAuthRam, required_key};
use super::outputs::unless_unwanted;
use super::type_a::{SPROX_A_Exchange, SPROX_A_Halt};
use super::type_b::SPROX_B_Exchange;
use crate::card::mifare::{KeyIndex, KeyType};
use crate::ffi::api::prelude::*;

const WRITE_PAGE: BYTE = 0xA2;

/// Sends `req_code`, 0x26 (REQA) or 0x52 (WUPA), and stores the ATQA. No card gives MI_NOTAGERR.
pub fn Mf500PiccRequest(c: &mut Coupler, req_code: BYTE, atq: Out<2>) -> Result<()> {
    unless_unwanted(atq.is_null(), c.springprox()?.request(req_code), |atqa| atq.set(&atqa))
}

/// Mf500PiccRequest, without its fallback for the CSB3.
pub fn Mf500PiccCommonRequest(c: &mut Coupler, req_code: BYTE, atq: Out<2>) -> Result<()> {
    unless_unwanted(atq.is_null(), c.springprox()?.request_on_chip(req_code), |atqa| atq.set(&atqa))
}

/// Mf500PiccCascAnticoll at the first level.
pub fn Mf500PiccAnticoll(c: &mut Coupler, bcnt: BYTE, snr: Out<4>) -> Result<()> {
    unless_unwanted(snr.is_null(), c.springprox()?.anticollision(bcnt), |uid| snr.set(&uid))
}

/// Runs anticollision at the cascade level 0x93, 0x95 or 0x97, and stores that part of the UID,
/// which starts with 0x88 if another level follows. `bcnt` is normally 0.
pub fn Mf500PiccCascAnticoll(
    c: &mut Coupler,
    select_code: BYTE,
    bcnt: BYTE,
    snr: Out<4>,
) -> Result<()> {
    unless_unwanted(snr.is_null(), c.springprox()?.anticollision_at(select_code, bcnt), |uid| {
        snr.set(&uid)
    })
}

/// Mf500PiccCascSelect at the first level.
pub fn Mf500PiccSelect(c: &mut Coupler, snr: In<4>, sak: Var<BYTE>) -> Result<()> {
    unless_unwanted(sak.is_null(), c.springprox()?.select_uid_part(snr.required()?), |byte| {
        sak.set(byte)
    })
}

/// Selects that part of the UID at a cascade level. The SAK has 0x04 if another level follows.
pub fn Mf500PiccCascSelect(
    c: &mut Coupler,
    sel_code: BYTE,
    snr: In<4>,
    sak: Var<BYTE>,
) -> Result<()> {
    unless_unwanted(sak.is_null(), c.springprox()?.select_at(sel_code, snr.required()?), |byte| {
        sak.set(byte)
    })
}

/// Activates a card that is not halted; `br` 0 is 106 kbit/s. Only the UID's own 4, 7 or 10 bytes
/// go to `uid`, whatever `*uid_len` held.
pub fn Mf500PiccActivateIdle(
    c: &mut Coupler,
    br: BYTE,
    atq: Out<2>,
    sak: Var<BYTE>,
    uid: Out<10>,
    uid_len: Var<BYTE>,
) -> Result<()> {
    let card = c.springprox()?.activate_idle(br)?;
    atq.set(&card.atqa);
    sak.set(card.sak);
    uid.set(&card.uid);
    uid_len.set(card.uid.len() as BYTE);
    Ok(())
}

/// Wakes and selects the card whose UID is the `uid_len` bytes of `uid`. Gives MI_NOTAGERR if it is
/// absent.
///
/// @sizes uid: uid_len
pub fn Mf500PiccActivateWakeup(
    c: &mut Coupler,
    br: BYTE,
    atq: Out<2>,
    sak: Var<BYTE>,
    uid: InBytes,
    uid_len: BYTE,
) -> Result<()> {
    let (atqa, byte) =
        c.springprox()?.activate_by_uid(br, &uid.required()?.copy(uid_len.into())?)?;
    atq.set(&atqa);
    sak.set(byte);
    Ok(())
}

/// The same as SPROX_A_Halt.
pub fn Mf500PiccHalt(c: &mut Coupler) -> Result<()> {
    SPROX_A_Halt(c)
}

/// Turns a key into the form that Mf500PiccAuthKey takes. It needs no reader. Neither pointer may
/// be NULL.
pub fn Mf500HostCodeKey(uncoded: InMut<6>, coded: Out<12>) -> Result<()> {
    coded.required()?.set(&*Zeroizing::new(required_key(uncoded)?.coded()));
    Ok(())
}

/// The same as SPROX_MifLoadKeyE2.
pub fn Mf500PcdLoadKeyE2(
    c: &mut Coupler,
    key_type: BYTE,
    sector: BYTE,
    uncoded_keys: InMut<6>,
) -> Result<()> {
    SPROX_MifLoadKeyE2(c, key_type, sector, uncoded_keys)
}

/// Stores key number `sector` (0 to 3) of type 0x60 or 0x61 in RAM.
pub fn Mf500PcdLoadKeyRam(
    c: &mut Coupler,
    key_type: BYTE,
    sector: BYTE,
    uncoded_keys: InMut<6>,
) -> Result<()> {
    c.mifare()?.load_key(
        KeyIndex::ram(KeyType::of_command(key_type)?, sector),
        &required_key(uncoded_keys)?,
    )
}

/// Mf500PiccAuthE2 with the UID last selected.
pub fn Mf500PiccAuth(
    c: &mut Coupler,
    auth_mode: BYTE,
    key_sector: BYTE,
    block: BYTE,
) -> Result<()> {
    c.mifare_steps()?.authenticate_eeprom(auth_mode, None, key_sector, block)
}

/// The same as SPROX_MifStAuthE2; `snr` may be NULL.
pub fn Mf500PiccAuthE2(
    c: &mut Coupler,
    auth_mode: BYTE,
    snr: InMut<4>,
    key_sector: BYTE,
    block: BYTE,
) -> Result<()> {
    SPROX_MifStAuthE2(c, auth_mode, snr, key_sector, block)
}

/// The same as SPROX_MifStAuthRam.
pub fn Mf500PiccAuthRam(
    c: &mut Coupler,
    auth_mode: BYTE,
    key_sector: BYTE,
    block: BYTE,
) -> Result<()> {
    SPROX_MifStAuthRam(c, auth_mode, key_sector, block)
}

/// SPROX_MifStAuthKey with a key from Mf500HostCodeKey; `snr` may be NULL.
pub fn Mf500PiccAuthKey(
    c: &mut Coupler,
    auth_mode: BYTE,
    snr: In<4>,
    keys: InMut<12>,
    block: BYTE,
) -> Result<()> {
    c.mifare_steps()?.authenticate_coded(
        auth_mode,
        snr.get(),
        &Zeroizing::new(keys.required()?),
        block,
    )
}

/// Reads a block in the current authentication, or four Ultralight pages.
pub fn Mf500PiccRead(c: &mut Coupler, addr: BYTE, data: Out<16>) -> Result<()> {
    unless_unwanted(data.is_null(), c.ultralight()?.read_pages(None, addr), |read| data.set(&read))
}

/// Sends the card `cmd` and `addr`, and stores `datalen` bytes of its answer. Fewer give
/// MI_WRONG_LENGTH.
///
/// @sizes data: datalen
pub fn Mf500PiccCommonRead(
    c: &mut Coupler,
    cmd: BYTE,
    addr: BYTE,
    datalen: BYTE,
    data: OutBytes,
) -> Result<()> {
    let (room, read) = (data.with_room(datalen), c.mifare_steps()?.card_read(cmd, addr, datalen));
    unless_unwanted(data.is_null(), read.and_then(|read| room.set(&read)), drop)
}

/// Writes a block in the current authentication, at most once, with no check of its contents.
pub fn Mf500PiccWrite(c: &mut Coupler, addr: BYTE, data: InMut<16>) -> Result<()> {
    c.mifare_steps()?.write_unauthenticated(None, addr, &data.required()?)
}

/// Writes one Ultralight page, at most once.
pub fn Mf500PiccWrite4(c: &mut Coupler, addr: BYTE, data: InMut<4>) -> Result<()> {
    c.mifare_steps()?.card_write(WRITE_PAGE, addr, &data.required()?)
}

/// Sends the card `cmd`, `addr` and `datalen` bytes, at most once. `data` may be NULL for none.
///
/// @sizes data: datalen
pub fn Mf500PiccCommonWrite(
    c: &mut Coupler,
    cmd: BYTE,
    addr: BYTE,
    datalen: BYTE,
    data: InBytesMut,
) -> Result<()> {
    c.mifare_steps()?.card_write(cmd, addr, &data.copy(datalen.into())?)
}

/// The same as SPROX_MifStValue.
pub fn Mf500PiccValue(
    c: &mut Coupler,
    dd_mode: BYTE,
    addr: BYTE,
    value: InMut<4>,
    trans_addr: BYTE,
) -> Result<()> {
    SPROX_MifStValue(c, dd_mode, addr, value, trans_addr)
}

/// Mf500PiccValue with no transfer, for cards that store the result by themselves. A Mifare Classic
/// keeps its value.
pub fn Mf500PiccValueDebit(
    c: &mut Coupler,
    dd_mode: BYTE,
    addr: BYTE,
    value: InMut<4>,
) -> Result<()> {
    c.mifare_steps()?.value_without_transfer(dd_mode, addr, u32::from_le_bytes(value.required()?))
}

/// SPROX_A_Exchange, in which a `timeout` over 0xFFFF counts as 0xFFFF.
///
/// @sizes send_data: send_bytelen, rec_data: *rec_bytelen
pub fn Mf500PiccExchangeBlock(
    c: &mut Coupler,
    send_data: InBytesMut,
    send_bytelen: WORD,
    rec_data: OutBytes,
    rec_bytelen: Var<WORD>,
    append_crc: BYTE,
    timeout: DWORD,
) -> Result<()> {
    SPROX_A_Exchange(
        c,
        send_data,
        send_bytelen,
        rec_data,
        rec_bytelen,
        append_crc,
        timeout.try_into().unwrap_or(WORD::MAX),
    )
}

/// The same as SPROX_A_Exchange.
///
/// @sizes send_data: send_bytelen, rec_data: *rec_bytelen
pub fn Mf500PiccExchangeBlock_A(
    c: &mut Coupler,
    send_data: InBytesMut,
    send_bytelen: WORD,
    rec_data: OutBytes,
    rec_bytelen: Var<WORD>,
    append_crc: BYTE,
    timeout: WORD,
) -> Result<()> {
    SPROX_A_Exchange(c, send_data, send_bytelen, rec_data, rec_bytelen, append_crc, timeout)
}

/// The same as SPROX_B_Exchange.
///
/// @sizes send_data: send_bytelen, rec_data: *rec_bytelen or 256
pub fn Mf500PiccExchangeBlock_B(
    c: &mut Coupler,
    send_data: InBytesMut,
    send_bytelen: WORD,
    rec_data: OutBytes,
    rec_bytelen: Var<WORD>,
    append_crc: BYTE,
    timeout: WORD,
) -> Result<()> {
    SPROX_B_Exchange(c, send_data, send_bytelen, rec_data, rec_bytelen, append_crc, timeout)
}
