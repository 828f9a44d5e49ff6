"""Testing identities with balls. False is proved; holds is evidence."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from flint import acb, arb, fmpq

from hpl_bridge.audit.differences import Differences
from hpl_bridge.audit.identities import Identity, identities_in, is_hpl_like
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import (
    ZERO,
    Call,
    Expr,
    Number,
    Real,
    S,
    Symbol,
    complex_number,
    is_call,
    rational,
    reals,
)
from hpl_bridge.expr.definitions import ARITHMETIC, ASSIGNMENTS, is_pair, listed
from hpl_bridge.expr.nodes import RealNumber
from hpl_bridge.expr.numbers import is_inexact, real_and_imaginary
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import parts, rewrite, substitute
from hpl_bridge.language.declaration import FALSE, TRUE
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.digits import has_machine_number, middle_and_radius, to_interval
from hpl_bridge.language.numerics.quantities import Quantities, free_symbols
from hpl_bridge.readers.statement import Statement

Point = Mapping[Expr, Expr]

# Fractions over a prime, in the lower, middle and upper part of (0, 1): no HPL is special there.
_DENOMINATOR = 101
_FIRST_NUMERATORS = (17, 43, 83)
_MACHINE_DIGITS = 15
_FEWEST_DIGITS = 4
_SHOWN_DIGITS = 6
# Begin is not among them: identities are read with plain names, so definitions must have those too.
_DEFINING = frozenset(
    Symbol(name)
    for name in """
    AddTo AppendTo AssociateTo BeginPackage Clear ClearAll Decrement DivideBy EndPackage Get Increment Needs
    PreDecrement PreIncrement PrependTo Set SetAttributes SetDelayed SetDirectory SetOptions SubtractFrom
    TagSet TagSetDelayed TimesBy Unprotect Unset UpSet UpSetDelayed
    """.split()  # noqa: SIM905
)


class Verdict(NamedTuple):
    identity: Identity
    outcome: Literal["holds", "false", "undecided"]
    points: Sequence[Point]
    digits: int | None = None
    difference: Expr | None = None
    reason: str | None = None


class Verifier:
    """`given` are the values to test at; other variables get fixed points in (0, 1)."""

    def __init__(self, kernel: Kernel, given: Point, digits: int) -> None:
        self._kernel = kernel
        self._given = given
        self._digits = digits
        self._differences = Differences(kernel, digits)

    def identities(self, statements: Iterable[Statement]) -> Iterator[Identity]:
        """The identities of a file, each at the moment when the definitions before it have been made."""
        for statement in statements:
            for step in (
                statement.expr.args if is_call(statement.expr, S.CompoundExpression) else [statement.expr]
            ):
                part = statement._replace(expr=step)
                with self._kernel.sources.placed(part):
                    found = identities_in(self._kernel, part)
                yield from found
                self._define(part, asserts=bool(found))

    def _define(self, statement: Statement, asserts: bool) -> None:
        step = statement.expr
        if asserts:
            # An identity that was also made a definition would confirm itself.
            if not is_pair(step, ASSIGNMENTS) or is_hpl_like(step.args[0]):
                return
            step = S.SetDelayed(*step.args)
        elif _DEFINING.isdisjoint(parts(step)):
            return
        try:
            self._kernel.sources.run(statement._replace(expr=rewrite(step, _with_uncertainty)))
        except EvaluationError as error:
            self._kernel.on_message(f"{error} (the statement is skipped)")

    def verdict(self, identity: Identity) -> Verdict:
        kernel = self._kernel
        local = [name for name in (*identity.variables, *self._given) if isinstance(name, Symbol)]
        try:
            with (
                kernel.sources.call(),
                kernel.definitions.localised([n for n in local if kernel.definitions.defines(n)]),
            ):
                return self._test(identity)
        except EvaluationError as error:
            return Verdict(identity, "undecided", [], reason=error.reason)

    def _test(self, identity: Identity) -> Verdict:
        evaluate = self._kernel.evaluate
        left, right = (evaluate(rewrite(side, _with_uncertainty)) for side in (identity.left, identity.right))
        fixed = {
            n: evaluate(v) for n, v in {**identity.defaults, **self._given}.items() if n in parts(left, right)
        }
        variables, whole = self._unknowns(identity, left, right)
        variables = [name for name in variables if name not in fixed]
        trials = [{**_point(variables, whole, trial), **fixed} for trial in range(3 if variables else 1)]
        points = [point for point in trials if FALSE not in self._conditions(identity, point)]
        if not points:
            raise EvaluationError("its condition is false at the points tried; choose one with --at")

        digits = self._digits
        for point in points:
            for a, b in _components(*(evaluate(substitute(side, point)) for side in (left, right))):
                is_estimate = self._is_estimate(S.List(a, b))
                if is_estimate:
                    a, b = (rewrite(side, _with_uncertainty) for side in (a, b))
                difference, size = self._difference(a, b)
                if not difference.contains(0):
                    if is_estimate:
                        raise EvaluationError("its sides differ, but were computed without proved bounds")
                    if doubts := [test for test in self._conditions(identity, point) if test is not TRUE]:
                        raise EvaluationError(f"its sides differ, but {brief(doubts[0])} may not hold")
                    self._require_no_unknown_constant(variables, left, right)
                    return Verdict(
                        identity, "false", [point], difference=to_interval(difference, _SHOWN_DIGITS)
                    )
                digits = min(digits, self._agreement(difference, size))
        fewest = _FEWEST_DIGITS if any(map(is_inexact, parts(left, right))) else self._digits // 2
        if digits < min(fewest, self._digits):
            raise EvaluationError(f"its sides can be compared to only {max(digits, 0)} digits")
        return Verdict(identity, "holds", points, digits)

    def _unknowns(self, identity: Identity, left: Expr, right: Expr) -> tuple[list[Symbol], set[Expr]]:
        """The names that need a value, and those that need a whole one."""
        calls = [part for part in parts(left, right, *identity.conditions) if isinstance(part, Call)]
        ranges = [listed(each) for call in calls if call.head in (S.Sum, S.Product) for each in call.args[1:]]
        taken = {*self._kernel.definitions.values, *(name for each in ranges for name in each[:1])}
        bounds = [bound for each in ranges for bound in each[1:]]
        whole = parts(*bounds, *[call for call in calls if call.head in (S.IntegerQ, S.EvenQ, S.OddQ)])
        return [name for name in free_symbols(self._kernel, left, right) if name not in taken], set(whole)

    def _conditions(self, identity: Identity, point: Point) -> Iterator[Expr]:
        for test in identity.conditions:
            yield self._kernel.evaluate(substitute(test, {**self._given, **point}))

    def _is_estimate(self, expr: Expr) -> bool:
        """The decimals that the file spells are balls by now, so any machine number was computed."""
        return has_machine_number(expr) or (bool(self._kernel.unproved) and any(map(is_inexact, parts(expr))))

    def _difference(self, left: Expr, right: Expr) -> tuple[acb, arb]:
        quantities = Quantities(self._kernel)
        try:
            if left not in quantities or right not in quantities:
                culprit = _without_value(left if left not in quantities else right, quantities)
                raise EvaluationError(f"{brief(culprit)} has no numerical value")
            return self._differences.between(left, right)
        except EvaluationError:
            # Equal expressions are equal even where they have no number, as a regularised value has none.
            if self._kernel.evaluate(S.Expand(S.Subtract(left, right))) is ZERO:
                return acb(0), arb(1)
            raise

    def _agreement(self, difference: acb, size: arb) -> int:
        bound = sum(
            abs(middle) + radius
            for middle, radius in map(middle_and_radius, (difference.real, difference.imag))
        )
        middle, radius = middle_and_radius(size)
        scale = middle - radius if middle > radius else 1  # Terms that are all zero have no size to go by.
        return math.floor(reals.log10(scale / bound)) if bound else self._digits

    def _require_no_unknown_constant(self, variables: list[Symbol], left: Expr, right: Expr) -> None:
        """A name on one side alone, in no function, may stand for a constant that no trial value fits."""
        inside = [
            part
            for part in parts(left, right)
            if isinstance(part, Call) and part.head not in (*ARITHMETIC, S.List)
        ]
        certain = set(parts(*inside)) | (set(parts(left)) & set(parts(right)))
        if unknown := [str(name) for name in variables if name not in certain]:
            raise EvaluationError(f"it depends on the value of {', '.join(unknown)}; give it with --at")


def _point(variables: list[Symbol], whole: set[Expr], trial: int) -> Point:
    def value(i: int) -> Expr:
        numerator = (_FIRST_NUMERATORS[trial] - 1 + 29 * i + 10 * (i * i % 7)) % (_DENOMINATOR - 1) + 1
        return rational(2 + trial + i % 2) if variables[i] in whole else rational(numerator, _DENOMINATOR)

    return {name: value(i) for i, name in enumerate(variables)}


def _components(left: Expr, right: Expr) -> Iterator[tuple[Expr, Expr]]:
    if is_call(left, S.List) and is_call(right, S.List, len(left.args)):
        for pair in zip(left.args, right.args, strict=True):
            yield from _components(*pair)
    else:
        yield left, right


def _without_value(expr: Expr, quantities: Quantities) -> Expr:
    """The factor that keeps `expr` from being a number."""
    while isinstance(expr, Call) and expr.head in ARITHMETIC:
        expr = next(arg for arg in expr.args if arg not in quantities)
    return expr


def _with_uncertainty(part: Expr) -> Expr | None:
    """A decimal as a ball, so that its rounding cannot make a true identity false."""
    if isinstance(part, Number):
        return complex_number(*map(_widened, real_and_imaginary(part)))
    return part if part.head is S.CenteredInterval else None


def _widened(number: RealNumber) -> RealNumber:
    """`number` with room for half a unit in its last digit, which may be more than its precision allows."""
    if not isinstance(number, Real):
        return number
    digits = _MACHINE_DIGITS if number.digits is None else number.digits
    marked = Real(number.value, digits)
    if not number.value:
        return marked
    unit = fmpq(10) ** (number.value.adjusted() + 1 - math.ceil(digits))
    return reals.from_ball(reals.exact_value(number), reals.radius(marked) + unit / 2)
