"""Plot, ReImPlot and LogLinearPlot: real parts are solid, and imaginary parts dashed."""

from collections.abc import Iterator
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import S
from hpl_bridge.plotting.functions import has_imaginary_part, probes_between
from hpl_bridge.plotting.sampling import Limits, Samples, widened
from hpl_bridge.plotting.scene import Scene
from hpl_bridge.plotting.settings import name_of

_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c564b")
_FIRST_POINTS, _USUAL_POINTS, _MOST_POINTS = 201, 700, 100_000
_SECONDS_AT_MOST = 20.0
_SINGULAR_POINTS = np.array([-1.0, 0.0, 1.0])


class _Curves:
    """The lines of one layer. Rows 2 k and 2 k + 1 of the samples are the parts of function k."""

    def __init__(self, scene: Scene, is_logarithmic: bool) -> None:
        self.scene, self._is_logarithmic = scene, is_logarithmic
        self._interval = scene.interval(scene.layer.ranges[0])
        if is_logarithmic and self._interval[0] <= 0:
            raise EvaluationError("a logarithmic axis needs a range of positive numbers")
        self._ends = self._scaled(np.array(self._interval))
        self.function = scene.function(self.positions(probes_between((0, 1))), _USUAL_POINTS)
        if not self.function.names:
            raise EvaluationError("there is no function to plot")
        count = scene.settings.points(_FIRST_POINTS, _MOST_POINTS // 4)
        even = np.linspace(0, 1, count)
        even[1:-1] += 0.3 * np.sin(np.arange(count - 2) ** 2) / count  # So that no period can hide.
        affordable = int(_SECONDS_AT_MOST / max(self.function.seconds_a_point, 1e-9))
        budget = min(_MOST_POINTS, max(affordable, 2 * count))
        self.samples = Samples(self._parts, even, self._singular_parameters(), budget)
        self.function.require_values(self.samples.values[::2])

    def positions(self, parameters: np.ndarray) -> np.ndarray:
        scaled = self._ends[0] * (1 - parameters) + self._ends[1] * parameters
        return np.clip(np.exp(scaled) if self._is_logarithmic else scaled, *self._interval)

    def extent(self) -> Limits:
        """A little more than the range, or the frame would hide what a line does at its ends."""
        low, high = self._ends + 0.015 * np.ptp(self._ends) * np.array([-1, 1])
        return (np.exp(low), np.exp(high)) if self._is_logarithmic else (low, high)

    def _scaled(self, x: np.ndarray) -> np.ndarray:
        return np.log(x) if self._is_logarithmic else x

    def _singular_parameters(self) -> np.ndarray:
        """Just beside the points at which HPLs have their poles and logarithms, however narrow."""
        inside = _SINGULAR_POINTS[
            (self._interval[0] < _SINGULAR_POINTS) & (self._interval[1] > _SINGULAR_POINTS)
        ]
        centres = (self._scaled(inside) - self._ends[0]) / (self._ends[1] - self._ends[0])
        return np.clip(np.append(centres - 1e-6, centres + 1e-6), 0, 1)

    def _parts(self, parameters: np.ndarray) -> np.ndarray:
        values = self.function(self.positions(parameters))
        return np.stack([values.real, values.imag], axis=1).reshape(2 * len(values), -1)

    def is_complex(self, k: int) -> bool:
        real, imaginary = self.samples.values[2 * k : 2 * k + 2]
        return self.scene.layer.kind is S.ReImPlot or has_imaginary_part(real + 1j * imaginary)

    def rows(self) -> list[int]:
        return [row for row in range(len(self.samples.values)) if row % 2 == 0 or self.is_complex(row // 2)]

    def limits(self, shows_all: bool) -> Iterator[Limits]:
        for row in self.rows():
            values = self.samples.values[row]
            low, high = self.samples.limits(row)
            yield (min(low, np.nanmin(values)), max(high, np.nanmax(values))) if shows_all else (low, high)

    def draw(self, axes: Any, limits: Limits, colours: Iterator[str]) -> Iterator[tuple[Any, str]]:
        """Each line, with its entry in the legend."""
        self.samples.refine(limits)
        if not self.samples.is_resolved:
            self.scene.warn("the curve has more detail than was sampled; steep stretches are left out")
        settings, names = self.scene.settings, self.function.names
        for k, name in enumerate(settings.legends([name_of(name) for name in names])):
            style = {"color": next(colours), "linewidth": 1.6, **settings.style(k, len(names))}
            if not self.is_complex(k):
                yield self._line(axes, 2 * k, limits, style), name
                continue
            yield self._line(axes, 2 * k, limits, {**style, "linestyle": "-"}), f"Re {_bracketed(name)}"
            if len(names) == 1 and "color" not in settings.style(0, 1):
                style["color"] = next(colours)
            yield self._line(axes, 2 * k + 1, limits, {**style, "linestyle": "--"}), f"Im {_bracketed(name)}"

    def _line(self, axes: Any, row: int, limits: Limits, style: dict[str, Any]) -> Any:
        parameters, values = self.samples.line(row, limits)
        return axes.plot(self.positions(parameters), values, **style)[0]


def _bracketed(name: str) -> str:
    return f"({name})" if " + " in name or " - " in name or name.startswith("-") else name


def draw(figure: Figure, scenes: list[Scene]) -> None:
    """The first scene decides the axes."""
    settings = scenes[0].settings
    is_logarithmic = scenes[0].layer.kind is S.LogLinearPlot
    layers = [_Curves(scene, is_logarithmic) for scene in scenes]
    across = _hull([layer.extent() for layer in layers])
    upward = widened(_hull([ends for layer in layers for ends in layer.limits(settings.shows_all())]), 0.05)
    across, upward = settings.limits([across, upward])
    if is_logarithmic and across[0] <= 0:
        raise EvaluationError("a logarithmic axis needs a PlotRange of positive numbers")

    axes = figure.add_subplot(xscale="log" if is_logarithmic else "linear", xlim=across, ylim=upward)
    axes.axhline(0, color="0.75", linewidth=0.6)
    if not is_logarithmic:
        axes.axvline(0, color="0.75", linewidth=0.6)
    if settings.is_on("GridLines"):
        axes.grid(color="0.9")
    colours = cycle(_COLOURS)
    lines, entries = zip(
        *[line for layer in layers for line in layer.draw(axes, upward, colours)], strict=True
    )

    names = [name for layer in layers for name in layer.function.names]
    x_label, y_label = settings.labels(scenes[0].axes[0], name_of(names[0]) if len(names) == 1 else "value")
    axes.set_xlabel(x_label, parse_math=False)
    axes.set_ylabel(y_label, parse_math=False)
    axes.set_title(settings.title(), parse_math=False)
    if settings.is_on("PlotLegends") or (len(lines) > 1 and not settings.is_off("PlotLegends")):
        legend(figure, lines, entries)


def legend(figure: Figure, handles: Any, entries: Any) -> None:
    """Below the axes, where it hides nothing."""
    columns = max(1, min(4, 80 // (8 + max(map(len, entries)))))
    # The texts are set afterwards: Matplotlib would drop an entry that starts with an underscore.
    box = figure.legend(
        handles, ["x"] * len(entries), loc="outside lower center", ncols=columns, frameon=False
    )
    for text, entry in zip(box.get_texts(), entries, strict=True):
        text.set(text=entry, parse_math=False)
    figure.set_figheight(figure.get_figheight() + 0.22 * -(-len(entries) // columns))


def _hull(ranges: list[Limits]) -> Limits:
    return min(low for low, _ in ranges), max(high for _, high in ranges)
