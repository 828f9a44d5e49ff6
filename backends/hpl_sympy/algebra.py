"""The algebra that SymPy does for a session: simplifying, factoring over extensions, partial fractions."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import sympy

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import ONE, ZERO, Call, Expr, Integer, S, Symbol
from hpl_bridge.expr.arithmetic import divide, factors_of, plus, rebuild, split_power, terms_of, times
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.numbers import is_inexact
from hpl_bridge.expr.order import Key, sort_key
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.language.declaration import FALSE, TRUE
from hpl_bridge.symbolic.expansion_size import check_size
from hpl_bridge.symbolic.polynomials import collect, expand, gather
from hpl_bridge.symbolic.rational_functions import split_fraction, together
from hpl_bridge.symbolic.rings import variables
from hpl_bridge.symbolic.shortening import complexity, shortened, simplest
from hpl_sympy.assumptions import Assumptions
from hpl_sympy.checking import differ
from hpl_sympy.correspondence import CONSTANTS, FUNCTIONS
from hpl_sympy.exchange import Exchange, is_function

# SymPy's `simplify` takes about a second on this many leaves, and far longer on more.
_MOST_LEAVES = 250
_NONE = Symbol("None")
_SIMPLIFIABLE = {Symbol(name) for name, _ in FUNCTIONS} - {S.HPLI, S.MZV, S.PolyLog}
_SIMPLIFIABLE |= {S.Alternatives, S.Hypergeometric2F1, S.Inequality, S.Piecewise, S.UnitStep}


def simplify(expr: Expr, assumptions: Expr = TRUE, *, full: bool = False) -> Expr:
    """SymPy works on each part; then on the whole if it is small, or else on each coefficient of an HPL."""
    exchange = Exchange(frozen=_is_opaque)
    assumed = Assumptions(exchange.there(assumptions))

    def by(function: Callable[[Any], Any], value: Expr) -> list[Expr]:
        if complexity(value) > _MOST_LEAVES or not isinstance(value, Call | Symbol):
            return [value]
        results = assumed.results(_checked(function), exchange.there(value))
        return [value, *[shortened(form) for result in results for form in exchange.maybe_back(result)]]

    def partwise(function: Callable[[Any], Any], value: Expr) -> Expr:
        rewritten = {part: by(function, part)[-1] for part in variables([value])}
        return shortened(rewrite(value, rewritten.get, rebuild))

    def best(value: Expr) -> Expr:
        value = simplest([value, partwise(_with_logarithms_split, value)])
        return simplest(form for method in (_METHODS if full else _METHODS[:1]) for form in by(method, value))

    expr = best(partwise(sympy.refine, expr) if assumed else expr)
    if complexity(expr) <= _MOST_LEAVES or check_size(expr) > 100 * _MOST_LEAVES:
        return expr
    coefficients = gather(expr, _is_opaque)
    return simplest([expr, plus(*[times(monomial, best(c)) for monomial, c in coefficients.items()])])


def _with_logarithms_split(part: Any) -> Any:
    return sympy.expand_log(part, factor=True)


_METHODS: tuple[Callable[[Any], Any], ...] = (
    sympy.simplify,
    lambda expr: sympy.simplify(sympy.sqrtdenest(sympy.expand_func(expr))),
    lambda expr: sympy.simplify(expr.rewrite(sympy.exp).rewrite(sympy.log)),
)


def refine(expr: Expr, assumptions: Expr = TRUE) -> Expr:
    exchange = Exchange()
    *_, refined = Assumptions(exchange.there(assumptions)).results(sympy.refine, exchange.there(expr))
    return exchange.back(refined)


def function_expand(expr: Expr, assumptions: Expr = TRUE) -> Expr:
    exchange = Exchange(frozen=lambda part: part.head is not S.PolyLog and _is_opaque(part))
    assumed = Assumptions(exchange.there(assumptions))
    return exchange.back(assumed.apply(_checked(sympy.expand_func), exchange.there(expr)))


def complex_expand(expr: Expr, complex_symbols: Expr | None = None) -> Expr:
    exchange = Exchange()
    original = exchange.there(expr)
    kept = {exchange.there(symbol) for symbol in listed(complex_symbols or S.List())}
    real = Assumptions(sympy.Tuple(*[sympy.Contains(s, sympy.Reals) for s in original.free_symbols - kept]))
    return exchange.back(real.apply(_checked(sympy.expand_complex), original))


def factor(
    expr: Expr, *, Extension: Expr = _NONE, GaussianIntegers: Expr = FALSE, Modulus: Expr = ZERO
) -> Expr:
    check_size(expr)
    exchange = Exchange(frozen=is_function)
    polynomial = exchange.there(expr)
    options: dict[str, Any] = {}
    if Modulus is not ZERO:
        if not (isinstance(Modulus, Integer) and sympy.isprime(Modulus.value)):
            raise EvaluationError(f"the modulus must be a prime, not {brief(Modulus)}")
        options = {"modulus": Modulus.value, "symmetric": False}
    elif Extension is S.Automatic:
        options = {"extension": True}
    elif Extension is not _NONE or GaussianIntegers is TRUE:
        numbers = [] if Extension is _NONE else [exchange.there(number) for number in listed(Extension)]
        if GaussianIntegers is TRUE or polynomial.has(sympy.I):
            numbers.append(sympy.I)
        options = {"extension": numbers}
    return exchange.back(sympy.factor(polynomial, **options))


def cancel(expr: Expr) -> Expr:
    check_size(expr)
    exchange = Exchange(frozen=is_function)
    return exchange.back(sympy.cancel(exchange.there(expr)))


def apart(expr: Expr, variable: Expr | None = None) -> Expr:
    """Only each power of the variable over the denominator goes to SymPy; the rest is linear algebra."""
    numerator, denominator = split_fraction(together(expr))
    below = variables([denominator])
    x = variable or max(filter(_is_variable, below), key=_symbols_last, default=None)
    if x is None:
        return expand(divide(numerator, denominator))
    if x not in below:
        return plus(*[times(m, together(c)) for m, c in gather(expr, lambda part: part is x).items()])
    exchange = Exchange(
        frozen=lambda part: part is x or is_function(part) or is_inexact(part) or _is_root(part)
    )
    fractions: dict[Expr, list[Expr]] = defaultdict(list)
    for monomial, coefficient in collect(numerator, lambda part: part is x).items():
        pieces = sympy.apart(exchange.there(divide(monomial, denominator)), exchange.there(x))
        for term in terms_of(exchange.back(pieces)):
            pole = _pole(term, x)
            fractions[pole].append(times(coefficient, divide(term, pole)))
    return plus(*[times(together(plus(*residues)), pole) for pole, residues in fractions.items()])


def _is_variable(part: Expr) -> bool:
    return is_function(part) or (isinstance(part, Symbol) and part.name not in CONSTANTS)


def _symbols_last(part: Expr) -> tuple[bool, Key]:
    return isinstance(part, Symbol), sort_key(part)


def _pole(term: Expr, x: Expr) -> Expr:
    """The reciprocal of a polynomial in x among the factors of a partial fraction, or else its power of x."""
    powers = [factor for factor in factors_of(term) if x in variables([split_power(factor)[0]])]
    below = split_fraction(times(*powers))[1]
    return times(*powers) if below is ONE else divide(ONE, below)


def _checked(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """`function`, but the identity where it is seen to change the value."""
    return lambda expr: expr if differ(expr, result := function(expr)) else result


def _is_root(part: Expr) -> bool:
    return not isinstance(split_power(part)[1], Integer)


def _is_opaque(part: Expr) -> bool:
    """Whether `part` is a call that SymPy cannot simplify, and would only be slowed by."""
    return is_function(part) and part.head not in _SIMPLIFIABLE
