"""mrtdreader, unchanged, reads the passport."""

import unittest

from hosts import through_libnfc
from rig import WORK

SPECIMEN = "L898902C<3UTO6908061F9406236ZE184226B<<<<<14"
OTHER = "X123456785UTO8001014M3001019<<<<<<<<<<<<<<00"
IMAGE = WORK / "image.jpg"


def read(options, second_line):
    IMAGE.unlink(missing_ok=True)
    return through_libnfc(f"sim:{options}", "env", "-C", WORK, "mrtdreader", second_line)


class Passport(unittest.TestCase):
    def test_the_specimen(self):
        printed = read("passport", SPECIMEN)
        self.assertIn("Challenge successful!", printed)
        self.assertIn("ERIKSSON<<ANNA<MARIA", printed)
        image = IMAGE.read_bytes()
        self.assertEqual((image[:2], len(image), image[-2:]), (b"\xff\xd8", 159, b"\xff\xd9"))

    def test_another_holder_and_picture(self):
        picture = WORK / "holder.jpg"
        picture.write_bytes(bytes.fromhex("FFD8 FFC0000B 08 0140 00F0 03") + bytes(range(256)) * 50)
        zone = "P<UTODOE<<JOHN".ljust(44, "<") + OTHER
        self.assertIn(zone[:44], read(f"passport,mrz={zone},picture={picture}", OTHER))
        self.assertEqual(IMAGE.read_bytes(), picture.read_bytes())

    def test_another_s_zone_opens_nothing(self):
        with self.assertRaisesRegex(AssertionError, "ended with"):
            read("passport", OTHER)
        self.assertFalse(IMAGE.exists())
