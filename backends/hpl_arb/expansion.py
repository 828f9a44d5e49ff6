"""The series of HPLs in the last chart of a path, built letter by letter and remembered."""

from collections import OrderedDict
from collections.abc import Sequence
from functools import lru_cache

from flint import acb, arb

from hpl_arb.path import Plan, is_long, last_chart
from hpl_arb.points import UNIT, Ball, Point
from hpl_arb.series.logarithmic import LogSeries, PowerSeries, Probe, integral, near_centre, set_constant
from hpl_arb.series.packed import Packed
from hpl_arb.series.tapered import Tapered
from hpl_arb.singularities import order_at_zero
from hpl_bridge.indices import MINUS, Word

CACHE_BYTES = 100_000_000


_Key = tuple["Expansion", Word]


class _Cache:
    """The series used last, up to about CACHE_BYTES."""

    def __init__(self) -> None:
        self._entries: OrderedDict[_Key, tuple[LogSeries, int]] = OrderedDict()
        self._bytes = 0

    def get(self, key: _Key) -> LogSeries | None:
        entry = self._entries.get(key)
        if entry is None:
            return None
        self._entries.move_to_end(key)
        return entry[0]

    def put(self, key: _Key, series: LogSeries, size: int) -> None:
        self._entries[key] = series, size
        self._bytes += size
        while self._bytes > CACHE_BYTES and self._entries:
            self._bytes -= self._entries.popitem(last=False)[1][1]

    def clear(self) -> None:
        self._entries.clear()
        self._bytes = 0


_cache = _Cache()


class Expansion:
    """Continues HPLs along `plan`. Use it inside `working_precision(plan.precision)`."""

    def __init__(self, plan: Plan) -> None:
        gates, terms, precision = plan
        self._chart = last_chart(gates)
        self._base = gates[-1].entry if gates else UNIT
        self._power: PowerSeries = (Tapered if is_long(terms[-1], precision) else Packed)(terms[-1])
        self._real_part_bytes = 500 + terms[-1] * (64 + precision // 8)
        self._previous = None
        if gates:
            self._previous = before = expansion(Plan(gates[:-1], terms[:-1], precision))
            self._exit = Probe(before._power, gates[-1].exit, before._base)
            self._entry = Probe(self._power, self._base, self._base)

    def probe(self, x: Point) -> Probe:
        return Probe(self._power, self._chart.local(x), self._base)

    def near_centre(self, word: Word, t: acb) -> acb:
        return near_centre(self._power, self.series(word), t, self._base)

    def series(self, word: Word) -> LogSeries:
        known, series = self._longest_known(word)
        for length, at_gate in enumerate(self._values_at_gate(word, known), known + 1):
            series = self._extended(series, word[-length:], at_gate)
        return series

    def _longest_known(self, word: Word) -> tuple[int, LogSeries]:
        for length in range(len(word), 0, -1):
            if series := _cache.get((self, word[-length:])):
                return length, series
        return 0, LogSeries([self._power.constant(arb(1) if self._chart.is_real else acb(1))], arb(0))

    def _extended(self, rest: LogSeries, word: Word, at_gate: Ball | None) -> LogSeries:
        """The series of `word`, from that of word[1:] and its own value where the chart is entered."""
        series = integral(self._power, self._chart.forms[word[0]], rest)
        if at_gate is not None:
            set_constant(self._power, series, at_gate - self._entry(series))
        elif word[0] == MINUS and (cancelled := order_at_zero(word) - 1) < self._power.terms:
            # The two poles cancel in this term; at a tiny x its rounding error would drown the value.
            for part in series.parts:
                part[cancelled] = arb(0)
        real_parts = len(series.parts) * (1 if type(series.parts[0][0]) is arb else 2)
        _cache.put((self, word), series, self._real_part_bytes * real_parts + 8 * len(word))
        return series

    def _values_at_gate(self, word: Word, known: int) -> Sequence[Ball | None]:
        """The value of each suffix of more than `known` letters where the chart is entered, if it is."""
        before = self._previous
        if before is None or known == len(word):
            return [None] * (len(word) - known)
        values = []
        series = before.series(word[len(word) - known :])
        for length, at_gate in enumerate(before._values_at_gate(word, known), known + 1):
            suffix = word[-length:]
            series = _cache.get((before, suffix)) or before._extended(series, suffix, at_gate)
            values.append(self._exit(series))
        return values


@lru_cache(maxsize=64)
def expansion(plan: Plan) -> Expansion:
    return Expansion(plan)


def forget() -> None:
    _cache.clear()
    expansion.cache_clear()
