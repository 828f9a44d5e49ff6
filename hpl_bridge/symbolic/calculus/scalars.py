"""Decisions about coefficients: whether one vanishes, and its sign.

Zero is proved by algebra, and anything else by a ball. Free symbols are real and generic, as they are for
Mathematica's `Series`: a coefficient is nonzero if it is so for some value of them.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import count, starmap
from math import prod

from flint import acb, arb, fmpq, fmpz

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import ONE, ZERO, Call, Expr, Integer, Number, Rational, S, Symbol, is_call, rational
from hpl_bridge.expr.arithmetic import (
    factors_of,
    plus,
    rebuild,
    split_coefficient,
    split_power,
    terms_of,
    times,
)
from hpl_bridge.expr.harmonic import as_hpl, hpl
from hpl_bridge.expr.numbers import EXACT_REAL, is_zero, real_and_imaginary
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.symbolic.calculus.assumptions import Range
from hpl_bridge.symbolic.calculus.derivative import function_of
from hpl_bridge.symbolic.calculus.truncated import LOG, SMALL
from hpl_bridge.symbolic.constants import reduce_constants
from hpl_bridge.symbolic.polynomials import expand
from hpl_bridge.symbolic.rational_functions import Field, collect_fractions
from hpl_bridge.symbolic.rings import variables

_LOCAL_RANGES: Mapping[Expr, Range] = {LOG: Range(None, fmpq(0)), SMALL: Range(fmpq(0), fmpq(1))}
_TRIAL_DIVISIONS = 1000
_SLOWER_METHODS = (S.HPLSimplify, S.HPLConvertToKnownFunctions, S.Simplify)


class UndecidedError(UnsupportedError):
    """A question that has no safe answer, so that no other method should be asked either."""


@dataclass(frozen=True)
class Scalars:
    """What calculus needs of a session."""

    evaluate: Callable[[Expr], Expr]
    enclose: Callable[[Expr], acb | None]
    """A ball around an expression without free symbols; None if there is none."""
    is_numeric: Callable[[Expr], bool]
    is_builtin: Callable[[Expr], bool]
    """Whether a head is one of Mathematica's functions, and so cannot be taken as generic."""
    cut_sign: Expr = ONE
    """The side of their cuts on which HPLs without the option are taken."""
    ranges: Mapping[Expr, Range] = field(default_factory=dict)
    analytic: bool = False
    """Whether a limit may take unknown functions to be analytic."""
    cut_signs: set[Expr] = field(default_factory=set)
    """The sides of cuts met so far, each of which squares to 1."""

    def simplify(self, expr: Expr) -> Expr:
        """`expr` multiplied out with its constants reduced; 0 if it cancels as a rational function."""
        if isinstance(expr, Number):
            return expr
        expr = expand(reduce_constants(expr))
        if any(isinstance(sign, Symbol) for sign in self.cut_signs):
            expr = rewrite(expr, self._power_of_sign, rebuild)
        if not is_call(expr, S.Plus):
            return expr
        powers = [split_power(part) for part in variables([expr])]
        if any(isinstance(base, EXACT_REAL) and isinstance(exponent, Rational) for base, exponent in powers):
            # Multiplying out does not add 1/Sqrt[2] to Sqrt[2].
            sums = collect_fractions(expr, lambda part: not isinstance(split_power(part)[0], EXACT_REAL))
            expr = expand(plus(*starmap(times, sums.items())))
        has_fractions = any(is_call(base, S.Plus) for base, _ in powers)
        return ZERO if has_fractions and _cancels(_fewest_like_terms(expr)) and _cancels(expr) else expr

    def _power_of_sign(self, part: Expr) -> Expr | None:
        base, exponent = split_power(part)
        if base in self.cut_signs and isinstance(exponent, Integer):
            return base if exponent.value % 2 else ONE
        return None

    def is_zero(self, expr: Expr) -> bool:
        """Whether `expr` vanishes; an error where neither answer can be proved."""
        expr = self.simplify(expr)
        if all(is_zero(split_coefficient(term)[0]) for term in terms_of(expr)):
            return True
        if isinstance(expr, Number):
            return False
        if _constants_cancel(expr):
            return True
        ball = self.enclose(self.sample(expr))
        if ball is not None and not ball.contains(0):
            return False
        if any(_constants_cancel(self.evaluate(method(expr))) for method in _SLOWER_METHODS):
            return True
        raise UndecidedError(f"cannot tell whether {expr} is zero")

    def sign(self, expr: Expr) -> int | None:
        """1 or -1 for what is known to be positive or negative; None for anything else."""
        if isinstance(expr, Number):
            real, imag = real_and_imaginary(expr)
            return None if imag.value or not real.value else 1 if real.value > 0 else -1
        if self.is_numeric(expr):
            ball = self.enclose(expr)
            return _sign(ball.real) if ball is not None and self.imaginary_sign(expr) == 0 else None
        if isinstance(expr, Symbol):
            return self._range(expr).sign()
        if not isinstance(expr, Call):
            return None
        base, exponent = split_power(expr)
        if base is not expr:
            sign = self.sign(base)
            if sign == -1 and isinstance(exponent, Integer):
                return -1 if exponent.value % 2 else 1
            return 1 if sign == 1 and self.imaginary_sign(exponent) == 0 else None
        if expr.head not in (S.Plus, S.Times):
            return None
        signs = [self.sign(arg) or 0 for arg in expr.args]
        return (prod(signs) if expr.head is S.Times else signs[0] * (len(set(signs)) == 1)) or None

    def imaginary_sign(self, expr: Expr) -> int | None:
        """The sign of the imaginary part, which is 0 for a real; None where it is not known."""
        if isinstance(expr, Number):
            imag = real_and_imaginary(expr)[1].value
            return (imag > 0) - (imag < 0)
        ball = self.enclose(self.sample(expr))
        if ball is None:
            return None
        if ball.imag.is_zero():
            return 0
        return None if self.is_symbolic(expr) else _sign(ball.imag)

    def is_symbolic(self, expr: Expr) -> bool:
        return not self.is_numeric(expr)

    def assumed_side(self, variable: Expr, point: Expr) -> Expr | None:
        """1 or -1 if the assumptions keep `variable` above or below `point`."""
        side = self._range(variable).side_of(fmpq(point.value)) if isinstance(point, EXACT_REAL) else None
        return Integer(side) if side else None

    def _range(self, expr: Expr) -> Range:
        return _LOCAL_RANGES.get(expr) or self.ranges.get(expr) or Range(None, None)

    def sample(self, expr: Expr) -> Expr:
        """`expr` with numbers for its symbols and unknown calls: in (0, 1) if the assumptions allow."""
        counter = count()

        @cache
        def value(part: Expr) -> Expr:
            if self.is_numeric(part) or part is S.Infinity:
                return part
            if part is self.cut_sign or part in self.cut_signs:
                return ONE
            if call := as_hpl(part):
                sign = call.sign or self.cut_sign
                return hpl(call.word, value(call.argument), sign if self.is_numeric(sign) else ONE)
            if isinstance(part, Call) and self.is_builtin(function_of(part)):
                return part.head(*map(value, part.args))
            square = next(counter) ** 2
            return rational(self._range(part).point(fmpq(101 + square, 307 + 2 * square)))

        return value(expr)


