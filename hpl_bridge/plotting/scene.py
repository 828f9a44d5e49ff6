"""A layer made ready to draw: a session of its own, its options and its ranges as numbers."""

from collections.abc import Callable

import numpy as np

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, S
from hpl_bridge.language.graphics import Layer, Range
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.plotting.functions import Function, real_number
from hpl_bridge.plotting.sampling import Limits
from hpl_bridge.plotting.settings import Settings, text_of


def _once_a_tag(on_message: Callable[[str], None]) -> Callable[[str], None]:
    """A function that is sampled would repeat its messages at every point."""
    tags: set[str] = set()

    def tell(line: str) -> None:
        if (tag := line.partition(" ")[0]) not in tags:
            tags.add(tag)
            on_message(line)

    return tell


class Scene:
    def __init__(self, layer: Layer, on_message: Callable[[str], None], backend: str | None) -> None:
        self.layer = layer
        self.kernel = Kernel(backend, _once_a_tag(on_message), lambda line: None)
        with self.kernel.sources.call():
            for definition in layer.definitions:
                self.kernel.evaluate(definition)
        self.settings = Settings(self.kernel, layer)
        self.variables = [limits.variable for limits in layer.ranges]
        self.axes = [text_of(variable) for variable in self.variables]

    def interval(self, limits: Range) -> Limits:
        return self.ordered(*(real_number(self.kernel, end) for end in (limits.start, limits.stop)))

    def ordered(self, start: float, stop: float) -> Limits:
        low, high = sorted((start, stop))
        if not 1e-12 * max(-low, high, 1e-280) < high - low < 1e300:
            raise EvaluationError(f"{self.layer.kind} cannot draw the range from {start:g} to {stop:g}")
        return low, high

    def function(self, probes: np.ndarray, count: int) -> Function:
        return Function(self.kernel, self.layer.function, self.variables, probes, count)

    def region(self, probes: np.ndarray, count: int) -> Callable[..., np.ndarray]:
        """Whether points lie within the RegionFunction, if there is one."""
        test: Expr | None = self.layer.options.get("RegionFunction")
        if test is None:
            return lambda *coordinates: np.ones(len(coordinates[0]), bool)
        indicator = S.Boole(test(*self.variables, self.layer.function))
        function = Function(self.kernel, indicator, self.variables, probes, count)
        function.require_values(function(*probes))
        return lambda *coordinates: function(*coordinates)[0] == 1

    def warn(self, text: str) -> None:
        self.kernel.message(f"{self.layer.kind}::coarse", text)
