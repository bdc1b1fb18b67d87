//! INSIDE couplers: each of their commands, and PicoPass memory in one call. On another reader
//! these give `MI_FUNCTION_NOT_AVAILABLE`. Output pointers may be NULL.

use std::time::Duration;

use zeroize::Zeroizing;

use crate::driver::inside::{
    Inside, KeyKind, KeySlot, PageSelection, PicoAccess, Protocol, ProtocolSet, Selection, Space,
    Transmission,
};
use crate::ffi::api::prelude::*;

/// Protocol 0: PicoPass over ISO 14443-B.
pub const SPROX_INSIDE_PICO_14443: BYTE = 0;
/// Protocol 1: PicoPass over ISO 15693.
pub const SPROX_INSIDE_PICO_15693: BYTE = 1;
/// Protocol 2: ISO 14443-B.
pub const SPROX_INSIDE_TYPE_B: BYTE = 2;
/// Protocol 3: whatever RAM 5E and 5F define. That is ISO 14443-A from the factory, and ISO 15693
/// after a call that has looked for or used such a card.
pub const SPROX_INSIDE_USER: BYTE = 3;

/// Selection goes on until a card comes, in silence.
pub const SPROX_INSIDE_SELECT_WAIT: BYTE = 0x01;
/// Selection halts the card, so that the next one finds another.
pub const SPROX_INSIDE_SELECT_HALT: BYTE = 0x02;
/// Selection goes on until a card comes, with a wait byte after each round.
pub const SPROX_INSIDE_SELECT_LOOP: BYTE = 0x04;
/// Selection uses the anticollision for more than five chips.
pub const SPROX_INSIDE_SELECT_PRESELECT: BYTE = 0x08;
/// Selection authenticates the current key as the chip's credit key.
pub const SPROX_INSIDE_SELECT_AUTH_CREDIT: BYTE = 0x10;
/// Selection authenticates the current key as the chip's debit key.
pub const SPROX_INSIDE_SELECT_AUTH_DEBIT: BYTE = 0x30;

/// The coupler adds the signature that an UPDATE of a secured page needs.
pub const SPROX_INSIDE_SIGN: BYTE = 0x08;
/// The card has 0.2 ms to answer over ISO 14443, and 0.8 ms over ISO 15693.
pub const SPROX_INSIDE_TIMEOUT_0: BYTE = 0x00;
/// The card has 1 ms, or 4 ms.
pub const SPROX_INSIDE_TIMEOUT_1: BYTE = 0x10;
/// The card has 6 ms, or 24 ms.
pub const SPROX_INSIDE_TIMEOUT_2: BYTE = 0x20;
/// The card has 10 ms, or 40 ms.
pub const SPROX_INSIDE_TIMEOUT_3: BYTE = 0x30;
/// The coupler checks the answer's CRC, and strips it.
pub const SPROX_INSIDE_CHECK_CRC: BYTE = 0x40;
/// The coupler adds the frame's CRC.
pub const SPROX_INSIDE_ADD_CRC: BYTE = 0x80;

/// The settings at power-on. Addresses 00 to FF can be read; 00 to 07 and 3E to FF written.
pub const SPROX_INSIDE_EEPROM: BYTE = 0;
/// The pins: outputs at 05 and 06, and the input at 07.
pub const SPROX_INSIDE_IO: BYTE = 1;
/// The settings in force, at 50 to 6F.
pub const SPROX_INSIDE_RAM: BYTE = 3;

/// A page's debit key Kd, for application 1.
pub const SPROX_INSIDE_DEBIT: BYTE = 0;
/// A page's credit key Kc, for application 2.
pub const SPROX_INSIDE_CREDIT: BYTE = 1;
/// In place of a key number: do not authenticate.
pub const SPROX_INSIDE_NO_KEY: BYTE = 0xFF;
/// In place of a page number: stay on the present page.
pub const SPROX_INSIDE_SAME_PAGE: BYTE = 0xFF;

fn page_key(number: BYTE, kind: BYTE) -> Result<Option<(KeySlot, KeyKind)>> {
    let kind = match (number, kind) {
        (SPROX_INSIDE_NO_KEY, _) => return Ok(None),
        (_, SPROX_INSIDE_DEBIT) => KeyKind::Debit,
        (_, SPROX_INSIDE_CREDIT) => KeyKind::Credit,
        _ => return Err(Error::argument("key_kind is not SPROX_INSIDE_DEBIT or _CREDIT")),
    };
    Ok(Some((KeySlot::new(number)?, kind)))
}

