//! Writing a dump back: what has to be written, and in which order.

use std::mem::discriminant;

use super::{
    Cure, ErrorKind, Job, JobError, Keyring, Outcome, Permissions, PicoPlace, Progress, Report,
    Risk, Rule, Seen, Tag,
};
use crate::card::mifare::data_blocks;
use crate::dump::{CardFile, Kind, OpenedFile};

/// The changes that would make a card hold a dump. Nothing is written before [`Restore::run`].
pub struct Restore<'a> {
    tag: Box<dyn Tag + 'a>,
    steps: Vec<Step>,
    done: usize,
    observer: &'a dyn Fn(Report),
}

/// One block that differs.
#[derive(Clone)]
#[non_exhaustive]
pub struct Step {
    /// Its number.
    pub block: usize,
    /// What the card holds, as far as that is known.
    pub before: Vec<Option<u8>>,
    /// What is to be done about it.
    pub action: Action,
    /// What a write to it risks, and which of its bytes are secret.
    pub rule: Rule,
}

/// What a restore does to one block.
#[derive(Clone)]
#[non_exhaustive]
pub enum Action {
    /// It gets these bytes.
    Write(Vec<u8>),
    /// It is locked for good.
    Lock,
    /// It stays as it is, for this reason.
    Skip(JobError),
}

impl Job<'_> {
    /// Reads the selected card, and plans its restore. The dump's own keys are tried too.
    pub fn plan_restore(
        &mut self,
        seen: &Seen,
        wanted: &CardFile,
        mut keys: Keyring,
        permissions: Permissions,
    ) -> Outcome<Restore<'_>> {
        keys.learn(wanted);
        let observer = self.observer;
        Restore::plan(self.open(seen, keys)?, wanted, permissions, observer)
    }

    /// The same from a file, which may be bare memory whose layout only the card tells.
    pub fn plan_restore_of_file(
        &mut self,
        seen: &Seen,
        file: &OpenedFile,
        mut keys: Keyring,
        permissions: Permissions,
    ) -> Outcome<Restore<'_>> {
        file.card().iter().for_each(|wanted| keys.learn(wanted));
        let observer = self.observer;
        let tag = self.open(seen, keys)?;
        let wanted = file.card_for(&tag.blank_dump())?;
        wanted.warnings.iter().for_each(|warning| tag.job().warn(warning));
        Restore::plan(tag, &wanted, permissions, observer)
    }
}

impl<'a> Restore<'a> {
    fn plan(
        mut tag: Box<dyn Tag + 'a>,
        wanted: &CardFile,
        permissions: Permissions,
        observer: &'a dyn Fn(Report),
    ) -> Outcome<Self> {
        let mut card = tag.blank_dump();
        check_fit(wanted, &card)?;
        match tag.fill(&mut card) {
            // A block that cannot be read matters only if it has to be written.
            Err(error) if error.kind != ErrorKind::Refused => {
                return Err(error.during("nothing was written"));
            }
            _ => check_fit(wanted, &card)?,
        }
        let mut steps = writes(&mut *tag, wanted, &card, permissions)?;
        steps.extend(locks(&*tag, wanted, &card, permissions));
        if let Some(warning) = what_stays(wanted, &card, permissions) {
            tag.job().warn(&warning);
        }
        Ok(Self { tag, steps, done: 0, observer })
    }

    /// The steps, in an order in which no write shuts out a later one.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// How many of the steps are behind it, the skipped ones included.
    pub fn done(&self) -> usize {
        self.done
    }

    /// What the card's blocks are called.
    pub fn unit(&self) -> &'static str {
        self.tag.unit()
    }

    /// Carries out the steps that are left, verifies each, and stops at the first failure.
    pub fn run(&mut self) -> Outcome {
        let mut progress = Progress::new(self.observer, self.steps.len(), "changes");
        for Step { block, action, .. } in &self.steps[self.done..] {
            self.tag.job().check()?;
            match action {
                Action::Write(data) => self.tag.write_and_verify(*block, data)?,
                Action::Lock => (self.tag.lock(*block))
                    .map_err(|error| error.during(format!("cannot lock block {block}")))?,
                Action::Skip(_) => {}
            }
            self.done += 1;
            progress.reach(self.done);
        }
        Ok(())
    }
}

impl Step {
    fn new(tag: &dyn Tag, card: &CardFile, block: usize, action: Action) -> Self {
        Self { block, before: card.memory.block(block).to_vec(), action, rule: tag.rule(block) }
    }
}

