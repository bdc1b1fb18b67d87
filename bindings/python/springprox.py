"""The C API as it is, through ctypes.

| In C | In Python |
|---|---|
| an input array | bytes or bytearray |
| an output array or text | bytearray; `text_of` decodes one |
| an input text | str |
| a pointer to a number | a ctypes number, such as `WORD()` |
| NULL | None |

A number that its C type cannot hold, and an array that is shorter than the call needs, raise
ValueError before anything is sent. A call releases the GIL, and Ctrl-C ends a wait.

Generated from src/ffi/api by `make bless`; do not edit. MIT OR Apache-2.0.
"""

from __future__ import annotations

import contextlib
import ctypes
import functools
import operator
import sys
import threading
from concurrent import futures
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
#: (context, index, command, command_length, response, response_room) gives the response's length.
SPROX_APDU_HANDLER = ctypes.CFUNCTYPE(
    ctypes.c_int, ctypes.c_void_p, DWORD, ctypes.POINTER(BYTE), WORD, ctypes.POINTER(BYTE), WORD
)

_FILE = "springprox.dll" if sys.platform == "win32" else "libspringprox.so"
_ENCODING = "mbcs" if sys.platform == "win32" else "utf-8"


def text_of(buffer: bytes | bytearray) -> str:
    """The text that a function has stored."""
    return buffer.partition(b"\0")[0].decode(_ENCODING, "replace")


@functools.cache
def _library() -> ctypes.CDLL:
    """The one beside this file, or else the system's."""
    beside = Path(__file__).resolve().with_name(_FILE)
    return ctypes.CDLL(str(beside) if beside.exists() else _FILE)


class SpringProxError(Exception):
    """A call failed. `status` is its MI_ code, and the message gives the cause."""

    def __init__(self, status: int, detail: str) -> None:
        super().__init__(detail)
        self.status = status

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.status, str(self)), self.__dict__


class MayHaveExecutedError(SpringProxError):
    """The card may have executed the command. Read it back before trying again."""


class NoCardError(SpringProxError):
    """No card answered."""


class RadioError(SpringProxError):
    """A card's answer was garbled, or several cards answered at once."""


class AuthenticationError(SpringProxError):
    """The card refused the key or the access."""


class CardRefusedError(SpringProxError):
    """The card refused the command for another reason."""


class ReaderError(SpringProxError):
    """The reader refused the command, has a fault, or gave a reply that makes no sense."""


class LinkError(SpringProxError):
    """The reader does not answer, or the line spoils its frames."""


class PortError(SpringProxError):
    """The port is closed, missing, in use, forbidden or unplugged."""


class ArgumentError(SpringProxError, ValueError):
    """The library refused an argument or a setting."""


class NotAvailableError(SpringProxError):
    """This reader or this card cannot do that."""


class BusyError(SpringProxError):
    """The reader is busy waiting for a card."""


class WaitTimeoutError(SpringProxError, TimeoutError):
    """A wait ran out without a card."""


class CancelledError(SpringProxError):
    """Another thread ended the wait."""


class InternalError(SpringProxError):
    """The library failed, or ran out of memory."""


def check(status: int) -> None:
    """Raises a SpringProxError for a failure. Call it on the thread that made the call."""
    if status == MI_OK:
        return
    failure = _Failure.last()
    errors = {
        SPROX_ERROR_KIND_MAY_HAVE_EXECUTED: MayHaveExecutedError,
        SPROX_ERROR_KIND_NO_CARD: NoCardError,
        SPROX_ERROR_KIND_RADIO: RadioError,
        SPROX_ERROR_KIND_AUTHENTICATION: AuthenticationError,
        SPROX_ERROR_KIND_CARD_REFUSED: CardRefusedError,
        SPROX_ERROR_KIND_READER: ReaderError,
        SPROX_ERROR_KIND_LINK: LinkError,
        SPROX_ERROR_KIND_PORT: PortError,
        SPROX_ERROR_KIND_ARGUMENT: ArgumentError,
        SPROX_ERROR_KIND_NOT_AVAILABLE: NotAvailableError,
        SPROX_ERROR_KIND_BUSY: BusyError,
        SPROX_ERROR_KIND_TIMED_OUT: WaitTimeoutError,
        SPROX_ERROR_KIND_CANCELLED: CancelledError,
        SPROX_ERROR_KIND_INTERNAL: InternalError,
    }
    raise errors.get(failure.kind, SpringProxError)(status, failure.detail)


@dataclass(frozen=True)
class _Failure:
    kind: int
    detail: str

    @staticmethod
    def last() -> _Failure:
        """That of this thread."""
        kind, detail = SPROX_ERROR_KIND_NONE, bytearray(512)
        # The system's library may be one that lacks these calls.
        with contextlib.suppress(AttributeError):
            SPROX_GetLastErrorDetail(detail, len(detail))
            kind = SPROX_GetLastErrorKind()
        return _Failure(kind, text_of(detail))


class _BadValue(ValueError, ctypes.ArgumentError):
    """A wrong size or range. A program may also catch it as ctypes' own complaint."""


class _BadType(TypeError, ctypes.ArgumentError):
    """The same, for a wrong type."""


class _ThreadState(threading.local):
    def __init__(self) -> None:
        #: The failure of a wait that ran on another thread, until this one has a later failure.
        self.failure: _Failure | None = None
        #: Where the library stores a UID. No length of one byte can overrun it.
        self.uid = (BYTE * 255)()


_thread = _ThreadState()
#: The addresses that SPROX_Malloc has given, and SPROX_Free has not taken back.
_allocations: set[int] = set()
#: The library may call these at any later time, so none is ever collected.
_handlers: list[Any] = []


def _target(value: Any) -> Any:
    """What `byref` or `pointer` refers to, or else the value itself."""
    if isinstance(value, ctypes._Pointer):
        return value.contents if value else None
    return getattr(value, "_obj", value)


def _value(number: Any, name: str = "a length") -> int:
    """An int, or the one in a ctypes number. NULL counts as 0."""
    number = _target(number)
    if isinstance(number, ctypes.Array) and len(number) > 0:
        number = number[0]
    elif isinstance(number, ctypes._SimpleCData):
        number = number.value
    try:
        return 0 if number is None else operator.index(number)
    except TypeError:
        raise _BadType(f"{name} must be an integer, not {type(number).__name__}") from None


def _within(name: str, value: Any, least: int, most: int) -> int:
    if value is None:
        raise _BadType(f"{name} must be an integer, not None")
    number = _value(value, name)
    if not least <= number <= most:
        raise _BadValue(f"{name} is {number}, and must be from {least} to {most}")
    return number


def _number(name: str, value: Any, ctype: Any) -> Any:
    if value is None and ctype is ctypes.c_void_p:
        return ctype()
    span = 1 << 8 * ctypes.sizeof(ctype)
    least = -span // 2 if ctype(-1).value < 0 else 0
    return ctype(_within(name, value, least, least + span - 1))


def _amount(name: str, value: Any) -> Any:
    """A card takes a larger amount for a negative one, and a debit would then credit it."""
    return DWORD(_within(name, value, 0, 0x7FFF_FFFF))


def _variable(name: str, value: Any, ctype: Any) -> Any:
    target = _target(value)
    if target is None:
        return None
    is_array = isinstance(target, ctypes.Array) and len(target) > 0
    if not issubclass(target._type_ if is_array else type(target), ctype):
        raise _BadType(f"{name} must be a {ctype.__name__} or None, not {type(target).__name__}")
    return ctypes.byref(target)


def _allocation(name: str, value: Any) -> Any:
    address = _number(name, value, ctypes.c_void_p)
    if address.value is not None:
        try:
            _allocations.remove(address.value)
        except KeyError:
            raise _BadValue(f"{name} is not from SPROX_Malloc, or was freed already") from None
    return address


def _handler(name: str, value: Any) -> Any:
    if value is not None and not isinstance(value, SPROX_APDU_HANDLER):
        raise _BadType(f"{name} must be a SPROX_APDU_HANDLER, not {type(value).__name__}")
    _handlers.append(value)
    return value


def _context(name: str, value: Any) -> Any:
    """An address that the library only hands back: a number, or any pointer of ctypes."""
    if value is None or isinstance(value, int):
        return _number(name, value, ctypes.c_void_p)
    return ctypes.cast(value, ctypes.c_void_p)


def _view(name: str, value: Any, size: int) -> memoryview:
    try:
        view = memoryview(value)
    except TypeError:
        raise _BadType(f"{name} must be bytes or a bytearray, not {type(value).__name__}") from None
    if view.nbytes < size:
        raise _BadValue(f"{name} has {view.nbytes} bytes, and needs {size}")
    return view


def _input(name: str, value: Any, size: int) -> Any:
    if value is None:
        return None
    data = _view(name, value, size).tobytes()
    # Under SPRINGPROX_COMPAT, the library reads an ATQB of 11 bytes in place of a PUPI of 4.
    return ctypes.create_string_buffer(data, max(len(data), 11))


def _output(name: str, value: Any, size: int) -> Any:
    if value is None:
        return None
    view = _view(name, value, size)
    if view.readonly or not view.c_contiguous:
        raise _BadType(f"{name} must be a bytearray, not {type(value).__name__}")
    return (BYTE * view.nbytes).from_buffer(view)


def _text(name: str, value: Any) -> Any:
    if value is None:
        return None
    if not isinstance(value, str):
        raise _BadType(f"{name} must be a str, not {type(value).__name__}")
    if "\0" in value:
        raise _BadValue(f"{name} has a NUL character, at which C would cut it")
    try:
        return ctypes.c_char_p(value.encode(_ENCODING))
    except UnicodeEncodeError as error:
        raise _BadValue(f"{name}: {error}") from None


def _bits(count: int) -> int:
    return (count + 7) // 8


def _sector(number: int) -> int:
    return 48 if number < 32 else 240


class _FoundUid:
    """The output of a find.

    The library may assume more room than is stated: that of an earlier find at the same address,
    or 12 bytes under SPRINGPROX_COMPAT. So it gets a buffer of ours, which is copied afterwards.
    """

    def __init__(self, name: str, value: Any, stated: int) -> None:
        self._output = _output(name, value, stated if stated >= 4 else 10)
        self._as_parameter_ = None if value is None else _thread.uid
        if value is not None:
            self._before = bytes(self._output)[:255].ljust(255, b"\0")
            ctypes.memmove(_thread.uid, self._before, 255)

    def copy_back(self) -> bool:
        """Whether the UID fits."""
        if self._as_parameter_ is None:
            return True
        after, room = bytes(self._as_parameter_), min(len(self._output), 255)
        fits = after[room:] == self._before[room:]
        if fits:
            self._output[:room] = after[:room]
        return fits


@functools.cache
def _bind(name: str, restype: Any) -> Any:
    function = _library()[name]
    function.restype = restype
    return function


def _call(name: str, restype: Any, *arguments: Any) -> Any:
    """Calls the library, with arguments that are checked and converted."""
    plain_name, failure = name.replace("SPROXx_", "SPROX_"), _thread.failure
    if failure and plain_name == "SPROX_GetLastErrorKind":
        return failure.kind
    result = _bind(name, restype)(*arguments)
    if plain_name == "SPROX_GetLastErrorDetail":
        if failure and result == MI_OK:
            _store_text(failure.detail, *arguments)
    elif restype is SWORD and result != MI_OK:
        _thread.failure = None
    elif plain_name == "SPROX_Malloc":
        _allocations.add(_value(arguments[0]))
    if not all(uid.copy_back() for uid in arguments if isinstance(uid, _FoundUid)):
        _thread.failure = _Failure(SPROX_ERROR_KIND_ARGUMENT, "the UID is longer than its buffer")
        return MI_RESPONSE_OVERFLOW
    return result


def _store_text(text: str, buffer: Any, room: Any) -> None:
    """Cuts it between two characters."""
    cut = text.encode(_ENCODING, "replace")[: room.value - 1]
    stored = cut.decode(_ENCODING, "ignore").encode(_ENCODING) + b"\0"
    buffer[: len(stored)] = stored


def _wait(name: str, restype: Any, *arguments: Any) -> Any:
    """The same for a call that waits.

    Python handles signals on its main thread only, and not during a C call. So that thread has
    another make the call, and cancels it if a handler raises an exception, as that of Ctrl-C does.
    """
    if threading.current_thread() is not threading.main_thread():
        return _call(name, restype, *arguments)
    outcome: futures.Future[tuple[Any, _Failure]] = futures.Future()

    def work() -> None:
        if outcome.set_running_or_notify_cancel():
            try:
                outcome.set_result((_call(name, restype, *arguments), _Failure.last()))
            except Exception as error:  # noqa: BLE001 - the main thread raises it
                outcome.set_exception(error)

    try:
        try:
            threading.Thread(target=work, name=name, daemon=True).start()
        except RuntimeError:
            # No thread can be started while the interpreter is ending.
            work()
        # On Windows, a signal does not end a wait that has no timeout.
        while not futures.wait([outcome], timeout=0.1).done:
            pass
    finally:
        # A cancel is lost if it comes before the wait has begun.
        while not outcome.cancel() and not outcome.done():
            if name.startswith("SPROXx_"):
                SPROXx_FindWaitCancel(arguments[0])
            else:
                SPROX_FindWaitCancel()
            futures.wait([outcome], timeout=0.05)
    result, failure = outcome.result()
    if failure.detail:
        _thread.failure = failure
    return result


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


# ==== Contact card slots. Their statuses come from the chip that drives them, and may lie below -128: -214 for a slot that is not wired, -216 for one that does not exist. ====



def SPROX_Card_PowerUp(slot: int, config: int, atr: bytearray | None, atr_len: WORD | None) -> int:
    """SPROX_Card_PowerUp_Auto. `config` is ignored."""
    return int(_call("SPROX_Card_PowerUp", SWORD, _number("slot", slot, BYTE), _number("config", config, BYTE), _output("atr", atr, _value(atr_len) or 32), _variable("atr_len", atr_len, WORD)))


def SPROXx_Card_PowerUp(rInst: int | None, slot: int, config: int, atr: bytearray | None, atr_len: WORD | None) -> int:
    """`SPROX_Card_PowerUp` on the instance `rInst`."""
    return int(_call("SPROXx_Card_PowerUp", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _number("config", config, BYTE), _output("atr", atr, _value(atr_len) or 32), _variable("atr_len", atr_len, WORD)))


def SPROX_Card_PowerUp_Auto(slot: int, atr: bytearray | None, atr_len: WORD | None) -> int:
    """Resets the card in `slot`. `*atr_len` gives the room in `atr`, where 0 means 32, and takes the
    ATR's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored."""
    return int(_call("SPROX_Card_PowerUp_Auto", SWORD, _number("slot", slot, BYTE), _output("atr", atr, _value(atr_len) or 32), _variable("atr_len", atr_len, WORD)))


def SPROXx_Card_PowerUp_Auto(rInst: int | None, slot: int, atr: bytearray | None, atr_len: WORD | None) -> int:
    """`SPROX_Card_PowerUp_Auto` on the instance `rInst`."""
    return int(_call("SPROXx_Card_PowerUp_Auto", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _output("atr", atr, _value(atr_len) or 32), _variable("atr_len", atr_len, WORD)))


def SPROX_Card_PowerUp_Ex(slot: int, options: int, atr: bytearray | None, atr_len: WORD | None) -> int:
    """SPROX_Card_PowerUp_Auto, with a parameter for the slot's chip."""
    return int(_call("SPROX_Card_PowerUp_Ex", SWORD, _number("slot", slot, BYTE), _number("options", options, BYTE), _output("atr", atr, _value(atr_len) or 32), _variable("atr_len", atr_len, WORD)))


def SPROXx_Card_PowerUp_Ex(rInst: int | None, slot: int, options: int, atr: bytearray | None, atr_len: WORD | None) -> int:
    """`SPROX_Card_PowerUp_Ex` on the instance `rInst`."""
    return int(_call("SPROXx_Card_PowerUp_Ex", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _number("options", options, BYTE), _output("atr", atr, _value(atr_len) or 32), _variable("atr_len", atr_len, WORD)))


def SPROX_Card_PowerDown(slot: int) -> int:
    """Cuts the power of the card in `slot`."""
    return int(_call("SPROX_Card_PowerDown", SWORD, _number("slot", slot, BYTE)))


def SPROXx_Card_PowerDown(rInst: int | None, slot: int) -> int:
    """`SPROX_Card_PowerDown` on the instance `rInst`."""
    return int(_call("SPROXx_Card_PowerDown", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE)))


def SPROX_Card_Exchange(slot: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """Sends an APDU to the card in `slot`, at most once; 61xx and 6Cxx are left to the caller. The
    response is stored as in SPROX_Function. More than 398 bytes give MI_COMMAND_OVERFLOW, and a
    NULL `send_buffer` with a length MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_Card_Exchange", SWORD, _number("slot", slot, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROXx_Card_Exchange(rInst: int | None, slot: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """`SPROX_Card_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_Card_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROX_Card_Status(slot: int, stat: BYTE | None, type: BYTE | None, config: bytearray | None) -> int:
    """Stores the state of `slot`. `*stat` has 0x04 if a card is present, 0x02 if it is powered, 0x01
    at 3 V and 0x08 in T=1. `config` takes TA1, TC1, then WI and 0, or IFSC and TB3. Every pointer
    may be NULL."""
    return int(_call("SPROX_Card_Status", SWORD, _number("slot", slot, BYTE), _variable("stat", stat, BYTE), _variable("type", type, BYTE), _output("config", config, 4)))


def SPROXx_Card_Status(rInst: int | None, slot: int, stat: BYTE | None, type: BYTE | None, config: bytearray | None) -> int:
    """`SPROX_Card_Status` on the instance `rInst`."""
    return int(_call("SPROXx_Card_Status", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _variable("stat", stat, BYTE), _variable("type", type, BYTE), _output("config", config, 4)))


def SPROX_Card_SetConfig(slot: int, mode: int, type: int) -> int:
    """Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library."""
    return int(_call("SPROX_Card_SetConfig", SWORD, _number("slot", slot, BYTE), _number("mode", mode, BYTE), _number("type", type, BYTE)))


def SPROXx_Card_SetConfig(rInst: int | None, slot: int, mode: int, type: int) -> int:
    """`SPROX_Card_SetConfig` on the instance `rInst`."""
    return int(_call("SPROXx_Card_SetConfig", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _number("mode", mode, BYTE), _number("type", type, BYTE)))


def SPROX_Card_GetConfig(slot: int, mode: BYTE | None, type: BYTE | None) -> int:
    """Sends nothing and gives MI_UNKNOWN_FUNCTION, as in the vendor's library."""
    return int(_call("SPROX_Card_GetConfig", SWORD, _number("slot", slot, BYTE), _variable("mode", mode, BYTE), _variable("type", type, BYTE)))


def SPROXx_Card_GetConfig(rInst: int | None, slot: int, mode: BYTE | None, type: BYTE | None) -> int:
    """`SPROX_Card_GetConfig` on the instance `rInst`."""
    return int(_call("SPROXx_Card_GetConfig", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _variable("mode", mode, BYTE), _variable("type", type, BYTE)))


def SPROX_Card_GetFirmware(firmware: bytearray | None, len: int) -> int:
    """Stores the version text of the slots' chip, cut to fit `len` characters with its NUL; 33 are
    enough. `firmware` may be NULL."""
    return int(_call("SPROX_Card_GetFirmware", SWORD, _output("firmware", firmware, _value(len)), _number("len", len, WORD)))


def SPROXx_Card_GetFirmware(rInst: int | None, firmware: bytearray | None, len: int) -> int:
    """`SPROX_Card_GetFirmware` on the instance `rInst`."""
    return int(_call("SPROXx_Card_GetFirmware", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("firmware", firmware, _value(len)), _number("len", len, WORD)))


def SPROX_Card_Control(send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """Passes a native command to the slots' chip, with the buffers and statuses of SPROX_Function."""
    return int(_call("SPROX_Card_Control", SWORD, _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROXx_Card_Control(rInst: int | None, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """`SPROX_Card_Control` on the instance `rInst`."""
    return int(_call("SPROXx_Card_Control", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


# ==== The RF field, LEDs, buzzer, pins and resets. ====



def SPROX_ControlLed(led_r: int, led_g: int) -> int:
    """Sets the red and green LEDs to LED_* values."""
    return int(_call("SPROX_ControlLed", SWORD, _number("led_r", led_r, BYTE), _number("led_g", led_g, BYTE)))


def SPROXx_ControlLed(rInst: int | None, led_r: int, led_g: int) -> int:
    """`SPROX_ControlLed` on the instance `rInst`."""
    return int(_call("SPROXx_ControlLed", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("led_r", led_r, BYTE), _number("led_g", led_g, BYTE)))


def SPROX_ControlLedY(led_r: int, led_g: int, led_y: int) -> int:
    """Sets the red, green and yellow LEDs to LED_* values."""
    return int(_call("SPROX_ControlLedY", SWORD, _number("led_r", led_r, BYTE), _number("led_g", led_g, BYTE), _number("led_y", led_y, BYTE)))


def SPROXx_ControlLedY(rInst: int | None, led_r: int, led_g: int, led_y: int) -> int:
    """`SPROX_ControlLedY` on the instance `rInst`."""
    return int(_call("SPROXx_ControlLedY", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("led_r", led_r, BYTE), _number("led_g", led_g, BYTE), _number("led_y", led_y, BYTE)))


def SPROX_ControlLeds(leds: int) -> int:
    """Sets four LEDs, each to the LED_* value in one nibble of `leds`, from red in the lowest."""
    return int(_call("SPROX_ControlLeds", SWORD, _number("leds", leds, WORD)))


def SPROXx_ControlLeds(rInst: int | None, leds: int) -> int:
    """`SPROX_ControlLeds` on the instance `rInst`."""
    return int(_call("SPROXx_ControlLeds", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("leds", leds, WORD)))


def SPROX_ControlLedsT(leds: int, ms: int) -> int:
    """SPROX_ControlLeds, for `ms` milliseconds."""
    return int(_call("SPROX_ControlLedsT", SWORD, _number("leds", leds, WORD), _number("ms", ms, WORD)))


def SPROXx_ControlLedsT(rInst: int | None, leds: int, ms: int) -> int:
    """`SPROX_ControlLedsT` on the instance `rInst`."""
    return int(_call("SPROXx_ControlLedsT", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("leds", leds, WORD), _number("ms", ms, WORD)))


def SPROX_ControlBuzzer(time_ms: int) -> int:
    """Sounds the buzzer for `time_ms` milliseconds, and returns at once; 0 stops it."""
    return int(_call("SPROX_ControlBuzzer", SWORD, _number("time_ms", time_ms, WORD)))


def SPROXx_ControlBuzzer(rInst: int | None, time_ms: int) -> int:
    """`SPROX_ControlBuzzer` on the instance `rInst`."""
    return int(_call("SPROXx_ControlBuzzer", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("time_ms", time_ms, WORD)))


def SPROX_ControlReadModeIO(in_value: BOOL | None) -> int:
    """Reads the MODE pin. One byte is stored, also where BOOL is wider, so clear `*in_value` first.
    NULL gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ControlReadModeIO", SWORD, _variable("in_value", in_value, BOOL)))


def SPROXx_ControlReadModeIO(rInst: int | None, in_value: BOOL | None) -> int:
    """`SPROX_ControlReadModeIO` on the instance `rInst`."""
    return int(_call("SPROXx_ControlReadModeIO", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("in_value", in_value, BOOL)))


def SPROX_ControlReadUserIO(in_value: BOOL | None) -> int:
    """Makes the USER pin an input, and reads it. One byte is stored, also where BOOL is wider, so
    clear `*in_value` first. NULL gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ControlReadUserIO", SWORD, _variable("in_value", in_value, BOOL)))


def SPROXx_ControlReadUserIO(rInst: int | None, in_value: BOOL | None) -> int:
    """`SPROX_ControlReadUserIO` on the instance `rInst`."""
    return int(_call("SPROXx_ControlReadUserIO", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("in_value", in_value, BOOL)))


def SPROX_ControlWriteUserIO(out_value: int) -> int:
    """Makes the USER pin an output, at this level."""
    return int(_call("SPROX_ControlWriteUserIO", SWORD, _number("out_value", out_value, BOOL)))


def SPROXx_ControlWriteUserIO(rInst: int | None, out_value: int) -> int:
    """`SPROX_ControlWriteUserIO` on the instance `rInst`."""
    return int(_call("SPROXx_ControlWriteUserIO", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("out_value", out_value, BOOL)))


def SPROX_ControlUserIO(is_output: int, out_value: int, in_value: BOOL | None) -> int:
    """SPROX_ControlWriteUserIO if `is_output`, and `in_value` may then be NULL; else
    SPROX_ControlReadUserIO. It comes from the older DLLs."""
    return int(_call("SPROX_ControlUserIO", SWORD, _number("is_output", is_output, BOOL), _number("out_value", out_value, BOOL), _variable("in_value", in_value, BOOL)))


def SPROXx_ControlUserIO(rInst: int | None, is_output: int, out_value: int, in_value: BOOL | None) -> int:
    """`SPROX_ControlUserIO` on the instance `rInst`."""
    return int(_call("SPROXx_ControlUserIO", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("is_output", is_output, BOOL), _number("out_value", out_value, BOOL), _variable("in_value", in_value, BOOL)))


def SPROX_ControlRF(param: int) -> int:
    """Turns the RF field off (0), so that cards lose their state, or on (1). A larger value cuts it
    for that many milliseconds (inferred). A search or a selection turns it on again."""
    return int(_call("SPROX_ControlRF", SWORD, _number("param", param, BYTE)))


def SPROXx_ControlRF(rInst: int | None, param: int) -> int:
    """`SPROX_ControlRF` on the instance `rInst`."""
    return int(_call("SPROXx_ControlRF", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("param", param, BYTE)))


def SPROX_SetConfig(mode: int) -> int:
    """Selects a CFG_MODE_* RF mode. Nothing is sent if it is known to be in force. Card functions
    select their own mode. Under SPRINGPROX_COMPAT, `mode` is in the numbering of the 1.52 DLL."""
    return int(_call("SPROX_SetConfig", SWORD, _number("mode", mode, BYTE)))


def SPROXx_SetConfig(rInst: int | None, mode: int) -> int:
    """`SPROX_SetConfig` on the instance `rInst`."""
    return int(_call("SPROXx_SetConfig", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("mode", mode, BYTE)))


def SPROX_Debug_SetApiConfig(mode: int) -> int:
    """Makes the library take `mode` to be in force, without telling the coupler; 0 means unknown."""
    return int(_call("SPROX_Debug_SetApiConfig", SWORD, _number("mode", mode, BYTE)))


def SPROXx_Debug_SetApiConfig(rInst: int | None, mode: int) -> int:
    """`SPROX_Debug_SetApiConfig` on the instance `rInst`."""
    return int(_call("SPROXx_Debug_SetApiConfig", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("mode", mode, BYTE)))


def SPROX_ReaderRestart() -> int:
    """Resets the RF interface, which returns to ISO 14443-A."""
    return int(_call("SPROX_ReaderRestart", SWORD))


def SPROXx_ReaderRestart(rInst: int | None) -> int:
    """`SPROX_ReaderRestart` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderRestart", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_ReaderReset() -> int:
    """Restarts the reader, which loses its RAM keys. The next call connects to it again."""
    return int(_call("SPROX_ReaderReset", SWORD))


def SPROXx_ReaderReset(rInst: int | None) -> int:
    """`SPROX_ReaderReset` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderReset", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_ReaderLpcd(action: int, buffer: bytearray | None, buffer_size: int) -> int:
    """Calibrates or sets up low-power card detection (inferred). Action 1 ignores the buffer. For any
    other, a negative size, or a NULL `buffer` with a size, gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ReaderLpcd", SWORD, _number("action", action, BYTE), _output("buffer", buffer, _value(buffer_size)), _number("buffer_size", buffer_size, ctypes.c_int)))


def SPROXx_ReaderLpcd(rInst: int | None, action: int, buffer: bytearray | None, buffer_size: int) -> int:
    """`SPROX_ReaderLpcd` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderLpcd", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("action", action, BYTE), _output("buffer", buffer, _value(buffer_size)), _number("buffer_size", buffer_size, ctypes.c_int)))


def SPROX_ReaderFdt(Fdt: DWORD | None) -> int:
    """Stores the delay before the card's last frame, in the coupler's own unit. `Fdt` may be NULL."""
    return int(_call("SPROX_ReaderFdt", SWORD, _variable("Fdt", Fdt, DWORD)))


def SPROXx_ReaderFdt(rInst: int | None, Fdt: DWORD | None) -> int:
    """`SPROX_ReaderFdt` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderFdt", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("Fdt", Fdt, DWORD)))


def SPROX_WriteRCRegister(reg: int, value: int) -> int:
    """Writes a register of the RF chip."""
    return int(_call("SPROX_WriteRCRegister", SWORD, _number("reg", reg, BYTE), _number("value", value, BYTE)))


def SPROXx_WriteRCRegister(rInst: int | None, reg: int, value: int) -> int:
    """`SPROX_WriteRCRegister` on the instance `rInst`."""
    return int(_call("SPROXx_WriteRCRegister", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("reg", reg, BYTE), _number("value", value, BYTE)))


# ==== Finding a card of any protocol. ====



def SPROX_Find(want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None) -> int:
    """Looks once for a card in the PROTO_* protocols `want_protos`, and leaves it selected. No card
    gives MI_NOTAGERR. Every pointer may be NULL.

    `*uidlen` gives the room in `uid`, where 0 to 3 or NULL means 10, and takes the UID's length. It
    need be set only once: a length that the last find into the same `uid` left there stands for the
    room given before. A UID that does not fit gives MI_RESPONSE_OVERFLOW, with `*got_proto` and
    `*uidlen` set."""
    return int(_call("SPROX_Find", SWORD, _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE)))


def SPROXx_Find(rInst: int | None, want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None) -> int:
    """`SPROX_Find` on the instance `rInst`."""
    return int(_call("SPROXx_Find", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE)))


def SPROX_FindEx(want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, info: bytearray | None, infolen: BYTE | None) -> int:
    """SPROX_Find, which also fetches the card's protocol bytes unless `info` is NULL: ATQA and SAK
    for type A, the ATQB for type B, REPGEN for Innovatron. `*infolen` gives the room, and takes
    their length: 0 if there are none or they do not fit. A NULL `infolen` stands for 32 bytes, and
    under the setting COMPAT for none."""
    return int(_call("SPROX_FindEx", SWORD, _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _output("info", info, _value(infolen) or 32), _variable("infolen", infolen, BYTE)))


def SPROXx_FindEx(rInst: int | None, want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, info: bytearray | None, infolen: BYTE | None) -> int:
    """`SPROX_FindEx` on the instance `rInst`."""
    return int(_call("SPROXx_FindEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _output("info", info, _value(infolen) or 32), _variable("infolen", infolen, BYTE)))


def SPROX_FindWait(want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, timeout_s: int, interval_ms: int) -> int:
    """Waits for a card, looking every `interval_ms`, with the outputs of SPROX_Find. Gives MI_QUIT
    after `timeout_s` (0xFFFF is never), or when another thread calls SPROX_FindWaitCancel or
    closes the reader. Meanwhile another thread may set the LEDs and sound the buzzer. Before
    firmware 1.54, gives MI_FUNCTION_NOT_AVAILABLE."""
    return int(_wait("SPROX_FindWait", SWORD, _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _number("timeout_s", timeout_s, WORD), _number("interval_ms", interval_ms, WORD)))


def SPROXx_FindWait(rInst: int | None, want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, timeout_s: int, interval_ms: int) -> int:
    """`SPROX_FindWait` on the instance `rInst`."""
    return int(_wait("SPROXx_FindWait", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _number("timeout_s", timeout_s, WORD), _number("interval_ms", interval_ms, WORD)))


def SPROX_FindWaitEx(want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, info: bytearray | None, infolen: BYTE | None, timeout_s: int, interval_ms: int) -> int:
    """SPROX_FindWait, with the outputs of SPROX_FindEx."""
    return int(_wait("SPROX_FindWaitEx", SWORD, _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _output("info", info, _value(infolen) or 32), _variable("infolen", infolen, BYTE), _number("timeout_s", timeout_s, WORD), _number("interval_ms", interval_ms, WORD)))


def SPROXx_FindWaitEx(rInst: int | None, want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, info: bytearray | None, infolen: BYTE | None, timeout_s: int, interval_ms: int) -> int:
    """`SPROX_FindWaitEx` on the instance `rInst`."""
    return int(_wait("SPROXx_FindWaitEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _output("info", info, _value(infolen) or 32), _variable("infolen", infolen, BYTE), _number("timeout_s", timeout_s, WORD), _number("interval_ms", interval_ms, WORD)))


def SPROX_FindLpcd(want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, timeout_s: int) -> int:
    """SPROX_FindWait in the coupler's power-saving mode, in which it does not listen. A cancel ends
    the call, but other calls then give MI_POLLING until a card comes or `timeout_s` has passed."""
    return int(_wait("SPROX_FindLpcd", SWORD, _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _number("timeout_s", timeout_s, WORD)))


def SPROXx_FindLpcd(rInst: int | None, want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, timeout_s: int) -> int:
    """`SPROX_FindLpcd` on the instance `rInst`."""
    return int(_wait("SPROXx_FindLpcd", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _number("timeout_s", timeout_s, WORD)))


def SPROX_FindLpcdEx(want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, info: bytearray | None, infolen: BYTE | None, timeout_s: int, forced_pulses: int) -> int:
    """SPROX_FindLpcd, with the outputs of SPROX_FindEx. `forced_pulses` adds a real look now and then
    to the low-power detection (inferred)."""
    return int(_wait("SPROX_FindLpcdEx", SWORD, _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _output("info", info, _value(infolen) or 32), _variable("infolen", infolen, BYTE), _number("timeout_s", timeout_s, WORD), _number("forced_pulses", forced_pulses, BOOL)))


def SPROXx_FindLpcdEx(rInst: int | None, want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, info: bytearray | None, infolen: BYTE | None, timeout_s: int, forced_pulses: int) -> int:
    """`SPROX_FindLpcdEx` on the instance `rInst`."""
    return int(_wait("SPROXx_FindLpcdEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _output("info", info, _value(infolen) or 32), _variable("infolen", infolen, BYTE), _number("timeout_s", timeout_s, WORD), _number("forced_pulses", forced_pulses, BOOL)))


def SPROX_FindWaitCancel() -> int:
    """Ends the wait that another thread is in, which then gives MI_QUIT; a later wait is not
    affected. If no thread is waiting, tells the coupler to stop polling and returns its status."""
    return int(_call("SPROX_FindWaitCancel", SWORD))


def SPROXx_FindWaitCancel(rInst: int | None) -> int:
    """`SPROX_FindWaitCancel` on the instance `rInst`."""
    return int(_call("SPROXx_FindWaitCancel", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


# ==== The Sagem MorphoSmart fingerprint module. ====



def SPROX_MSO_Open(mso_product: bytearray | None, mso_firmware: bytearray | None, mso_sensor: bytearray | None) -> int:
    """Powers the module up, and stores its three descriptions. Each buffer holds 256 characters, and
    may be NULL."""
    return int(_call("SPROX_MSO_Open", SWORD, _output("mso_product", mso_product, 256), _output("mso_firmware", mso_firmware, 256), _output("mso_sensor", mso_sensor, 256)))


def SPROXx_MSO_Open(rInst: int | None, mso_product: bytearray | None, mso_firmware: bytearray | None, mso_sensor: bytearray | None) -> int:
    """`SPROX_MSO_Open` on the instance `rInst`."""
    return int(_call("SPROXx_MSO_Open", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("mso_product", mso_product, 256), _output("mso_firmware", mso_firmware, 256), _output("mso_sensor", mso_sensor, 256)))


def SPROX_MSO_Close() -> int:
    """Powers the module down."""
    return int(_call("SPROX_MSO_Close", SWORD))


def SPROXx_MSO_Close(rInst: int | None) -> int:
    """`SPROX_MSO_Close` on the instance `rInst`."""
    return int(_call("SPROXx_MSO_Close", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_MSO_Exchange(send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None, timeout: int, async_: BYTE | None) -> int:
    """Sends the module a message of up to 1039 bytes, or for NULL none, and waits `timeout`
    milliseconds for its next one. With a NULL `async`, reports of progress are skipped; otherwise
    each is handed over with `*async` set to 1, and the caller asks again with no message.

    `*recv_len` gives the room in `recv_buffer` and takes the message's length. A longer message
    fills the buffer and gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; with it, a NULL
    `recv_len` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MSO_Exchange", SWORD, _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD), _number("timeout", timeout, DWORD), _variable("async_", async_, BYTE)))


def SPROXx_MSO_Exchange(rInst: int | None, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None, timeout: int, async_: BYTE | None) -> int:
    """`SPROX_MSO_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_MSO_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD), _number("timeout", timeout, DWORD), _variable("async_", async_, BYTE)))


