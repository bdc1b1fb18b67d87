//! Plans the undoing of a swap, whether it was finished or not.

use super::folder::{ADDED, Folder, KEPT, Slot, beside, exists};
use super::ini;
use super::plan::{Plan, Step, require_unused};
use crate::failure::Outcome;

/// The order is that of a swap, backwards.
pub fn plan(folder: &Folder) -> Outcome<Plan> {
    let mut plan = Plan::default();
    for slot in folder.libraries.iter().rev() {
        plan.tidy(&slot.path);
        restore(slot, &mut plan)?;
    }
    ini::restore(folder, &mut plan)?;
    Ok(plan)
}

fn restore(Slot { name, path, present, kept }: &Slot, plan: &mut Plan) -> Outcome {
    let is_ours = present.as_ref().is_some_and(|present| present.is_ours());
    let (kept_path, mark) = (beside(path, KEPT), beside(path, ADDED));
    match kept {
        // The swap got no further than giving the vendor's file its second name.
        Some(_) if present.is_some() && !is_ours => {
            plan.add(format!("remove {name}{KEPT}, a copy of {name}"), [Step::Remove(kept_path)]);
        }
        Some(_) => {
            require_unused(path)?;
            let back = Step::Move { from: kept_path, to: path.clone() };
            plan.add(format!("put {name}{KEPT} back as {name}"), [back]);
        }
        None if is_ours && exists(&mark) => {
            require_unused(path)?;
            plan.add(format!("remove {name}"), [Step::Remove(path.clone())]);
        }
        None if is_ours => {
            plan.warnings.push(format!("{name} is this library, and there is no {name}{KEPT}"));
        }
        None => {}
    }
    if exists(&mark) {
        plan.add(format!("remove {name}{ADDED}"), [Step::Remove(mark)]);
    }
    Ok(())
}
