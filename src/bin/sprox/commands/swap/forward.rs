//! Plans a swap.

use std::path::Path;

use super::binary::{self, Binary, Build};
use super::convention::call_name;
use super::folder::{ADDED, EX_DLL, Folder, KEPT, MAIN_DLL, SHARED_LIBRARY, Slot, beside, exists};
use super::plan::{Found, Plan, Step, require_unused};
use super::release::Release;
use super::{ini, ours};
use crate::failure::{Exit, Failure, Outcome};

pub fn plan(folder: &Folder, from: Option<&Path>) -> Outcome<Plan> {
    if folder.libraries.is_empty() {
        let path = folder.path.display();
        let why = format!(
            "{path} has no {MAIN_DLL}, {EX_DLL} or {SHARED_LIBRARY}; name the folder from which the \
             program loads its library"
        );
        return Err(Failure::new(Exit::Failed, why));
    }
    let mut plan = Plan::default();
    folder.libraries.iter().for_each(|slot| plan.tidy(&slot.path));
    let vendors: Vec<_> =
        folder.libraries.iter().filter_map(|slot| Some((slot, slot.vendor()?))).collect();
    let found = vendors.iter().map(|(slot, vendor)| Found {
        name: slot.name.clone(),
        release: Release::of(vendor),
        build: vendor.build,
    });
    plan.found = found.collect();
    // The settings come first: the vendor's library ignores them, and ours must not run without.
    set_compat(folder, &mut plan)?;
    warn_of_numbered_libraries(folder, &mut plan);
    for (index, (slot, vendor)) in vendors.into_iter().enumerate() {
        replace(folder, slot, vendor, from, &mut plan)
            .map_err(|failure| failure.during(&plan.found[index]))?;
    }
    Ok(plan)
}

/// A folder has one `springprox.ini`, so its first library decides.
fn set_compat(folder: &Folder, plan: &mut Plan) -> Outcome {
    let Some(first) = plan.found.first() else { return Ok(()) };
    let (compat, is_windows) = (first.release.compat, first.build.is_windows);
    for Found { name, release, .. } in &plan.found {
        plan.warnings.extend(release.doubt.iter().map(|doubt| format!("{name}: {doubt}")));
        if release.compat != compat {
            let version = &release.version;
            plan.warnings
                .push(format!("{name} is {version}, but the folder gets compat = {compat}"));
        }
    }
    ini::set(folder, compat, is_windows, plan)
}

/// A program loads the name that it was linked with, which may be `libspringprox.so.1`.
fn warn_of_numbered_libraries(folder: &Folder, plan: &mut Plan) {
    let is_numbered = |name: &&String| {
        let number = name.strip_prefix(SHARED_LIBRARY).and_then(|rest| rest.strip_prefix('.'));
        number.is_some_and(|number| number.starts_with(|c: char| c.is_ascii_digit()))
    };
    let main = folder.path.join(SHARED_LIBRARY);
    for name in folder.names.iter().filter(is_numbered) {
        let path = folder.path.join(name);
        let follows_main = path.read_link().is_ok_and(|target| folder.path.join(target) == main);
        if !follows_main && Binary::read(&path).is_ok_and(|library| !library.is_ours()) {
            plan.warnings.push(format!(
                "{name} stays the vendor's; if ldd shows that the program loads that name, move \
                 it away and make it a link to {SHARED_LIBRARY}"
            ));
        }
    }
}

fn replace(
    folder: &Folder,
    slot: &Slot,
    vendor: &Binary,
    from: Option<&Path>,
    plan: &mut Plan,
) -> Outcome {
    let Slot { name, path, .. } = slot;
    if slot.is(EX_DLL) && vendor.build.is_windows {
        provide_main_dll(folder, vendor.build, from, plan)?;
    }
    let (source, new) = ours::find(from, name, vendor.build)?;
    if slot.present.as_ref().is_some_and(|present| present.bytes == new.bytes) {
        return Ok(());
    }
    require_unused(path)?;
    check_exports(folder, name, vendor, &new, plan)?;
    let put = plan.stage(path, new.bytes);
    if slot.kept.is_none() {
        let keep = Step::Keep { from: path.clone(), to: beside(path, KEPT) };
        plan.add(format!("keep {name} as {name}{KEPT}"), [keep]);
    }
    plan.add(format!("copy {} to {name}", source.display()), [put]);
    Ok(())
}

/// Our `springprox_ex.dll` forwards to the `springprox.dll` beside it, which the vendor's does not.
fn provide_main_dll(
    folder: &Folder,
    build: Build,
    from: Option<&Path>,
    plan: &mut Plan,
) -> Outcome {
    let main = folder.libraries.iter().find(|slot| slot.is(MAIN_DLL));
    if let Some(other) = main.and_then(|slot| slot.vendor().or(slot.present.as_ref())) {
        if other.build == build {
            return Ok(());
        }
        let why = format!(
            "its replacement would forward to the {MAIN_DLL} beside it, which is {}; give the two \
             DLLs a folder each",
            other.build
        );
        return Err(Failure::new(Exit::Failed, why));
    }
    let ((source, new), path) = (ours::find(from, MAIN_DLL, build)?, folder.path.join(MAIN_DLL));
    let mark = beside(&path, ADDED);
    let mark =
        (!exists(&mark)).then(|| Step::Create { path: mark, bytes: vec![], like: path.clone() });
    let put = plan.stage(&path, new.bytes);
    let action = format!("copy {} to {MAIN_DLL}, which {EX_DLL} needs", source.display());
    plan.add(action, mark.into_iter().chain([put]));
    Ok(())
}

/// A call that the new library lacks stops the swap if a program here could not start without it.
fn check_exports(
    folder: &Folder,
    name: &str,
    vendor: &Binary,
    new: &Binary,
    plan: &mut Plan,
) -> Outcome {
    let mut lacking = vendor.exports.difference(&new.exports);
    let Some(example) = lacking.find(|export| call_name(export).is_some()) else {
        return Ok(());
    };
    let is_program =
        |file: &&String| [".exe", ".dll"].iter().any(|end| file.to_lowercase().ends_with(end));
    for program in folder.names.iter().filter(is_program) {
        let imports = binary::imports(&folder.path.join(program), name);
        if let Some(import) = imports.iter().find(|import| !new.exports.contains(*import)) {
            let why = format!("{program} imports {import}, which this library lacks by that name");
            return Err(Failure::new(Exit::Failed, why));
        }
    }
    plan.warnings.push(format!(
        "{name} has exports that this library lacks by those names, such as {example}; a program \
         that asks for one will fail"
    ));
    Ok(())
}
