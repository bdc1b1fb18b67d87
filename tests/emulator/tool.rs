//! `sprox sim`, as a separate process.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::symlink;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::{Value, json};
use springprox::port::serial;

use crate::rig::fast;
use crate::servers::{answers, connect};

struct Sim {
    child: Child,
    lines: Receiver<String>,
}

impl Sim {
    fn start(folder: &Path, args: &str) -> Self {
        Self::of(command(folder, args))
    }

    fn of(mut command: Command) -> Self {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        let (sender, lines) = channel();
        std::thread::spawn(move || output.lines().try_for_each(|line| sender.send(line.unwrap())));
        Self { child, lines }
    }

    fn line(&self) -> String {
        self.lines.recv_timeout(Duration::from_secs(60)).unwrap()
    }

    /// The answer and the events come in either order.
    #[track_caller]
    fn say(&mut self, command: &str, expected: &[&str]) {
        writeln!(self.child.stdin.as_ref().unwrap(), "{command}").unwrap();
        let mut lines: Vec<_> = expected.iter().map(|_| self.line()).collect();
        lines.sort();
        assert_eq!(lines, expected);
    }

    fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }
}

impl Drop for Sim {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

fn command(folder: &Path, args: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sprox"));
    command.current_dir(folder).arg("sim").args(args.split(' '));
    command
}

#[test]
fn it_obeys_its_input_and_prints_events() {
    let folder = tempfile::tempdir().unwrap();
    let mut sim = Sim::start(folder.path(), "--tcp 0 --card ntag213 --card type4-b,uid=01020304");
    let number = sim.line().strip_prefix("ready tcp:127.0.0.1:").unwrap().parse().unwrap();
    let mut client = connect(number);
    sim.say("remove 0", &["card removed 0 ntag213 04021300015080", "ok"]);
    answers(&mut *client, &fast("60 FFFF"), &fast("00 0002 01020304"));
    sim.say("cards", &["0 ntag213 04021300015080 away", "1 type4-b 01020304 present", "ok"]);
    sim.say("present", &["card presented 0 ntag213 04021300015080", "ok"]);
    sim.say("fault late 1ms", &["ok"]);
    answers(&mut *client, &fast("581C 0064"), &fast("00"));
    sim.say("", &["buzzer 100 ms", "fault late 1ms"]);
    answers(&mut *client, &fast("581E 0100"), &fast("00"));
    sim.say("", &["led red=on green=off yellow=auto blue=auto"]);
    sim.say("reboot", &["led red=auto green=auto yellow=auto blue=auto", "ok", "rebooted"]);
    sim.say("remove 9", &["error: invalid argument: there is no card number 9"]);
    sim.say("save my tag.nfc", &["ok"]);
    assert!(springprox::dump::load(folder.path().join("my tag.nfc")).is_ok());
    sim.say("quit", &[]);
    assert!(sim.child.wait().unwrap().success());
}

#[test]
fn json_lines_are_all_printed_before_the_exit() {
    let folder = tempfile::tempdir().unwrap();
    for args in ["sim --json", "--json sim"] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_sprox"));
        command.current_dir(&folder).args(format!("{args} --pty reader --address 2").split(' '));
        let sim = Sim::of(command);
        let script = format!("remove\ncards\nremove{}1\nquit\n", " ".repeat(100_000));
        sim.child.stdin.as_ref().unwrap().write_all(script.as_bytes()).unwrap();
        let lines: Vec<Value> = sim.lines.iter().map(|line| line.parse().unwrap()).collect();
        let (name, uid) = ("classic-1k", "5C102401");
        assert_eq!((lines.len(), &lines[0]), (6, &json!({"event": "ready", "device": "reader"})));
        for line in [
            json!({"event": "removed", "number": 0, "name": name, "uid": uid, "address": 2}),
            json!({"event": "card", "number": 0, "name": name, "uid": uid, "present": false}),
            json!({"event": "ok"}),
            json!({"event": "error", "message": "that line is too long for a command"}),
        ] {
            assert!(lines.contains(&line), "{line} is not in {lines:?}");
        }
    }
}

#[test]
fn under_nohup_it_outlives_a_hang_up() {
    let mut command = Command::new("nohup");
    command.args([env!("CARGO_BIN_EXE_sprox"), "sim", "--tcp", "0"]);
    let mut sim = Sim::of(command);
    assert!(sim.line().starts_with("ready"));
    sim.signal("HUP");
    for _ in 0..100 {
        sim.say("fault none", &["ok"]);
    }
}

#[test]
fn it_outlives_its_input_and_cleans_up_on_a_signal() {
    for signal in ["INT", "TERM"] {
        let folder = tempfile::tempdir().unwrap();
        let link = folder.path().join("reader");
        symlink("gone", &link).unwrap();
        let mut sim = Sim::start(folder.path(), "--pty reader --save card.mfd");
        drop(sim.child.stdin.take());
        assert_eq!(sim.line(), "ready reader");
        for (command, reply) in [("40", "00 5C102401 0400 08"), ("4B 01 77*16", "00")] {
            let mut client = serial::open(link.to_str().unwrap(), 38_400).unwrap();
            answers(&mut *client, &fast(command), &fast(reply));
        }
        sim.signal(signal);
        assert!(sim.child.wait().unwrap().success());
        assert!(link.symlink_metadata().is_err());
        assert_eq!(fs::read(folder.path().join("card.mfd")).unwrap()[16..32], [0x77; 16]);
    }
}

#[test]
fn it_refuses_what_it_cannot_do_and_harms_nothing() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("file"), "precious").unwrap();
    symlink("file", folder.path().join("live")).unwrap();
    for (args, code, words) in [
        ("--pty file", 1, "a file has that name"),
        ("--pty live", 1, "it leads to file"),
        ("--pty no/such/folder", 1, "cannot make the link"),
        ("--pty new --card ntag999", 2, "neither a file nor a card"),
        ("--pty new --save card.txt.gz", 2, "card.txt.gz"),
        ("--pty new --tcp 99999", 1, "cannot listen on"),
        ("--paced", 2, "--pty"),
        ("--pty new --empty --save card.mfd", 2, "cannot be used with"),
        ("--pty new -d sim:ntag213", 2, "opens no device"),
    ] {
        let output = command(folder.path(), args).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(code) && message.contains(words), "{args}: {message}");
    }
    assert_eq!(fs::read(folder.path().join("live")).unwrap(), b"precious");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}
