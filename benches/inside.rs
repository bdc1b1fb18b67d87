//! Reads a whole PicoPass 2K from an emulated INSIDE coupler on a paced line.

use std::time::Duration;

use springprox::driver::inside::{Inside, KeyKind, KeySlot, PicoAccess};
use springprox::emulator::Emulator;
use springprox::port::Port;
use springprox::settings::Settings;
use springprox::{Coupler, Family, Result};

const ROUNDS: usize = 15;
const EXCHANGE_KEY: [u8; 8] = 0x5CBC_F1DA_45D5_FB5F_u64.to_be_bytes();
const FIRST_CREDIT_BLOCK: u8 = 19;

/// The characters of SELECT CARD and of eight READ4 whose CRCs never cross the line.
const FEWEST_CHARACTERS: u32 = 17 + 8 * 43;
const CHARACTER_BITS: u64 = 12;

type Read = fn(&mut Inside) -> Result<()>;

fn read_open(inside: &mut Inside) -> Result<()> {
    inside.read_pico(&PicoAccess::default(), 0, &mut [[0; 8]; 32])
}

fn read_secured(inside: &mut Inside) -> Result<()> {
    let with = |slot, kind| PicoAccess { key: Some((slot, kind)), ..PicoAccess::default() };
    let mut blocks = [[0; 8]; 32];
    let (debit, credit) = blocks.split_at_mut(FIRST_CREDIT_BLOCK.into());
    inside.read_pico(&with(KeySlot::new(1)?, KeyKind::Debit), 0, debit)?;
    inside.read_pico(&with(KeySlot::new(2)?, KeyKind::Credit), FIRST_CREDIT_BLOCK, credit)
}

/// The median time of `read`, by the clock of the ports that `connect` makes.
fn time(
    card: &str,
    speed: u32,
    read: Read,
    connect: fn(&Emulator) -> Box<dyn Port>,
) -> Result<Duration> {
    let emulator = Emulator::from_name(Family::Inside, &format!("paced,{card}"))?;
    let (clock, mut coupler) = (connect(&emulator), Coupler::new());
    coupler.open_port(Family::Inside, connect(&emulator), Settings::default())?;
    let inside = coupler.driver::<Inside>()?;
    inside.set_speed(speed)?;
    inside.load_key(KeySlot::new(2)?, &[0xFF; 8], &EXCHANGE_KEY)?;
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        let start = clock.now();
        read(inside)?;
        times.push(clock.now() - start);
    }
    times.sort();
    Ok(times[ROUNDS / 2])
}

fn main() -> Result<()> {
    for speed in [9600, 115_200] {
        for (card, read) in [("picopass-open", read_open as Read), ("picopass", read_secured)] {
            // On virtual time only the characters take any.
            let limit = time(card, speed, read, Emulator::virtual_port)?;
            let taken = time(card, speed, read, Emulator::port)?;
            let ratio = taken.div_duration_f64(limit);
            print!(
                "read {card} at {speed}: {taken:.1?}, {ratio:.3} x the line's {limit:.1?} (target 1.1)"
            );
            if card == "picopass-open" {
                let fewest = Duration::from_secs(CHARACTER_BITS) * FEWEST_CHARACTERS / speed;
                print!("; {:.3} x the shortest unchecked read", taken.div_duration_f64(fewest));
            }
            println!();
        }
    }
    Ok(())
}
