//! The emulator, for tests of your own programs.
//!
//! These calls need a `sim:` device to have been opened, and give MI_FUNCTION_NOT_AVAILABLE
//! otherwise. They send nothing, and work while another thread waits for a card. Cards are
//! numbered from 0, in the order in which they were first presented. On an emulated bus the calls
//! act on the first coupler.

use crate::emulator::Emulator;
use crate::emulator::cards::{TypeAIdentity, VirtualCard};
use crate::ffi::api::prelude::*;

/// Puts a card on the emulated reader, beside any others. `card` is a name such as "ntag213" or the
/// path of a dump or of a file of APDU rules, optionally followed by ",uid=HEX", and by ",seed=N" or
/// ",random=HEX" for random bytes that repeat; "passport" also takes ",mrz=TEXT" and ",picture=FILE".
/// A name brings back a removed card that matches it, with its memory. NULL or ""
/// puts back the cards that were last removed or torn away.
pub fn SPROX_Sim_Present<C: Char>(instance: &Instance, card: InStr<C>) -> Result<()> {
    match card.get().filter(|card| !card.is_empty()) {
        Some(card) => emulator_of(instance)?.present(&card).map(drop),
        None => emulator_of(instance)?.present_again(),
    }
}

/// Puts a type A card on the emulated reader, whose APDUs your own function answers. `uid` has 4, 7
/// or 10 bytes. `ats` starts with its own length; with an `ats_length` of 0 the card has a usual one.
/// `card`, which may be NULL, gets the card's number.
///
/// `handler` gets `context`, the number of commands that came before since the card was activated,
/// and each command whole and once. It stores its response, with the status word, in a buffer of
/// `response_room` bytes, which are at least 258, and returns the length. With 0 or less the card
/// stays mute, and with more than the room it answers 6F00.
///
/// It runs inside a call of this library, on that call's thread, and must return: no exception or
/// longjmp may leave it, and it must not wait for another thread's call. A call that it makes to any
/// reader or emulator gives MI_POLLING at once, but it may close the reader or cancel a wait. The
/// function and `context` must stay valid while the card can be reached, which is until the instance
/// opens another device or is destroyed.
///
/// @sizes uid: uid_length, ats: ats_length
pub fn SPROX_Sim_PresentHandler(
    instance: &Instance,
    uid: InBytes,
    uid_length: BYTE,
    ats: InBytes,
    ats_length: BYTE,
    handler: SPROX_APDU_HANDLER,
    context: Context,
    card: Var<BYTE>,
) -> Result<()> {
    let emulator = emulator_of(instance)?;
    let mut identity = TypeAIdentity::new(&uid.copy(uid_length.into())?);
    if ats_length > 0 {
        identity.ats = ats.copy(ats_length.into())?.to_vec();
    }
    let made = VirtualCard::running_a("handler", identity, handler.application(context)?);
    let made = made.map_err(|error| Error::argument(error.to_string()))?;
    emulator.present_card(made).map(|number| card.set(number as BYTE))
}

/// Takes every card off the emulated reader. They keep their memory and their numbers.
pub fn SPROX_Sim_Remove(instance: &Instance) -> Result<()> {
    emulator_of(instance).map(|emulator| emulator.remove())
}

/// Puts back, or takes away, the one card that has this number.
pub fn SPROX_Sim_SetPresent(instance: &Instance, card: BYTE, present: BOOL) -> Result<()> {
    let action = if present.is_set() { VirtualCard::present } else { VirtualCard::remove };
    emulator_of(instance)?.with_card(card.into(), action)
}

/// Injects a fault: "lose", "damage", "cut" or "late 1500ms" for a reply; "ignore" or "slow 2s" for
/// a command; "tear before-write", "tear after-write", "tear before-3" or "tear after-3" for a card
/// that leaves. It strikes once and at once, unless "after 2" or a chance such as "5%" follows.
/// "none" withdraws every fault.
pub fn SPROX_Sim_Fault<C: Char>(instance: &Instance, fault: InStr<C>) -> Result<()> {
    let fault = fault.required()?.get().unwrap_or_default();
    emulator_of(instance)?.inject_described(&fault)
}

/// Restarts the emulated reader, as a power cut does.
pub fn SPROX_Sim_Reboot(instance: &Instance) -> Result<()> {
    emulator_of(instance).map(|emulator| emulator.reboot())
}

/// Tells whether a card is on the reader, and the size of its memory in bytes. Either may be NULL.
pub fn SPROX_Sim_GetCard(
    instance: &Instance,
    card: BYTE,
    present: Var<BOOL>,
    memory_size: Var<DWORD>,
) -> Result<()> {
    emulator_of(instance)?.with_card(card.into(), |card| {
        present.set(BOOL(card.is_present().into()));
        memory_size.set(card.memory().len() as DWORD);
    })
}

/// Copies `length` bytes of a card's memory from `offset` on, keys included, wherever the card is.
/// A byte that its dump did not know is 0. A range past the end gives MI_LIB_CALL_ERROR. A DESFire
/// has files in place of such a memory, which SPROX_Sim_SaveCard shows.
///
/// @sizes data: length
pub fn SPROX_Sim_ReadMemory(
    instance: &Instance,
    card: BYTE,
    offset: DWORD,
    data: OutBytes,
    length: DWORD,
) -> Result<()> {
    let data = data.required()?;
    let memory = emulator_of(instance)?.with_card(card.into(), |card| card.bytes())?;
    let bytes = memory.get(offset as usize..).and_then(|rest| rest.get(..length as usize));
    let past_the_end = || Error::argument(format!("the card has only {} bytes", memory.len()));
    data.with_room(length).set(bytes.ok_or_else(past_the_end)?)
}

/// Counts the writes, the transfers of a counter's value and the APDUs that a card has really
/// executed. Any pointer may be NULL.
pub fn SPROX_Sim_GetActivity(
    instance: &Instance,
    card: BYTE,
    writes: Var<DWORD>,
    transfers: Var<DWORD>,
    apdus: Var<DWORD>,
) -> Result<()> {
    let activity = emulator_of(instance)?.with_card(card.into(), |card| card.activity())?;
    writes.set(activity.writes as DWORD);
    transfers.set(activity.transfers as DWORD);
    apdus.set(activity.apdus as DWORD);
    Ok(())
}

/// Saves a card as a dump, in the format that the extension of `path` names, over any file there.
pub fn SPROX_Sim_SaveCard<C: Char>(instance: &Instance, card: BYTE, path: InStr<C>) -> Result<()> {
    let path = path.required()?.get().unwrap_or_default();
    emulator_of(instance)?.save_card(card.into(), path).map(drop)
}

/// Stores what the red, green, yellow and blue LEDs show, as LED_* values.
pub fn SPROX_Sim_GetLeds(instance: &Instance, leds: Out<4>) -> Result<()> {
    leds.required()?.set(&emulator_of(instance)?.leds().map(|led| led as BYTE));
    Ok(())
}

fn emulator_of(instance: &Instance) -> Result<Emulator> {
    let why = "this instance has no emulator; open a device whose name starts with sim: first";
    instance.emulator()?.ok_or_else(|| Error::declined(Status::NOT_AVAILABLE, why))
}
