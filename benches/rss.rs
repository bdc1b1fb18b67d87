//! Reads a whole Mifare 1K from an emulated RSS reader on a paced line, and counts idle wake-ups.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::task::Waker;
use std::thread;
use std::time::{Duration, Instant};

use springprox::card::Protocols;
use springprox::card::mifare::{Key, KeySource};
use springprox::driver::rss::Rss;
use springprox::driver::{MifareDriver, Wait};
use springprox::emulator::Emulator;
use springprox::framing::rss::{Frame, Message, SPEED, kind};
use springprox::port::{Port, PortResult};
use springprox::settings::Settings;
use springprox::{Coupler, Family, Result};

const ROUNDS: usize = 15;
const IDLE_SECONDS: u16 = 10;
const TAG: [u8; 4] = [0x5C, 0x24, 0x77, 0x01];

/// Counts the reads that return, each of which is a wake-up of the link's thread.
struct Counting(Box<dyn Port>, Arc<AtomicU32>);

impl Port for Counting {
    fn name(&self) -> &str {
        self.0.name()
    }

    fn write(&mut self, bytes: &[u8]) -> PortResult<()> {
        self.0.write(bytes)
    }

    fn read(&mut self, buffer: &mut [u8], deadline: Option<Instant>) -> PortResult<usize> {
        self.0.read(buffer, deadline).inspect(|_| _ = self.1.fetch_add(1, Relaxed))
    }

    fn waker(&self) -> Waker {
        self.0.waker()
    }
}

fn open(port: Box<dyn Port>) -> Result<Coupler> {
    let mut coupler = Coupler::new();
    coupler.open_port(Family::Rss, port, Settings::default())?;
    Ok(coupler)
}

/// The time that 16 requests, their replies and an ACK for each spend on the line.
fn line_limit(reader: &mut Rss) -> Result<Duration> {
    let mut line = Vec::new();
    for sector in 0..16 {
        let blocks = reader.read_sector(TAG, sector, 31)?;
        let request = Message::new(kind::READ_SECTOR, &[&TAG, &[sector, 31]]);
        let reply = Message::new(kind::READ_SECTOR | kind::REPLY, &[blocks.as_flattened()]);
        for message in [request, reply] {
            Frame { token: 0, message }.encode(&mut line);
            line.push(springprox::framing::ACK);
        }
    }
    Ok(Duration::from_secs(10) * line.len() as u32 / SPEED)
}

fn read_card(label: &str, key: &KeySource) -> Result<()> {
    let options = format!("paced,classic-1k,uid={}", hex::encode(TAG));
    let mut coupler = open(Emulator::from_name(Family::Rss, &options)?.port())?;
    coupler.find(Protocols::ANY)?;
    let reader = coupler.driver::<Rss>()?;
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        let start = Instant::now();
        for sector in 0..16 {
            MifareDriver::read_sector(reader, None, sector, key)?;
        }
        times.push(start.elapsed());
    }
    let first = times[0];
    times.sort();
    reader.load_key(31, &Key::TRANSPORT)?;
    let (median, limit) = (times[ROUNDS / 2], line_limit(reader)?);
    let ratio = |time: Duration| time.div_duration_f64(limit);
    println!(
        "read 1K, {label}: {median:.1?}, {:.3} x the line's {limit:.1?} (target 1.1); first read {:.3} x",
        ratio(median),
        ratio(first)
    );
    Ok(())
}

fn count_wake_ups(label: &str, idle: impl FnOnce(&mut Coupler)) -> Result<()> {
    let count = Arc::new(AtomicU32::new(0));
    let port = Emulator::from_name(Family::Rss, "empty")?.port();
    let mut coupler = open(Box::new(Counting(port, Arc::clone(&count))))?;
    count.store(0, Relaxed);
    idle(&mut coupler);
    let rate = f64::from(count.load(Relaxed)) / f64::from(IDLE_SECONDS);
    println!("wake-ups, {label}: {rate:.1} a second over {IDLE_SECONDS} s (target 1)");
    Ok(())
}

fn main() -> Result<()> {
    read_card("key given", &KeySource::Given(Key::TRANSPORT))?;
    read_card("stored keys", &KeySource::Stored)?;
    count_wake_ups("open and idle", |_| thread::sleep(Duration::from_secs(IDLE_SECONDS.into())))?;
    let wait = Wait::new(Protocols::ANY, IDLE_SECONDS);
    count_wake_ups("waiting for a card, start and end included", |coupler| _ = coupler.wait(&wait))
}
