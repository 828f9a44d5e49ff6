"""Sums, products and powers in Mathematica's canonical form, from operands that are in it."""

from collections.abc import Iterable

from hpl_bridge.errors import DivergenceError, EvaluationError
from hpl_bridge.expr import numbers, radicals
from hpl_bridge.expr.nodes import (
    IMAGINARY_UNIT,
    MINUS_ONE,
    ONE,
    ZERO,
    Call,
    Complex,
    Expr,
    Integer,
    Number,
    Rational,
    Real,
    S,
    is_call,
    rational,
)
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.order import in_order, sort_key
from hpl_bridge.expr.reals import exact_value

_PLUS, _TIMES, _POWER = S.Plus, S.Times, S.Power
_INFINITY, _COMPLEX_INFINITY = S.Infinity, S.ComplexInfinity
_POSITIVE_CONSTANTS = frozenset((S.Pi, S.E, S.EulerGamma, S.Catalan, S.GoldenRatio))


def terms_of(expr: Expr) -> tuple[Expr, ...]:
    if type(expr) is Call and expr.head is _PLUS:
        return expr.args
    return () if expr is ZERO else (expr,)


def factors_of(expr: Expr) -> tuple[Expr, ...]:
    if type(expr) is Call and expr.head is _TIMES:
        return expr.args
    return () if expr is ONE else (expr,)


def split_power(factor: Expr) -> tuple[Expr, Expr]:
    """The base and the exponent of a factor."""
    if type(factor) is Call and factor.head is _POWER and len(factor.args) == 2:
        return factor.args[0], factor.args[1]
    return factor, ONE


def split_coefficient(term: Expr) -> tuple[Number, Expr]:
    """The number in front of a term, and the rest of it."""
    coefficient, factors = _split(term)
    return coefficient, _join(_TIMES, factors, ONE)


def negate(expr: Expr) -> Expr:
    return times(MINUS_ONE, expr)


def subtract(left: Expr, right: Expr) -> Expr:
    return plus(left, negate(right))


def divide(numerator: Expr, denominator: Expr) -> Expr:
    return times(numerator, power(denominator, MINUS_ONE))


def rebuild(head: Expr, args: Iterable[Expr]) -> Expr:
    """`head[args]`, in canonical form if it is a sum, a product or a power."""
    args = tuple(args)
    if head is _PLUS:
        return plus(*args)
    if head is _TIMES:
        return times(*args)
    return power(*args) if head is _POWER and len(args) == 2 else Call(head, args)


def plus(*operands: Expr) -> Expr:
    constant: Number = ZERO
    terms: dict[tuple[Expr, ...], Expr] = {}
    sums: dict[tuple[Expr, ...], Number] = {}
    for operand in operands:
        for term in terms_of(operand):
            coefficient, factors = _split(term)
            if not factors:
                constant = numbers.add(constant, coefficient)
            elif factors in terms:
                if _INFINITY in factors or _COMPLEX_INFINITY in factors:
                    _require_same_infinity(terms[factors], term)
                else:
                    sums[factors] = numbers.add(sums.get(factors) or _split(terms[factors])[0], coefficient)
            else:
                terms[factors] = term

    # A new coefficient can turn a term into another kind: 0, -(a + b), or 2/Sqrt[2].
    reshaped = []
    for factors, coefficient in sums.items():
        terms[factors] = term = times(coefficient, *factors)
        if _split(term)[1] != factors:
            reshaped.append(terms.pop(factors))
    if any(term is not ZERO for term in reshaped):
        return plus(constant, *terms.values(), *reshaped)

    for infinity in (_COMPLEX_INFINITY, _INFINITY):
        if (infinity,) in terms:
            constant = ZERO
    ordered = in_order(terms)
    return _join(_PLUS, ordered if constant is ZERO else [constant, *ordered], ZERO)


def times(*operands: Expr) -> Expr:
    coefficient: Number = ONE
    factors: dict[Expr, Expr] = {}
    roots = []
    pending = list(operands)
    while pending:
        base = factor = pending.pop()
        if type(factor) is Call:
            if factor.head is _TIMES:
                pending += factor.args
                continue
            if factor.head is _POWER and len(factor.args) == 2:
                base, exponent = factor.args
                if type(exponent) is Rational and isinstance(base, EXACT_REAL):
                    roots.append((exact_value(base), exponent.value))
                    continue
        elif isinstance(factor, Number):
            coefficient = factor if coefficient is ONE else numbers.multiply(coefficient, factor)
            continue
        if base in factors:
            pending.append(power(base, plus(split_power(factors.pop(base))[1], split_power(factor)[1])))
        else:
            factors[base] = factor

    ordered = [*reversed(factors.values())]  # As they came, which is often in order.
    if _INFINITY in factors or _COMPLEX_INFINITY in factors:
        coefficient = _direction(coefficient, _INFINITY in factors)
    if coefficient is ZERO or (
        type(coefficient) is Real and not coefficient.value and coefficient.digits is None
    ):
        return coefficient
    if roots:
        coefficient, root_factors = radicals.normalise(coefficient, roots)
        ordered += root_factors
    if coefficient is MINUS_ONE and len(ordered) == 1 and is_call(ordered[0], _PLUS):
        return plus(*map(negate, ordered[0].args))
    ordered.sort(key=sort_key)
    return _join(_TIMES, ordered if coefficient is ONE else [coefficient, *ordered], ONE)


