"""Harmonic polylogarithms from Mathematica text, with proven digits."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hpl_bridge.errors import (
    DivergenceError,
    EvaluationError,
    HPLError,
    LimitError,
    ReadError,
    UnsupportedError,
)

if TYPE_CHECKING:
    from hpl_bridge.expr import Expr
    from hpl_bridge.session import Session, compile, evaluate, parse, table

__all__ = [
    "DivergenceError",
    "EvaluationError",
    "Expr",
    "HPLError",
    "LimitError",
    "ReadError",
    "Session",
    "UnsupportedError",
    "compile",
    "evaluate",
    "parse",
    "table",
]

# Loaded on first use, so that a backend that needs only the foundations does not pay for the parser.
_HOMES = {
    "Expr": "hpl_bridge.expr",
    **dict.fromkeys(("Session", "compile", "evaluate", "parse", "table"), "hpl_bridge.session"),
}


def load_ipython_extension(shell: Any) -> None:
    """What `%load_ext hpl_bridge` calls."""
    import_module("hpl_bridge.magics").install(shell)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
