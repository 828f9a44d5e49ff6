"""The options that several commands share."""

import argparse
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from hpl_bridge.errors import ReadError
from hpl_bridge.expr import Expr, Number
from hpl_bridge.expr.reals import exact_decimal
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.files import replacing
from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.notations import NOTATIONS

# Mathematica would read 1e-5 as e - 5.
_C_EXPONENT = re.compile(r"(?<![\w`$])(\d+\.?\d*|\.\d+)[eE]([-+]?\d+)\b")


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


def exact_expression(text: str, source: str) -> Expr:
    """The one expression in `text`, with its decimals exact unless it marks a precision."""
    statements = read_statements(_C_EXPONENT.sub(r"\1*^\2", text), source)
    if len(statements) != 1:
        raise ReadError(f"{source} needs one expression, not {text!r}")
    return statements[0].expr if "`" in text else rewrite(statements[0].expr, exact_decimal)


def binding(text: str, option: str) -> tuple[Expr, str]:
    """The name in `NAME=TEXT`, and the text."""
    name, equals, rest = text.partition("=")
    target = exact_expression(name, option) if equals else None
    if target is None or isinstance(target, Number):
        raise ReadError(f"{option} needs a name and then =, not {text!r}")
    return target, rest


def point(assignments: list[str]) -> dict[Expr, Expr]:
    """The unevaluated values that `--at` gives."""
    bindings = [binding(text, "--at") for text in assignments]
    return {name: exact_expression(value, "--at") for name, value in bindings}
