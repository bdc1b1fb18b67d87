//! The maps of the cards whose memory is one run of blocks.

use anstyle::Style;
use springprox::card::pico::PicoConfiguration as Pico;
use springprox::dump::{CardFile, Kind};
use springprox::jobs::PicoPlace;

use super::Row;
use crate::output::{CYAN, DIM, GREEN, MAGENTA, YELLOW, paint};

/// In the first byte of CFG1: the password guards reads as well as writes.
const PROTECT_READS: u8 = 0x80;

pub fn rows(dump: &CardFile) -> Vec<Row<'_>> {
    let row = |(number, cells)| {
        let (styles, note) = match &dump.kind {
            Kind::Vicinity(chip) => data(chip.locked.get(number) == Some(&true)),
            Kind::Pico => PicoPlace::in_dump(dump, number).map(pico).unwrap_or_default(),
            Kind::Ultralight(_) => page(dump, number),
            Kind::Srx(chip) => noted(match number {
                0..=4 if chip.has_otp => "one-time bits",
                5 | 6 => "counter",
                _ if number + 1 == dump.memory.block_count() => "system block 255: lock bits",
                _ => "",
            }),
            Kind::Icode1 => {
                noted(["UID", "UID", "lock bits", "special functions"].get(number).unwrap_or(&""))
            }
            Kind::Innovatron => noted(match number {
                0 => "environment",
                1..=3 => "event",
                _ => "contract",
            }),
            _ => Default::default(),
        };
        Row { number, cells, styles, note }
    };
    dump.memory.blocks().enumerate().map(row).collect()
}

fn noted(note: &str) -> (Vec<Style>, String) {
    (Vec::new(), if note.is_empty() { String::new() } else { paint(YELLOW, note) })
}

fn data(locked: bool) -> (Vec<Style>, String) {
    noted(if locked { "locked" } else { "" })
}

fn pico(place: PicoPlace) -> (Vec<Style>, String) {
    let whole = |style, note: &str| (vec![style; 8], paint(style, note));
    let PicoPlace { page, block, configuration, .. } = place;
    match (block, configuration.is_secured()) {
        (0, _) if configuration.is_one_of_eight() => {
            whole(CYAN, &format!("page {page}: serial number"))
        }
        (0, _) => whole(CYAN, "serial number"),
        (Pico::BLOCK, true) => whole(YELLOW, "configuration: secured"),
        (Pico::BLOCK, false) => whole(YELLOW, "configuration: not secured"),
        (Pico::PURSE, true) => whole(MAGENTA, "purse"),
        (Pico::DEBIT_KEY, true) => whole(GREEN, "debit key"),
        (Pico::CREDIT_KEY, true) => whole(GREEN, "credit key"),
        (Pico::PURSE, false) | (Pico::ISSUER, true) => whole(MAGENTA, "issuer's data"),
        _ => match place.needs(false)[..] {
            [None] => Default::default(),
            [Some(key)] => (Vec::new(), paint(DIM, format_args!("under the {} key", key.name()))),
            [] => (Vec::new(), paint(DIM, "closed by the fuses")),
            _ => (Vec::new(), paint(DIM, "under either key")),
        },
    }
}

fn page(dump: &CardFile, number: usize) -> (Vec<Style>, String) {
    let whole = |style, note: &str| (vec![style; 4], paint(style, note));
    let locks = dump.memory.read(2, 2).map_or(0, u16::from_le_bytes);
    let user_data = data(number < 16 && locks >> number & 1 != 0);
    match (number, dump.ultralight_model()) {
        (0 | 1, _) => whole(CYAN, "UID"),
        (2, _) => (vec![CYAN, DIM, YELLOW, YELLOW], paint(YELLOW, "lock bits")),
        (3, _) if dump.memory.read(3, 0) == Some([0xE1]) => whole(MAGENTA, "NDEF capabilities"),
        (3, _) => whole(MAGENTA, "one-time bits"),
        (_, None) => user_data,
        (_, Some(model)) => match model.password_page() {
            _ if model.is_user_page(number) => user_data,
            Some(password) if number == password => whole(GREEN, "password"),
            Some(password) if number == password + 1 => whole(GREEN, "password acknowledgement"),
            Some(password) if number + 2 == password => whole(YELLOW, &protection(dump, number)),
            _ if model.is_secret(number) => whole(GREEN, "key"),
            _ if model.is_session_register(number) => whole(DIM, "session registers"),
            _ if number == model.user_pages.end => whole(YELLOW, "lock bits"),
            _ => whole(YELLOW, "configuration"),
        },
    }
}

/// What the two configuration pages from `page` on say of the password.
fn protection(dump: &CardFile, page: usize) -> String {
    match dump.memory.read(page, 3) {
        None => "configuration".into(),
        Some([first, _]) if usize::from(first) >= dump.memory.block_count() => {
            "configuration: no page needs the password".into()
        }
        Some([first, access]) => {
            let what = if access & PROTECT_READS != 0 { "reads and writes" } else { "writes" };
            format!("configuration: {what} from page {first} on need the password")
        }
    }
}
