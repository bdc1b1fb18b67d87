"""Calls a library's exports through ctypes, typed by functions.tsv."""

from __future__ import annotations

import csv
import ctypes as c
from dataclasses import dataclass
from pathlib import Path
from typing import Any

SCALARS: dict[str, type[c._SimpleCData[Any]]] = {
    "BOOL": c.c_uint8,
    "BYTE": c.c_uint8,
    "WORD": c.c_uint16,
    "SWORD": c.c_int16,
    "DWORD": c.c_uint32,
    "SDWORD": c.c_int32,
    "int": c.c_int,
    "HANDLE": c.c_void_p,
    "SPROX_INSTANCE": c.c_void_p,
}
TEXT = {"char": "latin-1", "TCHAR": "latin-1", "wchar_t": "utf-32-le"}
RETURNS = {
    **SCALARS,
    "void": None,
    "const TCHAR*": c.c_char_p,
    "const char*": c.c_char_p,
    "const wchar_t*": c.c_wchar_p,
}
FILL, GUARD = b"\xcc", b"\xa5" * 2048


@dataclass(frozen=True)
class Parameter:
    name: str
    base: str
    pointer: bool
    c_type: str

    @staticmethod
    def parse(text: str) -> Parameter:
        name, kind = text.split(":")
        base = kind.removeprefix("const ").split("[")[0].rstrip("*")
        return Parameter(name, base, "*" in kind or "[" in kind, kind)


@dataclass(frozen=True)
class Function:
    name: str
    returns: str
    parameters: list[Parameter]
    twin: str
    notes: list[str]

    @property
    def twin_name(self) -> str:
        return self.name.replace("SPROX_", "SPROXx_", 1)


def load_functions() -> dict[str, Function]:
    with open(Path(__file__).with_name("functions.tsv"), newline="") as file:
        return {
            row["name"]: Function(
                row["name"],
                row["returns"],
                [Parameter.parse(p) for p in row["parameters"].split(", ") if p != "-"],
                row["twin"],
                row["notes"].split(),
            )
            for row in csv.DictReader(file, delimiter="\t")
        }


def parse_hex(text: str) -> bytes:
    """`0102+FF*3` is 01 02 FF FF FF; `ramp*3` is 00 01 02."""
    out = b""
    for part in text.split("+"):
        digits, _, count = part.partition("*")
        n = int(count or 1)
        out += bytes(i % 256 for i in range(n)) if digits == "ramp" else bytes.fromhex(digits) * n
    return out


class Argument:
    """One argument of one call. Memory behind a pointer is followed by guard bytes."""

    def __init__(self, parameter: Parameter, token: str) -> None:
        self.parameter, self.token, self.memory = parameter, token, None
        if not parameter.pointer:
            self.value = SCALARS[parameter.base](int(token, 0))
        elif token == "null":
            self.value = c.c_void_p(None)
        else:
            self.initial = self.initial_bytes()
            self.memory = c.create_string_buffer(self.initial + GUARD, len(self.initial + GUARD))
            self.value = c.cast(self.memory, c.c_void_p)

    def initial_bytes(self) -> bytes:
        base, token = self.parameter.base, self.token
        if token.startswith("out:"):
            return FILL * int(token[4:]) * (4 if base == "wchar_t" else 1)
        if token.startswith("x:"):
            return parse_hex(token[2:])
        if token.startswith("&"):
            return bytes(SCALARS[base](int(token[1:], 0)))
        if token.startswith('"'):
            return (token[1:-1] + "\0").encode(TEXT[base])
        raise ValueError(f"{self.parameter.name}: {token} is not a pointer argument")

    def overrun(self) -> bool:
        return self.memory is not None and self.memory.raw[len(self.initial) :] != GUARD

    def result(self) -> str | None:
        """What the call left behind the pointer, or None where it is an untouched buffer."""
        if self.memory is None:
            return None
        raw, base = self.memory.raw[: len(self.initial)], self.parameter.base
        if self.token.startswith("&"):
            return str(SCALARS[base].from_buffer_copy(raw).value)
        if raw == self.initial:
            return None
        if base in TEXT:
            return '"' + raw.decode(TEXT[base], "replace").split("\0")[0] + '"'
        return (raw.rstrip(FILL) if self.token.startswith("out:") else raw).hex().upper()


class Library:
    """With `instance`, every call goes to the SPROXx_ twin, on one new instance."""

    def __init__(self, path: str, instance: bool = False) -> None:
        self.dll, self.functions, self.handle = c.CDLL(path), load_functions(), None
        if instance:
            self.dll.SPROXx_CreateInstance.restype = c.c_void_p
            self.handle = c.c_void_p(self.dll.SPROXx_CreateInstance())

    def call(self, name: str, *tokens: str) -> tuple[str, list[Argument]]:
        function = self.functions[name]
        arguments = [Argument(p, t) for p, t in zip(function.parameters, tokens, strict=True)]
        values = [argument.value for argument in arguments]
        if self.handle is not None and function.twin != "-":
            name = function.twin_name
            if function.twin == "instance":
                values.insert(0, self.handle)
        export = getattr(self.dll, name)
        export.restype = RETURNS[function.returns]
        returned = export(*values)
        if isinstance(returned, bytes):
            returned = returned.decode("latin-1")
        shown = f'"{returned}"' if isinstance(returned, str) else str(returned).replace("None", "-")
        return shown, arguments
