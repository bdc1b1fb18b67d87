//! ISO 15693. A UID has 8 bytes, E0 first. A function that is given one as `snr` selects that card
//! first; with NULL it works on the selected card.

use super::outputs::Buffer;
use crate::card::Data;
use crate::driver::Blocks;
use crate::ffi::api::prelude::*;
use crate::ffi::compat::arguments;

const SYSTEM_INFORMATION_ROOM: DWORD = 15;
/// Any longer write is refused for its length, so no more of it need be read.
const LONGEST_WRITE: WORD = 255;
/// A request to one card, at the high rate.
const ADDRESSED: u8 = 0x22;
const OPTION: u8 = 0x40;

/// Selects one card of the application family `afi` (0 is any), and stores its UID. No card gives
/// MI_NOTAGERR, and a NULL `snr` MI_LIB_CALL_ERROR. Under SPRINGPROX_COMPAT, `afi` says whether to
/// use the fast mode.
pub fn SPROX_Iso15693_SelectAny(c: &mut Coupler, afi: BYTE, snr: Out<8>) -> Result<()> {
    let (snr, afi) = (snr.required()?, arguments::afi(c, afi));
    snr.set(&c.vicinity()?.select_any(afi)?);
    Ok(())
}

/// Selects the card with this UID, or for NULL the last one. Gives MI_NOTAGERR if it has gone.
pub fn SPROX_Iso15693_SelectAgain(c: &mut Coupler, snr: InMut<8>) -> Result<()> {
    c.vicinity()?.select_again(snr.get())
}

/// Tells the selected card to stay quiet.
pub fn SPROX_Iso15693_Halt(c: &mut Coupler) -> Result<()> {
    c.vicinity()?.halt()
}

/// Reads one block. `*datalen` gives the room in `data` and takes the block's length, which is 0
/// after an error status; too little room gives MI_RESPONSE_OVERFLOW. `snr` may be NULL; a NULL
/// `data` or `datalen` gives MI_LIB_CALL_ERROR.
///
/// @sizes data: *datalen
pub fn SPROX_Iso15693_ReadSingleBlock(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: BYTE,
    data: OutBytes,
    datalen: Var<WORD>,
) -> Result<()> {
    read(c, snr, Blocks::single(addr), data, datalen)
}

/// SPROX_Iso15693_ReadSingleBlock for `count` blocks, which must not be 0.
///
/// @sizes data: *datalen
pub fn SPROX_Iso15693_ReadMultipleBlocks(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: BYTE,
    count: BYTE,
    data: OutBytes,
    datalen: Var<WORD>,
) -> Result<()> {
    read(c, snr, Blocks::multiple(addr, count), data, datalen)
}

/// SPROX_Iso15693_ReadSingleBlock, on a card with 16-bit addresses.
///
/// @sizes data: *datalen
pub fn SPROX_Iso15693_ExtendedReadSingleBlock(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: WORD,
    data: OutBytes,
    datalen: Var<WORD>,
) -> Result<()> {
    read(c, snr, Blocks::extended(addr, None), data, datalen)
}

/// SPROX_Iso15693_ReadMultipleBlocks, on a card with 16-bit addresses.
///
/// @sizes data: *datalen
pub fn SPROX_Iso15693_ExtendedReadMultipleBlocks(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: WORD,
    count: WORD,
    data: OutBytes,
    datalen: Var<WORD>,
) -> Result<()> {
    read(c, snr, Blocks::extended(addr, Some(count)), data, datalen)
}

/// SPROX_Iso15693_ReadSingleBlock for as many bytes as the low byte of `*datalen` says. It comes
/// from the 1.52 DLL.
///
/// @sizes data: *datalen
pub fn SPROX_Iso15693_ReadMultipleBytes(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: BYTE,
    data: OutBytes,
    datalen: Var<WORD>,
) -> Result<()> {
    let data = Buffer::required(data, datalen)?;
    data.direct(c.springprox()?.read_vicinity_bytes(snr.get(), addr, data.room(0) as u8))
}

/// Writes one block of `datalen` bytes, at most once. A locked block gives MI_LOCKED. `snr` may be
/// NULL; a NULL `data`, or more than 254 bytes, gives MI_LIB_CALL_ERROR.
///
/// @sizes data: datalen
pub fn SPROX_Iso15693_WriteSingleBlock(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: BYTE,
    data: InBytes,
    datalen: WORD,
) -> Result<()> {
    write(c, snr, Blocks::single(addr), data, datalen)
}

/// SPROX_Iso15693_WriteSingleBlock for `count` blocks, which must not be 0.
///
/// @sizes data: datalen
pub fn SPROX_Iso15693_WriteMultipleBlocks(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: BYTE,
    count: BYTE,
    data: InBytes,
    datalen: WORD,
) -> Result<()> {
    write(c, snr, Blocks::multiple(addr, count), data, datalen)
}

/// SPROX_Iso15693_WriteSingleBlock, on a card with 16-bit addresses, for up to 252 bytes.
///
/// @sizes data: datalen
pub fn SPROX_Iso15693_ExtendedWriteSingleBlock(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: WORD,
    data: InBytes,
    datalen: WORD,
) -> Result<()> {
    write(c, snr, Blocks::extended(addr, None), data, datalen)
}

/// SPROX_Iso15693_WriteMultipleBlocks, on a card with 16-bit addresses, for up to 252 bytes.
///
/// @sizes data: datalen
pub fn SPROX_Iso15693_ExtendedWriteMultipleBlocks(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: WORD,
    count: WORD,
    data: InBytes,
    datalen: WORD,
) -> Result<()> {
    write(c, snr, Blocks::extended(addr, Some(count)), data, datalen)
}

