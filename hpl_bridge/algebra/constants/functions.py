"""Classical functions at the points where their values lie among our constants."""

from math import comb, factorial

from flint import fmpq

from hpl_bridge.algebra.constants.named import LOG2, LOG_I, beta, named, zeta
from hpl_bridge.algebra.constants.ring import ZERO, Constant

_QUICK_TO_FACTOR_BITS = 100


def _power_sum(start: fmpq, count: int, order: int) -> fmpq:
    """Σ 1/(start + k)^order over 0 ≤ k < count."""

    def between(low: int, high: int) -> fmpq:
        middle = (low + high) // 2
        return (start + low) ** -order if middle == low else between(low, middle) + between(middle, high)

    return between(0, count) if count else fmpq(0)


def hurwitz_zeta(n: int, a: fmpq) -> Constant:
    """Σ 1/(a + k)^n over k ≥ 0, for n ≥ 1 and a multiple of 1/4 that is no pole; for n = 1, -ψ(a)."""
    steps = int(a.ceil()) - 1
    start = a - steps
    shift = -_power_sum(start, steps, n) if steps > 0 else _power_sum(a, -steps, n)
    # The mean over the starts with this denominator, and for quarters half their difference.
    q = int(start.q)
    if n == 1:
        mean = named("EulerGamma") + {1: 0, 2: 2, 4: 3}[q] * LOG2
    else:
        mean = zeta(n) * {1: 1, 2: 2**n - 1, 4: (4**n - 2**n) // 2}[q]
    difference = beta(n) * (4**n // 2) * (2 - start.p) if q == 4 else ZERO
    return mean + difference + shift


def logarithm(real: fmpq, imag: fmpq) -> Constant | None:
    """log(real + i imag), in logarithms of primes, for a point other than 0 on an axis or a diagonal."""
    size = max(abs(real), abs(imag))
    if not size or size.height_bits() > _QUICK_TO_FACTOR_BITS or min(abs(real), abs(imag)) not in (0, size):
        return None
    diagonal = bool(real and imag)
    eighths = 2 - (2 - diagonal) * int(real / size)
    primes = [(p, n) for p, n in size.p.factor()] + [(p, -n) for p, n in size.q.factor()]
    modulus = Constant.combine((LOG2 if p == 2 else named("Log", int(p)), n) for p, n in primes)
    return modulus + LOG2 * fmpq(diagonal, 2) + LOG_I * fmpq(-eighths if imag < 0 else eighths, 2)


def inverted_polylog(n: int, at_inverse: Constant, log_of_negated: Constant) -> Constant:
    """Li_n(z) from Li_n(1/z) and log(-z), for |z| > 1."""
    # -(2πi)^n/n! B_n(1/2 + log(-z)/(2πi)), where B_k(1/2) = (2^(1 - k) - 1) B_k.
    polynomial = Constant.combine(
        (
            (4 * LOG_I) ** k * log_of_negated ** (n - k),
            comb(n, k) * (fmpq(2) ** (1 - k) - 1) * fmpq.bernoulli(k),
        )
        for k in range(0, n + 1, 2)
    )
    return -(polynomial / factorial(n)) - (-1) ** n * at_inverse
