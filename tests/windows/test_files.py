"""What the DLLs export, import and say about themselves."""

import csv
import re
import unittest
from pathlib import Path

from wine import BUILDS, HERE, ROOT, Build, run


def headers(build: Build, file: Path) -> str:
    return run(f"{build.tools}-objdump", "-p", file)


def exports(dump: str) -> set[str]:
    table = dump.split("[Ordinal/Name Pointer] Table\n")[1].split("\n\n")[0]
    return {row.split()[-1] for row in table.splitlines()}


def imports(dump: str) -> set[str]:
    tables = re.findall(r"DLL Name: (\S+)\n.*\n((?:.+\n)*)", dump)
    return {f"{dll.lower()} {row.split()[2]}" for dll, rows in tables for row in rows.splitlines()}


def legacy_names() -> set[str]:
    with open(ROOT / "tests/conformance/functions.tsv", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    twins = {row["name"].replace("SPROX_", "SPROXx_") for row in rows if row["twin"] != "-"}
    return twins | {row["name"] for row in rows}


def windows_7_functions() -> set[str]:
    rows = [row.split() for row in (HERE / "windows7.txt").read_text().splitlines()]
    return {f"{row[0]} {name}" for row in rows if row and row[0] != "#" for name in row[1:]}


class Files(unittest.TestCase):
    def test_every_legacy_name_is_exported_undecorated_by_both_dlls(self) -> None:
        for build in BUILDS:
            with self.subTest(build.name):
                names = exports(headers(build, build.folder / "springprox.dll"))
                self.assertEqual(legacy_names() - names, set())
                self.assertEqual(
                    [name for name in names if not re.fullmatch(r"[A-Z]\w+", name)], []
                )
                self.assertEqual(exports(headers(build, build.folder / "springprox_ex.dll")), names)

    def test_windows_7_has_every_import(self) -> None:
        files = [(build, dll) for build in BUILDS for dll in build.folder.glob("*.dll")]
        files.append((BUILDS[0], ROOT / "dist/sprox.exe"))
        imported = set().union(*(imports(headers(build, file)) for build, file in files))
        self.assertIn("kernel32.dll ReadFile", imported)
        unknown = sorted(imported - windows_7_functions())
        self.assertFalse(unknown, "add these to windows7.txt if Windows 7 has them")

    def test_the_version_resource_gives_the_version_and_the_build(self) -> None:
        version = re.split("[#@]", run("cargo", "pkgid", cwd=ROOT))[-1].strip()
        for build in BUILDS:
            for name in ("springprox.dll", "springprox_ex.dll"):
                with self.subTest(f"{build.name}/{name}"):
                    resource = run(f"{build.tools}-windres", "-J", "coff", build.folder / name)
                    self.assertIn(f'"FileVersion", "{version}"', resource)
                    self.assertIn(f'"OriginalFilename", "{name}"', resource)
                    self.assertIn(f"({build.name})", resource)