def power(base: Expr, exponent: Expr) -> Expr:
    if exponent is ONE:
        return base
    if base in (ZERO, _INFINITY, _COMPLEX_INFINITY) and isinstance(exponent, Number):
        return _power_of_zero_or_infinity(base, exponent)
    if exponent is ZERO or (base is ONE and _INFINITY not in factors_of(exponent)):
        return ONE
    if isinstance(exponent, Integer):
        return _integer_power(base, exponent)
    if base is S.E:
        return _exponential(exponent)
    if isinstance(exponent, Rational):
        return _root(base, exponent)
    return _POWER(base, exponent)


def _split(term: Expr) -> tuple[Number, tuple[Expr, ...]]:
    if type(term) is Call and term.head is _TIMES and term.args:
        first = term.args[0]
        return (first, term.args[1:]) if isinstance(first, Number) else (ONE, term.args)
    return (term, ()) if isinstance(term, Number) else (ONE, (term,))


def _join(head: Expr, operands: list[Expr] | tuple[Expr, ...], identity: Expr) -> Expr:
    if len(operands) > 1:
        return Call(head, operands)
    return operands[0] if operands else identity


def _integer_power(base: Expr, exponent: Integer) -> Expr:
    if isinstance(base, Number):
        return numbers.integer_power(base, exponent.value)
    if is_call(base, _TIMES):
        return times(*[power(factor, exponent) for factor in base.args])
    inner, inner_exponent = split_power(base)
    return _POWER(base, exponent) if inner is base else power(inner, times(inner_exponent, exponent))


def _root(base: Expr, exponent: Rational) -> Expr:
    if isinstance(base, EXACT_REAL):
        return times(_POWER(base, exponent))
    coefficient, rest = split_coefficient(base)
    if isinstance(coefficient, EXACT_REAL) and abs(coefficient.value) != 1:
        size = rational(abs(exact_value(coefficient)))
        return times(_root(size, exponent), power(rest if size is coefficient else negate(rest), exponent))
    inner, inner_exponent = split_power(base)
    if inner is not base and isinstance(inner_exponent, EXACT_REAL):
        positive = inner in _POSITIVE_CONSTANTS or (isinstance(inner, EXACT_REAL) and inner.value > 0)
        # Otherwise the inner power may have left the principal sheet.
        if positive or abs(exact_value(inner_exponent)) < 1:
            return power(inner, times(inner_exponent, exponent))
    return _POWER(base, exponent)


def _exponential(exponent: Expr) -> Expr:
    coefficient, rest = split_coefficient(exponent)
    if is_call(rest, S.Log, 1):
        return power(rest.args[0], coefficient)
    if rest is _INFINITY and isinstance(coefficient, Integer):
        return _INFINITY if coefficient is ONE else ZERO
    if rest is S.Pi and isinstance(coefficient, Complex) and coefficient.real is ZERO:
        quarter_turns = times(Integer(2), coefficient.imag)
        if isinstance(quarter_turns, Integer):
            return power(IMAGINARY_UNIT, quarter_turns)
    return _POWER(S.E, exponent)


def _power_of_zero_or_infinity(base: Expr, exponent: Number) -> Expr:
    real = numbers.real_and_imaginary(exponent)[0].value
    if not real:
        raise EvaluationError(f"{_POWER(base, exponent)} is indeterminate")
    if real > 0:
        return base
    if base is ZERO:
        raise DivergenceError("division by zero")
    return ZERO


def _require_same_infinity(term: Expr, other: Expr) -> None:
    if term is not other or _COMPLEX_INFINITY in factors_of(term):
        raise EvaluationError(f"{_PLUS(term, other)} is indeterminate")


def _direction(coefficient: Number, directed: bool) -> Number:
    """What is left of the coefficient of an infinity."""
    if numbers.is_zero(coefficient):
        raise EvaluationError("0*Infinity is indeterminate")
    if not directed:
        return ONE
    if isinstance(coefficient, Complex):
        return coefficient
    return ONE if numbers.real_and_imaginary(coefficient)[0].value > 0 else MINUS_ONE
