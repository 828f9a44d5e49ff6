"""Write a file's results for another system, with their names and structure.

example:
  echo 'P = HPL[{1, 2}, x]' | hpl-bridge convert - --to form --apply HPLReduceToMinimalSet -o P.frm
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

from hpl_bridge import backend, writers
from hpl_bridge.cli import options
from hpl_bridge.cli.applying import Application, unrolled
from hpl_bridge.errors import Location, ReadError, UnsupportedError
from hpl_bridge.expr import ONE, Call, Expr, S, Symbol, is_call
from hpl_bridge.expr.definitions import RULES, is_pair, root_of
from hpl_bridge.expr.respelling import respell
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import parts
from hpl_bridge.expr.vocabulary import SYMPY
from hpl_bridge.language.numerics.quantities import DEFAULT_SIGN
from hpl_bridge.readers.load import read_file
from hpl_bridge.readers.notations.translation import rewritten
from hpl_bridge.readers.statement import Statement
from hpl_bridge.session import parse, to_standard_error
from hpl_bridge.symbolic.plain_hpls import in_plain_hpls
from hpl_bridge.writers.dependence import Definitions, acts, fits, selected, with_needs
from hpl_bridge.writers.names import label_of
from hpl_bridge.writers.results import Result, has_operation, has_pattern, results_of

# The numerical backend writes these, with the tables that they need.
_LANGUAGES = ("c", "fortran")
_SHORTHANDS = {
    S.Module,
    S.Block,
    S.With,
    S.Sum,
    S.Product,
    S.Table,
    S.ReplaceAll,
    S.Part,
    S.Expand,
    S.Normal,
    S.O,
}
_FORMULAS = {
    *(S.Plus, S.Times, S.Power, S.List, S.Rule, S.Set, S.CompoundExpression, S.Return, S.Series),
    *[Symbol(name) for name, _ in SYMPY],
}


def declare(parser: argparse.ArgumentParser) -> None:
    targets = (*writers.TARGETS, *_LANGUAGES)
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="the file to convert, or - for standard input"
    )
    parser.add_argument("--to", required=True, choices=targets, metavar="TARGET", help=", ".join(targets))
    options.add_output(parser)
    parser.add_argument(
        "--select",
        action="append",
        default=[],
        metavar="NAME",
        help="convert only this name, and what it needs (may be repeated)",
    )
    parser.add_argument("--apply", metavar="FUNCTION", help="evaluate this function on each result first")
    options.add_notation(parser)


def run(arguments: argparse.Namespace) -> int:
    names = [parse(name) for name in arguments.select]
    function = None if arguments.apply is None else parse(arguments.apply)
    statements = read_file(arguments.file, arguments.notation, to_standard_error)
    if not statements:
        raise ReadError(f"{arguments.file} holds nothing to convert")
    if arguments.to in _LANGUAGES or writers.TARGETS[arguments.to].is_script:
        statements = unrolled(statements, arguments.file, _warn)
    if arguments.to in _LANGUAGES:
        statements = _with_sides(_evaluated(statements, names, function or S.Identity, arguments))
        text = _source_code(statements, names, arguments.to)
    else:
        statements = _evaluated(statements, names, function, arguments)
        if names or arguments.to != "mathematica":
            statements = _with_sides(statements)
        if names:
            results = results_of(statements)
            statements = _statements(with_needs(results, selected(results, names)))
        target = writers.TARGETS[arguments.to]
        if not target.has_extras:
            statements = rewritten(statements, in_plain_hpls(target.has_mzv))
        text = writers.write(arguments.to, statements, _warn)
    with options.output(arguments.output) as stream:
        stream.write(text)
    return 0


def _evaluated(
    statements: list[Statement], names: list[Expr], function: Expr | None, arguments: argparse.Namespace
) -> list[Statement]:
    """`statements` after --apply; without that, with only those results evaluated that have to be."""
    results = results_of(statements)
    # A selection such as f[1/2], which only a pattern defines, becomes a result of its own.
    instances = [name for name in names if _is_instance(name, results)]
    statements = statements + [Statement(S.Set(name, name), Location("--select", 1, 1)) for name in instances]
    wanted = results_of(statements)
    if names:
        wanted = selected(wanted, names) if function else with_needs(wanted, selected(wanted, names))
    if not function:
        definitions = Definitions(results)
        wanted = [r for r in wanted if r.left in instances or _is_to_work_out(r, definitions, arguments.to)]
    if not wanted:
        return statements
    lefts, values = {result.left for result in wanted} - {DEFAULT_SIGN}, {result.value for result in wanted}

    def chosen(left: Expr | None, value: Expr) -> bool:
        return left in lefts and bool(left or function or value in values)

    application = Application(function or S.Identity, chosen, _warn, for_code=arguments.to in _LANGUAGES)
    return application(statements, arguments.file)


def _is_instance(name: Expr, results: list[Result]) -> bool:
    lefts = [result.left for result in results if result.left and result.name is root_of(name)]
    return any(map(has_pattern, lefts)) and not any(fits(left, name) for left in lefts)


def _is_to_work_out(result: Result, definitions: Definitions, target: str) -> bool:
    """Whether a result is written in a way that `target` lacks, and may be a formula once it is evaluated."""
    if writers.TARGETS[target].is_mathematica or acts(result) or definitions.changing(result):
        return False
    calls = [part for part in parts(result.value) if type(part) is Call]
    is_function = result.left and has_pattern(result.left)
    if writers.TARGETS[target].is_script and not (is_function and result.delayed):
        return has_operation(result.value) or (not is_function and any(map(definitions.is_indirect, calls)))
    heads = {call.head for call in calls if is_system_name(call.head)}
    if is_function and heads & {S.Block, S.ReplaceAll, S.Series}:
        return False  # These look inside the arguments, which are not known yet.
    return bool(heads & _SHORTHANDS) and heads <= _SHORTHANDS | _FORMULAS


def _with_sides(statements: list[Statement]) -> list[Statement]:
    """`statements` with the side of the cuts that the file sets, if any, written into each HPL."""
    settings = {result.value: result for result in results_of(statements) if result.left is DEFAULT_SIGN}
    if settings.keys() <= {ONE}:
        return statements
    first, *others = settings.values()
    if others:
        raise UnsupportedError(f"{DEFAULT_SIGN} has more than one value; only HPL 2.0 can follow that").at(
            others[0].location
        )
    side = S.Rule(S.AnalyticContinuationSign, first.value)

    def sided(part: Expr) -> Expr | None:
        if is_call(part, S.Set, 2) and part.args[0] is DEFAULT_SIGN:
            return S.Null
        return S.HPL(*part.args, side) if is_call(part, S.HPL, 2) else None

    return rewritten(statements, lambda expr: respell(expr, sided, {}))


def _warn(text: str) -> None:
    to_standard_error(f"hpl-bridge: warning: {text}")


def _statements(results: list[Result]) -> list[Statement]:
    return [Statement(result.expr, result.location) for result in results]


def _source_code(statements: list[Statement], names: list[Expr], language: str) -> str:
    """One function for each number that the file, or its selection, defines."""
    results = results_of(statements)
    functions = []
    for result in selected(results, names) if names else results:
        parameters = [name for name in result.parameters if type(name) is Symbol]
        label = "result" if result.left is None else label_of(result.left)
        functions += [(name, parameters, value) for name, value in _numbers(label, result.value)]
    exporter = backend.load("numpy")
    assert isinstance(exporter, backend.SourceBackend)
    return exporter.export(functions, language)


def _numbers(label: str, value: Expr) -> Iterator[tuple[str, Expr]]:
    if is_call(value, S.List) or is_call(value, S.Association):
        for position, element in enumerate(value.args, 1):
            if is_pair(element, RULES):
                yield from _numbers(f"{label}_{label_of(element.args[0])}", element.args[1])
            else:
                yield from _numbers(f"{label}_{position}", element)
    elif value is not S.Null:
        yield label, value
