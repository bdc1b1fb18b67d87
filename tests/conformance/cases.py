"""Reads case files; README.md describes the format."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path

from abi import parse_hex

TOKEN = re.compile(r'(?:[^\s"]|"[^"]*")+')


@dataclass
class Exchange:
    request: bytes  # command code, then data
    replies: list[tuple[int, bytes]] = field(default_factory=list)


@dataclass
class Call:
    function: str
    arguments: list[str]
    exchanges: list[Exchange] = field(default_factory=list)
    returned: str = "unrecorded"
    outputs: dict[str, str] = field(default_factory=dict)


@dataclass
class Case:
    name: str
    comments: list[str] = field(default_factory=list)
    coupler: dict[str, str] = field(default_factory=dict)
    env: dict[str, str] = field(default_factory=dict)
    closed: bool = False
    differs: str = ""
    calls: list[Call] = field(default_factory=list)


def spell(data: bytes) -> str:
    """Hexadecimal, with long ramps and runs abbreviated as `parse_hex` reads them."""
    parts, plain, i = [], "", 0
    while i < len(data):
        ramp = next((n for n, b in enumerate(data[i:]) if b != n % 256), len(data) - i)
        run = len(data[i:]) - len(data[i:].lstrip(data[i : i + 1]))
        if max(ramp, run) >= 16:
            parts += [plain, f"ramp*{ramp}" if ramp > run else f"{data[i]:02X}*{run}"]
            plain, i = "", i + max(ramp, run)
        else:
            plain, i = plain + f"{data[i]:02X}", i + 1
    return "+".join(part for part in [*parts, plain] if part)


def spell_request(request: bytes) -> str:
    return f"{request[0]:02X} {spell(request[1:])}".rstrip()


def read(path: Path) -> list[Case]:
    cases: list[Case] = []
    for number, line in enumerate(path.read_text().splitlines(), 1):
        if line.strip():
            try:
                read_line(cases, line.strip())
            except (ValueError, IndexError) as error:
                raise SystemExit(f"{path}:{number}: cannot read {line.strip()!r}: {error}")
    return cases


def read_line(cases: list[Case], line: str) -> None:
    word, *rest = TOKEN.findall(line)
    if word == "case":
        cases.append(Case(rest[0]))
        return
    case = cases[-1]
    if word.startswith("#"):
        case.comments.append(line)
    elif word in ("coupler", "env"):
        setattr(case, word, dict(token.split("=", 1) for token in rest))
    elif word == "closed":
        case.closed = True
    elif word == "differs":
        case.differs = line.removeprefix("differs").strip()
    elif word == "call":
        case.calls.append(Call(rest[0], [re.sub(r"^\w+=", "", token) for token in rest[1:]]))
    elif word == ">":
        case.calls[-1].exchanges.append(Exchange(parse_hex("+".join(rest))))
    elif word == "<":
        case.calls[-1].exchanges[-1].replies.append((int(rest[0]), parse_hex("+".join(rest[1:]))))
    elif word == "=":
        case.calls[-1].returned = rest[0]
        case.calls[-1].outputs = dict(token.split("=", 1) for token in rest[1:])
    else:
        raise ValueError("unknown keyword")
