"""Choosing the arguments that a set of HPLs is brought to.

A *base* is taken to lie in (0, 1). Each variable that is an argument's only variable is a base. Arguments that
no variable serves, such as s/t and 1 - s/t, or 1/3 and 2/3, get a base of their own if they are related.
"""

from collections.abc import Collection, Iterable, Sequence
from functools import cache, reduce
from itertools import product

from hpl_bridge.algebra.maps import CAYLEY, IDENTITY, INVERSION, LANDEN, NEGATION, REFLECTION, SQUARE, Map
from hpl_bridge.expr import ZERO, Complex, Expr, Number
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.numbers import real_and_imaginary
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.symbolic.arguments import at, degree, is_variable, leaf_count, relation, support
from hpl_bridge.symbolic.rational_functions import Field
from hpl_bridge.symbolic.sides import NON_REAL, Region, Sides, is_on_cut
from hpl_bridge.symbolic.transformations import can_pull_back

# The forms y of an argument X that are tried as a base.
_VARIANTS = (IDENTITY, NEGATION, INVERSION, NEGATION.after(INVERSION), REFLECTION, Map((-1, 1)))


class Bases:
    """The bases, in order of preference, and the maps from them to `arguments`."""

    def __init__(self, arguments: Collection[Expr], sides: Sides) -> None:
        self._sides = sides
        self.field = Field(arguments)
        self.maps = cache(self._maps)
        self._maps_from_number = cache(_maps_from_number)
        supports = [support(self.field.convert(argument)) for argument in arguments]
        sole = {self.field.ring.generators[index] for used in supports if len(used) == 1 for index in used}
        self.variables = {y for y in sole if is_variable(y) and sides.signs(y) is None}
        self.chosen: list[Expr] = sorted(self.variables, key=sort_key)

    def extend(self, calls: Collection[tuple[Expr, HPLCall]]) -> bool:
        """Add bases for the `calls`, each under its head, that no base has served; tell whether any was."""
        arguments = sorted({call.argument for _, call in calls}, key=sort_key)
        candidates = dict.fromkeys(at(variant, argument) for argument in arguments for variant in _VARIANTS)
        served = {y: self._served(y, calls) for y in candidates if y not in self.chosen}
        served = {y: found for y, found in served.items() if _are_several(found) and self._is_possible(y)}
        waiting, added = set(calls), list[Expr]()
        while served:
            base = min(
                served,
                key=lambda y: (-len(waiting & served[y].keys()), sum(served[y].values()), self._size(y)),
            )
            if not waiting & served[base].keys():
                break
            waiting -= served.pop(base).keys()
            added.append(base)
            served = {
                y: found for y, found in served.items() if self._agree(y, base) and self._agree(base, y)
            }
        self.chosen += sorted(added, key=self._size)
        return bool(added)

    def _maps(self, argument: Expr, base: Expr) -> Sequence[Map]:
        """The maps R with argument = R(base) whose formulas hold at `base`."""
        if argument is base:
            return [IDENTITY]
        if isinstance(base, Number):
            return self._maps_from_number(base).get(argument, ())
        found = relation(self.field.convert(argument), self.field.convert(base))
        return [found] if found and (found.degree == 1 or self._sides.region(base) not in NON_REAL) else ()

    def _served(self, base: Expr, calls: Iterable[tuple[Expr, HPLCall]]) -> dict[tuple[Expr, HPLCall], bool]:
        """The calls that can be brought to `base`, and whether each then lies on a cut."""
        return {
            (head, call): is_on_cut(call.word, Region.of_map(change))
            for head, call in calls
            for change in reversed(self.maps(call.argument, base))
            if can_pull_back(call.word, change)
        }

    def _is_possible(self, base: Expr) -> bool:
        region = self._sides.region_near_zero(base)
        return region in (None, Region.ZERO_TO_ONE, *NON_REAL) and all(
            self._agree(base, y) for y in self.chosen
        )

    def _agree(self, base: Expr, other: Expr) -> bool:
        """Whether `base` can lie in (0, 1) while `other` does."""
        if self._sides.signs(base):
            return True
        return all(Region.of_map(change) is Region.ZERO_TO_ONE for change in self.maps(base, other))

    def _size(self, base: Expr) -> tuple[object, ...]:
        if isinstance(base, Number):
            parts = list(map(exact_value, real_and_imaginary(base)))
            return max(max(abs(part.p), part.q) for part in parts), 0, sort_key(base)
        return degree(self.field.convert(base)), leaf_count(base), sort_key(base)


def _are_several(calls: Iterable[tuple[Expr, HPLCall]]) -> bool:
    """Whether the product rule alone would not relate these calls."""
    return len({(head, call.argument, call.sign) for head, call in calls}) > 1


def _maps_from_number(base: Number) -> dict[Expr, list[Map]]:
    """The images of a number under the maps that can keep a word of two letters."""
    changes = _moebius_maps()
    if not isinstance(base, Complex):
        changes = [*changes, *(change.after(SQUARE) for change in changes)]
    images: dict[Expr, list[Map]] = {}
    for change in changes:
        if at(Map(change.denominator), base) is not ZERO:
            images.setdefault(at(change, base), []).append(change)
    return images


@cache
def _moebius_maps() -> list[Map]:
    """The maps that send three of the points 0, 1, -1 and ∞ to three of them, the symmetries of all four first."""
    square = _products((IDENTITY, NEGATION), (IDENTITY, INVERSION), (IDENTITY, CAYLEY))
    triangle = _products((IDENTITY, REFLECTION, LANDEN), (IDENTITY, INVERSION))
    return list(dict.fromkeys(square + _products(square, triangle, square)))


def _products(*choices: Sequence[Map]) -> list[Map]:
    return [reduce(Map.after, maps) for maps in product(*choices)]
