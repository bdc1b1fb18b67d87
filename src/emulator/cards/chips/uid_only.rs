//! Type A and B cards of which a file knows only how they are found and activated.

use super::beacon::Beacon;
use super::type_a::{Application, Reaction, TypeA};
use super::{Chip, apdu, layer4_a, layer4_b, no_memory};
use crate::dump::{Greeting, Kind, Memory};
use crate::emulator::cards::{ApduApplication, Meter, TypeAIdentity, TypeBIdentity};

/// The bit of a SAK that announces ISO 14443-4.
const SPEAKS_TCL: u8 = 0x20;

/// What a card runs when it is not known what the real one runs. It refuses every command.
pub struct Unknown(pub Greeting);

/// `uid` has a length that suits `greeting`.
pub fn card(uid: &[u8], greeting: Greeting) -> Box<dyn Chip> {
    match greeting {
        Greeting::TypeA { atqa, sak, ref ats } if ats.is_empty() && sak & SPEAKS_TCL == 0 => {
            Box::new(TypeA::new(uid, atqa, sak, Unknown(greeting)))
        }
        _ => running(uid, &greeting, Unknown(greeting.clone())),
    }
}

/// A card that answers as `greeting` says, and runs `application` if it has ISO 14443-4.
pub fn running(
    uid: &[u8],
    greeting: &Greeting,
    application: impl ApduApplication,
) -> Box<dyn Chip> {
    match *greeting {
        Greeting::TypeA { atqa, sak, ref ats } => {
            let usual = TypeAIdentity::new(uid);
            let given = TypeAIdentity { atqa, sak, ats: ats.clone(), ..usual.clone() };
            let has_ats = given.check("").is_ok();
            let identity = if has_ats { given } else { TypeAIdentity { atqa, sak, ..usual } };
            layer4_a::card(identity, application)
        }
        Greeting::TypeB { application_data, protocol_info } => {
            let pupi = uid.first_chunk().copied().unwrap_or_default();
            layer4_b::card(TypeBIdentity { pupi, application_data, protocol_info }, application)
        }
        Greeting::Felica { pmm } => Box::new(Beacon::felica_with(uid, pmm)),
    }
}

impl ApduApplication for Unknown {
    fn execute(&mut self, command: &[u8], _: &mut Meter) -> Option<Vec<u8>> {
        Some(apdu::respond(command, &[0x00], |command| match command.instruction {
            0xA4 => Err(apdu::FILE_NOT_FOUND),
            _ => Err(apdu::UNKNOWN_INSTRUCTION),
        }))
    }
}

impl Application for Unknown {
    fn command(&mut self, _: &[u8], _: &mut Meter) -> Reaction {
        Reaction::Fail(None)
    }

    fn deselect(&mut self) {}

    fn memory(&self) -> &Memory {
        no_memory()
    }

    fn description(&self) -> Option<Kind> {
        Some(Kind::UidOnly(self.0.clone()))
    }
}
