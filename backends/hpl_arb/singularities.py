"""Where a word is infinite, and where it is real; docs/proofs.md gives the reasons."""

from hpl_arb.charts import RESIDUES
from hpl_bridge.errors import DivergenceError
from hpl_bridge.indices import Word, to_m_notation

SINGULAR_POINTS = (0, 1, -1)
_LOGARITHMS = {0: "Log[x]", 1: "Log[1 - x]", -1: "Log[1 + x]"}


def name(word: Word) -> str:
    return f"HPL[{{{', '.join(map(str, to_m_notation(word)))}}}, x]"


def diverges(word: Word, point: int) -> bool:
    if point == 0:
        return not any(word)
    return point in RESIDUES[word[0]] and not (point == 1 and _vanishes_at_one(word[1:]))


def divergence(word: Word, point: int, place: str = "") -> DivergenceError:
    return DivergenceError(f"{name(word)} diverges at x = {point}{place}, as a power of {_LOGARITHMS[point]}")


def is_real_beyond(word: Word, point: int) -> bool:
    """Whether the word is real on the real axis past `point`, as seen from 1/2, up to the next such point."""
    if point == 1:
        return all(_vanishes_at_one(word[k + 1 :]) for k, letter in enumerate(word) if 1 in RESIDUES[letter])
    return word[-1] != 0 and (point == 0 or all(-1 not in RESIDUES[letter] for letter in word))


def _vanishes_at_one(word: Word) -> bool:
    return bool(word) and not any(word)
