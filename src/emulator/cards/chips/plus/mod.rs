//! Mifare Plus X: a Classic's memory, behind AES keys and four security levels.

mod commands;
mod session;
mod store;

use super::Chip;
use super::layer4_a::{ProtocolA, RATS};
use super::type_a::{Application, Reaction, TypeA};
use crate::card::TypeACard;
use crate::card::mifare::{Key, KeyType};
use crate::dump::{ClassicSize, Memory};
use crate::emulator::cards::Meter;
use commands::{Commands, Level};
use store::Store;

const NAK: Reaction = Reaction::Fail(Some(0x04));

/// Sends each frame to the Classic, to T=CL or to the AES commands, as the level says.
struct Plus {
    size: ClassicSize,
    /// As it is shown since the power came.
    ats: Vec<u8>,
    protocol: ProtocolA,
    commands: Commands,
}

/// A card from the factory, in level 0. `size` is 2K or 4K.
pub fn blank(uid: &[u8], size: ClassicSize) -> Box<dyn Chip> {
    let sak = Level::Zero.sak(size);
    let store = Store::new(uid, size, sak);
    let (atqa, ats) = (store.atqa, store.ats());
    let commands = Commands::new(store);
    Box::new(TypeA::new(
        uid,
        atqa,
        sak,
        Plus { size, ats, protocol: ProtocolA::default(), commands },
    ))
}

impl Application for Plus {
    fn command(&mut self, command: &[u8], meter: &mut Meter) -> Reaction {
        let classic = &mut self.commands.store.classic;
        if classic.is_open() {
            return classic.command(command, meter);
        }
        if self.protocol.is_active() || command.first() == Some(&RATS) {
            return self.protocol.command(command, &self.ats, &mut self.commands, meter);
        }
        match (self.commands.level, command) {
            (Level::Zero, _) | (Level::One, [0x72 | 0x76, ..]) => {
                self.commands.outside_tcl(command, meter).map_or(NAK, |it| Reaction::data(&it))
            }
            (Level::One, _) => classic.command(command, meter),
            _ => NAK,
        }
    }

    fn authenticate(&mut self, key_type: KeyType, block: u8, key: &Key) -> bool {
        self.commands.end_authentication();
        self.commands.level == Level::One
            && self.commands.store.classic.authenticate(key_type, block, key)
    }

    fn deselect(&mut self) {
        self.protocol = ProtocolA::default();
        self.commands.end_authentication();
        self.commands.store.classic.deselect();
    }

    fn power_on(&mut self, shown: &mut TypeACard, meter: &mut Meter) {
        let Commands { level, stored_level, store, .. } = &mut self.commands;
        *level = *stored_level;
        (shown.sak, shown.atqa, self.ats) = (level.sak(self.size), store.atqa, store.ats());
        shown.uid = store.uid.iter().copied().collect();
        if *level == Level::Three && store.hides_uid() {
            shown.uid = [0x08].into_iter().chain(meter.random::<3>()).collect();
            shown.atqa[0] &= 0x3F;
        }
    }

    fn memory(&self) -> &Memory {
        self.commands.store.classic.memory()
    }

    fn in_protocol(&self) -> bool {
        self.protocol.is_active()
    }
}
