"""`convert --apply`: a function evaluated on the results of a file, which keep their names and structure."""

from collections.abc import Callable
from pathlib import Path

from hpl_bridge.errors import EvaluationError, UnsupportedError
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import ARITHMETIC, ASSIGNMENTS, RULES, is_pair, pattern_names, unwrapped
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.reals import trimmed
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.arrays import with_branches_evaluated
from hpl_bridge.progress import progress
from hpl_bridge.readers.statement import Statement
from hpl_bridge.session import to_standard_error
from hpl_bridge.writers.dependence import has_effects, order_matters
from hpl_bridge.writers.results import Warn, has_operation, holds_statements, is_chore, results_of

# Takes the left side of a result (None for a bare one) and its value.
Choice = Callable[[Expr | None, Expr], bool]

_ACTIONS = (S.Get, S.Do, S.For, S.While, S.If, S.AddTo, S.SubtractFrom, S.TimesBy, S.DivideBy, S.AppendTo)


class Application:
    """Runs a file, and applies `function` to the `chosen` results."""

    def __init__(self, function: Expr, chosen: Choice, warn: Warn, for_code: bool = False) -> None:
        self._kernel = Kernel(None, to_standard_error, lambda line: None)
        self._function, self._chosen, self._warn, self._for_code = function, chosen, warn, for_code
        self._running, self._preparing = True, False

    def __call__(self, statements: list[Statement], path: Path) -> list[Statement]:
        with self._kernel.sources.inside(path):
            # Where it changes nothing else, the whole file runs first, so that a result may use a later one.
            # Operations such as D and /. are done on the way, since later definitions must not reach them.
            if not order_matters(results_of(statements)):
                self._preparing = True
                statements = self._pass(statements)
                self._running = self._preparing = False
            return self._pass(statements)

    def _pass(self, statements: list[Statement]) -> list[Statement]:
        done = []
        for statement in progress(statements, "statements"):
            with self._kernel.sources.placed(statement):
                done.append(Statement(self._step(statement.expr), statement.location))
        return done

    def _step(self, expr: Expr) -> Expr:
        if holds_statements(expr):
            return expr.head(*map(self._step, expr.args))
        result = expr
        if is_chore(expr) or (not is_pair(expr, ASSIGNMENTS) and has_effects(expr)):
            self._run(expr)
        elif is_pair(expr, ASSIGNMENTS):
            if self._is_due(expr.args[0], expr.args[1], delayed=expr.head is S.SetDelayed):
                result = self._definition(expr)
            self._run(expr)
        elif self._is_due(None, expr, delayed=False):
            result = self._result(expr, [])
        return result

    def _is_due(self, left: Expr | None, value: Expr, delayed: bool) -> bool:
        return self._chosen(left, value) and (not self._preparing or (not delayed and has_operation(value)))

    def _run(self, expr: Expr) -> bool:
        """Whether `expr` ran. One that fails may not matter to those that are to be converted."""
        if self._running:
            try:
                with self._kernel.sources.call():
                    self._kernel.evaluate(expr)
            except EvaluationError as error:
                self._warn(f"{brief(expr)} could not be run: {error}")
                return False
        return self._running

    def _definition(self, definition: Call) -> Expr:
        left, value = definition.args
        if definition.head is S.SetDelayed and not _takes_single_values(left):
            self._warn(f"{brief(left)} is left as it is, since no variable can stand for its arguments")
            return definition
        if is_call(value, S.Set, 2):  # f[x_] := f[x] = ..., or a = b = ...
            inner, value = value.args
            return definition.head(left, S.Set(inner, self._result(value, pattern_names(left))))
        return definition.head(left, self._result(value, pattern_names(left)))

    def _result(self, value: Expr, variables: list[Expr]) -> Expr:
        """Lists, rules and equations keep their form, and a rule its left side."""
        if is_call(value, S.List) or is_call(value, S.Association):
            return value.head(*[self._result(part, variables) for part in progress(value.args, "results")])
        if is_call(value, S.Condition, 2):
            return S.Condition(self._result(value.args[0], variables), value.args[1])
        if is_pair(value, (*RULES, S.Equal)):
            left, right = value.args
            variables = [*variables, *pattern_names(left)]
            if value.head is S.Equal and left.head in ARITHMETIC:
                left = self._result(left, variables)
            return value.head(left, self._result(right, variables))
        kernel, function = self._kernel, S.Identity if self._preparing else self._function
        with kernel.definitions.localised([name for name in variables if type(name) is Symbol]):
            result = kernel.evaluate(function(value))
            if self._for_code:
                result = with_branches_evaluated(kernel, result)
        if is_call(result, function, 1) and function not in {*kernel.builtins, *kernel.definitions.rules}:
            raise UnsupportedError(f"--apply: {function} is neither built in nor defined by the file")
        return trimmed(result)


class _Unrolling(Application):
    def __call__(self, statements: list[Statement], path: Path) -> list[Statement]:
        with self._kernel.sources.inside(path):
            return self._pass(statements)

    def _step(self, expr: Expr) -> Expr:
        if not _is_action(expr):
            return super()._step(expr)
        before, ran, after = self._definitions(), self._run(expr), self._definitions()
        made = [S.SetDelayed(left, value) for left, value in after.items() if before.get(left) is not value]
        is_all = ran and before.keys() <= after.keys() and not self._kernel.definitions.up_rules
        return S.CompoundExpression(*made) if made and is_all else expr

    def _definitions(self) -> dict[Expr, Expr]:
        known = self._kernel.definitions
        rules = [rule for table in known.rules.values() for rule in table.in_order()]
        return known.values | {rule.pattern: rule.replacement for rule in rules}


def unrolled(statements: list[Statement], path: Path, warn: Warn) -> list[Statement]:
    """`statements` with each loop, Get or update replaced by the definitions that it makes."""
    if not any(result.left is None and _is_action(result.value) for result in results_of(statements)):
        return statements
    return _Unrolling(S.Identity, lambda left, value: False, warn)(statements, path)


def _is_action(expr: Expr) -> bool:
    return expr.head in _ACTIONS and not is_chore(expr)


def _takes_single_values(left: Expr) -> bool:
    patterns = [part for part in parts(unwrapped(left)) if is_call(part, S.Pattern, 2)]
    return all(pattern.args[1].head is S.Blank for pattern in patterns)
