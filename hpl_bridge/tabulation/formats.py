"""Rows as CSV, JSON Lines or a Mathematica list."""

import csv
import json
import math
from collections.abc import Callable, Iterable, Sequence
from typing import TextIO

from hpl_bridge.expr import Expr, Number, Real, S, String, is_call, reals
from hpl_bridge.expr.numbers import real_and_imaginary
from hpl_bridge.language.numerics.digits import from_complex
from hpl_bridge.readers.values import read_value
from hpl_bridge.tabulation.grids import DECIMAL, NUMBER, decimal_text
from hpl_bridge.tabulation.jobs import Job, Row


def write_csv(job: Job, rows: Iterable[Row], stream: TextIO) -> None:
    writer = csv.writer(stream, lineterminator="\n")
    names = _value_names(job)
    writer.writerow([*job.variables, *names, "error"])
    for row in rows:
        cells = _cells(row) or [""] * len(names)
        writer.writerow([*map(_as_text, row.point), *cells, _as_text(row.error or "")])


def write_json_lines(job: Job, rows: Iterable[Row], stream: TextIO) -> None:
    """Under --digits the numbers are strings, since a JSON reader would round them."""
    names = [*job.variables, *_value_names(job), "error"]
    for row in rows:
        point = [float(text) if not job.digits and _is_double(text) else text for text in row.point]
        cells: Sequence[object] = _cells(row) or (None,) * (len(names) - len(point) - 1)
        print(json.dumps(dict(zip(names, [*point, *cells, row.error], strict=True))), file=stream)


def write_mathematica(job: Job, rows: Iterable[Row], stream: TextIO) -> None:
    opening = "{"
    for row in rows:
        if row.error:
            values: list[Expr] = [S.Missing(String("Failed"), String(row.error))] * job.components
        else:
            values = [from_complex(value) if isinstance(value, complex) else value for value in row.values]
        stream.write(f"{opening}{S.List(*[_coordinate(job, text) for text in row.point], *values)}")
        opening = ",\n "
    stream.write("}\n")


WRITERS: dict[str, Callable[[Job, Iterable[Row], TextIO], None]] = {
    "csv": write_csv,
    "jsonl": write_json_lines,
    "mathematica": write_mathematica,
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
