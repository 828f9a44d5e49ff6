"""Whole runs of `hpl-bridge plot` on words of weight 4, with no cache, as on a new machine."""

import os
import subprocess
import sys
import tempfile
from functools import partial

from harness import best_time, print_table, verdict

SECONDS = 5
WORDS = ("{1, -1, 0, 1}", "{1, -1, 1, 0}", "{0, 0, 0, 1}")
PLOTS = {
    "ReImPlot on [-5, 5]": "ReImPlot[HPL[WORD, x], {x, -5, 5}]",
    "ComplexPlot, square": "ComplexPlot[HPL[WORD, z], {z, 1}]",
    "ComplexPlot, unit disc": "ComplexPlot[HPL[WORD, z], {z, 1}, RegionFunction -> (Abs[#] < 1 &)]",
    "Plot3D, square": "Plot3D[Im[HPL[WORD, x + I y]], {x, -1, 1}, {y, -1, 1}]",
}


def children_time() -> float:
    return sum(os.times()[2:4])


def seconds(*arguments: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        settings = {"cwd": folder, "env": {**os.environ, "HPL_BRIDGE_CACHE": "off"}, "check": True}
        return best_time(partial(subprocess.run, [sys.executable, *arguments], **settings), 1, children_time)


def main() -> None:
    peer = seconds("-c", "from matplotlib.figure import Figure; Figure().subplots().figure.savefig('a.png')")
    rows = []
    for name, plot in PLOTS.items():
        worst = max(
            seconds("-m", "hpl_bridge", "plot", plot.replace("WORD", w), "-o", "a.png") for w in WORDS
        )
        rows.append((name, worst, worst / peer, f"{SECONDS} s", verdict(worst <= SECONDS)))
    print_table(("plot", "slowest word, CPU s", "/ Matplotlib's empty axes", "target", ""), rows)


if __name__ == "__main__":
    main()
