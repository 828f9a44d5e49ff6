"""The names in Mathematica's System` context."""

from functools import cache
from pathlib import Path

from hpl_bridge.expr.nodes import Expr, Symbol


@cache
def _names() -> frozenset[str]:
    return frozenset(Path(__file__).with_suffix(".txt").read_text("ascii").split())


def is_system_name(symbol: Expr) -> bool:
    return isinstance(symbol, Symbol) and not symbol.name[0].islower() and symbol.name in _names()
