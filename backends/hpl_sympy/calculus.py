"""Calculus of the functions that hpl_bridge has no methods for. What SymPy leaves undone is refused."""

from typing import Any

import sympy

from hpl_bridge import limits
from hpl_bridge.errors import DivergenceError, EvaluationError, UnsupportedError
from hpl_bridge.expr import MINUS_ONE, ONE, Expr, S, String, is_call
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.arguments import integer
from hpl_bridge.language.declaration import TRUE
from hpl_bridge.symbolic.calculus.series_data import SeriesData
from hpl_sympy.assumptions import Assumptions
from hpl_sympy.checking import differ, integral_differs, limit_differs
from hpl_sympy.exchange import Exchange
from hpl_sympy.out_of_sympy import as_fraction, powers_of

_SIDES = {
    **dict.fromkeys((String("FromAbove"), MINUS_ONE), "+"),
    **dict.fromkeys((String("FromBelow"), ONE), "-"),
    **dict.fromkeys((String("TwoSided"), S.Reals, S.Automatic), "+-"),
}


def differentiate(expr: Expr, *specifications: Expr) -> Expr:
    exchange = Exchange(frozen=lambda part: any(part is listed(item)[0] for item in specifications))
    function = exchange.there(expr)
    result = sympy.diff(function, *map(exchange.there, specifications))
    for undone in result.atoms(sympy.Derivative):
        if getattr(undone.expr, "mathematica", not isinstance(undone.expr, sympy.core.function.AppliedUndef)):
            raise UnsupportedError(f"there is no rule for the derivative of {brief(expr)}")
    return exchange.back(result)


def series(
    expr: Expr, specification: Expr, *, Assumptions: Expr = TRUE, Direction: Expr = S.Automatic
) -> Expr:
    variable, point, last = _triple(specification)
    order = integer(last, "the order of a series")
    limits.SERIES_ORDER.check(abs(order))
    exchange, function, x, assumed = _set_up(expr, variable, Assumptions)
    centre, side = exchange.there(point), -1 if _side(Direction) == "-" else 1
    small = sympy.Dummy("t", positive=True)
    if centre.is_infinite:
        side = sympy.sign(centre)
    away, back = (
        (side / small, side / x) if centre.is_infinite else (centre + side * small, side * (x - centre))
    )
    expansion = assumed.apply(lambda f: sympy.series(f, small, 0, max(0, order + 1)), function.subs(x, away))
    remainder = expansion.getO() if expansion.is_Add or expansion.is_Order else None
    terms = {e: c for e, c in powers_of(small, expansion.removeO()).items() if e <= order}
    slow = {sympy.log(small): sympy.Dummy()}
    if _is_undone(expansion.removeO()) or any(c.xreplace(slow).has(small) for c in terms.values()):
        raise UnsupportedError("SymPy finds no series in powers and logarithms")
    if remainder is not None and remainder.getn() <= order:
        raise UnsupportedError("SymPy does not reach that order")
    step = sympy.Rational(1, sympy.ilcm(1, 1, *[exponent.q for exponent in terms]))
    coefficients = {as_fraction(e): exchange.back(c.subs(small, back) * side**e) for e, c in terms.items()}
    return SeriesData(variable, point, coefficients, as_fraction(order + step)).to_expr()


def limit(expr: Expr, rule: Expr, *, Assumptions: Expr = TRUE, Direction: Expr = S.Automatic) -> Expr:
    if not is_call(rule, S.Rule, 2):
        raise EvaluationError(f"Limit takes x -> x0, not {brief(rule)}")
    exchange, function, x, assumed = _set_up(expr, rule.args[0], Assumptions)
    point = exchange.there(rule.args[1])

    def from_side(side: str) -> Any:
        def checked(problem: Any) -> Any:
            f, t, target = problem
            value = sympy.limit(f, t, target, side)
            if value.has(sympy.Limit) or limit_differs(value, f, t, target, side):
                raise UnsupportedError("SymPy does not find the limit")
            return value

        moving = sympy.Dummy("x", real=point.is_extended_real or None)
        return assumed.apply(checked, sympy.Tuple(function.subs(x, moving), moving, point))

    first, *others = map(from_side, "+" if point.is_infinite else _side(Direction))
    if first.has(sympy.AccumBounds) or any(
        sympy.simplify(other - first) != 0 for other in {*others} - {first}
    ):
        return S.Indeterminate
    if first.has(sympy.oo, -sympy.oo, sympy.zoo, sympy.nan) and first.free_symbols:
        raise UnsupportedError("the limit depends on the signs of its parameters")
    return exchange.back(first)


def integrate(expr: Expr, domain: Expr, *, Assumptions: Expr = TRUE) -> Expr:
    variable, *ends = _triple(domain) if is_call(domain, S.List) else (domain,)
    exchange, integrand, x, assumed = _set_up(expr, variable, Assumptions)
    problem = sympy.Tuple(integrand, x, *map(exchange.there, ends))
    result = assumed.apply(lambda items: (_definite if ends else _primitive)(*items), problem)
    if isinstance(result, sympy.Tuple):
        return S.ConditionalExpression(*map(exchange.back, result))
    return exchange.back(result)


