"""`sprox.exe swap`, on stand-ins for each generation of the vendor's DLLs."""

import json
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from subprocess import PIPE

import wine
from wine import BUILDS, HERE, ROOT, STDCALL, WIN32, WIN64, Build, run

STAND_IN = ROOT / "tests/swap/stand_in.c"
MAIN, EX = "springprox.dll", "springprox_ex.dll"
UNDECORATED = "-Wl,--kill-at"


def setUpModule() -> None:
    unittest.enterModuleContext(wine.session())


class Swap(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.new_kiosk()

    def new_kiosk(self) -> None:
        self.kiosk = Path(tempfile.mkdtemp(" kiosk", dir=self.scratch))

    def stand_in(self, build: Build, release: int, *flags: str, name: str = MAIN) -> None:
        convention = ["-DAPI=__stdcall"] if build == STDCALL else []
        flags = ("-shared", f"-DRELEASE={release}", *convention, *flags)
        build.compile(STAND_IN, self.kiosk / name, *flags)

    def files(self) -> dict[str, bytes]:
        return {file.name: file.read_bytes() for file in self.kiosk.iterdir()}

    def swap(self, *options: str, tool: Path = ROOT / "dist/sprox.exe") -> str:
        return run("wine", tool, "swap", self.kiosk.name, *options, cwd=self.scratch)

    def refuses(self, why: str, *options: str) -> None:
        before = self.files()
        self.assertRaisesRegex(AssertionError, f"ended with 1:(?s:.*){why}", self.swap, *options)
        self.assertTrue(self.files() == before)

    def assert_has_ours(self, build: Build, name: str = MAIN) -> None:
        self.assertTrue(self.files()[name] == (build.folder / name.lower()).read_bytes())

    def test_each_generation_width_and_convention(self) -> None:
        for build, release, status, optimisation in [
            (WIN32, 141, -141, "-O0"),
            (WIN32, 152, -141, "-O2"),
            (WIN32, 199, -71, "-O2"),
            (STDCALL, 152, -141, "-O0"),
            (STDCALL, 199, -71, "-O2"),
            (WIN64, 199, -71, "-O2"),
        ]:
            with self.subTest(f"{build.name} {release}"):
                self.new_kiosk()
                self.stand_in(build, release, optimisation, UNDECORATED, name="SpringProx.DLL")
                program = build.link(HERE / "swapped.c", self.kiosk)
                before = self.files()
                found = json.loads(self.swap("--dry-run", "--json"))["libraries"][0]
                self.assertEqual(found["version"], f"{release / 100:.2f}")
                self.assertTrue(self.files() == before)

                self.swap()
                self.assert_has_ours(build, "SpringProx.DLL")
                self.assertEqual(run("wine", program), f"OPEN SPRINGPROX API 1.99 {status}\n")
                self.swap("--undo")
                self.assertTrue(self.files() == before)

    def test_from_an_unpacked_archive_twice_with_settings_from_notepad(self) -> None:
        archive = self.scratch / "springprox windows"
        for build in BUILDS:
            shutil.copytree(build.folder, archive / build.name)
        tool = Path(shutil.copy(ROOT / "dist/sprox.exe", archive))
        self.stand_in(WIN32, 152)
        self.stand_in(WIN32, 152, "-DTWINS", name=EX)
        (self.kiosk / "SPRINGPROX.INI").write_bytes("Scan = off\r\n".encode("utf-16"))
        before = self.files()
        self.swap(tool=tool)
        after = self.files()
        self.assert_has_ours(WIN32, EX)
        text = after["SPRINGPROX.INI"].decode("utf-16")
        self.assertRegex(text, r"\AScan = off\r\n(?s:.*)\r\ncompat = 1.52\r\n\Z")
        self.assertIn("already swapped", self.swap(tool=tool))
        self.assertTrue(self.files() == after)
        self.swap("--undo", tool=tool)
        self.assertTrue(self.files() == before)

    def test_the_ex_dll_alone_gets_the_dll_that_it_forwards_to(self) -> None:
        self.stand_in(WIN32, 199, "-DTWINS", name=EX)
        before = self.files()
        self.swap()
        self.assert_has_ours(WIN32)
        self.assertIn("already swapped", self.swap())
        host = WIN32.compile(HERE / "by_path.c", self.scratch / "host.exe")
        self.assertIn("OPEN", run("wine", host, f"Z:{self.kiosk / EX}".replace("/", "\\")))
        self.swap("--undo")
        self.assertTrue(self.files() == before)

        self.stand_in(STDCALL, 199, UNDECORATED)
        self.refuses("a folder each")

    def test_decorated_names_mean_stdcall_and_stop_a_program_that_imports_them(self) -> None:
        self.stand_in(STDCALL, 199)
        self.assertIn("lacks by those names", self.swap())
        self.assert_has_ours(STDCALL)
        self.swap("--undo")
        STDCALL.compile(HERE / "swapped.c", self.kiosk / "gate.exe", self.kiosk / MAIN)
        self.refuses(r"gate.exe imports SPROX_\w+@")

    def test_a_dll_in_use_is_left_alone(self) -> None:
        self.stand_in(WIN32, 152)
        command = ["wine", str(WIN32.link(HERE / "swapped.c", self.kiosk)), "stay"]
        for options in ([], ["--undo"]):
            with subprocess.Popen(command, stdin=PIPE, stdout=PIPE, text=True) as program:
                assert program.stdout
                self.assertIn("SPRINGPROX API", program.stdout.readline())
                self.refuses("in use", *options)
            self.swap(*options)
        self.assertEqual(set(self.files()), {MAIN, "swapped.exe"})
