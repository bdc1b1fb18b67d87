//! At most once, in bounded time, and whatever the service and other programs do.

use std::thread;
use std::time::Duration;

use super::reader::Model::{Acr122, Generic};
use super::service::{Fake, Mishap};
use super::{SELECT_NDEF, TRANSPORT, desk, desk_with, open, settings, status};
use crate::card::Protocols;
use crate::card::mifare::{Key, ValueOperation};
use crate::driver::{FrameExchange, NO_CID, Wait};
use crate::settings::Settings;
use crate::{Error, ErrorKind, Result, Status};

const DEBIT: &[u8] = &[0xFF, 0xD7];

#[test]
fn a_debit_is_sent_once_whatever_becomes_of_its_answer() -> Result<()> {
    for (mishap, expected) in [
        (Mishap::AckLost(0x6300), None),
        (Mishap::ReplyLost, Some(Status::PORT_ACCESS)),
        (Mishap::CardLeaves, Some(Status::NO_CARD)),
    ] {
        let (fake, mut coupler) = desk(Acr122, "classic-1k");
        coupler.mifare()?.write_counter(5, 100, &TRANSPORT)?;
        fake.change(|world| world.mishap = Some((DEBIT, mishap)));
        let error =
            coupler.mifare()?.change_value(ValueOperation::decrement(5, 30), &TRANSPORT).err();
        assert_eq!(error.as_ref().map(Error::status), expected);
        assert!(error.is_none_or(|error| error.kind() == ErrorKind::MayHaveExecuted));
        assert_eq!(fake.change(|world| world.count(DEBIT)), 1);
        if expected != Some(Status::NO_CARD) {
            assert_eq!(coupler.mifare()?.read_counter(5, &TRANSPORT)?, 70);
        }
    }
    Ok(())
}

#[test]
fn a_write_that_fails_is_not_sent_again_under_the_other_key() -> Result<()> {
    const UPDATE: &[u8] = &[0xFF, 0xD6];
    for mishap in [Mishap::AckLost(0x6581), Mishap::ReplyLost, Mishap::CardLeaves] {
        let (fake, mut coupler) = desk(Generic, "classic-1k");
        fake.change(|world| world.mishap = Some((UPDATE, mishap)));
        let error = coupler.mifare()?.write_block(4, &[1; 16], &TRANSPORT).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::MayHaveExecuted);
        assert_eq!(fake.change(|world| world.count(UPDATE)), 1);
    }
    Ok(())
}

#[test]
fn a_call_that_hangs_ends_and_its_thread_cleans_up_later() -> Result<()> {
    let impatient = Settings { pcsc_timeout: Duration::from_secs(2), ..settings() };
    let (fake, mut coupler) = desk_with(Generic, "type4-a", impatient);
    fake.change(|world| world.mishap = Some((SELECT_NDEF, Mishap::Hang)));
    let error = coupler.tcl()?.exchange(NO_CID, SELECT_NDEF).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::MayHaveExecuted);
    assert!(error.to_string().contains("SPRINGPROX_PCSC_TIMEOUT"), "{error}");

    fake.change(|world| world.hangs = false);
    fake.await_that(|world| world.contexts == 0 && !world.in_transaction);
    assert_eq!(status(coupler.tcl()?.exchange(NO_CID, SELECT_NDEF)), Status::CID_NOT_ACTIVE);
    assert_eq!(fake.change(|world| world.count(SELECT_NDEF)), 1);
    coupler.find(Protocols::ANY)?;
    coupler.tcl()?.exchange(NO_CID, SELECT_NDEF)?;
    coupler.close();
    fake.await_that(|world| world.contexts == 0 && !world.in_transaction);
    Ok(())
}

#[test]
fn a_wait_ends_with_a_card_a_timeout_or_a_cancel_even_if_the_service_hangs() -> Result<()> {
    let fake = Fake::new(Generic, "");
    let mut coupler =
        open(&fake, Settings { pcsc_timeout: Duration::from_secs(3600), ..settings() })?;
    assert_eq!(status(coupler.wait(&Wait::new(Protocols::ANY, 0))), Status::QUIT);
    let forever = Wait { interval_ms: Some(u16::MAX), ..Wait::new(Protocols::ANY, Wait::FOREVER) };
    let canceller = coupler.canceller();
    let mut wait_while = |meanwhile: &(dyn Fn() + Sync)| {
        let ticket = canceller.ticket();
        thread::scope(|scope| {
            scope.spawn(|| {
                thread::sleep(Duration::from_millis(60));
                meanwhile();
            });
            coupler.wait_with(&forever, &ticket)
        })
    };
    assert!(matches!(wait_while(&|| _ = canceller.cancel()), Err(Error::Cancelled)));
    wait_while(&|| fake.change(|world| world.present("ntag213")))?;
    fake.change(|world| world.hangs = true);
    assert!(matches!(wait_while(&|| _ = canceller.cancel()), Err(Error::Cancelled)));
    fake.change(|world| world.hangs = false);
    coupler.find(Protocols::ANY).map(drop)
}

