use super::*;

#[track_caller]
fn check(name: &str, script: &str) -> Field {
    let mut field = selected(name);
    play(&mut field, Carrier::TypeA, script);
    field
}

#[test]
fn activation_through_two_levels() {
    let script = "
        26 > 44 00
        93 20 > 88 04 A8 1D 39
        93 70 88 04 A8 1D 39 BB 3B > 04 DA 17
        95 20 > 12 DE 5F 80 13
        95 70 12 DE 5F 80 13 51 12 > 00 FE 51
        30 00 + > 04A81D39 12DE5F80 13480000 00000000 +
        30 0F + > 00000000 04A81D39 12DE5F80 13480000 +
        50 00 57 CD > mute
        26 > mute
        52 > 44 00
        30 00 + > mute
        26 > mute";
    play(&mut field_with_uid("ultralight", "04A81D12DE5F80"), Carrier::TypeA, script);
}

#[test]
fn the_first_model_refuses_what_it_lacks() {
    check(
        "ultralight",
        "30 10 + > NAK 0
        select
        60 + > mute
        select
        A2 01 01020304 + > NAK 0
        select
        30 04 00 00 > mute
        30 04 + > mute",
    );
}

#[test]
fn otp_and_lock_bits_are_only_ever_set() {
    check(
        "ultralight",
        "A2 03 0F000001 + > ACK
        A2 03 F0000000 + > ACK
        A0 04 + > ACK
        01020304 05060708 090A0B0C 0D0E0F10 + > ACK
        A2 02 FFFF1280 + > ACK
        A2 02 00002001 + > ACK
        30 02 + > D1481280 FF000001 01020304 00000000 +
        A2 05 05050505 + > ACK
        A2 04 00000000 + > NAK 0
        select
        A0 0F + > NAK 0",
    );
}

#[test]
fn each_ntag_has_its_version_size_and_tail() {
    for (name, size, capacity, locks) in
        [("ntag213", 0x0F, 0x12, 40), ("ntag215", 0x11, 0x3E, 130), ("ntag216", 0x13, 0x6D, 226)]
    {
        let (last, beyond) = (locks + 4, locks + 5);
        let script = format!(
            "60 + > 00 04 04 02 01 00 {size:02X} 03 +
            3A 03 03 + > E1 10 {capacity:02X} 00 +
            3A {locks:02X} {last:02X} + > 000000BD 040000FF 00050000 00000000 00000000 +
            3A {last:02X} {beyond:02X} + > NAK 0
            select
            3A 05 04 + > NAK 0"
        );
        check(name, &script);
    }
}

#[test]
fn a_dynamic_lock_bit_covers_2_or_16_pages() {
    check(
        "ntag213",
        "A2 28 020002FF + > ACK
        A2 28 0C000000 + > ACK
        3A 28 28 + > 020002BD +
        A2 11 01010101 + > ACK
        A2 14 01010101 + > ACK
        A2 13 01010101 + > NAK 0",
    );
    check(
        "ntag216",
        "A2 E2 01200000 + > ACK
        A2 20 01010101 + > ACK
        A2 1F 01010101 + > NAK 0
        select
        A2 E1 01010101 + > NAK 0",
    );
}

#[test]
fn a_password_guards_writes_then_reads_then_runs_out() {
    check(
        "ntag213",
        "A2 2B 11223344 + > ACK
        A2 2C ABCD0000 + > ACK
        A2 29 04000005 + > ACK
        3A 05 05 + > 340300FE +
        A2 05 00000000 + > NAK 0
        select
        1B 11223344 + > AB CD +
        A2 2A 82000000 + > ACK
        3A 05 05 + > 340300FE +
        select
        30 03 + > E1101200 0103A00C 0402139D 00015080 +
        30 05 + > NAK 0
        select
        1B 00000000 + > NAK 0
        select
        1B 00000000 + > NAK 0
        select
        1B 11223344 + > NAK 4",
    );
}

#[test]
fn the_counter_and_the_configuration_lock_follow_the_power() {
    let mut field = check(
        "ntag213",
        "39 02 + > NAK 0
        select
        A2 2A 50000000 + > ACK
        A2 29 040000FF + > ACK
        3A 03 03 + > E1101200 +
        3A 03 03 + > E1101200 +
        39 02 + > 01 00 00 +",
    );
    field.cycle_power();
    let script = "
        select
        3A 03 03 + > E1101200 +
        39 02 + > 02 00 00 +
        A2 29 040000FF + > NAK 0";
    play(&mut field, Carrier::TypeA, script);
}

#[test]
fn ev1_counters_never_overflow() {
    check(
        "ultralight-ev1",
        "60 + > 00 04 03 01 01 00 0B 03 +
        A5 01 FEFFFF00 + > ACK
        3E 01 + > BD +
        A5 01 02000000 + > NAK 4
        select
        39 01 + > FE FF FF +
        39 03 + > NAK 0",
    );
}
