"""From the intermediate form to SymPy."""

from collections.abc import Iterable
from typing import Any

import sympy
from sympy.core.symbol import Str
from sympy.logic.boolalg import Boolean

import hpl_bridge
from hpl_bridge import limits
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, Complex, Expr, Integer, Rational, Real, S, String, Symbol, is_call
from hpl_bridge.expr.harmonic import SIGN_OPTIONS
from hpl_sympy.correspondence import FUNCTIONS, REVERSED
from hpl_sympy.floats import to_float
from hpl_sympy.functions import HPL
from hpl_sympy.names import Names, inert

_ORDERINGS = ("Equal", "Less", "LessEqual", "Greater", "GreaterEqual")
_DIRECTIONS = {"FromAbove": "+", "FromBelow": "-"}


def to_sympy(expr: Expr | str, symbols: Iterable[Any] = ()) -> Any:
    """An expression, or Mathematica text, as a SymPy object. Text is read but not evaluated.

    `symbols` are SymPy symbols and functions, perhaps with assumptions, to be used for their names.
    """
    if not isinstance(expr, Expr | str):
        raise TypeError(f"to_sympy takes an expression or Mathematica text, not {type(expr).__name__}")
    with limits.deep_stack():
        return IntoSympy(Names(symbols))(hpl_bridge.parse(expr) if isinstance(expr, str) else expr)


class IntoSympy:
    """Converts each distinct part once."""

    def __init__(self, names: Names) -> None:
        self._names = names
        self._done: dict[Expr, Any] = {}

    def __call__(self, expr: Expr) -> Any:
        if expr not in self._done:
            self._done[expr] = self._call(expr) if isinstance(expr, Call) else self._atom(expr)
        return self._done[expr]

    def _atom(self, expr: Expr) -> Any:
        match expr:
            case Integer() | Rational():
                return sympy.Rational(int(expr.value.numerator), int(expr.value.denominator))
            case Real():
                return to_float(expr)
            case Complex():
                return self(expr.real) + sympy.I * self(expr.imag)
            case String():
                return Str(expr.value)
        assert isinstance(expr, Symbol)
        return self._names.symbol(expr)

    def _call(self, call: Call) -> Any:
        head, args = call.head, [self(arg) for arg in call.args]
        if not isinstance(head, Symbol):
            return self._compound(call, args)
        try:
            result = _arithmetic(head.name, args)
            if result is None:
                result = self._structured(call, head.name, args)
            if result is None:
                result = _function(head.name, args)
        except (TypeError, AttributeError):
            # SymPy refuses some things that Mathematica keeps, such as I < 1.
            result = None
        return self._names.function(head)(*args) if result is None else result

    def _structured(self, call: Call, name: str, args: list[Any]) -> Any:
        """The calls that hold lists or rules with a meaning of their own."""
        last = call.args[-1] if args else None
        match name, args:
            case "HPL", [indices, x]:
                return HPL(indices, x)
            case "HPL", [indices, x, option] if is_call(last, S.Rule, 2) and last.args[0] in SIGN_OPTIONS:
                return HPL(indices, x, option.args[1])
            case "Integrate", [integrand, *ranges] if ranges and all(map(_is_range, ranges)):
                return sympy.Integral(integrand, *ranges[::-1])
            case "Sum" | "Product", [term, *ranges] if ranges and all(len(r) == 3 for r in ranges):
                return getattr(sympy, name)(term, *ranges[::-1])
            case "D", [function, *variables] if variables and all(map(_is_range, variables)):
                return sympy.Derivative(function, *variables)
            case "Limit", [function, point, *options] if point.func == inert("Rule") and len(options) < 2:
                direction = _DIRECTIONS.get(str(options[0].args[-1])) if options else "+-"
                return direction and sympy.Limit(function, *point.args, direction)
            case "Piecewise", [sympy.Tuple() as pieces, *default] if len(default) < 2:
                return sympy.Piecewise(*pieces, (default[0] if default else 0, True))
            case "HypergeometricPFQ", [sympy.Tuple() as upper, sympy.Tuple() as lower, z]:
                return sympy.hyper(upper, lower, z)
            case "SeriesData", [_, _, sympy.Tuple(), sympy.Integer(), sympy.Integer(), sympy.Integer()]:
                return _series(*args)
        return None

    def _compound(self, call: Call, args: list[Any]) -> Any:
        head = call.head
        if isinstance(head, Call) and is_call(head.head, S.Derivative, len(args)) and len(head.args) == 1:
            orders = [self(order) for order in head.head.args]
            if all(order.is_Integer and order >= 0 for order in orders):
                return self._derivative(head.args[0], orders, call.args)
        return inert("Construct")(self(head), *args)

    def _derivative(self, function: Expr, orders: list[Any], points: tuple[Expr, ...]) -> Any:
        dummies = {i: sympy.Dummy("xi") for i, order in enumerate(orders) if order}
        slots = [self._names.name_of(dummies[i]) if i in dummies else point for i, point in enumerate(points)]
        derivative = self(function(*slots))
        for i, dummy in dummies.items():
            derivative = sympy.Derivative(derivative, (dummy, orders[i]))
        for i, dummy in dummies.items():
            point = self(points[i])
            if point.is_Symbol and not derivative.has(point):
                derivative = derivative.xreplace({dummy: point})
            else:
                derivative = sympy.Subs(derivative, dummy, point)
        return derivative


