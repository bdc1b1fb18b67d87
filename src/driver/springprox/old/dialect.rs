//! The mode numbers and frames of the 1.41 and 1.52 DLLs, for `SPRINGPROX_COMPAT`.

use super::super::SpringProx;
use super::super::commands::code;
use super::super::exchange::optional;
use super::super::tcl::ATTRIB;
use crate::Result;
use crate::card::Atqb;
use crate::driver::VicinityUid;

pub const INNOVATRON: u8 = 0x0C;
const VICINITY: u8 = 0x03;
const VICINITY_FAST: u8 = 0x04;
const ICODE1: u8 = 0x05;
const ICODE1_FAST: u8 = 0x06;

impl SpringProx {
    /// ATTRIB as those DLLs send it: with the whole ATQB, and `dsi` for both rates.
    pub(crate) fn attrib_by_atqb(&mut self, atqb: Option<Atqb>, cid: u8, dsi: u8) -> Result<()> {
        let pupi = atqb.and_then(|atqb| atqb.first_chunk().copied());
        self.attrib_with(pupi, cid, &[&[ATTRIB, cid, dsi, dsi], optional(&atqb)])
    }

    pub(in super::super) fn old_vicinity_select(&mut self, fast: bool) -> Result<VicinityUid> {
        self.old.fast_vicinity = fast;
        self.select_mode(self.old_vicinity_mode())?;
        self.ask_array(code::ACTIVATE_ANY, &[])
    }

    pub(in super::super) fn old_vicinity_mode(&self) -> u8 {
        if self.old.fast_vicinity { VICINITY_FAST } else { VICINITY }
    }

    pub(in super::super) fn old_icode1_mode(&self) -> u8 {
        if self.old.fast_icode1 { ICODE1_FAST } else { ICODE1 }
    }
}
