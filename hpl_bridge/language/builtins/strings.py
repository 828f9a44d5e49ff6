"""Taking strings apart and putting them together. Patterns in strings are plain text here."""

import re

from hpl_bridge import limits
from hpl_bridge.expr import Expr, Integer, S, String
from hpl_bridge.expr.definitions import listed
from hpl_bridge.language.arguments import string
from hpl_bridge.language.declaration import LISTABLE, builtin, truth
from hpl_bridge.language.derivation import derived
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.matching.rules import rules_in

derived(
    "StringTake[text, n] does to characters as Take does.",
    ('StringTake["abc", -2]', '"bc"'),
    "{s_String, n_} :> StringJoin[Take[Characters[s], n]]",
)
derived(
    "StringDrop[text, n] does to characters as Drop does.",
    ('StringDrop["abc", 1]', '"bc"'),
    "{s_String, n_} :> StringJoin[Drop[Characters[s], n]]",
)
derived(
    "StringRiffle[list, separator] joins the elements as text.",
    ('StringRiffle[{1, a}, ","]', '"1,a"'),
    '{l_?VectorQ, s_String:" "} :> StringJoin[Riffle[ToString /@ l, s]]',
)
derived(
    "Row[list, separator] is the elements as one text.",
    ('Row[{"n = ", 1}]', '"n = 1"'),
    '{l_List, s_:""} :> StringRiffle[ToString /@ l, ToString[s]]',
)
derived(
    "StringFreeQ[text, part] is the opposite of StringContainsQ.",
    ('StringFreeQ["abc", "b"]', "False"),
    "{s_, p_} :> !StringContainsQ[s, p]",
)


@builtin("StringJoin", arity=(0, None), help="a <> b joins strings.", example=('"a" <> "b"', '"ab"'))
def string_join(kernel: Kernel, *items: Expr) -> Expr:
    flat = listed(kernel.evaluate(S.Flatten(S.List(*items))))
    pieces = [string(item, "each argument of StringJoin") for item in flat]
    limits.LIST_LENGTH.check(sum(map(len, pieces)))
    return String("".join(pieces))


@builtin(
    "StringLength",
    arity=1,
    attributes=LISTABLE,
    help="StringLength[text] counts characters.",
    example=('StringLength["abc"]', "3"),
)
def string_length(kernel: Kernel, text: Expr) -> Expr:
    return Integer(len(string(text, "the argument of StringLength")))


@builtin(
    "Characters",
    arity=1,
    attributes=LISTABLE,
    help="Characters[text] lists the characters.",
    example=('Characters["ab"]', '{"a", "b"}'),
)
def characters(kernel: Kernel, text: Expr) -> Expr:
    return S.List(*map(String, string(text, "the argument of Characters")))


@builtin(
    "StringContainsQ",
    arity=2,
    help="StringContainsQ[text, part] tells whether part occurs in text.",
    example=('StringContainsQ["abc", "b"]', "True"),
)
def string_contains(kernel: Kernel, text: Expr, wanted: Expr) -> Expr:
    return truth(_any_of(wanted).search(string(text, "the text to search")))


@builtin(
    "StringSplit",
    arity=(1, 2),
    help="StringSplit[text, separator] cuts text at each separator, or at spaces.",
    example=('StringSplit["a,b", ","]', '{"a", "b"}'),
)
def string_split(kernel: Kernel, text: Expr, separators: Expr | None = None) -> Expr:
    whole = string(text, "the text to split")
    pieces = _any_of(separators).split(whole) if separators else whole.split()
    filled = [i for i, piece in enumerate(pieces) if piece]
    return S.List(*map(String, pieces[filled[0] : filled[-1] + 1] if filled else ()))


@builtin(
    "StringReplace",
    arity=2,
    help="StringReplace[text, old -> new] replaces each old by new.",
    example=('StringReplace["a-1", "-" -> "m"]', '"am1"'),
)
def string_replace(kernel: Kernel, text: Expr, rules: Expr) -> Expr:
    if text.head is S.List:
        return S.List(*[S.StringReplace(each, rules) for each in listed(text)])
    whole = string(text, "the text to change")
    new: dict[Expr, str] = {}
    for rule in rules_in(rules):
        new.setdefault(rule.pattern, string(kernel.evaluate(rule.replacement), "the new text"))
    limits.LIST_LENGTH.check(len(whole) * max(map(len, new.values()), default=0))
    return String(_any_of(S.List(*new)).sub(lambda old: new[String(old[0])], whole))


def _any_of(texts: Expr) -> re.Pattern[str]:
    choices = [re.escape(string(text, "the text to look for")) for text in listed(texts)]
    return re.compile("|".join(choices) if choices else "(?!)")
