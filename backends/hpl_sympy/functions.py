"""HPLs as SymPy functions.

The methods only pass the work on to hpl_bridge. The modules that carry it there need these classes, so a
method imports them when it runs.
"""

from typing import Any

import sympy
from sympy.core.evalf import pure_complex
from sympy.core.function import ArgumentIndexError, DefinedFunction
from sympy.printing.pycode import SymPyPrinter

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.indices import has_only_integers, to_m_notation, to_word
from hpl_bridge.symbolic.calculus.derivative import derivative
from hpl_sympy.indices import Indices, as_indices, latex_of

_SPECIAL_POINTS = (0, 1, -1, sympy.I, -sympy.I)


class IteratedIntegral(DefinedFunction):
    """What an HPL and Nielsen's polylogarithm share, as functions of their `argument`."""

    is_commutative = True
    _position: int

    @property
    def argument(self) -> Any:
        return self.args[self._position]

    @property
    def is_number(self) -> bool:
        return all(arg.is_number or isinstance(arg, Indices) for arg in self.args)

    def _eval_evalf(self, prec: int) -> Any:
        from hpl_sympy.numerics import evalf

        return evalf(self, prec) if self.is_number else None

    def _inexact_value(self) -> Any:
        bits = [part._prec for part in pure_complex(self.argument, or_real=True) or () if part.is_Float]
        return self._eval_evalf(max(bits)) if bits else None

    def _eval_derivative(self, x: Any) -> Any:
        if any(arg.has(x) for position, arg in enumerate(self.args) if position != self._position):
            return None
        return self.fdiff(self._position + 1) * self.argument.diff(x)

    def fdiff(self, argindex: int = 1) -> Any:
        from hpl_sympy.evaluation import through

        if argindex != self._position + 1:
            raise ArgumentIndexError(self, argindex)
        z = sympy.Dummy("z")
        generic = self.func(*self.args[: self._position], z, *self.args[argindex:])
        return through(derivative, generic, z).subs(z, self.argument)

    def _eval_nseries(self, x: Any, n: Any, logx: Any, cdir: Any = 0) -> Any:
        from hpl_sympy.expansions import nseries

        return nseries(self, x, n, logx, cdir) if self.has(x) else self

    def _eval_as_leading_term(self, x: Any, logx: Any, cdir: Any) -> Any:
        from hpl_sympy.expansions import leading_term

        return leading_term(self, x, logx, cdir)

    def _eval_is_meromorphic(self, x: Any, a: Any) -> bool | None:
        return None if self.has(x) else True


