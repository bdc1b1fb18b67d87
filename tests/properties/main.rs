//! The fuzz targets, on seeded random input.
#![cfg(feature = "emulator")]

mod targets;

use fastrand::Rng;
use targets::{api, card_files, files, frames};

/// Random bytes, among which those that begin and end frames are common.
fn input(seed: u64) -> Vec<u8> {
    const TELLING: &[u8] = b"\x00\x01\x02\x03\x06\x10\x15\x16\x28\x60\x80\x90\r\n+0AF";
    let mut random = Rng::with_seed(seed);
    let (length, share) = (1 << random.u8(1..12), random.u8(..));
    let byte = |random: &mut Rng| {
        if random.u8(..) < share { *random.choice(TELLING).unwrap() } else { random.u8(..) }
    };
    (0..random.usize(..length)).map(|_| byte(&mut random)).collect()
}

macro_rules! properties {
    ($($name:ident: $target:path, $rounds:literal;)*) => {$(
        #[test]
        fn $name() {
            for seed in 0..$rounds {
                let held = std::panic::catch_unwind(|| $target(&input(seed)));
                assert!(held.is_ok(), "seed {seed}");
            }
        }
    )*};
}

properties! {
    fast_frames: frames::fast, 5000;
    bus_frames: frames::bus, 5000;
    osi_frames: frames::osi, 5000;
    ascii_frames: frames::ascii, 5000;
    tcp_frames: frames::tcp, 5000;
    t0_frames: frames::t0, 5000;
    rss_frames: frames::rss, 5000;
    dumps_keys_and_ndef: files::dump, 5000;
    card_files_of_every_size: card_files::card_file, 1000;
    ultralight_frames: card_files::ultralight, 500;
    desfire_commands: targets::desfire::commands, 500;
    plus_calypso_and_passport_commands: targets::secure_cards::commands, 100;
    ndef_messages: targets::ndef::messages, 3000;
    ndef_tags: targets::ndef::tags, 300;
    springprox_api: api::springprox, 3000;
    inside_api: api::inside, 1000;
    rss_api: api::rss, 1000;
}
