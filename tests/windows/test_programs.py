"""Programs that use the DLLs, run under Wine."""

import os
import shutil
import sys
import tempfile
import threading
import unittest
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pascal
import wine
from wine import BUILDS, HERE, PORT, ROOT, WIN32, Build, run

CURRENT_KEY = r"Software\SpringCard\SpringProx"
OLD_KEY = r"Software\Pro-Active\SpringProx"
C_TESTS = sorted(set(ROOT.glob("c-tests/*.c")) - set(ROOT.glob("c-tests/unix_*.c")))
# These open no reader, or several at once, or test the built-in emulator and the names of devices.
NOT_FOR_A_PORT = {"helpers", "library", "handles", "emulator", "settings"}
NOT_FOR_A_PORT |= {"card_desfire", "card_handler", "card_jobs"}


def setUpModule() -> None:
    unittest.enterModuleContext(wine.session())


class Programs(unittest.TestCase):
    def empty_folder(self) -> Path:
        return Path(self.enterContext(tempfile.TemporaryDirectory()))

    def folder_with(self, build: Build) -> Path:
        folder = self.empty_folder()
        build.install(folder)
        return folder

    def installed_builds(self) -> Iterator[tuple[Build, Path]]:
        return ((build, self.folder_with(build)) for build in BUILDS)

    def start(self, program: Path, *arguments: str) -> str:
        return run("wine", program, *arguments, cwd=self.empty_folder())


class EveryDll(Programs):
    def side_by_side(self, sources: list[Path], test: Callable[[Build, Path, Path], None]) -> None:
        """Tests each source with each build, a few at a time, since they mostly wait."""
        with ThreadPoolExecutor(len(BUILDS)) as pool:
            runs = {
                f"{build.name} {source.name}": pool.submit(test, build, source, folder)
                for build, folder in self.installed_builds()
                for source in sources
            }
        for name, outcome in runs.items():
            with self.subTest(name):
                outcome.result()

    def test_the_c_tests(self) -> None:
        def test(build: Build, source: Path, folder: Path) -> None:
            self.start(build.link(source, folder))

        self.side_by_side(C_TESTS, test)

    def test_the_c_tests_through_a_port(self) -> None:
        port = threading.Lock()

        def test(build: Build, source: Path, folder: Path) -> None:
            program = build.link(source, folder, f"-include{HERE}/through_port.h")
            with port:
                wine.run_through_port(program, self.empty_folder())

        self.side_by_side([source for source in C_TESTS if source.stem not in NOT_FOR_A_PORT], test)

    def test_every_declaration_links_from_either_dll(self) -> None:
        source = self.empty_folder() / "declarations.c"
        source.write_text(run(sys.executable, "-B", ROOT / "tests/conformance/declarations.py"))
        for build, folder in self.installed_builds():
            for library in ("springprox", "springprox_ex"):
                with self.subTest(f"{build.name} {library}"):
                    self.start(build.link(source, folder, library=library))
                    self.start(build.link(ROOT / "c-tests/library.c", folder, library=library))

    def test_either_dll_loads_by_its_full_path_from_elsewhere(self) -> None:
        for build, folder in self.installed_builds():
            host = build.compile(HERE / "by_path.c", self.empty_folder() / "host.exe")
            for name in ("springprox.dll", "springprox_ex.dll"):
                with self.subTest(f"{build.name} {name}"):
                    path = "Z:" + str(folder / name).replace("/", "\\")
                    self.assertIn("OPEN SPRINGPROX API", self.start(host, path))

    def test_the_examples_on_the_emulator_and_on_a_port(self) -> None:
        for build, folder in self.installed_builds():
            for name in ("read_card", "write_card"):
                with self.subTest(f"{build.name} {name}"), wine.coupler():
                    example = build.link(ROOT / f"examples-c/{name}.c", folder)
                    self.assertEqual(self.start(example, PORT), self.start(example, "sim:"))

    def test_com_ports(self) -> None:
        for build, folder in self.installed_builds():
            for name in ("com_port", "unload"):
                with self.subTest(f"{build.name} {name}"), wine.coupler():
                    self.start(build.link(HERE / f"{name}.c", folder))

    def test_d2xx(self) -> None:
        for build, folder in self.installed_builds():
            with self.subTest(build.name), wine.coupler():
                elsewhere = self.empty_folder()
                driver = elsewhere / "ftd2xx.dll"
                build.compile(HERE / "ftd2xx.c", driver, "-shared", "-Wl,--kill-at")
                run("wine", build.link(HERE / "no_d2xx.c", folder), cwd=elsewhere)
                shutil.copy(driver, folder)
                self.start(build.link(HERE / "d2xx.c", folder))

    def test_pcsc(self) -> None:
        native = {"WINEDLLOVERRIDES": os.environ["WINEDLLOVERRIDES"] + ";winscard=n"}
        for build, folder in self.installed_builds():
            with self.subTest(build.name):
                stand_in, program = folder / "winscard.dll", build.link(HERE / "pcsc.c", folder)
                build.compile(HERE / "winscard.c", stand_in, "-shared", "-Wl,--kill-at")
                run("wine", program, "beside", **native)
                with wine.in_system_folder(build, stand_in):
                    run("wine", program, **native)