/// Selects a PicoPass and its `page` (0 on most chips), authenticates, and reads `count` blocks of
/// 8 bytes into `data`, from block `first` on. `serial` names the chip, or is NULL for any.
///
/// A secured page needs a `key_number` (1 to 16), and a `key_kind` that says which of the page's
/// keys that is. Without the key that a block needs: `MI_NOTAUTHERR`, or `MI_AUTHERR` for a wrong
/// one. No such page or block: `MI_ACCESSERR`. A secured page's blocks 3 and 4 read as FF.
///
/// @sizes data: 8 * count
pub fn SPROX_Inside_PicoRead(
    c: &mut Coupler,
    serial: In<8>,
    page: BYTE,
    key_number: BYTE,
    key_kind: BYTE,
    first: BYTE,
    count: WORD,
    data: OutBytes,
) -> Result<()> {
    let access = PicoAccess { serial: serial.get(), page, key: page_key(key_number, key_kind)? };
    let mut blocks = vec![[0; 8]; count.into()];
    c.driver::<Inside>()?.read_pico(&access, first, &mut blocks)?;
    data.with_room(8 * DWORD::from(count)).set(blocks.as_flattened())
}

/// As `SPROX_Inside_PicoRead`, but writes the `count` blocks in `data`, each at most once, and
/// checks what the chip stored. A locked block gives `MI_NOTAGERR`, since the chip stays mute.
/// After a failure, the blocks before the one that failed are written.
///
/// Block 1 holds the locks and fuses, which cannot be undone. On a secured page, a write to block
/// 3 or 4 changes a key, and the bytes go to the chip as they are, without diversification.
///
/// @sizes data: 8 * count
pub fn SPROX_Inside_PicoWrite(
    c: &mut Coupler,
    serial: In<8>,
    page: BYTE,
    key_number: BYTE,
    key_kind: BYTE,
    first: BYTE,
    count: WORD,
    data: InBytes,
) -> Result<()> {
    let access = PicoAccess { serial: serial.get(), page, key: page_key(key_number, key_kind)? };
    // No page has more than 256 blocks, so one more is enough to be refused.
    let length = usize::from(count.min(257)) * 8;
    let bytes = Zeroizing::new(data.chunks(length)?.flatten().collect::<Vec<u8>>());
    c.driver::<Inside>()?.write_pico(&access, first, bytes.as_chunks().0)
}

/// SELECT CARD. `options` is 0 or a sum of `SPROX_INSIDE_SELECT_*`, and bit n of `protocols` asks
/// for protocol n. Gives the card's protocol and serial number, or `MI_NOTAGERR`.
///
/// With `SPROX_INSIDE_SELECT_WAIT` or `_LOOP`, it ends with `MI_QUIT` after `timeout_ms`, or at
/// `SPROX_FindWaitCancel`. To authenticate, call `SPROX_Inside_SelectKey` first.
///
/// @waits
pub fn SPROX_Inside_SelectCard(
    instance: &Instance,
    options: BYTE,
    protocols: BYTE,
    timeout_ms: DWORD,
    protocol: Var<BYTE>,
    serial: Out<8>,
) -> Result<()> {
    let selection = Selection::with_options(ProtocolSet::new(protocols)?, options)?;
    let timeout = Duration::from_millis(timeout_ms.into());
    let card = if selection.goes_on() {
        let (mut c, ticket) = instance.lock_for_wait()?;
        c.driver::<Inside>()?.select_card_within(&selection, timeout, &ticket)?
    } else {
        instance.lock()?.driver::<Inside>()?.select_card(&selection)?
    };
    protocol.set(card.protocol as BYTE);
    serial.set(&card.serial);
    Ok(())
}

