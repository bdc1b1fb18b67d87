//! A full Mifare round through the library, over each way to the emulator.

use springprox::card::Protocols;
use springprox::card::mifare::{AccessBits, Key, KeyIndex, KeySource, KeyType, ValueOperation};
use springprox::emulator::{Emulator, Server};
use springprox::framing::Framing;
use springprox::settings::Settings;
use springprox::{Coupler, Family, Mifare, Result, Status};

use crate::rig::emulator;

const SERIAL: [Framing; 4] = [Framing::Fast, Framing::Bus, Framing::Osi, Framing::Ascii];
const KEY_A: Key = Key::new(*b"reads!");
const KEY_B: Key = Key::new(*b"writes");
const STORED: &KeySource = &KeySource::Stored;
/// A sector of counters, and a large one of data.
const SECTORS: [(u8, AccessBits); 2] =
    [(1, AccessBits([6, 6, 6, 3])), (39, AccessBits([4, 4, 4, 3]))];

fn only(framing: Framing) -> Settings {
    let mut settings = Settings::default();
    settings.framings = vec![framing];
    settings
}

fn round(emulator: &Emulator, coupler: &mut Coupler, framing: Framing) -> Result<()> {
    assert_eq!(coupler.connection().unwrap().framing, Some(framing));
    coupler.find(Protocols::ISO_14443_A)?;
    let mut card = coupler.mifare()?;
    for (sector, access) in SECTORS {
        card.write_trailer(sector, [&KEY_A, &KEY_B], access, &KeySource::Given(Key::TRANSPORT))?;
    }
    assert_eq!(card.read_block(4, STORED).unwrap_err().status(), Status::AUTH_FAILED);
    card.load_key(KeyIndex::eeprom(KeyType::A, 9), &KEY_A)?;
    card.load_key(KeyIndex::ram(KeyType::B, 2), &KEY_B)?;

    // Every control byte of every framing is among these.
    let data: Vec<u8> = (0..240).collect();
    card.write_sector(39, &data, STORED)?;
    assert_eq!(*card.read_sector(39, &KeySource::Given(KEY_A))?, *data);
    assert_eq!(emulator.with_card(0, |card| card.bytes())?[240 * 16..][..240], data);

    work_counters(&mut card)?;
    assert_eq!(emulator.with_card(0, |card| card.activity().transfers)?, 3);

    for (sector, _) in SECTORS {
        card.write_trailer(sector, [&Key::TRANSPORT; 2], AccessBits::TRANSPORT, STORED)?;
    }
    assert_eq!(card.read_counter(5, &KeySource::Given(Key::TRANSPORT))?, 75);
    Ok(())
}

fn work_counters(card: &mut Mifare) -> Result<()> {
    card.write_counter(4, 100, STORED)?;
    card.change_value(ValueOperation::decrement(4, 30), &KeySource::Given(KEY_A))?;
    assert!(card.change_value(ValueOperation::increment(4, 5), &KeySource::Given(KEY_A)).is_err());
    card.change_value(ValueOperation::increment(4, 5), STORED)?;
    card.change_value(ValueOperation::restore(4, 5), STORED)
}

#[test]
fn on_a_paced_line_with_old_and_new_firmware() -> Result<()> {
    for framing in SERIAL {
        for firmware in ["1.51", "1.56", "1.79"] {
            let emulator = emulator(&format!("classic-4k,paced,firmware={firmware}"));
            let mut coupler = Coupler::new();
            coupler.open_port(Family::SpringProx, emulator.virtual_port(), only(framing))?;
            round(&emulator, &mut coupler, framing)?;
        }
    }
    Ok(())
}

#[cfg(unix)]
#[test]
fn on_a_pseudo_terminal() -> Result<()> {
    for framing in SERIAL {
        let emulator = emulator("classic-4k");
        let server = Server::pty(&emulator).unwrap();
        let mut coupler = Coupler::new();
        coupler.open_with(server.device(), only(framing))?;
        round(&emulator, &mut coupler, framing)?;
    }
    Ok(())
}

#[test]
fn over_tcp() -> Result<()> {
    let emulator = emulator("classic-4k");
    let server = Server::tcp(&emulator, "127.0.0.1:0").unwrap();
    let mut coupler = Coupler::new();
    coupler.open_with(server.device(), Settings::default())?;
    round(&emulator, &mut coupler, Framing::Tcp)
}
