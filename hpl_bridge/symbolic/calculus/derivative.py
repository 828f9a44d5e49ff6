"""Derivatives."""

from collections.abc import Callable, Mapping

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import HALF, IMAGINARY_UNIT, MINUS_ONE, ONE, ZERO, Call, Expr, Integer, S, is_call
from hpl_bridge.expr.arithmetic import divide, negate, plus, power, rebuild, subtract, times
from hpl_bridge.expr.harmonic import as_hpl, hpl
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.indices import MINUS, PLUS, Letter

Fallback = Callable[[Call, Expr], Expr | None]

_TWO = Integer(2)


def _square(z: Expr) -> Expr:
    return power(z, _TWO)


def _over(z: Expr) -> Expr:
    return power(z, MINUS_ONE)


def _over_root(*factors: Expr) -> Expr:
    return times(*[power(factor, negate(HALF)) for factor in factors])


def _gaussian(z: Expr) -> Expr:
    return times(_TWO, _over_root(S.Pi), power(S.E, negate(_square(z))))


_WEIGHT_FUNCTIONS: Mapping[Letter, Callable[[Expr], Expr]] = {
    0: _over,
    1: lambda z: _over(subtract(ONE, z)),
    -1: lambda z: _over(plus(ONE, z)),
    PLUS: lambda z: divide(_TWO, subtract(ONE, _square(z))),
    MINUS: lambda z: divide(times(_TWO, z), subtract(ONE, _square(z))),
}

_OF_ONE_ARGUMENT: Mapping[Expr, Callable[[Expr], Expr]] = {
    S.Log: _over,
    S.Sin: S.Cos,
    S.Cos: lambda z: negate(S.Sin(z)),
    S.Tan: lambda z: _square(S.Sec(z)),
    S.Cot: lambda z: negate(_square(S.Csc(z))),
    S.Sec: lambda z: times(S.Sec(z), S.Tan(z)),
    S.Csc: lambda z: times(MINUS_ONE, S.Csc(z), S.Cot(z)),
    S.Sinh: S.Cosh,
    S.Cosh: S.Sinh,
    S.Tanh: lambda z: _square(S.Sech(z)),
    S.Coth: lambda z: negate(_square(S.Csch(z))),
    S.Sech: lambda z: times(MINUS_ONE, S.Sech(z), S.Tanh(z)),
    S.Csch: lambda z: times(MINUS_ONE, S.Csch(z), S.Coth(z)),
    S.ArcSin: lambda z: _over_root(subtract(ONE, _square(z))),
    S.ArcCos: lambda z: negate(_over_root(subtract(ONE, _square(z)))),
    S.ArcTan: lambda z: _over(plus(ONE, _square(z))),
    S.ArcCot: lambda z: negate(_over(plus(ONE, _square(z)))),
    S.ArcSinh: lambda z: _over_root(plus(ONE, _square(z))),
    S.ArcCosh: lambda z: _over_root(subtract(z, ONE), plus(z, ONE)),
    S.ArcTanh: lambda z: _over(subtract(ONE, _square(z))),
    S.ArcCoth: lambda z: _over(subtract(ONE, _square(z))),
    S.Gamma: lambda z: times(S.Gamma(z), S.PolyGamma(ZERO, z)),
    S.LogGamma: lambda z: S.PolyGamma(ZERO, z),
    S.PolyGamma: lambda z: S.PolyGamma(ONE, z),
    S.Erf: _gaussian,
    S.Erfc: lambda z: negate(_gaussian(z)),
    S.Erfi: lambda z: _gaussian(times(IMAGINARY_UNIT, z)),
    S.ProductLog: lambda z: divide(S.ProductLog(z), times(z, plus(ONE, S.ProductLog(z)))),
}

# The functions whose derivatives, where no rule gives them, have no better name than Derivative[...].
_OWN_DERIVATIVES = frozenset(
    (S.HPL, S.PolyLog, S.PolyGamma, S.Zeta, S.Abs, S.Arg, S.Conjugate, S.Im, S.Re, S.Sign, S.DiracDelta)
)
_THREADED = frozenset((S.List, S.Equal))


