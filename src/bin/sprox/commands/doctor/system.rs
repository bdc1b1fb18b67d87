//! What Linux says of a port, in /proc, /sys, /run and /etc.

use std::fs;
use std::path::{Path, PathBuf};

use super::finding::Finding;

pub struct System<'a> {
    root: &'a Path,
}

struct Process {
    id: u32,
    name: String,
    folder: PathBuf,
}

impl<'a> System<'a> {
    pub fn at(root: &'a Path) -> Self {
        Self { root }
    }

    pub fn holders(&self, port: &Path) -> Finding {
        let holds = |process: &Process| {
            let files =
                entries(&process.folder.join("fd")).filter_map(|link| fs::read_link(link).ok());
            let files: Vec<PathBuf> = files.collect();
            // Whoever serves a pseudo-terminal keeps both of its ends open.
            let serves =
                port.starts_with("/dev/pts") && files.iter().any(|file| file.ends_with("ptmx"));
            !serves && files.iter().any(|file| file == port)
        };
        let others = self.processes().filter(|process| process.id != std::process::id());
        let holders: Vec<String> =
            others.filter(holds).map(|it| format!("{} (process {})", it.name, it.id)).collect();
        if holders.is_empty() {
            return Finding::ok("holder", format!("no process in sight holds {}", port.display()));
        }
        let detail = format!("{} is held by {}", port.display(), holders.join(" and "));
        let cure = match holders.iter().any(|holder| holder.starts_with("pcscd ")) {
            true => {
                "pcscd's handler serves this reader: open it as pcsc:, or set SPRINGPROX_REDIRECT=pcsc:"
            }
            false => "stop that program, or its service, while you use the port",
        };
        Finding::problem("holder", detail, cure)
    }

    pub fn modem_manager(&self, port: &Path) -> Finding {
        const CHECK: &str = "ModemManager";
        if !self.processes().any(|process| process.name == CHECK) {
            return Finding::ok(CHECK, "it is not running");
        }
        let number = self.read(tty(port).join("dev"));
        let properties = self.read(format!("run/udev/data/c{}", number.trim()));
        let has = |property: &str| properties.contains(&format!("E:{property}=1"));
        if !has("ID_MM_CANDIDATE") || has("ID_MM_DEVICE_IGNORE") || has("ID_MM_PORT_IGNORE") {
            return Finding::ok(CHECK, "it leaves this port alone");
        }
        let cure = "give the port ENV{ID_MM_DEVICE_IGNORE}=\"1\" in a udev rule, or run `sudo systemctl disable --now ModemManager`";
        Finding::warning(CHECK, "it may send modem commands to this port after each plug-in", cure)
    }

    /// For an open port, since the library lowers the timer where it may.
    pub fn latency(&self, port: &Path) -> Option<Finding> {
        let file = tty(port).join("device/latency_timer");
        let milliseconds: u32 = self.read(&file).trim().parse().ok()?;
        let detail = format!("the adapter holds replies back for up to {milliseconds} ms");
        Some(match milliseconds {
            0..=2 => Finding::ok("USB latency", detail),
            _ => Finding::warning(
                "USB latency",
                detail,
                format!("run `echo 1 | sudo tee /{}`", file.display()),
            ),
        })
    }

    /// Why the port could not be opened.
    pub fn denial(&self, port: &Path) -> Finding {
        let groups = self.read("etc/group");
        let name_of = |id: String| {
            let mut rows = groups.lines().map(|line| line.split(':').collect::<Vec<_>>());
            Some(rows.find(|row| row.get(2) == Some(&id.as_str()))?[0])
        };
        let cure = match group_with_access(port).and_then(name_of).filter(|&name| name != "root") {
            Some(group) => format!("run `sudo usermod -aG {group} $USER`, then log in again"),
            None => {
                "give the port GROUP=\"dialout\", MODE=\"0660\" in a udev rule, and join that group"
                    .into()
            }
        };
        Finding::problem("permissions", format!("this user may not open {}", port.display()), cure)
    }

    fn processes(&self) -> impl Iterator<Item = Process> {
        entries(&self.root.join("proc")).filter_map(|folder| {
            let id = folder.file_name()?.to_str()?.parse().ok()?;
            Some(Process {
                id,
                name: fs::read_to_string(folder.join("comm")).ok()?.trim().into(),
                folder,
            })
        })
    }

    /// A file's text; empty if it cannot be read.
    fn read(&self, path: impl AsRef<Path>) -> String {
        fs::read_to_string(self.root.join(path)).unwrap_or_default()
    }
}

fn tty(port: &Path) -> PathBuf {
    Path::new("sys/class/tty").join(port.file_name().unwrap_or_default())
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

#[cfg(unix)]
fn group_with_access(port: &Path) -> Option<String> {
    use std::os::unix::fs::MetadataExt;
    let metadata = fs::metadata(port).ok()?;
    (metadata.mode() & 0o060 == 0o060).then(|| metadata.gid().to_string())
}

#[cfg(not(unix))]
fn group_with_access(_port: &Path) -> Option<String> {
    None
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};

    use super::super::finding::Verdict;
    use super::*;

    fn put(root: &Path, file: &str, text: &str) {
        fs::create_dir_all(root.join(file).parent().unwrap()).unwrap();
        fs::write(root.join(file), text).unwrap();
    }

    #[test]
    fn modem_manager_matters_while_it_runs_and_wants_the_port() {
        let root = tempfile::tempdir().unwrap();
        let verdict = || System::at(root.path()).modem_manager(Path::new("/dev/ttyUSB3")).verdict;
        put(root.path(), "sys/class/tty/ttyUSB3/dev", "188:3\n");
        put(root.path(), "run/udev/data/c188:3", "E:ID_MM_CANDIDATE=1\n");
        assert_eq!(verdict(), Verdict::Ok);
        put(root.path(), "proc/7/comm", "ModemManager\n");
        assert_eq!(verdict(), Verdict::Warning);
        put(root.path(), "run/udev/data/c188:3", "E:ID_MM_CANDIDATE=1\nE:ID_MM_DEVICE_IGNORE=1\n");
        assert_eq!(verdict(), Verdict::Ok);
    }

    #[test]
    fn a_slow_latency_timer_comes_with_its_file() {
        let root = tempfile::tempdir().unwrap();
        let finding = || System::at(root.path()).latency(Path::new("/dev/ttyUSB3"));
        assert!(finding().is_none());
        put(root.path(), "sys/class/tty/ttyUSB3/device/latency_timer", "16\n");
        assert!(
            finding()
                .unwrap()
                .cure
                .unwrap()
                .contains("tee /sys/class/tty/ttyUSB3/device/latency_timer")
        );
        put(root.path(), "sys/class/tty/ttyUSB3/device/latency_timer", "1\n");
        assert_eq!(finding().unwrap().verdict, Verdict::Ok);
    }

    #[test]
    fn a_denial_names_the_group_that_has_access() {
        let root = tempfile::tempdir().unwrap();
        let port = root.path().join("port");
        put(root.path(), "port", "");
        put(root.path(), "etc/group", &format!("uucp:x:{}:\n", fs::metadata(&port).unwrap().gid()));
        for (mode, cure) in [(0o660, "usermod -aG uucp"), (0o600, "udev rule")] {
            fs::set_permissions(&port, fs::Permissions::from_mode(mode)).unwrap();
            assert!(System::at(root.path()).denial(&port).cure.unwrap().contains(cure));
        }
    }
}
