"""The C API as it is, through ctypes.

| In C | In Python |
|---|---|
| an input array | bytes or bytearray |
| an output array or text | bytearray; `text_of` decodes one |
| an input text | str |
| a pointer to a number | a ctypes number, such as `WORD()` |
| NULL | None |

An array of fixed size is checked. Where its length is another argument, that must be true.
A call releases the GIL, so another thread can cancel a wait.

Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
"""

from __future__ import annotations

import ctypes
import functools
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

BYTE = ctypes.c_uint8
WORD = ctypes.c_uint16
DWORD = ctypes.c_uint32
SWORD = ctypes.c_int16
SDWORD = ctypes.c_int32
# The library reads and writes one byte of a BOOL, on Windows too.
BOOL = ctypes.c_uint8

_FILE = "springprox.dll" if sys.platform == "win32" else "libspringprox.so"
_ENCODING = "mbcs" if sys.platform == "win32" else "utf-8"


class SpringProxError(Exception):
    """A call failed. `status` is its MI_ code, and the message gives the cause."""

    def __init__(self, status: int, detail: str) -> None:
        super().__init__(detail)
        self.status = status


def check(status: int) -> None:
    """Raises SpringProxError for a failure. Call it on the thread that made the call."""
    if status != MI_OK:
        detail = bytearray(512)
        SPROX_GetLastErrorDetail(detail, len(detail))
        raise SpringProxError(status, text_of(detail))


def text_of(buffer: bytes | bytearray) -> str:
    """The text that a function has stored."""
    return buffer.partition(b"\0")[0].decode(_ENCODING, "replace")


@functools.cache
def _library() -> ctypes.CDLL:
    """The one beside this file, or else the system's."""
    beside = Path(__file__).resolve().with_name(_FILE)
    return ctypes.CDLL(str(beside) if beside.exists() else _FILE)


@functools.cache
def _bind(name: str, restype: Any, *argtypes: Any) -> Any:
    function = _library()[name]
    function.restype, function.argtypes = restype, argtypes
    return function


@dataclass(frozen=True)
class _Output:
    size: int

    def from_param(self, value: bytearray | None) -> object:
        if value is None:
            return None
        if len(value) < self.size:
            raise ValueError(f"it has {len(value)} bytes, and needs {self.size}")
        return (BYTE * len(value)).from_buffer(value)


class _Input(_Output):
    def from_param(self, value: bytes | bytearray | None) -> object:
        return super().from_param(None if value is None else bytearray(memoryview(value)))


class _Text:
    @staticmethod
    def from_param(value: str | None) -> object:
        return ctypes.c_char_p(None if value is None else value.encode(_ENCODING))


# fmt: off
# ==== Statuses. ====

