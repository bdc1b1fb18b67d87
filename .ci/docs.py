"""Runs the commands and the code that the README and the docs show, and follows their links.

- A `console` block's `$` lines must succeed, and print the lines that follow them, in that order. A
  `…` there stands for any text.
- An `sh` block that follows `<!-- run -->` must succeed.
- A block that follows `<!-- save as NAME -->` becomes that file, for the page's later commands.
- A `python` block is run, by pytest if it has tests.
- A `c` or `cpp` block with a `main` is built and run. Other C must compile as a function's body.

With arguments, only those pages are checked.
"""

from __future__ import annotations

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests/pcsc"))
# It also clears our settings, turns the scan of ports off, and hides the system's pcscd.
import rig

BUILT = rig.BUILT
BLOCK = re.compile(r"^(?:<!-- ([^\n]*) -->\n)?```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)")
FLAGS = f"-Wall -Wextra -Werror -I'{ROOT}/include'"
COMPILERS = {"c": f"cc {FLAGS} -xc", "cpp": f"c++ {FLAGS} -xc++"}
LIBRARY = f"-L'{BUILT}' -lspringprox -Wl,-rpath,'{BUILT}'"
FRAGMENT = "#include <springprox_plus.h>\nvoid shown(const BYTE *key) {{\n(void)key;\n{}}}\n"
ENVIRONMENT = os.environ | {
    "PATH": f"{BUILT}:{BUILT.parent}/venv/bin:{os.environ['PATH']}",
    "PYTHONPATH": str(ROOT / "bindings/python"),
    "PYTHONDONTWRITEBYTECODE": "1",
    "PYTEST_PLUGINS": "springprox.pytest_plugin",
    "LD_LIBRARY_PATH": str(BUILT),
}

# What the pages take their reader to have: a program, and an old one beside the vendor's library.
# The old one's RPATH comes before LD_LIBRARY_PATH, so it works only once that library is swapped.
PROGRAM = f"cc {FLAGS} '{ROOT}/examples-c/read_card.c'"
MY_PROGRAM = f"{PROGRAM} -o my-program {LIBRARY}"
KIOSK = f"""mkdir kiosk
cc -shared -fPIC -DRELEASE=152 '{ROOT}/tests/swap/stand_in.c' -o kiosk/libspringprox.so
{PROGRAM} -o kiosk/kiosk -L'{BUILT}' -lspringprox -Wl,--disable-new-dtags,-rpath,'$ORIGIN'"""
GIVEN = {"replace-the-dll.md": KIOSK, "replace-a-coupler.md": KIOSK}
PCSC_READERS = {"replace-a-coupler.md": "sim:classic-1k"}


class Example(NamedTuple):
    script: str
    prints: tuple[str, ...] = ()


def given_to(command: str, text: str) -> Example:
    return Example(f"{{ {command}; }} <<'END'\n{text}END")


def examples(page: Path) -> Iterator[Example]:
    # The reference shows the headers' own declarations, which the C tests compile.
    text = "" if page.name == "c-api.md" else page.read_text()
    for mark, language, body in BLOCK.findall(text):
        if mark.startswith("save as "):
            yield given_to(f"cat >{mark.removeprefix('save as ')}", body)
        elif language == "console":
            for step in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]:
                command, *printed = step.splitlines()
                yield Example(command, tuple(printed))
        elif language == "sh" and mark == "run":
            yield Example(body)
        elif language == "python":
            runner = "pytest -q" if "\ndef test_" in body else "python3"
            yield given_to(f"cat >shown.py && {runner} shown.py", body)
        elif language in COMPILERS and "main(" in body:
            yield given_to(f"{COMPILERS[language]} - -o shown {LIBRARY} && ./shown", body)
        elif language == "c":
            yield given_to(f"{COMPILERS['c']} -fsyntax-only -", FRAGMENT.format(body))


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)$", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading).lower().replace(" ", "-") for heading in headings}


def broken_links(page: Path) -> Iterator[str]:
    for path, anchor in LINK.findall(BLOCK.sub("", page.read_text())):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield f"a broken link to {path}#{anchor}"


def fault(example: Example, folder: str) -> str | None:
    run = subprocess.run(
        # Unlike Python's own timeout, this one also ends what the script has started.
        [
            "timeout",
            "--verbose",
            "--signal=KILL",
            "120",
            "bash",
            "-o",
            "pipefail",
            "-c",
            example.script,
        ],
        cwd=folder,
        env=ENVIRONMENT,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    if run.returncode:
        return f"{example.script}\nended with {run.returncode}:\n{run.stdout}"
    printed = iter(run.stdout.splitlines())
    for shown in example.prints:
        pattern = ".*".join(re.escape(part) for part in shown.split("…"))
        if not any(re.fullmatch(pattern, line.rstrip()) for line in printed):
            return f"{example.script}\ndid not print {shown!r}:\n{run.stdout}"
    return None


def failed_examples(page: Path) -> Iterator[str]:
    """One folder serves a whole page, whose commands may use each other's files."""
    shown = list(examples(page))
    if not shown:
        return
    device = PCSC_READERS.get(page.name)
    service = rig.Daemon(rig.entry(device)) if device else nullcontext()
    with tempfile.TemporaryDirectory() as folder, service:
        for example in [Example(GIVEN.get(page.name, MY_PROGRAM)), *shown]:
            if failure := fault(example, folder):
                yield failure


def main() -> int:
    every_page = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("tests/*/README.md")]
    pages = [Path(name).resolve() for name in sys.argv[1:]] or every_page
    failures = [
        f"{page.relative_to(ROOT)}: {failure}"
        for page in pages
        for failure in (*broken_links(page), *failed_examples(page))
    ]
    count = sum(len(list(examples(page))) for page in pages)
    print(*failures, f"{len(pages)} pages, {count} examples, {len(failures)} failures", sep="\n")
    return bool(failures or not count)


if __name__ == "__main__":
    sys.exit(main())
