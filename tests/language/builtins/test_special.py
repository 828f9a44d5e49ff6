"""The exact values of zeta.py and special.py, against mpmath."""

import mpmath
import pytest

from hpl_bridge import evaluate, parse
from hpl_bridge.errors import LimitError
from hpl_bridge.expr import Complex, S
from hpl_bridge.expr.traversal import parts

FUNCTIONS = {
    "BernoulliB": lambda n, x=0: mpmath.bernpoly(n, x),
    "Beta": mpmath.beta,
    "EulerE": lambda n, x=None: mpmath.eulernum(int(n)) if x is None else mpmath.eulerpoly(n, x),
    "Gamma": mpmath.gamma,
    "HarmonicNumber": lambda n, r=1: mpmath.harmonic(n) if r == 1 else mpmath.zeta(r) - mpmath.zeta(r, n + 1),
    "HurwitzZeta": mpmath.zeta,
    "Hypergeometric2F1": mpmath.hyp2f1,
    "LogGamma": mpmath.loggamma,
    "PolyGamma": mpmath.psi,
    "PolyLog": lambda n, z: mpmath.polylog(int(n), z),
    "Zeta": mpmath.zeta,
}


def to_complex(number):
    real, imag = (number.real, number.imag) if isinstance(number, Complex) else (number, evaluate("0"))
    return float(real.value) + 1j * float(imag.value) if imag.value else float(real.value)


@pytest.mark.parametrize(
    "text",
    [
        *[f"Zeta[{s}]" for s in (-7, -1, 0, 2, 12)],
        *[f"Zeta[{s}, {a}]" for s in (-3, 0, 2, 3, 8) for a in ("3", "5/2", "3/4", "9/4")],
        *[f"HurwitzZeta[{s}, {a}]" for s in (-2, 2, 5) for a in ("-1/2", "-7/4")],
        *[f"PolyGamma[{n}, {z}]" for n in (0, 1, 2, 3) for z in ("4", "1/2", "-5/4", "7/4")],
        *[f"PolyLog[{n}, {z}]" for n in (-3, 0, 1, 2, 3, 6) for z in ("-1", "I", "-I")],
        *[f"PolyLog[2, {z}]" for z in ("1", "1/2", "2", "(1 + I)/2", "1 - I")],
        "PolyLog[3, 1/2]",
        *[f"Gamma[{z}]" for z in ("1", "12", "1/2", "9/2", "-1/2", "-7/2")],
        *[f"LogGamma[{z}]" for z in ("7", "3/2")],
        *[f"Beta[{ab}]" for ab in ("3, 4", "1/3, 5", "-1/2, 5/2", "1, 2/7")],
        *[f"HarmonicNumber[{n}]" for n in ("30", "3/2", "7, 3", "5, -2", "1/2, 2")],
        *[
            f"Hypergeometric2F1[{a}]"
            for a in ("-3, 1/3, 2, 5", "1/2, 1/2, 2, 1", "1/3, 2, 2, -3", "1, 1, 2, 1/3")
        ],
        *[f"BernoulliB[{n}]" for n in ("1", "20", "5, 1/3")],
        *[f"EulerE[{n}]" for n in ("10", "5, 1/3")],
    ],
)
def test_a_call_evaluates_to_the_right_number(text):
    call = parse(text)
    arguments = list(map(evaluate, call.args))
    value = evaluate(text)
    assert call.head(*arguments) not in parts(value)
    expected = FUNCTIONS[call.head.name](*[to_complex(evaluate(S.N(arg))) for arg in arguments])
    assert to_complex(evaluate(S.N(value))) == pytest.approx(complex(expected), rel=1e-11)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Zeta[3, 1/4] - Zeta[3, 3/4]", "2*Pi^3"),
        (
            "{Zeta[-4], BernoulliB[3], EulerE[3], PolyLog[n, 0], PolyLog[2, 3, 0], 1/Gamma[-2]}",
            "{0, 0, 0, 0, 0, 0}",
        ),
        (
            "Union[{Zeta[1], Gamma[0], PolyGamma[1, -3], HarmonicNumber[-1], HurwitzZeta[2, 0]}]",
            "{ComplexInfinity}",
        ),
        ("{PolyLog[1, 1], LogGamma[0], HarmonicNumber[Infinity]}", "{Infinity, Infinity, Infinity}"),
        ("{PolyLog[1, x], PolyLog[0, x], PolyLog[n, 1]}", "{-Log[1 - x], x/(1 - x), Zeta[n]}"),
        (
            "{PolyLog[2, 1, x], PolyLog[0, 2, x], PolyLog[1, 2, 1]}",
            "{PolyLog[3, x], Log[1 - x]^2/2, Zeta[3]}",
        ),
        ("{ProductLog[0], ProductLog[-1/E], ProductLog[0, x]}", "{0, -1, ProductLog[x]}"),
        ("{Erf[0], Erf[-Infinity], Erf[0, x]}", "{0, -1, Erf[x]}"),
        ("{Hypergeometric2F1[a, b, c, 0], Hypergeometric2F1[1, 2, -1, z]}", "{1, ComplexInfinity}"),
    ],
)
def test_printed_values(text, expected):
    assert str(evaluate(text)) == expected


@pytest.mark.parametrize(
    "text",
    [
        "{Zeta[3], Zeta[s], Zeta[1/2], Zeta[2, 1/3], Zeta[2, -1/2], Zeta[6, 1/4], Zeta[1000000000]}",
        "{PolyLog[4, 1/2], PolyLog[2, 1/3], PolyLog[3, 1/2 + I/2], PolyLog[1, 2, x]}",
        "{Gamma[1/3], Gamma[a, z], Beta[a, b], PolyGamma[3, 1/4], PolyGamma[0, 1000000000]}",
        "{HarmonicNumber[n], ProductLog[1], Erf[1], Hypergeometric2F1[1/3, 1/2, 2, z]}",
    ],
)
def test_what_stays(text):
    assert str(evaluate(text)) == text


@pytest.mark.parametrize(
    "text", ["Gamma[10^9]", "Gamma[1/2 - 10^400]", "BernoulliB[10^9]", "Zeta[1 - 10^9]", "PolyLog[-10^6, x]"]
)
def test_a_huge_value_is_refused(text):
    with pytest.raises(LimitError):
        evaluate(text)
