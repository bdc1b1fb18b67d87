//! Faults on request. They are data, and their chances are seeded, so a run can be repeated.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use super::cards::Departure;
use crate::{Error, Result};

const LONGEST_DELAY: Duration = Duration::from_secs(24 * 3600);
const MOST_PENDING: usize = 1024;
const GRAMMAR: &str = "expected ignore, lose, damage, cut, late TIME, split TIME, slow TIME or tear STEP \
    (before-write, after-write, before-N or after-N), then optionally `after COUNT` or a chance \
    such as 5%";

/// Something that goes wrong. It displays as the word that [`Injection`] parses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// `ignore`: a command is lost on its way, so it does not run.
    IgnoreCommand,
    /// `slow TIME`: a command takes this much longer, and the reader asks for time if it can.
    SlowCommand(Duration),
    /// `tear STEP`: the cards in range leave at a step, counted from the start of a command:
    /// `before-write`, `after-write`, or `before-N` and `after-N` for the Nth frame on the air.
    Tear(Departure),
    /// `lose`: a command runs, and its reply is lost.
    LoseReply,
    /// `damage`: one bit of a reply is flipped.
    DamageReply,
    /// `cut`: a reply stops before its end.
    CutReply,
    /// `late TIME`: a reply is held up on the line for this long.
    LateReply(Duration),
    /// `split TIME`: the second half of a reply comes this long after the first.
    SplitReply(Duration),
}

impl Fault {
    fn target(self) -> Target {
        match self {
            Self::IgnoreCommand | Self::SlowCommand(_) | Self::Tear(_) => Target::Command,
            _ => Target::Reply,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::IgnoreCommand => f.write_str("ignore"),
            Self::SlowCommand(time) => write!(f, "slow {}ms", time.as_millis()),
            Self::Tear(Departure::BeforeFrame(frame)) => write!(f, "tear before-{frame}"),
            Self::Tear(Departure::AfterFrame(frame)) => write!(f, "tear after-{frame}"),
            Self::Tear(Departure::BeforeCommit) => f.write_str("tear before-write"),
            Self::Tear(Departure::AfterCommit) => f.write_str("tear after-write"),
            Self::LoseReply => f.write_str("lose"),
            Self::DamageReply => f.write_str("damage"),
            Self::CutReply => f.write_str("cut"),
            Self::LateReply(time) => write!(f, "late {}ms", time.as_millis()),
            Self::SplitReply(time) => write!(f, "split {}ms", time.as_millis()),
        }
    }
}

/// When a fault strikes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trigger {
    /// Once, after this many commands or replies have been spared.
    After(u32),
    /// On each command or reply, with this probability from 0 to 1.
    Chance(f64),
}

/// A fault and its trigger. A bare [`Fault`] converts to one that strikes at once.
///
/// It parses from text such as `lose`, `late 1500ms after 2` or `damage 5%`. A colon may stand
/// for a space, and a time without a unit is in milliseconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Injection {
    /// What goes wrong.
    pub fault: Fault,
    /// When.
    pub trigger: Trigger,
}

impl From<Fault> for Injection {
    fn from(fault: Fault) -> Self {
        Self { fault, trigger: Trigger::After(0) }
    }
}

impl FromStr for Injection {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let words: Vec<&str> = text.split([' ', '\t', ':']).filter(|w| !w.is_empty()).collect();
        parse(&words).ok_or_else(|| Error::argument(format!("{text:?} is not a fault; {GRAMMAR}")))
    }
}

fn parse(words: &[&str]) -> Option<Injection> {
    let (fault, rest) = match words {
        ["ignore", rest @ ..] => (Fault::IgnoreCommand, rest),
        ["slow", time, rest @ ..] => (Fault::SlowCommand(parse_time(time)?), rest),
        ["tear", step, rest @ ..] => (Fault::Tear(parse_step(step)?), rest),
        ["lose", rest @ ..] => (Fault::LoseReply, rest),
        ["damage", rest @ ..] => (Fault::DamageReply, rest),
        ["cut", rest @ ..] => (Fault::CutReply, rest),
        ["split", time, rest @ ..] => (Fault::SplitReply(parse_time(time)?), rest),
        ["late", time, rest @ ..] => (Fault::LateReply(parse_time(time)?), rest),
        _ => return None,
    };
    let trigger = match rest {
        [] => Trigger::After(0),
        ["after", count] => Trigger::After(count.parse().ok()?),
        [chance] => Trigger::Chance(chance.strip_suffix('%')?.parse::<f64>().ok()? / 100.0),
        _ => return None,
    };
    Some(Injection { fault, trigger })
}

