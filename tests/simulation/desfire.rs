//! A DESFire fare over the hostile line: a debit, its record in a log, and their commit.

use std::sync::Arc;

use fastrand::Rng;
use parking_lot::Mutex;
use springprox::card::{Protocols, Wake};
use springprox::driver::NO_CID;
use springprox::emulator::Emulator;
use springprox::emulator::cards::{Field, VirtualCard};
use springprox::settings::Settings;
use springprox::{Coupler, ErrorKind, Family, Result};

use crate::line::{Fault, HostPort, Kind, Line, Side};
use crate::number;
use crate::setups::{SETUPS, Setup};

const FARES: usize = 25;
const SELECT: &[u8] = &[0x5A, 1, 0, 0];
const COMMIT: &[u8] = &[0xC7];
/// An application with a purse of 1000000 in file 1, and the last fare's amount in file 2.
const PERSONALISATION: [&[u8]; 6] = [
    &[0xCA, 1, 0, 0, 0x0F, 1],
    SELECT,
    &[0xCC, 1, 0, 0xEE, 0xEE, 0, 0, 0, 0, 0, 0, 0, 1, 0x40, 0x42, 0x0F, 0, 0],
    &[0xC0, 2, 0, 0xEE, 0xEE, 1, 0, 0, 2, 0, 0],
    &[0x3B, 2, 0, 0, 0, 1, 0, 0, 0],
    COMMIT,
];

/// How the fares that a fault struck have ended.
#[derive(Debug, Default)]
struct Tally {
    paid: u32,
    rolled_back: u32,
    paid_unconfirmed: u32,
}

/// Sends a command wrapped, as every reader takes it. Gives whether the card obeyed.
fn send(coupler: &mut Coupler, command: &[u8]) -> Result<bool> {
    let mut apdu = vec![0x90, command[0], 0, 0];
    apdu.extend((command.len() > 1).then_some(command.len() as u8 - 1));
    apdu.extend(command[1..].iter().chain(&[0]));
    Ok(*coupler.tcl()?.exchange(NO_CID, &apdu)? == [0x91, 0x00])
}

fn activate(coupler: &mut Coupler) -> Result<()> {
    coupler.find(Protocols::ISO_14443_A)?;
    coupler.tcl()?.request_ats(NO_CID).map(drop)
}

/// The purse and the logged amount, read from a copy of the card.
fn stored(emulator: &Emulator) -> (i32, u8) {
    let file = emulator.with_card(0, |card| card.to_file()).unwrap().unwrap();
    let mut field = Field::default();
    field.add(VirtualCard::from_file(&file, None).unwrap());
    field.activate_a(Wake::Any).and_then(|_| field.rats(0)).unwrap();
    let [_, value, record] = [SELECT, &[0x6C, 1], &[0xBB, 2, 0, 0, 0, 0, 0, 0]]
        .map(|command| field.apdu(0, command).unwrap());
    (i32::from_le_bytes(value[1..].try_into().unwrap()), record[1])
}

fn episode(
    setup: &Setup,
    seed: u64,
    resends_blindly: bool,
    tally: &mut Tally,
) -> std::result::Result<(), String> {
    let mut random = Rng::with_seed(seed);
    let emulator =
        Emulator::from_name(setup.family, &format!("desfire,{}", setup.options)).unwrap();
    let line = Arc::new(Mutex::new(Line::new(&emulator, random.fork())));
    let (mut coupler, mut settings) = (Coupler::new(), Settings::default());
    settings.framings =
        setup.framing.map_or(settings.framings, |only| [only].into_iter().collect());
    settings.address = Some(5);
    coupler.open_port(setup.family, Box::new(HostPort(line.clone())), settings).unwrap();
    activate(&mut coupler).unwrap();
    assert!(PERSONALISATION.iter().all(|command| send(&mut coupler, command).unwrap()));
    line.lock().resends_blindly = resends_blindly;

    for _ in 0..FARES {
        emulator.remove();
        emulator.with_card(0, VirtualCard::present).unwrap();
        if !activate(&mut coupler).and_then(|()| send(&mut coupler, SELECT)).unwrap_or(false) {
            continue;
        }
        let (before, amount) = (stored(&emulator), random.u8(1..));
        let (side, kind) =
            (random.choice([Side::Host, Side::Reader]).unwrap(), random.choice(Kind::ALL).unwrap());
        // One fault at a time, which a checksum always shows.
        let fault = Fault { side, kind, after: random.usize(..60) };
        line.lock().struck.clear();
        // A reply that is lost whole is what most tempts a host to send its command again.
        let loses_reply = random.u8(..4) == 0;
        if loses_reply {
            emulator.inject_described(&format!("lose after {}", random.u8(..3))).unwrap();
        } else if !setup.undetectable.contains(&(side, kind)) {
            line.lock().planned.push(fault);
        }
        let steps: [&[u8]; 2] = [&[0xDC, 1, amount, 0, 0, 0], &[0x3B, 2, 0, 0, 0, 1, 0, 0, amount]];
        let is_ready = steps.iter().all(|step| send(&mut coupler, step).unwrap_or(false));
        let commit = is_ready.then(|| send(&mut coupler, COMMIT));
        line.lock().planned.clear();
        line.lock().let_commands_land();

        let (after, paid) = (stored(&emulator), (before.0 - i32::from(amount), amount));
        let count = match &commit {
            Some(Ok(true)) if after == paid => &mut tally.paid,
            Some(Err(error)) if after == paid && error.kind() == ErrorKind::MayHaveExecuted => {
                &mut tally.paid_unconfirmed
            }
            None | Some(Ok(false) | Err(_)) if after == before => &mut tally.rolled_back,
            _ => {
                let times = (before.0 - after.0) / i32::from(amount);
                return Err(format!(
                    "{}, seed {seed}: debited {times} times, from {before:?} to {after:?}; \
                     commit {commit:?}; faults {:?}",
                    setup.name,
                    line.lock().struck
                ));
            }
        };
        *count += u32::from(loses_reply || !line.lock().struck.is_empty());
    }
    Ok(())
}

fn simulate(setup: &Setup, resends_blindly: bool) -> std::result::Result<Tally, String> {
    let mut tally = Tally::default();
    let episodes = number("SPROX_SIM_CALLS", 100_000).div_ceil(10_000) as usize;
    let mut seeds = (number("SPROX_SIM_SEED", 0)..).take(episodes.max(10));
    seeds.try_for_each(|seed| episode(setup, seed, resends_blindly, &mut tally)).map(|()| tally)
}

#[test]
fn a_fare_is_paid_once_or_rolled_back() {
    // An INSIDE coupler has no type A.
    for setup in SETUPS.iter().filter(|setup| setup.family != Family::Inside) {
        let tally = simulate(setup, false).unwrap_or_else(|violation| panic!("{violation}"));
        println!("{:24} {tally:?}", setup.name);
        let Tally { paid, rolled_back, paid_unconfirmed } = tally;
        assert!(paid.min(rolled_back).min(paid_unconfirmed) > 0, "{}: {tally:?}", setup.name);
    }
}

#[test]
fn a_debit_that_is_resent_blindly_is_caught() {
    let violation = simulate(&SETUPS[0], true).unwrap_err();
    assert!(violation.contains("debited"), "{violation}");
}
