//! The card level: identity, framing, applications, memory and configuration.

use super::host::{Host, play, play_inside};
use super::{K24, ZEROS};
use crate::rig::spelt;

#[test]
fn each_size_tells_its_version_and_memory() {
    for (name, size, free) in [
        ("desfire-2k", "16", "E00800"),
        ("desfire", "18", "E01200"),
        ("desfire-4k", "18", "E01200"),
        ("desfire-8k", "1A", "001F00"),
    ] {
        let mut host = Host::new(&format!("{name},uid=04112233445566"));
        assert_eq!(host.tap(), ("04112233445566".into(), "7577810280".into()));
        assert_eq!(spelt(&host.coupler.card_info().unwrap()), "440320");
        host.play(&format!(
            "! 60 > AF 0401010100 {size} 05; ! AF > AF 0401010104 {size} 05
             ! AF > 00 04112233445566 BA00000001 0120
             6E > 00 {free}; 45 > 00 0F01; 64 00 > 00 00; 6A > 00"
        ));
    }
}

#[test]
fn malformed_frames_and_broken_chains() {
    play(
        "! > 7E; ! 01 > 1C; ! AF > 1C; 60 00 > 7E; 6E 00 > 7E; 5A 0000 > 7E; 0A > 7E
         ! 60 > AF 04010101001805; ! 6E > CA; ! AF > 1C
         ! 60 > AF 04010101001805; ! AF 00 > 7E; ! AF > 1C
         ! 906E000000 > E01200 9100; ! 906E0000 > 917E; ! 906E010000 > 6A86; ! 9001000000 > 911C
         ! 905A0000 03 000000 > 917E; ! 905A0000 04 000000 00 > 917E; ! 905A0000 03 000000 00 > 9100
         ! 80CA000000 > 6E00",
    );
}

#[test]
fn commands_keep_to_their_level() {
    play(
        "6F > 9D; 61 > 9D; F5 00 > 9D; CD 00 00 EEEE 010000 > 9D; DF 00 > 9D; C7 > 9D; BD 00*7 > 9D",
    );
    play_inside(
        "0F 01",
        &format!(
            "6A > 9D; 6D > 9D; CA 020000 0F 01 > 9D; auth 0A 00 {ZEROS}; FC > 9D; 5C 00 enc 00 > 9D"
        ),
    );
}

#[test]
fn creation_checks_its_parameters() {
    play(
        "CA 000000 0F 01 > 9E; CA 010000 0F 0F > 9E; CA 010000 0F C1 > 9E; CA 010000 0F > 7E
         CA 010000 0F 01 10 > 7E; CA 010000 0F 01 10E1 41*17 > 7E
         CA 010000 FF 00; CA 010000 0F 01 > DE; CA 020000 0F 01 003F 'A'; CA 030000 0F AE 10E1
         CA 040000 0F 01 003F > DE; CA 040000 0F 01 0400 'A' > DE
         6A > 00 010000 020000 030000
         ! 6D > AF 020000 003F 41; ! AF > 00 030000 10E1
         5A 040000 > A0; 5A 010000; 45 > 00 FF00; 0A 00 > 40; 5A 030000; 45 > 00 0F8E",
    );
}

#[test]
fn there_is_room_for_28_applications_in_two_frames() {
    let mut host = play("");
    let ids: Vec<String> = (1..=28).rev().map(|id| format!("{id:02X}0000")).collect();
    ids.iter().for_each(|id| host.play(&format!("CA {id} 0F 01")));
    let (first, rest) = (ids[..19].concat(), ids[19..].concat());
    host.play(&format!(
        "CA 000100 0F 01 > CE; ! 6A > AF {first}; ! AF > 00 {rest}
         auth 1A 00 {ZEROS}; 6A > 00 {first} {rest}"
    ));
}

#[test]
fn memory_goes_in_blocks_and_only_a_format_gives_it_back() {
    Host::new("desfire-2k").play(&format!(
        "CA 010000 0F 43; 6E > 00 600800; 5A 010000
         CD 00 00 EEEE 210000; 6E > 00 200800; CB 01 00 EEEE 210000; 6E > 00 A00700
         CC 02 00 EEEE 00*13; 6E > 00 800700; C0 03 00 EEEE 0B0000 030000; 6E > 00 400700
         CD 04 00 EEEE 410700 > 0E; CD 04 00 EEEE FFFFFF > 0E; C1 04 00 EEEE FFFFFF FFFFFF > 0E
         CD 04 00 EEEE 400700; DF 04; 6E > 00 000000; 5A 000000; CA 020000 0F 00 > 0E
         FC > AE; auth 1A 00 {ZEROS}; DA 010000; 6E > 00 000000; FC; 6E > 00 E00800"
    ));
}

#[test]
fn the_master_key_guards_what_the_settings_close() {
    play(&format!(
        "CA 010000 0F 01; DA 010000 > AE; auth 0A 00 {ZEROS}; 54 enc 08; tap
         6A > AE; 6D > AE; 45 > AE; CA 020000 0F 01 > AE; DA 010000 > AE
         5A 010000; auth 0A 00 {ZEROS}; DA 010000 > AE; 5A 000000; auth 0A 00 {ZEROS}
         6A > 00 010000; DA 020000 > A0; DA 000000 > 9E; FC; 6A > 00; 45 > 00 0801"
    ));
}

#[test]
fn an_application_deletes_itself_and_leaves_the_card_level_selected() {
    let mut host = play(&format!(
        "CA 010000 0F 82; CA 020000 0F 82; 5A 020000
         auth AA 01 {ZEROS}; DA 020000 > AE; auth AA 00 {ZEROS}; DA 010000 > AE
         auth AA 00 {ZEROS}; DA 020000"
    ));
    host.play("! 6A > 00 010000; ! FC > AE");
}

#[test]
fn configuration_lasts() {
    for scheme in ["0A", "1A"] {
        let auth = format!("auth {scheme} 00 {ZEROS}");
        let mut host = Host::new("desfire,uid=04112233445566");
        host.play(&format!(
            "5C 00 00*8 > AE; {auth}; 5C 03 enc 00 > 9E; {auth}; 5C 00 enc 04 > 9E
             {auth}; 5C 02 enc bad 0375 77 > 1E; {auth}; 5C 02 enc 15 00*20 > 9E
             {auth}; 5C 01 enc {K24} 2A; 5C 02 enc 07 75778102 ABCD; 5C 00 enc 03; 5C 00 enc 00; FC > 9D
             CA 010000 0F 81; CA 020000 0F 41
             5A 010000; 64 00 > 00 2A; auth AA 00 {}; 5A 020000; 64 00 > 00 55; auth 1A 00 {K24}",
            &K24[..32]
        ));
        let ((first, ats), (second, _)) = (host.tap(), host.tap());
        assert_eq!((&first[..2], first.len(), &ats[..]), ("08", 8, "75778102ABCD"));
        assert_ne!(first, second);
        assert_eq!(spelt(&host.coupler.card_info().unwrap()), "040320");
        host.play(&format!(
            "60 > 00 04010101001805 04010101041805 00*7 BA000000010120
             51 > AE; {auth}; 51 > 00 enc 04112233445566"
        ));
    }
}
