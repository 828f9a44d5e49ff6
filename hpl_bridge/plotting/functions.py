"""The functions of a plot, as functions of arrays.

The ball backend starts at once and suffers no cancellation; the array backend is thousands of times faster a
point, but may first have to compile for ten seconds. A few points are timed to choose between them.
"""

import cmath
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

import numpy as np

from hpl_bridge.backend import ArrayBackend
from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, Integer, Number, S, Symbol, is_call
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.traversal import parts, substitute
from hpl_bridge.language.declaration import HOLD_ALL
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics import digits
from hpl_bridge.language.numerics.approximation import to_digits
from hpl_bridge.language.numerics.arrays import compiled
from hpl_bridge.language.numerics.quantities import Quantities, free_symbols, with_explicit_sides

_DIGITS = 10
_PROBES, _FEW = 256, 16
_WORTH_COMPILING, _COMPARED_FOR, _TIMED_FOR = 6.0, 0.5, 0.1  # Seconds.
_TRANSCENDENTAL = frozenset((S.HPL, S.PolyLog))
# With these, or a name that ends in Q, a program can tell a symbol from a number.
_TESTS = frozenset((S.Condition, S.PatternTest, S.Switch, S.Head, S.Real, S.Complex, S.ReplaceAll, S.If))
_LARGEST = 1e300  # Axes need room for their own arithmetic.
_NO_VALUE = complex(np.nan, np.nan)