#[test]
fn a_restart_and_a_replug_are_survived() -> Result<()> {
    let (fake, mut coupler) = desk(Generic, "classic-1k");
    fake.change(|world| world.restarts += 1);
    coupler.mifare()?.read_block(4, &TRANSPORT)?;
    assert_eq!(coupler.counters().reconnections, 1);

    fake.change(|world| world.is_running = false);
    let stopped = coupler.find(Protocols::ANY).unwrap_err();
    assert_eq!(stopped.status(), Status::PORT_ACCESS);
    assert!(stopped.to_string().contains("service is not running"), "{stopped}");
    assert_eq!(status(open(&fake, settings())), Status::PORT_ACCESS);
    fake.change(|world| world.is_running = true);
    coupler.find(Protocols::ANY)?;

    let name = fake.change(|world| world.name.take()).unwrap();
    assert!(coupler.find(Protocols::ANY).unwrap_err().to_string().contains("has gone"));
    fake.change(|world| world.name = Some(name.replace("00 00", "01 00")));
    coupler.find(Protocols::ANY)?;
    assert!(coupler.firmware()?.ends_with("01 00"));
    Ok(())
}

#[test]
fn a_wait_outlasts_a_restart_without_spinning() -> Result<()> {
    let fake = Fake::new(Generic, "ntag213");
    let mut coupler = open(&fake, settings())?;
    thread::scope(|scope| {
        scope.spawn(|| {
            // The wait has looked at a card that it does not want.
            fake.await_that(|world| !world.apdus.is_empty() && !world.in_transaction);
            fake.change(|world| world.is_running = false);
            thread::sleep(Duration::from_millis(300));
            fake.change(|world| {
                world.present("type4-b");
                world.is_running = true;
            });
        });
        coupler.wait(&Wait::new(Protocols::ISO_14443_B, 60))
    })?;
    assert!(coupler.counters().reconnections < 50, "{:?}", coupler.counters());
    Ok(())
}

#[test]
fn nothing_reaches_a_card_that_has_taken_the_selected_ones_place() -> Result<()> {
    let (fake, mut coupler) = desk(Generic, "classic-1k");
    fake.change(|world| world.present("classic-4k"));
    assert_eq!(status(coupler.mifare()?.write_block(4, &[1; 16], &TRANSPORT)), Status::NO_CARD);
    assert_eq!(fake.change(|world| world.count(&[0xFF, 0xD6])), 0);
    Ok(())
}

#[test]
fn another_programs_wrong_key_does_not_come_between_our_steps() -> Result<()> {
    let (fake, mut coupler) = desk(Acr122, "classic-1k");
    assert_eq!(status(coupler.ultralight()?.read_pages(None, 4)), Status::NOT_AUTHENTICATED);
    fake.change(|world| {
        world.intruder = Some(|reader| {
            reader.execute(b"\xFF\x82\x00\x00\x06wrong!");
            // Elsewhere the reset that cures this ends the transaction, and lets it happen again.
            if cfg!(target_os = "linux") {
                reader.execute(b"\xFF\x86\x00\x00\x05\x01\x00\x08\x60\x00");
            }
        })
    });
    let steps = coupler.mifare_steps()?;
    steps.authenticate_coded(0x60, None, &Key::TRANSPORT.coded(), 4)?;
    steps.write_unauthenticated(None, 5, &[9; 16])?;
    assert_eq!(steps.card_read(0x30, 5, 16)?[..], [9; 16]);
    assert_eq!(status(steps.card_read(0x30, 8, 16)), Status::CARD_NAK);
    assert_eq!(status(steps.card_read(0x30, 5, 16)), Status::NOT_AUTHENTICATED);
    assert!(!fake.change(|world| world.in_transaction));
    Ok(())
}

#[test]
fn another_programs_reset_is_overcome_on_a_classic_and_reported_in_a_session() -> Result<()> {
    let (fake, mut coupler) = desk(Generic, "classic-1k");
    fake.change(|world| world.resets += 1);
    coupler.mifare()?.read_block(4, &TRANSPORT)?;

    let (fake, mut coupler) = desk(Generic, "type4-a");
    coupler.tcl()?.exchange(NO_CID, SELECT_NDEF)?;
    fake.await_that(|world| !world.in_transaction);
    fake.change(|world| world.resets += 1);
    assert_eq!(status(coupler.tcl()?.exchange(NO_CID, SELECT_NDEF)), Status::CID_NOT_ACTIVE);
    assert_eq!(fake.change(|world| world.count(SELECT_NDEF)), 1);
    Ok(())
}

#[test]
fn a_deselect_ends_the_cards_session() -> Result<()> {
    const SELECT_CONTAINER: &[u8] = b"\x00\xA4\x00\x0C\x02\xE1\x03";
    let (_, mut coupler) = desk(Generic, "type4-a");
    coupler.tcl()?.exchange(NO_CID, SELECT_NDEF)?;
    assert_eq!(coupler.tcl()?.exchange(NO_CID, SELECT_CONTAINER)?[..], [0x90, 0x00]);
    coupler.tcl()?.deselect(NO_CID, None)?;
    assert_eq!(status(coupler.tcl()?.exchange(NO_CID, SELECT_CONTAINER)), Status::NO_CARD);
    coupler.find(Protocols::ANY)?;
    assert_ne!(coupler.tcl()?.exchange(NO_CID, SELECT_CONTAINER)?[..], [0x90, 0x00]);
    Ok(())
}

#[test]
fn a_transparent_session_ends_by_itself() -> Result<()> {
    let (fake, mut coupler) = desk(Generic, "ntag213");
    let get_version =
        FrameExchange { frame: &[0x60, 0, 0], append_crc: 1, room: 10, timeout_etu: 500 };
    assert_eq!(coupler.type_a()?.exchange(&get_version)?[..8], [0, 4, 4, 2, 1, 0, 0x0F, 3]);
    fake.await_that(|world| !world.in_transaction && !world.reader.in_session);
    Ok(())
}
