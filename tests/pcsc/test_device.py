"""The device pcsc:, through a real pcscd and our own handler."""

import ctypes
import json
import os
import signal
import subprocess
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import program
from client import Client
from program import NO_ACCESS, QUIT, TRANSPORT, Reader, call, detail, find, status
from rig import NAME, PATIENCE, SPROX, WORK, Daemon, Sim, entry, run, until

CARDS = ["classic-4k", "ntag213", "ultralight-c", "icode-slix", "type4-a", "type4-b", "desfire"]
SELECT_NDEF = "00 A4 04 00 07 D2760000850101 00"
SELECT_CONTAINER = "00 A4 00 0C 02 E103"


class Tool(unittest.TestCase):
    def test_a_dump_equals_the_direct_one(self):
        def dump(device):
            run(SPROX, "-d", device, "dump", "--wait", "30s", "-o", WORK / "card.json")
            saved = (WORK / "card.json").read_text()
            (WORK / "card.json").unlink()
            return saved

        with Daemon(*(entry(f"sim:{card}", f"SpringProx {card}") for card in CARDS)):
            for card in CARDS:
                with self.subTest(card):
                    self.assertEqual(dump(f"pcsc:{card} 0"), dump(f"sim:{card}"))

    def test_list_and_doctor_know_the_reader_and_who_holds_its_port(self):
        with Sim() as sim, Daemon(entry(sim.device)):
            Client().await_card()
            (listed,) = [row for row in json.loads(run(SPROX, "--json", "list")) if row["pcsc"]]
            self.assertEqual(listed["port"], f"pcsc:{NAME} 00 00")
            self.assertEqual(listed["pcsc"], {"contactless": True, "profile": "springprox"})
            healthy = run(SPROX, "-d", listed["port"], "doctor", "--count", "5")
            self.assertIn("profile springprox", healthy)
            self.assertIn("5C102401", healthy)
            command = [SPROX, "-d", sim.device, "doctor"]
            held = subprocess.run(command, capture_output=True, text=True, check=False)
            self.assertIn("held by pcscd", held.stdout)
            self.assertIn("SPRINGPROX_REDIRECT=pcsc:", held.stdout)


class Program(unittest.TestCase):
    def test_a_redirected_program_works_a_counter_and_shows_no_key(self):
        key, trace = bytes.fromhex("C1C2C3C4C5C6"), WORK / "trace"
        redirect = mock.patch.dict(os.environ, SPRINGPROX_REDIRECT="pcsc:")
        with Sim() as sim, Daemon(entry(sim.device)), redirect, Reader("/no/such/port"):
            status("SetVerbose", 255, bytes(trace))
            self.addCleanup(status, "SetVerbose", 0, None)
            self.assertEqual(program.wait(PATIENCE), 0, detail())
            call("MifStWriteBlock", None, 7, key + b"\xff\x07\x80\x69" + key, TRANSPORT)
            self.assertEqual(program.read_block(7, key)[10:], key)
            call("MifStWriteCounter", None, 5, 100, key)
            call("MifStDecrementCounter", None, 5, 30, key)
            call("MifStRestoreCounter", None, 5, 6, key)
            self.assertEqual(program.read_block(6, key)[0], 70)
            wrong = status("MifStDecrementCounter", None, 5, 30, TRANSPORT)
            self.assertEqual(wrong, program.AUTH_FAILED)
            call("ControlLed", 0, 1)
            sim.tell("remove")
            until(lambda: find() == program.NO_CARD, "the card has left")
            call("ControlBuzzer", 50)
        self.assertIn("pcsc > FF 82 00 00 06 ** **", trace.read_text())
        self.assertNotIn("C1 C2", trace.read_text())

    def test_a_restart_of_the_service_is_survived(self):
        with Daemon(entry("sim:")) as daemon, Reader():
            self.assertEqual(program.wait(PATIENCE), 0, detail())
            daemon.stop()
            self.assertEqual(find(), NO_ACCESS)
            self.assertIn("PC/SC service is not running", detail())
            daemon.start()
            until(lambda: find() == 0, "the card is found again")
            # A restart between two calls costs neither of them.
            daemon.stop()
            daemon.start()
            Client().await_card()
            self.assertEqual(program.read_block(4), bytes(16))

    def test_a_service_that_hangs_holds_up_neither_a_call_nor_a_cancel(self):
        with Daemon(entry("sim:empty")) as daemon, ThreadPoolExecutor() as pool:
            Client()
            with mock.patch.dict(os.environ, SPRINGPROX_PCSC_TIMEOUT="2s"), Reader():
                daemon.process.send_signal(signal.SIGSTOP)
                self.assertEqual(find(), NO_ACCESS)
                self.assertIn("did not answer", detail())
                waiting = pool.submit(program.wait, 0xFFFF)
                until(lambda: (status("FindWaitCancel"), waiting.done())[1], "the wait ends")
                self.assertEqual(waiting.result(), QUIT)
                daemon.process.send_signal(signal.SIGCONT)
                until(lambda: find() == program.NO_CARD, "the reader answers again")

    def test_another_programs_commands_never_come_between_ours(self):
        done = threading.Event()

        def intrude(other):
            while not done.is_set():
                other.send("FF 82 00 00 06 010203040506")
                other.send("FF 86 00 00 05 01 00 08 60 00")

        with Daemon(entry("sim:")), Reader(), ThreadPoolExecutor() as pool:
            intruder, data = pool.submit(intrude, Client().connect()), bytes(range(16))
            try:
                self.assertEqual(find(), 0)
                call("MifStWriteBlock", None, 4, data, TRANSPORT)
                for _ in range(30):
                    self.assertEqual(program.read_block(4), data)
                    step = ctypes.create_string_buffer(16)
                    call("MifStAuthKey", 0x60, None, TRANSPORT, 4)
                    call("MifRead", None, 4, step)
                    self.assertEqual(step.raw, data)
            finally:
                done.set()
            intruder.result()

    def test_another_programs_reset_ends_a_session_aloud(self):
        with Daemon(entry("sim:type4-a")), Reader():
            self.assertEqual(program.wait(PATIENCE), 0, detail())
            self.assertEqual(program.exchange(SELECT_NDEF), "9000")
            self.assertEqual(program.exchange(SELECT_CONTAINER), "9000")
            Client().connect().reset()
            self.assertRaisesRegex(
                AssertionError, "lost its session", program.exchange, SELECT_NDEF
            )
            self.assertEqual(find(), 0)
            self.assertEqual(program.exchange(SELECT_NDEF), "9000")

    def test_a_forked_child_has_a_context_of_its_own(self):
        with Daemon(entry("sim:")), Reader():
            self.assertEqual(program.wait(PATIENCE), 0, detail())
            child = os.fork()
            if not child:
                os._exit(-find())
            self.assertEqual(os.waitpid(child, 0)[1], 0)
            self.assertEqual(program.read_block(4), bytes(16))

    def test_an_open_says_what_is_missing(self):
        self.assertEqual(status("ReaderOpen", b"pcsc:"), NO_ACCESS)
        self.assertIn("start pcscd", detail())
        with Daemon(entry("sim:")):
            Client()
            self.assertEqual(status("ReaderOpen", b"pcsc:Omnikey"), NO_ACCESS)
            self.assertIn(NAME, detail())
