//! The framings, their switching rules, speeds and the bus.

use crate::rig::{Rig, bytes, fast, play};

const FAST_ECHO: (&str, &str) = ("16 05 7F 01 AA D1", "16 05 00 01 AA AE");

#[test]
fn fast_frames_and_their_rejections() {
    let mut rig = Rig::new("");
    rig.on_the_line("FF 00 16 05 7F", "");
    rig.on_the_line("01 AA D1", FAST_ECHO.1);
    rig.on_the_line("16 05 7F 01 AA D2 16 16 16", "15 0B");
    rig.on_the_line("16 05 7F 80*9", "15 0C");
    rig.on_the_line("16 05 7F 01", "");
    assert_eq!(rig.receive(1000), bytes("15 0E"));
    rig.on_the_line(FAST_ECHO.0, FAST_ECHO.1);
}

#[test]
fn repeat_gives_the_last_reply_and_runs_nothing() {
    let mut rig = play("", "80 = -100; 40 = 0 *; 4B 04 11*16 = 0; 80 = 0");
    rig.on_the_line("16 08 80 00 88", "16 07 00 00 07");
    assert_eq!(rig.emulator.with_card(0, |card| card.activity().writes).unwrap(), 1);
    play("without=repeat", "7F 01 = 0 01; 80 = -100");
}

#[test]
fn ascii_echoes_and_has_no_timeout() {
    let mut rig = Rig::new("");
    for character in b"$7f0 1A" {
        assert_eq!(rig.exchange(&[*character]), [*character]);
        rig.pause(60_000);
    }
    assert_eq!(rig.exchange(b"A\r\n"), b"A\r\n+0001AA\r\n");
    assert_eq!(rig.exchange(b"$7F02AA\n"), b"$7F02AA\r\n-0A\r\n");
    assert_eq!(rig.exchange(b"$7F$0100\n"), b"$7F$0100\r\n+6400\r\n");
}

#[test]
fn osi_shakes_hands_both_ways() {
    let mut rig = Rig::new("");
    rig.on_the_line("02", "10");
    rig.on_the_line("01 7F 03 1010 1002 03 6C 10 03", "10 02");
    rig.on_the_line("10", "01 00 03 1010 02 03 13 10 03");
    rig.on_the_line("10", "");
    rig.on_the_line("02", "10");
    rig.on_the_line("02 7F 00 00 10 03", "15 0B");
}

#[test]
fn osi_gives_a_wait_its_two_replies_in_turn() {
    let mut rig = Rig::new("");
    rig.on_the_line("02", "10");
    rig.on_the_line("01 60 05 0001 0001 01 65 10 03", "10 02");
    rig.on_the_line("10", "01 14 00 15 10 03");
    rig.on_the_line("10", "02");
    rig.on_the_line("10", "01 00 06 0001 5C 1010 24 01 6F 10 03");
}

#[test]
fn a_framing_bars_those_below_it_until_a_restart() {
    let mut rig = Rig::new("");
    assert_eq!(rig.exchange(b"$7F"), b"$7F");
    rig.on_the_line("02", "10");
    rig.on_the_line("01 7F 00 7E 10 03", "10 02");
    rig.on_the_line("'$'", "");
    rig.on_the_line(FAST_ECHO.0, FAST_ECHO.1);
    rig.on_the_line("02 '$'", "");
    rig.on_the_line("16 06 9F 04 DEADDEAD 9D", "'K632'");
    rig.on_the_line("'$'", "'$'");
}

#[test]
fn a_csb3_speaks_only_osi_and_knows_few_commands() {
    let mut rig = Rig::new("model=CSB3,empty");
    rig.on_the_line("16 05 7F 01 AA D1 '$'", "");
    for (command, reply) in [("00 4F 00 4F", "00 64 00 64"), ("01 41 01 52 13", "01 FF 00 FE")] {
        rig.on_the_line("02", "10");
        rig.on_the_line(&format!("{command} 10 03"), "10 02");
        rig.on_the_line("10", &format!("{reply} 10 03"));
        rig.on_the_line("10", "");
    }
}

#[test]
fn couplers_on_a_bus_answer_to_their_own_address() {
    let mut rig = Rig::new("address=1,address=0x20,empty,address=3");
    rig.on_the_line("01 01 06 09 4D 00 44", "06 01 00 06 09 00 07 5C102401 0400 08 6B");
    rig.on_the_line("01 20 06 09 4D 00 44", "06 01 00 06 09 01 00 08");
    rig.on_the_line("01 03 06 09 4D 00 44", "06 01 00 06 09 00 07 5C102601 0400 08 69");
    rig.on_the_line("01 04 06 09 4D 00 44", "");
    rig.on_the_line("01 03 06 09 4D 00 45", "15 0B");
    rig.on_the_line("01 04 06 09 4D 00 45", "");
    // A broadcast runs on all of them, and is acknowledged once.
    rig.on_the_line("01 FF 06 09 58 03 1E0100 4D", "06 01 00 06 09 00 00 09");
    assert_eq!(rig.emulator.at(0x20).unwrap().leds(), rig.emulator.leds());
    assert_ne!(rig.emulator.leds(), Rig::new("").emulator.leds());
    assert!(rig.emulator.at(4).is_err());
}

#[test]
fn a_coupler_with_no_address_answers_to_any() {
    Rig::new("").on_the_line("01 63 06 09 7F 00 76", "06 01 00 06 09 00 00 09");
}

#[test]
fn tcp_frames_need_a_network() {
    Rig::new("tcp").on_the_line("29 07 7F 0001 AA", "28 07 00 0001 AA");
    Rig::new("").on_the_line("29 07 7F 0000", "");
}

#[test]
fn both_ends_need_the_same_speed() {
    let mut rig = Rig::new("");
    rig.port.set_speed(115_200).unwrap();
    rig.on_the_line(FAST_ECHO.0, "");
    rig.port.set_speed(38_400).unwrap();
    rig.play("580B 39 = -60; 580B = -125; 580B 73 = 0");
    rig.port.set_speed(115_200).unwrap();
    rig.port.write(&fast("7F")).unwrap();
    assert_eq!(rig.receive(20), b"", "it is deaf while it changes speed");
    rig.on_the_line(FAST_ECHO.0, FAST_ECHO.1);

    rig.emulator.reboot();
    let banner = rig.receive(0);
    assert!(banner.len() == 4 && !banner.is_ascii(), "{banner:02X?} was sent at 38400");
    rig.on_the_line(FAST_ECHO.0, "");
    rig.port.set_speed(38_400).unwrap();
    rig.on_the_line(FAST_ECHO.0, FAST_ECHO.1);
}

#[test]
fn a_paced_line_takes_ten_bits_a_byte() {
    for (options, ms) in [("paced", 503), ("paced,speed=115200", 167)] {
        let mut rig = Rig::new(options);
        let command = fast("7F 00*954");
        rig.port.write(&command).unwrap();
        let mut received = 0;
        while received < command.len() {
            received += rig.receive(1000).len();
        }
        assert_eq!((command.len(), rig.elapsed_ms()), (966, ms));
    }
}
