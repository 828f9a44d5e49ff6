"""ComplexPlot: the hue is the phase, the brightness rises as the modulus doubles, and cuts are black."""

from typing import Any

import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import ListedColormap, Normalize, hsv_to_rgb
from matplotlib.figure import Figure

from hpl_bridge.errors import EvaluationError
from hpl_bridge.plotting import grids
from hpl_bridge.plotting.functions import number, probes_between
from hpl_bridge.plotting.scene import Scene
from hpl_bridge.plotting.settings import name_of

_PIXELS, _MOST_PIXELS, _USUAL_POINTS = 513, 2049, 6_000
_HALVINGS = 3
_SATURATION = 0.7


def draw(figure: Figure, scene: Scene) -> None:
    across, upward = _rectangle(scene)
    x, y = probes_between(across, upward)
    probes = (x + 1j * y)[None]
    function, region = scene.function(probes, _USUAL_POINTS), scene.region(probes, _PIXELS**2)
    if len(function.names) != 1:
        raise EvaluationError("ComplexPlot draws one function, not a list")
    function.require_values(function(*probes))

    def sampler(points: np.ndarray) -> np.ndarray:
        return function(points)[0]

    corners = complex(across[0], upward[0]), complex(across[1], upward[1])
    grid = grids.sample(
        sampler, corners, scene.settings.points(_PIXELS, _MOST_PIXELS), function.seconds_a_point
    )
    if len(grid.points) < _PIXELS:
        scene.warn(f"the function is slow, so the picture has only {len(grid.points)} points a side")
    image = _colours(grid.values)
    for view, pixels in ((grid, image), (grids.transposed(grid), image.swapaxes(0, 1))):
        crossed = grids.cuts(sampler, view, _HALVINGS).crossed
        pixels[:-1][crossed] = pixels[1:][crossed] = 0
    x_limits, y_limits, (least, most) = scene.settings.limits([across, upward, (0, np.inf)])
    is_in_range = (least <= abs(grid.values)) & (abs(grid.values) <= most)
    image[~(is_in_range & region(grid.points.ravel()).reshape(grid.points.shape))] = 1

    axes: Any = figure.add_subplot()
    half = (corners[1] - corners[0]) / (2 * len(image) - 2)
    extent = across[0] - half.real, across[1] + half.real, upward[0] - half.imag, upward[1] + half.imag
    aspect = "equal" if 0.25 <= half.real / half.imag <= 4 else "auto"
    axes.imshow(image, origin="lower", extent=extent, aspect=aspect, interpolation="nearest")
    axes.set(xlim=x_limits, ylim=y_limits)
    x_label, y_label = scene.settings.labels(f"Re {scene.axes[0]}", f"Im {scene.axes[0]}")
    axes.set_xlabel(x_label, parse_math=False)
    axes.set_ylabel(y_label, parse_math=False)
    axes.set_title(scene.settings.title() or name_of(function.names[0]), parse_math=False)
    if not scene.settings.is_off("PlotLegends"):
        _phase_bar(figure, axes, scene.settings.legends(["phase"])[0])


def _rectangle(scene: Scene) -> tuple[tuple[float, float], tuple[float, float]]:
    """A stretch of the real axis stands for the square around it."""
    _, *ends = scene.layer.ranges[0]
    start, stop = (number(scene.kernel, end) for end in ends)
    across = scene.ordered(start.real, stop.real)
    half = (across[1] - across[0]) / 2
    return across, scene.ordered(start.imag, stop.imag) if start.imag or stop.imag else (-half, half)


def _colours(values: np.ndarray) -> np.ndarray:
    hue = np.angle(values) / (2 * np.pi) % 1
    brightness = 0.78 + 0.22 * np.nan_to_num(np.log2(abs(values)) % 1)
    return hsv_to_rgb(np.nan_to_num(np.stack([hue, np.full_like(hue, _SATURATION), brightness], axis=-1)))


def _phase_bar(figure: Figure, axes: Any, label: str) -> None:
    phases = np.linspace(-np.pi, np.pi, 256)
    scale = ScalarMappable(Normalize(-np.pi, np.pi), ListedColormap(_colours(1.8 * np.exp(1j * phases))))
    bar = figure.colorbar(scale, cax=axes.inset_axes((1.04, 0, 0.04, 1)))
    bar.set_ticks(list(np.linspace(-np.pi, np.pi, 5)), labels=["−π", "−π/2", "0", "π/2", "π"])
    bar.set_label(label, parse_math=False)
