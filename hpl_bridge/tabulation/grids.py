"""Evenly spaced points. A point is text, so that what a table prints is exactly where it was evaluated."""

import math
import re
from collections.abc import Iterator, Sequence
from decimal import Context, Decimal
from typing import NamedTuple

from flint import fmpq

from hpl_bridge import limits
from hpl_bridge.errors import ReadError
from hpl_bridge.expr import reals

Point = tuple[str, ...]
_DOUBLE_DIGITS = 17
_UNSIGNED = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_TERM = rf"(?:{_UNSIGNED}(?:/[1-9]\d*)?)"
DECIMAL = re.compile(rf"[-+]?{_UNSIGNED}")
NUMBER = re.compile(rf"[-+]?{_TERM}|(?:[-+]?{_TERM} ?[-+] ?|[-+]?)(?:{_TERM}[ *]?)?I")


class BadPoint(NamedTuple):
    """A row of a points file that holds no numbers."""

    cells: Point
    reason: str


class Axis:
    """`count` values from `start` to `stop`, rounded to doubles, or far past the table's `digits`."""

    def __init__(self, start: fmpq, stop: fmpq, count: int, logarithmic: bool, digits: int | None) -> None:
        if logarithmic and start * stop <= 0:
            raise ReadError("the ends of a logarithmic range must have the same sign, and cannot be 0")
        self.count = count
        self._start, self._span, self._logarithmic = start, stop - start, logarithmic
        self._steps = max(1, count - 1)
        self._is_double = digits is None
        self._digits = _point_digits(digits, start, stop)
        self._context = Context(prec=self._digits + reals.GUARD_DIGITS)
        if logarithmic:
            self._log_ratio = self._context.ln(reals.to_decimal(stop / start, self._context.prec))

    def text(self, k: int) -> str:
        if self._logarithmic:
            exponent = self._context.divide(self._context.multiply(self._log_ratio, k), self._steps)
            value = self._start * fmpq(*self._context.exp(exponent).as_integer_ratio())
        else:
            value = self._start + self._span * k / self._steps
        if self._is_double and value.height_bits() < 1000:
            return repr(int(value.p) / int(value.q))
        return decimal_text(reals.to_decimal(value, self._digits).normalize(self._context))


def _point_digits(digits: int | None, *ends: fmpq) -> int:
    """Enough digits that rounding a point is invisible in the table, and leaves the `ends` as they are."""
    if digits is None:
        return _DOUBLE_DIGITS
    return (
        digits
        + reals.GUARD_DIGITS
        + max((math.ceil(end.height_bits() * math.log10(2)) for end in ends), default=0)
    )


def decimal_text(value: Decimal) -> str:
    """`value` with all its digits, as C and Python read it."""
    return f"{value:f}" if -5 <= value.adjusted() <= 15 else f"{value:e}"


def number_text(number: object) -> str:
    """A Python number as a coordinate; a float stands for the decimal that it prints as."""
    if isinstance(number, complex):
        return f"{float(number.real)!r}{float(number.imag):+}*I"
    return str(number)


class Grid:
    """Every combination of the axes' values, the last running fastest. A slice of it stores no point."""

    def __init__(self, axes: Sequence[Axis], indices: range | None = None) -> None:
        self._axes = axes
        if indices is None:
            limits.TABLE_POINTS.check(count := math.prod(axis.count for axis in axes))
            indices = range(count)
        self._indices = indices

    def __len__(self) -> int:
        return len(self._indices)

    def __getitem__(self, part: slice) -> "Grid":
        return Grid(self._axes, self._indices[part])

    def __iter__(self) -> Iterator[Point]:
        columns, stride = [], 1
        for axis in reversed(self._axes):
            positions = [index // stride % axis.count for index in self._indices]
            texts = {k: axis.text(k) for k in set(positions)}
            columns.append([texts[k] for k in positions])
            stride *= axis.count
        return zip(*reversed(columns), strict=True)


Points = Grid | list[Point | BadPoint]
