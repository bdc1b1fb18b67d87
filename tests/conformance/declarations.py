"""Prints a C program that builds only if the headers and the library agree with the tables.

It takes the address of every function with its legacy type, and compares every constant.
"""

from __future__ import annotations

import csv
import sys
from collections.abc import Iterator
from pathlib import Path

sys.dont_write_bytecode = True

from abi import Function, load_functions

PROLOGUE = """\
#include "springprox_ex.h"
#define HOLDS(name, condition) typedef char holds_##name[(condition) ? 1 : -1]
#define IS(type, size, is_signed) HOLDS(type, sizeof(type) == size && ((type)-1 < 1) == is_signed)
IS(BYTE, 1, 0); IS(WORD, 2, 0); IS(DWORD, 4, 0);
IS(SBYTE, 1, 1); IS(SWORD, 2, 1); IS(SDWORD, 4, 1); IS(LONG, 4, 1);
#ifdef _WIN32
IS(BOOL, 4, 1);
const TCHAR *from_tchar_h = _T("text");
#else
IS(BOOL, 1, 0);
#endif
"""


def pointers(function: Function, names: set[str]) -> Iterator[str]:
    def pointer(name: str, types: list[str]) -> str:
        parameters = ", ".join(types) or "void"
        return f"{function.returns} (SPRINGPROX_API *to_{name})({parameters}) = {name};"

    types = [parameter.c_type for parameter in function.parameters]
    if "windows" in function.notes:
        yield "#ifdef _WIN32"
    yield pointer(function.name, types)
    if function.twin == "instance" and function.twin_name not in names:
        yield pointer(function.twin_name, ["SPROX_INSTANCE", *types])
    elif function.twin == "same":
        yield pointer(function.twin_name, types)
    elif function.twin_name not in names:
        yield f"enum {{ {function.twin_name} }}; /* clashes if there is a twin */"
    if "windows" in function.notes:
        yield "#endif"


def constants(table: str, functions: dict[str, Function]) -> Iterator[str]:
    with open(Path(__file__).with_name(table), newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            name, value = row["name"], row["value"]
            yield f"#ifndef {name}\n#error {name} is not a macro\n#endif"
            if value in functions:
                yield f"int is_{name}(void) {{ return to_{value} == {name}; }}"
            else:
                yield f"typedef char holds_{name}[{name} == {value} ? 1 : -1];"


def main() -> None:
    functions = load_functions()
    print(PROLOGUE)
    for function in functions.values():
        print(*pointers(function, set(functions)), sep="\n")
    for table in ("constants.tsv", "constants-older.tsv"):
        print(*constants(table, functions), sep="\n")
    twin_differs = "to_SPROXx_Pico_Exchange14443 != SPROXx_Pico_Exchange"
    print(f"int main(void) {{ return !is_SPROX_Pico_Exchange() || {twin_differs}; }}")


if __name__ == "__main__":
    main()
