//! The exchanges of an INSIDE coupler, whose two sides make sense only together.

use springprox::driver::inside::describe;
use springprox::framing::t0::{CLASS, Command, Conversation, StatusWord, Step, ins};

use super::Direction::{self, Received, Sent};
use super::{Dialect, EVERYTHING, Item, Named, Progress};

const HEADER: usize = 5;
/// What each bit of SELECT CARD's P2 asks for.
const PROTOCOLS: [&str; 4] =
    ["PicoPass (ISO 14443-B)", "PicoPass (ISO 15693)", "ISO 14443-B", "the user's protocol"];

#[derive(Default)]
pub struct Inside {
    header: [u8; HEADER],
    name: Option<&'static str>,
}

impl Dialect for Inside {
    fn name(&mut self, direction: Direction, head: &[u8], data: &[u8]) -> Named {
        if let (Received, &[first, second]) = (direction, head) {
            let status = StatusWord(u16::from_be_bytes([first, second]));
            // The random number is half of what protects a key on its way to the coupler.
            let is_secret = self.name.is_none() || self.header[1] == ins::ASK_RANDOM;
            return Named::new(Received, self.name, head, data)
                .masking(if is_secret { EVERYTHING } else { 0..0 })
                .with_status(
                    status == StatusWord::OK,
                    status.meaning().unwrap_or("unknown status word"),
                );
        }
        // A trace has a command's data on a line of its own, with no header.
        if !head.is_empty() {
            self.header = head.first_chunk().copied().unwrap_or_default();
        }
        let description = describe(&self.header, data);
        self.name = description.name;
        let [_, instruction, _, mask, _] = self.header;
        let is_asked = |bit: &usize| instruction == ins::SELECT_CARD && mask >> bit & 1 != 0;
        let protocols =
            (0..PROTOCOLS.len()).filter(is_asked).map(|bit| PROTOCOLS[bit].into()).collect();
        Named {
            protocols,
            ..Named::new(direction, self.name, head, data).masking(description.secret)
        }
    }

    fn scan(&mut self, bytes: &[u8], _marked: Option<Direction>) -> Progress {
        if bytes[0] != CLASS {
            return Progress::Noise;
        }
        let Some(&header) = bytes.first_chunk() else { return Progress::NeedsMore };
        let length = if ins::takes_data(header[1]) { header[4].into() } else { 0 };
        let placeholder = vec![0; length];
        let mut conversation = Conversation::new(Command::of(header, &placeholder));
        let (mut data, mut used) = (&bytes[..0], HEADER);
        let reply = loop {
            let Some(&byte) = bytes.get(used) else { return Progress::NeedsMore };
            match conversation.take(byte) {
                Ok(Step::Listen) => used += 1,
                Ok(Step::SendData) => {
                    let Some(sent) = bytes.get(used + 1..used + 1 + length) else {
                        return Progress::NeedsMore;
                    };
                    (data, used) = (sent, used + 1 + length);
                }
                Ok(Step::Done(reply)) => break Some(reply),
                Err(_) => break None,
            }
        };
        let mut items = vec![Item::Frame(self.name(Sent, &header, data))];
        items.extend(
            reply
                .iter()
                .map(|reply| Item::Frame(self.name(Received, &reply.status.bytes(), &reply.data))),
        );
        Progress::Took(used + usize::from(reply.is_some()), items)
    }
}
