"""Builds expressions as the generated parser recognises them, on a stack, with no parse tree."""

from collections.abc import Callable
from typing import Any, NamedTuple

from antlr4 import ParserRuleContext, ParseTreeListener, Token

from hpl_bridge.errors import ReadError
from hpl_bridge.expr import ONE, Call, Expr, Integer, S, String, Symbol, literal
from hpl_bridge.readers import atoms
from hpl_bridge.readers.generated.MathematicaParser import MathematicaParser as P
from hpl_bridge.readers.statement import Places, Statement

_ATOMS: dict[int, Callable[[str], Expr]] = {
    P.NUMBER: atoms.number,
    P.NAME: atoms.name,
    P.STRING: atoms.string,
    P.BLANK: atoms.blank,
    P.SLOT: atoms.slot,
    P.OUT: atoms.out,
    P.Get: lambda text: S.Get(atoms.string(text[2:].strip())),
    P.Information: lambda text: S.Information(String(text.lstrip("? "))),
}
_PREFIX: dict[int, Callable[[Expr], Expr]] = {
    P.Plus: literal.plus,
    P.Minus: literal.negate,
    P.Increment: S.PreIncrement,
    P.Decrement: S.PreDecrement,
    P.BANG: S.Not,
    P.Factorial2: lambda operand: S.Not(S.Not(operand)),
}
_POSTFIX: dict[int, Callable[[Expr, str], Expr]] = {
    P.BANG: lambda operand, _: S.Factorial(operand),
    P.Set: lambda operand, _: S.Unset(operand),
    P.Derivative: lambda operand, text: S.Derivative(Integer(len(text)))(operand),
    P.EXPONENT: lambda operand, text: literal.power(operand, atoms.superscript(text)),
    P.MessageName: lambda operand, text: S.MessageName(operand, atoms.string(text[2:])),
    P.Put: lambda operand, text: S.Put(operand, atoms.string(text[2:].strip())),
    P.PutAppend: lambda operand, text: S.PutAppend(operand, atoms.string(text[3:].strip())),
}
_BINARY: dict[int, Callable[[Expr, Expr], Expr]] = {
    P.PREFIX: lambda left, right: literal.call(left, [right]),
    P.POSTFIX: lambda left, right: literal.call(right, [left]),
    P.COLON: lambda left, right: (S.Pattern if type(left) is Symbol else S.Optional)(left, right),
    P.MAPS_TO: S.Function,
    P.TAG: lambda tag, definition: _tagged(tag, definition),
}
_TAGGED = {S.Set: S.TagSet, S.SetDelayed: S.TagSetDelayed, S.Unset: S.TagUnset}
_RELATIONS = (P.Equal, P.Unequal, P.Less, P.LessEqual, P.Greater, P.GreaterEqual)
_FAMILY = {P.Minus: P.Plus} | dict.fromkeys(_RELATIONS, P.Equal)


class _Chain(NamedTuple):
    """Operands joined by operators of one family, to which more may come. None is an omitted operand."""

    family: int
    start: int
    operands: list[Expr | None]
    operators: list[int]


