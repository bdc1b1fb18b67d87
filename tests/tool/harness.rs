//! Runs the tool in a folder of its own, away from the machine's ports and settings.

use std::io::{BufRead, BufReader, Lines, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::Value;
use springprox::Family;
use springprox::emulator::{Emulator, Server};
use tempfile::TempDir;

pub const FAILED: i32 = 1;
pub const USAGE: i32 = 2;
pub const NO_READER: i32 = 3;
pub const NO_CARD: i32 = 4;
pub const REFUSED: i32 = 5;
pub const UNSUPPORTED: i32 = 6;

pub const BLOCK: &str = "00112233445566778899AABBCCDDEEFF";

/// A device name, and a folder that holds a copy of the dump fixtures.
pub struct Desk {
    pub device: String,
    folder: TempDir,
    served: Option<(Emulator, Server)>,
}

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

/// A command that is still running. It is killed when dropped.
pub struct Running {
    pub child: Child,
    pub lines: Option<Lines<BufReader<ChildStdout>>>,
}

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/dumps/fixtures")
}

impl Desk {
    /// With a `sim:` name, each command has a fresh emulator.
    pub fn named(device: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        for file in std::fs::read_dir(fixtures()).unwrap().flatten() {
            std::fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
        }
        Self { device: device.into(), folder, served: None }
    }

    /// An emulator that outlives the commands. An option may be a fixture's name.
    pub fn serving(family: Family, options: &[&str]) -> Self {
        let locate = |option: &&str| match fixtures().join(option) {
            path if path.is_file() => format!("card={}", path.display()),
            _ => (*option).to_owned(),
        };
        let options: Vec<String> = options.iter().map(locate).collect();
        let emulator = Emulator::from_options(family, &options).unwrap();
        let server = Server::tcp(&emulator, "127.0.0.1:0").unwrap();
        let device = format!("{}:socket:{}", family.keyword(), server.address().unwrap());
        Self { served: Some((emulator, server)), ..Self::named(&device) }
    }

    pub fn with(card: &str) -> Self {
        Self::serving(Family::SpringProx, &[card])
    }

    #[cfg(unix)]
    pub fn on_a_pty() -> Self {
        let emulator = Emulator::from_name(Family::SpringProx, "").unwrap();
        let server = Server::pty(&emulator).unwrap();
        let desk = Self::named(server.device());
        Self { served: Some((emulator, server)), ..desk }
    }

    pub fn emulator(&self) -> &Emulator {
        &self.served.as_ref().unwrap().0
    }

    /// Bytes of the first card, in hexadecimal.
    pub fn card(&self, bytes: std::ops::Range<usize>) -> String {
        self.emulator().with_card(0, |card| hex::encode_upper(&card.bytes()[bytes])).unwrap()
    }

    pub fn writes(&self) -> u64 {
        self.emulator().with_card(0, |card| card.activity().writes).unwrap()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn file(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// The tool with these words. It has no device yet, and may not look for one.
    pub fn bare(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_sprox"));
        let is_setting = |name: &str| name.starts_with("SPRINGPROX_") || name.contains("COLOR");
        for (name, _) in std::env::vars_os().filter(|(name, _)| is_setting(&name.to_string_lossy()))
        {
            command.env_remove(name);
        }
        command.env("SPRINGPROX_SCAN", "off").env("SPRINGPROX_PORTS", "");
        command.env("PCSCLITE_CSOCK_NAME", self.path("no pcscd"));
        command.current_dir(&self.folder).args(words.split_whitespace());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn command(&self, words: &str) -> Command {
        let mut command = self.bare("-d");
        command.arg(&self.device).args(words.split_whitespace());
        command
    }

    pub fn run(&self, words: &str) -> Run {
        Run::of(&mut self.command(words), "")
    }

    /// The standard output of a command that must succeed.
    #[track_caller]
    pub fn ok(&self, words: &str) -> String {
        self.run(words).ends(0, "").out
    }

    #[track_caller]
    pub fn json(&self, words: &str) -> Value {
        serde_json::from_str(&self.ok(&format!("--json {words}"))).unwrap()
    }

    #[track_caller]
    pub fn fails(&self, words: &str, code: i32, message: &str) -> Run {
        self.run(words).ends(code, message)
    }

    pub fn start(&self, words: &str) -> Running {
        let mut child = self.command(words).spawn().unwrap();
        let lines = child.stdout.take().map(|out| BufReader::new(out).lines());
        Running { child, lines }
    }
}

impl Run {
    pub fn of(command: &mut Command, input: &str) -> Self {
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            code: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    #[track_caller]
    pub fn ends(self, code: i32, message: &str) -> Self {
        let Self { out, err, .. } = &self;
        assert!(
            self.code == code && err.contains(message),
            "exit code {}\n{out}\n{err}",
            self.code
        );
        self
    }
}

impl Running {
    pub fn line(&mut self) -> String {
        self.lines.as_mut().unwrap().next().expect("the command ended").unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}
