"""The steps of programs on rows of float64 or complex128. In a real row, a value that is not real is NaN."""

import cmath
from collections.abc import Callable
from typing import Any

import numpy as np
from flint import fmpq

from hpl_arb.backend import ArbBackend
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, complex_number, rational
from hpl_numpy.jit import compiled, inlined
from hpl_numpy.primitives import Cut, Primitive
from hpl_numpy.program import DOUBLE_DIGITS, Kind, as_double

_LINEAR, _PRODUCT = Kind.LINEAR.value, Kind.PRODUCT.value

_FUNCTIONS: dict[str, Callable[..., np.ndarray]] = {
    "re": np.real,
    "im": lambda z: z.imag if z.dtype == complex else 0 * z,
    "angle": lambda x, y: np.where((x == 0) & (y == 0), np.nan, np.arctan2(y + 0.0, x)),
    "modulo": np.mod,
    "step": lambda x: np.heaviside(x, 1),
    "choose": lambda condition, a, b: np.where(condition == 1, a, np.where(condition == 0, b, np.nan)),
}


@compiled
def do_arithmetic(code: np.ndarray, constants: np.ndarray, rows: np.ndarray) -> None:
    """Run the instructions (kind, target, a, b, c). No target is an operand, so each loop is vectorised."""
    for n in range(len(code)):
        _do_instruction(code[n], constants[n], rows)


@inlined
def _do_instruction(instruction: np.ndarray, constant: Any, rows: np.ndarray) -> None:
    kind, target = instruction[0], rows[instruction[1]]
    a, b, c = rows[instruction[2]], rows[instruction[3]], rows[instruction[4]]
    if kind == _LINEAR:
        for i in range(len(target)):
            target[i] = constant * a[i] + b[i]
    elif kind == _PRODUCT:
        for i in range(len(target)):
            target[i] = a[i] * b[i] + c[i]
    else:
        for i in range(len(target)):
            target[i] = np.divide(a[i], b[i]) + 0.0


def primitive(function: Primitive, *rows: np.ndarray) -> np.ndarray:
    first, *others = map(_real_or_nan, rows) if function.takes_real else rows
    if function.cut and first.dtype == complex:
        first = _beside_cut(first, function.cut)
    # Adding 0 makes zeros positive, as Mathematica's only zero is.
    return (_FUNCTIONS.get(function.name) or getattr(np, function.name))(first, *others) + 0.0


def special(head: Expr, *rows: np.ndarray) -> np.ndarray:
    """A function that only the ball backend has, a point at a time."""
    values = np.array([_special_value(head, point) for point in zip(*rows, strict=True)])
    return values if rows[0].dtype == complex else _real_or_nan(values)


def _special_value(head: Expr, point: tuple[complex, ...]) -> complex:
    if not all(map(cmath.isfinite, point)):
        return cmath.nan
    exact = [
        complex_number(*(rational(fmpq(*x.as_integer_ratio())) for x in (z.real, z.imag))) for z in point
    ]
    try:
        return as_double(ArbBackend().enclose([head(*exact)], DOUBLE_DIGITS)[0])
    except EvaluationError:
        return cmath.nan


def _real_or_nan(z: np.ndarray) -> np.ndarray:
    return np.where(z.imag == 0, z.real, np.nan)


def _beside_cut(z: np.ndarray, cut: Cut) -> np.ndarray:
    """`z` with the signs of zero that give NumPy's functions Mathematica's values.

    Only an argument can hold -0.0 i. As for HPLs, that asks for the lower side of a logarithm's cut.
    """
    z = z + (complex(0.0, -0.0) if cut is Cut.ABOVE else 0j)
    if cut is Cut.REAL_AXIS:
        z.imag[(z.imag == 0) & (z.real > 0)] = -0.0
    elif cut is Cut.IMAGINARY_AXIS:
        z.real[(z.real == 0) & (z.imag < 0)] = -0.0
    return z
