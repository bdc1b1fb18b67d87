//! The options that say which card, with which keys and at what risk.

use std::path::PathBuf;
use std::time::Duration;

use serde_json::{Value, json};
use springprox::card::mifare::Key;
use springprox::dump::KeyList;
use springprox::jobs::{Choice, Job, Keyring, Permissions, Seen};

use crate::failure::Outcome;
use crate::input::{self, Bytes};
use crate::output;

/// Which card a command works on.
#[derive(clap::Args)]
#[command(next_help_heading = "Card")]
pub struct CardArgs {
    /// Wait this long for a card: seconds, or a time such as 500ms
    #[arg(long, value_name = "TIME", value_parser = input::duration)]
    wait: Option<Duration>,
    /// Work on the card with this UID, and on no other
    #[arg(long, value_name = "HEX", value_parser = input::hex)]
    uid: Option<Bytes>,
}

impl CardArgs {
    /// Finds the card, and leaves it selected.
    pub fn select(&self, job: &mut Job) -> Outcome<Seen> {
        self.choose(job, false)
    }

    /// The same for a command that changes the card, and so must not pick one of several.
    pub fn select_to_write(&self, job: &mut Job) -> Outcome<Seen> {
        self.choose(job, true)
    }

    fn choose(&self, job: &mut Job, alone: bool) -> Outcome<Seen> {
        let mut choice = Choice::default();
        choice.uid = self.uid.clone().map(|uid| uid.0);
        (choice.wait, choice.alone) = (self.wait.unwrap_or_default(), alone);
        Ok(job.select(&choice)?)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Keys")]
pub struct KeyArgs {
    /// A Mifare Classic key to try before the published default keys; may be repeated
    #[arg(short, long, value_name = "HEX")]
    key: Vec<String>,
    /// A .dic or .keys list to try after them; may be repeated
    #[arg(long, value_name = "FILE")]
    keys: Vec<PathBuf>,
    /// Try the keys that are stored in the reader too
    #[arg(long)]
    reader_keys: bool,
    /// The password of an NTAG or an Ultralight EV1
    #[arg(long, value_name = "HEX")]
    password: Option<String>,
    /// The 3DES key of an Ultralight C, 16 bytes in the cipher's order [default: the factory's]
    #[arg(long, value_name = "HEX")]
    des_key: Option<String>,
    /// The slot of an INSIDE coupler that holds a PicoPass's debit key [default: the page's own,
    /// then 1]
    #[arg(long, value_name = "1-16", value_parser = clap::value_parser!(u8).range(1..=16))]
    debit_slot: Option<u8>,
    /// The slot that holds its credit key [default: the page's own, then 2]
    #[arg(long, value_name = "1-16", value_parser = clap::value_parser!(u8).range(1..=16))]
    credit_slot: Option<u8>,
}

impl KeyArgs {
    pub fn load(&self) -> Outcome<Keyring> {
        let given = self.key.iter().map(|key| input::secret("--key", key).map(Key::new));
        let mut ring = Keyring::new(given.collect::<Outcome<Vec<Key>>>()?);
        for path in &self.keys {
            let list = KeyList::load(path)?;
            if let Some(first) = list.skipped_lines.first() {
                let lines = output::count(list.skipped_lines.len(), "line");
                let path = path.display();
                output::warn(&format!(
                    "{path}: skipped {lines} with no key of 12 digits, from line {first}"
                ));
            }
            ring.add(list.keys);
        }
        let password = self.password.as_ref().map(|text| input::secret("--password", text));
        (ring.password, ring.reader_keys) = (password.transpose()?, self.reader_keys);
        let des_key = self.des_key.as_ref().map(|text| input::secret("--des-key", text));
        ring.des_key = des_key.transpose()?.map(Into::into);
        (ring.debit_slot, ring.credit_slot) = (self.debit_slot, self.credit_slot);
        Ok(ring)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Writes that may not be undone")]
pub struct RiskArgs {
    /// Allow writes to Mifare Classic sector trailers, which hold keys and access bits
    #[arg(long)]
    trailers: bool,
    /// Allow writes to locks, one-time bits, passwords and configuration
    #[arg(long)]
    one_way: bool,
}

impl RiskArgs {
    pub fn permissions(&self) -> Permissions {
        let mut permissions = Permissions::default();
        (permissions.trailers, permissions.one_way) = (self.trailers, self.one_way);
        permissions
    }
}

/// What a search tells of a card.
pub fn json(seen: &Seen) -> Value {
    let mut card =
        json!({"uid": seen.uid(), "type": seen.name(), "protocol": seen.card.protocol.name()});
    if let Some((atqa, sak)) = seen.type_a {
        card["atqa"] = hex::encode_upper(atqa).into();
        card["sak"] = hex::encode_upper([sak]).into();
    }
    card
}
