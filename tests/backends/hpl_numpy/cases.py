"""What compiled and exported expressions are both tested on."""

from fractions import Fraction

import hpl_bridge
from hpl_arb.backend import ArbBackend
from hpl_bridge.expr import Symbol, complex_number, rational
from hpl_bridge.expr.traversal import substitute

NAN = float("nan")
POINTS = [-2.5, -0.375, 0.25, 0.75, 3.5]
_CIRCULAR = [
    f"{arc}{name}{h}"
    for arc in ("", "Arc")
    for name in ("Sin", "Cos", "Tan", "Cot", "Sec", "Csc")
    for h in ("", "h")
]
FUNCTIONS = [
    *(f"{name}[x]" for name in (*_CIRCULAR, "Log", "Sqrt", "Exp", "Re", "Im", "Abs", "Arg", "Sign")),
    *(f"{name}[I x]" for name in ("ArcTan", "ArcSinh", "ArcSin", "Sin", "Re", "Im", "Abs", "Arg")),
    "Conjugate[Log[x]]",
    "Log[Conjugate[Sqrt[x]]^2]",
    "Log[1/(1 - x)] + Log[3, -x]",
    "ArcTan[Re[x], 1 - Im[x]]",
    "x^(1/3) + x^(-3/2) + x^7 + 2^x + x^x + (-2)^(8 x)",
    "(1 + 2 I) x/(1 + x)^2 - Zeta[3] Pi^2 x",
    "PolyLog[2, x] + PolyLog[1, 2, -x]",
    "HPL[{1, 0}, 1 - x] HPL[{plus}, 1/x]",
    "HPL[{1, 0}, x, AnalyticContinuationSign -> -1]",
    "HPL[{-1}, Re[HPL[{2}, x]]]",
]
# The values at -3/2, 0 and 2.
CONDITIONS = [
    ("UnitStep[x]", [0, 1, 1]),
    ("HeavisideTheta[x]", [0, NAN, 1]),
    ("1 + DiracDelta[x]", [1, NAN, 1]),
    ("Floor[x] + 10 Ceiling[x]", [-12, 0, 22]),
    ("Max[x, -1, 1 - x] + 10 Min[x, 1]", [-12.5, 1, 12]),
    ("Round[x + 1] + 10 Round[x] + 100 Round[x + 1/2, 1/4]", [-120, 51, 273]),
    ("IntegerPart[x] + 10 FractionalPart[x]", [-6, 0, 2]),
    ("Mod[x, 2] + 10 Mod[x, -3] + 100 Mod[x, 2, 1]", [235.5, 200, 190]),
    ("Mod[x + 47, 49] + 100 Quotient[x + 47, 49]", [45.5, 47, 100]),
    ("Which[x < 0, 5, x < 1, 7]", [5, 7, NAN]),
    ("Which[x < 0, 5, True, x]", [5, 0, 2]),
    ("ConditionalExpression[x, Xor[x < 0, x < 1]]", [NAN, 0, NAN]),
    ("Sign[x]", [-1, 0, 1]),
    ("Boole[-1 < x <= 0 || x == 2]", [0, 1, 1]),
    ("If[x > 0 && x != 1, Sqrt[2 + x], 5]", [5, 5, 2]),
    ("Piecewise[{{7, x < 0}, {1/x, ! x < 1}}]", [7, 0, 0.5]),
]
TMD_SETTINGS = {"as": 0.01, "CA": 3, "CF": 4 / 3, "Lh": 1 / 3, "Lp": 0.5, "Nf": 5, "TF": 0.5}


def exact(z):
    return complex_number(*(rational(*Fraction(part).as_integer_ratio()) for part in (z.real, z.imag)))


def balls(expr, **columns):
    """The middles of balls around `expr`, with the symbols named set to each row of the columns in turn."""
    expr = hpl_bridge.parse(expr) if isinstance(expr, str) else expr
    rows = [
        dict(zip(map(Symbol, columns), map(exact, row), strict=True))
        for row in zip(*columns.values(), strict=True)
    ]
    return list(map(complex, ArbBackend().enclose([substitute(expr, row) for row in rows], 18)))
