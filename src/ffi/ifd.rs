//! The exports of a pcsc-lite IFD handler. They are pcsc-lite's, so no header of ours has them.
#![allow(non_snake_case, reason = "the names are pcsc-lite's")]

use std::collections::BTreeMap;
use std::ffi::{CStr, c_char, c_int, c_long, c_ulong};
use std::sync::Arc;
use std::time::Duration;

use super::panics;
use crate::host::Global;
use crate::ifd::{Reader, Trouble};
use crate::settings::Settings;
use crate::trace::{self, Topic};

/// pcsc-lite's `DWORD`, which is not ours.
type Word = c_ulong;
type Code = c_long;

const SUCCESS: Code = 0;
const UNKNOWN_TAG: Code = 600;
const PROTOCOL_NOT_SUPPORTED: Code = 607;
const NOT_SUPPORTED: Code = 606;
const POWER_FAILED: Code = 608;
const COMMUNICATION_ERROR: Code = 612;
const PRESENT: Code = 615;
const ABSENT: Code = 616;
const SMALL_BUFFER: Code = 618;

const POWER_UP: Word = 500;
const POWER_DOWN: Word = 501;
const RESET: Word = 502;
const T0: Word = 1;
const T1: Word = 2;

const TAG_ATR: Word = 0x0303;
const ATTRIBUTE_ATR: Word = 0x0009_0303;
const ATTRIBUTE_VENDOR: Word = 0x0001_0100;
const TAG_THREAD_SAFE: Word = 0x0FAD;
const TAG_SLOTS: Word = 0x0FAE;
const TAG_READERS: Word = 0x0FAF;
const TAG_STOP: Word = 0x0FB2;
const TAG_POLL: Word = 0x0FB3;
const CONTROL_ESCAPE: Word = 0x4200_0001;
const CONTROL_FEATURES: Word = 0x4200_0D48;

/// As many as the daemon takes.
const MOST_READERS: u8 = 16;
const ATR_ROOM: Word = 33;

static READERS: Global<BTreeMap<Word, Arc<Reader>>> = Global::new(BTreeMap::new());

/// `SCARD_IO_HEADER`.
#[repr(C)]
pub struct IoHeader {
    protocol: Word,
    length: Word,
}

/// A panic would take down every reader of the machine.
fn guarded(call: impl FnOnce() -> Code) -> Code {
    panics::catch(call).unwrap_or(COMMUNICATION_ERROR)
}

fn on_reader(lun: Word, call: impl FnOnce(&Reader) -> Code) -> Code {
    guarded(|| {
        let reader = READERS.read(|readers| readers.get(&lun).cloned());
        reader.map_or(COMMUNICATION_ERROR, |reader| call(&reader))
    })
}

fn open(lun: Word, name: &str) -> Code {
    match Settings::load().and_then(|settings| Reader::open(name, settings)) {
        Ok(reader) => {
            READERS.write(|readers| readers.insert(lun, Arc::new(reader)));
            SUCCESS
        }
        Err(error) => {
            trace::event(Topic::Call, format_args!("IFDHCreateChannel: {error}"));
            COMMUNICATION_ERROR
        }
    }
}

fn code(trouble: Trouble) -> Code {
    match trouble {
        Trouble::NoCard => ABSENT,
        Trouble::Link => COMMUNICATION_ERROR,
        Trouble::NotSupported => NOT_SUPPORTED,
    }
}

/// Where the daemon wants a reply. Its length is 0 until one is stored.
struct Reply<'a> {
    bytes: *mut u8,
    room: usize,
    length: Option<&'a mut Word>,
}

impl Reply<'_> {
    /// # Safety
    /// Each pointer is NULL or valid. `bytes` has `room` bytes, or else as many as `length` says.
    unsafe fn new(bytes: *mut u8, room: Option<Word>, length: *mut Word) -> Self {
        // SAFETY: the caller vouches for it.
        let mut length = unsafe { length.as_mut() };
        let stated = length.as_deref_mut().map_or(0, std::mem::take);
        let room = if bytes.is_null() { 0 } else { room.unwrap_or(stated) as usize };
        Self { bytes, room, length }
    }

    fn store(self, reply: &[u8]) -> Code {
        if reply.len() > self.room {
            return SMALL_BUFFER;
        }
        if !reply.is_empty() {
            // SAFETY: the room was checked, and `reply` is memory of our own.
            unsafe { self.bytes.copy_from_nonoverlapping(reply.as_ptr(), reply.len()) };
        }
        if let Some(length) = self.length {
            *length = reply.len() as Word;
        }
        SUCCESS
    }
}

