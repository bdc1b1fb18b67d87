//! Cards that go only as far as being found: each has fixed answers to a few frames.

use super::Chip;
use crate::dump::{Greeting, Kind, Memory};
use crate::emulator::cards::air::{Answer, Carrier, Signal};
use crate::emulator::cards::meter::Meter;

pub struct Beacon {
    uid: Vec<u8>,
    /// It has none but its UID.
    memory: Memory,
    carrier: Carrier,
    /// How a frame starts, and the answer to it.
    answers: Vec<(&'static [u8], Answer)>,
    /// What a file keeps of it.
    greeting: Option<Greeting>,
}

impl Beacon {
    /// An ASK CTS256B ticket: its product code, then its UID in two halves.
    pub fn ask_cts(uid: &[u8]) -> Self {
        let answer = |data| Carrier::TypeB.answer(&[data]);
        let (request, select, read) = (answer(&[0x50, 0x02]), answer(&uid[..2]), answer(&uid[2..]));
        Self::new(uid, Carrier::TypeB, vec![(&[0x10], request), (&[0x9F], select), (&[0xC4], read)])
    }

    /// A Topaz 96: its ATQA, then its header and UID.
    pub fn topaz(uid: &[u8]) -> Self {
        let atqa = Answer::bare(&[0x00, 0x0C]);
        let identity = Carrier::Jewel.answer(&[&[0x11, 0x48], uid]);
        Self::new(
            uid,
            Carrier::Jewel,
            vec![(&[0x26], atqa.clone()), (&[0x52], atqa), (&[0x78], identity)],
        )
    }

    /// A Kovio barcode, which sends its message without being asked.
    pub fn kovio(uid: &[u8]) -> Self {
        Self::new(uid, Carrier::Kovio, vec![(&[], Answer::bare(uid))])
    }

    /// A FeliCa Lite-S: its IDm and PMm, to a poll for any system.
    pub fn felica(uid: &[u8]) -> Self {
        Self::felica_with(uid, [0x00, 0xF1, 0x00, 0x00, 0x00, 0x01, 0x43, 0x00])
    }

    pub fn felica_with(uid: &[u8], pmm: [u8; 8]) -> Self {
        let identity = Carrier::Felica.answer(&[&[0x12, 0x01], uid, &pmm]);
        let card = Self::new(uid, Carrier::Felica, vec![(&[0x06, 0x00, 0xFF, 0xFF], identity)]);
        Self { greeting: Some(Greeting::Felica { pmm }), ..card }
    }

    fn new(uid: &[u8], carrier: Carrier, answers: Vec<(&'static [u8], Answer)>) -> Self {
        Self { uid: uid.to_vec(), memory: Memory::known(uid, 1), carrier, answers, greeting: None }
    }
}

impl Chip for Beacon {
    fn hear(&mut self, signal: Signal, _: &mut Meter) -> Option<Answer> {
        let command = match signal {
            // These are too short to have a CRC.
            Signal::Frame(carrier, frame @ ([] | [0x26 | 0x52])) if carrier == self.carrier => {
                frame
            }
            _ => signal.command(self.carrier)?,
        };
        let known = self.answers.iter().find(|(start, _)| command.starts_with(start));
        known.map(|(_, answer)| answer.clone())
    }

    fn reset(&mut self) {}

    fn uid(&self) -> &[u8] {
        &self.uid
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }

    fn description(&self) -> Option<Kind> {
        self.greeting.clone().map(Kind::UidOnly)
    }
}
