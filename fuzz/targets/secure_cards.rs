#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| springprox_fuzz::secure_cards::commands(input));
