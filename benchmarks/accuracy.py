"""The errors of hpl_numpy against balls: python benchmarks/accuracy.py [POINTS]"""

import itertools
import random
import sys

import numpy as np

import hpl_arb
import hpl_numpy

LETTERS = (-1, 0, 1)
PLUS_MINUS = (0, "plus", "minus")


def crowded_points(count, seed=0):
    """Points that crowd toward 0, ±1, ±i, infinity, the unit circle and the seams. Some 40% are real."""
    random = np.random.default_rng(seed)
    size = count // 10

    def sign():
        return random.choice([-1, 1], size)

    def turn():
        return np.exp(1j * random.uniform(-np.pi, np.pi, size))

    def small(decades):
        return 10 ** -(decades * random.random(size) ** 2)

    def anywhere(t):
        """The place of t around 0, moved to one of the four singular points."""
        return sign() * np.choose(
            random.integers(4, size=size), [t, 1 / t, (1 - t) / (1 + t), (1 + t) / (1 - t)]
        )

    # Seams are arcs of the great circles halfway between two of the six centres.
    centre = np.choose(random.integers(4, size=size), [1, -1, 1j, -1j])
    seam = centre * (np.sqrt(2) * np.exp(1j * random.uniform(-np.pi, np.pi, size) / 12) - 1)
    return np.concatenate(
        [
            anywhere(small(15) * turn()),
            anywhere(small(15) * sign()),
            (small(30) * turn()) ** sign(),
            (small(30) * sign()) ** sign(),
            1j * sign() * (1 + small(15) * turn()),
            turn() * (1 + small(15) * sign()),
            anywhere(seam * (1 + small(16) * turn() / 10)),
            anywhere((np.sqrt(2) - 1) * (1 + small(16) * sign())),
            # Here the powers of log x cancel, and some words pass through zero.
            np.exp(random.uniform(0, 16, size)) * sign(),
            np.exp(random.uniform(-2, 6, size)) * turn(),
        ]
    )


def points_near_zero(count, seed=0):
    """Real and complex points with 1e-30 <= |x| <= 0.1."""
    random = np.random.default_rng(seed)
    directions = np.exp(1j * random.uniform(-np.pi, np.pi, count))
    directions[::2] = np.sign(directions[::2].real)
    return directions * np.geomspace(1e-30, 0.1, count)


def errors(words, points, floor=1.0):
    """|error| / max(floor, |H|) for each word and point. Values that doubles cannot hold count as exact."""
    sides = np.where(np.signbit(points.imag) & (points.imag == 0), -1, 1)
    balls = [
        hpl_arb.hpl_many(words, complex(x), 18, int(side)) for x, side in zip(points, sides, strict=True)
    ]
    exact = np.array([[complex(ball) for ball in row] for row in balls]).T
    values = np.array([hpl_numpy.hpl(word, points) for word in words])
    return abs(values - exact) / np.maximum(max(floor, 1e-290), abs(exact))


def sampled_words(letters, weights, count, seed=0):
    """`count` words of each weight."""
    choose = random.Random(seed).sample
    return [w for n in weights for w in choose(list(itertools.product(letters, repeat=n)), count)]


def main():
    from harness import print_table, verdict

    count = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000
    families = [
        ("all 120 words to weight 4", hpl_numpy.words(4), 5e-15),
        ("30 ± words of weights 3 and 4", sampled_words(PLUS_MINUS, (3, 4), 15), 5e-15),
        ("40 words of weights 5 to 8", sampled_words(LETTERS, range(5, 9), 10), 5e-14),
        ("16 ± words of weights 5 to 8", sampled_words(PLUS_MINUS, range(5, 9), 4), 5e-14),
    ]
    rows = []
    for name, words, target in families:
        worst = errors(words, crowded_points(count)).max()
        relative = errors(words, points_near_zero(count // 10), floor=0).max()
        rows.append([name, worst, target, relative, 1e-14, verdict(worst <= target and relative <= 1e-14)])
    print_table([f"on {count} points", "error / max(1, H)", "target", "relative near 0", "target", ""], rows)


if __name__ == "__main__":
    main()
