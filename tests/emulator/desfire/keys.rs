//! Authentication, and the changing of keys and their settings.

use super::host::{play, play_inside};
use super::{K16, K24, N16, SCHEMES, ZEROS};

#[test]
fn a_key_must_exist_suit_the_command_and_be_right() {
    for (scheme, keys, [zeros, wrong, _]) in SCHEMES {
        play_inside(
            &format!("0F {keys}"),
            &format!(
                "auth {scheme} 02 {zeros} > 40; auth {scheme} 00 {zeros}; auth {scheme} 01 {wrong} > AE; 51 > AE"
            ),
        );
    }
    play_inside("0F 01", "AA 00 > AE");
    play_inside("0F 41", "0A 00 > AE; AA 00 > AE");
    play_inside("0F 81", "0A 00 > AE; 1A 00 > AE");
    let mut host = play("");
    for (second, status) in [(&[0xAF; 9][..], 0x7E), (&[0xAF; 17], 0xAE), (&[0x6E], 0xCA)] {
        assert_eq!(host.frame(&[0x0A, 0x00])[0], 0xAF);
        assert_eq!(host.frame(second), [status]);
    }
}

#[test]
fn an_error_ends_every_authentication_but_the_legacy_one() {
    for (scheme, keys, [zeros, ..]) in SCHEMES {
        let after = if scheme == "0A" { "00" } else { "AE" };
        let auth = format!("auth {scheme} 00 {zeros}");
        play_inside(&format!("09 {keys}"), &format!(
            "{auth}; 6F; F5 07 > F0; 6F > {after}
             {auth}; 5A 010000; 6F > AE; {auth}; 5A 020000 > A0; 6F > AE; {auth}; tap; 5A 010000; 6F > AE"
        ));
    }
}

#[test]
fn a_des_key_has_its_version_in_the_bits_that_the_cipher_ignores() {
    play(&format!(
        "auth 0A 00 {ZEROS}; C4 00 key 'ABCDEFGHABCDEFGH'; 64 00 > 00 AA; 64 01 > 40
         auth 0A 00 '@BBDDFFH@BBDDFFH'; 45 > 00 0F01"
    ));
}

#[test]
fn the_card_key_changes_its_type() {
    play(&format!(
        "auth 0A 00 {ZEROS}; C4 C0 key {K16} > 9E; C4 01 key {K16} > 40; C4 80 key {K16} 07
         ! 45 > 00 0F81; 64 00 > 00 07; auth AA 00 {K16}; C4 00 key {N16}; ! 45 > 00 0F01
         auth 1A 00 {N16}; C4 40 key {K24}; ! 45 > 00 0F41; auth 1A 00 {K24}; C4 80 key {N16} 09
         auth AA 00 {N16}; FC; 45 > 00 0F81"
    ));
}

#[test]
fn another_key_is_changed_only_by_who_knows_it() {
    for (scheme, keys, [zeros, key, other]) in SCHEMES {
        let (auth, version) =
            (format!("auth {scheme} 00 {zeros}"), if scheme == "AA" { "01" } else { "" });
        play_inside(&format!("0F {keys}"), &format!(
            "C4 01 00*24 > AE; {auth}; C4 01 key {key} {version} / {other} > 1E
             {auth}; C4 01 key bad {key} {version} / {zeros} > 1E; {auth}; C4 01 00*7 > 7E
             {auth}; C4 01 00*48 > 7E; auth {scheme} 01 {zeros}
             {auth}; C4 01 key {key} {version} / {zeros}; 6F; auth {scheme} 01 {zeros} > AE; auth {scheme} 01 {key}"
        ));
    }
}

#[test]
fn the_settings_say_who_changes_which_key() {
    // The settings, the authenticated key, and the status for a change of keys 0, 1 and 2.
    for (settings, holder, statuses) in [
        ("0F", 0, ["00", "00", "00"]),
        ("0F", 1, ["AE", "AE", "AE"]),
        ("0E", 0, ["9D", "00", "00"]),
        ("1F", 0, ["00", "00", "AE"]),
        ("1F", 1, ["AE", "AE", "00"]),
        ("EF", 0, ["00", "AE", "AE"]),
        ("EF", 2, ["AE", "AE", "00"]),
        ("FF", 0, ["00", "9D", "9D"]),
    ] {
        for (number, status) in statuses.into_iter().enumerate() {
            let old = if number == holder { "" } else { ZEROS };
            let now = if status == "00" { K16 } else { ZEROS };
            play_inside(
                &format!("{settings} 83"),
                &format!(
                    "auth AA 0{holder} {ZEROS}; C4 0{number} key {K16} 01 / {old} > {status}; auth AA 0{number} {now}"
                ),
            );
        }
    }
}

#[test]
fn settings_change_under_the_master_key_until_they_are_frozen() {
    play_inside(
        "0F 02",
        &format!(
        "54 00*8 > AE; auth 0A 01 {ZEROS}; 54 enc 07 > AE; auth 0A 00 {ZEROS}; 54 enc bad 07 > 1E
         54 07 > 7E; 54 enc 07; 45 > 00 0702; 54 enc 0F > 9D"
    ),
    );
}
