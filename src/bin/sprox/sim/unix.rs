//! What serving needs from a Unix system.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use crate::failure::{Exit, Failure, Outcome};

/// A symbolic link that is removed when dropped, unless it has been replaced.
pub struct Link {
    path: PathBuf,
    target: PathBuf,
}

impl Link {
    /// Only a stale link is replaced: one that leads nowhere, or to `target`, whose name the
    /// system has then reused.
    pub fn create(path: &Path, target: &Path) -> Outcome<Self> {
        let failed = |why: String| {
            Failure::new(Exit::Failed, format!("cannot make the link {}: {why}", path.display()))
        };
        match fs::read_link(path) {
            Ok(old) if old == target || path.try_exists().is_ok_and(|exists| !exists) => {
                fs::remove_file(path).map_err(|cause| failed(cause.to_string()))?;
            }
            Ok(old) => {
                let old = old.display();
                return Err(failed(format!("it leads to {old}; remove it, or choose another")));
            }
            Err(_) if path.exists() => {
                return Err(failed("a file has that name; choose another".into()));
            }
            Err(_) => {}
        }
        symlink(target, path).map_err(|cause| failed(cause.to_string()))?;
        Ok(Self { path: path.into(), target: target.into() })
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        if fs::read_link(&self.path).is_ok_and(|target| target == self.target) {
            _ = fs::remove_file(&self.path);
        }
    }
}

/// Runs `catch_signals`, and leaves SIGHUP ignored if `nohup` asked for that. A background job that
/// reads its terminal is normally stopped; after this, the read fails.
pub fn fit_for_the_background<T>(catch_signals: impl FnOnce() -> T) -> T {
    ignore(libc::SIGTTIN);
    let under_nohup = ignore(libc::SIGHUP);
    let result = catch_signals();
    if under_nohup {
        ignore(libc::SIGHUP);
    }
    result
}

/// Gives whether it was ignored already.
#[allow(unsafe_code)]
fn ignore(signal: libc::c_int) -> bool {
    // SAFETY: ignoring a signal installs no handler, and touches no memory.
    unsafe { libc::signal(signal, libc::SIG_IGN) == libc::SIG_IGN }
}
