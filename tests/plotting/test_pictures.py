import math

import matplotlib
import mpmath
import numpy as np
import pytest
from matplotlib.colors import rgb_to_hsv

from hpl_bridge import EvaluationError, Session, plotting


def picture(text, messages=None):
    tell = pytest.fail if messages is None else messages.append
    return plotting.draw(Session(on_message=tell).evaluate(text), tell)


def curves(text):
    """The axes, and for each line its style and its points on the picture."""
    [axes] = picture(text).figure.axes
    low, high = axes.get_ylim()
    lines = [(line.get_linestyle(), line.get_xydata()) for line in axes.lines if len(line.get_xdata()) > 2]
    return axes, [(style, xy[(low < xy[:, 1]) & (xy[:, 1] < high)].T) for style, xy in lines]


@pytest.mark.parametrize(
    ("text", "functions"),
    [
        ("Plot[{x, Sin[x]}, {x, 2 Pi, 0}]", [lambda x: x, np.sin]),
        ("LogLinearPlot[HPL[{-1}, x], {x, 10^-3, 100}]", [np.log1p]),
        ("x = 5; g = x^2; Plot[g, {x, 0, 1}]", [lambda x: 25]),
        ("x^3\nPlot[%, {x, 0, 1}]", [lambda x: x**3]),
        ("Plot[Evaluate[Table[x^n, {n, 2}]], {x, 0, 1}]", [lambda x: x, np.square]),
        ("Show[Table[Plot[x^n, {x, 0, 1}], {n, 2}]]", [lambda x: x, np.square]),
        ("f[x_] := x; p = Plot[f[x], {x, 0, 1}]; f[x_] := 7; p", [lambda x: x]),
        ("f[x_?NumericQ] := {x, x^2}; Plot[f[x], {x, 0, 1}]", [lambda x: x, np.square]),
        ("f[x_ /; x > 0] := x; f[x_] := -x; Plot[{f[x], D[x^2, x]}, {x, -1, 1}]", [abs, lambda x: 2 * x]),
        (
            "f[x_ /; 1/2 < x < 51/100] := 1; f[x_] := 0; Plot[f[x], {x, 0, 1}]",
            [lambda x: 1.0 * (abs(x - 0.505) < 0.005)],
        ),
        ("f[x_Real] := x; f[x_] := 0; Plot[f[x], {x, 1, 2}]", [lambda x: x]),
        ("Plot[Sum[1, {k, x}], {x, 1/2, 3}]", [np.floor]),
    ],
)
def test_values(text, functions):
    for (style, (x, y)), function in zip(curves(text)[1], functions, strict=True):
        assert style == "-"
        assert y == pytest.approx(function(x), abs=1e-8)


@pytest.mark.parametrize(
    ("text", "side"),
    [
        ("Plot[HPL[{1}, x], {x, -5, 5}]", 1),
        ("ReImPlot[-Log[1 - x], {x, -5, 5}]", -1),
        ("$HPLAnalyticContinuationSign = -1; Plot[HPL[{1}, x], {x, -5, 5}]", -1),
    ],
)
def test_both_parts_are_drawn_and_named(text, side):
    axes, [(solid, (x, real)), (dashed, (t, imaginary))] = curves(text)
    assert (solid, dashed) == ("-", "--")
    assert real == pytest.approx(-np.log(abs(1 - x)), abs=1e-6)
    assert imaginary == pytest.approx(side * np.pi * (t > 1), abs=1e-8)
    assert [entry.get_text()[:3] for entry in axes.figure.legends[0].get_texts()] == ["Re ", "Im "]


@pytest.mark.parametrize(
    ("function", "breaks"),
    [
        ("1/(x - 1/3)", [1 / 3]),
        ("1/(x - 1/3)^2", [1 / 3]),
        ("x + 1/(10^5 (1 - x))", [1]),
        ("Tan[x]", [-math.pi / 2, math.pi / 2]),
        ("Floor[x]", [-2, -1, 0, 1, 2]),
        ("x + Sign[x - 1/7]/50", [1 / 7]),
        ("Im[HPL[{1}, x]]", [1]),
        ("Re[HPL[{1, 1}, x] + HPL[{-1}, x]]", [-1, 1]),
        ("Abs[x - 1/3]^(1/2)", []),
        ("Tanh[10^4 x]", []),
        ("Sin[40 x]", []),
    ],
)
def test_the_pen_is_lifted_just_at_poles_and_jumps(function, breaks):
    [axes] = picture(f"Plot[{function}, {{x, -5/2, 5/2}}]").figure.axes
    x, y = axes.lines[-1].get_xydata().T
    low, high = axes.get_ylim()
    is_drawn = (np.maximum(y[:-1], y[1:]) > low) & (np.minimum(y[:-1], y[1:]) < high)
    starts, ends = x[:-1][is_drawn], x[1:][is_drawn]
    assert not any(((starts < point) & (point < ends)).any() for point in breaks)
    assert breaks or (ends - starts).sum() == pytest.approx(5, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "least", "most"),
    [
        ("Plot[1/x, {x, -5, 5}]", 2, 20),
        ("Plot[1/(1 - x^2)^2, {x, -2, 2}]", 10, 1000),
        ("Plot[Tan[x], {x, -5/2, 5/2}]", 3, 50),
        ("Plot[x - Floor[x], {x, 0, 3}]", 1, 1.1),
        ("Plot[Exp[-x^2], {x, -100, 90}]", 0.99, 1.1),
        ("Plot[Exp[x], {x, 0, 10}]", math.exp(10), 25_000),
        ("Plot[3, {x, 0, 1}]", 3.1, 6),
        ("Plot[x, {x, 0, 1}, PlotRange -> {-1, Pi}]", math.pi, math.pi),
        ("Plot[x, {x, 0, 1}, PlotRange -> 7]", 7, 7),
        ("Plot[x, {x, 0, 1}, PlotRange -> {All, {0, 2}}]", 2, 2),
        ("Plot[1/x, {x, -5, 5}, PlotRange -> All]", 1000, math.inf),
    ],
)
def test_the_top_of_the_range(text, least, most):
    assert least <= curves(text)[0].get_ylim()[1] <= most


