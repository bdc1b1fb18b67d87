//! Which coupler is emulated: its product, its firmware and its capabilities.

use crate::emulator::options::{Parsed, ReaderOptions, parse_number};

/// Capability bits, as command `50` reports them.
pub(super) mod feature {
    pub const ISO_14443: u32 = 0x01;
    pub const ISO_15693: u32 = 0x02;
    pub const FELICA: u32 = 0x04;
    pub const SLOTS: u32 = 0x20;
    pub const ASCII: u32 = 0x100;
    pub const FAST: u32 = 0x200;
    pub const BUS: u32 = 0x800;
    pub const REPEAT: u32 = 0x2000;
    pub const HIGH_SPEED: u32 = 0x4000;
    pub const LONG_FRAMES: u32 = 0x8000;
    /// The manual's bit for configuration registers, and the later one.
    pub const REGISTERS: u32 = 0x10_0000 | 0x40_0000;
    pub const STORAGE: u32 = 0x80_0000;
}

/// The first firmware to have each of these: major, minor and build as one number.
pub(super) mod since {
    pub const TCL_A: u32 = 0x01_12_01;
    pub const TIME_EXTENSION: u32 = 0x01_20_00;
    pub const TYPE_B: u32 = 0x01_35_00;
    pub const TCL_B: u32 = 0x01_37_00;
    pub const REPEAT: u32 = 0x01_40_00;
    pub const TYPE_B_SLOTS: u32 = 0x01_41_02;
    pub const KEY_INDEX: u32 = 0x01_42_00;
    pub const REGISTER_WRITE: u32 = 0x01_45_00;
    pub const FIND: u32 = 0x01_46_00;
    pub const POLLING: u32 = 0x01_54_00;
    pub const NEW_MODES: u32 = 0x01_54_00;
    pub const PLAIN_KEY: u32 = 0x01_55_11;
    pub const NEW_MASKS: u32 = 0x01_70_00;
    pub const COUNTERS: u32 = 0x01_71_00;
}

use feature::*;

const USUAL_VERSION: u32 = 0x01_56_19;
const BASIC: u32 = ISO_14443 | ASCII | FAST | BUS | REPEAT | HIGH_SPEED | REGISTERS;
const RC531: [u8; 5] = [0x30, 0xCC, 0xFF, 0x0F, 0x04];
const RC632: [u8; 5] = [0x30, 0xFF, 0xFF, 0x0F, 0x04];
const RC663: [u8; 5] = [0x00, 0x01, 0x01, 0x18, 0x00];

const K632: Model = Model::usual("K632", RC632, BASIC | ISO_15693 | SLOTS | STORAGE);
const MODELS: [Model; 5] = [
    Model::usual("K531", RC531, BASIC),
    K632,
    Model::usual("CSB4", RC632, BASIC | ISO_15693 | LONG_FRAMES),
    Model::usual("K663", RC663, K632.features | FELICA | LONG_FRAMES),
    Model { version: 0, ..Model::usual("CSB3", [0; 5], 0) },
];

const REMOVABLE: [(&str, u32); 9] = [
    ("repeat", REPEAT),
    ("115200", HIGH_SPEED),
    ("fast", FAST),
    ("bus", BUS),
    ("ascii", ASCII),
    ("iso15693", ISO_15693),
    ("slots", SLOTS),
    ("registers", REGISTERS),
    ("storage", STORAGE),
];

#[derive(Clone, Copy, Debug)]
pub(super) struct Model {
    pub product: &'static str,
    /// 0 on a CSB3.
    pub version: u32,
    pub chip: [u8; 5],
    pub features: u32,
    /// Whether it reads and writes ISO 15693 and ICODE1 blocks only in the manual's forms.
    pub manual_blocks: bool,
    /// How long a second of a power-saving wait takes, in percent.
    pub sleep_timers: u32,
}

impl Model {
    const fn usual(product: &'static str, chip: [u8; 5], features: u32) -> Self {
        Self {
            product,
            version: USUAL_VERSION,
            chip,
            features,
            manual_blocks: false,
            sleep_timers: 100,
        }
    }

    pub fn from_options(options: &mut ReaderOptions) -> Parsed<Self> {
        let products = MODELS.map(|model| model.product).join(", ");
        let by_name =
            |name: &str| MODELS.into_iter().find(|model| model.product.eq_ignore_ascii_case(name));
        let mut model = options.take("model", &products, by_name)?.unwrap_or(K632);
        let version =
            options.take("firmware", "a version such as 1.79 or 1.56.25", parse_version)?;
        let features = options.take("features", "a mask such as 0x6B03", parse_number)?;
        let names = REMOVABLE.map(|(name, _)| name).join(", ") + ", or several joined by +";
        let without = options.take("without", &names, parse_feature_names)?;
        let forms = options.take("block-forms", "both or manual", |text| match text {
            "both" => Some(false),
            "manual" => Some(true),
            _ => None,
        })?;
        model.manual_blocks = forms.unwrap_or(false);
        let percent =
            |text: &str| text.strip_suffix('%')?.parse().ok().filter(|n| (100..=1000).contains(n));
        let timers = options.take("sleep-timers", "100% to 1000%", percent)?;
        model.sleep_timers = timers.unwrap_or(model.sleep_timers);
        if model.is_csb3() && (version.is_some() || features.is_some()) {
            return Err("a CSB3 has no firmware version and no capabilities".into());
        }
        model.version = version.unwrap_or(model.version);
        if model.version < since::REPEAT {
            model.features &= !REPEAT;
        }
        model.features = features.unwrap_or(model.features) & !without.unwrap_or(0);
        Ok(model)
    }

    pub fn is_csb3(self) -> bool {
        self.version == 0
    }

    pub fn has(self, feature: u32) -> bool {
        self.features & feature != 0
    }
}

/// The minor number's digits are hexadecimal on the wire, and the build is binary.
fn parse_version(text: &str) -> Option<u32> {
    if !text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return None;
    }
    let mut parts = text.splitn(3, '.');
    let (major, minor) = (parts.next()?, parts.next().filter(|minor| minor.len() == 2)?);
    let [major, minor] = [major, minor].map(|part| u8::from_str_radix(part, 16).ok());
    let release = u32::from_be_bytes([0, major.filter(|&major| major > 0)?, minor?, 0]);
    match parts.next() {
        Some(build) => Some(release | u32::from(build.parse::<u8>().ok()?)),
        None if release >> 8 == USUAL_VERSION >> 8 => Some(USUAL_VERSION),
        None => Some(release),
    }
}

fn parse_feature_names(text: &str) -> Option<u32> {
    text.split('+').try_fold(0, |mask, name| {
        Some(mask | REMOVABLE.iter().find(|(known, _)| known.eq_ignore_ascii_case(name))?.1)
    })
}
