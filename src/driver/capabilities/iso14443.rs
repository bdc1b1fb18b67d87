use arrayvec::ArrayVec;

use crate::Result;
use crate::card::{Atqb, Data, TypeACard, Wake};
use crate::driver::Driver;

/// The CID, or NAD, of a card that has none.
pub const NO_CID: u8 = 0xFF;

/// One frame for a card, and how to take its answer.
#[derive(Clone, Copy, Debug)]
pub struct FrameExchange<'a> {
    /// The frame.
    pub frame: &'a [u8],
    /// If not 0, the reader replaces the frame's last two bytes by its CRC. The answer ends in
    /// two CRC bytes either way.
    pub append_crc: u8,
    /// The room for the answer, CRC included. An INSIDE coupler needs the exact length.
    pub room: u16,
    /// How long the card may take, in ETU of 9.44 µs.
    pub timeout_etu: u16,
}

/// ISO 14443-3 type A.
pub trait TypeA: Driver {
    /// Activates one card.
    fn select(&mut self, _wake: Wake) -> Result<TypeACard> {
        Err(self.lacks("type A selection"))
    }

    /// [`TypeA::select`] for the UID alone, which is all that an INSIDE coupler tells.
    fn select_uid(&mut self, wake: Wake) -> Result<ArrayVec<u8, 10>> {
        Ok(self.select(wake)?.uid)
    }

    /// Wakes and selects the card with this UID, or the last one.
    fn select_again(&mut self, _uid: Option<&[u8]>) -> Result<()> {
        Err(self.lacks("type A selection"))
    }

    /// Halts the selected card.
    fn halt(&mut self) -> Result<()> {
        Err(self.lacks("halting a type A card"))
    }

    /// Exchanges one frame with the selected card.
    fn exchange(&mut self, _exchange: &FrameExchange) -> Result<Data> {
        Err(self.lacks("type A frames"))
    }
}

/// ISO 14443-3 type B.
pub trait TypeB: Driver {
    /// Activates one card of this application family; 0 is any.
    fn select(&mut self, _wake: Wake, _afi: u8) -> Result<Atqb> {
        Err(self.lacks("type B selection"))
    }

    /// Halts the card with this PUPI, or the last one.
    fn halt(&mut self, _pupi: Option<[u8; 4]>) -> Result<()> {
        Err(self.lacks("halting a type B card"))
    }

    /// Exchanges one frame with the card.
    fn exchange(&mut self, _exchange: &FrameExchange) -> Result<Data> {
        Err(self.lacks("type B frames"))
    }
}

/// The two types of ISO 14443.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CardType {
    /// Type A.
    A,
    /// Type B.
    B,
}

/// The parameters of the older APDU calls. FF means none, or the card's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TclRoute {
    /// The card's type.
    pub card: CardType,
    /// The code of the card's frame size.
    pub fsci: u8,
    /// The card identifier.
    pub cid: u8,
    /// The node address.
    pub nad: u8,
}

/// ISO 14443-4, also called T=CL.
pub trait Tcl: Driver {
    /// Takes the selected type A card into T=CL under `cid`. Returns its ATS from T0 on.
    fn request_ats(&mut self, _cid: u8) -> Result<Data> {
        Err(self.lacks("reading the ATS"))
    }

    /// Takes a type B card into T=CL under `cid`, at the bit rates `dsi` and `dri` (0 to 3).
    fn attrib(&mut self, _pupi: Option<[u8; 4]>, _cid: u8, _dsi: u8, _dri: u8) -> Result<()> {
        Err(self.lacks("ISO 14443-4 with type B cards"))
    }

    /// [`Tcl::attrib`] as the 1.41 and 1.52 DLLs take it: with the whole ATQB, and one bit rate.
    fn attrib_by_atqb(&mut self, atqb: Option<Atqb>, cid: u8, rate: u8) -> Result<()> {
        self.attrib(atqb.and_then(|atqb| atqb.first_chunk().copied()), cid, rate, rate)
    }

    /// Changes a type A card's bit rates: 0 to 3 for 106 to 847 kbit/s.
    fn pps(&mut self, _cid: u8, _dsi: u8, _dri: u8) -> Result<()> {
        Err(self.lacks("changing a card's bit rates"))
    }

    /// Sends one APDU, at most once, and returns the card's whole response.
    fn exchange(&mut self, cid: u8, apdu: &[u8]) -> Result<Data>;

    /// [`Tcl::exchange`] with the card that has no CID. Naming its type lets old firmware do it too.
    fn transmit(&mut self, _card: CardType, apdu: &[u8]) -> Result<Data> {
        self.exchange(NO_CID, apdu)
    }

    /// [`Tcl::exchange`], with the parameters of the older calls.
    fn exchange_routed(&mut self, route: TclRoute, apdu: &[u8]) -> Result<Data> {
        if route.nad != NO_CID {
            return Err(self.lacks("node addresses"));
        }
        self.exchange(route.cid, apdu)
    }

    /// [`Tcl::exchange`] for a DESFire's native commands, to which a reader may tune itself.
    fn exchange_desfire(&mut self, cid: u8, command: &[u8]) -> Result<Data> {
        self.exchange(cid, command)
    }

    /// Ends T=CL with a card, which halts. Naming its type lets old firmware do it too.
    fn deselect(&mut self, cid: u8, card: Option<CardType>) -> Result<()>;
}
