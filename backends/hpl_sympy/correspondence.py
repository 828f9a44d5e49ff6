"""The constants and functions that Mathematica and SymPy share, with the same arguments and branch cuts."""

from collections.abc import Callable
from typing import Any

import sympy

from hpl_bridge.expr.vocabulary import SYMPY
from hpl_sympy import constants, functions

CONSTANTS: dict[str, Any] = {
    **{name: getattr(sympy, own) for (name, arity), own in SYMPY.items() if arity is None},
    "Complexes": sympy.Complexes,
    "Indeterminate": sympy.nan,
    "Integers": sympy.Integers,
    "Rationals": sympy.Rationals,
    "Reals": sympy.Reals,
    **{constant.name: constant for constant in constants.NAMED_CONSTANTS},
}

# Read from Mathematica, and written there in other terms.
ABBREVIATIONS: dict[str, Callable[[], Any]] = {
    "Degree": lambda: sympy.pi / 180,
    "Sinf": lambda: functions.HPL((1,), 1),
}

# By name and number of arguments; None stands for any number.
FUNCTIONS: dict[tuple[str, int | None], Any] = {
    **{(name, arity): getattr(sympy, own) for (name, arity), own in SYMPY.items() if arity},
    **{(f"Arc{name}", 1): getattr(sympy, f"a{name.lower()}") for name in ("Sec", "Csc", "Sech", "Csch")},
    ("AiryAi", 1): sympy.airyai,
    ("AiryAiPrime", 1): sympy.airyaiprime,
    ("AiryBi", 1): sympy.airybi,
    ("AiryBiPrime", 1): sympy.airybiprime,
    ("And", None): sympy.And,
    ("Ceiling", 1): sympy.ceiling,
    ("CoshIntegral", 1): sympy.Chi,
    ("CosIntegral", 1): sympy.Ci,
    ("Element", 2): sympy.Contains,
    ("EllipticE", 2): sympy.elliptic_e,
    ("EllipticF", 2): sympy.elliptic_f,
    ("Equal", 2): sympy.Eq,
    ("Erfc", 1): sympy.erfc,
    ("Erfi", 1): sympy.erfi,
    ("ExpIntegralE", 2): sympy.expint,
    ("ExpIntegralEi", 1): sympy.Ei,
    ("Floor", 1): sympy.floor,
    ("FresnelC", 1): sympy.fresnelc,
    ("FresnelS", 1): sympy.fresnels,
    ("Greater", 2): sympy.Gt,
    ("GreaterEqual", 2): sympy.Ge,
    ("HarmonicNumber", 1): sympy.harmonic,
    ("HarmonicNumber", 2): sympy.harmonic,
    ("HPLI", 1): constants.HPLI,
    ("KroneckerDelta", 2): sympy.KroneckerDelta,
    ("Less", 2): sympy.Lt,
    ("LessEqual", 2): sympy.Le,
    ("List", None): sympy.Tuple,
    ("LogIntegral", 1): sympy.li,
    ("Max", None): sympy.Max,
    ("Min", None): sympy.Min,
    ("Mod", 2): sympy.Mod,
    ("MZV", 1): constants.MZV,
    ("Not", 1): sympy.Not,
    ("Or", None): sympy.Or,
    ("Pochhammer", 2): sympy.RisingFactorial,
    ("PolyLog", 3): functions.nielsen,
    ("SinhIntegral", 1): sympy.Shi,
    ("SinIntegral", 1): sympy.Si,
    ("Unequal", 2): sympy.Ne,
}

# Those that take the same two arguments in the other order.
REVERSED: dict[str, Any] = {"ArcTan": sympy.atan2, "ProductLog": sympy.LambertW}
