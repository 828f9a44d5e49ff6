"""What the five $HPLAuto switches do to an HPL, and to a product of HPLs, as it is evaluated.

Expanding products undoes the extraction of logarithms and the reduction to the minimal set. So with
$HPLAutoProductExpand on, those two act only if the logarithms become Log at once; and while the minimal set
is in force, products stay, since expanding and reducing them would give them back.
"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from hpl_bridge.expr import Expr, Symbol
from hpl_bridge.expr.harmonic import HPLCall, as_hpl
from hpl_bridge.expr.quotation import brief
from hpl_bridge.indices import has_only_integers
from hpl_bridge.language.declaration import TRUE
from hpl_bridge.language.numerics.comparison import signs_of_parts
from hpl_bridge.language.numerics.quantities import sign_of

if TYPE_CHECKING:
    from hpl_bridge.language.kernel import Kernel
    from hpl_bridge.symbolic.sides import Assume, Sides

ASSUMPTIONS = Symbol("$Assumptions")
KNOWN_FUNCTIONS = Symbol("$HPLAutoConvertToKnownFunctions")
SIMPLER_ARGUMENT = Symbol("$HPLAutoConvertToSimplerArgument")
LOG_EXTRACT = Symbol("$HPLAutoLogExtract")
PRODUCT_EXPAND = Symbol("$HPLAutoProductExpand")
MINIMAL_SET = Symbol("$HPLAutoReduceToMinimalSet")
SWITCHES = (KNOWN_FUNCTIONS, SIMPLER_ARGUMENT, LOG_EXTRACT, PRODUCT_EXPAND, MINIMAL_SET)


def is_on(kernel: Kernel, switch: Symbol) -> bool:
    return kernel.evaluate(switch) is TRUE


def sides_of(kernel: Kernel, assumptions: Expr = ASSUMPTIONS, assume: Assume | None = None) -> Sides:
    """The session's view of the cuts. Unless it goes to `assume`, an unusual condition is a message."""
    from hpl_bridge.symbolic.calculus.assumptions import ranges_of
    from hpl_bridge.symbolic.sides import Sides

    def report(condition: Expr, usual: bool) -> None:
        if not usual:
            kernel.message("HPL::range", f"the result is for {brief(condition)}")

    ranges = ranges_of(kernel.evaluate(assumptions))
    return Sides(sign_of(kernel, None), partial(signs_of_parts, kernel), ranges, assume or report)


def apply_switches(kernel: Kernel, expr: Expr) -> Expr | None:
    """One rewrite of an evaluated HPL; None if the switches ask for none."""
    on = {switch for switch in SWITCHES if is_on(kernel, switch)}
    call = as_hpl(expr) if on else None
    return _rewritten(kernel, call, on) if call else None


def expand_product(kernel: Kernel, product: Expr) -> Expr | None:
    """An evaluated product or power under $HPLAutoProductExpand; None if it stays."""
    from hpl_bridge.symbolic.products import expand_monomial

    if is_on(kernel, MINIMAL_SET) and is_on(kernel, KNOWN_FUNCTIONS):
        return None
    return expand_monomial(product)


def _rewritten(kernel: Kernel, call: HPLCall, on: set[Symbol]) -> Expr | None:
    from hpl_bridge.symbolic import known, letters, rewriting, transformations

    if call.argument in rewriting.SINGULAR_POINTS:
        return None
    sides = sides_of(kernel)
    if SIMPLER_ARGUMENT in on and (result := transformations.with_simpler_argument(call, sides)):
        return result
    # As in HPL 2.0, the switch leaves alone the longer words in plus and minus.
    is_convertible = has_only_integers(call.word) or len(set(call.word)) == 1
    if KNOWN_FUNCTIONS in on and is_convertible and (result := known.in_known_functions(call, sides)):
        return result
    if PRODUCT_EXPAND in on and KNOWN_FUNCTIONS not in on:
        return None
    if MINIMAL_SET in on:
        return letters.in_minimal_set(call)
    # An HPL with a sign option does not become a Log, so its logarithms would be multiplied back in.
    if LOG_EXTRACT in on and not (PRODUCT_EXPAND in on and call.sign):
        return letters.with_logarithms_extracted(call)
    return None
