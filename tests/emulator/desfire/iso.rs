//! The commands of ISO 7816-4.

use super::SCHEMES;
use super::host::{Host, play};
use super::secure::Secure;
use crate::rig::bytes;

/// Selects an application with a backup file E103, a record file E104, and files E105 and E106,
/// MACed and enciphered, that need key 1.
fn inside(keys: &str) -> Host {
    let keys = bytes(keys)[0] | 0x20;
    play(&format!(
        "CA 010000 0F {keys:02X} 10E1 'APP'; 5A 010000; CB 01 03E1 00 EEEE 2C0100
         C1 02 04E1 00 EEEE 020000 020000; CD 03 05E1 01 1011 020000; CD 04 06E1 03 1011 020000"
    ))
}

#[test]
fn selection_by_name_and_id() {
    inside("02").play(
        "! 00A4040C 07 D2760000850100 > 9000; 6F > 9D; ! 00A4000C 02 E103 > 6A82
         ! 00A40400 03 'APP' 00 > 9000; 6F > 00 01020304; ! 00A4000C 02 3F00 > 9000; 6F > 9D
         ! 00A4020C 02 E110 > 6A82; ! 00A4000C 02 10E1 > 6A82; ! 00A4000C 02 E110 > 9000
         ! 00B0000001 > 6985; ! 00A4020C 02 E103 > 9000; ! 00B0000001 > 00 9000
         ! 00A4040C 02 'AP' > 6A82; ! 00A4000C 01 E1 > 6700; ! 00A4080C 02 E103 > 6A86
         ! 00A40004 02 E103 > 6A86; ! 00CA000000 > 6D00; ! 00A4 > 6700
         auth 0A 00 00*16; ! 00A4000C 02 E110 > 9000; ! 51 > AE",
    );
}

#[test]
fn data_and_records_commit_by_themselves() {
    inside("02").play(
        "! 00D68301 02 AABB > 9000; ! 00B0000004 > 00AABB00 9000; BD 01 000000 030000 > 00 00AABB
         ! 00B0000000 > 00AABB 00*253 9000; ! 00B0012B02 > 00 6282; ! 00B0012C01 > 6B00
         ! 00D6012B 02 0102 > 6700; ! 00B00000 > 6700; ! 00B09E0001 > 6A82; ! 00B0C00001 > 6A86
         ! 00B2000400 > 6985; ! 00B0840001 > 6985; ! 00B2002400 > 6985
         ! 00E20020 02 0102 > 9000; ! 00E20000 03 010203 > 6700; ! 00E20000 01 03 > 9000
         ! 00E20000 01 04 > 6985; ! 00E20100 01 04 > 6A86; BB 02 00*6 > 00 0102 0300
         ! 00B2000400 > 0300 9000; ! 00B2010402 > 0102 9000; ! 00B2000500 > 01020300 9000
         ! 00B2020400 > 6985; ! 00B2000600 > 6A86; ! 00B2000401 > 6700
         ! 00B0850001 > 6982; ! 00D68500 01 00 > 6982",
    );
}

/// Authenticates with key 1, and gives the status word of the host's proof.
fn authenticate(host: &mut Host, scheme: u8, key: &[u8]) -> Vec<u8> {
    let (algorithm, length) = match (scheme, key.len()) {
        (0xAA, _) => (0x09, 16),
        (_, 24) => (0x04, 16),
        _ => (0x02, 8),
    };
    let (mut secure, size) = (Secure::new(scheme, key), usize::from(length));
    let (first, second) = (vec![0xA1; size], vec![0xA2; size]);
    let challenge = host.raw(&[0, 0x84, 0, 0, length]);
    let proof = secure.send(&[&first, &challenge[..size]].concat());
    let status = host.raw(&[&[0, 0x82, algorithm, 0x81, 2 * length], &proof[..]].concat());
    if status == [0x90, 0x00] {
        let answer =
            host.raw(&[&[0, 0x88, algorithm, 0x81, length], &second[..], &[2 * length]].concat());
        let plain = secure.receive(&answer[..2 * size]);
        assert_eq!(plain[size..], second);
        host.session = Some(secure.session(&first, &plain[..size]));
    }
    status
}

#[test]
fn authentication_opens_a_session_that_native_commands_share() {
    for (scheme, keys, [zeros, wrong, _]) in &SCHEMES[1..] {
        let (mut host, scheme) = (inside(keys), bytes(scheme)[0]);
        assert_eq!(authenticate(&mut host, scheme, &bytes(wrong)), [0x69, 0x82]);
        assert_eq!(authenticate(&mut host, scheme, &bytes(zeros)), [0x90, 0x00]);
        host.play("3D 03 000000 020000 mac 0708");
        let mac = host.session.as_mut().unwrap().mac(&[], &[7, 8], &[0]);
        assert_eq!(host.raw(&bytes("00B0850002")), [&[7, 8], &mac[..], &[0x90, 0]].concat());
        host.play("BD 04 00*6 > 00 enc 0000; ! 00B0860002 > 6982; ! 51 > AE");
    }
}

#[test]
fn the_steps_of_an_authentication_come_in_order() {
    let mut host = inside("02");
    host.play("! 00820281 10 00*16 > 6985; ! 00880281 08 00*8 10 > 6985; ! 0084000004 > 6700");
    for (second, status) in [
        ("00820981 10 00*16", "6A86"),
        ("00820200 10 00*16", "6A86"),
        ("00820285 10 00*16", "6A86"),
        ("00820281 08 00*8", "6700"),
        ("00880281 08 00*8 10", "6985"),
    ] {
        assert_eq!(host.raw(&bytes("0084000008")).len(), 10);
        host.play(&format!("! {second} > {status}; ! 00820281 10 00*16 > 6985"));
    }
}