class HPL(IteratedIntegral):
    """The harmonic polylogarithm `HPL(indices, x)`.

    The indices are integers, in m- or a-notation, and `plus` and `minus`. A real x on a cut is taken at
    x + i0; `HPL(indices, x, -1)` takes it at x - i0.
    """

    nargs = (2, 3)
    _position = 1

    def __new__(cls, indices: Any, x: Any, side: Any = None, **options: Any) -> Any:
        indices = as_indices(indices)
        if isinstance(indices, Indices) and has_only_integers(indices.letters):
            indices = Indices(*to_m_notation(to_word(indices.letters)))
        sides = () if side is None else (_as_side(side),)
        return super().__new__(cls, indices, sympy.sympify(x, strict=True), *sides, **options)

    @classmethod
    def eval(cls, indices: Any, x: Any, *side: Any) -> Any:
        from hpl_sympy.evaluation import attempt, rule

        if not isinstance(indices, Indices):
            return None
        if not indices.letters:
            return sympy.S.One
        if x is sympy.nan:
            return x
        if x in _SPECIAL_POINTS:
            return attempt("HPL", indices, x, *[rule("AnalyticContinuationSign", sign) for sign in side])
        return cls(indices, x, *side, evaluate=False)._inexact_value() if x.has(sympy.Float) else None

    @property
    def indices(self) -> Any:
        return self.args[0] if self.args[0].is_Symbol else tuple(self.args[0])

    @property
    def side(self) -> Any:
        """The sign of the infinitesimal imaginary part of a real argument."""
        return self.args[2] if len(self.args) > 2 else sympy.S.One

    def _eval_derivative(self, x: Any) -> Any:
        return super()._eval_derivative(x) if isinstance(self.args[0], Indices) else None

    def _eval_is_finite(self) -> bool | None:
        x = self.argument
        return True if x.is_finite and all((x - point).is_zero is False for point in (0, 1, -1)) else None

    def _eval_is_extended_real(self) -> bool | None:
        return True if self.argument.is_positive and (1 - self.argument).is_positive else None

    def _eval_conjugate(self) -> Any:
        if self.is_extended_real:
            return self
        sides = () if self.side == -1 else (-self.side,)
        return self.func(self.args[0], self.argument.conjugate(), *sides)

    def _eval_expand_func(self, **hints: Any) -> Any:
        from hpl_sympy.evaluation import call

        return call("HPLConvertToKnownFunctions", self)

    def _eval_rewrite_as_polylog(self, *args: Any, **hints: Any) -> Any:
        return self.func(*args, evaluate=False)._eval_expand_func()

    def _eval_rewrite_as_log(self, *args: Any, **hints: Any) -> Any:
        known = self._eval_rewrite_as_polylog(*args)
        return None if known.has(sympy.polylog, IteratedIntegral) else known

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        argument = printer._print(self.argument)
        if len(self.args) > 2:
            shift = {1: "+ i0", -1: "- i0"}.get(
                self.side
            ) or rf"+ i0 \left({printer._print(self.side)}\right)"
            argument = f"{argument} {shift}"
        return latex_call(f"H_{{{latex_of(self.args[0], printer)}}}", argument, exp)

    def _code(self, printer: Any, function: str) -> str:
        if not isinstance(self.args[0], Indices):
            raise UnsupportedError(f"there is no code for {self}, whose indices are not definite")
        x, side = printer._print(self.argument), printer._print(self.side)
        return f"{printer._module_format(function)}({self.args[0].letters!r}, {x}, {side})"

    def _mpmathcode(self, printer: Any) -> str:
        return self._code(printer, "hpl_sympy.numerics.mpmath_hpl")

    def _numpycode(self, printer: Any) -> str:
        return self._code(printer, "hpl_numpy.hpl")

    def _pythoncode(self, printer: Any) -> str:
        symbolic = isinstance(printer, SymPyPrinter)
        return self._code(printer, "hpl_sympy.HPL" if symbolic else "hpl_sympy.numerics.float_hpl")


class nielsen(IteratedIntegral):
    """`nielsen(n, p, x)` is Mathematica's `PolyLog[n, p, x]`. On its cut it follows `polylog`."""

    nargs = 3
    _position = 2

    @classmethod
    def eval(cls, n: Any, p: Any, x: Any) -> Any:
        if p == 1:
            return sympy.polylog(n + 1, x)
        if n.is_Integer and p.is_Integer and (x in (0, 1, -1) or x.has(sympy.Float)):
            harmonic = cls(n, p, x, evaluate=False).rewrite(HPL)
            return None if isinstance(harmonic, IteratedIntegral) else harmonic
        return None

    def _eval_rewrite_as_HPL(self, n: Any, p: Any, x: Any, **hints: Any) -> Any:
        definite = n.is_Integer and p.is_Integer and n > 0 and p > 0
        return HPL(to_word((n + 1, *[1] * (p - 1))), x, -1) if definite else None

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        n, p, x = map(printer._print, self.args)
        return latex_call(f"S_{{{n},{p}}}", x, exp)

    def _mpmathcode(self, printer: Any) -> str:
        harmonic = self.rewrite(HPL)
        if isinstance(harmonic, nielsen):
            raise UnsupportedError(f"there is no code for {self}, whose indices are not positive integers")
        return printer._print(harmonic)

    _numpycode = _pythoncode = _mpmathcode


def latex_call(name: str, argument: str, exponent: str | None) -> str:
    power = "" if exponent is None else f"^{{{exponent}}}"
    return rf"{name}{power}\left({argument}\right)"


def _as_side(given: Any) -> Any:
    side = sympy.sympify(given, strict=True)
    if not side.is_number:
        return side
    if not (side.is_positive or side.is_negative):
        raise EvaluationError(f"the side of a cut must be 1, -1 or a symbol, not {side}")
    # Only the sign counts, which `nfloat` and `subs(1, 2)` keep.
    return sympy.sign(side)
