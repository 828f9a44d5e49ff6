"""Drawing the descriptions that plots evaluate to. Only `draw` loads NumPy and Matplotlib."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from hpl_bridge import limits
from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import Call
from hpl_bridge.language.graphics import layers_of

if TYPE_CHECKING:
    from hpl_bridge.plotting.picture import Picture

FORMATS = ("png", "svg", "pdf")


def draw(graphics: Call, on_message: Callable[[str], None], backend: str | None = None) -> Picture:
    try:
        from hpl_bridge.plotting.picture import Picture
    except ModuleNotFoundError as error:
        raise UnsupportedError(
            f'plots need {error.name}: run pip install ".[plot]" in the checkout of hpl-bridge'
        ) from None
    with limits.deep_stack():
        return Picture(layers_of(graphics), on_message, backend)
