"""A private pcscd with readers of our choosing, and emulated readers to put behind it.

The daemon runs in a mount namespace with a /run of its own and no USB driver, so it meets neither
the system's pcscd nor a real reader. That needs root, or user namespaces.
"""

from __future__ import annotations

import atexit
import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from subprocess import DEVNULL, PIPE
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BUILT = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "debug"
LIBRARY = Path(os.environ.get("SPROX_LIBRARY", BUILT / "libspringprox.so")).resolve()
SPROX = BUILT / "sprox"
NAME = "SpringProx Contactless"
PATIENCE = 30

# A client reads the socket's name once, so every daemon of this process uses one folder.
WORK = Path(tempfile.mkdtemp(prefix="pcsc-"))
atexit.register(shutil.rmtree, WORK)
SOCKET = WORK / "run/pcscd/pcscd.comm"
for _name in [name for name in os.environ if name.startswith("SPRINGPROX_")]:
    del os.environ[_name]
os.environ.update(PCSCLITE_CSOCK_NAME=str(SOCKET), SPRINGPROX_SCAN="off")

ISOLATED = """
mount -n --bind "$1/run" /run
for drivers in /usr/lib/pcsc/drivers /dev/bus/usb; do
    [ ! -d $drivers ] || mount -n -t tmpfs none $drivers
done
exec setpriv --pdeathsig KILL /usr/sbin/pcscd --foreground --config "$1/reader.conf"
"""


def until(condition: Callable[[], object], what: str) -> None:
    end = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > end:
            raise AssertionError(f"gave up waiting until {what}")
        time.sleep(0.01)


def run(*command: str | Path, **variables: str) -> str:
    """What the command printed. A failure of the command fails the test."""
    done = subprocess.run(
        command,
        env=os.environ | variables,
        stdin=DEVNULL,
        capture_output=True,
        text=True,
        timeout=4 * PATIENCE,
        check=False,
    )
    if done.returncode:
        raise AssertionError(f"{command} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def entry(device: str, name: str = NAME) -> str:
    """The reader.conf entry that puts our handler on `device`."""
    return run(SPROX, "-d", device, "reader-conf", "--name", name, "--library", LIBRARY)


class Daemon:
    """pcscd with these entries of reader.conf. Clients see each name with two numbers after it."""

    def __init__(self, *entries: str) -> None:
        (WORK / "reader.conf").write_text("\n".join(entries))
        self.start()

    def start(self) -> None:
        shutil.rmtree(WORK / "run", ignore_errors=True)
        (WORK / "run").mkdir()
        user = [] if os.geteuid() == 0 else ["--map-root-user"]
        self.process = subprocess.Popen(
            ["unshare", "--mount", *user, "sh", "-ec", ISOLATED, "sh", WORK],
            stdin=DEVNULL,
            stdout=DEVNULL,
        )
        until(lambda: SOCKET.exists() or self.process.poll() is not None, "pcscd listens")
        assert self.process.poll() is None, "pcscd did not start"

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()

    def resident_kib(self) -> int:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("RssAnon:")[1].split()[0])

    def __enter__(self) -> Daemon:  # noqa: PYI034
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()


class Sim:
    """`sprox sim` with these flags, on a pty. `device` is its name."""

    def __init__(self, *flags: str, link: str = "port") -> None:
        self.command = [str(SPROX), "--json", "sim", "--pty", str(WORK / link), *flags]
        self.events: list[dict[str, Any]] = []
        self.start()

    def start(self) -> None:
        self.process = subprocess.Popen(self.command, stdin=PIPE, stdout=PIPE, text=True)
        self.device: str = self.expect("ready")["device"]

    def stop(self) -> None:
        if self.process.poll() is None:
            self.process.terminate()
            self.process.communicate()

    def expect(self, kind: str) -> dict[str, Any]:
        """Reads on to the next event of this kind. `events` keeps all that were read."""
        assert self.process.stdout
        for line in self.process.stdout:
            self.events.append(json.loads(line))
            assert self.events[-1]["event"] != "error", line
            if self.events[-1]["event"] == kind:
                return self.events[-1]
        raise AssertionError(f"the emulator ended before {kind}")

    def tell(self, command: str) -> None:
        print(command, file=self.process.stdin, flush=True)
        self.expect("ok")

    def __enter__(self) -> Sim:  # noqa: PYI034
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
