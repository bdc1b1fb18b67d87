//! The API against arbitrary replies: every call ends, in bounded time, without a panic.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;
use springprox::card::mifare::{AccessBits, Key, KeyIndex, KeySource, ValueOperation, sector_size};
use springprox::card::{Protocols, Wake};
use springprox::driver::inside::{Inside, PicoAccess};
use springprox::driver::rss::Rss;
use springprox::driver::springprox::CardStream;
use springprox::driver::{
    Blocks, CardType, FrameExchange, PicoCarrier, TclRoute, WHOLE_CARD, Wait,
};
use springprox::emulator::Emulator;
use springprox::framing::Framing;
use springprox::settings::{Compat, Settings};
use springprox::{Coupler, Family, Result};

use super::wire::{Dialect, Script, Wire};

/// One call may be a key search of some eighty exchanges, each of which has its own bound.
const BOUND: Duration = Duration::from_secs(600);

/// A call, with one byte of the input as its argument.
type Call = fn(&mut Coupler, u8) -> Result<()>;

macro_rules! calls {
    (|$c:ident, $n:ident| $($call:expr,)*) => {
        &[$(|$c: &mut Coupler, $n: u8| -> Result<()> { let _ = $n; $call.map(drop) },)*]
    };
}

const FRAME: FrameExchange =
    FrameExchange { frame: &[0x0C, 1, 0, 0], append_crc: 1, room: 10, timeout_etu: 999 };

fn key(n: u8) -> KeySource {
    match n % 3 {
        0 => KeySource::Given(Key::TRANSPORT),
        1 => KeySource::Stored,
        _ => KeySource::Index(KeyIndex(n)),
    }
}

fn route(n: u8) -> TclRoute {
    TclRoute {
        card: if n & 1 == 0 { CardType::A } else { CardType::B },
        fsci: n % 10,
        cid: n,
        nad: !n,
    }
}

const COMMON: &[Call] = calls! { |c, n|
    c.firmware(),
    c.features(),
    c.find(Protocols::ANY),
    c.card_info(),
    c.wait(&Wait { options: n, ..Wait::new(Protocols::ANY, 2) }),
    c.stop_waiting(),
    c.controls()?.set_leds(&[n, 1], None),
    c.controls()?.set_active(n & 1 == 0),
    c.controls()?.reset(),
    c.controls()?.read_user_pin(),
    c.controls()?.storage_size(),
    c.controls()?.read_storage(0, n.into()),
    c.type_a()?.select(Wake::Any),
    c.type_a()?.select_uid(Wake::Idle),
    c.type_a()?.select_again(None),
    c.type_a()?.exchange(&FRAME),
    c.type_b()?.select(Wake::Any, n),
    c.type_b()?.halt(Some([n; 4])),
    c.type_b()?.exchange(&FRAME),
    c.tcl()?.request_ats(n),
    c.tcl()?.attrib(Some([n; 4]), n, 0, 0),
    c.tcl()?.exchange(n, &[0; 5]),
    c.tcl()?.exchange_routed(route(n), &vec![0; n.into()]),
    c.tcl()?.deselect(n, Some(route(n).card)),
    c.ultralight()?.read_pages(None, n),
    c.ultralight()?.write_page(None, n, [0; 4]),
    c.mifare()?.read_block(n, &key(n)),
    c.mifare()?.on(Some([n; 4])).write_block(n, &[0; 16], &key(n)),
    c.mifare()?.read_sector(n % 42, &key(n)),
    c.mifare()?.write_sector(n % 42, &vec![0; sector_size(n % 42)], &key(n)),
    c.mifare()?.write_trailer(n % 42, [&Key::PUBLIC_A; 2], AccessBits::TRANSPORT, &key(n)),
    c.mifare()?.change_value(ValueOperation::decrement(n, 1), &key(n)),
    c.mifare()?.load_key(KeyIndex(n), &Key::TRANSPORT),
    c.mifare()?.last_key(),
    c.mifare()?.read_card(&mut n.into(), &mut [0; WHOLE_CARD]),
    c.vicinity()?.select_any(n),
    c.vicinity()?.read(None, Blocks::multiple(n, n % 20)),
    c.vicinity()?.write_either_way(Some([n; 8]), n, &[0; 4]),
    c.vicinity()?.system_information(None),
    c.vicinity()?.exchange(&[2, 0x20, n], n.into(), 999),
    c.pico()?.exchange(PicoCarrier::Iso15693, &FRAME),
};