class Builder(ParseTreeListener):
    def __init__(self, places: Places) -> None:
        self.statement: Statement | None = None
        self._places = places
        self._stack: list[Expr | _Chain | None] = []
        self._items: list[Expr] = []
        self._actions: dict[type, Callable[[Any], None]] = {
            P.StatementContext: self._statement,
            P.AtomContext: self._atom,
            P.GroupContext: self._group,
            P.ArgumentsContext: self._arguments,
            P.ListContext: self._list,
            P.AssociationContext: self._association,
            P.CallContext: self._call,
            P.PartContext: self._part,
            P.PrefixContext: self._prefix,
            P.PostfixContext: self._postfix,
            P.BinaryContext: self._binary,
            P.ChainContext: self._chain,
            P.TrailingContext: self._trailing,
        }

    def exitEveryRule(self, ctx: ParserRuleContext) -> None:
        if action := self._actions.get(type(ctx)):
            action(ctx)

    def _statement(self, ctx: ParserRuleContext) -> None:
        self.statement = self._places.finish(self._pop(), ctx.start.start) if self._stack else None

    def _atom(self, ctx: ParserRuleContext) -> None:
        token: Token = ctx.token
        if token.type == P.OMITTED:
            self._stack.append(None)
        else:
            self._stack.append(token.expr if token.type == P.UNIT else _ATOMS[token.type](token.text))

    def _group(self, ctx: ParserRuleContext) -> None:
        self._stack.append(self._pop())

    def _arguments(self, ctx: ParserRuleContext) -> None:
        self._items = [self._pop() for _ in ctx.items][::-1]

    def _list(self, ctx: ParserRuleContext) -> None:
        self._stack.append(Call(S.List, self._items))

    def _association(self, ctx: ParserRuleContext) -> None:
        self._stack.append(Call(S.Association, self._items))

    def _call(self, ctx: ParserRuleContext) -> None:
        self._stack.append(literal.call(self._pop(), self._items))

    def _part(self, ctx: ParserRuleContext) -> None:
        self._stack.append(S.Part(self._pop(), *self._items))

    def _prefix(self, ctx: ParserRuleContext) -> None:
        kind, operand = ctx.op.type, self._pop()
        self._stack.append(
            _PREFIX[kind](operand) if kind in _PREFIX else literal.call(_head(kind), [operand])
        )

    def _postfix(self, ctx: ParserRuleContext) -> None:
        kind, operand = ctx.op.type, self._pop()
        self._stack.append(_POSTFIX[kind](operand, ctx.op.text) if kind in _POSTFIX else _head(kind)(operand))

    def _binary(self, ctx: ParserRuleContext) -> None:
        kind, right, left = ctx.op.type, self._pop(), self._pop()
        expr = (_BINARY.get(kind) or _head(kind))(left, right)
        self._places.note(expr, ctx.start.start)
        self._stack.append(expr)

    def _chain(self, ctx: ParserRuleContext) -> None:
        kind, right = ctx.op.type, self._pop_optional()
        family, chain = _FAMILY.get(kind, kind), self._stack[-1]
        if not (isinstance(chain, _Chain) and chain.family == family):
            chain = _Chain(family, ctx.start.start, [self._pop_optional()], [])
            self._stack.append(chain)
        chain.operands.append(right)
        chain.operators.append(kind)

    def _trailing(self, ctx: ParserRuleContext) -> None:
        self._stack.append(None)
        self._chain(ctx)

    def _pop(self) -> Expr:
        return self._pop_optional() or S.Null

    def _pop_optional(self) -> Expr | None:
        top = self._stack.pop()
        if not isinstance(top, _Chain):
            return top
        expr = _join(top)
        if top.family == P.Equal:
            self._places.note(expr, top.start)
        return expr


def _head(kind: int) -> Symbol:
    return Symbol(P.symbolicNames[kind])


def _tagged(tag: Expr, definition: Expr) -> Expr:
    if type(definition) is not Call or definition.head not in _TAGGED:
        raise ReadError('"/:" must be followed by a definition')
    return _TAGGED[definition.head](tag, *definition.args)


def _join(chain: _Chain) -> Expr:
    if chain.family == P.Span:
        return Call(S.Span, [part or (S.All if i == 1 else ONE) for i, part in enumerate(chain.operands)])
    first, *rest = operands = [operand or S.Null for operand in chain.operands]
    links = list(zip(chain.operators, rest, strict=True))
    if chain.family == P.Plus:
        return literal.plus(
            first, *[literal.negate(term) if sign == P.Minus else term for sign, term in links]
        )
    if chain.family == P.Divide:
        return literal.times(first, *map(literal.reciprocal, rest))
    if chain.family == P.INFIX:
        if len(rest) % 2:
            raise ReadError('"~" needs the form a ~f~ b')
        for head, right in zip(rest[::2], rest[1::2], strict=True):
            first = literal.call(head, [first, right])
        return first
    if len(set(chain.operators)) > 1:
        return S.Inequality(first, *[part for relation, right in links for part in (_head(relation), right)])
    return literal.call(_head(chain.operators[0]), operands)
