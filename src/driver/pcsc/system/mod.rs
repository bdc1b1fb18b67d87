//! The machine's own PC/SC service.
#![allow(clippy::unnecessary_cast, reason = "the widths of PC/SC's integers differ by system")]

mod api;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::ptr::{null, null_mut};
use std::time::Duration;

use api::{Api, IoRequest};
use os::{Dword, Handle, Long, ReaderState};
#[cfg(unix)]
use unix as os;
#[cfg(windows)]
use windows as os;

use super::service::{Fault, Outcome, Service, State};

const SCOPE_USER: Dword = 0;
const SHARED: Dword = 2;
const DIRECT: Dword = 3;
const T0_OR_T1: Dword = 3;
const LEAVE: Dword = 0;
const RESET: Dword = 1;
const TIMEOUT: u32 = 0x8010_000A;

/// Room for 64 names of the greatest length.
const NAMES_ROOM: usize = 8192;
/// Twice what a call can hand on, so that a longer answer is seen to be too long.
const REPLY_ROOM: usize = 2048;

struct Context {
    api: Api,
    context: Handle,
    /// The handle, and the protocol that it speaks.
    card: Option<(Handle, Dword)>,
}

pub(super) fn establish() -> Outcome<Box<dyn Service>> {
    let (api, mut context) = (Api::load().ok_or(Fault::NoLibrary)?, 0);
    // SAFETY: the reserved pointers must be null, and `context` outlives the call.
    checked(unsafe { (api.establish)(SCOPE_USER, null(), null(), &mut context) })?;
    Ok(Box::new(Context { api, context, card: None }))
}

fn checked(result: Long) -> Outcome {
    if result == 0 { Ok(()) } else { Err(Fault::of(result as u32)) }
}

/// The reply that `call` leaves in a buffer, given the buffer and its length to update.
fn reply(call: impl FnOnce(*mut u8, &mut Dword) -> Long) -> Outcome<Vec<u8>> {
    let (mut reply, mut length) = (vec![0; REPLY_ROOM], REPLY_ROOM as Dword);
    checked(call(reply.as_mut_ptr(), &mut length))?;
    reply.truncate(length as usize);
    Ok(reply)
}

impl Context {
    fn card(&self) -> Outcome<(Handle, Dword)> {
        self.card.ok_or(Fault::NoCard)
    }

    fn handle_on(&self, reader: &str, share: Dword, protocols: Dword) -> Outcome<(Handle, Dword)> {
        let (name, mut card, mut protocol) = (os::encode(reader), 0, 0);
        // SAFETY: the name ends with a NUL, and the outputs outlive the call.
        checked(unsafe {
            (self.api.connect)(
                self.context,
                name.as_ptr(),
                share,
                protocols,
                &mut card,
                &mut protocol,
            )
        })?;
        Ok((card, protocol))
    }

    fn give_up(&self, card: Handle) {
        // SAFETY: the library checks its handles.
        unsafe { (self.api.disconnect)(card, LEAVE) };
    }
}

impl Service for Context {
    fn readers(&mut self) -> Outcome<Vec<String>> {
        let (mut names, mut length) = (vec![0; NAMES_ROOM], NAMES_ROOM as Dword);
        // SAFETY: the buffer has `length` characters.
        match checked(unsafe {
            (self.api.list)(self.context, null(), names.as_mut_ptr(), &mut length)
        }) {
            Ok(()) | Err(Fault::NoReader) => {}
            Err(fault) => return Err(fault),
        }
        let names = names.split(|&unit| unit == 0).take_while(|name| !name.is_empty());
        Ok(names.map(os::decode).collect())
    }

    fn state(&mut self, reader: &str, known: u32, patience: Duration) -> Outcome<State> {
        let name = os::encode(reader);
        let mut state = ReaderState {
            reader: name.as_ptr().cast(),
            user_data: null_mut(),
            known: known as Dword,
            flags: 0,
            atr_length: 0,
            atr: [0; _],
        };
        let timeout = patience.as_millis() as Dword;
        // SAFETY: there is one state, and it and its name outlive the call.
        let result = unsafe { (self.api.status_change)(self.context, timeout, &mut state, 1) };
        if result as u32 == TIMEOUT && known != 0 {
            return Ok(State { flags: known, atr: Vec::new() });
        }
        checked(result)?;
        let atr = state.atr.into_iter().take(state.atr_length as usize).collect();
        Ok(State { flags: state.flags as u32 & !State::CHANGED, atr })
    }

    fn connect(&mut self, reader: &str) -> Outcome {
        self.disconnect();
        self.card = Some(self.handle_on(reader, SHARED, T0_OR_T1)?);
        Ok(())
    }

    fn reconnect(&mut self, reset: bool) -> Outcome {
        let ((card, mut protocol), action) = (self.card()?, if reset { RESET } else { LEAVE });
        // SAFETY: `protocol` outlives the call.
        checked(unsafe { (self.api.reconnect)(card, SHARED, T0_OR_T1, action, &mut protocol) })?;
        self.card = Some((card, protocol));
        Ok(())
    }

    fn disconnect(&mut self) {
        if let Some((card, _)) = self.card.take() {
            self.give_up(card);
        }
    }

    fn begin(&mut self) -> Outcome {
        let (card, _) = self.card()?;
        // SAFETY: the library checks its handles.
        checked(unsafe { (self.api.begin)(card) })
    }

    fn end(&mut self) {
        let Some((card, _)) = self.card else { return };
        // SAFETY: the library checks its handles.
        if checked(unsafe { (self.api.end)(card, LEAVE) }) == Err(Fault::NoCard) {
            // pcsc-lite keeps the transaction of a card that has left for as long as the handle.
            self.disconnect();
        }
    }

    fn transmit(&mut self, apdu: &[u8]) -> Outcome<Vec<u8>> {
        let (card, protocol) = self.card()?;
        let (request, length) =
            (IoRequest(protocol, size_of::<IoRequest>() as Dword), apdu.len() as Dword);
        // SAFETY: each buffer has the length that goes with it.
        reply(|buffer, room| unsafe {
            (self.api.transmit)(card, &request, apdu.as_ptr(), length, null_mut(), buffer, room)
        })
    }

    fn escape(&mut self, reader: &str, code: u32, command: &[u8]) -> Outcome<Vec<u8>> {
        let ((direct, _), length) = (self.handle_on(reader, DIRECT, 0)?, command.len() as Dword);
        // SAFETY: each buffer has the length that goes with it.
        let answer = reply(|buffer, room| unsafe {
            (self.api.control)(direct, code as Dword, command.as_ptr(), length, buffer, *room, room)
        });
        self.give_up(direct);
        answer
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        self.disconnect();
        // SAFETY: the context is not used again.
        unsafe { (self.api.release)(self.context) };
    }
}