#: Success.
MI_OK = 0
#: No card answered.
MI_NOTAGERR = -1
#: The card's answer has a wrong CRC.
MI_CRCERR = -2
#: The card sent an empty frame.
MI_EMPTY = -3
#: The card refused the key, or the access.
MI_AUTHERR = -4
#: The card's answer has a wrong parity bit.
MI_PARITYERR = -5
#: The card refused the command.
MI_CODEERR = -6
#: Anticollision needs too many levels.
MI_CASCLEVEX = -7
#: The card's UID has a wrong check byte.
MI_SERNRERR = -8
#: The block or the card is locked.
MI_LOCKED = -9
#: The card needs an authentication first.
MI_NOTAUTHERR = -10
#: The card's answer has an unexpected number of bits.
MI_BITCOUNTERR = -11
#: The card's answer has an unexpected number of bytes.
MI_BYTECOUNTERR = -12
#: The block does not hold a counter.
MI_VALUEERR = -13
#: The card did not complete the transaction.
MI_TRANSERR = -14
#: The card could not be written.
MI_WRITEERR = -15
#: The counter could not be increased.
MI_INCRERR = -16
#: The counter could not be decreased.
MI_DECRERR = -17
#: The card could not be read.
MI_READERR = -18
#: The RF chip's buffer overflowed.
MI_OVFLERR = -19
#: The reader is busy waiting for a card.
MI_POLLING = -20
#: The card's answer is badly framed.
MI_FRAMINGERR = -21
#: The card has no such address, or denies access to it.
MI_ACCESSERR = -22
#: The RF chip does not know the command.
MI_UNKNOWN_COMMAND = -23
#: Several cards answered at once.
MI_COLLERR = -24
#: The reader could not carry out the command.
MI_COMMAND_FAILED = -25
#: The reader has a hardware fault.
MI_INTERFACEERR = -26
#: The RF chip timed out.
MI_ACCESSTIMEOUT = -27
#: One of several cards cannot do anticollision.
MI_NOBITWISEANTICOLL = -28
#: Another device's RF field is present.
MI_EXTERNAL_FIELD = -29
#: The wait ended without a card.
MI_QUIT = -30
#: The card's answer has a meaningless status.
MI_CODINGERR = -31
#: The card reported an error of its maker's own.
MI_CUSTERR = -32
#: The card does not support the command.
MI_CMDSUPERR = -33
#: The card did not understand the command.
MI_CMDFMTERR = -34
#: The card does not support the command's option.
MI_CMDOPTERR = -35
#: The card reported an unspecified error.
MI_OTHERERR = -36
#: The NFC target is not active.
MI_TARGET_NOT_ACTIVE = -38
#: The RF field has gone.
MI_FIELD_DOWN = -39
#: The reader's present mode does not allow the command.
MI_WRONG_MODE = -59
#: A parameter is out of range.
MI_WRONG_PARAMETER = -60
#: No card is active under that CID.
MI_CID_NOT_ACTIVE = -71
#: The card's ATS has a wrong length.
MI_BAD_ATS_LENGTH = -75
#: The card answered ATTRIB wrongly.
MI_ATTRIB_ERROR = -76
#: The card's ATS is malformed.
MI_BAD_ATS_FORMAT = -77
#: The card broke the T=CL protocol.
MI_TCL_PROTOCOL = -78
#: The T=CL exchange failed too many times.
MI_TCL_TOO_MANY_RETRIES = -79
#: The card's answer to PPS is malformed.
MI_BAD_PPS_FORMAT = -87
#: The card did not accept PPS.
MI_PPS_ERROR = -88
#: The card cannot take a CID.
MI_CID_NOT_SUPPORTED = -92
#: Another card already has that CID.
MI_CID_ALREADY_ACTIVE = -93
#: The reader does not know the command.
MI_UNKNOWN_FUNCTION = -100
#: The reader's firmware failed.
MI_INTERNAL_ERROR = -111
#: The data does not fit the reader's buffer.
MI_BUFFER_OVERFLOW = -112
#: The data has a wrong length for the command.
MI_WRONG_LENGTH = -125
#: The reader needs more time.
MI_TIME_EXTENSION = -128
#: The card does not speak ISO 14443-4.
MI_CARD_NOT_TCL = -131
#: The reply is longer than the room for it.
MI_RESPONSE_OVERFLOW = -132
#: The reply does not have the expected layout.
MI_RESPONSE_INVALID = -133
#: The command is too long to send.
MI_COMMAND_OVERFLOW = -134
#: This reader cannot do that.
MI_FUNCTION_NOT_AVAILABLE = -240
#: A frame on the line has a wrong length.
MI_SER_LENGTH_ERR = -241
#: A frame on the line has a wrong checksum.
MI_SER_CHECKSUM_ERR = -242
#: The bytes on the line do not form the expected frame.
MI_SER_PROTO_ERR = -243
#: The reader rejected the frame.
MI_SER_PROTO_NAK = -244
#: The port is closed, missing or unusable.
MI_SER_ACCESS_ERR = -245
#: The reader fell silent in mid-exchange.
MI_SER_TIMEOUT_ERR = -246
#: The reader does not answer.
MI_SER_NORESP_ERR = -247
#: An argument or a setting is invalid.
MI_LIB_CALL_ERROR = -248
#: Out of memory.
MI_OUT_OF_MEMORY_ERROR = -249
#: The device name is invalid.
MI_READER_NAME_INVALID = -250
#: The network connection to the reader failed.
MI_READER_CONNECT_FAILED = -251
#: The instance handle is not valid.
MI_INVALID_READER_CONTEXT = -252
#: The library failed internally.
MI_LIB_INTERNAL_ERROR = -253


# ==== The bits of `SPROX_ReaderGetFeatures`. ====

