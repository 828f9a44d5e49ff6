"""The fast path gives what the generated parser gives alone: the same statements, places and errors."""

import random

import pytest

from hpl_bridge.errors import HPLError
from hpl_bridge.readers.mathematica import read_statements
from hpl_bridge.readers.source import read_text
from tests.support import shared


def words(text):
    return text.split("  ")


OPERANDS = words('x  y2  I  α  0  1  2  123  1.5  0.  2.`20  3*^2  "s"  f[1, x]  f[x_]  Sqrt[2]')
ODD_OPERANDS = words("x_  f[x_h]  _.  #  ##  %  .5  2^^1  a`b  é  {}  f[]  x::a  1`  Plus  Times")
OPERATORS = [*words("+  -  *  /  ^  + -  *-  ^-  ->  =  :=  ==  ;  −  ×  (* ] *)"), " ", " - ", "\n", "\xa0"]
ODD_OPERATORS = words(
    ";;  ,  =.  ===  =!=  −>  <  /.  //.  /;  //  /@  @  @@  .  **  !  &  &&  ?  :  |  ++  --"
)
ODD_OPERATORS += words("+=  ^=  *=  '  ..  <>  ⊙  ⊗  ±  ²  |->  ~f~  ; //  (*(**)*)")
BRACKETS = ["({})", "f[{}]", "{{{}, 1}}", "g[x, {}][1]", "Times[{}, 2]", "a[[{}]]", "<|{}|>", "-{}"]


def random_text(choose, depth=3):
    def pick(plain, odd):
        return choose.choice(odd if choose.random() < 0.12 else plain)

    def operand():
        if depth and choose.random() < 0.3:
            return choose.choice(BRACKETS).format(random_text(choose, depth - 1))
        return pick(OPERANDS, ODD_OPERANDS)

    return operand() + "".join(pick(OPERATORS, ODD_OPERATORS) + operand() for _ in range(choose.randrange(4)))


def outcome(text, fast):
    try:
        return read_statements(text, fast=fast)
    except HPLError as error:
        return str(error)


@pytest.mark.parametrize("count", [1000, pytest.param(15_000, marks=pytest.mark.exhaustive)])
def test_random_text_reads_the_same_and_prints_back(count):
    choose, read = random.Random(count), 0
    for text in (random_text(choose) for _ in range(count)):
        statements = outcome(text, fast=True)
        assert statements == outcome(text, fast=False), text
        if not isinstance(statements, str):
            read += 1
            for statement in statements:
                [again] = read_statements(str(statement.expr))
                assert again.expr is statement.expr, text
    assert read > count / 2


@pytest.mark.parametrize("largest", [20_000, pytest.param(260_000, marks=pytest.mark.exhaustive)])
def test_corpus(largest):
    paths = [path for path in shared("corpus").glob("[gh]*") if path.stat().st_size < largest]
    assert paths
    for text in map(read_text, paths):
        assert read_statements(text) == read_statements(text, fast=False)
