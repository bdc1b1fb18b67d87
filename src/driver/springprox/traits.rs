//! What a firmware can do, worked out from its version and capabilities. Nothing else reads those.

/// The default is a coupler that has never been opened, which the vendor's library takes for a
/// CSB3. Every call then ends at the closed port, whichever path it takes.
#[derive(Clone, Copy)]
pub(super) struct Traits {
    pub csb3: bool,
    pub speaks_fast: bool,
    pub repeats: bool,
    pub high_speed: bool,
    pub whole_card: bool,
    pub finds: bool,
    pub waits: bool,
    /// Whether configuration registers are written with their own command.
    pub setting_write_command: bool,
    pub key_indexes: bool,
    /// Whether a given key goes as it is, rather than coded.
    pub plain_keys: bool,
    pub counter_command: bool,
    /// Whether sectors from 16 on work as a whole, with a given key; and from 32 on with any.
    pub large_sectors: bool,
    /// Whether sectors 16 to 31 work as a whole with the stored keys.
    pub middle_sectors: bool,
    pub tcl_a: bool,
    pub tcl_b: bool,
    pub type_b: bool,
    pub type_b_slots: bool,
    /// Whether ATTRIB takes bit rates and a PUPI.
    pub full_attrib: bool,
    /// Whether it has the mode numbers and frames that the DLL of 2009 sends. The limit is inferred.
    pub old_dialect: bool,
    /// Whether bits 0400 and 0800 of a search stand for ISO 15693 and ICODE1. The same holds.
    pub old_masks: bool,
}

impl Traits {
    pub fn of(version: u32, features: u32) -> Self {
        Self {
            csb3: version == 0,
            speaks_fast: features & 0x0200 != 0,
            repeats: features & 0x2000 != 0,
            high_speed: features & 0x4000 != 0,
            whole_card: features & 0x8000 != 0,
            tcl_a: version >= 0x01_12_01,
            large_sectors: version >= 0x01_13_00,
            middle_sectors: version >= 0x01_16_00,
            type_b: version >= 0x01_35_00,
            tcl_b: version >= 0x01_37_00,
            full_attrib: version >= 0x01_41_00,
            type_b_slots: version >= 0x01_41_02,
            key_indexes: version >= 0x01_42_00,
            setting_write_command: version >= 0x01_45_00,
            finds: version >= 0x01_46_00,
            waits: version >= 0x01_54_00,
            old_dialect: version < 0x01_54_00,
            old_masks: version < 0x01_70_00,
            plain_keys: version >= 0x01_55_11,
            counter_command: version >= 0x01_71_00,
        }
    }
}

impl Default for Traits {
    fn default() -> Self {
        Self::of(0, 0)
    }
}
