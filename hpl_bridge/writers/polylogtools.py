"""Mathematica text for the package PolyLogTools: G[0, 1, x], which it evaluates through GiNaC."""

from collections.abc import Sequence

from hpl_bridge.expr import S
from hpl_bridge.expr.respelling import g_sign
from hpl_bridge.indices import Word
from hpl_bridge.writers.mathematica import Notation
from hpl_bridge.writers.results import Source, Warn


class _PolyLogTools(Notation):
    target, head, sides = "PolyLogTools", S.G, (-1, None)

    def sign(self, word: Word) -> int:
        return g_sign(word)


def write(statements: Sequence[Source], warn: Warn) -> str:
    return _PolyLogTools().write(statements, warn)
