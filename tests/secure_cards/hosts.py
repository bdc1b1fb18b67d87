"""Ways for other people's card code to reach an emulated card."""

from __future__ import annotations

import ctypes
import functools
from pathlib import Path

from rig import LIBRARY, ROOT, WORK, run

HERE = Path(__file__).parent
NO_CID = 0xFF
CC = ["cc", "-Wall", "-Wextra", "-Werror", f"-I{ROOT}/include"]


@functools.cache
def stand_in() -> Path:
    """Our libnfc.so.6. The real one would search for readers."""
    library = WORK / "libnfc.so.6"
    shared = ["-shared", "-fPIC", "-Wno-unused-parameter", "-Wl,-soname,libnfc.so.6"]
    run(*CC, *shared, "-o", library, HERE / "libnfc.c", LIBRARY, f"-Wl,-rpath,{LIBRARY.parent}")
    return library


def through_libnfc(device: str, *command: str | Path) -> str:
    """What a program that uses libnfc prints, with `device` as its only reader."""
    return run(*command, LD_LIBRARY_PATH=str(stand_in().parent), STAND_IN_DEVICE=device)


class Failed(Exception):
    """A call of the library failed. The argument is its status."""


class Reader:
    """The library on `device`, with its type A card selected."""

    def __init__(self, device: str) -> None:
        self.library = ctypes.CDLL(str(LIBRARY))
        self.call("ReaderOpen", device.encode())
        self.select()

    def call(self, name: str, *arguments: object) -> None:
        function = self.library[f"SPROX_{name}"]
        function.restype = ctypes.c_int16
        if status := function(*arguments):
            raise Failed(status)

    def select(self) -> None:
        atqa, uid, sak = (ctypes.create_string_buffer(size) for size in (2, 10, 1))
        length = ctypes.c_uint8(len(uid))
        self.call("ControlRF", 0)
        self.call("ControlRF", 1)
        self.call("A_SelectAny", atqa, uid, ctypes.byref(length), sak)
        self.atqa, self.uid, self.sak = atqa.raw, uid.raw[: length.value], sak.raw
        if self.sak[0] & 0x20:
            self.call("TclA_GetAts", NO_CID, None, None)

    def exchange(self, command: bytes) -> bytes:
        """An APDU or a native frame for a card in T=CL, and a frame without its CRC for another."""
        answer, length = ctypes.create_string_buffer(300), ctypes.c_uint16(300)
        if self.sak[0] & 0x20:
            self.call("Tcl_Exchange", NO_CID, command, len(command), answer, ctypes.byref(length))
            return answer.raw[: length.value]
        frame = command + bytes(2)
        self.call("A_Exchange", frame, len(frame), answer, ctypes.byref(length), 1, 4096)
        return answer.raw[: length.value - 2]
