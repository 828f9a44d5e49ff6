"""What FORM's statements do. One that we cannot follow is an error, since later results would be wrong."""

import re

from hpl_bridge.errors import Location, ReadError
from hpl_bridge.expr import Call, Expr, Integer, S, Symbol, is_call
from hpl_bridge.expr.definitions import root_of
from hpl_bridge.expr.traversal import contains, rewrite, substitute
from hpl_bridge.readers.foreign.form_identities import Identity, apply
from hpl_bridge.readers.foreign.names import legal_symbol, remarked
from hpl_bridge.readers.statement import Statement

# Statements about layout, order of work and storage, which change no value.
_HARMLESS = re.compile(
    r"""on|off|format|p|n?print|a?b|(?:anti|a)?brackets?|keep|dimension|sets?|polyratfun
      | \#[-+:].*|\#message""",
    re.VERBOSE,
)
_TABLE = re.compile(r"(\w+)\s*\((.*)\)", re.DOTALL)
_CHOOSING = re.compile(r"(n?)(skip|drop|hide|unhide)")
_COMMUTING = re.compile(r"s|sym(?:b|bols?)?|cf|cfun(?:c|ctions?)?|commuting")
_NOT_SCALAR = {
    re.compile(r"n?f|n?fun(?:c|ctions?)?"): "as a function that does not commute",
    re.compile(r"v|vectors?"): "as a vector",
    re.compile(r"i|index|indices"): "as an index",
    re.compile(r"c?t|[cn]?tensors?"): "as a tensor",
}
_FUNCTIONS_THAT_COMMUTE = {"H", "G", "S", "R", "den"}
_WORD = re.compile(r"\s*([#.]?)\s*([-+:]|\w*)[\s,]*(.*)", re.DOTALL)
_DECLARED = re.compile(r"([A-Za-z]\w*|\[[^]]*\])(\([^)]*\))?")


