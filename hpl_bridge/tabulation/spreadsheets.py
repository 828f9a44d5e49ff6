"""Points from a CSV file as spreadsheets save it: any encoding, separator, decimal mark and title."""

import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterator
from pathlib import Path

from hpl_bridge.errors import Location, ReadError
from hpl_bridge.expr import Symbol
from hpl_bridge.readers.source import read_text, source_name
from hpl_bridge.tabulation.grids import NUMBER, BadPoint, Point

_Rows = list[tuple[int, list[str]]]
_SEPARATORS = ";\t,| "
_NO_SEPARATOR = "\0"
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?"),
    ",": re.compile(r"[-+]?[1-9]\d{0,2}([. '’]\d{3})+(,\d*)?"),
}
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


def read_points(path: Path, names: Collection[Symbol]) -> tuple[list[Symbol], list[Point | BadPoint]]:
    """The `names` that head a column, and those columns' rows. Other columns are passed over."""
    source = source_name(path)
    variables, columns, rows, separator = _table(read_text(path), names, source)
    cells = [(line, [_tidied(row[i]) if i < len(row) else "" for i in columns]) for line, row in rows]
    mark = _decimal_mark(cells, columns, separator, source)
    points = [_point(row, mark, columns, source, line) for line, row in cells]
    if not points:
        raise ReadError(f"{source} holds no points")
    return variables, points


def _table(text: str, names: Collection[Symbol], source: str) -> tuple[list[Symbol], list[int], _Rows, str]:
    """The reading whose header row has the most of `names`."""
    spellings = _spellings(names, set(re.findall(r"\w+", text)))
    declared = re.match(r'"?sep=(.)"?\s*\n', text)
    readings = []
    for separator in declared[1] if declared else _NO_SEPARATOR + _SEPARATORS:
        rows = list(_rows(text, separator, source))
        for index, (_, row) in enumerate(rows):
            if found := sum(cell in spellings for cell in row):
                readings.append((found, separator != " ", index, separator, rows))
    if not readings:
        return _headless(text, names, source)
    *_, index, separator, rows = max(readings, key=lambda reading: (*reading[:2], -reading[2]))
    line, header = rows[index]
    columns = [i for i, cell in enumerate(header) if cell in spellings]
    variables = [spellings[header[i]] for i in columns]
    if len(set(variables)) < len(variables):
        raise ReadError("two columns have the same name", Location(source, line, 1))
    body = [(line, row) for line, row in rows[index + 1 :] if row != header]
    for line, row in body:
        if any(row[len(header) :]):
            raise ReadError(
                "this row has more cells than the header; is a decimal comma unquoted?",
                Location(source, line, 1),
            )
    return variables, columns, body, separator


def _spellings(names: Collection[Symbol], words: Collection[str]) -> dict[str, Symbol]:
    """The headings that stand for each name. Case counts unless the file has the name only in another."""
    spellings = {spelling: name for name in names for spelling in (str(name), name.name)}
    for name in names:
        namesakes = sum(other.name.lower() == name.name.lower() for other in names)
        if name.name not in words and namesakes == 1:
            spellings |= dict.fromkeys((name.name.lower(), name.name.upper(), name.name.capitalize()), name)
    return spellings


def _headless(
    text: str, names: Collection[Symbol], source: str
) -> tuple[list[Symbol], list[int], _Rows, str]:
    rows = list(_rows(text, ",", source))
    if len(names) != 1 or not all(len(row) == 1 and NUMBER.fullmatch(_tidied(row[0])) for _, row in rows):
        wanted = ", ".join(sorted(map(str, names))) or "a variable of the expression"
        raise ReadError(f"no header row names {wanted}", Location(source, 1, 1))
    return list(names), [0], rows, ","


def _rows(text: str, separator: str, source: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any(cells) and not cells[0].startswith("# "):
                yield reader.line_num, cells
    except csv.Error as error:
        raise ReadError(f"this is not CSV: {error}", Location(source, reader.line_num, 1)) from None


def _tidied(cell: str) -> str:
    """`cell` without a spreadsheet's marks for text, its typography, or its spelling of I."""
    cell = re.sub(r"""^'|^="(.*)"$""", lambda found: found[1] or "", cell)
    cell = "".join(" " if unicodedata.category(c) == "Zs" else "-" if c in "−–" else c for c in cell)
    return re.sub(r"[ij]$", "I", cell.strip())


def _decimal_mark(cells: _Rows, columns: list[int], separator: str, source: str) -> str:
    """The mark that the file's numbers show; 1,234 and 1.234 alone show neither."""
    doubtful, shown = None, set()
    for line, row in cells:
        for column, cell in zip(columns, row, strict=True):
            if not _EITHER_WAY.fullmatch(cell):
                shown |= {
                    m for m in ".," if m in cell and NUMBER.fullmatch(_with_point(cell, m).rstrip(" %"))
                }
            elif "," in cell or separator == ";":
                doubtful = doubtful or (cell, Location(source, line, column + 1))
    if len(shown) == 1:
        return shown.pop()
    if doubtful:
        raise ReadError(
            f"{doubtful[0]} may hold a decimal mark or a thousands mark; add a digit after it", doubtful[1]
        )
    return "either"


def _with_point(cell: str, mark: str) -> str:
    if mark in _GROUPED and _GROUPED[mark].fullmatch(cell):
        cell = re.sub(rf"[^-+\d{mark}]", "", cell)
    return cell if mark == "." else cell.replace(",", ".")


def _point(row: list[str], mark: str, columns: list[int], source: str, line: int) -> Point | BadPoint:
    texts = []
    for column, cell in zip(columns, row, strict=True):
        text = _with_point(cell, mark if mark in _GROUPED or "," in cell else ".").removeprefix("+")
        if percentage := re.fullmatch(r"(-?[\d.]+) ?%", text):
            text = f"{percentage[1]}e-2"
        if not NUMBER.fullmatch(text):
            return BadPoint(tuple(row), f"{Location(source, line, column + 1)}: {cell!r} is not a number")
        texts.append(text)
    return tuple(texts)
