"""Expressions to the text of other systems. Each target is a module with a function `write`."""

from importlib import import_module
from typing import NamedTuple

from hpl_bridge.writers.results import Source, Warn


class Target(NamedTuple):
    """Whether a target has the package's own extras (± words, HPLI, HPLs6), and multiple zeta values."""

    has_extras: bool
    has_mzv: bool


TARGETS = {
    "mathematica": Target(has_extras=True, has_mzv=True),
    "mathematica15": Target(has_extras=False, has_mzv=True),
    "harmonicsums": Target(has_extras=False, has_mzv=False),
    "polylogtools": Target(has_extras=False, has_mzv=False),
    "form": Target(has_extras=False, has_mzv=True),
    "ginac": Target(has_extras=False, has_mzv=True),
    "maple": Target(has_extras=False, has_mzv=True),
    "sympy": Target(has_extras=True, has_mzv=True),
    "latex": Target(has_extras=True, has_mzv=True),
}


def write(target: str, statements: list[Source], warn: Warn) -> str:
    """The whole text of a file for `target`."""
    return import_module(f"{__name__}.{target}").write(statements, warn)
