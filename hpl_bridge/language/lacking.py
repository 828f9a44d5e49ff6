"""The Mathematica functions that we lack: a call of one is refused, never left to pass for a result."""

from hpl_bridge.errors import UnsupportedError
from hpl_bridge.expr import Expr, Symbol
from hpl_bridge.expr.system_names import is_system_name

# Heads that Mathematica itself leaves unevaluated.
_INERT = frozenset(
    """
    AngleBracket Backslash Cap CenterDot CircleDot CircleMinus CirclePlus CircleTimes Colon Congruent Cup
    Diamond DirectedEdge Infix LeftRightArrow LongRightArrow MinusPlus
    NonCommutativeMultiply NotElement OverBar OverDot OverHat OverTilde OverVector Overscript PlusMinus
    Proportional RightArrow SmallCircle Square Star SubMinus SubPlus SubStar Subsuperscript SuperDagger
    SuperMinus SuperPlus SuperStar Superscript Tilde TildeTilde UnderBar Underscript Vee Wedge
    """.split()  # noqa: SIM905
)


def is_lacking(head: Expr) -> bool:
    """Whether Mathematica would evaluate a call of `head`, which is none of our builtins."""
    return (
        isinstance(head, Symbol) and len(head.name) > 1 and head.name not in _INERT and is_system_name(head)
    )


def refuse_if_lacking(head: Expr) -> None:
    if is_lacking(head):
        raise UnsupportedError(f"{head} is a Mathematica function that hpl-bridge does not have")
