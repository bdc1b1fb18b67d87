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

/// A long run goes on after a broken rule, so that it need not be repeated for each.
const MOST_VIOLATIONS: usize = 5;

fn number(variable: &str, default: u64) -> u64 {
    std::env::var(variable).map_or(default, |text| text.parse().expect(variable))
}

/// Runs episodes until this setup has had its share of faulted calls, and gives the broken rules.
fn simulate(setup: &Setup, resends_blindly: bool) -> (Tally, Vec<String>) {
    let share = number("SPROX_SIM_CALLS", 100_000).div_ceil(SETUPS.len() as u64);
    let (mut tally, mut violations) = (Tally::default(), Vec::new());
    for seed in number("SPROX_SIM_SEED", 0).. {
        if tally.faulted >= share || violations.len() == MOST_VIOLATIONS {
            break;
        }
        if let Outcome::Violation(what) = episode::run(setup, seed, resends_blindly, &mut tally) {
            violations.push(format!("{}, seed {seed}: {what}", setup.name));
        }
    }
    (tally, violations)
}

fn holds(prefix: &str) {
    let setups: Vec<_> = SETUPS.iter().filter(|setup| setup.name.starts_with(prefix)).collect();
    assert!(!setups.is_empty());
    let mut violations = Vec::new();
    for setup in setups {
        let (tally, found) = simulate(setup, false);
        println!("{:24} {tally}", setup.name);
        violations.extend(found);
        // A library that always failed, or a line that excused everything, would pass otherwise.
        assert!(tally.survived * 4 > tally.faulted, "{}: too few calls survive", setup.name);
        assert!(tally.undetectable * 200 < tally.faulted, "{}: too much is excused", setup.name);
    }
    assert!(violations.is_empty(), "{}", violations.join("\n"));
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
    let violation = simulate(&SETUPS[0], true).1.remove(0);
    assert!(violation.contains("ran 2 times"), "{violation}");
}
