"""Tell what a file defines, its free symbols, its HPLs, and what in it cannot be evaluated.

example:
  echo 'f[x_] := a HPL[{2, 1}, 1 - x] + BesselJ[0, x]' | hpl-bridge inspect -
"""

import argparse
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from hpl_bridge.audit.survey import Survey
from hpl_bridge.cli import options
from hpl_bridge.expr import Expr
from hpl_bridge.expr.definitions import root_of
from hpl_bridge.expr.quotation import brief
from hpl_bridge.readers.load import read_file
from hpl_bridge.session import to_standard_error

_MOST_OF_ONE_NAME = 30


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a result file or a notebook; - is standard input"
    )
    options.add_notation(parser)


def run(arguments: argparse.Namespace) -> int:
    statements = read_file(arguments.file, arguments.notation, to_standard_error)
    survey = Survey(statements)
    weights = sorted(Counter(map(len, survey.words)).items())
    print(f"Statements: {len(statements)}")
    _section("Defines", _definitions(survey))
    print(f"Free symbols: {_joined(survey.free_symbols)}")
    print("HPL weights:", ", ".join(f"{w} ({n} word{'s' * (n > 1)})" for w, n in weights) or "none")
    print(f"HPL arguments: {_joined(list(survey.arguments))}")
    _section(
        "Cannot evaluate", [f"{obstacle} (line {place.line})" for obstacle, place in survey.obstacles.items()]
    )
    return 0


def _definitions(survey: Survey) -> list[str]:
    by_name: dict[Expr, list[str]] = {}
    for left, place in survey.definitions:
        by_name.setdefault(root_of(left), []).append(f"{brief(left)} (line {place.line})")
    lines = []
    for name, found in by_name.items():
        lines += found[:_MOST_OF_ONE_NAME]
        if len(found) > _MOST_OF_ONE_NAME:
            lines.append(f"and {len(found) - _MOST_OF_ONE_NAME} more for {name}")
    return lines


def _joined(expressions: Sequence[Expr]) -> str:
    return ", ".join(map(brief, expressions)) or "none"


def _section(title: str, lines: list[str]) -> None:
    print(f"{title}:" if lines else f"{title}: nothing", *lines, sep="\n  ")
