"""Exact constants: the first lookup of a process, the size of the tables, and their derivation."""

import subprocess
import sys
import tempfile
import time

from harness import best_time, print_table, verdict

from hpl_bridge.algebra.constants import tables

FIRST_CALL = """
import sys, time
from hpl_bridge import Session
session = Session()
session.evaluate("1")
start = time.process_time()
str(session.evaluate(sys.argv[1]))
print(time.process_time() - start)
"""
# Words that start with 1 or end in 0, in mixed letters, lie furthest from the stored ones.
WORDS = ["2, -3, 1, -2", "1, 1, -1, -1, -1, 0, 0, 0", "plus, minus, plus, minus, plus, plus, 0, 0"]
SECONDS_FOR_FIRST_CALL = 1
MEGABYTES = 5
SECONDS_TO_DERIVE = 1800


def first_call(text: str) -> float:
    command = [sys.executable, "-c", FIRST_CALL, text]
    return min(float(subprocess.check_output(command)) for _ in range(3))


def derive() -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            [sys.executable, "-m", "hpl_bridge.algebra.constants.derive", "-o", folder], check=True
        )


def main() -> None:
    numerical = first_call(f"HPL[{{{WORDS[0]}}}, 1.`30]")
    calls = [f"HPL[{{{word}}}, {point}]" for point in ("1", "-1", "I") for word in WORDS]
    rows = []
    for text in [*calls, "MZVReduce[MZV[{2, 1, 4, 5}]]"]:
        seconds = first_call(text)
        rows.append((text, seconds, seconds / numerical, verdict(seconds < SECONDS_FOR_FIRST_CALL)))
    print_table(("first call", "seconds", "times a first 30-digit value", "under 1 s"), rows)

    megabytes = sum(path.stat().st_size for path in tables.FOLDER.iterdir()) / 1e6
    seconds = best_time(derive, repeat=1, clock=time.perf_counter)
    print_table(
        ("all tables", "figure", "target", ""),
        [
            ("MB, uncompressed", megabytes, MEGABYTES, verdict(megabytes < MEGABYTES)),
            ("seconds to derive", seconds, SECONDS_TO_DERIVE, verdict(seconds < SECONDS_TO_DERIVE)),
        ],
    )


if __name__ == "__main__":
    main()
