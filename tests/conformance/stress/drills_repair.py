"""Drills for faults that a harmless call must repair by itself."""

from __future__ import annotations

import itertools
import time
from concurrent.futures import Future
from functools import partial

from . import faults
from .coupler import CONTROL, FOUND, OK, READ_BLOCK, REPEAT
from .drills_connection import waiting
from .drills_line import FIND_CALL
from .rig import Drill, Rig, expect, in_thread, result_within


def must_find(rig: Rig, seconds: float) -> None:
    start = time.monotonic()
    status = rig.call(*FIND_CALL)[0]
    took = time.monotonic() - start
    expect(status == OK and took < seconds, f"SPROX_Find returned {status} after {took:.2f} s")


def find_after_reboot(rig: Rig) -> None:
    rig.connect(38400, paced=True).reboot()
    time.sleep(0.3)
    must_find(rig, 0.5)


def find_after_replug(rig: Rig) -> None:
    rig.connect(38400)
    rig.unplug()
    rig.plug(38400)
    must_find(rig, 0.5)


def must_wait_again(rig: Rig) -> None:
    deadline = time.monotonic() + 2
    while not rig.coupler.wait and time.monotonic() < deadline:
        time.sleep(0.01)
    expect(rig.coupler.wait, "the wait was not started again")
    time.sleep(0.1)


def must_end_with_a_card(rig: Rig, future: Future[int]) -> None:
    rig.coupler.end_wait(OK, FOUND)
    status = result_within(1, future, "SPROX_FindWait")
    expect(status == OK, f"SPROX_FindWait returned {status}")


def reboot_in_wait(rig: Rig) -> None:
    coupler = rig.connect(38400, paced=True)
    future = waiting(rig, seconds=10)
    coupler.reboot()
    must_wait_again(rig)
    must_end_with_a_card(rig, future)


def signals_in_wait(rig: Rig) -> None:
    coupler = rig.connect(38400, paced=True)
    future = waiting(rig, seconds=10)
    for name, *tokens in ("SPROX_ControlLed", "1", "1"), ("SPROX_ControlBuzzer", "50"):
        before = coupler.executed[CONTROL]
        status = result_within(0.3, in_thread(partial(rig.call, name, *tokens)), name)[0]
        ran = coupler.executed[CONTROL] - before
        expect((status, ran) == (OK, 1), f"{name} returned {status}, and ran {ran} times")
        must_wait_again(rig)
    must_end_with_a_card(rig, future)


def replies_in_pieces(rig: Rig) -> None:
    coupler = rig.connect()
    coupler.arm(itertools.repeat(faults.paused_for(0.05)))
    before = len(coupler.requests)
    for _ in range(10):
        rig.must_read("in two pieces")
    retries = sum(request.cmd in (READ_BLOCK, REPEAT) for request in coupler.requests[before:]) - 10
    expect(retries <= 3, f"ten reads took {retries} retries")


DRILLS: dict[str, Drill] = {
    "find-after-reboot": find_after_reboot,
    "find-after-replug": find_after_replug,
    "reboot-in-wait": reboot_in_wait,
    "signals-in-wait": signals_in_wait,
    "replies-in-pieces": replies_in_pieces,
}
