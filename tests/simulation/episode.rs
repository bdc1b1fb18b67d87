//! One reader and one card, from the open until the line is clean again.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use fastrand::Rng;
use parking_lot::Mutex;
use springprox::emulator::Emulator;
use springprox::framing::{Framing, Scan, ascii, bus, fast, osi, rss};
use springprox::settings::Settings;
use springprox::{Coupler, Error, ErrorKind, Family};

use crate::line::{Fault, HostPort, Kind, Line, Side};
use crate::setups::Setup;
use crate::work::{Call, Workload};

/// After this long, every emulated reader has forgotten half a command. INSIDE's is the slowest.
const FRAME_TIMEOUT: Duration = Duration::from_millis(1050);
const CALLS: usize = 200;
/// No call may take longer, whatever the line does to it.
const BOUND: Duration = Duration::from_secs(30);

#[derive(Debug, Default)]
pub struct Tally {
    /// Calls that a fault struck.
    pub faulted: u64,
    /// Those of them that succeeded all the same.
    pub survived: u64,
    /// Those that said that the card may have executed them.
    pub unknown: u64,
    /// Those that went wrong because damage left a well-formed frame, or hid a restart.
    pub undetectable: u64,
    pub longest: Duration,
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { faulted, survived, unknown, undetectable, longest } = self;
        write!(f, "{faulted} faulted, {survived} succeeded, {unknown} of unknown outcome, ")?;
        write!(f, "{undetectable} undetectable, longest {longest:.1?}")
    }
}

pub enum Outcome {
    Held,
    Violation(String),
}

struct Episode<'a> {
    setup: &'a Setup,
    workload: Workload,
    emulator: Emulator,
    line: Arc<Mutex<Line>>,
    coupler: Coupler,
    random: Rng,
    tally: &'a mut Tally,
    /// How long each stream was when the call before this one began.
    marks: [[(usize, usize); 2]; 2],
    /// Whether the call before this one succeeded on a clean line.
    was_calm: bool,
}

pub fn run(setup: &Setup, seed: u64, resends_blindly: bool, tally: &mut Tally) -> Outcome {
    let mut random = Rng::with_seed(seed);
    let workload = Workload::choose(setup.family, &mut random);
    let emulator =
        Emulator::from_name(setup.family, &format!("{},{}", workload.card(), setup.options))
            .unwrap();
    let line = Arc::new(Mutex::new(Line::new(&emulator, random.fork())));
    let mut settings = Settings::default();
    settings.framings = setup.framing.into_iter().chain(settings.framings).take(1).collect();
    settings.address = Some(5);
    let mut coupler = Coupler::new();
    coupler.open_port(setup.family, Box::new(HostPort(line.clone())), settings).unwrap();
    if setup.options.contains("address=6") {
        for address in [6, 5] {
            coupler.springprox().unwrap().select_address(address);
            coupler.ping().unwrap();
        }
    }
    workload.prepare(&mut coupler).unwrap();
    line.lock().resends_blindly = resends_blindly;
    let mut episode = Episode {
        setup,
        workload,
        emulator,
        line,
        coupler,
        random,
        tally,
        marks: Default::default(),
        was_calm: true,
    };
    match episode.endure().and_then(|()| episode.heal()) {
        Ok(()) => Outcome::Held,
        Err(what) if episode.damage_left_a_frame() => {
            if std::env::var_os("SPROX_SIM_VERBOSE").is_some() {
                println!("undetectable, seed {seed}: {what}\n{}", episode.recent_bytes());
            }
            episode.tally.undetectable += 1;
            Outcome::Held
        }
        Err(what) => Outcome::Violation(format!("{what}\n{}", episode.recent_bytes())),
    }
}

