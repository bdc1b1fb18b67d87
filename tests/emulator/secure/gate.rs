//! A host that plays scripts of commands and of the answers that they must get.

use springprox::card::Protocols;
use springprox::driver::{CardType, NO_CID};
use springprox::emulator::cards::VirtualCard;
use springprox::emulator::{Emulator, Server};
use springprox::framing::Framing;
use springprox::jobs::{Choice, Job};
use springprox::settings::Settings;
use springprox::{Coupler, Family};

use crate::rig::{bytes, spelt};

pub struct Gate {
    pub coupler: Coupler,
    pub emulator: Emulator,
}

impl Gate {
    /// With the card activated.
    pub fn new(card: &str) -> Self {
        Self::on(Family::SpringProx, card, None)
    }

    fn on(family: Family, options: &str, framing: Option<Framing>) -> Self {
        let emulator = Emulator::from_name(family, options).unwrap();
        let (mut coupler, mut settings) = (Coupler::new(), Settings::default());
        settings.framings = framing.map_or(settings.framings, |one| [one].into_iter().collect());
        settings.address = Some(5);
        coupler.open_port(family, emulator.virtual_port(), settings).unwrap();
        let mut gate = Self { coupler, emulator };
        gate.tap();
        gate
    }

    /// Runs `visit` on a new card behind each framing, old firmware, an RSS reader and a TCP server.
    pub fn on_every_reader(card: &str, visit: impl Fn(&mut Self)) {
        use Framing::{Ascii, Bus, Fast, Osi, Tcp};
        let framings = [(Fast, ""), (Osi, ""), (Ascii, ""), (Bus, "address=5"), (Tcp, "tcp")];
        let framings = framings.map(|(framing, option)| (Some(framing), option));
        for (framing, option) in [&framings[..], &[(None, "firmware=1.10")]].concat() {
            println!("{framing:?} {option}");
            visit(&mut Self::on(Family::SpringProx, &format!("{card},{option}"), framing));
        }
        println!("RSS");
        visit(&mut Self::on(Family::Rss, card, None));

        let emulator = Emulator::from_name(Family::SpringProx, card).unwrap();
        let (server, mut coupler) =
            (Server::tcp(&emulator, "127.0.0.1:0").unwrap(), Coupler::new());
        coupler.open(&format!("tcp:{}", server.address().unwrap())).unwrap();
        let mut gate = Self { coupler, emulator };
        gate.tap();
        visit(&mut gate);
    }

    /// Presents the card afresh, and activates it. Gives its UID, and a type A card's ATS.
    pub fn tap(&mut self) -> (String, String) {
        self.present_afresh();
        let card = self.coupler.find(Protocols::ISO_14443_A | Protocols::ISO_14443_B).unwrap();
        let tcl = self.coupler.tcl().unwrap();
        let ats = match card.protocol {
            Protocols::ISO_14443_A => spelt(&tcl.request_ats(NO_CID).unwrap()),
            _ => tcl
                .attrib(card.uid[..].try_into().ok(), NO_CID, 0, 0)
                .map(|()| String::new())
                .unwrap(),
        };
        (spelt(&card.uid), ats)
    }

    pub fn present_afresh(&mut self) {
        self.emulator.remove();
        self.card(VirtualCard::present);
    }

    pub fn card<T>(&self, action: impl FnOnce(&mut VirtualCard) -> T) -> T {
        self.emulator.with_card(0, action).unwrap()
    }

    pub fn try_send(&mut self, command: &[u8]) -> springprox::Result<Vec<u8>> {
        let card =
            if self.card(|card| card.name()) == "calypso" { CardType::B } else { CardType::A };
        self.coupler.tcl()?.transmit(card, command).map(|answer| answer.to_vec())
    }

    #[track_caller]
    pub fn send(&mut self, command: &[u8]) -> Vec<u8> {
        self.try_send(command).unwrap()
    }

    /// Plays steps, one a line or parted by semicolons: `COMMAND > ANSWER`, `random BYTES` or `tap`.
    #[track_caller]
    pub fn play(&mut self, script: &str) {
        for step in script.split([';', '\n']).map(str::trim).filter(|step| !step.is_empty()) {
            match (step.split_once('>'), step.strip_prefix("random")) {
                (Some((command, answer)), _) => {
                    assert_eq!(spelt(&self.send(&bytes(command))), spelt(&bytes(answer)), "{step}")
                }
                (_, Some(random)) => self.card(|card| card.supply_randoms(&bytes(random))),
                _ => {
                    assert_eq!(step, "tap");
                    self.tap();
                }
            }
        }
    }

    /// The name that `sprox identify` shows.
    pub fn chip(&mut self) -> String {
        self.present_afresh();
        let mut job = Job::new(&mut self.coupler);
        let seen = job.select(&Choice::default()).unwrap();
        job.identify(&seen).unwrap().chip.unwrap()
    }
}

/// Why an emulator with these options is refused.
#[track_caller]
pub fn refusal(options: &str) -> String {
    Emulator::from_name(Family::SpringProx, options).unwrap_err().to_string()
}
