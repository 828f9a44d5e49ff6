"""The names that other systems give to Mathematica's functions and constants, for readers and writers alike.

A key is a Mathematica name with its number of arguments, None for a constant. An entry stands here only if
the arguments keep their order and their meaning.
"""

Vocabulary = dict[tuple[str, int | None], str]

_DIRECT = ("Sin", "Cos", "Tan", "Sinh", "Cosh", "Tanh")


def _elementary(inverse: str, suffix: str = "") -> Vocabulary:
    return {(name, 1): name.lower() + suffix for name in (*_DIRECT, "Sqrt", "Abs")} | {
        ("Arc" + name, 1): inverse + name.lower() + suffix for name in _DIRECT
    }


FORM: Vocabulary = _elementary("a", "_") | {
    ("I", None): "i_",
    ("Pi", None): "pi_",
    ("Exp", 1): "exp",
    ("Log", 1): "ln_",
    ("Factorial", 1): "fac_",
    ("Binomial", 2): "binom_",
    ("UnitStep", 1): "theta_",
}

GINAC: Vocabulary = _elementary("a") | {
    ("I", None): "I",
    ("Pi", None): "Pi",
    ("Catalan", None): "Catalan",
    ("EulerGamma", None): "Euler",
    ("Exp", 1): "exp",
    ("Log", 1): "log",
    ("Re", 1): "real_part",
    ("Im", 1): "imag_part",
    ("Conjugate", 1): "conjugate",
    ("Factorial", 1): "factorial",
    ("Binomial", 2): "binomial",
    ("Gamma", 1): "tgamma",
    ("LogGamma", 1): "lgamma",
    ("Beta", 2): "beta",
    ("PolyGamma", 1): "psi",
    ("PolyGamma", 2): "psi",
    ("Zeta", 1): "zeta",
    ("PolyLog", 2): "Li",
    ("PolyLog", 3): "S",
}

_RECIPROCAL: Vocabulary = {(name, 1): name.lower() for name in ("Cot", "Sec", "Csc", "Coth", "Sech", "Csch")}

MAPLE: Vocabulary = (_elementary("arc") | _RECIPROCAL) | {
    ("I", None): "I",
    ("Pi", None): "Pi",
    ("Catalan", None): "Catalan",
    ("EulerGamma", None): "gamma",
    ("Infinity", None): "infinity",
    ("True", None): "true",
    ("False", None): "false",
    ("Exp", 1): "exp",
    ("Log", 1): "ln",
    ("Re", 1): "Re",
    ("Im", 1): "Im",
    ("Arg", 1): "argument",
    ("Sign", 1): "signum",
    ("Conjugate", 1): "conjugate",
    ("Factorial", 1): "factorial",
    ("Binomial", 2): "binomial",
    ("Gamma", 1): "GAMMA",
    ("Gamma", 2): "GAMMA",
    ("LogGamma", 1): "lnGAMMA",
    ("Beta", 2): "Beta",
    ("PolyGamma", 1): "Psi",
    ("PolyGamma", 2): "Psi",
    ("Zeta", 1): "Zeta",
    ("PolyLog", 2): "polylog",
    ("PolyLog", 3): "NielsenPolylog",
    ("ProductLog", 1): "LambertW",
    ("ProductLog", 2): "LambertW",
    ("DiracDelta", 1): "Dirac",
    ("HeavisideTheta", 1): "Heaviside",
}

SYMPY: Vocabulary = (_elementary("a") | _RECIPROCAL) | {
    ("I", None): "I",
    ("E", None): "E",
    ("Pi", None): "pi",
    ("Catalan", None): "Catalan",
    ("EulerGamma", None): "EulerGamma",
    ("GoldenRatio", None): "GoldenRatio",
    ("Infinity", None): "oo",
    ("ComplexInfinity", None): "zoo",
    ("True", None): "true",
    ("False", None): "false",
    ("Abs", 1): "Abs",
    ("Exp", 1): "exp",
    ("Log", 1): "log",
    ("ArcCot", 1): "acot",
    ("ArcCoth", 1): "acoth",
    ("Re", 1): "re",
    ("Im", 1): "im",
    ("Arg", 1): "arg",
    ("Sign", 1): "sign",
    ("Conjugate", 1): "conjugate",
    ("Factorial", 1): "factorial",
    ("Binomial", 2): "binomial",
    ("Gamma", 1): "gamma",
    ("Gamma", 2): "uppergamma",
    ("LogGamma", 1): "loggamma",
    ("Beta", 2): "beta",
    ("PolyGamma", 1): "digamma",
    ("PolyGamma", 2): "polygamma",
    ("Zeta", 1): "zeta",
    ("Zeta", 2): "zeta",
    ("PolyLog", 2): "polylog",
    ("ProductLog", 1): "LambertW",
    ("DiracDelta", 1): "DiracDelta",
    ("HeavisideTheta", 1): "Heaviside",
    ("Erf", 1): "erf",
    ("BesselJ", 2): "besselj",
    ("BesselY", 2): "bessely",
    ("BesselI", 2): "besseli",
    ("BesselK", 2): "besselk",
    ("EllipticK", 1): "elliptic_k",
    ("EllipticE", 1): "elliptic_e",
}
