"""Plot3D: surfaces of triangles, torn along their cuts. An imaginary part gets a second panel."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import LightSource
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from hpl_bridge.errors import EvaluationError
from hpl_bridge.plotting import grids
from hpl_bridge.plotting.curves import legend
from hpl_bridge.plotting.functions import Function, has_imaginary_part, probes_between
from hpl_bridge.plotting.sampling import Limits, bulk, widened
from hpl_bridge.plotting.scene import Scene
from hpl_bridge.plotting.settings import name_of

_SIDE, _LONGEST_SIDE, _USUAL_POINTS = 65, 257, 4_000
_PALETTES = ("viridis", "Oranges", "Purples", "Greys", "Reds")


def draw(figure: Figure, scene: Scene) -> None:
    across, along = map(scene.interval, scene.layer.ranges)
    probes = probes_between(across, along)
    function, region = scene.function(probes, _USUAL_POINTS), scene.region(probes, _USUAL_POINTS)
    if not function.names:
        raise EvaluationError("there is no function to plot")
    corners = complex(across[0], along[0]), complex(across[1], along[1])
    size = scene.settings.points(_SIDE, _LONGEST_SIDE)
    meshes = []
    for k in range(len(function.names)):
        sampler = partial(_sample, function, region, k)
        meshes.append(
            grids.triangles(sampler, grids.sample(sampler, corners, size, function.seconds_a_point))
        )
    function.require_values([mesh.values for mesh in meshes])

    name = name_of(function.names[0]) if len(meshes) == 1 else "value"
    is_complex = any(has_imaginary_part(mesh.values) for mesh in meshes)
    panels = {"Re": np.real, "Im": np.imag} if is_complex else {"": np.real}
    figure.set_size_inches(5.2 * len(panels) + 1, 5)
    figure.suptitle(scene.settings.title(), parse_math=False)
    for place, (title, part) in enumerate(panels.items(), 1):
        heights = _height_limits(part(np.concatenate([mesh.values for mesh in meshes])), scene)
        box = scene.settings.limits([across, along, heights])
        axes: Any = figure.add_subplot(
            1, len(panels), place, projection="3d", xlim=box[0], ylim=box[1], zlim=box[2]
        )
        _paint(axes, [np.stack([m.points.real, m.points.imag, part(m.values)], axis=-1) for m in meshes], box)
        axes.set_box_aspect((4, 4, 3), zoom=0.88)
        axes.locator_params(nbins=5)
        axes.set_title(f"{title} {name}" if title else "", parse_math=False)
        labels = scene.settings.labels(*scene.axes, title or name)
        for axis, label in zip((axes.xaxis, axes.yaxis, axes.zaxis), labels, strict=True):
            axis.set_label_text(label, parse_math=False)
    if scene.settings.is_on("PlotLegends") or (len(meshes) > 1 and not scene.settings.is_off("PlotLegends")):
        patches = [Patch(color=_palette(k)(0.6)) for k in range(len(meshes))]
        legend(figure, patches, scene.settings.legends([name_of(name) for name in function.names]))


def _sample(function: Function, region: Callable[..., np.ndarray], k: int, points: np.ndarray) -> np.ndarray:
    inside = region(points.real, points.imag)
    values = np.full(len(points), complex(np.nan, np.nan))
    values[inside] = function(points.real[inside], points.imag[inside])[k]
    return values


def _height_limits(heights: np.ndarray, scene: Scene) -> Limits:
    low, high = (-np.inf, np.inf) if scene.settings.shows_all() else bulk(heights.ravel(), 0.02)
    return widened((max(low, heights.min()), min(high, heights.max())))


def _paint(axes: Any, surfaces: list[np.ndarray], box: list[Limits]) -> None:
    """All in one collection, so that the surfaces hide one another rightly."""
    low, high = np.array(box).T
    corners, colours = [], []
    for k, surface in enumerate(surfaces):
        scaled = (surface - low) / (high - low)
        is_outside = ((scaled < 0).all(axis=1) | (scaled > 1).all(axis=1)).any(axis=1)
        scaled = np.clip(scaled[~is_outside], 0, 1)
        normals = np.cross(scaled[:, 1] - scaled[:, 0], scaled[:, 2] - scaled[:, 0])
        normals /= np.linalg.norm(normals, axis=1, keepdims=True) + 1e-300
        light = 0.65 + 0.35 * abs(normals @ LightSource(200, 55).direction)
        colours.append(_palette(k)(0.15 + 0.85 * scaled[..., 2].mean(axis=1))[:, :3] * light[:, None])
        corners.append(low + scaled * (high - low))
    if len(shades := np.concatenate(colours)):
        mesh = Poly3DCollection(np.concatenate(corners), facecolors=shades, edgecolors=shades, linewidths=0.3)
        mesh.set_rasterized(True)
        axes.add_collection(mesh, autolim=False)


def _palette(k: int) -> Any:
    return colormaps[_PALETTES[k % len(_PALETTES)]]
