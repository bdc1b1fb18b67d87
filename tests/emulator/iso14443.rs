//! Types A and B, raw frames, T=CL and Innovatron.

use crate::rig::play;

const LONG_UID: &str = "ultralight,uid=04A81D12DE5F80";
const SELECT_NDEF: &str = "00A4040007D276000085010100";

#[test]
fn type_a_activation_in_every_form() {
    play(
        LONG_UID,
        "44 = -1; 4D = 0 04A81D12DE5F80 4400 00; 95 00 = 0 4400 00 07 04A81D12DE5F80
         45 = 0; 4D = -1; 95 00 = -1; 40 = 0 04A81D12DE5F80 4400 00
         44 = 0; 44 04A81D12DE5F80 = 0; 44 04A81D12 = -1; 44 04A8 = -125
         96 00 07 04A81D12DE5F80 = 0 4400 00; 96 00 04 04A81D12DE5F80 = -125
         95 04 = -60; 40 00 = -125; 45 00 = -125",
    );
}

#[test]
fn type_a_level_by_level() {
    play(
        LONG_UID,
        "8A 26 = 0 4400; 93 93 00 = 0 8804A81D; 8B 93 8804A81D = 0 04
         93 95 00 = 0 12DE5F80; 8B 95 12DE5F80 = 0 00; 45 = 0; 8A 26 = -1; 44 = 0
         8A 27 = -60; 93 94 00 = -60; 8B 93 88 = -125",
    );
    play("", "41 52 = 0 0400; 42 00*5 = 0 5C102401; 43 5C102401 = 0 08; 44 = 0");
}

#[test]
fn raw_frames_carry_real_crcs() {
    play(
        LONG_UID,
        "99 0000 0007 1000 26 = 0 0010 4400; 94 0002 0010 00 1000 9320 = 0 0005 8804A81D39
         94 0009 0010 01 1000 9370 8804A81D39 CCCC = 0 0003 04 DA17
         94 0009 0010 00 1000 9570 12DE5F8013 5112 = 0 0003 00 FE51
         94 0008 0000 01 1000 A2 04 00000000 CCCC = -2
         99 0000 0020 1000 3004 26EE = 0 0090 00*16 3749
         94 0004 0020 00 1000 3004 0000 = -1
         94 0005 0020 01 1000 3004 CCCC = -125; 94 0001 0020 01 1000 30 = -125; 99 00 = -125",
    );
}

#[test]
fn type_b_in_both_forms() {
    play(
        "type4-b",
        "580C 02 = 0; 45 = -1; 4D = 0 B44B0001 *; 4D 00 = 0 50 B44B0001 *
         45 = 0; 4D 00 = -1; 44 = 0; 45 B44B0001 = 0; 40 00 = 0 50 B44B0001 *
         97 0005 0020 01 1000 050008 CCCC = 0 000E 50 B44B0001 *
         40 00 10 = -60; 40 00 00 00 = -125; 45 B4 = -125; 46 00 = -59",
    );
    play("type4-b,type4-b", "580C 02 = 0; 40 00 = -24");
}

#[test]
fn t_cl_on_type_a() {
    play(
        "type4-a",
        &format!(
            "40 = 0 *; 82 FF {SELECT_NDEF} = -71; 8110 0F = -60; 8110 FF = 0 *; 8111 FF 01 01 = 0
             82 FF {SELECT_NDEF} = 0 9000; 8100 {SELECT_NDEF} = 0 9000
             8101 08 {SELECT_NDEF} = 0 9000; 8112 FF = 0; 8112 FF = -71; 4D = -1
             44 = 0; 8110 03 = 0 *; 8110 03 = -93; 8111 03 04 00 = -60
             8102 FF 03 {SELECT_NDEF} = 0 9000; 8103 FF 03 00 {SELECT_NDEF} = 0 9000
             81DF 03 {SELECT_NDEF} = 0 9000; 44 = 0; 82 03 {SELECT_NDEF} = -71
             94 0004 0040 01 1000 E050 CCCC = 0 *; 44 = 0
             81 = -125; 8110 = -125; 8112 = -125; 82 = -125; 8155 = -100"
        ),
    );
}

#[test]
fn t_cl_on_type_b() {
    let named = ["8120 02 00 00 B44B0001", "8120 02 00 00 B44B0001 00000000 775181"];
    for attrib in ["8110 02", "8110 02 01 01", "8120 02"].into_iter().chain(named) {
        play("type4-b", "580C 02 = 0; 40 00 = 0 *")
            .play(&format!("{attrib} = 0 *; 82 02 {SELECT_NDEF} = 0 9000; 8112 02 = 0; 4D = -1"));
    }
    play("type4-b", "580C 02 = 0; 40 = 0 *; 8120 02 00 00 01020304 = -1; 8120 02 00 = -125");
}

#[test]
fn innovatron_in_both_forms() {
    let select = "94A40400 08 '1TIC.ICA' = 0 9000";
    for [attrib, exchange, disconnect] in [
        ["81", "82 FF", "8112"],
        ["8120 FC", "82 FC", "8112 FC"],
        ["8120 FC 0CA10001", "82 FF", "8112 FF"],
    ] {
        play("innovatron", "8120 FC = -59; 580C 03 = 0; 40 00 = -125; 40 = 0 0CA10001 *").play(
            &format!(
                "{attrib} = 0; {exchange} {select}; {disconnect} = 0; {exchange} 00A40400 = -1"
            ),
        );
    }
}

#[test]
fn the_older_dlls_halt_with_92() {
    play("classic-1k", "95 00 = 0 *; 92 = 0; 95 00 = -1; 40 = 0 *; 92 01020304 = -125");
    play("type4-b,uid=01020304", "580C 02 = 0; 4D 00 = 0 *; 92 01020305 = -1; 92 01020304 = 0")
        .play("4D 00 = -1; 40 00 = 0 *; 92 = 0; 4D 00 = -1; 92 01 = -125");
}

#[test]
fn a_bare_95_turns_the_field_on_again() {
    play("classic-1k", "95 00 = 0 *; 92 = 0; 580A 00 = 0; 95 00 = 0 *");
}
