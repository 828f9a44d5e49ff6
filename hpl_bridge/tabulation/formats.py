"""Rows as CSV, JSON Lines or a Mathematica list."""

import csv
import io
import json
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from hpl_bridge.expr import Expr, Number, Real, S, String, is_call, reals
from hpl_bridge.expr.numbers import real_and_imaginary
from hpl_bridge.language.numerics.digits import from_complex
from hpl_bridge.readers.values import read_value
from hpl_bridge.tabulation.grids import DECIMAL, NUMBER, Points, decimal_text
from hpl_bridge.tabulation.jobs import Job, Row


class Format(NamedTuple):
    """A table is its opening, its lines with the separator between them, and its closing."""

    opening: Callable[[Job], str]
    lines: Callable[[Job, Iterable[Row]], Iterable[str]]
    separator: str = ""
    closing: str = ""


class Piece(NamedTuple):
    text: str
    points: int
    failures: int


def piece(form: str, job: Job, points: Points) -> Piece:
    """A stretch of a table. Workers make the text too, or the process that writes it would hold them back."""
    rows = job.rows(points)
    text = FORMATS[form].separator.join(FORMATS[form].lines(job, rows))
    return Piece(text, len(rows), sum(row.error is not None for row in rows))


def _csv(records: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(records)
    return text.getvalue()


def _csv_header(job: Job) -> str:
    return _csv([[*job.variables, *_value_names(job), "error"]])


def _csv_lines(job: Job, rows: Iterable[Row]) -> Iterator[str]:
    empty = [""] * len(_value_names(job))
    yield _csv(
        [*map(_as_text, row.point), *(_cells(row) or empty), _as_text(row.error or "")] for row in rows
    )


def _json_lines(job: Job, rows: Iterable[Row]) -> Iterator[str]:
    """Under --digits the numbers are strings, since a JSON reader would round them."""
    names = [*job.variables, *_value_names(job), "error"]
    for row in rows:
        point = [float(text) if not job.digits and _is_double(text) else text for text in row.point]
        cells: Sequence[object] = _cells(row) or (None,) * (len(names) - len(point) - 1)
        yield json.dumps(dict(zip(names, [*point, *cells, row.error], strict=True))) + "\n"


def _mathematica_lines(job: Job, rows: Iterable[Row]) -> Iterator[str]:
    for row in rows:
        if row.error:
            values: list[Expr] = [S.Missing(String("Failed"), String(row.error))] * job.components
        else:
            values = [from_complex(value) if isinstance(value, complex) else value for value in row.values]
        yield str(S.List(*[_coordinate(job, text) for text in row.point], *values))


FORMATS = {
    "csv": Format(_csv_header, _csv_lines),
    "jsonl": Format(lambda job: "", _json_lines),
    "mathematica": Format(lambda job: "{", _mathematica_lines, ",\n ", "}\n"),
}


def _value_names(job: Job) -> list[str]:
    kinds = ["re", "im", "re_radius", "im_radius"] if job.digits else ["re", "im"]
    endings = [f"_{i + 1}" for i in range(job.components)] if job.components > 1 else [""]
    # No Mathematica name has an underscore, so this keeps a variable called `im` apart.
    clash = "value_" if {*kinds} & {*job.variables} else ""
    return [f"{clash}{kind}{ending}" for ending in endings for kind in kinds]


def _cells(row: Row) -> Sequence[float | str]:
    cells: list[float | str] = []
    for value in row.values:
        if isinstance(value, complex):
            cells += value.real, value.imag
        elif is_call(value, S.CenteredInterval):
            parts = [
                part
                for number in value.args
                if isinstance(number, Number)
                for part in real_and_imaginary(number)
            ]
            cells += [_digits_of(part) if isinstance(part, Real) else "0" for part in parts]
    return cells


def _digits_of(number: Real) -> str:
    # Padded anew: equal decimals are one node, which keeps the trailing zeros of whichever came first.
    return decimal_text(reals.to_decimal(reals.exact_value(number), int(number.digits or 2)))


def _coordinate(job: Job, text: str) -> Expr:
    if not job.digits and _is_double(text):
        return reals.machine(float(text))
    return read_value(text, "a point") if NUMBER.fullmatch(text) else String(text)


def _is_double(text: str) -> bool:
    return bool(DECIMAL.fullmatch(text)) and math.isfinite(float(text))


def _as_text(cell: str) -> str:
    """`cell`, marked as text if a spreadsheet would take it for a formula."""
    return (
        f"'{cell}" if cell[:1] in ("=", "+", "-", "@", "\t", "\r") and not DECIMAL.fullmatch(cell) else cell
    )