#: ISO 14443 cards.
SPROX_WITH_ISO_14443 = 0x00000001
#: ISO 15693 cards.
SPROX_WITH_ISO_15693 = 0x00000002
#: FeliCa cards.
SPROX_WITH_FELICA = 0x00000004
#: NFC initiator mode.
SPROX_WITH_ISO_18092 = 0x00000008
#: NFC target mode.
SPROX_WITH_TARGET = 0x00000010
#: Contact card slots.
SPROX_WITH_ISO_7816 = 0x00000020
#: 125 kHz tags; before firmware 1.72, a fingerprint module.
SPROX_WITH_125_KHZ = 0x00000040
#: Card emulation.
SPROX_WITH_EMUL = 0x00000080
#: The ASCII framing.
SPROX_WITH_ASCII_PROTOCOL = 0x00000100
#: The Fast framing.
SPROX_WITH_BIN_PROTOCOL = 0x00000200
#: RS-485 line control.
SPROX_WITH_RS485_SERIAL = 0x00000400
#: The Bus framing.
SPROX_WITH_BIN_BUS_PROTOCOL = 0x00000800
#: An RS-485 line driver.
SPROX_WITH_RS485_DRIVER = 0x00001000
#: The last reply is kept, and can be asked for again.
SPROX_WITH_DUAL_BUFFERS = 0x00002000
#: 115200 bit/s.
SPROX_WITH_BAUDRATE_115200 = 0x00004000
#: Frames of 1024 bytes.
SPROX_WITH_XXL_BUFFERS = 0x00008000
#: USB, as a serial port.
SPROX_WITH_USB_VCP = 0x00010000
#: USB, as a smart card reader.
SPROX_WITH_USB_CCID = 0x00020000
#: USB, as a HID device.
SPROX_WITH_USB_HID = 0x00040000
#: Several antennas.
SPROX_WITH_MANY_ANTENNAS = 0x00100000
#: An I2C bus.
SPROX_WITH_I2C_BUS = 0x00200000
#: Configuration registers.
SPROX_WITH_FEED = 0x00400000
#: Memory for the user's data.
SPROX_WITH_STORAGE = 0x00800000
#: A text console.
SPROX_WITH_HUMAN_CONSOLE = 0x01000000
#: One customer's variant of the firmware.
SPROX_WITH_NORALSY_SPECIFIC = 0x02000000


# ==== Constants. ====

