//! The lines that a swap adds to `springprox.ini`. They go at its end, in its own encoding, so that
//! taking them out gives back the same bytes, and keeps whatever was added since.

use std::fs;
use std::io::ErrorKind;
use std::path::PathBuf;

use springprox::settings::StoredFile;

use super::folder::{Folder, exists};
use super::plan::{Plan, Step, name_of};
use super::release::{CURRENT, OLDER};
use super::trouble::cannot;
use crate::failure::Outcome;

const NAME: &str = "springprox.ini";
/// An undo finds the lines by these very words, so they must never change.
const COMMENT: &str =
    "; Added by sprox swap, for a program that was built against an older library";
const LINE_ENDS: [&str; 3] = ["\r\n", "\n", "\r"];

struct Ini {
    path: PathBuf,
    file: Option<StoredFile>,
}

impl Ini {
    fn read(folder: &Folder, name: &str, plan: &mut Plan) -> Outcome<Self> {
        let mut path = folder.path.join(name);
        // Replacing a link would part this program from the settings that it shares.
        if path.is_symlink() {
            path = fs::canonicalize(&path).map_err(|cause| cannot("follow", &path, cause))?;
        }
        plan.tidy(&path);
        match StoredFile::read(&path) {
            Err(cause) if cause.kind() != ErrorKind::NotFound => Err(cannot("read", &path, cause)),
            file => Ok(Self { path, file: file.ok() }),
        }
    }
}

fn lines(compat: &str, end: &str) -> String {
    format!("{COMMENT}{end}compat = {compat}{end}")
}

/// Sees to it that the library in `folder` runs under `compat`, unless the file says otherwise.
pub fn set(folder: &Folder, compat: &str, is_windows: bool, plan: &mut Plan) -> Outcome {
    let other_case = folder.spellings(NAME).into_iter().next();
    let other_case = other_case.filter(|_| is_windows && !exists(&folder.path.join(NAME)));
    let Ini { path, file } = Ini::read(folder, other_case.as_deref().unwrap_or(NAME), plan)?;
    if let Some(Err(mistake)) = file.as_ref().map(StoredFile::check) {
        plan.warnings.push(format!("no reader will open until this is mended: {mistake}"));
    }
    let usual_end = if is_windows { "\r\n" } else { "\n" };
    let bytes = match (&file, file.as_ref().and_then(|file| file.value("COMPAT"))) {
        (_, Some(value)) if value == compat => return Ok(()),
        (_, Some(value)) => {
            plan.warnings.push(format!(
                "{} has compat = {value}, and that line is kept; the vendor's library suggests \
                 {compat}",
                name_of(&path)
            ));
            return Ok(());
        }
        _ if compat == CURRENT => return Ok(()),
        (None, None) => lines(compat, usual_end).into_bytes(),
        (Some(file), None) => {
            let text = file.text();
            let end = LINE_ENDS.into_iter().find(|end| text.contains(end)).unwrap_or(usual_end);
            // The first line end finishes the last line, and shows that the file was there before.
            [file.bytes(), &file.encode(&format!("{end}{}", lines(compat, end)))].concat()
        }
    };
    let write = plan.stage(&path, bytes);
    plan.add(format!("add compat = {compat} to {}", name_of(&path)), [write]);
    Ok(())
}

/// Takes out what [`set`] added.
pub fn restore(folder: &Folder, plan: &mut Plan) -> Outcome {
    for name in folder.spellings(NAME) {
        let Ini { path, file: Some(file) } = Ini::read(folder, &name, plan)? else { continue };
        let mut added = OLDER.iter().flat_map(|&(compat, ..)| LINE_ENDS.map(|end| (compat, end)));
        let cut = added.find_map(|(compat, end)| Some((compat, without(&file, compat, end)?)));
        match cut {
            Some((_, None)) => plan.add(format!("remove {name}"), [Step::Remove(path)]),
            Some((compat, Some(rest))) => {
                let write = plan.stage(&path, rest);
                plan.add(format!("take compat = {compat} out of {name}"), [write]);
            }
            None if file.text().contains(COMMENT) => {
                plan.warnings.push(format!("{name} stays, since its compat line was edited"));
            }
            None => {}
        }
    }
    Ok(())
}

/// If `file` has the added lines: what remains of it, which is nothing if a swap made the file.
fn without(file: &StoredFile, compat: &str, end: &str) -> Option<Option<Vec<u8>>> {
    let (bytes, added, end) = (file.bytes(), file.encode(&lines(compat, end)), file.encode(end));
    let start = bytes.windows(added.len()).position(|window| window == added)?;
    Some(match (&bytes[..start], &bytes[start + added.len()..]) {
        ([], []) => None,
        (before, []) => Some(before.strip_suffix(&end[..]).unwrap_or(before).into()),
        (before, after) => Some([before, after].concat()),
    })
}