def _is_range(item: Any) -> bool:
    return item.is_Symbol or (isinstance(item, sympy.Tuple) and len(item) in (2, 3) and item[0].is_Symbol)


def _arithmetic(name: str, args: list[Any]) -> Any:
    if not all(isinstance(arg, sympy.Expr) for arg in args):
        return None
    match name, args:
        case "Plus", _:
            return sympy.Add(*args)
        case "Times", _:
            return sympy.Mul(*args)
        case "Power", [base, exponent]:
            if exponent.is_Rational and (coefficient := base.as_coeff_Mul()[0]).is_Rational:
                bits = max(abs(coefficient.p), coefficient.q).bit_length() - 1
                limits.INTEGER_DIGITS.check(bits * abs(exponent.p) // exponent.q * 3 // 10)
            return base**exponent
        case "DirectedInfinity", [direction]:
            return direction * sympy.oo
    return None


def _function(name: str, args: list[Any]) -> Any:
    match name, args:
        case "List" | "MZV" | "HPLI" | "Equal" | "Unequal" | "Element", _:
            pass
        case "And" | "Or" | "Not", _ if all(isinstance(arg, Boolean) for arg in args):
            pass
        case _ if not all(isinstance(arg, sympy.Expr) for arg in args):
            return None
        case "Inequality", _:
            steps = zip(args[::2], args[1::2], args[2::2], strict=False)
            return sympy.And(*[_function(str(relation), [a, b]) for a, relation, b in steps])
        case "Log", [base, z]:
            return sympy.log(z, base)
        case "PolyLog", [n, z] if z.free_symbols and not n.is_nonpositive:
            # SymPy would call `simplify` to see whether z is 1.
            return sympy.polylog(n, z, evaluate=False)
        case "Gamma", [a, sympy.S.Zero, z]:
            return sympy.lowergamma(a, z)
        case "Zeta", [_, a] if sympy.re(a).is_nonpositive:
            # Here Mathematica's Zeta is not Hurwitz's.
            return None
        case "HurwitzZeta", [s, a]:
            return sympy.zeta(s, a)
        case "UnitStep", [x]:
            return sympy.Heaviside(x, 1)
        case "Hypergeometric2F1", [a, b, c, z]:
            return sympy.hyper((a, b), (c,), z)
        case _, [a, b] if name in REVERSED:
            return REVERSED[name](b, a)
    if name in _ORDERINGS and len(args) > 2:
        return sympy.And(*map(FUNCTIONS[name, 2], args, args[1:]))
    function = FUNCTIONS.get((name, len(args))) or FUNCTIONS.get((name, None))
    return function and function(*args)


def _series(variable: Any, point: Any, coefficients: Any, start: Any, end: Any, denominator: Any) -> Any:
    small = 1 / variable if point.is_infinite else variable - point
    terms = [c * small ** ((start + n) / denominator) for n, c in enumerate(coefficients)]
    if not variable.is_Symbol:
        # The package's series at 1 run in the variable 1 - x.
        if len(variable.free_symbols) != 1 or not variable.as_poly().is_linear:
            raise EvaluationError(f"SymPy has no series in {variable}")
        (symbol,) = variable.free_symbols
        variable, point = symbol, (point - variable.subs(symbol, 0)) / variable.diff(symbol)
    return sympy.Add(*terms, sympy.Order(small ** (end / denominator), (variable, point)))