#: The framing's bits in the device settings.
SPROX_SETTINGS_PROTOCOL_MASK = 0x00000003
#: The OSI3964R framing.
SPROX_SETTINGS_PROTOCOL_OSI = 0x00000000
#: The ASCII framing.
SPROX_SETTINGS_PROTOCOL_ASCII = 0x00000001
#: The Fast framing.
SPROX_SETTINGS_PROTOCOL_BIN = 0x00000002
#: The Bus framing.
SPROX_SETTINGS_PROTOCOL_BUS = 0x00000003
#: Never reported. When set, the bit means SPROX_SETTINGS_FORCE_PROTOCOL.
SPROX_SETTINGS_HARDWARE_CTRL = 0x00000004
#: The speed's bit in the device settings.
SPROX_SETTINGS_BAUDRATE_MASK = 0x00000008
#: 38400 bit/s.
SPROX_SETTINGS_BAUDRATE_38400 = 0x00000000
#: 115200 bit/s.
SPROX_SETTINGS_BAUDRATE_115200 = 0x00000008
#: The channel's bits in the device settings.
SPROX_SETTINGS_CHANNEL_MASK = 0x00000060
#: A plain serial line.
SPROX_SETTINGS_CHANNEL_RS232 = 0x00000000
#: An RS-485 line.
SPROX_SETTINGS_CHANNEL_RS485 = 0x00000020
#: USB. Never reported.
SPROX_SETTINGS_CHANNEL_USB = 0x00000040
#: TCP. Never reported.
SPROX_SETTINGS_CHANNEL_TCP = 0x00000060
#: Use RS-485 line control.
SPROX_SETTINGS_FORCE_CHANNEL_RS485 = 0x00000020
#: Allow only the given speed.
SPROX_SETTINGS_FORCE_BAUDRATE = 0x00000010
#: Allow only the given framing.
SPROX_SETTINGS_FORCE_PROTOCOL = 0x00000004
#: The LED is off.
LED_OFF = 0x00
#: The LED is on.
LED_ON = 0x01
#: The LED blinks slowly.
LED_BLINK_SLOW = 0x02
#: The coupler uses the LED as it sees fit.
LED_AUTO = 0x03
#: The LED blinks fast.
LED_BLINK_FAST = 0x04
#: The LED beats like a heart.
LED_HEART_BEAT = 0x05
#: The inverse of LED_BLINK_SLOW.
LED_BLINK_SLOW_INV = 0x06
#: The inverse of LED_BLINK_FAST.
LED_BLINK_FAST_INV = 0x07
#: The inverse of LED_HEART_BEAT.
LED_BLINK_HEART_INV = 0x08
#: The RF mode for ISO 14443-A.
CFG_MODE_ISO_14443_A = 0x01
#: The RF mode for ISO 14443-B.
CFG_MODE_ISO_14443_B = 0x02
#: The RF mode for Innovatron.
CFG_MODE_ISO_14443_Bi = 0x03
#: The RF mode for ISO 15693.
CFG_MODE_ISO_15693 = 0x04
#: The RF mode for ICODE1.
CFG_MODE_ICODE1 = 0x05
#: The RF mode for PicoPass over ISO 14443-B.
CFG_MODE_INSIDE_PICO_14443 = 0x10
#: The RF mode for PicoPass over ISO 15693.
CFG_MODE_INSIDE_PICO_15693 = 0x13
#: The usual RF mode for PicoPass.
CFG_MODE_INSIDE_PICO = CFG_MODE_INSIDE_PICO_14443
#: ISO 14443-A cards, Mifare and NTAG included.
PROTO_14443_A = 0x0001
#: ISO 14443-B cards.
PROTO_14443_B = 0x0002
#: ISO 15693 cards.
PROTO_15693 = 0x0004
#: ICODE1 cards.
PROTO_ICODE1 = 0x0008
#: PicoPass and PicoTag over ISO 14443-B.
PROTO_INSIDE_PICO_14443 = 0x0010
#: The usual protocol of PicoPass.
PROTO_INSIDE_PICO = PROTO_INSIDE_PICO_14443
#: ST SRx memories.
PROTO_ST_SR = 0x0020
#: ASK CTS tickets.
PROTO_ASK_CTS = 0x0040
#: Innovatron cards.
PROTO_INNOVATRON = 0x0080
#: Innovatron cards, also called type B'.
PROTO_14443_Bi = PROTO_INNOVATRON
#: Early Calypso cards, which speak Innovatron.
PROTO_CALYPSO = PROTO_INNOVATRON
#: Jewel and Topaz tags.
PROTO_INNOVISION_JEWEL = 0x0400
#: Kovio RF barcodes.
PROTO_KOVIO_BARCODE = 0x0800
#: FeliCa cards.
PROTO_FELICA = 0x1000
#: PicoPass and PicoTag over ISO 15693.
PROTO_INSIDE_PICO_15693 = 0x2000
#: Whatever the reader supports.
PROTO_ANY = 0xFFFF
#: Access to a Mifare block: either key may do anything.
ACC_BLOCK_TRANSPORT = 0x00
#: Access to a Mifare block: either key reads, and key B writes.
ACC_BLOCK_DATA = 0x04
#: The same as ACC_BLOCK_DATA. A counter needs ACC_BLOCK_COUNTER.
ACC_BLOCK_VALUE = ACC_BLOCK_DATA
#: Access to a Mifare block: either key reads and decrements; key B writes and increments.
ACC_BLOCK_COUNTER = 0x06
#: Access to a Mifare trailer: key B changes the keys and the access bits.
ACC_AUTH_NORMAL = 0x03
#: Access to a Mifare trailer: key A changes everything, and can read key B.
ACC_AUTH_TRANSPORT = 0x01
#: In a key index: a key in the coupler's RAM.
MIF_RAM_KEY = 0x80
#: In a key index: a key in the coupler's EEPROM.
MIF_E2_KEY = 0x40
#: In a key index: a key that was passed by value.
MIF_CODED_KEY = 0xC0
#: In a key index: key A.
MIF_KEY_A = 0x00
#: In a key index: key B.
MIF_KEY_B = 0x20
#: A mode of `Mf500InterfaceOpen`.
USB = 0x00000031
#: The other mode of `Mf500InterfaceOpen`.
RS232 = 0x00000040


# ==== DES and MD5, for compatibility with the 1.41 DLL only: both are broken. ====



