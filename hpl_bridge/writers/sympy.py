"""A Python module of SymPy expressions.

A name becomes a variable, an indexed name a dict, and a definition with patterns a function.
"""

import keyword
from collections.abc import Collection, Iterable, Sequence

from hpl_bridge.expr import ONE, Call, Expr, Integer, Real, S, String, Symbol, is_call
from hpl_bridge.expr.definitions import RULES, is_pair
from hpl_bridge.expr.harmonic import HPLCall, is_index_list, word_of
from hpl_bridge.expr.vocabulary import SYMPY
from hpl_bridge.indices import Letter, has_only_integers, to_m_notation
from hpl_bridge.writers.infix import Piece
from hpl_bridge.writers.layout import SOFT, TERM, WIDTH, unmarked, wrap
from hpl_bridge.writers.names import label_of
from hpl_bridge.writers.results import Result, Source, Warn, is_plain_pattern
from hpl_bridge.writers.script import Script

_CONSTANTS = {f"HPLs{name}" for name in ("6", "7a", "7b", "8a", "8b", "8c", "8d")}
_FROM_HPL_SYMPY = {"HPL", "HPLI", "MZV", "nielsen", *_CONSTANTS}
# Python compiles a + b + c by recursion, allows 200 open brackets, and reads 4300 decimal digits.
_MOST_OPERANDS = 8
_MANY_TERMS = 500
_MOST_DEPTH = 30
_MOST_BITS = 2000


