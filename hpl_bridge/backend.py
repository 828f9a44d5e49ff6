"""What a backend implements, and how one is found.

A backend is a class with a no-argument constructor, published under the entry-point group
`hpl_bridge.backends`. It has a `summary` and the method of at least one protocol below. A session makes its
own instance, so a backend may keep work on `self`. Bad input is reported by raising an `HPLError`.

The numerical protocols receive evaluated expressions without free symbols. `HPL[m, x]` is taken at x + i0,
and `HPL[m, x, AnalyticContinuationSign -> -1]` at x - i0.
"""

from collections.abc import Callable, Sequence
from importlib.metadata import EntryPoint, entry_points
from typing import Any, Protocol, runtime_checkable

from flint import acb

from hpl_bridge.errors import HPLError
from hpl_bridge.expr import Call, Expr, Symbol

__all__ = ["AlgebraBackend", "ArrayBackend", "Backend", "BallBackend", "FloatBackend", "SourceBackend"]


class Backend(Protocol):
    summary: str


@runtime_checkable
class BallBackend(Backend, Protocol):
    def enclose(self, expressions: Sequence[Expr], digits: int) -> list[acb]:
        """A finite ball around the value of each expression.

        Each part of a ball is good to `digits` significant digits, or is as narrow as the radii of the input
        and the cap on cancellation let it be. A part known to vanish is an exact zero. A `Real` with a
        precision and a `CenteredInterval` stand for balls; a machine `Real` stands for its decimal value.
        """


@runtime_checkable
class FloatBackend(Backend, Protocol):
    def approximate(self, expressions: Sequence[Expr]) -> list[complex]:
        """The value of each expression in double precision, without proof."""


@runtime_checkable
class AlgebraBackend(Backend, Protocol):
    def transform(self, call: Call) -> Expr:
        """The result of a computer-algebra call such as `Factor[x^2 - 1]`."""


@runtime_checkable
class ArrayBackend(Backend, Protocol):
    def compile(self, expression: Expr, variables: Sequence[Symbol]) -> Callable[..., Any]:
        """`expression`, which is free but for `variables`, as a function of one array for each of them."""


@runtime_checkable
class SourceBackend(Backend, Protocol):
    def export(self, functions: Sequence[tuple[str, Sequence[Symbol], Expr]], language: str) -> str:
        """A self-contained source file with one function for each (name, parameters, body)."""


class BackendError(HPLError):
    """A backend that is not installed, or does not load."""


def installed() -> dict[str, EntryPoint]:
    return {point.name: point for point in entry_points(group="hpl_bridge.backends")}


def load(name: str) -> Backend:
    points = installed()
    if name not in points:
        raise BackendError(f"there is no backend {name!r}; installed: {', '.join(sorted(points))}")
    try:
        return points[name].load()()
    except (ImportError, AttributeError) as error:
        raise BackendError(f"the backend {name!r} does not load: {error}") from error