def SPROX_DES_Init(context: bytearray | None, key: bytes | bytearray | None) -> int:
    """For compatibility only. Prepares `context` for DES with `key`. A NULL `context`, here and in the
    other DES and 3DES functions, means one built-in context that they all share.

    A NULL `key` gives MI_LIB_CALL_ERROR."""
    return int(_bind("SPROX_DES_Init", SWORD, _Output(768), _Input(8))(context, key))


def SPROX_3DES_Init(context: bytearray | None, key1: bytes | bytearray | None, key2: bytes | bytearray | None, key3: bytes | bytearray | None) -> int:
    """For compatibility only. Prepares `context` for triple DES (encrypt, decrypt, encrypt).

    A NULL key gives MI_LIB_CALL_ERROR."""
    return int(_bind("SPROX_3DES_Init", SWORD, _Output(768), _Input(8), _Input(8), _Input(8))(context, key1, key2, key3))


def SPROX_DES_Encrypt(context: bytearray | None, output: bytearray | None, input: bytes | bytearray | None) -> int:
    """For compatibility only. Encrypts one block with DES. A NULL `input` means what `output` holds.

    A NULL `output` gives MI_LIB_CALL_ERROR."""
    return int(_bind("SPROX_DES_Encrypt", SWORD, _Output(768), _Output(8), _Input(8))(context, output, input))


def SPROX_DES_Decrypt(context: bytearray | None, output: bytearray | None, input: bytes | bytearray | None) -> int:
    """For compatibility only. The inverse of `SPROX_DES_Encrypt`, with the same rules."""
    return int(_bind("SPROX_DES_Decrypt", SWORD, _Output(768), _Output(8), _Input(8))(context, output, input))


def SPROX_3DES_Encrypt(context: bytearray | None, output: bytearray | None, input: bytes | bytearray | None) -> int:
    """For compatibility only. As `SPROX_DES_Encrypt`, with triple DES."""
    return int(_bind("SPROX_3DES_Encrypt", SWORD, _Output(768), _Output(8), _Input(8))(context, output, input))


def SPROX_3DES_Decrypt(context: bytearray | None, output: bytearray | None, input: bytes | bytearray | None) -> int:
    """For compatibility only. As `SPROX_DES_Decrypt`, with triple DES."""
    return int(_bind("SPROX_3DES_Decrypt", SWORD, _Output(768), _Output(8), _Input(8))(context, output, input))


def SPROX_MD5_Init(context: bytearray | None) -> int:
    """For compatibility only. Starts an MD5 digest in `context`. A NULL `context`, here and in the
    other MD5 functions, means a built-in one."""
    return int(_bind("SPROX_MD5_Init", SWORD, _Output(88))(context))


def SPROX_MD5_Update(context: bytearray | None, input: bytes | bytearray | None, size: int) -> int:
    """For compatibility only. Adds the `size` bytes of `input` to the digest.

    A NULL `input` with a size, or a damaged context, gives MI_LIB_CALL_ERROR."""
    return int(_bind("SPROX_MD5_Update", SWORD, _Output(88), _Input(0), DWORD)(context, input, size))


def SPROX_MD5_Final(context: bytearray | None, digest: bytearray | None) -> int:
    """For compatibility only. Stores the digest of all that was added.

    A NULL `digest`, or a damaged context, gives MI_LIB_CALL_ERROR."""
    return int(_bind("SPROX_MD5_Final", SWORD, _Output(88), _Output(16))(context, digest))


# ==== The machine's USB devices and serial ports. Listing them opens none. ====



def SPROX_EnumUSBDevices(idx: int, device: bytearray | None, description: bytearray | None) -> int:
    """Stores the name by which SPROX_ReaderOpen opens the USB device number `idx`, counted from 0, as
    `USB:serial`, and its product text. Each buffer takes 64 characters, and `description` may be
    NULL. The devices are those of FTDI's D2XX driver or, if it has none, the serial ports of FTDI's
    and SpringCard's USB devices.

    A NULL `device`, or an `idx` past the last device, gives MI_LIB_CALL_ERROR. If the system cannot
    list its devices, the result is MI_SER_ACCESS_ERR."""
    return int(_bind("SPROX_EnumUSBDevices", SWORD, DWORD, _Output(0), _Output(0))(idx, device, description))


def SPROXx_EnumUSBDevices(idx: int, device: bytearray | None, description: bytearray | None) -> int:
    """The same as `SPROX_EnumUSBDevices`."""
    return int(_bind("SPROXx_EnumUSBDevices", SWORD, DWORD, _Output(0), _Output(0))(idx, device, description))


