//! The coupler's side of the five framings: bytes in, commands out, and replies back.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::model::{Model, feature};
use crate::emulator::readers::Context;
use crate::framing::osi::{DLE, ETX, STX};
use crate::framing::{ACK, Frame, Framing, NAK, Scan, ascii, bus, fast, osi, tcp};
use crate::port::Channel;
use crate::{LinkFault, Status};

/// For a whole frame. OSI gets it at each step, since a host on a pseudo-terminal cannot keep to
/// the 5 and 20 ms of the manual.
const PATIENCE: Duration = Duration::from_millis(400);
/// The silence that ends a damaged frame, so that one frame gets one NAK.
const QUIET: Duration = Duration::from_millis(1);
const MOST_QUEUED: usize = 8;

const NAK_LENGTH: u8 = 0x0A;
const NAK_CHECKSUM: u8 = 0x0B;
const NAK_OVERFLOW: u8 = 0x0C;
const NAK_PROTOCOL: u8 = 0x0D;
const NAK_TIMEOUT: u8 = 0x0E;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    Idle,
    Receiving(Framing),
    /// Skipping the rest of a damaged frame, after which this NAK is due, if any.
    Rejecting(Option<u8>),
    /// OSI: `STX` has gone, and the reply waits for the host's `DLE`.
    AwaitingGrant,
    /// OSI: the reply has gone.
    AwaitingReceipt,
}

pub(super) struct Link {
    model: Model,
    /// `None` answers to every address.
    address: Option<u8>,
    /// That of the last good command. Replies use it, and it bars the framings below it.
    framing: Framing,
    /// Whether the last command was a broadcast that another coupler answers.
    muted: bool,
    state: State,
    deadline: Option<Instant>,
    received: Vec<u8>,
    osi_replies: VecDeque<Frame>,
}

impl Link {
    pub fn new(model: Model, address: Option<u8>) -> Self {
        Self {
            model,
            address,
            framing: Framing::Ascii,
            muted: false,
            state: State::Idle,
            deadline: None,
            received: Vec::new(),
            osi_replies: VecDeque::new(),
        }
    }

    pub fn deadline(&self) -> Option<Instant> {
        self.deadline
    }

    /// Whether no frame is on its way in or out.
    pub fn is_idle(&self) -> bool {
        self.state == State::Idle
    }

    /// Whether an OSI reply still waits for its handshake.
    pub fn owes_reply(&self) -> bool {
        !self.osi_replies.is_empty()
    }

    /// Forgets the frames in progress.
    pub fn abandon(&mut self) {
        self.enter(State::Idle, None);
        self.osi_replies.clear();
    }

    /// Takes one byte, and gives the command that it completes.
    pub fn take(&mut self, byte: u8, context: &mut Context) -> Option<Frame> {
        match (self.state, byte) {
            (State::Rejecting(_), _) => self.deadline = Some(context.now + QUIET),
            (State::AwaitingGrant, DLE) => self.send_osi_body(context),
            (State::AwaitingReceipt, DLE) => self.offer_osi_reply(context),
            // With no timeout in ASCII, only a new frame can end a line that was left unfinished.
            (State::Receiving(Framing::Ascii), _) if self.begin(byte, context) => {}
            (State::Receiving(framing), _) => return self.extend(framing, byte, context),
            _ => drop(self.begin(byte, context)),
        }
        None
    }

    /// The deadline has come.
    pub fn expire(&mut self, context: &mut Context) {
        let nak = match self.state {
            State::Rejecting(code) => code,
            // A lone start byte is noise.
            State::Receiving(framing) if self.received.len() > 1 => {
                self.may_reject(framing).then_some(NAK_TIMEOUT)
            }
            State::AwaitingGrant => {
                self.osi_replies.clear();
                None
            }
            _ => None,
        };
        context.send(nak.into_iter().flat_map(|code| [NAK, code]));
        self.offer_osi_reply(context);
    }

    /// Tells the host that its command has arrived, in the framings that do.
    pub fn acknowledge(&self, context: &mut Context) {
        match self.framing {
            Framing::Bus if !self.muted => context.send([ACK]),
            Framing::Osi => context.send([DLE]),
            Framing::Ascii => context.send([ascii::ACCEPTED]),
            _ => {}
        }
    }

    pub fn reply(&mut self, reply: &Frame, context: &mut Context) {
        let (seq, status, data) = (reply.seq, reply.code, &reply.data[..]);
        match self.framing {
            _ if self.muted => {}
            Framing::Fast => context.reply(fast::encode(seq, status, data)),
            Framing::Bus => context.reply(bus::encode(bus::HOST, seq, status, data)),
            Framing::Ascii => context.reply(ascii::encode_reply(status, data)),
            Framing::Tcp => context.reply(tcp::encode(tcp::REPLY, seq, status, data)),
            Framing::Osi => {
                if self.osi_replies.len() < MOST_QUEUED {
                    self.osi_replies.push_back(reply.clone());
                }
                if self.is_idle() {
                    self.offer_osi_reply(context);
                }
            }
        }
    }

    pub fn ask_for_time(&self, seq: u8, context: &mut Context) {
        let status = Status::TIME_EXTENSION.to_wire();
        match self.framing {
            _ if self.muted => {}
            Framing::Fast => context.send(fast::encode(seq, status, &[])),
            Framing::Bus => context.send(bus::encode(bus::HOST, seq, status, &[])),
            Framing::Ascii => context.send([ascii::ACCEPTED]),
            Framing::Tcp => context.send(tcp::encode(tcp::REPLY, seq, status, &[])),
            Framing::Osi => context.send([DLE]),
        }
    }

