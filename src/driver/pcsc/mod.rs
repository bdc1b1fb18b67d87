//! PC/SC readers, through the system's own service.
//!
//! Such a reader finds and activates one card by itself, and is shared with other programs. So
//! selecting and halting are bookkeeping on the host, which also holds the stored keys, and each
//! operation runs in a transaction. `docs/pcsc-readers.md` says what is inferred.

mod apdu;
mod atr;
mod blocks;
mod classic;
mod context;
mod controls;
mod dialect;
mod frames;
mod iso14443;
mod keys;
mod link;
mod names;
mod selection;
mod service;
#[allow(unsafe_code)]
mod system;
#[cfg(all(test, feature = "emulator"))]
mod tests;
mod values;
mod vicinity;
mod watch;
mod worker;

use std::sync::Arc;
use std::time::Duration;

use context::Context;
use dialect::{Dialect, Frames, KeySlots, Queries};
use link::Link;
use service::Establish;

use super::{
    Controls, Driver, Factory, Habits, MifareDriver, MifareSteps, Request, Tcl, TypeA, TypeB,
    Ultralight, Vicinity, VicinityUid, Wait,
};
use crate::card::{Card, Data, Protocols, Wake};
use crate::settings::{PcscProfile, Settings, ValueOrder};
use crate::trace::{self, Topic};
use crate::{Counters, Error, ReaderKind, Result, Ticket};

/// `SPROX_WITH_ISO_14443`, `_ISO_15693` and `_USB_CCID`.
const ISO_14443: u32 = 0x0000_0001;
const ISO_15693: u32 = 0x0000_0002;
const USB_CCID: u32 = 0x0002_0000;

/// One of the service's readers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReaderInfo {
    /// Its name, which `pcsc:` takes whole or in part.
    pub name: String,
    /// Whether the name is that of a contactless reader. A bare `pcsc:` opens the first such.
    pub is_contactless: bool,
    /// The profile with which it would be driven.
    pub profile: PcscProfile,
}

/// The readers of the machine's PC/SC service. Nothing is sent to any of them.
pub fn readers(settings: &Settings) -> Result<Vec<ReaderInfo>> {
    let names = Context::new(Arc::new(system::establish), settings.pcsc_timeout).readers();
    let info = |name: String| ReaderInfo {
        is_contactless: names::is_contactless(&name),
        profile: profile_for(&name, settings),
        name,
    };
    Ok(names.map_err(|fault| context::explain(fault, ""))?.into_iter().map(info).collect())
}

fn profile_for(reader: &str, settings: &Settings) -> PcscProfile {
    settings.pcsc_profile.unwrap_or_else(|| dialect::profile_of(reader))
}

pub(crate) struct PcscFactory;

impl Factory for PcscFactory {
    fn kind(&self) -> ReaderKind {
        ReaderKind::PCSC
    }

    fn takes_port(&self) -> bool {
        false
    }

    fn open(&self, request: Request) -> Result<Box<dyn Driver>> {
        Ok(Box::new(Pcsc::open(Arc::new(system::establish), request.name, request.settings)?))
    }
}

struct Pcsc {
    link: Link,
    profile: PcscProfile,
    dialect: Dialect,
    value_order: Option<ValueOrder>,
    keys: keys::Keys,
    /// The card on the reader, as of the last transaction.
    present: Option<selection::Present>,
    /// The card that the program selected last. No operation reaches another.
    selected: Option<Card>,
    vicinity_uid: VicinityUid,
}

impl Pcsc {
    fn open(establish: Establish, name_part: &str, settings: &Settings) -> Result<Self> {
        let link = Link::open(Context::new(establish, settings.pcsc_timeout), name_part)?;
        let (name, profile) = (&link.reader.name, profile_for(&link.reader.name, settings));
        trace::event(Topic::Connection, format_args!("{name}, with the profile {profile}"));
        Ok(Self {
            keys: keys::Keys::of_reader(names::stem(name), settings)?,
            link,
            profile,
            dialect: Dialect::of(profile),
            value_order: settings.pcsc_value_order,
            present: None,
            selected: None,
            vicinity_uid: VicinityUid::default(),
        })
    }
}

impl Driver for Pcsc {
    fn kind(&self) -> ReaderKind {
        ReaderKind::PCSC
    }

    fn counters(&self) -> Counters {
        self.link.counters()
    }

    fn stays_open(&mut self) -> bool {
        self.ping().is_ok()
    }

    fn firmware(&mut self) -> Result<String> {
        self.ping().map(|()| self.link.reader.name.clone())
    }

    fn features(&mut self) -> Result<u32> {
        let has_vicinity = !matches!(
            self.profile,
            PcscProfile::Acr122 | PcscProfile::Acr128 | PcscProfile::Identiv
        );
        Ok(ISO_14443 | USB_CCID | if has_vicinity { ISO_15693 } else { 0 })
    }

    fn habits(&self) -> Habits {
        let Dialect { keys, frames, queries, .. } = self.dialect;
        Habits {
            stores_given_keys: keys == KeySlots::Lasting,
            activates_tcl: matches!(queries, Queries::None | Queries::SpringCard),
            longest_answer: if frames == Frames::None { 0 } else { frames::LONGEST },
            ..Habits::default()
        }
    }

    fn ping(&mut self) -> Result<()> {
        self.link.state(0, Duration::ZERO).map(drop)
    }

    fn find(&mut self, wanted: Protocols) -> Result<Card> {
        self.let_service_settle()?;
        Ok(self.search(wanted, Wake::Any)?.card)
    }

    fn card_info(&mut self) -> Result<Data> {
        Ok(self.current()?.identity.protocol_bytes.iter().copied().collect())
    }

    fn wait(&mut self, wait: &Wait, ticket: &Ticket) -> Result<Card> {
        watch::wait(self, wait, ticket)
    }

    fn controls(&mut self) -> Option<&mut dyn Controls> {
        Some(self)
    }

    fn type_a(&mut self) -> Option<&mut dyn TypeA> {
        Some(self)
    }

    fn type_b(&mut self) -> Option<&mut dyn TypeB> {
        Some(self)
    }

    fn tcl(&mut self) -> Option<&mut dyn Tcl> {
        Some(self)
    }

    fn mifare(&mut self) -> Option<&mut dyn MifareDriver> {
        Some(self)
    }

    fn mifare_steps(&mut self) -> Option<&mut dyn MifareSteps> {
        Some(self)
    }

    fn ultralight(&mut self) -> Option<&mut dyn Ultralight> {
        Some(self)
    }

    fn vicinity(&mut self) -> Option<&mut dyn Vicinity> {
        Some(self)
    }

    fn lacks(&self, operation: &'static str) -> Error {
        Error::Lacking {
            reader: format!("the PC/SC reader {:?}", self.link.reader.name),
            operation,
        }
    }
}
