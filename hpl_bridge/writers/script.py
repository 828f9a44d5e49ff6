"""What the targets that run their input share: definitions in a working order, under legal names."""

from collections.abc import Collection, Hashable, Iterable, Sequence
from typing import ClassVar

from hpl_bridge.expr import Call, Expr, S, String, Symbol, is_call
from hpl_bridge.expr.arithmetic import rebuild
from hpl_bridge.expr.definitions import RULES, is_pair, pattern_names
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.respelling import canonical
from hpl_bridge.expr.traversal import parts, rewrite, substitute
from hpl_bridge.writers.dependence import Definitions, in_working_order
from hpl_bridge.writers.infix import EVALUATE, Infix, Level, Piece
from hpl_bridge.writers.layout import comment
from hpl_bridge.writers.names import Names, label_of, plain_name
from hpl_bridge.writers.results import (
    Result,
    Source,
    Warn,
    has_pattern,
    is_generic,
    is_plain_pattern,
    placed,
    results_of,
    without_patterns,
)
from hpl_bridge.writers.signatures import Signatures

RELATIONS = (*RULES, S.Equal)


def is_structure(expr: Expr) -> bool:
    """Whether `expr` is no number, but a list, a rule, an equation or a string."""
    return type(expr) is String or expr.head in (S.List, S.Association) or is_pair(expr, RELATIONS)


