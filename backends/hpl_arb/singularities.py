"""Where a word is infinite, and where it is real; docs/proofs.md gives the reasons."""

from collections.abc import Callable

from flint import acb

from hpl_arb.charts import RESIDUES
from hpl_arb.points import Ball, Point
from hpl_bridge.errors import DivergenceError
from hpl_bridge.indices import MINUS, PLUS, Word, to_m_notation

SINGULAR_POINTS = (0, 1, -1)
_LOGARITHMS = {0: "Log[x]", 1: "Log[1 - x]", -1: "Log[1 + x]"}


def name(word: Word) -> str:
    return f"HPL[{{{', '.join(map(str, to_m_notation(word)))}}}, x]"


def order_at_zero(word: Word) -> int:
    """The lowest power of x in the series of the word at 0."""
    return len(word) - word.count(0) + word.count(MINUS)


def diverges(word: Word, point: int) -> bool:
    if point == 0:
        return not any(word)
    return point in RESIDUES[word[0]] and not (point == 1 and _vanishes_at_one(word[1:]))


def divergence(word: Word, point: int, remark: str = "") -> DivergenceError:
    return DivergenceError(f"{name(word)} diverges at x = {point} as a power of {_LOGARITHMS[point]}{remark}")


def _is_real_beyond(word: Word, point: int) -> bool:
    """Whether the word is real on the real axis past `point`, as seen from 1/2, up to the next such point."""
    if point == 1:
        return all(_vanishes_at_one(word[k + 1 :]) for k, letter in enumerate(word) if 1 in RESIDUES[letter])
    return word[-1] != 0 and (point == 0 or all(-1 not in RESIDUES[letter] for letter in word))


def _vanishes_at_one(word: Word) -> bool:
    return bool(word) and not any(word)


def tidier(x: Point | acb) -> Callable[[Word, Ball], acb]:
    """What sets to zero the part of a value at x that is known to vanish."""
    real = x.real
    if x.imag == 0:
        passed = {1: not real <= 1, 0: not real >= 0, -1: not real >= -1}
        cuts = [point for point in SINGULAR_POINTS if passed[point]]
        if cuts:
            return lambda word, value: acb(
                value.real if all(_is_real_beyond(word, p) for p in cuts) else value
            )
        return lambda word, value: acb(value.real)
    return _on_imaginary_axis if real == 0 else lambda word, value: acb(value)


def _on_imaginary_axis(word: Word, value: Ball) -> acb:
    if word[-1] == 0 or 1 in word or -1 in word:
        return acb(value)
    return acb(0, value.imag) if word.count(PLUS) % 2 else acb(value.real)
