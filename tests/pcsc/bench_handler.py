"""The figures of docs/performance.md for our readers under pcscd, on a paced line at 115200."""

from __future__ import annotations

import ctypes
import random
import statistics
import time
from collections.abc import Callable
from functools import partial

from client import Client
from rig import LIBRARY, Daemon, Sim, entry

SELECT = "00 A4 04 00 07 D2760000850101 00"
PROTO_14443_A = 1
NO_CID = 0xFF


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


def median(work: Callable[[], object]) -> float:
    return statistics.median(milliseconds(work) for _ in range(500))


def direct_apdu(device: str) -> float:
    library, apdu = ctypes.CDLL(str(LIBRARY)), bytes.fromhex(SELECT)
    response = ctypes.create_string_buffer(256)

    def exchange() -> None:
        room = ctypes.byref(ctypes.c_ushort(256))
        assert not library.SPROX_Tcl_Exchange(NO_CID, apdu, len(apdu), response, room) & 0xFFFF

    assert not library.SPROX_ReaderOpen(device.encode()) & 0xFFFF
    assert not library.SPROX_Find(PROTO_14443_A, None, None, None) & 0xFFFF
    assert not library.SPROX_TclA_GetAts(NO_CID, None, None) & 0xFFFF
    taken = median(exchange)
    library.SPROX_ReaderClose()
    return taken


def slowest_notice(sim: Sim, client: Client) -> dict[str, float]:
    slowest = {"remove": 0.0, "present": 0.0}
    for command in list(slowest) * 20:
        time.sleep(random.uniform(0.05, 0.1))
        start = time.perf_counter()
        sim.tell(command)
        client.await_card(present=command == "present")
        slowest[command] = max(slowest[command], 1000 * (time.perf_counter() - start))
    return slowest


def main() -> None:
    for card in "type4-a", "classic-1k", "ntag213":
        with Sim("--paced", "--card", card) as sim:
            direct = direct_apdu(sim.device) if card == "type4-a" else None
            with Daemon(entry(sim.device)):
                client = Client().connect()
                if direct:
                    through = median(partial(client.send, SELECT))
                    print(f"an APDU: {through:.2f} ms, {through / direct:.3f} x the direct call")
                notice = slowest_notice(sim, client)
                print(f"{card}, slowest of 20: arrival {notice['present']:.0f} ms,", end=" ")
                print(f"removal {notice['remove']:.0f} ms")


if __name__ == "__main__":
    main()