class Script(Infix):
    comment_mark: ClassVar[str]

    def __init__(self, statements: Sequence[Source]) -> None:
        super().__init__()
        done: dict[Expr, Expr] = {}
        results = []
        signatures = Signatures(results_of(statements))
        for result in signatures.results:
            with placed(result.location):
                if is_call(result.left, S.HPL):  # No target lets its HPL be defined: this is an identity.
                    result = Result(None, S.Rule(result.left, result.value), result.location)
                left = result.left and canonical(result.left, done)
                results.append(result._replace(left=left, value=canonical(self.prepared(result.value), done)))
        self.results = in_working_order(results)
        self.everything = set(parts(*[result.expr for result in results]))
        self.names = Names([part.name for part in self.everything if type(part) is Symbol], self.reserved())
        self.definitions = Definitions(self.results)
        # The functions with several definitions, or with an argument that is fixed.
        self.with_cases = {
            name
            for name, own in self.definitions.of_name.items()
            if self.definitions.general(name)
            and (len({r.left for r in own}) > 1 or not is_generic(own[0].left))
        }
        self.written = Definitions([])
        self.notes, self.defaults = signatures.notes, signatures.defaults
        self.remarks: dict[str, None] = {}
        self.symbols: dict[Expr, str] = {}
        self.parameters: list[Expr] = []
        # Whether what is being printed runs later, as the body of a function.
        self.runs_later = False

    def reserved(self) -> Collection[str]:
        raise NotImplementedError

    def prepared(self, value: Expr) -> Expr:
        """A value as it should be before its arithmetic is done."""
        return value

    def result(self, result: Result) -> str:
        """The statements for one result."""
        raise NotImplementedError

    def assemble(self, blocks: list[str]) -> Iterable[str]:
        """The blocks of the file, from those of its results."""
        return blocks

    def write(self, warn: Warn) -> str:
        blocks = []
        for result in self.results:
            with placed(result.location):
                if result.parameters:
                    self._pieces.clear()
                self._check(result.left)
                self._check_timing(result)
                result = self._with_own_parameters(result)
                self.parameters = result.parameters
                blocks.append(self.result(result))
            if result.left and (self.written.find(result.left) or result.parameters):
                self._pieces.clear()
            self.written.add(result)
        blocks = list(self.assemble(blocks))
        for note in self.notes:
            warn(note)
        notes = [f"For {self.target}, written by hpl-bridge.", *self.notes, *self.remarks]
        heading = "\n".join(comment(self.comment_mark, note) for note in notes)
        return "\n\n".join(filter(None, [heading, *blocks])) + "\n"

    def _check(self, left: Expr | None) -> None:
        if left is None or type(left) is Symbol:
            return
        if not (type(left) is Call and type(left.head) is Symbol and self.is_inert(left.head)):
            raise self.refusal(left, "only a name, with or without arguments, can be defined there")
        patterns = [arg for arg in left.args if has_pattern(arg)]
        if not all(map(is_plain_pattern, patterns)) or len(set(patterns)) < len(patterns):
            raise self.refusal(left, "only patterns such as x_ can be parameters there")

    def _check_timing(self, result: Result) -> None:
        """Targets differ on when a function or a delayed value looks its names up."""
        if name := self.definitions.changing(result):
            raise self.refusal(result.expr, f"{name} has more than one value; {EVALUATE}")

    def _with_own_parameters(self, result: Result) -> Result:
        """`result` in a form whose parameters mean the same in the target as they do in Mathematica."""
        left, parameters = result.left, result.parameters
        result = result._replace(value=self._with_own_patterns(result.value))
        if not parameters or left is None:
            return result
        if not result.delayed:
            result = result._replace(value=self._exposed(result.value, set(parameters), set()))
        fresh = self._fresh_names(left)
        return result._replace(left=substitute(left, fresh), value=substitute(result.value, fresh))

    def _with_own_patterns(self, value: Expr) -> Expr:
        """`value` with rules whose variables are not names that the file defines."""
        if is_call(value, S.List):
            return S.List(*map(self._with_own_patterns, value.args))
        if not is_pair(value, RULES) or not (fresh := self._fresh_names(value.args[0])):
            return value
        if value.head is S.Rule:
            raise self.refusal(value, f"{next(iter(fresh))} also has a value; with :> that would not count")
        return substitute(value, fresh)

    def _fresh_names(self, left: Expr) -> dict[Expr, Expr]:
        return {name: Symbol(f"{name}$") for name in pattern_names(left) if name in self.definitions.of_name}

    def _exposed(self, expr: Expr, parameters: set[Expr], within: set[Expr]) -> Expr:
        """`expr` with the definitions written out that hold `parameters`: eta = 1/n; f[n_] = eta."""

        def written_out(part: Expr) -> Expr | None:
            found = self.written.find(part)
            if found is None:
                return None
            if part in within:
                raise self.refusal(part, f"it is defined by itself; {EVALUATE}")
            definition, arguments = found
            value = self._exposed(definition.value, parameters - set(arguments), within | {part})
            if not arguments and (part in parameters):
                return value
            if not (parameters - set(arguments)).intersection(parts(value)):
                return None
            values = {name: self._exposed(arg, parameters, within) for name, arg in arguments.items()}
            return rewrite(value, values.get, rebuild)

        return rewrite(expr, written_out, rebuild) if parameters else expr

    def is_variable(self, expr: Expr) -> bool:
        """Whether `expr` depends on a parameter of the definition being written."""
        return not set(self.parameters).isdisjoint(parts(expr))

    def name(self, key: Hashable, expr: Expr) -> str:
        """The target's name for a symbol, a function or a left side. A change is told in a comment."""
        original = label_of(expr)
        name = self.names.give(key, expr.name if type(expr) is Symbol else "", self.legal(expr, original))
        if name != original:
            self.remarks[f"{name} stands for {brief(expr)}."] = None
        return name

    def legal(self, expr: Expr, label: str) -> str:
        return plain_name(label)

    def label(self, left: Expr) -> str:
        """The name under which a left side is defined."""
        if type(left) is Call and is_generic(left):
            return self.name(("function", left.head, len(left.args)), left.head)
        return self.name(rewrite(left, lambda part: S.Blank() if is_plain_pattern(part) else None), left)

    def symbol(self, name: Expr) -> str:
        if self.definitions.find(name):
            return self.reference(name)
        if type(name) is Call and self.is_variable(name):
            raise self.refusal(name, "a subscript is part of a name there, and cannot vary")
        return self.symbols.setdefault(name, self.name(name, name))

    def text(self, expr: Expr, level: Level = Level.SUM) -> str:
        found = self.written.find(expr) or self.definitions.find(expr)
        if found and is_structure(found[0].value):
            raise self.refusal(expr, f"it is no number; {EVALUATE}")
        return super().text(expr, level)

    def reference(self, expr: Expr) -> str:
        """The text for a use of something that the file defines."""
        self._check_call(expr)
        found = self.written.find(expr) or (self.definitions.find(expr) if self.runs_later else None)
        if found is None or found[0].left is None:
            raise self.refusal(expr, "it is used before it is defined")
        return self.use(found[0].left, expr, found[1])

    def _check_call(self, expr: Expr) -> None:
        if self.definitions.is_indirect(expr):
            raise self.refusal(expr, f"what it refers to depends on other definitions; {EVALUATE}")

    def use(self, left: Expr, expr: Expr, arguments: dict[Expr, Expr]) -> str:
        """For a target without functions, a call is written out."""
        if not arguments:
            return self.label(left)
        [(definition, _)] = filter(None, [self.written.find(expr)])
        return self.text(rewrite(definition.value, arguments.get, rebuild), Level.ATOM)

    def call(self, call: Call) -> Piece:
        if call.head in self.parameters:
            raise self.refusal(call, "a parameter cannot be a function there")
        self._check_call(call)
        return super().call(call)

    def function(self, call: Call) -> Piece:
        return Piece(self.reference(call)) if self.definitions.find(call) else self.undefined(call)

    def undefined(self, call: Call) -> Piece:
        return self.applied(self.function_name(call.head), map(self.structure, call.args))

    def function_name(self, head: Expr) -> str:
        return self.name(("undefined", head), head)

    def structure(self, expr: Expr) -> str:
        """The text of a value that may be a list, a rule or an equation."""
        if is_pair(expr, RELATIONS):
            return self.relation(
                expr.head, self.structure(self.generic(expr.args[0])), self.structure(expr.args[1])
            )
        if type(expr) is Call and expr.head in (S.List, S.Association):
            return self.collection(expr)
        return super().text(expr) if not self.definitions.find(expr) else self.reference(expr)

    def generic(self, left: Expr) -> Expr:
        """The left side of a rule, with its patterns as variables."""
        return canonical(without_patterns(left), {})

    def relation(self, head: Expr, left: str, right: str) -> str:
        raise NotImplementedError

    def collection(self, collection: Call) -> str:
        raise NotImplementedError
