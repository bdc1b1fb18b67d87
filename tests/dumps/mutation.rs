//! Damaged fixtures never panic, and what loads is saved without a silent loss.

use std::fs;

use fastrand::Rng;
use springprox::dump::{CardFile, KeyList, Kind};

use crate::path;
use crate::saving::round_trip;

const ROUNDS: u64 = 2000;

fn mutate(file: &mut Vec<u8>, rng: &mut Rng) {
    let at = rng.usize(..=file.len());
    let span = at..file.len().min(at + rng.usize(..80));
    match rng.u8(..7) {
        0 => file.truncate(at),
        1 => drop(file.drain(span)),
        2 => drop(file.splice(at..at, file[span].to_vec())),
        3 => file.insert(at, rng.u8(..)),
        _ if at == file.len() => {}
        _ => file[at] = rng.choice(*b"0123456789ABCDEF-?: \n#\"").unwrap(),
    }
}

#[test]
fn damaged_files() {
    let folders = [path(""), crate::field_path("")].map(|folder| fs::read_dir(folder).unwrap());
    let mut paths: Vec<_> =
        folders.into_iter().flatten().map(|file| file.unwrap().path()).collect();
    paths.sort();
    let fixtures: Vec<_> = paths.iter().map(|path| fs::read(path).unwrap()).collect();
    let mut loaded = 0;
    for seed in 0..ROUNDS {
        let mut rng = Rng::with_seed(seed);
        let mut file = rng.choice(&fixtures).unwrap().clone();
        (0..rng.u8(1..4)).for_each(|_| mutate(&mut file, &mut rng));
        assert!(KeyList::parse(&file).ok().is_none_or(|list| !list.keys.is_empty()));
        let Ok(dump) = CardFile::parse(&file) else { continue };
        loaded += 1;
        for extension in ["json", rng.choice(["bin", "eml", "nfc", "mct"]).unwrap()] {
            let (back, warnings) = round_trip(&dump, extension);
            let memory = back.as_ref().map(|back| &back.memory);
            assert!(extension != "json" || memory == Some(&dump.memory), "seed {seed}: {warnings}");
            let same = back.is_some_and(|back| {
                (&back.uid, &back.kind, &back.memory) == (&dump.uid, &dump.kind, &dump.memory)
            });
            // A Type 4 tag's bare message is what its user asked for.
            let is_message = extension == "bin" && matches!(dump.kind, Kind::Type4(_));
            assert!(
                is_message || same == warnings.is_empty(),
                "seed {seed} as {extension}: {warnings}"
            );
        }
    }
    assert!(loaded > ROUNDS / 20, "only {loaded} files were sound enough to test saving");
}
