import json
from fractions import Fraction

import pytest
from flint import acb, arb

from hpl_arb.backend import ArbBackend
from hpl_bridge import evaluate
from hpl_bridge.expr import Integer
from hpl_bridge.expr.harmonic import hpl
from hpl_bridge.indices import to_word
from tests.backends.hpl_arb.checks import assert_encloses
from tests.support import shared


@pytest.mark.parametrize("digits", [15, 45])
def test_every_reference_value(digits):
    rows = [json.loads(line) for line in shared("reference/hpl_values.jsonl").read_text().splitlines()]
    points = {text: evaluate(text) for text in {row["x"] for row in rows}}
    calls = [hpl(to_word(row["indices"]), points[row["x"]], Integer(row["side"])) for row in rows]
    assert len(rows) > 300
    for row, ball in zip(rows, ArbBackend().enclose(calls, digits), strict=True):
        expected = acb(arb(row["re"]), arb(row["im"]))
        error = arb(0, 1) * abs(expected) * arb("1e-50")
        assert_encloses(ball, expected + acb(error, error), digits)
        if not Fraction(row["im"]) and "I" not in row["x"]:
            assert ball.imag.is_zero()
