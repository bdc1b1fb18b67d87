"""Puts the library into the wheel, with the flat module and the licences.

| Variable | Gives | Default |
|---|---|---|
| SPROX_LIBRARY | a library that is already built | cargo builds it |
| SPROX_PLATFORM | the wheel's platform tag | this Python's |
| SPROX_NOTICES | the output of packaging/notices.py, for a wheel that is passed on | none |
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent


def build_library() -> Path:
    """Builds it as the Makefile does."""
    cargo = shutil.which(os.environ.get("CARGO", "cargo"))
    if cargo is None:
        sys.exit("springprox is built with Rust's cargo: install it, or set SPROX_LIBRARY")
    command = [cargo, "rustc", "--locked", "--release", "--lib", "--crate-type=cdylib,staticlib"]
    command += ["--no-default-features", "--features=emulator"]
    command += ["--message-format=json-render-diagnostics"]
    messages = map(json.loads, subprocess.check_output(command, cwd=ROOT).splitlines())
    files = [Path(name) for message in messages for name in message.get("filenames", ())]
    names = ("libspringprox.so", "libspringprox.dylib", "springprox.dll")
    return next(file for file in files if file.name in names)


def given_file(variable: str) -> Path | None:
    """pip runs this in another folder than the user's, so a relative name is from the checkout."""
    name = os.environ.get(variable)
    if name and not (ROOT / name).is_file():
        sys.exit(f"{variable} names {ROOT / name}, which is no file")
    return ROOT / name if name else None


class Hook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            # It imports from the checkout, and finds the library as a checkout does.
            return
        platform = os.environ.get("SPROX_PLATFORM") or sysconfig.get_platform()
        name = "springprox.dll" if platform.startswith("win") else "libspringprox.so"
        library = given_file("SPROX_LIBRARY") or build_library()

        # ctypes needs no particular Python, so the tag names only the platform.
        build_data["tag"] = "py3-none-" + platform.replace("-", "_").replace(".", "_")
        build_data["pure_python"] = False
        build_data["force_include"][str(library)] = f"springprox/{name}"
        build_data["force_include"][str(HERE / "springprox.py")] = "springprox/flat.py"
        licences = {str(file): f"licenses/{file.name}" for file in ROOT.glob("LICENSE-*")}
        if notices := given_file("SPROX_NOTICES"):
            licences[str(notices)] = "licenses/THIRD-PARTY-NOTICES.txt"
        build_data["extra_metadata"].update(licences)