fn parse_step(text: &str) -> Option<Departure> {
    let frame = |digits: &str| digits.parse().ok().filter(|&frame| frame > 0);
    Some(match text.split_once('-')? {
        ("before", "write") => Departure::BeforeCommit,
        ("after", "write") => Departure::AfterCommit,
        ("before", digits) => Departure::BeforeFrame(frame(digits)?),
        ("after", digits) => Departure::AfterFrame(frame(digits)?),
        _ => return None,
    })
}

fn parse_time(text: &str) -> Option<Duration> {
    text.parse().map(Duration::from_millis).or_else(|_| humantime::parse_duration(text)).ok()
}

/// What a fault strikes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    Command,
    Reply,
}

/// The faults that are waiting to strike one reader.
#[derive(Debug)]
pub(super) struct Faults {
    pending: Vec<Injection>,
    pub random: fastrand::Rng,
}

impl Faults {
    pub fn seeded(seed: u64) -> Self {
        Self { pending: Vec::new(), random: fastrand::Rng::with_seed(seed) }
    }

    pub fn add(&mut self, injection: Injection) -> Result<()> {
        let problem = match (injection.fault, injection.trigger) {
            (Fault::SlowCommand(time) | Fault::LateReply(time) | Fault::SplitReply(time), _)
                if time > LONGEST_DELAY =>
            {
                "a fault's delay is at most 24 hours"
            }
            (_, Trigger::Chance(chance)) if !(0.0..=1.0).contains(&chance) => {
                "a fault's chance is from 0% to 100%"
            }
            _ if self.pending.len() == MOST_PENDING => "too many faults are waiting to strike",
            _ => {
                self.pending.push(injection);
                return Ok(());
            }
        };
        Err(Error::argument(problem))
    }

    pub fn clear(&mut self) {
        self.pending.clear();
    }

    /// Counts one command or reply, and gives the fault that strikes it. Of several that are due,
    /// the oldest strikes and the others wait their turn.
    pub fn strike(&mut self, target: Target) -> Option<Fault> {
        let mut struck = None;
        self.pending.retain_mut(|Injection { fault, trigger }| {
            let due = fault.target() == target
                && match trigger {
                    Trigger::After(0) => true,
                    Trigger::After(count) => {
                        *count -= 1;
                        false
                    }
                    Trigger::Chance(chance) => self.random.f64() < *chance,
                };
            if !due || struck.is_some() {
                return true;
            }
            struck = Some(*fault);
            matches!(trigger, Trigger::Chance(_))
        });
        struck
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn faults(seed: u64, texts: &[&str]) -> Faults {
        let mut faults = Faults::seeded(seed);
        texts.iter().for_each(|text| faults.add(text.parse().unwrap()).unwrap());
        faults
    }

    #[test]
    fn every_fault_parses_as_it_displays() {
        let tears = ["tear before-3", "tear after-1", "tear before-write", "tear after-write"];
        let others = ["ignore", "slow 20ms", "lose", "damage", "cut", "late 1500ms", "split 50ms"];
        for text in tears.into_iter().chain(others) {
            assert_eq!(text.parse::<Injection>().unwrap().fault.to_string(), text);
        }
        let late = Fault::LateReply(Duration::from_secs(2));
        assert_eq!("late 2000".parse::<Injection>().unwrap(), late.into());
        assert_eq!("late:2s:after:4".parse::<Injection>().unwrap().trigger, Trigger::After(4));
    }

    #[test]
    fn nonsense_is_refused() {
        for text in ["", "late", "late soon", "tear after-0", "lose 5", "lose after", "lose 1% 2%"]
        {
            assert!(text.parse::<Injection>().is_err(), "{text}");
        }
        for text in ["lose 101%", "lose NaN%", "late 2days"] {
            assert!(Faults::seeded(0).add(text.parse().unwrap()).is_err(), "{text}");
        }
    }

    #[test]
    fn faults_strike_in_turn() {
        let mut faults = faults(0, &["lose", "cut", "damage after 3", "ignore"]);
        let struck = [(); 5].map(|()| faults.strike(Target::Reply));
        let [lose, cut, damage] = [Fault::LoseReply, Fault::CutReply, Fault::DamageReply].map(Some);
        assert_eq!(struck, [lose, cut, None, damage, None]);
        assert_eq!(faults.strike(Target::Command), Some(Fault::IgnoreCommand));
    }

    #[test]
    fn chances_follow_the_seed() {
        let run = |seed| {
            let mut faults = faults(seed, &["lose 10%"]);
            (0..1000).filter(|_| faults.strike(Target::Reply).is_some()).collect::<Vec<_>>()
        };
        assert_eq!(run(1), run(1));
        assert_ne!(run(1), run(2));
        assert!((60..140).contains(&run(1).len()));
    }
}
