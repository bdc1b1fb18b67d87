//! The frames of a SpringProx coupler, in all five framings.

use springprox::Status;
use springprox::card::Protocols;
use springprox::driver::springprox::{CommandInfo, describe};
use springprox::framing::{ACK, Frame, NAK, NAK_CODES, Scan, ascii, bus, fast, osi, tcp};

use super::Direction::{self, Received, Sent};
use super::{Dialect, EVERYTHING, Item, Named, Progress};

/// The name of the command whose data, and whose reply, begin with a mask of protocols.
const FIND: Option<&str> = Some("Find");

#[derive(Default)]
pub struct SpringProx {
    /// The last command, and its sequence number.
    command: Option<(CommandInfo, u8)>,
}

impl SpringProx {
    fn sniffed(&mut self, frame: &Frame, direction: Option<Direction>) -> Named {
        let Frame { seq, code, ref data } = *frame;
        let as_command = describe(code, data);
        // Some bytes are both a command and a status. A reply repeats its command's number.
        let follows = self.command.as_ref().is_some_and(|command| command.1 == seq);
        let is_reply =
            Status::from_wire(code).info().is_some() && (follows || as_command.name.is_none());
        let named = self.name(
            direction.unwrap_or(if is_reply { Received } else { Sent }),
            &[seq, code],
            data,
        );
        // A wrong guess must not show a key.
        let is_guess = direction.is_none() && as_command.name.is_some();
        if is_guess { named.masking(as_command.secret) } else { named }
    }
}

impl Dialect for SpringProx {
    fn name(&mut self, direction: Direction, head: &[u8], data: &[u8]) -> Named {
        let &[seq, code] = head else {
            return Named::new(direction, None, head, data).masking(EVERYTHING);
        };
        if direction == Sent {
            let command = describe(code, data);
            let named = Named::new(Sent, command.name, head, data).masking(command.secret.clone());
            let protocols = if command.name == FIND { protocols(data) } else { Vec::new() };
            self.command = Some((command, seq));
            return Named { protocols, ..named };
        }
        let command = self.command.as_ref().map(|command| &command.0);
        let status = Status::from_wire(code);
        let has_found = status == Status::OK && command.is_some_and(|command| command.name == FIND);
        let named =
            Named::new(Received, command.map_or(Some("Reply"), |command| command.name), head, data)
                .masking(command.map_or(EVERYTHING, |command| command.reply_secret.clone()))
                .with_status(status == Status::OK, format!("{status} ({status:?})"));
        Named { protocols: if has_found { protocols(data) } else { Vec::new() }, ..named }
    }

    fn scan(&mut self, bytes: &[u8], marked: Option<Direction>) -> Progress {
        let (header, scan, direction) = match *bytes {
            [fast::SYN, ..] => (0, fast::scan(bytes), marked),
            [bus::SOH, bus::HOST, ..] => (0, bus::scan(bus::HOST, bytes), Some(Received)),
            [bus::SOH, address, ..] => (0, bus::scan(address, bytes), Some(Sent)),
            [tcp::COMMAND, ..] => (0, tcp::scan(tcp::COMMAND, bytes), Some(Sent)),
            [tcp::REPLY, ..] => (0, tcp::scan(tcp::REPLY, bytes), Some(Received)),
            [ascii::START, ..] => (0, ascii::scan_line(bytes), Some(Sent)),
            [ascii::ACCEPTED, b'\n', ..] => return Progress::Took(2, Vec::new()),
            [ascii::ACCEPTED, ..] => (0, ascii::scan_line(bytes), Some(Received)),
            // The other side's DLE comes before the body, if the capture has both sides.
            [osi::STX, osi::DLE, ..] if is_osi_body(&bytes[2..]) => {
                (2, osi::scan_body(&bytes[2..]), marked)
            }
            [osi::STX, _, ..] => (1, osi::scan_body(&bytes[1..]), marked),
            [NAK, code, ..] if NAK_CODES.contains(&code) => {
                let note = format!("the coupler rejects the frame, with the code {code:02X}");
                return Progress::Took(2, vec![Item::Note(note)]);
            }
            [bus::SOH | osi::STX | NAK] => return Progress::NeedsMore,
            [ACK | osi::DLE | b'\r' | b'\n', ..] => return Progress::Took(1, Vec::new()),
            _ => return Progress::Noise,
        };
        match scan {
            Scan::Incomplete => Progress::NeedsMore,
            Scan::Frame(frame, used) => {
                Progress::Took(header + used, vec![Item::Frame(self.sniffed(&frame, direction))])
            }
            Scan::Damaged(springprox::LinkFault::Checksum, used) => {
                self.command = None;
                Progress::Took(
                    header + used,
                    vec![Item::Note(format!("a frame of {used} bytes has a wrong checksum"))],
                )
            }
            Scan::Damaged(..) => Progress::Noise,
        }
    }
}

/// The names of the bits in the mask that begins `data`.
fn protocols(data: &[u8]) -> Vec<String> {
    let name = |bits: Protocols| bits.name().map_or(format!("bit {:04X}", bits.0), str::to_owned);
    match data.first_chunk().map(|&mask| Protocols(u16::from_be_bytes(mask))) {
        None => Vec::new(),
        Some(Protocols::ANY) => vec!["any protocol".into()],
        Some(Protocols(0)) => vec!["no protocol".into()],
        Some(mask) => (0..16)
            .map(|bit| Protocols(1 << bit))
            .filter(|&bit| mask.intersects(bit))
            .map(name)
            .collect(),
    }
}

fn is_osi_body(bytes: &[u8]) -> bool {
    !matches!(osi::scan_body(bytes), Scan::Damaged(fault, _) if fault != springprox::LinkFault::Checksum)
}
