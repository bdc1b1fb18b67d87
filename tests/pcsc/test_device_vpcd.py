"""The generic profile, through a handler that we did not write: vsmartcard's vpcd."""

import ctypes
import shutil
import socket
import struct
import threading
import unittest
from contextlib import suppress

import program
from program import TRANSPORT, Reader, call, detail, status
from rig import PATIENCE, WORK, Daemon

ATR = bytes.fromhex("3B8F8001804F0CA000000306030001000000006A")
UID = bytes.fromhex("0A0B0C0D")
OK, FAILED, UNKNOWN = b"\x90\x00", b"\x63\x00", b"\x6a\x81"
GET_ATR = b"\x04"
VPCD = "/usr/lib/pcsc/drivers/serial/libifdvpcd.so"
ENTRY = """
FRIENDLYNAME "Virtual PCD"
DEVICENAME   127.0.0.1:{port}
LIBPATH      {library}
"""


class Classic:
    """A new Classic 1K on a reader that has one key slot, and only the commands of part 3."""

    def __init__(self):
        self.blocks = [bytes(16)] * 64
        self.key = self.sector = None

    def answer(self, apdu):
        match list(apdu):
            case [0xFF, 0xCA, 0, 0, 0]:
                return UID + OK
            case [0xFF, 0x82, 0, 0, 6, *key]:
                self.key = bytes(key)
                return OK
            case [0xFF, 0x86, 0, 0, 5, 1, 0, block, 0x60 | 0x61, 0]:
                self.sector = block // 4 if self.key == TRANSPORT else None
                return FAILED if self.sector is None else OK
            case [0xFF, 0xB0, 0, block, 16] if block // 4 == self.sector:
                return self.blocks[block] + OK
            case [0xFF, 0xD6, 0, block, 16, *data] if block // 4 == self.sector:
                self.blocks[block] = bytes(data)
                return OK
            case [0xFF, 0xB0 | 0xD6, *_]:
                return b"\x69\x82"
        return UNKNOWN

    def serve(self, listener):
        """Each message has its length in front. One of a single byte is for the reader."""
        with suppress(OSError), listener.accept()[0] as link, link.makefile("rb") as stream:
            while length := stream.read(2):
                message = stream.read(int.from_bytes(length, "big"))
                if len(message) == 1 and message != GET_ATR:
                    self.sector = None
                    continue
                reply = ATR if message == GET_ATR else self.answer(message)
                link.sendall(struct.pack(">H", len(reply)) + reply)


class Vpcd(unittest.TestCase):
    def neighbouring_ports(self):
        """vpcd calls one port for each of its two slots, and needs both to answer."""
        while True:
            first = self.enterContext(socket.create_server(("127.0.0.1", 0)))
            with suppress(OSError):
                second = socket.create_server(("127.0.0.1", first.getsockname()[1] + 1))
                return first, self.enterContext(second)

    def test_a_classic_is_read_and_written_and_what_the_reader_lacks_is_refused(self):
        card, (listener, second) = Classic(), self.neighbouring_ports()
        for slot, port in (card, listener), (Classic(), second):
            threading.Thread(target=slot.serve, args=[port], daemon=True).start()
        # The daemon does not see the system's drivers.
        entry = ENTRY.format(port=listener.getsockname()[1], library=shutil.copy(VPCD, WORK))
        with Daemon(entry), Reader("pcsc:virtual"):
            uid = ctypes.create_string_buffer(10)
            self.assertEqual(program.wait(PATIENCE), 0, detail())
            call("MifStSelectIdle", uid, None, None)
            self.assertEqual(uid.raw[:4], UID)
            call("MifStWriteBlock", None, 9, b"sixteen bytes...", None)
            self.assertEqual(card.blocks[9], b"sixteen bytes...")
            self.assertEqual(program.read_block(9), b"sixteen bytes...")
            self.assertEqual(status("MifStAuthKey", 0x60, None, b"wrong!", 9), program.AUTH_FAILED)

            call("MifStWriteCounter", None, 5, 100, TRANSPORT)
            debit = status("MifStDecrementCounter", None, 5, 1, TRANSPORT)
            self.assertEqual((debit, card.blocks[5][0]), (program.NOT_AVAILABLE, 100))
            self.assertEqual(status("ControlBuzzer", 100), program.NOT_AVAILABLE)
            self.assertIn("Virtual PCD", detail())
