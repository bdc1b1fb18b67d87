"""Waits, events, threads, signals and errors."""

import pickle
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import springprox as sp

pytestmark = pytest.mark.springprox("sim:empty")

WAITS = {
    "wait_for_card": lambda reader: reader.wait_for_card(),
    "events": lambda reader: list(reader.events()),
    "FindWait": lambda r: sp.SPROXx_FindWait(r.handle, sp.PROTO_ANY, None, None, None, 0xFFFF, 50),
    "CardWatch": lambda r: sp.SPROXx_CardWatch(r.handle, sp.SPROX_WATCH_FOREVER, *[None] * 4),
}


def signal_soon():
    threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()


@pytest.fixture
def on_ctrl_c():
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda handler: signal.signal(signal.SIGINT, handler)
    signal.signal(signal.SIGINT, before)


def test_a_wait_runs_out(emulated_reader):
    assert emulated_reader.find_card() is None
    with pytest.raises(sp.WaitTimeoutError, match="no card came") as caught:
        emulated_reader.wait_for_card(timeout=0.2)
    assert isinstance(caught.value, TimeoutError)
    for timeout in (-1, float("nan")):
        with pytest.raises(ValueError):
            emulated_reader.wait_for_card(timeout=timeout)


@pytest.mark.parametrize("wait", WAITS)
def test_ctrl_c_ends_a_wait_and_leaves_the_reader_usable(emulated_reader, on_ctrl_c, wait):
    with pytest.raises(KeyboardInterrupt):
        signal_soon()
        WAITS[wait](emulated_reader)
    emulated_reader.emulator.present("ntag213")
    assert emulated_reader.find_card().chip == "NTAG213"


def test_a_signal_that_raises_nothing_leaves_a_wait_running(emulated_reader, on_ctrl_c):
    on_ctrl_c(lambda *_: emulated_reader.emulator.present("ntag213"))
    signal_soon()
    assert WAITS["FindWait"](emulated_reader) == sp.MI_OK


def test_a_flat_wait_s_failure_is_the_caller_s_until_the_next(emulated_reader):
    status = sp.SPROXx_CardWatch(emulated_reader.handle, 0, None, None, None, None)
    with pytest.raises(sp.SpringProxError, match="no card came or left"):
        sp.check(status)
    short = bytearray(b"#" * 9)
    sp.SPROX_GetLastErrorDetail(short, 8)
    assert short == b"no card\0#"
    with pytest.raises(sp.NoCardError):
        sp.check(sp.SPROXx_Find(emulated_reader.handle, sp.PROTO_ANY, None, None, None))


def test_other_threads_use_the_reader_during_a_wait(emulated_reader):
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(emulated_reader.wait_for_card, 60)
        emulated_reader.set_leds(green=True)
        assert "K632" in emulated_reader.firmware
        assert emulated_reader.emulator.leds()["green"] == sp.LED_ON
        emulated_reader.emulator.present("ntag215")
        assert waiting.result().chip == "NTAG215"


@pytest.mark.parametrize("end", [sp.Reader.cancel, sp.Reader.close])
def test_another_thread_ends_a_wait(emulated_reader, end):
    events = emulated_reader.events()
    threading.Timer(1, end, [emulated_reader]).start()
    with pytest.raises(sp.CancelledError):
        emulated_reader.wait_for_card(timeout=60)
    assert list(events) == []


def test_cards_arrive_and_leave(emulated_reader):
    events = emulated_reader.events(timeout=30)
    emulated_reader.emulator.present("ntag213")
    arrival = next(events)
    arrival.card.write_ndef(text="hello")
    emulated_reader.emulator.remove()
    assert arrival.arrived and next(events) == sp.Event(False, arrival.uid, arrival.card)
    assert list(emulated_reader.events(timeout=0.3)) == []


def test_a_closed_reader_and_a_missing_port_say_so(emulated_reader, tmp_path):
    emulated_reader.close()
    with pytest.raises(sp.PortError, match="closed"):
        emulated_reader.find_card()
    with pytest.raises(sp.PortError, match="missing"):
        sp.Reader(tmp_path / "missing")


@pytest.mark.parametrize("kind", [sp.SpringProxError, *sp.SpringProxError.__subclasses__()])
def test_an_error_pickles(kind):
    copy = pickle.loads(pickle.dumps(kind(-3, "the cause")))
    assert (type(copy), copy.status, str(copy)) == (kind, -3, "the cause")
