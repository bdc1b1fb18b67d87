"""The controls of an emulated reader."""

from __future__ import annotations

import ctypes
import os
import weakref
from collections.abc import Callable
from typing import Any, NamedTuple

from . import flat
from ._arguments import Bytes, sized
from ._connection import Connection


class Activity(NamedTuple):
    """What a card has really executed."""

    writes: int
    transfers: int
    """The debits, credits and copies of a counter."""
    apdus: int


class Emulator:
    """Moves cards and injects faults, also while another thread waits for a card.

    Cards are numbered from 0, in the order in which they first came. They keep their number and
    their memory while they are away.
    """

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._call = connection.call

    def present(self, card: str | os.PathLike[str] | int | None = None) -> None:
        """Puts a card on the reader, beside any others.

        `card` is a name such as "ntag213" or "classic-1k,uid=01020304", the path of a dump, or the
        number of an earlier card. None puts back those that were last removed or torn away.
        """
        if isinstance(card, int):
            self._call(flat.SPROXx_Sim_SetPresent, card, True)
        else:
            self._call(flat.SPROXx_Sim_Present, None if card is None else os.fspath(card))

    def present_handler(
        self, handler: Callable[[bytes], Bytes | None], uid: Bytes, ats: Bytes = b""
    ) -> int:
        """Puts a type A card on the reader whose APDUs `handler` answers, and gives its number.

        It returns the response with its status word, or None to stay mute, and must not use the
        reader. What it raises comes out of the call that sent the APDU. It also gets the APDUs by
        which a card is identified. `ats` starts with its own length.
        """
        uid, ats, number = sized("uid", uid, 4, 7, 10), sized("ats", ats), flat.BYTE()
        # The library keeps `answer` for good, which must not keep the reader open.
        connection = weakref.proxy(self._connection)

        def answer(_: Any, _index: int, command: Any, length: int, response: Any, room: int) -> int:
            try:
                data = sized("a response", handler(ctypes.string_at(command, length)) or b"")
                if len(data) > room:
                    raise ValueError(f"the response has {len(data)} bytes, and only {room} fit")
                ctypes.memmove(response, data, len(data))
            except BaseException as error:  # noqa: BLE001 - Connection.call raises it
                connection.handler_error = error
                return 0
            return len(data)

        card = (uid, len(uid), ats, len(ats), flat.SPROX_APDU_HANDLER(answer), None, number)
        self._call(flat.SPROXx_Sim_PresentHandler, *card)
        return number.value

    def remove(self, card: int | None = None) -> None:
        """Takes away the card with this number, or all of them."""
        if card is None:
            self._call(flat.SPROXx_Sim_Remove)
        else:
            self._call(flat.SPROXx_Sim_SetPresent, card, False)

    def fault(self, fault: str) -> None:
        """Injects a fault, such as "tear after-write", "lose 5%" or "none"."""
        self._call(flat.SPROXx_Sim_Fault, fault)

    def reboot(self) -> None:
        """Restarts the reader, as a power cut does."""
        self._call(flat.SPROXx_Sim_Reboot)

    def is_present(self, card: int = 0) -> bool:
        """Whether the card is on the reader."""
        present = flat.BOOL()
        self._call(flat.SPROXx_Sim_GetCard, card, present, None)
        return bool(present.value)

    def memory(self, card: int = 0) -> bytes:
        """The card's whole memory, keys included, wherever the card is."""
        size = flat.DWORD()
        self._call(flat.SPROXx_Sim_GetCard, card, None, size)
        data = bytearray(size.value)
        self._call(flat.SPROXx_Sim_ReadMemory, card, 0, data, len(data))
        return bytes(data)

    def activity(self, card: int = 0) -> Activity:
        """Counts what the card has executed, whatever the program was told."""
        writes, transfers, apdus = flat.DWORD(), flat.DWORD(), flat.DWORD()
        self._call(flat.SPROXx_Sim_GetActivity, card, writes, transfers, apdus)
        return Activity(writes.value, transfers.value, apdus.value)

    def save(self, path: str | os.PathLike[str], card: int = 0) -> None:
        """Saves the card, in the format that the extension of `path` names, over any file there."""
        self._call(flat.SPROXx_Sim_SaveCard, card, os.fspath(path))

    def leds(self) -> dict[str, int]:
        """The LED_ values of "red", "green", "yellow" and "blue"."""
        states = bytearray(4)
        self._call(flat.SPROXx_Sim_GetLeds, states)
        return dict(zip(("red", "green", "yellow", "blue"), states, strict=True))
