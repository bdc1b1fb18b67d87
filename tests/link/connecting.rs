//! Opening, whatever state the coupler is in and however it is wired.

use std::time::Duration;

use springprox::Status;
use springprox::framing::{Framing, fast};
use springprox::port::ModemLine::{Dtr, Rts};
use springprox::settings::Settings;

use crate::rig::{Rig, Seen};

fn settings(change: impl FnOnce(&mut Settings)) -> Settings {
    let mut settings = Settings::default();
    change(&mut settings);
    settings
}

#[test]
fn whatever_an_earlier_program_left() {
    let endless_wait: Vec<u8> =
        fast::encode(9, 0x60, &[0xFF, 0xFF, 0xFF, 0xFF, 0, 0, 250]).collect();
    let leftovers: [&[u8]; 5] = [
        b"",
        b"\x16\x01\x7F\x80\x80\x10half",
        &endless_wait,
        b"AT\r\nAT+GCAP\r\n~\x00\x78\xF0~",
        b"$4",
    ];
    for speed in ["speed=38400", "speed=115200"] {
        for leftover in leftovers {
            let mut rig = Rig::closed(&format!("empty,{speed}"));
            rig.pause(Duration::from_secs(1));
            rig.send_raw(leftover);
            rig.socket.lock().noise = b"\x16\x00\x00\x00\x00junk".into();
            rig.open_with(Settings::default())
                .unwrap_or_else(|error| panic!("{speed}, {leftover:02X?}: {error}"));
            assert!(rig.coupler.firmware().unwrap().contains("K632"));
            assert_eq!(
                rig.coupler.connection().unwrap().speed,
                Some(115_200),
                "{speed}, {leftover:02X?}"
            );
            rig.coupler.controls().unwrap().set_field(0).unwrap();
        }
    }
}

#[test]
fn a_csb3_is_found_in_osi_at_the_low_speed() {
    let connection = Rig::open("model=CSB3").coupler.connection().unwrap();
    assert_eq!((connection.framing, connection.speed), (Some(Framing::Osi), Some(38400)));
}

#[test]
fn a_forbidden_speed_is_not_used() {
    let mut rig = Rig::closed("");
    rig.open_with(settings(|settings| settings.speeds = vec![38400])).unwrap();
    assert_eq!(rig.commands(), [0x4F, 0x50]);
}

#[test]
fn a_silent_port_is_given_up_within_two_seconds() {
    let mut rig = Rig::closed("fault=ignore:100%");
    let start = rig.now();
    let error = rig.open_with(Settings::default()).unwrap_err();
    assert_eq!(error.status(), Status::NO_RESPONSE);
    assert!(error.to_string().contains("at 38400 or 115200 bit/s"), "{error}");
    assert_eq!((rig.now() - start).as_secs(), 1);
}

#[test]
fn rts_turns_an_rs485_line_round() {
    let mut rig = Rig::closed("address=5");
    let on_a_bus = settings(|settings| {
        (settings.framings, settings.address, settings.wiring.rs485) =
            (vec![Framing::Bus], Some(5), true);
    });
    rig.open_with(on_a_bus).unwrap();
    rig.seen();
    rig.coupler.ping().unwrap();
    let seen = rig.seen();
    let filler = || Seen::Write(vec![0xFF]);
    assert_eq!(seen[..3], [Seen::Line(Rts, false), Seen::Write(vec![0x01]), Seen::Write(vec![5])]);
    assert_eq!(seen[8..], [filler(), Seen::Drain, Seen::Line(Rts, true), filler()]);
}

#[test]
fn deactivating_cuts_the_power_where_it_is_wired() {
    let on_dtr = settings(|settings| settings.wiring.power_on_dtr = true);
    let on_port = settings(|settings| settings.wiring.power_follows_port = true);
    for (wiring, off) in [(on_dtr, Seen::Line(Dtr, true)), (on_port, Seen::Release)] {
        let mut rig = Rig::closed("");
        rig.open_with(wiring.clone()).unwrap();
        rig.seen();
        rig.coupler.controls().unwrap().set_active(false).unwrap();
        assert_eq!(rig.seen(), [off]);
        rig.emulator.reboot();
        rig.coupler.controls().unwrap().set_active(true).unwrap();
        assert_eq!(rig.seen().contains(&Seen::Line(Dtr, false)), wiring.wiring.power_on_dtr);
        rig.coupler.ping().unwrap();
    }
}
