"""Whole commands, as processes: start-up, loading, verifying, and tables on two processes."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from harness import CORPUS, best_time, print_table, verdict

COMMAND = str(Path(sys.executable).with_name("hpl-bridge"))
TABLE = ["table", "HPL[{2, -1, 1, 0}, x] + HPL[{3, 1}, 1 - x]", "-o", os.devnull]
GRIDS = {
    "5,000 points at 200 digits": ["--over", "x=0.01:3:5000", "--digits", "200"],
    "3,000,000 doubles": ["--over", "x=0.01:3:3000000"],
}


def seconds(*words: object, cache: str = "off", repeat: int = 1) -> float:
    environment = {**os.environ, "HPL_BRIDGE_CACHE": cache}
    command = list(map(str, words))
    return best_time(
        lambda: subprocess.run(command, env=environment, check=True, capture_output=True),
        repeat,
        time.perf_counter,
    )


def main() -> None:
    rows: list[list[object]] = []
    sympy = seconds(sys.executable, "-c", "import sympy", repeat=10)
    start = seconds(COMMAND, "eval", "N[HPL[{3, -2, 1}, 13 + 7 I], 50]", repeat=10)
    target = "under 0.3 s, and less than importing SymPy"
    rows.append(
        [
            "eval of one number",
            start,
            f"{start / sympy:.2f} of importing SymPy",
            target,
            verdict(start < min(0.3, sympy)),
        ]
    )

    for name in ("hpl_hexagon_line_u11_w8.dat", "g_3loop_1mass_masters_F1.m"):
        with tempfile.TemporaryDirectory() as cache:
            first, second = (
                seconds(COMMAND, "eval", "1", "--load", CORPUS / name, cache=cache, repeat=n) for n in (1, 3)
            )
        rows.append(
            [
                f"second load of {name}",
                second,
                f"{second / first:.2f} of the first",
                "under 1.5 s",
                verdict(second < 1.5),
            ]
        )

    rules = seconds(COMMAND, "verify", CORPUS / "hs_hpoly_minus_x_w8.m")
    rows.append(["verify 1318 rules at three points, no cache", rules, "", "under 60 s", verdict(rules < 60)])

    for name, grid in GRIDS.items():
        with tempfile.TemporaryDirectory() as cache:
            one, two = (
                seconds(COMMAND, *TABLE, *grid, "--jobs", jobs, cache=cache, repeat=3) for jobs in (1, 2)
            )
        rows.append(
            [
                f"table of {name}, --jobs 2",
                two,
                f"{one / two:.2f} times as fast as one",
                "1.7 times",
                verdict(one / two >= 1.7),
            ]
        )
    print_table(["work", "seconds", "ratio", "target", ""], rows)


if __name__ == "__main__":
    main()
