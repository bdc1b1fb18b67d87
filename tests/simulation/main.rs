//! Random calls over a hostile line, on virtual time, each compared with the emulated card.
//!
//! `SPROX_SIM_CALLS` sets the number of faulted calls, and `SPROX_SIM_SEED` the first seed.
//! `SPROX_SIM_VERBOSE` shows the calls that are excused because damage left a well-formed frame.
#![cfg(feature = "emulator")]

mod desfire;
mod episode;
mod line;
mod setups;
mod work;

use episode::{Outcome, Tally};
use setups::{SETUPS, Setup};

fn number(variable: &str, default: u64) -> u64 {
    std::env::var(variable).map_or(default, |text| text.parse().expect(variable))
}

/// Runs episodes until this setup has had its share of faulted calls.
fn simulate(setup: &Setup, resends_blindly: bool) -> Result<Tally, String> {
    let share = number("SPROX_SIM_CALLS", 100_000).div_ceil(SETUPS.len() as u64);
    let mut tally = Tally::default();
    for seed in number("SPROX_SIM_SEED", 0).. {
        if tally.faulted >= share {
            break;
        }
        if let Outcome::Violation(what) = episode::run(setup, seed, resends_blindly, &mut tally) {
            return Err(format!("{}, seed {seed}: {what}", setup.name));
        }
    }
    Ok(tally)
}

fn holds(prefix: &str) {
    let setups: Vec<_> = SETUPS.iter().filter(|setup| setup.name.starts_with(prefix)).collect();
    assert!(!setups.is_empty());
    for setup in setups {
        let tally = simulate(setup, false).unwrap_or_else(|violation| panic!("{violation}"));
        println!("{:24} {tally}", setup.name);
        // A library that always failed, or a line that excused everything, would pass otherwise.
        assert!(tally.survived * 4 > tally.faulted, "{}: too few calls survive", setup.name);
        assert!(tally.undetectable * 200 < tally.faulted, "{}: too much is excused", setup.name);
    }
}

#[test]
fn fast() {
    holds("fast");
}

#[test]
fn bus() {
    holds("bus");
}

#[test]
fn osi() {
    holds("osi");
}

#[test]
fn ascii() {
    holds("ascii");
}

#[test]
fn tcp() {
    holds("tcp");
}

#[test]
fn inside() {
    holds("inside");
}

#[test]
fn rss() {
    holds("rss");
}

#[test]
fn a_blind_resend_is_caught() {
    let violation = simulate(&SETUPS[0], true).unwrap_err();
    assert!(violation.contains("ran 2 times"), "{violation}");
}
