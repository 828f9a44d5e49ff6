"""HPLs as Log and PolyLog, and back."""

from collections import Counter
from functools import cache
from math import factorial

from hpl_bridge import limits
from hpl_bridge.algebra.constants import Constant
from hpl_bridge.algebra.lyndon import LYNDON, is_lyndon
from hpl_bridge.algebra.nielsen import function_for, in_lyndon_words
from hpl_bridge.algebra.transformations import transform, transformed_size
from hpl_bridge.algebra.words import arrangements
from hpl_bridge.expr import MINUS_ONE, ONE, Expr, Integer, S, is_call
from hpl_bridge.expr.arithmetic import divide, power, rebuild, subtract
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.indices import MINUS, PLUS, Word, has_only_integers
from hpl_bridge.symbolic.arguments import at
from hpl_bridge.symbolic.constant_calls import constant_of
from hpl_bridge.symbolic.constants import to_expr
from hpl_bridge.symbolic.logarithms import letter_logarithm, plain_logarithms
from hpl_bridge.symbolic.polynomials import expand
from hpl_bridge.symbolic.rewriting import polynomial_sum, replace_hpls
from hpl_bridge.symbolic.sides import Sides, is_on_cut
from hpl_bridge.symbolic.transformations import CONTINUATIONS, innermost

# Past this many rearrangements of its letters, a word is not searched for products of known functions.
_MOST_WORDS = 5_000


def in_known_functions(call: HPLCall, sides: Sides) -> Expr | None:
    """`call` through Log and PolyLog; None if it has no such form, or if that would lose its sign option."""
    word, argument = call.word, call.argument
    region = sides.region(argument)
    if not word or (call.sign and region is None):
        return None
    if region and is_on_cut(word, region):
        # Log and PolyLog take their own sides of the cuts, so they are given an argument in (0, 1).
        change = CONTINUATIONS[region]
        if transformed_size(word, change) > _MOST_WORDS:
            return None
        return _through_lyndon_words(transform(word, change), at(change, argument), sides.of(call))
    if len(set(word)) == 1:
        return divide(
            power(letter_logarithm(word[0], argument), Integer(len(word))), Integer(factorial(len(word)))
        )
    return _through_lyndon_words({word: Constant.of(1)}, argument, ONE)


def to_hpl(expr: Expr, sides: Sides) -> Expr:
    """`expr` with each Log and PolyLog as HPLs, but for constants such as Log[3] and PolyLog[4, 1/2]."""

    def read(part: Expr) -> HPLCall | None:
        call = as_known_function(part)
        is_constant = call and (constant_of(part) or (part.head is S.Log and sides.is_number(call.argument)))
        return None if is_constant else call

    def convert(call: HPLCall) -> Expr:
        return innermost(call._replace(sign=None), sides.near_zero(call), sides, across_cuts=False)

    return replace_hpls(rewrite(expr, plain_logarithms, rebuild), convert, read)


def as_known_function(expr: Expr) -> HPLCall | None:
    """The HPL that a Log or a PolyLog is, with the side on which Mathematica takes its cut."""
    if is_call(expr, S.Log, 1):
        return HPLCall((0,), expr.args[0], ONE)
    if not (is_call(expr, S.PolyLog) and len(expr.args) in (2, 3)):
        return None
    *orders, argument = expr.args
    values = [order.value for order in orders if isinstance(order, Integer)]
    if len(values) < len(orders):
        return None
    n, p = values if len(values) == 2 else (values[0] - 1, 1)
    if n < 0 or p < 1:
        return None
    limits.WEIGHT.check(n + p)
    return HPLCall((0,) * n + (1,) * p, argument, MINUS_ONE)


def _is_in_reach(word: Word) -> bool:
    if has_only_integers(word) and is_lyndon(word):
        return True
    return arrangements(Counter(word).values()) * 2 ** (word.count(PLUS) + word.count(MINUS)) <= _MOST_WORDS


def _through_lyndon_words(terms: dict[Word, Constant], argument: Expr, side: Expr) -> Expr | None:
    if not all(map(_is_in_reach, terms)):
        return None
    polynomial = LYNDON.of_sum(terms)
    if not all(len(word) == 1 or function_for(word) for monomial in polynomial for word in monomial):
        return None

    @cache
    def value(word: Word) -> Expr:
        function = function_for(word) if len(word) > 1 else None
        if function is None:
            return letter_logarithm(word[0], argument)
        rest = in_lyndon_words(function)
        coefficient = to_expr(rest.pop((word,)))
        whole = _polylogarithm(function.n, function.p, at(function.argument, argument))
        return divide(subtract(whole, polynomial_sum(rest, value)), coefficient)

    return expand(polynomial_sum(polynomial, value, side))


def _polylogarithm(n: int, p: int, argument: Expr) -> Expr:
    return S.PolyLog(Integer(n + 1), argument) if p == 1 else S.PolyLog(Integer(n), Integer(p), argument)
