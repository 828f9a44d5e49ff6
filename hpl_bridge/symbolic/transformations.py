"""Changes of argument, with the side of each cut followed through."""

from collections.abc import Callable, Iterator
from functools import cache

from hpl_bridge.algebra.maps import CAYLEY, IDENTITY, INVERSION, LANDEN, NEGATION, REFLECTION, SQUARE, Map
from hpl_bridge.algebra.transformations import can_transform, transform
from hpl_bridge.algebra.words import extract_logarithms
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import HALF, ONE, Call, Expr, Integer, Number, S, Symbol, is_call, rational
from hpl_bridge.expr.arithmetic import negate, plus, power, split_coefficient, split_power, subtract, times
from hpl_bridge.expr.harmonic import HPLCall, hpl
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.traversal import contains
from hpl_bridge.indices import Word
from hpl_bridge.symbolic.arguments import as_map, at, leaf_count
from hpl_bridge.symbolic.rewriting import linear_sum, polynomial_sum, replace_hpls
from hpl_bridge.symbolic.sides import NEGATIVE, NON_REAL, Region, Sides, is_on_cut

_INVOLUTIONS = (NEGATION, REFLECTION, INVERSION, LANDEN, CAYLEY)
# Each is its own inverse, and takes the region to (0, 1).
CONTINUATIONS = {
    Region.BELOW_MINUS_ONE: NEGATION.after(INVERSION),
    Region.MINUS_ONE_TO_ZERO: NEGATION,
    Region.ABOVE_ONE: INVERSION,
}


def map_of_rule(rule: Expr) -> Map:
    """The R with x = R(r(x)), for one of the package's rules x -> r(x)."""
    if (is_call(rule, S.Rule, 2) or is_call(rule, S.RuleDelayed, 2)) and isinstance(rule, Call):
        variable, image = rule.args
        variable = variable.args[0] if is_call(variable, S.Pattern, 2) else variable
        if isinstance(variable, Symbol) and image is power(variable, HALF):
            return SQUARE
        found = as_map(image)
        if isinstance(variable, Symbol) and found and found[0] in _INVOLUTIONS and found[1] is variable:
            return found[0]
    raise EvaluationError(
        f"the rule must take a symbol x to -x, 1 - x, 1/x, x/(x - 1), (1 - x)/(1 + x) or Sqrt[x], not {rule}"
    )


def transformed(call: HPLCall, change: Map, side: Expr, sides: Sides, *, signed: bool = False) -> Expr:
    """`call`, taken on `side`, through HPLs of y, where its argument is R(y).

    R is SQUARE or its own inverse. The results have a sign option if `call` has, or if they must be `signed`,
    or if they need one because y is a number on a cut.
    """
    if change is not SQUARE:
        argument = at(change, call.argument)
    elif sides.region(call.argument) in NEGATIVE:
        argument = times(side, power(call.argument, HALF))
    else:
        argument = power(call.argument, HALF)
    new_side, region = beyond(change, side), sides.region(argument)

    def value(word: Word) -> Expr:
        return hpl(word, argument, new_side if signed or call.sign else sides.option(word, region, new_side))

    return linear_sum(transform(call.word, change), value, side)


def continued(call: HPLCall, region: Region, side: Expr, sides: Sides, *, signed: bool = False) -> Expr:
    """`call`, whose argument is real and in `region`, through HPLs of an argument in (0, 1)."""

    def value(word: Word) -> Expr:
        return transformed(
            HPLCall(word, call.argument, None), CONTINUATIONS[region], side, sides, signed=signed
        )

    # As in HPL 2.0, the logarithm of a negative argument stands as a factor.
    if region in NEGATIVE:
        return polynomial_sum(extract_logarithms(call.word, at_one=False), value)
    return value(call.word)


def simpler_arguments(expr: Expr, sides: Sides) -> Expr:
    return replace_hpls(expr, lambda call: with_simpler_argument(call, sides))


def with_simpler_argument(call: HPLCall, sides: Sides) -> Expr | None:
    """`call` through HPLs of the innermost part of its argument that the alphabet allows."""
    if _step(call.word, call.argument, sides, across_cuts=True) is None:
        return None
    return innermost(call, sides.near_zero(call), sides, across_cuts=True)


