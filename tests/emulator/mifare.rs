//! Mifare commands, and the search for a key.

use crate::rig::play;

/// Selects the card, and gives sector 1 keys of its own: A reads, and only B writes.
const FORMAT: &str = "40 = 0 *; 4B 07 AA*6 787788 00 BB*6 FF*6 = 0";
const THOUSAND: &str = "E8030000 17FCFFFF E8030000 04FB04FB";

#[test]
fn a_given_key_is_tried_as_both_types() {
    play("", FORMAT).play(
        "49 04 AA*6 = 0 00*16; 5833 = 0 C0; 49 04 BB*6 = 0 00*16; 5833 = 0 E0
         4B 04 11*16 AA*6 = -4; 4B 04 22*16 BB*6 = 0; 49 04 CC*6 = -4; 49 04 AA*6 = 0 22*16
         4B 08 33*16 FF*6 = 0; 5833 = 0 C0
         49 = -125; 49 04 AA*5 = -125; 4B 04 11*15 = -125; 49 40 FF*6 = -4",
    );
}

#[test]
fn stored_keys_go_ram_first_then_eeprom() {
    let mut rig = play("", FORMAT);
    rig.play(
        "49 08 = 0 00*16; 5833 = 0 41; 49 04 = -4
         A8 60 0F AA*6 = 0; 49 04 = 0 00*16; 5833 = 0 4F; 4B 04 11*16 = -4
         4C 07 00BDDE6F378383 BB*6 = 0; 4B 04 11*16 = 0; 49 04 = 0 11*16; 5833 = 0 A3
         49 04 4F = 0 11*16; 49 04 A3 = 0 11*16; 49 04 41 = -4; 49 04 84 = -60
         A8 01 02 BB*6 = 0; 49 04 62 = 0 11*16
         A8 60 10 AA*6 = -60; A8 02 00 AA*6 = -60; A8 60 00 = -125; 4C 08 00*13 = -60",
    );
    rig.emulator.reboot();
    rig.receive(0);
    rig.play("49 04 = -1; 40 = 0 *; 49 04 A3 = -4; 49 04 4F = 0 11*16");
}

#[test]
fn sectors_leave_out_trailers_and_block_0() {
    play(
        "classic-4k",
        "40 = 0 5E409601 0200 18; 4A 00 11*48 = 0; 49 00 = 0 5E409601 *; 49 01 = 0 11*16
         4A 27 22*240 FF*6 = 0; 48 27 = 0 22*240; 48 01 41 = 0 00*48
         4A 27 22*48 = -125; 4A 01 22*240 = -125; 48 28 = -60; 48 FF 0001 = -125",
    );
}

#[test]
fn a_whole_card_in_one_frame() {
    play("model=K663", FORMAT)
        .play("4A 0006 55*768 = 0 0004; 48 FF 8006 = 0 8004 00*96 55*48 00*624");
}

#[test]
fn counters() {
    play(
        "firmware=1.71",
        &format!(
            "40 = 0 *; 57 C0 04 00000001 04 = -13; 4B 04 {THOUSAND} = 0
             57 C0 04 00000100 04 = 0; 49 04 = 0 E8020000 *
             57 C1 04 00000002 05 FF*6 = 0; 49 05 = 0 EA020000 *
             57 C2 05 00000000 04 41 = 0; 49 04 = 0 EA020000 *
             90 C0 04 01000000 04 = 0; 91 C0 04 01000000 = 0; 8E 30 04 10 = 0 E9020000 *
             91 C1 04 01000000 = 0; 8F B0 05 00 = 0; 46 05 = 0 EA020000 *
             90 C0 06 01000000 06 = -13; 57 C3 04 00000001 04 = -60; 90 C0 04 01000000 = -125"
        ),
    );
}

#[test]
fn one_step_at_a_time() {
    play("", FORMAT).play(
        "44 = 0; 8E 30 04 10 = -10; 44 = 0
         8D 60 00*4 AA*6 04 = 0; 8E 30 04 10 = 0 00*16; 46 05 = 0 00*16; 8F A0 04 10 11*16 = -6
         8D 61 00*4 BB*6 04 = -1; 44 = 0; 8D 61 00*4 4B*12 04 = 0; 47 04 11*16 = 0
         8D 61 00*4 4C*12 04 = -60; 8D 62 00*4 BB*6 04 = -60; 8F A0 04 10 11*15 = -125
         44 = 0; 8C 60 00*4 00 08 = -4; 44 = 0; 8C 60 00*4 01 08 = 0; 5833 = 0 41
         4C 04 00*7 BB*6 = 0; 56 04 00 04 = 0; 8E 30 04 10 = 0 11*16; 56 08 00 04 = -60",
    );
}

#[test]
fn the_coupler_selects_a_card_that_has_come_back() {
    let mut rig = play("", "49 04 = -1; 40 = 0 *");
    rig.emulator.remove();
    rig.play("49 04 = -1; 44 = -1");
    rig.emulator.present_again().unwrap();
    rig.play("49 04 = 0 00*16");
}

#[test]
fn ultralight_pages() {
    play(
        "ultralight",
        "40 = 0 *; 47 04 01020304 = 0; 8F A2 05 04 05060708 = 0; 8F A0 06 10 09*16 = 0
         46 04 = 0 01020304 05060708 09*4 00*4; 8E 30 05 04 = 0 05060708; 46 10 = -6",
    );
}
