"""Patterns, rules, and searching with them."""

from hpl_bridge import limits
from hpl_bridge.expr import ONE, ZERO, Call, Expr, Integer, Number, S, is_call
from hpl_bridge.expr.traversal import parts
from hpl_bridge.language import positions
from hpl_bridge.language.arguments import integer
from hpl_bridge.language.declaration import (
    HOLD_ALL,
    HOLD_FIRST,
    HOLD_REST,
    SEQUENCE_HOLD,
    TRUE,
    builtin,
    symbol,
    truth,
)
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.patterns import matches
from hpl_bridge.language.matching.rules import Rule, RuleList, is_rule, rules_in

_FIRST_LEVEL = S.List(ONE)


def _is_list_of_lists(rules: Expr) -> bool:
    return is_call(rules, S.List) and bool(rules.args) and all(item.head is S.List for item in rules.args)


@builtin(
    "ReplaceAll",
    arity=2,
    help="expr /. rules applies the first fitting rule to each part, once.",
    example=("a + b + c /. a + b -> x", "c + x"),
)
def replace_all(kernel: Kernel, expr: Expr, rules: Expr) -> Expr | None:
    if isinstance(rules, Call) and _is_list_of_lists(rules):
        return S.List(*[S.ReplaceAll(expr, each) for each in rules.args])
    return RuleList(kernel, rules).apply_everywhere(expr)


@builtin(
    "ReplaceRepeated",
    arity=2,
    help="expr //. rules applies rules until nothing changes.",
    example=("f[f[f[x]]] //. f[a_] :> a", "x"),
)
def replace_repeated(kernel: Kernel, expr: Expr, rules: Expr) -> Expr:
    if isinstance(rules, Call) and _is_list_of_lists(rules):
        return S.List(*[S.ReplaceRepeated(expr, each) for each in rules.args])
    table = RuleList(kernel, rules)
    for _ in range(limits.REWRITES.value):
        before, expr = expr, kernel.evaluate(table.apply_everywhere(expr))
        if expr is before:
            return expr
    raise limits.REWRITES.error()


@builtin(
    "Replace",
    arity=(2, 3),
    help="Replace[expr, rules, levels] applies rules to expr as a whole, or at levels.",
    example=("Replace[{1, x}, n_Integer :> n + 1, {1}]", "{2, x}"),
)
def replace(kernel: Kernel, expr: Expr, rules: Expr, levels: Expr | None = None) -> Expr:
    if isinstance(rules, Call) and _is_list_of_lists(rules):
        return S.List(*[S.Replace(expr, each, levels or S.List(ZERO)) for each in rules.args])
    table = RuleList(kernel, rules)
    wanted = (0, 0) if levels is None else positions.levels(levels)
    return positions.map_levels(expr, wanted, lambda part, _: table.apply(part) or part)


@builtin(
    "ReplaceList",
    arity=2,
    help="ReplaceList[expr, rules] lists the results of every way to apply rules to expr.",
    example=("ReplaceList[{a, b, c}, {x__, __} :> {x}]", "{{a}, {a, b}}"),
)
def replace_list(kernel: Kernel, expr: Expr, rules: Expr) -> Expr:
    return S.List(
        *[result for rule in rules_in(rules) for result in rule.results(kernel, expr, partly=False)]
    )


@builtin(
    "Dispatch",
    arity=1,
    help="Dispatch[rules] is rules: every list of rules is indexed.",
    example=("x /. Dispatch[{x -> 1}]", "1"),
)
def dispatch(kernel: Kernel, rules: Expr) -> Expr:
    return rules


@builtin(
    "MatchQ",
    arity=2,
    help="MatchQ[expr, form] tells whether expr matches form.",
    example=("MatchQ[2 x, _Integer _]", "True"),
)
def match_q(kernel: Kernel, expr: Expr, form: Expr) -> Expr:
    return truth(matches(kernel, form, expr))


@builtin(
    "FreeQ",
    arity=(2, 3),
    help="FreeQ[expr, form] tells whether no part of expr matches form.",
    example=("FreeQ[x + Log[y], _Log]", "False"),
)
def free_q(kernel: Kernel, expr: Expr, form: Expr, levels: Expr | None = None) -> Expr:
    candidates = (
        parts(expr)
        if levels is None
        else (part for _, part in positions.at_levels(expr, positions.levels(levels), heads=True))
    )
    table = RuleList(kernel, S.Rule(form, TRUE))
    # A number's head counts as a part: FreeQ[I, Complex] is False.
    return truth(
        not any(table.apply(part) or (isinstance(part, Number) and part.head is form) for part in candidates)
    )


@builtin(
    "MemberQ",
    arity=(2, 3),
    help="MemberQ[list, form] tells whether an element matches form.",
    example=("MemberQ[{1, x}, _Symbol]", "True"),
)
def member_q(kernel: Kernel, expr: Expr, form: Expr, levels: Expr = _FIRST_LEVEL) -> Expr:
    return truth(_matching(kernel, expr, form, levels))


@builtin(
    "Count",
    arity=(2, 3),
    help="Count[list, form, levels] counts the elements that match form.",
    example=("Count[{1, x, 2}, _Integer]", "2"),
)
def count(kernel: Kernel, expr: Expr, form: Expr, levels: Expr = _FIRST_LEVEL) -> Expr:
    return Integer(len(_matching(kernel, expr, form, levels)))