# ==== ICODE1. ====



def SPROX_ICode1_SelectAny(afi: int, snr: bytearray | None) -> int:
    """Selects a card, and stores its UID. `afi` is ignored. No card gives MI_NOTAGERR, and a NULL
    `snr` MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ICode1_SelectAny", SWORD, _number("afi", afi, BYTE), _output("snr", snr, 8)))


def SPROXx_ICode1_SelectAny(rInst: int | None, afi: int, snr: bytearray | None) -> int:
    """`SPROX_ICode1_SelectAny` on the instance `rInst`."""
    return int(_call("SPROXx_ICode1_SelectAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("afi", afi, BYTE), _output("snr", snr, 8)))


def SPROX_ICode1_UnselectedRead(addr: int, count: int, data: bytearray | None, datalen: WORD | None) -> int:
    """Reads `count` blocks of 4 bytes from the one card in the field. `*datalen` gives the room in
    `data` and takes the length; too little room gives MI_RESPONSE_OVERFLOW. `data` may be NULL;
    with it, a NULL `datalen` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ICode1_UnselectedRead", SWORD, _number("addr", addr, BYTE), _number("count", count, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROXx_ICode1_UnselectedRead(rInst: int | None, addr: int, count: int, data: bytearray | None, datalen: WORD | None) -> int:
    """`SPROX_ICode1_UnselectedRead` on the instance `rInst`."""
    return int(_call("SPROXx_ICode1_UnselectedRead", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("addr", addr, BYTE), _number("count", count, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROX_I1_SelectAny(afi: int, snr: bytearray | None) -> int:
    """The same as SPROX_ICode1_SelectAny. Under SPRINGPROX_COMPAT, `afi` says whether to use the fast
    mode."""
    return int(_call("SPROX_I1_SelectAny", SWORD, _number("afi", afi, BYTE), _output("snr", snr, 8)))


def SPROXx_I1_SelectAny(rInst: int | None, afi: int, snr: bytearray | None) -> int:
    """`SPROX_I1_SelectAny` on the instance `rInst`."""
    return int(_call("SPROXx_I1_SelectAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("afi", afi, BYTE), _output("snr", snr, 8)))


def SPROX_I1_Read(addr: int, count: int, data: bytearray | None, datalen: WORD | None) -> int:
    """The same as SPROX_ICode1_UnselectedRead."""
    return int(_call("SPROX_I1_Read", SWORD, _number("addr", addr, BYTE), _number("count", count, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROXx_I1_Read(rInst: int | None, addr: int, count: int, data: bytearray | None, datalen: WORD | None) -> int:
    """`SPROX_I1_Read` on the instance `rInst`."""
    return int(_call("SPROXx_I1_Read", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("addr", addr, BYTE), _number("count", count, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROX_I1_Write(addr: int, data: bytearray | None) -> int:
    """Sends nothing and gives MI_UNKNOWN_FUNCTION, as the vendor's current library does. Under
    SPRINGPROX_COMPAT it writes the block, as SPROX_ICode1_WriteBlock always does."""
    return int(_call("SPROX_I1_Write", SWORD, _number("addr", addr, BYTE), _output("data", data, 4)))


def SPROXx_I1_Write(rInst: int | None, addr: int, data: bytearray | None) -> int:
    """`SPROX_I1_Write` on the instance `rInst`."""
    return int(_call("SPROXx_I1_Write", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("addr", addr, BYTE), _output("data", data, 4)))


def SPROX_I1_Halt() -> int:
    """Halts the selected card."""
    return int(_call("SPROX_I1_Halt", SWORD))


def SPROXx_I1_Halt(rInst: int | None) -> int:
    """`SPROX_I1_Halt` on the instance `rInst`."""
    return int(_call("SPROXx_I1_Halt", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


# ==== Innovatron, the radio protocol of early Calypso cards. ====



def SPROX_Bi_Apgen(uid: bytearray | None, atr: bytearray | None, atrlen: BYTE | None) -> int:
    """Looks for a card. No card gives MI_NOTAGERR. `*atrlen` gives the room in `atr`, where 0 or NULL
    means 32, and takes the ATR's length; too little room gives MI_RESPONSE_OVERFLOW, with `uid`
    filled. Every pointer may be NULL."""
    return int(_call("SPROX_Bi_Apgen", SWORD, _output("uid", uid, 4), _output("atr", atr, _value(atrlen) or 32), _variable("atrlen", atrlen, BYTE)))


def SPROXx_Bi_Apgen(rInst: int | None, uid: bytearray | None, atr: bytearray | None, atrlen: BYTE | None) -> int:
    """`SPROX_Bi_Apgen` on the instance `rInst`."""
    return int(_call("SPROXx_Bi_Apgen", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("uid", uid, 4), _output("atr", atr, _value(atrlen) or 32), _variable("atrlen", atrlen, BYTE)))


def SPROX_Bi_Attrib(uid: bytearray | None) -> int:
    """Opens a session with the card that has this UID, or for NULL with the last card."""
    return int(_call("SPROX_Bi_Attrib", SWORD, _output("uid", uid, 4)))


def SPROXx_Bi_Attrib(rInst: int | None, uid: bytearray | None) -> int:
    """`SPROX_Bi_Attrib` on the instance `rInst`."""
    return int(_call("SPROXx_Bi_Attrib", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("uid", uid, 4)))


def SPROX_Bi_Exchange(send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """Sends an APDU in that session, with the buffers and statuses of SPROX_Tcl_Exchange."""
    return int(_call("SPROX_Bi_Exchange", SWORD, _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROXx_Bi_Exchange(rInst: int | None, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """`SPROX_Bi_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_Bi_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROX_Bi_Disc() -> int:
    """Ends the session."""
    return int(_call("SPROX_Bi_Disc", SWORD))


def SPROXx_Bi_Disc(rInst: int | None) -> int:
    """`SPROX_Bi_Disc` on the instance `rInst`."""
    return int(_call("SPROXx_Bi_Disc", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Bi_SamFastSpeed(card_slot: int) -> int:
    """Switches the Calypso SAM in a contact slot to its fast bit rate."""
    return int(_call("SPROX_Bi_SamFastSpeed", SWORD, _number("card_slot", card_slot, BYTE)))


def SPROXx_Bi_SamFastSpeed(rInst: int | None, card_slot: int) -> int:
    """`SPROX_Bi_SamFastSpeed` on the instance `rInst`."""
    return int(_call("SPROXx_Bi_SamFastSpeed", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("card_slot", card_slot, BYTE)))


# ==== Mifare Classic counters. `snr` and the keys are as in SPROX_MifStReadBlock. ====



def SPROX_MifStReadCounter(snr: bytes | bytearray | None, block: int, value: SDWORD | None, key_val: bytes | bytearray | None) -> int:
    """Reads the counter in `block`. A block in another format gives MI_VALUEERR. `snr`, `value` and
    `key_val` may be NULL."""
    return int(_call("SPROX_MifStReadCounter", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _variable("value", value, SDWORD), _input("key_val", key_val, 6)))


def SPROXx_MifStReadCounter(rInst: int | None, snr: bytes | bytearray | None, block: int, value: SDWORD | None, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStReadCounter` on the instance `rInst`."""
    return int(_call("SPROXx_MifStReadCounter", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _variable("value", value, SDWORD), _input("key_val", key_val, 6)))


def SPROX_MifStReadCounter2(snr: bytes | bytearray | None, block: int, value: SDWORD | None, key_idx: int) -> int:
    """SPROX_MifStReadCounter with the stored key `key_idx`."""
    return int(_call("SPROX_MifStReadCounter2", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _variable("value", value, SDWORD), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStReadCounter2(rInst: int | None, snr: bytes | bytearray | None, block: int, value: SDWORD | None, key_idx: int) -> int:
    """`SPROX_MifStReadCounter2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStReadCounter2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _variable("value", value, SDWORD), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStWriteCounter(snr: bytes | bytearray | None, block: int, value: int, key_val: bytes | bytearray | None) -> int:
    """Formats `block` as a counter that holds `value`, by SPROX_MifStWriteBlock."""
    return int(_call("SPROX_MifStWriteCounter", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _number("value", value, SDWORD), _input("key_val", key_val, 6)))


def SPROXx_MifStWriteCounter(rInst: int | None, snr: bytes | bytearray | None, block: int, value: int, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStWriteCounter` on the instance `rInst`."""
    return int(_call("SPROXx_MifStWriteCounter", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _number("value", value, SDWORD), _input("key_val", key_val, 6)))


def SPROX_MifStWriteCounter2(snr: bytes | bytearray | None, block: int, value: int, key_idx: int) -> int:
    """SPROX_MifStWriteCounter with the stored key `key_idx`."""
    return int(_call("SPROX_MifStWriteCounter2", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _number("value", value, SDWORD), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStWriteCounter2(rInst: int | None, snr: bytes | bytearray | None, block: int, value: int, key_idx: int) -> int:
    """`SPROX_MifStWriteCounter2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStWriteCounter2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _number("value", value, SDWORD), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStDecrementCounter(snr: bytes | bytearray | None, block: int, step: int, key_val: bytes | bytearray | None) -> int:
    """Subtracts `step` from the counter in `block`, at most once. `snr` and `key_val` may be NULL.

    MI_OK means that it ran. After a link error, or if the card left (MI_NOTAGERR), it may have run:
    read the counter before trying again."""
    return int(_call("SPROX_MifStDecrementCounter", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _amount("step", step), _input("key_val", key_val, 6)))


def SPROXx_MifStDecrementCounter(rInst: int | None, snr: bytes | bytearray | None, block: int, step: int, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStDecrementCounter` on the instance `rInst`."""
    return int(_call("SPROXx_MifStDecrementCounter", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _amount("step", step), _input("key_val", key_val, 6)))


def SPROX_MifStDecrementCounter2(snr: bytes | bytearray | None, block: int, step: int, key_idx: int) -> int:
    """SPROX_MifStDecrementCounter with the stored key `key_idx`."""
    return int(_call("SPROX_MifStDecrementCounter2", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _amount("step", step), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStDecrementCounter2(rInst: int | None, snr: bytes | bytearray | None, block: int, step: int, key_idx: int) -> int:
    """`SPROX_MifStDecrementCounter2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStDecrementCounter2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _amount("step", step), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStIncrementCounter(snr: bytes | bytearray | None, block: int, step: int, key_val: bytes | bytearray | None) -> int:
    """Adds `step` to the counter in `block`, as SPROX_MifStDecrementCounter subtracts it."""
    return int(_call("SPROX_MifStIncrementCounter", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _amount("step", step), _input("key_val", key_val, 6)))


def SPROXx_MifStIncrementCounter(rInst: int | None, snr: bytes | bytearray | None, block: int, step: int, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStIncrementCounter` on the instance `rInst`."""
    return int(_call("SPROXx_MifStIncrementCounter", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _amount("step", step), _input("key_val", key_val, 6)))


def SPROX_MifStIncrementCounter2(snr: bytes | bytearray | None, block: int, step: int, key_idx: int) -> int:
    """SPROX_MifStIncrementCounter with the stored key `key_idx`."""
    return int(_call("SPROX_MifStIncrementCounter2", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _amount("step", step), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStIncrementCounter2(rInst: int | None, snr: bytes | bytearray | None, block: int, step: int, key_idx: int) -> int:
    """`SPROX_MifStIncrementCounter2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStIncrementCounter2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _amount("step", step), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStRestoreCounter(snr: bytes | bytearray | None, src_block: int, dst_block: int, key_val: bytes | bytearray | None) -> int:
    """Copies the counter in `src_block` to `dst_block`, in the same sector. `snr` and `key_val` may be
    NULL."""
    return int(_call("SPROX_MifStRestoreCounter", SWORD, _input("snr", snr, 4), _number("src_block", src_block, BYTE), _number("dst_block", dst_block, BYTE), _input("key_val", key_val, 6)))


def SPROXx_MifStRestoreCounter(rInst: int | None, snr: bytes | bytearray | None, src_block: int, dst_block: int, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStRestoreCounter` on the instance `rInst`."""
    return int(_call("SPROXx_MifStRestoreCounter", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("src_block", src_block, BYTE), _number("dst_block", dst_block, BYTE), _input("key_val", key_val, 6)))


def SPROX_MifStRestoreCounter2(snr: bytes | bytearray | None, src_block: int, dst_block: int, key_idx: int) -> int:
    """SPROX_MifStRestoreCounter with the stored key `key_idx`."""
    return int(_call("SPROX_MifStRestoreCounter2", SWORD, _input("snr", snr, 4), _number("src_block", src_block, BYTE), _number("dst_block", dst_block, BYTE), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStRestoreCounter2(rInst: int | None, snr: bytes | bytearray | None, src_block: int, dst_block: int, key_idx: int) -> int:
    """`SPROX_MifStRestoreCounter2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStRestoreCounter2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("src_block", src_block, BYTE), _number("dst_block", dst_block, BYTE), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStCounterOperation(snr: bytes | bytearray | None, opcode: int, src_bloc: int, value: int, dst_bloc: int, key: bytes | bytearray | None) -> int:
    """Decrements (`opcode` 0xC0), increments (0xC1) or copies (0xC2) the counter in `src_bloc`, and
    puts the result in `dst_bloc`, at most once. `snr` and `key` may be NULL."""
    return int(_call("SPROX_MifStCounterOperation", SWORD, _input("snr", snr, 4), _number("opcode", opcode, BYTE), _number("src_bloc", src_bloc, BYTE), _amount("value", value), _number("dst_bloc", dst_bloc, BYTE), _input("key", key, 6)))


def SPROXx_MifStCounterOperation(rInst: int | None, snr: bytes | bytearray | None, opcode: int, src_bloc: int, value: int, dst_bloc: int, key: bytes | bytearray | None) -> int:
    """`SPROX_MifStCounterOperation` on the instance `rInst`."""
    return int(_call("SPROXx_MifStCounterOperation", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("opcode", opcode, BYTE), _number("src_bloc", src_bloc, BYTE), _amount("value", value), _number("dst_bloc", dst_bloc, BYTE), _input("key", key, 6)))


def SPROX_MifStCounterOperation2(snr: bytes | bytearray | None, opcode: int, src_bloc: int, value: int, dst_bloc: int, key_idx: int) -> int:
    """SPROX_MifStCounterOperation with the stored key `key_idx`."""
    return int(_call("SPROX_MifStCounterOperation2", SWORD, _input("snr", snr, 4), _number("opcode", opcode, BYTE), _number("src_bloc", src_bloc, BYTE), _amount("value", value), _number("dst_bloc", dst_bloc, BYTE), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStCounterOperation2(rInst: int | None, snr: bytes | bytearray | None, opcode: int, src_bloc: int, value: int, dst_bloc: int, key_idx: int) -> int:
    """`SPROX_MifStCounterOperation2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStCounterOperation2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("opcode", opcode, BYTE), _number("src_bloc", src_bloc, BYTE), _amount("value", value), _number("dst_bloc", dst_bloc, BYTE), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStValue(dd_mode: int, addr: int, value: bytearray | None, trans_addr: int) -> int:
    """SPROX_MifStCounterOperation in the current authentication. `value` holds the amount, low byte
    first; NULL gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifStValue", SWORD, _number("dd_mode", dd_mode, BYTE), _number("addr", addr, BYTE), _output("value", value, 4), _number("trans_addr", trans_addr, BYTE)))


def SPROXx_MifStValue(rInst: int | None, dd_mode: int, addr: int, value: bytearray | None, trans_addr: int) -> int:
    """`SPROX_MifStValue` on the instance `rInst`."""
    return int(_call("SPROXx_MifStValue", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("dd_mode", dd_mode, BYTE), _number("addr", addr, BYTE), _output("value", value, 4), _number("trans_addr", trans_addr, BYTE)))


# ==== Mifare Classic keys and authentication. An `auth_mode` is 0x60 for key A and 0x61 for key B. ====



def SPROX_MifLoadKey(eeprom: int, key_type: int, key_offset: int, key_val: bytes | bytearray | None) -> int:
    """Stores a key in the reader: number 0 to 15 in its EEPROM, or 0 to 3 in its RAM. The library
    loads RAM keys again if the same coupler restarts.

    `key_type` is 'A', 'a', 0 or 0x60 for an A key, and 'B', 'b' or 1 for a B key. Note that 0x61 is
    'a'. Another type or number, or a NULL key, gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifLoadKey", SWORD, _number("eeprom", eeprom, BOOL), _number("key_type", key_type, BYTE), _number("key_offset", key_offset, BYTE), _input("key_val", key_val, 6)))


def SPROXx_MifLoadKey(rInst: int | None, eeprom: int, key_type: int, key_offset: int, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifLoadKey` on the instance `rInst`."""
    return int(_call("SPROXx_MifLoadKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("eeprom", eeprom, BOOL), _number("key_type", key_type, BYTE), _number("key_offset", key_offset, BYTE), _input("key_val", key_val, 6)))


def SPROX_MifLoadKeyEx(key_idx: int, key_val: bytes | bytearray | None) -> int:
    """SPROX_MifLoadKey by index: MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A or MIF_KEY_B, plus the
    key's number."""
    return int(_call("SPROX_MifLoadKeyEx", SWORD, _number("key_idx", key_idx, BYTE), _input("key_val", key_val, 6)))


def SPROXx_MifLoadKeyEx(rInst: int | None, key_idx: int, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifLoadKeyEx` on the instance `rInst`."""
    return int(_call("SPROXx_MifLoadKeyEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_idx", key_idx, BYTE), _input("key_val", key_val, 6)))


def SPROX_MifLoadKeyE2(key_type: int, key_offset: int, key_data: bytes | bytearray | None) -> int:
    """Stores a key in EEPROM. `key_type` (0x60 or 0x61) and `key_offset` (0 to 15) go to the coupler
    unchecked. A NULL key gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifLoadKeyE2", SWORD, _number("key_type", key_type, BYTE), _number("key_offset", key_offset, BYTE), _input("key_data", key_data, 6)))


def SPROXx_MifLoadKeyE2(rInst: int | None, key_type: int, key_offset: int, key_data: bytes | bytearray | None) -> int:
    """`SPROX_MifLoadKeyE2` on the instance `rInst`."""
    return int(_call("SPROXx_MifLoadKeyE2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_type", key_type, BYTE), _number("key_offset", key_offset, BYTE), _input("key_data", key_data, 6)))


def SPROX_MifLoadKeyRam(key_type: int, key_offset: int, key_data: bytes | bytearray | None) -> int:
    """Stores key `key_offset` (0 to 3) of type 0x60 or 0x61 in RAM. Another type or number, or a NULL
    key, gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifLoadKeyRam", SWORD, _number("key_type", key_type, BYTE), _number("key_offset", key_offset, BYTE), _input("key_data", key_data, 6)))


def SPROXx_MifLoadKeyRam(rInst: int | None, key_type: int, key_offset: int, key_data: bytes | bytearray | None) -> int:
    """`SPROX_MifLoadKeyRam` on the instance `rInst`."""
    return int(_call("SPROXx_MifLoadKeyRam", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_type", key_type, BYTE), _number("key_offset", key_offset, BYTE), _input("key_data", key_data, 6)))


def SPROX_MifStAuthKey(auth_mode: int, snr: bytes | bytearray | None, key_val: bytes | bytearray | None, block: int) -> int:
    """Authenticates for the sector of `block` with this key, for SPROX_MifRead, SPROX_MifWrite and
    SPROX_MifStValue. A NULL `snr` means the UID last selected. A wrong key gives MI_AUTHERR, and
    the card must then be selected again; a NULL key gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifStAuthKey", SWORD, _number("auth_mode", auth_mode, BYTE), _input("snr", snr, 4), _input("key_val", key_val, 6), _number("block", block, BYTE)))


def SPROXx_MifStAuthKey(rInst: int | None, auth_mode: int, snr: bytes | bytearray | None, key_val: bytes | bytearray | None, block: int) -> int:
    """`SPROX_MifStAuthKey` on the instance `rInst`."""
    return int(_call("SPROXx_MifStAuthKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("auth_mode", auth_mode, BYTE), _input("snr", snr, 4), _input("key_val", key_val, 6), _number("block", block, BYTE)))


def SPROX_MifStAuthKey2(snr: bytes | bytearray | None, key_idx: int, block: int) -> int:
    """SPROX_MifStAuthKey with the stored key `key_idx`. For a RAM key, `snr` is selected again first."""
    return int(_call("SPROX_MifStAuthKey2", SWORD, _input("snr", snr, 4), _number("key_idx", key_idx, BYTE), _number("block", block, BYTE)))


def SPROXx_MifStAuthKey2(rInst: int | None, snr: bytes | bytearray | None, key_idx: int, block: int) -> int:
    """`SPROX_MifStAuthKey2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStAuthKey2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("key_idx", key_idx, BYTE), _number("block", block, BYTE)))


def SPROX_MifStAuthE2(auth_mode: int, snr: bytes | bytearray | None, key_sector: int, block: int) -> int:
    """SPROX_MifStAuthKey with EEPROM key number `key_sector`."""
    return int(_call("SPROX_MifStAuthE2", SWORD, _number("auth_mode", auth_mode, BYTE), _input("snr", snr, 4), _number("key_sector", key_sector, BYTE), _number("block", block, BYTE)))


def SPROXx_MifStAuthE2(rInst: int | None, auth_mode: int, snr: bytes | bytearray | None, key_sector: int, block: int) -> int:
    """`SPROX_MifStAuthE2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStAuthE2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("auth_mode", auth_mode, BYTE), _input("snr", snr, 4), _number("key_sector", key_sector, BYTE), _number("block", block, BYTE)))


def SPROX_MifStAuthRam(auth_mode: int, key_sector: int, block: int) -> int:
    """SPROX_MifStAuthKey with RAM key number `key_sector`. A number over 3, or another mode, gives
    MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifStAuthRam", SWORD, _number("auth_mode", auth_mode, BYTE), _number("key_sector", key_sector, BYTE), _number("block", block, BYTE)))


def SPROXx_MifStAuthRam(rInst: int | None, auth_mode: int, key_sector: int, block: int) -> int:
    """`SPROX_MifStAuthRam` on the instance `rInst`."""
    return int(_call("SPROXx_MifStAuthRam", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("auth_mode", auth_mode, BYTE), _number("key_sector", key_sector, BYTE), _number("block", block, BYTE)))


def SPROX_MifLastAuthKey(info: BYTE | None) -> int:
    """Stores the index of the key that last worked, or MIF_CODED_KEY plus MIF_KEY_A or MIF_KEY_B for a
    key that was passed by value. `info` may be NULL."""
    return int(_call("SPROX_MifLastAuthKey", SWORD, _variable("info", info, BYTE)))


def SPROXx_MifLastAuthKey(rInst: int | None, info: BYTE | None) -> int:
    """`SPROX_MifLastAuthKey` on the instance `rInst`."""
    return int(_call("SPROXx_MifLastAuthKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("info", info, BYTE)))


# ==== Mifare Classic and Ultralight memory. `snr` is the 4-byte UID of a card to select again first, or NULL for the selected card, which is the only way to reach one with a longer UID. ====



def SPROX_MifRead(snr: bytes | bytearray | None, addr: int, data: bytearray | None) -> int:
    """Reads four Ultralight or NTAG pages from `addr` on, or a Classic block in the current
    authentication. `snr` and `data` may be NULL."""
    return int(_call("SPROX_MifRead", SWORD, _input("snr", snr, 4), _number("addr", addr, BYTE), _output("data", data, 16)))


def SPROXx_MifRead(rInst: int | None, snr: bytes | bytearray | None, addr: int, data: bytearray | None) -> int:
    """`SPROX_MifRead` on the instance `rInst`."""
    return int(_call("SPROXx_MifRead", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("addr", addr, BYTE), _output("data", data, 16)))


def SPROX_MifWrite(snr: bytes | bytearray | None, addr: int, data: bytes | bytearray | None) -> int:
    """Writes a Classic block in the current authentication, with no check of a trailer's access bits;
    an Ultralight keeps the first 4 bytes. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifWrite", SWORD, _input("snr", snr, 4), _number("addr", addr, BYTE), _input("data", data, 16)))


def SPROXx_MifWrite(rInst: int | None, snr: bytes | bytearray | None, addr: int, data: bytes | bytearray | None) -> int:
    """`SPROX_MifWrite` on the instance `rInst`."""
    return int(_call("SPROXx_MifWrite", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("addr", addr, BYTE), _input("data", data, 16)))


def SPROX_MifWrite4(snr: bytes | bytearray | None, addr: int, data: bytes | bytearray | None) -> int:
    """Writes one Ultralight or NTAG page. `snr` may be NULL; a NULL `data` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifWrite4", SWORD, _input("snr", snr, 4), _number("addr", addr, BYTE), _input("data", data, 4)))


def SPROXx_MifWrite4(rInst: int | None, snr: bytes | bytearray | None, addr: int, data: bytes | bytearray | None) -> int:
    """`SPROX_MifWrite4` on the instance `rInst`."""
    return int(_call("SPROXx_MifWrite4", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("addr", addr, BYTE), _input("data", data, 4)))


def SPROX_MifStReadBlock(snr: bytes | bytearray | None, block: int, data: bytearray | None, key_val: bytes | bytearray | None) -> int:
    """Authenticates and reads one block. `key_val` is tried as key A and as key B; NULL tries the keys
    stored in the reader. `snr` may be NULL.

    Gives MI_AUTHERR if no key works, MI_NOTAGERR if the card has gone, and MI_LIB_CALL_ERROR for a
    NULL `data`."""
    return int(_call("SPROX_MifStReadBlock", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _output("data", data, 16), _input("key_val", key_val, 6)))


def SPROXx_MifStReadBlock(rInst: int | None, snr: bytes | bytearray | None, block: int, data: bytearray | None, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStReadBlock` on the instance `rInst`."""
    return int(_call("SPROXx_MifStReadBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _output("data", data, 16), _input("key_val", key_val, 6)))


def SPROX_MifStReadBlock2(snr: bytes | bytearray | None, block: int, data: bytearray | None, key_idx: int) -> int:
    """SPROX_MifStReadBlock with one stored key: `key_idx` is MIF_RAM_KEY or MIF_E2_KEY, plus MIF_KEY_A
    or MIF_KEY_B, plus its number. `data` may be NULL."""
    return int(_call("SPROX_MifStReadBlock2", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _output("data", data, 16), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStReadBlock2(rInst: int | None, snr: bytes | bytearray | None, block: int, data: bytearray | None, key_idx: int) -> int:
    """`SPROX_MifStReadBlock2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStReadBlock2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _output("data", data, 16), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStWriteBlock(snr: bytes | bytearray | None, block: int, data: bytes | bytearray | None, key_val: bytes | bytearray | None) -> int:
    """Authenticates and writes one block, at most once, with the keys and statuses of
    SPROX_MifStReadBlock. A trailer whose access bits contradict themselves would lock its sector
    for good, and gives MI_WRONG_PARAMETER unless a setting allows it."""
    return int(_call("SPROX_MifStWriteBlock", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _input("data", data, 16), _input("key_val", key_val, 6)))


def SPROXx_MifStWriteBlock(rInst: int | None, snr: bytes | bytearray | None, block: int, data: bytes | bytearray | None, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStWriteBlock` on the instance `rInst`."""
    return int(_call("SPROXx_MifStWriteBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _input("data", data, 16), _input("key_val", key_val, 6)))


def SPROX_MifStWriteBlock2(snr: bytes | bytearray | None, block: int, data: bytes | bytearray | None, key_idx: int) -> int:
    """SPROX_MifStWriteBlock with the stored key `key_idx`."""
    return int(_call("SPROX_MifStWriteBlock2", SWORD, _input("snr", snr, 4), _number("block", block, BYTE), _input("data", data, 16), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStWriteBlock2(rInst: int | None, snr: bytes | bytearray | None, block: int, data: bytes | bytearray | None, key_idx: int) -> int:
    """`SPROX_MifStWriteBlock2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStWriteBlock2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("block", block, BYTE), _input("data", data, 16), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStReadSector(snr: bytes | bytearray | None, sector: int, data: bytearray | None, key_val: bytes | bytearray | None) -> int:
    """Reads a sector without its trailer, with the keys and statuses of SPROX_MifStReadBlock. `data`
    takes 48 bytes, or 240 from sector 32 on."""
    return int(_call("SPROX_MifStReadSector", SWORD, _input("snr", snr, 4), _number("sector", sector, BYTE), _output("data", data, _sector(_value(sector))), _input("key_val", key_val, 6)))


def SPROXx_MifStReadSector(rInst: int | None, snr: bytes | bytearray | None, sector: int, data: bytearray | None, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStReadSector` on the instance `rInst`."""
    return int(_call("SPROXx_MifStReadSector", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("sector", sector, BYTE), _output("data", data, _sector(_value(sector))), _input("key_val", key_val, 6)))


def SPROX_MifStReadSector2(snr: bytes | bytearray | None, sector: int, data: bytearray | None, key_idx: int) -> int:
    """SPROX_MifStReadSector with the stored key `key_idx`. `data` may be NULL."""
    return int(_call("SPROX_MifStReadSector2", SWORD, _input("snr", snr, 4), _number("sector", sector, BYTE), _output("data", data, _sector(_value(sector))), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStReadSector2(rInst: int | None, snr: bytes | bytearray | None, sector: int, data: bytearray | None, key_idx: int) -> int:
    """`SPROX_MifStReadSector2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStReadSector2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("sector", sector, BYTE), _output("data", data, _sector(_value(sector))), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStWriteSector(snr: bytes | bytearray | None, sector: int, data: bytes | bytearray | None, key_val: bytes | bytearray | None) -> int:
    """Writes a sector without its trailer, at most once, with the keys and statuses of
    SPROX_MifStReadBlock. `data` holds 48 bytes, or 240 from sector 32 on; block 0 is skipped."""
    return int(_call("SPROX_MifStWriteSector", SWORD, _input("snr", snr, 4), _number("sector", sector, BYTE), _input("data", data, _sector(_value(sector))), _input("key_val", key_val, 6)))


def SPROXx_MifStWriteSector(rInst: int | None, snr: bytes | bytearray | None, sector: int, data: bytes | bytearray | None, key_val: bytes | bytearray | None) -> int:
    """`SPROX_MifStWriteSector` on the instance `rInst`."""
    return int(_call("SPROXx_MifStWriteSector", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("sector", sector, BYTE), _input("data", data, _sector(_value(sector))), _input("key_val", key_val, 6)))


def SPROX_MifStWriteSector2(snr: bytes | bytearray | None, sector: int, data: bytes | bytearray | None, key_idx: int) -> int:
    """SPROX_MifStWriteSector with the stored key `key_idx`."""
    return int(_call("SPROX_MifStWriteSector2", SWORD, _input("snr", snr, 4), _number("sector", sector, BYTE), _input("data", data, _sector(_value(sector))), _number("key_idx", key_idx, BYTE)))


def SPROXx_MifStWriteSector2(rInst: int | None, snr: bytes | bytearray | None, sector: int, data: bytes | bytearray | None, key_idx: int) -> int:
    """`SPROX_MifStWriteSector2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStWriteSector2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("sector", sector, BYTE), _input("data", data, _sector(_value(sector))), _number("key_idx", key_idx, BYTE)))


def SPROX_MifStReadTag768(snr: bytes | bytearray | None, sectors: WORD | None, data: bytearray | None) -> int:
    """Reads the sectors of a 1K whose bits are set in `*sectors`, with the stored keys. `data` has 768
    bytes, with sector n at 48 times n. Sectors that no key opens are skipped, and `*sectors`
    becomes the mask of those read. A NULL `sectors` or `data` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifStReadTag768", SWORD, _input("snr", snr, 4), _variable("sectors", sectors, WORD), _output("data", data, 768)))


def SPROXx_MifStReadTag768(rInst: int | None, snr: bytes | bytearray | None, sectors: WORD | None, data: bytearray | None) -> int:
    """`SPROX_MifStReadTag768` on the instance `rInst`."""
    return int(_call("SPROXx_MifStReadTag768", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _variable("sectors", sectors, WORD), _output("data", data, 768)))


def SPROX_MifStWriteTag768(snr: bytes | bytearray | None, sectors: WORD | None, data: bytes | bytearray | None) -> int:
    """Writes sectors as SPROX_MifStReadTag768 reads them."""
    return int(_call("SPROX_MifStWriteTag768", SWORD, _input("snr", snr, 4), _variable("sectors", sectors, WORD), _input("data", data, 768)))


def SPROXx_MifStWriteTag768(rInst: int | None, snr: bytes | bytearray | None, sectors: WORD | None, data: bytes | bytearray | None) -> int:
    """`SPROX_MifStWriteTag768` on the instance `rInst`."""
    return int(_call("SPROXx_MifStWriteTag768", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _variable("sectors", sectors, WORD), _input("data", data, 768)))


def SPROX_MifStUpdateAccessBlock(snr: bytes | bytearray | None, sect: int, old_key_val: bytes | bytearray | None, new_key_A: bytes | bytearray | None, new_key_B: bytes | bytearray | None, ac0: int, ac1: int, ac2: int, ac3: int) -> int:
    """Gives a sector new keys and access conditions, under `old_key_val`, or for NULL the stored keys.
    `ac0` to `ac2` are the ACC_BLOCK_* conditions of its data, and `ac3` the ACC_AUTH_* one of its
    trailer, whose byte 9 becomes 0. A NULL new key stands for A0A1A2A3A4A5 or B0B1B2B3B4B5. `snr`
    may be NULL. A sector over 39 gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifStUpdateAccessBlock", SWORD, _input("snr", snr, 4), _number("sect", sect, BYTE), _input("old_key_val", old_key_val, 6), _input("new_key_A", new_key_A, 6), _input("new_key_B", new_key_B, 6), _number("ac0", ac0, BYTE), _number("ac1", ac1, BYTE), _number("ac2", ac2, BYTE), _number("ac3", ac3, BYTE)))


def SPROXx_MifStUpdateAccessBlock(rInst: int | None, snr: bytes | bytearray | None, sect: int, old_key_val: bytes | bytearray | None, new_key_A: bytes | bytearray | None, new_key_B: bytes | bytearray | None, ac0: int, ac1: int, ac2: int, ac3: int) -> int:
    """`SPROX_MifStUpdateAccessBlock` on the instance `rInst`."""
    return int(_call("SPROXx_MifStUpdateAccessBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("sect", sect, BYTE), _input("old_key_val", old_key_val, 6), _input("new_key_A", new_key_A, 6), _input("new_key_B", new_key_B, 6), _number("ac0", ac0, BYTE), _number("ac1", ac1, BYTE), _number("ac2", ac2, BYTE), _number("ac3", ac3, BYTE)))


def SPROX_MifStUpdateAccessBlock2(snr: bytes | bytearray | None, sect: int, old_key_idx: int, new_key_A: bytes | bytearray | None, new_key_B: bytes | bytearray | None, ac0: int, ac1: int, ac2: int, ac3: int) -> int:
    """SPROX_MifStUpdateAccessBlock under the stored key `old_key_idx`."""
    return int(_call("SPROX_MifStUpdateAccessBlock2", SWORD, _input("snr", snr, 4), _number("sect", sect, BYTE), _number("old_key_idx", old_key_idx, BYTE), _input("new_key_A", new_key_A, 6), _input("new_key_B", new_key_B, 6), _number("ac0", ac0, BYTE), _number("ac1", ac1, BYTE), _number("ac2", ac2, BYTE), _number("ac3", ac3, BYTE)))


def SPROXx_MifStUpdateAccessBlock2(rInst: int | None, snr: bytes | bytearray | None, sect: int, old_key_idx: int, new_key_A: bytes | bytearray | None, new_key_B: bytes | bytearray | None, ac0: int, ac1: int, ac2: int, ac3: int) -> int:
    """`SPROX_MifStUpdateAccessBlock2` on the instance `rInst`."""
    return int(_call("SPROXx_MifStUpdateAccessBlock2", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _number("sect", sect, BYTE), _number("old_key_idx", old_key_idx, BYTE), _input("new_key_A", new_key_A, 6), _input("new_key_B", new_key_B, 6), _number("ac0", ac0, BYTE), _number("ac1", ac1, BYTE), _number("ac2", ac2, BYTE), _number("ac3", ac3, BYTE)))


# ==== Selecting a Mifare card. ====



def SPROX_MifStRequest(req_code: int, atq: bytearray | None) -> int:
    """The same as SPROX_A_Request."""
    return int(_call("SPROX_MifStRequest", SWORD, _number("req_code", req_code, BYTE), _output("atq", atq, 2)))


def SPROXx_MifStRequest(rInst: int | None, req_code: int, atq: bytearray | None) -> int:
    """`SPROX_MifStRequest` on the instance `rInst`."""
    return int(_call("SPROXx_MifStRequest", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("req_code", req_code, BYTE), _output("atq", atq, 2)))


def SPROX_MifStRequestAny(atq: bytearray | None) -> int:
    """The same as SPROX_A_RequestAny."""
    return int(_call("SPROX_MifStRequestAny", SWORD, _output("atq", atq, 2)))


def SPROXx_MifStRequestAny(rInst: int | None, atq: bytearray | None) -> int:
    """`SPROX_MifStRequestAny` on the instance `rInst`."""
    return int(_call("SPROXx_MifStRequestAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2)))


def SPROX_MifStRequestIdle(atq: bytearray | None) -> int:
    """The same as SPROX_A_RequestIdle."""
    return int(_call("SPROX_MifStRequestIdle", SWORD, _output("atq", atq, 2)))


def SPROXx_MifStRequestIdle(rInst: int | None, atq: bytearray | None) -> int:
    """`SPROX_MifStRequestIdle` on the instance `rInst`."""
    return int(_call("SPROXx_MifStRequestIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2)))


def SPROX_MifStSelectAny(snr: bytearray | None, atq: bytearray | None, sak: bytearray | None) -> int:
    """Activates one type A card, even a halted one. Only the UID's own 4, 7 or 10 bytes go to `snr`.
    No card gives MI_NOTAGERR, and a NULL pointer MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifStSelectAny", SWORD, _output("snr", snr, 10), _output("atq", atq, 2), _output("sak", sak, 1)))


def SPROXx_MifStSelectAny(rInst: int | None, snr: bytearray | None, atq: bytearray | None, sak: bytearray | None) -> int:
    """`SPROX_MifStSelectAny` on the instance `rInst`."""
    return int(_call("SPROXx_MifStSelectAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 10), _output("atq", atq, 2), _output("sak", sak, 1)))


def SPROX_MifStSelectIdle(snr: bytearray | None, atq: bytearray | None, sak: bytearray | None) -> int:
    """SPROX_MifStSelectAny for cards that are not halted. Every pointer may be NULL."""
    return int(_call("SPROX_MifStSelectIdle", SWORD, _output("snr", snr, 10), _output("atq", atq, 2), _output("sak", sak, 1)))


def SPROXx_MifStSelectIdle(rInst: int | None, snr: bytearray | None, atq: bytearray | None, sak: bytearray | None) -> int:
    """`SPROX_MifStSelectIdle` on the instance `rInst`."""
    return int(_call("SPROXx_MifStSelectIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 10), _output("atq", atq, 2), _output("sak", sak, 1)))


def SPROX_MifStSelectAgain(snr: bytes | bytearray | None) -> int:
    """Wakes and selects the card with this 4-byte UID, or for NULL the last card. Gives MI_NOTAGERR if
    it has gone."""
    return int(_call("SPROX_MifStSelectAgain", SWORD, _input("snr", snr, 4)))


def SPROXx_MifStSelectAgain(rInst: int | None, snr: bytes | bytearray | None) -> int:
    """`SPROX_MifStSelectAgain` on the instance `rInst`."""
    return int(_call("SPROXx_MifStSelectAgain", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4)))


def SPROX_MifStHalt() -> int:
    """The same as SPROX_A_Halt."""
    return int(_call("SPROX_MifStHalt", SWORD))


def SPROXx_MifStHalt(rInst: int | None) -> int:
    """`SPROX_MifStHalt` on the instance `rInst`."""
    return int(_call("SPROXx_MifStHalt", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


# ==== NFC initiator (ISO 18092). ====



def SPROX_NfcI_Exchange(did: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """Exchanges up to 256 bytes with the active target `did`, with the buffers and statuses of
    SPROX_Tcl_Exchange. No pointer may be NULL."""
    return int(_call("SPROX_NfcI_Exchange", SWORD, _number("did", did, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROXx_NfcI_Exchange(rInst: int | None, did: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """`SPROX_NfcI_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_NfcI_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("did", did, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROX_NfcI_Atr(did: int, gi: bytes | bytearray | None, gi_len: int, nfcid3t: bytearray | None, gt: bytearray | None, gt_len: WORD | None) -> int:
    """Always gives MI_FUNCTION_NOT_AVAILABLE: the command that activates a target is not published."""
    return int(_call("SPROX_NfcI_Atr", SWORD, _number("did", did, BYTE), _input("gi", gi, _value(gi_len)), _number("gi_len", gi_len, WORD), _output("nfcid3t", nfcid3t, 10), _output("gt", gt, _value(gt_len)), _variable("gt_len", gt_len, WORD)))


def SPROXx_NfcI_Atr(rInst: int | None, did: int, gi: bytes | bytearray | None, gi_len: int, nfcid3t: bytearray | None, gt: bytearray | None, gt_len: WORD | None) -> int:
    """`SPROX_NfcI_Atr` on the instance `rInst`."""
    return int(_call("SPROXx_NfcI_Atr", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("did", did, BYTE), _input("gi", gi, _value(gi_len)), _number("gi_len", gi_len, WORD), _output("nfcid3t", nfcid3t, 10), _output("gt", gt, _value(gt_len)), _variable("gt_len", gt_len, WORD)))


def SPROX_NfcI_Dsl(did: int) -> int:
    """Always gives MI_FUNCTION_NOT_AVAILABLE: the command that deselects a target is not published."""
    return int(_call("SPROX_NfcI_Dsl", SWORD, _number("did", did, BYTE)))


def SPROXx_NfcI_Dsl(rInst: int | None, did: int) -> int:
    """`SPROX_NfcI_Dsl` on the instance `rInst`."""
    return int(_call("SPROXx_NfcI_Dsl", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("did", did, BYTE)))


def SPROX_NfcI_Rls(did: int) -> int:
    """Always gives MI_FUNCTION_NOT_AVAILABLE: the command that releases a target is not published."""
    return int(_call("SPROX_NfcI_Rls", SWORD, _number("did", did, BYTE)))


def SPROXx_NfcI_Rls(rInst: int | None, did: int) -> int:
    """`SPROX_NfcI_Rls` on the instance `rInst`."""
    return int(_call("SPROXx_NfcI_Rls", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("did", did, BYTE)))


# ==== Opening and closing a reader. ====



def SPROX_ReaderOpen(device: str | None) -> int:
    """Opens the reader on `device`: a port such as 'COM3' or '/dev/ttyUSB0', 'USB', 'TCP:host',
    'socket:host:port', any of those after 'inside:' or 'rss:', 'pcsc:' for a PC/SC reader, or
    'sim:' for the emulator. NULL, '' and 'auto' look for a reader. A reader that is open under
    that name stays open; any other is closed first.

    Gives MI_SER_ACCESS_ERR if the port is missing, forbidden or in use, or if no reader is
    detected; MI_SER_NORESP_ERR if nothing answers on it; MI_READER_NAME_INVALID or
    MI_READER_CONNECT_FAILED for a bad name or an unreachable host; and MI_LIB_CALL_ERROR for a bad
    setting. SPROX_GetLastErrorDetail says which."""
    return int(_call("SPROX_ReaderOpen", SWORD, _text("device", device)))


def SPROXx_ReaderOpen(rInst: int | None, device: str | None) -> int:
    """`SPROX_ReaderOpen` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderOpen", SWORD, _number("rInst", rInst, ctypes.c_void_p), _text("device", device)))


def SPROX_ReaderOpenAuto() -> int:
    """SPROX_ReaderOpen with no name: looks for a reader, unless one is open."""
    return int(_call("SPROX_ReaderOpenAuto", SWORD))


def SPROXx_ReaderOpenAuto(rInst: int | None) -> int:
    """`SPROX_ReaderOpenAuto` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderOpenAuto", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_ReaderClose() -> int:
    """Closes the reader, after ending any wait of another thread. The RF field stays as it is.
    Always gives MI_OK, even if no reader is open."""
    return int(_call("SPROX_ReaderClose", SWORD))


def SPROXx_ReaderClose(rInst: int | None) -> int:
    """`SPROX_ReaderClose` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderClose", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_ReaderDeactivate() -> int:
    """Turns the RF field off, or cuts the coupler's power where it is wired for that. The port stays
    the program's. Gives MI_SER_ACCESS_ERR if no reader is open."""
    return int(_call("SPROX_ReaderDeactivate", SWORD))


def SPROXx_ReaderDeactivate(rInst: int | None) -> int:
    """`SPROX_ReaderDeactivate` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderDeactivate", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_ReaderActivate() -> int:
    """Undoes SPROX_ReaderDeactivate. Gives MI_SER_ACCESS_ERR if no reader is open, or if the coupler
    does not come back, in which case it is closed."""
    return int(_call("SPROX_ReaderActivate", SWORD))


def SPROXx_ReaderActivate(rInst: int | None) -> int:
    """`SPROX_ReaderActivate` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderActivate", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_ReaderSelectAddress(address: int) -> int:
    """Chooses the coupler on an RS-485 bus, before or after the open; 0 means the broadcast address.
    Nothing is sent, and the choice outlives a close."""
    return int(_call("SPROX_ReaderSelectAddress", SWORD, _number("address", address, BYTE)))


def SPROXx_ReaderSelectAddress(rInst: int | None, address: int) -> int:
    """`SPROX_ReaderSelectAddress` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderSelectAddress", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("address", address, BYTE)))


def SPROX_ReaderGetDevice(device: bytearray | None, len: int) -> int:
    """Stores the name of the device last opened, which is empty at first, cut to fit `len`
    characters with its NUL. A NULL `device`, or a `len` of 0, gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ReaderGetDevice", SWORD, _output("device", device, _value(len)), _number("len", len, WORD)))


def SPROXx_ReaderGetDevice(rInst: int | None, device: bytearray | None, len: int) -> int:
    """`SPROX_ReaderGetDevice` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderGetDevice", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("device", device, _value(len)), _number("len", len, WORD)))


def SPROX_ReaderGetDeviceSettings(settings: DWORD | None) -> int:
    """Stores the framing, the speed and the RS-485 option of the last connection, as
    SPROX_SETTINGS_* bits; 0 before any. An INSIDE or RSS reader counts as the Fast framing, and any
    speed from 115200 up sets the speed bit. `settings` may be NULL. Nothing is sent."""
    return int(_call("SPROX_ReaderGetDeviceSettings", SWORD, _variable("settings", settings, DWORD)))


def SPROXx_ReaderGetDeviceSettings(rInst: int | None, settings: DWORD | None) -> int:
    """`SPROX_ReaderGetDeviceSettings` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderGetDeviceSettings", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("settings", settings, DWORD)))


def SPROX_ReaderSetDeviceSettings(settings: int) -> int:
    """Restricts the next connections of every instance: to the framing in the SPROX_SETTINGS_* bits
    if SPROX_SETTINGS_FORCE_PROTOCOL is among them, and to their speed with
    SPROX_SETTINGS_FORCE_BAUDRATE. SPROX_SETTINGS_FORCE_CHANNEL_RS485 has RTS drive the line.
    Nothing is sent, and the result is MI_OK."""
    return int(_call("SPROX_ReaderSetDeviceSettings", SWORD, _number("settings", settings, DWORD)))


def SPROXx_ReaderSetDeviceSettings(rInst: int | None, settings: int) -> int:
    """`SPROX_ReaderSetDeviceSettings` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderSetDeviceSettings", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("settings", settings, DWORD)))


# ==== For programs written for the Philips Pegoda reader: cards. These calls work on the selected instance. Any output may be NULL; a NULL input gives MI_LIB_CALL_ERROR unless it says otherwise. ====



def Mf500PiccRequest(req_code: int, atq: bytearray | None) -> int:
    """Sends `req_code`, 0x26 (REQA) or 0x52 (WUPA), and stores the ATQA. No card gives MI_NOTAGERR."""
    return int(_call("Mf500PiccRequest", SWORD, _number("req_code", req_code, BYTE), _output("atq", atq, 2)))


def Mf500PiccCommonRequest(req_code: int, atq: bytearray | None) -> int:
    """Mf500PiccRequest, without its fallback for the CSB3."""
    return int(_call("Mf500PiccCommonRequest", SWORD, _number("req_code", req_code, BYTE), _output("atq", atq, 2)))


def Mf500PiccAnticoll(bcnt: int, snr: bytearray | None) -> int:
    """Mf500PiccCascAnticoll at the first level."""
    return int(_call("Mf500PiccAnticoll", SWORD, _number("bcnt", bcnt, BYTE), _output("snr", snr, 4)))


def Mf500PiccCascAnticoll(select_code: int, bcnt: int, snr: bytearray | None) -> int:
    """Runs anticollision at the cascade level 0x93, 0x95 or 0x97, and stores that part of the UID,
    which starts with 0x88 if another level follows. `bcnt` is normally 0."""
    return int(_call("Mf500PiccCascAnticoll", SWORD, _number("select_code", select_code, BYTE), _number("bcnt", bcnt, BYTE), _output("snr", snr, 4)))


def Mf500PiccSelect(snr: bytes | bytearray | None, sak: BYTE | None) -> int:
    """Mf500PiccCascSelect at the first level."""
    return int(_call("Mf500PiccSelect", SWORD, _input("snr", snr, 4), _variable("sak", sak, BYTE)))


def Mf500PiccCascSelect(sel_code: int, snr: bytes | bytearray | None, sak: BYTE | None) -> int:
    """Selects that part of the UID at a cascade level. The SAK has 0x04 if another level follows."""
    return int(_call("Mf500PiccCascSelect", SWORD, _number("sel_code", sel_code, BYTE), _input("snr", snr, 4), _variable("sak", sak, BYTE)))


def Mf500PiccActivateIdle(br: int, atq: bytearray | None, sak: BYTE | None, uid: bytearray | None, uid_len: BYTE | None) -> int:
    """Activates a card that is not halted; `br` 0 is 106 kbit/s. Only the UID's own 4, 7 or 10 bytes
    go to `uid`, whatever `*uid_len` held."""
    return int(_call("Mf500PiccActivateIdle", SWORD, _number("br", br, BYTE), _output("atq", atq, 2), _variable("sak", sak, BYTE), _output("uid", uid, 10), _variable("uid_len", uid_len, BYTE)))


def Mf500PiccActivateWakeup(br: int, atq: bytearray | None, sak: BYTE | None, uid: bytes | bytearray | None, uid_len: int) -> int:
    """Wakes and selects the card whose UID is the `uid_len` bytes of `uid`. Gives MI_NOTAGERR if it is
    absent."""
    return int(_call("Mf500PiccActivateWakeup", SWORD, _number("br", br, BYTE), _output("atq", atq, 2), _variable("sak", sak, BYTE), _input("uid", uid, _value(uid_len)), _number("uid_len", uid_len, BYTE)))


def Mf500PiccHalt() -> int:
    """The same as SPROX_A_Halt."""
    return int(_call("Mf500PiccHalt", SWORD))


def Mf500HostCodeKey(uncoded: bytearray | None, coded: bytearray | None) -> int:
    """Turns a key into the form that Mf500PiccAuthKey takes. It needs no reader. Neither pointer may
    be NULL."""
    return int(_call("Mf500HostCodeKey", SWORD, _output("uncoded", uncoded, 6), _output("coded", coded, 12)))


def Mf500PcdLoadKeyE2(key_type: int, sector: int, uncoded_keys: bytearray | None) -> int:
    """The same as SPROX_MifLoadKeyE2."""
    return int(_call("Mf500PcdLoadKeyE2", SWORD, _number("key_type", key_type, BYTE), _number("sector", sector, BYTE), _output("uncoded_keys", uncoded_keys, 6)))


def Mf500PcdLoadKeyRam(key_type: int, sector: int, uncoded_keys: bytearray | None) -> int:
    """Stores key number `sector` (0 to 3) of type 0x60 or 0x61 in RAM."""
    return int(_call("Mf500PcdLoadKeyRam", SWORD, _number("key_type", key_type, BYTE), _number("sector", sector, BYTE), _output("uncoded_keys", uncoded_keys, 6)))


def Mf500PiccAuth(auth_mode: int, key_sector: int, block: int) -> int:
    """Mf500PiccAuthE2 with the UID last selected."""
    return int(_call("Mf500PiccAuth", SWORD, _number("auth_mode", auth_mode, BYTE), _number("key_sector", key_sector, BYTE), _number("block", block, BYTE)))


def Mf500PiccAuthE2(auth_mode: int, snr: bytearray | None, key_sector: int, block: int) -> int:
    """The same as SPROX_MifStAuthE2; `snr` may be NULL."""
    return int(_call("Mf500PiccAuthE2", SWORD, _number("auth_mode", auth_mode, BYTE), _output("snr", snr, 4), _number("key_sector", key_sector, BYTE), _number("block", block, BYTE)))


def Mf500PiccAuthRam(auth_mode: int, key_sector: int, block: int) -> int:
    """The same as SPROX_MifStAuthRam."""
    return int(_call("Mf500PiccAuthRam", SWORD, _number("auth_mode", auth_mode, BYTE), _number("key_sector", key_sector, BYTE), _number("block", block, BYTE)))


def Mf500PiccAuthKey(auth_mode: int, snr: bytes | bytearray | None, keys: bytearray | None, block: int) -> int:
    """SPROX_MifStAuthKey with a key from Mf500HostCodeKey; `snr` may be NULL."""
    return int(_call("Mf500PiccAuthKey", SWORD, _number("auth_mode", auth_mode, BYTE), _input("snr", snr, 4), _output("keys", keys, 12), _number("block", block, BYTE)))


def Mf500PiccRead(addr: int, data: bytearray | None) -> int:
    """Reads a block in the current authentication, or four Ultralight pages."""
    return int(_call("Mf500PiccRead", SWORD, _number("addr", addr, BYTE), _output("data", data, 16)))


def Mf500PiccCommonRead(cmd: int, addr: int, datalen: int, data: bytearray | None) -> int:
    """Sends the card `cmd` and `addr`, and stores `datalen` bytes of its answer. Fewer give
    MI_WRONG_LENGTH."""
    return int(_call("Mf500PiccCommonRead", SWORD, _number("cmd", cmd, BYTE), _number("addr", addr, BYTE), _number("datalen", datalen, BYTE), _output("data", data, _value(datalen))))


def Mf500PiccWrite(addr: int, data: bytearray | None) -> int:
    """Writes a block in the current authentication, at most once, with no check of its contents."""
    return int(_call("Mf500PiccWrite", SWORD, _number("addr", addr, BYTE), _output("data", data, 16)))


def Mf500PiccWrite4(addr: int, data: bytearray | None) -> int:
    """Writes one Ultralight page, at most once."""
    return int(_call("Mf500PiccWrite4", SWORD, _number("addr", addr, BYTE), _output("data", data, 4)))


def Mf500PiccCommonWrite(cmd: int, addr: int, datalen: int, data: bytearray | None) -> int:
    """Sends the card `cmd`, `addr` and `datalen` bytes, at most once. `data` may be NULL for none."""
    return int(_call("Mf500PiccCommonWrite", SWORD, _number("cmd", cmd, BYTE), _number("addr", addr, BYTE), _number("datalen", datalen, BYTE), _output("data", data, _value(datalen))))


def Mf500PiccValue(dd_mode: int, addr: int, value: bytearray | None, trans_addr: int) -> int:
    """The same as SPROX_MifStValue."""
    return int(_call("Mf500PiccValue", SWORD, _number("dd_mode", dd_mode, BYTE), _number("addr", addr, BYTE), _output("value", value, 4), _number("trans_addr", trans_addr, BYTE)))


def Mf500PiccValueDebit(dd_mode: int, addr: int, value: bytearray | None) -> int:
    """Mf500PiccValue with no transfer, for cards that store the result by themselves. A Mifare Classic
    keeps its value."""
    return int(_call("Mf500PiccValueDebit", SWORD, _number("dd_mode", dd_mode, BYTE), _number("addr", addr, BYTE), _output("value", value, 4)))


def Mf500PiccExchangeBlock(send_data: bytearray | None, send_bytelen: int, rec_data: bytearray | None, rec_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """SPROX_A_Exchange, in which a `timeout` over 0xFFFF counts as 0xFFFF."""
    return int(_call("Mf500PiccExchangeBlock", SWORD, _output("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("rec_data", rec_data, _value(rec_bytelen)), _variable("rec_bytelen", rec_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, DWORD)))


def Mf500PiccExchangeBlock_A(send_data: bytearray | None, send_bytelen: int, rec_data: bytearray | None, rec_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """The same as SPROX_A_Exchange."""
    return int(_call("Mf500PiccExchangeBlock_A", SWORD, _output("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("rec_data", rec_data, _value(rec_bytelen)), _variable("rec_bytelen", rec_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def Mf500PiccExchangeBlock_B(send_data: bytearray | None, send_bytelen: int, rec_data: bytearray | None, rec_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """The same as SPROX_B_Exchange."""
    return int(_call("Mf500PiccExchangeBlock_B", SWORD, _output("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("rec_data", rec_data, _value(rec_bytelen) or 256), _variable("rec_bytelen", rec_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


# ==== For programs written for the Philips Pegoda reader: opening, and the RF chip. These calls work on the selected instance, and select no RF mode. ====



def Mf500InterfaceOpen(mode: int, unused: int) -> int:
    """Opens a reader, and turns its field off. `mode` is RS232 plus 1 to 9 for that serial port
    (COM1 or /dev/ttyS0 is 1); on Windows also USB, or RS232 for auto-detection. Any other gives
    MI_FUNCTION_NOT_AVAILABLE."""
    return int(_call("Mf500InterfaceOpen", SWORD, _number("mode", mode, DWORD), _number("unused", unused, DWORD)))


def Mf500InterfaceClose() -> int:
    """Turns the field off, and closes the reader. Always gives MI_OK."""
    return int(_call("Mf500InterfaceClose", SWORD))


def Mf500PcdConfig() -> int:
    """Sets the RF chip up for type A, and turns the field on."""
    return int(_call("Mf500PcdConfig", SWORD))


def PcdReset() -> int:
    """Resets the RF chip. Cards lose their state."""
    return int(_call("PcdReset", SWORD))


def Mf500PcdSetDefaultAttrib() -> int:
    """Returns to 106 kbit/s."""
    return int(_call("Mf500PcdSetDefaultAttrib", SWORD))


def Mf500PcdSetAttrib(DSI: int, DRI: int) -> int:
    """Sets the rates from (`DSI`) and to (`DRI`) the card: 0 to 3 for 106 to 848 kbit/s."""
    return int(_call("Mf500PcdSetAttrib", SWORD, _number("DSI", DSI, BYTE), _number("DRI", DRI, BYTE)))


def Mf500PcdGetAttrib(FSCImax: BYTE | None, FSDImax: BYTE | None, DSsupp: BYTE | None, DRsupp: BYTE | None, DREQDS: BYTE | None) -> int:
    """Stores the chip's largest frame size codes, the masks of its rates, and whether the two rates
    must be equal. Every pointer may be NULL."""
    return int(_call("Mf500PcdGetAttrib", SWORD, _variable("FSCImax", FSCImax, BYTE), _variable("FSDImax", FSDImax, BYTE), _variable("DSsupp", DSsupp, BYTE), _variable("DRsupp", DRsupp, BYTE), _variable("DREQDS", DREQDS, BYTE)))


def PcdSetTmo(tmoLength: int) -> int:
    """Sets how long ExchangeByteStream waits for the card, in bit periods."""
    return int(_call("PcdSetTmo", SWORD, _number("tmoLength", tmoLength, DWORD)))


def PcdGetSnr(snr: bytearray | None) -> int:
    """Stores the chip's serial number, as last read. NULL gives MI_LIB_CALL_ERROR."""
    return int(_call("PcdGetSnr", SWORD, _output("snr", snr, 4)))


def PcdReadE2(startaddr: int, length: int, data: bytearray | None) -> int:
    """Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published."""
    return int(_call("PcdReadE2", SWORD, _number("startaddr", startaddr, WORD), _number("length", length, BYTE), _output("data", data, _value(length))))


def PcdWriteE2(startaddr: int, length: int, data: bytearray | None) -> int:
    """Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published."""
    return int(_call("PcdWriteE2", SWORD, _number("startaddr", startaddr, WORD), _number("length", length, BYTE), _output("data", data, _value(length))))


def PcdSetIdleMode() -> int:
    """Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published."""
    return int(_call("PcdSetIdleMode", SWORD))


def PcdClearIdleMode() -> int:
    """Always gives MI_FUNCTION_NOT_AVAILABLE: the command is not published."""
    return int(_call("PcdClearIdleMode", SWORD))


def ReadRIC(reg: int, value: BYTE | None) -> int:
    """Reads a register of the chip. `value` may be NULL."""
    return int(_call("ReadRIC", SWORD, _number("reg", reg, BYTE), _variable("value", value, BYTE)))


def WriteRIC(reg: int, value: int) -> int:
    """The same as SPROX_WriteRCRegister."""
    return int(_call("WriteRIC", SWORD, _number("reg", reg, BYTE), _number("value", value, BYTE)))


def SetRCBitMask(reg: int, mask: int) -> int:
    """Sets the bits of `mask` in a register of the chip."""
    return int(_call("SetRCBitMask", SWORD, _number("reg", reg, BYTE), _number("mask", mask, BYTE)))


def ClearRCBitMask(reg: int, mask: int) -> int:
    """Clears the bits of `mask` in a register of the chip."""
    return int(_call("ClearRCBitMask", SWORD, _number("reg", reg, BYTE), _number("mask", mask, BYTE)))


def ExchangeByteStream(cmd: int, send_data: bytearray | None, send_bytelen: int, rec_data: bytearray | None, rec_bytelen: WORD | None) -> int:
    """Runs the chip's command `cmd` on up to 1038 bytes, with the framing in its registers.
    `*rec_bytelen` gives the room in `rec_data`, where NULL means none, and takes the answer's
    length; too little room gives MI_RESPONSE_OVERFLOW. `rec_data` may be NULL."""
    return int(_call("ExchangeByteStream", SWORD, _number("cmd", cmd, BYTE), _output("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("rec_data", rec_data, _value(rec_bytelen)), _variable("rec_bytelen", rec_bytelen, WORD)))


# ==== PicoPass, PicoTag and iClass frames. ====



def SPROX_Pico_Exchange14443(send_data: bytes | bytearray | None, send_bytelen: int, recv_data: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """Exchanges one frame with a Pico card over ISO 14443-B. Buffers and statuses are those of
    SPROX_B_Exchange."""
    return int(_call("SPROX_Pico_Exchange14443", SWORD, _input("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_data", recv_data, _value(recv_bytelen) or 256), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def SPROXx_Pico_Exchange14443(rInst: int | None, send_data: bytes | bytearray | None, send_bytelen: int, recv_data: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """`SPROX_Pico_Exchange14443` on the instance `rInst`."""
    return int(_call("SPROXx_Pico_Exchange14443", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_data", recv_data, _value(recv_bytelen) or 256), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def SPROX_Pico_Exchange15693(send_data: bytes | bytearray | None, send_bytelen: int, recv_data: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """SPROX_Pico_Exchange14443, over ISO 15693."""
    return int(_call("SPROX_Pico_Exchange15693", SWORD, _input("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_data", recv_data, _value(recv_bytelen) or 256), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def SPROXx_Pico_Exchange15693(rInst: int | None, send_data: bytes | bytearray | None, send_bytelen: int, recv_data: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """`SPROX_Pico_Exchange15693` on the instance `rInst`."""
    return int(_call("SPROXx_Pico_Exchange15693", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_data", recv_data, _value(recv_bytelen) or 256), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def SPROX_Pico_ExchangeEx(opcode: int, send_data: bytes | bytearray | None, send_bytelen: int, recv_data: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """SPROX_Pico_Exchange14443 through the coupler's command `opcode`, with no change of RF mode."""
    return int(_call("SPROX_Pico_ExchangeEx", SWORD, _number("opcode", opcode, BYTE), _input("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_data", recv_data, _value(recv_bytelen) or 256), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def SPROXx_Pico_ExchangeEx(rInst: int | None, opcode: int, send_data: bytes | bytearray | None, send_bytelen: int, recv_data: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """`SPROX_Pico_ExchangeEx` on the instance `rInst`."""
    return int(_call("SPROXx_Pico_ExchangeEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("opcode", opcode, BYTE), _input("send_data", send_data, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_data", recv_data, _value(recv_bytelen) or 256), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


# ==== Any command to a SpringProx coupler. ====



def SPROX_Function(cmd: int, send_buffer: bytes | bytearray | None, send_bytelen: int, recv_buffer: bytearray | None, recv_bytelen: WORD | None) -> int:
    """Sends the command `cmd` with `send_bytelen` bytes, or with none if `send_buffer` is NULL, and
    returns the coupler's status. More than 1043 bytes give MI_COMMAND_OVERFLOW. A command that
    may change a card, or that the library does not know, is never sent twice.

    `*recv_bytelen` gives the room in `recv_buffer` and takes the reply's length, after an error
    status too; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored.
    The two buffers may be one."""
    return int(_call("SPROX_Function", SWORD, _number("cmd", cmd, BYTE), _input("send_buffer", send_buffer, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_buffer", recv_buffer, _value(recv_bytelen)), _variable("recv_bytelen", recv_bytelen, WORD)))


def SPROXx_Function(rInst: int | None, cmd: int, send_buffer: bytes | bytearray | None, send_bytelen: int, recv_buffer: bytearray | None, recv_bytelen: WORD | None) -> int:
    """`SPROX_Function` on the instance `rInst`."""
    return int(_call("SPROXx_Function", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cmd", cmd, BYTE), _input("send_buffer", send_buffer, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_buffer", recv_buffer, _value(recv_bytelen)), _variable("recv_bytelen", recv_bytelen, WORD)))


def SPROX_ControlEx(send_buffer: bytes | bytearray | None, send_bytelen: int, recv_buffer: bytearray | None, recv_bytelen: WORD | None) -> int:
    """SPROX_Function for the Control command, 0x58."""
    return int(_call("SPROX_ControlEx", SWORD, _input("send_buffer", send_buffer, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_buffer", recv_buffer, _value(recv_bytelen)), _variable("recv_bytelen", recv_bytelen, WORD)))


def SPROXx_ControlEx(rInst: int | None, send_buffer: bytes | bytearray | None, send_bytelen: int, recv_buffer: bytearray | None, recv_bytelen: WORD | None) -> int:
    """`SPROX_ControlEx` on the instance `rInst`."""
    return int(_call("SPROXx_ControlEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_buffer", send_buffer, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_buffer", recv_buffer, _value(recv_bytelen)), _variable("recv_bytelen", recv_bytelen, WORD)))


def SPROX_FunctionWaitResp(recv_buffer: bytearray | None, recv_bytelen: WORD | None, timeout_s: int) -> int:
    """Sends nothing, and takes the coupler's next reply as SPROX_Function does. Silence gives
    MI_SER_NORESP_ERR two seconds after `timeout_s`; 0xFFFF waits for ever. SPROX_FindWaitCancel
    from another thread ends it with MI_QUIT."""
    return int(_wait("SPROX_FunctionWaitResp", SWORD, _output("recv_buffer", recv_buffer, _value(recv_bytelen)), _variable("recv_bytelen", recv_bytelen, WORD), _number("timeout_s", timeout_s, WORD)))


def SPROXx_FunctionWaitResp(rInst: int | None, recv_buffer: bytearray | None, recv_bytelen: WORD | None, timeout_s: int) -> int:
    """`SPROX_FunctionWaitResp` on the instance `rInst`."""
    return int(_wait("SPROXx_FunctionWaitResp", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("recv_buffer", recv_buffer, _value(recv_bytelen)), _variable("recv_bytelen", recv_bytelen, WORD), _number("timeout_s", timeout_s, WORD)))


def SPROX_Echo(len: int) -> int:
    """Tests the line with `len` bytes, which the coupler must send back. A different reply gives
    MI_RESPONSE_INVALID, and more than 1043 bytes MI_COMMAND_OVERFLOW."""
    return int(_call("SPROX_Echo", SWORD, _number("len", len, WORD)))


def SPROXx_Echo(rInst: int | None, len: int) -> int:
    """`SPROX_Echo` on the instance `rInst`."""
    return int(_call("SPROXx_Echo", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("len", len, WORD)))


# ==== The reader's identity, configuration and storage. ====



def SPROX_ReaderGetFirmware(firmware: bytearray | None, len: int) -> int:
    """Asks the reader who it is, and stores a text such as 'SPRINGCARD K632 1.56 [25]', cut to fit
    `len` characters with its NUL; 64 are enough. `firmware` may be NULL."""
    return int(_call("SPROX_ReaderGetFirmware", SWORD, _output("firmware", firmware, _value(len)), _number("len", len, WORD)))


def SPROXx_ReaderGetFirmware(rInst: int | None, firmware: bytearray | None, len: int) -> int:
    """`SPROX_ReaderGetFirmware` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderGetFirmware", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("firmware", firmware, _value(len)), _number("len", len, WORD)))


def SPROX_ReaderGetFeatures(features: DWORD | None) -> int:
    """Asks the reader for its capabilities, the SPROX_WITH_* bits of sprox_capas.h. A failure stores
    0. `features` may be NULL."""
    return int(_call("SPROX_ReaderGetFeatures", SWORD, _variable("features", features, DWORD)))


def SPROXx_ReaderGetFeatures(rInst: int | None, features: DWORD | None) -> int:
    """`SPROX_ReaderGetFeatures` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderGetFeatures", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("features", features, DWORD)))


def SPROX_ReaderGetRc500Id(micore_type: bytearray | None, micore_snr: bytearray | None) -> int:
    """Stores the RF chip's type and serial number, as last read; nothing is sent. One of the two may
    be NULL; both give MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ReaderGetRc500Id", SWORD, _output("micore_type", micore_type, 5), _output("micore_snr", micore_snr, 4)))


def SPROXx_ReaderGetRc500Id(rInst: int | None, micore_type: bytearray | None, micore_snr: bytearray | None) -> int:
    """`SPROX_ReaderGetRc500Id` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderGetRc500Id", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("micore_type", micore_type, 5), _output("micore_snr", micore_snr, 4)))


def SPROX_ReaderSetFirmwareVersion(version: int) -> int:
    """Makes the library behave as for this firmware, until the identity is next read: 0x015619 is
    1.56 build 25. Nothing is sent."""
    return int(_call("SPROX_ReaderSetFirmwareVersion", SWORD, _number("version", version, DWORD)))


def SPROXx_ReaderSetFirmwareVersion(rInst: int | None, version: int) -> int:
    """`SPROX_ReaderSetFirmwareVersion` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderSetFirmwareVersion", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("version", version, DWORD)))


def SPROX_ReaderSetFirmwareFeatures(features: int) -> int:
    """Makes the library behave as for these SPROX_WITH_* bits, until they are next read. Nothing is
    sent."""
    return int(_call("SPROX_ReaderSetFirmwareFeatures", SWORD, _number("features", features, DWORD)))


def SPROXx_ReaderSetFirmwareFeatures(rInst: int | None, features: int) -> int:
    """`SPROX_ReaderSetFirmwareFeatures` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderSetFirmwareFeatures", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("features", features, DWORD)))


def SPROX_ReaderGetConsts(consts: DWORD | None) -> int:
    """Reads the coupler's non-volatile configuration word. `consts` may be NULL."""
    return int(_call("SPROX_ReaderGetConsts", SWORD, _variable("consts", consts, DWORD)))


def SPROXx_ReaderGetConsts(rInst: int | None, consts: DWORD | None) -> int:
    """`SPROX_ReaderGetConsts` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderGetConsts", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("consts", consts, DWORD)))


def SPROX_ReaderSetConsts(consts: int) -> int:
    """Writes the coupler's non-volatile configuration word."""
    return int(_call("SPROX_ReaderSetConsts", SWORD, _number("consts", consts, DWORD)))


def SPROXx_ReaderSetConsts(rInst: int | None, consts: int) -> int:
    """`SPROX_ReaderSetConsts` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderSetConsts", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("consts", consts, DWORD)))


def SPROX_ReaderGetConstsEx(ident: int, consts: bytearray | None, length: WORD | None) -> int:
    """Reads the configuration register `ident`. `*length` gives the room in `consts` and takes the
    value's length; too little room gives MI_RESPONSE_OVERFLOW. If either is NULL, nothing is stored."""
    return int(_call("SPROX_ReaderGetConstsEx", SWORD, _number("ident", ident, BYTE), _output("consts", consts, _value(length)), _variable("length", length, WORD)))


def SPROXx_ReaderGetConstsEx(rInst: int | None, ident: int, consts: bytearray | None, length: WORD | None) -> int:
    """`SPROX_ReaderGetConstsEx` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderGetConstsEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("ident", ident, BYTE), _output("consts", consts, _value(length)), _variable("length", length, WORD)))


def SPROX_ReaderSetConstsEx(ident: int, consts: bytes | bytearray | None, length: int) -> int:
    """Writes `length` bytes to the configuration register `ident`. More than 128, or a NULL `consts`
    with a length, give MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ReaderSetConstsEx", SWORD, _number("ident", ident, BYTE), _input("consts", consts, _value(length)), _number("length", length, WORD)))


def SPROXx_ReaderSetConstsEx(rInst: int | None, ident: int, consts: bytes | bytearray | None, length: int) -> int:
    """`SPROX_ReaderSetConstsEx` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderSetConstsEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("ident", ident, BYTE), _input("consts", consts, _value(length)), _number("length", length, WORD)))


def SPROX_StorageSize(size: DWORD | None) -> int:
    """Stores the size of the reader's user memory, in bytes. `size` may be NULL."""
    return int(_call("SPROX_StorageSize", SWORD, _variable("size", size, DWORD)))


def SPROXx_StorageSize(rInst: int | None, size: DWORD | None) -> int:
    """`SPROX_StorageSize` on the instance `rInst`."""
    return int(_call("SPROXx_StorageSize", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("size", size, DWORD)))


def SPROX_ReadStorage(address: int, buffer: bytearray | None, length: int) -> int:
    """Reads `length` bytes of user memory into `buffer`. A NULL `buffer`, or a length outside 1 to
    256, gives MI_WRONG_PARAMETER."""
    return int(_call("SPROX_ReadStorage", SWORD, _number("address", address, DWORD), _output("buffer", buffer, _value(length)), _number("length", length, WORD)))


def SPROXx_ReadStorage(rInst: int | None, address: int, buffer: bytearray | None, length: int) -> int:
    """`SPROX_ReadStorage` on the instance `rInst`."""
    return int(_call("SPROXx_ReadStorage", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("address", address, DWORD), _output("buffer", buffer, _value(length)), _number("length", length, WORD)))


def SPROX_WriteStorage(address: int, buffer: bytes | bytearray | None, length: int) -> int:
    """Writes `length` bytes of user memory. A NULL `buffer`, or a length outside 1 to 256, gives
    MI_WRONG_PARAMETER."""
    return int(_call("SPROX_WriteStorage", SWORD, _number("address", address, DWORD), _input("buffer", buffer, _value(length)), _number("length", length, WORD)))


def SPROXx_WriteStorage(rInst: int | None, address: int, buffer: bytes | bytearray | None, length: int) -> int:
    """`SPROX_WriteStorage` on the instance `rInst`."""
    return int(_call("SPROXx_WriteStorage", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("address", address, DWORD), _input("buffer", buffer, _value(length)), _number("length", length, WORD)))


# ==== ISO 14443-4 (T=CL). A CID, NAD or FSCI of 0xFF means none, or the card's own. ====



def SPROX_TclA_ActivateAny(atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """SPROX_A_SelectAny, where `sak` may be NULL. A card that does not speak T=CL gives
    MI_CARD_NOT_TCL, with the outputs filled."""
    return int(_call("SPROX_TclA_ActivateAny", SWORD, _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROXx_TclA_ActivateAny(rInst: int | None, atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """`SPROX_TclA_ActivateAny` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_ActivateAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROX_TclA_ActivateIdle(atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """SPROX_A_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with the outputs
    filled."""
    return int(_call("SPROX_TclA_ActivateIdle", SWORD, _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROXx_TclA_ActivateIdle(rInst: int | None, atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """`SPROX_TclA_ActivateIdle` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_ActivateIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROX_TclA_ActivateAgain(snr: bytes | bytearray | None, snrlen: int) -> int:
    """The same as SPROX_A_SelectAgain."""
    return int(_call("SPROX_TclA_ActivateAgain", SWORD, _input("snr", snr, _value(snrlen)), _number("snrlen", snrlen, BYTE)))


def SPROXx_TclA_ActivateAgain(rInst: int | None, snr: bytes | bytearray | None, snrlen: int) -> int:
    """`SPROX_TclA_ActivateAgain` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_ActivateAgain", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, _value(snrlen)), _number("snrlen", snrlen, BYTE)))


def SPROX_TclA_Halt() -> int:
    """The same as SPROX_A_Halt."""
    return int(_call("SPROX_TclA_Halt", SWORD))


def SPROXx_TclA_Halt(rInst: int | None) -> int:
    """`SPROX_TclA_Halt` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_Halt", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_TclA_GetAts(cid: int, ats: bytearray | None, atslen: BYTE | None) -> int:
    """Takes the selected type A card into T=CL under `cid` (0 to 14, or 0xFF), freeing the CID first
    if it is in use. `ats` takes the ATS from T0 on. `*atslen` gives the room, where NULL means 32,
    and takes the length; too little room gives MI_RESPONSE_OVERFLOW. Both may be NULL."""
    return int(_call("SPROX_TclA_GetAts", SWORD, _number("cid", cid, BYTE), _output("ats", ats, _value(atslen) or 32), _variable("atslen", atslen, BYTE)))


def SPROXx_TclA_GetAts(rInst: int | None, cid: int, ats: bytearray | None, atslen: BYTE | None) -> int:
    """`SPROX_TclA_GetAts` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_GetAts", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE), _output("ats", ats, _value(atslen) or 32), _variable("atslen", atslen, BYTE)))


def SPROX_TclA_Pps(cid: int, dsi: int, dri: int) -> int:
    """Changes the bit rates from (`dsi`) and to (`dri`) the card: 0 to 3 for 106 to 847 kbit/s."""
    return int(_call("SPROX_TclA_Pps", SWORD, _number("cid", cid, BYTE), _number("dsi", dsi, BYTE), _number("dri", dri, BYTE)))


def SPROXx_TclA_Pps(rInst: int | None, cid: int, dsi: int, dri: int) -> int:
    """`SPROX_TclA_Pps` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_Pps", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE), _number("dsi", dsi, BYTE), _number("dri", dri, BYTE)))


def SPROX_TclA_Exchange(fsci: int, cid: int, nad: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """SPROX_Tcl_Exchange for a type A card, with its frame size code and node address, and for APDUs
    of up to 256 bytes. It works on the oldest firmware too. No pointer may be NULL."""
    return int(_call("SPROX_TclA_Exchange", SWORD, _number("fsci", fsci, BYTE), _number("cid", cid, BYTE), _number("nad", nad, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROXx_TclA_Exchange(rInst: int | None, fsci: int, cid: int, nad: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """`SPROX_TclA_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("fsci", fsci, BYTE), _number("cid", cid, BYTE), _number("nad", nad, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROX_TclA_ExchangeDF(cid: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """SPROX_Tcl_Exchange as the coupler tunes it for DESFire cards, for commands of up to 256 bytes.
    No pointer may be NULL."""
    return int(_call("SPROX_TclA_ExchangeDF", SWORD, _number("cid", cid, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROXx_TclA_ExchangeDF(rInst: int | None, cid: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """`SPROX_TclA_ExchangeDF` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_ExchangeDF", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROX_TclA_Deselect(cid: int) -> int:
    """SPROX_Tcl_Deselect for a type A card. It works on the oldest firmware too."""
    return int(_call("SPROX_TclA_Deselect", SWORD, _number("cid", cid, BYTE)))


def SPROXx_TclA_Deselect(rInst: int | None, cid: int) -> int:
    """`SPROX_TclA_Deselect` on the instance `rInst`."""
    return int(_call("SPROXx_TclA_Deselect", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE)))


def SPROX_TclB_ActivateAny(afi: int, atq: bytearray | None) -> int:
    """SPROX_B_SelectAny. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled."""
    return int(_call("SPROX_TclB_ActivateAny", SWORD, _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROXx_TclB_ActivateAny(rInst: int | None, afi: int, atq: bytearray | None) -> int:
    """`SPROX_TclB_ActivateAny` on the instance `rInst`."""
    return int(_call("SPROXx_TclB_ActivateAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROX_TclB_ActivateIdle(afi: int, atq: bytearray | None) -> int:
    """SPROX_B_SelectIdle. A card that does not speak T=CL gives MI_CARD_NOT_TCL, with `atq` filled."""
    return int(_call("SPROX_TclB_ActivateIdle", SWORD, _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROXx_TclB_ActivateIdle(rInst: int | None, afi: int, atq: bytearray | None) -> int:
    """`SPROX_TclB_ActivateIdle` on the instance `rInst`."""
    return int(_call("SPROXx_TclB_ActivateIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROX_TclB_Attrib(pupi: bytes | bytearray | None, cid: int) -> int:
    """SPROX_TclB_AttribEx at 106 kbit/s."""
    return int(_call("SPROX_TclB_Attrib", SWORD, _input("pupi", pupi, 4), _number("cid", cid, BYTE)))


def SPROXx_TclB_Attrib(rInst: int | None, pupi: bytes | bytearray | None, cid: int) -> int:
    """`SPROX_TclB_Attrib` on the instance `rInst`."""
    return int(_call("SPROXx_TclB_Attrib", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("pupi", pupi, 4), _number("cid", cid, BYTE)))


def SPROX_TclB_AttribEx(pupi: bytes | bytearray | None, cid: int, dsi: int, dri: int) -> int:
    """Takes the type B card with this 4-byte PUPI, or for NULL the last one, into T=CL under `cid`, freeing
    the CID first if it is in use. The bit rates are as in SPROX_TclA_Pps. Under SPRINGPROX_COMPAT,
    `pupi` is the card's whole ATQB of 11 bytes."""
    return int(_call("SPROX_TclB_AttribEx", SWORD, _input("pupi", pupi, 4), _number("cid", cid, BYTE), _number("dsi", dsi, BYTE), _number("dri", dri, BYTE)))


def SPROXx_TclB_AttribEx(rInst: int | None, pupi: bytes | bytearray | None, cid: int, dsi: int, dri: int) -> int:
    """`SPROX_TclB_AttribEx` on the instance `rInst`."""
    return int(_call("SPROXx_TclB_AttribEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("pupi", pupi, 4), _number("cid", cid, BYTE), _number("dsi", dsi, BYTE), _number("dri", dri, BYTE)))


def SPROX_TclB_Exchange(fsci: int, cid: int, nad: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """SPROX_TclA_Exchange for a type B card."""
    return int(_call("SPROX_TclB_Exchange", SWORD, _number("fsci", fsci, BYTE), _number("cid", cid, BYTE), _number("nad", nad, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROXx_TclB_Exchange(rInst: int | None, fsci: int, cid: int, nad: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """`SPROX_TclB_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_TclB_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("fsci", fsci, BYTE), _number("cid", cid, BYTE), _number("nad", nad, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROX_TclB_Deselect(cid: int) -> int:
    """SPROX_Tcl_Deselect for a type B card. It works on the oldest firmware too."""
    return int(_call("SPROX_TclB_Deselect", SWORD, _number("cid", cid, BYTE)))


def SPROXx_TclB_Deselect(rInst: int | None, cid: int) -> int:
    """`SPROX_TclB_Deselect` on the instance `rInst`."""
    return int(_call("SPROXx_TclB_Deselect", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE)))


def SPROX_TclB_Halt(pupi: bytes | bytearray | None) -> int:
    """The same as SPROX_B_Halt."""
    return int(_call("SPROX_TclB_Halt", SWORD, _input("pupi", pupi, 4)))


def SPROXx_TclB_Halt(rInst: int | None, pupi: bytes | bytearray | None) -> int:
    """`SPROX_TclB_Halt` on the instance `rInst`."""
    return int(_call("SPROXx_TclB_Halt", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("pupi", pupi, 4)))


def SPROX_Tcl_Exchange(cid: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """Sends an APDU of up to 261 bytes to the card under `cid`, at most once, and stores its whole
    response. After a link error, SPROX_GetLastErrorDetail says whether the card may have run it.

    `*recv_len` gives the room in `recv_buffer` and takes the response's length, which is 0 after an
    error status; too little room gives MI_RESPONSE_OVERFLOW. The two buffers may be one. A longer
    APDU or a NULL pointer gives MI_LIB_CALL_ERROR, but `send_buffer` may be NULL for no bytes."""
    return int(_call("SPROX_Tcl_Exchange", SWORD, _number("cid", cid, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROXx_Tcl_Exchange(rInst: int | None, cid: int, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None) -> int:
    """`SPROX_Tcl_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_Tcl_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD)))


def SPROX_Tcl_Deselect(cid: int) -> int:
    """Ends T=CL with the card under `cid`, which frees the CID and halts the card."""
    return int(_call("SPROX_Tcl_Deselect", SWORD, _number("cid", cid, BYTE)))


def SPROXx_Tcl_Deselect(rInst: int | None, cid: int) -> int:
    """`SPROX_Tcl_Deselect` on the instance `rInst`."""
    return int(_call("SPROXx_Tcl_Deselect", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE)))


# ==== ISO 14443-3 type A. ====



def SPROX_A_Request(req_code: int, atq: bytearray | None) -> int:
    """Sends `req_code`: 0x26 (REQA) or 0x52 (WUPA). `atq` takes the ATQA, low byte first, and may be
    NULL. No card gives MI_NOTAGERR."""
    return int(_call("SPROX_A_Request", SWORD, _number("req_code", req_code, BYTE), _output("atq", atq, 2)))


def SPROXx_A_Request(rInst: int | None, req_code: int, atq: bytearray | None) -> int:
    """`SPROX_A_Request` on the instance `rInst`."""
    return int(_call("SPROXx_A_Request", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("req_code", req_code, BYTE), _output("atq", atq, 2)))


def SPROX_A_RequestAny(atq: bytearray | None) -> int:
    """SPROX_A_Request with WUPA, which halted cards answer too. It tries twice."""
    return int(_call("SPROX_A_RequestAny", SWORD, _output("atq", atq, 2)))


def SPROXx_A_RequestAny(rInst: int | None, atq: bytearray | None) -> int:
    """`SPROX_A_RequestAny` on the instance `rInst`."""
    return int(_call("SPROXx_A_RequestAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2)))


def SPROX_A_RequestIdle(atq: bytearray | None) -> int:
    """SPROX_A_Request with REQA, which halted cards ignore. It tries twice."""
    return int(_call("SPROX_A_RequestIdle", SWORD, _output("atq", atq, 2)))


def SPROXx_A_RequestIdle(rInst: int | None, atq: bytearray | None) -> int:
    """`SPROX_A_RequestIdle` on the instance `rInst`."""
    return int(_call("SPROXx_A_RequestIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2)))


def SPROX_A_Anticoll(snr: bytearray | None) -> int:
    """Runs anticollision at the first cascade level, after a request. `snr` may be NULL."""
    return int(_call("SPROX_A_Anticoll", SWORD, _output("snr", snr, 4)))


def SPROXx_A_Anticoll(rInst: int | None, snr: bytearray | None) -> int:
    """`SPROX_A_Anticoll` on the instance `rInst`."""
    return int(_call("SPROXx_A_Anticoll", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 4)))


def SPROX_A_Select(snr: bytes | bytearray | None, sak: bytearray | None) -> int:
    """Selects the 4 bytes of `snr` at the first cascade level. `sak` takes one byte, and may be NULL;
    a NULL `snr` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_A_Select", SWORD, _input("snr", snr, 4), _output("sak", sak, 1)))


def SPROXx_A_Select(rInst: int | None, snr: bytes | bytearray | None, sak: bytearray | None) -> int:
    """`SPROX_A_Select` on the instance `rInst`."""
    return int(_call("SPROXx_A_Select", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 4), _output("sak", sak, 1)))


def SPROX_A_SelectAny(atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """Activates one card, even a halted one. No card gives MI_NOTAGERR.

    `*snrlen` gives the room in `snr`, where 0 or NULL means 10, and takes the UID's length; too
    little room gives MI_RESPONSE_OVERFLOW. A NULL `atq`, `snr` or `sak` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_A_SelectAny", SWORD, _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROXx_A_SelectAny(rInst: int | None, atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """`SPROX_A_SelectAny` on the instance `rInst`."""
    return int(_call("SPROXx_A_SelectAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROX_A_SelectIdle(atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """SPROX_A_SelectAny for cards that are not halted. Every pointer may be NULL."""
    return int(_call("SPROX_A_SelectIdle", SWORD, _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROXx_A_SelectIdle(rInst: int | None, atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """`SPROX_A_SelectIdle` on the instance `rInst`."""
    return int(_call("SPROXx_A_SelectIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROX_A_SelectAgain(snr: bytes | bytearray | None, snrlen: int) -> int:
    """Wakes and selects the card whose UID is the `snrlen` bytes of `snr`, or for NULL the last card.
    Gives MI_NOTAGERR if it has gone."""
    return int(_call("SPROX_A_SelectAgain", SWORD, _input("snr", snr, _value(snrlen)), _number("snrlen", snrlen, BYTE)))


def SPROXx_A_SelectAgain(rInst: int | None, snr: bytes | bytearray | None, snrlen: int) -> int:
    """`SPROX_A_SelectAgain` on the instance `rInst`."""
    return int(_call("SPROXx_A_SelectAgain", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, _value(snrlen)), _number("snrlen", snrlen, BYTE)))


def SPROX_A_Halt() -> int:
    """Halts the selected card."""
    return int(_call("SPROX_A_Halt", SWORD))


def SPROXx_A_Halt(rInst: int | None) -> int:
    """`SPROX_A_Halt` on the instance `rInst`."""
    return int(_call("SPROXx_A_Halt", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_A_Exchange(send_buffer: bytes | bytearray | None, send_bytelen: int, recv_buffer: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """Exchanges one frame of up to 1034 bytes with the selected card, at most once. With
    `append_crc`, the frame's last two bytes are replaced by its CRC; the answer ends in two CRC
    bytes. `timeout` is in ETU of 9.44 microseconds.

    `*recv_bytelen` gives the room in `recv_buffer` and takes the answer's length; too little room
    gives MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_A_Exchange", SWORD, _input("send_buffer", send_buffer, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_buffer", recv_buffer, _value(recv_bytelen)), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def SPROXx_A_Exchange(rInst: int | None, send_buffer: bytes | bytearray | None, send_bytelen: int, recv_buffer: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """`SPROX_A_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_A_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_buffer", send_buffer, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_buffer", recv_buffer, _value(recv_bytelen)), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def SPROX_A_ExchangeRaw(send_buffer: bytes | bytearray | None, send_bitslen: int, recv_buffer: bytearray | None, recv_bitslen: WORD | None, timeout: int) -> int:
    """Exchanges `send_bitslen` bits with the card, with no CRC. `*recv_bitslen` gives the room in
    `recv_buffer` in bits, and takes the answer's length in bits; too little room gives
    MI_RESPONSE_OVERFLOW. A NULL pointer gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_A_ExchangeRaw", SWORD, _input("send_buffer", send_buffer, _bits(_value(send_bitslen))), _number("send_bitslen", send_bitslen, WORD), _output("recv_buffer", recv_buffer, _bits(_value(recv_bitslen))), _variable("recv_bitslen", recv_bitslen, WORD), _number("timeout", timeout, WORD)))


def SPROXx_A_ExchangeRaw(rInst: int | None, send_buffer: bytes | bytearray | None, send_bitslen: int, recv_buffer: bytearray | None, recv_bitslen: WORD | None, timeout: int) -> int:
    """`SPROX_A_ExchangeRaw` on the instance `rInst`."""
    return int(_call("SPROXx_A_ExchangeRaw", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_buffer", send_buffer, _bits(_value(send_bitslen))), _number("send_bitslen", send_bitslen, WORD), _output("recv_buffer", recv_buffer, _bits(_value(recv_bitslen))), _variable("recv_bitslen", recv_bitslen, WORD), _number("timeout", timeout, WORD)))


def SPROX_A_ExchangeRawEx(param1: int, param2: int, send_data: bytes | bytearray | None, send_bitslen: int, recv_data: bytearray | None, recv_bitslen: WORD | None, timeout: int) -> int:
    """SPROX_A_ExchangeRaw with two parameters for the coupler, whose meaning is unknown."""
    return int(_call("SPROX_A_ExchangeRawEx", SWORD, _number("param1", param1, BYTE), _number("param2", param2, BYTE), _input("send_data", send_data, _bits(_value(send_bitslen))), _number("send_bitslen", send_bitslen, WORD), _output("recv_data", recv_data, _bits(_value(recv_bitslen))), _variable("recv_bitslen", recv_bitslen, WORD), _number("timeout", timeout, WORD)))


def SPROXx_A_ExchangeRawEx(rInst: int | None, param1: int, param2: int, send_data: bytes | bytearray | None, send_bitslen: int, recv_data: bytearray | None, recv_bitslen: WORD | None, timeout: int) -> int:
    """`SPROX_A_ExchangeRawEx` on the instance `rInst`."""
    return int(_call("SPROXx_A_ExchangeRawEx", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("param1", param1, BYTE), _number("param2", param2, BYTE), _input("send_data", send_data, _bits(_value(send_bitslen))), _number("send_bitslen", send_bitslen, WORD), _output("recv_data", recv_data, _bits(_value(recv_bitslen))), _variable("recv_bitslen", recv_bitslen, WORD), _number("timeout", timeout, WORD)))


# ==== ISO 14443-3 type B. ====



def SPROX_B_SelectAny(afi: int, atq: bytearray | None) -> int:
    """Activates one card of the application family `afi` (0 is any), even a halted one. `atq` takes
    its PUPI (4 bytes), application data (4) and protocol information (3), and may be NULL. No card
    gives MI_NOTAGERR."""
    return int(_call("SPROX_B_SelectAny", SWORD, _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROXx_B_SelectAny(rInst: int | None, afi: int, atq: bytearray | None) -> int:
    """`SPROX_B_SelectAny` on the instance `rInst`."""
    return int(_call("SPROXx_B_SelectAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROX_B_SelectIdle(afi: int, atq: bytearray | None) -> int:
    """SPROX_B_SelectAny for cards that are not halted."""
    return int(_call("SPROX_B_SelectIdle", SWORD, _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROXx_B_SelectIdle(rInst: int | None, afi: int, atq: bytearray | None) -> int:
    """`SPROX_B_SelectIdle` on the instance `rInst`."""
    return int(_call("SPROXx_B_SelectIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROX_B_AnticollAny(slots: int, afi: int, atq: bytearray | None) -> int:
    """Opens a round of anticollision, and reports its first slot as SPROX_B_SelectAny does. `slots`
    other than 16 gives MI_UNKNOWN_FUNCTION."""
    return int(_call("SPROX_B_AnticollAny", SWORD, _number("slots", slots, BYTE), _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROXx_B_AnticollAny(rInst: int | None, slots: int, afi: int, atq: bytearray | None) -> int:
    """`SPROX_B_AnticollAny` on the instance `rInst`."""
    return int(_call("SPROXx_B_AnticollAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slots", slots, BYTE), _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROX_B_AnticollIdle(slots: int, afi: int, atq: bytearray | None) -> int:
    """SPROX_B_AnticollAny for cards that are not halted."""
    return int(_call("SPROX_B_AnticollIdle", SWORD, _number("slots", slots, BYTE), _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROXx_B_AnticollIdle(rInst: int | None, slots: int, afi: int, atq: bytearray | None) -> int:
    """`SPROX_B_AnticollIdle` on the instance `rInst`."""
    return int(_call("SPROXx_B_AnticollIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slots", slots, BYTE), _number("afi", afi, BYTE), _output("atq", atq, 11)))


def SPROX_B_AnticollSlot(slot: int, atq: bytearray | None) -> int:
    """Reports another slot of the open round. `atq` may be NULL. A `slot` outside 1 to 15 gives
    MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_B_AnticollSlot", SWORD, _number("slot", slot, BYTE), _output("atq", atq, 11)))


def SPROXx_B_AnticollSlot(rInst: int | None, slot: int, atq: bytearray | None) -> int:
    """`SPROX_B_AnticollSlot` on the instance `rInst`."""
    return int(_call("SPROXx_B_AnticollSlot", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _output("atq", atq, 11)))


def SPROX_B_Halt(pupi: bytes | bytearray | None) -> int:
    """Halts the card with this PUPI, or for NULL the last card."""
    return int(_call("SPROX_B_Halt", SWORD, _input("pupi", pupi, 4)))


def SPROXx_B_Halt(rInst: int | None, pupi: bytes | bytearray | None) -> int:
    """`SPROX_B_Halt` on the instance `rInst`."""
    return int(_call("SPROXx_B_Halt", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("pupi", pupi, 4)))


def SPROX_B_Exchange(send_buffer: bytes | bytearray | None, send_bytelen: int, recv_buffer: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """Exchanges one frame of up to 1036 bytes with the card, at most once; the CRC and `timeout` are
    as in SPROX_A_Exchange.

    `*recv_bytelen` gives the room in `recv_buffer`, where 0 or NULL means 256, and takes the
    answer's length; too little room gives MI_RESPONSE_OVERFLOW. `recv_buffer` may be NULL; a NULL
    `send_buffer` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_B_Exchange", SWORD, _input("send_buffer", send_buffer, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_buffer", recv_buffer, _value(recv_bytelen) or 256), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


def SPROXx_B_Exchange(rInst: int | None, send_buffer: bytes | bytearray | None, send_bytelen: int, recv_buffer: bytearray | None, recv_bytelen: WORD | None, append_crc: int, timeout: int) -> int:
    """`SPROX_B_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_B_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_buffer", send_buffer, _value(send_bytelen)), _number("send_bytelen", send_bytelen, WORD), _output("recv_buffer", recv_buffer, _value(recv_bytelen) or 256), _variable("recv_bytelen", recv_bytelen, WORD), _number("append_crc", append_crc, BYTE), _number("timeout", timeout, WORD)))


# ==== ISO 15693. A UID has 8 bytes, E0 first. A function that is given one as `snr` selects that card first; with NULL it works on the selected card. ====



def SPROX_Iso15693_SelectAny(afi: int, snr: bytearray | None) -> int:
    """Selects one card of the application family `afi` (0 is any), and stores its UID. No card gives
    MI_NOTAGERR, and a NULL `snr` MI_LIB_CALL_ERROR. Under SPRINGPROX_COMPAT, `afi` says whether to
    use the fast mode."""
    return int(_call("SPROX_Iso15693_SelectAny", SWORD, _number("afi", afi, BYTE), _output("snr", snr, 8)))


def SPROXx_Iso15693_SelectAny(rInst: int | None, afi: int, snr: bytearray | None) -> int:
    """`SPROX_Iso15693_SelectAny` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_SelectAny", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("afi", afi, BYTE), _output("snr", snr, 8)))


def SPROX_Iso15693_SelectAgain(snr: bytearray | None) -> int:
    """Selects the card with this UID, or for NULL the last one. Gives MI_NOTAGERR if it has gone."""
    return int(_call("SPROX_Iso15693_SelectAgain", SWORD, _output("snr", snr, 8)))


def SPROXx_Iso15693_SelectAgain(rInst: int | None, snr: bytearray | None) -> int:
    """`SPROX_Iso15693_SelectAgain` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_SelectAgain", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8)))


def SPROX_Iso15693_Halt() -> int:
    """Tells the selected card to stay quiet."""
    return int(_call("SPROX_Iso15693_Halt", SWORD))


def SPROXx_Iso15693_Halt(rInst: int | None) -> int:
    """`SPROX_Iso15693_Halt` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_Halt", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Iso15693_ReadSingleBlock(snr: bytearray | None, addr: int, data: bytearray | None, datalen: WORD | None) -> int:
    """Reads one block. `*datalen` gives the room in `data` and takes the block's length, which is 0
    after an error status; too little room gives MI_RESPONSE_OVERFLOW. `snr` may be NULL; a NULL
    `data` or `datalen` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_Iso15693_ReadSingleBlock", SWORD, _output("snr", snr, 8), _number("addr", addr, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROXx_Iso15693_ReadSingleBlock(rInst: int | None, snr: bytearray | None, addr: int, data: bytearray | None, datalen: WORD | None) -> int:
    """`SPROX_Iso15693_ReadSingleBlock` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ReadSingleBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROX_Iso15693_ReadMultipleBlocks(snr: bytearray | None, addr: int, count: int, data: bytearray | None, datalen: WORD | None) -> int:
    """SPROX_Iso15693_ReadSingleBlock for `count` blocks, which must not be 0."""
    return int(_call("SPROX_Iso15693_ReadMultipleBlocks", SWORD, _output("snr", snr, 8), _number("addr", addr, BYTE), _number("count", count, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROXx_Iso15693_ReadMultipleBlocks(rInst: int | None, snr: bytearray | None, addr: int, count: int, data: bytearray | None, datalen: WORD | None) -> int:
    """`SPROX_Iso15693_ReadMultipleBlocks` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ReadMultipleBlocks", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, BYTE), _number("count", count, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROX_Iso15693_ExtendedReadSingleBlock(snr: bytearray | None, addr: int, data: bytearray | None, datalen: WORD | None) -> int:
    """SPROX_Iso15693_ReadSingleBlock, on a card with 16-bit addresses."""
    return int(_call("SPROX_Iso15693_ExtendedReadSingleBlock", SWORD, _output("snr", snr, 8), _number("addr", addr, WORD), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROXx_Iso15693_ExtendedReadSingleBlock(rInst: int | None, snr: bytearray | None, addr: int, data: bytearray | None, datalen: WORD | None) -> int:
    """`SPROX_Iso15693_ExtendedReadSingleBlock` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ExtendedReadSingleBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, WORD), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROX_Iso15693_ExtendedReadMultipleBlocks(snr: bytearray | None, addr: int, count: int, data: bytearray | None, datalen: WORD | None) -> int:
    """SPROX_Iso15693_ReadMultipleBlocks, on a card with 16-bit addresses."""
    return int(_call("SPROX_Iso15693_ExtendedReadMultipleBlocks", SWORD, _output("snr", snr, 8), _number("addr", addr, WORD), _number("count", count, WORD), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROXx_Iso15693_ExtendedReadMultipleBlocks(rInst: int | None, snr: bytearray | None, addr: int, count: int, data: bytearray | None, datalen: WORD | None) -> int:
    """`SPROX_Iso15693_ExtendedReadMultipleBlocks` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ExtendedReadMultipleBlocks", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, WORD), _number("count", count, WORD), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROX_Iso15693_ReadMultipleBytes(snr: bytearray | None, addr: int, data: bytearray | None, datalen: WORD | None) -> int:
    """SPROX_Iso15693_ReadSingleBlock for as many bytes as the low byte of `*datalen` says. It comes
    from the 1.52 DLL."""
    return int(_call("SPROX_Iso15693_ReadMultipleBytes", SWORD, _output("snr", snr, 8), _number("addr", addr, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROXx_Iso15693_ReadMultipleBytes(rInst: int | None, snr: bytearray | None, addr: int, data: bytearray | None, datalen: WORD | None) -> int:
    """`SPROX_Iso15693_ReadMultipleBytes` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ReadMultipleBytes", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, BYTE), _output("data", data, _value(datalen)), _variable("datalen", datalen, WORD)))


def SPROX_Iso15693_WriteSingleBlock(snr: bytearray | None, addr: int, data: bytes | bytearray | None, datalen: int) -> int:
    """Writes one block of `datalen` bytes, at most once. A locked block gives MI_LOCKED. `snr` may be
    NULL; a NULL `data`, or more than 254 bytes, gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_Iso15693_WriteSingleBlock", SWORD, _output("snr", snr, 8), _number("addr", addr, BYTE), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROXx_Iso15693_WriteSingleBlock(rInst: int | None, snr: bytearray | None, addr: int, data: bytes | bytearray | None, datalen: int) -> int:
    """`SPROX_Iso15693_WriteSingleBlock` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_WriteSingleBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, BYTE), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROX_Iso15693_WriteMultipleBlocks(snr: bytearray | None, addr: int, count: int, data: bytes | bytearray | None, datalen: int) -> int:
    """SPROX_Iso15693_WriteSingleBlock for `count` blocks, which must not be 0."""
    return int(_call("SPROX_Iso15693_WriteMultipleBlocks", SWORD, _output("snr", snr, 8), _number("addr", addr, BYTE), _number("count", count, BYTE), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROXx_Iso15693_WriteMultipleBlocks(rInst: int | None, snr: bytearray | None, addr: int, count: int, data: bytes | bytearray | None, datalen: int) -> int:
    """`SPROX_Iso15693_WriteMultipleBlocks` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_WriteMultipleBlocks", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, BYTE), _number("count", count, BYTE), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROX_Iso15693_ExtendedWriteSingleBlock(snr: bytearray | None, addr: int, data: bytes | bytearray | None, datalen: int) -> int:
    """SPROX_Iso15693_WriteSingleBlock, on a card with 16-bit addresses, for up to 252 bytes."""
    return int(_call("SPROX_Iso15693_ExtendedWriteSingleBlock", SWORD, _output("snr", snr, 8), _number("addr", addr, WORD), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROXx_Iso15693_ExtendedWriteSingleBlock(rInst: int | None, snr: bytearray | None, addr: int, data: bytes | bytearray | None, datalen: int) -> int:
    """`SPROX_Iso15693_ExtendedWriteSingleBlock` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ExtendedWriteSingleBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, WORD), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROX_Iso15693_ExtendedWriteMultipleBlocks(snr: bytearray | None, addr: int, count: int, data: bytes | bytearray | None, datalen: int) -> int:
    """SPROX_Iso15693_WriteMultipleBlocks, on a card with 16-bit addresses, for up to 252 bytes."""
    return int(_call("SPROX_Iso15693_ExtendedWriteMultipleBlocks", SWORD, _output("snr", snr, 8), _number("addr", addr, WORD), _number("count", count, WORD), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROXx_Iso15693_ExtendedWriteMultipleBlocks(rInst: int | None, snr: bytearray | None, addr: int, count: int, data: bytes | bytearray | None, datalen: int) -> int:
    """`SPROX_Iso15693_ExtendedWriteMultipleBlocks` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ExtendedWriteMultipleBlocks", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, WORD), _number("count", count, WORD), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROX_Iso15693_WriteBlock(snr: bytearray | None, addr: int, data: bytes | bytearray | None, datalen: int) -> int:
    """SPROX_Iso15693_WriteSingleBlock and, if that is refused, its extended form. If both fail, the
    first status is returned."""
    return int(_call("SPROX_Iso15693_WriteBlock", SWORD, _output("snr", snr, 8), _number("addr", addr, BYTE), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROXx_Iso15693_WriteBlock(rInst: int | None, snr: bytearray | None, addr: int, data: bytes | bytearray | None, datalen: int) -> int:
    """`SPROX_Iso15693_WriteBlock` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_WriteBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, BYTE), _input("data", data, _value(datalen)), _number("datalen", datalen, WORD)))


def SPROX_Iso15693_LockBlock(snr: bytearray | None, addr: int) -> int:
    """Locks one block for good. `snr` may be NULL."""
    return int(_call("SPROX_Iso15693_LockBlock", SWORD, _output("snr", snr, 8), _number("addr", addr, BYTE)))


def SPROXx_Iso15693_LockBlock(rInst: int | None, snr: bytearray | None, addr: int) -> int:
    """`SPROX_Iso15693_LockBlock` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_LockBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, BYTE)))


def SPROX_Iso15693_ExtendedLockBlock(snr: bytearray | None, addr: int) -> int:
    """SPROX_Iso15693_LockBlock, on a card with 16-bit addresses. Firmware that lacks this form might
    take the address's high byte for the block."""
    return int(_call("SPROX_Iso15693_ExtendedLockBlock", SWORD, _output("snr", snr, 8), _number("addr", addr, WORD)))


def SPROXx_Iso15693_ExtendedLockBlock(rInst: int | None, snr: bytearray | None, addr: int) -> int:
    """`SPROX_Iso15693_ExtendedLockBlock` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ExtendedLockBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _number("addr", addr, WORD)))


def SPROX_Iso15693_GetSystemInformation(snr: bytearray | None, data: bytearray | None, datalen: WORD | None) -> int:
    """Stores the card's information flags, its UID with E0 last, and the fields that the flags
    announce. `*datalen` gives the room in `data`, where 0 or NULL means 15, and takes the length.
    Every pointer may be NULL."""
    return int(_call("SPROX_Iso15693_GetSystemInformation", SWORD, _output("snr", snr, 8), _output("data", data, _value(datalen) or 15), _variable("datalen", datalen, WORD)))


def SPROXx_Iso15693_GetSystemInformation(rInst: int | None, snr: bytearray | None, data: bytearray | None, datalen: WORD | None) -> int:
    """`SPROX_Iso15693_GetSystemInformation` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_GetSystemInformation", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("snr", snr, 8), _output("data", data, _value(datalen) or 15), _variable("datalen", datalen, WORD)))


def SPROX_Iso15693_Exchange(send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None, timeout: int) -> int:
    """Exchanges one frame with the card, at most once. The frame has no CRC; the answer has its flags
    byte and two CRC bytes. Buffers, `timeout` and statuses are those of SPROX_A_Exchange."""
    return int(_call("SPROX_Iso15693_Exchange", SWORD, _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD), _number("timeout", timeout, WORD)))


def SPROXx_Iso15693_Exchange(rInst: int | None, send_buffer: bytes | bytearray | None, send_len: int, recv_buffer: bytearray | None, recv_len: WORD | None, timeout: int) -> int:
    """`SPROX_Iso15693_Exchange` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_Exchange", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("send_buffer", send_buffer, _value(send_len)), _number("send_len", send_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD), _number("timeout", timeout, WORD)))


def SPROX_Iso15693_ExchangeStdCommand(opt_flag: int, snr: bytearray | None, cmd_opcode: int, cmd_params: bytes | bytearray | None, cmd_params_len: int, recv_buffer: bytearray | None, recv_len: WORD | None, timeout: int) -> int:
    """SPROX_Iso15693_Exchange of a standard command, addressed to `snr`, or for NULL to the card last
    selected. An error that the card reports is part of the answer. `cmd_params` may be NULL for no
    bytes."""
    return int(_call("SPROX_Iso15693_ExchangeStdCommand", SWORD, _number("opt_flag", opt_flag, BOOL), _output("snr", snr, 8), _number("cmd_opcode", cmd_opcode, BYTE), _input("cmd_params", cmd_params, _value(cmd_params_len)), _number("cmd_params_len", cmd_params_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD), _number("timeout", timeout, WORD)))


def SPROXx_Iso15693_ExchangeStdCommand(rInst: int | None, opt_flag: int, snr: bytearray | None, cmd_opcode: int, cmd_params: bytes | bytearray | None, cmd_params_len: int, recv_buffer: bytearray | None, recv_len: WORD | None, timeout: int) -> int:
    """`SPROX_Iso15693_ExchangeStdCommand` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ExchangeStdCommand", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("opt_flag", opt_flag, BOOL), _output("snr", snr, 8), _number("cmd_opcode", cmd_opcode, BYTE), _input("cmd_params", cmd_params, _value(cmd_params_len)), _number("cmd_params_len", cmd_params_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD), _number("timeout", timeout, WORD)))


def SPROX_Iso15693_ExchangeCustomCommand(opt_flag: int, mfg_id: int, snr: bytearray | None, cmd_opcode: int, cmd_params: bytes | bytearray | None, cmd_params_len: int, recv_buffer: bytearray | None, recv_len: WORD | None, timeout: int) -> int:
    """SPROX_Iso15693_ExchangeStdCommand for a command of the maker `mfg_id`. A NULL `cmd_params` means
    no parameters."""
    return int(_call("SPROX_Iso15693_ExchangeCustomCommand", SWORD, _number("opt_flag", opt_flag, BOOL), _number("mfg_id", mfg_id, BYTE), _output("snr", snr, 8), _number("cmd_opcode", cmd_opcode, BYTE), _input("cmd_params", cmd_params, _value(cmd_params_len)), _number("cmd_params_len", cmd_params_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD), _number("timeout", timeout, WORD)))


def SPROXx_Iso15693_ExchangeCustomCommand(rInst: int | None, opt_flag: int, mfg_id: int, snr: bytearray | None, cmd_opcode: int, cmd_params: bytes | bytearray | None, cmd_params_len: int, recv_buffer: bytearray | None, recv_len: WORD | None, timeout: int) -> int:
    """`SPROX_Iso15693_ExchangeCustomCommand` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ExchangeCustomCommand", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("opt_flag", opt_flag, BOOL), _number("mfg_id", mfg_id, BYTE), _output("snr", snr, 8), _number("cmd_opcode", cmd_opcode, BYTE), _input("cmd_params", cmd_params, _value(cmd_params_len)), _number("cmd_params_len", cmd_params_len, WORD), _output("recv_buffer", recv_buffer, _value(recv_len)), _variable("recv_len", recv_len, WORD), _number("timeout", timeout, WORD)))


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


# ==== Using a port that the program has opened, on Windows. ====



def SPROX_ReaderAttachSerial(hComm: int | None) -> int:
    """Connects to a coupler on a COM port that the program has opened and set to 38400 or 115200
    bit/s, with or without FILE_FLAG_OVERLAPPED. It probes once, in the Fast framing, at that speed.
    SPROX_ReaderClose puts the port's timeouts back, and leaves the handle open.

    A handle that is not valid gives MI_LIB_CALL_ERROR. One that is no serial port, or is at another
    speed, gives MI_SER_ACCESS_ERR."""
    return int(_call("SPROX_ReaderAttachSerial", SWORD, _number("hComm", hComm, ctypes.c_void_p)))


def SPROXx_ReaderAttachSerial(rInst: int | None, hComm: int | None) -> int:
    """`SPROX_ReaderAttachSerial` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderAttachSerial", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("hComm", hComm, ctypes.c_void_p)))


def SPROX_ReaderAttachUSB(hComm: int | None) -> int:
    """Connects to a coupler through an `FT_HANDLE` that the program has opened with FTDI's D2XX driver,
    and keeps open until SPROX_ReaderClose. The driver cannot tell its speed, so this probes in the
    Fast framing at 115200 and then at 38400 bit/s. It replaces the handle's timeouts and its event
    notification. SPROX_ReaderClose leaves the handle open.

    NULL gives MI_LIB_CALL_ERROR. A handle that the driver rejects gives MI_SER_ACCESS_ERR."""
    return int(_call("SPROX_ReaderAttachUSB", SWORD, _number("hComm", hComm, ctypes.c_void_p)))


def SPROXx_ReaderAttachUSB(rInst: int | None, hComm: int | None) -> int:
    """`SPROX_ReaderAttachUSB` on the instance `rInst`."""
    return int(_call("SPROXx_ReaderAttachUSB", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("hComm", hComm, ctypes.c_void_p)))


# ==== DES and MD5, for compatibility with the 1.41 DLL only: both are broken. ====



def SPROX_DES_Init(context: bytearray | None, key: bytes | bytearray | None) -> int:
    """For compatibility only. Prepares `context` for DES with `key`. A NULL `context`, here and in the
    other DES and 3DES functions, means one built-in context that they all share.

    A NULL `key` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_DES_Init", SWORD, _output("context", context, 768), _input("key", key, 8)))


def SPROX_3DES_Init(context: bytearray | None, key1: bytes | bytearray | None, key2: bytes | bytearray | None, key3: bytes | bytearray | None) -> int:
    """For compatibility only. Prepares `context` for triple DES (encrypt, decrypt, encrypt).

    A NULL key gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_3DES_Init", SWORD, _output("context", context, 768), _input("key1", key1, 8), _input("key2", key2, 8), _input("key3", key3, 8)))


def SPROX_DES_Encrypt(context: bytearray | None, output: bytearray | None, input: bytes | bytearray | None) -> int:
    """For compatibility only. Encrypts one block with DES. A NULL `input` means what `output` holds.

    A NULL `output` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_DES_Encrypt", SWORD, _output("context", context, 768), _output("output", output, 8), _input("input", input, 8)))


def SPROX_DES_Decrypt(context: bytearray | None, output: bytearray | None, input: bytes | bytearray | None) -> int:
    """For compatibility only. The inverse of `SPROX_DES_Encrypt`, with the same rules."""
    return int(_call("SPROX_DES_Decrypt", SWORD, _output("context", context, 768), _output("output", output, 8), _input("input", input, 8)))


def SPROX_3DES_Encrypt(context: bytearray | None, output: bytearray | None, input: bytes | bytearray | None) -> int:
    """For compatibility only. As `SPROX_DES_Encrypt`, with triple DES."""
    return int(_call("SPROX_3DES_Encrypt", SWORD, _output("context", context, 768), _output("output", output, 8), _input("input", input, 8)))


def SPROX_3DES_Decrypt(context: bytearray | None, output: bytearray | None, input: bytes | bytearray | None) -> int:
    """For compatibility only. As `SPROX_DES_Decrypt`, with triple DES."""
    return int(_call("SPROX_3DES_Decrypt", SWORD, _output("context", context, 768), _output("output", output, 8), _input("input", input, 8)))


def SPROX_MD5_Init(context: bytearray | None) -> int:
    """For compatibility only. Starts an MD5 digest in `context`. A NULL `context`, here and in the
    other MD5 functions, means a built-in one."""
    return int(_call("SPROX_MD5_Init", SWORD, _output("context", context, 88)))


def SPROX_MD5_Update(context: bytearray | None, input: bytes | bytearray | None, size: int) -> int:
    """For compatibility only. Adds the `size` bytes of `input` to the digest.

    A NULL `input` with a size, or a damaged context, gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MD5_Update", SWORD, _output("context", context, 88), _input("input", input, _value(size)), _number("size", size, DWORD)))


def SPROX_MD5_Final(context: bytearray | None, digest: bytearray | None) -> int:
    """For compatibility only. Stores the digest of all that was added.

    A NULL `digest`, or a damaged context, gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MD5_Final", SWORD, _output("context", context, 88), _output("digest", digest, 16)))


# ==== The machine's USB devices and serial ports. Listing them opens none. ====



def SPROX_EnumUSBDevices(idx: int, device: bytearray | None, description: bytearray | None) -> int:
    """Stores the name by which SPROX_ReaderOpen opens the USB device number `idx`, counted from 0, as
    `USB:serial`, and its product text. Each buffer takes 64 characters, and `description` may be
    NULL. The devices are those of FTDI's D2XX driver or, if it has none, the serial ports of FTDI's
    and SpringCard's USB devices.

    A NULL `device`, or an `idx` past the last device, gives MI_LIB_CALL_ERROR. If the system cannot
    list its devices, the result is MI_SER_ACCESS_ERR."""
    return int(_call("SPROX_EnumUSBDevices", SWORD, _number("idx", idx, DWORD), _output("device", device, 64), _output("description", description, 64)))


def SPROXx_EnumUSBDevices(idx: int, device: bytearray | None, description: bytearray | None) -> int:
    """The same as `SPROX_EnumUSBDevices`."""
    return int(_call("SPROXx_EnumUSBDevices", SWORD, _number("idx", idx, DWORD), _output("device", device, 64), _output("description", description, 64)))


def SPROX_GetCommNames(buffer: bytearray | None, length: int) -> int:
    """Stores a line for each serial port: `name=description;manufacturer;driver;bus;vid;pid;` and a
    line feed. The last four fields are in lower case, and a field that is not known is empty. The
    text is cut to fit `length` characters, its NUL included.

    A NULL `buffer`, a `length` of 0, or a system that cannot list its ports, gives
    MI_LIB_INTERNAL_ERROR."""
    return int(_call("SPROX_GetCommNames", SWORD, _output("buffer", buffer, _value(length)), _number("length", length, WORD)))


def SPROXx_GetCommNames(buffer: bytearray | None, length: int) -> int:
    """The same as `SPROX_GetCommNames`."""
    return int(_call("SPROXx_GetCommNames", SWORD, _output("buffer", buffer, _value(length)), _number("length", length, WORD)))


# ==== Helpers for CRCs, hexadecimal text and memory. ====



def SPROX_ComputeIso14443ACrc(crc: bytearray | None, buffer: bytes | bytearray | None, size: int) -> int:
    """Returns the ISO 14443-A CRC of the `size` bytes of `buffer`, which counts as empty if NULL.
    Unless `crc` is NULL, also stores it there as it goes on the air, low byte first."""
    return int(_call("SPROX_ComputeIso14443ACrc", WORD, _output("crc", crc, 2), _input("buffer", buffer, _value(size)), _number("size", size, WORD)))


def SPROX_ComputeIso14443BCrc(crc: bytearray | None, buffer: bytes | bytearray | None, size: int) -> int:
    """The same as `SPROX_ComputeIso14443ACrc`, for the CRC of ISO 14443-B and ISO 15693."""
    return int(_call("SPROX_ComputeIso14443BCrc", WORD, _output("crc", crc, 2), _input("buffer", buffer, _value(size)), _number("size", size, WORD)))


def SPROX_StrLen(buffer: str | None) -> int:
    """Returns the number of characters before the NUL, modulo 65536. NULL has none."""
    return int(_call("SPROX_StrLen", WORD, _text("buffer", buffer)))


def SPROXx_StrLen(buffer: str | None) -> int:
    """The same as `SPROX_StrLen`."""
    return int(_call("SPROXx_StrLen", WORD, _text("buffer", buffer)))


def SPROX_ArrayToString(string: bytearray | None, buffer: bytes | bytearray | None, size: int) -> int:
    """Spells the `size` bytes of `buffer` in upper-case hexadecimal. `string` must have room for
    twice `size` characters and a NUL.

    A NULL gives MI_LIB_CALL_ERROR, even with a `size` of 0."""
    return int(_call("SPROX_ArrayToString", SWORD, _output("string", string, 2 * _value(size) + 1), _input("buffer", buffer, _value(size)), _number("size", size, WORD)))


def SPROXx_ArrayToString(string: bytearray | None, buffer: bytes | bytearray | None, size: int) -> int:
    """The same as `SPROX_ArrayToString`."""
    return int(_call("SPROXx_ArrayToString", SWORD, _output("string", string, 2 * _value(size) + 1), _input("buffer", buffer, _value(size)), _number("size", size, WORD)))


def SPROX_StringToArray(buffer: bytearray | None, string: str | None, size: int) -> int:
    """Stores in `buffer` the `size` bytes that `string` begins with, in hexadecimal of either case.
    What follows them is ignored.

    A NULL, a shorter text or a character that is not a digit gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_StringToArray", SWORD, _output("buffer", buffer, _value(size)), _text("string", string), _number("size", size, WORD)))


def SPROXx_StringToArray(buffer: bytearray | None, string: str | None, size: int) -> int:
    """The same as `SPROX_StringToArray`."""
    return int(_call("SPROXx_StringToArray", SWORD, _output("buffer", buffer, _value(size)), _text("string", string), _number("size", size, WORD)))


def SPROX_Malloc(buffer: ctypes.c_void_p | None, size: int) -> int:
    """Allocates `size` bytes, not cleared, and stores their address. `SPROX_Free` releases them.

    A NULL `buffer` gives MI_LIB_CALL_ERROR, and a lack of memory MI_OUT_OF_MEMORY_ERROR."""
    return int(_call("SPROX_Malloc", SWORD, _variable("buffer", buffer, ctypes.c_void_p), _number("size", size, WORD)))


def SPROXx_Malloc(buffer: ctypes.c_void_p | None, size: int) -> int:
    """The same as `SPROX_Malloc`."""
    return int(_call("SPROXx_Malloc", SWORD, _variable("buffer", buffer, ctypes.c_void_p), _number("size", size, WORD)))


def SPROX_Free(buffer: int | None) -> int:
    """Releases memory from `SPROX_Malloc`. NULL gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_Free", SWORD, _allocation("buffer", buffer)))


def SPROXx_Free(buffer: int | None) -> int:
    """The same as `SPROX_Free`."""
    return int(_call("SPROXx_Free", SWORD, _allocation("buffer", buffer)))


# ==== Instances. ====



def SPROXx_CreateInstance() -> int:
    """Makes an instance, whose reader is closed. Returns its handle, or NULL if none can be made."""
    return int(_call("SPROXx_CreateInstance", ctypes.c_void_p) or 0)


def SPROXx_DestroyInstance(rInst: int | None) -> None:
    """Ends the instance's waits, closes its reader and frees it. From then on its handle gives
    MI_INVALID_READER_CONTEXT. NULL, or a handle that is not valid, is ignored."""
    _call("SPROXx_DestroyInstance", None, _number("rInst", rInst, ctypes.c_void_p))


def SPROX_SelectInstance(rInst: int | None) -> None:
    """Chooses, for the whole process, the instance on which functions without a handle work. NULL
    chooses the built-in one, which is selected at first. Nothing is opened or closed.

    While the selected handle is not valid, those functions give MI_INVALID_READER_CONTEXT."""
    _call("SPROX_SelectInstance", None, _number("rInst", rInst, ctypes.c_void_p))


# ==== The library's name and messages. ====



def SPROX_GetLibrary(library: bytearray | None, len: int) -> int:
    """Stores the library's name and the version of the API that it offers, as `NAME M.mm`. The text
    has under 64 characters, and is cut to fit `len`, its NUL included.

    A NULL `library`, or a `len` of 0, gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_GetLibrary", SWORD, _output("library", library, _value(len)), _number("len", len, WORD)))


def SPROXx_GetLibrary(library: bytearray | None, len: int) -> int:
    """The same as `SPROX_GetLibrary`."""
    return int(_call("SPROXx_GetLibrary", SWORD, _output("library", library, _value(len)), _number("len", len, WORD)))


def SPROX_GetErrorMessage(status: int) -> bytes:
    """Returns the meaning of a status, in one line of English. An unknown status gives a text with
    its number. The result is never NULL, stays valid for ever and must not be freed. Under
    SPRINGPROX_COMPAT, the codes of the older DLLs have their words too."""
    return bytes(_call("SPROX_GetErrorMessage", ctypes.c_char_p, _number("status", status, SWORD)))


def SPROXx_GetErrorMessage(status: int) -> bytes:
    """The same as `SPROX_GetErrorMessage`."""
    return bytes(_call("SPROXx_GetErrorMessage", ctypes.c_char_p, _number("status", status, SWORD)))


# ==== The trace. ====



def SPROX_SetVerbose(level: int, filename: str | None) -> None:
    """Starts or ends the program's own trace, for the whole process. Keys and sector trailers are
    masked. A trace that SPRINGPROX_LOG asks for goes on regardless.

    `level` is a sum of 0x02 or 0x01 (frames and retries), 0x04 (opening and closing) and 0x10
    (calls). `filename` is 'stdout' or 'CON', 'stderr' or 'ERR', or a file to append to. NULL, an
    empty name, 'DLG' and a file that cannot be opened give no trace."""
    _call("SPROX_SetVerbose", None, _number("level", level, BYTE), _text("filename", filename))


# ==== Whole jobs on a card, on any reader that can do them. ====

#: The card's blocks can be read.
SPROX_CARD_CAN_READ = 0x01
#: Its blocks can be written.
SPROX_CARD_CAN_WRITE = 0x02
#: SPROX_CardDump can save it.
SPROX_CARD_CAN_DUMP = 0x04
#: It has the counters of a Mifare Classic.
SPROX_CARD_CAN_COUNT = 0x08
#: It takes APDUs.
SPROX_CARD_CAN_APDU = 0x10
#: It is of a kind that holds an NDEF message, though it may need formatting first.
SPROX_CARD_CAN_NDEF = 0x20
#: A card has come, or was there at the first call.
SPROX_CARD_ARRIVED = 1
#: A card has gone.
SPROX_CARD_LEFT = 2
#: The timeout of a SPROX_CardWatch that only an event or a cancel ends.
SPROX_WATCH_FOREVER = 0xFFFFFFFF
#: A complete dump may replace a file.
SPROX_DUMP_REPLACE = 0x01
#: The Mifare Classic keys that are stored in the reader are tried too.
SPROX_DUMP_READER_KEYS = 0x02


def SPROX_CardIdentify(want_uid: bytes | bytearray | None, want_uidlen: int, protocol: WORD | None, uid: bytearray | None, uidlen: BYTE | None, chip: bytearray | None, chip_len: int, maker: bytearray | None, maker_len: int, memory_size: DWORD | None, abilities: DWORD | None) -> int:
    """Finds a card, asks it what it is, and leaves it selected. Nothing is written to it. No card gives
    MI_NOTAGERR. Every pointer may be NULL.

    `*protocol` takes its PROTO_* bit, and `*uidlen` the length of `uid`. `chip` and `maker` take
    text such as 'NTAG213' and 'NXP', or 'unknown' where the card does not show it; each is cut to
    fit its length, NUL included, and 64 is ample. `*memory_size` takes the whole memory in bytes, or
    0 if that is unknown. `*abilities` takes the SPROX_CARD_CAN_* bits that hold on this reader."""
    return int(_call("SPROX_CardIdentify", SWORD, _input("want_uid", want_uid, _value(want_uidlen)), _number("want_uidlen", want_uidlen, BYTE), _variable("protocol", protocol, WORD), _output("uid", uid, 32), _variable("uidlen", uidlen, BYTE), _output("chip", chip, _value(chip_len)), _number("chip_len", chip_len, WORD), _output("maker", maker, _value(maker_len)), _number("maker_len", maker_len, WORD), _variable("memory_size", memory_size, DWORD), _variable("abilities", abilities, DWORD)))


def SPROXx_CardIdentify(rInst: int | None, want_uid: bytes | bytearray | None, want_uidlen: int, protocol: WORD | None, uid: bytearray | None, uidlen: BYTE | None, chip: bytearray | None, chip_len: int, maker: bytearray | None, maker_len: int, memory_size: DWORD | None, abilities: DWORD | None) -> int:
    """`SPROX_CardIdentify` on the instance `rInst`."""
    return int(_call("SPROXx_CardIdentify", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("want_uid", want_uid, _value(want_uidlen)), _number("want_uidlen", want_uidlen, BYTE), _variable("protocol", protocol, WORD), _output("uid", uid, 32), _variable("uidlen", uidlen, BYTE), _output("chip", chip, _value(chip_len)), _number("chip_len", chip_len, WORD), _output("maker", maker, _value(maker_len)), _number("maker_len", maker_len, WORD), _variable("memory_size", memory_size, DWORD), _variable("abilities", abilities, DWORD)))


def SPROX_CardWatch(timeout_ms: int, event: WORD | None, protocol: WORD | None, uid: bytearray | None, uidlen: BYTE | None) -> int:
    """Waits until a card arrives or leaves. `*event` takes SPROX_CARD_ARRIVED or SPROX_CARD_LEFT, and
    the other outputs say which card, as in SPROX_CardIdentify. Every pointer may be NULL.

    The instance remembers the cards from one call to the next, until the reader is closed, and
    tells each change once. It looks ten times a second, and a card has left once it has missed two
    looks. A card that has arrived is left selected, if it is still there.

    Gives MI_QUIT after `timeout_ms`, where 0 looks once and SPROX_WATCH_FOREVER never gives up; and
    when another thread calls SPROX_FindWaitCancel or closes the reader. It lets another thread's
    LED and buzzer calls through, as SPROX_FindWait does."""
    return int(_wait("SPROX_CardWatch", SWORD, _number("timeout_ms", timeout_ms, DWORD), _variable("event", event, WORD), _variable("protocol", protocol, WORD), _output("uid", uid, 32), _variable("uidlen", uidlen, BYTE)))


def SPROXx_CardWatch(rInst: int | None, timeout_ms: int, event: WORD | None, protocol: WORD | None, uid: bytearray | None, uidlen: BYTE | None) -> int:
    """`SPROX_CardWatch` on the instance `rInst`."""
    return int(_wait("SPROXx_CardWatch", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("timeout_ms", timeout_ms, DWORD), _variable("event", event, WORD), _variable("protocol", protocol, WORD), _output("uid", uid, 32), _variable("uidlen", uidlen, BYTE)))


def SPROX_CardDump(want_uid: bytes | bytearray | None, want_uidlen: int, path: str | None, flags: int, keys: bytes | bytearray | None, keys_len: int, key_file: str | None, password: bytes | bytearray | None, password_len: int, complete: BOOL | None, saved_as: bytearray | None, saved_as_len: int) -> int:
    """Reads a whole card, and saves it in the format that the extension of `path` names. `flags` has
    SPROX_DUMP_* bits. SPROX_FindWaitCancel stops the reading.

    A Mifare Classic is tried with `keys`, which has 6 bytes for each; then with the published keys;
    then with those in the list `key_file`. `password` has the 4 bytes of an NTAG's password, or the
    16 of an Ultralight C's key. Each may be NULL, with a length of 0.

    If a key is missing, the card leaves or the call is cancelled, what was read is still saved:
    `*complete` becomes FALSE, and SPROX_GetLastErrorDetail says why. If `complete` is NULL, the call
    fails with that cause instead. A partial dump never replaces a file, and is saved beside it:
    `saved_as`, which may be NULL, takes the name of the file that was written."""
    return int(_wait("SPROX_CardDump", SWORD, _input("want_uid", want_uid, _value(want_uidlen)), _number("want_uidlen", want_uidlen, BYTE), _text("path", path), _number("flags", flags, DWORD), _input("keys", keys, _value(keys_len)), _number("keys_len", keys_len, WORD), _text("key_file", key_file), _input("password", password, _value(password_len)), _number("password_len", password_len, BYTE), _variable("complete", complete, BOOL), _output("saved_as", saved_as, _value(saved_as_len)), _number("saved_as_len", saved_as_len, WORD)))


def SPROXx_CardDump(rInst: int | None, want_uid: bytes | bytearray | None, want_uidlen: int, path: str | None, flags: int, keys: bytes | bytearray | None, keys_len: int, key_file: str | None, password: bytes | bytearray | None, password_len: int, complete: BOOL | None, saved_as: bytearray | None, saved_as_len: int) -> int:
    """`SPROX_CardDump` on the instance `rInst`."""
    return int(_wait("SPROXx_CardDump", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("want_uid", want_uid, _value(want_uidlen)), _number("want_uidlen", want_uidlen, BYTE), _text("path", path), _number("flags", flags, DWORD), _input("keys", keys, _value(keys_len)), _number("keys_len", keys_len, WORD), _text("key_file", key_file), _input("password", password, _value(password_len)), _number("password_len", password_len, BYTE), _variable("complete", complete, BOOL), _output("saved_as", saved_as, _value(saved_as_len)), _number("saved_as_len", saved_as_len, WORD)))


# ==== Why a call failed. ====

#: No call has failed on this thread.
SPROX_ERROR_KIND_NONE = 0
#: The card may have executed the command: the line failed after it had left, or the card did not
#: confirm a write, a debit or an APDU. Read the card back before trying again. This comes before
#: any other kind that would fit.
SPROX_ERROR_KIND_MAY_HAVE_EXECUTED = 1
#: No card answered.
SPROX_ERROR_KIND_NO_CARD = 2
#: A card's answer was garbled, or several cards answered at once.
SPROX_ERROR_KIND_RADIO = 3
#: The card refused the key or the access, or needs an authentication first.
SPROX_ERROR_KIND_AUTHENTICATION = 4
#: The card refused the command for another reason.
SPROX_ERROR_KIND_CARD_REFUSED = 5
#: The reader refused the command, has a fault, or gave a reply that makes no sense.
SPROX_ERROR_KIND_READER = 6
#: The reader does not answer, or the line spoils its frames.
SPROX_ERROR_KIND_LINK = 7
#: The port is closed, missing, in use, forbidden or unplugged.
SPROX_ERROR_KIND_PORT = 8
#: An argument, a handle or a setting is wrong, or a buffer is too small.
SPROX_ERROR_KIND_ARGUMENT = 9
#: This reader, or its firmware, cannot do that.
SPROX_ERROR_KIND_NOT_AVAILABLE = 10
#: The reader is busy waiting for a card.
SPROX_ERROR_KIND_BUSY = 11
#: A wait ran out without a card.
SPROX_ERROR_KIND_TIMED_OUT = 12
#: Another thread ended the wait.
SPROX_ERROR_KIND_CANCELLED = 13
#: The library failed, or ran out of memory.
SPROX_ERROR_KIND_INTERNAL = 14


def SPROX_GetLastErrorKind() -> int:
    """The kind of the calling thread's last failure, as one of the SPROX_ERROR_KIND_* constants. The
    kinds are the same for every reader and every COMPAT setting. A call that succeeds does not
    clear it. Later versions may add kinds."""
    return int(_call("SPROX_GetLastErrorKind", WORD))


def SPROXx_GetLastErrorKind() -> int:
    """The same as `SPROX_GetLastErrorKind`."""
    return int(_call("SPROXx_GetLastErrorKind", WORD))


def SPROX_GetLastErrorDetail(text: bytearray | None, len: int) -> int:
    """Stores the cause of the calling thread's last failure, and its cure where there is one, as a
    line of English. The text is cut to fit `len`, its NUL included, and long names are shortened
    first; 512 is ample. It is empty if no call has failed on this thread, and a call that succeeds
    does not clear it.

    A NULL `text`, or a `len` of 0, gives MI_LIB_CALL_ERROR, and the failure is still remembered."""
    return int(_call("SPROX_GetLastErrorDetail", SWORD, _output("text", text, _value(len)), _number("len", len, WORD)))


def SPROXx_GetLastErrorDetail(text: bytearray | None, len: int) -> int:
    """The same as `SPROX_GetLastErrorDetail`."""
    return int(_call("SPROXx_GetLastErrorDetail", SWORD, _output("text", text, _value(len)), _number("len", len, WORD)))


# ==== The emulator, for tests of your own programs. ====



def SPROX_Sim_Present(card: str | None) -> int:
    """Puts a card on the emulated reader, beside any others. `card` is a name such as 'ntag213' or the
    path of a dump or of a file of APDU rules, optionally followed by ',uid=HEX', and by ',seed=N' or
    ',random=HEX' for random bytes that repeat; 'passport' also takes ',mrz=TEXT' and ',picture=FILE'.
    A name brings back a removed card that matches it, with its memory. NULL or ''
    puts back the cards that were last removed or torn away."""
    return int(_call("SPROX_Sim_Present", SWORD, _text("card", card)))


def SPROXx_Sim_Present(rInst: int | None, card: str | None) -> int:
    """`SPROX_Sim_Present` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_Present", SWORD, _number("rInst", rInst, ctypes.c_void_p), _text("card", card)))


def SPROX_Sim_PresentHandler(uid: bytes | bytearray | None, uid_length: int, ats: bytes | bytearray | None, ats_length: int, handler: Any, context: Any, card: BYTE | None) -> int:
    """Puts a type A card on the emulated reader, whose APDUs your own function answers. `uid` has 4, 7
    or 10 bytes. `ats` starts with its own length; with an `ats_length` of 0 the card has a usual one.
    `card`, which may be NULL, gets the card's number.

    `handler` gets `context`, the number of commands that came before since the card was activated,
    and each command whole and once. It stores its response, with the status word, in a buffer of
    `response_room` bytes, which are at least 258, and returns the length. With 0 or less the card
    stays mute, and with more than the room it answers 6F00.

    It runs inside a call of this library, on that call's thread, and must return: no exception or
    longjmp may leave it, and it must not wait for another thread's call. A call that it makes to any
    reader or emulator gives MI_POLLING at once, but it may close the reader or cancel a wait. The
    function and `context` must stay valid while the card can be reached, which is until the instance
    opens another device or is destroyed."""
    return int(_call("SPROX_Sim_PresentHandler", SWORD, _input("uid", uid, _value(uid_length)), _number("uid_length", uid_length, BYTE), _input("ats", ats, _value(ats_length)), _number("ats_length", ats_length, BYTE), _handler("handler", handler), _context("context", context), _variable("card", card, BYTE)))


def SPROXx_Sim_PresentHandler(rInst: int | None, uid: bytes | bytearray | None, uid_length: int, ats: bytes | bytearray | None, ats_length: int, handler: Any, context: Any, card: BYTE | None) -> int:
    """`SPROX_Sim_PresentHandler` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_PresentHandler", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("uid", uid, _value(uid_length)), _number("uid_length", uid_length, BYTE), _input("ats", ats, _value(ats_length)), _number("ats_length", ats_length, BYTE), _handler("handler", handler), _context("context", context), _variable("card", card, BYTE)))


def SPROX_Sim_Remove() -> int:
    """Takes every card off the emulated reader. They keep their memory and their numbers."""
    return int(_call("SPROX_Sim_Remove", SWORD))


def SPROXx_Sim_Remove(rInst: int | None) -> int:
    """`SPROX_Sim_Remove` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_Remove", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Sim_SetPresent(card: int, present: int) -> int:
    """Puts back, or takes away, the one card that has this number."""
    return int(_call("SPROX_Sim_SetPresent", SWORD, _number("card", card, BYTE), _number("present", present, BOOL)))


def SPROXx_Sim_SetPresent(rInst: int | None, card: int, present: int) -> int:
    """`SPROX_Sim_SetPresent` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_SetPresent", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("card", card, BYTE), _number("present", present, BOOL)))


def SPROX_Sim_Fault(fault: str | None) -> int:
    """Injects a fault: 'lose', 'damage', 'cut' or 'late 1500ms' for a reply; 'ignore' or 'slow 2s' for
    a command; 'tear before-write', 'tear after-write', 'tear before-3' or 'tear after-3' for a card
    that leaves. It strikes once and at once, unless 'after 2' or a chance such as '5%' follows.
    'none' withdraws every fault."""
    return int(_call("SPROX_Sim_Fault", SWORD, _text("fault", fault)))


def SPROXx_Sim_Fault(rInst: int | None, fault: str | None) -> int:
    """`SPROX_Sim_Fault` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_Fault", SWORD, _number("rInst", rInst, ctypes.c_void_p), _text("fault", fault)))


def SPROX_Sim_Reboot() -> int:
    """Restarts the emulated reader, as a power cut does."""
    return int(_call("SPROX_Sim_Reboot", SWORD))


def SPROXx_Sim_Reboot(rInst: int | None) -> int:
    """`SPROX_Sim_Reboot` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_Reboot", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Sim_GetCard(card: int, present: BOOL | None, memory_size: DWORD | None) -> int:
    """Tells whether a card is on the reader, and the size of its memory in bytes. Either may be NULL."""
    return int(_call("SPROX_Sim_GetCard", SWORD, _number("card", card, BYTE), _variable("present", present, BOOL), _variable("memory_size", memory_size, DWORD)))


def SPROXx_Sim_GetCard(rInst: int | None, card: int, present: BOOL | None, memory_size: DWORD | None) -> int:
    """`SPROX_Sim_GetCard` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_GetCard", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("card", card, BYTE), _variable("present", present, BOOL), _variable("memory_size", memory_size, DWORD)))


def SPROX_Sim_ReadMemory(card: int, offset: int, data: bytearray | None, length: int) -> int:
    """Copies `length` bytes of a card's memory from `offset` on, keys included, wherever the card is.
    A byte that its dump did not know is 0. A range past the end gives MI_LIB_CALL_ERROR. A DESFire
    has files in place of such a memory, which SPROX_Sim_SaveCard shows."""
    return int(_call("SPROX_Sim_ReadMemory", SWORD, _number("card", card, BYTE), _number("offset", offset, DWORD), _output("data", data, _value(length)), _number("length", length, DWORD)))


def SPROXx_Sim_ReadMemory(rInst: int | None, card: int, offset: int, data: bytearray | None, length: int) -> int:
    """`SPROX_Sim_ReadMemory` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_ReadMemory", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("card", card, BYTE), _number("offset", offset, DWORD), _output("data", data, _value(length)), _number("length", length, DWORD)))


def SPROX_Sim_GetActivity(card: int, writes: DWORD | None, transfers: DWORD | None, apdus: DWORD | None) -> int:
    """Counts the writes, the transfers of a counter's value and the APDUs that a card has really
    executed. Any pointer may be NULL."""
    return int(_call("SPROX_Sim_GetActivity", SWORD, _number("card", card, BYTE), _variable("writes", writes, DWORD), _variable("transfers", transfers, DWORD), _variable("apdus", apdus, DWORD)))


def SPROXx_Sim_GetActivity(rInst: int | None, card: int, writes: DWORD | None, transfers: DWORD | None, apdus: DWORD | None) -> int:
    """`SPROX_Sim_GetActivity` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_GetActivity", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("card", card, BYTE), _variable("writes", writes, DWORD), _variable("transfers", transfers, DWORD), _variable("apdus", apdus, DWORD)))


def SPROX_Sim_SaveCard(card: int, path: str | None) -> int:
    """Saves a card as a dump, in the format that the extension of `path` names, over any file there."""
    return int(_call("SPROX_Sim_SaveCard", SWORD, _number("card", card, BYTE), _text("path", path)))


def SPROXx_Sim_SaveCard(rInst: int | None, card: int, path: str | None) -> int:
    """`SPROX_Sim_SaveCard` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_SaveCard", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("card", card, BYTE), _text("path", path)))


def SPROX_Sim_GetLeds(leds: bytearray | None) -> int:
    """Stores what the red, green, yellow and blue LEDs show, as LED_* values."""
    return int(_call("SPROX_Sim_GetLeds", SWORD, _output("leds", leds, 4)))


def SPROXx_Sim_GetLeds(rInst: int | None, leds: bytearray | None) -> int:
    """`SPROX_Sim_GetLeds` on the instance `rInst`."""
    return int(_call("SPROXx_Sim_GetLeds", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("leds", leds, 4)))


# ==== INSIDE couplers: each of their commands, and PicoPass memory in one call. On another reader these give `MI_FUNCTION_NOT_AVAILABLE`. Output pointers may be NULL. ====

#: Protocol 0: PicoPass over ISO 14443-B.
SPROX_INSIDE_PICO_14443 = 0
#: Protocol 1: PicoPass over ISO 15693.
SPROX_INSIDE_PICO_15693 = 1
#: Protocol 2: ISO 14443-B.
SPROX_INSIDE_TYPE_B = 2
#: Protocol 3: whatever RAM 5E and 5F define. That is ISO 14443-A from the factory, and ISO 15693
#: after a call that has looked for or used such a card.
SPROX_INSIDE_USER = 3
#: Selection goes on until a card comes, in silence.
SPROX_INSIDE_SELECT_WAIT = 0x01
#: Selection halts the card, so that the next one finds another.
SPROX_INSIDE_SELECT_HALT = 0x02
#: Selection goes on until a card comes, with a wait byte after each round.
SPROX_INSIDE_SELECT_LOOP = 0x04
#: Selection uses the anticollision for more than five chips.
SPROX_INSIDE_SELECT_PRESELECT = 0x08
#: Selection authenticates the current key as the chip's credit key.
SPROX_INSIDE_SELECT_AUTH_CREDIT = 0x10
#: Selection authenticates the current key as the chip's debit key.
SPROX_INSIDE_SELECT_AUTH_DEBIT = 0x30
#: The coupler adds the signature that an UPDATE of a secured page needs.
SPROX_INSIDE_SIGN = 0x08
#: The card has 0.2 ms to answer over ISO 14443, and 0.8 ms over ISO 15693.
SPROX_INSIDE_TIMEOUT_0 = 0x00
#: The card has 1 ms, or 4 ms.
SPROX_INSIDE_TIMEOUT_1 = 0x10
#: The card has 6 ms, or 24 ms.
SPROX_INSIDE_TIMEOUT_2 = 0x20
#: The card has 10 ms, or 40 ms.
SPROX_INSIDE_TIMEOUT_3 = 0x30
#: The coupler checks the answer's CRC, and strips it.
SPROX_INSIDE_CHECK_CRC = 0x40
#: The coupler adds the frame's CRC.
SPROX_INSIDE_ADD_CRC = 0x80
#: The settings at power-on. Addresses 00 to FF can be read; 00 to 07 and 3E to FF written.
SPROX_INSIDE_EEPROM = 0
#: The pins: outputs at 05 and 06, and the input at 07.
SPROX_INSIDE_IO = 1
#: The settings in force, at 50 to 6F.
SPROX_INSIDE_RAM = 3
#: A page's debit key Kd, for application 1.
SPROX_INSIDE_DEBIT = 0
#: A page's credit key Kc, for application 2.
SPROX_INSIDE_CREDIT = 1
#: In place of a key number: do not authenticate.
SPROX_INSIDE_NO_KEY = 0xFF
#: In place of a page number: stay on the present page.
SPROX_INSIDE_SAME_PAGE = 0xFF


def SPROX_Inside_PicoRead(serial: bytes | bytearray | None, page: int, key_number: int, key_kind: int, first: int, count: int, data: bytearray | None) -> int:
    """Selects a PicoPass and its `page` (0 on most chips), authenticates, and reads `count` blocks of
    8 bytes into `data`, from block `first` on. `serial` names the chip, or is NULL for any.

    A secured page needs a `key_number` (1 to 16), and a `key_kind` that says which of the page's
    keys that is. Without the key that a block needs: `MI_NOTAUTHERR`, or `MI_AUTHERR` for a wrong
    one. No such page or block: `MI_ACCESSERR`. A secured page's blocks 3 and 4 read as FF."""
    return int(_call("SPROX_Inside_PicoRead", SWORD, _input("serial", serial, 8), _number("page", page, BYTE), _number("key_number", key_number, BYTE), _number("key_kind", key_kind, BYTE), _number("first", first, BYTE), _number("count", count, WORD), _output("data", data, 8 * _value(count))))


def SPROXx_Inside_PicoRead(rInst: int | None, serial: bytes | bytearray | None, page: int, key_number: int, key_kind: int, first: int, count: int, data: bytearray | None) -> int:
    """`SPROX_Inside_PicoRead` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_PicoRead", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("serial", serial, 8), _number("page", page, BYTE), _number("key_number", key_number, BYTE), _number("key_kind", key_kind, BYTE), _number("first", first, BYTE), _number("count", count, WORD), _output("data", data, 8 * _value(count))))


def SPROX_Inside_PicoWrite(serial: bytes | bytearray | None, page: int, key_number: int, key_kind: int, first: int, count: int, data: bytes | bytearray | None) -> int:
    """As `SPROX_Inside_PicoRead`, but writes the `count` blocks in `data`, each at most once, and
    checks what the chip stored. A locked block gives `MI_NOTAGERR`, since the chip stays mute.
    After a failure, the blocks before the one that failed are written.

    Block 1 holds the locks and fuses, which cannot be undone. On a secured page, a write to block
    3 or 4 changes a key, and the bytes go to the chip as they are, without diversification."""
    return int(_call("SPROX_Inside_PicoWrite", SWORD, _input("serial", serial, 8), _number("page", page, BYTE), _number("key_number", key_number, BYTE), _number("key_kind", key_kind, BYTE), _number("first", first, BYTE), _number("count", count, WORD), _input("data", data, 8 * _value(count))))


def SPROXx_Inside_PicoWrite(rInst: int | None, serial: bytes | bytearray | None, page: int, key_number: int, key_kind: int, first: int, count: int, data: bytes | bytearray | None) -> int:
    """`SPROX_Inside_PicoWrite` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_PicoWrite", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("serial", serial, 8), _number("page", page, BYTE), _number("key_number", key_number, BYTE), _number("key_kind", key_kind, BYTE), _number("first", first, BYTE), _number("count", count, WORD), _input("data", data, 8 * _value(count))))


def SPROX_Inside_SelectCard(options: int, protocols: int, timeout_ms: int, protocol: BYTE | None, serial: bytearray | None) -> int:
    """SELECT CARD. `options` is 0 or a sum of `SPROX_INSIDE_SELECT_*`, and bit n of `protocols` asks
    for protocol n. Gives the card's protocol and serial number, or `MI_NOTAGERR`.

    With `SPROX_INSIDE_SELECT_WAIT` or `_LOOP`, it ends with `MI_QUIT` after `timeout_ms`, or at
    `SPROX_FindWaitCancel`. To authenticate, call `SPROX_Inside_SelectKey` first."""
    return int(_wait("SPROX_Inside_SelectCard", SWORD, _number("options", options, BYTE), _number("protocols", protocols, BYTE), _number("timeout_ms", timeout_ms, DWORD), _variable("protocol", protocol, BYTE), _output("serial", serial, 8)))


def SPROXx_Inside_SelectCard(rInst: int | None, options: int, protocols: int, timeout_ms: int, protocol: BYTE | None, serial: bytearray | None) -> int:
    """`SPROX_Inside_SelectCard` on the instance `rInst`."""
    return int(_wait("SPROXx_Inside_SelectCard", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("options", options, BYTE), _number("protocols", protocols, BYTE), _number("timeout_ms", timeout_ms, DWORD), _variable("protocol", protocol, BYTE), _output("serial", serial, 8)))


def SPROX_Inside_SelectPage(protocol: int, page: int, key_number: int, key_kind: int, configuration: bytearray | None) -> int:
    """SELECT PAGE: turns the selected chip to `page` (0 to 7, or `SPROX_INSIDE_SAME_PAGE`), and gives
    that page's configuration block. Unless `key_number` is `SPROX_INSIDE_NO_KEY`, it authenticates
    that key (1 to 16) as the page's `key_kind`; call `SPROX_Inside_DiversifyKey` first."""
    return int(_call("SPROX_Inside_SelectPage", SWORD, _number("protocol", protocol, BYTE), _number("page", page, BYTE), _number("key_number", key_number, BYTE), _number("key_kind", key_kind, BYTE), _output("configuration", configuration, 8)))


def SPROXx_Inside_SelectPage(rInst: int | None, protocol: int, page: int, key_number: int, key_kind: int, configuration: bytearray | None) -> int:
    """`SPROX_Inside_SelectPage` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_SelectPage", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("protocol", protocol, BYTE), _number("page", page, BYTE), _number("key_number", key_number, BYTE), _number("key_kind", key_kind, BYTE), _output("configuration", configuration, 8)))


def SPROX_Inside_Transmit(protocol: int, options: int, frame: bytes | bytearray | None, frame_length: int, answer: bytearray | None, answer_length: int) -> int:
    """TRANSMIT: sends a frame of 1 to 32 bytes to the selected card, at most once. `options` is a sum
    of one `SPROX_INSIDE_TIMEOUT_*` and any of `SPROX_INSIDE_ADD_CRC`, `_CHECK_CRC` and `_SIGN`.

    `answer_length` is the exact length of the answer, at most 35, without a CRC that the coupler
    checks. Another length gives `MI_CRCERR`, and silence `MI_NOTAGERR`. Old firmware needs nothing
    more: the library sends GET RESPONSE for it."""
    return int(_call("SPROX_Inside_Transmit", SWORD, _number("protocol", protocol, BYTE), _number("options", options, BYTE), _input("frame", frame, _value(frame_length)), _number("frame_length", frame_length, WORD), _output("answer", answer, _value(answer_length)), _number("answer_length", answer_length, WORD)))


def SPROXx_Inside_Transmit(rInst: int | None, protocol: int, options: int, frame: bytes | bytearray | None, frame_length: int, answer: bytearray | None, answer_length: int) -> int:
    """`SPROX_Inside_Transmit` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_Transmit", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("protocol", protocol, BYTE), _number("options", options, BYTE), _input("frame", frame, _value(frame_length)), _number("frame_length", frame_length, WORD), _output("answer", answer, _value(answer_length)), _number("answer_length", answer_length, WORD)))


def SPROX_Inside_GetResponse(answer: bytearray | None, length: int) -> int:
    """GET RESPONSE: the first `length` bytes (1 to 35) of the card's last answer."""
    return int(_call("SPROX_Inside_GetResponse", SWORD, _output("answer", answer, _value(length)), _number("length", length, BYTE)))


def SPROXx_Inside_GetResponse(rInst: int | None, answer: bytearray | None, length: int) -> int:
    """`SPROX_Inside_GetResponse` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_GetResponse", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("answer", answer, _value(length)), _number("length", length, BYTE)))


def SPROX_Inside_ReadStatus(space: int, address: int, value: BYTE | None) -> int:
    """READ STATUS: one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. An address that the space
    lacks gives `MI_WRONG_PARAMETER`."""
    return int(_call("SPROX_Inside_ReadStatus", SWORD, _number("space", space, BYTE), _number("address", address, BYTE), _variable("value", value, BYTE)))


def SPROXx_Inside_ReadStatus(rInst: int | None, space: int, address: int, value: BYTE | None) -> int:
    """`SPROX_Inside_ReadStatus` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_ReadStatus", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("space", space, BYTE), _number("address", address, BYTE), _variable("value", value, BYTE)))


def SPROX_Inside_SetStatus(space: int, address: int, value: int) -> int:
    """SET STATUS: writes one byte of `SPROX_INSIDE_EEPROM`, `_IO` or `_RAM`. The port follows a change
    of speed (address 6D). A write to the EEPROM lasts, and makes the coupler load its RAM from
    there; 00 at its address 42 has the coupler start asleep."""
    return int(_call("SPROX_Inside_SetStatus", SWORD, _number("space", space, BYTE), _number("address", address, BYTE), _number("value", value, BYTE)))


def SPROXx_Inside_SetStatus(rInst: int | None, space: int, address: int, value: int) -> int:
    """`SPROX_Inside_SetStatus` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_SetStatus", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("space", space, BYTE), _number("address", address, BYTE), _number("value", value, BYTE)))


def SPROX_Inside_SetSpeed(speed: int) -> int:
    """Works at 9600, 19200, 38400, 57600 or 115200 bit/s until the reader is closed."""
    return int(_call("SPROX_Inside_SetSpeed", SWORD, _number("speed", speed, DWORD)))


def SPROXx_Inside_SetSpeed(rInst: int | None, speed: int) -> int:
    """`SPROX_Inside_SetSpeed` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_SetSpeed", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("speed", speed, DWORD)))


def SPROX_Inside_ResetField() -> int:
    """SET STATUS with its field bit: cuts the field for 20 ms, which wakes halted cards."""
    return int(_call("SPROX_Inside_ResetField", SWORD))


def SPROXx_Inside_ResetField(rInst: int | None) -> int:
    """`SPROX_Inside_ResetField` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_ResetField", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Inside_Reset() -> int:
    """SET STATUS with its reset bit: restarts the coupler. It forgets the card and the current key."""
    return int(_call("SPROX_Inside_Reset", SWORD))


def SPROXx_Inside_Reset(rInst: int | None) -> int:
    """`SPROX_Inside_Reset` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_Reset", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Inside_Disable() -> int:
    """DISABLE COUPLER: the field goes off and the coupler sleeps. Any later command wakes it."""
    return int(_call("SPROX_Inside_Disable", SWORD))


def SPROXx_Inside_Disable(rInst: int | None) -> int:
    """`SPROX_Inside_Disable` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_Disable", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Inside_DisableEnhanced(protocols: int, pulse: int) -> int:
    """DISABLE COUPLER ENHANCED, on 2G models: the coupler also wakes by itself, when a card answers
    in one of `protocols` (bit n for protocol n) or, with 0, when anything disturbs the field.
    With `pulse` it then raises OUT1 for 10 ms."""
    return int(_call("SPROX_Inside_DisableEnhanced", SWORD, _number("protocols", protocols, BYTE), _number("pulse", pulse, BOOL)))


def SPROXx_Inside_DisableEnhanced(rInst: int | None, protocols: int, pulse: int) -> int:
    """`SPROX_Inside_DisableEnhanced` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_DisableEnhanced", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("protocols", protocols, BYTE), _number("pulse", pulse, BOOL)))


def SPROX_Inside_Enable() -> int:
    """ENABLE COUPLER: wakes the coupler and turns its field on. It succeeds if that is so already."""
    return int(_call("SPROX_Inside_Enable", SWORD))


def SPROXx_Inside_Enable(rInst: int | None) -> int:
    """`SPROX_Inside_Enable` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_Enable", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Inside_AskRandom(random: bytearray | None) -> int:
    """ASK RANDOM: the number from which the next `SPROX_Inside_LoadKeyFile` is computed."""
    return int(_call("SPROX_Inside_AskRandom", SWORD, _output("random", random, 8)))


def SPROXx_Inside_AskRandom(rInst: int | None, random: bytearray | None) -> int:
    """`SPROX_Inside_AskRandom` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_AskRandom", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("random", random, 8)))


def SPROX_Inside_LoadKey(key_number: int, key: bytes | bytearray | None, exchange_key: bytes | bytearray | None) -> int:
    """Loads a master `key`, which outlives a power-off and cannot be read back. `key_number` is 1 for
    Kd0, 2 for Kc0, and so on to 16 for Kc7; or 0 to replace the exchange key, without which no key
    can ever be loaded again. `exchange_key` is the present one; a wrong one gives `MI_AUTHERR`."""
    return int(_call("SPROX_Inside_LoadKey", SWORD, _number("key_number", key_number, BYTE), _input("key", key, 8), _input("exchange_key", exchange_key, 8)))


def SPROXx_Inside_LoadKey(rInst: int | None, key_number: int, key: bytes | bytearray | None, exchange_key: bytes | bytearray | None) -> int:
    """`SPROX_Inside_LoadKey` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_LoadKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_number", key_number, BYTE), _input("key", key, 8), _input("exchange_key", exchange_key, 8)))


def SPROX_Inside_LoadKeyFile(key_number: int, file: bytes | bytearray | None) -> int:
    """LOAD KEY FILE, for a program that must not hold the keys: `file` is the cryptogram and the
    checksum, computed elsewhere. Call it straight after `SPROX_Inside_AskRandom`."""
    return int(_call("SPROX_Inside_LoadKeyFile", SWORD, _number("key_number", key_number, BYTE), _input("file", file, 12)))


def SPROXx_Inside_LoadKeyFile(rInst: int | None, key_number: int, file: bytes | bytearray | None) -> int:
    """`SPROX_Inside_LoadKeyFile` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_LoadKeyFile", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_number", key_number, BYTE), _input("file", file, 12)))


def SPROX_Inside_DeactivateKey(key_number: int) -> int:
    """Makes key 1 to 16 unusable until it is loaded again."""
    return int(_call("SPROX_Inside_DeactivateKey", SWORD, _number("key_number", key_number, BYTE)))


def SPROXx_Inside_DeactivateKey(rInst: int | None, key_number: int) -> int:
    """`SPROX_Inside_DeactivateKey` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_DeactivateKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_number", key_number, BYTE)))


def SPROX_Inside_DeleteKey(key_number: int) -> int:
    """Erases key 1 to 16."""
    return int(_call("SPROX_Inside_DeleteKey", SWORD, _number("key_number", key_number, BYTE)))


def SPROXx_Inside_DeleteKey(rInst: int | None, key_number: int) -> int:
    """`SPROX_Inside_DeleteKey` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_DeleteKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_number", key_number, BYTE)))


def SPROX_Inside_SelectKey(key_number: int) -> int:
    """SELECT CURRENT KEY: chooses key 1 to 16 for `SPROX_Inside_SelectCard` to authenticate. One that
    is deactivated or deleted gives `MI_WRONG_PARAMETER`."""
    return int(_call("SPROX_Inside_SelectKey", SWORD, _number("key_number", key_number, BYTE)))


def SPROXx_Inside_SelectKey(rInst: int | None, key_number: int) -> int:
    """`SPROX_Inside_SelectKey` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_SelectKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_number", key_number, BYTE)))


def SPROX_Inside_DiversifyKey(key_number: int, serial: bytes | bytearray | None) -> int:
    """DIVERSIFY KEY: derives, from key 1 to 16, the key of the chip with this `serial`, for
    `SPROX_Inside_SelectPage` to authenticate. The result stays in the coupler."""
    return int(_call("SPROX_Inside_DiversifyKey", SWORD, _number("key_number", key_number, BYTE), _input("serial", serial, 8)))


def SPROXx_Inside_DiversifyKey(rInst: int | None, key_number: int, serial: bytes | bytearray | None) -> int:
    """`SPROX_Inside_DiversifyKey` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_DiversifyKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("key_number", key_number, BYTE), _input("serial", serial, 8)))


def SPROX_Inside_GetConfig(config: bytearray | None) -> int:
    """GET CONFIG: an identifier of 8 bytes and a code byte. The command's layout is inferred, and a
    coupler may answer `MI_UNKNOWN_FUNCTION`."""
    return int(_call("SPROX_Inside_GetConfig", SWORD, _output("config", config, 9)))


def SPROXx_Inside_GetConfig(rInst: int | None, config: bytearray | None) -> int:
    """`SPROX_Inside_GetConfig` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_GetConfig", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("config", config, 9)))


def SPROX_Inside_Command(command: bytes | bytearray | None, command_length: int, data: bytearray | None, data_length: WORD | None, status_word: WORD | None) -> int:
    """Sends any `command`, at most once: five bytes of header, then P3 bytes of data or none. Gives
    the reply's data and its `status_word`, such as 0x9000; a refusal is `MI_OK` too."""
    return int(_call("SPROX_Inside_Command", SWORD, _input("command", command, _value(command_length)), _number("command_length", command_length, WORD), _output("data", data, 255), _variable("data_length", data_length, WORD), _variable("status_word", status_word, WORD)))


def SPROXx_Inside_Command(rInst: int | None, command: bytes | bytearray | None, command_length: int, data: bytearray | None, data_length: WORD | None, status_word: WORD | None) -> int:
    """`SPROX_Inside_Command` on the instance `rInst`."""
    return int(_call("SPROXx_Inside_Command", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("command", command, _value(command_length)), _number("command_length", command_length, WORD), _output("data", data, 255), _variable("data_length", data_length, WORD), _variable("status_word", status_word, WORD)))


# ==== NDEF messages on Type 2, Type 4 and Type 5 tags, and on the Mifare Classic. ====

#: Format the card first, if it is blank. One that holds other data gives MI_ACCESSERR.
SPROX_NDEF_FORMAT = 0x01
#: Format the card first if it needs that, whatever data it holds.
SPROX_NDEF_OVERWRITE = 0x02
#: Make the tag read-only after the write. This cannot be undone.
SPROX_NDEF_READ_ONLY = 0x04
#: A Mifare Ultralight or an NTAG.
SPROX_NDEF_TAG_TYPE_2 = 2
#: An ISO 14443-4 card with the NDEF application, such as a DESFire.
SPROX_NDEF_TAG_TYPE_4 = 4
#: An ISO 15693 card.
SPROX_NDEF_TAG_TYPE_5 = 5
#: A Mifare Classic.
SPROX_NDEF_TAG_CLASSIC = 7


def SPROX_NdefRead(message: bytearray | None, room: int, length: DWORD | None) -> int:
    """Reads the card's message into a buffer of `room` bytes. `*length` gets its length, which is 0 on
    an empty tag, even if `message` is NULL or too small; the latter gives MI_RESPONSE_OVERFLOW."""
    return int(_call("SPROX_NdefRead", SWORD, _output("message", message, _value(room)), _number("room", room, DWORD), _variable("length", length, DWORD)))


def SPROXx_NdefRead(rInst: int | None, message: bytearray | None, room: int, length: DWORD | None) -> int:
    """`SPROX_NdefRead` on the instance `rInst`."""
    return int(_call("SPROXx_NdefRead", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("message", message, _value(room)), _number("room", room, DWORD), _variable("length", length, DWORD)))


def SPROX_NdefWrite(message: bytes | bytearray | None, length: int, flags: int) -> int:
    """Replaces the card's message by `length` bytes, which are not checked, and reads them back. A
    length of 0 empties the tag. `flags` is 0, or a sum of SPROX_NDEF_FORMAT, SPROX_NDEF_OVERWRITE
    and SPROX_NDEF_READ_ONLY.

    A message that is too long is refused before anything is written. A card that leaves holds the
    old message, an empty one or the new one, and the same call may then be made again."""
    return int(_call("SPROX_NdefWrite", SWORD, _input("message", message, _value(length)), _number("length", length, DWORD), _number("flags", flags, DWORD)))


def SPROXx_NdefWrite(rInst: int | None, message: bytes | bytearray | None, length: int, flags: int) -> int:
    """`SPROX_NdefWrite` on the instance `rInst`."""
    return int(_call("SPROXx_NdefWrite", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("message", message, _value(length)), _number("length", length, DWORD), _number("flags", flags, DWORD)))


def SPROX_NdefFormat(flags: int) -> int:
    """Makes a blank card ready for NDEF, or empties the message of one that is ready. `flags` is 0 or
    SPROX_NDEF_OVERWRITE. If the card leaves, the same call may be made again."""
    return int(_call("SPROX_NdefFormat", SWORD, _number("flags", flags, DWORD)))


def SPROXx_NdefFormat(rInst: int | None, flags: int) -> int:
    """`SPROX_NdefFormat` on the instance `rInst`."""
    return int(_call("SPROXx_NdefFormat", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("flags", flags, DWORD)))


def SPROX_NdefGetInfo(tag_type: BYTE | None, capacity: DWORD | None, writable: BOOL | None) -> int:
    """Tells of a formatted card its SPROX_NDEF_TAG_* type, the length of the longest message that it
    takes, and whether it says that it can be written. Any pointer may be NULL."""
    return int(_call("SPROX_NdefGetInfo", SWORD, _variable("tag_type", tag_type, BYTE), _variable("capacity", capacity, DWORD), _variable("writable", writable, BOOL)))


def SPROXx_NdefGetInfo(rInst: int | None, tag_type: BYTE | None, capacity: DWORD | None, writable: BOOL | None) -> int:
    """`SPROX_NdefGetInfo` on the instance `rInst`."""
    return int(_call("SPROXx_NdefGetInfo", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("tag_type", tag_type, BYTE), _variable("capacity", capacity, DWORD), _variable("writable", writable, BOOL)))


def SPROX_NdefReadCard(uid: bytes | bytearray | None, uid_length: int, key: bytes | bytearray | None, key_length: int, message: bytearray | None, room: int, length: DWORD | None) -> int:
    """SPROX_NdefRead on the card that has this UID, with a key. The key's length tells its kind: 4 for
    the password of an NTAG, 6 for a key of a Mifare Classic, and 16 for that of an Ultralight C. A
    length of 0 stands for any card, or for no key."""
    return int(_call("SPROX_NdefReadCard", SWORD, _input("uid", uid, _value(uid_length)), _number("uid_length", uid_length, BYTE), _input("key", key, _value(key_length)), _number("key_length", key_length, BYTE), _output("message", message, _value(room)), _number("room", room, DWORD), _variable("length", length, DWORD)))


def SPROXx_NdefReadCard(rInst: int | None, uid: bytes | bytearray | None, uid_length: int, key: bytes | bytearray | None, key_length: int, message: bytearray | None, room: int, length: DWORD | None) -> int:
    """`SPROX_NdefReadCard` on the instance `rInst`."""
    return int(_call("SPROXx_NdefReadCard", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("uid", uid, _value(uid_length)), _number("uid_length", uid_length, BYTE), _input("key", key, _value(key_length)), _number("key_length", key_length, BYTE), _output("message", message, _value(room)), _number("room", room, DWORD), _variable("length", length, DWORD)))


def SPROX_NdefWriteCard(uid: bytes | bytearray | None, uid_length: int, key: bytes | bytearray | None, key_length: int, message: bytes | bytearray | None, length: int, flags: int) -> int:
    """SPROX_NdefWrite, with a UID and a key as SPROX_NdefReadCard takes them."""
    return int(_call("SPROX_NdefWriteCard", SWORD, _input("uid", uid, _value(uid_length)), _number("uid_length", uid_length, BYTE), _input("key", key, _value(key_length)), _number("key_length", key_length, BYTE), _input("message", message, _value(length)), _number("length", length, DWORD), _number("flags", flags, DWORD)))


def SPROXx_NdefWriteCard(rInst: int | None, uid: bytes | bytearray | None, uid_length: int, key: bytes | bytearray | None, key_length: int, message: bytes | bytearray | None, length: int, flags: int) -> int:
    """`SPROX_NdefWriteCard` on the instance `rInst`."""
    return int(_call("SPROXx_NdefWriteCard", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("uid", uid, _value(uid_length)), _number("uid_length", uid_length, BYTE), _input("key", key, _value(key_length)), _number("key_length", key_length, BYTE), _input("message", message, _value(length)), _number("length", length, DWORD), _number("flags", flags, DWORD)))


# ==== Building NDEF messages, and taking them apart. ====

#: The longest NDEF message. A buffer of this size holds that of any tag.
SPROX_NDEF_MAX_MESSAGE = 65534
#: A record with no type and no payload.
SPROX_NDEF_TNF_EMPTY = 0
#: The type is one of the NFC Forum's, such as "U", "T" or "Sp".
SPROX_NDEF_TNF_WELL_KNOWN = 1
#: The type is a media type, such as "text/vcard".
SPROX_NDEF_TNF_MEDIA = 2
#: The type is a URI.
SPROX_NDEF_TNF_ABSOLUTE_URI = 3
#: The type has the form "domain:name".
SPROX_NDEF_TNF_EXTERNAL = 4
#: The record has a payload and no type.
SPROX_NDEF_TNF_UNKNOWN = 5
#: SPROX_NdefGetUri and SPROX_NdefGetText both refuse the record.
SPROX_NDEF_CONTENT_OTHER = 0
#: The record is a link, for SPROX_NdefGetUri.
SPROX_NDEF_CONTENT_URI = 1
#: The record is a text, for SPROX_NdefGetText.
SPROX_NDEF_CONTENT_TEXT = 2
#: The record is a smart poster, whose payload is itself a message.
SPROX_NDEF_CONTENT_POSTER = 3


def SPROX_NdefAddUri(message: bytearray | None, room: int, length: DWORD | None, uri: str | None) -> int:
    """Adds a link to the message in a buffer of `room` bytes. `*length` is the message's length before
    and after; start with 0. After a failure, both are as they were."""
    return int(_call("SPROX_NdefAddUri", SWORD, _output("message", message, _value(room)), _number("room", room, DWORD), _variable("length", length, DWORD), _text("uri", uri)))


def SPROX_NdefAddText(message: bytearray | None, room: int, length: DWORD | None, language: str | None, text: str | None) -> int:
    """Adds a text, as SPROX_NdefAddUri adds a link. `language` is a code such as 'fr-CA'; NULL stands
    for 'en'."""
    return int(_call("SPROX_NdefAddText", SWORD, _output("message", message, _value(room)), _number("room", room, DWORD), _variable("length", length, DWORD), _text("language", language), _text("text", text)))


def SPROX_NdefAddRecord(message: bytearray | None, room: int, length: DWORD | None, tnf: int, type_name: bytes | bytearray | None, type_length: int, payload: bytes | bytearray | None, payload_length: int) -> int:
    """Adds any record, as SPROX_NdefAddUri adds a link. `tnf` is a SPROX_NDEF_TNF_* value. A pointer
    may be NULL if its length is 0."""
    return int(_call("SPROX_NdefAddRecord", SWORD, _output("message", message, _value(room)), _number("room", room, DWORD), _variable("length", length, DWORD), _number("tnf", tnf, BYTE), _input("type_name", type_name, _value(type_length)), _number("type_length", type_length, BYTE), _input("payload", payload, _value(payload_length)), _number("payload_length", payload_length, DWORD)))


def SPROX_NdefCountRecords(message: bytes | bytearray | None, length: int, count: WORD | None) -> int:
    """Counts the records of a message. One of 0 bytes has none. A record in chunks counts once."""
    return int(_call("SPROX_NdefCountRecords", SWORD, _input("message", message, _value(length)), _number("length", length, DWORD), _variable("count", count, WORD)))


def SPROX_NdefGetRecordType(message: bytes | bytearray | None, length: int, index: int, content: BYTE | None, tnf: BYTE | None, type_name: bytearray | None, type_length: BYTE | None) -> int:
    """Tells what a record is. `content` gets a SPROX_NDEF_CONTENT_* value, `tnf` a SPROX_NDEF_TNF_*
    value, and `type_name` the `*type_length` bytes of its type, with no NUL. Each may be NULL."""
    return int(_call("SPROX_NdefGetRecordType", SWORD, _input("message", message, _value(length)), _number("length", length, DWORD), _number("index", index, WORD), _variable("content", content, BYTE), _variable("tnf", tnf, BYTE), _output("type_name", type_name, 255), _variable("type_length", type_length, BYTE)))


def SPROX_NdefGetPayload(message: bytes | bytearray | None, length: int, index: int, payload: bytearray | None, room: int, payload_length: DWORD | None) -> int:
    """Stores a record's payload in a buffer of `room` bytes; `length` is always enough.
    `*payload_length` gets its length, even if it does not fit or `payload` is NULL."""
    return int(_call("SPROX_NdefGetPayload", SWORD, _input("message", message, _value(length)), _number("length", length, DWORD), _number("index", index, WORD), _output("payload", payload, _value(room)), _number("room", room, DWORD), _variable("payload_length", payload_length, DWORD)))


def SPROX_NdefGetUri(message: bytes | bytearray | None, length: int, index: int, uri: bytearray | None, room: int) -> int:
    """Stores a record's link and a NUL in a buffer of `room` characters; 3 * `length` + 32 is always
    enough. A record that is no link gives MI_WRONG_PARAMETER."""
    return int(_call("SPROX_NdefGetUri", SWORD, _input("message", message, _value(length)), _number("length", length, DWORD), _number("index", index, WORD), _output("uri", uri, _value(room)), _number("room", room, DWORD)))


def SPROX_NdefGetText(message: bytes | bytearray | None, length: int, index: int, language: bytearray | None, language_room: int, text: bytearray | None, room: int) -> int:
    """Stores a record's text, as SPROX_NdefGetUri stores a link, and its language unless `language` is
    NULL; 192 characters always hold that. A record that is no text gives MI_WRONG_PARAMETER."""
    return int(_call("SPROX_NdefGetText", SWORD, _input("message", message, _value(length)), _number("length", length, DWORD), _number("index", index, WORD), _output("language", language, _value(language_room)), _number("language_room", language_room, DWORD), _output("text", text, _value(room)), _number("room", room, DWORD)))


# ==== RSS readers. Open one as "rss:PORT"; on any other reader these calls give MI_FUNCTION_NOT_AVAILABLE. A `tag_id` is the 4 bytes that SPROX_Find or a Tag Present event gave. Sectors run from 0 to 15 and key slots from 0 to 31; others give MI_WRONG_PARAMETER. The Mifare calls give MI_NOTAGERR if the card has gone, and MI_AUTHERR if it refuses the key or the access. ====

#: The most data in one message.
SPROX_RSS_MAX_DATA = 1016
#: The timeout of a wait that only an event or a cancel ends.
SPROX_RSS_FOREVER = 0xFFFFFFFF
#: The reader uses its LED display as it likes.
SPROX_RSS_LED_AUTO = 0x00
#: The LED display is dark.
SPROX_RSS_LED_OFF = 0x01
#: The LED display is lit.
SPROX_RSS_LED_ON = 0x02
#: The LED display flashes fast.
SPROX_RSS_LED_FAST = 0x03
#: The LED display flashes at a medium rate.
SPROX_RSS_LED_MEDIUM = 0x04
#: The LED display flashes slowly.
SPROX_RSS_LED_SLOW = 0x05
#: A card has come. The data is its SPROX_RSS_TAG_ type, its Tag ID (4 bytes), its CID, and then
#: what it told the reader, in no documented layout.
SPROX_RSS_EVENT_TAG = 0x30
#: The data is ASCII text, with no NUL. A reader that starts sends three of these.
SPROX_RSS_EVENT_INFORMATION = 0x70
#: The data is an error code of 2 bytes, high byte first: 1000 to 1FFF for an internal error, 2000
#: to 3FFF for a minor one and 4000 to 5FFF for a major one.
SPROX_RSS_EVENT_ERROR = 0x71
#: A type A card with a protocol of its own, such as an Ultralight.
SPROX_RSS_TAG_A = 0x00
#: A type B card with a protocol of its own.
SPROX_RSS_TAG_B = 0x01
#: A type A card that takes APDUs.
SPROX_RSS_TAG_TCL_A = 0x02
#: A type B card that takes APDUs.
SPROX_RSS_TAG_TCL_B = 0x03
#: A Mifare Classic.
SPROX_RSS_TAG_MIFARE = 0x04
#: A Mifare Classic with an application directory.
SPROX_RSS_TAG_MIFARE_MAD = 0x05
#: Subtracts from a counter.
SPROX_RSS_DECREMENT = 0xC0
#: Adds to a counter.
SPROX_RSS_INCREMENT = 0xC1
#: Copies a counter.
SPROX_RSS_RESTORE = 0xC2


def SPROX_Rss_Status() -> int:
    """Asks whether the reader is well. MI_INTERFACEERR means that it reports a major error."""
    return int(_call("SPROX_Rss_Status", SWORD))


def SPROXx_Rss_Status(rInst: int | None) -> int:
    """`SPROX_Rss_Status` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_Status", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_Rss_ControlLed(display: int) -> int:
    """Sets the LED display to an SPROX_RSS_LED_ value."""
    return int(_call("SPROX_Rss_ControlLed", SWORD, _number("display", display, BYTE)))


def SPROXx_Rss_ControlLed(rInst: int | None, display: int) -> int:
    """`SPROX_Rss_ControlLed` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_ControlLed", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("display", display, BYTE)))


def SPROX_Rss_WaitEvent(timeout_ms: int, type: BYTE | None, data: bytearray | None, len: WORD | None) -> int:
    """Takes the oldest message that the reader has sent unasked, and stores its SPROX_RSS_EVENT_ type,
    its data and the data's length. Any output may be NULL.

    If there is none, it waits for `timeout_ms`, which may be 0 or SPROX_RSS_FOREVER, and then gives
    MI_QUIT. SPROX_FindWaitCancel ends the wait in the same way. The newest 64 events are kept,
    whether or not the program is in a call. SPROX_Find neither needs nor consumes them."""
    return int(_wait("SPROX_Rss_WaitEvent", SWORD, _number("timeout_ms", timeout_ms, DWORD), _variable("type", type, BYTE), _output("data", data, 1016), _variable("len", len, WORD)))


def SPROXx_Rss_WaitEvent(rInst: int | None, timeout_ms: int, type: BYTE | None, data: bytearray | None, len: WORD | None) -> int:
    """`SPROX_Rss_WaitEvent` on the instance `rInst`."""
    return int(_wait("SPROXx_Rss_WaitEvent", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("timeout_ms", timeout_ms, DWORD), _variable("type", type, BYTE), _output("data", data, 1016), _variable("len", len, WORD)))


def SPROX_Rss_GetLostEvents(count: DWORD | None) -> int:
    """Stores the number of events that were dropped unread since the reader was opened."""
    return int(_call("SPROX_Rss_GetLostEvents", SWORD, _variable("count", count, DWORD)))


def SPROXx_Rss_GetLostEvents(rInst: int | None, count: DWORD | None) -> int:
    """`SPROX_Rss_GetLostEvents` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_GetLostEvents", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("count", count, DWORD)))


def SPROX_Rss_GetTag(type: BYTE | None, tag_id: bytearray | None, cid: BYTE | None) -> int:
    """Stores the SPROX_RSS_TAG_ type, the Tag ID and the CID of the card that SPROX_Find or a select
    call last gave. Any output may be NULL. Nothing is sent. MI_NOTAGERR if it is known to have gone."""
    return int(_call("SPROX_Rss_GetTag", SWORD, _variable("type", type, BYTE), _output("tag_id", tag_id, 4), _variable("cid", cid, BYTE)))


def SPROXx_Rss_GetTag(rInst: int | None, type: BYTE | None, tag_id: bytearray | None, cid: BYTE | None) -> int:
    """`SPROX_Rss_GetTag` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_GetTag", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("type", type, BYTE), _output("tag_id", tag_id, 4), _variable("cid", cid, BYTE)))


def SPROX_Rss_GetInformation(index: int, text: bytearray | None, len: int) -> int:
    """Stores the reader's version (`index` 0), serial number (1) or protocol version (2), cut to fit
    `len` with its NUL. The reader says these only when it starts, so the text is empty unless that
    happened while it was open."""
    return int(_call("SPROX_Rss_GetInformation", SWORD, _number("index", index, BYTE), _output("text", text, _value(len)), _number("len", len, WORD)))


def SPROXx_Rss_GetInformation(rInst: int | None, index: int, text: bytearray | None, len: int) -> int:
    """`SPROX_Rss_GetInformation` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_GetInformation", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("index", index, BYTE), _output("text", text, _value(len)), _number("len", len, WORD)))


def SPROX_Rss_ReadMad(tag_id: bytes | bytearray | None, mad: bytearray | None) -> int:
    """Reads a card's application directory, which is its blocks 1 and 2. It needs no key. A card that
    has none gives MI_READERR. The CRC is not checked: SPROX_Rss_GetMadEntry does that."""
    return int(_call("SPROX_Rss_ReadMad", SWORD, _input("tag_id", tag_id, 4), _output("mad", mad, 32)))


def SPROXx_Rss_ReadMad(rInst: int | None, tag_id: bytes | bytearray | None, mad: bytearray | None) -> int:
    """`SPROX_Rss_ReadMad` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_ReadMad", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("tag_id", tag_id, 4), _output("mad", mad, 32)))


def SPROX_Rss_UpdateMad(tag_id: bytes | bytearray | None, slot: int, sector: int, aid: int) -> int:
    """Gives `sector`, from 0 to 15, to the application `aid` in the card's directory. The high byte of
    `aid` is the function cluster, so NDEF is 0xE103. The key in `slot` must be able to write sector 0.
    That sector's own entry is the CRC and the info byte, so for it the high byte of `aid` becomes
    the info byte (inferred)."""
    return int(_call("SPROX_Rss_UpdateMad", SWORD, _input("tag_id", tag_id, 4), _number("slot", slot, BYTE), _number("sector", sector, BYTE), _number("aid", aid, WORD)))


def SPROXx_Rss_UpdateMad(rInst: int | None, tag_id: bytes | bytearray | None, slot: int, sector: int, aid: int) -> int:
    """`SPROX_Rss_UpdateMad` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_UpdateMad", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("tag_id", tag_id, 4), _number("slot", slot, BYTE), _number("sector", sector, BYTE), _number("aid", aid, WORD)))


def SPROX_Rss_GetMadEntry(mad: bytes | bytearray | None, sector: int, aid: WORD | None) -> int:
    """Stores the application that owns `sector`, from 1 to 15, in a directory; 0 means that it is free.
    A directory whose CRC is wrong gives MI_CRCERR. It needs no reader."""
    return int(_call("SPROX_Rss_GetMadEntry", SWORD, _input("mad", mad, 32), _number("sector", sector, BYTE), _variable("aid", aid, WORD)))


def SPROXx_Rss_GetMadEntry(mad: bytes | bytearray | None, sector: int, aid: WORD | None) -> int:
    """The same as `SPROX_Rss_GetMadEntry`."""
    return int(_call("SPROXx_Rss_GetMadEntry", SWORD, _input("mad", mad, 32), _number("sector", sector, BYTE), _variable("aid", aid, WORD)))


def SPROX_Rss_FindMadSectors(mad: bytes | bytearray | None, aid: int, sectors: WORD | None) -> int:
    """Stores the sectors that the application `aid` owns in a directory, with bit n for sector n, as
    SPROX_MifStReadTag768 takes them. A wrong CRC gives MI_CRCERR. It needs no reader."""
    return int(_call("SPROX_Rss_FindMadSectors", SWORD, _input("mad", mad, 32), _number("aid", aid, WORD), _variable("sectors", sectors, WORD)))


def SPROXx_Rss_FindMadSectors(mad: bytes | bytearray | None, aid: int, sectors: WORD | None) -> int:
    """The same as `SPROX_Rss_FindMadSectors`."""
    return int(_call("SPROXx_Rss_FindMadSectors", SWORD, _input("mad", mad, 32), _number("aid", aid, WORD), _variable("sectors", sectors, WORD)))


def SPROX_Rss_ComputeMadCrc(mad: bytes | bytearray | None, crc: BYTE | None) -> int:
    """Stores the CRC of a directory's bytes 1 to 31, which belongs in its byte 0. It needs no reader."""
    return int(_call("SPROX_Rss_ComputeMadCrc", SWORD, _input("mad", mad, 32), _variable("crc", crc, BYTE)))


def SPROXx_Rss_ComputeMadCrc(mad: bytes | bytearray | None, crc: BYTE | None) -> int:
    """The same as `SPROX_Rss_ComputeMadCrc`."""
    return int(_call("SPROXx_Rss_ComputeMadCrc", SWORD, _input("mad", mad, 32), _variable("crc", crc, BYTE)))


def SPROX_Rss_ReadSector(tag_id: bytes | bytearray | None, sector: int, slot: int, data: bytearray | None) -> int:
    """Reads a sector with the key in `slot`: 48 data bytes, then the trailer, in which the keys that
    the card hides are zeros. Never write that trailer back."""
    return int(_call("SPROX_Rss_ReadSector", SWORD, _input("tag_id", tag_id, 4), _number("sector", sector, BYTE), _number("slot", slot, BYTE), _output("data", data, 64)))


def SPROXx_Rss_ReadSector(rInst: int | None, tag_id: bytes | bytearray | None, sector: int, slot: int, data: bytearray | None) -> int:
    """`SPROX_Rss_ReadSector` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_ReadSector", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("tag_id", tag_id, 4), _number("sector", sector, BYTE), _number("slot", slot, BYTE), _output("data", data, 64)))


def SPROX_Rss_RewriteSector(tag_id: bytes | bytearray | None, sector: int, slot: int, data: bytes | bytearray | None) -> int:
    """Writes a sector's three data blocks with the key in `slot`. In sector 0 the first 16 bytes are
    ignored. After MI_WRITEERR or MI_NOTAGERR the sector may be partly written."""
    return int(_call("SPROX_Rss_RewriteSector", SWORD, _input("tag_id", tag_id, 4), _number("sector", sector, BYTE), _number("slot", slot, BYTE), _input("data", data, 48)))


def SPROXx_Rss_RewriteSector(rInst: int | None, tag_id: bytes | bytearray | None, sector: int, slot: int, data: bytes | bytearray | None) -> int:
    """`SPROX_Rss_RewriteSector` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_RewriteSector", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("tag_id", tag_id, 4), _number("sector", sector, BYTE), _number("slot", slot, BYTE), _input("data", data, 48)))


def SPROX_Rss_WriteSector(tag_id: bytes | bytearray | None, sector: int, slot: int, data: bytes | bytearray | None, trailer: bytes | bytearray | None) -> int:
    """As SPROX_Rss_RewriteSector, and writes the trailer too: key A, 4 access bytes, key B. If the card
    refuses the key in `slot`, the reader tries FFFFFFFFFFFF and B0B1B2B3B4B5. Access bits that would
    lock the sector for good give MI_WRONG_PARAMETER, and nothing is sent."""
    return int(_call("SPROX_Rss_WriteSector", SWORD, _input("tag_id", tag_id, 4), _number("sector", sector, BYTE), _number("slot", slot, BYTE), _input("data", data, 48), _input("trailer", trailer, 16)))


def SPROXx_Rss_WriteSector(rInst: int | None, tag_id: bytes | bytearray | None, sector: int, slot: int, data: bytes | bytearray | None, trailer: bytes | bytearray | None) -> int:
    """`SPROX_Rss_WriteSector` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_WriteSector", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("tag_id", tag_id, 4), _number("sector", sector, BYTE), _number("slot", slot, BYTE), _input("data", data, 48), _input("trailer", trailer, 16)))


def SPROX_Rss_ValueTransaction(tag_id: bytes | bytearray | None, slot: int, operation: int, source: int, target: int, amount: int) -> int:
    """Applies SPROX_RSS_DECREMENT, SPROX_RSS_INCREMENT or SPROX_RSS_RESTORE to the counter in block
    `source`, and stores the result in block `target`, which may be the same. Blocks count from the
    start of the card, and both must be data blocks of one sector. A restore ignores `amount`.

    It runs at most once. MI_TRANSERR means that the card did not complete it, as when `source` holds
    no counter. After an MI_SER_ error or MI_NOTAGERR, read the counter before trying again."""
    return int(_call("SPROX_Rss_ValueTransaction", SWORD, _input("tag_id", tag_id, 4), _number("slot", slot, BYTE), _number("operation", operation, BYTE), _number("source", source, BYTE), _number("target", target, BYTE), _number("amount", amount, DWORD)))


def SPROXx_Rss_ValueTransaction(rInst: int | None, tag_id: bytes | bytearray | None, slot: int, operation: int, source: int, target: int, amount: int) -> int:
    """`SPROX_Rss_ValueTransaction` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_ValueTransaction", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("tag_id", tag_id, 4), _number("slot", slot, BYTE), _number("operation", operation, BYTE), _number("source", source, BYTE), _number("target", target, BYTE), _number("amount", amount, DWORD)))


def SPROX_Rss_LoadKey(slot: int, key: bytes | bytearray | None) -> int:
    """Stores a key in a slot of the reader, where it stays after a close. The classic calls overwrite
    slot 31, or the one that SPRINGPROX_RSS_KEY_SLOT names, with the keys that they are given."""
    return int(_call("SPROX_Rss_LoadKey", SWORD, _number("slot", slot, BYTE), _input("key", key, 6)))


def SPROXx_Rss_LoadKey(rInst: int | None, slot: int, key: bytes | bytearray | None) -> int:
    """`SPROX_Rss_LoadKey` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_LoadKey", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slot", slot, BYTE), _input("key", key, 6)))


def SPROX_Rss_SendApdu(cid: int, apdu: bytes | bytearray | None, apdu_len: int, response: bytearray | None, response_len: WORD | None) -> int:
    """Sends an APDU of 4 bytes or more, at most once, to the card that was announced with `cid`.

    `*response_len` gives the room in `response`, and takes the response's length, SW1 and SW2
    included. Too little room gives MI_RESPONSE_OVERFLOW, after the card has run the command. A card
    that has gone gives MI_CID_NOT_ACTIVE or MI_NOTAGERR."""
    return int(_call("SPROX_Rss_SendApdu", SWORD, _number("cid", cid, BYTE), _input("apdu", apdu, _value(apdu_len)), _number("apdu_len", apdu_len, WORD), _output("response", response, _value(response_len)), _variable("response_len", response_len, WORD)))


def SPROXx_Rss_SendApdu(rInst: int | None, cid: int, apdu: bytes | bytearray | None, apdu_len: int, response: bytearray | None, response_len: WORD | None) -> int:
    """`SPROX_Rss_SendApdu` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_SendApdu", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE), _input("apdu", apdu, _value(apdu_len)), _number("apdu_len", apdu_len, WORD), _output("response", response, _value(response_len)), _variable("response_len", response_len, WORD)))


def SPROX_Rss_SendDeselect(cid: int) -> int:
    """Ends ISO 14443-4 with the card that was announced with `cid`. It then stays silent until it is
    presented again. MI_NOTAGERR if it has gone."""
    return int(_call("SPROX_Rss_SendDeselect", SWORD, _number("cid", cid, BYTE)))


def SPROXx_Rss_SendDeselect(rInst: int | None, cid: int) -> int:
    """`SPROX_Rss_SendDeselect` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_SendDeselect", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("cid", cid, BYTE)))


def SPROX_Rss_Request(type: int, data: bytes | bytearray | None, data_len: int, reply: bytearray | None, reply_len: WORD | None) -> int:
    """Sends any request, of a `type` up to 0x7F, without checking its data, and stores the data of the
    reply without interpreting it. `*reply_len` gives the room in `reply`, and takes the length.

    If the reader sends an Error message instead, the status is MI_UNKNOWN_FUNCTION for its codes 0
    and 3, MI_WRONG_PARAMETER for 1 and MI_WRONG_MODE for 2, and SPROX_GetLastErrorDetail has the code."""
    return int(_call("SPROX_Rss_Request", SWORD, _number("type", type, BYTE), _input("data", data, _value(data_len)), _number("data_len", data_len, WORD), _output("reply", reply, _value(reply_len)), _variable("reply_len", reply_len, WORD)))


def SPROXx_Rss_Request(rInst: int | None, type: int, data: bytes | bytearray | None, data_len: int, reply: bytearray | None, reply_len: WORD | None) -> int:
    """`SPROX_Rss_Request` on the instance `rInst`."""
    return int(_call("SPROXx_Rss_Request", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("type", type, BYTE), _input("data", data, _value(data_len)), _number("data_len", data_len, WORD), _output("reply", reply, _value(reply_len)), _variable("reply_len", reply_len, WORD)))


# ==== What the SpringProx manual has and the vendor's API never offered, and the link's counters. ====

#: An option of a wait: the coupler saves power, and does not listen until the wait ends.
SPROX_WAIT_POWER_SAVING = 0x01
#: ISO 15693 at its low rate, on the firmware of manual revision CA.
CFG_MODE_ISO_15693_SLOW = 0x14
#: ICODE1 at its low rate, on the same firmware.
CFG_MODE_ICODE1_SLOW = 0x15


def SPROX_FindWaitOptions(want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, timeout_s: int, interval_ms: int, delay_ms: int, options: int) -> int:
    """SPROX_FindWait with options. `delay_ms` passes before the first look, and must be 0, 50, 100,
    250, 500, 1000, 1500, 2000, 2500, 3000, 4000, 5000, 10000, 30000 or 60000. `options` is 0 or
    SPROX_WAIT_POWER_SAVING, which has the limits of SPROX_FindLpcd. Any other value of either gives
    MI_LIB_CALL_ERROR."""
    return int(_wait("SPROX_FindWaitOptions", SWORD, _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _number("timeout_s", timeout_s, WORD), _number("interval_ms", interval_ms, WORD), _number("delay_ms", delay_ms, WORD), _number("options", options, BYTE)))


def SPROXx_FindWaitOptions(rInst: int | None, want_protos: int, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, timeout_s: int, interval_ms: int, delay_ms: int, options: int) -> int:
    """`SPROX_FindWaitOptions` on the instance `rInst`."""
    return int(_wait("SPROXx_FindWaitOptions", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("want_protos", want_protos, WORD), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _number("timeout_s", timeout_s, WORD), _number("interval_ms", interval_ms, WORD), _number("delay_ms", delay_ms, WORD), _number("options", options, BYTE)))


def SPROX_FindStreamStart(want_protos: int, timeout_s: int, interval_ms: int, present_interval_ms: int, delay_ms: int, options: int) -> int:
    """Starts the manual's Wait Multiple Cards, whose cards SPROX_FindStreamNext takes. The coupler
    looks every `interval_ms`, and reports a card that stays every `present_interval_ms`, until
    `timeout_s` (0xFFFF is never) or SPROX_FindWaitCancel. Meanwhile other commands give MI_POLLING.
    `delay_ms` and `options` are those of SPROX_FindWaitOptions."""
    return int(_call("SPROX_FindStreamStart", SWORD, _number("want_protos", want_protos, WORD), _number("timeout_s", timeout_s, WORD), _number("interval_ms", interval_ms, WORD), _number("present_interval_ms", present_interval_ms, WORD), _number("delay_ms", delay_ms, WORD), _number("options", options, BYTE)))


def SPROXx_FindStreamStart(rInst: int | None, want_protos: int, timeout_s: int, interval_ms: int, present_interval_ms: int, delay_ms: int, options: int) -> int:
    """`SPROX_FindStreamStart` on the instance `rInst`."""
    return int(_call("SPROXx_FindStreamStart", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("want_protos", want_protos, WORD), _number("timeout_s", timeout_s, WORD), _number("interval_ms", interval_ms, WORD), _number("present_interval_ms", present_interval_ms, WORD), _number("delay_ms", delay_ms, WORD), _number("options", options, BYTE)))


def SPROX_FindStreamNext(got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, wait_ms: int) -> int:
    """Takes the stream's next card, with the outputs of SPROX_Find. Gives MI_NOTAGERR if none comes
    within `wait_ms` (0xFFFFFFFF is no limit), and the stream goes on. Gives MI_QUIT once the stream
    has ended, by its timeout or by SPROX_FindWaitCancel from any thread."""
    return int(_wait("SPROX_FindStreamNext", SWORD, _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _number("wait_ms", wait_ms, DWORD)))


def SPROXx_FindStreamNext(rInst: int | None, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None, wait_ms: int) -> int:
    """`SPROX_FindStreamNext` on the instance `rInst`."""
    return int(_wait("SPROXx_FindStreamNext", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE), _number("wait_ms", wait_ms, DWORD)))


def SPROX_FindGetUid(got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None) -> int:
    """Asks the coupler again for the card last found, with the outputs of SPROX_Find. It also ends a
    stream."""
    return int(_call("SPROX_FindGetUid", SWORD, _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE)))


def SPROXx_FindGetUid(rInst: int | None, got_proto: WORD | None, uid: bytearray | None, uidlen: BYTE | None) -> int:
    """`SPROX_FindGetUid` on the instance `rInst`."""
    return int(_call("SPROXx_FindGetUid", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("got_proto", got_proto, WORD), _FoundUid("uid", uid, _value(uidlen)), _variable("uidlen", uidlen, BYTE)))


def SPROX_FindGetInfo(info: bytearray | None, infolen: BYTE | None) -> int:
    """Fetches the protocol bytes of the card last found, as SPROX_FindEx does. `*infolen` gives the
    room in `info`, where 0 or NULL means 32, and takes their length; too little room gives
    MI_RESPONSE_OVERFLOW. It also ends a stream."""
    return int(_call("SPROX_FindGetInfo", SWORD, _output("info", info, _value(infolen) or 32), _variable("infolen", infolen, BYTE)))


def SPROXx_FindGetInfo(rInst: int | None, info: bytearray | None, infolen: BYTE | None) -> int:
    """`SPROX_FindGetInfo` on the instance `rInst`."""
    return int(_call("SPROXx_FindGetInfo", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("info", info, _value(infolen) or 32), _variable("infolen", infolen, BYTE)))


def SPROX_A_ActivateIdle(atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """SPROX_A_SelectIdle through the manual's own command, 0x4D."""
    return int(_call("SPROX_A_ActivateIdle", SWORD, _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROXx_A_ActivateIdle(rInst: int | None, atq: bytearray | None, snr: bytearray | None, snrlen: BYTE | None, sak: bytearray | None) -> int:
    """`SPROX_A_ActivateIdle` on the instance `rInst`."""
    return int(_call("SPROXx_A_ActivateIdle", SWORD, _number("rInst", rInst, ctypes.c_void_p), _output("atq", atq, 2), _output("snr", snr, _value(snrlen) or 10), _variable("snrlen", snrlen, BYTE), _output("sak", sak, 1)))


def SPROX_B_SelectAgain() -> int:
    """Wakes and selects the last type B card again. Gives MI_NOTAGERR if it has gone."""
    return int(_call("SPROX_B_SelectAgain", SWORD))


def SPROXx_B_SelectAgain(rInst: int | None) -> int:
    """`SPROX_B_SelectAgain` on the instance `rInst`."""
    return int(_call("SPROXx_B_SelectAgain", SWORD, _number("rInst", rInst, ctypes.c_void_p)))


def SPROX_MifUlReadPages(page: int, data: bytearray | None) -> int:
    """Reads four pages of the selected Ultralight through the manual's own command, 0x46. A NULL
    `data` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifUlReadPages", SWORD, _number("page", page, BYTE), _output("data", data, 16)))


def SPROXx_MifUlReadPages(rInst: int | None, page: int, data: bytearray | None) -> int:
    """`SPROX_MifUlReadPages` on the instance `rInst`."""
    return int(_call("SPROXx_MifUlReadPages", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("page", page, BYTE), _output("data", data, 16)))


def SPROX_MifUlWritePage(page: int, data: bytes | bytearray | None) -> int:
    """Writes one page of the selected Ultralight through the manual's own command, 0x47. A NULL `data`
    gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_MifUlWritePage", SWORD, _number("page", page, BYTE), _input("data", data, 4)))


def SPROXx_MifUlWritePage(rInst: int | None, page: int, data: bytes | bytearray | None) -> int:
    """`SPROX_MifUlWritePage` on the instance `rInst`."""
    return int(_call("SPROXx_MifUlWritePage", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("page", page, BYTE), _input("data", data, 4)))


def SPROX_Iso15693_ReadBytes(snr: bytes | bytearray | None, addr: int, count: int, data: bytearray | None) -> int:
    """Reads `count` bytes of an ISO 15693 card into `data`, from the start of block `addr` on. `snr`
    may be NULL for the selected card; a NULL `data` gives MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_Iso15693_ReadBytes", SWORD, _input("snr", snr, 8), _number("addr", addr, BYTE), _number("count", count, BYTE), _output("data", data, _value(count))))


def SPROXx_Iso15693_ReadBytes(rInst: int | None, snr: bytes | bytearray | None, addr: int, count: int, data: bytearray | None) -> int:
    """`SPROX_Iso15693_ReadBytes` on the instance `rInst`."""
    return int(_call("SPROXx_Iso15693_ReadBytes", SWORD, _number("rInst", rInst, ctypes.c_void_p), _input("snr", snr, 8), _number("addr", addr, BYTE), _number("count", count, BYTE), _output("data", data, _value(count))))


def SPROX_ICode1_WriteBlock(addr: int, data: bytes | bytearray | None) -> int:
    """Writes one block of the selected ICODE1 card, at most once. A NULL `data` gives
    MI_LIB_CALL_ERROR."""
    return int(_call("SPROX_ICode1_WriteBlock", SWORD, _number("addr", addr, BYTE), _input("data", data, 4)))


def SPROXx_ICode1_WriteBlock(rInst: int | None, addr: int, data: bytes | bytearray | None) -> int:
    """`SPROX_ICode1_WriteBlock` on the instance `rInst`."""
    return int(_call("SPROXx_ICode1_WriteBlock", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("addr", addr, BYTE), _input("data", data, 4)))


def SPROX_UseSlowModes(slow: int) -> int:
    """Has the ISO 15693 and ICODE1 calls select CFG_MODE_ISO_15693_SLOW and CFG_MODE_ICODE1_SLOW from
    now on, or their usual modes again. Nothing is sent."""
    return int(_call("SPROX_UseSlowModes", SWORD, _number("slow", slow, BOOL)))


def SPROXx_UseSlowModes(rInst: int | None, slow: int) -> int:
    """`SPROX_UseSlowModes` on the instance `rInst`."""
    return int(_call("SPROXx_UseSlowModes", SWORD, _number("rInst", rInst, ctypes.c_void_p), _number("slow", slow, BOOL)))


def SPROX_GetCounters(exchanges: DWORD | None, retries: DWORD | None, checksum_errors: DWORD | None, reconnections: DWORD | None) -> int:
    """Stores what the instance's link has been through since the instance was made: commands, frames
    sent again, damaged frames, and connections that the library made again by itself. Each count
    wraps at 2^32. Every pointer may be NULL."""
    return int(_call("SPROX_GetCounters", SWORD, _variable("exchanges", exchanges, DWORD), _variable("retries", retries, DWORD), _variable("checksum_errors", checksum_errors, DWORD), _variable("reconnections", reconnections, DWORD)))


def SPROXx_GetCounters(rInst: int | None, exchanges: DWORD | None, retries: DWORD | None, checksum_errors: DWORD | None, reconnections: DWORD | None) -> int:
    """`SPROX_GetCounters` on the instance `rInst`."""
    return int(_call("SPROXx_GetCounters", SWORD, _number("rInst", rInst, ctypes.c_void_p), _variable("exchanges", exchanges, DWORD), _variable("retries", retries, DWORD), _variable("checksum_errors", checksum_errors, DWORD), _variable("reconnections", reconnections, DWORD)))
