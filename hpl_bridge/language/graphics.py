"""What a plot evaluates to: a description that a front end can draw without the session that made it.

`Graphics[{call, definitions...}, ...]` holds a layer for each plot that is shown in it. The call is the
plot's own, with its ranges and options evaluated; the definitions are those that its functions could reach.
"""

from collections.abc import Callable
from typing import NamedTuple

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.traversal import rewrite

CURVES = (S.Plot, S.ReImPlot, S.LogLinearPlot)
KINDS = (*CURVES, S.Plot3D, S.ComplexPlot)
PLACEHOLDER = Symbol("-Graphics-")


class ValueNeededError(EvaluationError):
    """A plot that cannot be described until the values of a point are known."""


class Range(NamedTuple):
    variable: Expr
    start: Expr
    stop: Expr


class Layer(NamedTuple):
    kind: Expr
    function: Expr
    ranges: list[Range]
    options: dict[str, Expr]
    definitions: list[Expr]

    def as_expr(self) -> Expr:
        ranges = [S.List(*limits) for limits in self.ranges]
        options = [S.Rule(Symbol(name), value) for name, value in self.options.items()]
        return S.List(self.kind(self.function, *ranges, *options), *self.definitions)


def layers_of(graphics: Call) -> list[Layer]:
    layers = []
    for layer in graphics.args or [graphics]:
        call = layer.args[0] if is_call(layer, S.List) and layer.args else None
        if not isinstance(layer, Call) or not isinstance(call, Call) or call.head not in KINDS:
            raise UnsupportedError("Graphics holds only the results of plots, not primitives such as Line")
        ranges = [Range(*arg.args) for arg in call.args[1:] if is_call(arg, S.List, 3)]
        if len(ranges) != (2 if call.head is S.Plot3D else 1):
            raise UnsupportedError("Graphics holds only the results of plots, as they were made")
        options = {str(arg.args[0]): arg.args[1] for arg in call.args[1:] if is_call(arg, S.Rule, 2)}
        layers.append(Layer(call.head, call.args[0], ranges, options, list(layer.args[1:])))
    return layers


def displayed(expr: Expr, show: Callable[[Call], None]) -> Expr:
    """`expr` as it is printed once each plot in it has been passed to `show`."""

    def display(part: Expr) -> Expr | None:
        if not is_call(part, S.Graphics):
            return None
        show(part)
        return PLACEHOLDER

    return rewrite(expr, display)
