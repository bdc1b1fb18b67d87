"""The checks of the C API's arguments."""

import ctypes
import inspect

import pytest
import springprox as sp

KEY = b"\xff" * 6


@pytest.fixture
def handle(emulated_reader):
    emulated_reader.wait_for_card(timeout=5)
    return emulated_reader.handle


@pytest.mark.parametrize(
    ("name", "arguments", "complaint"),
    [
        ("MifStReadBlock", (None, 260, bytearray(16), KEY), "block is 260"),
        ("MifStReadSector", (None, 1, bytearray(16), KEY), "16 bytes, and needs 48"),
        ("MifStReadSector", (None, 32, bytearray(48), KEY), "needs 240"),
        ("MifStWriteSector", (None, 1, bytes(47), KEY), "needs 48"),
        ("MifStReadTag768", (None, sp.WORD(1), bytearray(48)), "needs 768"),
        ("MifStDecrementCounter", (None, 5, -50, KEY), "step is -50"),
        ("MifStDecrementCounter", (None, 5, sp.DWORD(-50), KEY), "step is 4294967246"),
        ("MifStWriteCounter", (None, 5, 2**31, KEY), "value is"),
        ("Tcl_Exchange", (0xFF, bytes(4), 5, bytearray(2), sp.WORD(2)), "send_buffer has 4"),
        ("Tcl_Exchange", (0xFF, bytes(4), 4, bytearray(2), sp.WORD(3)), "recv_buffer has 2"),
        ("A_ExchangeRaw", (bytes(1), 9, bytearray(2), sp.WORD(16), 0), "needs 2"),
        ("Find", (sp.PROTO_ANY, None, bytearray(4), None), "needs 10"),
        ("Find", (sp.PROTO_ANY, None, bytearray(4), ctypes.byref(sp.BYTE(7))), "needs 7"),
        ("ReaderGetFirmware", (bytearray(8), 64), "needs 64"),
        ("Sim_Present", ("ntag213\0",), "NUL"),
    ],
)
def test_a_wrong_size_or_range_is_refused(handle, name, arguments, complaint):
    with pytest.raises(ValueError, match=complaint):
        getattr(sp, f"SPROXx_{name}")(handle, *arguments)


def test_ctypes_own_ways_to_pass_things(handle):
    for wrap in (lambda number: number, ctypes.byref, ctypes.pointer):
        uid, length = ctypes.create_string_buffer(10), sp.BYTE(10)
        sp.check(sp.SPROXx_Find(handle, sp.WORD(sp.PROTO_ANY), None, uid, wrap(length)))
        assert uid.raw[: length.value].hex() == "5c102401"
        sp.check(sp.SPROXx_A_SelectAgain(handle, uid, length))


def test_a_wrong_type_is_refused(handle):
    for protocol, uid in [(sp.BYTE(), None), (0, None), (None, bytes(10)), (None, 10)]:
        with pytest.raises(TypeError):
            sp.SPROXx_Find(handle, sp.PROTO_ANY, protocol, uid, None)


def test_the_room_of_an_earlier_find_overruns_nothing(emulated_reader, handle):
    memory, length = bytearray(10), sp.BYTE(10)
    sp.check(sp.SPROXx_Find(handle, sp.PROTO_ANY, None, memory, length))
    emulated_reader.emulator.remove()
    emulated_reader.emulator.present("ntag213")
    status = sp.SPROXx_Find(handle, sp.PROTO_ANY, None, memoryview(memory)[:4], length)
    assert (status, length.value, memory[4:]) == (sp.MI_RESPONSE_OVERFLOW, 7, bytes(6))


def test_only_an_allocation_is_freed_and_only_once():
    address = ctypes.c_void_p()
    sp.check(sp.SPROX_Malloc(address, 16))
    sp.check(sp.SPROX_Free(address.value))
    for stale in (address.value, 0x1000):
        with pytest.raises(ValueError, match="not from SPROX_Malloc"):
            sp.SPROX_Free(stale)


def calls_with_outputs():
    """Those on an instance, but for the ones that wait for a time in seconds."""
    for name, function in inspect.getmembers(sp, inspect.isfunction):
        hints = {key: p.annotation for key, p in inspect.signature(function).parameters.items()}
        if "rInst" in hints and "bytearray | None" in hints.values() and "timeout_s" not in hints:
            yield name, function, hints


@pytest.mark.parametrize("stated", [0, 4])
@pytest.mark.parametrize(
    "emulated_reader",
    [f"sim:{card},model=K663" for card in ("classic-1k", "type4-a", "type4-b", "icode-slix")],
    indirect=True,
)
def test_the_library_stays_within_the_least_buffer_that_is_accepted(handle, stated):
    """A `@sizes` rule that asks for too little shows here."""
    completed = 0
    for name, function, hints in calls_with_outputs():
        sp.SPROXx_Find(handle, sp.PROTO_ANY, None, None, None)
        sizes = {key: 0 for key, hint in hints.items() if hint == "bytearray | None"}
        memory = {key: bytearray(b"\xcc" * 2048) for key in sizes}
        arguments = {key: ordinary(hint, stated) for key, hint in hints.items()} | {"rInst": handle}
        while True:
            outputs = {key: memoryview(memory[key])[:size] for key, size in sizes.items()}
            try:
                completed += function(**arguments | outputs) == sp.MI_OK
                break
            except ValueError as error:
                key, *_, needed = str(error).split()
                sizes[key] = int(needed)
        for key, size in sizes.items():
            assert set(memory[key][size:]) == {0xCC}, f"{name} overran {key}"
    assert completed > 10


def ordinary(hint, number):
    kind = hint.split()[0]
    if kind.isupper():
        return getattr(sp, kind)(number)
    return {"int": 4, "bytes": b"\xff" * 256}.get(kind)
