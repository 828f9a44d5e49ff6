"""A program laid out over the rows of one array, which holds a block of points."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from hpl_bridge.indices import Word
from hpl_numpy import kernel, operations
from hpl_numpy.program import FIRST_VARIABLE, ONE_STEP, ZERO_STEP, Kind, Program, Step

_ARITHMETIC = (Kind.LINEAR, Kind.PRODUCT, Kind.QUOTIENT)


class Machine:
    def __init__(self, program: Program) -> None:
        steps = program.steps
        batches = _batches(steps)
        row_of = _allot_rows(program, batches)
        self.height = 1 + max(row_of.values())
        # In nanoseconds a point, roughly.
        self.cost = sum(1 if step.kind in _ARITHMETIC else 50 for step in steps) // 8 + 1
        self.has_complex_constants = any(type(step.detail) is complex for step in steps)
        self._results = [row_of[n] for n in program.results]
        self._actions = [
            _action([steps[n] for n in batch], [row_of[n] for n in batch], row_of) for batch in batches
        ]

    def run(self, variables: Sequence[np.ndarray], rows: np.ndarray) -> np.ndarray:
        """The results, a row each, computed in the type of `rows`."""
        rows[ZERO_STEP], rows[ONE_STEP] = 0, 1
        for row, values in enumerate(variables, FIRST_VARIABLE):
            rows[row] = values
        for action in self._actions:
            action(rows)
        return rows[self._results]


def _batches(steps: list[Step]) -> list[list[int]]:
    """The steps in the order of work: runs of arithmetic, the HPLs of one argument, and single functions.

    Arithmetic that no function waits for comes last, in the program's order, which keeps few rows in use.
    """
    depths: list[int] = []
    for kind, operands, _ in steps:
        depths.append(max((depths[n] for n in operands), default=0) + (kind not in _ARITHMETIC))
    urgent = {n for n, step in enumerate(steps) if step.kind not in _ARITHMETIC}
    for n in reversed(range(len(steps))):
        if n in urgent:
            urgent.update(steps[n].operands)
    batches: dict[tuple[Any, ...], list[int]] = defaultdict(list)
    for n, (kind, operands, detail) in enumerate(steps):
        if kind in _ARITHMETIC:
            batches[depths[n] if n in urgent else len(steps), 2].append(n)
        elif kind is not Kind.INPUT:
            batches[(depths[n], 0, *operands, detail[1]) if kind is Kind.HPL else (depths[n], 1, n)].append(n)
    return [batches[key] for key in sorted(batches)]


def _allot_rows(program: Program, batches: list[list[int]]) -> dict[int, int]:
    """The row of each step. Inputs keep theirs, and the HPLs of one argument get adjacent ones."""
    steps = program.steps
    row_of = {n: n for n, step in enumerate(steps) if step.kind is Kind.INPUT}
    order = [n for batch in batches for n in batch]
    last_reader = {operand: n for n in order for operand in steps[n].operands}
    kept = {*row_of, *program.results}
    height = len(row_of)
    free: list[int] = []
    for n in order:
        if free and steps[n].kind is not Kind.HPL:
            row_of[n] = free.pop()
        else:
            row_of[n], height = height, height + 1
        free += [row_of[m] for m in set(steps[n].operands) if last_reader[m] == n and m not in kept]
    return row_of


def _action(steps: list[Step], targets: list[int], row_of: dict[int, int]) -> Callable[[np.ndarray], None]:
    sources = [[row_of[n] for n in step.operands] for step in steps]
    kind, _, detail = steps[0]
    if kind is Kind.HPL:
        return partial(_hpls, tuple(step.detail[0] for step in steps), detail[1], targets[0], sources[0][0])
    if kind not in _ARITHMETIC:
        function = operations.primitive if kind is Kind.PRIMITIVE else operations.special
        return partial(_call, partial(function, detail), targets[0], sources[0])
    code = [
        [step.kind.value, target, *rows, ZERO_STEP][:5]
        for step, target, rows in zip(steps, targets, sources, strict=True)
    ]
    constants = np.array([step.detail or 0 for step in steps], complex)
    return partial(_arithmetic, np.array(code, np.uint32), constants.real.copy(), constants)


def _hpls(words: tuple[Word, ...], side: int, target: int, source: int, rows: np.ndarray) -> None:
    kernel.evaluate(words, rows[source], side, rows[target : target + len(words)])


def _call(function: Callable[..., np.ndarray], target: int, sources: list[int], rows: np.ndarray) -> None:
    rows[target] = function(*(rows[source] for source in sources))


def _arithmetic(
    code: np.ndarray, real_constants: np.ndarray, constants: np.ndarray, rows: np.ndarray
) -> None:
    operations.do_arithmetic(code, constants if rows.dtype == complex else real_constants, rows)
