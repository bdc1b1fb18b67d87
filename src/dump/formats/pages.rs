//! The pages of an Ultralight in a raw or .eml file: bare, or after one of Proxmark3's headers.

use crate::dump::assemble::{self, Identity, PAGE_SIZE, ultralight_uid};
use crate::dump::{CardFile, ParseError, Ultralight, UltralightModel};

const HEADER: usize = 56;
const OLD_HEADER: usize = 48;
const LAST_PAGE_AT: usize = 11;
const COUNTERS_AT: usize = 44;

/// `None` if the cells are not an Ultralight's at all.
pub fn parse(cells: &[Option<u8>]) -> Option<Result<CardFile, ParseError>> {
    let uid_at =
        |&start: &usize| cells.get(start..).and_then(ultralight_uid).is_some_and(|uid| uid.1);
    let announced = usize::from((*cells.get(LAST_PAGE_AT)?).unwrap_or(0)) + 1;
    let header_fits = cells.len() == HEADER + announced * PAGE_SIZE;
    // User data could pass for a UID, so the layout that also explains the length comes first.
    let has_known_size = UltralightModel::with_pages(cells.len() / PAGE_SIZE).is_some();
    let bare_fits = uid_at(&0) && has_known_size;
    let start = match [HEADER, OLD_HEADER, 0].into_iter().find(uid_at) {
        _ if bare_fits => 0,
        _ if header_fits && announced >= 16 => HEADER,
        start => start?,
    };
    if start == 0
        && !has_known_size
        && let Some(card) = odd_sized(cells)
    {
        return Some(Ok(card));
    }
    let (header, pages) = cells.split_at(start);
    let header: Vec<u8> = header.iter().map(|cell| cell.unwrap_or(0)).collect();
    let chip = read_header(&header);
    let count = pages.len() / PAGE_SIZE;
    let model = chip.version.as_ref().and_then(UltralightModel::with_version);
    let expected = match start {
        // One byte cannot announce a second sector.
        HEADER if model.is_some_and(|model| model.is_i2c() && model.pages == count) => Some(count),
        HEADER => Some(announced),
        _ => model.or(UltralightModel::with_pages(count)).map(|model| model.pages),
    };
    Some(match expected {
        Some(expected) if pages.len() == expected * PAGE_SIZE => {
            Ok(assemble::ultralight(chip, pages, Identity::default()))
        }
        Some(expected) => Err(ParseError::new(format!(
            "the file has {} bytes of pages where {} belong; is it cut short?",
            pages.len(),
            expected * PAGE_SIZE
        ))),
        None => Err(ParseError::new(format!(
            "no Ultralight or NTAG has {count} pages; is the file cut short?"
        ))),
    })
}

/// The bare pages of a model with a password, less the last two or followed by the signature.
fn odd_sized(cells: &[Option<u8>]) -> Option<CardFile> {
    let of_size = |size: usize| {
        let model = UltralightModel::with_pages(size / PAGE_SIZE)?;
        (model.version.is_some() && !model.is_i2c() && size.is_multiple_of(PAGE_SIZE))
            .then_some(model)
    };
    let (model, pages, signature) = match of_size(cells.len() + 2 * PAGE_SIZE) {
        Some(model) => (model, cells, None),
        None => {
            let (pages, signature) = cells.split_last_chunk::<32>()?;
            (of_size(pages.len())?, pages, Some(signature.map(|cell| cell.unwrap_or(0))))
        }
    };
    let chip = Ultralight { version: model.version, signature, ..Ultralight::default() };
    Some(assemble::ultralight(chip, pages, Identity::default()))
}

fn read_header(header: &[u8]) -> Ultralight {
    let mut chip = Ultralight { version: header.first_chunk().copied(), ..Ultralight::default() };
    match header.len() {
        HEADER => {
            chip.signature = header[LAST_PAGE_AT + 1..].first_chunk().copied();
            for (i, &[low, middle, high, tearing]) in
                header[COUNTERS_AT..].as_chunks().0.iter().enumerate()
            {
                chip.counters[i] = u32::from_le_bytes([low, middle, high, 0]);
                chip.tearing[i] = tearing;
            }
        }
        OLD_HEADER => {
            chip.signature = header.last_chunk().copied();
            chip.tearing.copy_from_slice(&header[10..13]);
        }
        _ => {}
    }
    chip
}

/// Proxmark3's header for a card of `pages` pages.
pub fn header(chip: &Ultralight, pages: usize) -> Vec<u8> {
    let mut header = chip.version.unwrap_or_default().to_vec();
    header.extend([0, 0, 0, pages.saturating_sub(1) as u8]);
    header.extend(chip.signature.unwrap_or_default());
    for (counter, tearing) in chip.counters.iter().zip(chip.tearing) {
        header.extend(&counter.to_le_bytes()[..3]);
        header.push(tearing);
    }
    header
}
