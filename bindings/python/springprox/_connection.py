"""The library's instance behind a Reader, and which card it is talking to."""

from __future__ import annotations

import contextlib
import threading
import weakref
from collections.abc import Callable, Iterator
from typing import Concatenate, ParamSpec

from . import flat
from .identity import Ability, Identity, Protocol

Arguments = ParamSpec("Arguments")

NO_CID = 0xFF
_TEXT_ROOM = 128


class Connection:
    def __init__(self) -> None:
        self.handle = flat.SPROXx_CreateInstance()
        self.close = weakref.finalize(self, flat.SPROXx_DestroyInstance, self.handle)
        #: What the Python function of an emulated card has raised, which cannot cross the library.
        self.handler_error: BaseException | None = None
        # A selection and the command that follows it must not be parted by another thread's.
        self._lock = threading.RLock()
        self._session: Identity | None = None

    def call(
        self,
        function: Callable[Concatenate[int, Arguments], int],
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> None:
        """Calls a `SPROXx_` function, and raises its failure."""
        status = function(self.handle, *arguments, **keywords)
        error, self.handler_error = self.handler_error, None
        if error is not None:
            raise error
        if status == flat.MI_INVALID_READER_CONTEXT and not self.close.alive:
            raise flat.PortError(status, "the reader is closed")
        flat.check(status)

    @contextlib.contextmanager
    def field(self) -> Iterator[None]:
        """Reserves the reader for a call that finds its card by itself."""
        with self._lock:
            # The search ends a session. A DESELECT would also make an RSS reader forget the card.
            self._session = None
            yield

    @contextlib.contextmanager
    def selected(self, card: Identity) -> Iterator[None]:
        """Selects the card afresh, so that a command cannot reach one that has taken its place."""
        with self.field():
            if not self._select_quickly(card):
                self.identify(card.lasting_uid)
            yield

    @contextlib.contextmanager
    def session(self, card: Identity) -> Iterator[None]:
        """Readies the card for APDUs, unless it still is."""
        with self._lock:
            if self._session is not card:
                with self.selected(card):
                    self._activate(card)
            self._session = None
            yield
            self._session = card

    def identify(self, uid: bytes) -> Identity:
        """Selects the card with this UID, or for an empty one any card."""
        protocol, found, length = flat.WORD(), bytearray(32), flat.BYTE()
        chip, maker = bytearray(_TEXT_ROOM), bytearray(_TEXT_ROOM)
        size, abilities = flat.DWORD(), flat.DWORD()
        outputs = (chip, len(chip), maker, len(maker), size, abilities)
        with self.field():
            self.call(flat.SPROXx_CardIdentify, uid, len(uid), protocol, found, length, *outputs)
        return Identity(
            bytes(found[: length.value]),
            Protocol(protocol.value),
            _known(chip),
            _known(maker),
            size.value or None,
            Ability(abilities.value),
        )

    def _select_quickly(self, card: Identity) -> bool:
        try:
            if card.protocol == Protocol.ISO_14443_A:
                self.call(flat.SPROXx_A_SelectAgain, card.uid, len(card.uid))
            elif card.protocol == Protocol.ISO_15693:
                self.call(flat.SPROXx_Iso15693_SelectAgain, bytearray(card.uid))
            else:
                return False
        except (flat.NotAvailableError, flat.NoCardError, flat.RadioError):
            return False
        return True

    def _activate(self, card: Identity) -> None:
        # A reader that lacks the step has taken it by itself.
        with contextlib.suppress(flat.NotAvailableError):
            if card.protocol == Protocol.INNOVATRON:
                self.call(flat.SPROXx_Bi_Attrib, bytearray(card.uid))
            elif card.protocol == Protocol.ISO_14443_B:
                self.call(flat.SPROXx_TclB_Attrib, None, NO_CID)
            else:
                self.call(flat.SPROXx_TclA_GetAts, NO_CID, bytearray(255), flat.BYTE(255))


def _known(buffer: bytearray) -> str | None:
    text = flat.text_of(buffer)
    return None if text == "unknown" else text