def innermost(call: HPLCall, side: Expr, sides: Sides, *, across_cuts: bool) -> Expr:
    """`call`, taken on `side`, after every step inwards; or only those that start off the cuts."""

    @cache
    def descend(word: Word, argument: Expr, side: Expr) -> Expr:
        step = _step(word, argument, sides, across_cuts) if word else None
        if step is None:
            region = sides.region_near_zero(argument)
            if word and (argument is not call.argument or side is not sides.default):
                sides.rely_on(argument, region)
            return hpl(word, argument, side if call.sign else sides.option(word, region, side))
        change, inner = step
        return pulled_back(word, change, side, lambda new, new_side: descend(new, inner, new_side))

    return descend(call.word, call.argument, side)


def can_pull_back(word: Word, change: Map) -> bool:
    return can_transform(word, change) or (len(word) == 1 and change.images(word) is not None)


def pulled_back(word: Word, change: Map, side: Expr, value: Callable[[Word, Expr], Expr]) -> Expr:
    """H(word; R(y)) on `side`, if `can_pull_back`; `value` gives H(w; y) on the side that y is on."""
    new_side, offset = beyond(change, side), []
    if not can_transform(word, change):
        # A logarithm: only the number in front of its argument is beyond the named constants.
        logarithm = change.exponential(word[0])
        scale = abs(logarithm.leading_term()[0])
        offset = [S.Log(rational(scale))] if scale != 1 else []
        word, change = (0,), Map((0, int(scale.q)), (int(scale.p),)).after(logarithm)
    return plus(*offset, linear_sum(transform(word, change), lambda new: value(new, new_side), side))


def beyond(change: Map, side: Expr) -> Expr:
    """The side that y is on, when R(y) is on `side`."""
    return times(Integer(change.orientation()), side)


def _step(word: Word, argument: Expr, sides: Sides, across_cuts: bool) -> tuple[Map, Expr] | None:
    if not isinstance(argument, Call) or isinstance(at(IDENTITY, argument), Number):
        return None
    for change, inner in _inner_arguments(argument):
        if change.degree > 1:
            # The formula holds where the map has no branch point between `inner` and (0, 1).
            region = sides.region_near_zero(inner)
            if change is SQUARE and region not in NON_REAL:
                inner = negate(inner) if region in NEGATIVE else inner
            elif region not in (None, Region.ZERO_TO_ONE):
                continue
        if can_pull_back(word, change) and (across_cuts or not is_on_cut(word, Region.of_map(change))):
            return change, inner
    return None


def _inner_arguments(argument: Call) -> Iterator[tuple[Map, Expr]]:
    """Ways to read `argument` as R(y), with a y that is simpler."""
    found = as_map(argument)
    if found and found[0] != IDENTITY and contains(argument, found[1]):
        yield found
    base, exponent = split_power(argument)
    if isinstance(exponent, EXACT_REAL) and exponent.value < 0:
        yield INVERSION, power(base, negate(exponent))
    elif isinstance(exponent, Integer) and exponent.value % 2 == 0:
        yield SQUARE, power(base, Integer(exponent.value // 2))
    elif argument.head is S.Plus and argument.args[0] is ONE:
        rest = subtract(argument, ONE)
        yield (REFLECTION, negate(rest)) if _is_negated(argument.args[1]) else (Map((1, 1)), rest)
    elif argument.head is S.Times:
        for change in (LANDEN, CAYLEY):
            if 2 * leaf_count(inner := at(change, argument)) < leaf_count(argument):
                yield change, inner
        if _is_negated(argument):
            yield NEGATION, negate(argument)
        elif all(_is_even_power(factor) for factor in argument.args):
            yield SQUARE, times(*[power(b, times(HALF, e)) for b, e in map(split_power, argument.args)])


def _is_negated(term: Expr) -> bool:
    coefficient, _ = split_coefficient(term)
    return isinstance(coefficient, EXACT_REAL) and coefficient.value < 0


def _is_even_power(factor: Expr) -> bool:
    _, exponent = split_power(factor)
    return isinstance(exponent, Integer) and exponent.value % 2 == 0
