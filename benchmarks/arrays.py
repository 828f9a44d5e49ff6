"""The speed and memory of hpl_numpy, beside scipy.special.spence: python benchmarks/arrays.py"""

import os
import subprocess
import sys
import tempfile
import time
from functools import partial

import numpy as np
from harness import CORPUS, best_time, print_table, verdict
from scipy.special import spence

import hpl_bridge
import hpl_numpy

RANDOM = np.random.default_rng(0)
# The dearest kind of word: it has four powers of the logarithm at infinity, and they cancel.
WORD = (-1, 0, -1, 0)


def nanoseconds(function, points):
    function(points)
    return 1e9 * best_time(partial(function, points), repeat=7) / len(points)


def beside_spence(function, points, peer_points):
    """The nanoseconds of both, timed in turns so that a busy spell slows them alike: the middle pair."""
    function(points)
    runs = (partial(function, points), len(points)), (partial(spence, peer_points), len(peer_points))
    pairs = [[1e9 * best_time(run, repeat=1) / count for run, count in runs] for _ in range(15)]
    return sorted(pairs, key=lambda pair: pair[0] / pair[1])[len(pairs) // 2]


def against_spence():
    one_word = partial(hpl_numpy.hpl, WORD, threads=1)
    cases = [
        ("120 words", partial(hpl_numpy.hpl_all, 4, threads=1), 10**5, 22),
        ("1092 words", partial(hpl_numpy.hpl_all, 6, threads=1), 2 * 10**4, 330),
        ("one word", one_word, 10**6, 2),
    ]
    rows = []

    def add(name, ours, peer, target):
        rows.append([name, round(ours), round(peer), ours / peer, target, verdict(ours <= target * peer)])

    for low, high in (0, 1), (-1, 1), (-5, 5):
        x = RANDOM.uniform(low, high, 10**6)
        for name, function, count, target in cases:
            # spence has no real value at a negative point.
            add(f"{name}, {low} < x < {high}", *beside_spence(function, x[:count], abs(x)), target)
    z = RANDOM.uniform(-3, 3, (10**5, 2)) @ [1, 1j]
    add("one word, complex x", *beside_spence(one_word, z, z), 0.15)
    print_table(["one thread", "ns a point", "spence", "ratio", "target", ""], rows)


def in_new_process(code, **environment):
    """The seconds that `code` takes with its start, and the number that it prints."""
    start = time.perf_counter()
    command = [sys.executable, "-c", f"import time, resource, numpy as np; from hpl_numpy import hpl; {code}"]
    output = subprocess.check_output(command, env=os.environ | environment)
    return time.perf_counter() - start, float(output)


def resources():
    second = min(in_new_process(f"print(hpl({WORD}, 0.3).real)")[0] for _ in range(3))
    with tempfile.TemporaryDirectory() as empty:
        _, new_word = in_new_process(
            "hpl([1], 0.5); start = time.perf_counter(); hpl([1, 0, -1, -1, 0, 1, 0, 0], 2j);"
            "print(time.perf_counter() - start)",
            HPL_BRIDGE_CACHE=empty,
        )
    _, spare = in_new_process(
        f"peak = lambda: resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024; hpl({WORD}, 0.5);"
        "x = np.full((10**4, 10**4), 0.5, np.float32).T; before = peak();"
        f"y = hpl({WORD}, x, real=True); print((peak() - before - y.nbytes) / 1e6)"
    )
    first, vector_instructions = in_new_process(
        "import re; from hpl_numpy.kernel import _evaluate; hpl([1], 0.5);"
        "(assembly,) = _evaluate.inspect_asm().values();"
        r"print(len(re.findall(r'vfmadd\d+pd|mulpd|fmla\b.*2d', assembly)))",
        HPL_BRIDGE_CACHE="off",
    )
    x = RANDOM.random(10**7)
    one, every = (
        best_time(partial(hpl_numpy.hpl, WORD, x, threads=threads), clock=time.perf_counter)
        for threads in (1, None)
    )
    rows = [
        ["the first process, which compiles, s", first, "", ""],
        [
            "vector multiplications in the kernel",
            int(vector_instructions),
            "some",
            verdict(vector_instructions > 0),
        ],
        ["a second process, s", second, 1.5, verdict(second < 1.5)],
        ["a new word of weight 8 in the plane, s", new_word, 1, verdict(new_word < 1)],
        ["memory beyond the output at 10^8 points, MB", spare, "a constant", verdict(abs(spare) < 50)],
        ["speed on all cores over that on one", one / every, "", ""],
    ]
    if CORPUS.is_dir():
        session = hpl_bridge.Session()
        session.load(CORPUS / "hpl_tmdpdf_n3lo_quark.m")
        function = session.compile("TMDpdfqg[z]", ["z", "as", "Lp", "Lh", "CA", "CF", "TF", "Nf"])
        cost = nanoseconds(lambda z: function(z, 0.01, 0.5, 1 / 3, 3, 4 / 3, 0.5, 5, threads=1), x[: 10**5])
        rows.append(["the three-loop TMDpdfqg, compiled, ns a point", cost, "", ""])
    print_table(["", "measured", "target", ""], rows)


if __name__ == "__main__":
    resources()  # First, since a child starts with its parent's peak of memory.
    against_spence()
