"""Rewrites that keep the argument: other letters, logarithms taken out, the minimal set."""

from hpl_bridge.algebra.minimal_set import reduce_word
from hpl_bridge.algebra.words import Substitution, extract_logarithms, substitute_letters
from hpl_bridge.expr import Expr
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.indices import has_only_integers
from hpl_bridge.symbolic.rewriting import at_same_argument


def in_letters(call: HPLCall, images: Substitution) -> Expr | None:
    return at_same_argument({(word,): c for word, c in substitute_letters(call.word, images).items()}, call)


def with_logarithms_extracted(call: HPLCall) -> Expr | None:
    return at_same_argument(extract_logarithms(call.word, at_one=has_only_integers(call.word)), call)


def in_minimal_set(call: HPLCall) -> Expr | None:
    return at_same_argument(reduce_word(call.word), call)
