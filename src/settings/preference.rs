//! What the program itself asks for, through `SPROX_ReaderSetDeviceSettings`.

use crate::framing::Framing;
use crate::host::Global;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Preference {
    pub framing: Option<Framing>,
    pub speed: Option<u32>,
    pub rs485: bool,
}

pub(super) static PREFERENCE: Global<Preference> =
    Global::new(Preference { framing: None, speed: None, rs485: false });

/// Forces these on every later open of the process, unless the environment or one of our own files
/// says otherwise. `None` and `false` leave an earlier choice as it is.
pub(crate) fn prefer(framing: Option<Framing>, speed: Option<u32>, rs485: bool) {
    PREFERENCE.write(|preference| {
        preference.framing = framing.or(preference.framing);
        preference.speed = speed.or(preference.speed);
        preference.rs485 |= rs485;
    });
}
