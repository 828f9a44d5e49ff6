"""General algebra on a three-loop result, beside SymPy's `expand` of it: python benchmarks/expansion.py"""

import sympy
from harness import CORPUS, best_time, print_table, verdict
from sympy.core.cache import clear_cache

from hpl_bridge import Session
from hpl_bridge.expr import ZERO
from hpl_bridge.expr.arithmetic import subtract
from hpl_bridge.symbolic.rational_functions import together
from hpl_sympy import from_sympy, to_sympy

TARGET = 5
WORK = (
    "Expand[f]",
    "Together[f]",
    "Factor[f]",
    "Collect[f, _HPL, Factor]",
    "Coefficient[f, as, 3]",
    "Simplify[f]",
)


def main() -> None:
    session = Session()
    session.load(CORPUS / "hpl_tmdpdf_n3lo_quark.m")
    expr = session.evaluate("f = TMDpdfqg[z]")
    converted = to_sympy(expr)

    def in_sympy() -> sympy.Expr:
        clear_cache()
        return sympy.expand(converted)

    peer = best_time(in_sympy)
    rows = []
    for text in WORK:
        # The result is dropped, so that no run finds the nodes of the one before.
        seconds = best_time(lambda text=text: session.evaluate(f"Length[{text}]"))
        target = f"{TARGET}x: {verdict(peer / seconds >= TARGET)}" if text == WORK[0] else ""
        rows.append((text, seconds, peer / seconds, target))
    assert together(subtract(from_sympy(in_sympy()), session.evaluate(WORK[0]))) is ZERO
    print(f"f = TMDpdfqg[z]; sympy.expand takes {peer:.3g} s\n")
    print_table(("work", "seconds", "times faster than sympy.expand", "target"), rows)


if __name__ == "__main__":
    main()