/// SELECT PAGE: turns the selected chip to `page` (0 to 7, or `SPROX_INSIDE_SAME_PAGE`), and gives
/// that page's configuration block. Unless `key_number` is `SPROX_INSIDE_NO_KEY`, it authenticates
/// that key (1 to 16) as the page's `key_kind`; call `SPROX_Inside_DiversifyKey` first.
pub fn SPROX_Inside_SelectPage(
    c: &mut Coupler,
    protocol: BYTE,
    page: BYTE,
    key_number: BYTE,
    key_kind: BYTE,
    configuration: Out<8>,
) -> Result<()> {
    let selection = PageSelection {
        protocol: Protocol::new(protocol)?,
        page: (page != SPROX_INSIDE_SAME_PAGE).then_some(page),
        key: page_key(key_number, key_kind)?,
    };
    configuration.set(&c.driver::<Inside>()?.select_page(&selection)?);
    Ok(())
}

/// TRANSMIT: sends a frame of 1 to 32 bytes to the selected card, at most once. `options` is a sum
/// of one `SPROX_INSIDE_TIMEOUT_*` and any of `SPROX_INSIDE_ADD_CRC`, `_CHECK_CRC` and `_SIGN`.
///
/// `answer_length` is the exact length of the answer, at most 35, without a CRC that the coupler
/// checks. Another length gives `MI_CRCERR`, and silence `MI_NOTAGERR`. Old firmware needs nothing
/// more: the library sends GET RESPONSE for it.
///
/// @sizes frame: frame_length, answer: answer_length
pub fn SPROX_Inside_Transmit(
    c: &mut Coupler,
    protocol: BYTE,
    options: BYTE,
    frame: InBytes,
    frame_length: WORD,
    answer: OutBytes,
    answer_length: WORD,
) -> Result<()> {
    let frame = frame.copy(frame_length.into())?;
    let transmission = Transmission::new(Protocol::new(protocol)?, &frame, answer_length.into());
    let received = c.driver::<Inside>()?.transmit(&transmission.with_options(options)?)?;
    answer.with_room(answer_length).set(&received)
}

/// GET RESPONSE: the first `length` bytes (1 to 35) of the card's last answer.
///
/// @sizes answer: length
pub fn SPROX_Inside_GetResponse(c: &mut Coupler, answer: OutBytes, length: BYTE) -> Result<()> {
    answer.with_room(length).set(&c.driver::<Inside>()?.get_response(length)?)
}

/// READ STATUS: one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. An address that the space
/// lacks gives `MI_WRONG_PARAMETER`.
pub fn SPROX_Inside_ReadStatus(
    c: &mut Coupler,
    space: BYTE,
    address: BYTE,
    value: Var<BYTE>,
) -> Result<()> {
    value.set(c.driver::<Inside>()?.read_status(Space::new(space)?, address)?);
    Ok(())
}

/// SET STATUS: writes one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. The port follows a change
/// of speed (address 6D). A write to the EEPROM lasts, and makes the coupler load its RAM from
/// there; 00 at its address 42 has the coupler start asleep.
pub fn SPROX_Inside_SetStatus(
    c: &mut Coupler,
    space: BYTE,
    address: BYTE,
    value: BYTE,
) -> Result<()> {
    c.driver::<Inside>()?.set_status(Space::new(space)?, address, value)
}

/// Works at 9600, 19200, 38400, 57600 or 115200 bit/s until the reader is closed.
pub fn SPROX_Inside_SetSpeed(c: &mut Coupler, speed: DWORD) -> Result<()> {
    c.driver::<Inside>()?.set_speed(speed)
}

/// SET STATUS with its field bit: cuts the field for 20 ms, which wakes halted cards.
pub fn SPROX_Inside_ResetField(c: &mut Coupler) -> Result<()> {
    c.driver::<Inside>()?.reset_field()
}

/// SET STATUS with its reset bit: restarts the coupler. It forgets the card and the current key.
pub fn SPROX_Inside_Reset(c: &mut Coupler) -> Result<()> {
    c.driver::<Inside>()?.restart()
}

/// DISABLE COUPLER: the field goes off and the coupler sleeps. Any later command wakes it.
pub fn SPROX_Inside_Disable(c: &mut Coupler) -> Result<()> {
    c.driver::<Inside>()?.disable()
}

/// DISABLE COUPLER ENHANCED, on 2G models: the coupler also wakes by itself, when a card answers
/// in one of `protocols` (bit n for protocol n) or, with 0, when anything disturbs the field.
/// With `pulse` it then raises OUT1 for 10 ms.
pub fn SPROX_Inside_DisableEnhanced(c: &mut Coupler, protocols: BYTE, pulse: BOOL) -> Result<()> {
    c.driver::<Inside>()?.disable_until_card(ProtocolSet::new(protocols)?, pulse.is_set())
}

