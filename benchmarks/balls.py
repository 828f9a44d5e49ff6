"""The ball backend beside GiNaC and PARI/GP. Each call starts from empty caches, flint's included."""

import argparse
import resource
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from itertools import product
from statistics import geometric_mean

import peers
from flint import ctx, fmpq
from harness import best_time, print_table, verdict

import hpl_arb
from hpl_arb.points import Point

WEIGHTS = (4, 6, 8)
DIGITS = (16, 100, 1000)
WORDS = {
    4: (2, -1, 1),
    6: (2, -1, 2, 1),
    8: (2, -1, 3, 1, -1),
    16: (2, -1, 3, 1, -1, 2, -1, 3, 1, -1),
}
POINTS = {
    "3/10": Fraction(3, 10),
    "19/20": Fraction(19, 20),
    "5/2": Fraction(5, 2),
    "1/2+4*I/5": Point(fmpq(1, 2), fmpq(4, 5)),
    "3/5+4*I/5": Point(fmpq(3, 5), fmpq(4, 5)),
}
EXTREMES = {"1 - 10^-100": 1 - Fraction(1, 10**100), "10^-100": Fraction(1, 10**100), "10^100": 10**100}


def cold(function, *arguments, seconds=0.2):
    """The best CPU time of a call, repeated for about `seconds`."""
    times = []
    while sum(times) < seconds:
        hpl_arb.clear_cache()
        ctx.cleanup()
        times.append(best_time(lambda: function(*arguments), repeat=1))
    return min(times)


def one(weight, x, digits, seconds=0.2):
    return cold(hpl_arb.hpl, WORDS[weight], x, digits, seconds=seconds)


def against(first, second):
    """The ratio of two best times, taken in turns so that both meet the same load."""
    rounds = [(one(*first, seconds=0.02), one(*second, seconds=0.02)) for _ in range(5)]
    best_first, best_second = map(min, zip(*rounds, strict=True))
    return best_first / best_second


def at_least(label, value, target):
    return label, value, f"at least {target}", verdict(value >= target)


def at_most(label, value, target):
    return label, value, f"at most {target}", verdict(value <= target)


def single_words(cap):
    rows, gains, losses = [], [], []
    for digits, (name, x), weight in product(DIGITS, POINTS.items(), WEIGHTS):
        ours = one(weight, x, digits)
        ginac = peers.ginac([WORDS[weight]], name, digits, cap)
        pari = peers.pari(WORDS[weight], name, digits, cap)
        gains.append(ginac / ours)
        losses.append(ours / min(ginac, pari or cap))
        rows.append((digits, name, weight, 1000 * ours, ginac / ours, pari / ours if pari else "-"))
    print_table(("digits", "x", "weight", "ours, ms", "GiNaC/ours", "PARI/ours"), rows)
    yield at_least("one word: GiNaC/ours, geometric mean", geometric_mean(gains), 10)
    yield at_most("one word: ours/faster peer, worst cell", max(losses), 3)


def all_words(cap):
    words = list(hpl_arb.hpl_all(6, 0.5))
    for name, target in (("3/10", 10), ("19/20", 100)):
        ours = min(cold(hpl_arb.hpl_all, 6, POINTS[name], 30) for _ in range(3))
        ratio = peers.ginac(words, name, 30, 10 * cap) / ours
        yield at_least(f"{len(words)} words at {name} in {1000 * ours:.0f} ms: GiNaC/ours", ratio, target)


def singular_points(cap):
    for name, x in EXTREMES.items():
        worst = max(against((w, x, d), (w, POINTS["19/20"], d)) for w, d in product(WEIGHTS, DIGITS))
        yield at_most(f"x = {name} against 19/20, worst weight and precision", worst, 5)


def _time_and_megabytes(name):
    ratio = one(8, POINTS[name], 10_000) / one(8, POINTS[name], 1000)
    return ratio, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000


def scaling(cap):
    for name, x in POINTS.items():
        yield at_most(f"weight 16 against 8 at {name} (linear: 2)", against((16, x, 100), (8, x, 100)), 2.5)
    for name in POINTS:
        with ProcessPoolExecutor(1) as process:
            ratio, megabytes = process.submit(_time_and_megabytes, name).result()
        yield at_most(f"10,000 digits against 1000 at {name} (quadratic: 100)", ratio, 125)
        yield at_most(f"megabytes for 10,000 digits at {name}", megabytes, 1000)


def main():
    sections = {section.__name__: section for section in (single_words, all_words, singular_points, scaling)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=sections)
    parser.add_argument("--cap", type=float, default=20, help="seconds after which a peer is stopped")
    arguments = parser.parse_args()
    chosen = [arguments.only] if arguments.only else sections
    rows = [row for name in chosen for row in sections[name](arguments.cap)]
    print_table(("work", "measured", "target", ""), rows)


if __name__ == "__main__":
    main()
