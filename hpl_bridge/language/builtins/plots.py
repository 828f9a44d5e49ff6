"""Plots. Each gives a Graphics description, which the prompt, a notebook or a command then draws."""

from collections.abc import Iterator, Sequence

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import ONE, Call, Expr, S, Symbol, complex_number, is_call
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import parts, rewrite
from hpl_bridge.language.declaration import HOLD_ALL, builtin, symbol
from hpl_bridge.language.graphics import CURVES, Layer, Range, ValueNeededError, layers_of
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.rules import is_rule
from hpl_bridge.language.numerics.quantities import DEFAULT_SIGN

_COMMON = ("AxesLabel", "PlotLabel", "PlotPoints", "PlotRange")
_OF_CURVES = (*_COMMON, "FrameLabel", "GridLines", "PlotLegends", "PlotStyle")
_HONOURED: dict[Expr, tuple[str, ...]] = {
    **dict.fromkeys(CURVES, _OF_CURVES),
    S.Plot3D: (*_COMMON, "PlotLegends", "RegionFunction"),
    S.ComplexPlot: (*_COMMON, "FrameLabel", "PlotLegends", "RegionFunction"),
}
# Every plot has a frame, finds its own exclusions and is refined as far as it needs.
_NEEDLESS = ("Evaluated", "Exclusions", "Frame", "MaxRecursion", "PerformanceGoal")
# In a label these are read, not evaluated.
_WRAPPERS = (S.Style, S.TraditionalForm, S.StandardForm, S.InputForm, S.Text, S.HoldForm, S.Placed)


def _declare(name: str, meaning: str, example: str) -> None:
    kind = Symbol(name)
    count = 2 if kind is S.Plot3D else 1

    @builtin(
        name,
        arity=(1 + count, None),
        attributes=HOLD_ALL,
        help=f"{meaning} Options: {', '.join(sorted(_HONOURED[kind]))}.",
        example=(f"Head[{example}]", "Graphics"),
    )
    def plot(kernel: Kernel, function: Expr, *rest: Expr) -> Expr:
        kernel.note_effect()  # The description depends on definitions that were not consulted.
        ranges = [_range(kernel, kind, given) for given in rest[:count]]
        variables = [limits.variable for limits in ranges]
        if len(set(variables)) < count:
            raise EvaluationError(f"{name} needs two different variables")
        with kernel.definitions.localised(variables):
            options = _options(kernel, kind, rest[count:])
        function = rewrite(function, lambda part: kernel.evaluate(part) if part.head is S.Out else None)
        reach = S.List(function, DEFAULT_SIGN, *options.values())
        definitions = kernel.definitions.needed_by(reach, without=variables)
        return S.Graphics(Layer(kind, function, ranges, options, definitions).as_expr())


_declare(
    "Plot",
    "Plot[f, {x, a, b}] draws f, or each function in a list; an imaginary part is drawn dashed.",
    "Plot[HPL[{2, 1}, x], {x, -1, 1}]",
)
_declare(
    "ReImPlot",
    "ReImPlot[f, {x, a, b}] draws the real part of f solid and the imaginary part dashed.",
    "ReImPlot[HPL[{2, 1}, x], {x, -5, 5}]",
)
_declare(
    "LogLinearPlot",
    "LogLinearPlot[f, {x, a, b}] does as Plot does, on a logarithmic x axis.",
    "LogLinearPlot[HPL[{-1, 0}, x], {x, 1/1000, 10}]",
)
_declare(
    "Plot3D",
    "Plot3D[f, {x, a, b}, {y, c, d}] draws a surface; an imaginary part gets a panel of its own.",
    "Plot3D[Im[HPL[{2}, x + I y]], {x, -3, 3}, {y, -3, 3}]",
)
_declare(
    "ComplexPlot",
    "ComplexPlot[f, {z, a, b}] colours the rectangle with corners a and b by the phase of f.",
    "ComplexPlot[HPL[{2}, z], {z, -2 - 2 I, 2 + 2 I}]",
)


