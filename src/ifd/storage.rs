//! GET DATA, and the commands of part 3 for the memory of storage cards.

use super::apdu::{self, Command, Failure, Outcome};
use super::atr;
use super::card::{Kind, OpenSector, Presented, READ};
use crate::card::Protocols;
use crate::card::mifare::{self, BLOCK_SIZE, Block, Key, KeySource, KeyType, ValueOperation};
use crate::driver::Blocks;
use crate::{Coupler, Result};

const UID: [u8; 2] = [0x00, 0x00];
const HISTORICAL_BYTES: [u8; 2] = [0x01, 0x00];
/// The ATQA, the SAK and the UID, as SpringCard's readers give them.
const SELECTION: [u8; 2] = [0xF0, 0x00];
/// The ATS from T0 on, or the ATQB.
const ACTIVATION: [u8; 2] = [0xF1, 0x00];

pub fn get_data(card: &Presented, command: &Command) -> Outcome<Vec<u8>> {
    let uid = &card.found.uid;
    let data = match command.parameters {
        _ if !command.data.is_empty() => return Err(apdu::WRONG_LENGTH.into()),
        UID if card.found.protocol == Protocols::ISO_15693 => {
            Some(uid.iter().rev().copied().collect())
        }
        UID => Some(uid.to_vec()),
        HISTORICAL_BYTES => card.ats.as_ref().map(|ats| atr::historical_bytes(ats).to_vec()),
        SELECTION => card.sak().map(|_| [&card.protocol_bytes[..3], uid].concat()),
        ACTIVATION => card.ats.clone().or(card.atqb().map(Vec::from)),
        _ => return Err(apdu::WRONG_PARAMETERS.into()),
    };
    Ok(command.whole(&data.ok_or(apdu::NOT_SUPPORTED)?))
}

pub fn authenticate(
    coupler: &mut Coupler,
    card: &mut Presented,
    address: u16,
    (key_type, key): (KeyType, Key),
) -> Outcome<()> {
    let trailer = mifare::trailer_of(classic_block(card, address)?);
    let sector = OpenSector { trailer, key_type, key };
    let result = match card.authenticate(coupler, &sector) {
        // Such a reader authenticates only as part of a read or a write.
        Err(error) if error.is_lacking() => read_classic(coupler, &sector, trailer).map(drop),
        result => result,
    };
    card.or_refusal(coupler, result, apdu::FAILED)?;
    card.open_sector = Some(sector);
    Ok(())
}

/// Reads Le bytes from a block on, or for an Le of 0 what one command to the card gives.
pub fn read(coupler: &mut Coupler, card: &mut Presented, command: &Command) -> Outcome<Vec<u8>> {
    if !command.data.is_empty() {
        return Err(apdu::WRONG_LENGTH.into());
    }
    let (mut data, mut step) = read_once(coupler, card, command.address())?;
    let wanted = if command.expected == 0 { data.len() } else { command.expected };
    let mut address = command.address();
    while data.len() < wanted {
        let next = address.checked_add(step).ok_or(apdu::NO_SUCH_BLOCK.into());
        match next.and_then(|next| read_once(coupler, card, next)) {
            Ok((more, blocks)) if !more.is_empty() => {
                data.extend(more);
                (address, step) = (address + step, blocks);
            }
            Ok(_) | Err(Failure::Status(_)) => return Ok(apdu::response(&data, apdu::END_OF_DATA)),
            Err(failure) => return Err(failure),
        }
    }
    Ok(apdu::response(&data[..wanted], apdu::SUCCESS))
}

/// The bytes that one read gives, and how many addresses they span.
fn read_once(coupler: &mut Coupler, card: &mut Presented, address: u16) -> Outcome<(Vec<u8>, u16)> {
    let (result, refusal) = match card.kind {
        Kind::Classic { .. } => {
            let (block, sector) = open_block(card, address)?;
            (read_classic(coupler, &sector, block).map(|data| (data, 1)), apdu::DENIED)
        }
        Kind::Pages => {
            let pages = coupler.ultralight()?.read_pages(None, page(address)?);
            (pages.map(|data| (data.to_vec(), 4)), apdu::DENIED)
        }
        Kind::Vicinity => {
            let block = coupler.vicinity()?.read(None, vicinity_block(address));
            (block.map(|data| (data.to_vec(), 1)), apdu::NO_SUCH_BLOCK)
        }
        Kind::Apdus | Kind::Other => return Err(apdu::WRONG_CARD.into()),
    };
    card.or_refusal(coupler, result, refusal)
}

