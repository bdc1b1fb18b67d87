//! `info`, `apdu`, `raw`, `led`, `buzz` and `config`.

use springprox::Family;
use springprox::emulator::Led;

use crate::harness::*;

const SELECT: &str = "00A4040007D276000085010100";

#[test]
fn info_says_where_each_setting_came_from() {
    let desk = Desk::named("sim:");
    let run = Run::of(desk.command("info").env("SPRINGPROX_SPEED", "38400"), "").ends(0, "");
    assert_has(
        &run.out,
        &[
            "SPRINGCARD K632 1.56",
            "fast framing, 38400 bit/s",
            "ISO 14443, ISO 15693",
            "38400                the environment",
        ],
    );
    assert_eq!(desk.json("info")["speed"], 115_200);
    for family in ["inside", "rss"] {
        assert_eq!(Desk::named(&format!("{family}:sim:")).json("info")["reader"], family);
    }
}

#[test]
fn info_tells_a_missing_reader_from_a_bad_setting() {
    Desk::named("no-such-port").fails("info", NO_READER, "no-such-port");
    Desk::named("sim:no-such-card").fails("info", USAGE, "no-such-card");
    let desk = Desk::named("sim:");
    Run::of(desk.command("info").env("SPRINGPROX_SPEED", "fast"), "")
        .ends(USAGE, "SPRINGPROX_SPEED");
    Run::of(desk.command("info").env("SPRINGPROX_REDIRECT", "rss:sim:"), "")
        .ends(0, "overrides -d");
    Run::of(&mut desk.bare("info"), "").ends(NO_READER, "no reader was found");
    Run::of(desk.bare("info").env("SPRINGPROX_DEVICE", "sim:"), "").ends(0, "");
}

#[test]
fn apdus_share_a_session() {
    for device in ["sim:type4-a", "sim:type4-b", "rss:sim:type4-a", "rss:sim:type4-b"] {
        let desk = Desk::named(device);
        let responses = desk.ok(&format!("apdu {SELECT} --then 00A4000C02E103 --then 00B0000003"));
        assert_eq!(responses, "90 00\n90 00\n00 0F 20 90 00\n", "{device}");
        let run = desk.fails(
            &format!("apdu 00 A4 00 0C 02 12 34 --then {SELECT} --json"),
            REFUSED,
            "6A 82",
        );
        assert_eq!(run.out, "{\"data\":\"\",\"status\":\"6A82\"}\n");
    }
    let desk = Desk::with("type4-a");
    assert_eq!([(); 2].map(|()| desk.ok(&format!("apdu {SELECT}"))), ["90 00\n"; 2]);
}

#[test]
fn apdus_need_a_card_and_a_reader_that_speak_them() {
    for (device, code) in [
        ("sim:", UNSUPPORTED),
        ("rss:sim:classic-1k", UNSUPPORTED),
        ("inside:sim:", UNSUPPORTED),
        ("sim:empty", NO_CARD),
    ] {
        Desk::named(device).fails(&format!("apdu {SELECT}"), code, "error");
    }
    Desk::named("sim:type4-a").fails("apdu 00A", USAGE, "two digits");
}

#[test]
fn raw_commands_on_every_reader() {
    let desk = Desk::named("sim:");
    assert_eq!(desk.ok("raw 0x7F 01:02 ab"), "01 02 AB\n");
    assert_has(
        &desk.fails("raw EE --json", REFUSED, "MI_UNKNOWN_FUNCTION").out,
        &[r#""status":"64""#],
    );
    let desk = Desk::named("inside:sim:");
    assert_eq!(desk.json("raw 80 F2 00 6D 01")["data"], "57");
    desk.fails("raw 80 02 00 00 00", REFUSED, "6D 00");
    desk.fails("raw 80", USAGE, "five bytes");
    let desk = Desk::named("rss:sim:");
    assert_eq!(desk.ok("raw 20 00"), "00\n");
    desk.fails("raw A0", USAGE, "a reply's type");
}

#[test]
fn leds_and_the_buzzer() {
    let desk = Desk::with("empty");
    let events = desk.emulator().events();
    desk.ok("led FAST on slow");
    assert_eq!(desk.emulator().leds()[..3], [Led::Fast, Led::On, Led::Slow]);
    desk.ok("led on --for 60s");
    desk.ok("buzz 1s");
    assert_has(&format!("{:?}", events.try_iter().collect::<Vec<_>>()), &["Buzz", "1s"]);
    desk.fails("led purple", USAGE, "heartbeat");
    desk.fails("buzz 2min", USAGE, "65535");
    for device in ["inside:sim:", "rss:sim:"] {
        Desk::named(device).ok("led off on");
        Desk::named(device).fails("buzz", UNSUPPORTED, "a buzzer");
    }
    Desk::named("inside:sim:").fails("led slow", UNSUPPORTED, "blink");
}

#[test]
fn registers_are_set_listed_and_erased() {
    let desk = Desk::with("empty");
    assert_eq!(desk.ok("config 6F 01 02"), "6F: 01 02\n");
    assert_eq!(desk.json("config")["6F"], "0102");
    assert_eq!(desk.ok("config 0x6f --erase"), "6F: not set\n");
    desk.fails("config 100", USAGE, "00 to FF");

    let desk = Desk::serving(Family::Inside, &[]);
    desk.ok("config 71 AB");
    assert_has(&desk.ok("config"), &["6D: 57", "71: AB"]);
    desk.fails("config 6D 06", USAGE, "cuts the coupler off");
    desk.fails("config 71 0102", USAGE, "one byte");
    Desk::named("rss:sim:").fails("config", UNSUPPORTED, "configuration registers");
}
