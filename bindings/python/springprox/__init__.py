"""Contactless cards on SpringProx, INSIDE, RSS and PC/SC readers, and on an emulator.

    import springprox

    with springprox.Reader("sim:ntag213") as reader:
        card = reader.wait_for_card(timeout=2)
        card.write_ndef(uri="https://example.org/")
        print(card.uid.hex(), card.read_ndef()[0].uri)

Start at `Reader`. The exceptions, and the whole C API under its C names, come from `flat`.
"""

# `X as X` tells a type checker that the name is public, with no list of the C API's names.
from .card import Card as Card
from .card import PartialDumpError as PartialDumpError
from .card import Response as Response
from .emulator import Activity as Activity
from .emulator import Emulator as Emulator
from .flat import *
from .identity import Ability as Ability
from .identity import Protocol as Protocol
from .ndef import Record as Record
from .reader import Event as Event
from .reader import Reader as Reader
