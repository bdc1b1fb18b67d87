"""What a host program may do to the DLL, under Wine."""

import subprocess
import tempfile
import unittest
from pathlib import Path

import wine
from wine import HERE, PORT, WIN32, run


def setUpModule() -> None:
    unittest.enterModuleContext(wine.session())


def run_until_detached(family: str, command: list[str | Path], trace: str) -> str:
    """Wine can kill a thread that holds a lock of Wine's own. It then hangs in ExitProcess before
    it has detached any DLL, and only such a run is tried again."""
    for _ in range(4):
        with wine.coupler("--reader", family):
            try:
                return run("wine", *command, seconds=60, SPRINGPROX_LOG=trace)
            except subprocess.TimeoutExpired as hang:
                if b"detached" in (hang.output or b""):
                    raise
    raise AssertionError("the program never came to detach its DLLs")


class Hosts(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        WIN32.install(self.folder)

    def test_a_wrapper_closes_the_reader_as_it_is_detached(self) -> None:
        library = WIN32.folder / "springprox.lib"
        WIN32.compile(HERE / "wrapper.c", self.folder / "wrapper.dll", "-shared", library)
        program = WIN32.compile(HERE / "wrapped.c", self.folder / "wrapped.exe")
        trace = str(self.folder / "trace.log")
        for family in ("springprox", "inside", "rss"):
            device = PORT if family == "springprox" else f"{family}:{PORT}"
            for habit in ("polls", "waits", "idles", "unloads"):
                with self.subTest(f"{family} {habit}"):
                    printed = run_until_detached(family, [program, device, habit], trace)
                    self.assertEqual(printed, "detached, closed")

    def test_nobody_reads_the_trace(self) -> None:
        run("wine", WIN32.link(HERE / "full_pipe.c", self.folder))