class Crate(unittest.TestCase):
    def test_the_unit_tests(self) -> None:
        cargo = [ROOT / "packaging/cross.sh", "i686-win7-windows-gnu", "test", "--locked", "--lib"]
        features = ["--no-default-features", "--features", "emulator"]
        printed = run(*cargo, *features, CARGO_TARGET_I686_WIN7_WINDOWS_GNU_RUNNER="wine")
        self.assertIn("port::tests::net::", printed)


class Tool(Programs):
    def test_it_reads_a_coupler_on_a_port(self) -> None:
        with wine.coupler("--model", "K663"):
            self.assertIn("K663", self.start(ROOT / "dist/sprox.exe", "info", "--device", PORT))


class Win32Dll(Programs):
    def setUp(self) -> None:
        self.folder = self.folder_with(WIN32)

    def set_registry(self, key: str, name: str, value: str, kind: str = "REG_SZ") -> None:
        """In the 32-bit view, where the vendor's DLL looks."""
        run("wine", "reg", "add", key, "/v", name, "/t", kind, "/d", value, "/f", "/reg:32")
        self.addCleanup(run, "wine", "reg", "delete", key, "/v", name, "/f", "/reg:32")

    def test_the_conformance_cases(self) -> None:
        caller = WIN32.compile(HERE / "caller.c", self.folder / "caller.exe")
        print(run(sys.executable, "-B", HERE / "conformance.py", caller), end="")

    def test_an_installed_program_takes_its_device_from_an_ini_file(self) -> None:
        program = WIN32.link(HERE / "legacy.c", self.folder)
        self.assertEqual(self.start(program), "status -245")
        for device in ("sim:", PORT):
            (self.folder / "springprox.ini").write_text(f"Device = {device}\r\n", "utf-16")
            with wine.coupler():
                self.assertEqual(self.start(program), f"{device} read the card")

    def test_each_registry_key_overrides_the_one_before(self) -> None:
        program = WIN32.link(HERE / "legacy.c", self.folder)
        keys = [rf"{root}\{key}" for key in (OLD_KEY, CURRENT_KEY) for root in ("HKCU", "HKLM")]
        with wine.coupler():
            for key, device in zip(keys, ("sim:", PORT) * 2, strict=True):
                self.set_registry(key, "DeviceName", device)
                self.assertEqual(self.start(program), f"{device} read the card")
        self.set_registry(keys[0], "Protocols", "99", "REG_DWORD")
        self.assertEqual(self.start(program), "status -248")

    def test_the_pascal_example(self) -> None:
        program = pascal.build(ROOT / "bindings/pascal/example.pas", self.folder)
        with wine.coupler():
            for device in ("sim:", PORT):
                self.assertIn("read back", self.start(program, device))
