"""Special functions of balls, with Mathematica's conventions and order of arguments."""

from collections.abc import Sequence

from flint import acb, arb

from hpl_arb.expressions.elementary import Table, power
from hpl_arb.points import Point
from hpl_bridge import limits
from hpl_bridge.errors import UnsupportedError


def _check_size(*parameters: arb | acb) -> None:
    """flint's time grows with these parameters, without a bound of its own."""
    for parameter in parameters:
        if parameter.abs_lower() > limits.PARAMETER.value:
            raise limits.PARAMETER.error()


def _are_real(*balls: acb) -> bool:
    return all(ball.imag.is_zero() for ball in balls)


def _integer(ball: acb) -> int | None:
    return int(ball.real.fmpz()) if ball.is_exact() and ball.contains_integer() else None


def _zeta(s: acb) -> acb:
    _check_size(s.imag, s.real.min(0))
    return s.zeta()


def _hurwitz_zeta(s: acb, a: acb) -> acb:
    _check_size(s, a.real.min(0))
    order = _integer(s)
    if order is not None and order <= 0:
        return a.bernoulli_poly(1 - order) / (order - 1)
    value = s.zeta(a)
    return acb(value.real) if _are_real(s, a) and (order is not None or a.real > 0) else value


def _generalized_zeta(s: acb, a: acb) -> acb:
    """Zeta[s, a] sums ((k + a)²)^(-s/2), leaving out a term with k + a = 0."""
    if a.real > 0:
        return _hurwitz_zeta(s, a)
    if not a.real > -limits.PARAMETER.value:
        _check_size(a.real)
        return acb(arb.nan())
    count = 2 + int(-float(a.real.lower()))
    bases = (a + k for k in range(count))
    return sum((power(b * b, -s / 2) for b in bases if not b.is_zero()), _hurwitz_zeta(s, a + count))


def _polygamma(n: acb, z: acb) -> acb:
    order = _integer(n)
    if order is None or order < -1:
        raise UnsupportedError("PolyGamma[n, z] is implemented for integers n >= -1 only")
    if order <= 0:
        return z.lgamma() if order else z.digamma()
    return (-1) ** (order + 1) * _hurwitz_zeta(n + 1, z) * (n + 1).gamma()


def _stieltjes_gamma(n: acb) -> acb:
    order = _integer(n)
    if order is None or order < 0:
        raise UnsupportedError("StieltjesGamma[n] takes an integer n >= 0")
    _check_size(n)
    return acb.stieltjes(order)


def _harmonic_number(n: acb, r: acb | None = None) -> acb:
    if r is None or r == 1:
        return (n + 1).digamma() + arb.const_euler()
    return _zeta(r) - _hurwitz_zeta(r, n + 1)


def _binomial(n: acb, k: acb) -> acb:
    count = _integer(k)
    if count is not None and count >= 0:
        return (n - k + 1).rising(k) * (k + 1).rgamma()
    return (n + 1).gamma() * (k + 1).rgamma() * (n - k + 1).rgamma()


def _incomplete_gamma(a: acb, z: acb) -> acb:
    _check_size(a)
    return z.gamma_upper(a)


def _incomplete_beta(z: acb, a: acb, b: acb) -> acb:
    _check_size(a, b)
    return z.beta_lower(a, b)


def _product_log(k: acb, z: acb) -> acb:
    branch = _integer(k)
    if branch is None:
        raise UnsupportedError("the branch k of ProductLog[k, z] must be an integer")
    return z.lambertw(branch)


def _polylog(s: acb, z: acb) -> acb:
    _check_size(s)
    if z == 1:
        return s.zeta() if s.real > 1 else acb(arb.nan())
    if not abs(z) < 0.5:
        limits.WEIGHT.check(float(s.abs_lower()))
    value = z.polylog(s)
    order = _integer(s)
    is_uncut = z.real < 1 or (order is not None and order <= 0)
    return acb(value.real) if _are_real(s, z) and is_uncut else value


def hypergeometric(a: acb, b: acb, c: acb, z: acb, exact: Sequence[Point | None]) -> acb:
    """₂F₁. Balls cannot show that 4/3 - 1/3 is an integer, so flint is told from the `exact` a, b and c."""
    _check_size(a, b, c)

    def is_integer(*weights: int) -> bool:
        terms = [(weight, point) for weight, point in zip(weights, exact, strict=True) if weight]
        known = [(weight * point.real, weight * point.imag) for weight, point in terms if point is not None]
        if len(known) < len(terms):
            return False
        real, imag = map(sum, zip(*known, strict=True))
        return not imag and real == int(real)

    hints = {"ab": (1, -1, 0), "ac": (1, 0, -1), "bc": (0, 1, -1), "abc": (1, 1, -1)}
    value = z.hypgeom_2f1(a, b, c, **{name: is_integer(*weights) for name, weights in hints.items()})
    return acb(value.real) if _are_real(a, b, c, z) and z.real <= 1 else value


FUNCTIONS: Table = {
    ("Zeta", 1): _zeta,
    ("Zeta", 2): _generalized_zeta,
    ("HurwitzZeta", 2): _hurwitz_zeta,
    ("StieltjesGamma", 1): _stieltjes_gamma,
    ("Gamma", 1): acb.gamma,
    ("Gamma", 2): _incomplete_gamma,
    ("Gamma", 3): lambda a, start, end: _incomplete_gamma(a, start) - _incomplete_gamma(a, end),
    ("LogGamma", 1): acb.lgamma,
    ("Beta", 2): lambda a, b: a.gamma() * b.gamma() * (a + b).rgamma(),
    ("Beta", 3): _incomplete_beta,
    ("Factorial", 1): lambda n: (n + 1).gamma(),
    ("Binomial", 2): _binomial,
    ("Pochhammer", 2): acb.rising,
    ("HarmonicNumber", 1): _harmonic_number,
    ("HarmonicNumber", 2): _harmonic_number,
    ("PolyGamma", 1): acb.digamma,
    ("PolyGamma", 2): _polygamma,
    ("ProductLog", 1): acb.lambertw,
    ("ProductLog", 2): _product_log,
    ("PolyLog", 2): _polylog,
    ("Erf", 1): acb.erf,
    ("Erf", 2): lambda start, end: end.erf() - start.erf(),
    ("Erfc", 1): acb.erfc,
    ("Erfi", 1): acb.erfi,
}
