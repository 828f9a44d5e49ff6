from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import mpmath
import pytest

import hpl_bridge


def test_python_numbers_are_points():
    columns = {"x": [0.25, Fraction(1, 3), 1e-30, 0.5 - 2j], "a": [1, 2, 3, 4]}
    rows = list(hpl_bridge.table("a HPL[{2}, x]", columns))
    with mpmath.workdps(50):
        expected = [
            a * complex(mpmath.polylog(2, mpmath.mpmathify(x)))
            for x, a in zip(*columns.values(), strict=True)
        ]
    assert [row.values[0] for row in rows] == pytest.approx(expected, rel=1e-15, abs=0)


def test_an_executor_gets_the_sessions_definitions_and_keeps_the_order():
    session = hpl_bridge.Session()
    session.evaluate("$HPLAnalyticContinuationSign = -1; c = 2; f[t_?NumericQ] := c Im[HPL[{1}, t]]/Pi + t")
    with ThreadPoolExecutor(3) as pool:
        rows = list(session.table("f[x]", {"x": range(2, 40)}, executor=pool))
    assert [row.values for row in rows] == [(x - 2,) for x in range(2, 40)]


def test_a_regularised_value_does_not_pass_for_a_limit():
    inside, end = hpl_bridge.table("1 + HPL[{-1, -1}, x] - HPL[{-1}, x]^2/2", {"x": [1, -1]})
    assert (inside.values, end.values) == ((1,), ())
    assert "use Limit" in end.error


def test_a_free_symbol_is_refused_before_any_work():
    with pytest.raises(hpl_bridge.EvaluationError, match="a must be given a value"):
        hpl_bridge.table("a x", {"x": [1]})
