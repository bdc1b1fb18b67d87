//! The committed headers, bindings and reference are those that the definition gives.

use std::fs;
use std::path::{Path, PathBuf};

use super::{files_in, generated, is_switched_on, repository};

fn files_under(path: &Path) -> Vec<PathBuf> {
    match path.is_dir() {
        true => files_in(path).iter().flat_map(|entry| files_under(entry)).collect(),
        false => vec![path.to_owned()],
    }
}

#[test]
fn generated_files_are_current() {
    let (root, mut stale) = (generated(""), Vec::new());
    let files = files_under(&root);
    assert!(files.contains(&generated("include/springprox.h")));
    for file in &files {
        let name = file.strip_prefix(&root).unwrap();
        let (fresh, committed) = (fs::read_to_string(file).unwrap(), repository("").join(name));
        if fs::read_to_string(&committed).is_ok_and(|text| text.replace("\r\n", "\n") == fresh) {
            continue;
        }
        if is_switched_on("SPROX_BLESS") {
            fs::create_dir_all(committed.parent().unwrap()).unwrap();
            fs::write(committed, fresh).unwrap();
        } else {
            stale.push(name);
        }
    }
    assert!(stale.is_empty(), "{stale:?} differ from src/ffi/api; run `make bless`");
}
