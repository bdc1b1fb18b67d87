//! `sprox dump` of a Classic 1K against the time that its bytes need on the line, and the loading
//! of a long key list.

use std::process::{Command, ExitCode, Stdio};
use std::time::{Duration, Instant, SystemTime};

use springprox::dump::KeyList;
use springprox::framing::fast;

const SPEED: f64 = 115_200.0;
const BITS_PER_BYTE: usize = 10;
const KEYS: u64 = 100_000;
const RUNS: usize = 9;
const DUMP_TARGET: f64 = 1.15;
const KEYS_TARGET: Duration = Duration::from_secs(1);

fn main() -> ExitCode {
    let limit = line_limit();
    let reading = median(reading_time);
    let whole = median(|| timed(|| drop(dump("none"))));
    let ratio = reading.div_duration_f64(limit);
    println!("1K dump, one key, {SPEED} bit/s; medians of {RUNS} runs");
    println!("  the line's limit         {limit:7.1?}");
    println!("  reading the card         {reading:7.1?}  {ratio:.3} x (target {DUMP_TARGET})");
    println!("  with start-up and open   {whole:7.1?}  {:.3} x", whole.div_duration_f64(limit));

    let list = tempfile::NamedTempFile::new().unwrap();
    let key = |number: u64| {
        format!("{:012X}\n", number.wrapping_mul(0x9E37_79B9_7F4B) & 0xFFFF_FFFF_FFFF)
    };
    std::fs::write(&list, (0..KEYS).map(key).collect::<String>()).unwrap();
    let loading =
        median(|| timed(|| assert_eq!(KeyList::load(&list).unwrap().keys.len() as u64, KEYS)));
    println!("loading {KEYS} keys        {loading:7.1?}  (target {KEYS_TARGET:?})");
    // The targets are for an optimised build.
    let misses = ratio > DUMP_TARGET || loading > KEYS_TARGET;
    ExitCode::from(u8::from(misses && !cfg!(debug_assertions)))
}

/// Each sector takes two exchanges with a key in them: one for its data, one for its trailer.
fn line_limit() -> Duration {
    let frame = |data: usize| fast::encode(0, 0, &vec![0; data]).count();
    let bytes = 16 * (2 * frame(1 + 6) + frame(48) + frame(16));
    Duration::from_secs_f64((bytes * BITS_PER_BYTE) as f64 / SPEED)
}

/// From the reply that finds the card to the last reply, by the trace's clock.
fn reading_time() -> Duration {
    let trace = dump("stderr");
    let stamp = |line: &str| -> SystemTime {
        humantime::parse_rfc3339(line.split(' ').next().unwrap()).unwrap()
    };
    let frames = trace.lines().filter(|line| line.contains(" springprox "));
    let frames: Vec<&str> = frames.skip_while(|line| !line.contains(" 60 |")).skip(1).collect();
    stamp(frames[frames.len() - 1]).duration_since(stamp(frames[0])).unwrap()
}

/// The standard error of a dump.
fn dump(log: &str) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_sprox"))
        .arg("dump")
        .envs([("SPRINGPROX_REDIRECT", "sim:classic-1k,paced"), ("SPRINGPROX_LOG", log)])
        .stdout(Stdio::null())
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stderr).unwrap()
}

fn timed(work: impl FnOnce()) -> Duration {
    let start = Instant::now();
    work();
    start.elapsed()
}

fn median(measure: impl Fn() -> Duration) -> Duration {
    let mut times = [(); RUNS].map(|()| measure());
    times.sort();
    times[RUNS / 2]
}
