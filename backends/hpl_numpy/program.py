"""Expressions as a straight line of steps on doubles, in which nothing is computed twice."""

import cmath
from collections.abc import Sequence
from enum import Enum, auto
from functools import reduce
from typing import Any, NamedTuple

from flint import acb

from hpl_arb.backend import ArbBackend
from hpl_arb.expressions import elementary, leaves, special
from hpl_arb.expressions.polylogs import as_harmonic
from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, Integer, Rational, S, Symbol, is_call
from hpl_bridge.expr.numbers import multiply
from hpl_bridge.expr.quotation import brief
from hpl_numpy.primitives import PRIMITIVES, definition

DOUBLE_DIGITS = 18
_SPECIAL = {(Symbol(name), arity) for name, arity in (*special.FUNCTIONS, ("Hypergeometric2F1", 4))}
_ON_BALLS = {(Symbol(name), arity) for name, arity in elementary.FUNCTIONS} | _SPECIAL


class Kind(Enum):
    """What a step computes from its operands a, b and c."""

    INPUT = auto()  # The inputs are 0, 1 and then the variables.
    LINEAR = auto()  # detail a + b, where detail is a constant
    PRODUCT = auto()  # a b + c
    QUOTIENT = auto()  # a / b
    HPL = auto()  # detail is the word and the side
    PRIMITIVE = auto()  # detail is the Primitive
    SPECIAL = auto()  # detail is the head of a function that only the ball backend has


class Step(NamedTuple):
    kind: Kind
    operands: tuple[int, ...]  # earlier steps
    detail: Any = None


ZERO_STEP, ONE_STEP, FIRST_VARIABLE = range(3)


class Program(NamedTuple):
    steps: list[Step]
    results: list[int]


def program_of(expressions: Sequence[Expr], variables: Sequence[Symbol], fold_hpls: bool = True) -> Program:
    """Parts without variables are left to the ball backend, those with HPLs only if `fold_hpls`."""
    if len(set(variables)) < len(variables):
        raise EvaluationError(f"a variable is named twice in {S.List(*variables)}")
    if others := [symbol.name for symbol in free_symbols(expressions) if symbol not in variables]:
        raise UnsupportedError(f"no value, and no place among the variables, for {', '.join(others)}")
    builder = _Builder(variables, fold_hpls)
    with limits.deep_stack():
        results = [builder.value(expr) for expr in expressions]
    constants = list({step.detail: None for step in builder.steps if step.kind is Kind.LINEAR})
    values = dict(zip(constants, map(as_double, ArbBackend().enclose(constants, DOUBLE_DIGITS)), strict=True))
    for constant, value in values.items():
        if not cmath.isfinite(value):
            raise EvaluationError(f"{brief(constant)} is too large for double precision")
    steps = [s._replace(detail=values[s.detail]) if s.kind is Kind.LINEAR else s for s in builder.steps]
    return Program(steps, results)


def as_double(ball: acb) -> complex:
    """The nearest complex number, or float if it is real; a part that may be zero is."""
    re, im = (0.0 if part.contains(0) else float(part) for part in (ball.real, ball.imag))
    return complex(re, im) if im else re


def free_symbols(expressions: Sequence[Expr]) -> list[Symbol]:
    """The symbols that stand for unknown numbers, in alphabetical order."""
    seen: set[Expr] = set()
    pending = list(expressions)
    while pending:
        if (expr := pending.pop()) not in seen:
            seen.add(expr)
            pending += _operands(expr)
    symbols = [expr for expr in seen if type(expr) is Symbol and not _is_constant(expr)]
    return sorted(symbols, key=lambda symbol: (symbol.name.lower(), symbol.name.swapcase()))


def _operands(expr: Expr) -> tuple[Expr, ...]:
    if type(expr) is not Call:
        return ()
    if harmonic := as_harmonic(expr):
        return (harmonic.argument,)
    if (other := definition(expr)) is not None:
        return (other,)
    key = expr.head, len(expr.args)
    if expr.head in (S.Plus, S.Times, S.CenteredInterval) or key in PRIMITIVES or key in _SPECIAL:
        return expr.args
    raise UnsupportedError(f"{brief(expr)} has no numerical value in double precision; replace it first")


def _is_constant(symbol: Symbol) -> bool:
    if as_harmonic(symbol) or definition(symbol):
        return True
    try:
        leaves.constant(symbol)
    except UnsupportedError:
        return False
    return True


