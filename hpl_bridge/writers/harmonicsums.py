"""Mathematica text for the package HarmonicSums: H[0, 1, x], with letters only, as 2 is a letter there."""

from collections.abc import Sequence

from hpl_bridge.expr import S
from hpl_bridge.writers.mathematica import Notation
from hpl_bridge.writers.results import Source, Warn


class _HarmonicSums(Notation):
    target, head, sides = "HarmonicSums", S.H, (1, 1)


def write(statements: Sequence[Source], warn: Warn) -> str:
    return _HarmonicSums().write(statements, warn)
