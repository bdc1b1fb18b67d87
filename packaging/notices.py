"""Prints the licences of the crates that are compiled into the library and the tool."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Package = dict[str, Any]

TARGETS = ["x86_64-unknown-linux-gnu", "i686-pc-windows-gnu"]
LICENCE_PATH = re.compile(r"licen[cs]e|copying|copyright|notice", re.IGNORECASE)
# For a crate that names this licence, and ships no copy of it.
MIT = Path(__file__).resolve().parents[1] / "LICENSE-MIT"
PREAMBLE = """\
The springprox library and the sprox tool contain the software below, unmodified. Its source is at
the address given, and `cargo vendor` in springprox's source fetches the exact versions.

Rust's standard library (MIT OR Apache-2.0) https://github.com/rust-lang/rust
On Windows, the MinGW-w64 runtime (ZPL-2.1 and public domain) https://www.mingw-w64.org
On Windows, GCC's runtime (GPL-3.0-or-later WITH GCC-exception-3.1) https://gcc.gnu.org
In the Linux packages, LLVM's libunwind (Apache-2.0 WITH LLVM-exception) https://llvm.org"""


def linked_packages(target: str) -> Iterator[Package]:
    """Leaves out what runs only during the build: macros, build scripts' crates and tests'."""
    command = [os.environ.get("CARGO", "cargo"), "metadata", "--locked", "--format-version=1"]
    metadata = json.loads(subprocess.check_output([*command, "--filter-platform", target]))
    packages = {package["id"]: package for package in metadata["packages"]}
    edges = {node["id"]: node["deps"] for node in metadata["resolve"]["nodes"]}
    queue = [metadata["resolve"]["root"]]
    for parent in queue:
        for edge in edges[parent]:
            package = packages[edge["pkg"]]
            is_linked = any(kind["kind"] is None for kind in edge["dep_kinds"])
            is_macro = any("proc-macro" in built["kind"] for built in package["targets"])
            if is_linked and not is_macro and edge["pkg"] not in queue:
                queue.append(edge["pkg"])
                yield package


def licence_texts(package: Package) -> list[str]:
    root = Path(package["manifest_path"]).parent
    files = sorted(file for file in root.rglob("*") if file.is_file())
    licences = [file for file in files if LICENCE_PATH.match(str(file.relative_to(root)))]
    if not licences and package["license"] == "MIT":
        terms = MIT.read_text().partition("Permission is")
        return [f"Copyright (c) the authors of {package['name']}\n\n{''.join(terms[1:]).strip()}"]
    if not licences:
        sys.exit(f"{package['name']} has no licence file to pass on")
    return [file.read_text(encoding="utf-8").strip() for file in licences]


def main() -> None:
    packages = {f"{p['name']} {p['version']}": p for t in TARGETS for p in linked_packages(t)}
    users: dict[str, list[str]] = defaultdict(list)
    lines = [PREAMBLE]
    for name, package in sorted(packages.items()):
        lines.append(f"{name} ({package['license']}) {package['repository'] or ''}".rstrip())
        for text in licence_texts(package):
            users[text].append(name)
    for text, names in users.items():
        lines += ["", "=" * 80, *names, "=" * 80, "", text]
    sys.stdout.buffer.write("\n".join([*lines, ""]).encode())


if __name__ == "__main__":
    main()
