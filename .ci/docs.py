"""Runs the commands and the C code that the README and the docs show, and follows their links.

A `console` block's `$` lines must succeed, as must an `sh` block that follows `<!-- run -->`. A `c`
block with a `main` is built and run; any other must compile as the body of a function.
"""

from __future__ import annotations

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILT = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve() / "debug"
BLOCK = re.compile(r"^(<!-- run -->\n)?```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)")
CC = f"cc -Wall -Wextra -Werror -I'{ROOT}/include'"
LIBRARY = f"-L'{BUILT}' -lspringprox -Wl,-rpath,'{BUILT}'"
FRAGMENT = "#include <springprox_plus.h>\nvoid shown(const BYTE *key) {{\n(void)key;\n{}}}\n"


def scripts(page: Path) -> Iterator[str]:
    # The reference shows the headers' own declarations, which the C tests compile.
    text = "" if page.name == "c-api.md" else page.read_text()
    for marked, language, body in BLOCK.findall(text):
        if language == "console":
            yield from (line[2:] for line in body.splitlines() if line.startswith("$ "))
        elif language == "sh" and marked:
            yield body
        elif language == "c" and "main(" in body:
            yield f"{CC} -xc - -o shown {LIBRARY} <<'END' && ./shown\n{body}END"
        elif language == "c":
            yield f"{CC} -xc -fsyntax-only - <<'END'\n{FRAGMENT.format(body)}END"


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)$", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading).lower().replace(" ", "-") for heading in headings}


def broken_links(page: Path) -> Iterator[str]:
    for path, anchor in LINK.findall(BLOCK.sub("", page.read_text())):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield f"a broken link to {path}#{anchor}"


def failed_scripts(page: Path) -> Iterator[str]:
    """One folder serves a whole page, whose commands may use each other's files."""
    clean = {name: value for name, value in os.environ.items() if "SPRINGPROX_" not in name}
    environment = clean | {"PATH": f"{BUILT}:{os.environ['PATH']}", "SPRINGPROX_SCAN": "off"}
    program = f"{CC} '{ROOT}/examples-c/read_card.c' -o my-program {LIBRARY}"
    shown = list(scripts(page))
    with tempfile.TemporaryDirectory() as folder:
        for script in [program, *shown] if shown else []:
            run = subprocess.run(
                ["bash", "-o", "pipefail", "-c", script],
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                timeout=120,
                check=False,
            )
            if run.returncode:
                yield f"{script}\nended with {run.returncode}:\n{run.stderr}"


def main() -> int:
    pages = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("tests/*/README.md")]
    failures = [
        f"{page.relative_to(ROOT)}: {failure}"
        for page in pages
        for failure in (*broken_links(page), *failed_scripts(page))
    ]
    count = sum(len(list(scripts(page))) for page in pages)
    print(*failures, f"{len(pages)} pages, {count} examples, {len(failures)} failures", sep="\n")
    return bool(failures or not count)


if __name__ == "__main__":
    sys.exit(main())
