//! What the bytes from a coupler mean, one piece at a time. No I/O and no clock.

use crate::LinkFault;
use crate::framing::{ACK, Frame, Framing, NAK, NAK_CODES, Sighting, ascii, bus, fast, osi, tcp};

/// Where the conversation stands, in the framings in which that changes what a byte means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Expect {
    Frame,
    /// OSI: the coupler has been given the floor.
    Body,
    /// ASCII: the command has not been acknowledged, so text is an echo or an older reply.
    Acceptance,
}

/// The echo of an ASCII command, which some couplers send. Inside it, a `+` is noise, and would
/// make the rest of the echo pass for the reply.
#[derive(Clone, Copy)]
pub(super) enum Echo {
    /// The coupler echoed the last command, and only line ends have come since this one.
    Due(usize),
    /// It would have this many digits.
    Awaited(usize),
    /// This many digits are left.
    Running(usize),
    Over,
}

impl Echo {
    pub fn of(command: &[u8], last_was_echoed: bool) -> Self {
        let digits = command.iter().filter(|byte| byte.is_ascii_hexdigit()).count();
        if last_was_echoed { Self::Due(digits) } else { Self::Awaited(digits) }
    }

    /// Whether `byte` belongs to the echo, or accepts an earlier command.
    pub fn takes(&mut self, byte: u8) -> bool {
        *self = match (*self, byte) {
            (Self::Due(digits) | Self::Awaited(digits), ascii::START) => Self::Running(digits),
            (Self::Due(_), b'\r' | b'\n') => return false,
            // A reply that comes ahead of the echo is a late copy of the last one.
            (Self::Due(digits), ascii::ACCEPTED) => Self::Awaited(digits),
            (Self::Due(digits), _) => {
                *self = Self::Awaited(digits);
                return false;
            }
            (Self::Awaited(_) | Self::Over, _) => return false,
            (Self::Running(_), b'\r' | b'\n') => Self::Over,
            (Self::Running(left), _) => match left - usize::from(byte.is_ascii_hexdigit()) {
                0 => Self::Over,
                left => Self::Running(left),
            },
        };
        true
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Frame,
    /// The coupler has the command, or needs more time for it.
    Working,
    Nak,
    /// OSI: the coupler asks for the floor.
    Request,
    /// What looks like the awaited reply, spoilt.
    Damaged(LinkFault),
    /// A byte that should not be there.
    Junk,
    /// A byte that means nothing and is to be expected.
    Padding,
}

/// The first token of `bytes` and its length, or `None` if it has not ended. Once the line has
/// `stalled`, everything has ended. `seq` is the awaited reply's number. A good frame goes
/// into `frame`.
pub(super) fn first(
    framing: Framing,
    expect: Expect,
    seq: Option<u8>,
    bytes: &[u8],
    stalled: bool,
    frame: &mut Frame,
) -> Option<(Token, usize)> {
    let decoded;
    let (scan, seq_at) = match (framing, expect, *bytes.first()?) {
        (Framing::Osi, Expect::Body, _) => {
            decoded = osi::scan_body(bytes);
            (decoded.as_sighting(), None)
        }
        (Framing::Osi, _, osi::STX) => return Some((Token::Request, 1)),
        (Framing::Osi, _, osi::DLE)
        | (Framing::Bus, _, ACK)
        | (Framing::Ascii, _, ascii::ACCEPTED) => {
            return Some((Token::Working, 1));
        }
        (Framing::Ascii, Expect::Acceptance, ascii::REJECTED) => {
            // The manual does not say whether the code is a byte or two digits.
            return match bytes[1..] {
                [code, ..] if NAK_CODES.contains(&code) => Some((Token::Nak, 2)),
                [b'0', b'9' | b'A'..=b'F', ..] => Some((Token::Nak, 3)),
                [] | [b'0'] if !stalled => None,
                _ => Some((Token::Junk, 1)),
            };
        }
        (Framing::Ascii, Expect::Acceptance, _) | (Framing::Ascii, _, b'\r' | b'\n') => {
            return Some((Token::Padding, 1));
        }
        (Framing::Ascii, _, byte) if byte.is_ascii_hexdigit() => {
            decoded = ascii::scan_line(bytes);
            (decoded.as_sighting(), None)
        }
        (Framing::Fast, _, fast::SYN) => (fast::sight(bytes), Some(1)),
        (Framing::Bus, _, bus::SOH) => (bus::sight(bus::HOST, bytes), Some(3)),
        (Framing::Tcp, _, tcp::REPLY) => (tcp::sight(tcp::REPLY, bytes), Some(1)),
        (Framing::Fast | Framing::Bus | Framing::Osi, _, NAK) => {
            return match bytes.get(1) {
                Some(code) if NAK_CODES.contains(code) => Some((Token::Nak, 2)),
                None if !stalled => None,
                _ => Some((Token::Junk, 1)),
            };
        }
        _ => return Some((Token::Junk, 1)),
    };
    let (fault, used) = match scan {
        Sighting::Frame { seq, code, data, used } => {
            frame.set(seq, code, data);
            return Some((Token::Frame, used));
        }
        Sighting::Incomplete if !stalled => return None,
        Sighting::Incomplete => (LinkFault::Interrupted, bytes.len()),
        Sighting::Damaged(fault, used) => (fault, used),
    };
    // Noise can look like a frame's start and swallow the real one, so look again inside it.
    let is_noise = match (seq_at, seq) {
        (Some(_), _) if fault == LinkFault::Protocol => true,
        (Some(at), Some(seq)) => bytes.get(at).is_some_and(|&byte| byte != seq),
        _ => false,
    };
    Some(if is_noise { (Token::Junk, 1) } else { (Token::Damaged(fault), used) })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fast(bytes: &[u8], stalled: bool) -> Option<(Token, usize)> {
        first(Framing::Fast, Expect::Frame, Some(7), bytes, stalled, &mut Frame::empty())
    }

    #[test]
    fn only_a_known_code_makes_a_nak() {
        assert_eq!(fast(&[0x15, 0x0B], false), Some((Token::Nak, 2)));
        assert_eq!(fast(&[0x15, 0xFF], false), Some((Token::Junk, 1)));
        assert_eq!(fast(&[0x15], false), None);
    }

    #[test]
    fn a_false_start_gives_up_one_byte_and_the_awaited_reply_all_of_its_own() {
        assert_eq!(fast(&[0x16, 0xF0, 0x00, 0x7E, 0x16], true), Some((Token::Junk, 1)));
        let cut = Token::Damaged(LinkFault::Interrupted);
        assert_eq!(fast(&[0x16, 0x07, 0x00, 0x7E, 0x16], true), Some((cut, 5)));
    }

    #[test]
    fn a_plus_sign_inside_the_echo_is_noise() {
        let mut echo = Echo::of(b"$4F00\n", false);
        let taken = b"+$4+F00+00".map(|byte| echo.takes(byte));
        assert_eq!(taken, [false, true, true, true, true, true, true, false, false, false]);
    }

    #[test]
    fn a_reply_ahead_of_an_echo_that_is_due_is_an_old_one() {
        let takes_plus_after = |heard: &[u8]| {
            let mut echo = Echo::of(b"$4F00\n", true);
            heard.iter().for_each(|&byte| _ = echo.takes(byte));
            echo.takes(b'+')
        };
        assert!(takes_plus_after(b"\r\n"));
        assert!(!takes_plus_after(b"\r\n+0000\r\n$4F00\r\n"));
        // This echo has only lost its first character.
        assert!(!takes_plus_after(b"4F00\r\n"));
    }

    #[test]
    fn ascii_text_before_the_plus_sign_is_no_reply() {
        let token = |expect| {
            first(Framing::Ascii, expect, None, b"0000\r\n", false, &mut Frame::empty()).unwrap().0
        };
        assert_eq!(token(Expect::Acceptance), Token::Padding);
        assert_eq!(token(Expect::Frame), Token::Frame);
    }
}