@builtin(
    "Position",
    arity=(2, 4),
    options=("Heads",),
    help="Position[expr, form] lists the positions of the parts that match form.",
    example=("Position[{a, {b, a}}, a]", "{{1}, {2, 2}}"),
)
def position(
    kernel: Kernel, expr: Expr, form: Expr, levels: Expr = S.All, most: Expr = S.Infinity, Heads: Expr = TRUE
) -> Expr:
    places = _matching(kernel, expr, form, levels, Heads is TRUE)
    return S.List(*[positions.spelled(expr, place) for place in places[: _at_most(most)]])


def _at_most(count: Expr) -> int | None:
    return None if count is S.Infinity else integer(count, "the number of cases", 0)


def _matching(
    kernel: Kernel, expr: Expr, form: Expr, levels: Expr, heads: bool = False
) -> list[tuple[int, ...]]:
    found = positions.at_levels(expr, positions.levels(levels), heads)
    return [place for place, part in found if matches(kernel, form, part)]


@builtin(
    "Cases",
    arity=(2, 4),
    options=("Heads",),
    help="Cases[expr, form, levels] lists the parts that match form, or their images under a rule.",
    example=("Cases[x + HPL[{2}, x], _HPL, Infinity]", "{HPL[{2}, x]}"),
)
def cases(
    kernel: Kernel,
    expr: Expr,
    form: Expr,
    levels: Expr = _FIRST_LEVEL,
    most: Expr = S.Infinity,
    Heads: Expr | None = None,
) -> Expr:
    found = [part for _, part in positions.at_levels(expr, positions.levels(levels), Heads is TRUE)]
    if isinstance(form, Call) and is_rule(form):
        rule = Rule(*form.args)
        results = [image for part in found if (image := rule.apply(kernel, part, partly=False))]
    else:
        results = [part for part in found if matches(kernel, form, part)]
    return S.List(*results[: _at_most(most)])


@builtin(
    "DeleteCases",
    arity=(2, 3),
    help="DeleteCases[expr, form, levels] removes the parts that match form.",
    example=("DeleteCases[{1, x, 2}, _Integer]", "{x}"),
)
def delete_cases(kernel: Kernel, expr: Expr, form: Expr, levels: Expr = _FIRST_LEVEL) -> Expr:
    if is_call(expr, S.Association) and levels is _FIRST_LEVEL:
        pairs = zip(expr.args, positions.values_of(expr), strict=True)
        return S.Association(*[entry for entry, value in pairs if not matches(kernel, form, value)])
    return positions.map_levels(
        expr, positions.levels(levels), lambda part, _: S.Sequence() if matches(kernel, form, part) else part
    )


symbol(
    "Rule", arity=2, attributes=SEQUENCE_HOLD, help="lhs -> rhs is a rule.", example=("x^2 /. x -> 3", "9")
)
symbol(
    "RuleDelayed",
    arity=2,
    attributes=HOLD_REST | SEQUENCE_HOLD,
    help="lhs :> rhs is a rule whose rhs is evaluated at each use.",
    example=("f[{1, 2}] /. f[l_] :> Length[l]", "2"),
)
symbol(
    "Pattern",
    attributes=HOLD_FIRST,
    help="x_ and x:form name what they match.",
    example=("f[1] /. g:f[_] :> {g}", "{f[1]}"),
)
symbol(
    "Blank",
    help="_ matches any one expression, and _h one with head h.",
    example=("MatchQ[1, _Integer]", "True"),
)
symbol(
    "BlankSequence", help="__ matches one argument or more.", example=("f[1, 2] /. f[a__] :> {a}", "{1, 2}")
)
symbol(
    "BlankNullSequence", help="___ matches any number of arguments.", example=("f[] /. f[a___] :> {a}", "{}")
)
symbol(
    "Optional",
    help="x_:d may be absent and is then d; x_. may be absent from a sum, product or power.",
    example=("x /. c_. x^n_. :> {c, n}", "{1, 1}"),
)
symbol(
    "Condition",
    attributes=HOLD_ALL,
    help="form /; test matches where test is true.",
    example=("{1, 5} /. n_Integer /; n > 2 -> 0", "{1, 0}"),
)
symbol(
    "PatternTest",
    attributes=HOLD_REST,
    help="form?test matches where test gives True.",
    example=("Cases[{1, 2}, _?EvenQ]", "{2}"),
)
symbol("Alternatives", help="a | b matches a or b.", example=("{a, b, c} /. a | b -> 0", "{0, 0, c}"))
symbol("Except", help="Except[form] matches what form does not.", example=("Cases[{0, 1}, Except[0]]", "{1}"))
symbol("Repeated", help="form.. matches form once or more.", example=("MatchQ[{0, 0}, {0 ..}]", "True"))
symbol(
    "RepeatedNull", help="form... matches form any number of times.", example=("MatchQ[{}, {0 ...}]", "True")
)
symbol(
    "Longest",
    help="Longest[form] takes as many arguments as it can.",
    example=("{1, 0, 0} /. {Longest[a__], __} :> {a}", "{1, 0}"),
)
symbol(
    "Shortest",
    help="Shortest[form] takes as few arguments as it can.",
    example=("{1, 0, 0} /. {Shortest[a__], __} :> {a}", "{1}"),
)
symbol(
    "HoldPattern",
    attributes=HOLD_ALL,
    help="HoldPattern[form] matches as form does, unevaluated.",
    example=("a + b /. HoldPattern[Plus[x__]] :> {x}", "{a, b}"),
)
symbol(
    "Verbatim",
    help="Verbatim[form] matches form itself, blanks and all.",
    example=("MatchQ[x_, Verbatim[x_]]", "True"),
)
