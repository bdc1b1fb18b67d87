"""A reader, and the cards that come and go on it."""

from __future__ import annotations

import math
import os
import time
from collections.abc import Iterator
from dataclasses import dataclass

from . import flat
from ._arguments import within
from ._connection import Connection
from .card import Card
from .emulator import Emulator
from .identity import Identity, Protocol

_LOOK_INTERVAL = 0.1


@dataclass(frozen=True)
class Event:
    """A card has arrived, or has left."""

    arrived: bool
    uid: bytes
    card: Card | None
    """None if the card left before it could be identified."""


class Reader:
    """An open reader. Use it in a `with`, or call `close`. Threads may share it.

    `device` is a port such as "COM3" or "/dev/ttyUSB0", "sim:ntag213" for the emulator, or any
    other name that the library takes. With None, it looks for a reader.
    """

    def __init__(self, device: str | os.PathLike[str] | None = None) -> None:
        self._connection = Connection()
        self._cancels = 0
        self._present: dict[bytes, Card | None] = {}
        self.emulator = Emulator(self._connection)
        """The controls of a `sim:` device. On any other, they raise NotAvailableError."""
        try:
            self._connection.call(
                flat.SPROXx_ReaderOpen, None if device is None else os.fspath(device)
            )
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Reader:  # noqa: PYI034 - Python 3.10 has no Self
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Ends every wait, and frees the port. Closing twice does no harm."""
        self._cancels += 1
        self._connection.close()

    def cancel(self) -> None:
        """Ends the waits, the iterations of `events` and the dump that are under way."""
        self._cancels += 1
        flat.SPROXx_FindWaitCancel(self.handle)

    @property
    def handle(self) -> int:
        """The instance, for the `SPROXx_` functions of the C API."""
        return self._connection.handle

    @property
    def device(self) -> str:
        """The name under which the reader is open."""
        text = bytearray(4096)
        self._connection.call(flat.SPROXx_ReaderGetDevice, text, len(text))
        return flat.text_of(text)

    @property
    def firmware(self) -> str:
        """Who the reader says that it is, such as "SPRINGCARD K632 1.56 [25]"."""
        text = bytearray(256)
        self._connection.call(flat.SPROXx_ReaderGetFirmware, text, len(text))
        return flat.text_of(text)

    def find_card(self) -> Card | None:
        """Looks once, and gives a card that is there."""
        try:
            return Card(self._connection, self._connection.identify(b""))
        except flat.NoCardError:
            return None

    def wait_for_card(self, timeout: float | None = None) -> Card:
        """Gives a card that is there, or the first to come.

        Raises WaitTimeoutError after `timeout` seconds, where None is never, and CancelledError if
        another thread calls `cancel` or `close`. Other threads can use the reader meanwhile.
        """
        cancels, deadline = self._cancels, _deadline(timeout)
        while True:
            card, failure = None, None
            try:
                card = self.find_card()
            except flat.SpringProxError as error:
                if self._cancels == cancels and not _is_passing(error):
                    raise
                failure = error
            if card:
                return card
            if self._cancels == cancels and not _pause(deadline):
                why = f"no card came within {timeout} s"
                raise flat.WaitTimeoutError(flat.MI_QUIT, why) from failure
            if self._cancels != cancels:
                raise flat.CancelledError(flat.MI_QUIT, "the wait was cancelled")

    def events(self, timeout: float | None = None) -> Iterator[Event]:
        """Yields each arrival and each removal once, from the cards that are there at first.

        It ends once nothing has happened for `timeout` seconds, where None is never, or at `cancel`
        or `close`. A later call goes on where the last one stopped.
        """
        _deadline(timeout)
        return self._events(timeout, self._cancels)

    def set_leds(self, red: int = flat.LED_OFF, green: int = flat.LED_OFF) -> None:
        """Sets each LED to True, False or a LED_ value such as LED_BLINK_SLOW."""
        self._connection.call(flat.SPROXx_ControlLed, red, green)

    def beep(self, milliseconds: int = 100) -> None:
        """Sounds the buzzer, and returns at once."""
        duration = within("milliseconds", milliseconds, 0, 0xFFFF)
        self._connection.call(flat.SPROXx_ControlBuzzer, duration)

    def _events(self, timeout: float | None, cancels: int) -> Iterator[Event]:
        deadline = _deadline(timeout)
        while self._cancels == cancels:
            try:
                event = self._look()
            except flat.SpringProxError:
                if self._cancels == cancels:
                    raise
                return
            if event:
                yield event
                deadline = _deadline(timeout)
            elif not _pause(deadline):
                return

    def _look(self) -> Event | None:
        kind, protocol, buffer, length = flat.WORD(), flat.WORD(), bytearray(32), flat.BYTE()
        with self._connection.field():
            try:
                self._connection.call(flat.SPROXx_CardWatch, 0, kind, protocol, buffer, length)
            except flat.SpringProxError as error:
                if error.status == flat.MI_QUIT:
                    return None
                raise
            uid = bytes(buffer[: length.value])
            if kind.value == flat.SPROX_CARD_LEFT:
                return Event(False, uid, self._present.pop(uid, None))
            card = self._present[uid] = self._identified(Identity(uid, Protocol(protocol.value)))
            return Event(True, uid, card)

    def _identified(self, seen: Identity) -> Card | None:
        try:
            return Card(self._connection, self._connection.identify(seen.lasting_uid))
        except flat.SpringProxError as error:
            if _is_passing(error):
                return None
            raise


def _is_passing(error: flat.SpringProxError) -> bool:
    """Whether a card at the edge of the field explains the failure."""
    return isinstance(error, flat.NoCardError | flat.RadioError) or error.status == flat.MI_NOTAGERR


def _deadline(timeout: float | None) -> float:
    if timeout is None:
        return math.inf
    if timeout < 0 or math.isnan(timeout):
        raise ValueError(f"timeout is {timeout}, and must be None or 0 seconds or more")
    return time.monotonic() + timeout


def _pause(deadline: float) -> bool:
    """Sleeps until the next look, unless the time is up."""
    left = deadline - time.monotonic()
    if left > 0:
        time.sleep(min(left, _LOOK_INTERVAL))
    return left > 0
