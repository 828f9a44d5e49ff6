"""The rewrites of HPL 2.0 that keep the argument, and HPLSimplify."""

from hpl_bridge.expr import Call, Expr, S, rational
from hpl_bridge.expr.arithmetic import plus, times
from hpl_bridge.expr.harmonic import index_list, is_index_list, word_of
from hpl_bridge.indices import Word, to_m_notation
from hpl_bridge.language.declaration import builtin
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.numerics.quantities import require_possible_indices
from hpl_bridge.language.switches import sides_of


@builtin(
    "HPLMtoA",
    arity=1,
    help="HPLMtoA[{m}] writes indices in a-notation.",
    example=("HPLMtoA[{3, -2, 0}]", "{0, 0, 1, 0, -1, 0}"),
)
def m_to_a(kernel: Kernel, indices: Expr) -> Expr | None:
    word = _definite_word(indices)
    return None if word is None else index_list(word)


@builtin(
    "HPLAtoM",
    arity=1,
    help="HPLAtoM[{a}] writes indices in m-notation.",
    example=("HPLAtoM[{0, 0, 1, 0, -1, 0}]", "{3, -2, 0}"),
)
def a_to_m(kernel: Kernel, indices: Expr) -> Expr | None:
    word = _definite_word(indices)
    return None if word is None else index_list(to_m_notation(word))


@builtin(
    "HPLpm21m1",
    arity=(1, 2),
    help="HPLpm21m1[expr] writes plus and minus as 1 and -1; HPLpm21m1[{a}, f] does so for f[a].",
    example=("HPLpm21m1[HPL[{0, minus}, x]]", "-HPL[{-2}, x] + HPL[{2}, x]"),
)
def to_integer_letters(kernel: Kernel, expr: Expr, function: Expr | None = None) -> Expr | None:
    return _in_letters(expr, function, integers=True)


@builtin(
    "HPL1m12pm",
    arity=(1, 2),
    help="HPL1m12pm[expr] writes 1 and -1 as plus and minus; HPL1m12pm[{m}, f] does so for f[m].",
    example=("HPL1m12pm[{2}, f]", "f[0, minus]/2 + f[0, plus]/2"),
)
def to_plus_minus_letters(kernel: Kernel, expr: Expr, function: Expr | None = None) -> Expr | None:
    return _in_letters(expr, function, integers=False)


@builtin(
    "HPLLogExtract",
    arity=1,
    help="HPLLogExtract[expr] takes the logarithms at 0 out of each HPL, and for integer indices those at 1.",
    example=("HPLLogExtract[HPL[{-1, 0}, x]]", "-HPL[{-2}, x] + HPL[{-1}, x]*HPL[{0}, x]"),
)
def log_extract(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import letters, rewriting

    return rewriting.replace_hpls(expr, letters.with_logarithms_extracted)


@builtin(
    "HPLReduceToMinimalSet",
    arity=1,
    help="HPLReduceToMinimalSet[expr] writes each HPL as a polynomial in those of the minimal set.",
    example=("HPLReduceToMinimalSet[HPL[{3, 1}, x]]", "HPL[{2}, x]^2/4 - HPL[{2, 2}, x]/2"),
)
def reduce_to_minimal_set(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import letters, rewriting

    return rewriting.replace_hpls(expr, letters.in_minimal_set)


@builtin(
    "HPLProductExpand",
    arity=1,
    help="HPLProductExpand[expr] multiplies out, and writes products of HPLs of one argument as sums.",
    example=("HPLProductExpand[HPL[{1}, x] HPL[{2}, x]]", "HPL[{1, 2}, x] + 2*HPL[{2, 1}, x]"),
)
def product_expand(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import products

    return products.product_expand(expr)


@builtin(
    "HPLConvertToKnownFunctions",
    arity=1,
    help="HPLConvertToKnownFunctions[expr] writes HPLs through Log and PolyLog where that is possible.",
    example=("HPLConvertToKnownFunctions[HPL[{1, 0}, x]]", "-(Log[1 - x]*Log[x]) - PolyLog[2, x]"),
)
def convert_to_known_functions(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import known, rewriting

    sides = sides_of(kernel)
    return rewriting.replace_hpls(expr, lambda call: known.in_known_functions(call, sides))


@builtin(
    "ToHPL",
    arity=1,
    help="ToHPL[expr] writes Log, PolyLog and Nielsen's PolyLog[n, p, x] as HPLs.",
    example=("ToHPL[Log[1 + x] PolyLog[2, 2, -x]]", "HPL[{-1}, x]*HPL[{-3, -1}, x]"),
)
def to_hpl(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import known

    return known.to_hpl(expr, sides_of(kernel))


@builtin(
    "HPLSimplify",
    arity=1,
    help="HPLSimplify[expr] is a canonical form for variables in (0, 1), in which a true identity is 0.",
    example=("HPLSimplify[PolyLog[2, x] + PolyLog[2, 1 - x] + Log[x] Log[1 - x]]", "Pi^2/6"),
)
def simplify(kernel: Kernel, expr: Expr) -> Expr:
    from hpl_bridge.symbolic import simplification

    return simplification.simplify(expr, sides_of(kernel))


def _definite_word(indices: Expr) -> Word | None:
    """The word of `indices`; None while they hold a symbol, and an error if nothing could make them right."""
    require_possible_indices(S.HPL(indices))
    return word_of(indices) if is_index_list(indices) else None


def _in_letters(expr: Expr, function: Expr | None, *, integers: bool) -> Expr | None:
    from hpl_bridge.algebra.words import TO_INTEGERS, TO_PLUS_MINUS, substitute_letters
    from hpl_bridge.symbolic import letters, rewriting

    images = TO_INTEGERS if integers else TO_PLUS_MINUS
    if function is None:
        return rewriting.replace_hpls(expr, lambda call: letters.in_letters(call, images))
    word = _definite_word(expr)
    if word is None:
        return None
    terms = substitute_letters(word, images).items()
    return plus(*[times(rational(c), Call(function, index_list(new).args)) for new, c in terms])
