"""What the library writes, as ndeflib and nfcpy read it; and the other way round."""

import ctypes
import unittest

import ndef
import nfc.tag.tt2
import nfc.tag.tt4
from test_python_hosts import Frontend

FORMAT, READ_ONLY = 1, 4
ROOM = 65534
RECORDS = [ndef.UriRecord("https://www.example.com/a"), ndef.TextRecord("Grüezi ✓", "de-CH")]


def encoded(records):
    return b"".join(ndef.message_encoder(records))


def of_length(length):
    """A message of one record, which is that long."""
    header = 6 if length <= 261 else 9
    message = encoded([ndef.Record("a/b", "", bytes(i % 251 for i in range(length - header)))])
    assert len(message) == length
    return message


class Type4(nfc.tag.tt4.Type4Tag):
    """The reader does ISO 14443-4, so nfcpy's own layer for that is left out."""

    _extended_length_support = False

    def transceive(self, data, timeout=None):
        return self.clf.exchange(data, timeout)


class Desk(Frontend):
    """One card, for the library and for nfcpy in turn."""

    def exchange(self, frame, timeout):
        if frame[0] != 0xA2:
            return super().exchange(frame, timeout)
        self.reader.call("MifWrite4", None, frame[1], bytes(frame[2:]))
        return bytearray([0x0A])

    def theirs(self):
        target = self.sense()
        return (Type4 if target.sel_res[0] & 0x20 else nfc.tag.tt2.Type2Tag)(self, target).ndef

    def write(self, message, flags=FORMAT):
        self.reader.call("NdefWrite", message, len(message), flags)

    def read(self):
        message, length = ctypes.create_string_buffer(ROOM), ctypes.c_uint32()
        self.reader.call("NdefRead", message, ROOM, ctypes.byref(length))
        return message.raw[: length.value]

    def capacity(self):
        capacity = ctypes.c_uint32()
        self.reader.call("NdefGetInfo", None, ctypes.byref(capacity), None)
        return capacity.value

    def memory(self):
        size = ctypes.c_uint32()
        self.reader.call("Sim_GetCard", 0, None, ctypes.byref(size))
        memory = ctypes.create_string_buffer(size.value)
        self.reader.call("Sim_ReadMemory", 0, 0, memory, size)
        return memory.raw


class Records(unittest.TestCase):
    def setUp(self):
        self.call = Desk("sim:ntag213").reader.call

    def built(self, *additions):
        message, length = ctypes.create_string_buffer(ROOM), ctypes.c_uint32()
        for name, *texts in additions:
            self.call(name, message, ROOM, ctypes.byref(length), *texts)
        return message.raw[: length.value]

    def test_each_prefix_of_a_link(self):
        for code in range(36):
            (theirs,) = ndef.message_decoder(bytes([0xD1, 1, 2, ord("U"), code, ord("x")]))
            ours = self.built(("NdefAddUriW", theirs.iri))
            self.assertEqual((list(ndef.message_decoder(ours)), ours[4]), ([theirs], code))

    def test_several_records_short_and_long(self):
        for text in ["", "Grüezi ✓", "a" * 249, "a" * 250, "é" * 3000]:
            ours = self.built(("NdefAddUriW", "tel:+15550100"), ("NdefAddTextW", "de-CH", text))
            theirs = [ndef.UriRecord("tel:+15550100"), ndef.TextRecord(text, "de-CH")]
            self.assertEqual(ours, encoded(theirs))

    def test_their_utf_16(self):
        message, text = (
            encoded([ndef.TextRecord("é😀", "fr", "UTF-16")]),
            ctypes.create_unicode_buffer(8),
        )
        self.call("NdefGetTextW", message, len(message), 0, None, 0, text, len(text))
        self.assertEqual(text.value, "é😀")


class Tags(unittest.TestCase):
    def test_each_reads_what_the_other_wrote(self):
        for card in ["ultralight", "ultralight-c", "ntag213", "ntag216", "type4-a", "desfire"]:
            desk = Desk(f"sim:{card}")
            desk.write(encoded(RECORDS))
            self.assertEqual(desk.theirs().records, RECORDS, card)
            capacity = desk.capacity()
            self.assertEqual(desk.theirs().capacity, capacity, card)
            for length in [n for n in (capacity, 254, 255, 7) if n <= capacity]:
                with self.subTest(card=card, length=length):
                    desk.write(of_length(length))
                    self.assertEqual(desk.theirs().octets, of_length(length))
                    desk.theirs().octets = of_length(length - 1)
                    self.assertEqual(desk.read(), of_length(length - 1))

    def test_both_pass_over_the_same_lock_and_reserved_bytes(self):
        desk = Desk("sim:ntag215")
        controls = bytes.fromhex("0103 351244 0203 700B04 0300 FE000000")
        for page in range(4):
            desk.reader.call("MifWrite4", None, 4 + page, controls[4 * page :])
        desk.write(of_length(300))
        self.assertEqual(desk.theirs().octets, of_length(300))
        self.assertEqual(desk.theirs().capacity, desk.capacity())
        self.assertEqual(desk.memory()[53:56] + desk.memory()[112:123], bytes(14))

    def test_a_read_only_tag_is_one_to_nfcpy(self):
        for card in ["ntag213", "desfire-2k"]:
            desk = Desk(f"sim:{card},uid=04000000000001")
            desk.write(encoded(RECORDS), FORMAT | READ_ONLY)
            tag = desk.theirs()
            self.assertEqual((tag.records, tag.is_writeable), (RECORDS, False))

    def test_the_tlv_of_the_tags_that_nfcpy_lacks(self):
        def sectors(memory):
            return b"".join(memory[start : start + 48] for start in range(64, 1024, 64))

        records = [*RECORDS, ndef.TextRecord("x" * 100)]
        for card, area in [("classic-1k", sectors), ("iso15693", lambda memory: memory[4:])]:
            desk = Desk("sim:ultralight")
            desk.reader.call("ReaderOpen", f"sim:{card}".encode())
            desk.write(encoded(records))
            tag, _, value = nfc.tag.tt2.read_tlv(area(desk.memory()), 0, set())
            self.assertEqual((tag, list(ndef.message_decoder(value))), (3, records))
