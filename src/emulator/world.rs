//! Readers on a line, with a clock. Nothing here blocks: whoever holds it moves its time on.

use std::sync::Arc;
use std::time::Instant;

use super::desk::Desk;
use super::event::{Leds, Subscribers};
use super::fault::Faults;
use super::line::{Character, Host, Inbox, Wire};
use super::options::{Options, Parsed};
use super::readers::{self, Context, Reader, Surroundings};
use super::server::Control;
use crate::Family;
use crate::port::Channel;

/// The bytes that go on the line at a time, so that a long write does not overflow it.
const BURST: usize = 1024;

struct Station {
    reader: Box<dyn Reader>,
    own: Surroundings,
}

pub(super) struct World {
    pub now: Instant,
    /// Whether time moves only when a port waits.
    pub skips_time: bool,
    pub host: Host,
    pub inbox: Inbox,
    pub subscribers: Subscribers,
    /// The server whose client has the line, if the host is not in this process.
    pub server: Option<Arc<Control>>,
    stations: Vec<Station>,
    to_readers: Wire,
    to_host: Wire,
    // Kept between deliveries, so that an exchange allocates nothing.
    arriving: Vec<Character>,
    heard: Vec<u8>,
}

impl World {
    pub fn new(family: Family, options: &Options) -> Parsed<Self> {
        let mut stations = Vec::new();
        for (place, number) in options.places().into_iter().zip(0..=u8::MAX) {
            let mut reader_options = options.reader.clone();
            let reader = readers::new(family, place.address, &mut reader_options)?;
            reader_options.refuse_the_rest()?;
            let mut desk = Desk::new(number, options.seed);
            for card in place.cards.iter().flatten() {
                desk.present(card)?;
            }
            desk.changes();
            let mut faults = Faults::seeded(options.seed.unwrap_or(0).wrapping_add(number.into()));
            for &fault in &options.faults {
                faults.add(fault).map_err(super::reason)?;
            }
            let own = Surroundings { address: place.address, desk, leds: Leds::default(), faults };
            stations.push(Station { reader, own });
        }
        let now = Instant::now();
        Ok(Self {
            now,
            skips_time: false,
            host: Host::on(options.channel),
            inbox: Inbox::default(),
            subscribers: Subscribers::default(),
            server: None,
            stations,
            to_readers: Wire::new(options.paced, now),
            to_host: Wire::new(options.paced, now),
            arriving: Vec::new(),
            heard: Vec::new(),
        })
    }

    pub fn station_at(&self, address: u8) -> Option<usize> {
        self.stations.iter().position(|station| station.own.address == Some(address))
    }

    pub fn surroundings(&mut self, station: usize) -> &mut Surroundings {
        &mut self.stations[station].own
    }

    /// A new host takes the line. What the last one left unread is lost.
    pub fn connect(&mut self, channel: Channel, server: Option<Arc<Control>>) {
        self.server = server;
        self.host = Host::on(channel);
        self.inbox.clear();
        if channel == Channel::Tcp {
            // Unlike a serial line, a new connection carries no late reply to the old one.
            self.to_host.cut(self.now);
        }
        for station in 0..self.stations.len() {
            self.call(station, |reader, context| reader.host_connected(context));
        }
    }

    /// The host sends `bytes`.
    pub fn write(&mut self, bytes: &[u8]) {
        for burst in bytes.chunks(BURST) {
            let settings = self.host.facing(self.stations[0].reader.line());
            self.to_readers.send(self.now, settings, burst.iter().copied());
            self.advance(self.now);
        }
    }

    /// When all that the host has sent will have arrived.
    pub fn written_by(&self) -> Instant {
        self.to_readers.free_at()
    }

    pub fn reboot(&mut self, station: usize) {
        if self.stations.len() == 1 {
            self.to_host.cut(self.now);
        }
        self.call(station, |reader, context| {
            context.restart();
            reader.reboot(context);
        });
    }

    /// Tells the watchers and the reader of any cards that have come or gone.
    pub fn announce_cards(&mut self, station: usize) {
        let changes = self.stations[station].own.desk.changes();
        if !changes.is_empty() {
            self.call(station, |reader, context| {
                changes.iter().for_each(|change| context.tell(change));
                reader.cards_changed(context);
            });
        }
    }

    /// When something next happens by itself.
    pub fn next_event(&self) -> Option<Instant> {
        let arrivals = [self.to_readers.next_arrival(), self.to_host.next_arrival()];
        let wakes = self.stations.iter().map(|station| station.reader.next_wake());
        arrivals.into_iter().chain(wakes).flatten().min()
    }

    /// Brings the world up to the present.
    pub fn catch_up(&mut self) {
        self.advance(if self.skips_time { self.now } else { Instant::now() });
    }

    /// Lets everything happen, in order, that is due by `until`.
    pub fn advance(&mut self, until: Instant) {
        let until = until.max(self.now);
        while let Some(next) = self.next_event().filter(|&next| next <= until) {
            self.now = self.now.max(next);
            for station in 0..self.stations.len() {
                if self.stations[station].reader.next_wake().is_some_and(|at| at <= self.now) {
                    self.call(station, |reader, context| reader.wake(context));
                }
            }
            self.deliver_to_readers();
            self.deliver_to_host();
        }
        self.now = until;
    }

    fn deliver_to_readers(&mut self) {
        self.arriving.clear();
        self.arriving.extend(self.to_readers.arrived(self.now));
        if self.arriving.is_empty() {
            return;
        }
        let mut heard = std::mem::take(&mut self.heard);
        for station in 0..self.stations.len() {
            let settings = self.stations[station].reader.line();
            heard.clear();
            heard.extend(self.arriving.iter().map(|character| character.heard_with(settings)));
            self.call(station, |reader, context| reader.receive(&heard, context));
        }
        self.heard = heard;
    }

    fn deliver_to_host(&mut self) {
        let host = self.host;
        let heard = |character: Character| character.heard_with(host.facing(character.sent_with));
        self.inbox.extend(self.to_host.arrived(self.now).map(heard));
    }

    fn call(&mut self, station: usize, action: impl FnOnce(&mut dyn Reader, &mut Context)) {
        let Station { reader, own } = &mut self.stations[station];
        let mut context = Context {
            now: self.now,
            channel: self.host.channel,
            line: reader.line(),
            is_first: station == 0,
            own,
            wire: &mut self.to_host,
            subscribers: &mut self.subscribers,
        };
        action(&mut **reader, &mut context);
        self.announce_cards(station);
    }
}
