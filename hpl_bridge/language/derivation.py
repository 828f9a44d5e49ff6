"""Builtins that are no more than rules in terms of other builtins."""

from functools import cache

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, S, Symbol
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.declaration import builtin
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.generality import is_literal
from hpl_bridge.language.matching.rules import Rule, rules_in
from hpl_bridge.readers.mathematica import read_statements


def derived(help: str, example: tuple[str, str], *texts: str, attributes: int = 0) -> None:
    """Declare the function that `help` starts with, by rules for the list of its arguments."""
    name = help.partition("[")[0]

    @cache
    def rules() -> list[Rule]:
        return list(rules_in(S.List(*[read_statements(text)[0].expr for text in texts])))

    @builtin(name, arity=(0, None), help=help, example=example, attributes=attributes)
    def apply(kernel: Kernel, *args: Expr) -> Expr | None:
        for rule in rules():
            if result := rule.apply(kernel, S.List(*args)):
                return result
        if is_literal(call := Symbol(name)(*args)):
            raise EvaluationError(f"{name} does not take these arguments: {brief(call)}")
        return None
