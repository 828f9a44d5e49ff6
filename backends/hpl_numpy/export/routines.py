"""A program as typed assignments: what C and Fortran have in common."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.indices import Word
from hpl_numpy.primitives import Cut, Primitive
from hpl_numpy.program import FIRST_VARIABLE, ONE_STEP, ZERO_STEP, Kind, Program, Step

NOTICE = """\
Written by hpl-bridge. Each result has two functions of real arguments: NAME_complex gives its value,
and NAME_real gives that value where it is real, and NaN elsewhere. An HPL whose argument is not real
is NaN. The functions keep no state. They work in double precision, and no digit is proved."""


class Syntax(NamedTuple):
    number: Callable[[complex], str]
    # The templates of calls on real and on complex operands; the key "" serves the names that are absent.
    real_calls: Mapping[str, str]
    complex_calls: Mapping[str, str]


class Variable(NamedTuple):
    name: str
    type: str  # "real", "complex", or "place": where the argument of HPLs lies in their table
    value: str = ""


class Routine(NamedTuple):
    name: str
    parameters: Sequence[str]
    unused_parameters: list[str]
    variables: list[Variable]
    result: Variable


def routine_of(
    name: str, parameters: Sequence[str], program: Program, words: dict[Word, int], syntax: Syntax
) -> Routine:
    """The routine for a program with one result. New words are numbered in `words`."""
    _require_real_arguments(program)
    writer = _Writer(words, syntax)
    values = [Variable(text, "real") for text in (syntax.number(0.0), syntax.number(1.0), *parameters)]
    for step in program.steps[len(values) :]:
        values.append(writer.variable(step, [values[n] for n in step.operands]))
    used = {*program.results, *(operand for step in program.steps for operand in step.operands)}
    unused = [parameter for n, parameter in enumerate(parameters, FIRST_VARIABLE) if n not in used]
    return Routine(name, parameters, unused, writer.variables, values[program.results[0]])


def needed(helpers: Mapping[str, str], code: str) -> list[str]:
    """The helpers that `code` calls, since compilers warn of the others. Each may call earlier ones."""
    texts: list[str] = []
    for name, text in reversed(list(helpers.items())):
        if any(re.search(rf"\b{name}\(", caller) for caller in (code, *texts)):
            texts.insert(0, text)
    return texts


def wrapped(text: str) -> list[str]:
    """The lines of `text`, broken at spaces or after an opening bracket."""
    return [line.strip() for line in re.findall(r".{1,100}(?: |\(|$)", text)]


def _require_real_arguments(program: Program) -> None:
    imaginary: set[int] = set()
    for n, (kind, operands, detail) in enumerate(program.steps):
        if type(detail) is complex or imaginary.intersection(operands):
            if kind is Kind.HPL:
                raise UnsupportedError("exported code has HPLs at real arguments only, and one holds I")
            if not (kind is Kind.PRIMITIVE and detail.gives_real):
                imaginary.add(n)


class _Writer:
    def __init__(self, words: dict[Word, int], syntax: Syntax) -> None:
        self.variables: list[Variable] = []
        self._places: dict[Variable, Variable] = {}
        self._words, self._syntax = words, syntax

    def variable(self, step: Step, operands: list[Variable]) -> Variable:
        if step.kind is Kind.SPECIAL:
            raise UnsupportedError(f"{step.detail} of a variable cannot be exported")
        if step.kind is Kind.HPL:
            return self._hpl(*step.detail, *operands)
        if step.kind is Kind.PRIMITIVE:
            return self._call(step.detail, operands)
        is_complex = type(step.detail) is complex or any(operand.type == "complex" for operand in operands)
        return self._new("complex" if is_complex else "real", self._arithmetic(step, operands))

    def _new(self, kind: str, value: str) -> Variable:
        self.variables.append(Variable(f"v{len(self.variables)}", kind, value))
        return self.variables[-1]

    def _arithmetic(self, step: Step, operands: list[Variable]) -> str:
        *factors, last = (operand.name for operand in operands)
        if step.kind is Kind.QUOTIENT:
            return f"{factors[0]} / {last}"
        if step.kind is Kind.LINEAR and step.detail != 1:
            factors = [self._syntax.number(step.detail), *factors * (step.operands[0] != ONE_STEP)]
        return " * ".join(factors) + ("" if step.operands[-1] == ZERO_STEP else f" + {last}")

    def _hpl(self, word: Word, side: int, x: Variable) -> Variable:
        if x not in self._places:
            self._places[x] = self._new("place", f"place_of({self._real(x).name})")
        number = self._words.setdefault(word, len(self._words))
        return self._new("complex", f"hpl({self._places[x].name}, {number}, {side})")

    def _call(self, function: Primitive, operands: list[Variable]) -> Variable:
        if function.takes_real:
            operands = list(map(self._real, operands))
        elif function.name == "choose":
            operands[0] = self._real(operands[0])
        names = [operand.name for operand in operands]
        is_complex = function.cut in (Cut.ABOVE, Cut.REAL_AXIS) or any(o.type == "complex" for o in operands)
        calls = self._syntax.complex_calls if is_complex else self._syntax.real_calls
        if is_complex and function.cut:
            names[0] = f"{function.cut.value}({calls['widen'].format(names[0])})"
        text = calls.get(function.name, calls[""]).format(*names, name=function.name, all=", ".join(names))
        return self._new("complex" if is_complex and not function.gives_real else "real", text)

    def _real(self, x: Variable) -> Variable:
        return x if x.type == "real" else Variable(f"real_or_nan({x.name})", "real")
