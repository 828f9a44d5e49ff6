"""The operators that InputForm writes, with Mathematica's precedences: the higher, the tighter."""

from enum import Enum
from typing import NamedTuple

from hpl_bridge.expr.nodes import Expr, Symbol

ATOM = 1000
CALL = 670
POWER = 590
MINUS = 480
TIMES = 400
PLUS = 310
COLON = 150


class Fixity(Enum):
    PREFIX = "!a"
    POSTFIX = "a!"
    LEFT = "(a /. b) /. c"
    RIGHT = "a -> (b -> c)"
    CHAIN = "a && b && c"


class Operator(NamedTuple):
    sign: str
    fixity: Fixity
    precedence: int


_LEVELS = [
    (680, Fixity.LEFT, {"PatternTest": "?"}),
    (660, Fixity.POSTFIX, {"Increment": "++", "Decrement": "--"}),
    (620, Fixity.RIGHT, {"Map": " /@ ", "MapAll": " //@ ", "Apply": " @@ ", "MapApply": " @@@ "}),
    (610, Fixity.POSTFIX, {"Factorial": "!", "Factorial2": "!!"}),
    (600, Fixity.CHAIN, {"StringJoin": " <> "}),
    (520, Fixity.CHAIN, {"CircleDot": r" \[CircleDot] "}),
    (510, Fixity.CHAIN, {"NonCommutativeMultiply": " ** "}),
    (490, Fixity.CHAIN, {"Dot": " . "}),
    (420, Fixity.CHAIN, {"CircleTimes": r" \[CircleTimes] "}),
    (410, Fixity.CHAIN, {"CenterDot": r" \[CenterDot] "}),
    (330, Fixity.CHAIN, {"CirclePlus": r" \[CirclePlus] "}),
    (290, Fixity.CHAIN, {"Equal": " == ", "Unequal": " != ", "SameQ": " === ", "UnsameQ": " =!= "}),
    (290, Fixity.CHAIN, {"Less": " < ", "LessEqual": " <= ", "Greater": " > ", "GreaterEqual": " >= "}),
    (230, Fixity.PREFIX, {"Not": "!"}),
    (215, Fixity.CHAIN, {"And": " && "}),
    (214, Fixity.CHAIN, {"Or": " || "}),
    (170, Fixity.POSTFIX, {"Repeated": " ..", "RepeatedNull": " ..."}),
    (160, Fixity.CHAIN, {"Alternatives": " | "}),
    (135, Fixity.CHAIN, {"StringExpression": " ~~ "}),
    (130, Fixity.LEFT, {"Condition": " /; "}),
    (120, Fixity.RIGHT, {"Rule": " -> ", "RuleDelayed": " :> "}),
    (110, Fixity.LEFT, {"ReplaceAll": " /. ", "ReplaceRepeated": " //. "}),
    (100, Fixity.RIGHT, {"AddTo": " += ", "SubtractFrom": " -= ", "TimesBy": " *= ", "DivideBy": " /= "}),
    (90, Fixity.POSTFIX, {"Function": " &"}),
    (40, Fixity.RIGHT, {"Set": " = ", "SetDelayed": " := ", "UpSet": " ^= ", "UpSetDelayed": " ^:= "}),
    (10, Fixity.CHAIN, {"CompoundExpression": "; "}),
]

OPERATORS: dict[Expr, Operator] = {
    Symbol(head): Operator(sign, fixity, precedence)
    for precedence, fixity, signs in _LEVELS
    for head, sign in signs.items()
}
