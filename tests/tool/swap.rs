//! `sprox swap`, on Linux's libraries. `tests/windows/test_swap.py` has the DLLs.
#![cfg(target_os = "linux")]

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;
use std::process::Command;

use crate::harness::{Desk, FAILED, assert_has};

const SWAP: &str = "swap kiosk --from archive";
const UNDO: &str = "swap kiosk --undo";
const LIBRARY: &str = "kiosk/libspringprox.so";
const INI: &str = "kiosk/springprox.ini";

fn stand_in(desk: &Desk, name: &str, flags: &[&str]) {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/swap/stand_in.c");
    fs::create_dir_all(desk.path(name).with_file_name("")).unwrap();
    let mut compiler = Command::new("cc");
    compiler.args(["-shared", "-fPIC", "-o"]).arg(desk.path(name)).arg(source).args(flags);
    assert!(compiler.status().unwrap().success());
}

fn kiosk(name: &str, flags: &[&str]) -> Desk {
    let desk = Desk::named("sim:");
    stand_in(&desk, name, flags);
    stand_in(&desk, "archive/lib/libspringprox.so", &["-DRELEASE=141", "-DOURS"]);
    desk
}

/// Each file's bytes and mode, and where it leads if it is a link.
fn snapshot(desk: &Desk) -> impl PartialEq + use<> {
    let describe = |entry: fs::DirEntry| {
        let (path, mode) = (entry.path(), entry.metadata().unwrap().permissions().mode());
        (entry.file_name(), (fs::read(&path).ok(), mode, fs::read_link(&path).ok()))
    };
    fs::read_dir(desk.path("kiosk")).unwrap().flatten().map(describe).collect::<BTreeMap<_, _>>()
}

fn ini(desk: &Desk) -> String {
    fs::read_to_string(desk.path(INI)).unwrap_or_default()
}

#[test]
fn it_tells_swaps_once_and_undoes() {
    let desk = kiosk("kiosk/LibSpringProx.SO", &["-DRELEASE=141"]);
    let (before, vendor) = (snapshot(&desk), desk.file("kiosk/LibSpringProx.SO"));
    let told = desk.ok(&format!("{SWAP} --dry-run"));
    assert_has(&told, &["version 1.41", "Would do", "LibSpringProx.SO.vendor", "compat = 1.41"]);
    assert!(snapshot(&desk) == before);

    assert_eq!(desk.ok(SWAP), told.replace("Would do", "Done    "));
    assert!(desk.file("kiosk/LibSpringProx.SO") == desk.file("archive/lib/libspringprox.so"));
    assert!(desk.file("kiosk/LibSpringProx.SO.vendor") == vendor);
    let after = snapshot(&desk);
    assert_has(&desk.ok(SWAP), &["already swapped"]);
    assert_has(&desk.ok(&format!("{UNDO} --dry-run")), &["Would do", "back"]);
    assert!(snapshot(&desk) == after);

    desk.ok(UNDO);
    assert_has(&desk.ok(UNDO), &["Nothing to do"]);
    assert!(snapshot(&desk) == before);
}

#[test]
fn a_numbered_library_that_stays_the_vendors_is_named() {
    let desk = kiosk("kiosk/libspringprox.so.1", &["-DRELEASE=152"]);
    symlink("libspringprox.so.1", desk.path(LIBRARY)).unwrap();
    symlink("libspringprox.so", desk.path("kiosk/libspringprox.so.2")).unwrap();
    let run = desk.run(&format!("--json {SWAP}")).ends(0, "libspringprox.so.1 stays the vendor's");
    assert!(!run.out.contains("libspringprox.so.2"), "{}", run.out);
}

#[test]
fn the_release_comes_from_the_text_or_else_from_the_exports() {
    for (flags, compat, warning) in [
        (&["-DRELEASE=152"][..], "1.52", ""),
        (&["-DRELEASE=199"], "1.99", ""),
        (&["-DRELEASE=152", "-DTEXT=L\"SPRINGCARD SPRINGPROX API 1.52\""], "1.52", ""),
        (&["-DRELEASE=141", "-DTEXT=\"SPRINGPROX API %s\""], "1.41", "states no version"),
        (&["-DRELEASE=152", "-DTEXT=\"\"", "-DTWINS"], "1.52", "states no version"),
        (&["-DRELEASE=199", "-DTEXT=\"SPRINGPROX API 1.70\""], "1.99", "1.70 is not known"),
        (&["-DRELEASE=141", "-DTEXT=\"SPRINGPROX API 1.52\""], "1.52", "exports of 1.41"),
    ] {
        let desk = kiosk(LIBRARY, flags);
        let run = desk.run(&format!("--json {SWAP}")).ends(0, warning);
        let report: serde_json::Value = serde_json::from_str(&run.out).unwrap();
        assert_eq!(report["libraries"][0]["compat"], compat, "{flags:?}");
        assert_eq!(ini(&desk).contains(&format!("compat = {compat}\n")), compat != "1.99");
    }
}

