//! The checks that need an open reader.

use std::time::{Duration, Instant};

use springprox::Coupler;

use super::finding::Finding;
use crate::failure::{Exit, Failure, Outcome};
use crate::{context, interrupt, output};

/// Each failure takes a timeout, so a dead line is not tried a hundred times.
const MOST_FAILURES: u32 = 3;
/// The bits of a ping and its answer, generously.
const PING_BITS: f64 = 400.0;
/// What a reader and the system may add to the time on the line. A USB timer adds 16 ms.
const SLACK: Duration = Duration::from_millis(12);

/// The round-trip time and the error rate.
pub fn exercise(coupler: &mut Coupler, count: u32) -> Outcome<Vec<Finding>> {
    let (before, progress) = (coupler.counters(), output::progress(count as usize, "exchanges"));
    let (mut times, mut failures, mut troubled) = (Vec::new(), 0, 0);
    while times.len() as u32 + failures < count && failures < MOST_FAILURES {
        interrupt::check()?;
        let (start, retries) = (Instant::now(), coupler.counters().retries);
        let is_answered = coupler.ping().is_ok();
        times.extend(is_answered.then(|| start.elapsed()));
        failures += u32::from(!is_answered);
        troubled += u32::from(is_answered && coupler.counters().retries > retries);
        progress.inc(1);
    }
    let (total, damaged) = (
        times.len() as u32 + failures,
        coupler.counters().checksum_errors - before.checksum_errors,
    );
    let rate = f64::from(failures + troubled) * 100.0 / f64::from(total);
    let detail = format!(
        "{rate:.1}% of {total} exchanges: {failures} failed, {troubled} needed a retry, {damaged} replies were damaged"
    );
    let cure = "check the cable, the connectors and the power supply; shorten the cable, or lower the speed";
    let errors = match (failures, troubled) {
        (0, 0) => Finding::ok("errors", format!("none in {total} exchanges")),
        (0, _) => Finding::warning("errors", detail, cure),
        _ => Finding::problem("errors", detail, cure),
    };
    let speed = coupler.connection().and_then(|link| link.speed);
    Ok(round_trip(times, speed).into_iter().chain([errors]).collect())
}

fn round_trip(mut times: Vec<Duration>, speed: Option<u32>) -> Option<Finding> {
    times.sort();
    let (median, worst) = (*times.get(times.len() / 2)?, *times.last()?);
    let detail = format!("median {median:.1?}, worst {worst:.1?}");
    let on_the_line =
        Duration::from_secs_f64(PING_BITS / f64::from(speed.unwrap_or(38_400).max(1)));
    Some(match median > on_the_line + SLACK {
        true => Finding::warning(
            "round trip",
            detail,
            "set a USB adapter's latency timer to 1 ms; on a network, check its load",
        ),
        false => Finding::ok("round trip", detail),
    })
}

pub fn card(coupler: &mut Coupler) -> Outcome<Finding> {
    Ok(match context::job(coupler).cards().map_err(Failure::from) {
        Err(failure) if failure.exit == Exit::Interrupted => return Err(failure),
        Err(failure) => Finding::problem("card", failure.message, "switch the reader off and on"),
        Ok(cards) => {
            let names: Vec<String> =
                cards.iter().map(|seen| format!("{} {}", seen.name(), seen.uid())).collect();
            match &names[..] {
                [] => Finding::warning(
                    "card",
                    "none answers",
                    "lay one on the antenna, away from metal; if one is there, try another",
                ),
                [only] => Finding::ok("card", only),
                _ => Finding::warning(
                    "card",
                    names.join(", "),
                    "a program sees only one of several cards; remove the others",
                ),
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::super::finding::Verdict;
    use super::*;

    #[test]
    fn a_round_trip_is_judged_against_the_lines_speed() {
        let verdict =
            |ms, speed| round_trip(vec![Duration::from_millis(ms)], Some(speed)).unwrap().verdict;
        assert_eq!(verdict(3, 115_200), Verdict::Ok);
        assert_eq!(verdict(17, 115_200), Verdict::Warning);
        assert_eq!(verdict(17, 9600), Verdict::Ok);
    }
}
