"""The switches of HPL 2.0, and its lists of names."""

from hpl_bridge.expr import S, String, Symbol
from hpl_bridge.language import switches
from hpl_bridge.language.declaration import FALSE, symbol
from hpl_bridge.language.numerics.quantities import DEFAULT_SIGN

_PACKAGE_FUNCTIONS = (
    "HPL",
    "HPL1m12pm",
    "HPLAnalyticContinuation",
    "HPLArgTransform",
    "HPLAtoM",
    "HPLConvertToKnownFunctions",
    "HPLConvertToSimplerArgument",
    "HPLI",
    "HPLInt",
    "HPLLogExtract",
    "HPLMtoA",
    "HPLpm21m1",
    "HPLProductExpand",
    "HPLReduceToMinimalSet",
    "MZV",
)


def _switch(switch: Symbol, effect: str, source: str, result: str) -> None:
    example = f"{switch.name} = True; {source}", result
    symbol(switch.name, default=FALSE, help=f"{switch.name} = True {effect}.", example=example)


_switch(switches.KNOWN_FUNCTIONS, "writes HPLs through Log and PolyLog", "HPL[{-3}, x]", "-PolyLog[3, -x]")
_switch(switches.SIMPLER_ARGUMENT, "simplifies the argument of every HPL", "HPL[{3}, -x]", "-HPL[{-3}, x]")
_switch(switches.LOG_EXTRACT, "takes the logarithms out of every HPL", "HPL[{0, 0}, x]", "HPL[{0}, x]^2/2")
_switch(switches.PRODUCT_EXPAND, "writes products of HPLs as sums", "HPL[{1}, x]^2", "2*HPL[{1, 1}, x]")
_switch(switches.MINIMAL_SET, "reduces every HPL to the minimal set", "HPL[{-1, -1}, x]", "HPL[{-1}, x]^2/2")

symbol(
    "$HPLOptions",
    default=S.List(*[S.Rule(String(option.name), option) for option in (DEFAULT_SIGN, *switches.SWITCHES)]),
    help="$HPLOptions lists the options of the package with their present values.",
    example=("First[$HPLOptions]", '"$HPLAnalyticContinuationSign" -> 1'),
)
symbol(
    "$HPLFunctions",
    default=S.List(*map(String, _PACKAGE_FUNCTIONS)),
    help="$HPLFunctions lists the functions of HPL 2.0.",
    example=("Length[$HPLFunctions]", "15"),
)
