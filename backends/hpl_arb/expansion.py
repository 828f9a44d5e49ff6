"""The series of HPLs in the last chart of a path, built letter by letter and remembered."""

from collections import OrderedDict
from collections.abc import Iterator
from functools import lru_cache

from hpl_arb.path import Plan, last_chart
from hpl_arb.points import Ball, Point
from hpl_arb.series import UNIT, Integrator, LogSeries, Probe
from hpl_bridge.indices import Word

CACHE_BYTES = 64_000_000


class _Cache:
    """The series used last, up to about CACHE_BYTES."""

    def __init__(self) -> None:
        self._entries: OrderedDict[tuple[Plan, Word], tuple[LogSeries, int]] = OrderedDict()
        self._bytes = 0

    def get(self, key: tuple[Plan, Word]) -> LogSeries | None:
        entry = self._entries.get(key)
        if entry is None:
            return None
        self._entries.move_to_end(key)
        return entry[0]

    def put(self, key: tuple[Plan, Word], series: LogSeries, size: int) -> None:
        self._bytes += size
        self._entries[key] = series, size
        while self._bytes > CACHE_BYTES and self._entries:
            self._bytes -= self._entries.popitem(last=False)[1][1]

    def clear(self) -> None:
        self._entries.clear()
        self._bytes = 0


_cache = _Cache()


class Expansion:
    """Continues HPLs along `plan`. Use it inside `working_precision(plan.precision)`."""

    def __init__(self, plan: Plan) -> None:
        gates, terms, precision = self._plan = plan
        self.chart = last_chart(gates)
        self.base = gates[-1].entry if gates else UNIT
        self._integrator = Integrator(self.chart, terms[-1])
        self._part_bytes = 500 + terms[-1] * (96 + precision // 4)
        self._previous = None
        if gates:
            self._previous = expansion(Plan(gates[:-1], terms[:-1], precision))
            self._exit = Probe(gates[-1].exit, self._previous.base, terms[-2])
            self._entry = Probe(self.base, self.base, terms[-1])

    def probe(self, x: Point, terms: int) -> Probe:
        return Probe(self.chart.local(x), self.base, terms)

    def series(self, word: Word) -> LogSeries:
        return next(self._suffixes(word, len(word)))

    def _suffixes(self, word: Word, shortest: int) -> Iterator[LogSeries]:
        """The series of each suffix of `word` with at least `shortest` letters, the shortest first."""
        known, series = self._longest_known(word, shortest)
        if known == shortest:
            yield series
        at_gate = self._values_at_gate(word, known + 1)
        for length in range(known + 1, len(word) + 1):
            key = self._plan, word[-length:]
            if cached := _cache.get(key):
                series = cached
            else:
                series = self._integrator.integral(word[-length], series)
                if at_gate:
                    series = series.plus(at_gate[length - known - 1] - self._entry(series))
                _cache.put(key, series, self._part_bytes * len(series.parts) + 8 * length)
            if length >= shortest:
                yield series

    def _longest_known(self, word: Word, longest: int) -> tuple[int, LogSeries]:
        for length in range(longest, 0, -1):
            if series := _cache.get((self._plan, word[-length:])):
                return length, series
        return 0, self._integrator.one()

    def _values_at_gate(self, word: Word, shortest: int) -> list[Ball]:
        if self._previous is None or shortest > len(word):
            return []
        return list(map(self._exit, self._previous._suffixes(word, shortest)))


@lru_cache(maxsize=64)
def expansion(plan: Plan) -> Expansion:
    return Expansion(plan)


def forget() -> None:
    _cache.clear()
    expansion.cache_clear()
