"""Runs the rows of index.tsv against a `sprox`: play_rows.py SPROX [FILE...]

Each input stands for a kind of file that other tools write; its data and keys are made up. A row
has the file, what it is, the tool's arguments with {} for the file, a pattern for the output, and
how the fault showed. After `refuse:`, the tool must fail, and both streams are searched.
"""

import csv
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
REFUSALS = (1, 2, 5, 6)


def fault(sprox: Path, row: dict[str, str]) -> str | None:
    """What the tool printed, if that is not what the row expects."""
    words = [word.replace("{}", row["file"]) for word in shlex.split(row["arguments"])]
    # The user's own settings could send a row to a real port.
    settings = {name: text for name, text in os.environ.items() if "SPRINGPROX_" not in name}
    run = subprocess.run(
        [sprox, *words],
        cwd=HERE / "inputs",
        env=settings | {"SPRINGPROX_SCAN": "off", "NO_COLOR": "1"},
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    pattern = row["expected"].removeprefix("refuse:")
    if pattern == row["expected"]:
        ends_well, printed = run.returncode == 0, run.stdout
    else:
        ends_well = run.returncode in REFUSALS
        printed = (run.stdout + run.stderr).replace(row["file"], "")
    if ends_well and re.search(pattern, printed, re.DOTALL):
        return None
    return f"exit code {run.returncode}\n{run.stdout[:300]}\n{run.stderr}"


def main(sprox: str, *files: str) -> int:
    with (HERE / "index.tsv").open(encoding="utf-8") as index:
        rows = list(csv.DictReader(index, delimiter="\t", quoting=csv.QUOTE_NONE))
    rows = [row for row in rows if not files or row["file"] in files]
    failed = 0
    for row in rows:
        if printed := fault(Path(sprox).resolve(), row):
            print(f"{row['file']}: {row['what']}\n{printed}")
            failed += 1
    print(f"{len(rows) - failed} of {len(rows)} rows hold")
    return int(failed > 0 or not rows)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
