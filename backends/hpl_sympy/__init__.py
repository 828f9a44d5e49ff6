"""Harmonic polylogarithms as SymPy functions, and the HPL package on SymPy expressions."""

from hpl_sympy import hooks
from hpl_sympy.constants import HPLI, MZV, HPLs6, HPLs7a, HPLs7b, HPLs8a, HPLs8b, HPLs8c, HPLs8d
from hpl_sympy.functions import HPL, nielsen
from hpl_sympy.indices import minus, plus
from hpl_sympy.into_sympy import to_sympy
from hpl_sympy.out_of_sympy import from_sympy
from hpl_sympy.twins import (
    hpl_1m12pm,
    hpl_a_to_m,
    hpl_analytic_continuation,
    hpl_arg_transform,
    hpl_convert_to_known_functions,
    hpl_convert_to_simpler_argument,
    hpl_int,
    hpl_log_extract,
    hpl_m_to_a,
    hpl_pm21m1,
    hpl_product_expand,
    hpl_reduce_to_minimal_set,
    hpl_simplify,
    mzv_reduce,
    to_hpl,
)

__all__ = [
    "HPL",
    "HPLI",
    "MZV",
    "HPLs6",
    "HPLs7a",
    "HPLs7b",
    "HPLs8a",
    "HPLs8b",
    "HPLs8c",
    "HPLs8d",
    "from_sympy",
    "hpl_1m12pm",
    "hpl_a_to_m",
    "hpl_analytic_continuation",
    "hpl_arg_transform",
    "hpl_convert_to_known_functions",
    "hpl_convert_to_simpler_argument",
    "hpl_int",
    "hpl_log_extract",
    "hpl_m_to_a",
    "hpl_pm21m1",
    "hpl_product_expand",
    "hpl_reduce_to_minimal_set",
    "hpl_simplify",
    "minus",
    "mzv_reduce",
    "nielsen",
    "plus",
    "to_hpl",
    "to_sympy",
]

hooks.install()
