//! Backup, value and record files, which change only at a commit.

use springprox::driver::NO_CID;

use super::ZEROS;
use super::host::{Host, play_inside};

const FILES: &str = "CB 00 00 EEEE 020000; CC 01 00 EEEE F6FFFFFF 64000000 32000000 01
                     C1 02 00 EEEE 020000 020000; C0 03 00 EEEE 010000 040000";
const CHANGES: &str = "3D 00 010000 010000 AA; DC 01 0A000000; 3B 02 000000 010000 BB";
const BEFORE: &str =
    "BD 00 00*6 > 00 0000; 6C 01 > 00 32000000; F5 02 > 00 03 00 EEEE 020000 020000 000000";
const AFTER: &str = "BD 00 00*6 > 00 00AA; 6C 01 > 00 28000000; BB 02 00*6 > 00 BB00";

fn play(script: &str) -> Host {
    play_inside("0F 01", &format!("{FILES}; {script}"))
}

#[test]
fn one_commit_covers_every_file_and_outlasts_an_authentication() {
    play(&format!(
        "C7 > 0C; A7 > 0C; {CHANGES}; {BEFORE}; auth 1A 00 {ZEROS}; C7; {AFTER}; C7 > 0C"
    ));
}

#[test]
fn an_abort_an_error_a_selection_or_the_power_rolls_back() {
    for end in ["A7", "6C 09 > F0", "5A 010000", "tap; 5A 010000"] {
        play(&format!("{CHANGES}; {end}; C7 > 0C; {BEFORE}"));
    }
    let mut host = play(CHANGES);
    host.coupler.tcl().unwrap().deselect(NO_CID, None).unwrap();
    host.coupler.type_a().unwrap().select_again(None).unwrap();
    host.coupler.tcl().unwrap().request_ats(NO_CID).unwrap();
    host.play(&format!("C7 > 9D; 5A 010000; {BEFORE}"));
}

#[test]
fn a_torn_commit_is_whole_or_absent() {
    for (fault, state, transfers) in
        [("tear before-write", BEFORE, 0), ("tear after-write", AFTER, 1)]
    {
        let mut host = play(CHANGES);
        host.emulator.inject_described(fault).unwrap();
        host.coupler.tcl().unwrap().exchange(NO_CID, &[0xC7]).unwrap_err();
        host.play(&format!("tap; 5A 010000; {state}"));
        assert_eq!(
            host.emulator.with_card(0, |card| card.activity().transfers).unwrap(),
            transfers
        );
    }
}

#[test]
fn a_deleted_file_takes_its_changes_along() {
    play("3D 00 000000 020000 AAAA; DF 00; CB 00 00 EEEE 010000; C7 > 0C; BD 00 00*6 > 00 00");
}

#[test]
fn limits_count_what_is_pending() {
    play(
        "0C 01 32000000; 0C 01 01000000 > BE; DC 01 3C000000; DC 01 01000000 > BE
         0C 01 FFFFFF7F > BE; DC 01 FFFFFF7F > BE; DC 01 FFFFFFFF > 9E; DC 01 010000 > 7E
         DC 01 3C000000; C7; 6C 01 > 00 F6FFFFFF",
    );
}

#[test]
fn a_limited_credit_gives_back_the_last_debits_once() {
    play(
        "1C 01 01000000 > BE; DC 01 03000000; 0C 01 01000000; DC 01 04000000; C7
         0C 01 01000000; C7; F5 01 > 00 02 00 EEEE F6FFFFFF 64000000 07000000 01
         1C 01 08000000 > BE; 1C 01 04000000; 1C 01 04000000 > BE
         1C 01 02000000; C7; 6C 01 > 00 2F000000; 1C 01 01000000 > BE
         CC 04 00 EEEE 00000000 09000000 05000000 00; DC 04 02000000; C7
         F5 04 > 00 02 00 EEEE 00000000 09000000 02000000 00; 1C 04 01000000 > 9D",
    );
}

#[test]
fn a_linear_file_fills_and_is_cleared() {
    play(
        "BB 02 00*6 > BE; 3B 02 010000 020000 0000 > BE
         3B 02 000000 010000 01; 3B 02 010000 010000 02; C7; 3B 02 000000 020000 0304; C7
         3B 02 000000 010000 05 > BE; BB 02 00*6 > 00 0102 0304
         EB 02; 3B 02 000000 010000 05 > 9D; BB 02 00*6 > 00 0102 0304
         EB 02; C7; BB 02 00*6 > BE; 3B 02 000000 010000 05; C7; BB 02 00*6 > 00 0500",
    );
}

#[test]
fn a_cyclic_file_holds_one_record_fewer_and_is_read_from_the_newest_back() {
    let mut host = play("");
    (1..=5).for_each(|record| host.play(&format!("3B 03 000000 010000 0{record}; C7")));
    host.play(
        "F5 03 > 00 04 00 EEEE 010000 040000 030000; BB 03 00*6 > 00 030405
         BB 03 000000 010000 > 00 05; BB 03 000000 020000 > 00 0405; BB 03 010000 000000 > 00 0304
         BB 03 020000 010000 > 00 03; BB 03 030000 000000 > BE; BB 03 010000 030000 > BE",
    );
}
