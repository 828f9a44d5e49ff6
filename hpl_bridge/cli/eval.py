"""Evaluate an expression and print the result.

example:
  hpl-bridge eval 'HPL[{2, 1, 0}, x]' --at x=1.4 --digits 30 --ball
"""

import argparse

from hpl_bridge.cli import gallery, options
from hpl_bridge.cli.workspace import Workspace, read_expression
from hpl_bridge.language.declaration import NULL
from hpl_bridge.language.graphics import displayed


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("expression", metavar="EXPR", help="Mathematica text")
    options.add_precision(parser)
    options.add_session(parser)
    gallery.add_options(parser)


def run(arguments: argparse.Namespace) -> int:
    statements = read_expression(arguments)
    workspace = Workspace(arguments, statements)
    show = workspace.kernel.on_plot = gallery.Gallery(arguments).show
    result = displayed(workspace.shown(statements), show)
    if result is not NULL:
        print(result)
    return workspace.status
