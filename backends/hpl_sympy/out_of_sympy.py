"""From SymPy to the intermediate form."""

from fractions import Fraction
from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.core.symbol import Str

from hpl_bridge import limits
from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import IMAGINARY_UNIT, ZERO, Call, Expr, S, String, Symbol, rational
from hpl_bridge.expr.arithmetic import negate, plus, power, rebuild, times
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.symbolic.calculus.series_data import SeriesData
from hpl_sympy.correspondence import CONSTANTS, FUNCTIONS, REVERSED
from hpl_sympy.floats import to_real
from hpl_sympy.functions import HPL
from hpl_sympy.indices import Indices
from hpl_sympy.names import Names, inert, is_missing

_CONSTANTS: dict[Any, Expr] = {
    **{constant: Symbol(name) for name, constant in CONSTANTS.items()},
    sympy.I: IMAGINARY_UNIT,
    -sympy.oo: negate(S.Infinity),
}
_HEADS = {(function, arity): Symbol(name) for (name, arity), function in FUNCTIONS.items()}
_REVERSED = {function: Symbol(name) for name, function in REVERSED.items()}
_DIRECTIONS = {"+": String("FromAbove"), "-": String("FromBelow")}


def from_sympy(expr: Any) -> Expr:
    """A SymPy object, a number, or a list of them, as an expression whose `str` is Mathematica text."""
    with limits.deep_stack():
        return OutOfSympy(Names())(expr)


