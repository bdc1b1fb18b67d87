//! Mifare Classic counters. `snr` and the keys are as in SPROX_MifStReadBlock.

use super::mifare_keys::{by_index, by_value};
use crate::card::mifare::ValueOperation;
use crate::ffi::api::prelude::*;

/// Reads the counter in `block`. A block in another format gives MI_VALUEERR. `snr`, `value` and
/// `key_val` may be NULL.
pub fn SPROX_MifStReadCounter(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    value: Var<SDWORD>,
    key_val: In<6>,
) -> Result<()> {
    value.set(c.mifare()?.on(snr.get()).read_counter(block, &by_value(key_val))?);
    Ok(())
}

/// SPROX_MifStReadCounter with the stored key `key_idx`.
pub fn SPROX_MifStReadCounter2(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    value: Var<SDWORD>,
    key_idx: BYTE,
) -> Result<()> {
    value.set(c.mifare()?.on(snr.get()).read_counter(block, &by_index(key_idx))?);
    Ok(())
}

/// Formats `block` as a counter that holds `value`, by SPROX_MifStWriteBlock.
pub fn SPROX_MifStWriteCounter(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    value: SDWORD,
    key_val: In<6>,
) -> Result<()> {
    c.mifare()?.on(snr.get()).write_counter(block, value, &by_value(key_val))
}

/// SPROX_MifStWriteCounter with the stored key `key_idx`.
pub fn SPROX_MifStWriteCounter2(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    value: SDWORD,
    key_idx: BYTE,
) -> Result<()> {
    c.mifare()?.on(snr.get()).write_counter(block, value, &by_index(key_idx))
}

/// Subtracts `step` from the counter in `block`, at most once. `snr` and `key_val` may be NULL.
///
/// MI_OK means that it ran. After a link error, or if the card left (MI_NOTAGERR), it may have run:
/// read the counter before trying again.
///
/// @amount step
pub fn SPROX_MifStDecrementCounter(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    step: DWORD,
    key_val: In<6>,
) -> Result<()> {
    c.mifare()?
        .on(snr.get())
        .change_value(ValueOperation::decrement(block, step), &by_value(key_val))
}

/// SPROX_MifStDecrementCounter with the stored key `key_idx`.
///
/// @amount step
pub fn SPROX_MifStDecrementCounter2(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    step: DWORD,
    key_idx: BYTE,
) -> Result<()> {
    c.mifare()?
        .on(snr.get())
        .change_value(ValueOperation::decrement(block, step), &by_index(key_idx))
}

/// Adds `step` to the counter in `block`, as SPROX_MifStDecrementCounter subtracts it.
///
/// @amount step
pub fn SPROX_MifStIncrementCounter(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    step: DWORD,
    key_val: In<6>,
) -> Result<()> {
    c.mifare()?
        .on(snr.get())
        .change_value(ValueOperation::increment(block, step), &by_value(key_val))
}

/// SPROX_MifStIncrementCounter with the stored key `key_idx`.
///
/// @amount step
pub fn SPROX_MifStIncrementCounter2(
    c: &mut Coupler,
    snr: In<4>,
    block: BYTE,
    step: DWORD,
    key_idx: BYTE,
) -> Result<()> {
    c.mifare()?
        .on(snr.get())
        .change_value(ValueOperation::increment(block, step), &by_index(key_idx))
}

/// Copies the counter in `src_block` to `dst_block`, in the same sector. `snr` and `key_val` may be
/// NULL.
pub fn SPROX_MifStRestoreCounter(
    c: &mut Coupler,
    snr: In<4>,
    src_block: BYTE,
    dst_block: BYTE,
    key_val: In<6>,
) -> Result<()> {
    c.mifare()?
        .on(snr.get())
        .change_value(ValueOperation::restore(src_block, dst_block), &by_value(key_val))
}

/// SPROX_MifStRestoreCounter with the stored key `key_idx`.
pub fn SPROX_MifStRestoreCounter2(
    c: &mut Coupler,
    snr: In<4>,
    src_block: BYTE,
    dst_block: BYTE,
    key_idx: BYTE,
) -> Result<()> {
    c.mifare()?
        .on(snr.get())
        .change_value(ValueOperation::restore(src_block, dst_block), &by_index(key_idx))
}

/// Decrements (`opcode` 0xC0), increments (0xC1) or copies (0xC2) the counter in `src_bloc`, and
/// puts the result in `dst_bloc`, at most once. `snr` and `key` may be NULL.
///
/// @amount value
pub fn SPROX_MifStCounterOperation(
    c: &mut Coupler,
    snr: In<4>,
    opcode: BYTE,
    src_bloc: BYTE,
    value: DWORD,
    dst_bloc: BYTE,
    key: In<6>,
) -> Result<()> {
    let operation = ValueOperation { opcode, source: src_bloc, amount: value, target: dst_bloc };
    c.mifare()?.on(snr.get()).change_value(operation, &by_value(key))
}

/// SPROX_MifStCounterOperation with the stored key `key_idx`.
///
/// @amount value
pub fn SPROX_MifStCounterOperation2(
    c: &mut Coupler,
    snr: In<4>,
    opcode: BYTE,
    src_bloc: BYTE,
    value: DWORD,
    dst_bloc: BYTE,
    key_idx: BYTE,
) -> Result<()> {
    let operation = ValueOperation { opcode, source: src_bloc, amount: value, target: dst_bloc };
    c.mifare()?.on(snr.get()).change_value(operation, &by_index(key_idx))
}

/// SPROX_MifStCounterOperation in the current authentication. `value` holds the amount, low byte
/// first; NULL gives MI_LIB_CALL_ERROR.
pub fn SPROX_MifStValue(
    c: &mut Coupler,
    dd_mode: BYTE,
    addr: BYTE,
    value: InMut<4>,
    trans_addr: BYTE,
) -> Result<()> {
    let amount = u32::from_le_bytes(value.required()?);
    c.mifare_steps()?.value_and_transfer(ValueOperation {
        opcode: dd_mode,
        source: addr,
        amount,
        target: trans_addr,
    })
}
