from cmath import e, log, pi, sqrt

import pytest

from hpl_bridge.errors import EvaluationError
from tests.support import cli
from tests.symbolic.calculus.checks import ball, is_below, run


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("NIntegrate[Log[x] Log[1 - x], {x, 0, 1}]", 2 - pi**2 / 6),
        ("NIntegrate[1/Sqrt[x (Pi - x)], {x, 0, Pi}]", pi),
        ("NIntegrate[(1 - x)^(-9/10), {x, 0, 1}]", 10),
        ("NIntegrate[HPL[{1}, x]/x, {x, 0, 2}]", pi**2 / 4 + 1j * pi * log(2)),
        ("NIntegrate[Exp[-x^2], {x, -Infinity, Infinity}]", sqrt(pi)),
        ("NIntegrate[x^3/(Exp[x] - 1), {x, 0, Infinity}]", pi**4 / 15),
        ("NIntegrate[Exp[-x], {x, Infinity, 1}]", -1 / e),
        ("NIntegrate[Log[Abs[x - 1/2]], {x, 0, 1}]", -1 - log(2)),
        ("NIntegrate[Abs[x - 0.3], {x, 0, 0.3, 1}]", 0.29),
        ("NIntegrate[1/z, {z, 1, I, -1, -I, 1}]", 2j * pi),
        ("NIntegrate[10^-40 x, {x, 0, 1}] 10^40", 0.5),
        ("x = 3; f[y_?NumericQ] := y^2; NIntegrate[f[x], {x, 0, 1}] + x", 3 + 1 / 3),
        ("NIntegrate[Sin[x], {x, -2, 2}]", 0),
        ("NIntegrate[x, {x, 1, 1}]", 0),
    ],
)
def test_estimates(text, expected):
    assert complex(ball(text)) == pytest.approx(expected, rel=1e-14)


def test_working_precision():
    result, [message] = run("NIntegrate[Log[x]/(1 + x), {x, 0, 1}, WorkingPrecision -> 40]")
    assert result.endswith("`40.")
    assert is_below(f"Rationalize[{result}, 0] + Pi^2/12", -39)
    assert "estimate" in message


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ("1/x, {x, 0, 1}", "does not converge"),
        ("1/x, {x, -1, 1}", "does not converge"),
        ("1/(x - 1/2), {x, 0, 1}", "does not converge"),
        ("1/(x - 1/3), {x, 0, 1}", "does not converge"),
        ("1/x, {x, 1, Infinity}", "does not converge"),
        ("Exp[x], {x, 1, Infinity}", "does not converge"),
        ("a x, {x, 0, 1}", "not a number"),
        ("x, {x, 0, a}", "must be a number"),
        ("x, x", "takes"),
        ("x y, {x, 0, 1}, {y, 0, 1}", "one variable"),
        ("x, {x, 0, 1}, WorkingPrecision -> 10^6", "limit"),
    ],
)
def test_failures_are_clear(arguments, reason):
    with pytest.raises(EvaluationError, match=reason):
        run(f"NIntegrate[{arguments}]")


@pytest.mark.parametrize("options", [["--ball"], ["--digits", 10]])
def test_an_estimate_is_never_shown_as_proved(options):
    result = cli("eval", "NIntegrate[x, {x, 0, 1}, WorkingPrecision -> 20]", *options)
    assert (result.returncode, result.stdout) == (1, "")
    assert "not proved" in result.stderr