class Function:
    """`written` may be a list. `probes` has typical values of each variable; about `count` are needed."""

    def __init__(
        self, kernel: Kernel, written: Expr, variables: Sequence[Expr], probes: np.ndarray, count: int
    ) -> None:
        self._kernel, self._variables = kernel, variables
        self._failure: EvaluationError | None = None
        self._arrays: Callable[..., np.ndarray] | None = None
        self._arithmetic: dict[Expr, Expr | None] = {}
        points = [[digits.from_complex(value) for value in point] for point in probes.T.tolist()]
        self._components: list[Expr] = []
        self.names: list[Expr] = []
        parameters = {
            name: value for name, value in kernel.definitions.values.items() if isinstance(value, Number)
        }
        for item in _flattened(written):
            components = self._resolved(item, points)
            self._components += components
            self.names += [substitute(item, parameters)] if len(components) == 1 else components
        self.seconds_a_point = self._timed(points[:_FEW])
        has_kernels = not _TRANSCENDENTAL.isdisjoint(parts(*self._components))
        is_worthwhile = not has_kernels or self.seconds_a_point * count > _WORTH_COMPILING
        if isinstance(kernel.chosen_backend, ArrayBackend) if kernel.chosen_backend else is_worthwhile:
            self._compile(probes)

    def __call__(self, *coordinates: np.ndarray) -> np.ndarray:
        """A row of complex values for each component; NaN where there is no finite one."""
        if self._arrays and len(coordinates[0]):
            values = self._arrays(*coordinates).astype(complex)
        else:
            points = zip(*[map(digits.from_complex, axis.tolist()) for axis in coordinates], strict=True)
            rows = [[self._value(part, point) for part in self._components] for point in points]
            values = np.array(rows, complex).reshape(-1, len(self._components)).T
        return np.where(abs(values) < _LARGEST, values, _NO_VALUE)

    def require_values(self, values: Iterable[np.ndarray]) -> None:
        """Refuse a component that is nowhere a number, with the reason."""
        for name, row in zip(self.names, values, strict=True):
            if np.count_nonzero(~np.isnan(row)) < 2:  # As 0 a is, a lone value may be an accident.
                reason = f": {self._failure.reason}" if self._failure else ""
                raise EvaluationError(f"{brief(name)} has no finite value in the range of the plot{reason}")

    def _resolved(self, written: Expr, points: list[list[Number]]) -> list[Expr]:
        """The components, evaluated once with the variables free wherever that does not change them."""
        kernel = self._kernel
        try:
            with kernel.sources.call(), kernel.awaiting(self._variables):
                general = _flattened(kernel.evaluate(written))
        except EvaluationError:  # It may need numbers, as NIntegrate does.
            general = None
        if general is not None and not self._has_tests(written):
            self._require_bound(general)
            return general
        sample = next(filter(None, (self._at(written, point) for point in points[:_FEW])), None)
        if sample is None:  # It may need a symbol, as D does.
            return general or [written]
        count, direct = len(_flattened(sample)), [written]
        if is_call(sample, S.List):
            direct = [S.Part(S.Flatten(S.List(written)), Integer(i + 1)) for i in range(count)]
        if general is None or len(general) != count:
            return direct
        return [
            quick if self._agree(quick, slow, points) else slow
            for quick, slow in zip(general, direct, strict=True)
        ]

    def _require_bound(self, components: list[Expr]) -> None:
        kernel = self._kernel
        if not any(kernel.attributes(part) & HOLD_ALL for part in parts(*components)):
            if free := [
                str(name) for name in free_symbols(kernel, *components) if name not in self._variables
            ]:
                raise EvaluationError(f"{', '.join(free)} must be given a value")

    def _has_tests(self, written: Expr) -> bool:
        reach = parts(written, *self._kernel.definitions.needed_by(written))
        return any(part in _TESTS or (isinstance(part, Symbol) and part.name[-1] == "Q") for part in reach)

    def _agree(self, general: Expr, direct: Expr, points: list[list[Number]]) -> bool:
        deadline = time.process_time() + _COMPARED_FOR
        for done, point in enumerate(points):
            wanted = self._value(direct, point)
            if not cmath.isnan(wanted) and not cmath.isclose(
                self._value(general, point), wanted, rel_tol=1e-6
            ):
                return False
            if done >= _FEW and time.process_time() > deadline:
                break
        return True

    def _timed(self, points: list[list[Number]]) -> float:
        """Each point is timed on its second turn, when the backend's caches are as full as they will be."""
        times: list[float] = []
        for point in points:
            for _ in range(2):
                start = time.process_time()
                for part in self._components:
                    self._value(part, point)
                self._kernel.release()
            times.append(time.process_time() - start)
            if sum(times) > _TIMED_FOR:
                break
        return float(np.median(times))

    def _compile(self, probes: np.ndarray) -> None:
        symbols = [variable for variable in self._variables if isinstance(variable, Symbol)]
        if all(map(self._is_closed, self._components)):
            with suppress(EvaluationError):
                arrays = compiled(self._kernel, S.List(*self._components), symbols)
                arrays(*probes)
                start = time.process_time()
                arrays(*probes)
                self._arrays, self.seconds_a_point = arrays, (time.process_time() - start) / _PROBES

    def _is_closed(self, component: Expr) -> bool:
        return not any(map(self._kernel.definitions.defines, parts(component)))

    def _at(self, expr: Expr, point: Sequence[Number]) -> Expr | None:
        try:
            with self._kernel.sources.call():
                return self._kernel.evaluate(S.Block(S.List(*map(S.Set, self._variables, point)), expr))
        except EvaluationError as error:
            self._failure = error
            return None

    def _value(self, component: Expr, point: Sequence[Number]) -> complex:
        kernel = self._kernel
        values = dict(zip(self._variables, point, strict=True))
        try:
            if component not in self._arithmetic:
                is_arithmetic = self._is_closed(component) and substitute(component, values) in Quantities(
                    kernel
                )
                self._arithmetic[component] = (
                    with_explicit_sides(kernel, component) if is_arithmetic else None
                )
            if sided := self._arithmetic[component]:  # Whole, in ball arithmetic, and without the evaluator.
                return complex(kernel.balls.enclose([substitute(sided, values)], _DIGITS)[0].mid())
            value = self._at(component, point)
            return _NO_VALUE if value is None else number(kernel, value)
        except EvaluationError as error:
            self._failure = error
            return _NO_VALUE


def number(kernel: Kernel, expr: Expr) -> complex:
    value = to_digits(kernel, expr, None)
    if not isinstance(value, Number):
        raise EvaluationError(f"{brief(expr)} is not a number")
    return complex(value)


def real_number(kernel: Kernel, expr: Expr) -> float:
    value = number(kernel, expr)
    if value.imag or not cmath.isfinite(value):
        raise EvaluationError(f"{brief(expr)} is not a finite real number")
    return value.real


def _flattened(expr: Expr) -> list[Expr]:
    if is_call(expr, S.Evaluate, 1):
        return _flattened(expr.args[0])
    return [leaf for item in expr.args for leaf in _flattened(item)] if is_call(expr, S.List) else [expr]


def probes_between(*ends: tuple[float, float]) -> np.ndarray:
    """Points that are spread over a box and fall on no round number."""
    steps = np.sqrt([2.0, 3.0])[: len(ends), None] * np.arange(1, _PROBES + 1) % 1
    low, high = np.array(ends).T[..., None]
    return low + (high - low) * steps


def has_imaginary_part(values: np.ndarray) -> bool:
    """Whether there is more of one than rounding explains."""
    finite = values[~np.isnan(values)]
    sizes = abs(finite)
    return bool(len(finite) and (abs(finite.imag) > 1e-9 * np.maximum(sizes, np.median(sizes))).any())
