//! Where this process's settings come from.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use once_cell::race::OnceBox;

use super::preference::{PREFERENCE, Preference};
use super::table::TABLE;
#[cfg(unix)]
use super::unix as system;
#[cfg(windows)]
use super::windows as system;

/// What begins the name of each of our environment variables.
pub(super) const PREFIX: &str = "SPRINGPROX_";

/// Every source, weakest first.
#[derive(Default)]
pub(super) struct Sources {
    /// The vendor's registry keys, each with its values.
    pub registry: Vec<(String, Vec<(String, String)>)>,
    pub vendor_file: Option<PathBuf>,
    pub preference: Preference,
    pub beside_library: Option<PathBuf>,
    /// The file that `SPRINGPROX_CONFIG` names.
    pub named_file: Option<PathBuf>,
    pub environment: Vec<(String, String)>,
}

impl Sources {
    pub fn of_process() -> Self {
        // Filled without a lock, which a fork or a signal could catch.
        static BESIDE_LIBRARY: OnceBox<Option<PathBuf>> = OnceBox::new();
        let beside_library = BESIDE_LIBRARY.get_or_init(|| {
            Box::new(system::library_path().map(|path| path.with_file_name("springprox.ini")))
        });
        let environment = TABLE.iter().filter_map(|setting| {
            let name = format!("{PREFIX}{}", setting.name);
            variable(&name).map(|value| (name, value.to_string_lossy().into_owned()))
        });
        let named_file = variable("SPRINGPROX_CONFIG").map(|path| match path.to_str() {
            Some(path) => super::file::unquote(path).into(),
            None => PathBuf::from(path),
        });
        Self {
            #[cfg(windows)]
            registry: system::registry(),
            #[cfg(not(windows))]
            registry: Vec::new(),
            vendor_file: cfg!(unix).then(|| "/etc/springprox.conf".into()),
            preference: PREFERENCE.read(|preference| *preference),
            beside_library: beside_library.clone(),
            named_file: named_file.filter(|path| !path.as_os_str().is_empty()),
            environment: environment.collect(),
        }
    }
}

/// Whoever starts a privileged program must not choose the files that it reads and writes.
fn variable(name: &str) -> Option<OsString> {
    #[cfg(unix)]
    if system::is_privileged() {
        return None;
    }
    env::var_os(name)
}
