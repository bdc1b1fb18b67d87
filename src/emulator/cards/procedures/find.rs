//! A search through several protocols.

use arrayvec::ArrayVec;

use super::sized;
use crate::Status;
use crate::card::{Card, Protocols, Uid, Wake};
use crate::emulator::cards::{Carrier, Field};

/// A card that a search found, and left selected.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// Its protocol and UID.
    pub card: Card,
    /// The carrier on which it listens.
    pub carrier: Carrier,
    /// ATQA and SAK for type A, the ATQB for type B, the REPGEN for Innovatron; else nothing.
    pub info: ArrayVec<u8, 64>,
}

type Search = fn(&mut Field, Carrier) -> Result<Identity, Status>;

/// A UID, and what goes in [`Found::info`].
type Identity = (Uid, ArrayVec<u8, 64>);

const SEARCHES: [(Protocols, Carrier, Search); 12] = [
    (Protocols::ISO_14443_A, Carrier::TypeA, type_a),
    (Protocols::ISO_14443_B, Carrier::TypeB, type_b),
    (Protocols::ISO_15693, Carrier::Vicinity, |field, _| uid_only(&field.inventory(0)?)),
    (Protocols::ICODE1, Carrier::Icode1, |field, _| uid_only(&field.icode1_select()?)),
    (Protocols::PICO_14443, Carrier::Pico14443, pico),
    (Protocols::ST_SR, Carrier::TypeB, st_sr),
    (Protocols::ASK_CTS, Carrier::TypeB, ask_cts),
    (Protocols::INNOVATRON, Carrier::Innovatron, innovatron),
    (Protocols::JEWEL, Carrier::Jewel, jewel),
    (Protocols::KOVIO, Carrier::Kovio, kovio),
    (Protocols::FELICA, Carrier::Felica, felica),
    (Protocols::PICO_15693, Carrier::Pico15693, pico),
];

impl Field {
    /// Turns the field on, and tries the wanted protocols from the lowest bit up.
    ///
    /// [`Wake::Any`] first cuts the field, so that every card starts afresh. With [`Wake::Idle`],
    /// cards that are halted, quiet or in T=CL stay so, and are not found.
    pub fn find(&mut self, wanted: Protocols, wake: Wake) -> Result<Found, Status> {
        if wake == Wake::Any {
            self.set_power(false);
        }
        self.set_power(true);
        let mut searches = SEARCHES.iter().filter(|(protocol, ..)| wanted.intersects(*protocol));
        let found = searches.find_map(|&(protocol, carrier, search)| {
            let (uid, info) = search(self, carrier).ok()?;
            Some(Found { card: Card { protocol, uid }, carrier, info })
        });
        found.ok_or(Status::NO_CARD)
    }
}

fn identity(uid: &[u8], info: &[u8]) -> Result<Identity, Status> {
    uid.try_into().ok().zip(info.try_into().ok()).ok_or(Status::BYTE_COUNT)
}

fn uid_only(uid: &[u8]) -> Result<Identity, Status> {
    identity(uid, &[])
}

fn type_a(field: &mut Field, _: Carrier) -> Result<Identity, Status> {
    let card = field.activate_a(Wake::Idle)?;
    identity(&card.uid, &[card.atqa[0], card.atqa[1], card.sak])
}

fn type_b(field: &mut Field, _: Carrier) -> Result<Identity, Status> {
    let atqb = field.activate_b(Wake::Idle, 0)?;
    identity(&atqb[..4], &atqb)
}

fn pico(field: &mut Field, carrier: Carrier) -> Result<Identity, Status> {
    uid_only(&field.pico_select(carrier)?)
}

fn st_sr(field: &mut Field, carrier: Carrier) -> Result<Identity, Status> {
    // A selected chip ignores INITIATE until it is sent back to the inventory.
    let _ = field.send(carrier, &[0x0C]);
    let [chip_id] = sized(&field.exchange_with_first(carrier, &[0x06, 0x00])?)?;
    field.exchange(carrier, &[0x0E, chip_id])?;
    let mut uid = field.exchange_with_first(carrier, &[0x0B])?;
    uid.reverse();
    uid_only(&uid)
}

fn ask_cts(field: &mut Field, carrier: Carrier) -> Result<Identity, Status> {
    field.exchange_with_first(carrier, &[0x10])?;
    let [a, b] = sized(&field.exchange_with_first(carrier, &[0x9F, 0xFF, 0xFF])?)?;
    let [c, d] = sized(&field.exchange_with_first(carrier, &[0xC4])?)?;
    uid_only(&[a, b, c, d])
}

fn innovatron(field: &mut Field, _: Carrier) -> Result<Identity, Status> {
    let repgen = field.innovatron_apgen()?;
    identity(repgen.get(..4).ok_or(Status::BYTE_COUNT)?, &repgen)
}

fn jewel(field: &mut Field, carrier: Carrier) -> Result<Identity, Status> {
    field.transceive(carrier, &[0x26])?;
    let [_, _, uid @ ..] =
        sized::<6>(&field.exchange_with_first(carrier, &[0x78, 0, 0, 0, 0, 0, 0])?)?;
    uid_only(&uid)
}

/// The tag talks first, and its whole message is its identifier.
fn kovio(field: &mut Field, carrier: Carrier) -> Result<Identity, Status> {
    uid_only(field.first_answer(carrier, &[])?.bytes())
}

fn felica(field: &mut Field, carrier: Carrier) -> Result<Identity, Status> {
    let answer =
        sized::<18>(&field.exchange_with_first(carrier, &[0x06, 0x00, 0xFF, 0xFF, 0, 0])?)?;
    uid_only(&answer[2..10])
}
