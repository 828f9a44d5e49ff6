"""N: each numeric part of an expression becomes a number, and free symbols stay."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import IMAGINARY_UNIT, ONE, ZERO, Call, Expr, Integer, Number, S
from hpl_bridge.expr.arithmetic import factors_of, plus, times
from hpl_bridge.expr.harmonic import as_hpl, hpl
from hpl_bridge.expr.numbers import EXACT_REAL, is_inexact, is_machine, is_zero
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.reals import GUARD_DIGITS
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.language.declaration import HOLD_ALL, NUMERIC
from hpl_bridge.language.numerics import digits as conversion
from hpl_bridge.language.numerics.quantities import INDEXED, Quantities, require_possible_indices, sign_of

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel

_CONTAINERS = (
    S.List,
    S.Association,
    S.Rule,
    S.Equal,
    S.Unequal,
    S.Less,
    S.LessEqual,
    S.Greater,
    S.GreaterEqual,
)
# If the exact arguments of one of these left it undecided, rounded ones would only guess.
_STEPS = (
    S.Floor,
    S.Ceiling,
    S.Round,
    S.IntegerPart,
    S.Quotient,
    S.Mod,
    S.Sign,
    S.UnitStep,
    S.HeavisideTheta,
    S.KroneckerDelta,
)


def to_digits(kernel: Kernel, expr: Expr, digits: float | None) -> Expr:
    """`expr` with its numeric parts to `digits` proved digits, or as machine numbers for None."""
    if digits is not None:
        require_provable(kernel, expr, digits)

    def convert(quantities: Sequence[Expr]) -> Sequence[Expr]:
        numbers = conversion.to_numbers(kernel, quantities, digits)
        for quantity, number in zip(quantities, numbers, strict=True):
            if is_zero(number) and number is not ZERO and not isinstance(quantity, Number):
                kernel.message("N::zero", f"{brief(quantity)} cannot be told from zero")
            elif digits is not None and is_machine(number):
                kernel.message(
                    "N::machine", f"machine numbers cannot give {digits:g} digits; write 3/10 for 0.3"
                )
        return numbers

    return _with_numbers(kernel, expr, convert)


def to_intervals(kernel: Kernel, expr: Expr, digits: int) -> Expr:
    """`expr` with each numeric part as a CenteredInterval."""
    require_provable(kernel, expr, digits)
    refuse_machine_numbers(expr)

    def convert(quantities: Sequence[Expr]) -> Sequence[Expr]:
        balls = conversion.enclose(kernel, quantities, digits + GUARD_DIGITS)
        # Three more digits keep the radius, rounding included, below 10^-digits of the value.
        return [conversion.to_interval(ball, digits + 3) for ball in balls]

    return _with_numbers(kernel, expr, convert)


def refuse_machine_numbers(expr: Expr) -> None:
    if conversion.has_machine_number(expr):
        raise EvaluationError(
            "a result computed from machine numbers has no proved bound; write 3/10 for 0.3"
        )


def require_provable(kernel: Kernel, expr: Expr, digits: float) -> None:
    limits.DIGITS.check(digits)
    if conversion.gives_only_doubles(kernel):
        raise EvaluationError("the chosen backend gives machine numbers only, and proves no digits")
    if kernel.unproved and any(map(is_inexact, parts(expr))):
        raise EvaluationError(f"the digits of {', '.join(sorted(kernel.unproved))} are estimated, not proved")


def _with_numbers(kernel: Kernel, expr: Expr, convert: Callable[[Sequence[Expr]], Sequence[Expr]]) -> Expr:
    """Find the numeric parts, convert them all in one go so that they share work, and put them back."""
    finder = _Finder(kernel)
    template = finder.visit(_with_sides_separated(kernel, expr))
    values = dict(zip(finder.holes.values(), convert(list(finder.holes)), strict=True))
    return kernel.evaluate(rewrite(template, values.get))


def _with_sides_separated(kernel: Kernel, expr: Expr) -> Expr:
    """`expr` with each HPL of a number that has a symbolic sign s written as Re + I s Im."""
    quantities = Quantities(kernel)

    def separate(part: Expr) -> Expr | None:
        if not isinstance(part, Call) or part.head not in INDEXED:
            return None
        require_possible_indices(part)
        call = as_hpl(part)
        if call is None or call.argument not in quantities:
            return None
        sign = sign_of(kernel, call.sign)
        if isinstance(sign, Number):
            return None
        above = hpl(call.word, call.argument, ONE)
        height = conversion.enclose(kernel, [call.argument], GUARD_DIGITS)[0].imag
        if height.is_zero():
            return plus(S.Re(above), times(IMAGINARY_UNIT, sign, S.Im(above)))
        if 0 in height:
            raise EvaluationError(f"cannot tell whether {brief(call.argument)} is real")
        return above

    return rewrite(expr, separate)


class _Finder:
    """Copies an expression with a hole in the place of each numeric part."""

    def __init__(self, kernel: Kernel) -> None:
        self._kernel = kernel
        self._quantities = Quantities(kernel)
        self._done: dict[Expr, Expr] = {}
        self.holes: dict[Expr, Expr] = {}

    def visit(self, expr: Expr) -> Expr:
        if expr not in self._done:
            if expr in self._quantities:
                self._done[expr] = self.holes[expr] = S.Slot(self._kernel.new_name("N"))
            else:
                self._done[expr] = self._call(expr) if isinstance(expr, Call) else expr
        return self._done[expr]

    def _call(self, call: Call) -> Expr:
        head, args = call.head, call.args
        if head in (S.Plus, S.Times):
            return self._sum(args if head is S.Plus else (call,))
        if self._kernel.attributes(head) & HOLD_ALL:
            return call
        if head in _STEPS and all(arg in self._quantities for arg in args):
            return call
        if head is S.SeriesData and len(args) == 6:
            return head(*args[:2], self.visit(args[2]), *args[3:])
        if head is S.Rule and len(args) == 2:
            return head(args[0], self.visit(args[1]))
        if head is S.Power and len(args) == 2 and isinstance(args[1], EXACT_REAL):
            return head(self.visit(args[0]), args[1])
        if head in INDEXED:
            return head(*[self.visit(arg) if i == 1 else arg for i, arg in enumerate(args)])
        if head in _CONTAINERS:
            return Call(head, [self.visit(arg) for arg in args])
        return Call(head, [arg if self._is_label(arg, head) else self.visit(arg) for arg in args])

    def _is_label(self, arg: Expr, head: Expr) -> bool:
        """Whether `arg` is an index, as in `a[1]` or `PolyLog[2, x]`, which stays exact."""
        if isinstance(arg, Call) and arg.head is S.List and not self._kernel.attributes(head) & NUMERIC:
            return all(isinstance(item, Integer) for item in arg.args)
        return isinstance(arg, Integer)

    def _sum(self, terms: Sequence[Expr]) -> Expr:
        """Terms that differ only in numeric factors share a coefficient: cancellation costs no digit."""
        coefficients: dict[tuple[Expr, ...], list[Expr]] = {}
        for term in terms:
            factors = factors_of(term)
            symbolic = tuple(factor for factor in factors if factor not in self._quantities)
            numeric = [factor for factor in factors if factor in self._quantities]
            coefficients.setdefault(symbolic, []).append(
                S.Times(*numeric) if numeric[1:] else (*numeric, ONE)[0]
            )
        products = []
        for symbolic, addends in coefficients.items():
            factors = tuple([self.visit(factor) for factor in symbolic])
            if addends != [ONE] or not symbolic:
                factors = (self.visit(S.Plus(*addends) if addends[1:] else addends[0]), *factors)
            products.append(S.Times(*factors))
        return S.Plus(*products)
