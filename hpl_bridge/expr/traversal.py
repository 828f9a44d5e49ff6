"""Walks over expressions that visit each distinct part once."""

from collections.abc import Callable, Iterator, Mapping

from hpl_bridge.expr.nodes import Call, Expr


def parts(*roots: Expr) -> Iterator[Expr]:
    """Each distinct subexpression, heads included, a call before what it holds."""
    seen: set[Expr] = set()
    pending = list(reversed(roots))
    while pending:
        expr = pending.pop()
        if expr not in seen:
            seen.add(expr)
            yield expr
            if type(expr) is Call:
                pending += reversed(expr.args)
                pending.append(expr.head)


def innermost_head(expr: Expr) -> Expr:
    """The f of `f`, `f[x]` or `f[x][y]`."""
    while type(expr) is Call:
        expr = expr.head
    return expr


def contains(expr: Expr, part: Expr) -> bool:
    return part in parts(expr)


def rewrite(
    expr: Expr,
    rule: Callable[[Expr], Expr | None],
    rebuild: Callable[[Expr, list[Expr]], Expr] = Call,
) -> Expr:
    """Replace the outermost parts for which `rule` gives a result; `rebuild` remakes the calls above them."""
    done: dict[Expr, Expr] = {}

    def visit(part: Expr) -> Expr:
        result = done.get(part)
        if result is None:
            result = rule(part)
            if result is None:
                result = part
                if type(part) is Call:
                    head, args = visit(part.head), [visit(arg) for arg in part.args]
                    if head is not part.head or tuple(args) != part.args:
                        result = rebuild(head, args)
            done[part] = result
        return result

    return visit(expr)


def substitute(expr: Expr, values: Mapping[Expr, Expr]) -> Expr:
    """`expr` with each part that is a key of `values` replaced, and nothing evaluated."""
    return rewrite(expr, values.get)
