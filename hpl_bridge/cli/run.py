"""Run a file, and print each result that a semicolon does not suppress.

A statement that fails is reported and changes nothing; the rest still run, and the exit status is 1. Plots
are drawn only with --plots: those of FILE.m go to DIR/FILE-1.png, DIR/FILE-2.png and so on.

example:
  echo 'N[HPL[{2}, 1/2], 20]' | hpl-bridge run -
"""

import argparse
from pathlib import Path

from hpl_bridge.cli import gallery, options
from hpl_bridge.cli.workspace import Workspace
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, S, is_call
from hpl_bridge.language.builtins.help import Quitting
from hpl_bridge.language.declaration import NULL
from hpl_bridge.language.graphics import KINDS, displayed
from hpl_bridge.progress import print_above_bar, progress
from hpl_bridge.readers.statement import Statement
from hpl_bridge.session import to_standard_error


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a result file or a notebook; - is standard input"
    )
    options.add_precision(parser)
    options.add_session(parser)
    gallery.add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    workspace = Workspace(arguments)
    sources = workspace.kernel.sources
    stem = "plot" if str(arguments.file) == "-" else arguments.file.stem
    show = workspace.kernel.on_plot = gallery.Gallery(arguments, stem).show if arguments.plots else _decline
    statements = sources.read(arguments.file, arguments.notation, workspace.kept)
    with sources.inside(arguments.file):
        for statement in progress(statements, "statements"):
            try:
                result = workspace.shown([_with_plot_shown(statement)])
                if (result := displayed(result, show)) is not NULL:
                    print_above_bar(result)
            except Quitting as quitting:
                if arguments.file.suffix != ".nb":  # A notebook's cells go on in a new kernel.
                    return quitting.status or workspace.status
                to_standard_error(f"{statement.location}: Quit is passed over in a notebook")
            except EvaluationError as error:
                workspace.fail(error.at(statement.location))
    return workspace.status


def _decline(graphics: Call) -> None:
    to_standard_error("a plot is not drawn; name a folder for it with --plots DIR")


def _with_plot_shown(statement: Statement) -> Statement:
    """Files from before Mathematica 6 end their plots in semicolons, and expect pictures all the same."""
    expr = statement.expr
    if is_call(expr, S.CompoundExpression, 2) and expr.args[0].head in KINDS and expr.args[1] is NULL:
        return statement._replace(expr=expr.args[0])
    return statement
