//! The programs in `examples-c` do what their comments say.

use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::Duration;

use tempfile::TempDir;

use super::toolchain::{self, Linkage, OrShow, Outcome};
use super::{files_in, repository};

const CARD: &str = "classic-1k,uid=DEADBEEF";

struct Example {
    program: PathBuf,
    _folder: TempDir,
}

impl Example {
    fn build(source: impl AsRef<Path>, linkage: Linkage) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let object = toolchain::compile(&repository("examples-c").join(source), folder.path());
        let program = toolchain::link(&object.or_show(), linkage).or_show();
        Self { program, _folder: folder }
    }

    fn run(&self, arguments: &[&str]) -> Outcome<String> {
        toolchain::run(toolchain::command(&self.program).args(arguments))
    }
}

/// `sprox sim` on a pty.
struct Server(Child);

impl Server {
    fn start(link: &Path) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_sprox"));
        command.args(["sim", "--card", CARD, "--pty"]).arg(link);
        let mut server = Self(command.stdin(Stdio::null()).stdout(Stdio::null()).spawn().unwrap());
        while !link.exists() {
            assert_eq!(server.0.try_wait().unwrap(), None, "sprox sim has ended");
            thread::sleep(Duration::from_millis(10));
        }
        server
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

fn assert_card_is_read(linkage: Linkage, device: &str, block_4: &str) {
    let printed = Example::build("read_card.c", linkage).run(&[device]).or_show();
    let lines: Vec<_> = printed.lines().collect();
    assert!(lines[0].starts_with("reader: SPRINGCARD "), "{printed}");
    assert_eq!(lines[1..3], ["card: DEADBEEF", &format!("block 4: {block_4}")]);
}

#[test]
fn read_card_works_on_the_emulator() {
    assert_card_is_read(Linkage::Shared, &format!("sim:{CARD}"), &"00".repeat(16));
}

#[test]
fn read_card_works_statically_linked() {
    assert_card_is_read(Linkage::Static, &format!("sim:{CARD}"), &"00".repeat(16));
}

#[test]
fn read_card_sees_what_write_card_wrote_through_a_pty() {
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("pty");
    let _server = Server::start(&link);
    let device = link.to_str().unwrap();
    let printed = Example::build("write_card.c", Linkage::Shared).run(&[device]).or_show();
    assert_eq!(printed, "read back: Hello from afar!\ncounter: 100 - 30 + 5 = 75\n");
    assert_card_is_read(Linkage::Shared, device, &hex::encode_upper("Hello from afar!"));
}

#[test]
fn read_card_says_why_it_fails() {
    let example = Example::build("read_card.c", Linkage::Shared);
    assert!(example.run(&["sim:empty"]).unwrap_err().contains("cannot find a card: No card"));
    assert!(example.run(&["/nonexistent"]).unwrap_err().contains("there is no port /nonexistent"));
}

#[test]
fn every_example_runs_on_the_emulator_by_default() {
    for source in files_in(&repository("examples-c")) {
        Example::build(source, Linkage::Shared).run(&[]).or_show();
    }
}
