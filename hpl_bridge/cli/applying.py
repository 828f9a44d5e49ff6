"""`convert --apply`: a function evaluated on each result, as the file runs."""

from collections.abc import Sequence
from pathlib import Path

from hpl_bridge.cli.progress import progress
from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import ASSIGNMENTS, RULES, is_pair, shown, unwrapped
from hpl_bridge.expr.reals import trimmed
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.session import to_standard_error
from hpl_bridge.readers.statement import Statement
from hpl_bridge.writers.results import (
    has_effects,
    holds_statements,
    is_chore,
    pattern_names,
    results_of,
    selected,
)

_ARITHMETIC = (S.Plus, S.Times, S.Power)


def applied(
    function: Expr, statements: list[Statement], names: Sequence[Expr], path: Path
) -> list[Statement]:
    """`statements` with `function` applied to their results, or to those that `names` select."""
    application = _Application(function, statements, names)
    with application.kernel.sources.inside(path):
        return [application.statement(statement) for statement in progress(statements, "statements")]


class _Application:
    def __init__(self, function: Expr, statements: list[Statement], names: Sequence[Expr]) -> None:
        self.kernel = Kernel(None, to_standard_error, lambda line: None)
        self._function = function
        self._chosen = {result.left for result in selected(results_of(statements), names)} if names else None

    def statement(self, statement: Statement) -> Statement:
        with self.kernel.sources.placed(statement):
            return Statement(self._step(statement.expr), statement.location)

    def _step(self, expr: Expr) -> Expr:
        if type(expr) is Call and holds_statements(expr):
            return expr.head(*map(self._step, expr.args))
        left = expr.args[0] if is_pair(expr, ASSIGNMENTS) else None
        if is_chore(expr) or (left is None and has_effects(expr)):
            return self._run(expr)
        if self._chosen is not None and left not in self._chosen:
            return self._run(expr) if left else expr
        if not is_pair(expr, ASSIGNMENTS):
            return self._result(expr, [])
        definition = self._definition(expr)
        self._run(expr)
        return definition

    def _run(self, expr: Expr) -> Expr:
        """A statement that fails may not matter to those that are to be converted."""
        try:
            with self.kernel.sources.call():
                self.kernel.evaluate(expr)
        except EvaluationError as error:
            to_standard_error(f"hpl-bridge: warning: {shown(expr)} could not be run: {error}")
        return expr

    def _definition(self, definition: Call) -> Expr:
        left, value = definition.args
        if definition.head in (S.SetDelayed, S.RuleDelayed) and not _takes_any_value(left):
            to_standard_error(
                f"hpl-bridge: warning: {shown(left)} is left as it is, since it takes no plain variables"
            )
            return definition
        if is_call(value, S.Set, 2):  # f[x_] := f[x] = ..., or a = b = ...
            return definition.head(
                left, S.Set(value.args[0], self._result(value.args[1], pattern_names(left)))
            )
        return definition.head(left, self._result(value, pattern_names(left)))

    def _result(self, value: Expr, variables: list[Expr]) -> Expr:
        """Lists, rules and equations keep their form, and a rule its left side."""
        if is_call(value, S.List) or is_call(value, S.Association):
            return value.head(
                *[self._result(element, variables) for element in progress(value.args, "results")]
            )
        if is_call(value, S.Condition, 2):
            return S.Condition(self._result(value.args[0], variables), value.args[1])
        if is_pair(value, (*RULES, S.Equal)):
            left, right = value.args
            variables = [*variables, *pattern_names(left)]
            if value.head is S.Equal and left.head in _ARITHMETIC:
                left = self._result(left, variables)
            return value.head(left, self._result(right, variables))
        with self.kernel.definitions.localised([name for name in variables if type(name) is Symbol]):
            result = self.kernel.evaluate(self._function(value))
        if type(self._function) is Symbol and is_call(result, self._function, 1) and not self._is_known():
            raise UnsupportedError(
                f"--apply: {self._function} is neither built in nor defined before this point"
            )
        return trimmed(result)

    def _is_known(self) -> bool:
        return self._function in self.kernel.builtins or self._function in self.kernel.definitions.rules


def _takes_any_value(left: Expr) -> bool:
    """Whether a body can be evaluated with names in the place of the patterns of `left`."""
    patterns = [part for part in parts(unwrapped(left)) if is_call(part, S.Pattern, 2)]
    return all(pattern.args[1].head is S.Blank for pattern in patterns)
