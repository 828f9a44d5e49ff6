"""Mathematica text with the built-in HarmonicPolyLog and MultipleZeta of version 15."""

from collections.abc import Sequence

from hpl_bridge.expr import Expr, S, is_call
from hpl_bridge.expr.harmonic import index_list
from hpl_bridge.indices import Word
from hpl_bridge.writers.mathematica import Notation
from hpl_bridge.writers.results import Source, Warn


class _Mathematica15(Notation):
    target, head, sides = "Mathematica 15", S.HarmonicPolyLog, (None, None)

    def function(self, word: Word, argument: Expr) -> Expr:
        return self.head(index_list(word), argument)

    def other(self, part: Expr) -> Expr | None:
        return S.MultipleZeta(*part.args) if is_call(part, S.MZV, 1) else super().other(part)


def write(statements: Sequence[Source], warn: Warn) -> str:
    return _Mathematica15().write(statements, warn)