def SPROX_GetCommNames(buffer: bytearray | None, length: int) -> int:
    """Stores a line for each serial port: `name=description;manufacturer;driver;bus;vid;pid;` and a
    line feed. The last four fields are in lower case, and a field that is not known is empty. The
    text is cut to fit `length` characters, its NUL included.

    A NULL `buffer`, a `length` of 0, or a system that cannot list its ports, gives
    MI_LIB_INTERNAL_ERROR."""
    return int(_bind("SPROX_GetCommNames", SWORD, _Output(0), WORD)(buffer, length))


def SPROXx_GetCommNames(buffer: bytearray | None, length: int) -> int:
    """The same as `SPROX_GetCommNames`."""
    return int(_bind("SPROXx_GetCommNames", SWORD, _Output(0), WORD)(buffer, length))


# ==== Helpers for CRCs, hexadecimal text and memory. ====



def SPROX_ComputeIso14443ACrc(crc: bytearray | None, buffer: bytes | bytearray | None, size: int) -> int:
    """Returns the ISO 14443-A CRC of the `size` bytes of `buffer`, which counts as empty if NULL.
    Unless `crc` is NULL, also stores it there as it goes on the air, low byte first."""
    return int(_bind("SPROX_ComputeIso14443ACrc", WORD, _Output(2), _Input(0), WORD)(crc, buffer, size))


def SPROX_ComputeIso14443BCrc(crc: bytearray | None, buffer: bytes | bytearray | None, size: int) -> int:
    """The same as `SPROX_ComputeIso14443ACrc`, for the CRC of ISO 14443-B and ISO 15693."""
    return int(_bind("SPROX_ComputeIso14443BCrc", WORD, _Output(2), _Input(0), WORD)(crc, buffer, size))


def SPROX_StrLen(buffer: str | None) -> int:
    """Returns the number of characters before the NUL, modulo 65536. NULL has none."""
    return int(_bind("SPROX_StrLen", WORD, _Text)(buffer))


def SPROXx_StrLen(buffer: str | None) -> int:
    """The same as `SPROX_StrLen`."""
    return int(_bind("SPROXx_StrLen", WORD, _Text)(buffer))


def SPROX_ArrayToString(string: bytearray | None, buffer: bytes | bytearray | None, size: int) -> int:
    """Spells the `size` bytes of `buffer` in upper-case hexadecimal. `string` must have room for
    twice `size` characters and a NUL.

    A NULL gives MI_LIB_CALL_ERROR, even with a `size` of 0."""
    return int(_bind("SPROX_ArrayToString", SWORD, _Output(0), _Input(0), WORD)(string, buffer, size))


def SPROXx_ArrayToString(string: bytearray | None, buffer: bytes | bytearray | None, size: int) -> int:
    """The same as `SPROX_ArrayToString`."""
    return int(_bind("SPROXx_ArrayToString", SWORD, _Output(0), _Input(0), WORD)(string, buffer, size))


def SPROX_StringToArray(buffer: bytearray | None, string: str | None, size: int) -> int:
    """Stores in `buffer` the `size` bytes that `string` begins with, in hexadecimal of either case.
    What follows them is ignored.

    A NULL, a shorter text or a character that is not a digit gives MI_LIB_CALL_ERROR."""
    return int(_bind("SPROX_StringToArray", SWORD, _Output(0), _Text, WORD)(buffer, string, size))


def SPROXx_StringToArray(buffer: bytearray | None, string: str | None, size: int) -> int:
    """The same as `SPROX_StringToArray`."""
    return int(_bind("SPROXx_StringToArray", SWORD, _Output(0), _Text, WORD)(buffer, string, size))


def SPROX_Malloc(buffer: ctypes.c_void_p | None, size: int) -> int:
    """Allocates `size` bytes, not cleared, and stores their address. `SPROX_Free` releases them.

    A NULL `buffer` gives MI_LIB_CALL_ERROR, and a lack of memory MI_OUT_OF_MEMORY_ERROR."""
    return int(_bind("SPROX_Malloc", SWORD, ctypes.POINTER(ctypes.c_void_p), WORD)(buffer, size))