@pytest.mark.parametrize(
    "plot", ["Plot[x, {x, 0, 1}", "Plot3D[x, {x, 0, 1}, {y, 0, 1}", "ComplexPlot[x, {x, 1}"]
)
def test_labels_stay_text(plot, tmp_path):
    options = 'AxesLabel -> {"$a^$", \\[Alpha]}, PlotLabel -> Style["$\\\\b$", 9], PlotLegends -> {"_$c_$"}'
    with matplotlib.rc_context({"text.usetex": True, "svg.fonttype": "none"}):
        picture(f"{plot}, {options}]").save(tmp_path / "a.svg")
    svg = (tmp_path / "a.svg").read_text("utf-8")
    assert all(f">{label}<" in svg for label in ("$a^$", "α", "$\\b$", "_$c_$"))


def test_styling_is_honoured_or_passed_over():
    messages = []
    options = "PlotStyle -> {Red, Thickness[0.01]}, Frame -> True, ImageSize -> 300, Epilog -> Line[{}]"
    [axes] = picture(f"Plot[x, {{x, 0, 1}}, {options}]", messages).figure.axes
    assert axes.lines[-1].get_color() == "red"
    assert [line.split()[-3] for line in messages] == ["ImageSize", "Epilog", "Thickness[0.01]"]


def test_the_plane_shows_the_phase_and_the_cut():
    axes = picture("ComplexPlot[HPL[{2}, z], {z, -3, 3}]").figure.axes[0]
    image = np.array(axes.images[0].get_array())
    z = np.linspace(-3, 3, len(image)) + 1j * np.linspace(-3, 3, len(image))[:, None]
    cut = z[(image == 0).all(axis=-1)]
    assert abs(cut.imag).max() < 0.02
    assert (cut.real.min(), cut.real.max()) == pytest.approx((1, 3), abs=0.03)
    for point, colour in zip(z[5::51, 7::49].ravel(), image[5::51, 7::49].reshape(-1, 3), strict=True):
        phase = np.exp(2j * np.pi * rgb_to_hsv(colour)[0])
        assert phase == pytest.approx(complex(mpmath.sign(mpmath.polylog(2, point))), abs=2e-3)
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("Re z", "Im z")


def test_a_region_is_cut_out():
    text = "ComplexPlot[z + 2, {z, -1 - I, 1 + I}, RegionFunction -> (Abs[#] < 1 &)]"
    image = picture(text).figure.axes[0].images[0].get_array()
    assert (image == 1).all(axis=-1).mean() == pytest.approx(1 - math.pi / 4, abs=0.01)


def test_a_complex_surface_has_two_panels():
    figure = picture("Plot3D[Log[x + I y], {x, -1, 1}, {y, -1, 1}]").figure
    assert [(axes.get_xlabel(), axes.get_zlabel()) for axes in figure.axes] == [("x", "Re"), ("x", "Im")]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("Plot[a x, {x, 0, 1}]", "a must be given a value"),
        ("Plot[x g[x], {x, 0, 1}]", "is not a number"),
        ("Plot[AiryAi[x], {x, 0, 1}]", "AiryAi is a Mathematica function"),
        ("Plot[x, {x, 1, 1}]", "from 1 to 1"),
        ("Plot[x, {x, 0, I}]", "not a finite real number"),
        ("Plot[x, x]", "needs a range"),
        ("Plot[{}, {x, 0, 1}]", "no function"),
        ("Plot[x, {x, 0, 1}, 3]", "expects an option"),
        ("Plot[x, {x, 0, 1}, PlotRange -> {1, 1}]", "is empty"),
        ("LogLinearPlot[x, {x, 0, 1}]", "positive"),
        ("Plot3D[x, {x, 0, 1}, {x, 0, 1}]", "two different variables"),
        ("ComplexPlot[{z, z^2}, {z, 1}]", "one function"),
        ("Show[Plot[x, {x, 0, 1}], ComplexPlot[z, {z, 1}]]", "only plots of curves"),
        ("Graphics[{Line[{}]}]", "not primitives"),
    ],
)
def test_refusals(text, reason):
    with pytest.raises(EvaluationError, match=reason):
        picture(text)
