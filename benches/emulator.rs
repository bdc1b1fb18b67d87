//! Finds a second through the whole library on an unpaced `sim:`, and the memory that they take.

use std::time::Instant;

use springprox::card::Protocols;
use springprox::{Coupler, Result, Status};

const EMPTY: &str = "sim:empty";
const ROUNDS: usize = 9;
const FINDS: u32 = if cfg!(debug_assertions) { 1000 } else { 200_000 };

fn main() -> Result<()> {
    for device in ["sim:", "sim:ntag213", "sim:icode-slix", EMPTY] {
        let mut coupler = Coupler::new();
        coupler.open(device)?;
        finds_a_second(&mut coupler)?;
        let before = resident_kib();
        let rates = (0..ROUNDS).map(|_| finds_a_second(&mut coupler));
        let mut rates = rates.collect::<Result<Vec<_>>>()?;
        rates.sort_by(f64::total_cmp);
        print!("{device:15} {:9.0} Finds/s (median of {ROUNDS} x {FINDS})", rates[ROUNDS / 2]);
        match before.zip(resident_kib()) {
            Some((before, after)) => println!(", resident memory {before} -> {after} KiB"),
            None => println!(),
        }
    }
    Ok(())
}

fn finds_a_second(coupler: &mut Coupler) -> Result<f64> {
    let start = Instant::now();
    for _ in 0..FINDS {
        match coupler.find(Protocols::ANY) {
            Err(error) if error.status() == Status::NO_CARD && coupler.device() == EMPTY => {}
            outcome => _ = outcome?,
        }
    }
    Ok(f64::from(FINDS) / start.elapsed().as_secs_f64())
}

/// Only Linux tells.
fn resident_kib() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
    line.split_whitespace().next()?.parse().ok()
}
