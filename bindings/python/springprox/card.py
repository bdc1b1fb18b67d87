"""A card on a reader."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from . import flat, ndef
from ._arguments import Bytes, sized, within
from ._connection import NO_CID, Connection
from .identity import Ability, Identity, Protocol

_LARGEST_COUNTER = 0x7FFF_FFFF
_LONGEST_APDU = 261
_PATH_ROOM = 4096


class Response(NamedTuple):
    """A card's answer to an APDU."""

    data: bytes
    """What comes before the status word."""
    sw: int | None
    """The status word, such as 0x9000. An answer of under two bytes has none."""


class PartialDumpError(flat.SpringProxError):
    """Only a part of the card could be read, and the message says why. That part is in `path`."""

    path: Path


class Card:
    """One card, which a Reader has found.

    Every method works on this card and no other, and raises NoCardError while it is away.
    """

    def __init__(self, connection: Connection, identity: Identity) -> None:
        self._connection = connection
        self._identity = identity
        self._call = connection.call
        self.uid: bytes = identity.uid
        self.protocol: Protocol = identity.protocol
        self.chip: str | None = identity.chip
        """Such as "NTAG213". Like `maker` and `memory_size`, it is None if the card hides it."""
        self.maker: str | None = identity.maker
        self.memory_size: int | None = identity.memory_size
        """In bytes, with the UID, the locks and the keys."""
        self.abilities: Ability = identity.abilities

    def __repr__(self) -> str:
        return f"<Card {self.chip or self.protocol.name} {self.uid.hex().upper()}>"

    def read(self, block: int, key: Bytes | None = None) -> bytes:
        """Reads a block of a Classic or an ISO 15693 card, or a page of an Ultralight or an NTAG.

        `key` is a Classic's, and is tried as key A and as key B. None tries the reader's own keys.
        """
        block, key = self._block(block), self._key(key)
        data, length = bytearray(32), flat.WORD(32)
        with self._connection.selected(self._identity):
            if self._identity.has_pages:
                self._call(flat.SPROXx_MifRead, None, block, data)
                return bytes(data[:4])
            if self.protocol != Protocol.ISO_15693:
                self._call(flat.SPROXx_MifStReadBlock, None, block, data, key)
                return bytes(data[:16])
            short = flat.SPROXx_Iso15693_ReadSingleBlock
            long = flat.SPROXx_Iso15693_ExtendedReadSingleBlock
            self._call(short if block < 256 else long, None, block, data, length)
            return bytes(data[: length.value])

    def write(self, block: int, data: Bytes, key: Bytes | None = None) -> None:
        """Writes one whole block or page, at most once, with a key as in `read`."""
        block, key = self._block(block), self._key(key)
        if self.protocol == Protocol.ISO_15693:
            data = sized("data", data)
            within("the length of data", len(data), 1, 32)
        else:
            data = sized("data", data, 4 if self._identity.has_pages else 16)
        with self._connection.selected(self._identity):
            if self._identity.has_pages:
                self._call(flat.SPROXx_MifWrite4, None, block, data)
            elif self.protocol != Protocol.ISO_15693:
                self._call(flat.SPROXx_MifStWriteBlock, None, block, data, key)
            else:
                short = flat.SPROXx_Iso15693_WriteSingleBlock
                long = flat.SPROXx_Iso15693_ExtendedWriteSingleBlock
                self._call(short if block < 256 else long, None, block, data, len(data))

    def read_counter(self, block: int, key: Bytes | None = None) -> int:
        """The value of a Classic's counter."""
        value = flat.SDWORD()
        self._count(flat.SPROXx_MifStReadCounter, block, value, key)
        return value.value

    def write_counter(self, block: int, value: int, key: Bytes | None = None) -> None:
        """Makes a block of a Classic a counter that holds `value`."""
        value = within("value", value, -_LARGEST_COUNTER - 1, _LARGEST_COUNTER)
        self._count(flat.SPROXx_MifStWriteCounter, block, value, key)

    def debit(self, block: int, amount: int, key: Bytes | None = None) -> None:
        """Subtracts `amount` from a counter, at most once. The counter can go below zero.

        After MayHaveExecutedError, read the counter before trying again.
        """
        amount = within("amount", amount, 0, _LARGEST_COUNTER)
        self._count(flat.SPROXx_MifStDecrementCounter, block, amount, key)

    def credit(self, block: int, amount: int, key: Bytes | None = None) -> None:
        """Adds `amount` to a counter, as `debit` subtracts it."""
        amount = within("amount", amount, 0, _LARGEST_COUNTER)
        self._count(flat.SPROXx_MifStIncrementCounter, block, amount, key)

    def copy_counter(self, source: int, target: int, key: Bytes | None = None) -> None:
        """Copies a counter to another block of its sector."""
        self._count(flat.SPROXx_MifStRestoreCounter, source, self._block(target), key)

    def transmit(self, apdu: Bytes) -> Response:
        """Sends an APDU, at most once. A refusal is no exception: look at the status word.

        Successive APDUs share a session. A failure ends it, as does any other use of a card on
        this reader, and the next APDU then begins a new one.
        """
        apdu = sized("apdu", apdu)
        within("the length of apdu", len(apdu), 1, _LONGEST_APDU)
        self._require(Ability.APDU in self.abilities, "takes no APDUs")
        answer, length = bytearray(0xFFFF), flat.WORD(0xFFFF)
        with self._connection.session(self._identity):
            if self.protocol == Protocol.INNOVATRON:
                self._call(flat.SPROXx_Bi_Exchange, apdu, len(apdu), answer, length)
            else:
                self._call(flat.SPROXx_Tcl_Exchange, NO_CID, apdu, len(apdu), answer, length)
        whole = bytes(answer[: length.value])
        if len(whole) < 2:
            return Response(whole, None)
        return Response(whole[:-2], int.from_bytes(whole[-2:], "big"))

    def read_ndef(self, key: Bytes | None = None) -> list[ndef.Record]:
        """The records of the tag's message. An empty tag has none.

        `key` is an NTAG's password of 4 bytes, a Classic's key of 6, or an Ultralight C's of 16.
        """
        access = self._access(key)
        message, length = bytearray(flat.SPROX_NDEF_MAX_MESSAGE), flat.DWORD()
        with self._connection.field():
            self._call(flat.SPROXx_NdefReadCard, *access, message, len(message), length)
        try:
            return ndef.decode(message[: length.value])
        except flat.ArgumentError as error:
            why = f"the tag's message is malformed ({error})"
            raise flat.CardRefusedError(flat.MI_READERR, why) from None

    def write_ndef(
        self,
        records: Iterable[ndef.Record] | None = None,
        *,
        uri: str | None = None,
        text: str | None = None,
        language: str = "en",
        key: Bytes | None = None,
        format: bool = False,
        overwrite: bool = False,
        read_only: bool = False,
    ) -> None:
        """Replaces the tag's message by `records`, then `uri`, then `text`, and reads it back.

        An empty list empties the tag. `format` prepares a blank card for NDEF first, and
        `overwrite` does so whatever data the card holds. `read_only` locks the tag for good.
        """
        if records is None and uri is None and text is None:
            raise ValueError("give records, uri or text; write_ndef([]) empties the tag")
        parts = list(records or ())
        if uri is not None:
            parts.append(ndef.Record.from_uri(uri))
        if text is not None:
            parts.append(ndef.Record.from_text(text, language))
        message, access = ndef.encode(parts), self._access(key)
        flags = (
            (flat.SPROX_NDEF_FORMAT if format else 0)
            | (flat.SPROX_NDEF_OVERWRITE if overwrite else 0)
            | (flat.SPROX_NDEF_READ_ONLY if read_only else 0)
        )
        with self._connection.field():
            self._call(flat.SPROXx_NdefWriteCard, *access, message, len(message), flags)

    def dump(
        self,
        path: str | os.PathLike[str],
        *,
        keys: Iterable[Bytes] = (),
        key_file: str | os.PathLike[str] | None = None,
        password: Bytes | None = None,
        reader_keys: bool = False,
        replace: bool = False,
    ) -> Path:
        """Saves the whole card, in the format that the extension of `path` names.

        A Classic is tried with `keys`, the published keys, those in `key_file` and, if
        `reader_keys` is set, the reader's own. `password` is an NTAG's, or an Ultralight C's key.
        If some of the card cannot be read, the rest is saved and PartialDumpError is raised. Only a
        whole dump replaces a file, and only with `replace`.
        """
        ring = b"".join(sized("each of keys", key, 6) for key in keys)
        secret = b"" if password is None else sized("password", password, 4, 16)
        key_list = None if key_file is None else os.fspath(key_file)
        flags = flat.SPROX_DUMP_REPLACE if replace else 0
        flags |= flat.SPROX_DUMP_READER_KEYS if reader_keys else 0
        uid, complete, saved_as = self._identity.lasting_uid, flat.BOOL(), bytearray(_PATH_ROOM)
        with self._connection.field():
            self._call(
                flat.SPROXx_CardDump,
                *(uid, len(uid), os.fspath(path), flags, ring, len(ring), key_list),
                *(secret, len(secret), complete, saved_as, len(saved_as)),
            )
        saved = Path(flat.text_of(saved_as))
        if not complete.value:
            why = f"{flat._Failure.last().detail}; what was read is in {saved}"
            error = PartialDumpError(flat.MI_READERR, why)
            error.path = saved
            raise error
        return saved

    def _count(
        self, function: Callable[..., int], block: int, operand: object, key: Bytes | None
    ) -> None:
        is_classic = self.protocol == Protocol.ISO_14443_A and not self._identity.has_pages
        self._require(is_classic, "has no counters")
        block, key = self._block(block), self._key(key)
        with self._connection.selected(self._identity):
            self._call(function, None, block, operand, key)

    def _block(self, block: int) -> int:
        if self.protocol == Protocol.ISO_15693:
            return within("block", block, 0, 0xFFFF)
        has_blocks = self.protocol == Protocol.ISO_14443_A and Ability.READ in self.abilities
        self._require(has_blocks, "has no blocks that Card can read or write")
        count = (self.memory_size or 4096) // (4 if self._identity.has_pages else 16)
        return within("block", block, 0, min(count, 256) - 1)

    def _key(self, key: Bytes | None) -> bytes | None:
        if key is None:
            return None
        if self._identity.has_pages or self.protocol == Protocol.ISO_15693:
            raise ValueError(f"key is for a Mifare Classic, and {self!r} is none")
        return sized("key", key, 6)

    def _access(self, key: Bytes | None) -> tuple[bytes, int, bytes, int]:
        uid = self._identity.lasting_uid
        secret = b"" if key is None else sized("key", key, 4, 6, 16)
        return uid, len(uid), secret, len(secret)

    def _require(self, holds: bool, otherwise: str) -> None:
        if not holds:
            why = f"{self!r} {otherwise} on this reader"
            raise flat.NotAvailableError(flat.MI_FUNCTION_NOT_AVAILABLE, why)
