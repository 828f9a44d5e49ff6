"""Where a target's polylogarithms lie on another side of a cut than ours, which take x + i0."""

from hpl_bridge.expr import MINUS_ONE, ONE, Complex, Expr
from hpl_bridge.expr.harmonic import HPLCall
from hpl_bridge.expr.respelling import canonical, real_value
from hpl_bridge.writers.results import inexpressible


class Cuts:
    """A target's sides of the cuts x > 1 and x < -1: 1 for x + i0, -1 for x - i0, None if we do not know."""

    def __init__(
        self,
        target: str,
        function: str,
        above_one: int | None,
        below_minus_one: int | None,
        notes: dict[str, None],
    ) -> None:
        self._target, self._function = target, function
        self._sides = {1: above_one, -1: below_minus_one}
        self.notes = notes

    def needs_conjugate(self, term: Expr, call: HPLCall) -> bool:
        """Whether the target's function must be conjugated to give `term`. Notes where the two differ."""
        word, argument, sign = call
        x = real_value(argument)
        if word and x in (1, -1) and word[0] == x and (len(word) == 1 or any(word[1:]) or x == -1):
            raise inexpressible(self._target, term, "it diverges, and regularisations differ")
        if type(canonical(argument, {})) is Complex:
            return False
        if sign not in (None, ONE) and (x is None or sign is not MINUS_ONE):
            raise inexpressible(self._target, term, "it has no way to choose a side of the cut")
        side: int | None = 1
        for letter in (1, -1):
            if letter in word and (x is None or x * letter > 1):
                side = self._sides[letter]
                self._note(letter, conjugated=x is not None and side is not None)
        # A side that we do not know is taken to be ours, as it is on reading.
        return x is not None and not 0 <= x <= 1 and (side or 1) != (-1 if sign is MINUS_ONE else 1)

    def _note(self, letter: int, conjugated: bool) -> None:
        region, theirs = "x > 1" if letter == 1 else "x < -1", f"{self._function} in {self._target}"
        if not any(self._sides.values()):
            region = "x > 1 and x < -1"
        if self._sides[letter] is None:
            note = f"For {region}, HPL takes the side x + i0 of the cut, and {theirs} may take the other."
        elif self._sides[letter] == 1:
            return
        else:
            note = f"For {region}, HPL takes the side x + i0 of the cut, but {theirs} takes x - i0: " + (
                "at such numbers it is conjugated here, to keep the value."
                if conjugated
                else "there each is the complex conjugate of the other."
            )
        self.notes[note] = None
