"""Left sides without Mathematica's refinements, for targets whose definitions have only plain parameters."""

from collections import Counter
from collections.abc import Iterator, Sequence

from hpl_bridge.expr import Call, Expr, Number, S, Symbol, is_call
from hpl_bridge.expr.definitions import root_of
from hpl_bridge.expr.quotation import brief
from hpl_bridge.expr.system_names import is_system_name
from hpl_bridge.expr.traversal import contains, parts, rewrite
from hpl_bridge.writers.results import Result, is_plain_pattern

# These put a call off until its argument is a number, and change no value.
_ANY_NUMBER = (S.NumericQ, S.NumberQ)


class Signatures:
    """The `results` with plain left sides, the `defaults` that those have lost, and `notes` on the rest."""

    def __init__(self, results: Sequence[Result]) -> None:
        self.notes: dict[str, None] = {}
        self.defaults: dict[Expr, tuple[Expr | None, ...]] = {}
        results = list(self._without_helpers(results))
        self._counts = Counter(result.name for result in results)
        results = [result._replace(left=result.left and self._plain(result.left)) for result in results]
        self.results = (
            [r._replace(value=self._filled(r.value)) for r in results] if self.defaults else results
        )

    def _without_helpers(self, results: Sequence[Result]) -> Iterator[Result]:
        """f[{x_, y___}] := ... f[x] ... only takes f over a list. It can go if nothing calls f with one."""
        for result in results:
            if result.left and _takes_a_list(result.left) and contains(result.value, root_of(result.left)):
                others = [other for other in results if other is not result]
                if any(other.name is result.name for other in others) and not any(
                    part.head is result.name for part in parts(*[other.value for other in others])
                ):
                    self.notes[f"{brief(result.left)}, which takes a list of arguments, is left out."] = None
                    continue
            yield result

    def _plain(self, left: Expr) -> Expr:
        if is_call(left, S.Condition, 2) and type(switch := left.args[1]) is Symbol:
            if not is_system_name(switch) and switch not in (*self._counts, *parts(left.args[0])):
                self.notes[f"The switch {brief(switch)} is taken to be True."] = None
                left = left.args[0]
        if type(left) is not Call or self._counts[left.head] != 1:
            return left
        args, defaults = [], []
        for arg in left.args:
            default = None
            if is_call(arg, S.Optional, 2) and isinstance(arg.args[1], Number):
                arg, default = arg.args
            if is_call(arg, S.PatternTest, 2) and arg.args[1] in _ANY_NUMBER:
                arg = arg.args[0]
            args.append(arg)
            defaults.append(default)
        if any(defaults):
            if not all(map(is_plain_pattern, args)) or defaults != sorted(defaults, key=bool):
                return left
            self.defaults[left.head] = tuple(defaults)
        return left.head(*args)

    def _filled(self, expr: Expr) -> Expr:
        def with_defaults(part: Expr) -> Expr | None:
            if type(part) is not Call or part.head not in self.defaults:
                return None
            missing = self.defaults[part.head][len(part.args) :]
            return part.head(*map(self._filled, part.args), *filter(None, missing if all(missing) else ()))

        return rewrite(expr, with_defaults)


def _takes_a_list(left: Expr) -> bool:
    lists = [arg for arg in left.args if is_call(arg, S.List)] if type(left) is Call else []
    return any(part in (S.BlankSequence, S.BlankNullSequence) for part in parts(*lists))
