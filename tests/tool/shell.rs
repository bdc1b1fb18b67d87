//! The tool among other programs: help, colour, signals and pipes.

use std::io::Write;

use crate::harness::*;

#[test]
fn every_command_has_examples_completions_and_a_page() {
    let desk = Desk::named("sim:");
    let (help, completions) = (desk.ok("--help"), desk.ok("completions bash"));
    desk.ok("man --folder man");
    let section = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let names = section
        .lines()
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next());
    let names: Vec<&str> = names.filter(|&name| name != "help").collect();
    assert!(names.len() >= 22, "{names:?}");
    for name in names {
        assert_has(&desk.ok(&format!("{name} --help")), &["Examples:", "sprox"]);
        assert_has(&completions, &[&format!("sprox,{name})")]);
        assert!(desk.path(&format!("man/sprox-{name}.1")).is_file());
    }
    assert_has(&desk.ok("man"), &[".TH sprox 1", "no reader"]);
    desk.fails("completions dos", USAGE, "zsh");
}

#[test]
fn colour_only_where_it_is_wanted() {
    let desk = Desk::named("sim:");
    let is_coloured = |variables: &[&str]| {
        let run = Run::of(desk.command("dump").envs(variables.iter().map(|name| (name, "1"))), "")
            .ends(0, "");
        assert_eq!(run.err, "", "a bar in a pipe");
        run.out.contains('\x1B')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_ends_it_quietly_and_loses_no_dump() {
    let desk = Desk::with("classic-1k");
    for words in [
        "dump -o card.nfc",
        "watch --timeout 60",
        "completions zsh",
        "man",
        "decode 16006002FFFF62",
    ] {
        let (_, mut writer) = std::io::pipe().unwrap();
        // A child that another test is starting may hold the other end for a moment.
        while writer.write(b" ").is_ok() {}
        let run = Run::of(desk.command(words).stdout(writer), "");
        assert_eq!((run.code, &*run.err), (141, ""), "{words}");
    }
    assert!(desk.path("card.nfc").is_file());
    desk.ok("read 4");
}

#[cfg(unix)]
fn interrupt(running: &mut Running) -> Option<i32> {
    let kill = format!("kill -INT {}", running.child.id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    running.child.wait().unwrap().code()
}

#[cfg(unix)]
#[test]
fn ctrl_c_leaves_the_coupler_usable() {
    let desk = Desk::on_a_pty();
    let mut watch = desk.start("watch --timeout 60");
    watch.line();
    assert_eq!(interrupt(&mut watch), Some(130));
    desk.ok("read 4");
}

#[cfg(unix)]
#[test]
fn ctrl_c_in_a_key_search_keeps_what_was_read() {
    let desk = Desk::with("mini.bin");
    let keys: String = (1..100_000).map(|key| format!("{key:012X}\n")).collect();
    std::fs::write(desk.path("many.dic"), keys).unwrap();
    let mut dump = desk.start("dump --keys many.dic -o card.nfc");
    while desk.emulator().with_card(0, |card| card.activity().frames).unwrap() < 200 {
        assert!(dump.child.try_wait().unwrap().is_none());
        std::thread::sleep(std::time::Duration::from_millis(2));
    }
    assert_eq!(interrupt(&mut dump), Some(130));
    assert_has(
        &String::from_utf8(desk.file("card.nfc")).unwrap(),
        &["Block 1: 47 61", "Block 4: ?? ??"],
    );
}
