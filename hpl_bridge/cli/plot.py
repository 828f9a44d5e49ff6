"""Draw an expression to a PNG, SVG or PDF file.

One --over gives curves, with imaginary parts dashed; two give a surface. With --complex, the range gives two
corners, as in z=-2-2I:2+2I; a real range such as z=-2:2 is the square on that stretch of the axis.

example:
  hpl-bridge plot 'HPL[{2, 1, 0}, x]' --over x=-5:5 -o curve.png
"""

import argparse
from pathlib import Path

from hpl_bridge import plotting
from hpl_bridge.cli import options
from hpl_bridge.cli.workspace import Workspace, read_expression
from hpl_bridge.errors import ReadError
from hpl_bridge.expr import IMAGINARY_UNIT, Expr, S, String, Symbol, is_call
from hpl_bridge.expr.quotation import brief
from hpl_bridge.readers.values import read_value


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("expression", metavar="EXPR", help="Mathematica text; a list gives several curves")
    parser.add_argument(
        "--over",
        action="append",
        default=[],
        metavar="NAME=START:STOP",
        help="the variable and its range; leave it out if EXPR is itself a Plot[...]",
    )
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help="a .png, .svg or .pdf file"
    )
    kind = parser.add_mutually_exclusive_group()
    kind.add_argument("--complex", action="store_true", help="colour a region of the plane by the phase")
    kind.add_argument("--log", action="store_true", help="make the horizontal axis logarithmic")
    parser.add_argument("--range", metavar="LOW:HIGH", help="the range of values to show")
    parser.add_argument("--title", metavar="TEXT", help="a line above the plot")
    options.add_session(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.output.suffix.lower().removeprefix(".") not in plotting.FORMATS:
        raise ReadError(f"the name after -o must end in .png, .svg or .pdf: {arguments.output}")
    if not arguments.output.parent.is_dir():
        raise ReadError(f"there is no folder {arguments.output.parent}")
    ranges = [_range(text) for text in arguments.over]
    statements = read_expression(arguments)
    if not statements:
        raise ReadError("the expression is empty")
    workspace = Workspace(arguments, statements)
    if any(limits[0] in workspace.point for limits in ranges):
        raise ReadError("a variable is given values twice")
    *first, last = statements
    plot = last._replace(expr=_plot_of(last.expr, ranges, arguments))
    workspace.value(first, [limits[0] for limits in ranges])
    with workspace.kernel.sources.call():
        for name, value in workspace.point.items():  # The plot takes these along with the other definitions.
            workspace.kernel.evaluate(S.SetDelayed(name, value))
    graphics = workspace.kernel.sources.run(plot)
    if is_call(graphics, S.Graphics) and (settings := _settings(arguments)):
        graphics = workspace.kernel.evaluate(S.Show(graphics, *settings))
    if not is_call(graphics, S.Graphics):
        raise ReadError("--over is needed, as in --over x=-5:5")
    plotting.draw(graphics, workspace.kernel.on_message, arguments.backend).save(arguments.output)
    return workspace.status


def _range(text: str) -> list[Expr]:
    variable, fields = options.variable_range(text, "--over")
    if len(fields) != 2:
        raise ReadError(f"--over needs NAME=START:STOP, not {text!r}")
    return [variable, *(read_value(field, "--over") for field in fields)]


def _plot_of(expr: Expr, ranges: list[list[Expr]], arguments: argparse.Namespace) -> Expr:
    if not ranges:
        return expr
    if is_call(expr, S.CompoundExpression) and expr.args:
        return S.CompoundExpression(*expr.args[:-1], _plot_of(expr.args[-1], ranges, arguments))
    if len(ranges) > (1 if arguments.log else 2):
        raise ReadError("a plot takes at most two --over, and with --log only one")
    if arguments.complex and len(ranges) == 2:
        return _plane_of(expr, *ranges)
    kind = S.ComplexPlot if arguments.complex else S.LogLinearPlot if arguments.log else S.Plot
    return (S.Plot3D if ranges[1:] else kind)(expr, *(S.List(*limits) for limits in ranges))


def _plane_of(expr: Expr, across: list[Expr], upward: list[Expr]) -> Expr:
    """ComplexPlot for a function of a real and an imaginary part."""
    z, x, y = Symbol("System`Private`z"), across[0], upward[0]
    corners = [S.Plus(across[i], S.Times(IMAGINARY_UNIT, upward[i])) for i in (1, 2)]
    return S.ComplexPlot(
        S.Block(S.List(S.Set(x, S.Re(z)), S.Set(y, S.Im(z))), expr),
        S.List(z, *corners),
        S.Rule(S.AxesLabel, S.List(S.HoldForm(x), S.HoldForm(y))),
        S.Rule(S.PlotLabel, String(brief(expr))),
    )


def _settings(arguments: argparse.Namespace) -> list[Expr]:
    settings: list[Expr] = []
    if arguments.title is not None:
        settings.append(S.Rule(S.PlotLabel, String(arguments.title)))
    if arguments.range is not None:
        ends = arguments.range.split(":")
        if len(ends) != 2:
            raise ReadError(f"--range needs LOW:HIGH, not {arguments.range!r}")
        settings.append(S.Rule(S.PlotRange, S.List(*(read_value(end, "--range") for end in ends))))
    return settings
