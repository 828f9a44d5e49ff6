"""A FORM program: declarations, an expression for each result, and an `id` statement for each rule."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence

from hpl_bridge.expr import ONE, Call, Expr, Integer, Real, S, String, Symbol, is_call
from hpl_bridge.expr.arithmetic import factors_of, split_power
from hpl_bridge.expr.definitions import ARITHMETIC, RULES, is_pair
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.traversal import parts
from hpl_bridge.expr.vocabulary import FORM, MAPLE, SYMPY
from hpl_bridge.indices import to_m_notation
from hpl_bridge.writers.dependence import Definitions
from hpl_bridge.writers.infix import Level, Piece
from hpl_bridge.writers.layout import SOFT, wrap
from hpl_bridge.writers.names import label_of, plain_name
from hpl_bridge.writers.results import Result, Source, Warn, has_pattern, is_plain_pattern, without_patterns
from hpl_bridge.writers.script import RELATIONS, Script

_WIDTH = 78
# FORM has no mathematics for these, and carries them along under Mathematica's names.
_CARRIED = {name for name, arity in SYMPY | MAPLE if arity} | {"Hypergeometric2F1", "KroneckerDelta"}


def _statement(text: str) -> str:
    return wrap(text + ";", width=_WIDTH, continuation="\\")


class _Form(Script):
    target, vocabulary, comment_mark = "FORM", FORM, "*"
    comma = ","

    def __init__(self, statements: Sequence[Source]) -> None:
        super().__init__(statements)
        self._functions: dict[str, None] = {}
        self._expressions: set[str] = set()
        self._bare_rules: list[str] = []
        # Beside a variable z1, or in the argument of a function, z3 would look like a variable too.
        self._numbered_z = any(type(p) is Symbol and re.fullmatch(r"z\d+", p.name) for p in self.everything)
        self._numbered_z |= S.Zeta in parts(
            *[p for p in self.everything if p.head in (S.HPL, S.Log, S.PolyLog)]
        )

    def reserved(self) -> Collection[str]:
        return {"den", "exp", "zeta", "List", *(("H", "R") if S.HPL in self.everything else ())}

    def result(self, result: Result) -> str:
        left, value = result.left, result.value
        if rules := _as_rules(value):
            # An id acts on what the one before has made, and an al does not.
            follower = "al" if _interfere(rules, result) else "id"
            statements = [self._identity(follower if n else "id", rule) for n, rule in enumerate(rules)]
            if left is None and statements[-1].startswith("id"):
                self._bare_rules += statements
                return ""
            return self._procedure("rules" if left is None else label_of(left), statements)
        if left is None:
            return "\n\n".join(self._locals(self.names.give(result, "", "result"), "", value))
        parameters = self.listed(map(self.symbol, result.parameters))
        return "\n\n".join(self._locals(self.label(left), parameters and f"({parameters})", value))

    def _locals(self, name: str, parameters: str, value: Expr) -> Iterator[str]:
        """One expression, or one for each element of a list or an Association."""
        if is_call(value, S.List) or is_call(value, S.Association):
            if not value.args:
                raise self.refusal(value)
            for position, element in enumerate(value.args, 1):
                key: Expr = Integer(position)
                if value.head is S.Association and is_pair(element, RULES):
                    key, element = element.args
                yield from self._locals(f"[{name.strip('[]')}({self._key(key)})]", parameters, element)
            return
        statement = _statement(f"Local {name}{parameters} = {self.text(value)}")
        yield f".sort\n{statement}\n.sort" if name in self._expressions else statement
        self._expressions.add(name)

    def _identity(self, keyword: str, rule: Call) -> str:
        left, right = rule.args
        calls = [part for part in parts(left) if type(part) is Call]
        if not all(map(_is_replaceable, left.args if is_call(left, S.Times) else [left])):
            raise self.refusal(rule, "only a product of symbols and functions can be the left side of an id")
        inner = parts(*[arg for call in calls if call.head not in ARITHMETIC for arg in call.args])
        if any(part.head in ARITHMETIC and has_pattern(part) for part in inner):
            raise self.refusal(left, "a wildcard must be a whole argument")
        return _statement(f"{keyword} {self.text(left)} = {self.text(right)}")

    def _procedure(self, label: str, statements: list[str]) -> str:
        name = self.names.give((label, *statements), label, plain_name(label).replace("_", ""))
        return "\n".join([f"#procedure {name}", *statements, "#endprocedure"])

    def assemble(self, blocks: list[str]) -> Iterable[str]:
        rules = "\n".join(self._bare_rules)
        if rules and self._expressions:  # Left bare, they would act on the expressions.
            rules = self._procedure("rules", self._bare_rules)
        declared = {"Symbols": self.symbols.values(), "CFunctions": self._functions}
        declarations = [
            _statement(f"{kind} {self.listed(sorted(names))}") for kind, names in declared.items() if names
        ]
        return ["\n".join(declarations), *blocks, rules, "Print;\n.end"]

    def legal(self, expr: Expr, label: str) -> str:
        if type(expr) is Call:
            return f"[{self._key(expr)}]"
        name = plain_name(label)
        return f"[{name}]" if "_" in name else name

    def _key(self, expr: Expr) -> str:
        """`expr` for the inside of a bracketed name, where FORM would turn a space into a comma."""
        if type(expr) is Call:
            head = self._key(expr.head)
            return f"{head}({','.join(self._key(arg) for arg in expr.args if not is_plain_pattern(arg))})"
        if type(expr) is String:
            return (
                '"'
                + re.sub(r"[^\w+-]", lambda match: f"%{ord(match[0]):x}", expr.value, flags=re.ASCII)
                + '"'
            )
        return plain_name(expr.name) if type(expr) is Symbol else re.sub(r"[ `*]", "", str(expr))

    def builtin(self, name: str) -> str:
        if not name.endswith("_"):
            self._functions[name] = None
        return name

    def function_name(self, head: Expr) -> str:
        return self.builtin("R" if head is S.R and S.HPL in self.everything else super().function_name(head))

    def is_inert(self, head: Symbol) -> bool:
        return head.name in _CARRIED or super().is_inert(head)

    def call(self, call: Call) -> Piece:
        if is_plain_pattern(call):
            return Piece(self.symbol(without_patterns(call)) + "?")
        if is_call(call, S.Zeta, 1) and type(n := call.args[0]) is Integer and n.value > 1:
            if self._numbered_z or n.value > 20:
                return self.mzv(call.args)
            return Piece(self.symbols.setdefault(call, f"z{n}"))
        return super().call(call)

    def quotient(self, numerator: int, denominator: int, above: list[Piece], below: list[Expr]) -> Piece:
        """FORM multiplies out a denominator and cancels nothing, so its users keep denominators in den."""
        for factor in below:
            base, exponent = split_power(factor)
            if type(exponent) is not Integer:
                base, exponent = factor, ONE
            if type(base) is Symbol and not self.definitions.find(base):
                above.append(Piece(f"{self.text(base, Level.ATOM)}^-{exponent}", Level.POWER))
            else:
                text = self.applied(self.builtin("den"), [self.text(base)]).text
                above.append(Piece(text) if exponent is ONE else Piece(f"{text}^{exponent}", Level.POWER))
        if denominator != 1:
            fraction = f"{self.integer(numerator)}/{SOFT}{self.integer(denominator)}"
            numerator, above = 1, [Piece(fraction, Level.PRODUCT), *above]
        return super().quotient(numerator, 1, above, [])

    def real(self, number: Real) -> str:
        raise self.refusal(number, "it has only exact numbers; --apply 'Rationalize[#, 0] &' makes them so")

    def relation(self, head: Expr, left: str, right: str) -> str:
        raise self.refusal(head, "a rule or an equation cannot stand inside an expression")

    def collection(self, collection: Call) -> str:
        if collection.head is not S.List:
            raise self.refusal(collection)
        return self.applied(self.builtin("List"), map(self.structure, collection.args)).text

    def hpl(self, term: Call, call: HPLCall) -> Piece:
        if call.sign not in (None, ONE):
            raise self.refusal(term, "it has no way to choose a side of the cut")
        indices = self.applied(self.builtin("R"), map(str, to_m_notation(call.word)))
        return self.applied(self.builtin("H"), [indices.text, self.text(call.argument)])

    def mzv(self, indices: tuple[Expr, ...]) -> Piece:
        return self.applied(self.builtin("zeta"), map(str, indices))


def _is_replaceable(factor: Expr) -> bool:
    base, exponent = split_power(factor)
    is_name = isinstance(base, Call | Symbol) and base.head not in (*ARITHMETIC, S.Pattern)
    return is_name and type(exponent) is Integer and exponent.value > 0


def _interfere(rules: list[Call], result: Result) -> bool:
    """Whether a left side may match what a right side brings in."""
    lefts = [split_power(factor)[0] for rule in rules for factor in factors_of(rule.args[0])]
    patterns = Definitions([result._replace(left=left) for left in lefts])
    return any(map(patterns.find, parts(*[rule.args[1] for rule in rules])))


def _as_rules(value: Expr) -> list[Call]:
    """The rules or equations that `value` consists of. An Association counts only as a table of HPLs."""
    elements = value.args if is_call(value, S.List) or is_call(value, S.Association) else (value,)
    rules = [element for element in elements if is_pair(element, RELATIONS)]
    if is_call(value, S.Association) and not all(rule.args[0].head is S.HPL for rule in rules):
        return []
    return rules if len(rules) == len(elements) else []


def write(statements: Sequence[Source], warn: Warn) -> str:
    return _Form(statements).write(warn)
