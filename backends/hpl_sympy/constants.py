"""The values of HPLs at 1 and at I, as SymPy numbers."""

from typing import Any

import sympy
from sympy.core.function import DefinedFunction
from sympy.core.numbers import NumberSymbol
from sympy.printing.pycode import SymPyPrinter

from hpl_sympy.functions import latex_call
from hpl_sympy.indices import Indices, as_indices, latex_of


class _Constant:
    """A number that the ball backend evaluates."""

    __slots__ = ()

    def _eval_evalf(self: Any, prec: int) -> Any:
        from hpl_sympy.numerics import evalf

        return evalf(self, prec) if self.is_number else None

    def _mpmathcode(self, printer: Any) -> str:
        from hpl_sympy.out_of_sympy import from_sympy

        return f"{printer._module_format('hpl_sympy.numerics.mpmath_constant')}({str(from_sympy(self))!r})"

    def _numpycode(self: Any, printer: Any) -> str:
        value = complex(self.evalf(20))
        return f"({value if value.imag else value.real!r})"

    def _pythoncode(self: Any, printer: Any) -> str:
        if not isinstance(printer, SymPyPrinter):
            return self._numpycode(printer)
        name = printer._module_format(f"hpl_sympy.{type(self).__name__ if self.args else self}")
        return f"{name}({sympy.srepr(self.args[0])})" if self.args else name


class _IndexedConstant(_Constant, DefinedFunction):
    nargs = 1
    is_commutative = True

    def __new__(cls, indices: Any, **options: Any) -> Any:
        return super().__new__(cls, as_indices(indices), **options)

    @classmethod
    def eval(cls, indices: Any) -> Any:
        from hpl_sympy.evaluation import attempt

        return attempt(cls.__name__, indices) if isinstance(indices, Indices) else None

    @property
    def is_number(self) -> bool:
        return isinstance(self.args[0], Indices)

    def _eval_is_finite(self) -> bool | None:
        return self.is_number or None

    def _eval_derivative(self, x: Any) -> Any:
        return None if self.has(x) else sympy.S.Zero

    def _eval_nseries(self, x: Any, n: Any, logx: Any, cdir: Any = 0) -> Any:
        if self.has(x):
            raise sympy.PoleError(f"cannot expand {self} in an index")
        return self


class MZV(_IndexedConstant):
    """`MZV(indices)` is a strict sum, its first index outermost; a negative index alternates."""

    def _eval_is_extended_real(self) -> bool | None:
        return self.is_number or None

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        return latex_call(r"\zeta", latex_of(self.args[0], printer), exp)


class HPLI(_IndexedConstant):
    """`HPLI(indices)` is the HPL at the imaginary unit."""

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        return latex_call(f"H_{{{latex_of(self.args[0], printer)}}}", "i", exp)


class NamedConstant(_Constant, NumberSymbol):
    """One of the package's alternating sums of weights 6 to 8."""

    __slots__ = ("name",)
    name: str
    is_real = True

    def __new__(cls, name: str) -> "NamedConstant":
        constant = super().__new__(cls)
        constant.name = name
        return constant

    def __reduce_ex__(self, protocol: object) -> str:
        # There is one of each, which copying and unpickling look up by name.
        return self.name

    def _hashable_content(self) -> tuple[str]:
        return (self.name,)

    def _as_mpf_val(self, prec: int) -> Any:
        return self._eval_evalf(prec)._mpf_

    def approximation_interval(self, number_cls: Any) -> tuple[Any, Any]:
        below = sympy.floor(self.evalf())
        return below, below + 1

    def _sympystr(self, printer: Any) -> str:
        return self.name

    _sympyrepr = _sympystr

    def _latex(self, printer: Any) -> str:
        return f"s_{{{self.name.removeprefix('HPLs')}}}"


NAMED_CONSTANTS = HPLs6, HPLs7a, HPLs7b, HPLs8a, HPLs8b, HPLs8c, HPLs8d = tuple(
    NamedConstant(f"HPLs{suffix}") for suffix in ("6", "7a", "7b", "8a", "8b", "8c", "8d")
)
