"""A drawn plot. It uses no pyplot, so it opens no window and leaves the user's Matplotlib backend alone."""

import io
import os
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.figure import Figure

from hpl_bridge.expr import S
from hpl_bridge.files import replacing
from hpl_bridge.language.graphics import PLACEHOLDER, Layer
from hpl_bridge.plotting import curves, plane, surfaces
from hpl_bridge.plotting.scene import Scene

_DOTS_AN_INCH = 130
# Without dates, the same plot gives the same file.
_METADATA: dict[str, dict[str, None]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}


@contextmanager
def _drawing() -> Iterator[None]:
    """Labels never reach TeX, whatever the user's settings; and NaN is an ordinary value."""
    with (
        matplotlib.rc_context({"text.usetex": False, "svg.hashsalt": "hpl-bridge"}),
        np.errstate(all="ignore"),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph|constrained_layout")
        yield


class Picture:
    """`figure` is the Matplotlib figure."""

    def __init__(self, layers: list[Layer], on_message: Callable[[str], None], backend: str | None) -> None:
        scenes = [Scene(layer, on_message, backend) for layer in layers]
        with _drawing():
            self.figure = Figure(figsize=(6.4, 4.2), dpi=_DOTS_AN_INCH, layout="constrained")
            if layers[0].kind is S.ComplexPlot:
                self.figure.set_size_inches(6.4, 5.4)
                plane.draw(self.figure, scenes[0])
            elif layers[0].kind is S.Plot3D:
                surfaces.draw(self.figure, scenes[0])
            else:
                curves.draw(self.figure, scenes)

    def __repr__(self) -> str:
        return PLACEHOLDER.name

    def _repr_png_(self) -> bytes:
        return self._rendered("png")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the format that the name ends in, whole or not at all."""
        content = self._rendered(Path(path).suffix.lower().removeprefix("."))
        with replacing(Path(path)) as scratch:
            scratch.write_bytes(content)

    def _rendered(self, form: str) -> bytes:
        stream = io.BytesIO()
        with _drawing():
            self.figure.savefig(stream, format=form, dpi=_DOTS_AN_INCH, metadata=_METADATA.get(form))
        return stream.getvalue()
