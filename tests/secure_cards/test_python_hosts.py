"""python-desfire and nfcpy, over the C API."""

import unittest

import nfc.clf
import nfc.tag
from desfire import DESFire, DESFireKey
from desfire.enums import DESFireCommunicationMode, DESFireKeySettings, DESFireKeyType
from desfire.exceptions import DESFireCommunicationError
from desfire.schemas import FilePermissions, FileSettings, KeySettings
from hosts import Failed, Reader


class Device(Reader):
    """A reader as python-desfire wants one."""

    def transceive(self, frame):
        return list(self.exchange(bytes(frame)))


class Frontend:
    """A reader as nfcpy wants one."""

    def __init__(self, device):
        self.reader = Reader(device)

    def sense(self, *_):
        self.reader.select()
        atqa, uid, sak = map(bytearray, [self.reader.atqa, self.reader.uid, self.reader.sak])
        return nfc.clf.RemoteTarget("106A", sens_res=atqa, sel_res=sak, sdd_res=uid)

    def exchange(self, frame, timeout):
        try:
            return bytearray(self.reader.exchange(bytes(frame)))
        except Failed as failure:
            raise nfc.clf.TimeoutError from failure


class PythonDesfire(unittest.TestCase):
    def test_an_aes_application_with_an_enciphered_file(self):
        card = DESFire(Device("sim:desfire,uid=04112233445566"))
        card.authenticate(0, DESFireKey(card.get_key_setting(), "00" * 8))
        self.assertEqual(bytes(card.get_real_uid()).hex(), "04112233445566")

        everything = [DESFireKeySettings.KS_FACTORY_DEFAULT]
        aes = KeySettings(settings=everything, key_type=DESFireKeyType.DF_KEY_AES)
        old, new = DESFireKey(aes, "00" * 16), DESFireKey(aes, "5A" * 16)
        card.create_application("123456", aes, 2)
        card.select_application("123456")
        # It turns the key that it is given into the session key.
        card.authenticate(0, DESFireKey(aes, "00" * 16))
        card.change_key(1, old, new, 7)
        self.assertEqual(card.get_key_version(1), 7)

        mode, data = DESFireCommunicationMode.ENCRYPTED, list(range(32))
        rights = FilePermissions(read_key=1, write_key=1, read_write_key=1)
        card.create_standard_file(1, FileSettings(mode, permissions=rights, file_size=32))
        settings = card.get_file_settings(1)
        with self.assertRaises(DESFireCommunicationError) as refusal:
            card.read_file_data(1, settings)
        self.assertEqual(refusal.exception.status_code, 0xAE)
        card.authenticate(1, DESFireKey(aes, "5A" * 16))
        card.write_file_data(1, 0, mode, data)
        self.assertEqual(card.read_file_data(1, settings), data)


class Nfcpy(unittest.TestCase):
    def test_an_ultralight_c_takes_its_key_and_no_other(self):
        frontend = Frontend("sim:ultralight-c")
        tag = nfc.tag.activate(frontend, frontend.sense())
        self.assertIn("Ultralight C", tag.product)
        self.assertTrue(tag.authenticate(b""))
        frontend.sense()
        try:
            opened = tag.authenticate(bytes(range(16)))
        except nfc.tag.TagCommandError:
            opened = False
        self.assertFalse(opened)
