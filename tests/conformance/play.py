"""Plays one case against a library, in a process of its own, and reports what happened."""

from __future__ import annotations

import multiprocessing
import os
import threading
import time
from dataclasses import dataclass, replace

from abi import Library
from cases import Call, Case, Exchange
from line import BUS_ADDRESS, FRAMINGS, FramingError, Line

DEFAULT_COUPLER = {"id": "K632", "version": "015619", "features": "01006303"}
CHIP_TYPE_AND_SERIAL = bytes.fromhex("30FFFF0F041A2B3C4D")
MI_UNKNOWN_FUNCTION = -100
FORCE_PROTOCOL = 0x04
CASE_SECONDS = 20


@dataclass(frozen=True)
class Setup:
    library: str
    framing: str = "fast"
    instance: bool = False


class ScriptedCoupler(threading.Thread):
    """Answers from `script`, in order; any other request gets success and no data.

    While `script` is None the library is connecting, and is free to do that its own way.
    """

    def __init__(self, framing: str, identity: dict[str, str]) -> None:
        super().__init__(daemon=True)
        self.line = Line()
        self.framing = FRAMINGS[framing](self.line)
        self.identity = DEFAULT_COUPLER | identity
        self.script: list[Exchange] | None = None
        self.seen: list[Exchange] = []
        self.fault = ""

    def run(self) -> None:
        try:
            while True:
                request = self.framing.receive()
                for n, (status, data) in enumerate(
                    self.replies(bytes([request.cmd]) + request.data)
                ):
                    time.sleep(0.02 if n else 0)
                    self.framing.send(request.seq, status, data)
        except FramingError as error:
            self.fault = str(error)

    def replies(self, request: bytes) -> list[tuple[int, bytes]]:
        if self.script is None:
            return [self.greeting(request[0])]
        scripted = self.script and request.startswith(self.script[0].request)
        replies = self.script.pop(0).replies if scripted else [(0, b"")]
        self.seen.append(Exchange(request, replies))
        return replies

    def greeting(self, cmd: int) -> tuple[int, bytes]:
        me = self.identity
        if cmd in (0x4F, 0x50) and me["version"] == "none":
            return MI_UNKNOWN_FUNCTION, b""
        if cmd == 0x4F:
            return 0, me["id"].encode() + bytes.fromhex(me["version"]) + CHIP_TYPE_AND_SERIAL
        return 0, bytes.fromhex(me["features"]) if cmd == 0x50 else b""


def connect(library: Library, coupler: ScriptedCoupler, framing: str) -> None:
    if framing != "fast":
        library.call("SPROX_ReaderSetDeviceSettings", str(FORCE_PROTOCOL | coupler.framing.setting))
    if framing == "bus":
        library.call("SPROX_ReaderSelectAddress", str(BUS_ADDRESS))
    returned, _ = library.call("SPROX_ReaderOpen", f'"{coupler.line.path}"')
    if returned != "0":
        raise RuntimeError(f"SPROX_ReaderOpen returned {returned} {coupler.fault}")


def searches_for_a_reader(call: Call) -> bool:
    if call.function in ("SPROX_ReaderOpenAuto", "Mf500InterfaceOpen"):
        return True
    opens = call.function.startswith("SPROX_ReaderOpen")
    return opens and not call.arguments[0].startswith(('"$PORT', '"/nonexistent'))


def play_here(case: Case, setup: Setup) -> list[Call]:
    if any(map(searches_for_a_reader, case.calls)):
        raise ValueError("a case opens $PORT or /nonexistent only, never this machine's own ports")
    os.environ.update(case.env)
    library = Library(setup.library, setup.instance)
    coupler = ScriptedCoupler(setup.framing, case.coupler)
    coupler.start()
    if not case.closed:
        connect(library, coupler, setup.framing)
    played = []
    for call in case.calls:
        connecting = call.function.startswith("SPROX_ReaderOpen")
        coupler.seen, coupler.script = [], None if connecting else list(call.exchanges)
        tokens = [token.replace("$PORT", coupler.line.path) for token in call.arguments]
        returned, arguments = library.call(call.function, *tokens)
        if coupler.script:  # a command that has no answer may still be on its way
            time.sleep(0.1)
        if coupler.fault:
            raise RuntimeError(f"{call.function}: {coupler.fault}")
        outputs = {}
        for argument in arguments:
            if argument.overrun():
                raise RuntimeError(
                    f"{call.function} wrote past the end of {argument.parameter.name}"
                )
            if (result := argument.result()) is not None:
                outputs[argument.parameter.name] = result.replace(coupler.line.path, "$PORT")
        played.append(replace(call, exchanges=coupler.seen, returned=returned, outputs=outputs))
    return played


def play(case: Case, setup: Setup) -> list[Call] | str:
    """The calls as they went, or a sentence saying why the case did not finish."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def child() -> None:
        try:
            sender.send(play_here(case, setup))
        except Exception as error:
            sender.send(f"{type(error).__name__}: {error}")
        os._exit(0)

    process = context.Process(target=child)
    process.start()
    sender.close()
    try:
        return receiver.recv() if receiver.poll(CASE_SECONDS) else f"no end in {CASE_SECONDS} s"
    except EOFError:
        process.join()
        return f"the process died with code {process.exitcode}"
    finally:
        process.kill()
        process.join()