impl Episode<'_> {
    fn endure(&mut self) -> Result<(), String> {
        let mut opening = self.start_over();
        for _ in 0..CALLS {
            // Faults are rarer here, or few calls would get past the opening.
            let faults = if opening.is_empty() {
                self.random.usize(0..4)
            } else {
                self.random.usize(0..6) / 4
            };
            let call = opening.pop().unwrap_or_else(|| self.workload.next_call(&mut self.random));
            self.idle();
            self.plan(faults);
            let rebooted = |line: &Line| line.struck.iter().any(|fault| fault.kind == Kind::Reboot);
            if self.check(&call)?.is_some() || rebooted(&self.line.lock()) {
                opening = self.start_over();
            }
        }
        Ok(())
    }

    /// Now and then the program pauses, and the reader may restart meanwhile.
    fn idle(&mut self) {
        let chance = self.random.u8(0..32);
        if chance == 0 {
            self.emulator.reboot();
            self.was_calm = false;
        }
        if chance < 4 {
            let mut line = self.line.lock();
            line.planned.clear();
            let end = line.now() + Duration::from_millis(300);
            line.run_until(end, false);
        }
    }

    /// On a clean line, one call may still meet what the faults left. The rest must succeed.
    fn heal(&mut self) -> Result<(), String> {
        self.plan(0);
        if self.restart_left_no_sign() {
            self.tally.undetectable += 1;
            return Ok(());
        }
        let end = self.line.lock().now() + BOUND;
        self.line.lock().run_until(end, false);
        self.coupler.ping().ok();
        let mut calls = self.start_over();
        calls.splice(..0, (0..6).map(|_| self.workload.next_call(&mut self.random)));
        for call in calls.iter().rev() {
            if let Some(error) = self.check(call)? {
                self.marks = Default::default();
                return Err(format!("{call:02X?} failed on a clean line: {error}"));
            }
        }
        Ok(())
    }

    /// Presents the card afresh, and gives the calls that get it ready, the first one last.
    fn start_over(&mut self) -> Vec<Call> {
        self.emulator.with_card(0, |card| card.remove()).unwrap();
        self.emulator.with_card(0, |card| card.present()).unwrap();
        self.workload.opening(&mut self.random).into_iter().rev().collect()
    }

    fn plan(&mut self, count: usize) {
        let mut line = self.line.lock();
        line.struck.clear();
        line.planned.clear();
        while line.planned.len() < count {
            let side = if self.random.bool() { Side::Host } else { Side::Reader };
            let kind = self.random.choice(Kind::ALL).unwrap();
            let reach = 4 << self.random.u8(0..5);
            if !self.setup.undetectable.contains(&(side, kind)) {
                line.planned.push(Fault { side, kind, after: self.random.usize(..reach) });
            }
        }
    }

    fn card(&self) -> (u64, Vec<u8>, Vec<u8>) {
        let state = self.emulator.with_card(0, |card| {
            let done = card.activity();
            (done.writes + done.transfers + done.apdus, card.uid().to_vec(), card.bytes())
        });
        state.unwrap()
    }

    /// Makes one call, compares it with what the card did, and returns its error if it failed.
    fn check(&mut self, call: &Call) -> Result<Option<Error>, String> {
        let (before, uid, memory) = self.card();
        let effect = call.effect(self.setup.family, &uid, &memory);
        let start = {
            let line = self.line.lock();
            self.marks =
                [self.marks[1], line.streams.each_ref().map(|s| (s.sent.len(), s.delivered.len()))];
            line.now()
        };
        let result = call.make(&mut self.coupler);
        let (took, struck) = {
            let mut line = self.line.lock();
            let took = line.now() - start;
            line.planned.clear();
            line.let_commands_land();
            // The next frame's first byte could complete a command that has lost its last one. It
            // would still run once, and before that frame, but not during its own call.
            if matches!(result, Err(Error::OutcomeUnknown(_))) {
                let end = line.now() + FRAME_TIMEOUT;
                line.run_until(end, false);
            }
            (took, line.struck.clone())
        };
        let (after, _, memory_after) = self.card();
        let operations = after - before;
        let unknown =
            result.as_ref().is_err_and(|error| error.kind() == ErrorKind::MayHaveExecuted);
        if !struck.is_empty() {
            self.tally.faulted += 1;
            self.tally.survived += u64::from(result.is_ok());
            self.tally.unknown += u64::from(unknown);
        }
        self.tally.longest = self.tally.longest.max(took);

        let was_calm = std::mem::replace(&mut self.was_calm, struck.is_empty() && result.is_ok());
        // A delay can outlast every try.
        let is_repairable = was_calm && matches!(struck[..], [fault] if fault.kind != Kind::Delay);
        // INSIDE status words have no checksum, so one error can turn into another.
        let refusal_is_sure = self.setup.family != Family::Inside;
        let wrong = match &result {
            _ if operations > effect.operations => {
                format!("ran {} times", operations / effect.operations.max(1))
            }
            _ if took > BOUND => format!("took {took:?}"),
            _ if memory_after != memory && memory_after != effect.memory => {
                "changed the card wrongly".into()
            }
            Ok(_) if operations < effect.operations || memory_after != effect.memory => {
                "did not run".into()
            }
            Ok(data) if effect.returns.is_some_and(|right| right != *data) => {
                "returned wrong data".into()
            }
            Err(error)
                if operations > 0 && !unknown && (error.is_link_failure() || refusal_is_sure) =>
            {
                "ran, and did not say that it may have".into()
            }
            Err(error) if error.is_link_failure() && is_repairable && call.is_harmless() => {
                "failed for one fault that can be repaired".into()
            }
            _ => return Ok(result.err()),
        };
        Err(format!("{call:02X?} {wrong}; result {result:02X?}; faults {struck:?}"))
    }

    fn recent(&self, side: Side) -> (Vec<u8>, Vec<u8>) {
        let (stream, (sent, delivered)) =
            (&self.line.lock().streams[side as usize], self.marks[0][side as usize]);
        (stream.sent[sent..].to_vec(), stream.delivered[delivered..].to_vec())
    }

    fn recent_bytes(&self) -> String {
        let tail = |bytes: &[u8]| hex::encode(&bytes[bytes.len().saturating_sub(200)..]);
        let spell = |side| {
            let (sent, delivered) = self.recent(side);
            format!("{side:?} sent {}\n  and gave {}\n", tail(&sent), tail(&delivered))
        };
        spell(Side::Host) + &spell(Side::Reader)
    }

    /// A coupler that stays at one speed shows a restart only by its banner, which can be lost.
    fn restart_left_no_sign(&self) -> bool {
        let speed = self.coupler.connection().and_then(|connection| connection.speed);
        let stream = &self.line.lock().streams[Side::Reader as usize];
        let last_banner = |bytes: &[u8]| bytes.windows(4).rposition(|word| word == b"K632");
        let since = |bytes: &[u8]| last_banner(bytes).map(|at| bytes.get(at + 4).copied());
        // In an identity, the version follows the name.
        let identified_last = |bytes: &[u8]| since(bytes) == Some(Some(0x01));
        speed == Some(38400) && !identified_last(&stream.sent) && identified_last(&stream.delivered)
    }

    /// Whether the line made a well-formed frame that nobody sent, which an XOR does not rule out.
    fn damage_left_a_frame(&self) -> bool {
        [Side::Host, Side::Reader].into_iter().any(|side| {
            let (sent, delivered) = self.recent(side);
            let genuine = frames(self.setup, &sent);
            frames(self.setup, &delivered).iter().any(|frame| !genuine.contains(frame))
        })
    }
}

