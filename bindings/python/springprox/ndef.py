"""The records of an NDEF message. The library builds them and takes them apart."""

from __future__ import annotations

import ctypes
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from . import flat
from ._arguments import Bytes, sized, within


@dataclass(frozen=True)
class Record:
    """One record. Make one with `from_uri` or `from_text`, or from its three parts."""

    tnf: int
    """How to read `type`: a SPROX_NDEF_TNF_ value."""
    type: bytes
    payload: bytes
    uri: str | None = field(default=None, compare=False, kw_only=True)
    """The link of a URI record or of a smart poster."""
    text: str | None = field(default=None, compare=False, kw_only=True)
    """The words of a text record, or the title of a smart poster."""
    language: str | None = field(default=None, compare=False, kw_only=True)

    @staticmethod
    def from_uri(uri: str) -> Record:
        """A link."""
        return _built("SPROX_NdefAddUriW", _wide("uri", uri))

    @staticmethod
    def from_text(text: str, language: str = "en") -> Record:
        """A text, in the language of a code such as "fr-CA"."""
        return _built("SPROX_NdefAddTextW", _wide("language", language), _wide("text", text))


def encode(records: Iterable[Record]) -> bytes:
    """The message that has these records."""
    message, length = bytearray(flat.SPROX_NDEF_MAX_MESSAGE), flat.DWORD()
    for record in records:
        if not isinstance(record, Record):
            raise TypeError(f"a record is a Record, not {type(record).__name__}; try uri= or text=")
        name, payload = sized("type", record.type), sized("payload", record.payload)
        parts = (record.tnf, name, len(name), payload, len(payload))
        _check(flat.SPROX_NdefAddRecord(message, len(message), length, *parts))
    return bytes(message[: length.value])


def decode(message: Bytes) -> list[Record]:
    """The records of a message. A malformed one raises ValueError."""
    return _records(sized("message", message), is_inner=False)


def _records(message: bytes, is_inner: bool) -> list[Record]:
    within("the message's length", len(message), 0, flat.SPROX_NDEF_MAX_MESSAGE)
    count = flat.WORD()
    flat.check(flat.SPROX_NdefCountRecords(message, len(message), count))
    return [_record(message, index, is_inner) for index in range(count.value)]


def _record(message: bytes, index: int, is_inner: bool) -> Record:
    place = (message, len(message), index)
    content, tnf, name, name_length = flat.BYTE(), flat.BYTE(), bytearray(255), flat.BYTE()
    payload, length = bytearray(len(message)), flat.DWORD()
    flat.check(flat.SPROX_NdefGetRecordType(*place, content, tnf, name, name_length))
    flat.check(flat.SPROX_NdefGetPayload(*place, payload, len(payload), length))
    record = Record(tnf.value, bytes(name[: name_length.value]), bytes(payload[: length.value]))

    if content.value == flat.SPROX_NDEF_CONTENT_URI:
        [uri] = _texts("SPROX_NdefGetUriW", message, index, 1)
        return replace(record, uri=uri)
    if content.value == flat.SPROX_NDEF_CONTENT_TEXT:
        language, text = _texts("SPROX_NdefGetTextW", message, index, 2)
        return replace(record, text=text, language=language)
    if content.value == flat.SPROX_NDEF_CONTENT_POSTER and not is_inner:
        parts = _records(record.payload, is_inner=True)
        link = next((part for part in parts if part.uri is not None), record)
        title = next((part for part in parts if part.text is not None), record)
        return replace(record, uri=link.uri, text=title.text, language=title.language)
    return record


# What follows uses the calls for wchar_t, because on Windows those for char lose the characters
# that the code page lacks.


def _wide(name: str, text: str) -> ctypes.c_wchar_p:
    if not isinstance(text, str):
        raise TypeError(f"{name} must be a str, not {type(text).__name__}")
    # Encoding also refuses half of a surrogate pair.
    if b"\0" in text.encode():
        raise ValueError(f"{name} has a NUL character")
    return ctypes.c_wchar_p(text)


def _built(function: str, *texts: ctypes.c_wchar_p) -> Record:
    message, length = ctypes.create_string_buffer(flat.SPROX_NDEF_MAX_MESSAGE), flat.DWORD()
    buffer = (message, flat.DWORD(len(message)), ctypes.byref(length))
    _check(flat._call(function, flat.SWORD, *buffer, *texts))
    return decode(message.raw[: length.value])[0]


def _texts(function: str, message: bytes, index: int, count: int) -> list[str]:
    room = 3 * len(message) + 192
    texts = [ctypes.create_unicode_buffer(room) for _ in range(count)]
    outputs = [argument for text in texts for argument in (text, flat.DWORD(room))]
    place = (message, flat.DWORD(len(message)), flat.WORD(index))
    flat.check(flat._call(function, flat.SWORD, *place, *outputs))
    return [text.value for text in texts]


def _check(status: int) -> None:
    if status in (flat.MI_COMMAND_OVERFLOW, flat.MI_RESPONSE_OVERFLOW):
        limit = f"an NDEF message has at most {flat.SPROX_NDEF_MAX_MESSAGE} bytes"
        raise flat.ArgumentError(flat.MI_COMMAND_OVERFLOW, limit)
    flat.check(status)
