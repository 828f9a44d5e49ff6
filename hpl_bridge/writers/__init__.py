"""Expressions to the text of other systems. Each target is a module with a function `write`."""

from collections.abc import Sequence
from importlib import import_module
from typing import NamedTuple

from hpl_bridge.writers.results import Source, Warn


class Target(NamedTuple):
    """What a target has: the package's extras (± words, HPLI, HPLs6), MZVs, Mathematica's language.

    A script is run, by a program with a language of its own.
    """

    has_extras: bool = False
    has_mzv: bool = True
    is_mathematica: bool = False
    is_script: bool = False


TARGETS = {
    "mathematica": Target(has_extras=True, is_mathematica=True),
    "mathematica15": Target(is_mathematica=True),
    "harmonicsums": Target(has_mzv=False, is_mathematica=True),
    "polylogtools": Target(has_mzv=False, is_mathematica=True),
    "form": Target(is_script=True),
    "ginac": Target(is_script=True),
    "maple": Target(is_script=True),
    "sympy": Target(has_extras=True, is_script=True),
    "latex": Target(has_extras=True),
}


def write(target: str, statements: Sequence[Source], warn: Warn) -> str:
    """The whole text of a file for `target`."""
    return import_module(f"{__name__}.{target}").write(statements, warn)
