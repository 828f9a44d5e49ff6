"""Values as people give them outside a Mathematica file, where a decimal means just what it says."""

import re

from hpl_bridge.errors import ReadError
from hpl_bridge.expr import Expr
from hpl_bridge.expr.reals import exact_decimal
from hpl_bridge.expr.traversal import rewrite
from hpl_bridge.readers.mathematica import read_statements

# Mathematica would read 1e-5 as e - 5.
_C_EXPONENT = re.compile(r"(?<![\w`$])(\d+\.?\d*|\.\d+)[eE]([-+]?\d+)")


def read_value(text: str, source: str) -> Expr:
    """The one expression in `text`, with its decimals exact unless it marks a precision."""
    statements = read_statements(_C_EXPONENT.sub(r"\1*^\2", text), source)
    if len(statements) != 1:
        raise ReadError(f"{source} needs one expression, not {text!r}")
    return statements[0].expr if "`" in text else rewrite(statements[0].expr, exact_decimal)
