"""Lists the tool's commands, flags and JSON keys, by running it on the emulator."""

from __future__ import annotations

import json
import os
import re
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

#: Between them, these runs give every shape of JSON report. They share a folder.
RUNS = Path(__file__).with_name("tool-runs.txt")
FLAG = re.compile(r"^ {2,6}(?:(-\w)(?:, )?)?(--[\w-]+)?( <)?", re.MULTILINE)
SIM_COMMANDS = "cards\nremove\npresent\nfault lose\nreboot\nnonsense\nquit\n"


def printed(tool: Path, words: list[str], folder: str | None = None) -> str:
    clean = {name: value for name, value in os.environ.items() if "SPRINGPROX_" not in name}
    return subprocess.run(
        [tool, *words],
        cwd=folder,
        env=clean | {"SPRINGPROX_SCAN": "off"},
        input=SIM_COMMANDS,
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    ).stdout


def flags(tool: Path, command: list[str]) -> Iterator[str]:
    name, shown = " ".join(["sprox", *command]), printed(tool, [*command, "-h"])
    yield name
    for short, long, value in FLAG.findall(shown):
        yield from (f"{name} {flag}{' VALUE' * bool(value)}" for flag in (short, long) if flag)
    for values in re.findall(r"\[possible\s+values:\s+([^]]*)]", shown):
        yield from (f"{name} takes {value.strip()}" for value in values.split(","))
    commands = shown.partition("\nCommands:\n")[2].partition("\n\n")[0]
    for inner in re.findall(r"^  (?!help )(\S+)", commands, re.MULTILINE):
        yield from flags(tool, [*command, inner])


def keys(value: object, path: str) -> Iterator[str]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from keys(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from keys(inner, f"{path}[]")


def facts(tool: Path) -> set[str]:
    found = set(flags(tool, []))
    with tempfile.TemporaryDirectory() as folder:
        for run in RUNS.read_text().splitlines():
            for line in printed(tool, ["--json", *run.split()], folder).splitlines():
                found.update(keys(json.loads(line), f"{run} gives "))
    return found
