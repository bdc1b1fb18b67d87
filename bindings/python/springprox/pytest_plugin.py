"""The fixture `emulated_reader`, which pytest finds wherever the package is installed."""

from __future__ import annotations

from collections.abc import Iterator

import pytest

from .reader import Reader


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "springprox(device): the sim: device of emulated_reader")


@pytest.fixture
def emulated_reader(
    request: pytest.FixtureRequest, monkeypatch: pytest.MonkeyPatch
) -> Iterator[Reader]:
    """An open springprox.Reader on a new emulator, with a blank Mifare Classic 1K on it.

    For another device, use @pytest.mark.springprox("sim:ntag213"), or parametrize it indirectly.
    """
    marker = request.node.get_closest_marker("springprox")
    marked = (marker.kwargs.get("device") or marker.args[0]) if marker else "sim:classic-1k"
    device = getattr(request, "param", marked)
    if "sim" not in device.split(":")[:2]:
        raise ValueError(f"emulated_reader needs a device such as sim:ntag213, not {device!r}")
    # A redirection could lead the test to a real reader.
    monkeypatch.delenv("SPRINGPROX_REDIRECT", raising=False)
    with Reader(device) as reader:
        yield reader
