"""Write a table of an expression's values, as doubles or with proved digits.

A point that fails gets its reason in its row, and makes the exit status 1.

example:
  hpl-bridge table 'HPL[{2, 1}, x]' --over x=0.1:0.9:9 --digits 20
"""

import argparse
import re
from functools import partial
from operator import attrgetter
from pathlib import Path

from hpl_bridge.cli import FAILED, options
from hpl_bridge.cli.workspace import Workspace, read_expression
from hpl_bridge.errors import ReadError
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.quantities import free_symbols
from hpl_bridge.progress import progress
from hpl_bridge.tabulation import planning
from hpl_bridge.tabulation.executors import cluster, processes
from hpl_bridge.tabulation.formats import FORMATS, piece
from hpl_bridge.tabulation.grids import Axis, Grid, Points
from hpl_bridge.tabulation.spreadsheets import read_points

_FORMAT_OF_SUFFIX = {".jsonl": "jsonl", ".json": "jsonl", ".m": "mathematica", ".wl": "mathematica"}


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("expression", metavar="EXPR", help="Mathematica text; a list gives several columns")
    points = parser.add_mutually_exclusive_group(required=True)
    points.add_argument(
        "--over",
        action="append",
        metavar="NAME=START:STOP:COUNT",
        help="evenly spaced values, both ends included; add :log for equal ratios (may be repeated)",
    )
    points.add_argument(
        "--points", type=Path, metavar="FILE.csv", help="a column for each variable, under its name"
    )
    parser.add_argument("--log", action="store_true", help="make every --over logarithmic")
    options.add_digits(parser, "write N proved digits, with radii, instead of doubles")
    parser.add_argument("--format", choices=FORMATS, help="default: by the ending of OUT, else csv")
    options.add_output(parser)
    workers = parser.add_mutually_exclusive_group()
    workers.add_argument(
        "--jobs", type=options.positive_integer, default=1, metavar="N", help="use N processes"
    )
    workers.add_argument("--scheduler", metavar="ADDRESS", help="use the Dask cluster at ADDRESS")
    options.add_session(parser)


def run(arguments: argparse.Namespace) -> int:
    statements = read_expression(arguments)
    workspace = Workspace(arguments, statements)
    kernel = workspace.kernel
    kernel.on_print = kernel.on_message  # Standard output is the table's.
    points: Points
    if arguments.points:
        written = [statement.expr for statement in statements]
        names = free_symbols(kernel, workspace.open_expression(statements, []))
        names += [name for name in free_symbols(kernel, *written) if name in kernel.definitions.values]
        variables, points = read_points(arguments.points, set(names))
    else:
        ranges = [options.variable_range(text, "--over") for text in arguments.over]
        variables = [name for name, _ in ranges]
        points = Grid([_axis(kernel, fields, arguments) for _, fields in ranges])
    count = len(points)
    if len({*variables, *workspace.point}) < len(variables) + len(workspace.point):
        raise ReadError("a variable is given values twice")
    expr = workspace.open_expression(statements, variables)
    with kernel.sources.placed(statements[-1]):
        job = planning.plan(kernel, expr, variables, arguments.digits, count)

    suffix = arguments.output.suffix.lower() if arguments.output else ""
    form = arguments.format or _FORMAT_OF_SUFFIX.get(suffix, "csv")
    workers = cluster(arguments.scheduler) if arguments.scheduler else processes(arguments.jobs)
    failures, separator = 0, ""
    with options.output(arguments.output) as stream, workers as executor:
        stream.write(FORMATS[form].opening(job))
        pieces = planning.in_chunks(partial(piece, form), job, points, executor)
        for part in progress(pieces, "points", count, size=attrgetter("points")):
            stream.write(separator + part.text)
            failures, separator = failures + part.failures, FORMATS[form].separator
        stream.write(FORMATS[form].closing)
    if failures:
        kernel.on_message(f"{failures} of {count} points failed; their rows say why")
    return FAILED if failures else workspace.status


def _axis(kernel: Kernel, fields: list[str], arguments: argparse.Namespace) -> Axis:
    if (
        len(fields) < 3
        or fields[3:] not in ([], ["log"], ["lin"], ["linear"])
        or not re.fullmatch("0*[1-9][0-9]{0,17}", fields[2])
    ):
        raise ReadError(f"--over needs START:STOP:COUNT or START:STOP:COUNT:log, not {':'.join(fields)!r}")
    start, stop = (options.real_value(kernel, text, "--over", arguments.digits) for text in fields[:2])
    return Axis(start, stop, int(fields[2]), arguments.log or fields[3:] == ["log"], arguments.digits)