/// ENABLE COUPLER: wakes the coupler and turns its field on. It succeeds if that is so already.
pub fn SPROX_Inside_Enable(c: &mut Coupler) -> Result<()> {
    c.driver::<Inside>()?.enable()
}

/// ASK RANDOM: the number from which the next `SPROX_Inside_LoadKeyFile` is computed.
pub fn SPROX_Inside_AskRandom(c: &mut Coupler, random: Out<8>) -> Result<()> {
    random.set(&c.driver::<Inside>()?.ask_random()?);
    Ok(())
}

/// Loads a master `key`, which outlives a power-off and cannot be read back. `key_number` is 1 for
/// Kd0, 2 for Kc0, and so on to 16 for Kc7; or 0 to replace the exchange key, without which no key
/// can ever be loaded again. `exchange_key` is the present one; a wrong one gives `MI_AUTHERR`.
pub fn SPROX_Inside_LoadKey(
    c: &mut Coupler,
    key_number: BYTE,
    key: In<8>,
    exchange_key: In<8>,
) -> Result<()> {
    let (key, exchange_key) =
        (Zeroizing::new(key.required()?), Zeroizing::new(exchange_key.required()?));
    c.driver::<Inside>()?.load_key(KeySlot::new(key_number)?, &key, &exchange_key)
}

/// LOAD KEY FILE, for a program that must not hold the keys: `file` is the cryptogram and the
/// checksum, computed elsewhere. Call it straight after `SPROX_Inside_AskRandom`.
pub fn SPROX_Inside_LoadKeyFile(c: &mut Coupler, key_number: BYTE, file: In<12>) -> Result<()> {
    let file = Zeroizing::new(file.required()?);
    c.driver::<Inside>()?.load_key_file(KeySlot::new(key_number)?, &file)
}

/// Makes key 1 to 16 unusable until it is loaded again.
pub fn SPROX_Inside_DeactivateKey(c: &mut Coupler, key_number: BYTE) -> Result<()> {
    c.driver::<Inside>()?.deactivate_key(KeySlot::new(key_number)?)
}

/// Erases key 1 to 16.
pub fn SPROX_Inside_DeleteKey(c: &mut Coupler, key_number: BYTE) -> Result<()> {
    c.driver::<Inside>()?.delete_key(KeySlot::new(key_number)?)
}

/// SELECT CURRENT KEY: chooses key 1 to 16 for `SPROX_Inside_SelectCard` to authenticate. One that
/// is deactivated or deleted gives `MI_WRONG_PARAMETER`.
pub fn SPROX_Inside_SelectKey(c: &mut Coupler, key_number: BYTE) -> Result<()> {
    c.driver::<Inside>()?.select_key(KeySlot::new(key_number)?)
}

/// DIVERSIFY KEY: derives, from key 1 to 16, the key of the chip with this `serial`, for
/// `SPROX_Inside_SelectPage` to authenticate. The result stays in the coupler.
pub fn SPROX_Inside_DiversifyKey(c: &mut Coupler, key_number: BYTE, serial: In<8>) -> Result<()> {
    c.driver::<Inside>()?.diversify_key(KeySlot::new(key_number)?, &serial.required()?)
}

/// GET CONFIG: an identifier of 8 bytes and a code byte. The command's layout is inferred, and a
/// coupler may answer `MI_UNKNOWN_FUNCTION`.
pub fn SPROX_Inside_GetConfig(c: &mut Coupler, config: Out<9>) -> Result<()> {
    config.set(&c.driver::<Inside>()?.get_config()?);
    Ok(())
}

/// Sends any `command`, at most once: five bytes of header, then P3 bytes of data or none. Gives
/// the reply's data and its `status_word`, such as 0x9000; a refusal is `MI_OK` too.
///
/// @sizes command: command_length
pub fn SPROX_Inside_Command(
    c: &mut Coupler,
    command: InBytes,
    command_length: WORD,
    data: Out<255>,
    data_length: Var<WORD>,
    status_word: Var<WORD>,
) -> Result<()> {
    let reply = c.driver::<Inside>()?.raw(&command.copy(command_length.into())?)?;
    data.set(&reply.data);
    data_length.set(reply.data.len() as WORD);
    status_word.set(reply.status.0);
    Ok(())
}