class OutOfSympy:
    """Converts each distinct part once. `for_session` keeps functions that a session refuses as SymPy's."""

    def __init__(self, names: Names, *, for_session: bool = False) -> None:
        self._for_session = for_session
        self._names = names
        self._done: dict[Any, Expr] = {}

    def __call__(self, item: Any) -> Expr:
        if isinstance(item, list | tuple | sympy.Tuple | Indices):
            return S.List(*map(self, item))
        if isinstance(item, sympy.MatrixBase | sympy.NDimArray):
            return self(item.tolist())
        if isinstance(item, dict | sympy.Dict):
            return S.List(*[S.Rule(self(key), self(value)) for key, value in item.items()])
        if isinstance(item, sympy.FunctionClass):
            return self._names.name_of(item)
        # Strict, so that text is refused and never run.
        item = sympy.sympify(item, strict=True)
        if item not in self._done:
            self._done[item] = self._compound(item) if item.args else self._atom(item)
        return self._done[item]

    def _atom(self, atom: Any) -> Expr:
        match atom:
            case sympy.Rational():
                return rational(int(atom.p), int(atom.q))
            case sympy.Float():
                return to_real(atom)
            case sympy.Symbol():
                return self._names.name_of(atom)
            case Str():
                return String(atom.name)
        return _CONSTANTS.get(atom) or self._compound(atom)

    def _compound(self, expr: Any) -> Expr:
        match expr:
            case sympy.Add() if expr.getO() is not None:
                return self._series(expr.removeO(), expr.getO())
            case sympy.Order():
                return self._series(sympy.S.Zero, expr)
            case sympy.Add():
                return plus(*map(self, expr.args))
            case sympy.Mul():
                return times(*map(self, expr.args))
            case sympy.Pow():
                return power(self(expr.base), self(expr.exp))
            case sympy.exp():
                return power(S.E, self(expr.exp))
            case HPL():
                options = [S.Rule(S.AnalyticContinuationSign, self(side)) for side in expr.args[2:]]
                return S.HPL(*map(self, expr.args[:2]), *options)
            case sympy.Derivative():
                return self._derivative(expr)
            case sympy.Subs():
                values = dict(zip(map(self, expr.variables), map(self, expr.point), strict=True))
                if not expr.has(sympy.Integral, sympy.Sum) and all(
                    map(_is_of_call, expr.atoms(sympy.Derivative))
                ):
                    return rewrite(self(expr.expr), values.get, rebuild)
                return S.ReplaceAll(self(expr.expr), S.List(*[S.Rule(*pair) for pair in values.items()]))
            case sympy.Integral() if all(len(bounds) != 2 for bounds in expr.limits):
                ranges = [bounds if len(bounds) == 3 else bounds[0] for bounds in expr.limits]
                return S.Integrate(self(expr.function), *map(self, ranges[::-1]))
            case sympy.Sum() | sympy.Product():
                return Symbol(type(expr).__name__)(self(expr.function), *map(self, expr.limits[::-1]))
            case sympy.Limit(args=(function, variable, point, direction)):
                sides = [] if point.is_infinite or str(direction) == "+-" else [_DIRECTIONS[str(direction)]]
                options = [S.Rule(S.Direction, side) for side in sides]
                return S.Limit(self(function), S.Rule(self(variable), self(point)), *options)
            case sympy.Piecewise():
                pieces = [(value, condition) for value, condition in expr.args if condition != sympy.true]
                default = expr.args[-1][0] if len(pieces) < len(expr.args) else sympy.nan
                return S.Piecewise(self(pieces), self(default))
            case sympy.Poly() | sympy.UnevaluatedExpr():
                return self(expr.args[0])
        return self._function(expr)

    def _function(self, expr: Any) -> Expr:
        function = type(expr)
        head = _HEADS.get((function, len(expr.args))) or _HEADS.get((function, None))
        if head is None and not isinstance(expr, sympy.Function):
            raise UnsupportedError(
                f"SymPy's {function.__name__} has no counterpart in Mathematica's language"
            )
        args = [self(arg) for arg in expr.args]
        match expr:
            case sympy.zeta(args=(_, a)):
                return (S.HurwitzZeta if sympy.re(a).is_nonpositive else S.Zeta)(*args)
            case sympy.lowergamma():
                return S.Gamma(args[0], ZERO, args[1])
            case sympy.Heaviside(args=(_, sympy.S.One)):
                return S.UnitStep(args[0])
            case sympy.Heaviside(args=(_, sympy.S.Half)):
                return S.HeavisideTheta(args[0])
            case sympy.hyper() if (len(expr.ap), len(expr.bq)) == (2, 1):
                return S.Hypergeometric2F1(*map(self, (*expr.ap, *expr.bq, expr.argument)))
            case sympy.hyper():
                return S.HypergeometricPFQ(*args)
        if function == inert("Construct") and args:
            return Call(args[0], args[1:])
        if head is None and function in _REVERSED:
            return _REVERSED[function](*args[::-1])
        if head is None or (self._for_session and is_missing(head)):
            head = self._names.name_of(function)
        return Call(head, args)

    def _derivative(self, expr: Any) -> Expr:
        call = self(expr.expr)
        if not _is_of_call(expr):
            return S.D(call, *[self(x if n == 1 else (x, n)) for x, n in expr.variable_count])
        assert isinstance(call, Call)
        orders = [sum(n for x, n in expr.variable_count if x == arg) for arg in expr.expr.args]
        return S.Derivative(*map(self, orders))(call.head)(*call.args)

    def _series(self, terms: Any, order: Any) -> Expr:
        if len(order.variables) != 1:
            raise UnsupportedError("an order term in several variables has no SeriesData")
        (variable,), (point,) = order.variables, order.point
        small = sympy.Dummy("t", positive=True)
        away = {variable: 1 / small if point.is_infinite else point + small}
        back = {small: 1 / variable if point.is_infinite else variable - point}
        end = min(powers_of(small, order.expr.xreplace(away)))
        powers = powers_of(small, terms.xreplace(away))
        coefficients = {as_fraction(e): self(c.xreplace(back)) for e, c in powers.items() if e < end}
        return SeriesData(self(variable), self(point), coefficients, as_fraction(end)).to_expr()


def powers_of(small: Any, expr: Any) -> dict[Any, Any]:
    """The coefficient of each rational power of `small`; logarithms of it stay in the coefficients."""
    coefficients: dict[Any, Any] = {}
    for term in sympy.Add.make_args(sympy.expand_mul(expr, deep=False)):
        exponent = term.as_powers_dict().get(small, sympy.S.Zero)
        exponent = sympy.sympify(exponent, strict=True).as_coeff_Add(rational=True)[0]
        coefficients[exponent] = coefficients.get(exponent, 0) + term / small**exponent
    return {exponent: coefficient for exponent, coefficient in coefficients.items() if coefficient != 0}


def as_fraction(number: Any) -> Fraction:
    return Fraction(int(number.p), int(number.q))


def _is_of_call(derivative: Any) -> bool:
    """Whether `derivative` is of an undefined function, each variable being one whole argument."""
    args = derivative.expr.args
    return isinstance(derivative.expr, AppliedUndef) and all(
        x.is_Symbol and x in args and sum(arg.has(x) for arg in args) == 1
        for x, _ in derivative.variable_count
    )