class Program:
    """Takes a file's statements in order, and gives them as Mathematica's."""

    def __init__(self) -> None:
        self.unusual: dict[str, str] = {}
        self.replaced: set[Expr] = set()
        self._statements: list[Statement] = []
        # For each active expression, its statement and its value.
        self._active: dict[Expr, tuple[int, Expr]] = {}
        # The expressions that statements pass by, each with the word that says for how long.
        self._resting: dict[Expr, str] = {}
        self._fresh: list[Expr] = []
        # An id with the al statements after it, which act together when the last has been read.
        self._pending: list[Identity] = []
        self._outdated: dict[Expr, Expr] = {}
        self._applied: dict[int, Identity] = {}
        self._procedures: dict[str, list[list[Identity]]] = {}
        self._procedure: tuple[str, Location] | None = None
        self._bare: Location | None = None
        self._remarks: list[str] = []
        self._table_parameters: dict[Expr, list[Expr]] = {}
        self._defined_by_id: set[Expr] = set()

    def bare(self, value: Expr, place: Location) -> None:
        self._bare = self._bare or place
        self._statements.append(Statement(value, place))

    def define(self, left: Expr, right: Expr, place: Location) -> None:
        self._apply_pending()
        name, parameters = (left.head, left.args) if type(left) is Call else (left, ())
        if type(name) is not Symbol or name in (S.Plus, S.Times, S.Power):
            raise ReadError("the left side must be a name")
        patterns = [S.Pattern(p, S.Blank()) if type(p) is Symbol else p for p in parameters]
        # Until the module ends, the name of a redefined expression stands for its old value.
        if left in self._active:
            self._write_out()
            self._outdated.setdefault(left, self._active[left][1])
        right = substitute(right, self._outdated) if self._outdated else right
        self._active[left] = len(self._statements), right
        self._resting.pop(left, None)
        self._fresh.append(left)
        self._statements.append(Statement(S.Set(name(*patterns) if patterns else name, right), place))

    def fill(self, left: Expr, values: list[Expr], place: Location) -> None:
        """Further values are for the entries that follow. With more indices, the ranges would decide."""
        entries = [left]
        if len(values) > 1:
            if not (type(left) is Call and len(left.args) == 1 and type(first := left.args[0]) is Integer):
                raise ReadError("only a table with one index may be filled with several values at once")
            entries = [left.head(Integer(first.value + step)) for step in range(len(values))]
        for entry, value in zip(entries, values, strict=True):
            if type(entry) is Call:
                entry = entry.head(*entry.args, *self._table_parameters.get(entry.head, ()))
            self._statements.append(Statement(S.Set(entry, value), place))

    def identify(self, left: Expr, right: Expr, place: Location, also: bool) -> None:
        identity = Identity(left, right, place)
        self.replaced.add(root_of(left))
        if self._procedure:
            groups = self._procedures[self._procedure[0]]
            groups.append([*(groups.pop() if also and groups else ()), identity])
            return
        if not also:
            self._apply_pending()
        if self._active:
            self._pending.append(identity)
            self._applied[len(self._statements)] = identity
        # An HPL has a meaning already: what is said of it is a rule, which may be checked, and no definition.
        is_rule = root_of(left) in (S.H, S.G, S.HPL) or not identity.is_simple
        # Of two such statements the first counts, and of two definitions the last.
        is_rule |= left in self._defined_by_id and not self._active
        self._defined_by_id.add(left)
        self._statements.append(Statement(identity.rule() if is_rule else identity.definition(), place))

    def _write_out(self) -> None:
        """Put the values of other expressions in the place of their names, before any of them changes."""
        for name in self._fresh:
            index, value = self._active[name]
            value = rewrite(value, lambda part: self._active[part][1] if part in self._active else None)
            self._active[name] = index, value
        self._fresh = []

    def _apply_pending(self) -> None:
        if self._pending:
            self._apply(self._pending)
        self._pending = []

    def _apply(self, identities: list[Identity]) -> None:
        self._write_out()
        values = {
            name: (index, value if name in self._resting else apply(identities, value))
            for name, (index, value) in self._active.items()
        }
        if values != self._active:
            self._active = values
            for index, value in values.values():
                old = self._statements[index]
                assert type(old.expr) is Call
                self._statements[index] = Statement(S.Set(old.expr.args[0], value), old.location)

    def command(self, text: str, place: Location) -> None:
        self._apply_pending()
        mark, word, rest = _WORD.findall(text)[0]
        word = (mark + word).lower()
        if word in ("auto", "autodeclare"):
            self.command(rest, place)
        elif word == "#procedure" and not self._procedure and re.fullmatch(r"\w+(\(\))?\s*", rest):
            self._procedure = rest.strip("() "), place
            self._procedures[self._procedure[0]] = []
        elif word == "#endprocedure" and self._procedure:
            self._end_procedure(*self._procedure)
        elif word == "#call" and not self._procedure and rest.strip("(); ") in self._procedures:
            for identities in self._procedures[rest.strip("(); ")]:
                self._apply(identities)
        elif word.startswith("#include") and not self._active:
            # Ahead of all expressions it can change none. The names that it would define stay free.
            self._remarks.append(f"{text.strip()} is not followed")
        elif word in (".sort", ".global", ".store"):
            self._outdated = {}
            self._resting = {name: kind for name, kind in self._resting.items() if kind != "skip"}
            if word == ".store":
                self._resting = dict.fromkeys(self._active, "drop")
        elif word in ("table", "ctable") and (table := _TABLE.search(rest)):
            names = map(legal_symbol, re.findall(r"(\w+)\?", table[2]))
            self._table_parameters[legal_symbol(table[1])] = [S.Pattern(name, S.Blank()) for name in names]
        elif (match := _CHOOSING.fullmatch(word)) and not self._procedure:
            self._choose(match[2], rest, undo=bool(match[1]))
        elif not _HARMLESS.fullmatch(word) and not self._declare(word, rest):
            raise ReadError(f'the FORM statement "{word}" is not supported, and its effect would be lost')

    def _choose(self, kind: str, names: str, undo: bool) -> None:
        listed = {legal_symbol(name) for name, _ in _DECLARED.findall(names)}
        for name in self._active:
            if not listed or root_of(name) in listed:
                if not undo and kind != "unhide":
                    self._resting.setdefault(name, kind)
                elif self._resting.get(name) == kind.removeprefix("un"):
                    del self._resting[name]

    def _declare(self, word: str, names: str) -> bool:
        kind = next((reason for pattern, reason in _NOT_SCALAR.items() if pattern.fullmatch(word)), None)
        for name, properties in _DECLARED.findall(names):
            if properties or (kind and name not in _FUNCTIONS_THAT_COMMUTE):
                self.unusual[name] = kind or f"with {properties}"
        return bool(kind or _COMMUTING.fullmatch(word))

    def _end_procedure(self, name: str, place: Location) -> None:
        rules = {identity.rule(): identity.place for group in self._procedures[name] for identity in group}
        if rules:
            self._statements.append(Statement(S.Set(legal_symbol(name), S.List(*rules)), place, rules))
        self._procedure = None

    def results(self) -> list[Statement]:
        self._apply_pending()
        if self._procedure:
            raise ReadError("this procedure is never ended", self._procedure[1])
        if self._bare and (self._active or self.replaced):
            raise ReadError("this is not a FORM statement that we know", self._bare)
        values = S.List(*[value for _, value in self._active.values()])
        # A definition would also reach what its `id` left alone.
        spent = {
            index
            for index, identity in self._applied.items()
            if not is_call(self._statements[index].expr, S.Rule)
            and not is_call(self._statements[index].expr, S.RuleDelayed)
            and (identity.occurs_in(values) or contains(identity.right, root_of(identity.left)))
        }
        statements = [statement for index, statement in enumerate(self._statements) if index not in spent]
        if self._remarks and statements:
            first = statements[0]
            statements[0] = Statement(
                remarked("; ".join(self._remarks), first.expr), first.location, first.places
            )
        return statements