#[test]
fn settings_keep_their_bytes_however_they_were_saved() {
    let desk = kiosk(LIBRARY, &["-DRELEASE=152"]);
    let wide =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let saved: [Vec<u8>; 8] = [
        "device = COM3".into(),
        "\u{FEFF}device = COM3\r\n\r\n".into(),
        "device = COM3\r".into(),
        b"; entr\xE9e\r\ndevice = COM3\r\n\x1A".into(),
        wide("\u{FEFF}device = COM3\r\n", u16::to_le_bytes),
        wide("\u{FEFF}device = COM3", u16::to_be_bytes),
        wide("device = COM3\r\n", u16::to_le_bytes),
        vec![],
    ];
    for bytes in saved {
        fs::write(desk.path(INI), &bytes).unwrap();
        fs::set_permissions(desk.path(INI), fs::Permissions::from_mode(0o640)).unwrap();
        let before = snapshot(&desk);
        desk.ok(SWAP);
        assert!(desk.file(INI).starts_with(&bytes));
        let file = springprox::settings::StoredFile::read(&desk.path(INI)).unwrap();
        file.check().unwrap();
        assert_eq!(file.value("COMPAT").unwrap(), "1.52");
        assert_eq!(file.value("DEVICE").as_deref(), (!bytes.is_empty()).then_some("COM3"));
        desk.ok(UNDO);
        assert!(snapshot(&desk) == before, "{bytes:?}");
    }
}

#[test]
fn an_operator_s_lines_are_never_lost() {
    let desk = kiosk(LIBRARY, &["-DRELEASE=152"]);
    desk.ok(SWAP);
    fs::write(desk.path(INI), ini(&desk) + "device = COM4\n").unwrap();
    desk.ok(UNDO);
    assert_eq!(ini(&desk), "device = COM4\n");

    fs::write(desk.path(INI), "SPRINGPROX_COMPAT=1.41\ncolour = red\n").unwrap();
    let run = desk.run(SWAP).ends(0, "compat = 1.41, and that line is kept");
    assert_has(&run.err, &["no reader will open", "line 2"]);
    desk.ok(UNDO);
    assert_eq!(ini(&desk), "SPRINGPROX_COMPAT=1.41\ncolour = red\n");
}

#[test]
fn the_stored_sample_of_a_swap_s_lines_is_undone() {
    let desk = kiosk(LIBRARY, &["-DRELEASE=152"]);
    fs::write(desk.path(INI), include_bytes!("../swap/springprox.ini")).unwrap();
    desk.ok(UNDO);
    assert_eq!(ini(&desk), "device = COM3\n");
}

#[test]
fn links_stay_links_and_their_targets_stay_whole() {
    let desk = kiosk("kiosk/libspringprox.so.1", &["-DRELEASE=152"]);
    symlink("libspringprox.so.1", desk.path(LIBRARY)).unwrap();
    fs::write(desk.path("site.ini"), "scan = off\n").unwrap();
    symlink("../site.ini", desk.path(INI)).unwrap();
    let (before, vendor) = (snapshot(&desk), desk.file(LIBRARY));
    desk.ok(SWAP);
    assert!(desk.file("kiosk/libspringprox.so.1") == vendor && desk.file(LIBRARY) != vendor);
    assert!(desk.path(INI).is_symlink() && ini(&desk).contains("1.52"));
    desk.ok(UNDO);
    assert!(snapshot(&desk) == before);
}

#[test]
fn a_newer_build_replaces_ours_and_a_second_vendor_s_file_is_refused() {
    let desk = kiosk(LIBRARY, &["-DRELEASE=152"]);
    let vendor = desk.file(LIBRARY);
    desk.ok(SWAP);
    let built = std::env::current_exe().unwrap().with_file_name("libspringprox.so");
    fs::copy(&built, desk.path("archive/lib/libspringprox.so")).unwrap();
    desk.ok(SWAP);
    assert!(desk.file(LIBRARY) == fs::read(built).unwrap());
    assert!(desk.file("kiosk/libspringprox.so.vendor") == vendor);

    stand_in(&desk, LIBRARY, &["-DRELEASE=199"]);
    let before = snapshot(&desk);
    desk.fails(SWAP, FAILED, "two different libraries");
    desk.fails(UNDO, FAILED, "two different libraries");
    assert!(snapshot(&desk) == before);
}

#[test]
fn a_copy_that_was_cut_short_is_mended_either_way() {
    let desk = kiosk(LIBRARY, &["-DRELEASE=152"]);
    let (vendor, ours) = (desk.file(LIBRARY), desk.file("archive/lib/libspringprox.so"));
    desk.ok(SWAP);
    for (words, expected) in [(SWAP, &ours), (UNDO, &vendor)] {
        fs::write(desk.path(LIBRARY), &ours[..ours.len() / 2]).unwrap();
        desk.ok(words);
        assert!(desk.file(LIBRARY) == *expected);
    }
}

#[test]
fn a_refusal_names_its_cause_and_changes_nothing() {
    let desk = kiosk(LIBRARY, &["-DRELEASE=152"]);
    let (before, vendor) = (snapshot(&desk), desk.file(LIBRARY));
    desk.fails("swap nowhere", FAILED, "cannot read the folder nowhere");
    desk.fails("swap archive", FAILED, "has no springprox.dll");
    desk.fails("swap kiosk --from nowhere", FAILED, "there is no nowhere/libspringprox.so");
    desk.fails("swap kiosk --from kiosk", FAILED, "is not a build of this library");
    assert!(snapshot(&desk) == before);

    let mut for_arm = vendor.clone();
    for_arm[18] = if vendor[18] == 183 { 62 } else { 183 };
    for (bytes, why) in
        [(&for_arm[..], "cannot replace it"), (&vendor[..200], "not a whole"), (b"", "not a whole")]
    {
        fs::write(desk.path(LIBRARY), bytes).unwrap();
        let before = snapshot(&desk);
        desk.fails(SWAP, FAILED, why);
        assert!(snapshot(&desk) == before);
    }
}
