//! ISO 15693, ICODE1 and PicoPass.

use crate::rig::play;

const CARD: &str = "iso15693,uid=E00780983E796083";
const SELECT: &str = "580C 04 = 0; 46 00 = -1; 40 00 = 0 E00780983E796083";

#[test]
fn selection() {
    play(CARD, SELECT).play(
        "39 = 0 0F 8360793E988007E0 *; 45 = 0; 40 00 = -1; 44 = 0; 44 E00780983E796083 = 0
         44 E0*8 = -1; 44 E0 = -125; 40 = 0 E0 *; 40 0000 = -125; 4D = -59
         98 0005 0020 01 1000 260100 CCCC = 0 000C 00 00 8360793E988007E0 *",
    );
}

#[test]
fn blocks_in_both_forms() {
    play(CARD, SELECT).play(
        "47 01 11*4 = 0; 47 02 00 22*4 = 0; 47 03 02 33*4 44*4 = 0
         46 01 = 0 11*4; 46 02 00 = 0 22*4; 46 02 03 = 0 22*4 33*4 44*4
         46 03 00 02 = 0 33*4 44*4; 46 01 01 06 = 0 11*4 2222
         37 0005 0000 55*4 = 0; 37 0006 0002 66*8 = 0
         36 0005 0000 = 0 55*4; 36 0005 0002 = 0 55*4 66*4
         59 01 = 0; 59 0002 = 0; 47 01 00*4 = -9; 47 02 00*4 = -9; 46 40 = -22
         46 = -125; 46 01 02 01 = -60; 47 01 00 = -125; 36 0005 0000 00 = -125; 59 = -125",
    );
}

#[test]
fn icode1() {
    play(
        "icode1",
        "580C 05 = 0; 46 00 = 0 1C0DE100; 46 00 02 = 0 1C0DE10000010001; 46 01 00 01 = 0 00010001
         47 05 01020304 = -1; 40 = 0 *; 47 05 01020304 = 0; 46 05 00 = 0 01020304; 47 05 01 = -125
         40 = 0 1C0DE10000010001; 40 00 = 0 1C0DE10000010001; 45 = 0; 40 = -1; 44 = -59",
    );
}

#[test]
fn picopass_over_either_carrier() {
    for (mode, code, other) in [("10", "97", "98"), ("13", "98", "97")] {
        play("picopass", &format!("580C {mode} = 0; 40 = -59")).play(&format!(
            "{code} 0001 0020 00 1000 0A = 0 0000; {code} 0001 0020 00 1000 0C = 0 000A *
             {other} 0001 0020 00 1000 0A = -59"
        ));
    }
}

#[test]
fn before_1_54_mode_03_is_iso_15693_too() {
    play(&format!("{CARD},firmware=1.52"), "580C 03 = 0; 40 = 0 E00780983E796083").play(
        "47 01 11*4 = 0; 46 01 00 01 = 0 11*4; 44 E00780983E796083 = 0; 39 = 0 0F *
         580C 04 = 0; 40 = 0 E0 *; 580C 0C = 0; 40 = -1; 580C 03 = 0; 580C 01 = 0; 39 = -59",
    );
    play(&format!("{CARD},firmware=1.54"), "580C 03 = 0; 40 = -1; 46 01 = -59");
    play(&format!("{CARD},firmware=1.52,model=K531"), "580C 03 = 0; 40 = -1");
    play("icode1,firmware=1.52", "580C 06 = 0; 40 = 0 1C0DE10000010001");
}

#[test]
fn before_1_54_mode_03_still_reaches_an_innovatron_card() {
    let read = "82 FC 94B2013C1D";
    for mode in ["03", "0C"] {
        let mut rig =
            play(&format!("{CARD},innovatron,firmware=1.52"), &format!("580C {mode} = 0"));
        rig.play(&format!("40 = 0 0CA10001 *; 8120 FC = 0; {read} = 0 00*29 9000"));
        rig.emulator.remove();
        rig.play(&format!("{read} = -1"));
    }
}
