//! Finding the coupler in whatever state it is, and leaving it as it was found.

use std::time::Duration;

use springprox::Status;
use springprox::card::Protocols;
use springprox::driver::inside::Space;
use springprox::port::CharacterFormat;
use springprox::settings::Settings;

use crate::bench::{Bench, by_hand};

fn speed(bench: &Bench) -> Option<u32> {
    bench.coupler.connection()?.speed
}

#[test]
fn every_speed_and_format_is_found_and_restored() {
    let speeds = [(9600, "57"), (19200, "2D"), (38400, "15"), (57600, "0E"), (115_200, "06")];
    for (home, code) in speeds {
        for rest in ["format=8E2", "format=8N1", "format=8N1,boot=asleep", "paced,boot=asleep"] {
            let mut bench = Bench::new(&format!("speed={home},{rest}"));
            assert_eq!(speed(&bench), Some(115_200), "{home} {rest}");
            bench.read(6).unwrap();
            bench.coupler.close();
            assert_eq!(by_hand(&bench.emulator, home, "80F2036D01"), format!("F2{code}9000"));
        }
    }
}

#[test]
fn open_copes_with_what_a_killed_process_left() {
    let half_headers = ["80", "80C2", "80C2C5", "80C2C508"];
    let half_data = ["80C2C50802", "80C2C50820 0C", "80D800010C 1122"];
    let others = ["80A4010409", "80A4040409", "80ADBCDA01", "80F4036D01 06", "41540D"];
    for left in [&half_headers[..], &half_data, &others].concat() {
        let mut bench = Bench::closed("picopass");
        by_hand(&bench.emulator, 9600, left);
        bench.open(Settings::default()).unwrap_or_else(|error| panic!("{left}: {error}"));
        assert_eq!(bench.read(2).unwrap()[0], 0xFE, "{left}");
    }
}

#[test]
fn type_a_works_after_a_killed_process_left_iso_15693() {
    let mut bench = Bench::closed("ntag213");
    by_hand(&bench.emulator, 9600, "80F4035E01 21 80F4035F01 31");
    bench.open(Settings::default()).unwrap();
    assert_eq!(bench.coupler.find(Protocols::ANY).unwrap().protocol, Protocols::ISO_14443_A);
}

#[test]
fn settings_pin_the_speed_and_the_format() {
    let mut settings = Settings::default();
    settings.inside_speed = Some(19200);
    settings.inside_format = Some(CharacterFormat::NoParity1Stop);
    let mut bench = Bench::closed("speed=19200,format=8N1");
    bench.open(settings.clone()).unwrap();
    assert_eq!(speed(&bench), Some(19200));

    let error = Bench::closed("speed=19200").open(settings).unwrap_err();
    assert_eq!(error.status(), Status::NO_RESPONSE);
    assert!(error.to_string().contains("at 19200 bit/s, 8N1"), "{error}");
}

#[test]
fn a_port_that_refuses_parity_finds_a_coupler_without_it_or_says_so() {
    let open = |options, format| {
        let mut bench = Bench::closed(options);
        bench.tap().refuses_parity = true;
        let mut settings = Settings::default();
        settings.inside_format = format;
        bench.open(settings).map_err(|error| error.to_string())
    };
    assert_eq!(open("speed=19200,format=8N1", None), Ok(()));
    let unheard = open("format=8E2", None).unwrap_err();
    assert!(unheard.contains("8N1, since the port refuses parity"), "{unheard}");
    let forced = open("format=8E2", Some(CharacterFormat::EvenParity2Stop)).unwrap_err();
    assert!(forced.contains("cannot be set to 8E2"), "{forced}");
}

#[test]
fn a_dead_line_fails_open_and_ends_close_in_bounded_time() {
    let mut bench = Bench::new("picopass");
    bench.tap().cut = true;
    let ((), closing) = bench.timed(|bench| bench.coupler.close());
    assert!(closing <= Duration::from_secs(1), "{closing:?}");
    let (opened, opening) = bench.timed(|bench| bench.open(Settings::default()));
    assert_eq!(opened.unwrap_err().status(), Status::NO_RESPONSE);
    assert!(opening < Duration::from_secs(6), "{opening:?}");
}

#[test]
fn close_gives_back_the_ram_bytes_but_not_the_programs_own() {
    const READ: &str = "80F2035E01 80F2035F01 80F2036B01";
    let mut bench = Bench::closed("picopass,icode-slix");
    let before = by_hand(&bench.emulator, 9600, READ);
    bench.open(Settings::default()).unwrap();
    bench.write(6, [1; 8]).unwrap();
    bench.coupler.find(Protocols::ISO_15693).unwrap();
    assert_eq!(bench.inside().read_status(Space::Ram, 0x5E).unwrap(), 0x21);
    bench.coupler.close();
    assert_eq!(by_hand(&bench.emulator, 9600, READ), before);

    bench.open(Settings::default()).unwrap();
    bench.write(6, [2; 8]).unwrap();
    bench.inside().set_status(Space::Ram, 0x6B, 0x99).unwrap();
    bench.coupler.close();
    assert_eq!(by_hand(&bench.emulator, 9600, "80F2036B01"), "F2999000");
}

#[test]
fn a_disabled_coupler_is_left_asleep_at_its_own_speed() {
    let mut bench = Bench::new("picopass");
    bench.inside().disable().unwrap();
    bench.coupler.close();
    assert_eq!(by_hand(&bench.emulator, 9600, "80F2036D01"), "");
    assert_eq!(by_hand(&bench.emulator, 9600, "80AEDABC00 80AEDABC00"), "3B00");
}

#[test]
fn a_new_speed_in_the_eeprom_outlives_the_close() {
    let mut bench = Bench::new("picopass");
    bench.inside().set_status(Space::Eeprom, 0x6D, 0x15).unwrap();
    bench.read(6).unwrap();
    bench.coupler.close();
    assert_eq!(by_hand(&bench.emulator, 38400, "80F2036D01"), "F2159000");
}

#[test]
fn an_enhanced_disable_ends_when_a_card_of_its_protocols_comes() {
    let bench = Bench::closed("empty");
    assert_eq!(by_hand(&bench.emulator, 9600, "80ADBC0201"), "9000");
    bench.emulator.present("ntag213").unwrap();
    assert_eq!(by_hand(&bench.emulator, 9600, "80F2036D01"), "");
    bench.emulator.present("picopass").unwrap();
    assert_eq!(by_hand(&bench.emulator, 9600, "80F2036D01"), "F2579000");
}
