import pytest

from hpl_bridge import EvaluationError, LimitError, Session, UnsupportedError, evaluate

# Each result is what Mathematica gives.
PROGRAMS = [
    # Definitions
    ("f[n_] := n f[n - 1]; f[0] = 1; f[20]", "2432902008176640000"),
    ("fib[n_] := fib[n] = fib[n - 1] + fib[n - 2]; fib[0] = 0; fib[1] = 1; Mod[fib[900], 1000]", "800"),
    ("f[x_] := 1; f[x_Integer] := 2; f[x_ /; x > 5] := 3; {f[a], f[1], f[6.5]}", "{1, 2, 3}"),
    ("f[x_, 0] := a; f[0, y_] := b; f[0, 0]", "a"),
    ("f[x__] := a; f[x_] := b; {f[1], f[1, 2]}", "{b, a}"),
    ("f[x_] := 1; f[y_] := 2; f[0]", "2"),
    ("f[x_, d_:-1] := f[x, d] = x d; {f[2], f[2, 3]}", "{-2, 6}"),
    ("f[{x1_, xn___}] := Join @@ Table[f[i], {i, List[x1, xn]}]; f[x_] := {x}; f[{a, b}]", "{a, b}"),
    ("f[x_] := a /; x > 0; f[x_] := b /; x < 0; {f[1], f[-1], f[0]}", "{a, b, f[0]}"),
    ("f[x_] := Module[{y = x^2}, y /; y > 1]; {f[2], f[1]}", "{4, f[1]}"),
    ("g[a_][b_] := a - b; g[1][2]", "-1"),
    ("f[x_] = x^2; x = 5; f[2]", "4"),
    ("a := b; b = 1; c = a; b = 2; {a, c}", "{2, 1}"),
    ("r = f[1]; f[1] = 2; r", "2"),
    ("{a, b} = {1, 2}; {a, b} = {b, a}; {a, b}", "{2, 1}"),
    ("m = {{1, 2}, {3, 4}}; m[[All, 1]] = {a, b}; m[[2, 2]] += 1; m", "{{a, 2}, {b, 5}}"),
    ('t = <||>; t["k"] = 1; t["k"] += 1; t', '<|"k" -> 2|>'),
    ("HPL[{0, 1}, y] = 7; HPL[{2}, y]", "7"),
    ("f[1] = 2; f[1] =.; f[1]", "f[1]"),
    ("SetAttributes[s, Orderless]; s[a, 1] = 2; s[1, a]", "2"),
    ("i = 0; f[] := i++; {f[], f[], f[] - f[]}", "{0, 1, -1}"),
    # Patterns
    ("a b c /. a c -> x", "b*x"),
    ("3 x^2 + x + 5 /. c_. x^n_. :> c n", "12"),
    ("f[a + b + c] /. f[x_ + y_] :> {x, y}", "{a, b + c}"),
    (
        "lin[a_ + b_] := lin[a] + lin[b]; lin[c_ a_] := c lin[a] /; FreeQ[c, x]; lin[2 y x + x^2]",
        "2*y*lin[x] + lin[x^2]",
    ),
    ("{1, 2, 2, 3} //. {a___, x_, x_, b___} :> {a, x, b}", "{1, 2, 3}"),
    ("HPL[{1, 2}, x] HPL[{3}, y] /. HPL[{m__}, x] :> H[m]", "H[1, 2]*HPL[{3}, y]"),
    ("HPL[{2}, x] + 1 /. HPL[a__] -> 0", "1"),
    ("x + 2 I /. Complex[a_, b_] :> Complex[a, -b]", "-2*I + x"),
    ("{x, y} /. {x -> y, y -> x}", "{y, x}"),
    ("x /. {{x -> 1}, {x -> 2}}", "{1, 2}"),
    ("f[1] /. {f[_] -> a, f[1] -> b}", "a"),
    ("<|x -> x|> /. x -> 1", "<|x -> 1|>"),
    ("Cases[{1, f[2], {f[3]}}, f[n_] :> n, Infinity]", "{2, 3}"),
    ("Cases[{a + b + c}, a + b -> 1]", "{}"),
    ("{FreeQ[2 I x, Complex], FreeQ[a + b + c, a + b], FreeQ[x, y]}", "{False, False, True}"),
    # Scopes
    ("f[a_] := Module[{x}, x = 1; x + a]; f[x]", "1 + x"),
    ("f[ep0_] := Module[{ep = ep0}, ep^2]; f[ep]", "ep^2"),
    ("Function[y, Function[x, x + y]][x][1]", "1 + x"),
    ("With[{x = 1}, With[{x = 2, y = x}, {x, y}]]", "{2, 1}"),
    ("f[a_] := (g[b] /. g[x_] :> x + a); f[x]", "b + x"),
    ("(# + (#^2 &)[3] &)[1]", "10"),
    ("i = 7; {Table[i, {i, 2}], i}", "{{1, 2}, 7}"),
    ("f[x_] := (Do[If[i == 2, Return[i]], {i, 3}]; 0); f[1]", "0"),
    ("f[x_] := Module[{}, While[True, Return[x]]; 0]; f[1]", "1"),
    # Lists, loops and logic
    ("Table[{i, j}, {i, 2}, {j, i}]", "{{{1, 1}}, {{2, 1}, {2, 2}}}"),
    ("Length[Table[x, {x, 0, 0.3, 0.1}]]", "4"),
    ("{Sum[k, {k, 0}], Product[k, {k, {2, 3}}], Table[0, 2], Range[3, 1, -1]}", "{0, 6, {0, 0}, {3, 2, 1}}"),
    ("{a, b, c, d}[[{1, -1}]]", "{a, d}"),
    ("{Take[{a, b}, 0], Drop[{a, b}, -2], {a, b, c}[[-1 ;; 1 ;; -1]]}", "{{}, {}, {c, b, a}}"),
    ("Sort[{1, 3, 2}, Greater]", "{3, 2, 1}"),
    ("Map[f, {{a}, b}, {-1}]", "{{f[a]}, f[b]}"),
    (
        "{Exp[Pi Sqrt[163]] < 640320^3 + 744, Log[4] == 2 Log[2], x == y, I == 1}",
        "{True, True, x == y, False}",
    ),
    ("{0.1 + 0.2 == 0.3, 1 < Infinity, Floor[Exp[Pi Sqrt[163]]] - 640320^3}", "{True, True, 743}"),
    ("If[x > 0, a, b]", "If[x > 0, a, b]"),
    ("{Binomial[-3, 2], Binomial[2, 5], Mod[-7, 3], Round[7/2], Max[x, 1, 2]}", "{6, 0, 2, 4, Max[2, x]}"),
    (
        "{Tan[Pi/3], Cos[2 Pi/3], Sinh[I Pi/2], Coth[I Pi/4], ArcCot[-1], ArcSec[-1]}",
        "{Sqrt[3], -1/2, I, -I, -Pi/4, Pi}",
    ),
    (
        "{Log[E^2], Log[1/2], Log[-I], Log[Sqrt[2]], Re[x + I], Arg[-2]}",
        "{2, -Log[2], (-I/2)*Pi, Log[2]/2, Re[x], Pi}",
    ),
    (
        "{Rationalize[0.333333333333333333], Rationalize[3.141592653589793], Rationalize[-2.5]}",
        "{1/3, 3.141592653589793, -5/2}",
    ),
    # Drivers
    ("f[a_, b_] := 2; f[a_, a_] := 1; {f[1, 1], f[1, 2]}", "{1, 2}"),
    ("f[a_, a_] := 1; f[1, b_] := 2; f[1, 1]", "1"),
    ("f[x_^n_, x_] := a; f[x_^-1, x_] := b; f[1/y, y]", "b"),
    ("f[x_, 1] := a; f[x__, 2] := b; f[1, y_] := c; {f[0, 1], f[0, 0, 2], f[1, 3]}", "{a, b, c}"),
    ("{h[{1}, y], h[{2}, y], h[y]} /. {h[{1}, x_] -> 1, h[_, _] -> 0, h[{2}, x_] -> 2}", "{1, 0, h[y]}"),
    ('Options[f] = {n -> 5, "o" -> 2}; f[OptionsPattern[]] := OptionValue[{n, o}]; f[{o -> 3}]', "{5, 3}"),
    ("Options[f] = {n -> 5}; f[o___?OptionQ] := n /. {o} /. Options[f]; {f[], f[n -> 1]}", "{5, 1}"),
    ("v := Module[{}, Return[1]; 2]; v", "1"),
    ("{Block[{Plus}, Length[1 + 2]], Block[{Plus}, 1 + 2]}", "{2, 3}"),
    ("s = Sum[a[i], {i, n}]; n = 2; s", "a[1] + a[2]"),
    ("Table[i, {i, 0, 1, 0.5}]", "{0., 0.5, 1.}"),
    ("Table[i + j, Evaluate[Sequence @@ {{i, 2}, {j, 2}}]]", "{{2, 3}, {3, 4}}"),
    ("{1, 2, 3}[[;; ;; -1]]", "{3, 2, 1}"),
    ("{1, 2, 3}[[i + 1]] /. i -> 1", "2"),
    ("i = 0; m = {1, 2}; m[[++i]] += 5; {i, m}", "{1, {6, 2}}"),
    ("t = <|a -> <|b -> 1|>|>; t[a][b] = 2; t[a, c] = 3; t[a][b] =.; t", "<|a -> <|c -> 3|>|>"),
    ("{Position[<|a -> 1|>, 1], MapIndexed[f, <|a -> 1|>]}", "{{{Key[a]}}, <|a -> f[1, {Key[a]}]|>}"),
    ("{Lookup[{a -> 1, a -> 2}, a], Lookup[<|a -> 1|>, a, Abort[]]}", "{1, 1}"),
    ("SortBy[{{1, b}, {1, a}}, {First}]", "{{1, b}, {1, a}}"),
    ("{PadRight[{a}, 4, {x, y}], PadLeft[{a}, 4, {x, y}]}", "{{a, y, x, y}, {x, y, x, a}}"),
    ("{Differences[{}], Partition[{a, b, c}, UpTo[2]]}", "{{}, {{a, b}, {c}}}"),
    ("{If[False, 1, Unevaluated[Sequence[]]]}", "{}"),
    ("{Function[x, {x}, Listable][{1}], Function[x, Hold[x], HoldAll][1 + 1]}", "{{{1}}, Hold[1 + 1]}"),
    ("With[{a = 1}, {b = a + 1}, b]", "2"),
    ("{a, b} = 0; {a, b}", "{0, 0}"),
    ("g = x^2; f[x_] = Piecewise[{{g, x > 0}, {b, False}}]; f[2]", "4"),
    ("!(a == b)", "a != b"),
    ("Replace[x, {{x -> 1}, {x -> 2}}]", "{1, 2}"),
    ('ToString[{N[Pi, 3], "a\\\\b"}]', '"{3.14, a\\\\b}"'),
    ("{Cases[_Integer][{1, x}], SortBy[Abs][{-2, 1}]}", "{{1}, {1, -2}}"),
    ("{Det[{{0, 1}, {a, b}}], Inverse[{{0, 1}, {a, 0}}]}", "{-a, {{0, a^(-1)}, {1, 0}}}"),
    ("IntegerPartitions[6, {3}]", "{{4, 1, 1}, {3, 2, 1}, {2, 2, 2}}"),
    ("v = {f[a], b}; Table[v, {b, 2}]", "{{f[a], 1}, {f[a], 2}}"),
    ("v = {f[a]}; v; w = v; f[a] = 1; {v, w}", "{{1}, {1}}"),
    ("v = Hold[1 + 1]; v; v[[1]]", "2"),
    ("f[x_] := 1 /; on; v = {f[a]}; v; on = True; v", "{1}"),
    ("v = {HPL[{0, 0}, x]}; v; $HPLAutoLogExtract = True; v", "{HPL[{0}, x]^2/2}"),
    ("N[z3] = 1.25; z5 /: N[z5, d_] := N[Zeta[5], d]; {N[2 z3], N[z5 + 1, 3]}", "{2.5, 2.04`3.}"),
    ("MatchQ[Range[1500], Table[_, 1500]]", "True"),
    ("f[OptionsPattern[{b -> 1}]] := a /; OptionValue[b] > 1; {f[], f[b -> 2]}", "{f[], a}"),
    ("3 a y^2 /. c_. x_^n_. :> {c, x, n}", "{3*a, y, 2}"),
    ("SetAttributes[h, HoldAll]; h[_] = 0; y = 1; h[y]++; {h[y], h[1]}", "{1, 0}"),
    ("GroupBy[{{a, 1}, {a, 2}}, First -> Last, Total]", "<|a -> 3|>"),
    ("{Total[{{1, 2}, {3, 4}}, {-1}], Take[{{1, 2}, {3, 4}}, 1, -1]}", "{{3, 7}, {{2}}}"),
    ("{DeleteDuplicates[{1, -1, 2}, #1 == -#2 &], Position[{a, a}, a, 1, 1]}", "{{1, 2}, {{1}}}"),
    ("{Array[f, 2, 1, Plus], ReplacePart[{a, b}, x, 1]}", "{f[1] + f[2], {x, b}}"),
    ("x^2;\n% + 1", "1 + x^2"),
    ("{Ordering[{1, 1, 0}], Ordering[{3, 1, 2}, -1, Greater], Subsets[{a}, {-1}]}", "{{3, 1, 2}, {2}, {}}"),
    ("Length[Dimensions[Nest[{#, #} &, x, 60]]]", "60"),
    # Packages
    (
        'BeginPackage["A`"]\nf::usage = "f"\nBegin["`Private`"]\nk = 2; f[x_] := k x\n'
        "End[]\nEndPackage[]\nk = 5; {f[1], A`f[2], A`Private`k}",
        "{2, 4, 2}",
    ),
    ("unknown[1 + 1]", "unknown[2]"),
]


