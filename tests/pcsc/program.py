"""A program that uses the C API, and is sent to a PC/SC reader."""

from __future__ import annotations

import ctypes

from rig import LIBRARY

ANY, NO_CID = 0xFFFF, 0xFF
NO_CARD, AUTH_FAILED, QUIT, NOT_AVAILABLE, NO_ACCESS = -1, -4, -30, -240, -245
TRANSPORT = b"\xff" * 6

_library = ctypes.CDLL(str(LIBRARY))


def status(name: str, *arguments: object) -> int:
    """Calls the export with this name after SPROX_."""
    return ctypes.c_short(getattr(_library, f"SPROX_{name}")(*arguments)).value


def detail() -> str:
    text = ctypes.create_string_buffer(512)
    status("GetLastErrorDetail", text, len(text))
    return text.value.decode()


def call(name: str, *arguments: object) -> None:
    assert status(name, *arguments) == 0, detail()


def find() -> int:
    return status("Find", ANY, None, None, None)


def wait(seconds: int) -> int:
    return status("FindWait", ANY, None, None, None, seconds, 250)


def read_block(block: int, key: bytes = TRANSPORT) -> bytes:
    data = ctypes.create_string_buffer(16)
    call("MifStReadBlock", None, block, data, key)
    return data.raw


def exchange(apdu: str) -> str:
    command, response = bytes.fromhex(apdu), ctypes.create_string_buffer(300)
    length = ctypes.c_ushort(len(response))
    call("Tcl_Exchange", NO_CID, command, len(command), response, ctypes.byref(length))
    return response.raw[: length.value].hex().upper()


class Reader:
    """Keeps a device open."""

    def __init__(self, device: str = "pcsc:") -> None:
        call("ReaderOpen", device.encode())

    def __enter__(self) -> None:
        pass

    def __exit__(self, *_: object) -> None:
        call("ReaderClose")
