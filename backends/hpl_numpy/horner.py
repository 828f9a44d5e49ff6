"""Horner's rule on the rows of a table, written once for real and complex numbers, alone or in lanes.

A complex number is a pair of parts. A *fine* number is a pair of a value and its rounding error.
"""

from typing import Any, NamedTuple

import numpy as np

from hpl_numpy.jit import inlined
from hpl_numpy.lanes import fma
from hpl_numpy.tables import Table

# Enough for the exponential of the logarithm of any double.
_HALVINGS, _EXPONENTIAL_TERMS = 14, 7


class _Field(NamedTuple):
    number: Any  # from a real and an imaginary part
    step: Any  # a b + c
    exact_step: Any  # a b + c as a fine number
    doubles: int  # in a coefficient


@inlined
def _exact_fma(a: Any, b: Any, c: Any) -> Any:
    product = a * b
    total = product + c
    share = total - product
    return total, (product - (total - share)) + (c - share) + fma(a, b, product * -1.0)


@inlined
def _complex_fma(a: Any, b: Any, c: Any) -> Any:
    return fma(a[0], b[0], fma(a[1] * -1.0, b[1], c[0])), fma(a[0], b[1], fma(a[1], b[0], c[1]))


@inlined
def _exact_complex_fma(a: Any, b: Any, c: Any) -> Any:
    re, re_error = _exact_fma(a[0], b[0], c[0])
    im, im_error = _exact_fma(a[0], b[1], c[1])
    re, second_re_error = _exact_fma(a[1] * -1.0, b[1], re)
    im, second_im_error = _exact_fma(a[1], b[0], im)
    return (re, im), (re_error + second_re_error, im_error + second_im_error)


_REAL = _Field(number=inlined(lambda re, im: re), step=fma, exact_step=_exact_fma, doubles=1)
_COMPLEX = _Field(
    number=inlined(lambda re, im: (re, im)), step=_complex_fma, exact_step=_exact_complex_fma, doubles=2
)


def _row_rule(number: Any, step: Any, doubles: int) -> Any:
    """Each sum starts from its first term, since a row of zeros would take a quarter of the registers."""

    @inlined
    def coefficient(table: Table, n: Any) -> Any:
        return number(table.coefficients[n], table.coefficients[n + np.uint32(doubles - 1)])

    @inlined
    def polynomial_value(table: Table, p: int, t: Any) -> Any:
        first = table.polynomials[p]
        total = step(t, number(0.0, 0.0), coefficient(table, first))
        for n in range(first + doubles, table.polynomials[p + 1], doubles):
            total = step(t, total, coefficient(table, np.uintp(n)))
        return total

    @inlined
    def row_value(table: Table, row: int, t: Any, log: Any) -> Any:
        first, end = table.rows[row], table.rows[row + 1]
        if first == end:
            return step(t, number(0.0, 0.0), number(0.0, 0.0))
        total = polynomial_value(table, first, t)
        for p in range(first + 1, end):
            total = step(total, log, polynomial_value(table, p, t))
        return total

    return row_value


def _rules(field: _Field) -> tuple[Any, Any, Any]:
    """The value of a row, the same in fine numbers, and the errors that make t and log t fine."""
    number, step, exact_step, doubles = field
    constant = inlined(lambda value: number(value, 0.0))
    fine_constant = inlined(lambda value: (constant(value), constant(0.0)))
    scaled = inlined(lambda a, factor: step(a, constant(factor), constant(0.0)))

    @inlined
    def fine_step(a: Any, b: Any, c: Any) -> Any:
        value, error = exact_step(a[0], b[0], c[0])
        return value, step(a[0], b[1], step(a[1], b[0], step(c[1], constant(1.0), error)))

    @inlined
    def errors(matrix: Any, x: Any, t: Any, log: Any) -> Any:
        """The rounding errors of t = (a x + b)/(c x + d) and of its logarithm, by one Newton step each."""
        a, b, c, d = matrix[0], matrix[1], matrix[2], matrix[3]
        zero, nothing = scaled(t, 0.0), fine_constant(0.0)
        numerator = exact_step(x, number(a.real, a.imag), number(b.real, b.imag))
        denominator = exact_step(x, number(c.real, c.imag), number(d.real, d.imag))
        residual = fine_step((scaled(t, -1.0), zero), denominator, numerator)
        slope, offset = -c / (a * d - b * c), a / (a * d - b * c)
        reciprocal = step(t, number(slope.real, slope.imag), number(offset.real, offset.imag))
        t_error = step(residual[0], reciprocal, step(residual[1], reciprocal, zero))
        # exp(-log/2), which unlike its square cannot overflow.
        root = zero, zero
        for n in range(_EXPONENTIAL_TERMS + 1, 0, -1):
            root = fine_step(root, (scaled(log, -(0.5 ** (_HALVINGS + 1)) / n), zero), fine_constant(1.0))
        for _ in range(_HALVINGS):
            root = fine_step(root, root, nothing)
        excess = fine_step(fine_step((t, t_error), root, nothing), root, fine_constant(-1.0))
        return t_error, step(excess[0], constant(1.0), excess[1])

    fine_number = inlined(lambda re, im: (number(re, im), constant(0.0)))
    return _row_rule(number, step, doubles), _row_rule(fine_number, fine_step, doubles), errors


_real_row, _fine_real_row, real_errors = _rules(_REAL)
complex_value, _fine_complex_row, complex_errors = _rules(_COMPLEX)


@inlined
def real_value(table: Table, row: int, t: Any, log: Any) -> Any:
    """The real and imaginary part of what a piece's plain rows hold."""
    return _real_row(table, row, t, log), _real_row(table, row + 1, t, log)


@inlined
def real_refined(table: Table, row: int, t: Any, log: Any, plain: Any) -> Any:
    """`plain` plus what the fine rows hold, for fine t and log t."""
    re, im = _fine_real_row(table, row + 2, t, log), _fine_real_row(table, row + 3, t, log)
    return re[0] + plain[0] + re[1], im[0] + plain[1] + im[1]


@inlined
def complex_refined(table: Table, row: int, t: Any, log: Any, plain: Any) -> Any:
    fine, error = _fine_complex_row(table, row + 2, t, log)
    return fine[0] + plain[0] + error[0], fine[1] + plain[1] + error[1]