/// The contents of every frame that a receiver could find in `bytes`.
fn frames(setup: &Setup, bytes: &[u8]) -> Vec<Vec<u8>> {
    let at = |start: usize| {
        let (previous, rest) = (bytes[..start].last(), &bytes[start..]);
        let scan = match (setup.framing, previous) {
            (Some(Framing::Fast), _) => fast::scan(rest),
            // A coupler that once hears a Fast frame speaks nothing else until it restarts.
            (Some(Framing::Osi), _) if rest[0] == fast::SYN && previous != Some(&osi::STX) => {
                fast::scan(rest)
            }
            (Some(Framing::Bus), _) => bus::scan(*rest.get(1)?, rest),
            (Some(Framing::Osi), Some(&osi::STX)) => osi::scan_body(rest),
            (Some(Framing::Ascii), Some(b'$' | b'+' | b'\r' | b'\n')) => ascii::scan_line(rest),
            (None, _) if setup.family == Family::Rss && rest[0] == osi::STX => {
                return rss_frame(rest);
            }
            _ => return None,
        };
        let Scan::Frame(frame, _) = scan else { return None };
        Some([&[frame.seq, frame.code], &frame.data[..]].concat())
    };
    (0..bytes.len()).filter_map(at).collect()
}

fn rss_frame(bytes: &[u8]) -> Option<Vec<u8>> {
    let (mut receiver, now) = (rss::Receiver::host(), std::time::Instant::now());
    let mut heard = bytes.iter().filter_map(|&byte| receiver.push(byte, now));
    match heard.find(|heard| heard.answer().is_some())? {
        rss::Heard::Frame(frame) => {
            Some([&[frame.token, frame.message.kind], frame.message.data()].concat())
        }
        _ => None,
    }
}
