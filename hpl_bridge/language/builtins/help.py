"""Help on names, and leaving the session."""

from fnmatch import fnmatchcase
from textwrap import fill, indent

from hpl_bridge.errors import EvaluationError
from hpl_bridge.expr import ZERO, Call, Expr, S, String, Symbol
from hpl_bridge.expr.quotation import brief
from hpl_bridge.language import lacking, names
from hpl_bridge.language.arguments import integer
from hpl_bridge.language.declaration import HOLD_ALL, NULL, Builtin, builtin
from hpl_bridge.language.kernel import Kernel
from hpl_bridge.language.sources import Leaving

_WIDTH = 79
_MOST_DEFINITIONS = 20


class Quitting(Leaving):
    """Quit on its way to the prompt or to `run`; an error anywhere else."""

    def __init__(self, status: int) -> None:
        super().__init__("there is nothing here for Quit to end")
        self.status = status


@builtin(
    "Quit",
    arity=(0, 1),
    help="Quit or Quit[status] leaves the prompt.",
    example=("If[False, Quit[]]", "Null"),
)
@builtin("Exit", arity=(0, 1), help="Exit does as Quit does.", example=("If[False, Exit[1]]", "Null"))
def quit_session(kernel: Kernel, status: Expr = ZERO) -> Expr:
    raise Quitting(min(integer(status, "the exit status", least=0), 255))


@builtin(
    "Names",
    arity=1,
    help="Names[form] lists the builtin and the defined names that match form, where * matches anything.",
    example=('Names["HPLI*"]', '{"HPLI", "HPLInt"}'),
)
def matching_names(kernel: Kernel, form: Expr) -> Expr:
    kernel.note_effect()
    return S.List(*map(String, _matching(kernel, _text_of(form))))


@builtin(
    "Information",
    arity=1,
    attributes=HOLD_ALL,
    help="?Name prints the help on a builtin, or the definitions of a name; ?HPL* lists names.",
    example=("?Log", "Null"),
)
def information(kernel: Kernel, form: Expr) -> Expr:
    kernel.note_effect()
    text = _text_of(form)
    found = _matching(kernel, text)
    if len(found) > 1:
        kernel.on_print(fill("  ".join(found), _WIDTH))
    else:
        kernel.on_print("\n".join(_about(kernel, Symbol(found[0])) if found else _unknown(kernel, text)))
    return NULL


def _text_of(form: Expr) -> str:
    if not isinstance(form, String | Symbol):
        raise EvaluationError(f'a name or a form such as "HPL*" is needed, not {brief(form)}')
    return form.value if isinstance(form, String) else form.name


def _matching(kernel: Kernel, form: str) -> list[str]:
    context, _, rest = form.partition("`")
    if rest and context in ("Global", "System", "HPL"):
        found = _matching(kernel, rest)
        if context == "HPL":
            return [name for name in found if "HPL" in name or "MZV" in name]
        return [name for name in found if (Symbol(name) in kernel.builtins) == (context == "System")]
    return [name for name in names.known(kernel) if name == form or fnmatchcase(name, form)]


def _about(kernel: Kernel, name: Symbol) -> list[str]:
    if name in kernel.builtins:
        return [*_declared(kernel.builtins[name]), *_definitions(kernel, name)]
    usage = kernel.evaluate(S.MessageName(name, String("usage")))
    return ([usage.value] if isinstance(usage, String) else []) + _definitions(kernel, name)


def _declared(declared: Builtin) -> list[str]:
    lines = [fill(declared.help, _WIDTH)]
    if declared.options:
        lines.append(fill(f"Options: {', '.join(declared.options)}", _WIDTH, subsequent_indent="  "))
    text, result = declared.example
    return [*lines, "Example:", "  In:= " + indent(text, " " * 7).lstrip(), f"  Out= {result}"]


def _definitions(kernel: Kernel, name: Symbol) -> list[str]:
    definitions = kernel.definitions
    statements: list[Call] = []
    if name in definitions.values:
        statements.append(S.Set(name, definitions.values[name]))
    for tables in (definitions.rules, definitions.up_rules):
        for rule in tables[name].in_order() if name in tables else ():
            if rule.pattern.head is not S.MessageName:
                statements.append(S.SetDelayed(rule.pattern, rule.replacement))
    more = len(statements) - _MOST_DEFINITIONS
    return [*map(brief, statements[:_MOST_DEFINITIONS]), *([f"... and {more} more"] if more > 0 else [])]


def _unknown(kernel: Kernel, form: str) -> list[str]:
    if "*" in form:
        return [f"No name matches {form}."]
    if form and lacking.is_lacking(Symbol(form)):
        return [f"{form} is a name of Mathematica's that is not a builtin of hpl-bridge."]
    meant = names.closest_builtin(kernel, form)
    return [f"{form} has no definition." + (f" Did you mean {meant}?" if meant else "")]
