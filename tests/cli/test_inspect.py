TEXT = """\
f[x_] := Module[{y = 1 - x}, a HPL[{2, 1}, y] + HPL[{0, 1, 1}, y] + Sum[HPL[{1}, -x]^k, {k, 2}]]
g = BesselJ[0, y] + S[1, n] + f[Pi];
h = HPL[{1/2}, 0]
"""


def test_the_report(command, tmp_path):
    (tmp_path / "file.m").write_text(TEXT)
    assert command("inspect", tmp_path / "file.m").out.splitlines() == [
        "Statements: 3",
        "Defines:",
        "  f[x_] (line 1)",
        "  g (line 2)",
        "  h (line 3)",
        "Free symbols: a, n, y",
        "HPL weights: 1 (1 word), 3 (1 word)",
        "HPL arguments: y, -x",
        "Cannot evaluate:",
        "  BesselJ: a Mathematica function that hpl-bridge lacks (line 2)",
        "  S: it has no definition, and is kept as it stands (line 2)",
        "  an HPL index must be an integer, plus or minus, not 1/2 (line 3)",
    ]