/// # Safety
/// `bytes` is NULL, or has `length` bytes that stay as they are while the slice is used.
unsafe fn command<'a>(bytes: *const u8, length: Word) -> &'a [u8] {
    if bytes.is_null() {
        return &[];
    }
    // SAFETY: the caller vouches for it.
    unsafe { std::slice::from_raw_parts(bytes, length as usize) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn IFDHCreateChannelByName(lun: Word, name: *const c_char) -> Code {
    // SAFETY: the daemon passes a C string.
    let name = if name.is_null() { c"" } else { unsafe { CStr::from_ptr(name) } };
    guarded(|| open(lun, &name.to_string_lossy()))
}

#[unsafe(no_mangle)]
extern "C" fn IFDHCreateChannel(lun: Word, _channel: Word) -> Code {
    guarded(|| open(lun, ""))
}

#[unsafe(no_mangle)]
extern "C" fn IFDHCloseChannel(lun: Word) -> Code {
    on_reader(lun, |reader| {
        reader.stop();
        READERS.write(|readers| readers.remove(&lun));
        SUCCESS
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn IFDHGetCapabilities(
    lun: Word,
    tag: Word,
    length: *mut Word,
    value: *mut u8,
) -> Code {
    // SAFETY: `*length` is the room in `value`.
    let reply = unsafe { Reply::new(value, None, length) };
    match tag {
        TAG_ATR | ATTRIBUTE_ATR => on_reader(lun, |reader| reply.store(&reader.atr())),
        ATTRIBUTE_VENDOR => reply.store(c"springprox".to_bytes_with_nul()),
        TAG_THREAD_SAFE | TAG_SLOTS => reply.store(&[1]),
        TAG_READERS => reply.store(&[MOST_READERS]),
        TAG_POLL => reply.store(&(poll as *const () as usize).to_ne_bytes()),
        TAG_STOP => reply.store(&(stop as *const () as usize).to_ne_bytes()),
        _ => UNKNOWN_TAG,
    }
}

#[unsafe(no_mangle)]
extern "C" fn IFDHSetCapabilities(
    _lun: Word,
    _tag: Word,
    _length: Word,
    _value: *const u8,
) -> Code {
    UNKNOWN_TAG
}

#[unsafe(no_mangle)]
extern "C" fn IFDHSetProtocolParameters(
    _lun: Word,
    protocol: Word,
    _flags: u8,
    _pts1: u8,
    _pts2: u8,
    _pts3: u8,
) -> Code {
    if matches!(protocol, T0 | T1) { SUCCESS } else { PROTOCOL_NOT_SUPPORTED }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn IFDHPowerICC(
    lun: Word,
    action: Word,
    atr: *mut u8,
    length: *mut Word,
) -> Code {
    // SAFETY: `atr` holds the longest ATR. The daemon does not always say so in `*length`.
    let reply = unsafe { Reply::new(atr, Some(ATR_ROOM), length) };
    on_reader(lun, |reader| match action {
        // The card stays in the field, so that its removal is seen, and only loses its state.
        POWER_DOWN => match reader.reset() {
            Err(Trouble::Link) => COMMUNICATION_ERROR,
            _ => SUCCESS,
        },
        POWER_UP | RESET => reader.reset().map_or(POWER_FAILED, |atr| reply.store(&atr)),
        _ => NOT_SUPPORTED,
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn IFDHTransmitToICC(
    lun: Word,
    sent: IoHeader,
    apdu: *const u8,
    apdu_length: Word,
    response: *mut u8,
    response_length: *mut Word,
    received: *mut IoHeader,
) -> Code {
    // SAFETY: the daemon's buffers have the lengths that it states, and `received` may be NULL.
    let (apdu, reply, received) = unsafe {
        (command(apdu, apdu_length), Reply::new(response, None, response_length), received.as_mut())
    };
    if let Some(received) = received {
        received.protocol = sent.protocol;
    }
    on_reader(lun, |reader| reader.transmit(apdu).map_or_else(code, |bytes| reply.store(&bytes)))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn IFDHControl(
    lun: Word,
    control: Word,
    sent: *const u8,
    sent_length: Word,
    answer: *mut u8,
    room: Word,
    length: *mut Word,
) -> Code {
    // SAFETY: the daemon's buffers have the lengths that it states.
    let (sent, reply) =
        unsafe { (command(sent, sent_length), Reply::new(answer, Some(room), length)) };
    on_reader(lun, |reader| match control {
        CONTROL_FEATURES => SUCCESS,
        CONTROL_ESCAPE => reader.escape(sent).map_or_else(code, |bytes| reply.store(&bytes)),
        _ => NOT_SUPPORTED,
    })
}

#[unsafe(no_mangle)]
extern "C" fn IFDHICCPresence(lun: Word) -> Code {
    on_reader(lun, |reader| if reader.has_card() { PRESENT } else { ABSENT })
}

extern "C" fn poll(lun: Word, timeout_ms: c_int) -> Code {
    on_reader(lun, |reader| {
        reader.poll(Duration::from_millis(timeout_ms.try_into().unwrap_or(0)));
        SUCCESS
    })
}

extern "C" fn stop(lun: Word) -> Code {
    on_reader(lun, |reader| {
        reader.stop();
        SUCCESS
    })
}
