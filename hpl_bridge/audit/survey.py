"""What a file defines, uses and lacks, told from its text without running it."""

from collections.abc import Iterable, Iterator

from hpl_bridge.errors import EvaluationError, Location
from hpl_bridge.expr import Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import ASSIGNMENTS, assigned_names, is_pair, listed, unwrapped
from hpl_bridge.expr.harmonic import as_hpl
from hpl_bridge.expr.order import sort_key
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import parts
from hpl_bridge.indices import Word
from hpl_bridge.language.declaration import all_builtins
from hpl_bridge.language.lacking import is_lacking
from hpl_bridge.language.matching.scopes import local_names
from hpl_bridge.language.numerics.quantities import require_possible_indices
from hpl_bridge.readers.statement import Statement

_ITERATING = (S.Do, S.NIntegrate, S.Product, S.Sum, S.Table)
_NOTHING: frozenset[Expr] = frozenset()


class Survey:
    """`obstacles` tells each thing that we cannot evaluate, and the first statement that has it."""

    def __init__(self, statements: Iterable[Statement]) -> None:
        self.definitions: list[tuple[Expr, Location]] = []
        self.words: set[Word] = set()
        self.arguments: dict[Expr, None] = {}
        self.obstacles: dict[str, Location] = {}
        self._free: dict[Expr, frozenset[Expr]] = {}
        statements = list(statements)
        defined = {name for s in statements for name in assigned_names(parts(s.expr)) & self._free_in(s.expr)}
        free: set[Expr] = set()
        heads: set[Expr] = set()
        for statement in statements:
            self.definitions += [
                (unwrapped(step.args[0]), statement.locate(step)) for step in _assignments(statement.expr)
            ]
            unknown = self._free_in(statement.expr) - defined - all_builtins().keys()
            free |= unknown
            for part in parts(statement.expr):
                if isinstance(part, Call):
                    heads.add(part.head)
                    if obstacle := self._examine(part, part.head in unknown):
                        self.obstacles.setdefault(obstacle, statement.locate(part))
        self.free_symbols = sorted(
            (name for name in free - heads if len(str(name)) == 1 or not is_system_name(name)), key=sort_key
        )

    def _examine(self, call: Call, is_unknown: bool) -> str | None:
        if is_unknown:
            lacking = is_lacking(call.head)
            return f"{call.head}: " + (
                "a Mathematica function that hpl-bridge lacks"
                if lacking
                else "it has no definition, and is kept as it stands"
            )
        if call.head is S.HPL:
            try:
                require_possible_indices(call)
                if hpl := as_hpl(call):
                    self.words.add(hpl.word)
                    self.arguments[hpl.argument] = None
            except EvaluationError as error:
                return error.reason
        return None

    def _free_in(self, expr: Expr) -> frozenset[Expr]:
        if expr not in self._free:
            names = frozenset([expr]) if isinstance(expr, Symbol) else _NOTHING
            if isinstance(expr, Call) and expr.head is not S.MessageName:
                names = names.union(*[self._free_in(part) for part in (expr.head, *expr.args)])
                names = names.difference(_bound_by(expr))
            self._free[expr] = names
        return self._free[expr]


def _bound_by(call: Call) -> list[Expr]:
    if call.head in _ITERATING:
        return [listed(iterator)[0] for iterator in call.args[1:] if len(listed(iterator)) > 1]
    return local_names(Call(S.Module, call.args) if call.head is S.Block else call)


def _assignments(expr: Expr) -> Iterator[Call]:
    if is_call(expr, S.CompoundExpression):
        for step in expr.args:
            yield from _assignments(step)
    elif is_pair(expr, (*ASSIGNMENTS, S.UpSet, S.UpSetDelayed)) and expr.args[0].head is not S.MessageName:
        yield expr
