//! What the doctor knows of PC/SC readers.

use springprox::driver::pcsc;
use springprox::settings::{PcscProfile, Settings};
use springprox::{Coupler, ReaderKind};

use super::finding::Finding;

const CHECK: &str = "PC/SC";

/// How the open reader is driven, if it is a PC/SC reader. Its firmware text is its name.
pub fn profile(coupler: &Coupler, name: &str) -> Option<Finding> {
    let settings = (coupler.kind() == ReaderKind::PCSC).then(|| coupler.settings())?;
    let reader = pcsc::readers(settings).ok()?.into_iter().find(|reader| reader.name == name)?;
    let detail = format!("the reader is driven with the profile {}", reader.profile);
    Some(match reader.profile {
        PcscProfile::Generic if settings.pcsc_profile.is_none() => Finding::warning(
            CHECK,
            format!("{detail}, since its name is not known"),
            "if Mifare keys, counters or LEDs fail, name its maker in SPRINGPROX_PCSC_PROFILE",
        ),
        PcscProfile::SpringCard if settings.pcsc_value_order.is_none() => Finding::warning(
            CHECK,
            format!("{detail}, in which counters are refused until their byte order is set"),
            "try SPRINGPROX_PCSC_VALUE_ORDER=high-first on a spare card, then low-first",
        ),
        _ => Finding::ok(CHECK, detail),
    })
}

/// A contactless PC/SC reader that could serve, when no other reader does.
pub fn alternative() -> Option<Finding> {
    let readers = pcsc::readers(&Settings::load().ok()?).ok()?;
    let reader = readers.into_iter().find(|reader| reader.is_contactless)?;
    let remark = match reader.profile {
        PcscProfile::SpringProx => ", which is a coupler whose port pcscd holds",
        _ => "",
    };
    Some(Finding::warning(
        CHECK,
        format!("the service has the contactless reader {:?}{remark}", reader.name),
        "open it as pcsc:, or send a program to it with SPRINGPROX_REDIRECT=pcsc:",
    ))
}
