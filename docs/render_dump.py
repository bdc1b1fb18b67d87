#!/usr/bin/env python3
"""Draws docs/dump.svg from the coloured output of `sprox dump`.

Usage: docs/render_dump.py PATH_TO_SPROX
"""

import html
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

DOCS = Path(__file__).resolve().parent
FIXTURES = DOCS.parent / "tests" / "dumps" / "fixtures"
ARGUMENTS = ["-d", "sim:mini.bin", "dump", "--keys", "site.keys"]

BOLD, DIM = 1, 2
COLOURS = {31: "#ff7b72", 32: "#7ee787", 33: "#e3b341", 34: "#79c0ff", 35: "#d2a8ff", 36: "#56d4dd"}
CELL_WIDTH, LINE_HEIGHT, MARGIN = 8.4, 18, 16
ESCAPE = re.compile(r"\x1b\[(\d*)m")


def words(line: str) -> Iterator[str]:
    """Each word is placed at its column, so the grid holds whatever the viewer's font."""
    column, codes = 0, set[int]()
    for place, part in enumerate(ESCAPE.split(line)):
        if place % 2:
            codes = codes | {int(part)} if int(part or 0) else set()
            continue
        style = "".join(f' fill="{COLOURS[code]}"' for code in codes if code in COLOURS)
        style += ' font-weight="bold"' * (BOLD in codes) + ' fill-opacity=".6"' * (DIM in codes)
        for word in re.finditer(r"\S+", part):
            x = MARGIN + (column + word.start()) * CELL_WIDTH
            yield f'<tspan x="{x:.1f}"{style}>{html.escape(word.group())}</tspan>'
        column += len(part)


def picture(lines: list[str]) -> str:
    width = round(max(len(ESCAPE.sub("", line)) for line in lines) * CELL_WIDTH) + 2 * MARGIN
    height = len(lines) * LINE_HEIGHT + 2 * MARGIN
    rows = "".join(
        f'<text y="{MARGIN + number * LINE_HEIGHT - 4}">{"".join(words(line))}</text>\n'
        for number, line in enumerate(lines, start=1)
        if line
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" fill="#e6edf3" font-size="14" '
        'font-family="Menlo, Consolas, DejaVu Sans Mono, monospace">\n'
        "<title>The memory map that sprox dump prints for a Mifare Classic Mini</title>\n"
        f'<rect width="{width}" height="{height}" rx="8" fill="#0d1117"/>\n{rows}</svg>\n'
    )


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    output = subprocess.check_output(
        [str(Path(sys.argv[1]).resolve()), *ARGUMENTS],
        cwd=FIXTURES,
        env={"CLICOLOR_FORCE": "1"},
        text=True,
    )
    prompt = " ".join(["$ sprox", *ARGUMENTS])
    (DOCS / "dump.svg").write_text(picture([prompt, *output.splitlines()]))


if __name__ == "__main__":
    main()