class _SymPy(Script):
    target, vocabulary, comment_mark = "SymPy", SYMPY, "#"
    power_sign = "**"

    def __init__(self, statements: Sequence[Source]) -> None:
        super().__init__(statements)
        indexed = {result.name for result in self.results if type(result.left) is Call} - {S.Subscript}
        self._tables = {name for name in indexed if name and not self.definitions.general(name)}
        self._imports: set[str] = set()
        self._functions: dict[Expr, str] = {}
        self._steps: list[tuple[str, str]] = []

    def reserved(self) -> Collection[str]:
        return {*keyword.kwlist, "sp", "len", *_FROM_HPL_SYMPY}

    def legal(self, expr: Expr, label: str) -> str:
        name = super().legal(expr, label)
        return name + "_" if keyword.iskeyword(name) else name

    def result(self, result: Result) -> str:
        left, parameters = result.left, [self.name(name, name) for name in result.parameters]
        self.runs_later = bool(parameters)
        if self._steps:
            self._pieces.clear()
        self._steps = []
        value = self.structure(result.value)
        if left is None or not parameters:
            target = self.names.give(result, "", "result") if left is None else self.use(left, left, {})
            return "\n".join(_line(*line) for line in (*self._steps, (f"{unmarked(target)} = ", value)))
        body = [(f"{name} = ", f"sp.sympify({name}, strict=True)") for name in parameters]
        body += [*self._steps, ("return ", value)]
        for position, default in enumerate(self.defaults.get(left.head, ())):
            parameters[position] += f"={unmarked(self.text(default))}" if default else ""
        return "\n".join(
            [f"def {self.label(left)}({', '.join(parameters)}):", *[_line(*b, "    ") for b in body]]
        )

    def assemble(self, blocks: list[str]) -> Iterable[str]:
        tables, choosers = [], []
        for head, results in self.definitions.of_name.items():
            if head in self._tables:
                tables.append(f"{self._family(head)} = {{}}")
            elif head in self.with_cases:
                choosers.append(self._chooser(head, results))
        imports = ["import sympy as sp"]
        imports += [f"from hpl_sympy import {', '.join(sorted(self._imports))}"] * bool(self._imports)
        names = [f"{name} = sp.Symbol({label_of(symbol)!a})" for symbol, name in self.symbols.items()]
        names += [f"{name} = sp.Function({label_of(head)!a})" for head, name in self._functions.items()]
        return ["\n".join(imports), "\n".join(sorted(names)), "\n".join(tables), *choosers, *blocks]

    def _family(self, head: Expr) -> str:
        return self.name(("family", head), head)

    def label(self, left: Expr) -> str:
        if type(left) is Call and left.head in self.with_cases:
            self._family(left.head)
        return super().label(left)

    def _chooser(self, head: Expr, results: list[Result]) -> str:
        lines = [f"def {self._family(head)}(*_args):"]
        exact = [result for result in results if not result.parameters]
        for left in dict.fromkeys(result.left for result in (*exact, *self.definitions.general(head))):
            if type(left) is Call:
                free = [f"_args[{i}]" for i, arg in enumerate(left.args) if is_plain_pattern(arg)]
                tests = [
                    f"_args[{i}] == {self._key(a)}"
                    for i, a in enumerate(left.args)
                    if not is_plain_pattern(a)
                ]
                lines.append(f"    if {' and '.join([f'len(_args) == {len(left.args)}', *tests])}:")
                lines.append(f"        return {self.label(left)}" + (f"({', '.join(free)})" if free else ""))
        return unmarked("\n".join([*lines, f"    return sp.Function({label_of(head)!a})(*_args)"]))

    def use(self, left: Expr, expr: Expr, arguments: dict[Expr, Expr]) -> str:
        if type(expr) is Call and expr.head in self._tables:
            return f"{self._family(expr.head)}[{self._index(expr)}]"
        if arguments:
            return self.applied(self.label(left), map(self.structure, arguments.values())).text
        return self.label(left)

    def function(self, call: Call) -> Piece:
        """In the body of a function, which definition applies may depend on the parameters."""
        if self.runs_later and call.head in self.with_cases:
            return self.applied(self._family(call.head), map(self._key, call.args))
        if self.runs_later and call.head in self._tables and not self.definitions.find(call):
            return Piece(f"{self._family(call.head)}.get({self._index(call)}, {self.undefined(call).text})")
        return super().function(call)

    def undefined(self, call: Call) -> Piece:
        if call.head in self.definitions.of_name:
            name = f"sp.Function({label_of(call.head)!a})"
        else:
            name = self._functions.setdefault(call.head, self.function_name(call.head))
        return self.applied(name, map(self._argument, call.args))

    def _argument(self, expr: Expr) -> str:
        if is_call(expr, S.List):
            return self.applied("sp.Tuple", map(self._argument, expr.args)).text
        return f"sp.core.symbol.Str({expr.value!a})" if type(expr) is String else self.text(expr)

    def _index(self, call: Call) -> str:
        return self._key(call.args[0] if len(call.args) == 1 else S.List(*call.args))

    def _key(self, expr: Expr) -> str:
        if is_call(expr, S.List):
            return self._tuple(map(self._key, expr.args))
        return ascii(expr.value) if type(expr) is String else self.text(expr)

    def _tuple(self, elements: Iterable[str]) -> str:
        elements = list(elements)
        return f"({elements[0]},)" if len(elements) == 1 else f"({self.listed(elements)})"

    def structure(self, expr: Expr) -> str:
        if is_pair(expr, RULES):
            return self.collection(S.List(expr))
        if type(expr) is Integer:
            return f"sp.Integer({self.text(expr)})"
        return ascii(expr.value) if type(expr) is String else super().structure(expr)

    def relation(self, head: Expr, left: str, right: str) -> str:
        return f"sp.Eq({left},{TERM} {right},{SOFT} evaluate=False)"

    def collection(self, collection: Call) -> str:
        rules = [element for element in collection.args if is_pair(element, RULES)]
        if collection.head is S.List and (not rules or len(rules) < len(collection.args)):
            return "[" + f",{TERM} ".join(map(self.structure, collection.args)) + "]"
        if len(rules) < len(collection.args):
            raise self.refusal(collection)
        entries: dict[str, str] = {}
        for left, right in (rule.args for rule in rules):
            key = self._key(self.generic(left))
            # Of two rules the first counts, and of two entries the last.
            if key not in entries or collection.head is S.Association:
                entries[key] = self.structure(right)
        return "{" + f",{TERM} ".join(f"{key}:{SOFT} {value}" for key, value in entries.items()) + "}"

    def piece(self, expr: Expr) -> Piece:
        if is_call(expr, S.Times) and len(expr.args) > 4 * _MOST_OPERANDS:
            piece = self.applied("sp.Mul", map(self.text, expr.args))
        else:
            piece = super().piece(expr)
        if expr.depth > _MOST_DEPTH:
            self._steps.append((f"_{len(self._steps) + 1} = ", piece.text))
            return Piece(f"_{len(self._steps)}")
        return piece

    def sum(self, terms: tuple[Expr, ...]) -> Piece:
        if len(terms) <= _MOST_OPERANDS:
            return super().sum(terms)
        text = self._term if len(terms) > _MANY_TERMS else self.text
        return Piece("sp.Add(" + f",{TERM} ".join(map(text, terms)) + ")")

    def _term(self, term: Expr) -> str:
        """Harder to read than a*b/c, and several times quicker to import."""
        return (
            self.applied("sp.Mul", map(self.text, term.args)).text
            if is_call(term, S.Times)
            else self.text(term)
        )

    def quotient(self, numerator: int, denominator: int, above: list[Piece], below: list[Expr]) -> Piece:
        if denominator != 1 and not above and not below:
            return self.applied("sp.Rational", map(self.integer, (numerator, denominator)))
        return super().quotient(numerator, denominator, above, below)

    def call(self, call: Call) -> Piece:
        if is_call(call, S.PolyLog, 3):
            return self._imported("nielsen", *map(self.text, call.args))
        if is_call(call, S.HPLI, 1) and is_index_list(call.args[0]):
            return self._imported("HPLI", self._indices(word_of(call.args[0])))
        if is_call(call, S.UnitStep, 1):
            return self.applied("sp.Heaviside", [self.text(call.args[0]), "1"])
        if is_call(call, S.KroneckerDelta) and len(call.args) in (1, 2):
            return self.applied("sp.KroneckerDelta", [*map(self.text, call.args), "0"][:2])
        return super().call(call)

    def constant(self, name: Symbol) -> Piece | None:
        if name.name in _CONSTANTS:
            self._imports.add(name.name)
            return Piece(name.name)
        return self.piece(S.HPL(S.List(ONE), ONE)) if name is S.Sinf else super().constant(name)

    def builtin(self, name: str) -> str:
        return f"sp.{name}"

    def integer(self, value: int) -> str:
        return hex(value) if value.bit_length() > _MOST_BITS else str(value)

    def real(self, number: Real) -> str:
        text = super().real(number)
        return (
            f"sp.Float({text})"
            if number.digits is None
            else f"sp.Float({text!a}, {max(1, round(number.digits))})"
        )

    def hpl(self, term: Call, call: HPLCall) -> Piece:
        side = [self.text(call.sign)] if call.sign else []
        return self._imported("HPL", self._indices(call.word), self.text(call.argument), *side)

    def order(self, variable: Expr, size: Expr) -> Piece:
        return self.applied("sp.O", map(self.text, (size, variable)))

    def mzv(self, indices: tuple[Expr, ...]) -> Piece:
        return self._imported("MZV", self._tuple(map(str, indices)))

    def _indices(self, word: tuple[Letter, ...]) -> str:
        return self._tuple(map(ascii, to_m_notation(word) if has_only_integers(word) else word))

    def _imported(self, name: str, *args: str) -> Piece:
        self._imports.add(name)
        return self.applied(name, args)


def _line(start: str, value: str, indent: str = "") -> str:
    """A statement, with its value in brackets if that needs several lines."""
    if len(indent + start + unmarked(value)) <= WIDTH:
        return indent + start + unmarked(value)
    inner = indent + "    "
    return f"{indent}{start}(\n{wrap(inner + value, inner)}\n{indent})"


def write(statements: Sequence[Source], warn: Warn) -> str:
    return _SymPy(statements).write(warn)
