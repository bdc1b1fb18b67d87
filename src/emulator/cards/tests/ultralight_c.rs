use super::*;

/// With the factory's key, the card's random B0 B1 ... and the reader's A0 A1 ...
const AUTHENTICATION: &str = "
    1A 00 + > AF C2E5CFEF635C603D +
    AF 0A522DAACD1ED0EE037312217EEEFB6A + > 00 7BA8A8FBE882C212 +";

#[track_caller]
fn check(script: &str) {
    let mut field = field_with_uid("ultralight-c", "04112233445566");
    field.cards_mut()[0].supply_randoms(&bytes("B0B1B2B3B4B5B6B7"));
    reselect(&mut field);
    play(&mut field, Carrier::TypeA, &script.replace("authenticate", AUTHENTICATION));
}

#[test]
fn the_worked_authentication_and_its_refusals() {
    check(
        "authenticate
        1A 00 + > AF C2E5CFEF635C603D +
        AF 0A522DAACD1ED0EE037312217EEEFB6B + > NAK 0
        30 04 + > mute
        select
        1A 00 + > AF C2E5CFEF635C603D +
        AF 0A522DAACD1ED0EE + > NAK 0
        select
        1A 00 + > AF C2E5CFEF635C603D +
        30 04 + > NAK 0
        select
        AF 0A522DAACD1ED0EE037312217EEEFB6A + > NAK 0
        select
        1A 01 + > NAK 0
        select
        60 + > mute",
    );
}

#[test]
fn the_key_is_never_read() {
    check(
        "authenticate
        30 2A + > 30000000 00000000 041122BF 33445566 +
        30 2C + > NAK 0
        select
        A2 30 00000000 + > NAK 0",
    );
}

#[test]
fn protection_begins_at_the_next_selection_and_a_refusal_ends_the_authentication() {
    check(
        "A2 2A 10000000 + > ACK
        A2 10 01020304 + > ACK
        60 + > mute
        select
        30 0F + > 00000000 041122BF 33445566 44480000 +
        30 10 + > NAK 0
        select
        A2 10 05060708 + > NAK 0
        select
        authenticate
        30 10 + > 01020304 00000000 00000000 00000000 +
        A2 2B 01000000 + > ACK
        30 2C + > NAK 0
        select
        30 10 + > 01020304 00000000 00000000 00000000 +
        A0 10 + > NAK 0",
    );
}

// The new key is 00112233445566778899AABBCCDDEEFF. Its frames were computed with OpenSSL.
#[test]
fn a_new_key_acts_from_the_next_selection() {
    check(
        "A2 2C 77665544 + > ACK
        A2 2D 33221100 + > ACK
        A2 2E FFEEDDCC + > ACK
        A2 2F BBAA9988 + > ACK
        authenticate
        60 + > mute
        select
        1A 00 + > AF CC3E3AE2116519CA +
        AF 0A522DAACD1ED0EE037312217EEEFB6A + > NAK 0
        select
        1A 00 + > AF CC3E3AE2116519CA +
        AF FA658E1B0DF50ECFBF268EA3FA84EFAC + > 00 4238F6E20C5892FB +",
    );
}

#[test]
fn the_counter_is_set_once_and_then_only_rises() {
    check(
        "A2 29 F0FF1234 + > ACK
        A2 29 F3000000 + > ACK
        30 28 + > 00000000 F3FF0000 30000000 00000000 +
        A2 29 0D000000 + > NAK 0
        select
        A2 29 0C000000 + > ACK
        30 28 + > 00000000 FFFF0000 30000000 00000000 +",
    );
}

#[test]
fn locks_and_the_bits_that_freeze_them() {
    check(
        "A2 28 23800000 + > ACK
        A2 13 01020304 + > ACK
        60 + > mute
        select
        A2 14 01020304 + > ACK
        A2 28 44000000 + > ACK
        30 28 + > 63800000 00000000 30000000 00000000 +
        A2 13 01020304 + > NAK 0
        select
        A2 1C 01020304 + > NAK 0
        select
        A2 2F 01020304 + > NAK 0
        select
        A2 2B 00000000 + > ACK",
    );
}
