//! What someone watching an emulated reader would see and hear.

use std::fmt;
use std::sync::mpsc::{Receiver, SyncSender, TrySendError, sync_channel};
use std::time::Duration;

use super::Fault;
use super::cards::VirtualCard;

/// The events that a subscriber may leave unread. Later ones are lost to it.
const BACKLOG: usize = 4096;

/// What an LED shows. The values are those of the C API's `LED_*` constants.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Led {
    /// Dark.
    Off = 0,
    /// Lit.
    On = 1,
    /// Blinking slowly.
    Slow = 2,
    /// Left to the reader's own use, as after a start.
    #[default]
    Auto = 3,
    /// Blinking fast.
    Fast = 4,
    /// Flashing briefly.
    Heartbeat = 5,
    /// The inverse of [`Led::Slow`].
    SlowInverted = 6,
    /// The inverse of [`Led::Fast`].
    FastInverted = 7,
    /// The inverse of [`Led::Heartbeat`].
    HeartbeatInverted = 8,
    /// Lit at half intensity.
    Half = 9,
}

impl Led {
    const BY_CODE: [(Self, &str); 10] = [
        (Self::Off, "off"),
        (Self::On, "on"),
        (Self::Slow, "slow"),
        (Self::Auto, "auto"),
        (Self::Fast, "fast"),
        (Self::Heartbeat, "heartbeat"),
        (Self::SlowInverted, "slow-inverted"),
        (Self::FastInverted, "fast-inverted"),
        (Self::HeartbeatInverted, "heartbeat-inverted"),
        (Self::Half, "half"),
    ];

    pub(crate) fn from_code(code: u8) -> Option<Self> {
        Self::BY_CODE.get(usize::from(code)).map(|&(led, _)| led)
    }
}

impl fmt::Display for Led {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Self::BY_CODE[*self as usize].1)
    }
}

/// A reader's LEDs: red, green, yellow and blue.
pub type Leds = [Led; 4];

/// Which card an event is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CardInfo {
    /// Its number at its reader.
    pub number: usize,
    /// The name of its type.
    pub name: &'static str,
    /// Its UID or PUPI.
    pub uid: Vec<u8>,
}

impl CardInfo {
    /// Describes the card that has this number.
    pub fn of(number: usize, card: &VirtualCard) -> Self {
        Self { number, name: card.name(), uid: card.uid().to_vec() }
    }
}

impl fmt::Display for CardInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.number, self.name, hex::encode_upper(&self.uid))
    }
}

/// Something that happened at a reader. It displays as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event {
    /// The reader's bus address, if it was given one.
    pub address: Option<u8>,
    /// What happened.
    pub kind: EventKind,
}

/// What happened at a reader.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EventKind {
    /// The LEDs changed.
    Leds(Leds),
    /// The buzzer was told to sound for this long; zero stops it.
    Buzzer(Duration),
    /// A card was put on the reader.
    Presented(CardInfo),
    /// A card was taken, or torn, away.
    Removed(CardInfo),
    /// The reader restarted.
    Rebooted,
    /// An injected fault struck.
    Fault(Fault),
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(address) = self.address {
            write!(f, "@{address} ")?;
        }
        match &self.kind {
            EventKind::Leds([red, green, yellow, blue]) => {
                write!(f, "led red={red} green={green} yellow={yellow} blue={blue}")
            }
            EventKind::Buzzer(duration) => write!(f, "buzzer {} ms", duration.as_millis()),
            EventKind::Presented(card) => write!(f, "card presented {card}"),
            EventKind::Removed(card) => write!(f, "card removed {card}"),
            EventKind::Rebooted => f.write_str("rebooted"),
            EventKind::Fault(fault) => write!(f, "fault {fault}"),
        }
    }
}

/// Those who watch. A slow one never holds the emulator up.
#[derive(Debug, Default)]
pub(super) struct Subscribers(Vec<SyncSender<Event>>);

impl Subscribers {
    pub fn add(&mut self) -> Receiver<Event> {
        let (sender, receiver) = sync_channel(BACKLOG);
        self.0.push(sender);
        receiver
    }

    pub fn tell(&mut self, address: Option<u8>, kind: &EventKind) {
        self.0.retain(|subscriber| {
            let sent = subscriber.try_send(Event { address, kind: kind.clone() });
            !matches!(sent, Err(TrySendError::Disconnected(_)))
        });
    }
}
