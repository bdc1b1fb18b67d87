"""Our IFD handler inside a real pcscd, under the clients that people use."""

import time
import unittest

from client import Client, Refused
from rig import Daemon, Sim, entry, run

LOAD_KEY = "FF 82 00 00 06 FFFFFFFFFFFF"
OPEN_SECTOR_1 = "FF 86 00 00 05 01 00 04 60 00"
READ_BLOCK_4 = "FF B0 00 04 10"
GET_UID = "FF CA 00 00 00"
SELECT_NDEF = "00 A4 04 00 07 D2760000850101 00"
SELECT_CONTAINER = "00 A4 00 0C 02 E103"
REMOVED_CARD, UNSUPPORTED = 0x80100069, 0x8010001F
# Long enough for several looks.
IDLE = 0.3

STORAGE = "3B8F8001804F0CA000000306"
# For each card: its ATR, an APDU and the response.
CARDS = {
    "classic-1k": (STORAGE + "030001000000006A", GET_UID, "5C1024019000"),
    "ntag213": (STORAGE + "0300030000000068", "FF B0 00 03 04", "E11012009000"),
    "type4-a": ("3B80800101", SELECT_NDEF, "9000"),
    "type4-b": ("3B8880010000000077518100AE", SELECT_NDEF, "9000"),
    "desfire": ("3B8180018080", "90 60 00 00 00", "0401010100180591AF"),
}


class Clients(unittest.TestCase):
    def test_each_client_reaches_each_card_with_all_readers_at_once(self):
        with Daemon(*(entry(f"sim:{card},model=K663", card) for card in CARDS)):
            clients = {card: Client(card).connect() for card in CARDS}
            scanned = run("pcsc_scan", "-n", "-c").replace(" ", "")
            for card, (atr, apdu, response) in CARDS.items():
                with self.subTest(card):
                    client = clients[card]
                    self.assertIn(atr, scanned)
                    self.assertEqual((client.atr, client.send(apdu)), (atr, response))
                    client.reset()
                    # OpenSC first probes the card with dozens of APDUs of its own.
                    shown = run("opensc-tool", "-r", client.reader, "-a", "-s", apdu)
                    self.assertIn(atr, shown.replace(":", "").upper())
                    self.assertIn(f"SW1=0x{response[-4:-2]}, SW2=0x{response[-2:]}", shown)

    def test_the_other_families(self):
        entries = entry("rss:sim:classic-1k", "rss"), entry("inside:sim:ntag213", "inside")
        with Daemon(*entries):
            rss = Client("rss").connect()
            self.assertEqual([rss.send(LOAD_KEY), rss.send(OPEN_SECTOR_1)], ["9000", "9000"])
            self.assertEqual(rss.send(READ_BLOCK_4), "00" * 16 + "9000")
            self.assertEqual(Client("inside").connect().send("FF B0 00 03 04"), "E11012009000")

    def test_memory_is_flat(self):
        with Daemon(entry("sim:type4-a")) as daemon:
            client = Client().connect()
            sizes = []
            for count in 1000, 20_000:
                for _ in range(count):
                    self.assertEqual(client.send(SELECT_NDEF), "9000")
                sizes.append(daemon.resident_kib())
            self.assertLess(sizes[1] - sizes[0], 128)


class OnALine(unittest.TestCase):
    def serve(self, card):
        self.sim = self.enterContext(Sim("--card", card))
        self.daemon = self.enterContext(Daemon(entry(self.sim.device)))
        return Client().connect()

    def assert_fails(self, code, call, *arguments):
        with self.assertRaises(Refused) as caught:
            call(*arguments)
        self.assertEqual(caught.exception.args, (code,))

    def test_looks_keep_an_authentication_and_a_reset_ends_it(self):
        client = self.serve("classic-1k")
        self.assertEqual([client.send(LOAD_KEY), client.send(OPEN_SECTOR_1)], ["9000", "9000"])
        time.sleep(IDLE)
        self.assertEqual(client.send(READ_BLOCK_4), "00" * 16 + "9000")
        client.reset()
        self.assertEqual(client.send(READ_BLOCK_4), "6982")

    def test_an_old_handle_never_reaches_the_next_card(self):
        client = self.serve("classic-1k")
        self.sim.tell("remove")
        self.sim.tell("present ntag213")
        while client.atr != CARDS["ntag213"][0]:
            client.await_change()
        self.assert_fails(REMOVED_CARD, client.send, GET_UID)
        self.assertEqual(client.connect().send(GET_UID), "040213000150809000")
        self.sim.tell("remove")
        client.await_card(present=False)

    def test_a_reader_comes_back_after_a_reboot_and_a_replug(self):
        client = self.serve("type4-a")
        self.assertEqual(client.send(SELECT_NDEF), "9000")
        self.sim.tell("reboot")
        client.await_change()
        self.assertEqual(client.connect().send(SELECT_CONTAINER), "6A82")
        self.sim.stop()
        client.await_card(present=False)
        self.sim.start()
        self.assertEqual(client.connect().send(SELECT_NDEF), "9000")

    def test_a_reader_may_be_plugged_in_after_the_daemon_starts(self):
        with Sim("--card", "ntag213") as sim:
            sim.stop()
            with Daemon(entry(sim.device)):
                client = Client()
                client.await_card(present=False)
                sim.start()
                self.assertEqual(client.connect().send(GET_UID), "040213000150809000")

    def test_a_new_daemon_takes_over_from_one_that_was_killed(self):
        self.assertEqual(self.serve("type4-b").send(SELECT_NDEF), "9000")
        self.daemon.stop()
        self.daemon.start()
        self.assertEqual(Client().connect().send(SELECT_CONTAINER), "6A82")

    def test_leds_and_buzzer(self):
        client = self.serve("classic-1k")
        self.assertEqual(client.control(0x42000001, "58 1E 01 00"), "00")
        self.assertEqual(self.sim.expect("led")["red"], "on")
        self.assertEqual(client.control(0x42000001, "58 1C 00 64"), "00")
        self.assertEqual(self.sim.expect("buzzer")["ms"], 100)
        self.assertEqual(client.control(0x42000D48, ""), "")
        self.assert_fails(UNSUPPORTED, client.control, 0x42000002, "00")
