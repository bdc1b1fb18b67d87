"""Lists the public names of the Python module, with their parameters and values."""

from __future__ import annotations

import importlib
import inspect
import sys
from collections.abc import Iterator
from pathlib import Path


def describe(name: str, value: object) -> Iterator[str]:
    if isinstance(value, int):
        yield f"{name} = {value}"
    elif inspect.isfunction(value):
        # One line each, so that optional parameters can be added at the end.
        yield name
        for place, parameter in enumerate(inspect.signature(value).parameters.values()):
            yield f"{name} takes {parameter.name} at {place}"
    elif inspect.isclass(value) and value.__module__.startswith(("springprox", "ctypes")):
        yield f"{name} is the class {value.__name__}"


def facts(folder: Path) -> set[str]:
    """Of `import springprox`, with `folder` first on the path."""
    for loaded in [name for name in sys.modules if name.partition(".")[0] == "springprox"]:
        del sys.modules[loaded]
    sys.path.insert(0, str(folder))
    module = importlib.import_module("springprox")
    sys.path.pop(0)
    names = (name for name in dir(module) if not name.startswith("_"))
    return {fact for name in names for fact in describe(name, getattr(module, name))}