def derivative(expr: Expr, variable: Expr, fallback: Fallback = lambda call, variable: None) -> Expr:
    """The derivative of `expr`.

    `fallback` is asked about calls that no rule here covers; where it gives None they get a `Derivative`.
    """
    done: dict[Expr, Expr] = {variable: ONE}
    varies = dependence(variable)

    def visit(part: Expr) -> Expr:
        if part not in done:
            done[part] = (
                of_call(part) if isinstance(part, Call) and (varies(part) or part.head is S.List) else ZERO
            )
        return done[part]

    def of_call(call: Call) -> Expr:
        head, args = call.head, call.args
        if head is S.Plus:
            return plus(*map(visit, args))
        if head in _THREADED:
            return Call(head, map(visit, args))
        if head is S.If and len(args) > 1:
            return S.If(args[0], *map(visit, args[1:]))
        if head in (S.Integrate, S.HPLInt) and len(args) == 2:
            return _of_integral(call, variable, visit)
        varying = [position for position, arg in enumerate(args) if varies(arg)]
        partials = [_partial(call, position) for position in varying]
        if None in partials and head not in _OWN_DERIVATIVES and (result := fallback(call, variable)):
            return result
        return plus(
            *[
                times(partial or _unknown_partial(call, position), visit(args[position]))
                for position, partial in zip(varying, partials, strict=True)
            ]
        )

    return visit(expr)


def dependence(variable: Expr) -> Callable[[Expr], bool]:
    """A test for holding `variable`, which remembers the parts that it has seen."""
    known = {variable: True}

    def varies(expr: Expr) -> bool:
        if expr not in known:
            known[expr] = isinstance(expr, Call) and (any(map(varies, expr.args)) or varies(expr.head))
        return known[expr]

    return varies


def holds_hpl_of(expr: Expr, variable: Expr) -> bool:
    varies = dependence(variable)
    return any(part.head is S.HPL and varies(part) for part in parts(expr))


def function_of(call: Call) -> Expr:
    """The f of `f[x]` and of `Derivative[n][f][x]`."""
    head = call.head
    return head.args[0] if isinstance(head, Call) and is_call(head.head, S.Derivative) and head.args else head


def _partial(call: Call, position: int) -> Expr | None:
    head, args = call.head, call.args
    z = args[position]
    if head is S.Times:
        return times(*args[:position], *args[position + 1 :])
    if head is S.Power and len(args) == 2:
        base, exponent = args
        if position == 0:
            return times(exponent, power(base, subtract(exponent, ONE)))
        return call if base is S.E else times(call, S.Log(base))
    if len(args) == 1:
        return _OF_ONE_ARGUMENT[head](z) if head in _OF_ONE_ARGUMENT else None
    if position == 1 and (harmonic := as_hpl(call)):
        word = harmonic.word
        return times(_WEIGHT_FUNCTIONS[word[0]](z), hpl(word[1:], z, harmonic.sign)) if word else ZERO
    if is_call(call, S.ArcTan, 2):
        x, y = args
        return divide(x if position else negate(y), plus(_square(x), _square(y)))
    if position != len(args) - 1:
        return None
    if head is S.PolyLog:
        return _of_polylog(*args) if len(args) <= 3 else None
    if is_call(call, S.PolyGamma, 2):
        return S.PolyGamma(plus(args[0], ONE), z)
    if head in (S.Zeta, S.HurwitzZeta) and len(args) == 2:
        return times(MINUS_ONE, args[0], head(plus(args[0], ONE), z))
    return None


def _of_polylog(n: Expr, *rest: Expr) -> Expr:
    *depth, z = rest
    p = depth[0] if depth else ONE
    logarithm = negate(S.Log(subtract(ONE, z)))
    if not depth and n is ONE:
        return _over(subtract(ONE, z))
    if not depth and n is _TWO:
        return divide(logarithm, z)
    if n is ONE:
        return divide(power(logarithm, p), times(z, S.Factorial(p)))
    return divide(S.PolyLog(subtract(n, ONE), *rest), z)


def _unknown_partial(call: Call, position: int) -> Expr:
    function, orders = call.head, [_no_order(arg) for arg in call.args]
    if is_call(operator := function.head, S.Derivative, len(orders)):
        function, orders = function_of(call), list(operator.args)
    if is_call(orders[position], S.List):
        raise UnsupportedError(f"cannot differentiate {call} through the list {call.args[position]}")
    orders[position] = plus(orders[position], ONE)
    return S.Derivative(*orders)(function)(*call.args)


def _no_order(arg: Expr) -> Expr:
    return S.List(*map(_no_order, arg.args)) if is_call(arg, S.List) else ZERO


def _of_integral(call: Call, variable: Expr, differentiate: Callable[[Expr], Expr]) -> Expr:
    """Leibniz's rule."""
    integrand, domain = call.args
    if domain is variable:
        return integrand
    if not is_call(domain, S.List, 3):
        return call.head(differentiate(integrand), domain)
    dummy, start, end = domain.args
    inside = ZERO if dummy is variable else differentiate(integrand)
    terms: list[Expr] = [] if inside is ZERO else [call.head(inside, domain)]
    for bound, sign in ((end, ONE), (start, MINUS_ONE)):
        if (speed := differentiate(bound)) is not ZERO:
            terms.append(times(sign, speed, rewrite(integrand, {dummy: bound}.get, rebuild)))
    return plus(*terms)