def _primitive(integrand: Any, x: Any) -> Any:
    """A primitive for generic values of the parameters, as Mathematica gives."""
    result = _unwound(sympy.integrate(integrand, x, conds="none"))
    if _is_undone(result):
        raise UnsupportedError("SymPy finds no primitive")
    if differ(result.diff(x), integrand):
        raise UnsupportedError("SymPy's primitive does not have the integrand for its derivative")
    return result


def _definite(integrand: Any, x: Any, start: Any, end: Any) -> Any:
    """The value, or a pair of the value and the condition for it."""
    if (start, end) == (0, 1) and (euler := _euler_integral(integrand, x)) is not None:
        return euler
    # Only Meijer's G-functions tell for which parameters an integral converges.
    with_parameters = any(power.exp.free_symbols - {x} for power in integrand.atoms(sympy.Pow))
    result = sympy.integrate(integrand, (x, start, end), meijerg=with_parameters or None)
    if with_parameters and isinstance(result, sympy.Integral):
        result = sympy.integrate(integrand, (x, start, end))
    value, condition = result, sympy.true
    if isinstance(folded := sympy.piecewise_fold(result), sympy.Piecewise) and folded.has(sympy.Integral):
        value, condition = folded.args[0]
    value = _unwound(sympy.hyperexpand(_unwound(value)))
    if value.has(sympy.gamma):
        value = sympy.gammasimp(value)
    if value in (sympy.oo, -sympy.oo):
        raise DivergenceError("the integral diverges")
    if _is_undone(value):
        raise UnsupportedError("SymPy does not find the integral")
    if integral_differs(value, condition, integrand, x, start, end):
        raise UnsupportedError("SymPy's answer disagrees with numerical integration")
    return value if condition is sympy.true else sympy.Tuple(value, _by_real_parts(condition))


def _euler_integral(integrand: Any, x: Any) -> Any:
    """As `_definite` over (0, 1), for a polynomial times powers of x, 1 - x and their logarithms; or None."""
    exponents = dict.fromkeys((x, 1 - x, sympy.log(x), sympy.log(1 - x)), sympy.S.Zero)
    constant, varying = integrand.as_independent(x, as_Add=False)
    polynomial = sympy.S.One
    for factor in sympy.Mul.make_args(varying):
        base, exponent = factor.as_base_exp()
        bases = (x, 1 - x) if base == x * (1 - x) else (base,)
        if bases[0] in exponents and not exponent.has(x):
            exponents.update({base: exponents[base] + exponent for base in bases})
        elif factor.is_polynomial(x):
            polynomial *= factor
        else:
            return None
    a, b, m, n = exponents.values()
    condition = sympy.And(_is_integrable(a), _is_integrable(b))
    if condition is sympy.false or not all(k.is_Integer and k >= 0 for k in (m, n)):
        return None
    p, q = sympy.symbols("p q", cls=sympy.Dummy)
    beta = sympy.gamma(p + 1) * sympy.gamma(q + 1) / sympy.gamma(p + q + 2)
    if b == n == 0:
        beta = 1 / (p + 1)
    moment = beta.diff((p, m), (q, n))
    terms = [c * moment.subs({p: a + k, q: b}) for (k,), c in sympy.Poly(polynomial, x).terms()]
    value = constant * sympy.Add(*(terms if m or n else map(sympy.gammasimp, terms)))
    return value if condition is sympy.true else sympy.Tuple(value, condition)


def _is_integrable(exponent: Any) -> Any:
    number, rest = sympy.re(exponent + 1).as_coeff_Add()
    return (rest > -number).canonical


def _by_real_parts(condition: Any) -> Any:
    """SymPy bounds arguments on the Riemann surface of the logarithm, where that of -z may be arg(z) + π."""
    z = sympy.Wild("z")
    condition = condition.replace(sympy.Abs(sympy.arg(z) + sympy.pi), sympy.Abs(sympy.arg(-z)))
    return condition.replace(sympy.Abs(sympy.arg(z)) < sympy.pi / 2, sympy.re(z) > 0)


def _set_up(expr: Expr, variable: Expr, assumptions: Expr) -> tuple[Exchange, Any, Any, Assumptions]:
    exchange = Exchange(frozen=lambda part: part is variable)
    return exchange, exchange.there(expr), exchange.there(variable), Assumptions(exchange.there(assumptions))


def _unwound(result: Any) -> Any:
    """`result` with numbers on the Riemann surface of the logarithm taken as plain ones."""
    return result.replace(sympy.exp_polar, sympy.exp).replace(sympy.polar_lift, lambda z: z)


def _is_undone(result: Any) -> bool:
    return result.has(
        sympy.Integral, sympy.Limit, sympy.AccumBounds, sympy.nan, sympy.zoo, sympy.oo, -sympy.oo
    )


def _triple(specification: Expr) -> tuple[Expr, ...]:
    if not is_call(specification, S.List, 3):
        raise EvaluationError(f"{brief(specification)} is not a list of a variable and two values")
    return specification.args


def _side(direction: Expr) -> str:
    if direction not in _SIDES:
        raise UnsupportedError(f"SymPy cannot approach a point in the direction {brief(direction)}")
    return _SIDES[direction]
