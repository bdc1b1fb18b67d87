"""Runs the conformance cases against a DLL. The scripted coupler stays on Linux.

Usage: conformance.py CALLER.exe [the arguments of `check`], with springprox.dll beside the caller.
"""

from __future__ import annotations

import ctypes
import runpy
import struct
import subprocess
import sys
from pathlib import Path

import wine

KIT = wine.ROOT / "tests/conformance"
sys.path.insert(0, str(KIT))

import abi
import cases
import line
import play

# These compare the first characters of the port's name with those of a pty's.
SKIPPED = {"get-device-truncates"}


class ComLine(line.Line):
    """A pty that the library knows as a COM port."""

    def __init__(self) -> None:
        super().__init__()
        wine.PORT_LINK.unlink(missing_ok=True)
        wine.PORT_LINK.symlink_to(self.path)
        self.path = wine.PORT


class WindowsArgument(abi.Argument):
    def initial_bytes(self) -> bytes:
        if self.token.startswith("out:") and self.parameter.base == "wchar_t":
            return abi.FILL * int(self.token[4:]) * 2
        return super().initial_bytes()

    def encode(self) -> bytes:
        if self.memory is not None:
            return number(0) + block(self.memory.raw)
        return number(self.value.value or 0) + block(b"")


def number(value: int) -> bytes:
    return struct.pack("<I", value & 0xFFFFFFFF)


def block(data: bytes) -> bytes:
    return number(len(data)) + data


class WindowsLibrary:
    """Stands where `abi.Library` does, and has caller.c make the calls."""

    def __init__(self, caller: str, instance: bool) -> None:
        if instance:
            raise ValueError("--instance is not supported under Wine")
        self.functions = abi.load_functions()
        process = subprocess.Popen(["wine", caller], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        assert process.stdin and process.stdout
        self.requests, self.answers = process.stdin, process.stdout

    def receive(self, length: int) -> bytes:
        data = self.answers.read(length)
        if len(data) < length:
            raise RuntimeError("the caller ended: the DLL crashed, or lacks the export")
        return data

    def receive_block(self) -> bytes:
        return self.receive(int.from_bytes(self.receive(4), "little"))

    def call(self, name: str, *tokens: str) -> tuple[str, list[WindowsArgument]]:
        function = self.functions[name]
        pairs = zip(function.parameters, tokens, strict=True)
        arguments = [WindowsArgument(parameter, token) for parameter, token in pairs]
        encoding = abi.TEXT.get(function.returns.removeprefix("const ").rstrip("*"))
        unit = len(" ".encode(encoding)) if encoding else 0
        self.requests.write(block(name.encode()) + number(unit) + number(len(arguments)))
        self.requests.writelines(argument.encode() for argument in arguments)
        self.requests.flush()

        result, text = self.receive(4), self.receive_block()
        for argument in arguments:
            if data := self.receive_block():
                ctypes.memmove(argument.memory, data, len(data))
        if encoding:
            return f'"{text.decode(encoding)}"', arguments
        scalar = abi.RETURNS[function.returns]
        return str(
            scalar.from_buffer_copy(result.ljust(8, b"\0")).value
        ) if scalar else "-", arguments


def applicable_cases(path: Path) -> list[cases.Case]:
    return [case for case in all_cases(path) if case.name not in SKIPPED]


if __name__ == "__main__":
    abi.TEXT["wchar_t"] = "utf-16-le"
    all_cases, cases.read = cases.read, applicable_cases
    play.Line, play.Library = ComLine, WindowsLibrary
    runpy.run_path(str(KIT / "check"), run_name="__main__")
