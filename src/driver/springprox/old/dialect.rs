//! The mode numbers and frames of firmware before 1.54, which the 1.41 and 1.52 DLLs were made for.
//!
//! A caller of those DLLs says what it wants in these terms whatever the firmware. What is sent
//! depends on the firmware alone.

use super::super::SpringProx;
use super::super::exchange::optional;
use super::super::mode::mode;
use super::super::tcl::ATTRIB;
use crate::Result;
use crate::card::Atqb;
use crate::driver::Tcl;

const VICINITY_STANDARD: u8 = 0x03;
const VICINITY_FAST: u8 = 0x04;
const ICODE1_STANDARD: u8 = 0x05;
const ICODE1_FAST: u8 = 0x06;
const INNOVATRON: u8 = 0x0C;

impl SpringProx {
    /// ATTRIB for a caller that gives the whole ATQB, and `dsi` for both rates.
    pub(crate) fn attrib_by_atqb(&mut self, atqb: Option<Atqb>, cid: u8, dsi: u8) -> Result<()> {
        let pupi = atqb.and_then(|atqb| atqb.first_chunk().copied());
        if !self.traits.old_dialect {
            return self.attrib(pupi, cid, dsi, dsi);
        }
        self.attrib_with(pupi, cid, &[&[ATTRIB, cid, dsi, dsi], optional(&atqb)])
    }

    /// Chooses ISO 15693's rate, on firmware that has a mode for each.
    pub(crate) fn use_fast_vicinity(&mut self, fast: bool) {
        self.old.standard_vicinity = !fast;
    }

    /// What a mode of the older numbering is called since.
    pub(crate) fn later_mode(older: u8) -> u8 {
        match older {
            VICINITY_STANDARD => mode::VICINITY,
            ICODE1_FAST => mode::ICODE1,
            INNOVATRON => mode::INNOVATRON,
            same => same,
        }
    }

    /// Takes note of the rate in a mode of the older numbering, and gives this firmware's number.
    pub(crate) fn adopt_older_mode(&mut self, older: u8) -> u8 {
        match older {
            VICINITY_STANDARD | VICINITY_FAST => self.use_fast_vicinity(older == VICINITY_FAST),
            ICODE1_STANDARD | ICODE1_FAST => self.old.fast_icode1 = older == ICODE1_FAST,
            _ => {}
        }
        if self.traits.old_dialect { older } else { Self::later_mode(older) }
    }

    /// Whether the firmware reads a search's mask as the DLL of 2009 means it.
    pub(crate) fn takes_older_masks(&self) -> bool {
        self.traits.old_masks
    }

    pub(in super::super) fn vicinity_mode(&self) -> u8 {
        match self.mode.slow {
            true => mode::VICINITY_SLOW,
            false if self.traits.old_dialect && self.old.standard_vicinity => VICINITY_STANDARD,
            false => mode::VICINITY,
        }
    }

    pub(in super::super) fn icode1_mode(&self) -> u8 {
        match self.mode.slow {
            true => mode::ICODE1_SLOW,
            false if self.traits.old_dialect && self.old.fast_icode1 => ICODE1_FAST,
            false => mode::ICODE1,
        }
    }

    /// The manual gives the later number from firmware 1.51 on, and the 1.52 DLL sends the older.
    /// So a coupler that refuses the older one gets the later one from then on.
    pub(in super::super) fn select_innovatron_mode(&mut self) -> Result<()> {
        if self.traits.old_dialect && !self.old.refuses_innovatron {
            match self.select_mode(INNOVATRON) {
                Err(error) if error.refusal().is_some() => self.old.refuses_innovatron = true,
                result => return result,
            }
        }
        self.select_mode(mode::INNOVATRON)
    }
}