def _sign(ball: arb) -> int | None:
    return 1 if ball > 0 else -1 if ball < 0 else None


def _cancels(expr: Expr) -> bool:
    return Field([expr]).convert(expr).numerator.is_zero()


def _fewest_like_terms(expr: Expr) -> Expr:
    """The smallest group of terms with the same functions in them: a cheap first test of cancellation."""
    groups: dict[tuple[Expr, ...], list[Expr]] = defaultdict(list)
    for term in terms_of(expr):
        functions = [
            f for f in factors_of(term) if (base := split_power(f)[0]).depth and base.head is not S.Plus
        ]
        groups[tuple(functions)].append(term)
    return plus(*min(groups.values(), key=len, default=[]))


def _constants_cancel(expr: Expr) -> bool:
    return _cancels(reduce_constants(rewrite(expr, _logarithm_of_primes, rebuild)))


def _logarithm_of_primes(part: Expr) -> Expr | None:
    if not (is_call(part, S.Log, 1) and isinstance(number := part.args[0], EXACT_REAL) and number.value > 0):
        return None
    value = fmpq(number.value)
    return plus(
        *[
            times(Integer(sign * exponent), S.Log(Integer(prime)))
            for whole, sign in ((value.p, 1), (value.q, -1))
            for prime, exponent in fmpz(whole).factor(trial_limit=_TRIAL_DIVISIONS)
        ]
    )
