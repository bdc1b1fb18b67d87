//! Plain, MACed and enciphered transfers under each authentication.

use super::SCHEMES;
use super::host::{Host, play_inside};
use crate::rig::spelt;

/// Runs `test` in each mode of each scheme, with a host that has a file 00 of 128 bytes, a value
/// file 01 and a record file 02. It gets the mode's word, and the line that authenticates.
fn in_every_mode(test: impl Fn(&mut Host, &str, &str)) {
    for (scheme, keys, [zeros, ..]) in SCHEMES {
        for (code, mode) in [("00", ""), ("01", "mac"), ("03", "enc")] {
            let auth = format!("auth {scheme} 01 {zeros}");
            let script = format!(
                "CD 00 {code} 1011 800000; CC 01 {code} 1011 00000000 64000000 32000000 01
                 C1 02 {code} 1011 280000 020000; {auth}"
            );
            test(&mut play_inside(&format!("0F {keys}"), &script), mode, &auth);
        }
    }
}

#[test]
fn a_frame_may_end_anywhere_in_the_data_the_crc_or_the_mac() {
    in_every_mode(|host, mode, _| {
        for length in (1..=17).chain(36..=64).chain([128]) {
            let data = spelt(&(0..length).map(|i| i ^ length).collect::<Vec<u8>>());
            let span = format!("00 {:02X}0000", 128 - length);
            host.play(&format!(
                "3D {span} {length:02X}0000 {mode} {data}
                 BD {span} {length:02X}0000 > 00 {mode} {data}; BD {span} 000000 > 00 {mode} {data}"
            ));
        }
    });
}

#[test]
fn values_and_records_travel_in_the_mode_of_their_file() {
    in_every_mode(|host, mode, _| {
        host.play(&format!(
            "DC 01 {mode} 0A000000; 0C 01 {mode} 01000000; 3B 02 000000 280000 {mode} 11*40; C7
             1C 01 {mode} 04000000; 3B 02 270000 010000 {mode} 22; C7; 6C 01 > 00 {mode} 2D000000
             BB 02 00*6 > 00 {mode} 11*40 00*39 22; BB 02 010000 010000 > 00 {mode} 11*40"
        ));
    });
}

#[test]
fn damage_is_refused_and_changes_nothing() {
    in_every_mode(|host, mode, auth| {
        if !mode.is_empty() {
            host.play(&format!(
                "3D 00 000000 500000 {mode} bad 11*80 > 1E; {auth}; DC 01 {mode} bad 01000000 > 1E
                 {auth}; DC 01 01000000 > 7E; {auth}; C7 > 0C
                 {auth}; BD 00 00*6 > 00 {mode} 00*128; 6C 01 > 00 {mode} 32000000"
            ));
        }
    });
}

#[test]
fn padding_must_be_zeros() {
    in_every_mode(|host, mode, _| {
        if mode == "enc" {
            let (header, session) = ([0x3D, 0, 0, 0, 0, 1, 0, 0], host.session.as_mut().unwrap());
            let sent =
                session.send(&[vec![7], session.crc(&header, &[7], &[]), vec![0x80]].concat());
            assert_eq!(host.frame(&[&header[..], &sent].concat()), [0x1E]);
        }
    });
}

#[test]
fn a_recorded_debit_cannot_be_played_again() {
    let mut host =
        play_inside("0F 81", "CC 01 01 0000 00000000 64000000 32000000 00; auth AA 00 00*16");
    let debit = [0xDC, 1, 1, 0, 0, 0];
    let recorded = [&debit[..], &host.session.as_mut().unwrap().mac(&debit, &[], &[])].concat();
    assert_eq!(host.frame(&recorded)[0], 0x00);
    assert_eq!(host.frame(&recorded), [0x1E]);
}
