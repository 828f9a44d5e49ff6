"""Expressions in messages."""

from hpl_bridge.expr.nodes import Expr

_LONGEST = 120


def brief(expr: Expr) -> str:
    """`expr` as text, cut short if it is long."""
    text = str(expr)
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]} ..."
