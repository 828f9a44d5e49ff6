"""Choosing the arguments that a set of HPLs is brought to.

A *base* is taken to lie in (0, 1). Each variable that is the only one of some argument is a base. Arguments
that no variable serves, such as s/t and 1 - s/t, or 1/3 and 2/3, get a base of their own if they are related.
"""

from collections.abc import Collection, Iterable, Sequence
from functools import cache, reduce
from itertools import product
from typing import NamedTuple

from hpl_bridge.algebra.maps import CAYLEY, IDENTITY, INVERSION, LANDEN, NEGATION, REFLECTION, SQUARE, Map
from hpl_bridge.expr import ZERO, Complex, Expr, Integer, Number
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.numbers import add, invert, multiply, real_and_imaginary
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.reals import exact_value
from hpl_bridge.expr.traversal import parts
from hpl_bridge.symbolic.arguments import at, degree, is_variable, leaf_count, relation, support
from hpl_bridge.symbolic.rational_functions import Field
from hpl_bridge.symbolic.sides import NON_REAL, Region, Sides, is_on_cut
from hpl_bridge.symbolic.transformations import can_pull_back

# The forms of an argument that are tried as a base.
_VARIANTS = (IDENTITY, NEGATION, INVERSION, NEGATION.after(INVERSION), REFLECTION, Map((-1, 1)))


class Function(NamedTuple):
    """An HPL, a Log or a PolyLog."""

    head: Expr
    call: HPLCall


class Bases:
    """The bases in order of preference, and the maps from them to other arguments."""

    def __init__(self, arguments: Collection[Expr], sides: Sides) -> None:
        self._sides = sides
        self._symbols = cache(sides.symbols)
        self._images_of_number = cache(_images_of_number)
        self.maps = cache(self._maps)
        # In one field, x is seen to be the square of Sqrt[x].
        field = Field(arguments)
        supports = [support(field.convert(argument)) for argument in arguments]
        sole = {field.ring.generators[index] for used in supports if len(used) == 1 for index in used}
        self.variables = {y for y in sole if is_variable(y) and not sides.is_number(y)}
        self.chosen: list[Expr] = sorted(self.variables, key=sort_key)

    def extend(self, present: Iterable[Function]) -> bool:
        """Add bases for the functions that are at none but are related; tell whether there were any."""
        functions = [function for function in present if function.call.argument not in self.variables]
        waiting = {function for function in functions if function.call.argument not in self.chosen}
        arguments = {call.argument for _, call in waiting}
        candidates = {at(variant, argument) for argument in arguments for variant in _VARIANTS}
        served = {y: self._served(y, functions) for y in candidates - set(self.chosen)}
        served = {y: found for y, found in served.items() if _are_several(found) and self._is_possible(y)}
        added, size = list[Expr](), cache(_size)

        def rank(y: Expr) -> tuple[object, ...]:
            """The base that serves most comes first, and then the one that puts fewest on a cut."""
            return -len(waiting & served[y].keys()), sum(served[y].values()), size(y)

        while served and waiting & served[base := min(served, key=rank)].keys():
            waiting -= served.pop(base).keys()
            added.append(base)
            served = {y: served[y] for y in served if self._agree(y, base) and self._agree(base, y)}
        count = len(self.variables)
        self.chosen[count:] = sorted(self.chosen[count:] + added, key=size)
        return bool(added)

    def _maps(self, argument: Expr, base: Expr) -> Sequence[Map]:
        """The maps R with argument = R(base) whose formulas hold at `base`."""
        if argument is base:
            return [IDENTITY]
        if isinstance(base, Number):
            return self._images_of_number(base).get(argument, ())
        found = relation(argument, base) if self._symbols(argument) == self._symbols(base) else None
        if found is None or (found.degree > 1 and self._sides.region_near_zero(base) in NON_REAL):
            return ()
        return [found]

    def _served(self, base: Expr, functions: Iterable[Function]) -> dict[Function, bool]:
        """The functions that can be brought to `base`, and whether each then lies on a cut."""
        return {
            function: is_on_cut(function.call.word, Region.of_map(change))
            for function in functions
            for change in reversed(self.maps(function.call.argument, base))
            if can_pull_back(function.call.word, change)
        }

    def _is_possible(self, base: Expr) -> bool:
        region = self._sides.region_near_zero(base)
        if region is None and any(isinstance(part, Complex) for part in parts(base)):
            return False
        in_place = region in (None, Region.ZERO_TO_ONE, *NON_REAL)
        return in_place and all(self._agree(base, other) for other in self.chosen)

    def _agree(self, base: Expr, other: Expr) -> bool:
        """Whether `base` can lie in (0, 1) while `other` does."""
        if self._sides.region_near_zero(base):
            return True
        return all(Region.of_map(change) is Region.ZERO_TO_ONE for change in self.maps(base, other))


def _size(base: Expr) -> tuple[object, ...]:
    if isinstance(base, Number):
        height = max(max(abs(part.p), part.q) for part in map(exact_value, real_and_imaginary(base)))
        return height, 0, sort_key(base)
    return degree(Field([base]).convert(base)), leaf_count(base), sort_key(base)


def _are_several(functions: Iterable[Function]) -> bool:
    """Whether the product rule alone would not relate these functions."""
    return len({(head, call.argument, call.sign) for head, call in functions}) > 1


def _images_of_number(base: Number) -> dict[Expr, list[Map]]:
    """Where `base` goes under the maps that can keep a word of two letters."""
    images: dict[Expr, list[Map]] = {}
    for change in _maps_of_numbers():
        top, bottom = (_value(coefficients, base) for coefficients in change)
        if bottom is not ZERO and (change.degree == 1 or not isinstance(base, Complex)):
            images.setdefault(multiply(top, invert(bottom)), []).append(change)
    return images


def _value(coefficients: Sequence[int], point: Number) -> Number:
    value: Number = ZERO
    for coefficient in reversed(coefficients):
        value = add(multiply(value, point), Integer(coefficient))
    return value


@cache
def _maps_of_numbers() -> list[Map]:
    """The Möbius maps that send three of 0, 1, -1 and ∞ to three of them, and the same of a square."""
    square = _products((IDENTITY, NEGATION), (IDENTITY, INVERSION), (IDENTITY, CAYLEY))
    triangle = _products((IDENTITY, REFLECTION, LANDEN), (IDENTITY, INVERSION))
    moebius = list(dict.fromkeys(square + _products(square, triangle, square)))
    return moebius + _products(moebius, [SQUARE])


def _products(*choices: Sequence[Map]) -> list[Map]:
    return [reduce(Map.after, maps) for maps in product(*choices)]
