"""Compares the Rust API, the Python module and the tool with their released lists.

guard.py RUSTDOC_JSON PYTHON_FOLDER SPROX [--record]
"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import python_api
import rust_api
import tool_api

LISTS = Path(__file__).resolve().parents[2] / "packaging"


def breaks(released: set[str], present: set[str]) -> list[str]:
    def is_requirement(fact: str) -> bool:
        return fact.startswith(rust_api.REQUIRES)

    traits = {fact.split()[1].rstrip(":") for fact in released if fact.startswith("trait ")}
    gone = {fact for fact in released - present if not is_requirement(fact)}
    new = {fact for fact in present - released if is_requirement(fact)}
    return sorted(gone | {fact for fact in new if fact.split()[1] in traits})


def main(rustdoc: str, python: str, sprox: str, *flags: str) -> int:
    present = {
        "rust": rust_api.Crate(json.loads(Path(rustdoc).read_text())).facts(),
        "python": python_api.facts(Path(python)),
        "tool": tool_api.facts(Path(sprox).resolve()),
    }
    failed = False
    for name, facts in present.items():
        file = LISTS / f"released-{name}.txt"
        released = set(file.read_text().splitlines())
        broken = breaks(released, facts)
        print(f"{name}: {len(released)} released facts, {len(broken)} broken", *broken, sep="\n  ")
        failed |= bool(broken)
        if "--record" in flags and not broken:
            file.write_text("".join(f"{fact}\n" for fact in sorted(facts)))
    return failed


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
