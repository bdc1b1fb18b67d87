"""The figures of docs/performance.md for the device pcsc:, through pcscd and our own handler."""

from __future__ import annotations

import random
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import program
from bench_handler import median, milliseconds
from rig import PATIENCE, Daemon, Sim, entry


def block_read(device: str) -> float:
    with program.Reader(device):
        assert program.wait(PATIENCE) == 0
        return median(partial(program.read_block, 4))


def cancel(pool: ThreadPoolExecutor) -> float:
    waiting = pool.submit(program.wait, PATIENCE)
    time.sleep(random.uniform(0.05, 0.1))
    return milliseconds(lambda: (program.status("FindWaitCancel"), waiting.result()))


def main() -> None:
    refusal = milliseconds(partial(program.status, "ReaderOpen", b"pcsc:"))
    print(f"an open with no service fails in {refusal:.0f} ms")
    with Sim("--paced") as sim:
        direct = block_read(sim.device)
        with Daemon(entry(sim.device)):
            print(f"a Mifare block: {block_read('pcsc:'):.1f} ms, and {direct:.1f} ms directly")
    with Daemon(entry("sim:empty")), program.Reader(), ThreadPoolExecutor() as pool:
        print(f"a cancel, slowest of 20: {max(cancel(pool) for _ in range(20)):.0f} ms")


if __name__ == "__main__":
    main()
