"""The options of a plot, as Matplotlib needs them. Users' text is never read as mathtext or TeX."""

import re
from collections.abc import Sequence
from textwrap import shorten
from typing import Any

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, Expr, Integer, S, String, Symbol, is_call
from hpl_bridge.expr.arithmetic import negate
from hpl_bridge.expr.characters import named_characters
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.declaration import FALSE
from hpl_bridge.language.graphics import Layer
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.plotting.functions import real_number
from hpl_bridge.plotting.sampling import Limits

NONE = Symbol("None")
_LONGEST_NAME, _LONGEST_LABEL = 48, 400
_COLOURS = "Black Blue Brown Cyan Gray Green Magenta Orange Pink Purple Red Yellow"
_STYLES: dict[Expr, dict[str, Any]] = {
    **{Symbol(name): {"color": name.lower()} for name in _COLOURS.split()},
    S.Automatic: {},
    S.Dashed: {"linestyle": (0, (6, 3))},
    S.DotDashed: {"linestyle": "-."},
    S.Dotted: {"linestyle": ":"},
    S.Thick: {"linewidth": 2.6},
    S.Thin: {"linewidth": 0.8},
}


def name_of(expr: Expr) -> str:
    """An expression as a label that we chose."""
    return shorten(text_of(expr).replace("*", " "), _LONGEST_NAME, placeholder=" …")


def text_of(label: Expr) -> str:
    if is_call(label, S.Row) and label.args:
        return "".join(map(text_of, listed(label.args[0])))
    text = label.value if isinstance(label, String) else "" if label is NONE else _with_characters(str(label))
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text[:_LONGEST_LABEL])


def _with_characters(text: str) -> str:
    """InputForm with its named characters as themselves."""
    return re.sub(r"\\\[(\w+)\]", lambda match: named_characters().get(match[1], match[0]), text)


class Settings:
    def __init__(self, kernel: Kernel, layer: Layer) -> None:
        self._kernel, self._kind, self._options = kernel, layer.kind, layer.options

    def is_off(self, name: str) -> bool:
        return self._options.get(name) in (NONE, FALSE)

    def is_on(self, name: str) -> bool:
        return name in self._options and not self.is_off(name)

    def title(self) -> str:
        return text_of(self._options.get("PlotLabel", NONE))

    def labels(self, *defaults: str) -> list[str]:
        """One for each axis. A single label is the last axis's, as in Mathematica."""
        given = self._options.get("AxesLabel") or self._options.get("FrameLabel", S.Automatic)
        items = list(listed(given))
        if not is_call(given, S.List):
            items = [NONE if given is NONE else S.Automatic] * (len(defaults) - 1) + items
        elif len(items) == 2 and all(is_call(item, S.List, 2) for item in items):  # {{left, _}, {bottom, _}}
            items = [listed(item)[0] for item in reversed(items)]
        return _or_defaults(items, defaults)

    def legends(self, defaults: Sequence[str]) -> list[str]:
        given = self._options.get("PlotLegends", S.Automatic)
        is_automatic = isinstance(given, Symbol) or given in (String("Expressions"), String("AllExpressions"))
        return _or_defaults([] if is_automatic else listed(given), defaults)

    def points(self, default: int, most: int) -> int:
        """PlotPoints can only ask for more than we take anyway."""
        given = [
            item.value for item in listed(self._options.get("PlotPoints", NONE)) if type(item) is Integer
        ]
        return min(most, max([default, *given]))

    def shows_all(self) -> bool:
        return listed(self._options.get("PlotRange", NONE))[-1:] in ((S.All,), (S.Full,))

    def limits(self, automatic: Sequence[Limits]) -> list[Limits]:
        """PlotRange for each axis; the last is that of the values."""
        given = self._options.get("PlotRange", S.Automatic)
        items = listed(given)
        if not any(is_call(item, S.List) for item in items) and len(items) != 3:
            items = (*[S.Automatic] * (len(automatic) - 1), given)
        if len(items) > len(automatic):
            raise EvaluationError(f"{self._kind} has no use for PlotRange -> {brief(given)}")
        items += (S.Automatic,) * (len(automatic) - len(items))
        return [self._limits(item, ends) for item, ends in zip(items, automatic, strict=True)]

    def _limits(self, given: Expr, automatic: Limits) -> Limits:
        if given in (S.All, S.Automatic, S.Full):
            return automatic
        ends = given.args if is_call(given, S.List) else (negate(given), given)
        if len(ends) != 2 or isinstance(given, String):
            raise EvaluationError(f"PlotRange needs {{low, high}}, not {brief(given)}")
        low, high = (
            default if end in (S.All, S.Automatic, S.Full) else real_number(self._kernel, end)
            for end, default in zip(ends, automatic, strict=True)
        )
        if low == high:
            raise EvaluationError(f"PlotRange -> {brief(given)} is empty")
        return min(low, high), max(low, high)

    def style(self, index: int, count: int) -> dict[str, Any]:
        """PlotStyle for one of `count` curves."""
        given = self._options.get("PlotStyle", S.Automatic)
        styles = listed(given) or (S.Automatic,)
        return self._directive(given if count == 1 else styles[index % len(styles)])

    def _directive(self, style: Expr) -> dict[str, Any]:
        if isinstance(style, Call) and style.head in (S.List, S.Directive):
            return {key: value for item in style.args for key, value in self._directive(item).items()}
        if is_call(style, S.RGBColor, 3):
            return {"color": tuple(min(1.0, max(0.0, real_number(self._kernel, c))) for c in style.args)}
        if style not in _STYLES:
            self._kernel.message(f"{self._kind}::option", f"the style {brief(style)} is ignored")
        return _STYLES.get(style, {})


def _or_defaults(given: Sequence[Expr], defaults: Sequence[str]) -> list[str]:
    return [
        text_of(given[i]) if i < len(given) and given[i] is not S.Automatic else default
        for i, default in enumerate(defaults)
    ]
