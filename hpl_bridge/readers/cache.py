"""Statements kept on disk, so that a large file is parsed once.

An entry is a checksum and then compressed JSON: the statements' distinct parts, each after its own parts.
It is written whole or not at all, and any entry that does not check is made again.
"""

import hashlib
import json
import os
import zlib
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from hpl_bridge import files, limits
from hpl_bridge.errors import Location
from hpl_bridge.expr import (
    Call,
    Complex,
    Expr,
    Integer,
    Rational,
    Real,
    String,
    Symbol,
    complex_number,
    rational,
)
from hpl_bridge.readers.statement import Statement

SMALLEST_TEXT = 20_000
FOLDER_BYTES = 200_000_000

_SUFFIX = ".parsed"


def remembered(
    text: str, settings: str, source: str, parse: Callable[[], list[Statement]]
) -> list[Statement]:
    """What `parse` gives for `text` under these `settings`, from the cache if it is there."""
    folder = files.cache_folder("parsed") if len(text) >= SMALLEST_TEXT else None
    if folder is None:
        return parse()
    key = _digest(
        _version(), settings.encode("utf-8", "surrogatepass"), text.encode("utf-8", "surrogatepass")
    )
    path = folder / (key.hex() + _SUFFIX)
    if payload := _fetch(path, key):
        return _decode(payload, source)
    statements = parse()
    with suppress(OSError):
        _store(path, key, statements)
    return statements


def _digest(*pieces: bytes) -> bytes:
    return hashlib.sha256(b"".join(hashlib.sha256(piece).digest() for piece in pieces)).digest()


@cache
def _version() -> bytes:
    """The code that decides what text means, which changes more often than a version number."""
    package = Path(__file__).parent.parent
    modules = sorted([*package.glob("readers/**/*.py"), *package.glob("expr/*.py")])
    return _digest(*[module.read_bytes() for module in modules])


def _fetch(path: Path, key: bytes) -> bytes | None:
    try:
        entry = path.read_bytes()
    except OSError:
        return None
    checksum, payload = entry[: len(key)], entry[len(key) :]
    if checksum != _digest(key, payload):
        return None
    with suppress(OSError):
        os.utime(path)
    return payload


def _store(path: Path, key: bytes, statements: list[Statement]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with files.replacing(path) as scratch, scratch.open("wb") as file:
        payload = _encode(statements)
        file.write(_digest(key, payload) + payload)
    _evict(path.parent)


def _evict(folder: Path) -> None:
    """Drop the entries longest unused, down to FOLDER_BYTES."""
    entries = {path: path.stat() for path in folder.glob("*" + _SUFFIX)}
    excess = sum(status.st_size for status in entries.values()) - FOLDER_BYTES
    for path in sorted(entries, key=lambda path: entries[path].st_mtime):
        if excess <= 0:
            return
        path.unlink(missing_ok=True)
        excess -= entries[path].st_size


def _encode(statements: list[Statement]) -> bytes:
    numbers: dict[Expr, int] = {}
    records: list[Any] = []

    def number(expr: Expr) -> int:
        if expr not in numbers:
            if type(expr) is Call:
                records.append([number(part) for part in (expr.head, *expr.args)])
            else:
                records.append(_atom_record(expr))
            numbers[expr] = len(numbers)
        return numbers[expr]

    with limits.deep_stack():
        placed = [
            [(number(expr), at.line, at.column) for expr, at in [(s.expr, s.location), *s.places.items()]]
            for s in statements
        ]
    return zlib.compress(json.dumps([records, placed], separators=(",", ":")).encode(), 1)


def _decode(payload: bytes, source: str) -> list[Statement]:
    records, placed = json.loads(zlib.decompress(payload))
    nodes: list[Expr] = []
    node = nodes.__getitem__
    for record in records:
        nodes.append(
            Call(node(record[0]), map(node, record[1:])) if type(record[0]) is int else _atom(record)
        )
    statements = []
    for rows in placed:
        (expr, location), *places = [
            (node(part), Location(source, line, column)) for part, line, column in rows
        ]
        statements.append(Statement(expr, location, dict(places)))
    return statements


def _atom_record(atom: Expr) -> list[Any]:
    if isinstance(atom, Symbol):
        return ["symbol", atom.name]
    if isinstance(atom, String):
        return ["string", atom.value]
    if isinstance(atom, Real):
        return ["real", str(atom.value), atom.digits]
    if isinstance(atom, Complex):
        return ["complex", _atom_record(atom.real), _atom_record(atom.imag)]
    assert isinstance(atom, Integer | Rational)
    # Python converts long integers to and from text only in a base that is a power of two.
    return ["exact", hex(int(atom.value.numerator)), hex(int(atom.value.denominator))]


def _atom(record: list[Any]) -> Any:
    match record:
        case ["exact", numerator, denominator]:
            return rational(int(numerator, 16), int(denominator, 16))
        case ["symbol", name]:
            return Symbol(name)
        case ["string", value]:
            return String(value)
        case ["real", value, digits]:
            return Real(Decimal(value), digits)
    return complex_number(_atom(record[1]), _atom(record[2]))
