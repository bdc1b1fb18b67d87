//! What a restore has to write, and in which order.

use std::mem::discriminant;

use springprox::dump::{Chip, Dump};

use crate::failure::{Exit, Failure, Outcome};
use crate::output;
use crate::tag::{Permissions, Tag};

pub struct Step {
    pub block: u8,
    pub before: Vec<Option<u8>>,
    pub action: Action,
}

pub enum Action {
    Write(Vec<u8>),
    Lock,
    /// The block differs, and stays as it is for this reason.
    Skip(String),
}

/// Refuses a dump whose blocks would mean something else on this card.
pub fn check_fit(wanted: &Dump, card: &Dump) -> Outcome {
    let (blocks, room) = (wanted.memory.block_count(), card.memory.block_count());
    let fits = discriminant(&wanted.chip) == discriminant(&card.chip)
        && wanted.memory.block_size() == card.memory.block_size()
        // The last pages of an Ultralight are its locks and its configuration.
        && if matches!(card.chip, Chip::Ultralight(_)) { blocks == room } else { blocks <= room };
    if fits {
        return Ok(());
    }
    let name = |dump: &Dump| format!("{}, {} bytes", dump.name(), dump.memory.bytes().len());
    let message = format!(
        "the dump ({}) does not fit the card ({}); nothing was written",
        name(wanted),
        name(card)
    );
    Err(Failure::new(Exit::Failed, message))
}

pub fn steps(
    tag: &dyn Tag,
    wanted: &Dump,
    card: &Dump,
    permissions: &Permissions,
) -> Outcome<Vec<Step>> {
    let step = |block: u8, action| Step {
        block,
        before: card.memory.block(block.into()).to_vec(),
        action,
    };
    let mut steps = Vec::new();
    for (block, (new, old)) in (0..=u8::MAX).zip(wanted.memory.blocks().zip(card.memory.blocks())) {
        let rule = tag.rule(block);
        if rule.bytes.clone().all(|i| new[i].is_none() || new[i] == old[i]) {
            continue;
        }
        // What the dump does not know, and what cannot be changed, stays as the card has it.
        let merge = |i| if rule.bytes.contains(&i) { new[i].or(old[i]) } else { old[i].or(new[i]) };
        let merged: Option<Vec<u8>> = (0..new.len()).map(merge).collect();
        steps.push(step(
            block,
            match (permissions.objection(&rule), merged) {
                (Some(objection), _) => Action::Skip(objection),
                (None, None) => {
                    Action::Skip("has bytes that neither the dump nor the card tells".into())
                }
                (None, Some(data)) => tag.check_data(block, &data).map(|()| Action::Write(data))?,
            },
        ));
    }
    steps.sort_by_key(|step| tag.rule(step.block).turn);
    if let (Chip::Vicinity(new), Chip::Vicinity(old)) = (&wanted.chip, &card.chip) {
        let locks = (0..=u8::MAX)
            .zip(new.locked.iter().zip(&old.locked))
            .filter(|(_, (new, old))| new > old);
        let action = || {
            if permissions.one_way {
                Action::Lock
            } else {
                Action::Skip("is locked in the dump, which needs --one-way".into())
            }
        };
        steps.extend(locks.map(|(block, _)| step(block, action())));
        if (new.dsfid, new.afi) != (old.dsfid, old.afi) {
            output::warn("the card's DSFID or AFI differs from the dump's, and stays as it is");
        }
    }
    Ok(steps)
}
