"""A session as the command line sets it up: files loaded, a point to evaluate at, and digits to print."""

import argparse
from collections.abc import Collection, Sequence
from pathlib import Path

from hpl_bridge import limits
from hpl_bridge.cli import FAILED, options, report
from hpl_bridge.errors import DivergenceError, EvaluationError, ReadError
from hpl_bridge.expr import Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import assigned_names
from hpl_bridge.expr.numbers import is_inexact
from hpl_bridge.expr.reals import trimmed
from hpl_bridge.expr.traversal import parts, rewrite, substitute
from hpl_bridge.language.declaration import NULL
from hpl_bridge.language.graphics import ValueNeededError
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.approximation import refuse_machine_numbers, to_digits, to_intervals
from hpl_bridge.language.numerics.digits import gives_only_doubles
from hpl_bridge.language.numerics.end_points import doubt_about_limit
from hpl_bridge.progress import progress
from hpl_bridge.readers import notations
from hpl_bridge.readers.notations.detection import SYNTAXES
from hpl_bridge.readers.statement import Statement
from hpl_bridge.session import to_standard_error

_BALL_DIGITS = 16


def read_expression(arguments: argparse.Namespace) -> list[Statement]:
    """The statements of the EXPR argument, which beside loaded files is in Mathematica's syntax."""
    notation = arguments.notation
    if notation is None or (arguments.load and notation in SYNTAXES):
        notation = "mathematica"
    return notations.read_notation(arguments.expression, "<input>", notation, to_standard_error)


class Workspace:
    """Made from the options of `options.add_session`; `own` are the statements that are to follow them."""

    def __init__(self, arguments: argparse.Namespace, own: Sequence[Statement] = ()) -> None:
        self.status = 0
        self.kernel = Kernel(arguments.backend, to_standard_error, print)
        self.kernel.sources.on_failure = self.fail
        self._digits: int | None = getattr(arguments, "digits", None)
        self._as_ball: bool = getattr(arguments, "ball", False)
        limits.DIGITS.check(self._digits or 0)
        self.point = options.point(arguments.at)
        self.kept = {*self.point, *assigned_names(parts(*[s.expr for s in own]))}
        for path in arguments.load:
            self._load(path, arguments.notation)

    def _load(self, path: Path, notation: str | None) -> None:
        sources = self.kernel.sources
        statements = sources.read(path, notation, self.kept)
        with sources.inside(path):
            sources.remember(sources.run_all(progress(statements, "statements")))

    def fail(self, error: EvaluationError) -> None:
        """Report a statement that failed; the others go on."""
        report(error)
        self.status = FAILED

    def value(self, statements: Sequence[Statement], variables: Collection[Expr] = ()) -> Expr:
        """The value of the last statement at the point, with the `variables` left free."""
        result: Expr = NULL
        with self.kernel.sources.call():
            for statement in statements:
                self._free({*self.point, *variables})
                with self.kernel.sources.placed(statement):
                    result = self._at_point(statement, variables)
                self.kernel.sources.remember(result)
        return result

    def open_expression(self, statements: Sequence[Statement], variables: Collection[Expr]) -> Expr:
        """As `value`; but a last statement that needs numbers for its `variables` is left unevaluated."""
        if not statements:
            raise ReadError("the expression is empty")
        self.value(statements[:-1], variables)
        try:
            return self.value(statements[-1:], variables)
        except EvaluationError:
            if not {S.NIntegrate, S.Sum, S.Product, S.Table} & set(parts(*self._reach(statements[-1].expr))):
                raise
            return self._with_point_assigned(statements[-1].expr)

    def _reach(self, expr: Expr) -> list[Expr]:
        return [expr, *self.kernel.definitions.needed_by(expr)]

    def _free(self, names: Collection[Expr]) -> None:
        """The command line's values win over a file's."""
        for name in names:
            if name in self.kernel.definitions.values and name not in self.kernel.builtins:
                self.kernel.on_message(
                    f"the value assigned to {name} is overridden, except where = has already used it"
                )
                self.kernel.definitions.set_value(name, None)

    def shown(self, statements: Sequence[Statement]) -> Expr:
        """The value as it is to be printed."""
        result = self.value(statements)
        if result is NULL:
            return result
        with self.kernel.sources.placed(statements[-1]):
            if self._as_ball:
                # Past the range of doubles a machine number takes a precision, which hides its origin.
                if any(map(is_inexact, parts(result))):
                    refuse_machine_numbers(S.List(*[statement.expr for statement in statements]))
                result = to_intervals(self.kernel, result, self._digits or _BALL_DIGITS)
            elif self._digits or gives_only_doubles(self.kernel):
                result = to_digits(self.kernel, result, self._digits)
            return trimmed(result)

    def _with_point_assigned(self, expr: Expr) -> Expr:
        names = [name for name in self.point if isinstance(name, Symbol)]
        return (
            S.Block(S.List(*[S.SetDelayed(name, self.point[name]) for name in names]), expr)
            if names
            else expr
        )

    def _truncated(self, part: Expr) -> Expr | None:
        """A series takes a value for its variable only as a polynomial."""
        is_series = is_call(part, S.SeriesData, 6) and part.args[0] in self.point
        return self.kernel.evaluate(S.Normal(part)) if is_series else None

    def _at_point(self, statement: Statement, variables: Collection[Expr]) -> Expr:
        """The values go in last, so that `D[f[x], x]` works; first, if the statement fails without them."""
        kernel = self.kernel
        if not self.point and not variables:
            return kernel.sources.run(statement)
        try:
            with kernel.awaiting([*self.point, *variables]):
                result = kernel.sources.run(statement)
        except EvaluationError as error:
            if not self.point:
                raise
            try:
                with kernel.awaiting(variables):
                    return kernel.sources.run(
                        statement._replace(expr=self._with_point_assigned(statement.expr))
                    )
            except EvaluationError as later:
                raise (later if isinstance(error, ValueNeededError) else error) from None
        values = {kernel.evaluate(name): kernel.evaluate(value) for name, value in self.point.items()}
        result = rewrite(result, self._truncated)
        if doubt := doubt_about_limit(kernel, result, values):
            if self._digits or self._as_ball:
                raise DivergenceError(doubt)
            kernel.message("HPL::regularised", doubt)
        # One value may be given in terms of another, as in CF=(NC^2-1)/(2 NC).
        is_closed = values.keys().isdisjoint(parts(*values.values()))
        for _ in values:
            before, result = result, substitute(result, values)
            if result is before or any(name in parts(value) for name, value in values.items()):
                break
        with kernel.awaiting(variables):
            # Held parts, such as the branches of an If, may still come to mention the names.
            return kernel.evaluate(self._with_point_assigned(result) if is_closed else result)
