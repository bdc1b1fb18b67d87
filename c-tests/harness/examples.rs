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
        let run = || toolchain::run(toolchain::command(&self.program).args(arguments));
        // An open's probes are brief, and a busy machine may not run `sprox sim` in time.
        let was_starved =
            |outcome: &Outcome<_>| outcome.as_ref().is_err_and(|it| it.contains(" answered on "));
        (0..10).map(|_| run()).find(|outcome| !was_starved(outcome)).unwrap_or_else(run)
    }
}

/// `sprox sim` on a pty.
struct Server {
    process: Child,
    port: String,
    _folder: TempDir,
}

impl Server {
    fn start(reader: &str, card: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let port = folder.path().join("pty").display().to_string();
        let mut command = Command::new(env!("CARGO_BIN_EXE_sprox"));
        command.args(["sim", "--reader", reader, "--card", card, "--pty", &port]);
        let process = command.stdin(Stdio::null()).stdout(Stdio::null()).spawn().unwrap();
        let mut server = Self { process, port, _folder: folder };
        while !Path::new(&server.port).exists() {
            assert_eq!(server.process.try_wait().unwrap(), None, "sprox sim has ended");
            thread::sleep(Duration::from_millis(10));
        }
        server
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).ok();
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
    let server = Server::start("springprox", CARD);
    let device = &server.port;
    let printed = Example::build("write_card.c", Linkage::Shared).run(&[device]).or_show();
    assert_eq!(printed, "read back: Hello from afar!\ncounter: 100 - 30 + 5 = 75\n");
    assert_card_is_read(Linkage::Shared, device, &hex::encode_upper("Hello from afar!"));
}

/// One compiled program gives `ending` on each reader, in the process and through a pty.
fn assert_readers_agree(readers: [(&str, &str); 2], card: &str, ending: &str) {
    let example = Example::build("read_card.c", Linkage::Shared);
    for (reader, prefix) in readers {
        let server = Server::start(reader, card);
        for port in [&format!("sim:{card}"), &server.port] {
            let printed = example.run(&[&format!("{prefix}{port}")]).or_show();
            assert!(printed.ends_with(ending), "{prefix}{port}:\n{printed}");
        }
    }
}

#[test]
fn read_card_finds_the_same_picopass_on_an_inside_coupler() {
    let readers = [("springprox", ""), ("inside", "inside:")];
    assert_readers_agree(readers, "picopass", "\ncard: 01020C00F7FF12E0\n");
}

#[test]
fn read_card_reads_the_same_mifare_on_an_rss_reader() {
    let blocks: String = (4..7).map(|block| format!("block {block}: {:032}\n", 0)).collect();
    let readers = [("springprox", ""), ("rss", "rss:")];
    assert_readers_agree(readers, CARD, &format!("\ncard: DEADBEEF\n{blocks}"));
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