@builtin(
    "Show",
    arity=(1, None),
    attributes=HOLD_ALL,
    help="Show[p, q, options] draws the curves of several plots together.",
    example=("Head[Show[Plot[x, {x, 0, 1}], Plot[x^2, {x, 1, 2}]]]", "Graphics"),
)
def show(kernel: Kernel, *items: Expr) -> Expr:
    values = [
        item for given in items for item in _flat([given if is_rule(given) else kernel.evaluate(given)])
    ]
    layers = [layer for item in values if is_call(item, S.Graphics) for layer in layers_of(item)]
    if not layers:
        raise EvaluationError(f"Show needs a plot, not {brief(items[0])}")
    if len(layers) > 1 and any(layer.kind not in CURVES for layer in layers):
        raise UnsupportedError("Show combines only plots of curves")
    rules = [item for item in values if not is_call(item, S.Graphics)]
    layers[0].options.update(_options(kernel, layers[0].kind, rules))
    return S.Graphics(*[layer.as_expr() for layer in layers])


@builtin(
    "Graphics",
    arity=(0, None),
    attributes=HOLD_ALL,
    help="Graphics[...] is what a plot gives; it is shown as -Graphics- beside the picture.",
    example=("Head[Plot[x, {x, 0, 1}]]", "Graphics"),
)
def graphics(kernel: Kernel, *layers: Expr) -> None:
    layers_of(S.Graphics(*layers))
    # Values that were put in afterwards would take the places of variables and of patterns' names.
    for name in kernel.awaited.intersection(parts(*layers)) if kernel.awaited else ():
        if isinstance(name, Symbol):
            raise ValueNeededError(f"a plot cannot wait for the value of {name}")


symbol(
    "RGBColor",
    arity=(1, 4),
    help="RGBColor[r, g, b] is a colour for PlotStyle, with parts from 0 to 1.",
    example=("RGBColor[1, 0, 0]", "RGBColor[1, 0, 0]"),
)


def _range(kernel: Kernel, kind: Expr, given: Expr) -> Range:
    limits = given if is_call(given, S.List) else kernel.evaluate(given)
    if kind is S.ComplexPlot and is_call(limits, S.List, 2):
        corner = S.Times(S.Abs(limits.args[1]), complex_number(ONE, ONE))
        limits = S.List(limits.args[0], S.Minus(corner), corner)
    if not is_call(limits, S.List, 3) or not isinstance(limits.args[0], Symbol):
        raise EvaluationError(f"{kind} needs a range such as {{x, 0, 1}}, not {brief(given)}")
    variable, start, stop = limits.args
    if variable in kernel.builtins:
        raise EvaluationError(f"the builtin {variable} cannot be the variable of a plot")
    return Range(variable, kernel.evaluate(start), kernel.evaluate(stop))


def _flat(items: Sequence[Expr]) -> Iterator[Expr]:
    for item in items:
        yield from _flat(item.args) if is_call(item, S.List) or is_call(item, S.Sequence) else [item]


def _options(kernel: Kernel, kind: Expr, given: Sequence[Expr]) -> dict[str, Expr]:
    options: dict[str, Expr] = {}
    for rule in _flat([item if is_rule(item) else kernel.evaluate(item) for item in _flat(given)]):
        if not isinstance(rule, Call) or not is_rule(rule):
            raise EvaluationError(f"{kind} expects an option, not {brief(rule)}")
        name = str(rule.args[0])
        if name in _HONOURED[kind]:
            options.setdefault(name, _setting(kernel, rule.args[1]))
        elif name not in _NEEDLESS:
            kernel.message(f"{kind}::option", f"{brief(rule.args[0])} is ignored")
    return options


def _setting(kernel: Kernel, value: Expr) -> Expr:
    """The value of an option. Styling that we lack stays as it is written, for the drawing to pass over."""
    if is_call(value, S.List):
        return S.List(*[_setting(kernel, item) for item in value.args])
    if isinstance(value, Call) and value.head in _WRAPPERS and value.args:
        return value.args[0] if value.head is S.HoldForm else _setting(kernel, value.args[0])
    if isinstance(value, Call) and value.head in (S.LineLegend, S.SwatchLegend):
        lists = [arg for arg in value.args if not is_rule(arg)]
        return _setting(kernel, lists[-1]) if lists else value
    try:
        return kernel.evaluate(value)
    except UnsupportedError:
        return value