/// Refuses a dump whose blocks would mean something else on this card.
fn check_fit(wanted: &CardFile, card: &CardFile) -> Outcome {
    let (blocks, room) = (wanted.memory.block_count(), card.memory.block_count());
    let is_secured =
        |dump| PicoPlace::in_dump(dump, 0).map(|place| place.configuration.is_secured());
    let fits = wanted.memory.block_size() == card.memory.block_size()
        && match (&wanted.kind, &card.kind) {
            // The file of a 1K EV1 has its maker's sectors too.
            (Kind::Classic(chip), Kind::Classic(_)) => chip.size.blocks() <= room,
            (Kind::Pico, Kind::Pico) => {
                blocks <= room
                    && is_secured(wanted).zip(is_secured(card)).is_none_or(|(a, b)| a == b)
            }
            // Their last blocks are their locks and their configuration.
            (Kind::Ultralight(_), Kind::Ultralight(_)) => {
                let layout =
                    |dump: &CardFile| dump.ultralight_model().map(|model| model.password_page());
                blocks == room && layout(wanted) == layout(card)
            }
            (Kind::Srx(_), Kind::Srx(_)) => blocks == room,
            (a, b) => discriminant(a) == discriminant(b) && blocks <= room,
        };
    if fits {
        return Ok(());
    }
    let name = |dump: &CardFile| format!("{}, {} bytes", dump.name(), dump.memory.bytes().len());
    let (wanted, card) = (name(wanted), name(card));
    let why = format!("the dump ({wanted}) does not fit the card ({card}); nothing was written");
    Err(JobError::new(ErrorKind::Failed, why))
}

fn writes(
    tag: &mut dyn Tag,
    wanted: &CardFile,
    card: &CardFile,
    permissions: Permissions,
) -> Outcome<Vec<Step>> {
    let mut steps = Vec::new();
    let own = if let Kind::Classic(chip) = &wanted.kind { chip.size.blocks() } else { usize::MAX };
    for (block, (new, old)) in
        wanted.memory.blocks().zip(card.memory.blocks()).take(own).enumerate()
    {
        let rule = tag.rule(block);
        if rule.bytes.clone().all(|i| new[i].is_none() || new[i] == old[i]) {
            continue;
        }
        // What the dump does not know, and what cannot be changed, stays as the card has it.
        let merge = |i| if rule.bytes.contains(&i) { new[i].or(old[i]) } else { old[i].or(new[i]) };
        let merged: Option<Vec<u8>> = (0..new.len()).map(merge).collect();
        let action = match (permissions.objection(&rule), merged) {
            (_, Some(data)) if tag.holds_unseen(block, &data)? => continue,
            (Some(objection), _) => Action::Skip(objection),
            _ if rule.risk == Risk::Counter
                && old[rule.bytes.clone()].iter().any(|&byte| byte != Some(0)) =>
            {
                Action::Skip(JobError::refused(
                    "holds a counter that is running, and cannot be set",
                ))
            }
            (None, None) => Action::Skip(JobError::refused(
                "has bytes that neither the dump nor the card tells",
            )),
            (None, Some(data)) => {
                tag.check_data(block, &data)?;
                Action::Write(tag.data_for(block, data))
            }
        };
        steps.push(Step::new(tag, card, block, action));
    }
    steps.sort_by_key(|step| step.rule.turn);
    Ok(steps)
}

fn locks(tag: &dyn Tag, wanted: &CardFile, card: &CardFile, permissions: Permissions) -> Vec<Step> {
    let (Kind::Vicinity(new), Kind::Vicinity(old)) = (&wanted.kind, &card.kind) else {
        return Vec::new();
    };
    let action = match permissions.one_way {
        true => Action::Lock,
        false => {
            Action::Skip(JobError::bad_request("is locked in the dump").cured_by(Cure::AllowOneWay))
        }
    };
    let locks = new.locked.iter().zip(&old.locked).enumerate().filter(|(_, (new, old))| new > old);
    locks.map(|(block, _)| Step::new(tag, card, block, action.clone())).collect()
}

/// What the card keeps although the user may expect it to change.
fn what_stays(wanted: &CardFile, card: &CardFile, permissions: Permissions) -> Option<String> {
    match (&wanted.kind, &card.kind) {
        (Kind::Vicinity(new), Kind::Vicinity(old))
            if (new.dsfid, new.afi) != (old.dsfid, old.afi) =>
        {
            Some("the card's DSFID or AFI differs from the dump's, and stays as it is".into())
        }
        (Kind::Classic(chip), _) if permissions.trailers => {
            let unknown = [("A", 0), ("B", 10)].into_iter().filter_map(|(name, offset)| {
                let lacks = |&sector: &u8| {
                    let trailer = data_blocks(sector).unwrap_or_default().end;
                    wanted.memory.read::<6>(trailer.into(), offset).is_none()
                };
                let sectors: Vec<String> = (0..chip.size.sectors())
                    .filter(lacks)
                    .map(|sector| sector.to_string())
                    .collect();
                let plural = if sectors.len() > 1 { "s" } else { "" };
                (!sectors.is_empty())
                    .then(|| format!("key {name} of sector{plural} {}", sectors.join(", ")))
            });
            let unknown = unknown.collect::<Vec<_>>().join(", nor ");
            (!unknown.is_empty()).then(|| {
                format!("the dump does not know {unknown}; there the card keeps the key that it has, which may be the factory's")
            })
        }
        _ => None,
    }
}
