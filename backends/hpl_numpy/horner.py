"""Horner's rule on the rows of a table, written once for real and complex numbers, alone or in lanes.

A complex number is a pair of parts. A *fine* number is a pair of a value and its rounding error.
"""

from typing import Any, NamedTuple

from hpl_numpy.jit import inlined
from hpl_numpy.lanes import fma, unless_zero
from hpl_numpy.tables import Table

# Enough for the exponential of the logarithm of any double.
_HALVINGS, _EXPONENTIAL_TERMS = 14, 7


class _Field(NamedTuple):
    number: Any  # from a real and an imaginary part
    step: Any  # a b + c
    exact_step: Any  # a b + c as a fine number
    log_step: Any  # a b + c, where b may be infinite
    parts: Any  # the real and imaginary part of a + i b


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


_REAL = _Field(
    number=inlined(lambda re, im: re),
    step=fma,
    exact_step=_exact_fma,
    # At t = 0, a power of t wins over the logarithm.
    log_step=inlined(lambda a, b, c: fma(a, unless_zero(a, b), c)),
    parts=inlined(lambda a, b: (a, b)),
)
_COMPLEX = _Field(
    number=inlined(lambda re, im: (re, im)),
    step=_complex_fma,
    exact_step=_exact_complex_fma,
    log_step=_complex_fma,
    parts=inlined(lambda a, b: (a[0] - b[1], a[1] + b[0])),
)


def _row_rule(constant: Any, step: Any, log_step: Any) -> Any:
    @inlined
    def row_value(table: Table, row: int, t: Any, log: Any) -> Any:
        total = zero = step(t, constant(0.0), constant(0.0))
        for p in range(table.rows[row], table.rows[row + 1]):
            factor = zero
            for n in range(table.polynomials[p], table.polynomials[p + 1]):
                factor = step(t, factor, constant(table.coefficients[n]))
            total = log_step(total, log, factor)
        return total

    return row_value


def _rules(field: _Field) -> tuple[Any, Any, Any]:
    number, step, exact_step, log_step, parts = field
    constant = inlined(lambda value: number(value, 0.0))
    fine_constant = inlined(lambda value: (constant(value), constant(0.0)))
    scaled = inlined(lambda a, factor: step(a, constant(factor), constant(0.0)))

    @inlined
    def fine_step(a: Any, b: Any, c: Any) -> Any:
        value, error = exact_step(a[0], b[0], c[0])
        return value, step(a[0], b[1], step(a[1], b[0], step(c[1], constant(1.0), error)))

    plain_row = _row_rule(constant, step, log_step)
    fine_row = _row_rule(fine_constant, fine_step, fine_step)

    @inlined
    def value(table: Table, row: int, t: Any, log: Any) -> Any:
        """The real and imaginary part of what a piece's plain rows hold."""
        return parts(plain_row(table, row, t, log), plain_row(table, row + 1, t, log))

    @inlined
    def refined(table: Table, row: int, t: Any, log: Any, plain: Any) -> Any:
        """`plain` plus what the fine rows hold, for fine t and log t."""
        first, second = fine_row(table, row + 2, t, log), fine_row(table, row + 3, t, log)
        fine, error = parts(first[0], second[0]), parts(first[1], second[1])
        return fine[0] + plain[0] + error[0], fine[1] + plain[1] + error[1]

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

    return value, refined, errors


real_value, real_refined, real_errors = _rules(_REAL)
complex_value, complex_refined, complex_errors = _rules(_COMPLEX)
