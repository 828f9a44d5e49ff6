"""SymPy expressions on a trip through hpl_bridge, where all the mathematics of HPLs is."""

import warnings
from collections.abc import Callable
from typing import Any

import sympy

from hpl_bridge import Session, limits
from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import Expr, Symbol
from hpl_bridge.expr.traversal import contains, parts
from hpl_sympy.into_sympy import IntoSympy
from hpl_sympy.names import Names, inert, is_foreign
from hpl_sympy.out_of_sympy import OutOfSympy


def through(function: Callable[..., Expr], *arguments: Any) -> Any:
    """`function` of expressions, applied to SymPy objects. Symbols come back with their assumptions."""
    names = Names()
    with limits.deep_stack():
        return IntoSympy(names)(function(*map(OutOfSympy(names, for_session=True), arguments)))


def call(name: str, *arguments: Any) -> Any:
    """A builtin's value in a new session. Its messages become warnings."""
    messages: list[str] = []
    result = through(
        lambda *args: Session(on_message=messages.append).evaluate(Symbol(name)(*args)), *arguments
    )
    for message in messages:
        warnings.warn(message, stacklevel=3)
    return result


def attempt(name: str, *arguments: Any, variable: Any = ()) -> Any:
    """A builtin's value in a new session; None if it stays as it is, or if the case is beyond hpl_bridge.

    So is a function of `variable` that only SymPy knows, which a session would take for a generic one.
    """

    def evaluate(varied: Expr, *args: Expr) -> Expr:
        if any(is_foreign(part.head) and contains(part, varied) for part in parts(*args)):
            raise UnsupportedError(f"{name} cannot vary a function of SymPy's")
        unevaluated = Symbol(name)(*args)
        messages: list[str] = []
        result = Session(on_message=messages.append).evaluate(unevaluated)
        if result is unevaluated or any(message.startswith(f"{name}::unevaluated") for message in messages):
            raise UnsupportedError(f"{name} has no result")
        return result

    try:
        return through(evaluate, variable, *arguments)
    except UnsupportedError:
        return None


def rule(left: Any, right: Any) -> Any:
    """`left -> right`; text on the left is the name of an option."""
    return inert("Rule")(sympy.Symbol(left) if isinstance(left, str) else left, right)
