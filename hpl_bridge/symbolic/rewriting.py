"""Finding the HPLs in an expression, and putting sums of words in their place."""

from collections.abc import Callable, Mapping
from functools import cache, lru_cache

from hpl_bridge.algebra.constants.ring import Constant
from hpl_bridge.algebra.words import Scalar
from hpl_bridge.expr import MINUS_ONE, ONE, ZERO, Call, Expr, S, is_call, rational
from hpl_bridge.expr.arithmetic import plus, rebuild, terms_of, times
from hpl_bridge.expr.harmonic import HPLCall, as_hpl, hpl
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.indices import Word
from hpl_bridge.symbolic.constants import to_expr
from hpl_bridge.symbolic.rings import structure

# What stays an HPL at these points is the symbol of a divergence, for which the product rule does not hold.
SINGULAR_POINTS = (ZERO, ONE, MINUS_ONE, S.Infinity, S.Times(MINUS_ONE, S.Infinity), S.ComplexInfinity)

_CONTAINERS = (S.List, S.Association, S.Rule, S.Equal, S.Unequal)
_constant = lru_cache(maxsize=1 << 12)(to_expr)


def replace_hpls(
    expr: Expr, rule: Callable[[HPLCall], Expr | None], read: Callable[[Expr], HPLCall | None] = as_hpl
) -> Expr:
    """`expr` with each call that `read` recognises replaced, innermost first, if `rule` gives a result."""

    def replace(part: Expr) -> Expr | None:
        call = read(part)
        if call is None or call.argument in SINGULAR_POINTS:
            return None
        return rule(call._replace(argument=rewrite(call.argument, replace, rebuild)))

    return rewrite(expr, replace, rebuild)


def map_formulas(expr: Expr, function: Callable[[Expr], Expr], matters: Callable[[Expr], bool]) -> Expr:
    """Apply `function` to each sum or product that stands by itself in `expr`.

    These are the entries of lists, rules, equations and series, and those arguments of any other function
    that hold a part which `matters`.
    """

    @cache
    def holds(part: Expr) -> bool:
        return any(map(matters, parts(part)))

    def inside(part: Expr) -> Expr | None:
        if not isinstance(part, Call) or structure(part) is not None:
            return None
        if not any(map(holds, part.args)):
            return part
        return rebuild(part.head, [visit(arg) if holds(arg) else arg for arg in part.args])

    @cache
    def visit(part: Expr) -> Expr:
        if is_call(part, S.SeriesData, 6):
            return part.head(*part.args[:2], visit(part.args[2]), *part.args[3:])
        if isinstance(part, Call) and part.head in _CONTAINERS:
            return Call(part.head, map(visit, part.args))
        return function(rewrite(part, inside, rebuild))

    return visit(expr)


def linear_sum(terms: Mapping[Word, Constant], value: Callable[[Word], Expr], side: Expr) -> Expr:
    """The sum of each constant, taken on `side`, times the `value` of its word, multiplied out."""
    return plus(
        *[
            times(a, b)
            for word, constant in terms.items()
            for b in terms_of(value(word))
            for a in terms_of(_constant(constant, side))
        ]
    )


def polynomial_sum(
    terms: Mapping[tuple[Word, ...], Scalar | Constant], value: Callable[[Word], Expr], side: Expr = ONE
) -> Expr:
    """A polynomial in words, with the `value` of each word put in."""
    value = cache(value)
    return plus(
        *[
            times(_constant(c, side) if isinstance(c, Constant) else rational(c), *map(value, monomial))
            for monomial, c in terms.items()
        ]
    )


def at_same_argument(terms: Mapping[tuple[Word, ...], Scalar], call: HPLCall) -> Expr | None:
    """A polynomial in words as HPLs like `call`; None if that is just `call`."""
    if terms == {(call.word,): 1}:
        return None
    return polynomial_sum(terms, lambda word: hpl(word, call.argument, call.sign))
