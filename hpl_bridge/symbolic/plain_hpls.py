"""The package's own extras, written with integer words for systems that lack them. Nothing is evaluated."""

from collections.abc import Callable

from hpl_bridge import limits
from hpl_bridge.algebra.constants.sums import PAPER_SUMS, Indices, mzv_to_word, strict_sums
from hpl_bridge.algebra.words import TO_INTEGERS, substitute_letters
from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import IMAGINARY_UNIT, ONE, Expr, Integer, S, Symbol, is_call, literal, rational
from hpl_bridge.expr.definitions import ASSIGNMENTS, RULES, is_pair, unwrapped
from hpl_bridge.expr.harmonic import as_hpl, hpl, index_list, is_index_list
from hpl_bridge.expr.respelling import respell
from hpl_bridge.indices import has_only_integers


def in_plain_hpls(keep_mzv: bool) -> Callable[[Expr], Expr]:
    """The rewriting that leaves no ± word, HPLI or HPLs6, and at most convergent MZVs without signs."""
    done: dict[Expr, Expr] = {}

    def value_at_one(indices: Indices) -> Expr:
        if len(indices) == 1 and indices[0] > 1:
            return S.Zeta(Integer(indices[0]))
        if keep_mzv and min(indices) > 0 and indices[0] > 1:
            return S.MZV(index_list(indices))
        sign, word = mzv_to_word(indices)
        return literal.times(Integer(sign), hpl(word, ONE))

    def plain(part: Expr) -> Expr | None:
        if type(part) is Symbol and part.name in PAPER_SUMS:
            return literal.plus(*map(value_at_one, strict_sums(PAPER_SUMS[part.name])))
        if part is S.Sinf:
            return hpl((1,), ONE)
        if is_call(part, S.HPLI, 1) and is_index_list(part.args[0]):
            part = S.HPL(part.args[0], IMAGINARY_UNIT)
            return plain(part) or part
        if is_call(part, S.MZV, 1) and is_call(indices := part.args[0], S.List) and is_index_list(indices):
            integers = tuple(index.value for index in indices.args if type(index) is Integer)
            return value_at_one(integers) if len(integers) == len(indices.args) > 0 else None
        if (call := as_hpl(part)) and not has_only_integers(call.word):
            limits.TERMS.check(2 ** sum(isinstance(letter, str) for letter in call.word))
            words = substitute_letters(call.word, TO_INTEGERS)
            return literal.plus(
                *[
                    literal.times(rational(c), hpl(word, call.argument, call.sign))
                    for word, c in words.items()
                ]
            )
        if is_pair(part, ASSIGNMENTS + RULES) and is_call(left := unwrapped(part.args[0]), S.Plus):
            for original, result in done.items():
                if result is left and not is_call(original, S.Plus):
                    raise UnsupportedError(
                        f"the target cannot express {original} on a left side, where it would be a sum"
                    )
        return None

    return lambda expr: respell(expr, plain, done)
