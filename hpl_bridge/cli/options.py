"""The options that several commands share."""

import argparse
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from flint import fmpq

from hpl_bridge.errors import ReadError
from hpl_bridge.expr import Expr, Number, Symbol
from hpl_bridge.expr.nodes import RealNumber
from hpl_bridge.expr.numbers import EXACT_REAL
from hpl_bridge.expr.reals import GUARD_DIGITS, exact_value
from hpl_bridge.files import replacing
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.approximation import to_digits
from hpl_bridge.readers.notations import NOTATIONS
from hpl_bridge.readers.values import read_value


def add_notation(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--from",
        dest="notation",
        choices=NOTATIONS,
        metavar="NOTATION",
        help=f"read in this notation instead of the one detected: {', '.join(NOTATIONS)}",
    )


def add_point(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--at",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="give a name a value; a decimal is exact, so x=0.3 is 3/10 (may be repeated)",
    )


def add_session(parser: argparse.ArgumentParser) -> None:
    """What a `Workspace` is made from."""
    parser.add_argument(
        "--load",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="run this file first; %% is then its last result (may be repeated)",
    )
    add_point(parser)
    add_notation(parser)
    parser.add_argument(
        "--backend", metavar="NAME", help="prefer this backend; `hpl-bridge backends` lists them"
    )


def add_digits(parser: argparse.ArgumentParser, meaning: str, default: int | None = None) -> None:
    parser.add_argument("--digits", type=positive_integer, default=default, metavar="N", help=meaning)


def add_precision(parser: argparse.ArgumentParser) -> None:
    add_digits(parser, "print numbers with N proved digits")
    parser.add_argument(
        "--ball", action="store_true", help="print each number as a CenteredInterval that encloses it"
    )


def add_output(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", help="write this file, whole or not at all"
    )


@contextmanager
def output(path: Path | None) -> Iterator[TextIO]:
    """Where `-o` says to write."""
    if path is None or str(path) == "-":
        yield sys.stdout
    else:
        with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as stream:
            yield stream


def positive_integer(text: str) -> int:
    if not text.isdecimal() or not text.strip("0"):
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive integer")
    return int(text)


def binding(text: str, option: str) -> tuple[Expr, str]:
    """The name in `NAME=TEXT`, and the text."""
    name, equals, rest = text.partition("=")
    target = read_value(name, option) if equals else None
    if target is None or isinstance(target, Number):
        raise ReadError(f"{option} needs a name and then =, not {text!r}")
    return target, rest


def variable_range(text: str, option: str) -> tuple[Symbol, list[str]]:
    """The variable in `NAME=A:B:...`, and the fields between the colons."""
    name, fields = binding(text, option)
    if not isinstance(name, Symbol):
        raise ReadError(f"{option} needs the name of a variable, not {name}")
    return name, [field.strip() for field in fields.split(":")]


def real_value(kernel: Kernel, text: str, option: str, digits: int | None = None) -> fmpq:
    """The real number that `text` evaluates to: exactly if it is rational, else well past `digits`."""
    value = kernel.evaluate(read_value(text, option))
    if not isinstance(value, EXACT_REAL):
        value = to_digits(kernel, value, None if digits is None else digits + GUARD_DIGITS)
    if not isinstance(value, RealNumber):
        raise ReadError(f"{option} needs a real number, not {text!r}")
    return exact_value(value)


def point(assignments: list[str]) -> dict[Expr, Expr]:
    """The unevaluated values that `--at` gives."""
    bindings = [binding(text, "--at") for text in assignments]
    return {name: read_value(value, "--at") for name, value in bindings}
