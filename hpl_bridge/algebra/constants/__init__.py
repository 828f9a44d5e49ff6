"""Exact constants: the values of HPLs at 1, -1 and ±i, and multiple zeta values."""

from hpl_bridge.algebra.constants.named import LOG2, PI, zeta
from hpl_bridge.algebra.constants.ring import SIGN, Constant, Generator, I
from hpl_bridge.algebra.constants.values import value_at_i, value_at_one