/// SPROX_Iso15693_WriteSingleBlock and, if that is refused, its extended form. If both fail, the
/// first status is returned.
///
/// @sizes data: datalen
pub fn SPROX_Iso15693_WriteBlock(
    c: &mut Coupler,
    snr: InMut<8>,
    addr: BYTE,
    data: InBytes,
    datalen: WORD,
) -> Result<()> {
    c.vicinity()?.write_either_way(snr.get(), addr, &write_data(data, datalen)?)
}

/// Locks one block for good. `snr` may be NULL.
pub fn SPROX_Iso15693_LockBlock(c: &mut Coupler, snr: InMut<8>, addr: BYTE) -> Result<()> {
    c.vicinity()?.lock(snr.get(), Blocks::single(addr))
}

/// SPROX_Iso15693_LockBlock, on a card with 16-bit addresses. Firmware that lacks this form might
/// take the address's high byte for the block.
pub fn SPROX_Iso15693_ExtendedLockBlock(c: &mut Coupler, snr: InMut<8>, addr: WORD) -> Result<()> {
    c.vicinity()?.lock(snr.get(), Blocks::extended(addr, None))
}

/// Stores the card's information flags, its UID with E0 last, and the fields that the flags
/// announce. `*datalen` gives the room in `data`, where 0 or NULL means 15, and takes the length.
/// Every pointer may be NULL.
///
/// @sizes data: *datalen or 15
pub fn SPROX_Iso15693_GetSystemInformation(
    c: &mut Coupler,
    snr: InMut<8>,
    data: OutBytes,
    datalen: Var<WORD>,
) -> Result<()> {
    Buffer::optional(data, datalen)
        .lenient(&c.vicinity()?.system_information(snr.get())?, SYSTEM_INFORMATION_ROOM)
}

/// Exchanges one frame with the card, at most once. The frame has no CRC; the answer has its flags
/// byte and two CRC bytes. Buffers, `timeout` and statuses are those of SPROX_A_Exchange.
///
/// @sizes send_buffer: send_len, recv_buffer: *recv_len
pub fn SPROX_Iso15693_Exchange(
    c: &mut Coupler,
    send_buffer: InBytes,
    send_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
    timeout: WORD,
) -> Result<()> {
    let answer = Buffer::required(recv_buffer, recv_len)?;
    exchange(c, &send_buffer.required()?.copy(send_len.into())?, answer, timeout)
}

/// SPROX_Iso15693_Exchange of a standard command, addressed to `snr`, or for NULL to the card last
/// selected. An error that the card reports is part of the answer. `cmd_params` may be NULL for no
/// bytes.
///
/// @sizes cmd_params: cmd_params_len, recv_buffer: *recv_len
pub fn SPROX_Iso15693_ExchangeStdCommand(
    c: &mut Coupler,
    opt_flag: BOOL,
    snr: InMut<8>,
    cmd_opcode: BYTE,
    cmd_params: InBytes,
    cmd_params_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
    timeout: WORD,
) -> Result<()> {
    let frame =
        addressed(c, opt_flag, &[cmd_opcode], snr, &cmd_params.copy(cmd_params_len.into())?)?;
    exchange(c, &frame, Buffer::required(recv_buffer, recv_len)?, timeout)
}

/// SPROX_Iso15693_ExchangeStdCommand for a command of the maker `mfg_id`. A NULL `cmd_params` means
/// no parameters.
///
/// @sizes cmd_params: cmd_params_len, recv_buffer: *recv_len
pub fn SPROX_Iso15693_ExchangeCustomCommand(
    c: &mut Coupler,
    opt_flag: BOOL,
    mfg_id: BYTE,
    snr: InMut<8>,
    cmd_opcode: BYTE,
    cmd_params: InBytes,
    cmd_params_len: WORD,
    recv_buffer: OutBytes,
    recv_len: Var<WORD>,
    timeout: WORD,
) -> Result<()> {
    let parameters =
        cmd_params.copy(if cmd_params.is_null() { 0 } else { cmd_params_len.into() })?;
    let frame = addressed(c, opt_flag, &[cmd_opcode, mfg_id], snr, &parameters)?;
    exchange(c, &frame, Buffer::required(recv_buffer, recv_len)?, timeout)
}

fn read(
    c: &mut Coupler,
    snr: In<8>,
    blocks: Blocks,
    data: OutBytes,
    length: Var<WORD>,
) -> Result<()> {
    Buffer::required(data, length)?.direct(c.vicinity()?.read(snr.get(), blocks))
}

fn write(c: &mut Coupler, snr: In<8>, blocks: Blocks, data: InBytes, length: WORD) -> Result<()> {
    c.vicinity()?.write(snr.get(), blocks, &write_data(data, length)?)
}

fn write_data(data: InBytes, length: WORD) -> Result<Data> {
    data.required()?.copy(length.min(LONGEST_WRITE).into())
}

fn addressed(
    c: &mut Coupler,
    option: BOOL,
    command: &[u8],
    snr: In<8>,
    parameters: &[u8],
) -> Result<Vec<u8>> {
    let mut uid = snr.get().unwrap_or(c.vicinity()?.last_uid());
    uid.reverse();
    Ok([&[ADDRESSED | if option.is_set() { OPTION } else { 0 }], command, &uid, parameters]
        .concat())
}

fn exchange(c: &mut Coupler, frame: &[u8], answer: Buffer<WORD>, timeout: WORD) -> Result<()> {
    answer.strict(&c.vicinity()?.exchange(frame, answer.room(0) as WORD, timeout)?)
}
