"""What a card is."""

from __future__ import annotations

import enum
from dataclasses import dataclass

from . import flat


class Protocol(enum.IntFlag):
    """How a card speaks on the air. The values are C's PROTO_ bits."""

    ISO_14443_A = flat.PROTO_14443_A
    ISO_14443_B = flat.PROTO_14443_B
    ISO_15693 = flat.PROTO_15693
    ICODE1 = flat.PROTO_ICODE1
    PICO_14443 = flat.PROTO_INSIDE_PICO_14443
    PICO_15693 = flat.PROTO_INSIDE_PICO_15693
    ST_SR = flat.PROTO_ST_SR
    ASK_CTS = flat.PROTO_ASK_CTS
    INNOVATRON = flat.PROTO_INNOVATRON
    JEWEL = flat.PROTO_INNOVISION_JEWEL
    KOVIO = flat.PROTO_KOVIO_BARCODE
    FELICA = flat.PROTO_FELICA


class Ability(enum.IntFlag):
    """What the library can do with a card on its reader, as in `Ability.NDEF in card.abilities`."""

    READ = flat.SPROX_CARD_CAN_READ
    WRITE = flat.SPROX_CARD_CAN_WRITE
    DUMP = flat.SPROX_CARD_CAN_DUMP
    COUNT = flat.SPROX_CARD_CAN_COUNT
    APDU = flat.SPROX_CARD_CAN_APDU
    NDEF = flat.SPROX_CARD_CAN_NDEF


@dataclass(frozen=True)
class Identity:
    uid: bytes
    protocol: Protocol
    chip: str | None = None
    maker: str | None = None
    memory_size: int | None = None
    abilities: Ability = Ability(0)  # noqa: RUF009 - a flag cannot change

    @property
    def lasting_uid(self) -> bytes:
        """The UID by which to find the card again: none, if it draws a new one each time."""
        is_type_a = self.protocol == Protocol.ISO_14443_A
        return b"" if is_type_a and len(self.uid) == 4 and self.uid[0] == 0x08 else self.uid

    @property
    def has_pages(self) -> bool:
        return any(family in (self.chip or "") for family in ("NTAG", "Ultralight"))
