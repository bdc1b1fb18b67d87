//! Waiting for cards, and ending a wait.

use std::time::Duration;

use springprox::card::Protocols;
use springprox::driver::Wait;
use springprox::driver::springprox::CardStream;
use springprox::framing::fast;
use springprox::{Error, Result, Status};

use crate::rig::{FRAMINGS, Rig, inject};

const SECOND: Duration = Duration::from_secs(1);
const FOREVER: Wait = Wait::new(Protocols::ANY, Wait::FOREVER);

fn saving_power(seconds: u16) -> Wait {
    Wait { options: Wait::POWER_SAVING, ..Wait::new(Protocols::ANY, seconds) }
}

fn start(rig: &mut Rig) {
    let stream = CardStream { wait: Wait::new(Protocols::ANY, 10), present_interval_ms: 500 };
    let ticket = rig.coupler.canceller().ticket();
    rig.coupler.springprox().unwrap().start_stream(&stream, &ticket).unwrap();
}

fn next_card(rig: &mut Rig, patience: Option<Duration>) -> Result<()> {
    let ticket = rig.coupler.canceller().ticket();
    rig.coupler.springprox()?.next_card(patience, &ticket).map(drop)
}

#[test]
fn a_cancel_ends_the_wait_at_once_even_if_the_coupler_is_silent() {
    for fault in ["late 1ms", "ignore"] {
        let mut rig = Rig::open("empty");
        rig.after(5 * SECOND, move |emulator, canceller| {
            inject(emulator, fault);
            canceller.cancel();
        });
        let start = rig.now();
        assert!(matches!(rig.coupler.wait(&FOREVER), Err(Error::Cancelled)));
        assert!(rig.now() - start < 5 * SECOND + Duration::from_millis(200), "{fault}");
        assert_eq!(
            rig.coupler.find(Protocols::ANY).unwrap_err().status(),
            Status::NO_CARD,
            "{fault}"
        );
    }
}

#[test]
fn a_cancel_ends_a_wait_whose_start_is_not_answered() {
    let mut rig = Rig::open("empty");
    rig.fault("lose");
    rig.after(SECOND / 2, |_, canceller| _ = canceller.cancel());
    let start = rig.now();
    assert!(matches!(rig.coupler.wait(&FOREVER), Err(Error::Cancelled)));
    assert_eq!(rig.now() - start, SECOND / 2);
    assert_eq!(rig.coupler.find(Protocols::ANY).unwrap_err().status(), Status::NO_CARD);
}

#[test]
fn a_cancel_that_comes_too_late_does_not_end_the_next_wait() {
    let mut rig = Rig::open("empty");
    let wait = Wait::new(Protocols::ANY, 2);
    rig.coupler.wait(&wait).unwrap_err();
    rig.coupler.canceller().cancel();
    let start = rig.now();
    assert_eq!(rig.coupler.wait(&wait).unwrap_err().refusal(), Some(Status::QUIT));
    assert_eq!((rig.now() - start).as_secs(), 2);
}

#[test]
fn an_endless_wait_survives_the_loss_of_its_reply() {
    for fault in ["lose", "damage", "cut"] {
        let mut rig = Rig::open("empty");
        rig.after(SECOND, move |emulator, _| {
            inject(emulator, fault);
            emulator.present("ntag213").unwrap();
        });
        assert_eq!(rig.coupler.wait(&FOREVER).unwrap().uid.len(), 7, "{fault}");
    }
}

#[test]
fn an_endless_wait_ends_when_the_coupler_dies() {
    let mut rig = Rig::open("empty");
    rig.after(SECOND, |emulator, _| {
        inject(emulator, "ignore 100%");
    });
    assert_eq!(rig.coupler.wait(&FOREVER).unwrap_err().status(), Status::NO_RESPONSE);
}

#[test]
fn a_long_wait_keeps_its_timeout_across_renewals() {
    let mut rig = Rig::open("empty");
    let start = rig.now();
    assert_eq!(
        rig.coupler.wait(&Wait::new(Protocols::ANY, 200)).unwrap_err().status(),
        Status::QUIT
    );
    assert_eq!((rig.now() - start).as_secs(), 200);
}

#[test]
fn the_first_look_waits_for_the_delay() {
    let mut rig = Rig::open("");
    let start = rig.now();
    rig.coupler.wait(&FOREVER.after(3000).unwrap()).unwrap();
    assert_eq!((rig.now() - start).as_secs(), 3);
    assert_eq!(FOREVER.after(3001).unwrap_err().status(), Status::BAD_CALL);
}

#[test]
fn after_a_cancelled_power_saving_wait_calls_say_why_they_fail() {
    for card_comes in [false, true] {
        let mut rig = Rig::open("empty");
        rig.after(SECOND, |_, canceller| _ = canceller.cancel());
        assert!(matches!(rig.coupler.wait(&saving_power(30)), Err(Error::Cancelled)));
        rig.commands();
        assert!(rig.coupler.ping().unwrap_err().to_string().contains("power-saving"));
        assert!(rig.commands().is_empty());
        if card_comes {
            rig.emulator.present("ntag213").unwrap();
        }
        rig.pause(if card_comes { SECOND } else { 30 * SECOND });
        rig.coupler.ping().unwrap();
    }
}

