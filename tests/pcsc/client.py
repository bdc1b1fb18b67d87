"""A PC/SC client on pyscard's thinnest layer, so that each call is the daemon's own."""

from __future__ import annotations

import time

from rig import NAME, PATIENCE, until
from smartcard import scard


class Refused(Exception):
    """A call failed. The argument is its code, as 32 bits."""


def check(result: int) -> None:
    if result:
        raise Refused(result & 0xFFFFFFFF)


class Client:
    def __init__(self, name: str = NAME) -> None:
        until(self._establish, "pcscd answers")
        result, names = scard.SCardListReaders(self.context, [])
        check(result)
        (self.reader,) = [known for known in names if known[:-6] == name]
        self.state = scard.SCARD_STATE_UNAWARE
        self.atr = ""

    def _establish(self) -> bool:
        result, self.context = scard.SCardEstablishContext(scard.SCARD_SCOPE_USER)
        return not result

    def await_card(self, present: bool = True) -> None:
        wanted = scard.SCARD_STATE_PRESENT if present else scard.SCARD_STATE_EMPTY
        self.state, end = scard.SCARD_STATE_UNAWARE, time.monotonic() + PATIENCE
        while not self.state & wanted:
            assert time.monotonic() < end, f"the reader stays in state {self.state:#x}"
            self.await_change()

    def await_change(self) -> None:
        watched = [(self.reader, self.state)]
        result, states = scard.SCardGetStatusChange(self.context, PATIENCE * 1000, watched)
        check(result)
        ((_, self.state, atr),) = states
        self.atr = bytes(atr).hex().upper()

    def connect(self) -> Client:
        self.await_card()
        protocols = scard.SCARD_PROTOCOL_T0 | scard.SCARD_PROTOCOL_T1
        result, self.card, self.protocol = scard.SCardConnect(
            self.context, self.reader, scard.SCARD_SHARE_SHARED, protocols
        )
        check(result)
        return self

    def send(self, apdu: str) -> str:
        result, response = scard.SCardTransmit(self.card, self.protocol, list(bytes.fromhex(apdu)))
        check(result)
        return bytes(response).hex().upper()

    def control(self, code: int, command: str) -> str:
        result, response = scard.SCardControl(self.card, code, list(bytes.fromhex(command)))
        check(result)
        return bytes(response).hex().upper()

    def reset(self) -> None:
        mode = scard.SCARD_SHARE_SHARED
        check(scard.SCardReconnect(self.card, mode, self.protocol, scard.SCARD_RESET_CARD)[0])
