"""A canonical form for expressions in HPLs, Log and PolyLog.

Each function is brought to the first base that its letters allow, and there onto the minimal set. The minimal
words of one argument are algebraically independent over the rational functions, so an identity among them
holds just if each coefficient cancels.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, partial

from hpl_bridge.algebra.constants.sums import PAPER_SUMS
from hpl_bridge.algebra.lyndon import content_of
from hpl_bridge.algebra.maps import IDENTITY, INVERSION, NEGATION, Map
from hpl_bridge.algebra.minimal_set import MINIMAL_SET, check_matrix
from hpl_bridge.algebra.transformations import can_transform, transform
from hpl_bridge.algebra.words import TO_INTEGERS, substitute_letters
from hpl_bridge.errors import LimitError
from hpl_bridge.expr import HALF, ONE, Call, Expr, Integer, S, Symbol
from hpl_bridge.expr.arithmetic import factors_of, plus, power, rebuild, split_coefficient, split_power, times
from hpl_bridge.expr.harmonic import HPLCall, as_hpl, hpl
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.indices import Word, has_only_integers
from hpl_bridge.symbolic.arguments import at
from hpl_bridge.symbolic.bases import Bases, Function
from hpl_bridge.symbolic.constant_calls import constant_of
from hpl_bridge.symbolic.constants import reduce_constants
from hpl_bridge.symbolic.known import as_known_function
from hpl_bridge.symbolic.logarithms import (
    letter_logarithm,
    logarithm_of_power,
    plain_logarithms,
    split_logarithm,
)
from hpl_bridge.symbolic.polynomials import gather
from hpl_bridge.symbolic.products import product_expand
from hpl_bridge.symbolic.rational_functions import collect_fractions
from hpl_bridge.symbolic.rewriting import SINGULAR_POINTS, map_formulas, polynomial_sum
from hpl_bridge.symbolic.rings import variables
from hpl_bridge.symbolic.sides import NON_REAL, Region, Sides, is_on_cut
from hpl_bridge.symbolic.substitutions import folding, rationalising
from hpl_bridge.symbolic.transformations import beyond, can_pull_back, pulled_back

_CHEAP_WEIGHT = 8
_FUNCTIONS = (S.HPL, S.Log, S.PolyLog)
_CONSTANT_HEADS = (S.Zeta, S.MZV, S.HPLI, S.PolyGamma)
_CONSTANT_SYMBOLS = (S.Pi, S.Catalan, S.EulerGamma, *[Symbol(name) for name in PAPER_SUMS])
# Words in 0 and 1 have known values at 1/2.
_FROM_ONE_HALF = {at(change, HALF): change for change in (INVERSION, NEGATION, NEGATION.after(INVERSION))}


def simplify(expr: Expr, sides: Sides) -> Expr:
    """The canonical form of `expr`, which equals it wherever each base lies in (0, 1)."""
    expr = _with_arguments(expr, {})
    calls = [call for _, call in _functions(expr)]
    if _long_words(calls) > 1:
        expr = _with_fewer_long_words(expr)
    expr = _in_new_variables(expr, {call.argument for call in calls}, sides)
    expr = rewrite(expr, lambda part: None if constant_of(part) is None else reduce_constants(part), rebuild)
    signs = {split_coefficient(call.sign or sides.default)[1] for call in calls} - {ONE}
    return map_formulas(expr, lambda formula: _collected(_with_signs(formula, signs)), _is_transcendental)


def _in_new_variables(expr: Expr, arguments: set[Expr], sides: Sides) -> Expr:
    """`_at_bases`, after any change of variable that helps; written in the old variables."""
    ways_back: list[dict[Expr, Expr]] = []
    for substitution in (partial(folding, ranges=sides.ranges), rationalising):
        forward, backward = substitution(arguments)
        if forward:
            expr = _with_arguments(expr, forward)
            arguments = {call.argument for _, call in _functions(expr)}
            ways_back.insert(0, backward)
    bases = Bases(arguments, sides)
    expr, relied_on = _at_bases(expr, bases, sides), bases.chosen
    for backward in ways_back:
        expr, *relied_on = (rewrite(old, backward.get, rebuild) for old in (expr, *relied_on))
        expr = _with_arguments(expr, {})
    for base, chosen in zip(relied_on, bases.chosen, strict=True):
        sides.rely_on(base, sides.region_near_zero(chosen))
    return expr


def _at_bases(expr: Expr, bases: Bases, sides: Sides) -> Expr:
    expr = _Reduction(bases, sides).of_expression(expr)
    while bases.extend(functions := list(_functions(expr))):
        expr = _Reduction(bases, sides).of_expression(expr)
    # Only now, for a power may have served as a base.
    logarithms = {
        hpl(*call) if head is S.HPL else S.Log(call.argument): value
        for head, call in functions
        if call.word == (0,) and (value := logarithm_of_power(call.argument, bases.variables))
    }
    return rewrite(expr, logarithms.get, rebuild) if logarithms else expr


class _Reduction:
    """Functions as polynomials in the minimal words at the `bases`."""

    def __init__(self, bases: Bases, sides: Sides) -> None:
        self._bases = bases
        self._sides = sides
        self._of_word = cache(self._reduced)

    def of_expression(self, expr: Expr) -> Expr:
        return rewrite(expr, self._of_function, rebuild)

    def _of_function(self, part: Expr) -> Expr | None:
        function = _as_function(part)
        if function is None:
            return None
        call = function.call._replace(argument=self.of_expression(function.call.argument))
        # On a cut, a sign option is part of the value; elsewhere it speaks of other values of the variables.
        off_the_cuts = not is_on_cut(call.word, self._sides.region_near_zero(call.argument))
        signed = part.head is S.HPL and call.sign not in (None, self._sides.default) and off_the_cuts
        value = self._of_word(call.word, call.argument, self._sides.near_zero(call), signed)
        if part.head is S.HPL or call.argument in self._bases.chosen:
            return value
        # A Log or a PolyLog that meets no base keeps its name, and with it its side of the cut.
        stays = any(head is S.HPL and other.argument is call.argument for head, other in _functions(value))
        return None if stays else value

    def _reduced(self, word: Word, argument: Expr, side: Expr, signed: bool) -> Expr:
        """H(word; argument) on `side`. A `signed` one keeps its sign option, unless it is used up."""

        def here(other: Word) -> Expr:
            return self._of_word(other, argument, side, signed)

        if not word:
            return ONE
        if not has_only_integers(word):
            return polynomial_sum(MINIMAL_SET.of_combination(substitute_letters(word, TO_INTEGERS)), here)
        is_number, region = self._sides.is_number(argument), self._sides.region_near_zero(argument)
        if len(word) == 1 and region not in NON_REAL and (is_number or not signed):
            exponential = at(IDENTITY.exponential(word[0]), argument)
            if logarithm := split_logarithm(exponential, side, self._bases.variables, self._sides):
                return logarithm
        if step := next(self._steps(word, argument), None):
            return self._pulled_back(word, *step, side, signed)
        polynomial = MINIMAL_SET.of_word(word)
        if polynomial != {(word,): 1}:
            return polynomial_sum(polynomial, here)
        if len(word) == 1 and is_number and region in NON_REAL:
            return letter_logarithm(word[0], argument)
        if signed and side is not self._sides.default and not is_number:
            return hpl(word, argument, side)
        return hpl(word, argument, self._sides.option(word, region, side))

    def _steps(self, word: Word, argument: Expr) -> Iterator[tuple[Map, Expr]]:
        """The ways to bases that come before `argument`, the best first."""
        change = _FROM_ONE_HALF.get(argument)
        if change and all(-1 not in image for image in (change.images(word) or {}).values()):
            yield change, HALF
        for base in self._bases.chosen:
            if base is argument:
                return
            for change in self._bases.maps(argument, base):
                if can_pull_back(word, change):
                    yield change, base

    def _pulled_back(self, word: Word, change: Map, base: Expr, side: Expr, signed: bool) -> Expr:
        # A sign that matters while the base is in (0, 1) goes into the constants.
        still_signed = signed and Region.of_map(change) is Region.ZERO_TO_ONE

        def value(new: Word, new_side: Expr) -> Expr:
            return self._of_word(new, base, new_side, still_signed)

        if not can_transform(word, change):
            return pulled_back(word, change, side, value)
        if all(content := content_of(word)):
            # The image will hold words that are at least as dear.
            check_matrix(content)
        polynomial = MINIMAL_SET.of_sum(transform(word, change))
        return polynomial_sum(polynomial, lambda new: value(new, beyond(change, side)), side)


def _as_function(part: Expr) -> Function | None:
    """`part`, if it is a function that is no constant."""
    call = (as_hpl(part) or as_known_function(part)) if part.head in _FUNCTIONS else None
    if call is None or call.argument in SINGULAR_POINTS or constant_of(part) is not None:
        return None
    return Function(part.head, call)


def _with_arguments(expr: Expr, values: Mapping[Expr, Expr]) -> Expr:
    """`expr` with `values` put into the arguments of its functions, which are then cancelled."""

    def replace(part: Expr) -> Expr | None:
        function = _as_function(part)
        if function is None or not isinstance(part, Call):
            return plain_logarithms(part)
        old = function.call.argument
        new = at(IDENTITY, rewrite(old, lambda inner: values.get(inner) or replace(inner), rebuild))
        call = Call(part.head, [new if arg is old else arg for arg in part.args])
        return plain_logarithms(call) or call

    return rewrite(expr, replace, rebuild)


def _with_fewer_long_words(expr: Expr) -> Expr:
    """`expr`, or its expanded products if they cancel some of the words that are dear to reduce."""
    try:
        forms = expr, product_expand(expr)
    except LimitError:
        return expr
    return min(forms, key=lambda form: _long_words(call for _, call in _functions(form)))


def _long_words(calls: Iterable[HPLCall]) -> int:
    return sum(len(call.word) > _CHEAP_WEIGHT for call in calls)


def _functions(expr: Expr) -> Iterator[Function]:
    return filter(None, (_as_function(part) for part in parts(expr) if part.head in _FUNCTIONS))


def _is_transcendental(part: Expr) -> bool:
    if isinstance(part, Call):
        return part.head in _FUNCTIONS or part.head in _CONSTANT_HEADS
    return part in _CONSTANT_SYMBOLS


def _with_signs(formula: Expr, signs: set[Expr]) -> Expr:
    """`formula` with the square of each symbolic sign set to 1."""

    def lowered(factor: Expr) -> Expr:
        base, exponent = split_power(factor)
        return power(base, Integer(exponent.value % 2)) if isinstance(exponent, Integer) else factor

    if not signs:
        return formula
    terms = gather(formula, signs.__contains__).items()
    return plus(*[times(coefficient, *map(lowered, factors_of(monomial))) for monomial, coefficient in terms])


def _collected(formula: Expr) -> Expr:
    """`formula` as a sum of products of functions and constants, each with a cancelled coefficient."""
    # A function in a denominator leaves no monomials to collect by.
    divisors = [base for base, _ in map(split_power, variables([formula])) if base.head is S.Plus]
    in_divisor = any(map(_is_transcendental, variables(divisors)))
    coefficients = collect_fractions(formula, lambda part: not in_divisor and _is_transcendental(part))
    return plus(*[times(monomial, coefficient) for monomial, coefficient in coefficients.items()])
