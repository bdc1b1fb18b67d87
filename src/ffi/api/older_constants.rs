//! Constants of the 1.41 and 1.52 headers.
//!
//! @older

use crate::ffi::api::prelude::*;

/// The same as ACC_BLOCK_COUNTER.
pub const ACC_BLOCK_COUNT: BYTE = 0x06;
/// The RF mode for ISO 15693 at its standard rate. It needs SPRINGPROX_COMPAT.
pub const CFG_MODE_ISO_15693_STD: BYTE = 0x03;
/// The RF mode for ISO 15693 at its fast rate.
pub const CFG_MODE_ISO_15693_FAST: BYTE = 0x04;
/// The RF mode for ICODE1 at its standard rate.
pub const CFG_MODE_ICODE1_STD: BYTE = 0x05;
/// The RF mode for ICODE1 at its fast rate. It needs SPRINGPROX_COMPAT.
pub const CFG_MODE_ICODE1_FAST: BYTE = 0x06;
/// The same as PROTO_15693.
pub const PROTO_15693_STD: WORD = 0x0004;
/// The same as PROTO_ICODE1.
pub const PROTO_ICODE1_STD: WORD = 0x0008;
/// The same as PROTO_INSIDE_PICO.
pub const PROTO_MEM_PICO: WORD = 0x0010;
/// The same as PROTO_ST_SR.
pub const PROTO_MEM_ST: WORD = 0x0020;
/// The same as PROTO_ASK_CTS.
pub const PROTO_MEM_ASK: WORD = 0x0040;
/// ICODE EPC labels, on firmware that has them.
pub const PROTO_EPC: WORD = 0x0100;
/// ICODE UID labels, on firmware that has them.
pub const PROTO_UID: WORD = 0x0200;
/// ISO 15693 cards at the fast rate. It needs SPRINGPROX_COMPAT.
pub const PROTO_15693_FAST: WORD = 0x0400;
/// ICODE1 cards at the fast rate. It needs SPRINGPROX_COMPAT.
pub const PROTO_ICODE1_FAST: WORD = 0x0800;
