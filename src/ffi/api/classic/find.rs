//! Finding a card of any protocol.

use super::outputs::Found;
use crate::card::Protocols;
use crate::driver::Wait;
use crate::ffi::api::prelude::*;
use crate::ffi::compat::arguments::Mask;
use crate::ffi::waiting;

/// Looks once for a card in the PROTO_* protocols `want_protos`, and leaves it selected. No card
/// gives MI_NOTAGERR. Every pointer may be NULL.
///
/// `*uidlen` gives the room in `uid`, where 0 to 3 or NULL means 10, and takes the UID's length. It
/// need be set only once: a length that the last find into the same `uid` left there stands for the
/// room given before. A UID that does not fit gives MI_RESPONSE_OVERFLOW, with `*got_proto` and
/// `*uidlen` set.
///
/// @sizes uid: found(*uidlen)
pub fn SPROX_Find(
    c: &mut Coupler,
    want_protos: WORD,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
) -> Result<()> {
    find(c, want_protos, Found::new(got_proto, uid, uidlen))
}

/// SPROX_Find, which also fetches the card's protocol bytes unless `info` is NULL: ATQA and SAK
/// for type A, the ATQB for type B, REPGEN for Innovatron. `*infolen` gives the room, and takes
/// their length: 0 if there are none or they do not fit. A NULL `infolen` stands for 32 bytes, and
/// under the setting COMPAT for none.
///
/// @sizes uid: found(*uidlen), info: *infolen or 32
pub fn SPROX_FindEx(
    c: &mut Coupler,
    want_protos: WORD,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
    info: OutBytes,
    infolen: Var<BYTE>,
) -> Result<()> {
    find(c, want_protos, Found::new(got_proto, uid, uidlen).with_info(info, infolen))
}

/// Waits for a card, looking every `interval_ms`, with the outputs of SPROX_Find. Gives MI_QUIT
/// after `timeout_s` (0xFFFF is never), or when another thread calls SPROX_FindWaitCancel or
/// closes the reader. Meanwhile another thread may set the LEDs and sound the buzzer. Before
/// firmware 1.54, gives MI_FUNCTION_NOT_AVAILABLE.
///
/// @sizes uid: found(*uidlen)
/// @waits
pub fn SPROX_FindWait(
    instance: &Instance,
    want_protos: WORD,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
    timeout_s: WORD,
    interval_ms: WORD,
) -> Result<()> {
    wait(
        instance,
        &polling(want_protos, timeout_s, interval_ms),
        Found::new(got_proto, uid, uidlen),
    )
}

/// SPROX_FindWait, with the outputs of SPROX_FindEx.
///
/// @sizes uid: found(*uidlen), info: *infolen or 32
/// @waits
pub fn SPROX_FindWaitEx(
    instance: &Instance,
    want_protos: WORD,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
    info: OutBytes,
    infolen: Var<BYTE>,
    timeout_s: WORD,
    interval_ms: WORD,
) -> Result<()> {
    let found = Found::new(got_proto, uid, uidlen).with_info(info, infolen);
    wait(instance, &polling(want_protos, timeout_s, interval_ms), found)
}

/// SPROX_FindWait in the coupler's power-saving mode, in which it does not listen. A cancel ends
/// the call, but other calls then give MI_POLLING until a card comes or `timeout_s` has passed.
///
/// @sizes uid: found(*uidlen)
/// @waits
pub fn SPROX_FindLpcd(
    instance: &Instance,
    want_protos: WORD,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
    timeout_s: WORD,
) -> Result<()> {
    wait(instance, &power_saving(want_protos, timeout_s, false), Found::new(got_proto, uid, uidlen))
}

/// SPROX_FindLpcd, with the outputs of SPROX_FindEx. `forced_pulses` adds a real look now and then
/// to the low-power detection (inferred).
///
/// @sizes uid: found(*uidlen), info: *infolen or 32
/// @waits
pub fn SPROX_FindLpcdEx(
    instance: &Instance,
    want_protos: WORD,
    got_proto: Var<WORD>,
    uid: OutBytes,
    uidlen: Var<BYTE>,
    info: OutBytes,
    infolen: Var<BYTE>,
    timeout_s: WORD,
    forced_pulses: BOOL,
) -> Result<()> {
    let found = Found::new(got_proto, uid, uidlen).with_info(info, infolen);
    wait(instance, &power_saving(want_protos, timeout_s, forced_pulses.is_set()), found)
}

/// Ends the wait that another thread is in, which then gives MI_QUIT; a later wait is not
/// affected. If no thread is waiting, tells the coupler to stop polling and returns its status.
pub fn SPROX_FindWaitCancel(instance: &Instance) -> Result<()> {
    // A waiting thread stops the reader itself, and a busy one shows that it is not polling.
    if instance.canceller().cancel() {
        return Ok(());
    }
    instance.try_lock().map_or(Ok(()), |mut c| c.stop_waiting())
}

fn find(c: &mut Coupler, want_protos: WORD, found: Found) -> Result<()> {
    let mask = Mask::new(c, want_protos);
    let outcome = c.find(mask.wanted);
    found.store(c, outcome.map(|card| mask.report(card)))
}

pub(crate) fn polling(protocols: WORD, seconds: WORD, interval_ms: WORD) -> Wait {
    Wait { interval_ms: Some(interval_ms), ..Wait::new(Protocols(protocols), seconds) }
}

fn power_saving(protocols: WORD, seconds: WORD, forced_pulses: bool) -> Wait {
    let options = Wait::POWER_SAVING | if forced_pulses { Wait::FORCED_PULSES } else { 0 };
    Wait { interval_ms: None, options, ..Wait::new(Protocols(protocols), seconds) }
}

pub(crate) fn wait(instance: &Instance, wait: &Wait, found: Found) -> Result<()> {
    let (mut c, ticket) = instance.lock_for_wait()?;
    let mask = Mask::new(&mut c, wait.protocols.0);
    let wait = Wait { protocols: mask.wanted, ..*wait };
    let (mut c, outcome) = waiting::for_card(instance, c, &wait, &ticket)?;
    found.store(&mut c, outcome.map(|card| mask.report(card)))
}