#[test]
fn a_stream_reports_cards_until_it_is_stopped_or_runs_out() {
    let mut rig = Rig::open("empty");
    start(&mut rig);
    assert_eq!(next_card(&mut rig, Some(SECOND)).unwrap_err().status(), Status::NO_CARD);
    rig.emulator.present("ntag213").unwrap();
    let reports = std::iter::from_fn(|| next_card(&mut rig, None).ok()).count();
    assert!((16..=19).contains(&reports), "{reports} reports in nine seconds");
    assert_eq!(next_card(&mut rig, None).unwrap_err().status(), Status::QUIT);

    start(&mut rig);
    next_card(&mut rig, None).unwrap();
    rig.coupler.stop_waiting().unwrap();
    assert_eq!(next_card(&mut rig, None).unwrap_err().status(), Status::QUIT);
    rig.coupler.find(Protocols::ANY).unwrap();
}

#[test]
fn a_cancel_between_two_calls_ends_a_stream() {
    let mut rig = Rig::open("");
    start(&mut rig);
    rig.coupler.canceller().cancel();
    assert_eq!(next_card(&mut rig, None).unwrap_err().status(), Status::QUIT);
    start(&mut rig);
    rig.coupler.canceller().cancel();
    rig.coupler.find(Protocols::ANY).unwrap();
}

#[test]
fn a_card_that_was_only_tapped_survives_damage_to_its_reply() {
    let mut rig = Rig::open("empty");
    rig.after(SECOND, |emulator, _| {
        inject(emulator, "cut");
        emulator.present("ntag213").unwrap();
    });
    rig.commands();
    assert_eq!(rig.coupler.wait(&FOREVER).unwrap().uid.len(), 7);
    assert_eq!(rig.commands(), [0x60, 0x80], "the card need not be found again");
}

#[test]
fn another_commands_reply_is_not_a_card() {
    let mut rig = Rig::open("empty");
    let socket = rig.socket.clone();
    rig.after(SECOND, move |_, _| {
        socket.lock().noise = fast::encode(0xEE, 0, &[0x33; 16]).collect()
    });
    assert_eq!(rig.coupler.wait(&Wait::new(Protocols::ANY, 3)).unwrap_err().status(), Status::QUIT);
}

#[test]
fn a_wait_goes_on_after_a_restart_and_finds_the_next_card() {
    for (framing, options) in FRAMINGS {
        for wait in [FOREVER, saving_power(Wait::FOREVER)] {
            let mut rig = Rig::speaking(framing, &format!("empty,{options}"));
            rig.after(SECOND, |emulator, _| {
                emulator.reboot();
                emulator.present("ntag213").unwrap();
            });
            let (card, took) = rig.timed(|coupler| coupler.wait(&wait));
            assert!(card.is_ok() && took < 2 * SECOND, "{framing}, {wait:?}: {card:?}, {took:?}");
        }
    }
}

#[test]
fn after_a_restart_it_lasts_the_rest_of_its_time() {
    for (framing, options) in FRAMINGS {
        let mut rig = Rig::speaking(framing, &format!("empty,{options}"));
        rig.after(SECOND * 3 / 2, |emulator, _| emulator.reboot());
        let (card, took) = rig.timed(|coupler| coupler.wait(&Wait::new(Protocols::ANY, 5)));
        assert_eq!(card.unwrap_err().status(), Status::QUIT, "{framing}");
        assert!(took.abs_diff(5 * SECOND) < SECOND / 10, "{framing}: {took:?}");
        assert_eq!(rig.coupler.find(Protocols::ANY).unwrap_err().status(), Status::NO_CARD);
    }
}

#[test]
fn a_wait_bears_a_port_that_is_gone_for_a_few_seconds() {
    for wait in [FOREVER, saving_power(Wait::FOREVER)] {
        for (absence, status) in [(4, None), (7, Some(Status::PORT_ACCESS))] {
            let mut rig = Rig::open("empty");
            let (socket, back) = (rig.socket.clone(), rig.now() + (1 + absence) * SECOND);
            rig.after(SECOND, move |emulator, _| {
                emulator.reboot();
                emulator.present("ntag213").unwrap();
                let mut socket = socket.lock();
                (socket.unplugged, socket.missing_until) = (true, Some(back));
            });
            assert_eq!(rig.coupler.wait(&wait).err().map(|error| error.status()), status);
        }
    }
}

#[test]
fn noise_does_not_end_a_power_saving_wait() {
    let mut rig = Rig::open("empty");
    let socket = rig.socket.clone();
    rig.after(SECOND, move |_, _| socket.lock().noise = vec![0xFF; 4]);
    let (card, took) = rig.timed(|coupler| coupler.wait(&saving_power(10)));
    assert_eq!((card.unwrap_err().status(), took.as_secs()), (Status::QUIT, 10));
}

#[test]
fn a_power_saving_wait_may_run_slow() {
    let mut rig = Rig::open("empty,sleep-timers=150%");
    let (card, took) = rig.timed(|coupler| coupler.wait(&saving_power(600)));
    assert_eq!((card.unwrap_err().status(), took.as_secs()), (Status::QUIT, 900));
}

#[test]
fn the_grace_after_a_timeout_grows_with_the_interval() {
    for (interval_ms, status) in [(250, Status::NO_RESPONSE), (10_000, Status::QUIT)] {
        let mut rig = Rig::open("empty");
        rig.fault("late 10s after 1");
        let wait = Wait { interval_ms: Some(interval_ms), ..saving_power(1) };
        assert_eq!(rig.coupler.wait(&wait).unwrap_err().status(), status);
    }
}
