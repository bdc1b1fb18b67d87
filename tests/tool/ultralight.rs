//! The Ultralight C's key, and how fast an NTAG is read.

use springprox::Family;

use crate::dump::exchanges;
use crate::harness::*;

const KEY: &str = "000102030405060708090A0B0C0D0E0F";
/// As pages 44 to 47 hold it.
const STORED_KEY: &str = "07060504030201000F0E0D0C0B0A0908";

#[test]
fn an_ntag216_is_dumped_in_30_exchanges() {
    let count = exchanges(&Desk::named("sim:ntag216"), "dump", "");
    assert!((17..=30).contains(&count), "{count}");
}

#[test]
fn an_ultralight_c_opens_with_its_key() {
    for family in [Family::SpringProx, Family::Inside] {
        let desk = Desk::serving(family, &["ultralight-c"]);
        desk.ok("write 20 01020304");
        desk.ok("write 42 10000000 --one-way");
        // The factory's key is tried unasked.
        assert_eq!(desk.json("dump")["blocks"][20], "01020304", "{family}");
        desk.ok(&format!("write 44 {STORED_KEY} --one-way"));

        let run =
            desk.fails("dump", REFUSED, "lacks 28 pages: the card refused; pass its --des-key");
        assert_has(&run.out, &["Ultralight C", " 16  ?? ??"]);
        desk.fails("read 20", REFUSED, "--des-key");
        let wrong =
            desk.fails(&format!("read 20 --des-key {BLOCK}"), REFUSED, "refused the 3DES key");
        assert!(!wrong.err.contains("00112233"));
        let dump = desk.json(&format!("dump --des-key {KEY}"));
        assert_eq!(
            (&dump["blocks"][20], &dump["blocks"][44]),
            (&"01020304".into(), &"07060504".into())
        );
    }
}

#[test]
fn an_ultralight_c_is_restored_with_its_key_and_its_protection() {
    let (source, desk) = (Desk::with("ultralight-c"), Desk::with("ultralight-c"));
    source.ok(&format!("write 20 {BLOCK}"));
    source.ok(&format!("write 42 04000000 00000000 {STORED_KEY} --one-way"));
    Run::of(source.command(&format!("dump --des-key {KEY} -o")).arg(desk.path("card.json")), "")
        .ends(0, "");
    assert!(!desk.ok("restore card.json --one-way").contains("07060504"));
    assert_eq!(desk.card(16..192), source.card(16..192));
}

#[test]
fn a_restore_never_adds_to_a_running_counter() {
    let desk = Desk::with("ultralight-c");
    desk.ok("write 41 05000000 --one-way");
    desk.ok("dump -o card.json");
    desk.ok("write 41 01000000 --one-way");
    assert_has(&desk.ok("restore card.json --one-way"), &["skipped  page 41"]);
    assert_eq!(desk.card(164..166), "0600");
}

#[test]
fn no_key_reaches_the_trace() {
    let desk = Desk::with("ntag213");
    desk.ok("write 43 A1B2C3D4 --one-way");
    let run = Run::of(desk.command("dump --password A1B2C3D4").env("SPRINGPROX_LOG", "stderr"), "");
    assert!(!run.ends(0, "").err.contains("A1 B2 C3 D4"));
}
