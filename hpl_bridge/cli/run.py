"""Run a file, and print each result that a semicolon does not suppress.

A statement that fails is reported and changes nothing; the rest still run, and the exit status is 1.

example:
  echo 'N[HPL[{2}, 1/2], 20]' | hpl-bridge run -
"""

import argparse
from pathlib import Path

from hpl_bridge.cli import options
from hpl_bridge.cli.progress import print_above_bar, progress
from hpl_bridge.cli.workspace import Workspace
from hpl_bridge.errors import EvaluationError
from hpl_bridge.language.declaration import NULL


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a result file or a notebook; - is standard input"
    )
    options.add_precision(parser)
    options.add_session(parser)


def run(arguments: argparse.Namespace) -> int:
    workspace = Workspace(arguments)
    sources = workspace.kernel.sources
    statements = sources.read(arguments.file, arguments.notation, workspace.kept)
    with sources.inside(arguments.file):
        for statement in progress(statements, "statements"):
            try:
                if (result := workspace.shown([statement])) is not NULL:
                    print_above_bar(result)
            except EvaluationError as error:
                workspace.fail(error)
    return workspace.status
