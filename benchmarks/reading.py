"""Reading the corpus beside SymPy's parser, and growth with size."""

import os
import re
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from harness import CORPUS, best_time, print_table, verdict
from sympy.parsing.mathematica import parse_mathematica

from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.source import read_text

KB_PER_SECOND = 200
MEGABYTES = 1000
GROWTH = 1.5
LARGEST = CORPUS / "g_3loop_1mass_masters_F1.m"
READ = "import sys; from hpl_bridge.readers.load import read_file; read_file(sys.argv[1], 'mathematica')"


def sympy_rate() -> float:
    """KB/s on the one file that is a single formula: SymPy reads no definitions."""
    text = " ".join(read_text(CORPUS / "hpl_secdec_box2L_eq6.60_mt18.m").split())
    text = text.replace("im", "I")  # SymPy takes this name for its own function.
    return len(text) / best_time(partial(parse_mathematica, text), 1) / 1000


def rates() -> None:
    peer, rows = sympy_rate(), []
    for path in sorted(CORPUS.glob("[gh]*")):
        text = read_text(path)
        if len(text) > 10_000:  # Smaller files take a few milliseconds.
            rate = len(text) / best_time(partial(read_statements, text), 2) / 1000
            rows.append(
                [path.name, len(text) // 1000, round(rate), rate / peer, verdict(rate >= KB_PER_SECOND)]
            )
    print_table(["file", "KB", "KB/s", f"times SymPy's {peer:.0f} KB/s", f"{KB_PER_SECOND} KB/s"], rows)


def cost_of_reading(path: Path) -> tuple[float, float]:
    """The CPU seconds and the peak megabytes of a process that reads `path`, with no cache."""
    environment = os.environ | {"HPL_BRIDGE_CACHE": "off"}
    command = [sys.executable, "-c", READ, str(path)]
    child = subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit(f"{command} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000


def growth(folder: Path) -> None:
    text, larger = read_text(LARGEST), folder / "larger.m"
    # Each copy has variables of its own, so that the copies share next to nothing.
    larger.write_text("\n".join(re.sub(r"\b([xy]|s12|Pi)\b", rf"\g<1>v{copy}", text) for copy in range(10)))
    seconds, megabytes = cost_of_reading(LARGEST)
    more_seconds, more_megabytes = cost_of_reading(larger)
    size = larger.stat().st_size / len(text)
    linear = max(more_seconds / seconds, more_megabytes / megabytes) < GROWTH * size
    rows = [
        [len(text) / 1e6, seconds, round(megabytes), f"under {MEGABYTES} MB", verdict(megabytes < MEGABYTES)],
        [len(text) * size / 1e6, more_seconds, round(more_megabytes), "linear", verdict(linear)],
    ]
    print_table(["MB of text", "CPU s", "peak MB", "target", ""], rows)


if __name__ == "__main__":
    # A child's peak memory starts from that of this process, so the children go first.
    with tempfile.TemporaryDirectory() as scratch:
        growth(Path(scratch))
    rates()
