"""The constants that values are written in."""

from math import factorial

from flint import fmpq, fmpz

from hpl_bridge.algebra.constants.ring import Constant, Generator, I
from hpl_bridge.indices import Letter


def named(name: str, *indices: Letter) -> Constant:
    return Constant.of(Generator(name, indices))


PI = named("Pi")
LOG2 = named("Log2")
LOG_I = I * PI / 2


def zeta(n: int) -> Constant:
    """Riemann's ζ(n), for n ≥ 2."""
    if n % 2:
        return named("Zeta", n)
    return (2 * PI) ** n * abs(fmpq.bernoulli(n)) / (2 * factorial(n))


def alternating_zeta(n: int) -> Constant:
    """Σ (-1)^k / k^n over k ≥ 1, for n ≥ 1."""
    return -LOG2 if n == 1 else zeta(n) * (fmpq(2) ** (1 - n) - 1)


def beta(n: int) -> Constant:
    """Dirichlet's β(n) = Σ (-1)^k / (2k + 1)^n over k ≥ 0, for n ≥ 1; β(2) is Catalan's constant."""
    if n % 2 == 0:
        return named("Beta", n)
    return (PI / 2) ** n * abs(fmpz.euler_number(n - 1)) / (2 * factorial(n - 1))


def polylog_half(n: int) -> Constant:
    """Li_n(1/2), as a generator; the tables use it for n ≥ 4."""
    return named("PolyLogHalf", n)


def imaginary_polylog(n: int) -> Constant:
    """Im Li_n((1 + i)/2), as a generator."""
    return named("ImPolyLog", n)