pub fn update(coupler: &mut Coupler, card: &mut Presented, command: &Command) -> Outcome<()> {
    let (address, data) = (command.address(), command.data);
    let result = match card.kind {
        Kind::Classic { .. } => {
            let (first, sector) = open_block(card, address)?;
            let (blocks @ [_, ..], []) = data.as_chunks::<BLOCK_SIZE>() else {
                return Err(apdu::WRONG_LENGTH.into());
            };
            // A long write must not spill into the keys.
            if blocks.len() > usize::from(sector.trailer - first).max(1) {
                return Err(apdu::WRONG_LENGTH.into());
            }
            if first == sector.trailer && !coupler.settings().allow_bad_access_bits {
                mifare::check_trailer(&blocks[0]).map_err(|_| apdu::WRONG_DATA)?;
            }
            let mut writes = (first..=u8::MAX).zip(blocks);
            writes.try_for_each(|(block, data)| write_classic(coupler, &sector, block, data))
        }
        Kind::Pages => {
            let data = data.try_into().map_err(|_| apdu::WRONG_LENGTH)?;
            coupler.ultralight()?.write_page(None, page(address)?, data)
        }
        Kind::Vicinity => {
            if read_once(coupler, card, address)?.0.len() != data.len() {
                return Err(apdu::WRONG_LENGTH.into());
            }
            coupler.vicinity()?.write(None, vicinity_block(address), data)
        }
        Kind::Apdus | Kind::Other => return Err(apdu::WRONG_CARD.into()),
    };
    card.or_refusal(coupler, result, apdu::DENIED)
}

/// Works counters of the open sector, each at most once.
pub fn change_values(
    coupler: &mut Coupler,
    card: &mut Presented,
    operations: &[ValueOperation],
) -> Outcome<()> {
    for operation in operations {
        open_block(card, operation.target.into())?;
    }
    for &operation in operations {
        let (_, sector) = open_block(card, operation.source.into())?;
        let result = match coupler.mifare_steps() {
            Ok(steps) => steps.value_and_transfer(operation),
            Err(_) => coupler.mifare()?.change_value(operation, &KeySource::Given(sector.key)),
        };
        card.or_refusal(coupler, result, apdu::DENIED)?;
    }
    Ok(())
}

fn read_classic(coupler: &mut Coupler, sector: &OpenSector, block: u8) -> Result<Vec<u8>> {
    match coupler.mifare_steps() {
        Ok(steps) => Ok(steps.card_read(READ, block, BLOCK_SIZE as u8)?.to_vec()),
        Err(_) => coupler
            .mifare()?
            .read_block(block, &KeySource::Given(sector.key.clone()))
            .map(Vec::from),
    }
}

fn write_classic(
    coupler: &mut Coupler,
    sector: &OpenSector,
    block: u8,
    data: &Block,
) -> Result<()> {
    match coupler.mifare_steps() {
        Ok(steps) => steps.write_unauthenticated(None, block, data),
        Err(_) => coupler.mifare()?.write_block(block, data, &KeySource::Given(sector.key.clone())),
    }
}

fn classic_block(card: &Presented, address: u16) -> Outcome<u8> {
    let Kind::Classic { sectors } = card.kind else { return Err(apdu::WRONG_CARD.into()) };
    let block = u8::try_from(address).ok().filter(|&block| mifare::sector_of(block) < sectors);
    Ok(block.ok_or(apdu::NO_SUCH_BLOCK)?)
}

/// A block of the open sector. The card is not asked for another, which would halt it.
fn open_block(card: &Presented, address: u16) -> Outcome<(u8, OpenSector)> {
    let block = classic_block(card, address)?;
    let sector = card.open_sector.clone().filter(|open| open.trailer == mifare::trailer_of(block));
    Ok((block, sector.ok_or(apdu::DENIED)?))
}

fn page(address: u16) -> Outcome<u8> {
    Ok(address.try_into().map_err(|_| apdu::NO_SUCH_BLOCK)?)
}

fn vicinity_block(address: u16) -> Blocks {
    u8::try_from(address).map_or(Blocks::extended(address, None), Blocks::single)
}
