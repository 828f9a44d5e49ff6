"""What scripts ask of their surroundings: options, parallel forms, and facts about the system."""

import time

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import Expr, S, String, Symbol, reals
from hpl_bridge.expr.definitions import listed
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language.declaration import HOLD_ALL, builtin, symbol, truth
from hpl_bridge.language.derivation import derived
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.patterns import is_option
from hpl_bridge.language.matching.rules import rules_in

derived(
    "FilterRules[rules, names] keeps the rules for the given names, or for those of other rules.",
    ("FilterRules[{a -> 1, b -> 2}, {b -> 0}]", "{b -> 2}"),
    "{r_, p_} :> Cases[Flatten[{r}], _[Alternatives @@ Replace[Flatten[{p}], _[k_, _] :> k, {1}], _]]",
)
derived(
    "SetOptions[f, name -> value] changes the defaults of f; those of builtins stay.",
    ("Options[f] = {n -> 1}; SetOptions[f, n -> 2]", "{n -> 2}"),
    "{f_Symbol, r___?OptionQ} :> (Options[f] = Normal[Association[Options[f], r]])",
)
derived(
    "ParallelTable[expr, iterators] does as Table does.",
    ("ParallelTable[i, {i, 2}]", "{1, 2}"),
    "{x__} :> Table[x]",
    attributes=HOLD_ALL,
)
derived(
    "ParallelSum[expr, iterators] does as Sum does.",
    ("ParallelSum[i, {i, 2}]", "3"),
    "{x__} :> Sum[x]",
    attributes=HOLD_ALL,
)
derived("ParallelMap[f, list] does as Map does.", ("ParallelMap[f, {a}]", "{f[a]}"), "{x__} :> Map[x]")
derived("LaunchKernels[] is accepted, and starts nothing.", ("LaunchKernels[]", "{}"), "{___} :> {}")
derived(
    "DistributeDefinitions[f] is accepted, and changes nothing.",
    ("DistributeDefinitions[f]", "{}"),
    "{___} :> {}",
    attributes=HOLD_ALL,
)
derived("Monitor[expr, shown] is expr.", ("Monitor[1 + 1, i]", "2"), "{x_, __} :> x", attributes=HOLD_ALL)
derived("PrintTemporary[a, b] writes nothing.", ('PrintTemporary["working"]', "Null"), "{___} :> Null")
derived(
    "Echo[expr, label] prints expr, and is expr.",
    ("Head[Hold[Echo[1]]]", "Hold"),
    '{x_} :> (Print[">> ", x]; x)',
    '{x_, s_} :> (Print[">> ", s, " ", x]; x)',
)
derived(
    "Compile[{x, {y, _Real}}, body] is the function of x and y, with machine numbers for its values.",
    ("Compile[{{x, _Real}}, x^2][3]", "9."),
    "{{v___}, x_, ___?OptionQ} :> Function @@ Join[Replace[Hold[{v}], {s_, ___} :> s, {2}], Hold[N[x]]]",
    attributes=HOLD_ALL,
)


@builtin(
    "Options",
    arity=1,
    help="Options[f] = {name -> default} declares the options of f.",
    example=("Options[f]", "{}"),
)
def options(kernel: Kernel, function: Expr) -> Expr:
    return S.List()


@builtin(
    "OptionQ",
    arity=1,
    help="OptionQ[expr] tells whether expr is a rule for a name, or a list of such.",
    example=("OptionQ[a -> 1]", "True"),
)
def option_q(kernel: Kernel, expr: Expr) -> Expr:
    return truth(is_option(expr))


@builtin(
    "OptionValue",
    arity=(1, 3),
    help="OptionValue[name] is the value of an option in a definition that has OptionsPattern[].",
    example=("Options[f] = {n -> 1}; f[OptionsPattern[]] := OptionValue[n]; {f[], f[n -> 2]}", "{1, 2}"),
)
def option_value(kernel: Kernel, *args: Expr) -> Expr | None:
    if len(args) == 1:
        return None
    owners, *given, name = args
    if name.head is S.List:
        return S.List(*[S.OptionValue(owners, *given, each) for each in listed(name)])
    defaults = [
        kernel.evaluate(S.Options(each)) if each.head is S.Symbol else each for each in listed(owners)
    ]
    for rule in rules_in(S.List(*given, *defaults)):
        if _option_name(rule.pattern) == _option_name(name):
            return rule.replacement
    raise EvaluationError(f"{brief(name)} is not an option of {brief(owners)}")


def _option_name(name: Expr) -> Expr:
    return String(name.name.rpartition("`")[2]) if isinstance(name, Symbol) else name


@builtin(
    "DateString",
    arity=0,
    help="DateString[] is the date and the time.",
    example=("StringQ[DateString[]]", "True"),
)
def date_string(kernel: Kernel) -> Expr:
    kernel.note_effect()
    return String(time.strftime("%a %d %b %Y %H:%M:%S"))


symbol(
    "OptionsPattern",
    help="OptionsPattern[] matches any number of options.",
    example=("MatchQ[f[a -> 1], f[OptionsPattern[]]]", "True"),
)
symbol(
    "$VersionNumber",
    default=reals.machine(14.0),
    help="$VersionNumber is the version of Mathematica whose branch a file should take.",
    example=("$VersionNumber >= 6", "True"),
)
