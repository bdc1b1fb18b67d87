"""Builds Windows programs against the DLLs in dist/, and runs them in a Wine prefix of their own."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from subprocess import PIPE

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
TARGET = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
WORK = TARGET / "windows"
SPROX = TARGET / "debug/sprox"
# Wine gives the low numbers to the machine's own ports, which no test may open.
PORT = "COM40"
PORT_LINK = WORK / "port"
TIME_LIMIT = 600


@dataclass(frozen=True)
class Build:
    name: str
    tools: str
    flags: tuple[str, ...] = ()

    @property
    def folder(self) -> Path:
        return ROOT / "dist" / self.name

    def install(self, folder: Path) -> None:
        for dll in self.folder.glob("*.dll"):
            shutil.copy(dll, folder)

    def compile(self, source: Path, output: Path, *flags: str | Path) -> Path:
        includes = [f"-I{ROOT / folder}" for folder in ("include", "c-tests")]
        warnings = ["-Wall", "-Wextra", "-Werror"]
        compiler = [f"{self.tools}-gcc", *warnings, *self.flags, *includes, "-static"]
        run(*compiler, source, "-o", output, *flags)
        return output

    def link(self, source: Path, folder: Path, *flags: str, library: str = "springprox") -> Path:
        """Builds a program in `folder` that has nothing of ours but the import library."""
        program = folder / f"{source.stem}.exe"
        return self.compile(source, program, *flags, self.folder / f"{library}.lib")


WIN32 = Build("win32", "i686-w64-mingw32")
STDCALL = Build("win32-stdcall", "i686-w64-mingw32", ("-DFORCE_STDCALL",))
WIN64 = Build("win64", "x86_64-w64-mingw32")
BUILDS = (WIN32, STDCALL, WIN64)


def run(
    *command: str | Path, cwd: Path | None = None, seconds: int = TIME_LIMIT, **variables: str
) -> str:
    """What the command printed. A failure of the command fails the test."""
    done = subprocess.run(
        command,
        cwd=cwd,
        env=os.environ | variables,
        stdin=subprocess.DEVNULL,
        stdout=PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
        timeout=seconds,
        check=False,
    )
    if done.returncode:
        shown = " ".join(map(str, command))
        raise AssertionError(f"{shown} ended with {done.returncode}:\n{done.stdout}")
    return done.stdout


def _quietly(*command: str | Path) -> None:
    """For commands whose children outlive them, and would hold a pipe open."""
    null = subprocess.DEVNULL
    subprocess.run(command, stdin=null, stdout=null, stderr=null, timeout=TIME_LIMIT, check=False)


def _stop_server() -> None:
    _quietly("wineserver", "--kill")
    _quietly("wineserver", "--wait")


@contextmanager
def session() -> Iterator[None]:
    """Keeps Wine running, with PORT leading wherever PORT_LINK points."""
    for name in [name for name in os.environ if name.startswith("SPRINGPROX_")]:
        del os.environ[name]
    prefix = WORK / "wine"
    os.environ.update(SPRINGPROX_SCAN="off", WINEPREFIX=str(prefix), WINEDEBUG="-all")
    # No offer to install Mono or Gecko, no menu entries, and no debugger's dialog after a crash.
    os.environ["WINEDLLOVERRIDES"] = "mscoree,mshtml,winemenubuilder.exe,winedbg.exe="
    prefix.mkdir(parents=True, exist_ok=True)
    ports = r"HKLM\Software\Wine\Ports"
    _quietly("wine", "reg", "add", ports, "/v", PORT, "/d", PORT_LINK, "/f")
    # The ports are read when the server starts.
    _stop_server()
    _quietly("wineserver", "--persistent")
    try:
        _quietly("wine", "cmd", "/c", "exit")
        yield
    finally:
        _stop_server()


@contextmanager
def in_system_folder(build: Build, dll: Path) -> Iterator[None]:
    """Moves `dll` to where the system keeps its own for `build`, for a while."""
    folder = "system32" if build is WIN64 else "syswow64"
    place = Path(os.environ["WINEPREFIX"], "drive_c/windows", folder, dll.name)
    wines_own = place.read_bytes()
    shutil.move(dll, place)
    try:
        yield
    finally:
        place.write_bytes(wines_own)


@contextmanager
def coupler(*options: str) -> Iterator[Callable[[str], None]]:
    """Serves an emulated reader on PORT, from Linux. Gives a way to have it obey a command."""
    PORT_LINK.unlink(missing_ok=True)
    command = ["timeout", str(TIME_LIMIT), str(SPROX), "sim", "--pty", str(PORT_LINK), *options]
    with subprocess.Popen(command, stdin=PIPE, stdout=PIPE, text=True) as server:

        def await_line(*starts: str) -> None:
            assert server.stdout
            answers = (line for line in server.stdout if line.startswith((*starts, "error")))
            answer = next(answers, "error: the emulator has ended")
            assert answer.startswith(starts), answer

        def obey(line: str) -> None:
            print(line, file=server.stdin, flush=True)
            await_line("ok")

        try:
            await_line("ready")
            yield obey
        finally:
            server.terminate()


def _options_for(device: str) -> list[str]:
    """What makes `sprox sim` the reader that a `sim:` name describes."""
    family, options = re.split("sim:", device, flags=re.IGNORECASE)
    reader = f"--reader={family.rstrip(':') or 'springprox'}"
    return [reader, *(f"--option={option}" for option in options.split(",") if option)]


def run_through_port(program: Path, folder: Path) -> None:
    """Runs a program that was built with through_port.h in `folder`, and does what it asks."""
    command = ["timeout", str(TIME_LIMIT), "wine", str(program)]
    obey = None
    with (
        subprocess.Popen(command, cwd=folder, stdin=PIPE, stdout=PIPE, text=True) as test,
        ExitStack() as stack,
    ):
        assert test.stdin and test.stdout
        for line in map(str.strip, test.stdout):
            if line.startswith("open "):
                stack.close()
                obey = stack.enter_context(coupler(*_options_for(line[5:].strip())))
            else:
                assert obey, f"{line!r} came before any open"
                obey(line)
            print(file=test.stdin, flush=True)
    assert test.returncode == 0, f"it ended with {test.returncode}"
    assert obey, "it opened no port"
