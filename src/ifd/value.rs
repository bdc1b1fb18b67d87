//! Increments and decrements of a Mifare Classic's counters: `FF C2 00 03`.

use super::apdu::{self, Outcome};
use super::card::Presented;
use super::objects::{self, Object};
use super::storage;
use crate::Coupler;
use crate::card::mifare::ValueOperation;

const INCREMENT: u16 = 0xA0;
const DECREMENT: u16 = 0xA1;
const BLOCK: u16 = 0x80;
const AMOUNT: u16 = 0x81;

pub fn execute(coupler: &mut Coupler, card: &mut Presented, data: &[u8]) -> Outcome<Vec<u8>> {
    let all = objects::parse(data).filter(|all| !all.is_empty()).ok_or(apdu::WRONG_LENGTH)?;
    // No sum moves for a command that is partly malformed.
    let (mut reply, mut status) = objects::each(&all, |one| steps(one).map(|_| Vec::new()))?;
    if status == apdu::SUCCESS {
        (reply, status) = objects::each(&all, |one| {
            storage::change_values(coupler, card, &steps(one)?).map(|()| Vec::new())
        })?;
    }
    // A client that looks only at the last two bytes must not take a refusal for a debit.
    Ok(apdu::response(&reply, status))
}

/// The first block holds the counter and takes the result, and any others get a copy.
fn steps(operation: &Object) -> Outcome<Vec<ValueOperation>> {
    let change = match operation.tag {
        INCREMENT => ValueOperation::increment,
        DECREMENT => ValueOperation::decrement,
        _ => return Err(apdu::NOT_SUPPORTED.into()),
    };
    let (mut blocks, mut amount) = (Vec::new(), None);
    for Object { tag, value } in objects::parse(operation.value).ok_or(apdu::WRONG_LENGTH)? {
        match (tag, value, amount) {
            (BLOCK, &[block], _) => blocks.push(block),
            (AMOUNT, &[a, b, c, d], None) => amount = Some(u32::from_le_bytes([a, b, c, d])),
            _ => return Err(apdu::WRONG_DATA.into()),
        }
    }
    let ((&source, others), amount) = blocks.split_first().zip(amount).ok_or(apdu::WRONG_DATA)?;
    let only_copies = amount == 0 && !others.is_empty();
    let copies = others.iter().map(|&target| ValueOperation::restore(source, target));
    Ok((!only_copies).then(|| change(source, amount)).into_iter().chain(copies).collect())
}
