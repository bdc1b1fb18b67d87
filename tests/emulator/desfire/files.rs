//! Files, their rights and their bounds.

use super::ZEROS;
use super::host::play_inside;

#[test]
fn every_type_is_created_listed_and_deleted() {
    play_inside(
        "0F 01",
        "CD 1F 00 3412 200000; CB 01 01 EEEE 100000; CC 02 03 EEEE F6FFFFFF 0A000000 FFFFFFFF 01
         C1 03 00 EEEE 040000 020000; C0 04 02 EEEE 040000 020000; 6F > 00 1F 01 02 03 04; 61 > 00
         F5 1F > 00 00 00 3412 200000; F5 01 > 00 01 01 EEEE 100000
         F5 02 > 00 02 03 EEEE F6FFFFFF 0A000000 00000000 01
         F5 03 > 00 03 00 EEEE 040000 020000 000000; F5 04 > 00 04 02 EEEE 040000 020000 000000
         DF 02; DF 02 > F0; F5 02 > F0; 6C 02 > F0; 6F > 00 1F 01 03 04",
    );
}

#[test]
fn creation_checks_its_parameters() {
    play_inside(
        "0F 01",
        "CD 20 00 EEEE 010000 > 9E; CD 00 04 EEEE 010000 > 9E; CD 00 00 EEEE 000000 > 9E
         CD 00 03E1 00 EEEE 010000 > 7E; CC 00 00 EEEE 01000000 02000000 00000000 00 > 9E
         CC 00 00 EEEE 01000000 02000000 03000000 00 > 9E; C1 00 00 EEEE 000000 010000 > 9E
         C1 00 00 EEEE 010000 000000 > 9E; C0 00 00 EEEE 010000 010000 > 9E; 6F > 00
         CD 00 00 EEEE 010000; CB 00 00 EEEE 010000 > DE",
    );
}

#[test]
fn iso_ids_are_unique_and_listed_27_to_a_frame() {
    let mut host = play_inside("0F 21", "CD 00 00 EEEE 010000 > 7E; CC 1F 00 EEEE 00*13");
    let ids: Vec<String> = (0..28).map(|n| format!("{n:02X}E1")).collect();
    ids.iter().for_each(|id| host.play(&format!("CD {} {id} 00 EEEE 010000", &id[..2])));
    host.play(&format!(
        "CD 1E 00E1 00 EEEE 010000 > DE; ! 61 > AF {}; ! AF > 00 1BE1",
        ids[..27].concat()
    ));
}

#[test]
fn the_settings_may_keep_the_directory_for_the_master_key() {
    play_inside(
        "09 02",
        &format!(
            "auth 0A 00 {ZEROS}; CD 00 00 EEEE 010000; auth 0A 01 {ZEROS}
         6F > AE; 61 > AE; F5 00 > AE; 45 > AE; CD 01 00 EEEE 010000 > AE; DF 00 > AE
         BD 00 00*6 > 00 00; 64 01 > 00 00"
        ),
    );
}

#[test]
fn each_command_takes_the_rights_that_it_should() {
    // Key 1 reads, 2 writes, 3 does both and 4 changes the settings.
    let files = "CB 00 00 3412 010000; CC 01 00 3412 00000000 09000000 05000000 01
                 C0 02 00 3412 010000 030000";
    for (command, allowed) in [
        ("BD 00 00*6 > 00 00", "13"),
        ("3D 00 000000 010000 07", "23"),
        ("6C 01 > 00 05000000", "123"),
        ("DC 01 01000000", "123"),
        ("1C 01 00000000", "23"),
        ("0C 01 01000000", "3"),
        ("3B 02 000000 010000 07", "23"),
        ("BB 02 00*6 > BE", "13"),
        ("EB 02", "3"),
        ("5F 00 enc 00 3412", "4"),
    ] {
        let refused = format!("{} > AE", command.split('>').next().unwrap());
        let mut host = play_inside("0F 05", &format!("{files}; {refused}"));
        for key in '0'..='4' {
            let line = if allowed.contains(key) { command } else { &refused };
            host.play(&format!("auth 0A 0{key} {ZEROS}; {line}"));
        }
    }
}

#[test]
fn free_rights_are_plain_and_closed_ones_are_denied() {
    play_inside(
        "0F 82",
        &format!(
            "CD 00 03 FE1E 020000; CC 01 03 FFFF 00000000 09000000 05000000 02
         3D 00 000000 020000 ABCD; BD 00 00*6 > AE; 6C 01 > 00 05000000; DC 01 00*4 > 9D
         auth AA 01 {ZEROS}; BD 00 00*6 > 00 enc ABCD; 3D 00 000000 010000 EF
         5F 00 04 FFEF > 9E; 5F 00 01 FFEF; F5 00 > 00 00 01 FFEF 020000; BD 00 00*6 > 00 EFCD
         3D 00 000000 010000 00 > 9D; 5F 00 00 EEEE > 9D"
        ),
    );
}

#[test]
fn a_command_for_another_type_is_denied() {
    play_inside(
        "0F 01",
        "CD 00 00 EEEE 040000; CC 01 00 EEEE 00*13; C1 02 00 EEEE 040000 010000
         6C 00 > 9D; 0C 02 00*4 > 9D; BD 01 00*6 > 9D; BD 02 00*6 > 9D; BB 00 00*6 > 9D; EB 00 > 9D
         3D 02 000000 010000 00 > 9D; 3B 00 000000 010000 00 > 9D",
    );
}

#[test]
fn data_stays_within_its_file_and_its_stated_length() {
    play_inside(
        "0F 01",
        "CD 00 00 EEEE 640000; 3D 00 620000 020000 0102; BD 00 610000 000000 > 00 000102
         BD 00 640000 000000 > BE; BD 00 630000 020000 > BE; BD 00 FFFFFF FFFFFF > BE; BD 00 00*5 > 7E
         ! 3D 00 630000 020000 01 > BE; 3D 00 00*6 > 7E; 3D 00 000000 010000 0102 > 7E
         ! 3D 00 000000 400000 11*54 > 7E
         ! 3D 00 000000 640000 11 > AF; ! AF 11*61 > 7E
         ! 3D 00 000000 030000 11 > AF; ! AF 11*3 > 7E
         ! 3D 00 000000 030000 11 > AF; 6F > CA; BD 00 000000 030000 > 00 000000
         ! 3D 00 000000 3E0000 > AF; ! AF 22*60 > AF; ! AF 33 > AF; ! AF 44 > 00
         ! BD 00 000000 3F0000 > AF 22*59; ! AF > 00 22334400",
    );
}
