"""Where an argument lies, and on which side of a cut it is taken."""

from collections.abc import Callable, Mapping
from enum import Enum, auto
from functools import cache

from flint import fmpq

from hpl_bridge.algebra.maps import Map, residue
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import MINUS_ONE, ONE, Call, Expr, Integer, S, Symbol, rational
from hpl_bridge.expr.arithmetic import plus, rebuild
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.indices import Word
from hpl_bridge.symbolic.arguments import as_map, is_variable
from hpl_bridge.symbolic.calculus.assumptions import Range
from hpl_bridge.symbolic.confinement import UNIT, imaginary_part, stays_in

Signs = tuple[int | None, int | None]
Assume = Callable[[Expr, bool], None]
"""Is told of each condition that a result needs, and whether it follows from the usual 0 < x < 1."""


class Region(Enum):
    UPPER = auto()
    LOWER = auto()
    BELOW_MINUS_ONE = auto()
    MINUS_ONE_TO_ZERO = auto()
    ZERO_TO_ONE = auto()
    ABOVE_ONE = auto()

    @staticmethod
    def of_real(exceeds: Callable[[int], bool]) -> "Region":
        if exceeds(0):
            return Region.ABOVE_ONE if exceeds(1) else Region.ZERO_TO_ONE
        return Region.MINUS_ONE_TO_ZERO if exceeds(-1) else Region.BELOW_MINUS_ONE

    @staticmethod
    def of_map(change: Map) -> "Region":
        """Where R(y) lies for small y > 0."""
        return Region.of_real(lambda point: Map((-point, 1)).after(change).leading_term()[0] > 0)


NEGATIVE = (Region.BELOW_MINUS_ONE, Region.MINUS_ONE_TO_ZERO)
NON_REAL = (Region.UPPER, Region.LOWER)
_HALF_PLANES: dict[Region | None, Expr] = {Region.UPPER: ONE, Region.LOWER: MINUS_ONE}
_INTERVALS = {
    Region.UPPER: Range(fmpq(0), None),
    Region.LOWER: Range(None, fmpq(0)),
    Region.BELOW_MINUS_ONE: Range(None, fmpq(-1)),
    Region.MINUS_ONE_TO_ZERO: Range(fmpq(-1), fmpq(0)),
    Region.ZERO_TO_ONE: UNIT,
    Region.ABOVE_ONE: Range(fmpq(1), None),
}
_SMALL = rational(1, 1009)


def is_on_cut(word: Word, region: Region | None) -> bool:
    if region in NEGATIVE and word[-1:] == (0,):
        return True
    point = 1 if region is Region.ABOVE_ONE else -1 if region is Region.BELOW_MINUS_ONE else None
    return point is not None and any(residue(letter, point) for letter in word)


class Sides:
    """What a session knows about cuts.

    `default` is the side of an HPL that has no sign option. `signs` gives the signs of the real and the
    imaginary part of a number, each None if it is undecided, and None for what is no number. `ranges` are
    those that the user has assumed.
    """

    def __init__(
        self,
        default: Expr,
        signs: Callable[[Expr], Signs | None],
        ranges: Mapping[Expr, Range],
        assume: Assume,
    ) -> None:
        self.default = default
        self.ranges = ranges
        self._assume = assume
        self.rely_on = cache(self._rely_on)
        self._signs = cache(signs)
        self.region_near_zero = cache(self._region_near_zero)

    def is_number(self, expr: Expr) -> bool:
        return self._signs(expr) is not None

    def symbols(self, expr: Expr) -> set[Expr]:
        """The symbols in `expr` that are neither heads nor constants."""
        operands = [arg for part in parts(expr) if isinstance(part, Call) for arg in part.args]
        return {part for part in (expr, *operands) if isinstance(part, Symbol) and not self.is_number(part)}

    def region(self, argument: Expr) -> Region | None:
        """Where `argument` lies, if it is a number."""
        signs = self._signs(argument)
        if signs is None:
            return None
        if signs[1] is None:
            raise EvaluationError(f"cannot tell whether {argument} is real")
        if signs[1]:
            return Region.UPPER if signs[1] > 0 else Region.LOWER
        return Region.of_real(lambda point: self._signs(plus(argument, Integer(-point))) == (1, 0))

    def _region_near_zero(self, argument: Expr) -> Region | None:
        """As `region`; for a function of one symbol, where it lies when that is small and positive."""
        symbols = self.symbols(argument)
        if len(symbols) != 1:
            return self.region(argument)
        found = as_map(argument)
        if found and is_variable(found[1]):
            return Region.of_map(found[0])
        try:
            return self.region(rewrite(argument, dict.fromkeys(symbols, _SMALL).get, rebuild))
        except EvaluationError:
            return None

    def _rely_on(self, argument: Expr, region: Region | None) -> None:
        """Make known that a result holds only while `argument` stays in `region`; None is (0, 1)."""
        if self.is_number(argument):
            return
        interval = _INTERVALS[region or Region.ZERO_TO_ONE]
        shown, value = (S.Im(argument), imaginary_part(argument)) if region in NON_REAL else (argument,) * 2
        follows = stays_in(value, interval, self.ranges)
        if not (follows and self.symbols(argument) <= self.ranges.keys()):
            low, high = ([] if end is None else [rational(end)] for end in interval)
            self._assume(S.Less(*low, shown, *high), follows)

    def of(self, call: HPLCall, assumed: Expr | None = None) -> Expr:
        """The sign of the imaginary part of the argument: the true one, the call's own, or the `assumed`."""
        return _HALF_PLANES.get(self.region(call.argument)) or call.sign or assumed or self.default

    def near_zero(self, call: HPLCall) -> Expr:
        """As `of`, when a symbol in the argument is small and positive."""
        return _HALF_PLANES.get(self.region_near_zero(call.argument)) or call.sign or self.default

    def option(self, word: Word, region: Region | None, side: Expr) -> Expr | None:
        """The sign option that an HPL needs in order to be taken on `side`."""
        return side if side is not self.default and is_on_cut(word, region) else None
