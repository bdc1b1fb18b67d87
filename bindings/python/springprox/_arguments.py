"""Checks of what a program passes. Their messages never show a key."""

from __future__ import annotations

import operator

Bytes = bytes | bytearray | memoryview


def sized(name: str, value: Bytes, *sizes: int) -> bytes:
    """The bytes, which must have one of `sizes` if any is given."""
    if not isinstance(value, Bytes):
        hint = "; bytes.fromhex converts hexadecimal" if isinstance(value, str) else ""
        raise TypeError(f"{name} must be bytes, not {type(value).__name__}{hint}")
    data = bytes(value)
    if sizes and len(data) not in sizes:
        raise ValueError(f"{name} has {len(data)} bytes, and needs {' or '.join(map(str, sizes))}")
    return data


def within(name: str, value: int, least: int, most: int) -> int:
    number = operator.index(value)
    if not least <= number <= most:
        raise ValueError(f"{name} is {number}, and must be from {least} to {most}")
    return number