const SPRINGPROX: &[Call] = calls! { |c, n|
    c.springprox()?.command(n, &[n]),
    c.springprox()?.echo(n.into()),
    c.springprox()?.last_card(),
    c.springprox()?.activate_by_uid(0, &[n; 7]),
    c.springprox()?.exchange_bits([0; 2], &[n], 7, 999),
    c.springprox()?.exchange_byte_stream(0x1E, &[n], n.into()),
    c.springprox()?.read_slot(n % 16),
    c.springprox()?.innovatron_find(),
    c.springprox()?.icode1_select(false),
    c.springprox()?.rf_attributes(),
    c.springprox()?.frame_delay(),
    c.springprox()?.slot_status(n),
    c.springprox()?.slot_chip_version(),
    c.springprox()?.fingerprint_open(),
    { let ticket = c.canceller().ticket(); c.springprox()?.start_stream(&CardStream { wait: Wait { options: n, ..Wait::new(Protocols::ANY, 3) }, present_interval_ms: 50 }, &ticket) },
    { let ticket = c.canceller().ticket(); c.springprox()?.next_card(None, &ticket) },
    { let ticket = c.canceller().ticket(); c.springprox()?.next_reply(1, &ticket) },
};

const INSIDE: &[Call] = calls! { |c, n|
    c.driver::<Inside>()?.get_response(n),
    c.driver::<Inside>()?.ask_random(),
    c.driver::<Inside>()?.get_config(),
    c.driver::<Inside>()?.raw(&[0x80, n, 0, 0, n]),
    c.driver::<Inside>()?.read_pico(&PicoAccess { serial: None, page: n % 8, key: None }, n, &mut [[0; 8]; 5]),
    c.driver::<Inside>()?.write_pico(&PicoAccess { serial: Some([n; 8]), page: 0, key: None }, n, &[[0; 8]]),
};

const RSS: &[Call] = calls! { |c, n|
    c.driver::<Rss>()?.request(n, &[n]),
    c.driver::<Rss>()?.status(),
    c.driver::<Rss>()?.information(),
    c.driver::<Rss>()?.read_mad([n; 4]),
    c.driver::<Rss>()?.read_sector([n; 4], n % 17, n % 33),
    c.driver::<Rss>()?.send_apdu(n % 17, &[0; 5]),
    { let ticket = c.canceller().ticket(); c.driver::<Rss>()?.next_event(Some(Duration::from_secs(1)), &ticket) },
};

pub fn springprox(input: &[u8]) {
    let [setup, version, input @ ..] = input else { return };
    let framing = [Framing::Fast, Framing::Bus, Framing::Osi, Framing::Ascii, Framing::Tcp]
        [usize::from(setup % 5)];
    let mut settings = Settings::default();
    settings.framings = vec![framing];
    settings.compat = if setup & 0x80 == 0 { Compat::Current } else { Compat::V1_52 };
    let options = if framing == Framing::Tcp { "tcp" } else { "" };
    let (mut coupler, script) =
        open(Family::SpringProx, options, Dialect::SpringProx(framing), settings);
    let driver = coupler.springprox().unwrap();
    driver.assume_version(
        [0, 0x01_11_00, 0x01_36_00, 0x01_56_19, 0x01_79_00][usize::from(version % 5)],
    );
    driver.assume_features(u32::from(*version) << 8);
    run(coupler, &script, input, SPRINGPROX);
}

pub fn inside(input: &[u8]) {
    let (coupler, script) = open(Family::Inside, "", Dialect::Inside, Settings::default());
    run(coupler, &script, input, INSIDE);
}

pub fn rss(input: &[u8]) {
    let (coupler, script) = open(Family::Rss, "", Dialect::Rss, Settings::default());
    run(coupler, &script, input, RSS);
}

fn open(
    family: Family,
    options: &str,
    dialect: Dialect,
    settings: Settings,
) -> (Coupler, Arc<Mutex<Script>>) {
    let script = Arc::<Mutex<Script>>::default();
    let emulated = Emulator::from_name(family, options).unwrap().virtual_port();
    let wire = Wire {
        emulated,
        script: script.clone(),
        dialect,
        pending: Default::default(),
        token: 0x40,
    };
    let mut coupler = Coupler::new();
    coupler.open_port(family, Box::new(wire), settings).unwrap();
    coupler.find(Protocols::ANY).ok();
    (coupler, script)
}

fn run(mut coupler: Coupler, script: &Mutex<Script>, input: &[u8], own: &[Call]) {
    *script.lock() =
        Script { bytes: input.to_vec().into(), running: true, elapsed: Duration::ZERO };
    let calls = [COMMON, own].concat();
    while !script.lock().bytes.is_empty() {
        let (which, argument, start) = {
            let mut script = script.lock();
            (usize::from(script.byte()) % calls.len(), script.byte(), script.elapsed)
        };
        if let Err(error) = calls[which](&mut coupler, argument) {
            assert!(
                error.status().0 < 0 && !error.to_string().is_empty(),
                "call {which}: {error:?}"
            );
        }
        let took = script.lock().elapsed - start;
        assert!(took < BOUND, "call {which} took {took:?}");
    }
}
