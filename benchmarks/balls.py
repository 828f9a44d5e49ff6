"""The ball backend beside GiNaC and PARI/GP. Every call of ours starts from empty caches, flint's included."""

import argparse
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from statistics import geometric_mean

import peers
from flint import ctx, fmpq

import hpl_arb
from hpl_arb.points import Point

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


def cold(function, *arguments):
    """The best CPU time of a call, repeated for about a tenth of a second."""
    times = []
    while sum(times) < 0.1:
        hpl_arb.clear_cache()
        ctx.cleanup()
        start = time.process_time()
        function(*arguments)
        times.append(time.process_time() - start)
    return min(times)


def one(weight, x, digits):
    return cold(hpl_arb.hpl, WORDS[weight], x, digits)


def verdict(label, value, *, least=None, most=None):
    is_met = value >= least if most is None else value <= most
    target = f">= {least}" if most is None else f"<= {most}"
    print(f"{label:<62}{value:9.2f}  target {target:<8}{'met' if is_met else 'MISSED'}", flush=True)


def single_words(cap):
    print(f"{'weight':>6}{'x':>11}{'digits':>7}{'ours ms':>10}{'GiNaC/ours':>12}{'PARI/ours':>11}")
    gains, losses = [], []
    for digits in (16, 100, 1000):
        for name, x in POINTS.items():
            for weight in (4, 6, 8):
                ours = one(weight, x, digits)
                ginac = peers.ginac([WORDS[weight]], name, digits, cap)
                pari = peers.pari(WORDS[weight], name, digits, cap)
                gains.append(ginac / ours)
                losses.append(ours / min(ginac, pari or cap))
                beside = f"{ginac / ours:12.2f}{f'{pari / ours:.2f}' if pari else '-':>11}"
                print(f"{weight:6}{name:>11}{digits:7}{1000 * ours:10.3f}{beside}", flush=True)
    verdict("one word: GiNaC/ours, geometric mean", geometric_mean(gains), least=10)
    verdict("one word: ours/faster peer, worst cell", max(losses), most=3)


def all_words(cap):
    words = list(hpl_arb.hpl_all(6, 0.5))
    for name, least in (("3/10", 10), ("19/20", 100)):
        ours = cold(hpl_arb.hpl_all, 6, POINTS[name], 30)
        ratio = peers.ginac(words, name, 30, 10 * cap) / ours
        verdict(f"{len(words)} words at {name} in {1000 * ours:.0f} ms: GiNaC/ours", ratio, least=least)


def singular_points(cap):
    for name, x in EXTREMES.items():
        ratios = (one(w, x, d) / one(w, POINTS["19/20"], d) for w in (4, 6, 8) for d in (16, 100, 1000))
        verdict(f"x = {name} against 19/20, worst weight and precision", max(ratios), most=5)


def _time_and_megabytes(name):
    ratio = one(8, POINTS[name], 10_000) / one(8, POINTS[name], 1000)
    return ratio, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000


def scaling(cap):
    for name, x in POINTS.items():
        verdict(
            f"weight 16 against 8 at {name}, 100 digits (linear: 2)", one(16, x, 100) / one(8, x, 100), most=3
        )
    for name in POINTS:
        with ProcessPoolExecutor(1) as process:
            ratio, megabytes = process.submit(_time_and_megabytes, name).result()
        verdict(f"10,000 digits against 1000 at {name} (quadratic: 100)", ratio, most=150)
        verdict("    megabytes", megabytes, most=1000)


def main():
    sections = {section.__name__: section for section in (single_words, all_words, singular_points, scaling)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=sections)
    parser.add_argument("--cap", type=float, default=20, help="seconds after which a peer is stopped")
    arguments = parser.parse_args()
    for name in [arguments.only] if arguments.only else sections:
        sections[name](arguments.cap)


if __name__ == "__main__":
    main()
