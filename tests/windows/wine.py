"""Builds Windows programs against the DLLs in dist/, and runs them in a Wine prefix of their own."""

from __future__ import annotations

import os
import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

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


def run(*command: str | Path, cwd: Path | None = None, **variables: str) -> str:
    """What the command printed. A failure of the command fails the test."""
    done = subprocess.run(
        command,
        cwd=cwd,
        env=os.environ | variables,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
        timeout=TIME_LIMIT,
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
def coupler(*options: str) -> Iterator[None]:
    """Serves an emulated coupler on PORT, from Linux."""
    PORT_LINK.unlink(missing_ok=True)
    command = [str(SPROX), "sim", "--pty", str(PORT_LINK), *options]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL) as server:
        try:
            deadline = time.monotonic() + TIME_LIMIT
            while not PORT_LINK.exists():
                assert server.poll() is None and time.monotonic() < deadline, "no emulator started"
                time.sleep(0.01)
            yield
        finally:
            server.terminate()


def run_through_port(program: Path) -> None:
    """Runs a program that was built with through_port.h, serving each emulator that it names."""
    command = ["timeout", str(TIME_LIMIT), "wine", str(program)]
    pipe, opens = subprocess.PIPE, 0
    with (
        subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True) as test,
        ExitStack() as stack,
    ):
        assert test.stdin and test.stdout
        for device in filter(lambda line: line.startswith("sim:"), test.stdout):
            stack.close()
            options = device.strip().removeprefix("sim:").split(",")
            stack.enter_context(coupler(*(f"--option={option}" for option in options)))
            print(file=test.stdin, flush=True)
            opens += 1
    assert test.returncode == 0 and opens, f"ended with {test.returncode} after {opens} opens"
