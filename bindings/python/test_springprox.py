"""Tests of the module's conversions, on the emulator."""

import ctypes
import unittest

import springprox as sp

KEY = b"\xff" * 6


class Conversions(unittest.TestCase):
    def setUp(self) -> None:
        self.reader = sp.SPROXx_CreateInstance()
        self.addCleanup(sp.SPROXx_DestroyInstance, self.reader)
        sp.check(sp.SPROXx_ReaderOpen(self.reader, "sim:"))
        sp.check(sp.SPROXx_Find(self.reader, sp.PROTO_ANY, None, None, None))

    def test_a_short_array_never_reaches_the_library(self) -> None:
        with self.assertRaisesRegex(ctypes.ArgumentError, "has 15 bytes, and needs 16"):
            sp.SPROXx_MifStReadBlock(self.reader, None, 4, bytearray(15), KEY)
        with self.assertRaisesRegex(ctypes.ArgumentError, "has 5 bytes, and needs 6"):
            sp.SPROXx_MifStReadBlock(self.reader, None, 4, bytearray(16), KEY[:5])

    def test_a_signed_number_goes_both_ways(self) -> None:
        value = sp.SDWORD()
        sp.check(sp.SPROXx_MifStWriteCounter(self.reader, None, 5, -70000, KEY))
        sp.check(sp.SPROXx_MifStReadCounter(self.reader, None, 5, value, KEY))
        self.assertEqual(value.value, -70000)

    def test_a_failure_carries_its_status_and_cause(self) -> None:
        with self.assertRaisesRegex(sp.SpringProxError, "/nonexistent/é") as caught:
            sp.check(sp.SPROXx_ReaderOpen(self.reader, "/nonexistent/é"))
        self.assertEqual(caught.exception.status, sp.MI_SER_ACCESS_ERR)

    def test_a_returned_text(self) -> None:
        self.assertEqual(sp.SPROX_GetErrorMessage(sp.MI_NOTAGERR), b"No card answered")


if __name__ == "__main__":
    unittest.main()