class _Builder:
    def __init__(self, variables: Sequence[Symbol], fold_hpls: bool) -> None:
        self.steps: dict[Step, int] = {}
        inputs = enumerate((ZERO, ONE, *variables))
        self._values = {expr: self._step(Kind.INPUT, detail=n) for n, expr in inputs}
        self._folded: dict[Expr, bool] = dict.fromkeys(variables, False)
        self._fold_hpls = fold_hpls

    def value(self, expr: Expr) -> int:
        """The step that computes `expr`."""
        if expr not in self._values:
            self._values[expr] = self._new_value(expr)
        return self._values[expr]

    def _step(self, kind: Kind, *operands: int, detail: Any = None) -> int:
        return self.steps.setdefault(Step(kind, operands, detail), len(self.steps))

    def _is_folded(self, expr: Expr) -> bool:
        """Whether `expr` is a constant for the ball backend."""
        if expr not in self._folded:
            if harmonic := as_harmonic(expr):
                folded = self._fold_hpls and self._is_folded(harmonic.argument)
            elif type(expr) is Call:
                folded = (
                    expr.head in (S.Plus, S.Times, S.CenteredInterval)
                    or (expr.head, len(expr.args)) in _ON_BALLS
                )
                for arg in expr.args:
                    folded = folded and self._is_folded(arg)
            else:
                folded = definition(expr) is None
            self._folded[expr] = folded
        return self._folded[expr]

    def _new_value(self, expr: Expr) -> int:
        if self._is_folded(expr):
            return self._step(Kind.LINEAR, ONE_STEP, ZERO_STEP, detail=expr)
        if harmonic := as_harmonic(expr):
            x, total = self.value(harmonic.argument), ZERO_STEP
            for multiple, word in harmonic.terms:
                step = self._step(Kind.HPL, x, detail=(word, harmonic.side))
                total = self._add(Integer(multiple), step, total)
            return total
        if (other := definition(expr)) is not None:
            return self.value(other)
        assert isinstance(expr, Call)
        head, args = expr.head, expr.args
        if head is S.Plus:
            constant, terms = self._split(expr, ZERO)
            total = self.value(constant)
            for term in terms:
                total = self._add_term(term, total)
            return total
        if head is S.Times or _is_reciprocal(expr):
            return self._add_term(expr, ZERO_STEP)
        if head is S.Power and (power := self._power(*args)) is not None:
            return power
        operands = [self.value(arg) for arg in args]
        if primitive := PRIMITIVES.get((head, len(args))):
            return self._step(Kind.PRIMITIVE, *operands, detail=primitive)
        return self._step(Kind.SPECIAL, *operands, detail=head)

    def _split(self, call: Call, identity: Expr) -> tuple[Expr, list[Expr]]:
        """The constant part of a sum or a product, and its other operands."""
        constants = [arg for arg in call.args if self._is_folded(arg)] or [identity]
        others = [arg for arg in call.args if not self._is_folded(arg)]
        return call.head(*constants) if len(constants) > 1 else constants[0], others

    def _add(self, coefficient: Expr, term: int, total: int) -> int:
        if coefficient is ONE and total == ZERO_STEP:
            return term
        return self._step(Kind.LINEAR, term, total, detail=coefficient)

    def _add_term(self, term: Expr, total: int) -> int:
        coefficient, factors = self._split(term, ONE) if is_call(term, S.Times) else (ONE, [term])
        above = [self.value(factor) for factor in factors if not _is_reciprocal(factor)]
        below = [self.value(_reciprocal(factor)) for factor in factors if _is_reciprocal(factor)]
        if coefficient is ONE and len(above) > 1 and not below:
            return self._step(Kind.PRODUCT, self._product(above[:-1]), above[-1], total)
        product = self._product(above)
        if below:
            product = self._step(Kind.QUOTIENT, product, self._product(below))
        return self._add(coefficient, product, total)

    def _product(self, factors: Sequence[int]) -> int:
        return reduce(lambda a, b: self._step(Kind.PRODUCT, a, b, ZERO_STEP), factors or [ONE_STEP])

    def _power(self, base: Expr, exponent: Expr) -> int | None:
        """A power that has a better way than `pow`."""
        if base is S.E:
            return self.value(S.Exp(exponent))
        if type(exponent) is Rational and exponent.value.q == 2:
            base, exponent = S.Sqrt(base), Integer(exponent.value.p)
        if type(exponent) is not Integer or not 0 < exponent.value < 2**53:
            return None
        power = factor = self.value(base)
        for bit in f"{exponent.value:b}"[1:]:
            power = self._product([power, power, factor] if bit == "1" else [power, power])
        return power


def _is_reciprocal(expr: Expr) -> bool:
    return (
        is_call(expr, S.Power, 2) and isinstance(expr.args[1], Integer | Rational) and expr.args[1].value < 0
    )


def _reciprocal(power: Any) -> Expr:
    base, exponent = power.args
    return S.Power(base, multiply(MINUS_ONE, exponent))