    fn enter(&mut self, state: State, deadline: Option<Instant>) {
        (self.state, self.deadline) = (state, deadline);
    }

    /// Starts a frame, if `byte` begins one in a framing that is open.
    fn begin(&mut self, byte: u8, context: &mut Context) -> bool {
        let Some(framing) = self.framing_begun_by(byte, context) else {
            return false;
        };
        self.osi_replies.clear();
        self.received.clear();
        let timeout = (framing != Framing::Ascii).then(|| context.now + PATIENCE);
        self.enter(State::Receiving(framing), timeout);
        match framing {
            Framing::Osi => context.send([DLE]),
            Framing::Ascii => context.send([byte]),
            _ => self.received.push(byte),
        }
        true
    }

    /// A host may go from ASCII to OSI to Fast, and not back. Of several couplers on a line, only
    /// the first takes frames that have no address.
    fn framing_begun_by(&self, byte: u8, context: &Context) -> Option<Framing> {
        let (framing, open) = match byte {
            bus::SOH => return self.model.has(feature::BUS).then_some(Framing::Bus),
            fast::SYN => (Framing::Fast, self.model.has(feature::FAST)),
            tcp::COMMAND => (Framing::Tcp, context.channel == Channel::Tcp),
            STX => (Framing::Osi, matches!(self.framing, Framing::Ascii | Framing::Osi)),
            ascii::START => {
                (Framing::Ascii, self.framing == Framing::Ascii && self.model.has(feature::ASCII))
            }
            _ => return None,
        };
        (open && context.is_first).then_some(framing)
    }

    fn extend(&mut self, framing: Framing, byte: u8, context: &mut Context) -> Option<Frame> {
        self.received.push(byte);
        match framing {
            Framing::Ascii if matches!(byte, b'\r' | b'\n') => context.send(*b"\r\n"),
            Framing::Ascii => context.send([byte]),
            Framing::Osi => self.deadline = Some(context.now + PATIENCE),
            _ => {}
        }
        match scan(framing, &self.received) {
            Scan::Incomplete => None,
            Scan::Frame(frame, _) => self.accept(framing, context).then_some(frame),
            Scan::Damaged(fault, _) => {
                self.reject(framing, fault, context);
                None
            }
        }
    }

    fn accept(&mut self, framing: Framing, context: &Context) -> bool {
        self.enter(State::Idle, None);
        let broadcast = framing == Framing::Bus && self.received[1] == bus::BROADCAST;
        let ours = framing != Framing::Bus || broadcast || self.is_addressed();
        if ours {
            (self.framing, self.muted) = (framing, broadcast && !context.is_first);
        }
        ours
    }

    fn reject(&mut self, framing: Framing, fault: LinkFault, context: &mut Context) {
        let code = match fault {
            LinkFault::Checksum => NAK_CHECKSUM,
            LinkFault::TooLong => NAK_OVERFLOW,
            LinkFault::Length if matches!(framing, Framing::Fast | Framing::Bus) => NAK_OVERFLOW,
            LinkFault::Length => NAK_LENGTH,
            _ => NAK_PROTOCOL,
        };
        if framing == Framing::Ascii {
            context.send(format!("{}{code:02X}\r\n", char::from(ascii::REJECTED)).bytes());
            self.enter(State::Idle, None);
        } else {
            let nak = self.may_reject(framing).then_some(code);
            self.enter(State::Rejecting(nak), Some(context.now + QUIET));
        }
    }

    /// TCP has no NAK, and on a bus only the addressee may speak.
    fn may_reject(&self, framing: Framing) -> bool {
        framing != Framing::Tcp && (framing != Framing::Bus || self.is_addressed())
    }

    fn is_addressed(&self) -> bool {
        let to = self.received[1];
        to != bus::HOST && self.address.is_none_or(|address| address == to)
    }

    fn offer_osi_reply(&mut self, context: &mut Context) {
        if !self.owes_reply() {
            return self.enter(State::Idle, None);
        }
        context.send([STX]);
        self.enter(State::AwaitingGrant, Some(context.sent_by() + PATIENCE));
    }

    fn send_osi_body(&mut self, context: &mut Context) {
        if let Some(reply) = self.osi_replies.pop_front() {
            context.reply(osi::encode_body(reply.seq, reply.code, &reply.data));
        }
        self.enter(State::AwaitingReceipt, Some(context.sent_by() + PATIENCE));
    }
}

/// Framings that have an end marker are scanned only when it may have come.
fn scan(framing: Framing, bytes: &[u8]) -> Scan {
    let overlong = bytes.len() >= ascii::MAX_LINE;
    match (framing, bytes) {
        (Framing::Fast, _) => fast::scan(bytes),
        (Framing::Bus, [_, address, ..]) => bus::scan(*address, bytes),
        (Framing::Tcp, _) => tcp::scan(tcp::COMMAND, bytes),
        (Framing::Osi, [.., DLE, ETX]) => osi::scan_body(bytes),
        (Framing::Ascii, [.., b'\r' | b'\n']) => ascii::scan_line(bytes),
        _ if overlong => Scan::Damaged(LinkFault::Length, bytes.len()),
        _ => Scan::Incomplete,
    }
}