def SPROXx_Malloc(buffer: ctypes.c_void_p | None, size: int) -> int:
    """The same as `SPROX_Malloc`."""
    return int(_bind("SPROXx_Malloc", SWORD, ctypes.POINTER(ctypes.c_void_p), WORD)(buffer, size))


def SPROX_Free(buffer: int | None) -> int:
    """Releases memory from `SPROX_Malloc`. NULL gives MI_LIB_CALL_ERROR."""
    return int(_bind("SPROX_Free", SWORD, ctypes.c_void_p)(buffer))


def SPROXx_Free(buffer: int | None) -> int:
    """The same as `SPROX_Free`."""
    return int(_bind("SPROXx_Free", SWORD, ctypes.c_void_p)(buffer))


# ==== Instances. ====



def SPROXx_CreateInstance() -> int:
    """Makes an instance, whose reader is closed. Returns its handle, or NULL if none can be made."""
    return int(_bind("SPROXx_CreateInstance", ctypes.c_void_p)() or 0)


def SPROXx_DestroyInstance(rInst: int | None) -> None:
    """Ends the instance's waits, closes its reader and frees it. From then on its handle gives
    MI_INVALID_READER_CONTEXT. NULL, or a handle that is not valid, is ignored."""
    _bind("SPROXx_DestroyInstance", None, ctypes.c_void_p)(rInst)


def SPROX_SelectInstance(rInst: int | None) -> None:
    """Chooses, for the whole process, the instance on which functions without a handle work. NULL
    chooses the built-in one, which is selected at first. Nothing is opened or closed.

    While the selected handle is not valid, those functions give MI_INVALID_READER_CONTEXT."""
    _bind("SPROX_SelectInstance", None, ctypes.c_void_p)(rInst)


# ==== The library's name and messages. ====



def SPROX_GetLibrary(library: bytearray | None, len: int) -> int:
    """Stores the library's name and the version of the API that it offers, as `NAME M.mm`. The text
    has under 64 characters, and is cut to fit `len`, its NUL included.

    A NULL `library`, or a `len` of 0, gives MI_LIB_CALL_ERROR."""
    return int(_bind("SPROX_GetLibrary", SWORD, _Output(0), WORD)(library, len))


def SPROXx_GetLibrary(library: bytearray | None, len: int) -> int:
    """The same as `SPROX_GetLibrary`."""
    return int(_bind("SPROXx_GetLibrary", SWORD, _Output(0), WORD)(library, len))


def SPROX_GetErrorMessage(status: int) -> bytes:
    """Returns the meaning of a status, in one line of English. An unknown status gives a text with
    its number. The result is never NULL, stays valid for ever and must not be freed."""
    return bytes(_bind("SPROX_GetErrorMessage", ctypes.c_char_p, SWORD)(status))


def SPROXx_GetErrorMessage(status: int) -> bytes:
    """The same as `SPROX_GetErrorMessage`."""
    return bytes(_bind("SPROXx_GetErrorMessage", ctypes.c_char_p, SWORD)(status))


# ==== The trace. ====



def SPROX_SetVerbose(level: int, filename: str | None) -> None:
    """Starts or ends the program's own trace, for the whole process. Keys and sector trailers are
    masked. A trace that SPRINGPROX_LOG asks for goes on regardless.

    `level` is a sum of 0x02 or 0x01 (frames and retries), 0x04 (opening and closing) and 0x10
    (calls). `filename` is 'stdout' or 'CON', 'stderr' or 'ERR', or a file to append to. NULL, an
    empty name, 'DLG' and a file that cannot be opened give no trace."""
    _bind("SPROX_SetVerbose", None, BYTE, _Text)(level, filename)


# ==== Why a call failed. ====



def SPROX_GetLastErrorDetail(text: bytearray | None, len: int) -> int:
    """Stores the cause of the calling thread's last failure, and its cure where there is one, as a
    line of English. The text is cut to fit `len`, its NUL included; 512 is ample. It is empty if no
    call has failed on this thread, and a call that succeeds does not clear it.

    A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered."""
    return int(_bind("SPROX_GetLastErrorDetail", SWORD, _Output(0), WORD)(text, len))


def SPROXx_GetLastErrorDetail(text: bytearray | None, len: int) -> int:
    """The same as `SPROX_GetLastErrorDetail`."""
    return int(_bind("SPROXx_GetLastErrorDetail", SWORD, _Output(0), WORD)(text, len))