@pytest.mark.parametrize(("program", "result"), PROGRAMS)
def test_program(program, result):
    assert str(evaluate(program)) == result


@pytest.mark.parametrize(
    ("program", "error", "words"),
    [
        ("x = x + 1", LimitError, "recursion depth"),
        ("f[x_] := f[x + 1]; f[0]", LimitError, "successive rewrites"),
        ("f[x_] := 1 + f[x + 1] /; True; f[0]", LimitError, "recursion depth"),
        ("f[x_] := Table[f[x + 1], {1}]; f[0]", LimitError, "recursion depth"),
        ("f[x_] := 0 /; f[x + 1]; f[0]", LimitError, "recursion depth"),
        ("f[x_] := Sort[{1, 2}, f[x + 1] &]; f[0]", LimitError, "recursion depth"),
        ("Nest[f, x, 10^4]", LimitError, "nesting depth"),
        ("Range[10^9]", LimitError, "length of a list"),
        ("Table[0, {10^5}, {10^5}]", LimitError, "length of a list"),
        ("(10^9)!", LimitError, "digits of an exact number"),
        ("HPL[{2}]", EvaluationError, "HPL takes 2 arguments, not 1"),
        ("HPL[{2}, x, Foo -> 1]", EvaluationError, "option Foo -> 1"),
        ("BesselJ[0, 1]", UnsupportedError, "BesselJ is a Mathematica function"),
        ('Export["a.txt", 1]', UnsupportedError, "Export"),
        ('Run["ls"]', UnsupportedError, "Run"),
        ("Sum[1/k^2, {k, Infinity}]", UnsupportedError, "finite"),
        ("Mean[1]", EvaluationError, "Mean does not take"),
        ("Inverse[{{a, a}, {1, 1}}]", EvaluationError, "singular"),
        ("Check[Abort[], 1]", EvaluationError, "Abort"),
        ("Pi = 3", EvaluationError, "protected"),
        ("{1, 2}[[3]]", EvaluationError, "no part 3"),
        ("{1, 2} + {1}", EvaluationError, "unequal length"),
        ("x /. 3", EvaluationError, "not a rule"),
        ("I < 2", EvaluationError, "no order"),
        ("Break[]", EvaluationError, "nothing encloses"),
        ("<<Absent`", EvaluationError, "cannot find the package"),
    ],
)
def test_refusal(program, error, words):
    with pytest.raises(error, match=words) as caught:
        evaluate(program)
    assert caught.value.location == ("<input>", 1, 1)


def test_a_definition_may_take_a_name_that_mathematica_has_and_we_lack():
    assert str(Session().evaluate("BesselJ[n_, x_] := n; BesselJ[2, y]")) == "2"
