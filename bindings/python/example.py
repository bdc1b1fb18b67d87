"""Overwrites block 4 of a Mifare Classic card, and reads it back.

Its argument is the device; the default is the emulator.
"""

import sys

import springprox as sp

TRANSPORT_KEY = b"\xff" * 6


def write_and_read(device: str) -> None:
    sp.check(sp.SPROX_ReaderOpen(device))
    firmware = bytearray(128)
    sp.check(sp.SPROX_ReaderGetFirmware(firmware, len(firmware)))
    print("reader:", sp.text_of(firmware))

    uid, length = bytearray(10), sp.BYTE(10)
    sp.check(sp.SPROX_Find(sp.PROTO_14443_A, None, uid, length))
    print("card:", uid[: length.value].hex().upper())

    block = bytearray(16)
    sp.check(sp.SPROX_MifStWriteBlock(None, 4, b"Hello from afar!", TRANSPORT_KEY))
    sp.check(sp.SPROX_MifStReadBlock(None, 4, block, TRANSPORT_KEY))
    print("read back:", block.decode())


if __name__ == "__main__":
    try:
        write_and_read(sys.argv[1] if len(sys.argv) > 1 else "sim:")
    except sp.SpringProxError as error:
        sys.exit(str(error))
    finally:
        sp.SPROX_ReaderClose()
