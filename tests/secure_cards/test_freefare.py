"""libfreefare, which was written against real cards: its library, and its tools unchanged."""

import unittest

from hosts import CC, HERE, stand_in, through_libnfc
from rig import WORK, Sim, run

MESSAGE = bytes.fromhex("D101F05504") + b"x" * 239


class Library(unittest.TestCase):
    program = WORK / "freefare"

    @classmethod
    def setUpClass(cls):
        run(*CC, "-o", cls.program, HERE / "freefare.c", "-lfreefare", stand_in())

    def test_a_desfire_under_each_authentication(self):
        for scheme in ["legacy", "iso", "3k3des", "aes"]:
            with self.subTest(scheme):
                self.assertIn("all agreed", through_libnfc("sim:desfire", self.program, scheme))

    def test_an_ultralight_c(self):
        printed = through_libnfc("sim:ultralight-c", self.program, "ultralight-c")
        self.assertIn("all agreed", printed)


class Tools(unittest.TestCase):
    def start(self, *flags):
        self.sim = Sim(*flags)
        self.addCleanup(self.sim.stop)

    def tool(self, name, *arguments):
        return through_libnfc(self.sim.device, f"mifare-desfire-{name}", *arguments)

    def test_ndef_outlasts_a_save_and_not_a_format(self):
        card, written, read = (WORK / name for name in ["card.json", "written", "read"])
        written.write_bytes(MESSAGE)
        self.start("--card", "desfire", "--save", str(card))
        self.assertRegex(self.tool("info"), r"Free memory: 4832 bytes")
        self.tool("create-ndef", "-y")
        self.tool("write-ndef", "-y", "-i", written)
        self.sim.stop()

        self.start("--card", str(card))
        self.tool("read-ndef", "-y", "-o", read)
        self.assertEqual(read.read_bytes(), MESSAGE)
        self.assertNotRegex(self.tool("info"), r"Free memory: 4832 bytes")
        self.tool("format", "-y")
        self.assertRegex(self.tool("info"), r"Free memory: 4832 bytes")

    def test_configuration(self):
        self.start("--card", "desfire")
        self.assertIn("Use random UID: no", self.tool("info"))
        # The first tool checks for itself that a new application has the key.
        for setting in ["default-key", "ats", "random-uid"]:
            self.tool(f"ev1-configure-{setting}", "-y")
        self.assertIn("Use random UID: yes", self.tool("info"))
