//! Compiles, links and runs C programs against the libraries that cargo has just built.

use std::env::{self, consts};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{iter, thread};

use super::{generated, is_switched_on};

/// Only a program that hangs takes this long, even under valgrind on a busy machine.
const TIME_LIMIT: Duration = Duration::from_secs(600);

const VALGRIND_ERROR: &str = "valgrind-error";

/// A failure is the text to show.
pub type Outcome<T = ()> = Result<T, String>;

#[derive(Clone, Copy, Debug)]
pub enum Linkage {
    Shared,
    Static,
}

/// The folder of this test, where `cargo test` puts the libraries. The one above may hold stale ones.
fn libraries() -> PathBuf {
    env::current_exe().unwrap().parent().unwrap().to_owned()
}

pub fn shared_library() -> PathBuf {
    libraries().join(format!("{}springprox{}", consts::DLL_PREFIX, consts::DLL_SUFFIX))
}

/// The C compiler, with warnings as errors and the fresh headers on its path.
pub fn compiler() -> Command {
    let target = env!("SPROX_TARGET");
    let mut build = cc::Build::new();
    build.target(target).host(target).opt_level(0).debug(false).cargo_metadata(false);
    let mut command = build.get_compiler().to_command();
    command.args(["-Wall", "-Wextra", "-Werror", "-I"]).arg(generated("include"));
    command
}

/// Says that the test is skipped if there is none.
pub fn has_cxx() -> bool {
    let has_one = build(compiler().args(["-x", "c++", "-fsyntax-only", "/dev/null"])).is_ok();
    if !has_one {
        assert!(env::var_os("CI").is_none(), "CI needs a C++ compiler");
        eprintln!("skipped: there is no C++ compiler");
    }
    has_one
}

/// Unlike `Debug`, leaves out the environment, which does not belong in a log.
fn line(command: &Command) -> String {
    let words = iter::once(command.get_program()).chain(command.get_args());
    words.map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ")
}

/// Runs a build step to its end.
pub fn build(command: &mut Command) -> Outcome {
    let output = command.output().map_err(|error| format!("{}: {error}", line(command)))?;
    let complaints = String::from_utf8_lossy(&output.stderr);
    if output.status.success() { Ok(()) } else { Err(format!("{}\n{complaints}", line(command))) }
}

/// Compiles `source` into `folder`.
pub fn compile(source: &Path, folder: &Path) -> Outcome<PathBuf> {
    let object = folder.join(source.file_name().unwrap()).with_extension("o");
    build(compiler().args(["-g", "-c"]).arg(source).arg("-o").arg(&object))?;
    Ok(object)
}

/// Links `object` into a program beside it.
pub fn link(object: &Path, linkage: Linkage) -> Outcome<PathBuf> {
    let program = object.with_extension(format!("{linkage:?}{}", consts::EXE_SUFFIX));
    let mut command = compiler();
    command.arg(object).arg("-o").arg(&program);
    match linkage {
        Linkage::Shared => command.arg(shared_library()),
        // Copying the archive's debug information would take most of the time.
        Linkage::Static => command.arg(libraries().join("libspringprox.a")).arg("-Wl,-S"),
    };
    build(command.args(["-lpthread", "-ldl", "-lm"]))?;
    Ok(program)
}

/// A command for `program` that no setting of this machine's user can send to a real port.
pub fn command(program: &Path) -> Command {
    let mut command = match is_switched_on("SPROX_VALGRIND") {
        true => {
            let mut valgrind = Command::new("valgrind");
            valgrind.args(["-q", "--fair-sched=try", "--leak-check=full"]);
            // It does not know the requests that make a port exclusive, and would say so.
            valgrind.arg("--sim-hints=lax-ioctls");
            // A forked child has lost its parent's threads, and with them their memory. So errors
            // are told by a marker, since an exit code would fail such a child too.
            valgrind.arg("--child-silent-after-fork=yes");
            valgrind.arg(format!("--error-markers={VALGRIND_ERROR}"));
            valgrind.args(["--show-leak-kinds=definite", "--errors-for-leak-kinds=definite"]);
            valgrind.arg(program);
            valgrind
        }
        false => Command::new(program),
    };
    for (name, _) in env::vars_os() {
        if name.to_string_lossy().starts_with("SPRINGPROX_") {
            command.env_remove(name);
        }
    }
    command.env("SPRINGPROX_SCAN", "off").env("SPROX_TOOL", env!("CARGO_BIN_EXE_sprox"));
    command.env("LD_LIBRARY_PATH", libraries()).env("SPROX_LIBRARY", shared_library());
    command
}

/// Runs `command` in an empty folder. Either way, gives all that it printed.
pub fn run(command: &mut Command) -> Outcome<String> {
    let scratch = tempfile::tempdir().unwrap();
    let (folder, log) = (scratch.path().join("run"), scratch.path().join("log"));
    fs::create_dir(&folder).unwrap();
    // A file and not a pipe, which a child of the program could hold open for ever.
    let output = File::create(&log).unwrap();
    command.current_dir(folder).stdin(Stdio::null());
    command.stdout(output.try_clone().unwrap()).stderr(output);
    let mut child = command.spawn().map_err(|error| format!("{}: {error}", line(command)))?;
    let start = Instant::now();
    while child.try_wait().unwrap().is_none() {
        if start.elapsed() > TIME_LIMIT {
            child.kill().unwrap();
        }
        thread::sleep(Duration::from_millis(10));
    }
    let status = child.wait().unwrap();
    let printed = String::from_utf8_lossy(&fs::read(log).unwrap()).into_owned();
    let passed = status.success() && !printed.contains(VALGRIND_ERROR);
    if passed { Ok(printed) } else { Err(format!("{status}\n{printed}")) }
}

pub trait OrShow<T> {
    /// As `unwrap`, but the failure's lines stay lines.
    fn or_show(self) -> T;
}

impl<T> OrShow<T> for Outcome<T> {
    #[track_caller]
    fn or_show(self) -> T {
        match self {
            Ok(value) => value,
            Err(failure) => panic!("\n{failure}"),
        }
    }
}
