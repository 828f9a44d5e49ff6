"""Fitting a call's arguments to a builtin, and the checks that builtins make on them."""

from collections.abc import Mapping
from functools import lru_cache

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Call, Expr, Integer, S, String, Symbol, is_call
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.declaration import APPLIED_FORMS, Builtin
from hpl_bridge.language.matching.generality import is_literal
from hpl_bridge.language.matching.rules import is_rule


def bind(declared: Builtin, call: Call) -> tuple[tuple[Expr, ...], dict[str, Expr]] | None:
    """The arguments and options of `call`; None for a pattern or an operator, `HPL[a__]` or `Map[f]`."""
    args, options = call.args, {}
    while declared.options and len(args) > declared.least and is_rule(option := args[-1]):
        assert isinstance(option, Call)
        name, value = option.args
        if not isinstance(name, Symbol) or name.name not in declared.options:
            break
        options[name.name] = value
        args = args[:-1]
    if declared.least <= len(args) and (declared.most is None or len(args) <= declared.most):
        return args, options
    if not is_literal(call) or (len(args) == 1 and call.head in APPLIED_FORMS):
        return None
    if len(args) > declared.least and is_rule(args[-1]):
        raise EvaluationError(f"{declared.name} does not take the option {brief(args[-1])}")
    least, most = declared.least, declared.most
    count = f"{least}" if least == most else f"at least {least}" if most is None else f"{least} to {most}"
    plural = "" if (most or least) == 1 else "s"
    raise EvaluationError(f"{declared.name} takes {count} argument{plural}, not {len(args)}: {brief(call)}")


def threaded(call: Call) -> Expr:
    """`call` distributed over its list arguments, or over the values of its one Association."""
    lengths = {len(arg.args) for arg in call.args if is_call(arg, S.List)}
    if len(lengths) > 1:
        raise EvaluationError(f"lists of unequal length cannot be combined in {brief(call)}")
    if lengths:
        length = lengths.pop()
        columns = [arg.args if is_call(arg, S.List) else (arg,) * length for arg in call.args]
        return S.List(*[Call(call.head, row) for row in zip(*columns, strict=True)])
    tables = [entries(arg) for arg in call.args if is_call(arg, S.Association)]
    if any(table.keys() != tables[0].keys() for table in tables):
        raise EvaluationError(f"Associations with different keys cannot be combined in {brief(call)}")
    columns = [
        tuple(map(entries(arg).__getitem__, tables[0]))
        if is_call(arg, S.Association)
        else (arg,) * len(tables[0])
        for arg in call.args
    ]
    rows = zip(tables[0], *columns, strict=True)
    return S.Association(*[S.Rule(key, Call(call.head, row)) for key, *row in rows])


def integer(expr: Expr, role: str, least: int | None = None) -> int:
    if not isinstance(expr, Integer) or (least is not None and expr.value < least):
        kind = "an integer" if least is None else f"an integer of at least {least}"
        raise EvaluationError(f"{role} must be {kind}, not {brief(expr)}")
    return expr.value


def string(expr: Expr, role: str) -> str:
    if not isinstance(expr, String):
        raise EvaluationError(f"{role} must be a string, not {brief(expr)}")
    return expr.value


def elements(expr: Expr, role: str) -> tuple[Expr, ...]:
    if not is_call(expr, S.List):
        raise EvaluationError(f"{role} must be a list, not {brief(expr)}")
    return expr.args


@lru_cache(maxsize=16)  # A loop looks into the same table at each turn.
def entries(rules: Expr) -> Mapping[Expr, Expr]:
    """The values of an Association or a list of rules, by key."""
    items = rules.args if is_call(rules, S.Association) else listed(rules)
    if not all(map(is_rule, items)):
        raise EvaluationError(f"{brief(rules)} is not an Association or a list of rules")
    table: dict[Expr, Expr] = {}
    for key, value in [rule.args for rule in items if isinstance(rule, Call)]:
        table.setdefault(key, value)
    return table
