//! Times the repair of faults, on paced emulators in real time.

use std::thread;
use std::time::{Duration, Instant};

use springprox::card::Protocols;
use springprox::driver::Wait;
use springprox::emulator::Emulator;
use springprox::framing::Framing;
use springprox::settings::Settings;
use springprox::{Coupler, Family, Result};

const ROUNDS: usize = 5;
const IDLE: Duration = Duration::from_millis(300);

/// Each line's name, reader, framing and emulator options.
const LINES: [(&str, Family, Framing, &str); 7] = [
    ("Fast", Family::SpringProx, Framing::Fast, "paced"),
    ("Bus", Family::SpringProx, Framing::Bus, "paced,address=5"),
    ("OSI", Family::SpringProx, Framing::Osi, "paced"),
    ("ASCII", Family::SpringProx, Framing::Ascii, "paced"),
    ("TCP", Family::SpringProx, Framing::Tcp, "tcp"),
    ("INSIDE", Family::Inside, Framing::Fast, "paced"),
    ("RSS", Family::Rss, Framing::Fast, "paced"),
];

fn settings(framing: Framing, address: u8) -> Settings {
    let mut settings = Settings::default();
    (settings.framings, settings.address) = (vec![framing], Some(address));
    settings
}

fn median(mut sample: impl FnMut() -> Result<Duration>) -> Result<Duration> {
    let mut times = (0..ROUNDS).map(|_| sample()).collect::<Result<Vec<_>>>()?;
    times.sort();
    Ok(times[ROUNDS / 2])
}

fn time_find(coupler: &mut Coupler) -> Result<Duration> {
    let start = Instant::now();
    coupler.find(Protocols::ANY).map(|_| start.elapsed())
}

/// From a reboot in mid-wait, with which a card comes, until the wait gives that card.
fn time_wait(emulator: &Emulator, coupler: &mut Coupler) -> Result<Duration> {
    emulator.remove();
    thread::scope(|scope| {
        let waiting = scope.spawn(|| coupler.wait(&Wait::new(Protocols::ANY, 10)));
        thread::sleep(IDLE);
        let start = Instant::now();
        emulator.reboot();
        emulator.present_again()?;
        waiting.join().expect("the wait does not panic").map(|_| start.elapsed())
    })
}

fn repairs(name: &str, family: Family, framing: Framing, options: &str) -> Result<()> {
    let (emulator, mut coupler) = (Emulator::from_name(family, options)?, Coupler::new());
    coupler.open_port(family, emulator.port(), settings(framing, 5))?;
    let find = median(|| {
        emulator.reboot();
        thread::sleep(IDLE);
        time_find(&mut coupler)
    })?;
    println!("{name}: a Find 0.3 s after a reboot takes {find:.0?} (target 500 ms)");
    let wait = median(|| time_wait(&emulator, &mut coupler))?;
    println!("{name}: a wait finds a card {wait:.0?} after a reboot");

    let before = coupler.counters().retries;
    emulator.inject_described("split 50ms 100%")?;
    (0..10).try_for_each(|_| time_find(&mut coupler).map(drop))?;
    let retries = coupler.counters().retries - before;
    println!("{name}: ten Finds with replies in two pieces take {retries} retries (target 3)");
    Ok(())
}

/// Two instances on one line, each with a thread that looks for cards without a pause.
#[cfg(unix)]
fn dead_neighbour() -> Result<()> {
    const SPAN: Duration = Duration::from_secs(5);
    let emulator = Emulator::from_name(Family::SpringProx, "paced,address=1,address=2")?;
    let server = springprox::emulator::Server::pty(&emulator).expect("a pty can be made");
    let (mut live, mut dead) = (Coupler::new(), Coupler::new());
    live.open_with(server.device(), settings(Framing::Bus, 1))?;
    dead.open_with(server.device(), settings(Framing::Bus, 2))?;
    let finds = |coupler: &mut Coupler| {
        let end = Instant::now() + SPAN;
        let look = || (Instant::now() < end).then(|| coupler.find(Protocols::ANY));
        std::iter::from_fn(look).filter(Result::is_ok).count()
    };
    let alone = finds(&mut live);
    emulator.at(2)?.inject_described("ignore 100%")?;
    let beside = thread::scope(|scope| {
        scope.spawn(|| finds(&mut dead));
        finds(&mut live)
    });
    emulator.at(2)?.clear_faults();
    let back = Instant::now();
    while dead.ping().is_err() && back.elapsed() < 2 * SPAN {
        thread::sleep(Duration::from_millis(10));
    }
    let (share, noticed) = (beside * 100 / alone, back.elapsed());
    println!("beside a dead coupler, a live one keeps {share}% of its rate (target 70%)");
    println!("the dead one's return is noticed after {noticed:.1?}");
    Ok(())
}

fn main() -> Result<()> {
    for (name, family, framing, options) in LINES {
        repairs(name, family, framing, options)?;
    }
    #[cfg(unix)]
    dead_neighbour()?;
    Ok(())
}
