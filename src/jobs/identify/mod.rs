//! Which chip a card has, as far as the card itself shows.

mod applications;
mod maker;

use super::plus::Plus;
use super::tag::Ultralight;
use super::{Classic, ErrorKind, Job, Keyring, Outcome, Seen, Tag};
use crate::card::Protocols;
use crate::dump::{ClassicSize, Srx};

/// What a card is. `None` stands for whatever the card does not show, or the reader cannot ask.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// The chip, such as `NTAG213`. A card that shows only its application is named after that.
    pub chip: Option<String>,
    /// The chip's maker, by the code in its version or its UID.
    pub maker: Option<&'static str>,
    /// Its whole memory in bytes, with the blocks that hold its UID, locks and keys.
    pub memory_size: Option<usize>,
    /// What can be done with it on this reader, given its keys.
    pub abilities: Abilities,
}

bitflags::bitflags! {
    /// What can be done with a card. The bits are the C API's `SPROX_CARD_CAN_*` constants.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Abilities: u32 {
        /// Its blocks can be read.
        const READ = 0x01;
        /// Its blocks can be written.
        const WRITE = 0x02;
        /// It can be dumped.
        const DUMP = 0x04;
        /// It has the counters of a Mifare Classic.
        const COUNT = 0x08;
        /// It takes APDUs.
        const APDU = 0x10;
        /// It is of a kind that holds an NDEF message, though it may need formatting first.
        const NDEF = 0x20;
    }
}

const BLOCKS: Abilities = Abilities::READ.union(Abilities::WRITE).union(Abilities::DUMP);

impl Job<'_> {
    /// Asks the selected card what it is, and leaves it selected. It changes nothing on the card,
    /// and spends no attempt at a password.
    pub fn identify(&mut self, seen: &Seen) -> Outcome<Identity> {
        let mut identity = Identity { maker: maker::of(seen), ..Identity::default() };
        let asked = if Classic::suits(self, seen) {
            self.identify_classic(seen, &mut identity)
        } else if seen.may_be_ultralight() {
            self.identify_ultralight(seen, &mut identity)
        } else if seen.has_files() || seen.is_plus_in_level_2() {
            self.identify_by_apdus(seen, &mut identity)
        } else {
            self.identify_by_protocol(seen, &mut identity)
        };
        match asked {
            Err(error) if !matches!(error.kind, ErrorKind::Unsupported | ErrorKind::Refused) => {
                Err(error)
            }
            _ => Ok(identity),
        }
    }

    fn identify_classic(&mut self, seen: &Seen, identity: &mut Identity) -> Outcome {
        let tells_type = !self.coupler.habits().hides_card_type && seen.type_a.is_some();
        let card = Classic::new(self, seen, Keyring::default())?;
        let size = ClassicSize::from_blocks(card.block_count());
        let size = size.filter(|&size| tells_type || size != ClassicSize::K1);
        drop(card);
        identity.chip = Some(size.map_or("Mifare Classic", ClassicSize::name).into());
        identity.memory_size = size.map(|size| size.blocks() * 16);
        identity.abilities = BLOCKS | Abilities::COUNT | Abilities::NDEF;
        if seen.speaks_tcl() {
            identity.chip = identity.chip.take().map(|name| name + " emulation");
            identity.abilities.set(Abilities::APDU, self.coupler.tcl().is_ok());
        } else if let Some(plus) = self.hidden_ats(seen)?.and_then(|ats| Plus::of_ats(&ats)) {
            plus.describe(identity.memory_size, "1", identity);
        }
        Ok(())
    }

    fn identify_ultralight(&mut self, seen: &Seen, identity: &mut Identity) -> Outcome {
        let can_ask = self.coupler.habits().longest_answer > 0;
        let card = Ultralight::identified(self, seen)?;
        identity.abilities = BLOCKS | Abilities::NDEF;
        let (version, model) = card.version_and_model();
        let vendor = version.map(|version| version[1]);
        identity.maker = vendor.map_or(identity.maker, maker::named);
        let Some(model) = model.filter(|_| can_ask || version.is_some()) else { return Ok(()) };
        let is_copy = vendor.or(seen.card.uid.first().copied()) != Some(maker::NXP);
        identity.chip = Some(format!("{}{}", model.name, if is_copy { " compatible" } else { "" }));
        identity.memory_size = Some(model.pages * card.block_size());
        Ok(())
    }

    fn identify_by_protocol(&mut self, seen: &Seen, identity: &mut Identity) -> Outcome {
        let uid = &seen.card.uid[..];
        let (chip, more) = match seen.card.protocol {
            Protocols::ISO_15693 => (icode(uid), Abilities::NDEF),
            Protocols::ST_SR => (srx(uid), Abilities::empty()),
            Protocols::INNOVATRON => (Some("Calypso (Innovatron)"), Abilities::APDU),
            Protocols::ISO_14443_A => (None, Abilities::empty()),
            _ if seen.is_pico() => (Some("PicoPass"), Abilities::empty()),
            protocol => (protocol.name(), Abilities::empty()),
        };
        identity.chip = chip.map(Into::into);
        let card = self.open(seen, Keyring::default())?;
        identity.abilities = BLOCKS | more;
        // An SRx's system block is apart from its memory, and a Calypso shows only some of its files.
        let blocks = card.block_count() - usize::from(seen.card.protocol == Protocols::ST_SR);
        let is_whole = seen.card.protocol != Protocols::INNOVATRON;
        identity.memory_size = is_whole.then(|| blocks * card.block_size());
        Ok(())
    }
}

impl Plus {
    fn describe(self, size: Option<usize>, level: &str, identity: &mut Identity) {
        identity.memory_size = if self == Self::Se { Some(1024) } else { size };
        let name = if self == Self::Se { "Mifare Plus SE" } else { "Mifare Plus" };
        let name = with_size(name, identity.memory_size);
        identity.chip = Some(format!("{name}, security level {level}"));
    }
}

fn with_size(name: &str, size: Option<usize>) -> String {
    let size = size.filter(|size| size.is_multiple_of(1024));
    size.map_or(name.into(), |size| format!("{name} {}K", size / 1024))
}

fn icode(uid: &[u8]) -> Option<&'static str> {
    let [0xE0, maker::NXP, 0x01, kind, ..] = uid else { return None };
    match kind & 0x18 {
        0x00 => Some("ICODE SLI"),
        0x10 => Some("ICODE SLIX"),
        0x08 => Some("ICODE SLIX2"),
        _ => None,
    }
}

fn srx(uid: &[u8]) -> Option<&'static str> {
    Some(match (uid.get(2)? >> 2, Srx::of_uid(uid).1) {
        (0x06, _) => "ST SRI512",
        (_, Some(16)) => "ST SRx 512",
        (_, Some(64)) => "ST SRx 2K",
        (_, Some(128)) => "ST SRx 4K",
        _ => "ST SRx",
    })
}
